// Sorting an array in place, and searching what is sorted, in the order of `sortBy`.
import { uniq } from "./arrays_sets.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { distinctBy } from "./internal/equality/membership.ts";
import { argumentError, optionalFunction } from "./internal/errors.ts";
import { isRecord, isSameValueZero, isTypedArray } from "./internal/kinds.ts";
import { copyOf, toArrayLike } from "./internal/lists.ts";
import { refill, toMutable } from "./internal/mutating.ts";
import { identity, toCallback } from "./internal/shorthands.ts";
import { sortedBy } from "./internal/sorting/criteria.ts";
import { orderKey, precedes } from "./internal/sorting/order.ts";
import type {
  CheckedShorthand,
  ElementOf,
  Fn,
  List,
  Nil,
  Shorthand,
  SortOptions,
  TypedArrayOf,
} from "./types.ts";

/**
 * Sorts the array and returns it. **It mutates**, a typed array too. Numbers
 * sort by value, and ties keep their order.
 *
 * @example
 * ```ts
 * import { sort } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sort([10, 9, 1]), [1, 9, 10]);
 * assertEquals(sort(["a", "bb"], { key: "length", reverse: true }), ["bb", "a"]);
 * ```
 *
 * @throws {TypeError} If both a comparator and a key are given.
 */
export function sort<A extends TypedArrayOf<number | bigint>>(
  array: A,
  options?: SortOptions<ElementOf<A>> | SortOptions<ElementOf<A>>["comparator"],
): A;
/** Sorts the array, with the settings by position. */
export function sort<T>(
  array: List<T>,
  comparator: SortOptions<T>["comparator"],
  key: SortOptions<T>["key"] | SortOptions<T>,
  reverse?: boolean | Nil,
): T[];
/** Sorts the array by the options or a comparator. */
export function sort<T>(
  array: List<T>,
  options?: SortOptions<T> | SortOptions<T>["comparator"],
): T[];
export function sort(
  array: List<unknown>,
  first?: unknown,
  second?: unknown,
  third?: unknown,
): unknown {
  if (isCalledAsCallback(sort, arguments)) return sort(array);
  const given = [first, second, third];
  const last = given.findLastIndex((arg) => arg !== undefined);
  const options = isRecord(given[last]) ? given.splice(last)[0] : {};
  const { comparator = given[0], key = given[1], reverse = given[2] } =
    options as SortOptions<unknown>;
  const compare = optionalFunction("sort", "comparator", comparator);
  if (compare && key != null) {
    throw argumentError(
      TypeError,
      "sort",
      "key must be nil when there is a comparator",
      key,
    );
  }
  const criterion = {
    read: toCallback("sort", key),
    direction: reverse ? -1 : 1,
  };
  const target = isTypedArray(array)
    ? array as unknown as unknown[]
    : toMutable("sort", array);
  // A copy is sorted, so that a callback that throws leaves the array as it was.
  const sorted = compare
    ? copyOf(target).sort((a, b) =>
      (reverse ? compare(b, a) : compare(a, b)) as number
    )
    : sortedBy(target, [criterion]);
  return refill(target, sorted);
}

/**
 * Returns the elements without their repeats, sorted. Unlike lodash, **the
 * input need not be sorted**.
 *
 * @example
 * ```ts
 * import { sortedUniq } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniq([10, 9, 10]), [9, 10]);
 * ```
 */
export function sortedUniq<T>(list: List<T>): T[] {
  return sortedBy(uniq(list), [{ read: identity, direction: 1 }]);
}

/**
 * Returns the first element for each result of `iteratee`, sorted by the
 * elements themselves. Unlike lodash, **the input need not be sorted**.
 *
 * @example
 * ```ts
 * import { sortedUniqBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniqBy([3, -3, 1], Math.abs), [1, 3]);
 * ```
 */
export function sortedUniqBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  iteratee?: CheckedShorthand<T, S>,
): T[];
/** Returns the first element for each result of the callback, sorted. */
export function sortedUniqBy<T>(
  list: List<T>,
  iteratee: (element: T) => unknown,
): T[];
export function sortedUniqBy(
  list: List<unknown>,
  iteratee?: unknown,
): unknown[] {
  if (isCalledAsCallback(sortedUniqBy, arguments)) iteratee = undefined;
  const distinct = distinctBy(list, toCallback("sortedUniqBy", iteratee));
  return sortedBy(distinct, [{ read: identity, direction: 1 }]);
}

/** Where `value` belongs among sorted elements: before its ties, or after them. */
function bisect(
  list: List<unknown>,
  value: unknown,
  keyOf: Fn,
  afterTies: boolean,
): number {
  const elements = toArrayLike(list), key = orderKey(keyOf(value));
  let low = 0, high = elements.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const other = orderKey(keyOf(elements[middle]));
    if (afterTies ? !precedes(key, other) : precedes(other, key)) {
      low = middle + 1;
    } else high = middle;
  }
  return low;
}

/**
 * Returns the lowest index at which `value` keeps a sorted list sorted.
 *
 * @example
 * ```ts
 * import { sortedIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndex([1, 2, 2, 3], 2), 1);
 * ```
 */
export function sortedIndex<T>(list: List<T>, value: T): number {
  return bisect(
    list,
    isCalledAsCallback(sortedIndex, arguments) ? undefined : value,
    identity,
    false,
  );
}

/**
 * As `sortedIndex`, for a list that is sorted by `iteratee`, which is applied
 * to `value` too.
 *
 * @example
 * ```ts
 * import { sortedIndexBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexBy([{ n: 1 }, { n: 3 }], { n: 3 }, "n"), 1);
 * ```
 */
export function sortedIndexBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  value: T,
  iteratee?: CheckedShorthand<T, S>,
): number;
/** As `sortedIndex`, for a list that is sorted by the callback. */
export function sortedIndexBy<T>(
  list: List<T>,
  value: T,
  iteratee: (element: T) => unknown,
): number;
export function sortedIndexBy(
  list: List<unknown>,
  value: unknown,
  iteratee?: unknown,
): number {
  if (isCalledAsCallback(sortedIndexBy, arguments)) {
    return sortedIndex(list, undefined);
  }
  return bisect(list, value, toCallback("sortedIndexBy", iteratee), false);
}

/**
 * Returns the lowest index of `value` in a sorted list, or -1, by binary
 * search.
 *
 * @example
 * ```ts
 * import { sortedIndexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexOf([1, 2, 2, 3], 2), 1);
 * ```
 */
export function sortedIndexOf<T>(list: List<T>, value: T): number {
  if (isCalledAsCallback(sortedIndexOf, arguments)) {
    value = undefined!;
  }
  const elements = toArrayLike(list), index = sortedIndex(elements, value);
  return index < elements.length && isSameValueZero(elements[index], value)
    ? index
    : -1;
}

/**
 * Returns the highest index at which `value` keeps a sorted list sorted.
 *
 * @example
 * ```ts
 * import { sortedLastIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndex([1, 2, 2, 3], 2), 3);
 * ```
 */
export function sortedLastIndex<T>(list: List<T>, value: T): number {
  return bisect(
    list,
    isCalledAsCallback(sortedLastIndex, arguments) ? undefined : value,
    identity,
    true,
  );
}

/**
 * As `sortedLastIndex`, for a list that is sorted by `iteratee`, which is
 * applied to `value` too.
 *
 * @example
 * ```ts
 * import { sortedLastIndexBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexBy([{ n: 1 }, { n: 3 }], { n: 3 }, "n"), 2);
 * ```
 */
export function sortedLastIndexBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  value: T,
  iteratee?: CheckedShorthand<T, S>,
): number;
/** As `sortedLastIndex`, for a list that is sorted by the callback. */
export function sortedLastIndexBy<T>(
  list: List<T>,
  value: T,
  iteratee: (element: T) => unknown,
): number;
export function sortedLastIndexBy(
  list: List<unknown>,
  value: unknown,
  iteratee?: unknown,
): number {
  if (isCalledAsCallback(sortedLastIndexBy, arguments)) {
    return sortedLastIndex(list, undefined);
  }
  return bisect(list, value, toCallback("sortedLastIndexBy", iteratee), true);
}

/**
 * Returns the highest index of `value` in a sorted list, or -1, by binary
 * search.
 *
 * @example
 * ```ts
 * import { sortedLastIndexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexOf([1, 2, 2, 3], 2), 2);
 * ```
 */
export function sortedLastIndexOf<T>(list: List<T>, value: T): number {
  if (isCalledAsCallback(sortedLastIndexOf, arguments)) {
    value = undefined!;
  }
  const elements = toArrayLike(list),
    index = sortedLastIndex(elements, value) - 1;
  return index >= 0 && isSameValueZero(elements[index], value) ? index : -1;
}
