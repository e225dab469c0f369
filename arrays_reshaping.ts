// Putting the elements of a list in another order or shape. Nothing here mutates.
import { requireList, toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError, requireAtMost } from "./internal/errors.ts";
import { flattenList } from "./internal/flattening.ts";
import { isObjectLike, isRecord, isSameValueZero } from "./internal/kinds.ts";
import { MAX_LIST_LENGTH } from "./internal/limits.ts";
import {
  concatAll,
  copyOf,
  isListObject,
  scan,
  sliceOf,
  toArrayLike,
} from "./internal/lists.ts";
import { toCallback, toCallbackOver } from "./internal/shorthands.ts";
import { KeyIndex, NO_GROUP } from "./internal/tables/key_index.ts";
import { toPartReaders } from "./internal/tables/keys.ts";
import { splitCharacters } from "./internal/text/characters.ts";
import type {
  CheckedJoinKeys,
  CheckedShorthand,
  ElementOf,
  EmptyList,
  Fixed,
  Flat,
  Leaf,
  List,
  ListCallback,
  Nil,
  Picked,
  Shorthand,
  Sized,
  Spread,
  WindowOptions,
} from "./types.ts";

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
    chunks[i] = sliceOf(elements, i * width, Math.min((i + 1) * width, length));
  }
  return chunks;
}

/**
 * Splits a list wherever the result of a shorthand changes, by SameValueZero.
 * With none, runs of the same element go together.
 *
 * @example
 * ```ts
 * import { chunkBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const chat = [{ from: "Ada" }, { from: "Ada" }, { from: "Bo" }, { from: "Ada" }];
 * assertEquals(chunkBy(chat, "from").map((turn) => turn.length), [2, 1, 1]);
 * ```
 */
export function chunkBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  iteratee?: CheckedShorthand<T, S>,
): T[][];
/** Splits a list wherever the result of `iteratee` changes, by SameValueZero. */
export function chunkBy<T>(
  list: List<T>,
  iteratee: (element: T) => unknown,
): T[][];
export function chunkBy(list: List<unknown>, iteratee?: unknown): unknown[][] {
  if (isCalledAsCallback(chunkBy, arguments)) iteratee = undefined;
  const keyOf = toCallback("chunkBy", iteratee);
  const chunks: unknown[][] = [];
  let lastKey: unknown;
  scan(list, (element, index) => {
    const key = keyOf(element);
    if (index > 0 && isSameValueZero(key, lastKey)) {
      chunks[chunks.length - 1].push(element);
    } else chunks.push([element]);
    lastKey = key;
  });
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
 * @throws {RangeError} If `size` or `step` is not a positive integer, or if the
 * windows would hold more than 2²⁵ values in all.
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
  const options = toWindowOptions(step, partialWindows);
  const stride = options.step ?? 1;
  requirePositiveInteger("size", size);
  requirePositiveInteger("step", stride);
  const elements = toArrayLike(list);
  const { length } = elements;
  const lastStart = length - (options.partialWindows ? 1 : size);
  let valueCount = 0;
  for (let start = 0; start <= lastStart; start += stride) {
    valueCount += Math.min(size, length - start);
  }
  requireAtMost("windowed", "values in all", valueCount, MAX_LIST_LENGTH);
  const windows: T[][] = [];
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
  return flatten(intersperse(list, separator));
}

/**
 * Returns a string, or a new array, in reverse order. Unlike lodash, **it does
 * not mutate**. An emoji, a syllable, or a letter with its accent stays whole.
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
  if (typeof list === "string") return splitCharacters(list).reverse().join("");
  const elements = toArrayLike(list);
  const { length } = elements;
  const reversed = new Array(length);
  for (let i = 0; i < length; i++) reversed[i] = elements[length - 1 - i];
  return reversed;
}

/**
 * Returns a copy in which the element at `from` stands at `to`. A negative index
 * counts from the end.
 *
 * @example
 * ```ts
 * import { move } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(move(["shop", "cook", "eat"], 0, -1), ["cook", "eat", "shop"]);
 * ```
 *
 * @param from If it is out of range, nothing moves.
 * @param to If it is out of range, the element goes to the nearer end.
 */
export function move<T>(list: List<T>, from: number, to: number): T[] {
  const copy = copyOf(list);
  const source = indexIn(copy, from);
  if (source === undefined) return copy;
  const target = toPosition(toWhole(to, 0), copy.length);
  const [element] = copy.splice(source, 1);
  copy.splice(target, 0, element);
  return copy;
}

/**
 * Returns a copy with the elements at `a` and `b` exchanged. A negative index
 * counts from the end, and one that is out of range changes nothing.
 *
 * @example
 * ```ts
 * import { swap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swap(["left", "middle", "right"], 0, -1), ["right", "middle", "left"]);
 * ```
 */
export function swap<T>(list: List<T>, a: number, b: number): T[] {
  const copy = copyOf(list);
  const i = indexIn(copy, a);
  const j = indexIn(copy, b);
  if (i !== undefined && j !== undefined) {
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

/**
 * Returns a copy in which `item` replaces the first element with the same key, or else
 * comes last. Keys match as in `innerJoin`, so a nil one matches nothing.
 *
 * @example
 * ```ts
 * import { upsert } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const cart = [{ sku: "a", count: 1 }];
 * assertEquals(upsert(cart, { sku: "a", count: 2 }, "sku"), [{ sku: "a", count: 2 }]);
 * assertEquals(upsert(cart, { sku: "b", count: 1 }, "sku").length, 2);
 * ```
 *
 * @param keys A callback, a path, or an array of those, which is one composite key.
 * @throws {TypeError} If there is no key, or `list` is no list.
 */
export function upsert<T, const K>(
  list: List<T>,
  item: Fixed<T>,
  keys: CheckedJoinKeys<T, K>,
): T[];
/** Returns a list of `item` alone, since an empty one has no element to replace. */
export function upsert<T, const K>(
  list: EmptyList,
  item: T,
  keys: CheckedJoinKeys<T, K>,
): T[];
export function upsert(
  list: List<unknown>,
  item: unknown,
  keys: unknown,
): unknown[] {
  requireList("upsert", "list", list);
  const readers = toPartReaders("upsert", "keys", keys);
  const copy = copyOf(list);
  const index = new KeyIndex();
  index.add([item], readers);
  const at = index.match(copy, readers).findIndex((group) =>
    group !== NO_GROUP
  );
  copy[at < 0 ? copy.length : at] = item;
  return copy;
}

/** The index of the element that `given` names, if there is one. */
function indexIn({ length }: unknown[], given: unknown): number | undefined {
  const whole = toWhole(given, 0);
  const index = whole < 0 ? whole + length : whole;
  return index >= 0 && index < length ? index : undefined;
}
