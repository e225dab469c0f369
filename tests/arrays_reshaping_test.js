import { assert, assertEquals } from "@std/assert";
import { chunkBy, hasAtLeast, move, swap } from "../mod.ts";
import { fc, property } from "./property.js";
import { callsTo, endless } from "./support.js";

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

Deno.test("hasAtLeast() counts the elements of any list", () => {
  assertEquals([0, 3, 4].map((n) => hasAtLeast(days, n)), [true, true, false]);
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
