// Sorting an array in place, and searching what is sorted, in the order of `sortBy`.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { createUnifier } from "./internal/equality/keys.ts";
import { distinctBy } from "./internal/equality/membership.ts";
import { argumentError, optionalFunction } from "./internal/errors.ts";
import {
  isRecord,
  isSameValueZero,
  isTypedArray,
  type Keyed,
} from "./internal/kinds.ts";
import { copyOf, toArrayLike } from "./internal/lists.ts";
import { refill, toMutable } from "./internal/mutating.ts";
import { identity, toCallback } from "./internal/shorthands.ts";
import { bisect, bisectBy } from "./internal/sorting/bisect.ts";
import { keyCriterion, toCollate } from "./internal/sorting/criteria.ts";
import type { Comparator } from "./internal/sorting/order.ts";
import { isIntlCollator } from "./internal/sorting/request.ts";
import { elementsAt, indexesBelow, sortedBy } from "./internal/sorting/sort.ts";
import type {
  CheckedShorthand,
  ElementOf,
  List,
  MutableList,
  Nil,
  Shorthand,
  SortOptions,
  TypedArrayOf,
} from "./types.ts";

/**
 * Sorts the array and returns it. **It mutates**, a typed array too. Numbers
 * sort by value, and ties keep their order.
 *
 * The order is that of `sortBy`, unless there is a comparator.
 *
 * @example
 * ```ts
 * import { sort } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sort([10, 9, 1]), [1, 9, 10]);
 * assertEquals(sort(["a", "bb"], { key: "length", reverse: true }), ["bb", "a"]);
 * ```
 *
 * @throws {TypeError} If both a comparator and a key are given.
 */
export function sort<A extends TypedArrayOf<number | bigint>>(
  array: A,
  options?: SortOptions<ElementOf<A>> | SortOptions<ElementOf<A>>["comparator"],
): A;
/** Sorts the array by a comparator or a key, and returns it. **It mutates.** */
export function sort<T>(
  array: MutableList<T>,
  comparator: SortOptions<T>["comparator"],
  key: SortOptions<T>["key"] | SortOptions<T>,
  reverse?: boolean | Nil,
): T[];
/** Sorts the array by the options or a comparator, and returns it. **It mutates.** */
export function sort<T>(
  array: MutableList<T>,
  options?: SortOptions<T> | SortOptions<T>["comparator"] | Intl.Collator,
): T[];
export function sort(
  array: List<unknown>,
  first?: unknown,
  second?: unknown,
  third?: unknown,
): unknown {
  if (isCalledAsCallback(sort, arguments)) return sort(array);
  const { comparator, key, reverse, collator } = toSortOptions(
    first,
    second,
    third,
  );
  const compare = optionalFunction("sort", "comparator", comparator) as
    | Comparator
    | undefined;
  if (compare && key != null) {
    const rule = "key must be nil when there is a comparator";
    throw argumentError(TypeError, "sort", rule, key);
  }
  const read = toCallback("sort", key);
  const collate = toCollate("sort", collator);
  const target = isTypedArray(array)
    ? array as unknown as unknown[]
    : toMutable("sort", array);
  // A copy is sorted, so that a callback that throws leaves the array as it was.
  const sorted = compare
    ? copyOf(target).sort(reverse ? (a, b) => compare(b, a) : compare)
    : sortedBy(target, [keyCriterion(read, reverse ? -1 : 1, collate)]);
  return refill(target, sorted);
}

/** The settings of `sort`, given by position, as options in last place, or both. */
function toSortOptions(first: unknown, second: unknown, third: unknown): Keyed {
  const given = [first, second, third];
  const last = third !== undefined ? 2 : second !== undefined ? 1 : 0;
  let options: Keyed = {};
  if (isRecord(given[last])) {
    options = given[last] as Keyed;
    given[last] = undefined;
  }
  const bareCollator = isIntlCollator(first) ? first : undefined;
  const {
    comparator = bareCollator ? undefined : given[0],
    key = given[1],
    reverse = given[2],
    collator = bareCollator,
  } = options;
  return { comparator, key, reverse, collator };
}

/**
 * Returns the elements without their repeats, sorted. Unlike lodash, **the
 * input need not be sorted**.
 *
 * @example
 * ```ts
 * import { sortedUniq } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniq([10, 9, 10]), [9, 10]);
 * ```
 */
export function sortedUniq<T>(list: List<T>): T[] {
  const elements = toArrayLike(list);
  // Sorted input, the usual case, has its repeats side by side and needs no Set.
  const kept: T[] = [];
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (i === 0 || element !== kept[kept.length - 1]) kept.push(element);
  }
  if (isStrictlyAscending(kept)) return kept;
  return sortedBy(distinctBy(kept, identity), [keyCriterion()]);
}

/** Whether these are all numbers or all strings, each greater than the last. */
function isStrictlyAscending(values: unknown[]): boolean {
  for (let i = 1; i < values.length; i++) {
    const a = values[i - 1];
    const b = values[i];
    const ascends = typeof a === "number"
      ? typeof b === "number" && a < b
      : typeof a === "string" && typeof b === "string" && a < b;
    if (!ascends) return false;
  }
  return true;
}

/**
 * Returns the first element for each result of `iteratee`, sorted by the
 * elements themselves. Unlike lodash, **the input need not be sorted**.
 *
 * @example
 * ```ts
 * import { sortedUniqBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedUniqBy([3, -3, 1], Math.abs), [1, 3]);
 * ```
 */
export function sortedUniqBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  iteratee?: CheckedShorthand<T, S>,
): T[];
/**
 * Returns the first element for each result of the callback, sorted by the
 * elements themselves. Unlike lodash, **the input need not be sorted**.
 */
export function sortedUniqBy<T>(
  list: List<T>,
  iteratee: (element: T) => unknown,
): T[];
export function sortedUniqBy(
  list: List<unknown>,
  iteratee?: unknown,
): unknown[] {
  if (isCalledAsCallback(sortedUniqBy, arguments)) iteratee = undefined;
  const keyOf = toCallback("sortedUniqBy", iteratee);
  const elements = toArrayLike(list);
  // Sorted input, the usual case, has its repeats side by side and needs no Set.
  const keys: unknown[] = [];
  let kept: unknown[] = [];
  for (let i = 0, { length } = elements; i < length; i++) {
    const key = keyOf(elements[i]);
    if (i > 0 && key === keys[keys.length - 1]) continue;
    keys.push(key);
    kept.push(elements[i]);
  }
  if (!isStrictlyAscending(keys)) {
    const firsts = distinctBy(
      indexesBelow(keys.length),
      (i) => keys[i as number],
      createUnifier(),
    );
    kept = elementsAt(kept, firsts);
  }
  return isStrictlyAscending(kept) ? kept : sortedBy(kept, [keyCriterion()]);
}

/**
 * Returns the lowest index at which `value` keeps a sorted list sorted.
 *
 * @example
 * ```ts
 * import { sortedIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndex([1, 2, 2, 3], 2), 1);
 * ```
 */
export function sortedIndex<T>(list: List<T>, value: T): number {
  return bisect(toArrayLike(list), value, false);
}

/**
 * Returns the lowest index at which `value` keeps a list sorted by `iteratee`,
 * which is applied to `value` too.
 *
 * @example
 * ```ts
 * import { sortedIndexBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexBy([{ n: 1 }, { n: 3 }], { n: 3 }, "n"), 1);
 * ```
 */
export function sortedIndexBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  value: T,
  iteratee?: CheckedShorthand<T, S>,
): number;
/** Returns the lowest index at which `value` keeps a list sorted by the callback. */
export function sortedIndexBy<T>(
  list: List<T>,
  value: T,
  iteratee: (element: T) => unknown,
): number;
export function sortedIndexBy(
  list: List<unknown>,
  value: unknown,
  iteratee?: unknown,
): number {
  const keyOf = toCallback("sortedIndexBy", iteratee);
  return bisectBy(toArrayLike(list), value, false, keyOf);
}

/**
 * Returns the lowest index of `value` in a sorted list, or -1, by binary
 * search.
 *
 * @example
 * ```ts
 * import { sortedIndexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedIndexOf([1, 2, 2, 3], 2), 1);
 * ```
 */
export function sortedIndexOf<T>(list: List<T>, value: T): number {
  const elements = toArrayLike(list);
  const index = bisect(elements, value, false);
  return index < elements.length && isSameValueZero(elements[index], value)
    ? index
    : -1;
}

/**
 * Returns the highest index at which `value` keeps a sorted list sorted.
 *
 * @example
 * ```ts
 * import { sortedLastIndex } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndex([1, 2, 2, 3], 2), 3);
 * ```
 */
export function sortedLastIndex<T>(list: List<T>, value: T): number {
  return bisect(toArrayLike(list), value, true);
}

/**
 * Returns the highest index at which `value` keeps a list sorted by `iteratee`,
 * which is applied to `value` too.
 *
 * @example
 * ```ts
 * import { sortedLastIndexBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexBy([{ n: 1 }, { n: 3 }], { n: 3 }, "n"), 2);
 * ```
 */
export function sortedLastIndexBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  value: T,
  iteratee?: CheckedShorthand<T, S>,
): number;
/** Returns the highest index at which `value` keeps a list sorted by the callback. */
export function sortedLastIndexBy<T>(
  list: List<T>,
  value: T,
  iteratee: (element: T) => unknown,
): number;
export function sortedLastIndexBy(
  list: List<unknown>,
  value: unknown,
  iteratee?: unknown,
): number {
  const keyOf = toCallback("sortedLastIndexBy", iteratee);
  return bisectBy(toArrayLike(list), value, true, keyOf);
}

/**
 * Returns the highest index of `value` in a sorted list, or -1, by binary
 * search.
 *
 * @example
 * ```ts
 * import { sortedLastIndexOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sortedLastIndexOf([1, 2, 2, 3], 2), 2);
 * ```
 */
export function sortedLastIndexOf<T>(list: List<T>, value: T): number {
  const elements = toArrayLike(list);
  const index = bisect(elements, value, true) - 1;
  return index >= 0 && isSameValueZero(elements[index], value) ? index : -1;
}
