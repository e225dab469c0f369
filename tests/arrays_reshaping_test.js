import { assert, assertEquals, assertThrows } from "@std/assert";
import Decimal from "decimal.js";
import {
  chunk,
  chunkBy,
  concat,
  flatten,
  flattenDeep,
  flattenDepth,
  intercalate,
  intersperse,
  mapcat,
  move,
  range,
  reverse,
  swap,
  upsert,
  windowed,
} from "../mod.ts";
import { element, listOf, position, treeOf } from "./arbitraries.js";
import { arrayLike, assertElements, readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const days = Object.freeze(["mon", "tue", "wed"]);

Deno.test("chunkBy() compares results by SameValueZero", () => {
  assertEquals(chunkBy([undefined, NaN, NaN, 0, -0, {}, {}]), [
    [undefined],
    [NaN, NaN],
    [0, -0],
    [{}],
    [{}],
  ]);
});

Deno.test("chunkBy() passes its callback the element alone", () => {
  assertEquals(callsTo((callback) => chunkBy(new Set("ab"), callback)), [
    ["a"],
    ["b"],
  ]);
});

property("chunkBy() keeps the elements, and cuts only where the key changes", [
  fc.array(fc.nat(9)),
], (list) => {
  const chunks = chunkBy(list, (n) => n % 3);
  assertEquals(chunks.flat(), list);
  chunks.forEach((chunk, i) => {
    assert(chunk.every((n) => n % 3 === chunk[0] % 3));
    assert(i === 0 || chunks[i - 1][0] % 3 !== chunk[0] % 3);
  });
});

Deno.test("move() clamps its target, and ignores a source that is out of range", () => {
  assertEquals(move(days, 0, 99), ["tue", "wed", "mon"]);
  assertEquals(move(days, -1, -99), ["wed", "mon", "tue"]);
  assertEquals([move(days, 3, 0), move(days, -4, 1)], [days, days]);
  assert(move(days, 3, 0) !== days);
});

Deno.test("swap() ignores an index that is out of range", () => {
  assertEquals([swap(days, 0, 3), swap(days, -4, 1)], [days, days]);
});

const listAndIndexes = fc.uniqueArray(fc.nat(), { minLength: 1 }).chain(
  (list) => {
    const index = fc.integer({ min: -list.length, max: list.length - 1 });
    return fc.tuple(fc.constant(list), index, index);
  },
);

property(
  "move() puts the element at its target, and keeps the order of the rest",
  [listAndIndexes],
  ([list, from, to]) => {
    const moved = move(list, from, to);
    const isOther = (n) => n !== list.at(from);
    assertEquals(moved.at(to), list.at(from));
    assertEquals(moved.filter(isOther), list.filter(isOther));
  },
);

property(
  "swap() changes two places and no other",
  [listAndIndexes],
  ([list, a, b]) => {
    assertEquals(
      swap(list, a, b),
      list.with(a, list.at(b)).with(b, list.at(a)),
    );
  },
);

Deno.test("windowed() keeps short windows only when asked", () => {
  const texts = (...args) =>
    windowed("abcde", ...args).map((part) => part.join(""));
  assertEquals(texts(3), ["abc", "bcd", "cde"]);
  assertEquals(texts(2, 3), ["ab", "de"]);
  assertEquals(texts(6), []);
  assertEquals(texts(4, null, true), ["abcd", "bcde", "cde", "de", "e"]);
  assertEquals(texts(2, { step: 2, partialWindows: true }), ["ab", "cd", "e"]);
  assertEquals(texts(2, 2, { partialWindows: true }), ["ab", "cd", "e"]);
});

Deno.test("windowed() does not coerce its size or step", () => {
  for (const bad of [0, -1, 1.5, NaN, Infinity, "2"]) {
    assertThrows(() => windowed([], bad), RangeError, "windowed: size");
    assertThrows(() => windowed([], 1, bad), RangeError, "windowed: step");
  }
  assertThrows(() => windowed(days), RangeError, "windowed: size");
});

property(
  "windows that do not overlap are chunks",
  [listOf(element), fc.integer({ min: 1, max: 30 })],
  (list, width) => {
    assertEquals(windowed(list, width, width, true), chunk(list, width));
  },
);

Deno.test("concat() spreads list objects one level, and skips nil", () => {
  assertEquals(
    concat(
      "ab",
      new Set([1]),
      null,
      [[2], null],
      Int8Array.of(3),
      undefined,
      arrayLike([4]),
      { a: 5 },
      0,
    ),
    ["ab", 1, [2], null, 3, 4, { a: 5 }, 0],
  );
  assertEquals(concat(), []);
});

Deno.test("flattening enters real arrays only", () => {
  const closed = ["ab", new Set([1]), Int8Array.of(1), arrayLike([1])];
  assertEquals(flattenDeep(new Set([[[closed]]])), closed);
  assertEquals(flatten([1, [2, [3]], []]), [1, 2, [3]]);
  assertEquals(flattenDepth([[[[1]]]], 2), [[1]]);
  assertEquals(flattenDepth([[[1]]], null), [[1]]);
  assertEquals(flattenDepth([[1]], -1), [[1]]);
  assertElements(flatten([[, 1]]), [undefined, 1]);
});

Deno.test("flattening reaches any depth, in order", () => {
  const deep = nested(100_000, (inner) => [inner], "core");
  assertEquals(flattenDeep(["before", deep, "after"]), [
    "before",
    "core",
    "after",
  ]);
  assertEquals(flattenDepth(deep, 99_997), [[["core"]]]);
  const onion = nested(300, (inner) => ["(", inner, ")"], []);
  assertEquals(flattenDeep(onion).join(""), "(".repeat(300) + ")".repeat(300));
});

Deno.test("flattening refuses a cycle, but not a repeat", () => {
  const loop = [1];
  loop.push([loop]);
  assertThrows(() => flattenDeep(loop), RangeError, "flattenDeep: ");
  assertThrows(
    () => flattenDepth(loop, Infinity),
    RangeError,
    "flattenDepth: ",
  );
  assertEquals(flattenDepth(loop, 400).length, 202);
  const twice = [7];
  assertEquals(flattenDeep(nested(300, (inner) => [inner], [twice, twice])), [
    7,
    7,
  ]);
});

Deno.test("flattenDeep() does not go round a long cycle over and over", () => {
  const counter = readCounter();
  const loop = range(200_000);
  counter.watch(loop, loop.length, loop);
  assertThrows(() => flattenDeep(loop), RangeError, "flattenDeep: ");
  assert(counter.reads <= 16, `${counter.reads} rounds`);
});

property("flattenDepth() is the built-in flat", [
  listOf(treeOf(element), 10),
  position,
], (list, depth) => {
  assertElements(flattenDepth(list, depth), list.flat(depth ?? 1));
});

Deno.test("mapcat() flattens its results one level", () => {
  assertEquals(mapcat([5, 6], (n, i) => i ? [[n], i] : n), [5, [6], 1]);
  assertEquals(mapcat([{ tags: ["a"] }, { tags: ["b"] }], "tags"), ["a", "b"]);
});

Deno.test("intersperse() keeps a separator whole, and intercalate() spreads it", () => {
  assertEquals(intersperse([[1], [2]], [0]), [[1], [0], [2]]);
  assertEquals(intercalate([[1], [2, [3]]], [8, 9]), [1, 8, 9, 2, [3]]);
  assertEquals([intersperse([1], 0), intercalate([], 0)], [[1], []]);
});

Deno.test("reverse() copies, and gives a string for a string", () => {
  assertEquals(reverse(days), ["wed", "tue", "mon"]);
  assertEquals([reverse("a🌍b"), reverse("")], ["b🌍a", ""]);
});

Deno.test("windowed() refuses more than 2²⁵ values in all", () => {
  const list = range(12_000);
  assertThrows(
    () => windowed(list, 6000),
    RangeError,
    "windowed: values in all",
  );
  assertThrows(() => windowed(list, 1e9, 1, true), RangeError, "got 72006000");
  assertEquals([windowed(list, 1e9), windowed(list, 1e9, 1e9, true)], [[], [
    list,
  ]]);
});

Deno.test("upsert() matches keys as a join does", () => {
  const prices = [{ at: null }, { at: new Decimal("1.50") }, {
    at: new Date(5),
  }];
  const placeOf = (item) => upsert(prices, item, "at").indexOf(item);
  assertEquals(placeOf({ at: new Decimal(1.5) }), 1);
  assertEquals(placeOf({ at: new Date(5) }), 2);
  assertEquals(placeOf({ at: 1.5 }), 3);
  assertEquals(placeOf({ at: null }), 3);
});

Deno.test("upsert() refuses no keys, and a record in place of a list", () => {
  assertThrows(() => upsert([], {}, []), TypeError, "upsert: keys must");
  assertThrows(
    () => upsert({ 7: { id: 7 } }, {}, "id"),
    TypeError,
    "upsert: list must",
  );
});

const keyed = fc.record({ shop: fc.nat(2), id: fc.nat(3), count: fc.nat() });

property(
  "upsert() replaces the first row with the same keys, or else appends",
  [fc.array(keyed), keyed],
  (rows, item) => {
    const at = rows.findIndex(({ shop, id }) =>
      shop === item.shop && id === item.id
    );
    assertElements(
      upsert(Object.freeze(rows), item, ["shop", "id"]),
      at < 0 ? [...rows, item] : rows.with(at, item),
    );
  },
);
