// Turning rows into columns, and pairs into records.
import { setOwn } from "../internal/properties.ts";
import type { Fn, Nil } from "../types.ts";
import { isArrayLikeObject } from "./predicates.ts";
import { asArray, lodashElements } from "./rules/lists.ts";
import { lodashWritePath, store } from "./rules/writing.ts";
import type {
  Dictionary,
  Item,
  Items,
  List,
  Loose,
  PropertyPath,
} from "./types.ts";

/** The columns of `rows`, or what `iteratee` gives for the members of each. */
function mapColumns(rows: Items<unknown>, iteratee?: Fn | Nil): unknown[] {
  const lists = asArray(rows).filter(isArrayLikeObject);
  let length = 0;
  for (const list of lists) length = Math.max(length, list.length);
  const results = new Array<unknown>(length);
  for (let i = 0; i < length; i++) {
    const column = new Array<unknown>(lists.length);
    for (let j = 0; j < lists.length; j++) column[j] = lists[j][i];
    results[i] = column;
  }
  if (iteratee == null) return results;
  for (let i = 0; i < length; i++) {
    results[i] = iteratee(...results[i] as unknown[]);
  }
  return results;
}

/**
 * Makes a record of `[key, value]` pairs.
 *
 * @example
 * ```ts
 * import { fromPairs } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fromPairs([["a", 1], ["b", 2]]), { a: 1, b: 2 });
 * ```
 */
export function fromPairs<T>(
  pairs: Items<readonly [PropertyKey, T]>,
): Dictionary<T>;
/** Makes a record of `[key, value]` pairs that are typed as plain arrays. */
export function fromPairs(pairs: Items<List<unknown>>): Dictionary<Loose>;
export function fromPairs(pairs: Items<List<unknown>>): object {
  const record = {};
  for (const pair of asArray(pairs)) setOwn(record, pair[0], pair[1]);
  return record;
}

/**
 * Turns rows of two into two columns.
 *
 * @example
 * ```ts
 * import { unzip } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unzip([[1, 2], [3, 4]]), [[1, 3], [2, 4]]);
 * ```
 */
export function unzip<A, B>(rows: readonly (readonly [A, B])[]): [A[], B[]];
/** Turns rows of three into three columns. */
export function unzip<A, B, C>(
  rows: readonly (readonly [A, B, C])[],
): [A[], B[], C[]];
/** Turns rows of four into four columns. */
export function unzip<A, B, C, D>(
  rows: readonly (readonly [A, B, C, D])[],
): [A[], B[], C[], D[]];
/** Turns rows of five into five columns. */
export function unzip<A, B, C, D, E>(
  rows: readonly (readonly [A, B, C, D, E])[],
): [A[], B[], C[], D[], E[]];
/** Turns rows into columns. A row that is no list is left out. */
export function unzip<T>(rows: Items<Items<T>>): T[][];
export function unzip<T>(rows: Items<Items<T>>): T[][] {
  return mapColumns(rows) as T[][];
}

/**
 * Calls `iteratee` with the members of each column.
 *
 * @example
 * ```ts
 * import { unzipWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unzipWith([[1, 2], [3, 4]], (a, b) => a + b), [4, 6]);
 * ```
 */
export function unzipWith<T, R = T[]>(
  rows: Items<Items<T>>,
  iteratee?: ((...values: T[]) => R) | Nil,
): R[] {
  return mapColumns(rows, iteratee as Fn | Nil) as R[];
}

/**
 * Groups the first elements of the lists, then the second, and so on.
 *
 * @example
 * ```ts
 * import { zip } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zip([1, 2], ["a", "b"]), [[1, "a"], [2, "b"]]);
 * ```
 */
export function zip<Ls extends Items<unknown>[]>(
  ...lists: Ls
): { [I in keyof Ls]: Item<Ls[I]> | undefined }[];
/** Groups the elements of two lists, index by index. */
export function zip<A, B>(
  a: Items<A>,
  b: Items<B>,
): [A | undefined, B | undefined][];
/** Groups the elements of three lists, index by index. */
export function zip<A, B, C>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
): [A | undefined, B | undefined, C | undefined][];
/** Groups the elements of four lists, index by index. */
export function zip<A, B, C, D>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
  d: Items<D>,
): [A | undefined, B | undefined, C | undefined, D | undefined][];
/** Groups the elements of five lists, index by index. */
export function zip<A, B, C, D, E>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
  d: Items<D>,
  e: Items<E>,
): [
  A | undefined,
  B | undefined,
  C | undefined,
  D | undefined,
  E | undefined,
][];
/** Groups the elements of lists of `T`, index by index. */
export function zip<T>(...lists: Items<T>[]): (T | undefined)[][];
export function zip(...lists: Items<unknown>[]): unknown[][] {
  return unzip(lists);
}

/**
 * Makes a record of keys and their values.
 *
 * @example
 * ```ts
 * import { zipObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipObject(["a", "b"], [1, 2]), { a: 1, b: 2 });
 * ```
 */
export function zipObject<T = undefined>(
  keys?: Items<PropertyKey>,
  values?: Items<T>,
): Dictionary<T> {
  const record = {};
  const names = lodashElements(keys);
  const given = lodashElements(values);
  for (let i = 0; i < names.length; i++) {
    store(record, names[i], i < given.length ? given[i] : undefined);
  }
  return record;
}

/**
 * Makes a nested record of paths and their values.
 *
 * @example
 * ```ts
 * import { zipObjectDeep } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipObjectDeep(["a.0", "b.c"], [1, 2]), { a: [1], b: { c: 2 } });
 * ```
 */
export function zipObjectDeep(
  paths?: Items<PropertyPath>,
  values?: Items<unknown>,
): Dictionary<Loose> {
  const record = {};
  const all = lodashElements(paths);
  const given = asArray(values);
  for (let i = 0; i < all.length; i++) {
    lodashWritePath(record, all[i], given[i]);
  }
  return record;
}

/**
 * Calls `iteratee` with the elements of two lists, index by index.
 *
 * @example
 * ```ts
 * import { zipWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipWith([1, 2], [10, 20], (a, b) => a + b), [11, 22]);
 * ```
 */
export function zipWith<A, B, R>(
  a: Items<A>,
  b: Items<B>,
  iteratee: (a: A, b: B) => R,
): R[];
/** Calls `iteratee` with the elements of one list, index by index. */
export function zipWith<A = Loose, R = Loose>(
  a: Items<A>,
  iteratee: (a: A) => R,
): R[];
/** Calls `iteratee` with the elements of three lists, index by index. */
export function zipWith<A, B, C, R>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
  iteratee: (a: A, b: B, c: C) => R,
): R[];
/** Calls `iteratee` with the elements of four lists, index by index. */
export function zipWith<A, B, C, D, R>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
  d: Items<D>,
  iteratee: (a: A, b: B, c: C, d: D) => R,
): R[];
/** Calls `iteratee` with the elements of five lists, index by index. */
export function zipWith<A, B, C, D, E, R>(
  a: Items<A>,
  b: Items<B>,
  c: Items<C>,
  d: Items<D>,
  e: Items<E>,
  iteratee: (a: A, b: B, c: C, d: D, e: E) => R,
): R[];
/** Calls `iteratee` with the elements of any lists, index by index. */
export function zipWith<R = Loose>(
  ...args: (Items<unknown> | ((...values: Loose[]) => R))[]
): R[];
/** Calls `iteratee` with the elements of lists of `T`, index by index. */
export function zipWith<T, R>(
  ...args: (Items<T> | ((...values: T[]) => R))[]
): R[];
export function zipWith(...args: unknown[]): unknown[] {
  const hasIteratee = args.length > 1 && typeof args.at(-1) === "function";
  const iteratee = hasIteratee ? args.pop() as Fn : undefined;
  return unzipWith(args as Items<unknown>[], iteratee);
}
