// Changing an array in place. Any other list is left alone, and the work is done
// on a new array of its elements.
import { differenceBy, differenceWith } from "./arrays_sets.ts";
import { toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { selectBy } from "./internal/equality/membership.ts";
import { optionalFunction } from "./internal/errors.ts";
import { flattenList } from "./internal/flattening.ts";
import { isTypedArray } from "./internal/kinds.ts";
import { copyOf, sliceOf, toArrayLike } from "./internal/lists.ts";
import {
  canSplice,
  FEW_SPLICES,
  fewIndexesOf,
  refill,
  replaceRange,
  spliceOut,
  spliceRange,
  toMutable,
} from "./internal/mutating.ts";
import { toCallback, toCallbackOver } from "./internal/shorthands.ts";
import type {
  CheckedShorthand,
  ElementOf,
  List,
  ListCallback,
  ListGuard,
  Matching,
  MutableList,
  Nil,
  Shorthand,
  TypedArrayOf,
} from "./types.ts";

/**
 * Adds `items` to the end of the array and returns it. **It mutates.**
 *
 * @example
 * ```ts
 * import { push } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(push([1], 2, 3), [1, 2, 3]);
 * ```
 */
export function push<T>(array: MutableList<T>, ...items: T[]): T[] {
  const target = toMutable("push", array);
  for (const item of items) target.push(item);
  return target;
}

/**
 * Adds `items` to the start of the array and returns it. **It mutates.**
 *
 * @example
 * ```ts
 * import { unshift } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unshift([3], 1, 2), [1, 2, 3]);
 * ```
 */
export function unshift<T>(array: MutableList<T>, ...items: T[]): T[] {
  const target = toMutable("unshift", array);
  replaceRange(target, 0, 0, items);
  return target;
}

/**
 * Removes the element at `index` and returns it. **It mutates**, unless the
 * index is out of range.
 *
 * @example
 * ```ts
 * import { pop } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const queue = ["a", "b", "c"];
 * assertEquals(pop(queue), "c");
 * assertEquals(queue, ["a", "b"]);
 * ```
 *
 * @param index The last by default. A negative one counts from the end.
 */
export function pop<T>(
  array: MutableList<T>,
  index?: number | Nil,
): T | undefined {
  if (isCalledAsCallback(pop, arguments)) index = undefined;
  const target = toMutable("pop", array);
  const at = toWhole(index, -1);
  if (at === -1) return target.pop();
  return at < -target.length ? undefined : target.splice(at, 1)[0];
}

/**
 * Removes the first element and returns it. **It mutates.**
 *
 * @example
 * ```ts
 * import { shift } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const queue = ["a", "b"];
 * assertEquals(shift(queue), "a");
 * assertEquals(queue, ["b"]);
 * ```
 */
export function shift<T>(array: MutableList<T>): T | undefined {
  return toMutable("shift", array).shift();
}

/**
 * Sets the elements from `start` up to `end` to `value`, and returns the array.
 * **It mutates**, a typed array too, and never grows the array. A negative
 * index counts from the end.
 *
 * @example
 * ```ts
 * import { fill } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fill([1, 2, 3], 0, 1), [1, 0, 0]);
 * ```
 */
export function fill<A extends TypedArrayOf<number | bigint>>(
  array: A,
  value: ElementOf<A>,
  start?: number | Nil,
  end?: number | Nil,
): A;
/** Sets the elements from `start` up to `end` to `value`. **It mutates.** */
export function fill<T, U>(
  array: MutableList<T>,
  value: U,
  start?: number | Nil,
  end?: number | Nil,
): (T | U)[];
export function fill(
  array: List<unknown>,
  value: unknown,
  start?: number | Nil,
  end?: number | Nil,
): unknown {
  const from = toWhole(start, 0);
  const to = toWhole(end, Infinity);
  if (isTypedArray(array)) {
    return (array as unknown as unknown[]).fill(value, from, to);
  }
  // On a plain array, a loop is quicker than the built-in.
  const target = toMutable("fill", array);
  const stop = toPosition(to, target.length);
  for (let i = toPosition(from, target.length); i < stop; i++) {
    target[i] = value;
  }
  return target;
}

/**
 * Removes every occurrence of `values` and returns the array. **It mutates.**
 *
 * @example
 * ```ts
 * import { pull } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pull([1, 2, 1, 3], 1, 3), [2]);
 * ```
 */
export function pull<T>(array: MutableList<T>, ...values: T[]): T[] {
  const target = toMutable("pull", array);
  const indexes = fewIndexesOf(target, values);
  return indexes && canSplice(target)
    ? spliceOut(target, indexes)
    : refill(target, selectBy(target, values, false));
}

/**
 * Removes the elements that are among `values` and returns the array.
 * **It mutates.**
 *
 * @example
 * ```ts
 * import { pullAll } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAll([1, 2, 1, 3], [1, 3]), [2]);
 * ```
 */
export function pullAll<T>(array: MutableList<T>, values: List<unknown>): T[] {
  const unwanted = toArrayLike(values);
  const target = toMutable("pullAll", array);
  return refill(target, selectBy(target, unwanted, false));
}

/**
 * Removes the elements that are among `values` and returns the array, comparing
 * what `iteratee` makes of each. **It mutates.**
 *
 * @example
 * ```ts
 * import { pullAllBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAllBy([{ id: 1 }, { id: 2 }], [{ id: 1 }], "id"), [{ id: 2 }]);
 * ```
 */
export function pullAllBy<T, U, const S extends Shorthand = undefined>(
  array: MutableList<T>,
  values: List<U>,
  iteratee?: CheckedShorthand<T | U, S>,
): T[];
/**
 * Removes the elements that are among `values` and returns the array, comparing
 * what the callback makes of each. **It mutates.**
 */
export function pullAllBy<T, U = T>(
  array: MutableList<T>,
  values: List<U>,
  iteratee: (element: T | U) => unknown,
): T[];
export function pullAllBy(
  array: List<unknown>,
  values: List<unknown>,
  iteratee?: unknown,
): unknown[] {
  const keyOf = toCallback("pullAllBy", iteratee);
  const target = toMutable("pullAllBy", array);
  return refill(target, differenceBy(target, values, keyOf));
}

/**
 * Removes the elements that are among `values` and returns the array, by a
 * comparator. **It mutates.**
 *
 * @example
 * ```ts
 * import { pullAllWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAllWith([[1], [2]], [[1]]), [[2]]);
 * ```
 *
 * @param comparator `isEqual` by default, with which it takes linear time.
 */
export function pullAllWith<T, U = T>(
  array: MutableList<T>,
  values: List<U>,
  comparator?: ((element: T, other: U) => unknown) | Nil,
): T[] {
  const test = optionalFunction("pullAllWith", "comparator", comparator);
  const target = toMutable("pullAllWith", array);
  return refill(target, differenceWith(target, values, test));
}

/**
 * Removes the elements at `indexes`, which refer to the array before the call.
 * **It mutates.** Unlike lodash, **it returns the array**, not what it removed.
 *
 * @example
 * ```ts
 * import { pullAt } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pullAt(["a", "b", "c"], 0, [2]), ["b"]);
 * ```
 */
export function pullAt<T>(
  array: MutableList<T>,
  ...indexes: (number | readonly number[])[]
): T[] {
  const target = toMutable("pullAt", array);
  const unwanted: number[] = [];
  for (const given of flattenList("pullAt", indexes, 1)) {
    const index = toWhole(given, -1);
    if (index >= 0 && index < target.length) unwanted.push(index);
  }
  if (unwanted.length <= FEW_SPLICES && canSplice(target)) {
    return spliceOut(target, unwanted);
  }
  const set = new Set(unwanted);
  return refill(target, copyOf(target).filter((_element, i) => !set.has(i)));
}

/**
 * Removes the elements that pass `predicate` and returns them. **It mutates**,
 * once the predicate has seen every element.
 *
 * @example
 * ```ts
 * import { remove } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const numbers = [1, 2, 3, 4];
 * assertEquals(remove(numbers, (n) => n > 2), [3, 4]);
 * assertEquals(numbers, [1, 2]);
 * ```
 */
export function remove<
  L extends MutableList<unknown>,
  const S extends Shorthand = undefined,
>(
  array: L,
  predicate?: CheckedShorthand<ElementOf<L>, S>,
): Matching<ElementOf<L>, S>[];
/** Removes the elements that pass the guard, and returns them, narrowed. **It mutates.** */
export function remove<L extends MutableList<unknown>, U extends ElementOf<L>>(
  array: L,
  predicate: ListGuard<L, U>,
): U[];
/** Removes the elements that pass the callback and returns them. **It mutates.** */
export function remove<L extends MutableList<unknown>>(
  array: L,
  predicate: ListCallback<L, unknown>,
): ElementOf<L>[];
export function remove(array: List<unknown>, predicate?: unknown): unknown[] {
  if (isCalledAsCallback(remove, arguments)) predicate = undefined;
  const removes = toCallbackOver("remove", predicate, array);
  const target = toMutable("remove", array);
  const removed: unknown[] = [];
  const kept: unknown[] = [];
  for (let i = 0, { length } = target; i < length; i++) {
    if (removes(target[i], i, array)) removed.push(target[i]);
    else kept.push(target[i]);
  }
  refill(target, kept);
  return removed;
}

/**
 * Replaces `count` elements from `start` on with `items`, and returns those it
 * removed. **It mutates.** For a string it returns the edited string.
 *
 * @example
 * ```ts
 * import { splice } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const letters = ["a", "b", "c"];
 * assertEquals(splice(letters, 1, 1, "x", "y"), ["b"]);
 * assertEquals(letters, ["a", "x", "y", "c"]);
 * ```
 *
 * @param count Nil removes to the end.
 */
export function splice(
  array: string,
  start?: number | Nil,
  count?: number | Nil,
  ...items: string[]
): string;
/**
 * Replaces `count` elements from `start` on, and returns those it removed.
 * **It mutates.**
 */
export function splice<T>(
  array: MutableList<T>,
  start?: number | Nil,
  count?: number | Nil,
  ...items: T[]
): T[];
export function splice(
  array: List<unknown>,
  start?: number | Nil,
  count?: number | Nil,
  ...items: unknown[]
): unknown {
  if (isCalledAsCallback(splice, arguments)) return splice(array);
  const target = toMutable("splice", array);
  const [from, to] = spliceRange(target.length, start, count);
  const removed = sliceOf(target, from, to);
  replaceRange(target, from, to, items);
  return typeof array === "string" ? target.join("") : removed;
}
