// Sorting a collection by keys.
import { identity } from "../internal/shorthands.ts";
import type { Fn, Nil } from "../types.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import { flattenArguments } from "./rules/lists.ts";
import { lodashSort } from "./rules/order.ts";
import { lodashCallback, lodashPathReader } from "./rules/shorthands.ts";
import { lodashValues } from "./rules/walk.ts";
import type { SortKeys } from "./signature_types.ts";
import type { Collection, Item, Items, Many, Order } from "./types.ts";

/** Among sort keys, an array is a path. With no key, values are their own. */
function toReaders(keys: unknown[]): Fn[] {
  if (keys.length === 0) return [lodashCallback(identity)];
  return Array.from(
    keys,
    (key) =>
      Array.isArray(key)
        ? lodashPathReader(key.length === 1 ? key[0] : key)
        : lodashCallback(key),
  );
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : [value];
}

/**
 * Sorts a list by each key in turn, in the direction that `orders` gives it.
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
  keys?: SortKeys<T>,
  orders?: Many<Order>,
): T[];
/**
 * Sorts the values of an object by each key in turn, in the direction that
 * `orders` gives it.
 */
export function orderBy<C extends Collection>(
  collection: C | Nil,
  keys?: SortKeys<Item<C>>,
  orders?: Many<Order>,
): Item<C>[];
export function orderBy(
  collection: unknown,
  keys?: unknown,
  orders?: unknown,
  guard?: unknown,
): unknown[] {
  return lodashSort(
    lodashValues(collection),
    toReaders(listOf(keys)),
    listOf(guard ? undefined : orders),
  );
}

/**
 * Sorts a list by each key in turn, ascending. Ties keep their order.
 *
 * @example
 * ```ts
 * import { sortBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortBy(["bb", "a"], "length"), ["a", "bb"]);
 * ```
 */
export function sortBy<T>(collection: Items<T>, ...keys: SortKeys<T>[]): T[];
/**
 * Sorts the values of an object by each key in turn, ascending. Ties keep their
 * order.
 */
export function sortBy<C extends Collection>(
  collection: C | Nil,
  ...keys: SortKeys<Item<C>>[]
): Item<C>[];
export function sortBy(collection: unknown, ...keys: unknown[]): unknown[] {
  // It may be the callback of `map`, or that of `reduce`.
  if (isCallbackCall(collection, keys[0], keys[1])) keys = [];
  else if (isCallbackCall(keys[0], keys[1], keys[2])) keys = [keys[0]];
  return lodashSort(
    lodashValues(collection),
    toReaders(flattenArguments(keys)),
    [],
  );
}
