import { assert, assertEquals, assertThrows } from "@std/assert";
import { max, maxBy, min, minBy } from "../mod.ts";
import { fc, property } from "./property.js";

Deno.test("extremes skip what is missing, and fall back on a default", () => {
  assertEquals([max([null, -4, NaN, -6], 9), min([undefined, NaN], 9)], [
    -4,
    9,
  ]);
  assertEquals([max(["b", "c", "a"]), min([5, 2n, 3])], ["c", 2n]);
  assertEquals([maxBy({ a: {} }, "n", 9), minBy([null, 1], (x) => x ?? 0)], [
    9,
    null,
  ]);
  const early = new Date(0);
  assert(min([new Date(NaN), early, new Date(0)]) === early);
});

property(
  "extremes of numbers are those of the same numbers boxed",
  [fc.array(fc.double())],
  (xs) =>
    Object.is(max(xs), maxBy(xs, (x) => Object(x))) &&
    Object.is(min(xs), minBy(xs, (x) => Object(x))),
);

Deno.test("extremes refuse text beside a number or a date, and show both", () => {
  for (const fn of [max, min, maxBy, minBy]) {
    const error = assertThrows(() => fn([12, {}, null, "N/A"]), TypeError);
    assertEquals(
      error.message,
      `${fn.name}: a number or date such as 12 must not be compared with text, got "N/A"`,
    );
    assertThrows(() => fn({ a: "", b: 0n }), TypeError, 'got ""');
    assertThrows(() => fn(["soon", new Date(0)]), TypeError, "1970-01-01");
    assertEquals(fn(["a", NaN, new Date(NaN)]), "a");
  }
});

Deno.test("max() and min() refuse a callback, and name what takes one", () => {
  assertThrows(() => max([{ n: 1 }], (row) => row.n), TypeError, "maxBy");
  assertThrows(() => min([], (row) => row.n), TypeError, "minBy");
  assertEquals(maxBy([], "n", Math.abs), Math.abs);
});
