import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  difference,
  differenceBy,
  differenceWith,
  duplicates,
  eq,
  intersection,
  intersectionBy,
  intersectionWith,
  isEqual,
  iteratee,
  range,
  union,
  unionBy,
  unionWith,
  uniq,
  uniqBy,
  uniqWith,
  without,
  xor,
  xorBy,
  xorWith,
} from "../mod.ts";
import {
  buildGraph,
  element,
  graphOf,
  listOf,
  structure,
} from "./arbitraries.js";
import {
  assertElements,
  listsOf,
  readCounter,
  readsEveryList,
} from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const OPERATIONS = ["difference", "intersection", "union", "xor"];
const [ada, bo, cy] = [{ team: "red" }, { team: "blue" }, { team: "red" }];

Deno.test("uniq() keeps first occurrences, by SameValueZero", () => {
  assertElements(uniq([-0, NaN, 0, ada, NaN, cy, ada, "0"]), [
    -0,
    NaN,
    ada,
    cy,
    "0",
  ]);
  assertElements(uniq([-0, ...range(40)]), [-0, ...range(1, 40)]);
  assertEquals(uniq("🌍a🌍"), ["🌍", "a"]);
});

Deno.test("uniqBy() passes the value alone, and uniqWith() what it has kept", () => {
  assertElements(uniqBy([ada, bo, cy], "team"), [ada, bo]);
  assertElements(uniqWith([ada, bo, cy]), [ada, bo]);
  assertEquals(callsTo((fn) => uniqBy([7, 8], fn)), [[7], [8]]);
  assertEquals(callsTo((fn) => uniqWith([7, 8, 9], fn), true), [[8, 7], [
    9,
    7,
  ]]);
});

Deno.test("duplicates() lists each repeat once, in the order it repeated", () => {
  assertEquals(duplicates([..."abcbab"]), ["b", "a"]);
  assertEquals(duplicates(["ab", "cd", "ef", "cd", "g"], "length"), [
    "cd",
    "ef",
  ]);
  const list = new Set("x");
  assertEquals(callsTo((fn) => duplicates(list, fn)), [["x", 0, list]]);
});

Deno.test("without() and difference() leave other repeats", () => {
  assertEquals(without([1, 1, 2, NaN, 3], NaN, [1], 3), [1, 1, 2]);
  assertEquals(difference([..."aabcd"], "b", null, new Set("d")), [
    "a",
    "a",
    "c",
  ]);
});

Deno.test("intersection(), union() and xor() drop repeats, even of one list", () => {
  for (const name of OPERATIONS.slice(1)) {
    for (const variant of [name, `${name}By`, `${name}With`]) {
      assertEquals(tydash[variant]([2, 1, 2]), [2, 1], variant);
    }
  }
  assertEquals(intersection([1], null), []);
  assertEquals(union([[1]], [[1]]), [[1], [1]]);
});

Deno.test("xor() keeps what an odd number of lists hold", () => {
  const lists = [[..."abc"], [..."bcd"], [..."ce"]];
  assertEquals(xor(...lists), [..."adce"]);
  assertEquals(xorBy(...lists, null), [..."adce"]);
  assertEquals(xorWith(...lists, eq), [..."adce"]);
});

Deno.test("results are the first list's own elements", () => {
  assertElements(intersectionBy([bo, cy, ada], [ada], "team"), [cy]);
  assertElements(intersectionWith([bo, cy, ada], [ada]), [cy]);
  assertElements(unionBy([cy], [ada, bo], "team"), [cy, bo]);
  assertElements(unionWith([cy], [ada, bo]), [cy, bo]);
  assertElements(xorBy([cy, ada], [bo], "team"), [cy, bo]);
  assertElements(intersection([-0], [0]), [-0]);
});

Deno.test("a last argument is the iteratee unless it is a list object", () => {
  assertElements(differenceBy([ada, bo], [cy], "team"), [bo]);
  assertElements(differenceBy([ada, bo], [cy], { team: "red" }), [bo]);
  assertElements(differenceBy([ada, bo], [cy], iteratee(["team"])), [bo]);
  assertElements(differenceBy([ada, bo], [cy], ["team"]), [ada, bo]);
  assertElements(differenceBy([ada, bo], [bo], undefined), [ada]);
  assertEquals(unionBy("aba"), ["a", "b"]);
});

Deno.test("an iteratee gets the value alone, and a comparator the element first", () => {
  for (const name of OPERATIONS) {
    const calls = callsTo((fn) => tydash[`${name}By`]([1], [2], fn));
    assertEquals(calls.toSorted(), [[1], [2]], name);
    assertThrows(
      () => tydash[`${name}With`]([], [], "id"),
      TypeError,
      `${name}With: comparator`,
    );
  }
  assertEquals(callsTo((fn) => differenceWith([1], [2], fn)), [[1, 2]]);
  assertEquals(callsTo((fn) => intersectionWith([1], [2], fn)), [[1, 2]]);
  assertEquals(callsTo((fn) => unionWith([1], [2], fn)), [[2, 1]]);
  assertThrows(() => uniqWith([], {}), TypeError, "uniqWith: comparator");
});

/** Items that differ in just one spot. `watch` counts how often it is read. */
const lookalikes = {
  "six levels down": (n, watch) =>
    nested(6, (a) => ({ a }), watch({}, "id", n)),
  "a 20th element": (n, watch) => watch(range(19), 19, n),
  "a key": (n, watch) => watch({ [`k${n}`]: 0 }, "a", 0),
  "a fraction": (n, watch) => watch({}, "share", n / 1e6),
  "a Date": (n, watch) => watch({}, "at", new Date(n)),
  "a string's end": (n, watch) => watch({}, "text", "x".repeat(200) + n),
  "a Set's member": (n, watch) => watch({}, "tags", new Set([[n]])),
  "a Map's value": (n, watch) => watch({}, "index", new Map([["k", n]])),
  "an Error's property": (n, watch) => watch(new Error("failed"), "code", n),
};

for (const [spot, make] of Object.entries(lookalikes)) {
  Deno.test(`deep set operations are linear for a difference in ${spot}`, () => {
    const counter = readCounter();
    const items = (start) =>
      range(start, start + 200).map((n) => make(n, counter.watch));
    const rows = [
      [(a, b) => uniqWith([...a, ...b]), 300],
      [differenceWith, 100],
      [intersectionWith, 100],
      [(a, b) => unionWith(a, b, isEqual), 300],
      [xorWith, 200],
    ];
    for (const [run, length] of rows) {
      counter.reads = 0;
      assertEquals(run(items(0), items(100)).length, length);
      assert(counter.reads < 2000, `${counter.reads} reads of 400 items`);
    }
  });
}

Deno.test("uniqWith() handles any depth, cycles and shared parts", () => {
  const deep = (leaf) => nested(100_000, (next) => ({ next }), leaf);
  assertEquals(uniqWith([deep(1), deep(2), deep(1)]).length, 2);
  const shared = (leaf) => nested(60, (part) => [part, part], leaf);
  assertEquals(unionWith([shared(1), shared(2)], [shared(1)]).length, 2);
  const loops = [1, 2, 3].map((laps) => buildGraph([["record", [0]]], laps)[0]);
  assertEquals(uniqWith(loops).length, 1);
});

Deno.test("long lists, and thousands of them, are no trouble", () => {
  const many = range(30_000);
  const lists = range(5000).map((n) => [n, n + 1]);
  assertEquals(without(range(1_000_000), ...many).length, 970_000);
  assertEquals(union(range(1_000_000).fill(0), [1]), [0, 1]);
  assertEquals(union(...lists).length, 5001);
  assertEquals(xor(...lists), [0, 5000]);
  assertEquals(callsTo((fn) => xorBy(...lists, fn)).length, 10_000);
  assertEquals(intersection(...range(20_000).map((n) => [n, "all"])), ["all"]);
});

const list = listOf(element);
const lists = fc.array(list, { minLength: 1, maxLength: 4 });
const firsts = (values) =>
  values.filter((value, i) => !values.slice(0, i).includes(value));
const lacking = (values, other) =>
  values.filter((value) => !other.includes(value));
const models = {
  difference: (first, ...others) => lacking(first, others.flat()),
  intersection: (first, ...others) =>
    firsts(first).filter((value) =>
      others.every((other) => other.includes(value))
    ),
  union: (...all) => firsts(all.flat()),
  xor: (...all) =>
    all.reduce((a, b) => firsts([...lacking(a, b), ...lacking(b, a)]), []),
};

for (const name of OPERATIONS) {
  const [plain, by, using] = ["", "By", "With"].map((end) =>
    tydash[name + end]
  );

  property(
    `${name}() and its variants follow the definition`,
    [lists],
    (all) => {
      const expected = models[name](...all);
      assertElements(plain(...all), expected);
      assertElements(by(...all), expected);
      assertElements(using(...all), expected);
      assertElements(using(...all, eq), expected);
    },
  );

  property(`${name}By() is ${name}With() of equal keys`, [lists], (all) => {
    const sameText = (a, b) => String(a) === String(b);
    assertElements(by(...all, String), using(...all, sameText));
  });

  property(`${name}With() is the same by hash as pair by pair`, [
    fc.array(listOf(structure, 20), { minLength: 1, maxLength: 3 }),
  ], (all) => {
    assertElements(
      using(...all, isEqual),
      using(...all, (a, b) => isEqual(a, b)),
    );
  });

  property(
    `${name}() reads every kind of list, in any place`,
    [list, list],
    (a, b) => {
      for (const run of [plain, by, using, (x, y) => using(x, y, eq)]) {
        const others = listsOf(b);
        listsOf(a).forEach((first, i) =>
          assertElements(run(first, others[i]), plain(a, b))
        );
      }
    },
  );
}

property("uniqWith() is the same by hash as pair by pair, on cyclic graphs", [
  graphOf("array", "record", "map", "set"),
], (plan) => {
  const nodes = [...buildGraph(plan), ...buildGraph(plan, 2)];
  const positions = (kept) => kept.map((node) => nodes.indexOf(node));
  const kept = positions(uniqWith(nodes));
  assertEquals(kept, positions(uniqWith(nodes, (a, b) => isEqual(a, b))));
  assert(kept.every((at) => at < plan.length));
});

property("the laws of sets hold", [list, list, list], (a, b, c) => {
  const assertSameSet = (x, y) => assertEquals(new Set(x), new Set(y));
  assertSameSet(union(a, b), union(b, a));
  assertSameSet(
    intersection(a, union(b, c)),
    union(intersection(a, b), intersection(a, c)),
  );
  assertSameSet(
    difference(a, union(b, c)),
    intersection(difference(a, b), difference(a, c)),
  );
  assertSameSet(xor(a, b), difference(union(a, b), intersection(a, b)));
  assertSameSet(xor(xor(a, b), c), xor(a, xor(b, c)));
  assertSameSet(xor(a, b, b), a);
});

property(
  "the functions of one list follow their definitions",
  [list, list],
  (values, unwanted) => {
    assertElements(uniq(values), firsts(values));
    assertElements(uniqBy(values), firsts(values));
    assertElements(uniqWith(values, eq), firsts(values));
    assertElements(without(values, ...unwanted), lacking(values, unwanted));
    assertElements(
      duplicates(values),
      firsts(values.filter((value, i) => values.slice(0, i).includes(value))),
    );
  },
);

property("two lists give what lodash gives", [
  listOf(fc.nat(30)),
  listOf(fc.nat(30)),
], (a, b) => {
  const third = (n) => Math.floor(n / 3);
  for (const name of OPERATIONS) {
    assertEquals(tydash[name](a, b), lodash[name](a, b));
    assertEquals(
      tydash[`${name}By`](a, b, third),
      lodash[`${name}By`](a, b, third),
    );
  }
});

/** Long enough that small whole numbers are flagged in a table. */
const longList = fc.array(
  fc.oneof(
    element,
    fc.nat(300),
    fc.integer({ min: -9, max: 5000 }),
    fc.constantFrom(0.5, 2 ** 32, 2 ** 32 + 1, "7"),
  ),
  { minLength: 129, maxLength: 300 },
);

property(
  "long lists follow the definitions too",
  [longList, longList],
  (a, b) => {
    for (const name of OPERATIONS) {
      const expected = models[name](a, b);
      assertElements(tydash[name](a, b), expected);
      assertElements(tydash[`${name}By`](a, b, (value) => value), expected);
    }
    assertElements(uniq(a), firsts(a));
    assertElements(uniqBy(a), firsts(a));
    assertElements(without(a, ...b), lacking(a, b));
    assertElements(tydash.chain(a).map().uniq().value(), firsts(a));
  },
);

readsEveryList("uniq", [], uniq);
readsEveryList("uniqBy", [fc.constant(String)], uniqBy);
readsEveryList("uniqWith", [fc.constantFrom(eq, undefined)], uniqWith);
readsEveryList("duplicates", [fc.constantFrom(String, undefined)], duplicates);
readsEveryList("without", [element, element], without);
