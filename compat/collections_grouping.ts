// Gathering values by a key. The iteratee gets the value alone.
import type { Keyed } from "../internal/kinds.ts";
import { addToCount, addToGroup, setOwn } from "../internal/properties.ts";
import type { Nil } from "../types.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import { lodashValues } from "./rules/walk.ts";
import type {
  Collection,
  Dictionary,
  Item,
  Items,
  ValueIteratee,
} from "./types.ts";

/**
 * Counts the elements of a list under each key that the iteratee gives.
 *
 * @example
 * ```ts
 * import { countBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countBy(["a", "bb", "c"], "length"), { 1: 2, 2: 1 });
 * ```
 */
export function countBy<T>(
  collection: Items<T>,
  iteratee?: ValueIteratee<T>,
): Dictionary<number>;
/** Counts the values of an object under each key that the iteratee gives. */
export function countBy<C extends Collection>(
  collection: C | Nil,
  iteratee?: ValueIteratee<Item<C>>,
): Dictionary<number>;
export function countBy(collection: unknown, iteratee?: unknown): object {
  const keyOf = lodashCallback(iteratee);
  const values = lodashValues(collection);
  const counts: Keyed = {};
  for (let i = 0, { length } = values; i < length; i++) {
    addToCount(counts, keyOf(values[i]));
  }
  return counts;
}

/**
 * Lists the elements of a list under each key that the iteratee gives.
 *
 * @example
 * ```ts
 * import { groupBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = groupBy([6.1, 4.2, 6.3], Math.floor);
 * assertEquals(result, { 4: [4.2], 6: [6.1, 6.3] });
 * ```
 */
export function groupBy<T>(
  collection: Items<T>,
  iteratee?: ValueIteratee<T>,
): Dictionary<T[]>;
/** Lists the values of an object under each key that the iteratee gives. */
export function groupBy<C extends Collection>(
  collection: C | Nil,
  iteratee?: ValueIteratee<Item<C>>,
): Dictionary<Item<C>[]>;
export function groupBy(collection: unknown, iteratee?: unknown): object {
  const keyOf = lodashCallback(iteratee);
  const values = lodashValues(collection);
  const groups = {};
  for (let i = 0, { length } = values; i < length; i++) {
    addToGroup(groups, keyOf(values[i]), values[i]);
  }
  return groups;
}

/**
 * Keeps the last element of a list for each key that the iteratee gives.
 *
 * @example
 * ```ts
 * import { keyBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keyBy([{ id: "a" }], "id"), { a: { id: "a" } });
 * ```
 */
export function keyBy<T>(
  collection: Items<T>,
  iteratee?: ValueIteratee<T>,
): Dictionary<T>;
/** Keeps the last value of an object for each key that the iteratee gives. */
export function keyBy<C extends Collection>(
  collection: C | Nil,
  iteratee?: ValueIteratee<Item<C>>,
): Dictionary<Item<C>>;
export function keyBy(collection: unknown, iteratee?: unknown): object {
  const keyOf = lodashCallback(iteratee);
  const values = lodashValues(collection);
  const record = {};
  for (let i = 0, { length } = values; i < length; i++) {
    setOwn(record, keyOf(values[i]), values[i]);
  }
  return record;
}

/**
 * Returns the elements of a list that pass a type guard, and the others.
 *
 * @example
 * ```ts
 * import { isString, partition } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partition([1, "a"], isString), [["a"], [1]]);
 * ```
 */
export function partition<T, U extends T>(
  collection: Items<T>,
  predicate: (value: T) => value is U,
): [U[], Exclude<T, U>[]];
/** Returns the values of an object that pass a type guard, and the others. */
export function partition<C extends Collection, U extends Item<C>>(
  collection: C | Nil,
  predicate: (value: Item<C>) => value is U,
): [U[], Exclude<Item<C>, U>[]];
/** Returns the elements of a list that pass, and the others. */
export function partition<T>(
  collection: Items<T>,
  predicate?: ValueIteratee<T>,
): [T[], T[]];
/** Returns the values of an object that pass, and the others. */
export function partition<C extends Collection>(
  collection: C | Nil,
  predicate?: ValueIteratee<Item<C>>,
): [Item<C>[], Item<C>[]];
export function partition(
  collection: unknown,
  predicate?: unknown,
): unknown[][] {
  const accepts = lodashCallback(predicate);
  const values = lodashValues(collection);
  const kept: unknown[] = [];
  const others: unknown[] = [];
  for (let i = 0, { length } = values; i < length; i++) {
    (accepts(values[i]) ? kept : others).push(values[i]);
  }
  return [kept, others];
}
