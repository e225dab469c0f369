// JavaScript's `<` and `>`, taught the order of value objects and Temporal values.
// They leave out the ranks of a sort, and so stay light in a bundle.
import { isObjectLike, isRecord, tagOf } from "../kinds.ts";
import { classify, isTemporal, jsonOf } from "../values.ts";
import { compareExactly } from "./decimals.ts";
import { compareTemporals, primitiveOf, printedKey, valueKey } from "./keys.ts";

/** Whether `value` has an order that the operators alone do not know. */
export function hasOwnOrder(value: unknown): value is object {
  return isObjectLike(value) &&
    (isTemporal(value) || classify(value) === "value");
}

/** Whether `a < b`. */
export function isLess(a: unknown, b: unknown): boolean {
  return isObjectLike(a) || isObjectLike(b) ? compare(a, b) < 0 : a! < b!;
}

/** Whether `a <= b`. */
export function isAtMost(a: unknown, b: unknown): boolean {
  return isObjectLike(a) || isObjectLike(b) ? compare(a, b) <= 0 : a! <= b!;
}

/** Orders two values by the sign of its result, which is `NaN` if they have no order. */
function compare(a: unknown, b: unknown): number {
  return isTemporal(a) && tagOf(a) === tagOf(b)
    ? compareTemporals(a as object, b as object)
    : compareExactly(operandOf(a), operandOf(b));
}

/** A built-in with a `toJSON`, such as a URL, has the same order as a value object. */
function operandOf(value: unknown): unknown {
  if (value instanceof Date) return value.valueOf();
  if (!isObjectLike(value) || isRecord(value)) return value;
  if (jsonOf(value) !== undefined) return valueKey(value);
  return primitiveOf(value) === value && !Array.isArray(value)
    ? printedKey(value)
    : value;
}
