// Sorting, and searching sorted lists.
import type { Fn } from "../internal/errors.ts";
import { isSame } from "../internal/kinds.ts";
import { itself } from "../internal/shorthands.ts";
import { isCallbackCall } from "./internal/arguments.ts";
import { flattenArguments, indexed, unsigned } from "./internal/lists.ts";
import { placeFor, sortedBy } from "./internal/order.ts";
import { pathReader, toCallback } from "./internal/shorthands.ts";
import { valuesOf } from "./internal/walk.ts";
import type {
  Collection,
  Item,
  Items,
  Many,
  Order,
  ValueIteratee,
} from "./types.ts";

/** Among sort keys, an array is a path. With no key, values are their own. */
function toReaders(keys: unknown[]): Fn[] {
  if (keys.length === 0) return [itself];
  return Array.from(
    keys,
    (key) =>
      Array.isArray(key)
        ? pathReader(key.length === 1 ? key[0] : key)
        : toCallback(key),
  );
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : [value];
}

/**
 * Sorts by each key in turn, in the direction that `orders` gives it.
 *
 * @example
 * ```ts
 * import { orderBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = orderBy([{ n: 1 }, { n: 2 }], "n", "desc");
 * assertEquals(result, [{ n: 2 }, { n: 1 }]);
 * ```
 */
export function orderBy<T>(
  collection: Items<T>,
  keys?: ValueIteratee<T> | readonly ValueIteratee<T>[],
  orders?: Many<Order>,
): T[];
/** The same, for the values of an object. */
export function orderBy<C extends Collection>(
  collection: C,
  keys?: ValueIteratee<Item<C>> | readonly ValueIteratee<Item<C>>[],
  orders?: Many<Order>,
): Item<C>[];
export function orderBy(
  collection: unknown,
  keys?: unknown,
  orders?: unknown,
  guard?: unknown,
): unknown[] {
  return sortedBy(
    valuesOf(collection),
    toReaders(listOf(keys)),
    listOf(guard ? undefined : orders),
  );
}

/**
 * Sorts by each key in turn, ascending. Ties keep their order.
 *
 * @example
 * ```ts
 * import { sortBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortBy(["bb", "a"], "length"), ["a", "bb"]);
 * ```
 */
export function sortBy<T>(
  collection: Items<T>,
  ...keys: (ValueIteratee<T> | readonly ValueIteratee<T>[])[]
): T[];
/** The same, for the values of an object. */
export function sortBy<C extends Collection>(
  collection: C,
  ...keys: (ValueIteratee<Item<C>> | readonly ValueIteratee<Item<C>>[])[]
): Item<C>[];
export function sortBy(collection: unknown, ...keys: unknown[]): unknown[] {
  // It may be the callback of `map`, or that of `reduce`.
  if (isCallbackCall(collection, keys[0], keys[1])) keys = [];
  else if (isCallbackCall(keys[0], keys[1], keys[2])) keys = [keys[0]];
  return sortedBy(valuesOf(collection), toReaders(flattenArguments(keys)), []);
}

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
  return placeFor(indexed(array), value, itself, false);
}

/**
 * As `sortedIndex`, for a list that is sorted by the iteratee.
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
  return placeFor(indexed(array), value, toCallback(iteratee), false);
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
  const elements = indexed(array), index = sortedIndex(elements, value);
  return index < elements.length && isSame(elements[index], value) ? index : -1;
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
  return placeFor(indexed(array), value, itself, true);
}

/**
 * As `sortedLastIndex`, for a list that is sorted by the iteratee.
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
  return placeFor(indexed(array), value, toCallback(iteratee), true);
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
  return index >= 0 && isSame(array![index], value) ? index : -1;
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
  return withoutRepeats(indexed(array), itself);
}

/**
 * As `sortedUniq`, comparing what the iteratee gives.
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
  return withoutRepeats(indexed(array), toCallback(iteratee));
}

function withoutRepeats<T>(elements: ArrayLike<T>, keyOf: Fn): T[] {
  const kept: T[] = [];
  for (let i = 0, previous; i < elements.length; i++) {
    const key = keyOf(elements[i]);
    if (i === 0 || !isSame(key, previous)) kept.push(elements[i]);
    previous = key;
  }
  return unsigned(kept);
}
