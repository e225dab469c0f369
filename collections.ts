/**
 * Mapping, filtering, grouping, sorting and joining lists, records, Maps and Sets,
 * with a callback or a shorthand. Nothing here mutates.
 *
 * @module
 */
import { toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import {
  hasOwnEntries,
  mapWith,
  snapshot,
  type Visitor,
  walk,
  walkBackward,
} from "./internal/collections.ts";
import { flattenList } from "./internal/flattening.ts";
import { isMapLike, isSameValueZero, isSetLike } from "./internal/kinds.ts";
import { hasIndexedElements } from "./internal/lists.ts";
import { filterArray, someInArray } from "./internal/loops.ts";
import { parsePath } from "./internal/paths/parse.ts";
import { invokePath } from "./internal/paths/read.ts";
import {
  pathReader,
  toCallback,
  toCallbackOver,
  untilFalse,
} from "./internal/shorthands.ts";
import { countPoints, skipPoints } from "./internal/text/code_points.ts";
import type {
  AnyFunction,
  Callback,
  CallbackOrShorthand,
  CheckedPath,
  CheckedShorthand,
  Collection,
  Flat,
  Fn,
  Get,
  Guard,
  Invoked,
  KeyOrCallback,
  Leaf,
  Matching,
  Nil,
  NotMatching,
  Path,
  Picked,
  Shorthand,
  ValueOf,
  WideGuard,
} from "./types.ts";

export * from "./collections_folding.ts";
export * from "./collections_grouping.ts";
export * from "./collections_sampling.ts";
export * from "./collections_sorting.ts";
export * from "./collections_tables.ts";
export * from "./collections_trees.ts";
export type {
  Aggregated,
  Callback,
  CheckedPath,
  Collection,
  Get,
  KeyOf,
  Nil,
  Path,
  Pivoted,
  RankOptions,
  SortKeyOptions,
  SortOrder,
  TreeNode,
  ValueOf,
} from "./types.ts";

/**
 * Returns what `iteratee` makes of each value: a callback, a path or a pattern.
 *
 * @example
 * ```ts
 * import { map } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(map([{ home: { city: "Oslo" } }], "home.city"), ["Oslo"]);
 * assertEquals(map({ a: 1, b: 2 }, (n, key) => key + n), ["a1", "b2"]);
 * ```
 */
export function map<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Picked<ValueOf<C>, S>[];
/** Returns what the callback makes of each value. */
export function map<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): R[];
export function map(collection: Collection, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(map, arguments)) iteratee = undefined;
  return mapWith(collection, toCallbackOver("map", iteratee, collection));
}

/**
 * Returns the value at `path` of each value. An array is a path here, never a
 * shorthand.
 *
 * @example
 * ```ts
 * import { pluck } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pluck([{ a: { b: 1 } }, { a: { b: 2 } }], ["a", "b"]), [1, 2]);
 * ```
 */
export function pluck<C extends Collection, const P extends Path>(
  collection: C,
  path: CheckedPath<ValueOf<C>, P>,
): Get<ValueOf<C>, P>[];
export function pluck(collection: Collection, path: unknown): unknown[] {
  return mapWith(collection, pathReader(path));
}

/**
 * Maps each value and leaves out the nil results. Other falsy results stay.
 *
 * @example
 * ```ts
 * import { filterMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(filterMap([{ n: 0 }, {}, { n: 2 }], "n"), [0, 2]);
 * ```
 */
export function filterMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): NonNullable<Picked<ValueOf<C>, S>>[];
/** Maps each value with the callback and leaves out the nil results. */
export function filterMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): NonNullable<R>[];
export function filterMap(
  collection: Collection,
  iteratee?: unknown,
): unknown[] {
  if (isCalledAsCallback(filterMap, arguments)) iteratee = undefined;
  const callback = toCallbackOver("filterMap", iteratee, collection);
  const results: unknown[] = [];
  walk(collection, (value, key) => {
    const result = callback(value, key, collection);
    if (result != null) results.push(result);
  });
  return results;
}

/**
 * Maps each value, and flattens the results that are arrays by one level.
 *
 * @example
 * ```ts
 * import { flatMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMap([{ tags: ["a", "b"] }, { tags: ["c"] }], "tags"), ["a", "b", "c"]);
 * ```
 */
export function flatMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Flat<Picked<ValueOf<C>, S>>[];
/** Maps each value with the callback, and flattens the results by one level. */
export function flatMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Flat<R>[];
export function flatMap(collection: Collection, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(flatMap, arguments)) iteratee = undefined;
  return mapAndFlatten("flatMap", collection, iteratee, 1);
}

/**
 * Maps each value, and flattens the results that are arrays at any depth.
 *
 * @example
 * ```ts
 * import { flatMapDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMapDeep([1, 2], (n) => [[n, [n]]]), [1, 1, 2, 2]);
 * ```
 */
export function flatMapDeep<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Leaf<Picked<ValueOf<C>, S>>[];
/** Maps each value with the callback, and flattens the results at any depth. */
export function flatMapDeep<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Leaf<R>[];
export function flatMapDeep(
  collection: Collection,
  iteratee?: unknown,
): unknown[] {
  if (isCalledAsCallback(flatMapDeep, arguments)) iteratee = undefined;
  return mapAndFlatten("flatMapDeep", collection, iteratee, Infinity);
}

/**
 * Maps each value, and flattens the results that are arrays by `depth` levels.
 *
 * @example
 * ```ts
 * import { flatMapDepth } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMapDepth([1], (n) => [[n, [n]]], 2), [1, [1]]);
 * ```
 *
 * @param depth 1 by default.
 */
export function flatMapDepth<
  C extends Collection,
  const S extends Shorthand = undefined,
  D extends number = 1,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
  depth?: D | Nil,
): Flat<Picked<ValueOf<C>, S>, D>[];
/** Maps each value with the callback, and flattens the results by `depth` levels. */
export function flatMapDepth<C extends Collection, R, D extends number = 1>(
  collection: C,
  iteratee: Callback<C, R>,
  depth?: D | Nil,
): Flat<R, D>[];
export function flatMapDepth(
  collection: Collection,
  iteratee?: unknown,
  depth?: number | Nil,
): unknown[] {
  if (isCalledAsCallback(flatMapDepth, arguments)) {
    return flatMapDepth(collection);
  }
  return mapAndFlatten("flatMapDepth", collection, iteratee, toWhole(depth, 1));
}

function mapAndFlatten(
  name: string,
  collection: Collection,
  iteratee: unknown,
  depth: number,
): unknown[] {
  return flattenList(
    name,
    mapWith(collection, toCallbackOver(name, iteratee, collection)),
    depth,
  );
}

/**
 * Calls the method at `path` of each value with `args`, and returns the
 * results.
 *
 * @example
 * ```ts
 * import { invokeMap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invokeMap([[1, 2], [3]], "join", "-"), ["1-2", "3"]);
 * ```
 *
 * @throws {TypeError} If `path` leads to something other than a function or
 * nil.
 */
export function invokeMap<C extends Collection, const P extends Path>(
  collection: C,
  path: CheckedPath<ValueOf<C>, P>,
  ...args: unknown[]
): Invoked<ValueOf<C>, P>[];
/** Calls a function with each value as `this`, and returns the results. */
export function invokeMap<C extends Collection, R>(
  collection: C,
  path: (this: ValueOf<C>, ...args: never[]) => R,
  ...args: unknown[]
): R[];
export function invokeMap(
  collection: Collection,
  path: unknown,
  ...args: unknown[]
): unknown[] {
  if (typeof path === "function") {
    const fn = path as AnyFunction;
    return mapWith(collection, (value) => Reflect.apply(fn, value, args));
  }
  // A method that is one key away is found much faster than a path is followed.
  const isOneKey = typeof path === "string" && parsePath(path)[0] === path;
  const readMethod = isOneKey ? pathReader(path) : undefined;
  return mapWith(collection, (value) => {
    const method = readMethod?.(value);
    return typeof method === "function"
      ? Reflect.apply(method, value, args)
      : invokePath("invokeMap", value, path, args);
  });
}

/**
 * Returns the values that pass `predicate`: a callback, a path or a pattern.
 *
 * @example
 * ```ts
 * import { filter } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const users = [{ name: "Ada", admin: true }, { name: "Bo", admin: false }];
 * assertEquals(filter(users, "admin"), [users[0]]);
 * assertEquals(filter(users, { name: "Bo" }), [users[1]]);
 * ```
 */
export function filter<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate?: CheckedShorthand<ValueOf<C>, S>,
): Matching<ValueOf<C>, S>[];
/** Returns the values that pass the guard, narrowed to its type. */
export function filter<C extends Collection, U extends ValueOf<C>>(
  collection: C,
  predicate: Guard<C, U>,
): U[];
/** Returns the values that pass a guard that takes any value, narrowed. */
export function filter<C extends Collection, U>(
  collection: C,
  predicate: WideGuard<U>,
): (ValueOf<C> & U)[];
/** Returns the values that pass the callback. */
export function filter<C extends Collection>(
  collection: C,
  predicate: KeyOrCallback<C, unknown>,
): ValueOf<C>[];
/** Returns the values that pass the callback. */
export function filter<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate: CallbackOrShorthand<C, S>,
): ValueOf<C>[];
export function filter(collection: Collection, predicate?: unknown): unknown[] {
  if (isCalledAsCallback(filter, arguments)) predicate = undefined;
  return select(
    collection,
    toCallbackOver("filter", predicate, collection),
    true,
  );
}

/**
 * Returns the values that fail `predicate`.
 *
 * @example
 * ```ts
 * import { reject } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reject([1, 2, 3, 4], (n) => n % 2 === 0), [1, 3]);
 * ```
 */
export function reject<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate?: CheckedShorthand<ValueOf<C>, S>,
): NotMatching<ValueOf<C>, S>[];
/** Returns the values that fail the guard, without its type. */
export function reject<C extends Collection, U extends ValueOf<C>>(
  collection: C,
  predicate: Guard<C, U>,
): Exclude<ValueOf<C>, U>[];
/** Returns the values that fail a guard that takes any value, narrowed. */
export function reject<C extends Collection, U>(
  collection: C,
  predicate: WideGuard<U>,
): Exclude<ValueOf<C>, U>[];
/** Returns the values that fail the callback. */
export function reject<C extends Collection>(
  collection: C,
  predicate: KeyOrCallback<C, unknown>,
): ValueOf<C>[];
/** Returns the values that fail the callback. */
export function reject<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate: CallbackOrShorthand<C, S>,
): ValueOf<C>[];
export function reject(collection: Collection, predicate?: unknown): unknown[] {
  if (isCalledAsCallback(reject, arguments)) predicate = undefined;
  return select(
    collection,
    toCallbackOver("reject", predicate, collection),
    false,
  );
}

function select(collection: unknown, test: Fn, wanted: boolean): unknown[] {
  if (Array.isArray(collection)) return filterArray(collection, test, wanted);
  const kept: unknown[] = [];
  walk(collection, (value, key) => {
    if (test(value, key, collection) ? wanted : !wanted) kept.push(value);
  });
  return kept;
}

/**
 * Tells whether all values pass `predicate`. It stops at the first that fails.
 *
 * @example
 * ```ts
 * import { every } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(every([{ ok: true }, { ok: false }], "ok"), false);
 * ```
 */
export function every<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, predicate?: CheckedShorthand<ValueOf<C>, S>): boolean;
/** Tells whether all values pass the callback. */
export function every<C extends Collection>(
  collection: C,
  predicate: Callback<C, unknown>,
): boolean;
export function every(collection: Collection, predicate?: unknown): boolean {
  if (isCalledAsCallback(every, arguments)) predicate = undefined;
  const accepts = toCallbackOver("every", predicate, collection);
  return !hasAnswer(collection, accepts, false);
}

/**
 * Tells whether any value passes `predicate`. It stops at the first that does.
 *
 * @example
 * ```ts
 * import { some } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(some([{ ok: true }, { ok: false }], "ok"), true);
 * ```
 */
export function some<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, predicate?: CheckedShorthand<ValueOf<C>, S>): boolean;
/** Tells whether any value passes the callback. */
export function some<C extends Collection>(
  collection: C,
  predicate: Callback<C, unknown>,
): boolean;
export function some(collection: Collection, predicate?: unknown): boolean {
  if (isCalledAsCallback(some, arguments)) predicate = undefined;
  const accepts = toCallbackOver("some", predicate, collection);
  return hasAnswer(collection, accepts, true);
}

/** Whether `test` gives some value an answer that is truthy, or falsy, as `wanted`. */
function hasAnswer(collection: unknown, test: Fn, wanted: boolean): boolean {
  if (Array.isArray(collection)) return someInArray(collection, test, wanted);
  return walk(
    collection,
    (value, key) => test(value, key, collection) ? wanted : !wanted,
  );
}

/** Walks from position `from` on. A negative one counts from the end. */
function walkFrom(collection: unknown, from: number, visit: Visitor): boolean {
  if (from === 0) return walk(collection, visit);
  if (from > 0) {
    let position = 0;
    return walk(collection, (value, key) => {
      position++;
      return position > from && visit(value, key);
    });
  }
  const [values, keys] = snapshot(walk, collection);
  const start = toPosition(from, values.length);
  return values.some((value, i) => i >= start && visit(value, keys[i]));
}

/**
 * Returns the first value that passes `predicate`, or `undefined`.
 *
 * @example
 * ```ts
 * import { find } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(find([{ id: 4 }, { id: 7 }], ["id", 7]), { id: 7 });
 * ```
 *
 * @param fromIndex The position to start at. A negative one counts from the
 * end.
 */
export function find<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate?: CheckedShorthand<ValueOf<C>, S>,
  fromIndex?: number | Nil,
): Matching<ValueOf<C>, S> | undefined;
/** Returns the first value that passes the guard, narrowed to its type. */
export function find<C extends Collection, U extends ValueOf<C>>(
  collection: C,
  predicate: Guard<C, U>,
  fromIndex?: number | Nil,
): U | undefined;
/** Returns the first value that passes a guard that takes any value, narrowed. */
export function find<C extends Collection, U>(
  collection: C,
  predicate: WideGuard<U>,
  fromIndex?: number | Nil,
): (ValueOf<C> & U) | undefined;
/** Returns the first value that passes the callback, or `undefined`. */
export function find<C extends Collection>(
  collection: C,
  predicate: KeyOrCallback<C, unknown>,
  fromIndex?: number | Nil,
): ValueOf<C> | undefined;
/** Returns the first value that passes the callback, or `undefined`. */
export function find<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate: CallbackOrShorthand<C, S>,
  fromIndex?: number | Nil,
): ValueOf<C> | undefined;
export function find(
  collection: Collection,
  predicate?: unknown,
  fromIndex?: number | Nil,
): unknown {
  if (isCalledAsCallback(find, arguments)) return find(collection);
  const accepts = toCallbackOver("find", predicate, collection);
  // Here and below, a loop of its own spares each element of an array a call.
  if (Array.isArray(collection) && !fromIndex) {
    for (let i = 0, { length } = collection; i < length; i++) {
      const value = collection[i];
      if (accepts(value, i, collection)) return value;
    }
    return undefined;
  }
  return findWith(
    collection,
    accepts,
    (visit) => walkFrom(collection, toWhole(fromIndex, 0), visit),
  );
}

/**
 * Returns the last value that passes `predicate`, or `undefined`.
 *
 * @example
 * ```ts
 * import { findLast } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLast([1, 2, 3, 4], (n) => n % 2 === 1), 3);
 * ```
 *
 * @param fromIndex The position to start at. A negative one counts from the
 * end.
 */
export function findLast<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate?: CheckedShorthand<ValueOf<C>, S>,
  fromIndex?: number | Nil,
): Matching<ValueOf<C>, S> | undefined;
/** Returns the last value that passes the guard, narrowed to its type. */
export function findLast<C extends Collection, U extends ValueOf<C>>(
  collection: C,
  predicate: Guard<C, U>,
  fromIndex?: number | Nil,
): U | undefined;
/** Returns the last value that passes a guard that takes any value, narrowed. */
export function findLast<C extends Collection, U>(
  collection: C,
  predicate: WideGuard<U>,
  fromIndex?: number | Nil,
): (ValueOf<C> & U) | undefined;
/** Returns the last value that passes the callback, or `undefined`. */
export function findLast<C extends Collection>(
  collection: C,
  predicate: KeyOrCallback<C, unknown>,
  fromIndex?: number | Nil,
): ValueOf<C> | undefined;
/** Returns the last value that passes the callback, or `undefined`. */
export function findLast<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  predicate: CallbackOrShorthand<C, S>,
  fromIndex?: number | Nil,
): ValueOf<C> | undefined;
export function findLast(
  collection: Collection,
  predicate?: unknown,
  fromIndex?: number | Nil,
): unknown {
  if (isCalledAsCallback(findLast, arguments)) return findLast(collection);
  const accepts = toCallbackOver("findLast", predicate, collection);
  if (Array.isArray(collection) && fromIndex == null) {
    for (let i = collection.length - 1; i >= 0; i--) {
      const value = collection[i];
      if (accepts(value, i, collection)) return value;
    }
    return undefined;
  }
  return findWith(
    collection,
    accepts,
    (visit) => walkBackward(walk, collection, visit, toWhole(fromIndex, -1)),
  );
}

function findWith(
  collection: unknown,
  accepts: Fn,
  search: (visit: Visitor) => boolean,
): unknown {
  let latest: unknown;
  const isFound = search((value, key) => {
    latest = value;
    return accepts(value, key, collection);
  });
  return isFound ? latest : undefined;
}

/**
 * Tells whether `target` is one of the values, or a part of a string. It finds
 * `NaN`, and never looks at keys.
 *
 * @example
 * ```ts
 * import { includes } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(includes({ a: 1, b: 2 }, 2), true);
 * assertEquals(includes("tydash", "das"), true);
 * ```
 *
 * @param fromIndex The position to start at. A negative one counts from the
 * end.
 */
export function includes(
  collection: Collection,
  target: unknown,
  fromIndex?: number | Nil,
): boolean {
  const from = toWhole(fromIndex, 0);
  if (Array.isArray(collection)) {
    return Array.prototype.includes.call(collection, target, from);
  }
  if (typeof collection !== "string") {
    return from === 0 && isSetLike(collection)
      ? collection.has(target)
      : walkFrom(collection, from, (value) => isSameValueZero(value, target));
  }
  const skipped = from < 0 ? countPoints(collection) + from : from;
  const rest = collection.slice(skipPoints(collection, 0, skipped));
  return typeof target === "string" && rest.includes(target);
}

/**
 * Returns the number of values. A string counts its code points, and an
 * iterator is used up.
 *
 * @example
 * ```ts
 * import { size } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([size({ a: 1, b: 2 }), size("a😀"), size(null)], [2, 2, 0]);
 * ```
 */
export function size(collection: Collection): number {
  if (hasIndexedElements(collection)) return collection.length;
  if (hasOwnEntries(collection)) return Object.keys(collection).length;
  if (isMapLike(collection) || isSetLike(collection)) return collection.size;
  let count = 0;
  walk(collection, () => {
    count++;
  });
  return count;
}

/**
 * Calls `iteratee` for each value until it returns exactly `false`, and returns
 * the collection.
 *
 * @example
 * ```ts
 * import { forEach } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: number[] = [];
 * forEach([1, 2, 3], (n) => seen.push(n) < 2);
 * assertEquals(seen, [1, 2]);
 * ```
 */
export function forEach<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback for each value until it returns exactly `false`. */
export function forEach<C extends Collection>(
  collection: C,
  iteratee: Callback<C, unknown>,
): C;
export function forEach(collection: Collection, iteratee?: unknown): unknown {
  if (isCalledAsCallback(forEach, arguments)) iteratee = undefined;
  if (Array.isArray(collection)) {
    const callback = toCallback("forEach", iteratee);
    for (let i = 0, { length } = collection; i < length; i++) {
      if (callback(collection[i], i, collection) === false) break;
    }
  } else walk(collection, untilFalse("forEach", iteratee, collection));
  return collection;
}

/**
 * Calls `iteratee` for each value, from the last to the first, until it returns
 * exactly `false`, and returns the collection.
 *
 * @example
 * ```ts
 * import { forEachRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: number[] = [];
 * forEachRight([1, 2, 3], (n) => seen.push(n));
 * assertEquals(seen, [3, 2, 1]);
 * ```
 */
export function forEachRight<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback from the last value until it returns exactly `false`. */
export function forEachRight<C extends Collection>(
  collection: C,
  iteratee: Callback<C, unknown>,
): C;
export function forEachRight(
  collection: Collection,
  iteratee?: unknown,
): unknown {
  if (isCalledAsCallback(forEachRight, arguments)) iteratee = undefined;
  if (Array.isArray(collection)) {
    const callback = toCallback("forEachRight", iteratee);
    for (let i = collection.length - 1; i >= 0; i--) {
      if (callback(collection[i], i, collection) === false) break;
    }
  } else {
    const visit = untilFalse("forEachRight", iteratee, collection);
    walkBackward(walk, collection, visit);
  }
  return collection;
}
