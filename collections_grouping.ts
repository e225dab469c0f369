// Sorting the values of a collection into groups. Nothing here mutates.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf, walk } from "./internal/collections.ts";
import type { Keyed } from "./internal/kinds.ts";
import { LONG_LIST } from "./internal/limits.ts";
import { copyOf } from "./internal/lists.ts";
import {
  addToCount,
  addToGroup,
  addToMapGroup,
  setOwn,
} from "./internal/properties.ts";
import { toRecordKey } from "./internal/record_keys.ts";
import { toCallbackOver } from "./internal/shorthands.ts";
import type {
  ByKey,
  Callback,
  CallbackOrShorthand,
  CheckedPaths,
  CheckedShorthand,
  Collection,
  Fn,
  Grouped,
  Guard,
  KeyOrCallback,
  Matching,
  Nested,
  NestKey,
  NotMatching,
  Picked,
  Shorthand,
  SortPaths,
  ValueOf,
  WideGuard,
} from "./types.ts";

/**
 * Returns a record of the values, in groups by the result of `iteratee`.
 *
 * @example
 * ```ts
 * import { groupBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(groupBy(["one", "two", "three"], "length"), { 3: ["one", "two"], 5: ["three"] });
 * ```
 */
export function groupBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Grouped<ValueOf<C>, S, "many">;
/** Returns a record of the values, in groups by the callback's result. */
export function groupBy<C extends Collection, R>(
  collection: C,
  iteratee: KeyOrCallback<C, R>,
): ByKey<R, ValueOf<C>[]>;
export function groupBy(collection: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(groupBy, arguments)) iteratee = undefined;
  return groupWith(collection, toCallbackOver("groupBy", iteratee, collection));
}

/**
 * A record with no prototype starts as a hash table, and so skips the new layout that
 * an engine makes for each of its first keys. That repays setting the prototype last.
 */
function suitsBareRecord(collection: unknown): boolean {
  return Array.isArray(collection) && collection.length > LONG_LIST;
}

function groupWith(collection: unknown, keyOf: Fn): Keyed {
  const isBare = suitsBareRecord(collection);
  const groups = isBare ? Object.create(null) : {};
  // Here and below, a loop of its own spares each element of an array one call.
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      const value = collection[i];
      addToGroup(groups, toRecordKey(keyOf(value, i, collection)), value);
    }
  } else {
    walk(
      collection,
      (value, key) =>
        addToGroup(groups, toRecordKey(keyOf(value, key, collection)), value),
    );
  }
  return isBare ? Object.setPrototypeOf(groups, Object.prototype) : groups;
}

/**
 * Groups the values into a Map by what `iteratee` makes of each. The keys keep
 * their type and their first-seen order.
 *
 * @example
 * ```ts
 * import { groupToMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(groupToMap([1, 2, 3], (n) => n > 1).get(true), [2, 3]);
 * ```
 */
export function groupToMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Map<Picked<ValueOf<C>, S>, ValueOf<C>[]>;
/** Returns a Map of the values, in groups by the callback's result. */
export function groupToMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Map<R, ValueOf<C>[]>;
export function groupToMap(
  collection: Collection,
  iteratee?: unknown,
): Map<unknown, unknown[]> {
  if (isCalledAsCallback(groupToMap, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("groupToMap", iteratee, collection);
  const groups = new Map<unknown, unknown[]>();
  walk(
    collection,
    (value, key) => addToMapGroup(groups, keyOf(value, key, collection), value),
  );
  return groups;
}

/**
 * Returns a record of how many values give each result of `iteratee`.
 *
 * @example
 * ```ts
 * import { countBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countBy(["one", "two", "three"], "length"), { 3: 2, 5: 1 });
 * ```
 */
export function countBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): ByKey<Picked<ValueOf<C>, S>, number>;
/** Returns a record of how many values give each result of the callback. */
export function countBy<C extends Collection, R>(
  collection: C,
  iteratee: KeyOrCallback<C, R>,
): ByKey<R, number>;
export function countBy(collection: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(countBy, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("countBy", iteratee, collection);
  const counts: Keyed = {};
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      addToCount(counts, toRecordKey(keyOf(collection[i], i, collection)));
    }
  } else {
    walk(
      collection,
      (value, key) =>
        addToCount(counts, toRecordKey(keyOf(value, key, collection))),
    );
  }
  return counts;
}

/**
 * Returns a record of the values under the results of `iteratee`. The last
 * value for a key wins.
 *
 * @example
 * ```ts
 * import { keyBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keyBy([{ id: "a" }], "id"), { a: { id: "a" } });
 * ```
 */
export function keyBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Grouped<ValueOf<C>, S, "one">;
/** Returns a record of the values under the callback's results. */
export function keyBy<C extends Collection, R>(
  collection: C,
  iteratee: KeyOrCallback<C, R>,
): ByKey<R, ValueOf<C>>;
export function keyBy(collection: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(keyBy, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("keyBy", iteratee, collection);
  const isBare = suitsBareRecord(collection);
  const record = isBare ? Object.create(null) : {};
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      const value = collection[i];
      setOwn(record, toRecordKey(keyOf(value, i, collection)), value);
    }
  } else {
    walk(
      collection,
      (value, key) =>
        setOwn(record, toRecordKey(keyOf(value, key, collection)), value),
    );
  }
  return isBare ? Object.setPrototypeOf(record, Object.prototype) : record;
}

/**
 * Returns the values that pass `predicate`, and those that fail it.
 *
 * @example
 * ```ts
 * import { partition } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partition([1, 2, 3], (n) => n > 1), [[2, 3], [1]]);
 * ```
 */
export function partition<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate?: CheckedShorthand<ValueOf<C>, S>,
): [Matching<ValueOf<C>, S>[], NotMatching<ValueOf<C>, S>[]];
/** Returns the values that pass the guard and the rest, each narrowed. */
export function partition<C extends Collection, U extends ValueOf<C>>(
  collection: C,
  predicate: Guard<C, U>,
): [U[], Exclude<ValueOf<C>, U>[]];
/** Splits the values by a guard that takes any value, and narrows both sides. */
export function partition<C extends Collection, U>(
  collection: C,
  predicate: WideGuard<U>,
): [(ValueOf<C> & U)[], Exclude<ValueOf<C>, U>[]];
/** Returns the values that pass the callback, and those that fail it. */
export function partition<C extends Collection>(
  collection: C,
  predicate: KeyOrCallback<C, unknown>,
): [ValueOf<C>[], ValueOf<C>[]];
/** Returns the values that pass the callback, and those that fail it. */
export function partition<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate: CallbackOrShorthand<C, S>,
): [ValueOf<C>[], ValueOf<C>[]];
export function partition(
  collection: Collection,
  predicate?: unknown,
): unknown[][] {
  if (isCalledAsCallback(partition, arguments)) predicate = undefined;
  const accepts = toCallbackOver("partition", predicate, collection);
  const kept: unknown[] = [];
  const others: unknown[] = [];
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      const value = collection[i];
      (accepts(value, i, collection) ? kept : others).push(value);
    }
  } else {
    walk(collection, (value, key) => {
      (accepts(value, key, collection) ? kept : others).push(value);
    });
  }
  return [kept, others];
}

/**
 * Groups the values level by level, as `groupBy` does. Each iteratee gets the
 * value alone, and an array is a list of them.
 *
 * @example
 * ```ts
 * import { nest } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const cat = { kind: "cat", legs: 4 }, hen = { kind: "hen", legs: 2 };
 * assertEquals(nest([cat, hen], "legs", "kind"), { 2: { hen: [hen] }, 4: { cat: [cat] } });
 * ```
 */
export function nest<C extends Collection, const P extends SortPaths>(
  collection: C,
  iteratees: CheckedPaths<ValueOf<C>, P>,
): Nested<ValueOf<C>, [P]>;
/** Groups the values by two iteratees, one inside the other. */
export function nest<C extends Collection, P extends string = never>(
  collection: C,
  outer: NestKey<ValueOf<C>, P>,
  inner: NestKey<ValueOf<C>, P>,
): Nested<ValueOf<C>, [0, 0]>;
/** Groups the values by three iteratees. */
export function nest<C extends Collection, P extends string = never>(
  collection: C,
  outer: NestKey<ValueOf<C>, P>,
  middle: NestKey<ValueOf<C>, P>,
  inner: NestKey<ValueOf<C>, P>,
): Nested<ValueOf<C>, [0, 0, 0]>;
/** Groups the values by an array of two iteratees, one inside the other. */
export function nest<C extends Collection, P extends string = never>(
  collection: C,
  iteratees: readonly [NestKey<ValueOf<C>, P>, NestKey<ValueOf<C>, P>],
): Nested<ValueOf<C>, [0, 0]>;
/** Groups the values by an array of three iteratees. */
export function nest<C extends Collection, P extends string = never>(
  collection: C,
  iteratees: readonly [
    NestKey<ValueOf<C>, P>,
    NestKey<ValueOf<C>, P>,
    NestKey<ValueOf<C>, P>,
  ],
): Nested<ValueOf<C>, [0, 0, 0]>;
/** Groups the values by one callback. */
export function nest<C extends Collection>(
  collection: C,
  iteratees: (value: ValueOf<C>) => unknown,
): Nested<ValueOf<C>, [0]>;
/** Groups the values by any number of iteratees. */
export function nest<C extends Collection, P extends string = never>(
  collection: C,
  ...iteratees: (NestKey<ValueOf<C>, P> | readonly NestKey<ValueOf<C>, P>[])[]
): unknown;
export function nest(collection: Collection, ...iteratees: unknown[]): unknown {
  const levels = iteratees.flat().map((given) =>
    toCallbackOver("nest", given, collection)
  );
  const top = { all: copyOf(valuesOf(collection)) };
  let records: Keyed[] = [top];
  for (const keyOf of levels) {
    const nextLevel: Keyed[] = [];
    for (const record of records) {
      for (const key of Reflect.ownKeys(record)) {
        const groups = groupWith(record[key], (value) => keyOf(value));
        record[key] = groups;
        nextLevel.push(groups);
      }
    }
    records = nextLevel;
  }
  return top.all;
}
