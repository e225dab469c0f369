// Changing a list in place. An array-like is changed as an array would be.
import * as main from "../all.ts";
import { toPosition } from "../internal/arguments.ts";
import { selectBy } from "../internal/equality/membership.ts";
import type { Keyed } from "../internal/kinds.ts";
import { toInteger } from "./objects_conversions.ts";
import { ifFunction, isCallbackCall } from "./rules/arguments.ts";
import { isIndex } from "./rules/keys.ts";
import { asArray, flattenArguments, indexed } from "./rules/lists.ts";
import { keysIn, readPath } from "./rules/path_reading.ts";
import { toCallback } from "./rules/shorthands.ts";
import { removePath } from "./rules/writing.ts";
import type {
  Comparator,
  Item,
  Items,
  ListIteratee,
  Many,
  Numeric,
  ValueIteratee,
} from "./types.ts";

/** Makes `kept`, which are some of its elements, the contents of `array`. */
function keepOnly<L extends Items<unknown>>(array: L, kept: unknown[]): L {
  const surplus = indexed(array).length - kept.length;
  if (surplus === 0) return array;
  for (let i = 0; i < kept.length; i++) {
    (array as unknown as Keyed)[i] = kept[i];
  }
  Array.prototype.splice.call(array, kept.length, surplus);
  return array;
}

/** Takes out the elements at `indexes`, in one pass. */
function removeAt(array: Items<unknown>, indexes: Set<number>): void {
  keepOnly(array, Array.from(asArray(array)).filter((_, i) => !indexes.has(i)));
}

/**
 * Sets the elements from `start` up to `end` to `value`, in place.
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
/** The same, where some of the elements stay. */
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
  const { length } = indexed(array);
  if (length === 0) return [];
  if (isCallbackCall(array, value, start)) start = end = undefined;
  const stop = end === undefined ? length : toPosition(toInteger(end), length);
  for (let i = toPosition(toInteger(start), length); i < stop; i++) {
    (array as unknown[])[i] = value;
  }
  return array;
}

/**
 * Removes each of `values`, in place.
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
): L {
  return pullAll(array, values);
}

/**
 * Removes the elements that are in `values`, in place.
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
): L {
  return keepOnly(array, selectBy(asArray(array), asArray(values), false));
}

/**
 * As `pullAll`, comparing what the iteratee gives.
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
): L {
  if (!array?.length || !values?.length) return array;
  const keyOf = toCallback(iteratee);
  const keys = Array.from(asArray(values), (value) => keyOf(value));
  return keepOnly(array, selectBy(asArray(array), keys, false, keyOf));
}

/**
 * As `pullAll`, with a comparator.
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
): L {
  const test = ifFunction(comparator);
  return test
    ? keepOnly(
      array,
      main.differenceWith(asArray(array), asArray(values), test),
    )
    : pullAll(array, values);
}

/**
 * Removes the elements at `indexes`, in place, and returns them.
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
  const paths = flattenArguments(indexes), { length } = indexed(array);
  const pulled = Array.from(paths, (path) => readPath(array, path) as T);
  const positions = new Set<number>();
  for (const path of paths) {
    if (isIndex(path)) {
      if (Number(path) < length) positions.add(Number(path));
    } else removePath(array, keysIn(array, path));
  }
  removeAt(array, positions);
  return pulled;
}

/**
 * Removes the elements that pass, in place, and returns them.
 *
 * @example
 * ```ts
 * import { remove } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(remove([1, 2, 3], (n) => n > 1), [2, 3]);
 * ```
 */
export function remove<T>(array: Items<T>, predicate?: ListIteratee<T>): T[] {
  const accepts = toCallback(predicate), elements = indexed(array);
  const removed: T[] = [], positions = new Set<number>();
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    if (!accepts(element, i, array)) continue;
    removed.push(element);
    positions.add(i);
  }
  removeAt(array, positions);
  return removed;
}

/**
 * Reverses a list in place.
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
