// Sorting, and working with what is sorted. All of it uses one order: numbers,
// then strings, then arrays, then the rest, with nil and `NaN` always last.
import { gt, gte, lt, lte } from "./comparisons.ts";
import { isArrayCallback, isCallbackCall } from "./internal/arguments.ts";
import {
  type Fn,
  invalid,
  optionalFunction,
  requireFunction,
} from "./internal/errors.ts";
import { isRecord, isSame, isTypedArray } from "./internal/kinds.ts";
import { copyOf, indexed, scan } from "./internal/lists.ts";
import { distinctBy } from "./internal/membership.ts";
import { refill, toMutable } from "./internal/mutable.ts";
import { compareValues, orderKey, precedes } from "./internal/order.ts";
import { itself, toCallback } from "./internal/shorthands.ts";
import { readCriteria, sortedBy, toCriteria } from "./internal/sort_keys.ts";
import { valuesOf } from "./internal/walk.ts";
import { uniq } from "./sets.ts";
import type {
  CheckedShorthand,
  CheckedSortPaths,
  Collection,
  ElementOf,
  List,
  Nil,
  Shorthand,
  SortKeyOptions,
  SortKeys,
  SortOptions,
  SortOrders,
  SortPaths,
  TypedArrayOf,
  ValueOf,
} from "./types.ts";

/**
 * Returns the values, stably sorted by one or more keys. A path that starts
 * with `-` descends, and a missing key comes last in either direction.
 *
 * @example
 * ```ts
 * import { sortBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [{ team: "x", age: 30 }, { team: "x", age: 40 }];
 * assertEquals(sortBy(rows, "team", "-age"), [rows[1], rows[0]]);
 * ```
 */
export function sortBy<C extends Collection, const P extends SortPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
): ValueOf<C>[];
/** Sorts by any keys, which `reverse` or `{ orders, reverse }` may follow. */
export function sortBy<C extends Collection, P extends string = never>(
  collection: C,
  ...keys: (SortKeys<ValueOf<C>, P> | boolean | SortKeyOptions)[]
): ValueOf<C>[];
/** Returns the values, stably sorted by what the callback makes of each. */
export function sortBy<C extends Collection>(
  collection: C,
  keys: (value: ValueOf<C>) => unknown,
): ValueOf<C>[];
export function sortBy(collection: Collection, ...keys: unknown[]): unknown[] {
  if (isArrayCallback(collection, keys[0], keys[1])) keys = [];
  const criteria = readCriteria("sortBy", keys);
  return sortedBy(valuesOf(collection), criteria);
}

/**
 * As `sortBy`, with a direction for each key. Unlike lodash, **`false`
 * descends**, and a bare boolean in place of `orders` is `reverse`.
 *
 * @example
 * ```ts
 * import { orderBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [{ team: "x", age: 30 }, { team: "x", age: 40 }];
 * assertEquals(orderBy(rows, ["team", "age"], ["asc", "desc"]), [rows[1], rows[0]]);
 * ```
 *
 * @throws {RangeError} If an order is not `"asc"`, `"desc"`, a boolean or nil.
 */
export function orderBy<C extends Collection, const P extends SortPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
  orders?: SortOrders,
  reverse?: boolean | Nil,
): ValueOf<C>[];
/** The same, for keys of any kind. */
export function orderBy<C extends Collection, P extends string = never>(
  collection: C,
  keys?: SortKeys<ValueOf<C>, P>,
  orders?: SortOrders,
  reverse?: boolean | Nil,
): ValueOf<C>[];
export function orderBy(
  collection: Collection,
  keys?: unknown,
  orders?: SortOrders,
  reverse?: boolean | Nil,
): unknown[] {
  if (isCallbackCall(collection, keys, orders)) return orderBy(collection);
  const options = isRecord(orders)
    ? orders
    : typeof orders === "boolean"
    ? { reverse: orders }
    : { orders, reverse };
  const criteria = toCriteria("orderBy", [keys], options as SortKeyOptions);
  return sortedBy(valuesOf(collection), criteria);
}

/**
 * Returns the order of `sortBy` for these keys as a comparator, for
 * `Array#sort` and the like.
 *
 * @example
 * ```ts
 * import { compareBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [{ age: 30 }, { age: 40 }];
 * assertEquals(rows.toSorted(compareBy("-age")), [{ age: 40 }, { age: 30 }]);
 * ```
 */
export function compareBy<T, P extends string = string>(
  ...keys: (SortKeys<T, P> | boolean | SortKeyOptions)[]
): (a: T, b: T) => -1 | 0 | 1 {
  const criteria = readCriteria("compareBy", keys);
  return (a, b) => {
    for (const { read, direction } of criteria) {
      const order = compareValues(read(a), read(b), direction);
      if (order !== 0) return order as -1 | 1;
    }
    return 0;
  };
}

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
  if (isCallbackCall(array, first, second)) return sort(array);
  const given = [first, second, third];
  const last = given.findLastIndex((arg) => arg !== undefined);
  const options = isRecord(given[last]) ? given.splice(last)[0] : {};
  const { comparator = given[0], key = given[1], reverse = given[2] } =
    options as SortOptions<unknown>;
  const compare = optionalFunction("sort", "comparator", comparator);
  if (compare && key != null) {
    throw invalid(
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
  return sortedBy(uniq(list), [{ read: itself, direction: 1 }]);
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
  if (arguments.length > 2) iteratee = undefined;
  const distinct = distinctBy(list, toCallback("sortedUniqBy", iteratee));
  return sortedBy(distinct, [{ read: itself, direction: 1 }]);
}

/** Where `value` belongs among sorted elements: before its ties, or after them. */
function bisect(
  list: List<unknown>,
  value: unknown,
  keyOf: Fn,
  afterTies: boolean,
): number {
  const elements = indexed(list), key = orderKey(keyOf(value));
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
    arguments.length === 3 ? undefined : value,
    itself,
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
  if (isCallbackCall(list, value, iteratee)) {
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
  if (arguments.length === 3) value = undefined!;
  const elements = indexed(list), index = sortedIndex(elements, value);
  return index < elements.length && isSame(elements[index], value) ? index : -1;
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
  return bisect(list, arguments.length === 3 ? undefined : value, itself, true);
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
  if (isCallbackCall(list, value, iteratee)) {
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
  if (arguments.length === 3) value = undefined!;
  const elements = indexed(list), index = sortedLastIndex(elements, value) - 1;
  return index >= 0 && isSame(elements[index], value) ? index : -1;
}

/**
 * Tells whether `op(previous, next)` holds for all neighbours. Anything that is
 * not a list is one value, and passes.
 *
 * @example
 * ```ts
 * import { isMonotone } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMonotone([1, 2, 4], (a, b) => b % a === 0), true);
 * ```
 */
export function isMonotone<T>(
  values: List<T>,
  op: (previous: T, next: T) => unknown,
): boolean {
  const holds = requireFunction("isMonotone", "op", op);
  let previous: unknown;
  return scan(values, (next, i) => {
    const fails = i > 0 && !holds(previous, next);
    previous = next;
    return fails;
  }) < 0;
}

/**
 * Tells whether no element is less than the one before it.
 *
 * @example
 * ```ts
 * import { isIncreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isIncreasing([1, 1, 2]), true);
 * ```
 */
export function isIncreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, lte);
}

/**
 * Tells whether no element is greater than the one before it.
 *
 * @example
 * ```ts
 * import { isDecreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isDecreasing([2, 1, 1]), true);
 * ```
 */
export function isDecreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, gte);
}

/**
 * Tells whether each element is greater than the one before it.
 *
 * @example
 * ```ts
 * import { isStrictlyIncreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isStrictlyIncreasing([1, 2, 3]), true);
 * ```
 */
export function isStrictlyIncreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, lt);
}

/**
 * Tells whether each element is less than the one before it.
 *
 * @example
 * ```ts
 * import { isStrictlyDecreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isStrictlyDecreasing([3, 2, 1]), true);
 * ```
 */
export function isStrictlyDecreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, gt);
}
