// Which elements count as the same one, for the set operations.
import type { List } from "../types.ts";
import { areEqual } from "./equality.ts";
import type { Fn } from "./errors.ts";
import { createBuckets, createHasher } from "./hashing.ts";
import { SHORT_LIST } from "./limits.ts";
import { indexed } from "./lists.ts";
import { createFirstTest } from "./seen.ts";

/** Under this key, a curried function names the one that it wraps. */
export const WRAPPED = "tydash.wrapped";

/** The first element for each result of `keyOf`. */
export function distinctBy<T>(list: List<T>, keyOf: Fn): T[] {
  const elements = indexed(list);
  const kept: T[] = [];
  const isFirst = createFirstTest(elements.length);
  for (let i = 0; i < elements.length; i++) {
    if (isFirst(keyOf(elements[i]))) kept.push(elements[i]);
  }
  return kept;
}

/** The elements whose key is among `keys`, or is not if `wanted` is false. */
export function selectBy<T>(
  list: List<T>,
  keys: ArrayLike<unknown>,
  wanted: boolean,
  keyOf?: Fn,
): T[] {
  const elements = indexed(list), kept: T[] = [];
  const isShort = keys.length <= SHORT_LIST && Array.isArray(keys);
  const isFirst = isShort ? undefined : createFirstTest(keys.length);
  for (let i = 0; isFirst && i < keys.length; i++) isFirst(keys[i]);
  for (let i = 0; i < elements.length; i++) {
    const key = keyOf ? keyOf(elements[i]) : elements[i];
    const isAmong = isFirst
      ? !isFirst(key, true)
      : (keys as unknown[]).includes(key);
    // In V8 this is quicker than comparing the two booleans.
    if (isAmong ? wanted : !wanted) kept.push(elements[i]);
  }
  return kept;
}

/**
 * Returns a function that maps all deeply equal values to the first of them.
 * With it as their key, operations by `isEqual` take linear time.
 */
export function createCanonicalizer(): Fn {
  const bucketOf = createBuckets(createHasher());
  return (value) => {
    const bucket = bucketOf(value);
    const index = bucket.findIndex((known) => areEqual(known, value));
    return bucket[index < 0 ? bucket.push(value) - 1 : index];
  };
}
