import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import {
  add,
  ceil,
  clamp,
  divide,
  floor,
  multiply,
  power,
  random,
  range,
  rangeRight,
  round,
  slope,
  subtract,
} from "../mod.ts";
import { fc, property } from "./property.js";
import { withRandom } from "./support.js";

/** What `draw` gives while `Math.random` returns `share`. */
function drawnAt(share, draw) {
  return withRandom(() => share, draw);
}
const endsOf = (...args) =>
  [0, 1 - 2 ** -53].map((share) => drawnAt(share, () => random(...args)));

Deno.test("arithmetic converts its operands and has a neutral nil", () => {
  assertEquals([add("1", "2"), add(null, 3), add("x", 1)], [3, 3, NaN]);
  assertEquals([subtract(null, 3), subtract("9", true)], [-3, 8]);
  assertEquals([multiply(undefined, 3), multiply(0, 3)], [3, 0]);
  assertEquals([divide(null, 4), divide(3, null), divide(3, 0)], [
    0.25,
    3,
    Infinity,
  ]);
  assertEquals([power(null, 3), power(3, null), power("2", "3")], [0, 3, 8]);
});

Deno.test("arithmetic keeps bigints exact, and apart from numbers", () => {
  assertEquals(add(2n ** 64n, 1n), 18446744073709551617n);
  assertEquals([subtract(null, 3n), multiply(3n, null)], [-3n, 3n]);
  assertEquals([divide(9n, 2n), power(null, 2n)], [4n, 0n]);
  for (const fn of [add, subtract, multiply, divide, power]) {
    assertThrows(() => fn(4n, 2), TypeError, `${fn.name}: both operands`);
    assertThrows(() => fn("4", 2n), TypeError, `${fn.name}: both operands`);
  }
});

Deno.test("arithmetic works as a reducer", () => {
  assertEquals([8, 9, 4].reduce(add), 21);
  assertEquals([8, 2, 4].reduce(divide), 1);
});

Deno.test("power() and rounding go through lists", () => {
  assertEquals(power(new Set([3, 4]), 2), [9, 16]);
  assertEquals(round([[0.44], Float32Array.of(0.25)], 1), [[0.4], [0.3]]);
  assertEquals(floor(new Map([["a", 1.5]])), [1]);
});

Deno.test("rounding works on the digits that a number shows", () => {
  assertEquals([round(8.345, 2), round(-8.345, 2)], [8.35, -8.34]);
  assertEquals([ceil(0.56, 2), floor(0.57, 2)], [0.56, 0.57]);
  assertEquals(ceil(0.7000000000000001, 1), 0.8);
  assertEquals(round(0.8499999999999999, 1), 0.8);
  assertEquals([round(3e-9, 8), ceil(3e-9, 8), ceil(5e-324, -2)], [
    0,
    1e-8,
    100,
  ]);
  assert(Object.is(round(-0.01, 1), -0));
  assert(Object.is(ceil(-3, -1), -0));
});

Deno.test("rounding limits its precision and leaves huge numbers alone", () => {
  assertEquals([round(2.46, 1.7), round(2e-295, Infinity)], [2.5, 0]);
  assertEquals([round(7e250, 99), floor(-Infinity, 3)], [7e250, -Infinity]);
  assertEquals([round(null, 1), round("x", 1)], [0, NaN]);
});

Deno.test("rounding a bigint drops whole digits", () => {
  assertEquals([round(350n, -2), round(-350n, -2), round(7n, 1)], [
    400n,
    -300n,
    7n,
  ]);
  assertEquals([ceil(301n, -2), floor(-301n, -2)], [400n, -400n]);
});

property(
  "rounding agrees with integer arithmetic on the digits",
  [
    fc.integer(),
    fc.integer({ min: 0, max: 18 }),
    fc.integer({ min: 1, max: 4 }),
  ],
  (digits, places, dropped) => {
    const x = Number(`${digits}e-${places}`), kept = places - dropped;
    for (const fn of [round, ceil, floor]) {
      const expected = Math[fn.name](digits / 10 ** dropped);
      assertEquals(fn(x, kept) + 0, Number(`${expected}e${-kept}`));
    }
  },
);

property(
  "rounding a quotient agrees with lodash",
  [
    fc.integer(),
    fc.integer({ min: 1, max: 999 }),
    fc.integer({ min: -3, max: 4 }),
  ],
  (a, b, places) =>
    [round, ceil, floor].every((fn) =>
      fn(a / b, places) === lodash[fn.name](a / b, places)
    ),
);

Deno.test("clamp() reads missing and crossed bounds", () => {
  assertEquals([clamp(9, 4), clamp(-9, 4), clamp(9, 4, null)], [4, -9, 4]);
  assertEquals([clamp(-9, null, 4), clamp(9, 4, NaN), clamp(6, 8, 2)], [
    -9,
    9,
    8,
  ]);
  assertEquals([clamp(null, -1, 1), clamp(NaN, 0, 1), clamp(7n, 0, 9)], [
    0,
    NaN,
    7n,
  ]);
});

Deno.test("slope() is a number, and infinite for a vertical line", () => {
  assertEquals(slope([1n, "1"], [5, null]), -0.25);
  assertEquals(slope([3, 9], [3, 0]), Infinity);
});

Deno.test("random() reaches both ends, however they are given", () => {
  assertEquals([endsOf(), endsOf(4), endsOf(9, 2)], [[0, 1], [0, 4], [2, 9]]);
  assertEquals(endsOf({ start: 2, stop: 9 }), [2, 9]);
  assertEquals([endsOf(2, { stop: 9 }), endsOf(9, { start: 2 })], [[2, 9], [
    2,
    9,
  ]]);
  assertEquals(drawnAt(0, () => [3, 3].map(random)), [0, 0]);
});

Deno.test("random() draws fractions when asked to, or for a fractional end", () => {
  for (const args of [[1, true], [true], [0, 1, true], [{ floating: true }]]) {
    assertEquals(drawnAt(0.25, () => random(...args)), 0.25);
  }
  assertEquals(drawnAt(0.5, () => random(0.5)), 0.25);
  assertEquals(drawnAt(0.5, () => random(-1e308, 1e308)), 0);
  assertThrows(() => random(0, NaN), RangeError, "random: stop must be finite");
});

Deno.test("range() never includes its stop, even nearly", () => {
  assertEquals(range(0, 2.7, 0.3).length, 9);
  assertEquals(rangeRight(0, -1, -0.5), [-0.5, 0]);
  assertEquals([range(), range(NaN, -2), range(2, 4, 0)], [[], [0, -1], [
    2,
    2,
  ]]);
  assertEquals([3, -1].map(range), [[0, 1, 2], [0]]);
});

Deno.test("range() refuses more than it could hold", () => {
  assertThrows(() => range(0, 1, 1e-9), RangeError, "range: length must");
  assertThrows(() => rangeRight(-Infinity), RangeError, "rangeRight: length");
  assertEquals(range(0, Infinity, -1), []);
});

const small = fc.integer({ min: -30, max: 30 });
property(
  "integer ranges agree with lodash",
  [small, small, small],
  (...args) => {
    assertEquals(range(...args), lodash.range(...args));
    assertEquals(rangeRight(...args), lodash.rangeRight(...args));
  },
);

Deno.test("round() follows lists to any depth, and refuses a cycle", () => {
  let deep = [1.4], loop = [1];
  for (let i = 0; i < 100_000; i++) deep = [deep];
  deep = round(deep);
  while (Array.isArray(deep)) [deep] = deep;
  assertEquals(deep, 1);
  loop = [loop];
  loop[0].push(loop);
  assertThrows(() => ceil(loop), RangeError, "ceil: x must not contain itself");
});

Deno.test("bigint arithmetic that has no answer names its function", () => {
  assertThrows(() => divide(1n, 0n), RangeError, "divide:");
  assertThrows(() => power(2n, -1n), RangeError, "power:");
});

property("random() draws the same from two integers by position as by name", [
  fc.integer(),
  fc.integer(),
  fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
], (start, stop, share) => {
  withRandom(
    () => share,
    () => assertEquals(random(start, stop), random({ start, stop })),
  );
});
