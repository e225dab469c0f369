// Totals and extremes, with lodash's plain `+`, `<` and `>`.
import type { Fn, Nil } from "../types.ts";
import { lodashElements } from "./rules/lists.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import type { Items, ValueIteratee } from "./types.ts";

function findExtreme<T>(
  array: Items<T>,
  isGreatest: boolean,
  keyOf?: Fn,
): T | undefined {
  const elements = lodashElements(array);
  let best: T | undefined;
  let bestKey: unknown;
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    const key = keyOf ? keyOf(element) : element;
    if (key == null || key !== key || typeof key === "symbol") continue;
    if (
      bestKey === undefined || (isGreatest ? key > bestKey! : key < bestKey!)
    ) {
      best = element;
      bestKey = key;
    }
  }
  return best;
}

/** Adds with `+`, passing over `undefined`, which is the total of nothing else. */
function addUp(array: Items<unknown>, valueOf?: Fn): number {
  const elements = lodashElements(array);
  let result: number | undefined;
  for (let i = 0, { length } = elements; i < length; i++) {
    const value = (valueOf ? valueOf(elements[i]) : elements[i]) as
      | number
      | undefined;
    if (value !== undefined) {
      result = result === undefined ? value : result + value;
    }
  }
  return elements.length > 0 ? result! : 0;
}

/**
 * Returns the greatest element of a list that has one, passing over nil and
 * `NaN`.
 *
 * @example
 * ```ts
 * import { max } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(max([4, 8, 6]), 8);
 * ```
 */
export function max<T>(array: readonly [T, ...T[]]): T;
/** Returns the greatest element, passing over nil and `NaN`. */
export function max<T>(array: Items<T>): T | undefined;
export function max<T>(array: Items<T>): T | undefined {
  return findExtreme(array, true);
}

/**
 * Returns the element for which the iteratee gives the most.
 *
 * @example
 * ```ts
 * import { maxBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(maxBy(["a", "bb"], "length"), "bb");
 * ```
 */
export function maxBy<T>(
  array: Items<T>,
  iteratee?: ValueIteratee<T>,
): T | undefined {
  return findExtreme(array, true, lodashCallback(iteratee));
}

/**
 * Returns the sum divided by the length.
 *
 * @example
 * ```ts
 * import { mean } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mean([4, 2]), 3);
 * ```
 */
export function mean(array: Items<unknown>): number {
  return addUp(array) / lodashElements(array).length;
}

/**
 * Returns the mean of what the iteratee gives.
 *
 * @example
 * ```ts
 * import { meanBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(meanBy(["a", "bb"], "length"), 1.5);
 * ```
 */
export function meanBy<T>(
  array: Items<T>,
  iteratee?: ValueIteratee<T>,
): number {
  const { length } = lodashElements(array);
  return addUp(array, lodashCallback(iteratee)) / length;
}

/**
 * Returns the least element of a list that has one, passing over nil and `NaN`.
 *
 * @example
 * ```ts
 * import { min } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(min([4, 2, 6]), 2);
 * ```
 */
export function min<T>(array: readonly [T, ...T[]]): T;
/** Returns the least element, passing over nil and `NaN`. */
export function min<T>(array: Items<T>): T | undefined;
export function min<T>(array: Items<T>): T | undefined {
  return findExtreme(array, false);
}

/**
 * Returns the element for which the iteratee gives the least.
 *
 * @example
 * ```ts
 * import { minBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(minBy(["a", "bb"], "length"), "a");
 * ```
 */
export function minBy<T>(
  array: Items<T>,
  iteratee?: ValueIteratee<T>,
): T | undefined {
  return findExtreme(array, false, lodashCallback(iteratee));
}

/**
 * Adds up the elements with `+`, passing over `undefined`.
 *
 * @example
 * ```ts
 * import { sum } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sum([4, 2, 8]), 14);
 * ```
 */
export function sum(array: Items<number | Nil>): number;
/** Adds up one bigint or more. */
export function sum(array: readonly [bigint, ...bigint[]]): bigint;
/** Adds up bigints. The sum of none is the number 0. */
export function sum(array: Items<bigint>): bigint | 0;
/** Adds up elements of any type with `+`, passing over `undefined`. */
export function sum(array: Items<unknown>): number;
export function sum(array: Items<unknown>): number | bigint {
  return addUp(array);
}

/**
 * Adds up what the iteratee gives.
 *
 * @example
 * ```ts
 * import { sumBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sumBy(["a", "bb"], "length"), 3);
 * ```
 */
export function sumBy<T>(array: Items<T>, iteratee?: ValueIteratee<T>): number {
  return addUp(array, lodashCallback(iteratee));
}
