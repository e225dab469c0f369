// Joining and summarising collections of records. Nothing here mutates.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf, walk } from "./internal/collections.ts";
import { requireFunction } from "./internal/errors.ts";
import { toRecordKey } from "./internal/record_keys.ts";
import { toCallbackOver } from "./internal/shorthands.ts";
import { toKeyReader } from "./internal/sorting/criteria.ts";
import { aggregateRows } from "./internal/tables/aggregate.ts";
import { joinRows } from "./internal/tables/join.ts";
import { addToGroup, setOwn } from "./internal/properties.ts";
import type { Keyed } from "./internal/kinds.ts";
import type {
  Aggregated,
  Callback,
  CheckedFields,
  CheckedJoinKeys,
  CheckedKey,
  CheckedRightKeys,
  CheckedSharedKeys,
  CheckedShorthand,
  CheckedSummaries,
  CheckedSummary,
  Collection,
  Fixed,
  Fn,
  KeyValue,
  Nil,
  Picked,
  Pivoted,
  Shorthand,
  SummaryValue,
  ValueOf,
} from "./types.ts";

/**
 * Returns a pair for each left and right row whose keys are equal, in the order
 * of `left` and then of `right`. Keys are compared as by `isEqual`, and one that
 * is nil, `NaN` or an invalid Date matches nothing.
 *
 * @example
 * ```ts
 * import { innerJoin } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const pets = [{ name: "Rex", owner: 1 }, { name: "Tom", owner: 3 }];
 * const people = [{ id: 1 }, { id: 2 }];
 * assertEquals(innerJoin(pets, people, "owner", "id"), [[pets[0], people[0]]]);
 * ```
 *
 * @param leftKeys A callback, a path, or an array of those, which is one composite key.
 * @param rightKeys The same number of keys, for the rows of `right`.
 * @throws {TypeError} If there is no key, or the sides differ in their number.
 * @throws {RangeError} If the pairs would outnumber the rows by more than 2²².
 */
export function innerJoin<
  C extends Collection,
  D extends Collection,
  const K,
  const J,
>(
  left: C,
  right: D,
  leftKeys: CheckedJoinKeys<ValueOf<C>, K>,
  rightKeys: CheckedRightKeys<ValueOf<C>, K, ValueOf<D>, J>,
): [ValueOf<C>, ValueOf<D>][];
/**
 * Returns a pair for each left and right row that are equal in the same keys: a
 * callback, a path, or an array of those. A nil key matches nothing.
 */
export function innerJoin<C extends Collection, D extends Collection, const K>(
  left: C,
  right: D,
  leftKeys: CheckedSharedKeys<ValueOf<C>, ValueOf<D>, K>,
  rightKeys?: Nil,
): [ValueOf<C>, ValueOf<D>][];
export function innerJoin(
  left: Collection,
  right: Collection,
  leftKeys: unknown,
  rightKeys?: unknown,
): unknown[] {
  return joinRows("innerJoin", left, right, leftKeys, rightKeys);
}

/**
 * Returns a pair for each left and right row whose keys are equal, and pairs a
 * left row that has no match with `undefined`. Keys are compared as by `isEqual`,
 * and one that is nil, `NaN` or an invalid Date matches nothing.
 *
 * @example
 * ```ts
 * import { leftJoin } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const pets = [{ name: "Rex", owner: 1 }, { name: "Tom", owner: 3 }];
 * const people = [{ id: 1 }, { id: 2 }];
 * assertEquals(leftJoin(pets, people, "owner", "id"), [
 *   [pets[0], people[0]],
 *   [pets[1], undefined],
 * ]);
 * ```
 *
 * @param leftKeys A callback, a path, or an array of those, which is one composite key.
 * @param rightKeys The same number of keys, for the rows of `right`.
 * @throws {TypeError} If there is no key, or the sides differ in their number.
 * @throws {RangeError} If the pairs would outnumber the rows by more than 2²².
 */
export function leftJoin<
  C extends Collection,
  D extends Collection,
  const K,
  const J,
>(
  left: C,
  right: D,
  leftKeys: CheckedJoinKeys<ValueOf<C>, K>,
  rightKeys: CheckedRightKeys<ValueOf<C>, K, ValueOf<D>, J>,
): [ValueOf<C>, ValueOf<D> | undefined][];
/**
 * Pairs each left row with the right rows that are equal in the same keys, or else
 * with `undefined`. An array is one composite key, and a nil key matches nothing.
 */
export function leftJoin<C extends Collection, D extends Collection, const K>(
  left: C,
  right: D,
  leftKeys: CheckedSharedKeys<ValueOf<C>, ValueOf<D>, K>,
  rightKeys?: Nil,
): [ValueOf<C>, ValueOf<D> | undefined][];
export function leftJoin(
  left: Collection,
  right: Collection,
  leftKeys: unknown,
  rightKeys?: unknown,
): unknown[] {
  return joinRows("leftJoin", left, right, leftKeys, rightKeys);
}

/**
 * Returns a pair for each left and right row whose keys are equal, and pairs a
 * row of either side that has no match with `undefined`, those of `right` last.
 * Keys are compared as by `isEqual`, and one that is nil, `NaN` or an invalid Date
 * matches nothing.
 *
 * @example
 * ```ts
 * import { fullJoin } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const pets = [{ name: "Rex", owner: 1 }, { name: "Tom", owner: 3 }];
 * const people = [{ id: 1 }, { id: 2 }];
 * assertEquals(fullJoin(pets, people, "owner", "id"), [
 *   [pets[0], people[0]],
 *   [pets[1], undefined],
 *   [undefined, people[1]],
 * ]);
 * ```
 *
 * @param leftKeys A callback, a path, or an array of those, which is one composite key.
 * @param rightKeys The same number of keys, for the rows of `right`.
 * @throws {TypeError} If there is no key, or the sides differ in their number.
 * @throws {RangeError} If the pairs would outnumber the rows by more than 2²².
 */
export function fullJoin<
  C extends Collection,
  D extends Collection,
  const K,
  const J,
>(
  left: C,
  right: D,
  leftKeys: CheckedJoinKeys<ValueOf<C>, K>,
  rightKeys: CheckedRightKeys<ValueOf<C>, K, ValueOf<D>, J>,
): ([ValueOf<C>, ValueOf<D>] | [ValueOf<C>, undefined] | [
  undefined,
  ValueOf<D>,
])[];
/**
 * Pairs the left and right rows that are equal in the same keys, and any other row
 * with `undefined`. An array is one composite key, and a nil key matches nothing.
 */
export function fullJoin<C extends Collection, D extends Collection, const K>(
  left: C,
  right: D,
  leftKeys: CheckedSharedKeys<ValueOf<C>, ValueOf<D>, K>,
  rightKeys?: Nil,
): ([ValueOf<C>, ValueOf<D>] | [ValueOf<C>, undefined] | [
  undefined,
  ValueOf<D>,
])[];
export function fullJoin(
  left: Collection,
  right: Collection,
  leftKeys: unknown,
  rightKeys?: unknown,
): unknown[] {
  return joinRows("fullJoin", left, right, leftKeys, rightKeys);
}

/**
 * Returns one record for each group of rows with equal keys, in first-seen order:
 * the keys, and then what each summary makes of the group's rows. Keys are compared
 * as by `isEqual`, and nil forms a group too.
 *
 * @example
 * ```ts
 * import { aggregate } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const sales = [{ shop: "a", day: 1 }, { shop: "b", day: 1 }, { shop: "a", day: 2 }];
 * assertEquals(aggregate(sales, "shop", { count: (rows) => rows.length }), [
 *   { shop: "a", count: 2 },
 *   { shop: "b", count: 1 },
 * ]);
 * ```
 *
 * @param keys A path or an array of paths, each of which names its field, or a
 * record from a field's name to a path or a callback. `[]` makes one group.
 * @param summaries A record from a field's name to a function of the group's rows.
 * @throws {TypeError} If a name is used twice, or a summary is not a function.
 */
export function aggregate<C extends Collection, const K, S>(
  collection: C,
  keys: CheckedFields<ValueOf<C>, K>,
  summaries: CheckedSummaries<ValueOf<C>, S>,
): Aggregated<ValueOf<C>, Fixed<K>, Fixed<S>>[];
export function aggregate(
  collection: Collection,
  keys: unknown,
  summaries: unknown,
): unknown[] {
  return aggregateRows(collection, keys, summaries);
}

/**
 * Returns a record of records, in which `result[row][column]` summarises the
 * values with those two keys. A cell with no values is absent. `console.table`
 * prints it.
 *
 * @example
 * ```ts
 * import { pivot } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const sales = [{ shop: "a", day: 1 }, { shop: "b", day: 1 }, { shop: "a", day: 2 }];
 * assertEquals(pivot(sales, "shop", "day", (rows) => rows.length), {
 *   a: { 1: 1, 2: 1 },
 *   b: { 1: 1 },
 * });
 * ```
 *
 * @param rowKey A callback or a path, whose result becomes text as in `groupBy`.
 * @param columnKey Another, for the keys of the inner records.
 * @param summarize Gets the values of one cell.
 */
export function pivot<C extends Collection, const K, const J, S>(
  collection: C,
  rowKey: CheckedKey<ValueOf<C>, K>,
  columnKey: CheckedKey<ValueOf<C>, J>,
  summarize: CheckedSummary<ValueOf<C>, S>,
): Pivoted<KeyValue<ValueOf<C>, K>, KeyValue<ValueOf<C>, J>, SummaryValue<S>>;
export function pivot(
  collection: Collection,
  rowKey: unknown,
  columnKey: unknown,
  summarize: unknown,
): object {
  const toCell = requireFunction("pivot", "summarize", summarize);
  const readRow = toKeyReader("pivot", rowKey);
  const readColumn = toKeyReader("pivot", columnKey);
  return summarizeGroups(
    valuesOf(collection),
    readRow,
    (values) => summarizeGroups(values as unknown[], readColumn, toCell),
  );
}

/** A record of what `summarize` makes of the values under each key. */
function summarizeGroups(
  values: ArrayLike<unknown>,
  keyOf: Fn,
  summarize: Fn,
): Keyed {
  const groups: Keyed = {};
  for (let i = 0, { length } = values; i < length; i++) {
    addToGroup(groups, toRecordKey(keyOf(values[i])), values[i]);
  }
  for (const key of Reflect.ownKeys(groups)) {
    setOwn(groups, key, summarize(groups[key]));
  }
  return groups;
}

/**
 * Returns a Map of the values under the results of `iteratee`, which keep their
 * type. The last value for a key wins.
 *
 * @example
 * ```ts
 * import { keyToMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keyToMap([{ id: 7 }], "id"), new Map([[7, { id: 7 }]]));
 * ```
 */
export function keyToMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Map<Picked<ValueOf<C>, S>, ValueOf<C>>;
/** Returns a Map of the values under the callback's results. The last wins. */
export function keyToMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Map<R, ValueOf<C>>;
export function keyToMap(
  collection: Collection,
  iteratee?: unknown,
): Map<unknown, unknown> {
  if (isCalledAsCallback(keyToMap, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("keyToMap", iteratee, collection);
  const values = new Map();
  walk(collection, (value, key) => {
    values.set(keyOf(value, key, collection), value);
  });
  return values;
}

/**
 * Returns a Map of how many values give each result of `iteratee`. The keys keep
 * their type and their first-seen order.
 *
 * @example
 * ```ts
 * import { countToMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countToMap(["three", "one", "two"], "length"), new Map([[5, 1], [3, 2]]));
 * ```
 */
export function countToMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Map<Picked<ValueOf<C>, S>, number>;
/** Returns a Map of how many values give each result of the callback. */
export function countToMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Map<R, number>;
export function countToMap(
  collection: Collection,
  iteratee?: unknown,
): Map<unknown, number> {
  if (isCalledAsCallback(countToMap, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("countToMap", iteratee, collection);
  const counts = new Map<unknown, number>();
  walk(collection, (value, key) => {
    const result = keyOf(value, key, collection);
    counts.set(result, (counts.get(result) ?? 0) + 1);
  });
  return counts;
}
