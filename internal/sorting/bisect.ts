// Binary search in the order of `sortBy`.
import type { Fn } from "../../types.ts";
import { identity } from "../shorthands.ts";
import { orderKey, precedes } from "./order.ts";

/** Where `value` belongs among sorted elements: before its ties, or after them. */
export function bisect(
  elements: ArrayLike<unknown>,
  value: unknown,
  afterTies: boolean,
): number {
  if (typeof value !== "number" || value !== value) {
    return bisectBy(elements, value, afterTies, identity);
  }
  // Among numbers alone, a probe that ranks nothing takes half the time.
  let low = 0;
  let high = elements.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const other = elements[middle];
    if (typeof other !== "number") {
      return bisectBy(elements, value, afterTies, identity);
    }
    if (afterTies ? other <= value : other < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where `value` belongs among elements that are sorted by `keyOf`. */
export function bisectBy(
  elements: ArrayLike<unknown>,
  value: unknown,
  afterTies: boolean,
  keyOf: Fn,
): number {
  const key = orderKey(keyOf(value));
  let low = 0;
  let high = elements.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const other = orderKey(keyOf(elements[middle]));
    if (afterTies ? !precedes(key, other) : precedes(other, key)) {
      low = middle + 1;
    } else high = middle;
  }
  return low;
}
