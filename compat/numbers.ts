// Arithmetic, rounding and ranges, with lodash's coercions.
import { requireAtMost } from "../internal/errors.ts";
import { MAX_LIST_LENGTH } from "../internal/limits.ts";
import { toFinite, toInteger, toNumber } from "./objects_conversions.ts";
import { isSymbol } from "./predicates.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import { coerceString } from "./rules/text.ts";
import type { Numeric } from "./types.ts";

/** A missing operand leaves the other. With a string, both are read as text. */
function calculate(
  a: unknown,
  b: unknown,
  neutral: number,
  operate: (a: number, b: number) => number,
): number {
  if (a === undefined) return (b === undefined ? neutral : b) as number;
  if (b === undefined) return a as number;
  const convert = typeof a === "string" || typeof b === "string"
    ? coerceString
    : toOperand;
  return operate(convert(a) as number, convert(b) as number);
}

function toOperand(value: unknown): number {
  return isSymbol(value) ? NaN : Number(value);
}

/** Moves the decimal point in the digits that `x` shows, which multiplying may change. */
function shiftPoint(x: number, places: number): number {
  const [digits, exponent = 0] = coerceString(x).split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function roundWith(
  value: unknown,
  precision: unknown,
  rounder: (x: number) => number,
): number {
  const x = toNumber(value);
  const places = Math.min(toInteger(precision), 292);
  return places && Number.isFinite(x)
    ? shiftPoint(rounder(shiftPoint(x, places)), -places)
    : rounder(x);
}

function createRange(
  name: string,
  start: unknown,
  end: unknown,
  step: unknown,
): number[] {
  if (isCallbackCall(start, end, step)) {
    return createRange(name, start, undefined, undefined);
  }
  let next = end === undefined ? 0 : toFinite(start);
  const stop = toFinite(end === undefined ? start : end);
  const direction = next < stop ? 1 : -1;
  const stride = step === undefined ? direction : toFinite(step);
  const length = Math.max(Math.ceil((stop - next) / (stride || 1)), 0);
  requireAtMost(name, "length", length, MAX_LIST_LENGTH);
  const numbers = new Array<number>(length);
  for (let i = 0; i < length; i++) {
    numbers[i] = next;
    next += stride;
  }
  return numbers;
}

/** A bound of `clamp`. One that is no number is 0. */
function toBound(given: unknown, fallback: number): number {
  if (given === undefined) return fallback;
  const bound = toNumber(given);
  return Number.isNaN(bound) ? 0 : bound;
}

/**
 * Adds two numbers. Strings are joined.
 *
 * @example
 * ```ts
 * import { add } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(add(6, 4), 10);
 * ```
 */
export function add(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") return a + b;
  return calculate(a, b, 0, (x, y) => x + y);
}

/**
 * Rounds up to `precision` decimal places, which may be negative.
 *
 * @example
 * ```ts
 * import { ceil } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ceil(6.004, 2), 6.01);
 * ```
 */
export function ceil(value: Numeric, precision?: Numeric): number {
  return roundWith(value, precision, Math.ceil);
}

/**
 * Holds `value` within the bounds. A lone bound is the upper one.
 *
 * @example
 * ```ts
 * import { clamp } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clamp(10, -5, 5), 5);
 * ```
 */
export function clamp(value: Numeric, lower: Numeric, upper?: Numeric): number {
  const hasBoth = upper !== undefined;
  const most = toBound(hasBoth ? upper : lower, Infinity);
  const least = toBound(hasBoth ? lower : undefined, -Infinity);
  const number = toNumber(value);
  const capped = number > most ? most : number;
  return capped < least ? least : capped;
}

/**
 * Divides `a` by `b`.
 *
 * @example
 * ```ts
 * import { divide } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(divide(6, 4), 1.5);
 * ```
 */
export function divide(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") return a / b;
  return calculate(a, b, 1, (x, y) => x / y);
}

/**
 * Rounds down to `precision` decimal places, which may be negative.
 *
 * @example
 * ```ts
 * import { floor } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(floor(4060, -2), 4000);
 * ```
 */
export function floor(value: Numeric, precision?: Numeric): number {
  return roundWith(value, precision, Math.floor);
}

/**
 * Multiplies two numbers.
 *
 * @example
 * ```ts
 * import { multiply } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(multiply(6, 4), 24);
 * ```
 */
export function multiply(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") return a * b;
  return calculate(a, b, 1, (x, y) => x * y);
}

/**
 * Draws a number between the bounds, both included: a whole one, unless asked
 * or a bound is not.
 *
 * @example
 * ```ts
 * import { random } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(random(3, 3), 3);
 * ```
 */
export function random(
  lower?: Numeric | boolean,
  upper?: Numeric | boolean,
  floating?: unknown,
): number {
  if (isCallbackCall(lower, upper, floating)) return random(lower);
  if (floating === undefined) {
    if (typeof upper === "boolean") return random(lower, undefined, upper);
    if (typeof lower === "boolean") return random(undefined, upper, lower);
  }
  const a = toFinite(lower);
  const b = lower === undefined && upper === undefined ? 1 : toFinite(upper);
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  return floating || low % 1 || high % 1
    ? Math.min(low + Math.random() * (high - low), high)
    : low + Math.floor(Math.random() * (high - low + 1));
}

/**
 * Returns the numbers from `start` up to `end`, by adding `step`. A lone bound
 * is `end`.
 *
 * @example
 * ```ts
 * import { range } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(range(0, 20, 5), [0, 5, 10, 15]);
 * ```
 */
export function range(
  start: Numeric,
  end?: Numeric,
  step?: Numeric | object,
): number[] {
  return createRange("range", start, end, step);
}

/**
 * Returns the numbers of `range` in reverse.
 *
 * @example
 * ```ts
 * import { rangeRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rangeRight(3), [2, 1, 0]);
 * ```
 */
export function rangeRight(
  start: Numeric,
  end?: Numeric,
  step?: Numeric | object,
): number[] {
  return createRange("rangeRight", start, end, step).reverse();
}

/**
 * Rounds to `precision` decimal places, which may be negative.
 *
 * @example
 * ```ts
 * import { round } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(round(4.015, 2), 4.02);
 * ```
 */
export function round(value: Numeric, precision?: Numeric): number {
  return roundWith(value, precision, Math.round);
}

/**
 * Subtracts `b` from `a`.
 *
 * @example
 * ```ts
 * import { subtract } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(subtract(6, 4), 2);
 * ```
 */
export function subtract(a: number, b: number): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return calculate(a, b, 0, (x, y) => x - y);
}
