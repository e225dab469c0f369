// Lists as sets. An argument that is no array-like object is passed over, and
// with no comparator elements are compared by identity.
import {
  differenceWith as mainDifferenceWith,
  intersection as mainIntersection,
  intersectionWith as mainIntersectionWith,
  uniq as mainUniq,
  uniqWith as mainUniqWith,
} from "../arrays.ts";
import { selectBy, sharedBy } from "../internal/equality/membership.ts";
import { identity } from "../internal/shorthands.ts";
import type { Fn } from "../types.ts";
import { isArrayLikeObject } from "./predicates.ts";
import { ifFunction } from "./rules/arguments.ts";
import {
  asArray,
  lodashElements,
  lodashFlatten,
  mapElements,
  normalizeZeros,
} from "./rules/lists.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import type { Comparator, Items, Loose, ValueIteratee } from "./types.ts";

function listsIn(args: unknown[]): unknown[][] {
  const lists: unknown[][] = [];
  for (const arg of args) if (isArrayLikeObject(arg)) lists.push(asArray(arg));
  return lists;
}

function concatLists(args: unknown[]): unknown[] {
  const lists = listsIn(args);
  return lists.length === 1 ? lists[0] : lodashFlatten("", lists, 1);
}

/** The iteratee that may follow the lists. */
function lastCallback(args: unknown[]): Fn {
  const last = args.at(-1);
  return lodashCallback(isArrayLikeObject(last) ? undefined : last);
}

/** The first element for each key, of those that the list has at the start. */
function keepFirstBy<T>(elements: ArrayLike<T>, keyOf: Fn): T[] {
  const keys = new Set<unknown>();
  const kept: T[] = [];
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    keys.add(keyOf(element));
    if (keys.size > kept.length) kept.push(element);
  }
  return normalizeZeros(kept);
}

/**
 * Returns the elements that are in none of the other lists.
 *
 * @example
 * ```ts
 * import { difference } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(difference([2, 1], [2, 3]), [1]);
 * ```
 */
export function difference<T>(
  array: Items<T>,
  ...others: Items<unknown>[]
): T[] {
  return isArrayLikeObject(array)
    ? normalizeZeros(selectBy(asArray(array), concatLists(others), false))
    : [];
}

/**
 * Returns the elements that the other list lacks, by what the iteratee gives.
 *
 * @example
 * ```ts
 * import { differenceBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(differenceBy([2.1, 1.2], [2.3], Math.floor), [1.2]);
 * ```
 */
export function differenceBy<T, U = T>(
  array: Items<T>,
  other: Items<U>,
  iteratee: ValueIteratee<T | U>,
): T[];
/**
 * Returns the elements that all the other lists lack, by what the iteratee
 * gives.
 */
export function differenceBy<T>(
  array: Items<T>,
  ...rest: (Items<unknown> | ValueIteratee<T>)[]
): T[];
/**
 * Returns the elements that all the other lists lack, by what the iteratee
 * gives. The lists may differ in type.
 */
export function differenceBy<T, U, V, W = V, X = W, Y = X, Z = Y>(
  array: Items<T>,
  ...rest:
    (Items<U | V | W | X | Y | Z> | ValueIteratee<T | U | V | W | X | Y | Z>)[]
): T[];
export function differenceBy(array: unknown, ...rest: unknown[]): unknown[] {
  if (!isArrayLikeObject(array) || array.length === 0) return [];
  const keyOf = lastCallback(rest);
  const keys = mapElements(concatLists(rest), keyOf);
  return normalizeZeros(selectBy(asArray(array), keys, false, keyOf));
}

/**
 * Returns the elements that the other list lacks, by a comparator.
 *
 * @example
 * ```ts
 * import { differenceWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(differenceWith([1, 5], [3], (a, b) => a > b), [1]);
 * ```
 */
export function differenceWith<T, U = T>(
  array: Items<T>,
  other: Items<U>,
  comparator: Comparator<T, U>,
): T[];
/** Returns the elements that all the other lists lack, by a comparator. */
export function differenceWith<T>(
  array: Items<T>,
  ...rest: (Items<unknown> | Comparator<T, Loose>)[]
): T[];
/**
 * Returns the elements that all the other lists lack, by a comparator. The
 * lists may differ in type.
 */
export function differenceWith<T, U, V, W = V>(
  array: Items<T>,
  ...rest: (Items<U | V | W> | Comparator<T, U | V | W>)[]
): T[];
export function differenceWith(
  array: Items<unknown>,
  ...rest: unknown[]
): unknown[] {
  const comparator = ifFunction(rest.at(-1));
  if (!comparator || !isArrayLikeObject(array)) {
    return difference(array, concatLists(rest));
  }
  return mainDifferenceWith(asArray(array), concatLists(rest), comparator);
}

/**
 * Returns the elements that every list has, once each.
 *
 * @example
 * ```ts
 * import { intersection } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersection([2, 1, 2], [2, 3]), [2]);
 * ```
 */
export function intersection<T>(...arrays: Items<T>[]): T[] {
  const lists = listsIn(arrays) as T[][];
  if (lists.length < arrays.length) return [];
  return normalizeZeros(mainIntersection(lists[0], ...lists.slice(1)));
}

/**
 * Returns the elements that both lists have, by what the iteratee gives.
 *
 * @example
 * ```ts
 * import { intersectionBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersectionBy([2.1, 1.2], [2.3], Math.floor), [2.1]);
 * ```
 */
export function intersectionBy<T, U = T>(
  array: Items<T>,
  other: Items<U>,
  iteratee: ValueIteratee<T | U>,
): T[];
/** Returns the elements that every list has, by what the iteratee gives. */
export function intersectionBy<T>(
  array?: Items<T>,
  ...rest: (Items<unknown> | ValueIteratee<T>)[]
): T[];
/**
 * Returns the elements that every list of `T` has, by what the iteratee gives.
 */
export function intersectionBy<T>(
  ...args: (Items<T> | ValueIteratee<T>)[]
): T[];
/**
 * Returns the elements that every list has, by what the iteratee gives. The
 * lists may differ in type.
 */
export function intersectionBy<T, U, V, W = V>(
  array: Items<T>,
  ...rest: (Items<U | V | W> | ValueIteratee<T | U | V | W>)[]
): T[];
export function intersectionBy(...args: unknown[]): unknown[] {
  const keyOf = lastCallback(args);
  if (!isArrayLikeObject(args.at(-1))) args.pop();
  const lists = listsIn(args);
  if (lists.length < args.length) return [];
  return normalizeZeros(sharedBy(lists, keyOf));
}

/**
 * Returns the elements that both lists have, by a comparator.
 *
 * @example
 * ```ts
 * import { intersectionWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = intersectionWith([1, 5], ["5"], (a, b) => `${a}` === `${b}`);
 * assertEquals(result, [5]);
 * ```
 */
export function intersectionWith<T, U = T>(
  array: Items<T>,
  other: Items<U>,
  comparator: Comparator<T, T | U>,
): T[];
/** Returns the elements that every list has, by a comparator. */
export function intersectionWith<T>(
  array?: Items<T>,
  ...rest: (Items<unknown> | Comparator<T, Loose>)[]
): T[];
/**
 * Returns the elements that every list has, by a comparator. The lists may
 * differ in type.
 */
export function intersectionWith<T, U, V, W = V>(
  array: Items<T>,
  ...rest: (Items<U | V | W> | Comparator<T, T | U | V | W>)[]
): T[];
export function intersectionWith(...args: unknown[]): unknown[] {
  const comparator = ifFunction(args.at(-1));
  if (!comparator) return intersection(...args as Items<unknown>[]);
  const lists = listsIn(args);
  if (lists.length < args.length - 1) return [];
  // However loose the comparator, lodash gives no more than the shortest list has.
  const shortest = lists.reduce(
    (least, list) => Math.min(least, list.length),
    Infinity,
  );
  return mainIntersectionWith(lists[0], ...lists.slice(1), comparator).slice(
    0,
    shortest,
  );
}

/**
 * Returns the elements of all the lists, once each.
 *
 * @example
 * ```ts
 * import { union } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(union([2], [1, 2]), [2, 1]);
 * ```
 */
export function union<T>(...arrays: Items<T>[]): T[] {
  return uniq(concatLists(arrays) as T[]);
}

/**
 * Returns the elements of both lists, once each, by what the iteratee gives.
 *
 * @example
 * ```ts
 * import { unionBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unionBy([2.1], [1.2, 2.3], Math.floor), [2.1, 1.2]);
 * ```
 */
export function unionBy<T>(
  array: Items<T>,
  other: Items<T>,
  iteratee: ValueIteratee<T>,
): T[];
/**
 * Returns the elements of all the lists, once each, by what the iteratee gives.
 */
export function unionBy<T>(
  array?: Items<T>,
  ...rest: (Items<NoInfer<T>> | ValueIteratee<NoInfer<T>>)[]
): T[];
export function unionBy(...args: unknown[]): unknown[] {
  return keepFirstBy(concatLists(args), lastCallback(args));
}

/**
 * Returns the elements of all the lists, once each, by a comparator.
 *
 * @example
 * ```ts
 * import { unionWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unionWith([1], [3, 4], (a, b) => a % 2 === b % 2), [1, 4]);
 * ```
 */
export function unionWith<T>(
  ...args: (Items<T> | Comparator<NoInfer<T>>)[]
): T[] {
  return uniqWith(concatLists(args) as T[], ifFunction(args.at(-1)));
}

/**
 * Returns the first occurrence of each element.
 *
 * @example
 * ```ts
 * import { uniq } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniq([2, 1, 2]), [2, 1]);
 * ```
 */
export function uniq<T>(array: Items<T>): T[] {
  return normalizeZeros(mainUniq(asArray(array)));
}

/**
 * Returns the first element for each result of the iteratee.
 *
 * @example
 * ```ts
 * import { uniqBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniqBy([2.1, 1.2, 2.3], Math.floor), [2.1, 1.2]);
 * ```
 */
export function uniqBy<T>(array: Items<T>, iteratee?: ValueIteratee<T>): T[] {
  return keepFirstBy(lodashElements(array), lodashCallback(iteratee));
}

/**
 * Returns the elements that the comparator matches to no earlier one.
 *
 * @example
 * ```ts
 * import { isEqual, uniqWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniqWith([[1], [1]], isEqual), [[1]]);
 * ```
 */
export function uniqWith<T>(array: Items<T>, comparator?: Comparator<T>): T[] {
  return ifFunction(comparator)
    ? mainUniqWith(asArray(array), comparator)
    : uniq(array);
}

/**
 * Returns the elements other than `values`.
 *
 * @example
 * ```ts
 * import { without } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(without([2, 1, 2, 3], 2), [1, 3]);
 * ```
 */
export function without<T>(array: Items<T>, ...values: T[]): T[] {
  return isArrayLikeObject(array)
    ? normalizeZeros(selectBy(asArray(array), values, false))
    : [];
}

/** The first element for each key that just one of the lists has. */
function keepExclusive(lists: unknown[][], keyOf: Fn): unknown[] {
  if (lists.length < 2) return uniq(lists[0]);
  const firsts = new Map<
    unknown,
    { element: unknown; owner: number; hasOthers: boolean }
  >();
  for (let owner = 0; owner < lists.length; owner++) {
    const list = lists[owner];
    for (let i = 0, { length } = list; i < length; i++) {
      const element = list[i];
      const key = keyOf(element);
      const first = firsts.get(key);
      if (!first) firsts.set(key, { element, owner, hasOthers: false });
      else if (first.owner !== owner) first.hasOthers = true;
    }
  }
  const kept: unknown[] = [];
  for (const { element, hasOthers } of firsts.values()) {
    if (!hasOthers) kept.push(element);
  }
  return normalizeZeros(kept);
}

/**
 * Returns the elements that just one of the lists has.
 *
 * @example
 * ```ts
 * import { xor } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xor([1, 2], [2, 3], [2]), [1, 3]);
 * ```
 */
export function xor<T>(...arrays: Items<T>[]): T[] {
  return keepExclusive(listsIn(arrays), identity) as T[];
}

/**
 * Returns the elements that just one of two lists has, by what the iteratee
 * gives.
 *
 * @example
 * ```ts
 * import { xorBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xorBy([2.1, 1.2], [2.3], Math.floor), [1.2]);
 * ```
 */
export function xorBy<T>(
  array: Items<T>,
  other: Items<T>,
  iteratee: ValueIteratee<T>,
): T[];
/**
 * Returns the elements that just one of the lists has, by what the iteratee
 * gives.
 */
export function xorBy<T>(
  array?: Items<T>,
  ...rest: (Items<NoInfer<T>> | ValueIteratee<NoInfer<T>>)[]
): T[];
export function xorBy(...args: unknown[]): unknown[] {
  return keepExclusive(listsIn(args), lastCallback(args));
}

/**
 * Returns the elements that just one of the lists has, by a comparator.
 *
 * @example
 * ```ts
 * import { isEqual, xorWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xorWith([[1], [2]], [[1]], isEqual), [[2]]);
 * ```
 */
export function xorWith<T>(
  ...args: (Items<T> | Comparator<NoInfer<T>>)[]
): T[] {
  const lists = listsIn(args);
  const comparator = ifFunction(args.at(-1));
  if (!comparator || lists.length < 2) {
    return keepExclusive(lists, identity) as T[];
  }
  const kept = lists.map((list, i) =>
    mainDifferenceWith(
      list,
      concatLists(lists.filter((_other, j) => j !== i)),
      comparator,
    )
  );
  return mainUniqWith(concatLists(kept), comparator) as T[];
}
