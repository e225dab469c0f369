import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import {
  aggregate,
  chain,
  countToMap,
  fullJoin,
  groupBy,
  groupToMap,
  innerJoin,
  isEqual,
  keyToMap,
  leftJoin,
  mapValues,
  pivot,
  range,
  size,
  sumBy,
} from "../mod.ts";
import { listOf } from "./arbitraries.js";
import { assertElements, assertEntries, readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze } from "./support.js";

const JOINS = Object.entries({ innerJoin, leftJoin, fullJoin });

const loans = deepFreeze([
  { id: "1", isbn: "b", desk: { floor: 1 }, days: 7 },
  { id: "2", isbn: "x", desk: { floor: 2 }, days: 14 },
  { id: "3", isbn: "a", desk: { floor: 1 }, days: 21 },
  { id: "4", isbn: "b", desk: { floor: 2 }, days: 7 },
]);
const copies = deepFreeze([
  { id: "p", isbn: "y", floor: 1 },
  { id: "q", isbn: "b", floor: 1 },
  { id: "r", isbn: "a", floor: 2 },
  { id: "s", isbn: "b", floor: 2 },
]);
const ids = (rows) => rows.map((row) => row?.id ?? "_").join("");
const pairIds = (pairs) => pairs.map(ids).join(" ");

Deno.test("the joins differ in the unmatched rows that they keep", () => {
  assertEquals(JOINS.map(([, join]) => pairIds(join(loans, copies, "isbn"))), [
    "1q 1s 3r 4q 4s",
    "1q 1s 2_ 3r 4q 4s",
    "1q 1s 2_ 3r 4q 4s _p",
  ]);
});

Deno.test("an array of keys is one composite key, in which an array is a path", () => {
  for (
    const floor of ["desk.floor", ["desk", "floor"], (loan) => loan.desk.floor]
  ) {
    assertEquals(
      pairIds(innerJoin(loans, copies, ["isbn", floor], ["isbn", "floor"])),
      "1q 4s",
    );
  }
});

Deno.test("in a table's key, a leading dash is text", () => {
  const rows = [{ "-n": 1, n: 2 }];
  assertEquals(innerJoin(rows, [{ n: 1 }], "-n", "n").length, 1);
  assertEquals(aggregate(rows, "-n", {}), [{ "-n": 1 }]);
  assertEquals(pivot(rows, "-n", "n", size), { 1: { 2: 1 } });
});

Deno.test("a nil in a composite key matches nothing, but one in an array value does", () => {
  const rows = [{ a: 1, b: null }];
  assertEquals(innerJoin(rows, rows, ["a", "b"]), []);
  assertEquals(innerJoin(rows, rows, ({ a, b }) => [a, b]).length, 1);
});

Deno.test("a key is read once for each row, and gets the row alone", () => {
  assertEquals(callsTo((fn) => fullJoin(["l"], { k: "r" }, [fn, fn])), [
    ["r"],
    ["r"],
    ["l"],
    ["l"],
  ]);
  assertEquals(callsTo((fn) => aggregate(new Map([["k", "v"]]), { fn }, {})), [[
    "v",
  ]]);
  assertEquals(callsTo((fn) => pivot(["v"], fn, fn, fn)), [["v"], ["v"], [[
    "v",
  ]]]);
});

Deno.test("an iterator can be joined to itself", () => {
  const rows = [1, 2].values();
  assertEquals(innerJoin(rows, rows, (n) => n + 1, Number), [[1, 2]]);
});

Deno.test("a join refuses bad keys before it reads any row", () => {
  for (const [name, join] of JOINS) {
    const rows = [1].values();
    for (
      const [keys, complaint] of [
        [[], "leftKeys"],
        [[[]], "leftKeys"],
        [[null, "id"], "leftKeys"],
        [["id", []], "rightKeys"],
        [[["a", "b"], "a"], "rightKeys"],
        [[true], "callback"],
      ]
    ) {
      assertThrows(
        () => join(rows, rows, ...keys),
        TypeError,
        `${name}: ${complaint}`,
      );
    }
    assertEquals([...rows], [1]);
  }
});

Deno.test("a join refuses to multiply its rows beyond the limit", () => {
  const rows = range(2050);
  const limit = 2 ** 22 + 2 * 2050;
  for (const [name, join] of JOINS) {
    assertThrows(
      () => join(rows, rows, () => 1),
      RangeError,
      `${name}: the number of pairs must be at most ${limit}, got ${2050 ** 2}`,
    );
  }
});

Deno.test("keys that are objects are read a bounded number of times", () => {
  const counter = readCounter();
  const rows = () =>
    range(1000).map((n) => ({ key: counter.watch({}, "n", n) }));
  assertEquals(innerJoin(rows(), rows(), "key").length, 1000);
  assertEquals(aggregate([...rows(), ...rows()], "key", {}).length, 1000);
  assert(counter.reads < 20_000, `${counter.reads} reads`);
});

Deno.test("aggregate() puts the key fields first, named by their paths or a record", () => {
  const days = (rows) => sumBy(rows, "days");
  assertEntries(aggregate(loans, ["desk.floor", "isbn"], { days, ids })[0], [
    ["desk.floor", 1],
    ["isbn", "b"],
    ["days", 7],
    ["ids", "1"],
  ]);
  assertEquals(aggregate(loans, { floor: ["desk", "floor"] }, { days }), [
    { floor: 1, days: 28 },
    { floor: 2, days: 21 },
  ]);
  assertEquals(aggregate([["a", 1], ["a", 2]], 0, { size }), [{
    0: "a",
    size: 2,
  }]);
});

Deno.test("aggregate() makes one group with no keys, and none with no rows", () => {
  for (const keys of [[], {}]) {
    assertEquals(aggregate(loans, keys, { size }), [{ size: 4 }]);
    assertEquals(aggregate([], keys, { size }), []);
  }
});

Deno.test("aggregate() runs the summaries in order on one array, never the caller's", () => {
  const rows = [1, 2, 3];
  const summaries = { last: (group) => group.pop(), others: (group) => group };
  assertEquals(aggregate(rows, [], summaries), [{ last: 3, others: [1, 2] }]);
  assertEquals(rows, [1, 2, 3]);
});

Deno.test("aggregate() refuses fields that it cannot name or compute", () => {
  for (
    const [keys, summaries, complaint] of [
      [null, {}, "keys must"],
      [size, {}, "keys must"],
      [["isbn", ["desk", "floor"]], {}, "keys must"],
      ["isbn", undefined, "summaries must"],
      ["isbn", size, "summaries must"],
      ["isbn", { n: "days" }, "summaries.n must be a function"],
      ["isbn", { isbn: size }, "a field's name"],
      [[0, "0"], {}, "a field's name"],
    ]
  ) {
    assertThrows(
      () => aggregate([], keys, summaries),
      TypeError,
      `aggregate: ${complaint}`,
    );
  }
  assertThrows(() => pivot([], "a", "b"), TypeError, "pivot: summarize");
});

Deno.test("__proto__ is a field, a row and a column like any other", () => {
  const name = "__proto__";
  assertEntries(aggregate([{}], { [name]: (row) => row }, {})[0], [[name, {}]]);
  assertEntries(aggregate([1], [], { [name]: (rows) => rows })[0], [[name, [
    1,
  ]]]);
  for (const key of [name, [name]]) {
    const table = pivot([1, 2], () => key, () => key, (rows) => rows);
    assertEntries(table, [[name, table[name]]]);
    assertEntries(table[name], [[name, [1, 2]]]);
  }
});

Deno.test("pivot() leaves out the cells that have no rows", () => {
  assertEquals(pivot(loans, ["desk", "floor"], "days", ids), {
    1: { 7: "1", 21: "3" },
    2: { 7: "4", 14: "2" },
  });
});

Deno.test("keyToMap() and countToMap() take the iteratee of groupToMap()", () => {
  const stock = new Map([["tea", 1]]);
  for (const toMap of [keyToMap, countToMap]) {
    assertEquals(callsTo((fn) => toMap(stock, fn)), [[1, "tea", stock]]);
    assertEquals([...toMap(loans, ["days", 7]).keys()], [true, false]);
  }
});

Deno.test("a report is the same in a chain and in a pipe", () => {
  const keys = { floor: "[1].floor" };
  const expected = [{ floor: 2, size: 3 }];
  assertEquals(
    chain(loans).innerJoin(copies, "isbn").aggregate(keys, { size }).takeSorted(
      1,
      "-size",
    ).value(),
    expected,
  );
  assertEquals(
    fp.pipe(
      loans,
      fp.innerJoin(copies, "isbn", null),
      fp.aggregate(keys, { size }),
      fp.takeSorted(1, "-size"),
    ),
    expected,
  );
});

class Day extends Date {}

/** Parts of keys that are equal but not identical, or alike but not equal. */
const part = fc.constantFrom(
  () => 0,
  () => -0,
  () => "0",
  () => 0n,
  () => false,
  () => Object(0),
  () => Object("0"),
  () => "__proto__",
  () => new Date(0),
  () => new Day(0),
  () => new Date(1),
  () => Temporal.PlainDate.from("1970-01-01"),
  () => [0],
  () => [null],
  () => ({ 0: 0 }),
  () => new Set([0]),
  () => null,
  () => undefined,
  () => NaN,
  () => Object(NaN),
  () => new Date(NaN),
).map((make) => make());
const table = listOf(fc.record({ a: part, b: part, c: fc.nat(1) }), 25);
const keys = fc.subarray(["a", "b", "c"], { minLength: 1 });
const isNull = (value) =>
  [null, undefined, NaN, new Date(NaN)].some((nil) => isEqual(nil, value));

property(
  "a join is two nested loops",
  [table, table, keys],
  (left, right, keys) => {
    const matches = (l, r) =>
      keys.every((key) => !isNull(l[key]) && isEqual(l[key], r[key]));
    const pairsOf = (l) =>
      right.filter((r) => matches(l, r)).map((r) => [l, r]);
    const kept = left.flatMap((l) =>
      pairsOf(l).length ? pairsOf(l) : [[l, undefined]]
    );
    const alone = right.filter((r) => !left.some((l) => matches(l, r)));
    assertElements(
      innerJoin(left, right, keys).flat(),
      left.flatMap(pairsOf).flat(),
    );
    assertElements(leftJoin(left.values(), right, keys).flat(), kept.flat());
    assertElements(
      fullJoin(left, new Map(right.entries()), keys).flat(),
      [...kept, ...alone.map((r) => [undefined, r])].flat(),
    );
  },
);

property(
  "aggregate() groups as a search by isEqual() does",
  [table, keys],
  (rows, keys) => {
    const groups = [];
    for (const row of rows) {
      const group = groups.find(([first]) =>
        keys.every((key) => isEqual(first[key], row[key]))
      );
      if (group) group.push(row);
      else groups.push([row]);
    }
    const records = aggregate(rows, keys, { members: (members) => members });
    assertEquals(records.length, groups.length);
    records.forEach(({ members, ...fields }, i) => {
      assertElements(members, groups[i]);
      assertElements(
        Object.values(fields),
        keys.map((key) => groups[i][0][key]),
      );
    });
  },
);

property("pivot() is groupBy() twice", [table], (rows) => {
  assertEquals(
    pivot(rows, "a", "b", size),
    mapValues(
      groupBy(rows, "a"),
      (group) => mapValues(groupBy(group, "b"), size),
    ),
  );
});

property("keyToMap() and countToMap() summarise the groups of groupToMap()", [
  table,
], (rows) => {
  const groups = groupToMap(rows, "a");
  assertElements(
    [...keyToMap(rows, "a")].flat(),
    [...mapValues(groups, (group) => group.at(-1))].flat(),
  );
  assertElements(
    [...countToMap(rows, "a")].flat(),
    [...mapValues(groups, size)].flat(),
  );
});

Deno.test("boxed bigints are one key of a join if they hold the same value", () => {
  const left = [{ id: Object(1n) }, { id: Object(2n) }];
  const right = [{ id: Object(2n) }, { id: Object(3n) }];
  assertEquals(innerJoin(left, right, "id"), [[left[1], right[0]]]);
});
