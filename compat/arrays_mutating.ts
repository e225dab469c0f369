// Changing a list in place. An array-like is changed as an array would be.
import { toPosition } from "../internal/arguments.ts";
import type { Fn } from "../types.ts";
import { toInteger } from "./objects_conversions.ts";
import { ifFunction, isCallbackCall } from "./rules/arguments.ts";
import { isIndex } from "./rules/keys.ts";
import {
  asArray,
  copyElements,
  createLookup,
  flattenArguments,
  lodashElements,
  mapElements,
} from "./rules/lists.ts";
import { lodashReadPath, pathKeys } from "./rules/path_reading.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import { lodashRemovePath } from "./rules/writing.ts";
import type {
  Comparator,
  Item,
  Items,
  ListIteratee,
  Loose,
  Many,
  Numeric,
  ValueIteratee,
} from "./types.ts";

const FEW_INDEXES = 4;

/** Takes out the elements at `indexes`, which ascend. Holes move down as holes. */
function removeAt(array: Items<unknown>, indexes: number[]): void {
  if (indexes.length === 0) return;
  const list = array as unknown[];
  // The built-in moves elements many times faster, but all of them for each index.
  if (indexes.length <= FEW_INDEXES) {
    for (let i = indexes.length - 1; i >= 0; i--) {
      Array.prototype.splice.call(list, indexes[i], 1);
    }
    return;
  }
  let to = indexes[0];
  let removed = 0;
  for (let from = to, { length } = list; from < length; from++) {
    if (removed < indexes.length && from === indexes[removed]) {
      removed++;
      continue;
    }
    const element = list[from];
    if (element !== undefined || from in list) list[to] = element;
    else delete list[to];
    to++;
  }
  if (Array.isArray(list)) list.length = to;
  else Array.prototype.splice.call(list, to, removed);
}

/** Takes out the elements that pass, once all have been tested. */
function removeWhere<L extends Items<unknown>>(array: L, test: Fn): L {
  const elements = lodashElements(array);
  const indexes: number[] = [];
  for (let i = 0, { length } = elements; i < length; i++) {
    if (test(elements[i], i)) indexes.push(i);
  }
  removeAt(array, indexes);
  return array;
}

/**
 * Sets every element to `value`. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { fill } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fill([1, 2, 3], 0, 1), [1, 0, 0]);
 * ```
 */
export function fill<T>(array: Items<unknown>, value: T): T[];
/**
 * Sets the elements from `start` up to `end` to `value`. **It mutates**
 * `array`.
 */
export function fill<T, U>(
  array: Items<U>,
  value: T,
  start?: Numeric,
  end?: Numeric,
): (T | U)[];
export function fill(
  array: Items<unknown>,
  value: unknown,
  start?: unknown,
  end?: unknown,
): unknown {
  const { length } = lodashElements(array);
  if (length === 0) return [];
  if (isCallbackCall(array, value, start)) return fill(array, value);
  const stop = end === undefined ? length : toPosition(toInteger(end), length);
  for (let i = toPosition(toInteger(start), length); i < stop; i++) {
    (array as unknown[])[i] = value;
  }
  return array;
}

/**
 * Removes each of `values`. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { pull } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pull([1, 2, 1], 1), [2]);
 * ```
 */
export function pull<L extends Items<unknown>>(
  array: L,
  ...values: unknown[]
): L;
/** Removes each of `values`, from an array of `T`. **It mutates** `array`. */
export function pull<T>(array: T[], ...values: T[]): T[];
export function pull<L extends Items<unknown>>(
  array: L,
  ...values: unknown[]
): L {
  return pullAll(array, values);
}

/**
 * Removes the elements that are in `values`. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { pullAll } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAll([1, 2, 3], [1, 3]), [2]);
 * ```
 */
export function pullAll<L extends Items<unknown>>(
  array: L,
  values?: Items<unknown>,
): L;
/**
 * Removes the elements that are in `values`, from an array of `T`.
 * **It mutates** `array`.
 */
export function pullAll<T>(array: T[], values?: Items<T>): T[];
export function pullAll<L extends Items<unknown>>(
  array: L,
  values?: Items<unknown>,
): L {
  return removeWhere(array, createLookup(asArray(values)));
}

/**
 * Removes the elements for which the iteratee gives what it does for one of
 * `values`. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { pullAllBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAllBy([{ x: 1 }, { x: 2 }], [{ x: 1 }], "x"), [{ x: 2 }]);
 * ```
 */
export function pullAllBy<L extends Items<unknown>, U = Item<L>>(
  array: L,
  values?: Items<U>,
  iteratee?: ValueIteratee<Item<L> | U>,
): L;
/**
 * Removes the elements for which the iteratee gives what it does for one of
 * `values`, from an array of `T`. **It mutates** `array`.
 */
export function pullAllBy<T, U = T>(
  array: T[],
  values?: Items<U>,
  iteratee?: ValueIteratee<T | U>,
): T[];
export function pullAllBy<L extends Items<unknown>, U = Item<L>>(
  array: L,
  values?: Items<U>,
  iteratee?: ValueIteratee<Item<L> | U>,
): L {
  if (!array?.length || !values?.length) return array;
  const keyOf = lodashCallback(iteratee);
  const isUnwanted = createLookup(mapElements(values, keyOf));
  return removeWhere(array, (element) => isUnwanted(keyOf(element)));
}

/**
 * Removes the elements that the comparator matches to one of `values`.
 * **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { isEqual, pullAllWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAllWith([[1], [2]], [[1]], isEqual), [[2]]);
 * ```
 */
export function pullAllWith<L extends Items<unknown>, U = Item<L>>(
  array: L,
  values?: Items<U>,
  comparator?: Comparator<Item<L>, U>,
): L;
/**
 * Removes the elements that the comparator matches to one of `values`, from an
 * array of `T`. **It mutates** `array`.
 */
export function pullAllWith<T, U = T>(
  array: T[],
  values?: Items<U>,
  comparator?: Comparator<T, U>,
): T[];
export function pullAllWith<L extends Items<unknown>, U = Item<L>>(
  array: L,
  values?: Items<U>,
  comparator?: Comparator<Item<L>, U>,
): L {
  const test = ifFunction(comparator);
  if (!test) return pullAll(array, values);
  const unwanted = copyElements(values);
  return removeWhere(
    array,
    (element) => unwanted.some((value) => test(element, value)),
  );
}

/**
 * Removes the elements at `indexes`, and returns them. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { pullAt } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAt(["a", "b", "c"], [2, 0]), ["c", "a"]);
 * ```
 */
export function pullAt<T>(
  array: Items<T>,
  ...indexes: Many<number | string>[]
): T[] {
  const paths = flattenArguments(indexes);
  const pulled = mapElements(paths, (path) => lodashReadPath(array, path));
  const { length } = lodashElements(array);
  const positions: number[] = [];
  for (const path of paths) {
    if (!isIndex(path)) lodashRemovePath(array, pathKeys(array, path));
    else if (Number(path) < length) positions.push(Number(path));
  }
  const ascends = positions.every((at, i) => i === 0 || at > positions[i - 1]);
  removeAt(
    array,
    ascends ? positions : [...new Set(positions)].sort((a, b) => a - b),
  );
  return pulled as T[];
}

/**
 * Removes the elements that pass, and returns them. **It mutates** `array`.
 *
 * @example
 * ```ts
 * import { remove } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(remove([1, 2, 3], (n) => n > 1), [2, 3]);
 * ```
 */
export function remove<T = Loose>(
  array: Items<T>,
  predicate?: ListIteratee<T>,
): T[] {
  const accepts = lodashCallback(predicate);
  const removed: T[] = [];
  removeWhere(array, (element, index) => {
    const passes = accepts(element, index, array);
    if (passes) removed.push(element as T);
    return passes;
  });
  return removed;
}
