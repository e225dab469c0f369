// Walking lists and objects. As in lodash, a Map or a Set has no values here.
import {
  sampleSize as mainSampleSize,
  shuffle as mainShuffle,
} from "../collections.ts";
import type { Keyed } from "../internal/kinds.ts";
import {
  filterArray,
  foldArray,
  mapArray,
  someInArray,
} from "../internal/loops.ts";
import type { Flat, Fn, Leaf, Nil } from "../types.ts";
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
import type { Deep, IfResolved, ValuesOf } from "./signature_types.ts";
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
  if (Array.isArray(collection)) return mapArray(collection, callback);
  const results: unknown[] = [];
  lodashWalk(collection, (value, key, holder) => {
    results.push(callback(value, key, holder));
  });
  return results;
}

function filterCollection(
  collection: unknown,
  predicate: unknown,
  wanted: boolean,
): unknown[] {
  const test = lodashCallback(predicate);
  if (Array.isArray(collection)) return filterArray(collection, test, wanted);
  const kept: unknown[] = [];
  lodashWalk(collection, (value, key, holder) => {
    if (Boolean(test(value, key, holder)) === wanted) kept.push(value);
  });
  return kept;
}

/** Whether the predicate gives `wanted`, by truthiness, for some value. */
function hasVerdict(
  collection: unknown,
  predicate: unknown,
  guard: unknown,
  wanted: boolean,
): boolean {
  const isCallback = guard && isCallbackCall(collection, predicate, guard);
  const accepts = lodashCallback(isCallback ? undefined : predicate);
  if (Array.isArray(collection)) {
    return someInArray(collection, accepts, wanted);
  }
  let isFound = false;
  lodashWalk(collection, (value, key, holder) => {
    isFound = Boolean(accepts(value, key, holder)) === wanted;
    return !isFound;
  });
  return isFound;
}

function findInCollection(
  search: typeof findIndex,
  collection: unknown,
  predicate: unknown,
  fromIndex: Numeric,
): unknown {
  const holder = Object(collection);
  const accepts = lodashCallback(predicate);
  const names = isArrayLike(collection) ? undefined : ownNames(collection);
  const index = names
    ? search(names, (name) => accepts(holder[name], name, holder), fromIndex)
    : search(collection as unknown[], accepts, fromIndex);
  return index < 0 ? undefined : holder[names ? names[index] : index];
}

function reduceCollection(
  collection: unknown,
  iteratee: unknown,
  result: unknown,
  hasSeed: boolean,
  fromRight: boolean,
): unknown {
  const reducer = lodashCallback(iteratee);
  if (hasSeed && Array.isArray(collection)) {
    return foldArray(collection, reducer, result, fromRight);
  }
  const walker = fromRight ? lodashWalkBackward : lodashWalk;
  walker(collection, (value, key, holder) => {
    result = hasSeed ? reducer(result, value, key, holder) : value;
    hasSeed = true;
  });
  return result;
}

/**
 * Whether every element of a list passes.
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
/** Whether every value of an object passes. */
export function every<C extends Collection>(
  collection: C | Nil,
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
 * Returns the elements of a list that pass a type guard.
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
/** Returns the values of an object that pass a type guard. */
export function filter<C extends Collection, U extends Item<C>>(
  collection: C | Nil,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
): U[];
/** Returns the elements of a list that pass. */
export function filter<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
): T[];
/** Returns the values of an object that pass. */
export function filter<C extends Collection>(
  collection: C | Nil,
  predicate?: Iteratee<C>,
): Item<C>[];
export function filter(collection: unknown, predicate?: unknown): unknown[] {
  return filterCollection(collection, predicate, true);
}

/**
 * Returns the first element of a list that passes a type guard.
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
/** Returns the first value of an object that passes a type guard. */
export function find<C extends Collection, U extends Item<C>>(
  collection: C | Nil,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** Returns the first element of a list that passes. */
export function find<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): T | undefined;
/** Returns the first value of an object that passes. */
export function find<C extends Collection>(
  collection: C | Nil,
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
 * Returns the last element of a list that passes a type guard.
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
/** Returns the last value of an object that passes a type guard. */
export function findLast<C extends Collection, U extends Item<C>>(
  collection: C | Nil,
  predicate: (value: Item<C>, key: Key<C>, collection: C) => value is U,
  fromIndex?: Numeric,
): U | undefined;
/** Returns the last element of a list that passes. */
export function findLast<T>(
  collection: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): T | undefined;
/** Returns the last value of an object that passes. */
export function findLast<C extends Collection>(
  collection: C | Nil,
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
 * Maps the elements of a list, and flattens one level of arrays.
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
/** Maps the values of an object, and flattens one level of arrays. */
export function flatMap<C extends Collection, R>(
  collection: C | Nil,
  iteratee: Callback<C, Many<R>>,
): R[];
/** Flattens the values of a collection by one level. */
export function flatMap<T = never>(collection: ValuesOf<Many<T>>): T[];
/** Maps the values by a shorthand, and flattens one level of arrays. */
export function flatMap<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C | Nil, iteratee?: S): Opened<Picked<Item<C>, S>>[];
export function flatMap(collection: unknown, iteratee?: unknown): unknown[] {
  return lodashFlatten("flatMap", mapCollection(collection, iteratee), 1);
}

/**
 * Maps the elements of a list, and flattens arrays at every depth.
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
  this: IfResolved<Leaf<R>>,
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
): Leaf<R>[];
/**
 * Maps the elements of a list to nested arrays of `R`, and flattens arrays at
 * every depth.
 */
export function flatMapDeep<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, Deep<R>>,
): R[];
/** Maps the values of an object, and flattens arrays at every depth. */
export function flatMapDeep<C extends Collection, R>(
  this: IfResolved<Leaf<R>>,
  collection: C | Nil,
  iteratee: Callback<C, R>,
): Leaf<R>[];
/**
 * Maps the values of an object to nested arrays of `R`, and flattens arrays at
 * every depth.
 */
export function flatMapDeep<C extends Collection, R>(
  collection: C | Nil,
  iteratee: Callback<C, Deep<R>>,
): R[];
/** Maps the values by a shorthand, and flattens arrays at every depth. */
export function flatMapDeep<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  this: IfResolved<Leaf<Picked<Item<C>, S>>>,
  collection: C | Nil,
  iteratee?: S,
): Leaf<Picked<Item<C>, S>>[];
/** Flattens values that are nested arrays of `T`. */
export function flatMapDeep<T>(collection: ValuesOf<Deep<T>>): T[];
/**
 * Maps values of any type by a shorthand, and flattens arrays at every depth.
 */
export function flatMapDeep(
  collection: Collection,
  iteratee?: Shorthand,
): Loose[];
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
 * Maps the elements of a list, and flattens `depth` levels of arrays.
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
  this: IfResolved<Flat<R, D>>,
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
  depth?: D,
): Flat<R, D>[];
/**
 * Maps the elements of a list to nested arrays of `R`, and flattens `depth`
 * levels of arrays.
 */
export function flatMapDepth<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, Deep<R>>,
  depth?: number,
): R[];
/** Maps the values of an object, and flattens `depth` levels of arrays. */
export function flatMapDepth<C extends Collection, R, D extends number = 1>(
  this: IfResolved<Flat<R, D>>,
  collection: C | Nil,
  iteratee: Callback<C, R>,
  depth?: D,
): Flat<R, D>[];
/**
 * Maps the values of an object to nested arrays of `R`, and flattens `depth`
 * levels of arrays.
 */
export function flatMapDepth<C extends Collection, R>(
  collection: C | Nil,
  iteratee: Callback<C, Deep<R>>,
  depth?: number,
): R[];
/** Maps the values by a shorthand, and flattens `depth` levels of arrays. */
export function flatMapDepth<
  C extends Collection,
  const S extends Shorthand = undefined,
  D extends number = 1,
>(
  this: IfResolved<Flat<Picked<Item<C>, S>, D>>,
  collection: C | Nil,
  iteratee?: S,
  depth?: D,
): Flat<Picked<Item<C>, S>, D>[];
/** Flattens values that are nested arrays of `T`. */
export function flatMapDepth<T>(collection: ValuesOf<Deep<T>>): T[];
/**
 * Maps values of any type by a shorthand, and flattens `depth` levels of
 * arrays.
 */
export function flatMapDepth(
  collection: Collection,
  iteratee?: Shorthand,
  depth?: number,
): Loose[];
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
 * Calls `iteratee` for each element of an array, until it returns `false`.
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
/**
 * Calls `iteratee` for each value of a collection, until it returns `false`.
 */
export function forEach<C extends Collection>(
  collection: C,
  iteratee?: Callback<C, unknown>,
): C;
/**
 * Calls `iteratee` for each element of a list of `T`, until it returns `false`.
 */
export function forEach<T, L extends Items<T> = ArrayLike<T>>(
  collection: L & Items<T>,
  iteratee?: ListIterator<T, unknown>,
): L;
/**
 * Calls `iteratee` for each value of a collection that may be nil, until it
 * returns `false`.
 */
export function forEach<C extends Collection>(
  collection: C | Nil,
  iteratee?: Callback<C, unknown>,
): C | Nil;
export function forEach(collection: unknown, iteratee?: unknown): unknown {
  lodashWalk(collection, lodashCallback(iteratee));
  return collection;
}

/**
 * Calls `iteratee` for each element of an array from the last, until it returns
 * `false`.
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
/**
 * Calls `iteratee` for each value of a collection from the last, until it
 * returns `false`.
 */
export function forEachRight<C extends Collection>(
  collection: C,
  iteratee?: Callback<C, unknown>,
): C;
/**
 * Calls `iteratee` for each element of a list of `T` from the last, until it
 * returns `false`.
 */
export function forEachRight<T, L extends Items<T> = ArrayLike<T>>(
  collection: L & Items<T>,
  iteratee?: ListIterator<T, unknown>,
): L;
/**
 * Calls `iteratee` for each value of a collection that may be nil from the
 * last, until it returns `false`.
 */
export function forEachRight<C extends Collection>(
  collection: C | Nil,
  iteratee?: Callback<C, unknown>,
): C | Nil;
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
  if (Array.isArray(collection)) return collection.includes(target, from);
  if (!isString(collection)) {
    return indexOf(lodashValues(collection), target, from) >= 0;
  }
  const start = from < 0 ? from + collection.length : from;
  return start <= collection.length &&
    collection.indexOf(target as string, start) >= 0;
}

/**
 * Calls the method at `path` of each value.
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
  collection: C | Nil,
  path: P,
  ...args: unknown[]
): Returned<At<Item<C>, P>>[];
/** Calls a function with each value as `this`. */
export function invokeMap<C extends Collection, R>(
  collection: C | Nil,
  method: (this: Item<C>, ...args: Loose[]) => R,
  ...args: unknown[]
): R[];
/** Calls a function that gives an `R`, with each value as `this`. */
export function invokeMap<R>(
  collection: Collection,
  method: (...args: Loose[]) => R,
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
 * Returns what `iteratee` gives for each element of a tuple.
 *
 * @example
 * ```ts
 * import { map } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(map({ a: 1, b: 2 }, (n, key) => key + n), ["a1", "b2"]);
 * ```
 */
export function map<L extends readonly unknown[], R>(
  collection: L & (number extends L["length"] ? never : unknown),
  iteratee: ListIterator<L[number], R>,
): { -readonly [I in keyof L]: R };
/** Returns what `iteratee` gives for each element of a list. */
export function map<T, R>(
  collection: Items<T>,
  iteratee: ListIterator<T, R>,
): R[];
/** Returns what `iteratee` gives for each value of an object. */
export function map<C extends Collection, R>(
  collection: C | Nil,
  iteratee: Callback<C, R>,
): R[];
/** Returns one property of each element. */
export function map<T, K extends keyof T>(
  collection: Items<T>,
  iteratee: K,
): T[K][];
/** Returns one property of each value of a record. */
export function map<T, K extends keyof T>(
  collection: ValuesOf<T>,
  iteratee: K,
): T[K][];
/** Returns what a shorthand gives for each value. */
export function map<
  C extends Collection,
  const S extends Shorthand = undefined,
>(collection: C | Nil, iteratee?: S): Picked<Item<C>, S>[];
/** Returns the values of a collection of `T`. */
export function map<T>(collection: ValuesOf<T>): T[];
/** Returns what a shorthand gives for each value of a collection of `T`. */
export function map<T>(
  collection: ValuesOf<T>,
  iteratee?: Shorthand<T>,
): Loose[];
export function map(collection: unknown, iteratee?: unknown): unknown[] {
  return mapCollection(collection, iteratee);
}

/**
 * Folds the elements of a list into `accumulator`, from the first.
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
/** Folds the values of an object into `accumulator`, from the first. */
export function reduce<C extends Collection, A>(
  collection: C | Nil,
  iteratee: (accumulator: A, value: Item<C>, key: Key<C>, collection: C) => A,
  accumulator: A,
): A;
/** Folds the elements of a list into the first of them. */
export function reduce<T>(
  collection: Items<T>,
  iteratee: (accumulator: T, value: T, key: number, collection: T[]) => T,
): T | undefined;
/** Folds the values of an object into the first of them. */
export function reduce<C extends Collection>(
  this: IfResolved<C>,
  collection: C | Nil,
  iteratee: (
    accumulator: Item<C>,
    value: Item<C>,
    key: Key<C>,
    collection: C,
  ) => Item<C>,
): Item<C> | undefined;
/** Folds the values of a generic object into the first of them. */
export function reduce<C extends object>(
  collection: C | Nil,
  iteratee: (
    accumulator: C[keyof C],
    value: C[keyof C],
    key: string,
    collection: C,
  ) => C[keyof C],
): C[keyof C] | undefined;
export function reduce(
  collection: unknown,
  iteratee: unknown,
  accumulator?: unknown,
): unknown {
  const hasSeed = arguments.length > 2;
  return reduceCollection(collection, iteratee, accumulator, hasSeed, false);
}

/**
 * Folds the elements of a list into `accumulator`, from the last.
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
/** Folds the values of an object into `accumulator`, from the last. */
export function reduceRight<C extends Collection, A>(
  collection: C | Nil,
  iteratee: (accumulator: A, value: Item<C>, key: Key<C>, collection: C) => A,
  accumulator: A,
): A;
/** Folds the elements of a list into the last of them. */
export function reduceRight<T>(
  collection: Items<T>,
  iteratee: (accumulator: T, value: T, key: number, collection: T[]) => T,
): T | undefined;
/** Folds the values of an object into the last of them. */
export function reduceRight<C extends Collection>(
  this: IfResolved<C>,
  collection: C | Nil,
  iteratee: (
    accumulator: Item<C>,
    value: Item<C>,
    key: Key<C>,
    collection: C,
  ) => Item<C>,
): Item<C> | undefined;
/** Folds the values of a generic object into the last of them. */
export function reduceRight<C extends object>(
  collection: C | Nil,
  iteratee: (
    accumulator: C[keyof C],
    value: C[keyof C],
    key: string,
    collection: C,
  ) => C[keyof C],
): C[keyof C] | undefined;
export function reduceRight(
  collection: unknown,
  iteratee: unknown,
  accumulator?: unknown,
): unknown {
  const hasSeed = arguments.length > 2;
  return reduceCollection(collection, iteratee, accumulator, hasSeed, true);
}

/**
 * Returns the elements of a list that do not pass.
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
/** Returns the values of an object that do not pass. */
export function reject<C extends Collection>(
  collection: C | Nil,
  predicate?: Iteratee<C>,
): Item<C>[];
export function reject(collection: unknown, predicate?: unknown): unknown[] {
  return filterCollection(collection, predicate, false);
}

/**
 * Returns a random element of a list that has one.
 *
 * @example
 * ```ts
 * import { sample } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sample([7]), 7);
 * ```
 */
export function sample<T>(collection: readonly [T, ...T[]]): T;
/** Returns a random element of a list. */
export function sample<T>(collection: Items<T>): T | undefined;
/** Returns a random value of a record. */
export function sample<T>(collection: ValuesOf<T>): T | undefined;
/** Returns a random value of an object. */
export function sample<C extends Collection>(
  collection: C | Nil,
): Item<C> | undefined;
export function sample(collection: unknown): unknown {
  const values = lodashValues(collection);
  return values.length > 0
    ? values[Math.floor(Math.random() * values.length)]
    : undefined;
}

/**
 * Returns `n` random elements of a list, none of them twice.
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
/** Returns `n` random values of a record, none of them twice. */
export function sampleSize<T>(collection: ValuesOf<T>, n?: Numeric): T[];
/** Returns `n` random values of an object, none of them twice. */
export function sampleSize<C extends Collection>(
  collection: C | Nil,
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
 * Returns the elements of a list in a random order.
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
/** Returns the values of an object in a random order. */
export function shuffle<C extends Collection>(collection: C | Nil): Item<C>[];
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
 * Whether some element of a list passes.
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
/** Whether some value of an object passes. */
export function some<C extends Collection>(
  collection: C | Nil,
  predicate?: Iteratee<C>,
): boolean;
export function some(
  collection: unknown,
  predicate?: unknown,
  guard?: unknown,
): boolean {
  return hasVerdict(collection, predicate, guard, true);
}
