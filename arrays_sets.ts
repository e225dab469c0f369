// Lists as sets. Results keep the order and the identity of first occurrences,
// and take linear time unless a comparator other than `isEqual` is given. In the
// `…By` functions, equal Dates, Temporal values and value objects are one key.
import { isCalledAsCallback, isCalledAsReducer } from "./internal/callbacks.ts";
import {
  createUnifier,
  unified,
  type Unify,
} from "./internal/equality/keys.ts";
import {
  createCanonicalizer,
  distinctBy,
  keysOf,
  selectBy,
  sharedBy,
} from "./internal/equality/membership.ts";
import { addValue, createValueSet } from "./internal/equality/value_set.ts";
import { optionalFunction } from "./internal/errors.ts";
import { SHORT_LIST } from "./internal/limits.ts";
import {
  concatAll,
  copyOf,
  isListObject,
  scan,
  toArrayLike,
} from "./internal/lists.ts";
import { fewIndexesOf, spliceOut } from "./internal/mutating.ts";
import { WRAPPED } from "./internal/placeholder.ts";
import { identity, toCallback, toCallbackOver } from "./internal/shorthands.ts";
import { isEqual } from "./predicates_comparisons.ts";
import type {
  CheckedShorthand,
  ElementOf,
  Fn,
  List,
  ListCallback,
  ListOrComparator,
  ListOrIteratee,
  Nil,
  Shorthand,
} from "./types.ts";

type Lists = List<unknown>[];

/**
 * Returns the elements without their repeats. Objects compare by identity; for
 * Dates and value objects such as ids, use `uniqBy`.
 *
 * In V8, many strings of one length above 16,383 characters take quadratic time,
 * as in any Set.
 *
 * @example
 * ```ts
 * import { uniq } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniq([2, 1, 2, NaN, NaN]), [2, 1, NaN]);
 * ```
 */
export function uniq<T>(list: List<T>): T[] {
  const elements = toArrayLike(list);
  const isShort = elements.length <= SHORT_LIST;
  // The engine fills a Set faster than a loop does, and only numbers gain from the
  // flags of a `ValueSet`.
  if (!isShort && Array.isArray(elements) && typeof elements[0] !== "number") {
    const distinct = new Set(elements);
    // A Set would turn -0 into 0.
    if (!distinct.has(0)) return [...distinct] as T[];
  }
  const kept: T[] = [];
  const seen = isShort ? undefined : createValueSet(elements.length);
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (seen ? addValue(seen, element) : !kept.includes(element)) {
      kept.push(element);
    }
  }
  return kept;
}

/**
 * Returns the first element for each result of `iteratee`.
 *
 * @example
 * ```ts
 * import { uniqBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniqBy(["ant", "bee", "wasp"], "length"), ["ant", "wasp"]);
 * ```
 */
export function uniqBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  iteratee?: CheckedShorthand<T, S>,
): T[];
/** Returns the first element for each result of the callback. */
export function uniqBy<T>(
  list: List<T>,
  iteratee: ((element: T) => unknown) | keyof T,
): T[];
export function uniqBy(list: List<unknown>, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(uniqBy, arguments)) iteratee = undefined;
  return distinctBy(list, toCallback("uniqBy", iteratee), createUnifier());
}

/**
 * Returns the elements that `comparator` tells apart from those already kept.
 *
 * @example
 * ```ts
 * import { uniqWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniqWith([{ a: 1 }, { a: 2 }, { a: 1 }]), [{ a: 1 }, { a: 2 }]);
 * ```
 *
 * @param comparator `isEqual` by default, with which it takes linear time.
 */
export function uniqWith<T>(
  list: List<T>,
  comparator?: ((element: T, other: T) => unknown) | Nil,
): T[] {
  if (isCalledAsCallback(uniqWith, arguments)) comparator = undefined;
  return runWith("uniqWith", [list], comparator, {
    by: unionByKey,
    with: unionByTest,
  }) as T[];
}

/**
 * Returns the elements whose key was met earlier, each once.
 *
 * @example
 * ```ts
 * import { duplicates } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(duplicates([0, 1, 3, 2, 3, 1, 3]), [3, 1]);
 * ```
 */
export function duplicates<
  L extends List<unknown>,
  const S extends Shorthand = undefined,
>(list: L, iteratee?: CheckedShorthand<ElementOf<L>, S>): ElementOf<L>[];
/** Returns the elements for which the callback repeats itself, each once. */
export function duplicates<L extends List<unknown>>(
  list: L,
  iteratee: ListCallback<L, unknown>,
): ElementOf<L>[];
export function duplicates(list: List<unknown>, iteratee?: unknown): unknown[] {
  if (isCalledAsCallback(duplicates, arguments)) iteratee = undefined;
  const keyOf = toCallbackOver("duplicates", iteratee, list);
  const unify = createUnifier();
  const seen = createValueSet(0);
  const repeats = copyOf(list).filter((element, i) =>
    !addValue(seen, unified(keyOf(element, i, list), unify))
  );
  return distinctBy(repeats, identity, unify);
}

/**
 * Returns the elements that are none of `values`. An array there is one value.
 *
 * @example
 * ```ts
 * import { without } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(without([1, 2, 1, 3], 2, 3), [1, 1]);
 * ```
 */
export function without<T>(list: List<T>, ...values: T[]): T[] {
  const indexes = Array.isArray(list) && fewIndexesOf(list, values);
  return indexes
    ? spliceOut(copyOf(list), indexes)
    : selectBy(list, values, false);
}

/**
 * Returns the elements of `list` that no other list has. Repeats stay.
 *
 * @example
 * ```ts
 * import { difference } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(difference([1, 1, 2, 3], [2], [3]), [1, 1]);
 * ```
 */
export function difference<T>(list: List<T>, other: List<unknown>): T[];
/**
 * Returns the elements of `list` that are in no other list. It takes any number
 * of lists.
 */
export function difference<T>(list: List<T>, ...others: List<unknown>[]): T[];
export function difference(list: List<unknown>, ...others: Lists): unknown[] {
  if (isCalledAsReducer(difference, arguments)) others.length = 1;
  return selectBy(list, joined(others), false);
}

/**
 * Returns the elements of `list` that are in no other list, comparing what
 * `iteratee` makes of each. A last argument that is not a list is the iteratee,
 * so a string there is a path.
 *
 * @example
 * ```ts
 * import { differenceBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(differenceBy([{ id: 1 }, { id: 2 }], [{ id: 1 }], "id"), [{ id: 2 }]);
 * ```
 */
export function differenceBy<T, U, const S extends Shorthand>(
  list: List<T>,
  other: List<U>,
  iteratee: CheckedShorthand<T | U, S>,
): T[];
/**
 * Returns the elements of `list` that are in no other list, comparing what the
 * callback makes of each.
 */
export function differenceBy<T, U = T>(
  list: List<T>,
  other: List<U>,
  iteratee: (element: T | U) => unknown,
): T[];
/**
 * Returns the elements of `list` that are in no other list. Any number of lists
 * come first, and then the iteratee.
 */
export function differenceBy<T, P extends string = never>(
  list: List<T>,
  ...rest: ListOrIteratee<T, P>[]
): T[];
export function differenceBy(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(differenceBy, arguments)) args.length = 2;
  return runBy("differenceBy", args, differenceByKey);
}

/**
 * Returns the elements of `list` that are in no other list, by a comparator.
 * The comparator follows the lists. It is `isEqual` by default, with which it
 * takes linear time.
 *
 * @example
 * ```ts
 * import { differenceWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(differenceWith([{ a: 1 }, { a: 2 }], [{ a: 1 }]), [{ a: 2 }]);
 * ```
 */
export function differenceWith<T, U = T>(
  list: List<T>,
  other: List<U>,
  comparator?: ((element: T, other: U) => unknown) | Nil,
): T[];
/**
 * Returns the elements of `list` that are in no other list. Any number of lists
 * come first, and then the comparator.
 */
export function differenceWith<T>(
  list: List<T>,
  ...rest: ListOrComparator<T>[]
): T[];
export function differenceWith(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(differenceWith, arguments)) args.length = 2;
  return runWith("differenceWith", args, popCallback(args), {
    by: differenceByKey,
    with: differenceByTest,
  });
}

/**
 * Returns the elements of `list` that every other list has, each once.
 *
 * @example
 * ```ts
 * import { intersection } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersection([3, 1, 3, 2], [2, 3]), [3, 2]);
 * ```
 */
export function intersection<T>(list: List<T>, other: List<unknown>): T[];
/**
 * Returns the elements of `list` that are in every other list, each once. It
 * takes any number of lists.
 */
export function intersection<T>(list: List<T>, ...others: List<unknown>[]): T[];
export function intersection(list: List<unknown>, ...others: Lists): unknown[] {
  if (isCalledAsReducer(intersection, arguments)) others.length = 1;
  let shared = list;
  for (const other of others) {
    shared = selectBy(shared, toArrayLike(other), true);
  }
  return uniq(shared);
}

/**
 * Returns the elements of `list` that are in every other list, each once,
 * comparing what `iteratee` makes of each. A last argument that is not a list
 * is the iteratee, so a string there is a path.
 *
 * @example
 * ```ts
 * import { intersectionBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersectionBy([1.2, 2.8], [2.1], Math.floor), [2.8]);
 * ```
 */
export function intersectionBy<T, U, const S extends Shorthand>(
  list: List<T>,
  other: List<U>,
  iteratee: CheckedShorthand<T | U, S>,
): T[];
/**
 * Returns the elements of `list` that are in every other list, each once,
 * comparing what the callback makes of each.
 */
export function intersectionBy<T, U = T>(
  list: List<T>,
  other: List<U>,
  iteratee: (element: T | U) => unknown,
): T[];
/**
 * Returns the elements of `list` that are in every other list, each once. Any
 * number of lists come first, and then the iteratee.
 */
export function intersectionBy<T, P extends string = never>(
  list: List<T>,
  ...rest: ListOrIteratee<T, P>[]
): T[];
export function intersectionBy(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(intersectionBy, arguments)) args.length = 2;
  return runBy("intersectionBy", args, sharedBy);
}

/**
 * Returns the elements of `list` that are in every other list, each once, by a
 * comparator. The comparator follows the lists. It is `isEqual` by default,
 * with which it takes linear time. To drop repeats, it is also called with two
 * elements of `list`.
 *
 * @example
 * ```ts
 * import { intersectionWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(intersectionWith([[1], [2]], [[2], [3]]), [[2]]);
 * ```
 */
export function intersectionWith<T, U = T>(
  list: List<T>,
  other: List<U>,
  comparator?: ((element: T, other: U) => unknown) | Nil,
): T[];
/**
 * Returns the elements of `list` that are in every other list, each once. Any
 * number of lists come first, and then the comparator.
 */
export function intersectionWith<T>(
  list: List<T>,
  ...rest: ListOrComparator<T>[]
): T[];
export function intersectionWith(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(intersectionWith, arguments)) args.length = 2;
  return runWith("intersectionWith", args, popCallback(args), {
    by: sharedBy,
    with: intersectionByTest,
  });
}

/**
 * Returns the elements of all the lists, each once.
 *
 * @example
 * ```ts
 * import { union } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(union([1, 2], [2, 3]), [1, 2, 3]);
 * ```
 */
export function union<T, U>(list: List<T>, other: List<U>): (T | U)[];
/**
 * Returns the elements of all the lists, each once. It takes any number of
 * lists.
 */
export function union<T = never, Ls extends List<unknown>[] = []>(
  list?: List<T>,
  ...others: Ls
): (T | ElementOf<Ls[number]>)[];
export function union(list: List<unknown>, ...others: Lists): unknown[] {
  if (isCalledAsReducer(union, arguments)) others.length = 1;
  return uniq(joined([list, ...others]));
}

/**
 * Returns the elements of all the lists, each once, comparing what `iteratee`
 * makes of each. A last argument that is not a list is the iteratee, so a
 * string there is a path.
 *
 * @example
 * ```ts
 * import { unionBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unionBy([1.2], [1.8, 2.1], Math.floor), [1.2, 2.1]);
 * ```
 */
export function unionBy<T, U, const S extends Shorthand>(
  list: List<T>,
  other: List<U>,
  iteratee: CheckedShorthand<T | U, S>,
): (T | U)[];
/**
 * Returns the elements of all the lists, each once, comparing what the callback
 * makes of each.
 */
export function unionBy<T, U = T>(
  list: List<T>,
  other: List<U>,
  iteratee: (element: T | U) => unknown,
): (T | U)[];
/**
 * Returns the elements of all the lists, each once. Any number of lists come
 * first, and then the iteratee.
 */
export function unionBy<T, P extends string = never>(
  list: List<T>,
  ...rest: ListOrIteratee<T, P>[]
): T[];
export function unionBy(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(unionBy, arguments)) args.length = 2;
  return runBy("unionBy", args, unionByKey);
}

/**
 * Returns the elements of all the lists, each once, by a comparator. The
 * comparator follows the lists. It is `isEqual` by default, with which it takes
 * linear time.
 *
 * @example
 * ```ts
 * import { unionWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unionWith([[1]], [[1], [2]]), [[1], [2]]);
 * ```
 */
export function unionWith<T, U = T>(
  list: List<T>,
  other: List<U>,
  comparator?: ((element: T | U, other: T | U) => unknown) | Nil,
): (T | U)[];
/**
 * Returns the elements of all the lists, each once. Any number of lists come
 * first, and then the comparator.
 */
export function unionWith<T>(
  list: List<T>,
  ...rest: ListOrComparator<T>[]
): T[];
export function unionWith(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(unionWith, arguments)) args.length = 2;
  return runWith("unionWith", args, popCallback(args), {
    by: unionByKey,
    with: unionByTest,
  });
}

/**
 * Returns the elements that only one of two lists has, each once. Unlike
 * lodash, **more lists are folded in from the left**, so an element of an odd
 * number of lists stays.
 *
 * @example
 * ```ts
 * import { xor } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xor([1, 2], [2, 3]), [1, 3]);
 * ```
 */
export function xor<T, U>(list: List<T>, other: List<U>): (T | U)[];
/**
 * Returns the elements that are in an odd number of the lists. It takes any
 * number of lists.
 */
export function xor<T = never, Ls extends List<unknown>[] = []>(
  list?: List<T>,
  ...others: Ls
): (T | ElementOf<Ls[number]>)[];
export function xor(list: List<unknown>, ...others: Lists): unknown[] {
  if (isCalledAsReducer(xor, arguments)) others.length = 1;
  return xorByKey([list, ...others], identity);
}

/**
 * Returns the elements that are in an odd number of the lists, comparing what
 * `iteratee` makes of each. A last argument that is not a list is the iteratee,
 * so a string there is a path.
 *
 * @example
 * ```ts
 * import { xorBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xorBy([1.2, 2.1], [2.3, 3.4], Math.floor), [1.2, 3.4]);
 * ```
 */
export function xorBy<T, U, const S extends Shorthand>(
  list: List<T>,
  other: List<U>,
  iteratee: CheckedShorthand<T | U, S>,
): (T | U)[];
/**
 * Returns the elements that are in an odd number of the lists, comparing what
 * the callback makes of each.
 */
export function xorBy<T, U = T>(
  list: List<T>,
  other: List<U>,
  iteratee: (element: T | U) => unknown,
): (T | U)[];
/**
 * Returns the elements that are in an odd number of the lists. Any number of
 * lists come first, and then the iteratee.
 */
export function xorBy<T, P extends string = never>(
  list: List<T>,
  ...rest: ListOrIteratee<T, P>[]
): T[];
export function xorBy(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(xorBy, arguments)) args.length = 2;
  return runBy("xorBy", args, xorByKey);
}

/**
 * Returns the elements that are in an odd number of the lists, by a comparator.
 * The comparator follows the lists. It is `isEqual` by default, with which it
 * takes linear time.
 *
 * @example
 * ```ts
 * import { xorWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(xorWith([[1], [2]], [[2], [3]]), [[1], [3]]);
 * ```
 */
export function xorWith<T, U = T>(
  list: List<T>,
  other: List<U>,
  comparator?: ((element: T | U, other: T | U) => unknown) | Nil,
): (T | U)[];
/**
 * Returns the elements that are in an odd number of the lists. Any number of
 * lists come first, and then the comparator.
 */
export function xorWith<T>(list: List<T>, ...rest: ListOrComparator<T>[]): T[];
export function xorWith(...args: unknown[]): unknown[] {
  if (isCalledAsReducer(xorWith, arguments)) args.length = 2;
  return runWith("xorWith", args, popCallback(args), {
    by: xorByKey,
    with: xorByTest,
  });
}

/** One operation, by a key of each element and by a comparator. */
interface Operation {
  by(lists: Lists, keyOf: Fn, unify?: Unify): unknown[];
  with(lists: Lists, comparator: Fn): unknown[];
}

/** Takes the iteratee or comparator off the end of `args`, if there is one. */
function popCallback(args: unknown[]): unknown {
  return args.length > 1 && !isListObject(args.at(-1)) ? args.pop() : undefined;
}

/** Runs a `…By` function, whose arguments end with its iteratee. */
function runBy(name: string, args: unknown[], by: Operation["by"]): unknown[] {
  const keyOf = toCallback(name, popCallback(args));
  return by(args as Lists, keyOf, createUnifier());
}

/** Runs a `…With` function. For `isEqual`, equal elements get one key instead. */
function runWith(
  name: string,
  lists: unknown[],
  given: unknown,
  operation: Operation,
): unknown[] {
  const comparator = optionalFunction(name, "comparator", given);
  return !comparator ||
      ((comparator as { [WRAPPED]?: Fn })[WRAPPED] ?? comparator) === isEqual
    ? operation.by(lists as Lists, createCanonicalizer())
    : operation.with(lists as Lists, comparator);
}

/** The elements of all the lists, for reading only. */
function joined(lists: Lists): ArrayLike<unknown> {
  if (lists.length === 1) return toArrayLike(lists[0]);
  return concatAll(lists.map(toArrayLike));
}

/** Whether `comparator` accepts `element` with any of `others`. */
function matchesAny(
  element: unknown,
  others: unknown[],
  comparator: Fn,
): boolean {
  for (let i = 0; i < others.length; i++) {
    if (comparator(element, others[i])) return true;
  }
  return false;
}

function differenceByKey(
  [list, ...others]: Lists,
  keyOf: Fn,
  unify?: Unify,
): unknown[] {
  const unwanted = keysOf(joined(others), keyOf, unify);
  return selectBy(list, unwanted, false, keyOf, unify);
}

function differenceByTest([list, ...others]: Lists, comparator: Fn): unknown[] {
  const unwanted = copyOf(joined(others));
  const kept: unknown[] = [];
  for (const element of copyOf(list)) {
    if (!matchesAny(element, unwanted, comparator)) kept.push(element);
  }
  return kept;
}

function unionByKey(lists: Lists, keyOf: Fn, unify?: Unify): unknown[] {
  return distinctBy(joined(lists), keyOf, unify);
}

function unionByTest(lists: Lists, comparator: Fn): unknown[] {
  const elements = joined(lists);
  const kept: unknown[] = [];
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    if (!matchesAny(element, kept, comparator)) kept.push(element);
  }
  return kept;
}

function intersectionByTest(
  [list, ...others]: Lists,
  comparator: Fn,
): unknown[] {
  const pools = others.map((other) => copyOf(other));
  const shared = copyOf(list).filter((element) =>
    pools.every((pool) => matchesAny(element, pool, comparator))
  );
  return unionByTest([shared], comparator);
}

function xorByKey(
  [first, ...others]: Lists,
  keyOf: Fn,
  unify?: Unify,
): unknown[] {
  const odd = firstByKey(first, keyOf, unify);
  for (const other of others) {
    firstByKey(other, keyOf, unify).forEach((element, key) => {
      if (!odd.delete(key)) odd.set(key, element);
    });
  }
  return [...odd.values()];
}

function xorByTest(lists: Lists, comparator: Fn): unknown[] {
  return lists.reduce((odd: unknown[], list) => {
    const next = unionByTest([list], comparator);
    return differenceByTest([odd, next], comparator).concat(
      differenceByTest([next, odd], comparator),
    );
  }, []);
}

function firstByKey(
  list: List<unknown>,
  keyOf: Fn,
  unify?: Unify,
): Map<unknown, unknown> {
  const firsts = new Map();
  scan(list, (element) => {
    const key = unified(keyOf(element), unify);
    if (!firsts.has(key)) firsts.set(key, element);
  });
  return firsts;
}
