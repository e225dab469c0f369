// Turning rows into columns, and lists into records.
import { isCalledAsCallback, isCalledAsReducer } from "./internal/callbacks.ts";
import { copyForWriting, copyingOnce } from "./internal/cloning.ts";
import { copierFor } from "./internal/copy_on_write.ts";
import { argumentError, optionalFunction } from "./internal/errors.ts";
import { copyOf, isListObject, scan, toArrayLike } from "./internal/lists.ts";
import { parsePath } from "./internal/paths/parse.ts";
import { createWriter, writePath } from "./internal/paths/write.ts";
import { setOwn } from "./internal/properties.ts";
import type {
  ByKey,
  Constant,
  ElementOf,
  Fn,
  FromKeys,
  FromPairs,
  List,
  Nil,
  Pair,
  Path,
  Unzipped,
  Zipped,
} from "./types.ts";

/** The elements in an array, which is safe to read past its end. */
function toRow(list: unknown): readonly unknown[] {
  return Array.isArray(list) ? list : copyOf(list as List<unknown>);
}

/** Each of the lists as `toRow` gives it. */
function toRows(lists: List<unknown>): (readonly unknown[])[] {
  const elements = toArrayLike(lists);
  const rows = new Array(elements.length);
  for (let i = 0; i < rows.length; i++) rows[i] = toRow(elements[i]);
  return rows;
}

/** The elements that the rows have at `index`. */
function columnAt(rows: (readonly unknown[])[], index: number): unknown[] {
  // A literal is built several times faster than an array that is filled.
  if (rows.length === 2) return [rows[0][index], rows[1][index]];
  const column = new Array(rows.length);
  for (let i = 0; i < rows.length; i++) column[i] = rows[i][index];
  return column;
}

function widthOf(rows: (readonly unknown[])[]): number {
  let width = 0;
  for (let i = 0; i < rows.length; i++) width = Math.max(width, rows[i].length);
  return width;
}

function toColumns(lists: List<unknown>): unknown[][] {
  const rows = toRows(lists);
  const columns = new Array<unknown[]>(widthOf(rows));
  // V8 does not always inline `columnAt`, and pairs then take 1.6 times as long.
  if (rows.length === 2) {
    const [left, right] = rows;
    for (let i = 0; i < columns.length; i++) columns[i] = [left[i], right[i]];
  } else {
    for (let i = 0; i < columns.length; i++) columns[i] = columnAt(rows, i);
  }
  return columns;
}

function foldColumns(lists: List<unknown>, reducer: Fn | undefined): unknown[] {
  if (!reducer) return toColumns(lists);
  const rows = toRows(lists);
  const results = new Array(widthOf(rows));
  // The built-in `reduce` takes longer to start than a short column does to fold.
  for (let i = 0; i < results.length; i++) {
    const column = columnAt(rows, i);
    let total = column[0];
    for (let row = 1; row < rows.length; row++) {
      total = reducer(total, column[row], row, column);
    }
    results[i] = total;
  }
  return results;
}

/**
 * Groups the first elements of the lists, then the second ones, and so on. A
 * list that has run out gives `undefined`.
 *
 * @example
 * ```ts
 * import { zip } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zip([1, 2], ["a"]), [[1, "a"], [2, undefined]]);
 * ```
 */
export function zip<T, U>(
  list: List<T>,
  other: List<U>,
): [T | undefined, U | undefined][];
/** Groups the elements of any number of lists by position. */
export function zip<T = never, Ls extends List<unknown>[] = []>(
  list?: List<T>,
  ...others: Ls
): [T | undefined, ...Zipped<Ls>][];
export function zip(...lists: List<unknown>[]): unknown[][] {
  if (isCalledAsReducer(zip, arguments)) lists.length = 2;
  return toColumns(lists);
}

/**
 * Turns rows into columns, which undoes `zip`. A short row gives `undefined`.
 *
 * @example
 * ```ts
 * import { unzip } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unzip([[1, 10], [2, 20]]), [[1, 2], [10, 20]]);
 * ```
 */
export function unzip<Row extends List<unknown>>(
  lists: List<Row>,
): Unzipped<Row> {
  return toColumns(lists) as Unzipped<Row>;
}

/**
 * Zips the lists and folds each group with `iteratee`, which comes last. Unlike
 * lodash, **a group is folded, not spread**: the two agree on two lists, and
 * `add` sums any number of them.
 *
 * @example
 * ```ts
 * import { zipWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipWith([1, 2], [10, 20], (a, b) => a + b), [11, 22]);
 * assertEquals(zipWith([1], [10], [100], (a, b) => a + b), [111]);
 * ```
 */
export function zipWith<T, U, R>(
  list: List<T>,
  other: List<U>,
  iteratee: (first: T, second: U) => R,
): R[];
/** Groups the elements of the lists by position, given no iteratee to fold them. */
export function zipWith<T>(
  list: List<T>,
  ...lists: List<T>[]
): (T | undefined)[][];
/** Zips any number of lists and folds each group with the last argument. */
export function zipWith<T>(
  list: List<T>,
  ...rest: (List<T> | ((total: T, value: T, index: number, group: T[]) => T))[]
): T[];
export function zipWith(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(zipWith, arguments)) args.length = 2;
  const last = args.at(-1);
  const reducer = last == null || typeof last === "function"
    ? args.pop()
    : undefined;
  return foldColumns(args, reducer as Fn | undefined);
}

/**
 * Unzips the rows and folds each column with `iteratee`. Unlike lodash, **a
 * column is folded, not spread**.
 *
 * @example
 * ```ts
 * import { unzipWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unzipWith([[1, 10], [2, 20], [3, 30]], (a, b) => a + b), [6, 60]);
 * ```
 */
export function unzipWith<T>(
  lists: List<List<T>>,
  iteratee: (total: T, value: T, index: number, group: T[]) => T,
): T[];
/** Turns rows into columns, given no iteratee to fold them. */
export function unzipWith<T>(
  lists: List<List<T>>,
  iteratee?: Nil,
): (T | undefined)[][];
export function unzipWith(lists: List<unknown>, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(unzipWith, arguments)) iteratee = undefined;
  return foldColumns(
    lists,
    optionalFunction("unzipWith", "iteratee", iteratee),
  );
}

/**
 * Turns rows into columns. Unlike in `unzip`, a column ends with the last row
 * that reaches it.
 *
 * @example
 * ```ts
 * import { transpose } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(transpose([[1, 2], [3]]), [[1, 3], [2]]);
 * ```
 */
export function transpose<T>(rows: List<List<T>>): T[][] {
  const columns: (T | undefined)[][] = [];
  scan(rows, (row, rowIndex) => {
    scan(row, (cell, i) => {
      columns[i] ??= [];
      const column = columns[i];
      while (column.length < rowIndex) column.push(undefined);
      column.push(cell);
    });
  });
  return columns as T[][];
}

/**
 * Takes one element from each list in turn, skipping those that have run out.
 *
 * @example
 * ```ts
 * import { interleave } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(interleave([1, 2, 3], [10]), [1, 10, 2, 3]);
 * ```
 */
export function interleave<T, U>(list: List<T>, other: List<U>): (T | U)[];
/** Takes one element from each of any number of lists in turn. */
export function interleave<T = never, Ls extends List<unknown>[] = []>(
  list?: List<T>,
  ...others: Ls
): (T | ElementOf<Ls[number]>)[];
export function interleave(...lists: List<unknown>[]): unknown[] {
  if (isCalledAsReducer(interleave, arguments)) lists.length = 2;
  const rows = toRows(lists);
  const result: unknown[] = [];
  for (let i = 0; rows.length > 0; i++) {
    // Dropping each list as it ends keeps many short ones from costing more.
    let live = 0;
    for (const row of rows) {
      if (i >= row.length) continue;
      result.push(row[i]);
      rows[live] = row;
      live++;
    }
    if (live < rows.length) rows.length = live;
  }
  return result;
}

/**
 * Builds a record from `[key, value]` pairs. The last value for a key wins.
 *
 * @example
 * ```ts
 * import { fromPairs } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fromPairs([["a", 1], ["b", 2]]), { a: 1, b: 2 });
 * ```
 *
 * @throws {TypeError} If an element is not a list.
 */
export function fromPairs<Pairs extends readonly [Pair, ...Pair[]]>(
  pairs: Pairs & Constant<Pairs>,
): FromPairs<Pairs>;
/** Builds a record from `[key, value]` pairs. The last value for a key wins. */
export function fromPairs<K, V>(pairs: List<readonly [K, V]>): ByKey<K, V>;
/** Builds a record from arrays of a key and a value. The last value for a key wins. */
export function fromPairs<T>(pairs: List<readonly T[]>): Record<string, T>;
export function fromPairs(pairs: List<unknown>): object {
  const record = {};
  scan(pairs, (pair) => {
    if (typeof pair !== "string" && !isListObject(pair)) {
      const rule = "pairs must hold [key, value] lists";
      throw argumentError(TypeError, "fromPairs", rule, pair);
    }
    const parts = toArrayLike(pair);
    setOwn(record, parts[0], parts[1]);
  });
  return record;
}

/** Visits each key with its value, which comes from `values` or from a pair. */
function forEachPair(
  keys: List<unknown>,
  values: List<unknown>,
  visit: (key: unknown, value: unknown) => void,
): void {
  const given = toRow(values);
  scan(keys, (key, i) => {
    if (values == null && Array.isArray(key)) visit(key[0], key[1]);
    else visit(key, given[i]);
  });
}

/**
 * Builds a record from a list of keys and a list of values. A missing value is
 * `undefined`. With no `values`, the keys may be `[key, value]` pairs.
 *
 * @example
 * ```ts
 * import { zipObject } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipObject(["a", "b"], [1, 2]), { a: 1, b: 2 });
 * ```
 */
export function zipObject<const Ks extends List<PropertyKey>, V = undefined>(
  keys: Ks,
  values?: List<V>,
): FromKeys<Ks, V>;
/** Builds a record from `[key, value]` pairs. */
export function zipObject<K, V>(
  keys: List<readonly [K, V]>,
  values?: Nil,
): ByKey<K, V>;
export function zipObject(keys: List<unknown>, values?: List<unknown>): object {
  if (isCalledAsCallback(zipObject, arguments)) values = undefined;
  const record = {};
  if (Array.isArray(keys) && Array.isArray(values)) {
    // A loop of its own spares each key two calls.
    for (let i = 0; i < keys.length; i++) setOwn(record, keys[i], values[i]);
  } else forEachPair(keys, values, (key, value) => setOwn(record, key, value));
  return record;
}

/**
 * Builds a nested object from paths and their values. Each path is written as
 * `set` writes it.
 *
 * @example
 * ```ts
 * import { zipObjectDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zipObjectDeep(["a.b", "c[0]"], [1, 2]), { a: { b: 1 }, c: [2] });
 * ```
 *
 * @throws {RangeError} If the paths leave more than 2²⁰ array slots empty.
 */
export function zipObjectDeep(
  paths: List<Path | readonly [Path, unknown]>,
  values?: List<unknown>,
): Record<string, unknown> {
  if (isCalledAsCallback(zipObjectDeep, arguments)) values = undefined;
  // A path may lead into one of the values, which must not change.
  const record = {};
  const copyOnWrite = copierFor("zipObjectDeep", copyingOnce(copyForWriting));
  const writer = createWriter("zipObjectDeep", undefined, copyOnWrite);
  forEachPair(
    paths,
    values,
    (path, value) => writePath(writer, record, parsePath(path), () => value),
  );
  return record;
}
