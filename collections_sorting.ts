// Sorting a collection by keys. There is one order: numbers, then strings, then
// arrays, then the rest, with nil and `NaN` always last.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf } from "./internal/collections.ts";
import {
  compareByCriterion,
  orderByCriteria,
  readKey,
  sortByCriteria,
} from "./internal/sorting/criteria.ts";
import { sortedBy } from "./internal/sorting/sort.ts";
import type {
  CheckedSortPaths,
  Collection,
  Nil,
  SortKeyOptions,
  SortKeys,
  SortOrders,
  SortPaths,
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
  if (isCalledAsCallback(sortBy, arguments)) keys = [];
  const criteria = sortByCriteria("sortBy", keys);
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
  if (isCalledAsCallback(orderBy, arguments)) return orderBy(collection);
  const criteria = orderByCriteria(keys, orders, reverse);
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
  const criteria = sortByCriteria("compareBy", keys);
  return (a, b) => {
    for (const criterion of criteria) {
      const order = compareByCriterion(
        criterion,
        readKey(criterion, a),
        readKey(criterion, b),
      );
      if (order !== 0) return order as -1 | 1;
    }
    return 0;
  };
}
