import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  chunk,
  compact,
  concat,
  drop,
  dropRight,
  dropRightWhile,
  dropWhile,
  findIndex,
  findLastIndex,
  flatten,
  flattenDepth,
  hasAtLeast,
  head,
  indexOf,
  initial,
  intercalate,
  last,
  lastIndexOf,
  mapcat,
  nth,
  range,
  reverse,
  slice,
  splitAt,
  tail,
  take,
  takeRight,
  takeRightWhile,
  takeWhile,
  times,
} from "../mod.ts";
import { element, listOf, position } from "./arbitraries.js";
import { assertElements, readsEveryList } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, endless } from "./support.js";

const days = Object.freeze(["mon", "tue", "wed", "thu"]);
const jobs = [{ done: true }, { done: false }, { done: true }];

Deno.test("a string is its code points, and a Map its entries", () => {
  assertEquals(take("🌍ab", 2), ["🌍", "a"]);
  assertEquals([head("🌍a"), last("a🌍"), nth("🌍a", 1)], ["🌍", "🌍", "a"]);
  assertEquals(tail(new Map([[1, "x"], [2, "y"]])), [[2, "y"]]);
});

Deno.test("a typed array gives a plain array", () => {
  const samples = Float64Array.from(range(40));
  assertElements(drop(samples, 2), range(2, 40));
  assertElements(chunk(samples, 30)[0], range(30));
  assertElements(reverse(samples), range(39, -1));
});

Deno.test("what is no list is empty", () => {
  const others = [12, true, { a: 1 }, (_a, _b) => {}, { length: 2, 0: "a" }];
  for (const other of [...others, { length: -1 }, { length: 0.5 }]) {
    assertEquals([take(other, 9), drop(other, 0), reverse(other)], [
      [],
      [],
      [],
    ]);
    assertEquals([head(other), indexOf(other, undefined)], [undefined, -1]);
  }
});

Deno.test("a result that holds every element is still a new array", () => {
  for (const list of [[1, 2], range(40)]) {
    const copies = [
      take(list, 99),
      drop(list, 0),
      slice(list, 0, 99),
      chunk(list, 99)[0],
      concat(list),
      flattenDepth(list, 0),
    ];
    for (const copy of copies) assert(copy !== list);
  }
});

Deno.test("head(), last(), initial() and tail() split off an end", () => {
  assertEquals([head(days), last(days)], ["mon", "thu"]);
  assertEquals([head([]), last([])], [undefined, undefined]);
  assertEquals(initial(days), ["mon", "tue", "wed"]);
  assertEquals(tail(days), ["tue", "wed", "thu"]);
  assertEquals([initial([]), tail([])], [[], []]);
});

Deno.test("nth() counts from either end, and not past it", () => {
  assertEquals([nth(days), nth(days, 2.9), nth(days, -4)], [
    "mon",
    "wed",
    "mon",
  ]);
  for (const index of [4, -5, Infinity, -Infinity]) {
    assertEquals(nth(days, index), undefined);
  }
  assertEquals(nth({ length: 1, 0: "in", 1: "out" }, 1), undefined);
});

Deno.test("a count is cut toward zero, and nil selects 1", () => {
  const counts = [undefined, null, 2.9, NaN, -2, Infinity];
  const lengths = (fn) => counts.map((n) => fn(days, n).length);
  assertEquals(lengths(take), [1, 1, 2, 0, 0, 4]);
  assertEquals(lengths(takeRight), [1, 1, 2, 0, 0, 4]);
  assertEquals(lengths(drop), [3, 3, 2, 4, 4, 0]);
  assertEquals(lengths(dropRight), [3, 3, 2, 4, 4, 0]);
  assertEquals(lengths(chunk), [4, 4, 2, 0, 0, 1]);
});

Deno.test("the While functions take shorthands and default to identity", () => {
  assertEquals(takeWhile(jobs, "done"), [jobs[0]]);
  assertEquals(dropWhile(jobs, { done: true }), [jobs[1], jobs[2]]);
  assertEquals(takeRightWhile(jobs, ["done", true]), [jobs[2]]);
  assertEquals(dropRightWhile(jobs, ["done"]), [jobs[0], jobs[1]]);
  assertEquals([takeWhile([3, 0, 4]), takeRightWhile([3, 0, 4])], [[3], [4]]);
  assertEquals([dropWhile([3, 4]), dropRightWhile([3, 4])], [[], []]);
});

Deno.test("a predicate gets the index and the list as it was passed", () => {
  const list = new Set("xy");
  const calls = [["x", 0, list], ["y", 1, list]];
  const seen = (fn, answer) => callsTo((visit) => fn(list, visit), answer);
  assertEquals(seen(takeWhile, true), calls);
  assertEquals(seen(dropWhile, true), calls);
  assertEquals(seen(findIndex, false), calls);
  assertEquals(seen(mapcat, []), calls);
  assertEquals(seen(takeRightWhile, true), calls.toReversed());
  assertEquals(seen(dropRightWhile, true), calls.toReversed());
  assertEquals(seen(findLastIndex, false), calls.toReversed());
});

Deno.test("an iterator is read no further than needed, and then closed", () => {
  const rows = [
    [head, 1, 1],
    [(list) => take(list, 3), [1, 2, 3], 3],
    [(list) => takeWhile(list, (n) => n < 3), [1, 2], 3],
    [(list) => findIndex(list, (n) => n % 2 === 0, 2), 3, 4],
    [(list) => indexOf(list, 5), 4, 5],
    [(list) => nth(list, 2), 3, 3],
    [(list) => slice(list, 1), [2], 2],
    [(list) => slice(list, 2, 4), [3, 4], 4],
  ];
  for (const [run, result, read] of rows) {
    const source = endless();
    assertEquals([run(source), source.read, source.closed], [
      result,
      read,
      true,
    ]);
  }
  const untouched = endless();
  assertEquals([take(untouched, 0), untouched.read], [[], 0]);
});

Deno.test("slice() with no end holds one element at most", () => {
  assertEquals([slice(days), slice(days, 2), slice(days, 2, null)], [["mon"], [
    "wed",
  ], ["wed"]]);
  assertEquals([slice(days, -1), slice(days, -4)], [["thu"], ["mon"]]);
  assertEquals([slice(days, 4), slice(days, -5)], [[], []]);
  assertEquals(slice(days, 2, Infinity), ["wed", "thu"]);
});

Deno.test("splitAt() cuts before an index", () => {
  assertEquals(splitAt(days, -1), [["mon", "tue", "wed"], ["thu"]]);
  assertEquals(splitAt(days), [[], days]);
  assertEquals(splitAt(days, 9), [days, []]);
});

Deno.test("compact() drops just what is falsy", () => {
  assertEquals(compact([0n, [], NaN, {}, "", "0", -0, null, false]), [
    [],
    {},
    "0",
  ]);
});

Deno.test("indexOf() and lastIndexOf() find NaN, holes and code points", () => {
  const list = [NaN, 0, , NaN, 0];
  const both = (...args) => [indexOf(...args), lastIndexOf(...args)];
  assertEquals(both(list, NaN), [0, 3]);
  assertEquals(both(list, -0), [1, 4]);
  assertEquals(both(list, undefined), [2, 2]);
  assertEquals(both(list, null), [-1, -1]);
  assertEquals(both(list, NaN, -99), [0, 0]);
  assertEquals(both("🌍a🌍a", "a"), [1, 3]);
  assertEquals(both("abc", "ab"), [-1, -1]);
});

Deno.test("findIndex() and findLastIndex() start at fromIndex", () => {
  assertEquals([findIndex(jobs, "done"), findIndex(jobs, "done", 1)], [0, 2]);
  assertEquals(findLastIndex(jobs, "done", null), 2);
  assertEquals(findLastIndex(jobs, "done", -2), 0);
  assertEquals([findIndex(jobs, "late"), findLastIndex(jobs, "late")], [
    -1,
    -1,
  ]);
});

Deno.test("hasAtLeast() counts the elements of any list", () => {
  assertEquals([0, 3, 4].map((n) => hasAtLeast(days.slice(0, 3), n)), [
    true,
    true,
    false,
  ]);
  assertEquals(
    [hasAtLeast("👋", 2), hasAtLeast(null, 1), hasAtLeast(null, 0)],
    [false, false, true],
  );
});

Deno.test("hasAtLeast() reads no more of an iterator than it must", () => {
  const source = endless();
  assert(hasAtLeast(source, 3));
  assertEquals([source.read, source.closed], [3, true]);
});

Deno.test("times() passes the index alone", () => {
  assertEquals(callsTo((fn) => times(2.9, fn)), [[0], [1]]);
  assertEquals([times(3), times(-1), times(NaN)], [[0, 1, 2], [], []]);
});

Deno.test("times() refuses a huge count before any call", () => {
  for (const n of [2 ** 25 + 1, Infinity]) {
    const run = (fn) =>
      assertThrows(() => times(n, fn), RangeError, "times: n");
    assertEquals(callsTo(run), []);
  }
});

Deno.test("a million elements and 20,000 arguments are no trouble", () => {
  const million = range(1_000_000);
  assertEquals(flatten([million, [0]]).length, 1_000_001);
  assertEquals(concat(million, million).length, 2_000_000);
  assertEquals(intercalate([million, million], 0).length, 2_000_001);
  assertEquals(mapcat([0], () => million).length, 1_000_000);
  assertEquals(chunk(million, 1e12).length, 1);
  assertEquals(concat(...range(20_000)).length, 20_000);
});

const isSmall = (value, index) => !(value > 20) && index !== 30;
const isLarge = (value, index) => !isSmall(value, index);
const predicate = fc.constantFrom(isSmall, isLarge, undefined);
const size = fc.integer({ min: 1, max: 30 });
const argumentsOf = {
  head: [],
  last: [],
  initial: [],
  tail: [],
  compact: [],
  reverse: [],
  flatten: [],
  flattenDeep: [],
  nth: [position],
  take: [position],
  takeRight: [position],
  drop: [position],
  dropRight: [position],
  splitAt: [position],
  chunk: [position],
  flattenDepth: [position],
  slice: [position, position],
  takeWhile: [predicate],
  dropWhile: [predicate],
  takeRightWhile: [predicate],
  dropRightWhile: [predicate],
  mapcat: [predicate],
  windowed: [size, size, fc.boolean()],
  indexOf: [element, position],
  lastIndexOf: [element, position],
  findIndex: [predicate, position],
  findLastIndex: [predicate, position],
  concat: [element],
  intersperse: [element],
  intercalate: [element],
};
const unlikeLodash = [
  "reverse",
  "splitAt",
  "slice",
  "mapcat",
  "windowed",
  "concat",
  "intersperse",
  "intercalate",
];

for (const [name, arbitraries] of Object.entries(argumentsOf)) {
  readsEveryList(name, arbitraries, tydash[name]);
  if (unlikeLodash.includes(name)) continue;
  property(
    `${name}() agrees with lodash`,
    [listOf(element), ...arbitraries],
    (list, ...args) => {
      // To lodash `null` is 0, and a negative fraction still counts from the end.
      fc.pre(!args.some((arg) => arg === null || arg === -0.5));
      // With no `fromIndex`, lodash finds `undefined` just past the end.
      fc.pre(name !== "lastIndexOf" || args.some((arg) => arg !== undefined));
      assertEquals(tydash[name](list, ...args), lodash[name](list, ...args));
    },
  );
}

property("slice() with an end is the built-in", [
  listOf(element),
  position,
  position,
], (list, start, end) => {
  end ??= Infinity;
  assertElements(slice(list, start, end), list.slice(start, end));
});

property(
  "splitAt() gives two slices",
  [listOf(element), position],
  (list, index) => {
    assertEquals(splitAt(list, index), [
      list.slice(0, index ?? 0),
      list.slice(index),
    ]);
  },
);

Deno.test("the end of a string that is too long to spread is read in place", () => {
  const text = "a".repeat(2 ** 28 - 2) + "yz";
  assertEquals([last(text), nth(text, -2)], ["z", "y"]);
  assertEquals(nth(text, -Infinity), undefined);
  assertEquals(takeRight(text, 2), ["y", "z"]);
  assertEquals(slice(text, -3, -1), ["a", "y"]);
  assert(tydash.includes(text, "z", 5));
  assert(!tydash.includes(text, "y", -1));
  assertEquals(Object.values(tydash.pick({ text }, "text[-1]").text), ["z"]);
});

const nearIndex = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.constantFrom(Infinity, -Infinity, undefined),
);

property("counting from a string's end gives what its code points give", [
  fc.array(fc.constantFrom("a", "b", "😀", "\ud83d", "\ude00"), {
    maxLength: 8,
  }),
  nearIndex,
  nearIndex,
], (parts, from, to) => {
  const text = parts.join("");
  const points = [...text];
  for (const read of [last, nth, takeRight, slice]) {
    assertEquals(read(text, from, to ?? null), read(points, from, to ?? null));
  }
  assertEquals(
    tydash.includes(text, "a", from),
    points.includes("a", from),
  );
});
