/**
 * Arithmetic, rounding, ranges, random numbers and statistics. Arithmetic and
 * rounding keep bigints exact.
 *
 * @module
 */
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf } from "./internal/collections.ts";
import { argumentError, requireAtMost } from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import { MAX_LIST_LENGTH } from "./internal/limits.ts";
import { isIterableObject, toArrayLike } from "./internal/lists.ts";
import { type Recursion, unwind } from "./internal/recursion.ts";
import { type Rounder, roundTo } from "./internal/rounding.ts";
import { hasOwnOrder, isLess } from "./internal/sorting/operators.ts";
import type {
  BigintOrList,
  Calculated,
  Nil,
  Operand,
  Ordered,
  Point,
  RandomOptions,
} from "./types.ts";

export * from "./numbers_extremes.ts";
export * from "./numbers_statistics.ts";
export type {
  Bin,
  Callback,
  Collection,
  Nil,
  RandomOptions,
  ValueOf,
} from "./types.ts";

/**
 * Adds two numbers or two bigints. Nil counts as 0. Unlike lodash's, it
 * converts strings and never joins them.
 *
 * @example
 * ```ts
 * import { add } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(add(6, 4), 10);
 * assertEquals(add("6", "4"), 10);
 * ```
 */
export function add(a: bigint, b: bigint | Nil): bigint;
/** Returns `a + b` for bigints. Nil counts as 0. */
export function add(a: bigint | Nil, b: bigint): bigint;
/** Returns `a + b`. Nil counts as 0, and a string as its number. */
export function add(a: Operand, b: Operand): number;
export function add(a: unknown, b: unknown): number | bigint {
  return toOperand("add", a, b, 0) + toOperand("add", b, a, 0);
}

/**
 * Subtracts `b` from `a`, both numbers or both bigints. Nil counts as 0, on
 * the left too, where lodash ignores it.
 *
 * @example
 * ```ts
 * import { subtract } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(subtract(6, 4), 2);
 * assertEquals(subtract(undefined, 4), -4);
 * ```
 */
export function subtract(a: bigint, b: bigint | Nil): bigint;
/** Returns `a - b` for bigints. Nil counts as 0. */
export function subtract(a: bigint | Nil, b: bigint): bigint;
/** Returns `a - b`. Nil counts as 0, and a string as its number. */
export function subtract(a: Operand, b: Operand): number;
export function subtract(a: unknown, b: unknown): number | bigint {
  return toOperand("subtract", a, b, 0) - toOperand("subtract", b, a, 0);
}

/**
 * Multiplies two numbers or two bigints. Nil counts as 1, whereas lodash reads
 * `null` as 0.
 *
 * @example
 * ```ts
 * import { multiply } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(multiply(6, 4), 24);
 * assertEquals(multiply(6n, null), 6n);
 * ```
 */
export function multiply(a: bigint, b: bigint | Nil): bigint;
/** Returns `a * b` for bigints. Nil counts as 1. */
export function multiply(a: bigint | Nil, b: bigint): bigint;
/** Returns `a * b`. Nil counts as 1, and a string as its number. */
export function multiply(a: Operand, b: Operand): number;
export function multiply(a: unknown, b: unknown): number | bigint {
  return toOperand("multiply", a, b, 1) * toOperand("multiply", b, a, 1);
}

/**
 * Divides `a` by `b`, both numbers or both bigints, as `/` does. Nil counts as
 * 1, whereas lodash reads `null` as 0.
 *
 * @example
 * ```ts
 * import { divide } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(divide(6, 4), 1.5);
 * assertEquals(divide(6n, 4n), 1n);
 * ```
 */
export function divide(a: bigint, b: bigint | Nil): bigint;
/** Returns `a / b` for bigints. Nil counts as 1. */
export function divide(a: bigint | Nil, b: bigint): bigint;
/** Returns `a / b`. Nil counts as 1, and a string as its number. */
export function divide(a: Operand, b: Operand): number;
export function divide(a: unknown, b: unknown): number | bigint {
  if (b === 0n) {
    throw argumentError(RangeError, "divide", "a bigint b must not be 0", b);
  }
  return toOperand("divide", a, b, 1) / toOperand("divide", b, a, 1);
}

/**
 * Raises `x` to the power `n`, or each element if `x` is a list. A nil `x`
 * counts as 0, and a nil `n` as 1.
 *
 * @example
 * ```ts
 * import { power } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(power(2, 10), 1024);
 * assertEquals(power([1n, 2n, 3n], 2n), [1n, 4n, 9n]);
 * ```
 */
export function power<T extends BigintOrList>(
  x: T,
  n: Operand | bigint,
): Calculated<T>;
/** Returns `x ** n`. A nil `x` counts as 0, and a nil `n` as 1. */
export function power(x: Operand, n: Operand): number;
export function power(x: unknown, n: unknown): unknown {
  if (typeof n === "bigint" && n < 0) {
    throw argumentError(
      RangeError,
      "power",
      "a bigint n must not be negative",
      n,
    );
  }
  return elementwise(
    "power",
    x,
    (base) => toOperand("power", base, n, 0) ** toOperand("power", n, base, 1),
  );
}

/**
 * Rounds the digits that `x` shows to `precision` decimal places. Ties go up,
 * as with `Math.round`.
 *
 * @example
 * ```ts
 * import { round } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(1.005, 2), 1.01);
 * assertEquals(round([1250, 1249], -2), [1300, 1200]);
 * ```
 *
 * @param precision 0 by default. A negative one rounds to tens, hundreds…
 */
export function round(x: Operand, precision?: number | Nil): number;
/** Rounds a bigint, or each element of a list. */
export function round<T extends BigintOrList>(
  x: T,
  precision?: number | Nil,
): Calculated<T>;
/** Rounds `x` to an integer. */
export function round(x: Operand): number;
export function round(x: unknown, precision?: unknown): unknown {
  if (isCalledAsCallback(round, arguments)) precision = undefined;
  return roundEach(x, precision, Math.round);
}

/**
 * Rounds the digits that `x` shows up to `precision` decimal places.
 *
 * @example
 * ```ts
 * import { ceil } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ceil(2.301, 2), 2.31);
 * assertEquals(ceil(1.1, 2), 1.1);
 * ```
 *
 * @param precision 0 by default. A negative one rounds to tens, hundreds…
 */
export function ceil(x: Operand, precision?: number | Nil): number;
/** Rounds a bigint up, or each element of a list. */
export function ceil<T extends BigintOrList>(
  x: T,
  precision?: number | Nil,
): Calculated<T>;
/** Rounds `x` up to an integer. */
export function ceil(x: Operand): number;
export function ceil(x: unknown, precision?: unknown): unknown {
  if (isCalledAsCallback(ceil, arguments)) precision = undefined;
  return roundEach(x, precision, Math.ceil);
}

/**
 * Rounds the digits that `x` shows down to `precision` decimal places.
 *
 * @example
 * ```ts
 * import { floor } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(floor(2.309, 2), 2.3);
 * assertEquals(floor(4.35, 2), 4.35);
 * ```
 *
 * @param precision 0 by default. A negative one rounds to tens, hundreds…
 */
export function floor(x: Operand, precision?: number | Nil): number;
/** Rounds a bigint down, or each element of a list. */
export function floor<T extends BigintOrList>(
  x: T,
  precision?: number | Nil,
): Calculated<T>;
/** Rounds `x` down to an integer. */
export function floor(x: Operand): number;
export function floor(x: unknown, precision?: unknown): unknown {
  if (isCalledAsCallback(floor, arguments)) precision = undefined;
  return roundEach(x, precision, Math.floor);
}

/**
 * Keeps `x` within two bounds. A single bound is the **upper** one. Unlike in
 * lodash, a bound that is nil or `NaN` is no bound. If they cross, `lower` wins.
 *
 * @example
 * ```ts
 * import { clamp } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clamp(-3, 0, 100), 0);
 * assertEquals(clamp(120, 100), 100);
 * ```
 */
export function clamp(x: Operand, lower: Operand, upper?: Operand): number;
/** Keeps a bigint within two bounds, or below one. */
export function clamp(
  x: bigint,
  lower: bigint | Nil,
  upper?: bigint | Nil,
): bigint;
/** Keeps a Decimal, another value object or a Temporal value within bounds, and returns one of its arguments. */
export function clamp<T extends Ordered>(
  x: T,
  lower: T | Nil,
  upper?: T | Nil,
): T;
/** Keeps `x` within bounds where numbers and value objects mix, and returns one of its arguments. */
export function clamp<T extends Ordered>(
  x: T | number,
  lower: T | number | Nil,
  upper?: T | number | Nil,
): T | number;
/** Keeps `x` within bounds where numbers and bigints mix. */
export function clamp(
  x: Operand | bigint,
  lower: Operand | bigint,
  upper?: Operand | bigint,
): number | bigint;
export function clamp(
  x: unknown,
  lower: unknown,
  upper?: unknown,
): unknown {
  if (hasOwnOrder(x) || hasOwnOrder(lower) || hasOwnOrder(upper)) {
    return upper == null
      ? nearestWithin(x ?? 0, undefined, lower)
      : nearestWithin(x ?? 0, lower, upper);
  }
  const value = toNumeric(x ?? 0);
  const least = upper == null ? NaN : toNumeric(lower ?? NaN);
  const greatest = toNumeric(upper ?? lower ?? NaN);
  const capped = value > greatest ? greatest : value;
  return capped < least ? least : capped;
}

/** `clamp` for values that must not be converted. */
function nearestWithin(x: unknown, lower: unknown, upper: unknown): unknown {
  const capped = upper != null && isLess(upper, x) ? upper : x;
  return lower != null && isLess(capped, lower) ? lower : capped;
}

/**
 * Returns the slope of the line through two points, or `Infinity` if they have
 * the same `x`.
 *
 * @example
 * ```ts
 * import { slope } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(slope([0, 1], [2, 7]), 3);
 * ```
 */
export function slope(point1: Point, point2: Point): number {
  const from = toArrayLike(point1);
  const to = toArrayLike(point2);
  const at = (point: ArrayLike<unknown>, axis: number) =>
    Number(point[axis] ?? 0);
  return at(to, 0) === at(from, 0)
    ? Infinity
    : (at(to, 1) - at(from, 1)) / (at(to, 0) - at(from, 0));
}

/**
 * Draws a number from `start` to `stop`, both included. It is an integer unless
 * `floating` is set or an end is fractional. It uses `Math.random`, so it is
 * not for secrets.
 *
 * @example
 * ```ts
 * import { random } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const roll = random({ start: 1, stop: 6 });
 * assert([1, 2, 3, 4, 5, 6].includes(roll));
 * assert(random(10, 20, true) >= 10);
 * ```
 *
 * @throws {RangeError} If an end is not finite.
 */
export function random(options?: RandomOptions | boolean | Nil): number;
/** Draws a number from `start` to `stop`, both included, in either order. */
export function random(
  start: number | Nil,
  stop: number | Nil,
  floating?: RandomOptions | boolean | Nil,
): number;
/** Draws a number from 0 to `stop`, which is a fraction if `floating` is set. */
export function random(stop: number, floating: RandomOptions | boolean): number;
/** Draws a number from 0 to `stop`, both included. */
export function random(stop: number): number;
export function random(
  start?: unknown,
  stop?: unknown,
  floating?: unknown,
): number {
  if (isCalledAsCallback(random, arguments)) return random(start as number);
  // Two integers, the usual call, need no sorting out.
  if (
    floating === undefined && Number.isSafeInteger(start) &&
    Number.isSafeInteger(stop)
  ) {
    return draw(start as number, stop as number, false);
  }
  const args = [start, stop, floating];
  const options = args.find(isObjectLike) ?? {};
  const ends = [start, stop].filter((arg) =>
    arg != null && arg !== options && typeof arg !== "boolean"
  );
  const to = toEnd("stop", options.stop ?? ends.pop() ?? 1);
  const from = toEnd("start", options.start ?? ends.pop() ?? 0);
  const isFloating = Boolean(options.floating) || args.includes(true) ||
    !Number.isInteger(from) || !Number.isInteger(to);
  return draw(from, to, isFloating);
}

function draw(from: number, to: number, isFloating: boolean): number {
  // `Math.min` and `Math.max` would make a draw take half as long again.
  const low = from < to ? from : to;
  const high = from < to ? to : from;
  const count = high - low + 1;
  const share = Math.random();
  // Weighing the two ends cannot overflow, even when their distance does.
  const drawn = isFloating || count === Infinity
    ? low * (1 - share) + high * share
    : low + Math.floor(share * count);
  return drawn < low ? low : drawn > high ? high : drawn;
}

/**
 * Lists the numbers from `start` up or down to `stop`, which is never included.
 *
 * @example
 * ```ts
 * import { range } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(range(3), [0, 1, 2]);
 * assertEquals(range(10, 0, -4), [10, 6, 2]);
 * assertEquals(range(1, 1.3, 0.1), [1, 1.1, 1.2]);
 * ```
 *
 * @param step 1 by default, or -1 if `stop` is below `start`.
 * @throws {RangeError} For more than 2²⁵ elements.
 */
export function range(
  start: number | Nil,
  stop: number | Nil,
  step?: number | Nil,
): number[];
/** Lists the integers from 0 up or down to `stop`, which is not included. */
export function range(stop?: number | Nil): number[];
export function range(
  start?: unknown,
  stop?: unknown,
  step?: unknown,
): number[] {
  if (isCalledAsCallback(range, arguments)) return range(start as number);
  return listRange("range", start, stop, step, false);
}

/**
 * Lists the numbers from `start` to `stop`, which is never included, last first.
 *
 * @example
 * ```ts
 * import { rangeRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rangeRight(0, 10, 4), [8, 4, 0]);
 * ```
 */
export function rangeRight(
  start: number | Nil,
  stop: number | Nil,
  step?: number | Nil,
): number[];
/** Lists the integers from 0 to `stop`, which is not included, last first. */
export function rangeRight(stop?: number | Nil): number[];
export function rangeRight(
  start?: unknown,
  stop?: unknown,
  step?: unknown,
): number[] {
  if (isCalledAsCallback(rangeRight, arguments)) {
    return rangeRight(start as number);
  }
  return listRange("rangeRight", start, stop, step, true);
}

function toNumeric(value: unknown): number | bigint {
  // `Number` costs a call even on a number.
  return typeof value === "number" || typeof value === "bigint"
    ? value
    : Number(value);
}

/**
 * Reads `value` as an operand of the same kind as `other`, with `neutral` for
 * nil. Two bigints pass for numbers, since the operators take either pair.
 */
function toOperand(
  name: string,
  value: unknown,
  other: unknown,
  neutral: number,
): number {
  if (typeof other !== "bigint") return toNumeric(value ?? neutral) as number;
  const operand: unknown = value ?? BigInt(neutral);
  if (typeof operand === "bigint") return operand as unknown as number;
  throw argumentError(TypeError, name, "both operands must be bigints", value);
}

/** Applies `fn` to `x`, or to each element at any depth if `x` is a list. */
function elementwise(
  name: string,
  x: unknown,
  fn: (x: unknown) => unknown,
): unknown {
  return isIterableObject(x)
    ? unwind(mapNested(name, x, fn, new Set()))
    : fn(x);
}

function* mapNested(
  name: string,
  list: unknown,
  fn: (x: unknown) => unknown,
  above: Set<unknown>,
): Recursion<unknown> {
  if (above.has(list)) {
    throw argumentError(RangeError, name, "x must not contain itself", list);
  }
  above.add(list);
  const results = Array.from(valuesOf(list));
  for (let i = 0; i < results.length; i++) {
    results[i] = isIterableObject(results[i])
      ? yield mapNested(name, results[i], fn, above)
      : fn(results[i]);
  }
  above.delete(list);
  return results;
}

function roundEach(x: unknown, precision: unknown, rounder: Rounder): unknown {
  return isIterableObject(x)
    ? elementwise(rounder.name, x, (n) => roundEach(n, precision, rounder))
    : roundTo(toNumeric(x ?? 0), precision, rounder);
}

function toEnd(argument: string, value: unknown): number {
  if (Number.isFinite(Number(value))) return Number(value);
  throw argumentError(
    RangeError,
    "random",
    `${argument} must be finite`,
    value,
  );
}

function listRange(
  name: string,
  start: unknown,
  stop: unknown,
  step: unknown,
  isReversed: boolean,
): number[] {
  const from = stop == null ? 0 : Number(start) || 0;
  const to = Number(stop ?? start) || 0;
  const by = Number(step ?? (to < from ? -1 : 1)) || 0;
  const length = countSteps(from, to, by || 1);
  requireAtMost(name, "length", length, MAX_LIST_LENGTH);
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) {
    numbers[i] = from + (isReversed ? length - 1 - i : i) * by;
  }
  return numbers;
}

function countSteps(from: number, to: number, by: number): number {
  const count = Math.max(Math.ceil((to - from) / by), 0) || 0;
  if (count < 2 || !(from % 1 || to % 1 || by % 1)) return count;
  // A last element that only rounding errors keep from `to` stands for `to`.
  const gap = (to - (from + (count - 1) * by)) * Math.sign(by);
  const error = 4 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(to));
  return gap <= error ? count - 1 : count;
}
