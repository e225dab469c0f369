// Walking lists and objects. As in lodash, a Map or a Set has no values here.
import {
  sample as mainSample,
  sampleSize as mainSampleSize,
  shuffle as mainShuffle,
} from "../collections.ts";
import type { Keyed } from "../internal/kinds.ts";
import type { Flat, Fn, Leaf } from "../types.ts";
import { findIndex, findLastIndex, indexOf } from "./arrays.ts";
import { toInteger } from "./objects_conversions.ts";
import { isArrayLike, isString } from "./predicates.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import { ownNames } from "./rules/keys.ts";
import { asArray, lodashFlatten } from "./rules/lists.ts";
import { lodashInvoke } from "./rules/path_reading.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import { isMapOrSet } from "./rules/tags.ts";
import { countCharacters } from "./rules/text.ts";
import { lodashValues, lodashWalk, lodashWalkBackward } from "./rules/walk.ts";
import type {
  At,
  Callback,
  Collection,
  Item,
  Items,
  Iteratee,
  Key,
  ListIteratee,
  ListIterator,
  Loose,
  Many,
  Numeric,
  Opened,
  Picked,
  PropertyPath,
  Returned,
  Shorthand,
} from "./types.ts";

function mapCollection(collection: unknown, iteratee: unknown): unknown[] {
  const callback = lodashCallback(iteratee);
  if (!Array.isArray(collection)) {
    const results: unknown[] = [];
    lodashWalk(
      collection,
      (value, key, holder) => results.push(callback(value, key, holder)),
    );
    return results;
  }
  const results = new Array(collection.length);
  for (let i = 0; i < results.length; i++) {
    results[i] = callback(collection[i], i, collection);
  }
  return results;
}

function filterCollection(
  collection: unknown,
  predicate: unknown,
  rejects: boolean,
): unknown[] {
  const accepts = lodashCallback(predicate), kept: unknown[] = [];
  if (!Array.isArray(collection)) {
    lodashWalk(collection, (value, key, holder) => {
      if (!accepts(value, key, holder) === rejects) kept.push(value);
    });
    return kept;
  }
  for (let i = 0, { length } = collection; i < length; i++) {
    const value = collection[i];
    if (!accepts(value, i, collection) === rejects) kept.push(value);
  }
  return kept;
}

/** Whether the predicate gives `wanted`, by truthiness, for some value. */
function hasVerdict(
  collection: unknown,
  predicate: unknown,
  guard: unknown,
  wanted: boolean,
): boolean {
  const accepts = lodashCallback(
    isCallbackCall(collection, predicate, guard) ? undefined : predicate,
  );
  if (Array.isArray(collection)) {
    for (let i = 0, { length } = collection; i < length; i++) {
      if (!accepts(collection[i], i, collection) !== wanted) return true;
    }
    return false;
  }
  let isFound = false;
  lodashWalk(
    collection,
    (value, key, holder) =>
      !(isFound = !accepts(value, key, holder) !== wanted),
  );
  return isFound;
}

function findInCollection(
  search: typeof findIndex,
  collection: unknown,
  predicate: unknown,
  fromIndex: Numeric,
): unknown {
  const holder = Object(collection), accepts = lodashCallback(predicate);
  const names = isArrayLike(collection) ? undefined : ownNames(collection);
  const index = names
    ? search(names, (name) => accepts(holder[name], name, holder), fromIndex)
    : search(collection as unknown[], accepts, fromIndex);
  return index < 0 ? undefined : holder[names ? names[index] : index];
}

function reduceCollection(
  walker: typeof lodashWalk,
  collection: unknown,
  iteratee: unknown,
  result: unknown,
  hasSeed: boolean,
): unknown {
  const reducer = lodashCallback(iteratee);
  walker(collection, (value, key, holder) => {
    result = hasSeed ? reducer(result, value, key, holder) : value;
    hasSeed = true;
  });
  return result;
}

/**
 * Whether every value passes.
 *
 * @example
 * ```ts
 * import { every } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(every([{ ok: true }, { ok: false }], "ok"), false);
 * ```
 */
export function every<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
): boolean;
/** The same, for the values of an object. */
export function every<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
): boolean;
export function every(
  collection: unknown,
  predicate?: unknown,
  guard?: unknown,
): boolean {
  return !hasVerdict(collection, predicate, guard, false);
}

/**
 * Returns the values that pass a type guard.
 *
 * @example
 * ```ts
 * import { filter, isString } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(filter([1, "a"], isString), ["a"]);
 * ```
 */
export function filter<T, U extends T>(
  collection: Items<T>,
  predicate: (value: T, key: number, collection: T[]) => value is U,
): U[];
/** The same, for the values of an object. */
export function filter<C extends Collection, U extends Item<C>>(
  collection: C,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
): U[];
/** Returns the values that pass. */
export function filter<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
): T[];
/** The same, for the values of an object. */
export function filter<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
): Item<C>[];
export function filter(collection: unknown, predicate?: unknown): unknown[] {
  return filterCollection(collection, predicate, false);
}

/**
 * Returns the first value that passes a type guard.
 *
 * @example
 * ```ts
 * import { find, isString } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(find([1, "a"], isString), "a");
 * ```
 */
export function find<T, U extends T>(
  collection: Items<T>,
  predicate: (value: T, key: number, collection: T[]) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** The same, for the values of an object. */
export function find<C extends Collection, U extends Item<C>>(
  collection: C,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** Returns the first value that passes. */
export function find<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): T | undefined;
/** The same, for the values of an object. */
export function find<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
  fromIndex?: Numeric,
): Item<C> | undefined;
export function find(
  collection: unknown,
  predicate?: unknown,
  fromIndex?: Numeric,
): unknown {
  return findInCollection(findIndex, collection, predicate, fromIndex);
}

/**
 * Returns the last value that passes a type guard.
 *
 * @example
 * ```ts
 * import { findLast, isString } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLast(["a", "b", 1], isString), "b");
 * ```
 */
export function findLast<T, U extends T>(
  collection: Items<T>,
  predicate: (value: T, key: number, collection: T[]) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** The same, for the values of an object. */
export function findLast<C extends Collection, U extends Item<C>>(
  collection: C,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** Returns the last value that passes. */
export function findLast<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): T | undefined;
/** The same, for the values of an object. */
export function findLast<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
  fromIndex?: Numeric,
): Item<C> | undefined;
export function findLast(
  collection: unknown,
  predicate?: unknown,
  fromIndex?: Numeric,
): unknown {
  return findInCollection(findLastIndex, collection, predicate, fromIndex);
}

/**
 * Maps the values, and opens one level of arrays.
 *
 * @example
 * ```ts
 * import { flatMap } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMap([1, 2], (n) => [n, n]), [1, 1, 2, 2]);
 * ```
 */
export function flatMap<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, Many<R>>,
): R[];
/** The same, for the values of an object. */
export function flatMap<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, Many<R>>,
): R[];
/** The same, with a shorthand. */
export function flatMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, iteratee?: S): Opened<Picked<Item<C>, S>>[];
export function flatMap(collection: unknown, iteratee?: unknown): unknown[] {
  return lodashFlatten("flatMap", mapCollection(collection, iteratee), 1);
}

/**
 * Maps the values, and opens arrays at every depth.
 *
 * @example
 * ```ts
 * import { flatMapDeep } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMapDeep([1, 2], (n) => [[n]]), [1, 2]);
 * ```
 */
export function flatMapDeep<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
): Leaf<R>[];
/** The same, for the values of an object. */
export function flatMapDeep<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): Leaf<R>[];
/** The same, with a shorthand. */
export function flatMapDeep<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, iteratee?: S): Leaf<Picked<Item<C>, S>>[];
export function flatMapDeep(
  collection: unknown,
  iteratee?: unknown,
): unknown[] {
  return lodashFlatten(
    "flatMapDeep",
    mapCollection(collection, iteratee),
    Infinity,
  );
}

/**
 * Maps the values, and opens `depth` levels of arrays.
 *
 * @example
 * ```ts
 * import { flatMapDepth } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatMapDepth([1], (n) => [[[n]]], 2), [[1]]);
 * ```
 */
export function flatMapDepth<T, R, D extends number = 1>(
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
  depth?: D,
): Flat<R, D>[];
/** The same, for the values of an object. */
export function flatMapDepth<C extends Collection, R, D extends number = 1>(
  collection: C,
  iteratee: Callback<C, R>,
  depth?: D,
): Flat<R, D>[];
/** The same, with a shorthand. */
export function flatMapDepth<
  C extends Collection,
  const S extends Shorthand = undefined,
  D extends number = 1,
>(collection: C, iteratee?: S, depth?: D): Flat<Picked<Item<C>, S>, D>[];
export function flatMapDepth(
  collection: unknown,
  iteratee?: unknown,
  depth?: unknown,
): unknown[] {
  return lodashFlatten(
    "flatMapDepth",
    mapCollection(collection, iteratee),
    depth === undefined ? 1 : toInteger(depth),
  );
}

/**
 * Calls `iteratee` for each element, until it returns `false`.
 *
 * @example
 * ```ts
 * import { forEach } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forEach([1, 2], (n) => n < 1), [1, 2]);
 * ```
 */
export function forEach<T>(
  collection: T[],
  iteratee?: ListIterator<T, unknown>,
): T[];
/** The same, for any collection, which it returns. */
export function forEach<C extends Collection>(
  collection: C,
  iteratee?: Callback<C, unknown>,
): C;
export function forEach(collection: unknown, iteratee?: unknown): unknown {
  lodashWalk(collection, lodashCallback(iteratee));
  return collection;
}

/**
 * As `forEach`, from the last element to the first.
 *
 * @example
 * ```ts
 * import { forEachRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forEachRight([1, 2], (n) => n > 2), [1, 2]);
 * ```
 */
export function forEachRight<T>(
  collection: T[],
  iteratee?: ListIterator<T, unknown>,
): T[];
/** The same, for any collection, which it returns. */
export function forEachRight<C extends Collection>(
  collection: C,
  iteratee?: Callback<C, unknown>,
): C;
export function forEachRight(collection: unknown, iteratee?: unknown): unknown {
  lodashWalkBackward(collection, lodashCallback(iteratee));
  return collection;
}

/**
 * Whether `target` is among the values, or is a part of a string.
 *
 * @example
 * ```ts
 * import { includes } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(includes({ a: 1 }, 1), true);
 * ```
 */
export function includes<T>(
  collection: Items<T> | object,
  target: T,
  fromIndex?: Numeric,
  guard?: unknown,
): boolean {
  const from = guard ? 0 : toInteger(fromIndex);
  if (!isString(collection)) {
    return indexOf(lodashValues(collection), target, from) >= 0;
  }
  const start = from < 0 ? from + collection.length : from;
  return start <= collection.length &&
    collection.indexOf(target as string, start) >= 0;
}

/**
 * Calls the method at `path` of each value, or a function with the value as
 * `this`.
 *
 * @example
 * ```ts
 * import { invokeMap } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invokeMap(["a,b"], "split", ","), [["a", "b"]]);
 * ```
 */
export function invokeMap<C extends Collection, const P extends PropertyPath>(
  collection: C,
  path: P,
  ...args: unknown[]
): Returned<At<Item<C>, P>>[];
/** The same, with a function. */
export function invokeMap<C extends Collection, R>(
  collection: C,
  method: (this: Item<C>, ...args: Loose[]) => R,
  ...args: unknown[]
): R[];
export function invokeMap(
  collection: unknown,
  path: unknown,
  ...args: unknown[]
): unknown[] {
  return mapCollection(
    collection,
    (value: unknown) =>
      typeof path === "function"
        ? (path as Fn).apply(value, args)
        : lodashInvoke(value, path, args),
  );
}

/**
 * Returns what `iteratee` gives for each value.
 *
 * @example
 * ```ts
 * import { map } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(map({ a: 1, b: 2 }, (n, key) => key + n), ["a1", "b2"]);
 * ```
 */
export function map<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
): R[];
/** The same, for the values of an object. */
export function map<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): R[];
/** Returns one property of each element. */
export function map<T, K extends keyof T>(
  collection: Items<T>,
  iteratee: K,
): T[K][];
/** Returns what a shorthand gives for each value. */
export function map<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C, iteratee?: S): Picked<Item<C>, S>[];
export function map(collection: unknown, iteratee?: unknown): unknown[] {
  return mapCollection(collection, iteratee);
}

/**
 * Folds the values into `accumulator`, from the first.
 *
 * @example
 * ```ts
 * import { reduce, sum } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reduce([1, 2], (sum, n) => sum + n, 10), 13);
 * ```
 */
export function reduce<T, A>(
  collection: Items<T>,
  iteratee: (accumulator: A, value: T, key: number, collection: T[]) => A,
  accumulator: A,
): A;
/** The same, for the values of an object. */
export function reduce<C extends Collection, A>(
  collection: C,
  iteratee: (accumulator: A, value: Item<C>, key: Key<C>, collection: C) => A,
  accumulator: A,
): A;
/** Folds the values into the first of them. */
export function reduce<T>(
  collection: Items<T>,
  iteratee: (accumulator: T, value: T, key: number, collection: T[]) => T,
): T | undefined;
/** The same, for the values of an object. */
export function reduce<C extends Collection>(
  collection: C,
  iteratee: (
    accumulator: Item<C>,
    value: Item<C>,
    key: Key<C>,
    collection: C,
  ) => Item<C>,
): Item<C> | undefined;
export function reduce(
  collection: unknown,
  iteratee: unknown,
  accumulator?: unknown,
): unknown {
  const hasSeed = arguments.length > 2;
  if (!hasSeed || !Array.isArray(collection)) {
    return reduceCollection(
      lodashWalk,
      collection,
      iteratee,
      accumulator,
      hasSeed,
    );
  }
  const reducer = lodashCallback(iteratee);
  let result = accumulator;
  for (let i = 0, { length } = collection; i < length; i++) {
    result = reducer(result, collection[i], i, collection);
  }
  return result;
}

/**
 * Folds the values into `accumulator`, from the last.
 *
 * @example
 * ```ts
 * import { reduceRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reduceRight(["a", "b"], (text, c) => text + c, ""), "ba");
 * ```
 */
export function reduceRight<T, A>(
  collection: Items<T>,
  iteratee: (accumulator: A, value: T, key: number, collection: T[]) => A,
  accumulator: A,
): A;
/** The same, for the values of an object. */
export function reduceRight<C extends Collection, A>(
  collection: C,
  iteratee: (accumulator: A, value: Item<C>, key: Key<C>, collection: C) => A,
  accumulator: A,
): A;
/** Folds the values into the last of them. */
export function reduceRight<T>(
  collection: Items<T>,
  iteratee: (accumulator: T, value: T, key: number, collection: T[]) => T,
): T | undefined;
/** The same, for the values of an object. */
export function reduceRight<C extends Collection>(
  collection: C,
  iteratee: (
    accumulator: Item<C>,
    value: Item<C>,
    key: Key<C>,
    collection: C,
  ) => Item<C>,
): Item<C> | undefined;
export function reduceRight(
  collection: unknown,
  iteratee: unknown,
  accumulator?: unknown,
): unknown {
  return reduceCollection(
    lodashWalkBackward,
    collection,
    iteratee,
    accumulator,
    arguments.length > 2,
  );
}

/**
 * Returns the values that do not pass.
 *
 * @example
 * ```ts
 * import { reject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reject([1, 2, 3], (n) => n > 1), [1]);
 * ```
 */
export function reject<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
): T[];
/** The same, for the values of an object. */
export function reject<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
): Item<C>[];
export function reject(collection: unknown, predicate?: unknown): unknown[] {
  return filterCollection(collection, predicate, true);
}

/**
 * Returns a random value.
 *
 * @example
 * ```ts
 * import { sample } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sample([7]), 7);
 * ```
 */
export function sample<T>(collection: Items<T>): T | undefined;
/** The same, for the values of an object. */
export function sample<C extends Collection>(
  collection: C,
): Item<C> | undefined;
export function sample(collection: unknown): unknown {
  return mainSample(asArray(lodashValues(collection)));
}

/**
 * Returns `n` random values, from different places.
 *
 * @example
 * ```ts
 * import { sampleSize } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sampleSize([7, 7, 7], 2), [7, 7]);
 * ```
 */
export function sampleSize<T>(collection: Items<T>, n?: Numeric): T[];
/** The same, for the values of an object. */
export function sampleSize<C extends Collection>(
  collection: C,
  n?: Numeric,
): Item<C>[];
export function sampleSize(
  collection: unknown,
  n?: unknown,
  guard?: unknown,
): unknown[] {
  const isDefault = guard
    ? isCallbackCall(collection, n, guard)
    : n === undefined;
  return mainSampleSize(
    asArray(lodashValues(collection)),
    isDefault ? 1 : toInteger(n),
  );
}

/**
 * Returns the values in a random order.
 *
 * @example
 * ```ts
 * import { shuffle } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shuffle([2, 1, 3]).sort(), [1, 2, 3]);
 * ```
 */
export function shuffle<T>(collection: Items<T>): T[];
/** The same, for the values of an object. */
export function shuffle<C extends Collection>(collection: C): Item<C>[];
export function shuffle(collection: unknown): unknown[] {
  return mainShuffle(asArray(lodashValues(collection)));
}

/**
 * Counts elements, characters, the entries of a Map or a Set, or own keys.
 *
 * @example
 * ```ts
 * import { size } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(size({ a: 1, b: 2 }), 2);
 * ```
 */
export function size(collection: Collection): number {
  if (isString(collection)) return countCharacters(`${collection}`);
  if (isArrayLike(collection)) return collection.length;
  return isMapOrSet(collection)
    ? collection.size
    : ownNames(collection as Keyed).length;
}

/**
 * Whether some value passes.
 *
 * @example
 * ```ts
 * import { some } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(some([{ n: 1 }, { n: 2 }], ["n", 2]), true);
 * ```
 */
export function some<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
): boolean;
/** The same, for the values of an object. */
export function some<C extends Collection>(
  collection: C,
  predicate?: Iteratee<C>,
): boolean;
export function some(
  collection: unknown,
  predicate?: unknown,
  guard?: unknown,
): boolean {
  return hasVerdict(collection, predicate, guard, true);
}
