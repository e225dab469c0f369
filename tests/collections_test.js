import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  every,
  filter,
  filterMap,
  find,
  findLast,
  flatMap,
  flatMapDeep,
  flatMapDepth,
  forEach,
  forEachRight,
  includes,
  invokeMap,
  map,
  pluck,
  range,
  reduce,
  reduceRight,
  reject,
  sample,
  shuffle,
  size,
  some,
} from "../mod.ts";
import { element, listOf, position } from "./arbitraries.js";
import { arrayLike, readsEveryList } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, endless } from "./support.js";

class Stock {
  nuts = "a";
  bolts = "🔩";
  get total() {
    return 2;
  }
}

/** Collections of `"a"` and `"🔩"`, each with the keys that it gives them. */
const collections = [
  [["a", "🔩"], [0, 1]],
  [arrayLike(["a", "🔩"]), [0, 1]],
  ["a🔩", [0, 1]],
  [new Set(["a", "🔩"]), [0, 1]],
  [new Map([[null, "a"], [7, "🔩"]]), [null, 7]],
  [{ x: "a", length: "🔩", [Symbol()]: "hidden" }, ["x", "length"]],
  [new Stock(), ["nuts", "bolts"]],
  [Object.assign((_a, _b) => {}, { x: "a", y: "🔩" }), ["x", "y"]],
];

Deno.test("a callback gets the value, its key and the collection itself", () => {
  const forward = [
    map,
    filterMap,
    flatMap,
    flatMapDeep,
    flatMapDepth,
    filter,
    reject,
    some,
    find,
    forEach,
  ];
  for (const [collection, [first, second]] of collections) {
    const calls = [["a", first, collection], ["🔩", second, collection]];
    const seen = (fn, answer) =>
      callsTo((visit) => fn(collection, visit), answer);
    for (const fn of forward) assertEquals(seen(fn), calls, fn.name);
    assertEquals(seen(every, true), calls);
    assertEquals(seen(findLast), calls.toReversed());
    assertEquals(seen(forEachRight), calls.toReversed());
    assertEquals(seen(reduce), [["a", ...calls[1]]]);
    assertEquals(seen(reduceRight), [["🔩", ...calls[0]]]);
    assertEquals(size(collection), 2);
    assertEquals(shuffle(collection).sort(), ["a", "🔩"]);
  }
});

Deno.test("a record with a length is not taken for a list", () => {
  const plank = { length: 240, width: 9 };
  assertEquals(map(plank, (cm, side) => `${side}=${cm}`), [
    "length=240",
    "width=9",
  ]);
  assertEquals([size(plank), includes(plank, 9)], [2, true]);
});

Deno.test("a primitive other than a string has no values", () => {
  for (const other of [42, true, 1n, Symbol()]) {
    assertEquals([map(other), size(other), sample(other)], [[], 0, undefined]);
  }
});

Deno.test("an array's length and a record's keys are fixed at the start", () => {
  for (const fn of [map, filter, filterMap, forEach, some, find, flatMap]) {
    const array = [1, 2];
    const record = { a: 1, b: 2 };
    fn(array, () => void (array.length < 9 && array.push(0)));
    fn(record, (_n, key) => void (record[key + key] = 0));
    assertEquals([array.length, size(record)], [4, 4], fn.name);
  }
});

Deno.test("pluck() reads an array as a path", () => {
  const rows = [{ size: { w: 1 } }, null];
  assertEquals(pluck(rows, "size.w"), [1, undefined]);
  assertEquals(pluck(rows, ["size", "w"]), [1, undefined]);
});

Deno.test("filterMap() drops only nil results", () => {
  assertEquals(filterMap([0, null, "", undefined, false, NaN]), [
    0,
    "",
    false,
    NaN,
  ]);
  assertEquals(filterMap({ a: { id: 1 }, b: {} }, "id"), [1]);
});

Deno.test("filter() and reject() give the values of a Set or a Map", () => {
  const isLong = (word) => word.length > 2;
  assertEquals(filter(new Set(["ox", "yak"]), isLong), ["yak"]);
  assertEquals(reject(new Map([["k", "ox"], ["l", "yak"]]), isLong), ["ox"]);
});

Deno.test("the flatMap functions differ in depth", () => {
  const wrap = (n) => [[[n]]];
  const record = { a: 1 };
  assertEquals(flatMap(record, wrap), [[[1]]]);
  assertEquals(flatMapDeep(record, wrap), [1]);
  assertEquals([null, 0, 2].map((depth) => flatMapDepth(record, wrap, depth)), [
    [[[1]]],
    [[[[1]]]],
    [[1]],
  ]);
  assertEquals(flatMap([1], (n) => new Set([n])), [new Set([1])]);
  const loop = [];
  loop.push(loop);
  assertThrows(() => flatMapDeep([loop]), RangeError, "flatMapDeep: ");
});

Deno.test("invokeMap() calls a method by path, or a function as a method", () => {
  assertEquals(invokeMap([{ n: 1.25 }, {}], "n.toFixed", 1), [
    "1.3",
    undefined,
  ]);
  assertEquals(invokeMap({ a: "x-y" }, String.prototype.split, "-"), [[
    "x",
    "y",
  ]]);
  assertThrows(() => invokeMap([{ n: 1 }], "n"), TypeError, "invokeMap: ");
});

Deno.test("a search stops as soon as it knows, and closes an iterator", () => {
  const rows = [
    [(list) => every(list, (n) => n < 3), false],
    [(list) => some(list, (n) => n === 3), true],
    [(list) => find(list, (n) => n % 2, 1), 3],
    [(list) => includes(list, 3), true],
    [(list) => forEach(list, (n) => n < 3) === list, true],
  ];
  for (const [run, result] of rows) {
    const source = endless();
    assertEquals([run(source), source.read, source.closed], [result, 3, true]);
  }
  assertEquals([every([]), some([]), every([1, "a"]), some([0, "a"])], [
    true,
    false,
    true,
    true,
  ]);
});

Deno.test("fromIndex is a position, in records and Maps too", () => {
  const record = { w: 1, x: 2, y: 3, z: 4 };
  const isOdd = (n) => n % 2;
  for (
    const collection of [
      record,
      new Map(Object.entries(record)),
      new Set([1, 2, 3, 4]),
    ]
  ) {
    const starts = [null, 1, -1, -3, -9, 9];
    assertEquals(starts.map((from) => find(collection, isOdd, from)), [
      1,
      3,
      undefined,
      3,
      1,
      undefined,
    ]);
    assertEquals(starts.map((from) => findLast(collection, isOdd, from)), [
      3,
      1,
      3,
      1,
      1,
      3,
    ]);
    assertEquals(starts.map((from) => includes(collection, 2, from)), [
      true,
      true,
      false,
      true,
      true,
      false,
    ]);
  }
  assertEquals(callsTo((fn) => find(record, fn, -1)), [[4, "z", record]]);
});

Deno.test("includes() looks at values, never at keys", () => {
  const prices = new Map([["tea", NaN]]);
  assertEquals([includes(prices, NaN), includes(prices, "tea")], [true, false]);
  assertEquals([includes({ a: 0 }, -0), includes({ a: 0 }, "a")], [
    true,
    false,
  ]);
  assertEquals([includes([, 1], undefined), includes([{}], {})], [true, false]);
});

Deno.test("includes() finds a substring, from a position in code points", () => {
  assertEquals([2, 3, -2, -1].map((from) => includes("🌍🌍ab", "ab", from)), [
    true,
    false,
    true,
    false,
  ]);
  assertEquals([includes("a1", "1"), includes("a1", 1), includes("", "")], [
    true,
    false,
    true,
  ]);
});

Deno.test("forEach() and forEachRight() stop on exactly false", () => {
  for (const fn of [forEach, forEachRight]) {
    const list = [1, 2, 3];
    assert(fn(list, () => {}) === list);
    assertEquals(
      [false, 0, null].map((answer) =>
        callsTo((visit) => fn(list, visit), answer).length
      ),
      [1, 3, 3],
    );
  }
});

Deno.test("size() counts what it is given, and uses up an iterator", () => {
  const iterator = [1, 2, 3].values();
  assertEquals([size(iterator), size(iterator)], [3, 0]);
  assertEquals(
    [size(new Array(5)), size(new Uint8Array(4)), size({ size: 9 })],
    [5, 4, 1],
  );
});

Deno.test("a million elements are no trouble", () => {
  const million = range(1_000_000);
  assertEquals(flatMap([1, 2], () => million).length, 2_000_000);
  assertEquals(reduceRight(million, (count) => count + 1, 0), 1_000_000);
  assertEquals(shuffle(million).length, 1_000_000);
});

const predicate = fc.constantFrom(
  (value, i) => value > 12 || i === 3,
  undefined,
);
const iteratee = fc.constantFrom((value, i) => [i, [value]], undefined);
const reducer = fc.constant((text, value, i) => `${text} ${i}:${value}`);
const argumentsOf = {
  map: [iteratee],
  flatMap: [iteratee],
  flatMapDeep: [iteratee],
  flatMapDepth: [iteratee, fc.nat(3)],
  filter: [predicate],
  reject: [predicate],
  every: [predicate],
  some: [predicate],
  find: [predicate, position],
  findLast: [predicate, position],
  includes: [element, position],
  reduce: [reducer],
  reduceRight: [reducer, element],
  size: [],
  filterMap: [predicate],
  pluck: [fc.constant("length")],
  invokeMap: [fc.constant("toUpperCase")],
  reductions: [reducer],
  reductionsRight: [reducer, element],
};
const keyedOf = (values) => values.map((value, i) => [`k${i}`, value]);

for (const [name, arbitraries] of Object.entries(argumentsOf)) {
  readsEveryList(name, arbitraries, tydash[name]);
  if (!(name in lodash)) continue;
  property(`${name}() agrees with lodash on arrays, records and Maps`, [
    listOf(element),
    ...arbitraries,
  ], (list, ...args) => {
    // To lodash `null` is 0, and a negative fraction still counts from the end.
    fc.pre(!args.some((arg) => arg === null || arg === -0.5));
    assertEquals(tydash[name](list, ...args), lodash[name](list, ...args));
    const record = Object.fromEntries(keyedOf(list));
    const expected = lodash[name](record, ...args);
    assertEquals(tydash[name](record, ...args), expected);
    assertEquals(tydash[name](new Map(keyedOf(list)), ...args), expected);
  });
}

Deno.test("an object that claims billions of elements is a record", () => {
  const claim = JSON.parse('{"length":4000000000,"3999999999":1}');
  assertEquals(map(claim, (_value, key) => key), ["3999999999", "length"]);
});

property(
  "a record's keys are fixed when the walk starts, whatever is deleted",
  [fc.integer({ min: 1, max: 200 }), fc.nat()],
  (count, pick) => {
    const record = Object.create({ inherited: true });
    for (let i = 0; i < count; i++) record[`key${i}`] = i;
    const before = Object.keys(record);
    const seen = map(record, (_value, key) => {
      delete record[before[pick % count]];
      record.added = true;
      return key;
    });
    assertEquals(seen, before);
  },
);
