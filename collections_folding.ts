// Folding the values of a collection into one result. Nothing here mutates.
import { isCalledAsCallback, withRole } from "./internal/callbacks.ts";
import { type Visitor, walk, walkBackward } from "./internal/collections.ts";
import { foldArray } from "./internal/loops.ts";
import { toCallback } from "./internal/shorthands.ts";
import type { Collection, Fn, Nil, Reducer, ValueOf } from "./types.ts";

/** Folds a collection. With an empty `seed`, the first value visited is the seed. */
function fold(
  collection: unknown,
  reducer: Fn,
  seed: unknown[],
  fromRight: boolean,
): unknown {
  let isSeeded = seed.length > 0;
  if (isSeeded && Array.isArray(collection)) {
    return foldArray(collection, reducer, seed[0], fromRight);
  }
  const step = withRole("reducer", reducer);
  let total = seed[0];
  const visit: Visitor = (value, key) => {
    total = isSeeded ? step(total, value, key, collection) : value;
    isSeeded = true;
  };
  if (fromRight) walkBackward(walk, collection, visit);
  else walk(collection, visit);
  return total;
}

/** Folds a collection, and returns every result of `reducer`. */
function foldSteps(
  collection: unknown,
  reducer: Fn,
  seed: unknown[],
  fromRight: boolean,
): unknown[] {
  const results: unknown[] = [];
  const step = withRole("reducer", reducer);
  const recordStep: Fn = (...args) => {
    const result = step(...args);
    results.push(result);
    return result;
  };
  fold(collection, recordStep, seed, fromRight);
  return results;
}

/**
 * Folds the values into one. Any third argument is the seed, even nil; with
 * none, the first value is, and an empty collection gives `undefined`.
 *
 * @example
 * ```ts
 * import { reduce } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reduce([1, 2, 3], (total, n) => total + n), 6);
 * assertEquals(reduce({ a: 1 }, (text, n, key) => text + key + n, ">"), ">a1");
 * ```
 */
export function reduce<C extends Collection>(
  collection: C,
  iteratee?: Reducer<C, ValueOf<C>> | Nil,
): ValueOf<C> | undefined;
/** Folds the values, starting from `accumulator`. */
export function reduce<C extends Collection, A>(
  collection: C,
  iteratee: Reducer<C, A> | Nil,
  accumulator: A,
): A;
export function reduce(
  collection: Collection,
  iteratee?: unknown,
  accumulator?: unknown,
): unknown {
  if (isCalledAsCallback(reduce, arguments)) return reduce(collection);
  const seed = arguments.length > 2 ? [accumulator] : [];
  return fold(collection, toCallback("reduce", iteratee), seed, false);
}

/**
 * Folds the values into one, from the last to the first. Any third argument is
 * the seed, even nil; with none, the last value is.
 *
 * @example
 * ```ts
 * import { reduceRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reduceRight(["a", "b"], (text, s) => text + s, ">"), ">ba");
 * ```
 */
export function reduceRight<C extends Collection>(
  collection: C,
  iteratee?: Reducer<C, ValueOf<C>> | Nil,
): ValueOf<C> | undefined;
/** Folds the values from the right, starting from `accumulator`. */
export function reduceRight<C extends Collection, A>(
  collection: C,
  iteratee: Reducer<C, A> | Nil,
  accumulator: A,
): A;
export function reduceRight(
  collection: Collection,
  iteratee?: unknown,
  accumulator?: unknown,
): unknown {
  if (isCalledAsCallback(reduceRight, arguments)) {
    return reduceRight(collection);
  }
  const seed = arguments.length > 2 ? [accumulator] : [];
  return fold(collection, toCallback("reduceRight", iteratee), seed, true);
}

/**
 * Returns every result of the callback in a `reduce`. The seed is not among
 * them.
 *
 * @example
 * ```ts
 * import { reductions } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reductions([1, 2, 3], (total, n) => total + n, 10), [11, 13, 16]);
 * ```
 */
export function reductions<C extends Collection>(
  collection: C,
  iteratee?: Reducer<C, ValueOf<C>> | Nil,
): ValueOf<C>[];
/** Returns each step of the fold, starting from `accumulator`. */
export function reductions<C extends Collection, A>(
  collection: C,
  iteratee: Reducer<C, A> | Nil,
  accumulator: A,
  fromRight?: boolean | Nil,
): A[];
export function reductions(
  collection: Collection,
  iteratee?: unknown,
  accumulator?: unknown,
  fromRight?: boolean | Nil,
): unknown[] {
  if (isCalledAsCallback(reductions, arguments)) return reductions(collection);
  const seed = arguments.length > 2 ? [accumulator] : [];
  return foldSteps(
    collection,
    toCallback("reductions", iteratee),
    seed,
    Boolean(fromRight),
  );
}

/**
 * Returns every result of the callback in a `reduceRight`. The seed is not
 * among them.
 *
 * @example
 * ```ts
 * import { reductionsRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(reductionsRight([1, 2, 3], (total, n) => total + n), [5, 6]);
 * ```
 */
export function reductionsRight<C extends Collection>(
  collection: C,
  iteratee?: Reducer<C, ValueOf<C>> | Nil,
): ValueOf<C>[];
/** Returns each step of the fold from the right, starting from `accumulator`. */
export function reductionsRight<C extends Collection, A>(
  collection: C,
  iteratee: Reducer<C, A> | Nil,
  accumulator: A,
): A[];
export function reductionsRight(
  collection: Collection,
  iteratee?: unknown,
  accumulator?: unknown,
): unknown[] {
  if (isCalledAsCallback(reductionsRight, arguments)) {
    return reductionsRight(collection);
  }
  const seed = arguments.length > 2 ? [accumulator] : [];
  return foldSteps(
    collection,
    toCallback("reductionsRight", iteratee),
    seed,
    true,
  );
}
