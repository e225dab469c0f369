// Parts of a list, searching it, and reshaping it. Nothing here mutates.
import { toCount, toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError, requireAtMost } from "./internal/errors.ts";
import { flattenList } from "./internal/flattening.ts";
import { isObjectLike, isRecord, isSameValueZero } from "./internal/kinds.ts";
import { MAX_LIST_LENGTH } from "./internal/limits.ts";
import {
  concatAll,
  hasIndexedElements,
  isListObject,
  scan,
  sliceOf,
  toArrayLike,
} from "./internal/lists.ts";
import { toCallback, toCallbackOver } from "./internal/shorthands.ts";
import type {
  CheckedShorthand,
  ElementOf,
  FirstOf,
  Flat,
  Fn,
  LastOf,
  Leaf,
  List,
  ListCallback,
  ListGuard,
  Matching,
  Nil,
  Picked,
  Shorthand,
  Sized,
  Spread,
  Truthy,
  WideGuard,
  WindowOptions,
} from "./types.ts";

export * from "./arrays_combinations.ts";
export * from "./arrays_mutating.ts";
export * from "./arrays_reshaping.ts";
export * from "./arrays_sets.ts";
export * from "./arrays_sorted.ts";
export * from "./arrays_zips.ts";
export type {
  CheckedShorthand,
  ElementOf,
  List,
  Nil,
  Path,
  Picked,
  Shorthand,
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
  const elements = toArrayLike(list);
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
  if (count === 0) return taken;
  scan(list, (element) => {
    taken.push(element);
    return taken.length === count;
  });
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
  const elements = toArrayLike(list);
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
  const readsAll = from < 0 || to < 0 || hasIndexedElements(list);
  const elements = readsAll ? toArrayLike(list) : take(list, to);
  const { length } = elements;
  if (end == null && from < 0) {
    return -from > length ? [] : [elements[length + from]];
  }
  return sliceOf(elements, toPosition(from, length), toPosition(to, length));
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
 * Cuts a list into arrays of `size` elements. The last may be shorter.
 *
 * @example
 * ```ts
 * import { chunk } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chunk([1, 2, 3, 4, 5], 2), [[1, 2], [3, 4], [5]]);
 * ```
 *
 * @param size 1 by default. Below 1 there are no chunks.
 */
export function chunk<T>(list: List<T>, size?: number | Nil): T[][] {
  if (isCalledAsCallback(chunk, arguments)) size = undefined;
  const elements = toArrayLike(list);
  const { length } = elements;
  const width = Math.min(toWhole(size, 1), length);
  const chunks = new Array<T[]>(width > 0 ? Math.ceil(length / width) : 0);
  for (let i = 0; i < chunks.length; i++) {
    const start = i * width;
    chunks[i] = sliceOf(elements, start, Math.min(start + width, length));
  }
  return chunks;
}

/**
 * Returns the windows of `size` elements that start at 0, `step`, twice `step`
 * and so on. Short windows at the end are kept only with `partialWindows`.
 *
 * @example
 * ```ts
 * import { windowed } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(windowed([1, 2, 3], 2), [[1, 2], [2, 3]]);
 * assertEquals(windowed([1, 2, 3], 2, { step: 2 }), [[1, 2]]);
 * ```
 *
 * @throws {RangeError} If `size` or `step` is not a positive integer.
 */
export function windowed<T, N extends number = number>(
  list: List<T>,
  size: N,
  options?: number | (WindowOptions & { partialWindows?: false | Nil }),
): Sized<T, N>[];
/** Returns the windows of up to `size` elements, as the options say. */
export function windowed<T>(
  list: List<T>,
  size: number,
  options: WindowOptions | undefined,
): T[][];
/** Returns the windows of `size` elements, with the settings by position. */
export function windowed<T>(
  list: List<T>,
  size: number,
  step: number | Nil,
  partialWindows?: boolean | WindowOptions | Nil,
): T[][];
export function windowed<T>(
  list: List<T>,
  size: number,
  step?: number | WindowOptions | Nil,
  partialWindows?: boolean | WindowOptions | Nil,
): T[][] {
  if (isCalledAsCallback(windowed, arguments)) {
    return windowed(list, undefined!);
  }
  const options = toWindowOptions(step, partialWindows);
  const stride = options.step ?? 1;
  requirePositiveInteger("size", size);
  requirePositiveInteger("step", stride);
  const elements = toArrayLike(list);
  const { length } = elements;
  const windows: T[][] = [];
  const lastStart = length - (options.partialWindows ? 1 : size);
  for (let start = 0; start <= lastStart; start += stride) {
    windows.push(sliceOf(elements, start, Math.min(start + size, length)));
  }
  return windows;
}

/** The settings of `windowed`, given by position, as options in last place, or both. */
function toWindowOptions(step: unknown, partial: unknown): WindowOptions {
  if (isRecord(step)) return step;
  const options = isObjectLike(partial)
    ? { step, ...partial }
    : { step, partialWindows: partial };
  return options as WindowOptions;
}

function requirePositiveInteger(argument: string, value: number): void {
  if (Number.isInteger(value) && value > 0) return;
  const rule = `${argument} must be a positive integer`;
  throw argumentError(RangeError, "windowed", rule, value);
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

/**
 * Returns a string, or a new array, in reverse order. Unlike lodash, **it does
 * not mutate**.
 *
 * @example
 * ```ts
 * import { reverse } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reverse([1, 2, 3]), [3, 2, 1]);
 * assertEquals(reverse("stop"), "pots");
 * ```
 */
export function reverse<L extends List<unknown>>(
  list: L,
): L extends string ? string : ElementOf<L>[];
export function reverse(list: List<unknown>): unknown[] | string {
  const elements = toArrayLike(list);
  const { length } = elements;
  const reversed = new Array(length);
  for (let i = 0; i < length; i++) reversed[i] = elements[length - 1 - i];
  return typeof list === "string" ? reversed.join("") : reversed;
}

/** The first index from `from` on that passes `test`, or -1. */
function search(list: List<unknown>, from: number, test: Fn): number {
  if (from >= 0 && !hasIndexedElements(list)) {
    return scan(list, (element, i) => i >= from && test(element, i, list));
  }
  const elements = toArrayLike(list);
  const { length } = elements;
  for (let i = toPosition(from, length); i < length; i++) {
    if (test(elements[i], i, list)) return i;
  }
  return -1;
}

/** The first index from `from` down that passes `test`, or -1. */
function searchBackward(list: List<unknown>, from: number, test: Fn): number {
  const elements = toArrayLike(list);
  const { length } = elements;
  let i = Math.min(toPosition(from, length), length - 1);
  while (i >= 0 && !test(elements[i], i, list)) i--;
  return i;
}

/** The built-in searches are much faster, but pass over holes and never find `NaN`. */
function suitsBuiltInSearch(list: unknown, value: unknown): list is unknown[] {
  return Array.isArray(list) && value !== undefined && value === value;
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
  if (isCalledAsCallback(indexOf, arguments)) return indexOf(list, undefined!);
  const from = toWhole(fromIndex, 0);
  return suitsBuiltInSearch(list, value)
    ? list.indexOf(value, from)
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
  if (isCalledAsCallback(lastIndexOf, arguments)) {
    return lastIndexOf(list, undefined!);
  }
  const from = toWhole(fromIndex, -1);
  return suitsBuiltInSearch(list, value)
    ? list.lastIndexOf(value, toPosition(from, list.length))
    : searchBackward(list, from, (element) => isSameValueZero(element, value));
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
  return searchBackward(list, toWhole(fromIndex, -1), accepts);
}

/**
 * Joins lists into one array. A string, or any other value that is not a list,
 * is one element, and nil adds nothing.
 *
 * @example
 * ```ts
 * import { concat } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(concat([1], new Set([2]), 3, null), [1, 2, 3]);
 * ```
 */
export function concat<A, B>(list: A, other: B): Spread<A | B>[];
/** Joins any number of lists and values into one array. */
export function concat<A = never, Bs extends unknown[] = []>(
  list?: A,
  ...others: Bs
): Spread<A | Bs[number]>[];
export function concat(...values: unknown[]): unknown[] {
  const parts: ArrayLike<unknown>[] = [];
  for (const value of values) {
    if (isListObject(value)) parts.push(toArrayLike(value));
    else if (value != null) parts.push([value]);
  }
  return concatAll(parts);
}

/**
 * Flattens the arrays in a list, one level deep.
 *
 * @example
 * ```ts
 * import { flatten } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flatten([1, [2, [3]]]), [1, 2, [3]]);
 * ```
 */
export function flatten<T>(list: List<T>): Flat<T>[] {
  return flattenList("flatten", list, 1) as Flat<T>[];
}

/**
 * Flattens the arrays in a list, at any depth.
 *
 * @example
 * ```ts
 * import { flattenDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flattenDeep([1, [2, [3]]]), [1, 2, 3]);
 * ```
 *
 * @throws {RangeError} If an array contains itself.
 */
export function flattenDeep<T>(list: List<T>): Leaf<T>[] {
  return flattenList("flattenDeep", list, Infinity) as Leaf<T>[];
}

/**
 * Flattens the arrays in a list, `depth` levels deep.
 *
 * @example
 * ```ts
 * import { flattenDepth } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flattenDepth([1, [2, [3, [4]]]], 2), [1, 2, 3, [4]]);
 * ```
 *
 * @param depth 1 by default. With 0 or less the list is copied.
 */
export function flattenDepth<T, D extends number = 1>(
  list: List<T>,
  depth?: D | Nil,
): Flat<T, D>[] {
  if (isCalledAsCallback(flattenDepth, arguments)) depth = undefined;
  const levels = toWhole(depth, 1);
  return flattenList("flattenDepth", list, levels) as Flat<T, D>[];
}

/**
 * Maps each element of a list, and flattens the results that are arrays.
 *
 * @example
 * ```ts
 * import { mapcat } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapcat([1, 2], (n) => [n, -n]), [1, -1, 2, -2]);
 * ```
 */
export function mapcat<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(
  list: L,
  iteratee?: CheckedShorthand<ElementOf<L>, S>,
): Flat<Picked<ElementOf<L>, S>>[];
/** Maps each element with a callback, and flattens the results that are arrays. */
export function mapcat<L extends List<unknown>, R>(
  list: L,
  iteratee: ListCallback<L, R>,
): Flat<R>[];
export function mapcat(list: List<unknown>, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(mapcat, arguments)) iteratee = undefined;
  const callback = toCallbackOver("mapcat", iteratee, list);
  const results: unknown[] = [];
  scan(list, (element, i) => {
    results.push(callback(element, i, list));
  });
  return flatten(results);
}

/**
 * Puts `separator` between neighbouring elements.
 *
 * @example
 * ```ts
 * import { intersperse } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersperse(["a", "b", "c"], 0), ["a", 0, "b", 0, "c"]);
 * ```
 */
export function intersperse<T, U>(list: List<T>, separator: U): (T | U)[] {
  if (isCalledAsCallback(intersperse, arguments)) separator = undefined!;
  const result: (T | U)[] = [];
  scan(list, (element, i) => {
    if (i > 0) result.push(separator);
    result.push(element);
  });
  return result;
}

/**
 * Puts `separator` between neighbouring elements, and then flattens the arrays.
 *
 * @example
 * ```ts
 * import { intercalate } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intercalate([[1, 2], [3]], [0, 0]), [1, 2, 0, 0, 3]);
 * ```
 */
export function intercalate<T, U>(list: List<T>, separator: U): Flat<T | U>[] {
  if (isCalledAsCallback(intercalate, arguments)) separator = undefined!;
  return flatten(intersperse(list, separator));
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
