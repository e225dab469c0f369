// Searching sorted lists, and dropping their repeats.
import { isSameValueZero } from "../internal/kinds.ts";
import type { Fn } from "../types.ts";
import { lodashElements } from "./rules/lists.ts";
import { findInsertionIndex, findPlainIndex } from "./rules/order.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import type { Items, ValueIteratee } from "./types.ts";

/**
 * Returns the lowest index at which `value` keeps a list sorted.
 *
 * @example
 * ```ts
 * import { sortedIndex } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndex([30, 50], 40), 1);
 * ```
 */
export function sortedIndex<T>(array: Items<T>, value: T): number {
  return findPlainIndex(lodashElements(array), value, false);
}

/**
 * Returns the lowest index at which `value` keeps a list sorted by the
 * iteratee.
 *
 * @example
 * ```ts
 * import { sortedIndexBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexBy(["a", "ccc"], "bb", "length"), 1);
 * ```
 */
export function sortedIndexBy<T>(
  array: Items<T>,
  value: T,
  iteratee?: ValueIteratee<T>,
): number {
  return findInsertionIndex(
    lodashElements(array),
    value,
    lodashCallback(iteratee),
    false,
  );
}

/**
 * Returns the first index of `value` in a sorted list, or -1.
 *
 * @example
 * ```ts
 * import { sortedIndexOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexOf([4, 5, 5], 5), 1);
 * ```
 */
export function sortedIndexOf<T>(array: Items<T>, value: T): number {
  const elements = lodashElements(array);
  const index = sortedIndex(elements, value);
  return index < elements.length && isSameValueZero(elements[index], value)
    ? index
    : -1;
}

/**
 * Returns the highest index at which `value` keeps a list sorted.
 *
 * @example
 * ```ts
 * import { sortedLastIndex } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndex([4, 5, 5], 5), 3);
 * ```
 */
export function sortedLastIndex<T>(array: Items<T>, value: T): number {
  return findPlainIndex(lodashElements(array), value, true);
}

/**
 * Returns the highest index at which `value` keeps a list sorted by the
 * iteratee.
 *
 * @example
 * ```ts
 * import { sortedLastIndexBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexBy(["a", "b"], "c", "length"), 2);
 * ```
 */
export function sortedLastIndexBy<T>(
  array: Items<T>,
  value: T,
  iteratee?: ValueIteratee<T>,
): number {
  return findInsertionIndex(
    lodashElements(array),
    value,
    lodashCallback(iteratee),
    true,
  );
}

/**
 * Returns the last index of `value` in a sorted list, or -1.
 *
 * @example
 * ```ts
 * import { sortedLastIndexOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexOf([4, 5, 5], 5), 2);
 * ```
 */
export function sortedLastIndexOf<T>(array: Items<T>, value: T): number {
  const index = sortedLastIndex(array, value) - 1;
  return index >= 0 && isSameValueZero(array![index], value) ? index : -1;
}

/**
 * Drops each element that repeats the one before it. It does not sort.
 *
 * @example
 * ```ts
 * import { sortedUniq } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniq([1, 1, 2, 1]), [1, 2, 1]);
 * ```
 */
export function sortedUniq<T>(array: Items<T>): T[] {
  return withoutRepeats(lodashElements(array));
}

/**
 * Drops each element for which the iteratee gives what it did for the one
 * before.
 *
 * @example
 * ```ts
 * import { sortedUniqBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniqBy([1.1, 1.2, 2.3], Math.floor), [1.1, 2.3]);
 * ```
 */
export function sortedUniqBy<T>(
  array: Items<T>,
  iteratee?: ValueIteratee<T>,
): T[] {
  return withoutRepeats(lodashElements(array), lodashCallback(iteratee));
}

function withoutRepeats<T>(elements: ArrayLike<T>, keyOf?: Fn): T[] {
  const kept: T[] = [];
  let previous: unknown;
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    const key = keyOf ? keyOf(element) : element;
    if (i === 0 || !isSameValueZero(key, previous)) {
      kept[kept.length] = element === 0 ? 0 as T : element;
    }
    previous = key;
  }
  return kept;
}
