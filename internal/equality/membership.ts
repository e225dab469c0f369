// Which elements count as the same one, for the set operations.
import type { Fn, List } from "../../types.ts";
import { SHORT_LIST } from "../limits.ts";
import { toArrayLike } from "../lists.ts";
import { areEqual } from "./equal.ts";
import { createBuckets, createHasher } from "./hash.ts";
import { createFirstTest } from "./value_set.ts";

/** The first element for each result of `keyOf`. */
export function distinctBy<T>(list: List<T>, keyOf: Fn): T[] {
  const elements = toArrayLike(list);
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
  const elements = toArrayLike(list), kept: T[] = [];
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
