// Sorting a collection by keys. There is one order: numbers, then strings, then
// arrays, then Temporal values, then the rest, with nil and `NaN` always last.
import { toCount } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf } from "./internal/collections.ts";
import { argumentError } from "./internal/errors.ts";
import { isRecord } from "./internal/kinds.ts";
import {
  compareByCriterion,
  orderByCriteria,
  readKey,
  sortByCriteria,
} from "./internal/sorting/criteria.ts";
import { firstSorted } from "./internal/sorting/select.ts";
import { sortedBy } from "./internal/sorting/sort.ts";
import { groupsOf, rankRows } from "./internal/tables/ranks.ts";
import type {
  CheckedSortPaths,
  CollatedPaths,
  Collection,
  Nil,
  PathOrders,
  RankOptions,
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
 * Strings are ordered by `<` unless there is a `collator`, and Temporal values of
 * one kind by their own `compare`. A Decimal sorts as its number, and another
 * instance as its `valueOf()`, or else as a primitive `toJSON()`.
 *
 * Kinds are never converted to each other. Numbers, bigints, booleans and Dates
 * come first, then strings, then arrays by their elements, then Temporal values,
 * and then all other values, which tie. A Duration is measured from 1970-01-01.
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
export function sortBy<C extends Collection, const P extends CollatedPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
): ValueOf<C>[];
/**
 * Returns the values, stably sorted by paths or callbacks, which `reverse` or
 * `{ orders, reverse, collator }` may follow. A path that starts with `-` descends,
 * and a missing key comes last.
 */
export function sortBy<C extends Collection, P extends string = never>(
  collection: C,
  ...keys: (SortKeys<ValueOf<C>, P> | boolean | SortKeyOptions)[]
): ValueOf<C>[];
/** Returns the values, stably sorted by what the callback makes of each. */
export function sortBy<C extends Collection>(
  collection: C,
  keys: (value: ValueOf<C>) => unknown,
): ValueOf<C>[];
/** Returns the values, stably sorted by a key that may be a path or a callback. */
// With four overloads, an error shows only the last, which names a mistyped path.
export function sortBy<C extends Collection, const P extends CollatedPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P> | ((value: ValueOf<C>) => unknown),
): ValueOf<C>[];
export function sortBy(collection: Collection, ...keys: unknown[]): unknown[] {
  if (isCalledAsCallback(sortBy, arguments)) keys = [];
  const criteria = sortByCriteria("sortBy", keys);
  return sortedBy(valuesOf(collection), criteria);
}

/**
 * Returns the values, stably sorted by keys that each have a direction or a
 * comparator. Unlike lodash, **`false` descends**, and a bare boolean in place of
 * `orders` is `reverse`.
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
 * @throws {RangeError} If an order is not `"asc"`, `"desc"`, a boolean, a
 * comparator or nil.
 */
export function orderBy<C extends Collection, const P extends SortPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
  orders: PathOrders<ValueOf<C>, P>,
  reverse?: boolean | Nil,
): ValueOf<C>[];
/**
 * Returns the values, stably sorted by paths, with their orders or the options.
 * Unlike lodash, **`false` descends**, and a bare boolean is `reverse`.
 */
export function orderBy<C extends Collection, const P extends CollatedPaths>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
  orders?: SortOrders,
  reverse?: boolean | Nil,
): ValueOf<C>[];
/**
 * Returns the values, stably sorted by paths or callbacks, with their orders or the
 * options. Unlike lodash, **`false` descends**, and a bare boolean is `reverse`.
 */
export function orderBy<C extends Collection, P extends string = never>(
  collection: C,
  keys?: SortKeys<ValueOf<C>, P>,
  orders?: SortOrders,
  reverse?: boolean | Nil,
): ValueOf<C>[];
/**
 * Returns the values, stably sorted by a key that may be a path or a callback.
 * Unlike lodash, **`false` descends**, and a bare boolean is `reverse`.
 */
// With four overloads, an error shows only the last, which names a mistyped path.
export function orderBy<C extends Collection, const P extends CollatedPaths>(
  collection: C,
  keys?: CheckedSortPaths<ValueOf<C>, P> | ((value: ValueOf<C>) => unknown),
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
 * Returns the first `n` values that `sortBy` would, without sorting the rest. Of
 * an iterator it holds only about `2 * n` at a time, and it may skip a later key
 * where an earlier one decides.
 *
 * @example
 * ```ts
 * import { takeSorted } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const runs = [{ km: 5 }, { km: 21 }, { km: 10 }];
 * assertEquals(takeSorted(runs, 2, "-km"), [{ km: 21 }, { km: 10 }]);
 * ```
 *
 * @param n How many to keep: 1 by default, none if negative.
 */
export function takeSorted<C extends Collection, const P extends CollatedPaths>(
  collection: C,
  n: number | Nil,
  keys: CheckedSortPaths<ValueOf<C>, P>,
): ValueOf<C>[];
/**
 * Returns the first `n` values by the keys and options of `sortBy`, without
 * sorting the rest.
 */
export function takeSorted<C extends Collection, P extends string = never>(
  collection: C,
  n?: number | Nil,
  ...keys: (SortKeys<ValueOf<C>, P> | boolean | SortKeyOptions)[]
): ValueOf<C>[];
export function takeSorted(
  collection: Collection,
  n?: number | Nil,
  key?: unknown,
  ...otherKeys: unknown[]
): unknown[] {
  if (isCalledAsCallback(takeSorted, arguments)) {
    return takeSorted(collection);
  }
  const criteria = sortByCriteria("takeSorted", [key, ...otherKeys]);
  return firstSorted(collection, toCount(n, 1), criteria);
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

/**
 * Returns the rank of each value, from 1 and in input order, as SQL's `RANK()` does.
 * Ties share a rank, and leave a gap after it. A path that starts with `-` descends,
 * and missing keys come last, all tied.
 *
 * @example
 * ```ts
 * import { rank } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const runs = [{ team: "a", goals: 5 }, { team: "b", goals: 2 }, { team: "a", goals: 5 }];
 * assertEquals(rank(runs, "-goals"), [1, 3, 1]);
 * assertEquals(rank(runs, "-goals", { dense: true }), [1, 2, 1]);
 * assertEquals(rank(runs, "-goals", { within: "team" }), [1, 1, 1]);
 * ```
 */
export function rank<
  C extends Collection,
  const P extends CollatedPaths,
  const W = unknown,
>(
  collection: C,
  keys: CheckedSortPaths<ValueOf<C>, P>,
  options?: RankOptions<ValueOf<C>, W> | Nil,
): number[];
/**
 * Returns the rank of each value by paths or callbacks, from 1 and in input order. Ties
 * share a rank. A path that starts with `-` descends, and missing keys come last.
 */
export function rank<
  C extends Collection,
  P extends string = never,
  const W = unknown,
>(
  collection: C,
  keys: SortKeys<ValueOf<C>, P>,
  options?: RankOptions<ValueOf<C>, W> | Nil,
): number[];
export function rank(
  collection: Collection,
  keys: unknown,
  options?: unknown,
): number[] {
  const settings = options ?? {};
  if (!isRecord(settings)) {
    throw argumentError(TypeError, "rank", "options must be a record", options);
  }
  const { within, dense, collator } = settings;
  const criteria = sortByCriteria("rank", [keys, { collator }]);
  const rows = valuesOf(collection);
  return rankRows(rows, groupsOf(rows, within), criteria, Boolean(dense));
}
