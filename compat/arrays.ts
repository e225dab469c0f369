// Parts of a list, searching it, and reshaping it.
import {
  chunk as mainChunk,
  compact as mainCompact,
  times as mainTimes,
} from "../arrays.ts";
import { toPosition } from "../internal/arguments.ts";
import { isSameValueZero } from "../internal/kinds.ts";
import { sliceOf } from "../internal/lists.ts";
import { searchBackward, searchForward } from "../internal/loops.ts";
import { identity } from "../internal/shorthands.ts";
import type { Flat, Fn, Leaf, Nil, Truthy } from "../types.ts";
import type { RecursiveArray } from "./lodash_types.ts";
import { toInteger } from "./objects_conversions.ts";
import { ifFunction, isCallbackCall } from "./rules/arguments.ts";
import {
  asArray,
  copyElements,
  lodashElements,
  lodashFlatten,
} from "./rules/lists.ts";
import { coerceCount } from "./rules/numbers.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import type { IfResolved } from "./signature_types.ts";
import type {
  Items,
  ListIteratee,
  Loose,
  Many,
  Numeric,
  Opened,
} from "./types.ts";

/** How many elements to take or drop. As a callback, it is 1. */
function countOf(n: unknown, guard: unknown): number {
  return guard ? 1 : coerceCount(n);
}

/** The elements from `start` to `end`, either of which may be out of range. */
function sliceBetween<T>(array: Items<T>, start: number, end: number): T[] {
  const elements = lodashElements(array);
  const { length } = elements;
  return sliceOf(elements, toPosition(start, length), toPosition(end, length));
}

/** The first index from `fromIndex` on at which `test` gives `wanted`, or -1. */
function firstIndexWhere(
  array: Items<unknown>,
  test: Fn,
  wanted: boolean,
  fromIndex?: unknown,
): number {
  const elements = lodashElements(array);
  const start = firstIndex(fromIndex, elements.length);
  return searchForward(elements, start, test, wanted, array);
}

/** The last index up to `fromIndex` at which `test` gives `wanted`, or -1. */
function lastIndexWhere(
  array: Items<unknown>,
  test: Fn,
  wanted: boolean,
  fromIndex?: unknown,
): number {
  const elements = lodashElements(array);
  const start = lastIndex(fromIndex, elements.length);
  return searchBackward(elements, start, test, wanted, array);
}

/** Where a search forward starts. */
function firstIndex(fromIndex: unknown, length: number): number {
  if (fromIndex === undefined) return 0;
  return toPosition(toInteger(fromIndex), length) || 0;
}

/** Where a search backward starts. */
function lastIndex(fromIndex: unknown, length: number): number {
  if (fromIndex === undefined) return length - 1;
  return Math.min(firstIndex(fromIndex, length), length - 1);
}

/** Whether the built-in search serves, which finds neither `NaN` nor a hole. */
function isFoundNatively<T>(array: Items<T>, value: T): array is T[] {
  return Array.isArray(array) && value === value && value !== undefined;
}

/**
 * Cuts a list into arrays of `size` elements.
 *
 * @example
 * ```ts
 * import { chunk } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chunk([1, 2, 3], 2), [[1, 2], [3]]);
 * ```
 */
export function chunk<T>(
  array: Items<T>,
  size?: Numeric,
  guard?: unknown,
): T[][] {
  const isDefault = guard
    ? isCallbackCall(array, size, guard)
    : size === undefined;
  return mainChunk(asArray(array), isDefault ? 1 : toInteger(size));
}

/**
 * Returns the truthy elements.
 *
 * @example
 * ```ts
 * import { compact } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compact([0, 1, "", 2]), [1, 2]);
 * ```
 */
export function compact<T>(
  array: Items<T | Nil | false | "" | 0 | 0n>,
): Truthy<T>[] {
  return mainCompact(asArray(array)) as Truthy<T>[];
}

/**
 * Joins values and the elements of arrays into a new array.
 *
 * @example
 * ```ts
 * import { concat } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(concat([1], 2, [3, [4]]), [1, 2, 3, [4]]);
 * ```
 */
export function concat<T>(...values: Many<T>[]): T[];
/**
 * Joins values and the elements of arrays, of several types, into a new array.
 */
export function concat<Vs extends unknown[]>(
  ...values: Vs
): Opened<Vs[number]>[];
export function concat(...values: unknown[]): unknown[] {
  // In first place, only a real array is flattened.
  if (values.length > 0 && !Array.isArray(values[0])) values[0] = [values[0]];
  return lodashFlatten("concat", values, 1);
}

/**
 * Leaves out the first `n` elements.
 *
 * @example
 * ```ts
 * import { drop } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(drop([1, 2, 3], 2), [3]);
 * ```
 */
export function drop<T>(array: Items<T>, n?: Numeric, guard?: unknown): T[] {
  return sliceBetween(array, countOf(n, guard), Infinity);
}

/**
 * Leaves out the last `n` elements.
 *
 * @example
 * ```ts
 * import { dropRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropRight([1, 2, 3]), [1, 2]);
 * ```
 */
export function dropRight<T>(
  array: Items<T>,
  n?: Numeric,
  guard?: unknown,
): T[] {
  return sliceBetween(array, 0, -countOf(n, guard) || Infinity);
}

/**
 * Leaves out the elements at the end that pass.
 *
 * @example
 * ```ts
 * import { dropRightWhile } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropRightWhile([1, 5, 6], (n) => n > 4), [1]);
 * ```
 */
export function dropRightWhile<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
): T[] {
  return sliceBetween(
    array,
    0,
    lastIndexWhere(array, lodashCallback(predicate), false) + 1,
  );
}

/**
 * Leaves out the elements at the start that pass.
 *
 * @example
 * ```ts
 * import { dropWhile } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropWhile([1, 5, 2], (n) => n < 4), [5, 2]);
 * ```
 */
export function dropWhile<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
): T[] {
  const { length } = lodashElements(array);
  const start = firstIndexWhere(array, lodashCallback(predicate), false);
  return start < 0 ? [] : sliceBetween(array, start, length);
}

/**
 * Returns the index of the first element that passes, or -1.
 *
 * @example
 * ```ts
 * import { findIndex } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findIndex([{ a: 1 }, { a: 2 }], { a: 2 }), 1);
 * ```
 */
export function findIndex<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): number {
  return firstIndexWhere(array, lodashCallback(predicate), true, fromIndex);
}

/**
 * Returns the index of the last element that passes, or -1.
 *
 * @example
 * ```ts
 * import { findLastIndex } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLastIndex([1, 2, 0]), 1);
 * ```
 */
export function findLastIndex<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
  fromIndex?: Numeric,
): number {
  return lastIndexWhere(array, lodashCallback(predicate), true, fromIndex);
}

/**
 * Flattens one level of arrays.
 *
 * @example
 * ```ts
 * import { flatten } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatten([1, [2, 3]]), [1, 2, 3]);
 * ```
 */
export function flatten<T>(array: Items<Many<T>>): T[];
/** Flattens one level of arrays, whose elements have several types. */
export function flatten<T>(array: Items<T>): Opened<T>[];
export function flatten(array: Items<unknown>): unknown[] {
  return lodashFlatten("flatten", array, 1);
}

/**
 * Flattens arrays at every depth. One that contains itself is a `RangeError`.
 *
 * @example
 * ```ts
 * import { flattenDeep } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flattenDeep([1, [2, [3]]]), [1, 2, 3]);
 * ```
 */
export function flattenDeep<T>(
  this: IfResolved<Leaf<T>>,
  array: Items<T>,
): Leaf<T>[];
/** Flattens arrays of `T` at every depth. */
export function flattenDeep<T>(array: Items<T | RecursiveArray<T>>): T[];
export function flattenDeep(array: Items<unknown>): unknown[] {
  return lodashFlatten("flattenDeep", array, Infinity);
}

/**
 * Flattens `depth` levels of arrays.
 *
 * @example
 * ```ts
 * import { flattenDepth } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flattenDepth([[[1]], [[2]]], 2), [1, 2]);
 * ```
 */
export function flattenDepth<T, D extends number = 1>(
  this: IfResolved<Flat<T, D>>,
  array: Items<T>,
  depth?: D,
): Flat<T, D>[];
/** Flattens `depth` levels of arrays of `T`. */
export function flattenDepth<T>(
  array: Items<T | RecursiveArray<T>>,
  depth?: number,
): T[];
export function flattenDepth(
  array: Items<unknown>,
  depth?: unknown,
): unknown[] {
  return lodashFlatten(
    "flattenDepth",
    array,
    depth === undefined ? 1 : toInteger(depth),
  );
}

/**
 * Returns the first element.
 *
 * @example
 * ```ts
 * import { head } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(head([1, 2]), 1);
 * ```
 */
export function head<L extends readonly [unknown, ...unknown[]]>(
  array: L,
): L[0];
/** Returns the first element of a list that starts with a `T`. */
export function head<T>(array: readonly [T, ...unknown[]]): T;
/** Returns the first element, if there is one. */
export function head<T>(array: Items<T>): T | undefined;
export function head(array: Items<unknown>): unknown {
  return array?.length ? array[0] : undefined;
}

/**
 * Returns the first index of `value`, or -1. It finds `NaN`.
 *
 * @example
 * ```ts
 * import { indexOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOf([1, 2, 1], 1, 1), 2);
 * ```
 */
export function indexOf<T>(
  array: Items<T>,
  value: T,
  fromIndex?: Numeric,
): number {
  if (!isFoundNatively(array, value)) {
    return firstIndexWhere(
      array,
      (element) => isSameValueZero(element, value),
      true,
      fromIndex,
    );
  }
  return array.indexOf(value, firstIndex(fromIndex, array.length));
}

/**
 * Returns all but the last element.
 *
 * @example
 * ```ts
 * import { initial } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(initial([1, 2, 3]), [1, 2]);
 * ```
 */
export function initial<T>(array: Items<T>): T[] {
  return sliceBetween(array, 0, -1);
}

/**
 * Returns the last element.
 *
 * @example
 * ```ts
 * import { last } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(last([1, 2]), 2);
 * ```
 */
export function last<L extends readonly [...unknown[], unknown]>(
  array: L,
): 0 extends 1 & L ? Loose
  : L extends readonly [...unknown[], infer T] ? T
  : never;
/** Returns the last element of a list that ends with a `T`. */
export function last<T>(array: readonly [...unknown[], T]): T;
/** Returns the last element, if there is one. */
export function last<T>(array: Items<T>): T | undefined;
export function last(array: Items<unknown>): unknown {
  return array?.length ? array[array.length - 1] : undefined;
}

/**
 * Returns the last index of `value`, or -1. It finds `NaN`.
 *
 * @example
 * ```ts
 * import { lastIndexOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOf([1, 2, 1], 1), 2);
 * ```
 */
export function lastIndexOf<T>(
  array: Items<T>,
  value: T,
  fromIndex?: Numeric | true,
): number {
  if (!isFoundNatively(array, value)) {
    return lastIndexWhere(
      array,
      (element) => isSameValueZero(element, value),
      true,
      fromIndex,
    );
  }
  return array.lastIndexOf(value, lastIndex(fromIndex, array.length));
}

/**
 * Returns the element at `index`. A negative one counts from the end.
 *
 * @example
 * ```ts
 * import { nth } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nth([1, 2, 3], -2), 2);
 * ```
 */
export function nth<T>(array: Items<T>, index?: Numeric): T | undefined {
  const elements = lodashElements(array);
  const wanted = toInteger(index);
  const at = wanted < 0 ? wanted + elements.length : wanted;
  return at >= 0 && at < elements.length ? elements[at] : undefined;
}

/**
 * Reverses a list. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { reverse } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverse([1, 2, 3]), [3, 2, 1]);
 * ```
 */
export function reverse<L extends Items<unknown>>(array: L): L {
  return array == null
    ? array
    : Array.prototype.reverse.call(array) as unknown as L;
}

/**
 * Returns the elements from `start` up to `end`, which is the length by
 * default.
 *
 * @example
 * ```ts
 * import { slice } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(slice([1, 2, 3], 1), [2, 3]);
 * ```
 */
export function slice<T>(array: Items<T>, start?: Numeric, end?: Numeric): T[] {
  if (isCallbackCall(array, start, end)) return copyElements(array);
  return sliceBetween(
    array,
    toInteger(start),
    end === undefined ? Infinity : toInteger(end),
  );
}

/**
 * Returns all but the first element of a tuple.
 *
 * @example
 * ```ts
 * import { tail } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(tail([1, 2, 3]), [2, 3]);
 * ```
 */
export function tail<Rest extends unknown[]>(
  array: readonly [unknown, ...Rest],
): Rest;
/** Returns all but the first element. */
export function tail<T>(array: Items<T>): T[];
export function tail<T>(array: Items<T>): T[] {
  return sliceBetween(array, 1, Infinity);
}

/**
 * Returns the first `n` elements.
 *
 * @example
 * ```ts
 * import { take } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(take([1, 2, 3], 2), [1, 2]);
 * ```
 */
export function take<T>(array: Items<T>, n?: Numeric, guard?: unknown): T[] {
  return sliceBetween(array, 0, countOf(n, guard));
}

/**
 * Returns the last `n` elements.
 *
 * @example
 * ```ts
 * import { takeRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeRight([1, 2, 3], 2), [2, 3]);
 * ```
 */
export function takeRight<T>(
  array: Items<T>,
  n?: Numeric,
  guard?: unknown,
): T[] {
  return sliceBetween(array, -countOf(n, guard) || Infinity, Infinity);
}

/**
 * Returns the elements at the end that pass.
 *
 * @example
 * ```ts
 * import { takeRightWhile } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeRightWhile([5, 1, 6], (n) => n > 4), [6]);
 * ```
 */
export function takeRightWhile<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
): T[] {
  const { length } = lodashElements(array);
  const start = lastIndexWhere(array, lodashCallback(predicate), false) + 1;
  return sliceBetween(array, start, length);
}

/**
 * Returns the elements at the start that pass.
 *
 * @example
 * ```ts
 * import { takeWhile } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeWhile([1, 5, 2], (n) => n < 4), [1]);
 * ```
 */
export function takeWhile<T>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
): T[] {
  const { length } = lodashElements(array);
  const end = firstIndexWhere(array, lodashCallback(predicate), false);
  return sliceBetween(array, 0, end < 0 ? length : end);
}

/**
 * Returns what `iteratee` gives for each index below `n`.
 *
 * @example
 * ```ts
 * import { times } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(times(3, (i) => i * 2), [0, 2, 4]);
 * ```
 */
export function times<R = number>(
  n: Numeric,
  iteratee?: (index: number) => R,
): R[] {
  const count = toInteger(n);
  return mainTimes(
    Number.isSafeInteger(count) ? count : 0,
    ifFunction(iteratee) ?? identity,
  ) as R[];
}
