/**
 * Functions on lists: parts, searches, sets, zips, reshaping and combinations.
 * They take arrays, typed arrays, array-likes and any iterable, and only those that
 * say so mutate.
 *
 * @module
 */
import { toCount, toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { requireAtMost } from "./internal/errors.ts";
import { isSameValueZero } from "./internal/kinds.ts";
import { MAX_LIST_LENGTH } from "./internal/limits.ts";
import {
  endOf,
  hasIndexedElements,
  isStringOrIterable,
  scan,
  sliceOf,
  toArrayLike,
} from "./internal/lists.ts";
import { searchBackward, searchForward } from "./internal/loops.ts";
import { readCodePoint } from "./internal/paths/read.ts";
import { absentToUndefined } from "./internal/properties.ts";
import { toCallback, toCallbackOver } from "./internal/shorthands.ts";
import type {
  AtLeast,
  CallbackOrShorthand,
  CheckedShorthand,
  ElementOf,
  FirstOf,
  Fn,
  LastOf,
  List,
  ListCallback,
  ListGuard,
  Matching,
  Nil,
  Picked,
  Shorthand,
  SmallCount,
  Truthy,
  WideGuard,
} from "./types.ts";

export * from "./arrays_combinations.ts";
export * from "./arrays_mutating.ts";
export * from "./arrays_reshaping.ts";
export * from "./arrays_sets.ts";
export * from "./arrays_sorted.ts";
export * from "./arrays_zips.ts";
export type {
  ElementOf,
  List,
  Nil,
  Path,
  SortOptions,
  WindowOptions,
} from "./types.ts";

/**
 * Returns the first element, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * import { head } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(head(["gold", "silver"]), "gold");
 * ```
 */
export function head<T, L = unknown>(list: List<T> & L): FirstOf<T, L>;
export function head<T>(list: List<T>): T | undefined {
  return hasIndexedElements(list) && list.length > 0
    ? list[0] as T
    : take(list, 1)[0];
}

/**
 * Returns the last element, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * import { last } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(last(["gold", "silver"]), "silver");
 * ```
 */
export function last<T, L = unknown>(list: List<T> & L): LastOf<T, L>;
export function last<T>(list: List<T>): T | undefined {
  const elements = endOf(list, 1);
  return elements.length > 0 ? elements[elements.length - 1] : undefined;
}

/**
 * Returns the element at `index`, or `undefined` if it is out of range.
 *
 * @example
 * ```ts
 * import { nth } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nth(["a", "b", "c"], -2), "b");
 * ```
 *
 * @param index 0 by default. A negative one counts from the end.
 */
export function nth<T>(list: List<T>, index?: number | Nil): T | undefined {
  if (isCalledAsCallback(nth, arguments)) index = undefined;
  const wanted = toWhole(index, 0);
  if (typeof list === "string") {
    return absentToUndefined(readCodePoint(list, wanted)) as T | undefined;
  }
  if (wanted < 0 || hasIndexedElements(list)) {
    const elements = toArrayLike(list);
    const at = wanted < 0 ? elements.length + wanted : wanted;
    return at >= 0 && at < elements.length ? elements[at] : undefined;
  }
  let latest: T | undefined;
  const foundAt = scan(list, (element, i) => {
    latest = element;
    return i === wanted;
  });
  return foundAt < 0 ? undefined : latest;
}

/**
 * Returns every element but the last.
 *
 * @example
 * ```ts
 * import { initial } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(initial([1, 2, 3]), [1, 2]);
 * ```
 */
export function initial<T>(list: List<T>): T[] {
  return dropRight(list, 1);
}

/**
 * Returns every element but the first.
 *
 * @example
 * ```ts
 * import { tail } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(tail([1, 2, 3]), [2, 3]);
 * ```
 */
export function tail<T>(list: List<T>): T[] {
  return drop(list, 1);
}

/**
 * Returns the first `n` elements. An iterator is read no further than that.
 *
 * @example
 * ```ts
 * import { take } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(take(["gold", "silver", "bronze"], 2), ["gold", "silver"]);
 * ```
 *
 * @param n How many to keep: 1 by default, none if negative.
 */
export function take<T>(list: List<T>, n?: number | Nil): T[] {
  if (isCalledAsCallback(take, arguments)) n = undefined;
  const count = toCount(n, 1);
  if (hasIndexedElements(list)) {
    return sliceOf(list as ArrayLike<T>, 0, Math.min(count, list.length));
  }
  const taken: T[] = [];
  if (count === 0 || !isStringOrIterable(list)) return taken;
  for (const element of list as Iterable<T>) {
    taken.push(element);
    if (taken.length === count) break;
  }
  return taken;
}

/**
 * Returns the last `n` elements.
 *
 * @example
 * ```ts
 * import { takeRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeRight([1, 2, 3], 2), [2, 3]);
 * ```
 *
 * @param n How many to keep: 1 by default, none if negative.
 */
export function takeRight<T>(list: List<T>, n?: number | Nil): T[] {
  if (isCalledAsCallback(takeRight, arguments)) n = undefined;
  const count = toCount(n, 1);
  const elements = endOf(list, count);
  const { length } = elements;
  return sliceOf(elements, Math.max(length - count, 0), length);
}

/**
 * Returns what follows the first `n` elements.
 *
 * @example
 * ```ts
 * import { drop } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(drop([1, 2, 3], 2), [3]);
 * ```
 *
 * @param n How many to leave out: 1 by default, none if negative.
 */
export function drop<T>(list: List<T>, n?: number | Nil): T[] {
  if (isCalledAsCallback(drop, arguments)) n = undefined;
  const count = toCount(n, 1);
  const elements = toArrayLike(list);
  return sliceOf(elements, count, elements.length);
}

/**
 * Returns what comes before the last `n` elements.
 *
 * @example
 * ```ts
 * import { dropRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropRight([1, 2, 3], 2), [1]);
 * ```
 *
 * @param n How many to leave out: 1 by default, none if negative.
 */
export function dropRight<T>(list: List<T>, n?: number | Nil): T[] {
  if (isCalledAsCallback(dropRight, arguments)) n = undefined;
  const count = toCount(n, 1);
  const elements = toArrayLike(list);
  return sliceOf(elements, 0, elements.length - count);
}

/**
 * Returns the elements before the first that fails `predicate`. An iterator is
 * read no further than that.
 *
 * @example
 * ```ts
 * import { takeWhile } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeWhile([1, 2, 5, 1], (n) => n < 3), [1, 2]);
 * ```
 */
export function takeWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
): Matching<ElementOf<L>, S>[];
/** Returns the elements before the first that fails the guard, narrowed to its type. */
export function takeWhile<L extends List<unknown>, U extends ElementOf<L>>(
  list: L,
  predicate: ListGuard<L, U>,
): U[];
/** Returns the elements before the first that fails a guard of any value, narrowed. */
export function takeWhile<L extends List<unknown>, U>(
  list: L,
  predicate: WideGuard<U>,
): (ElementOf<L> & U)[];
/** Returns the elements before the first that fails the callback. */
export function takeWhile<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
): ElementOf<L>[];
/** Returns the elements before the first that fails the callback. */
export function takeWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate: CallbackOrShorthand<ElementOf<L>[], S>,
): ElementOf<L>[];
export function takeWhile(list: List<unknown>, predicate?: unknown): unknown[] {
  if (isCalledAsCallback(takeWhile, arguments)) predicate = undefined;
  const accepts = toCallbackOver("takeWhile", predicate, list);
  // A part of known size is copied much faster than it is grown.
  if (Array.isArray(list)) {
    return sliceOf(list, 0, endOfPrefix(list, accepts, list));
  }
  const taken: unknown[] = [];
  scan(list, (element, i) => {
    if (!accepts(element, i, list)) return true;
    taken.push(element);
    return false;
  });
  return taken;
}

/**
 * Returns the elements from the first that fails `predicate` on.
 *
 * @example
 * ```ts
 * import { dropWhile } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropWhile([1, 2, 5, 1], (n) => n < 3), [5, 1]);
 * ```
 */
export function dropWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
): ElementOf<L>[];
/** Returns the elements from the first that fails the callback on. */
export function dropWhile<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
): ElementOf<L>[];
export function dropWhile(list: List<unknown>, predicate?: unknown): unknown[] {
  if (isCalledAsCallback(dropWhile, arguments)) predicate = undefined;
  const drops = toCallbackOver("dropWhile", predicate, list);
  const elements = toArrayLike(list);
  const start = endOfPrefix(elements, drops, list);
  return sliceOf(elements, start, elements.length);
}

/** Where the run of `elements` of `list` that pass `test` from the start ends. */
function endOfPrefix(
  elements: ArrayLike<unknown>,
  test: Fn,
  list: unknown,
): number {
  const { length } = elements;
  let end = 0;
  while (end < length && test(elements[end], end, list)) end++;
  return end;
}

/**
 * Returns the elements after the last that fails `predicate`.
 *
 * @example
 * ```ts
 * import { takeRightWhile } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(takeRightWhile([1, 5, 2, 1], (n) => n < 3), [2, 1]);
 * ```
 */
export function takeRightWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
): Matching<ElementOf<L>, S>[];
/** Returns the elements after the last that fails the guard, narrowed to its type. */
export function takeRightWhile<L extends List<unknown>, U extends ElementOf<L>>(
  list: L,
  predicate: ListGuard<L, U>,
): U[];
/** Returns the elements after the last that fails a guard of any value, narrowed. */
export function takeRightWhile<L extends List<unknown>, U>(
  list: L,
  predicate: WideGuard<U>,
): (ElementOf<L> & U)[];
/** Returns the elements after the last that fails the callback. */
export function takeRightWhile<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
): ElementOf<L>[];
/** Returns the elements after the last that fails the callback. */
export function takeRightWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate: CallbackOrShorthand<ElementOf<L>[], S>,
): ElementOf<L>[];
export function takeRightWhile(
  list: List<unknown>,
  predicate?: unknown,
): unknown[] {
  if (isCalledAsCallback(takeRightWhile, arguments)) predicate = undefined;
  const accepts = toCallbackOver("takeRightWhile", predicate, list);
  const elements = toArrayLike(list);
  const start = startOfSuffix(elements, accepts, list);
  return sliceOf(elements, start, elements.length);
}

/**
 * Returns the elements up to the last that fails `predicate`.
 *
 * @example
 * ```ts
 * import { dropRightWhile } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dropRightWhile([1, 5, 2, 1], (n) => n < 3), [1, 5]);
 * ```
 */
export function dropRightWhile<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
): ElementOf<L>[];
/** Returns the elements up to the last that fails the callback. */
export function dropRightWhile<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
): ElementOf<L>[];
export function dropRightWhile(
  list: List<unknown>,
  predicate?: unknown,
): unknown[] {
  if (isCalledAsCallback(dropRightWhile, arguments)) predicate = undefined;
  const drops = toCallbackOver("dropRightWhile", predicate, list);
  const elements = toArrayLike(list);
  return sliceOf(elements, 0, startOfSuffix(elements, drops, list));
}

/** Where the run of `elements` of `list` that pass `test` up to the end starts. */
function startOfSuffix(
  elements: ArrayLike<unknown>,
  test: Fn,
  list: unknown,
): number {
  let i = elements.length - 1;
  while (i >= 0 && test(elements[i], i, list)) i--;
  return i + 1;
}

/**
 * Returns the elements from `start` up to `end`. Unlike lodash, **with no `end`
 * it returns only the element at `start`**; pass `Infinity` to reach the end.
 * A negative index counts from the end.
 *
 * @example
 * ```ts
 * import { slice } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(slice([1, 2, 3], 1), [2]);
 * assertEquals(slice([1, 2, 3], 1, Infinity), [2, 3]);
 * ```
 */
export function slice<T>(
  list: List<T>,
  start?: number | Nil,
  end?: number | Nil,
): T[] {
  if (isCalledAsCallback(slice, arguments)) return slice(list);
  const from = toWhole(start, 0);
  const to = toWhole(end, from + 1);
  const elements = elementsToSlice(list, from, to);
  const { length } = elements;
  if (end == null && from < 0) {
    return -from > length ? [] : [elements[length + from]];
  }
  return sliceOf(elements, toPosition(from, length), toPosition(to, length));
}

/** As much of `list` as a slice between these two indexes needs. */
function elementsToSlice<T>(
  list: List<T>,
  from: number,
  to: number,
): ArrayLike<T> {
  if (from < 0 && (to <= 0 || to === Infinity)) return endOf(list, -from);
  const needsAll = from < 0 || to < 0 || hasIndexedElements(list);
  return needsAll ? toArrayLike(list) : take(list, to);
}

/**
 * Cuts a list in two: what comes before `index`, and the rest.
 *
 * @example
 * ```ts
 * import { splitAt } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(splitAt([1, 2, 3], -1), [[1, 2], [3]]);
 * ```
 *
 * @param index 0 by default. A negative one counts from the end.
 */
export function splitAt<T>(list: List<T>, index?: number | Nil): [T[], T[]] {
  if (isCalledAsCallback(splitAt, arguments)) index = undefined;
  const elements = toArrayLike(list);
  const { length } = elements;
  const cut = toPosition(toWhole(index, 0), length);
  return [sliceOf(elements, 0, cut), sliceOf(elements, cut, length)];
}

/**
 * Returns the elements that are truthy.
 *
 * @example
 * ```ts
 * import { compact } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(compact([0, 1, null, 2, NaN]), [1, 2]);
 * ```
 */
export function compact<T>(list: List<T>): Truthy<T>[] {
  const elements = toArrayLike(list);
  const kept: T[] = [];
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (element) kept.push(element);
  }
  return kept as Truthy<T>[];
}

/** The first index from `from` on that passes `test`, or -1. */
function search(list: List<unknown>, from: number, test: Fn): number {
  if (from >= 0 && !hasIndexedElements(list)) {
    return scan(list, (element, i) => i >= from && test(element, i, list));
  }
  const elements = toArrayLike(list);
  const start = toPosition(from, elements.length);
  return searchForward(elements, start, test, true, list);
}

/** Where a search backward from `from` starts. */
function lastIndexWithin({ length }: ArrayLike<unknown>, from: number): number {
  return Math.min(toPosition(from, length), length - 1);
}

/**
 * Returns the index of the first element that is `value`, or -1. It finds `NaN`.
 *
 * @example
 * ```ts
 * import { indexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(indexOf(["a", "b", "a"], "a", 1), 2);
 * ```
 *
 * @param fromIndex Where to start. A negative one counts from the end.
 */
export function indexOf<T>(
  list: List<T>,
  value: T,
  fromIndex?: number | Nil,
): number {
  const from = toWhole(fromIndex, 0);
  // The built-in is much faster, but passes over holes and never finds `NaN`.
  return Array.isArray(list) && value !== undefined && value === value
    ? Array.prototype.indexOf.call(list, value, from)
    : search(list, from, (element) => isSameValueZero(element, value));
}

/**
 * Returns the index of the last element that is `value`, or -1. It finds `NaN`.
 *
 * @example
 * ```ts
 * import { lastIndexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lastIndexOf(["a", "b", "a"], "a"), 2);
 * ```
 *
 * @param fromIndex Where to start. A negative one counts from the end.
 */
export function lastIndexOf<T>(
  list: List<T>,
  value: T,
  fromIndex?: number | Nil,
): number {
  const elements = toArrayLike(list);
  let i = lastIndexWithin(elements, toWhole(fromIndex, -1));
  if (Number.isNaN(value)) {
    return searchBackward(elements, i, Number.isNaN, true, list);
  }
  // In V8, the built-in takes several times as long as this loop.
  while (i >= 0 && elements[i] !== value) i--;
  return i;
}

/**
 * Returns the index of the first element that passes `predicate`, or -1.
 *
 * @example
 * ```ts
 * import { findIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findIndex([{ id: 4 }, { id: 7 }], { id: 7 }), 1);
 * ```
 *
 * @param fromIndex Where to start. A negative one counts from the end.
 */
export function findIndex<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
  fromIndex?: number | Nil,
): number;
/** Returns the index of the first element that passes the callback, or -1. */
export function findIndex<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
  fromIndex?: number | Nil,
): number;
export function findIndex(
  list: List<unknown>,
  predicate?: unknown,
  fromIndex?: number | Nil,
): number {
  if (isCalledAsCallback(findIndex, arguments)) return findIndex(list);
  const accepts = toCallbackOver("findIndex", predicate, list);
  return search(list, toWhole(fromIndex, 0), accepts);
}

/**
 * Returns the index of the last element that passes `predicate`, or -1.
 *
 * @example
 * ```ts
 * import { findLastIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLastIndex([1, 4, 6, 7], (n) => n % 2 === 0), 2);
 * ```
 *
 * @param fromIndex Where to start. A negative one counts from the end.
 */
export function findLastIndex<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
  fromIndex?: number | Nil,
): number;
/** Returns the index of the last element that passes the callback, or -1. */
export function findLastIndex<L extends List<unknown>>(
  list: L,
  predicate: ListCallback<L, unknown>,
  fromIndex?: number | Nil,
): number;
export function findLastIndex(
  list: List<unknown>,
  predicate?: unknown,
  fromIndex?: number | Nil,
): number {
  if (isCalledAsCallback(findLastIndex, arguments)) return findLastIndex(list);
  const accepts = toCallbackOver("findLastIndex", predicate, list);
  const elements = toArrayLike(list);
  const start = lastIndexWithin(elements, toWhole(fromIndex, -1));
  return searchBackward(elements, start, accepts, true, list);
}

/**
 * Tells whether an array has `n` elements or more. With a literal `n` up to 99,
 * a true answer narrows it so that its first `n` indexes are defined.
 *
 * @example
 * ```ts
 * import { hasAtLeast } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const parts = "host:8080".split(":");
 * assert(hasAtLeast(parts, 2));
 * assertEquals(parts[1], "8080");
 * ```
 */
export function hasAtLeast<L extends readonly unknown[], N extends number>(
  list: L,
  n: N & SmallCount<N>,
): list is L & AtLeast<L[number], N>;
/** Tells whether a list has `n` elements or more, and reads no more than that. */
export function hasAtLeast(list: List<unknown>, n: number): boolean;
export function hasAtLeast(list: List<unknown>, n: unknown): boolean {
  const wanted = toWhole(n, 0);
  if (wanted <= 0) return true;
  if (hasIndexedElements(list)) return list.length >= wanted;
  return scan(list, (_element, index) => index + 1 === wanted) >= 0;
}

/**
 * Calls `iteratee` with each index below `n`, and returns the results.
 *
 * @example
 * ```ts
 * import { times } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(times(3, (i) => i * i), [0, 1, 4]);
 * ```
 *
 * @throws {RangeError} If `n` is above 2²⁵.
 */
export function times<const S extends Shorthand = undefined>(
  n: number | Nil,
  iteratee?: CheckedShorthand<number, S>,
): Picked<number, S>[];
/** Calls the callback with each index below `n`, and returns the results. */
export function times<R>(n: number | Nil, iteratee: (index: number) => R): R[];
export function times(n: number | Nil, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(times, arguments)) iteratee = undefined;
  const callback = toCallback("times", iteratee);
  const count = toCount(n, 0);
  requireAtMost("times", "n", count, MAX_LIST_LENGTH);
  const results = new Array(count);
  for (let i = 0; i < count; i++) results[i] = callback(i);
  return results;
}
