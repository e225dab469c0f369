import { assert, assertEquals, assertThrows } from "@std/assert";
import Decimal from "decimal.js";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  compareBy,
  isDecreasing,
  isIncreasing,
  isMonotone,
  isStrictlyDecreasing,
  isStrictlyIncreasing,
  orderBy,
  range,
  rank,
  sort,
  sortBy,
  sortedIndex,
  sortedIndexBy,
  sortedIndexOf,
  sortedLastIndex,
  sortedLastIndexBy,
  sortedLastIndexOf,
  sortedUniq,
  sortedUniqBy,
  take,
  takeSorted,
} from "../mod.ts";
import { element, listOf } from "./arbitraries.js";
import { assertElements, readsEveryList } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze, endless, nested } from "./support.js";

class Version {
  constructor(key) {
    this.key = key;
  }
  valueOf() {
    return this.key;
  }
}

/** The order, ascending. The values of one row tie. */
const present = [
  [-Infinity],
  [-1, -1n],
  [0, -0, false, 0n, new Date(0)],
  [0.5],
  [1, true, new Version(1), Object(1)],
  [2 ** 53],
  [2n ** 53n + 1n],
  [Infinity],
  [""],
  ["10"],
  ["9", new Version("9")],
  ["Z"],
  ["a"],
  [[]],
  [[2], [2n]],
  [[2, 0]],
  [[10]],
  [["a"]],
  [[[1], 2], [[1], 2]],
  [[[1], 3]],
  [[[1, 0]]],
  [[null]],
  [Temporal.Duration.from("PT1H"), Temporal.Duration.from("PT60M")],
  [Temporal.PlainDate.from("2024-05-01")],
  [Temporal.PlainDate.from("2024-05-02")],
  [Temporal.PlainTime.from("09:00")],
  [
    {},
    { a: 1 },
    Object.create(null),
    Symbol(),
    () => {},
    new Map(),
    new Version({}),
  ],
];
const missing = [[null], [undefined], [NaN, new Date(NaN), new Version(NaN)]];

const crew = deepFreeze([
  { id: "a", deck: 2, age: 30 },
  { id: "b", deck: 1, age: 30 },
  { id: "c", deck: 2, age: 20 },
  { id: "d", deck: 1 },
  { id: "e", deck: 1, age: 30 },
]);
const ids = (rows) => rows.map(({ id }) => id).join("");

Deno.test("compareBy() ranks every pair of kinds, with the missing always last", () => {
  for (const isReversed of [false, true]) {
    const compare = compareBy(null, isReversed);
    const ranked = [...isReversed ? present.toReversed() : present, ...missing]
      .flatMap((ties, rank) => ties.map((value) => ({ value, rank })));
    for (const a of ranked) {
      for (const b of ranked) {
        const order = compare(a.value, b.value);
        assert(
          Object.is(order, Math.sign(a.rank - b.rank)),
          `ranks ${a.rank} and ${b.rank} gave ${order}`,
        );
      }
    }
  }
});

Deno.test("Temporal values of one kind are in their own order", () => {
  const ascending = {
    Instant: [
      "1969-12-31T23:59Z",
      "2024-05-01T09:00+02:00",
      "2024-05-01T08:00Z",
    ],
    ZonedDateTime: [
      "2024-05-01T12:00[Asia/Tokyo]",
      "2024-05-01T09:00[Europe/Oslo]",
    ],
    PlainDate: ["-000500-01-01", "2024-05-01", "+012024-01-01"],
    PlainDateTime: ["2024-05-01T09:00", "2024-05-01T09:00:00.000000001"],
    PlainTime: ["09:30", "10:00"],
    PlainYearMonth: ["2023-12", "2024-01"],
    PlainMonthDay: ["02-29", "03-01", "11-01"],
    Duration: ["-PT1H", "PT90M", "PT2H", "P1W", "P8D", "P1M", "P1Y"],
  };
  for (const [kind, texts] of Object.entries(ascending)) {
    const values = texts.map((text) => Temporal[kind].from(text));
    const reversed = values.toReversed();
    assertElements(sortBy([null, ...reversed]), [...values, null]);
    assertElements(sortBy(values, true), reversed);
    assertElements(sortBy(reversed, (value) => [1, value]), values);
    assertElements([tydash.min(reversed), tydash.max(values)], [
      values[0],
      reversed[0],
    ]);
    assertEquals(sortedIndex(values, Temporal[kind].from(texts[1])), 1);
  }
});

Deno.test("array keys may be cyclic, shared or deep", () => {
  const loop = (end) => {
    const array = [];
    array.push(array, end);
    return array;
  };
  const shared = (leaf) => nested(60, (part) => [part, part], leaf);
  const deep = (leaf) => nested(100_000, (inner) => [inner], leaf);
  const compare = compareBy();
  for (const make of [loop, shared, deep]) {
    assertEquals([compare(make(2), make(1)), compare(make(1), make(1))], [
      1,
      0,
    ]);
  }
});

Deno.test("sortBy() takes keys singly or in arrays, and a dash descends", () => {
  assertEquals(ids(sortBy(crew, "age")), "cabed");
  assertEquals(ids(sortBy(crew, "-age")), "abecd");
  assertEquals(ids(sortBy(crew, "deck", "-id")), "edbca");
  assertEquals(ids(sortBy(crew, ["deck"], [(row) => row.age])), "bedca");
  assertEquals(ids(sortBy(crew, "deck", { age: 30 })), "dbeca");
  assertEquals(ids(sortBy(crew, { deck: 1 })), "acbde");
});

Deno.test("in an array of keys an array is a path, and a dash can be quoted", () => {
  const rows = [{ a: { b: 2 }, "-x": 1 }, { a: { b: 1 }, "-x": 2 }];
  assertElements(sortBy(rows, [["a", "b"]]), rows.toReversed());
  assertElements(sortBy(rows, '["-x"]'), rows);
  assertElements(sortBy(rows, '-["-x"]'), rows.toReversed());
});

Deno.test("sortBy() ends with reverse or the options, and ties keep their order", () => {
  assertEquals(ids(sortBy(crew, "deck", true)), "acbde");
  assertEquals(ids(sortBy(crew, "deck", "-age", { reverse: true })), "cabed");
  assertEquals(ids(sortBy(crew, "deck", "age", { orders: ["desc"] })), "cabed");
  assertEquals([sortBy([1, 3, 2], true), sortBy([1, 3, 2], null, true)], [[
    3,
    2,
    1,
  ], [3, 2, 1]]);
});

Deno.test("sortBy() sorts the values of a record or a Map", () => {
  assertEquals(sortBy({ x: 10, y: 9 }), [9, 10]);
  assertEquals(sortBy(new Map([["x", 10], ["y", 9]])), [9, 10]);
});

Deno.test("sortBy() as a callback over an array sorts by the values", () => {
  assertEquals([["ba", "ab"], ["ba", "ab"]].map(sortBy), [["ab", "ba"], [
    "ab",
    "ba",
  ]]);
});

Deno.test("a sort key is read once per value, and gets the value alone", () => {
  assertEquals(callsTo((fn) => sortBy([3, 1, 2], fn)), [[3], [1], [2]]);
  assertEquals(callsTo((fn) => orderBy({ a: 3, b: 1 }, fn)), [[3], [1]]);
  assertEquals(callsTo((fn) => sort([3, 1, 2], null, fn)), [[3], [1], [2]]);
  assertEquals(callsTo((fn) => compareBy(fn)(3, 1)), [[3], [1]]);
});

Deno.test("orderBy() lets an order override a dash, and a nil one leave it", () => {
  assertEquals(ids(orderBy(crew, ["deck", "id"], [true, false])), "edbca");
  assertEquals(ids(orderBy(crew, ["-deck", "-id"], "asc")), "edbca");
  assertEquals(ids(orderBy(crew, ["-deck", "id"], [null, "desc"])), "caedb");
  assertEquals(ids(orderBy(crew, "id", ["desc"], true)), "abcde");
  assertEquals(
    ids(orderBy(crew, "id", { orders: "desc", reverse: true })),
    "abcde",
  );
  assertEquals(orderBy([1, 2], null, "desc"), [2, 1]);
});

Deno.test("orderBy() reads a bare boolean as reverse", () => {
  assertEquals(ids(orderBy(crew, "id", true)), "edcba");
  assertEquals(ids(orderBy(crew, "id", [true])), "abcde");
});

Deno.test("orderBy() takes symbol keys beside its options", () => {
  const rank = Symbol();
  const rows = [{ [rank]: 1 }, { [rank]: 2 }];
  assertElements(
    orderBy(rows, [rank], { orders: ["desc"] }),
    rows.toReversed(),
  );
});

Deno.test("an unknown order is refused, even for no data", () => {
  assertThrows(() => orderBy([], "id", "DESC"), RangeError, "orderBy: orders");
  assertThrows(
    () => sortBy([], "id", { orders: [-1] }),
    RangeError,
    "sortBy: orders",
  );
  assertThrows(
    () => compareBy("id", { orders: "up" }),
    RangeError,
    "compareBy: orders",
  );
});

const collator = new Intl.Collator("de", { numeric: true });
const towns = deepFreeze(["Zug", "Bad 10", "Ägeri", "Bad 9"]);
const collated = ["Ägeri", "Bad 9", "Bad 10", "Zug"];

Deno.test("every sort takes a collator, as an option or among its keys", () => {
  for (
    const sorted of [
      sortBy(towns, String, { collator }),
      sortBy(towns, collator, String),
      sortBy(towns, [String, collator]),
      sortBy(towns, { collator }),
      sortBy(towns, { collator, reverse: true }).toReversed(),
      sortBy(towns, (town) => [1, [town]], collator),
      orderBy(towns, null, { collator }),
      orderBy(towns, null, collator),
      orderBy(towns, { collator }),
      orderBy(towns, [collator, String], ["desc"], true),
      towns.toSorted(compareBy(collator)),
      takeSorted(towns.values(), 4, collator),
      sort([...towns], { collator }),
      sort([...towns], collator),
    ]
  ) {
    assertEquals(sorted, collated);
  }
});

Deno.test("a collator gets only strings, and a later key breaks its ties", () => {
  const caseless = {
    fold: (text) => text.toLowerCase(),
    compare(a, b) {
      return this.fold(a).localeCompare(this.fold(b));
    },
  };
  const rows = [[null, 0], ["A", 2], ["b", 0], ["a", 1], [5, 0]];
  assertEquals(
    sortBy(rows, "-0", 1, { collator: caseless }).join(" "),
    "b,0 a,1 A,2 5,0 ,0",
  );
});

Deno.test("a collator with no compare method is refused", () => {
  assertThrows(
    () => sortBy([], "id", { collator: "de" }),
    TypeError,
    "sortBy: collator",
  );
  assertThrows(() => sort([], { collator: {} }), TypeError, "sort: collator");
});

Deno.test("a comparator keeps its key's dash, and overrides the collator", () => {
  const byLength = (a, b) => a.length - b.length;
  const rows = towns.map((name) => ({ name }));
  const sorted = (...args) =>
    orderBy(rows, ...args).map(({ name }) => name).join();
  assertEquals(sorted("name", byLength), "Zug,Ägeri,Bad 9,Bad 10");
  assertEquals(sorted("-name", [byLength]), "Bad 10,Ägeri,Bad 9,Zug");
  assertEquals(sorted("-name", [byLength], true), "Zug,Ägeri,Bad 9,Bad 10");
  assertEquals(
    sorted(["name", "-name"], { orders: [byLength], collator }),
    "Zug,Bad 9,Ägeri,Bad 10",
  );
  assertEquals(compareBy(null, { orders: [() => NaN] })(1, 2), 0);
});

Deno.test("a comparator gets keys as they were read, and never a missing one", () => {
  const strict = new Version();
  strict.valueOf = () => assert(false);
  const keys = [new Date(1), Temporal.PlainTime.from("09:00"), strict];
  const invalid = new Date(NaN);
  const byPosition = (a, b) => {
    assert(keys.includes(a) && keys.includes(b));
    return keys.indexOf(b) - keys.indexOf(a);
  };
  assertElements(
    orderBy([invalid, undefined, ...keys, null], null, byPosition),
    [...keys.toReversed(), null, undefined, invalid],
  );
});

Deno.test("takeSorted() reads n as take() does, even before an undefined key", () => {
  assertEquals(takeSorted([3, 1, 2]), [1]);
  assertEquals(takeSorted([3, 1, 2], 2.5, undefined), [1, 2]);
  assertEquals(takeSorted([3, 1, 2], -1), []);
  assertEquals([[3, 1], [4, 2]].map(takeSorted), [[1], [2]]);
  assertThrows(
    () => takeSorted([], 0, "id", { orders: "up" }),
    RangeError,
    "takeSorted: orders",
  );
});

Deno.test("takeSorted() compares most values once, and skips their later keys", () => {
  const values = range(10_007).map((i) => (i + 1) * 7919 % 10_007);
  let comparisons = 0;
  const orders = [(a, b) => {
    comparisons++;
    return a - b;
  }];
  const reads = callsTo((later) =>
    assertEquals(takeSorted(values, 3, null, later, { orders }), [0, 1, 2])
  );
  assert(comparisons < 11_000 && reads.length < 200);
});

Deno.test("takeSorted() closes an iterator when a key throws", () => {
  const source = endless();
  assertThrows(() => takeSorted(source, 2, (n) => assert(n < 50)));
  assertEquals([source.read, source.closed], [50, true]);
});

Deno.test("sort() sorts an array or a typed array in place, and copies the rest", () => {
  const array = [10, , 9, null];
  const floats = Float64Array.of(NaN, 10, 9);
  const set = new Set([2, 1]);
  assert(sort(array) === array && sort(floats, { reverse: true }) === floats);
  assertElements(array, [9, 10, null, undefined]);
  assertEquals([...floats], [10, 9, NaN]);
  assertEquals([sort(set), [...set], sort("ba")], [[1, 2], [2, 1], ["a", "b"]]);
});

Deno.test("sort() takes its settings by position or as options", () => {
  const byDeck = (a, b) => a.deck - b.deck;
  const sorted = (...args) => ids(sort([...crew], ...args));
  assertEquals(
    [sorted(byDeck), sorted(null, "deck"), sorted({ key: "deck" })],
    ["bdeac", "bdeac", "bdeac"],
  );
  for (
    const args of [
      [byDeck, null, true],
      [null, "deck", true],
      [byDeck, { reverse: true }],
      [null, "deck", { reverse: true }],
      [{ comparator: byDeck, reverse: true }],
    ]
  ) {
    assertEquals(sorted(...args), "acbde");
  }
  assertEquals(sorted(null, { deck: 1 }, false), "acbde");
});

Deno.test("sort() leaves the array as it was when it fails", () => {
  const array = [3, 2, 1];
  const fail = (a, b) => {
    if (a === 1 || b === 1) throw new Error("one");
    return a - b;
  };
  assertThrows(() => sort(array, fail), Error, "one");
  assertThrows(() => sort(array, fail, "id"), TypeError, "sort: key");
  assertThrows(() => sort(array, "id"), TypeError, "sort: comparator");
  assertThrows(() => sort(Object.freeze([2, 1])), TypeError, "sort: ");
  assertEquals(array, [3, 2, 1]);
});

Deno.test("sortedUniq() and sortedUniqBy() sort by the elements themselves", () => {
  assertEquals(sortedUniq([10, NaN, 9, 10, NaN]), [9, 10, NaN]);
  assertEquals(sortedUniqBy([2, -3, 3, -2, 1], Math.abs), [-3, 1, 2]);
});

Deno.test("the By searches apply the iteratee to the value too", () => {
  const rows = sortBy(crew, "age");
  const row = { age: 30 };
  assertEquals([
    sortedIndexBy(rows, row, "age"),
    sortedLastIndexBy(rows, row, "age"),
  ], [1, 4]);
  assertEquals([
    sortedIndexBy(rows, {}, "age"),
    sortedLastIndexBy(rows, {}, "age"),
  ], [4, 5]);
});

Deno.test("a binary search probes the middle, and trusts the list", () => {
  const probed = [];
  sortedIndexBy(range(1000), -1, (n) => (probed.push(n), n));
  assertEquals(probed.filter((n) => n >= 0), [
    500,
    250,
    125,
    62,
    31,
    15,
    7,
    3,
    1,
    0,
  ]);
  assertEquals(sortedIndexOf([5, 1, 2], 5), -1);
  assertEquals([sortedIndexOf([1n], 1), sortedLastIndexOf([1n], 1)], [-1, -1]);
  assertEquals(
    [sortedIndexOf([], undefined), sortedLastIndexOf([], undefined)],
    [-1, -1],
  );
});

Deno.test("isMonotone() asks about neighbours until one pair fails", () => {
  assertEquals(callsTo((fn) => isMonotone("abc", fn), 1), [["a", "b"], [
    "b",
    "c",
  ]]);
  const source = endless();
  assertEquals([
    isMonotone(source, (_a, b) => b < 3),
    source.read,
    source.closed,
  ], [false, 3, true]);
  assertThrows(() => isMonotone([], null), TypeError, "isMonotone: op");
});

Deno.test("the four trends differ on ties, and all fail on NaN", () => {
  const trends = (values) =>
    [isIncreasing, isStrictlyIncreasing, isDecreasing, isStrictlyDecreasing]
      .map((fn) => Number(fn(values))).join("");
  assertEquals(
    [[1, 2], [1, 1], [2, 1], [1, 2, 1], [1, NaN], "abb"].map(trends),
    ["1100", "1010", "0011", "0000", "0000", "1000"],
  );
  assertEquals([[], [NaN], 5, { b: 2, a: 1 }].map(trends), [
    "1111",
    "1111",
    "1111",
    "1111",
  ]);
});

Deno.test("a million rows and 20,000 keys are no trouble", () => {
  assertEquals(sortBy(range(1_000_000), (n) => n % 2).slice(499_999, 500_001), [
    999_998,
    1,
  ]);
  const keys = new Array(20_000).fill("deck");
  assertEquals(ids(sortBy(crew, ...keys, "-id")), "edbca");
  assertEquals(ids(crew.toSorted(compareBy(...keys, "-id"))), "edbca");
});

const mixed = fc.constantFrom(...present.flat(), ...missing.flat());
const keyKinds = [
  mixed,
  fc.integer({ min: -3, max: 3 }),
  fc.integer(),
  fc.double(),
  fc.oneof(fc.nat(9), fc.constantFrom(NaN, null, undefined, -0)),
  fc.string({ unit: "binary", maxLength: 2 }),
  fc.constantFrom("a", "b", "B", ""),
  fc.date({ min: new Date(0), max: new Date(9) }),
  fc.boolean(),
];
const keyKind = fc.constantFrom(...keyKinds);
/** Rows whose three columns are each of one kind, or of all. */
const table = fc.tuple(keyKind, keyKind, keyKind).chain(([a, b, c]) =>
  listOf(fc.record({ a, b, c }), 300)
);
const sortKeys = fc.array(fc.constantFrom("a", "b", "c", "-a", "-b", "-c"), {
  minLength: 1,
  maxLength: 3,
});
const anyKey = fc.oneof(...keyKinds, fc.array(mixed, { maxLength: 2 }));

property(
  "the order is total",
  [anyKey, anyKey, anyKey, fc.boolean()],
  (a, b, c, isReversed) => {
    const compare = compareBy(null, isReversed);
    assertEquals(compare(a, a), 0);
    assertEquals(compare(a, b) + compare(b, a), 0);
    if (compare(a, b) <= 0 && compare(b, c) <= 0) {
      assertEquals(compare(a, c), Math.min(compare(a, b), compare(b, c)));
    }
  },
);

property("every sort is the built-in stable sort by compareBy()", [
  table,
  sortKeys,
  fc.boolean(),
], (rows, keys, reverse) => {
  const positions = new Map(rows.map((row, i) => [row, i]));
  const order = (sorted) => sorted.map((row) => positions.get(row));
  const expected = order(rows.toSorted(compareBy(...keys, reverse)));
  assertEquals(order(sortBy(rows, ...keys, reverse)), expected);
  assertEquals(order(orderBy(rows.values(), keys, { reverse })), expected);
  assertEquals(
    order(sort([...rows], { key: "a", reverse })),
    order(rows.toSorted(compareBy("a", reverse))),
  );
});

property("takeSorted() is take() after sortBy()", [
  table,
  fc.oneof(fc.nat(8), fc.nat(400)),
  sortKeys,
  fc.constantFrom(
    false,
    true,
    { collator },
    { orders: [(a, b) => (typeof a).length - (typeof b).length, "desc"] },
  ),
], (rows, n, keys, options) => {
  const expected = take(sortBy(rows, keys, options), n);
  assertElements(take(rows.toSorted(compareBy(keys, options)), n), expected);
  assertElements(takeSorted(rows, n, keys, options), expected);
  assertElements(takeSorted(rows.values(), n, ...keys, options), expected);
});

property("values are their own key", [
  keyKind.chain((kind) => listOf(kind, 300)),
  fc.boolean(),
], (values, reverse) => {
  // The built-in puts a bare `undefined` last without asking.
  const expected = values.map((value) => [value]).sort(compareBy(0, reverse))
    .map(([value]) => value);
  for (
    const sorted of [sortBy(values, reverse), sort([...values], { reverse })]
  ) {
    assertEquals(sorted.length, expected.length);
    assert(sorted.every((value, i) => Object.is(value, expected[i])));
  }
});

property("orderBy() agrees with lodash on numbers and strings", [
  listOf(
    fc.record({
      n: fc.nat(5),
      text: fc.string({ maxLength: 1 }),
      id: fc.nat(),
    }),
    100,
  ),
  fc.array(fc.constantFrom("asc", "desc"), { maxLength: 2 }),
], (rows, orders) => {
  assertElements(
    orderBy(rows, ["n", "text"], orders),
    lodash.orderBy(rows, ["n", "text"], orders),
  );
});

property("a binary search finds both ends of a value's ties", [
  listOf(anyKey),
  anyKey,
], (values, value) => {
  const sorted = sortBy(values);
  const compare = compareBy();
  assertEquals(
    sortedIndex(sorted, value),
    sorted.filter((other) => compare(other, value) < 0).length,
  );
  assertEquals(
    sortedLastIndex(sorted, value),
    sorted.filter((other) => compare(other, value) <= 0).length,
  );
});

property(
  "a binary search agrees with a scan",
  [listOf(fc.nat(20)), fc.nat(20)],
  (values, value) => {
    const sorted = sortBy(values);
    assertEquals(sortedIndexOf(sorted, value), sorted.indexOf(value));
    assertEquals(sortedLastIndexOf(sorted, value), sorted.lastIndexOf(value));
  },
);

for (
  const name of [
    "sortBy",
    "orderBy",
    "sortedUniq",
    "sortedUniqBy",
    "isIncreasing",
  ]
) {
  readsEveryList(name, [], tydash[name]);
}
for (
  const name of [
    "sortedIndex",
    "sortedLastIndex",
    "sortedIndexOf",
    "sortedLastIndexOf",
  ]
) {
  readsEveryList(name, [element], tydash[name]);
}

property("many integers sort stably, however far apart they are", [
  fc.array(
    fc.oneof(
      fc.maxSafeInteger(),
      fc.integer(),
      fc.nat(9),
      fc.integer({ min: 40, max: 53 }).map((n) => 2 ** n - 1),
      fc.constant(-0),
    ),
    { minLength: 1, maxLength: 4 },
  ),
  fc.array(fc.tuple(fc.nat(3), fc.nat(1)), { minLength: 200, maxLength: 400 }),
  fc.constantFrom(["a"], ["-a"], ["b", "-a"], ["a", "b"]),
], (integers, picks, keys) => {
  const rows = picks.map(([i, b], id) => ({
    id,
    a: integers[i % integers.length],
    b,
  }));
  const order = (sorted) => sorted.map(({ id }) => id);
  assertEquals(
    order(sortBy(rows, keys)),
    order(rows.toSorted(compareBy(keys))),
  );
});

property("long lists of numbers sort as the built-in sorts them", [
  fc.array(
    fc.oneof(
      fc.double({ noNaN: true }),
      fc.integer({ min: -5, max: 5 }),
      fc.constant(-0),
    ),
    { minLength: 128, maxLength: 400 },
  ),
  fc.boolean(),
], (numbers, reverse) => {
  const sign = reverse ? -1 : 1;
  const rows = numbers.map((n, id) => ({ n, id }));
  const expected = rows.toSorted((a, b) =>
    a.n < b.n ? -sign : a.n > b.n ? sign : 0
  );
  assertEquals(
    sortBy(rows, "n", reverse).map(({ id }) => id),
    expected.map(({ id }) => id),
  );
});

Deno.test("rank() ties equal Decimals, and every kind of missing key", () => {
  const amounts = ["10", "9.0", "9", NaN].map((text) => new Decimal(text));
  const rows = [...amounts, null, undefined, new Date(NaN)].map((n) => ({ n }));
  assertEquals(rank(rows, "n"), [3, 1, 1, 4, 4, 4, 4]);
  assertEquals(rank(rows, "-n", { dense: true }), [1, 2, 2, 3, 3, 3, 3]);
});

Deno.test("rank() groups by equal Dates, and ties what a collator does", () => {
  const rows = [[1, "é"], [2, "f"], [1, "E"], [1, "F"]]
    .map(([time, name]) => ({ day: new Date(time), name }));
  const collator = new Intl.Collator("en", { sensitivity: "base" });
  assertEquals(rank(rows, "name", { within: "day", collator }), [1, 1, 1, 3]);
});

Deno.test("rank() refuses a direction in place of its options", () => {
  assertThrows(() => rank([], "n", "desc"), TypeError, "rank: options must");
});

property(
  "a rank is one more than the rows, or the distinct keys, ahead in its group",
  [
    fc.array(
      fc.record({
        team: fc.constantFrom("a", "b", null),
        score: fc.oneof(fc.nat(9), fc.constantFrom(null, undefined, NaN)),
      }),
      { maxLength: 300, size: "max" },
    ),
    fc.boolean(),
  ],
  (rows, dense) => {
    const scoreOf = ({ score }) => Number.isInteger(score) ? score : -1;
    const expected = rows.map((row) => {
      const ahead = rows.filter(({ team }) => team === row.team).map(scoreOf)
        .filter((score) => score > scoreOf(row));
      return 1 + (dense ? new Set(ahead).size : ahead.length);
    });
    assertEquals(rank(rows, "-score", { within: "team", dense }), expected);
  },
);
