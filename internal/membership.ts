// Which elements count as the same one, for the set operations.
import type { List } from "../types.ts";
import { areEqual } from "./equality.ts";
import type { Fn } from "./errors.ts";
import { createBuckets, createHasher } from "./hashing.ts";
import { indexed, SHORT_LIST } from "./lists.ts";

/** Under this key, a curried function names the one that it wraps. */
export const WRAPPED = "tydash.wrapped";

/** Returns a function that tells whether it is given a value for the first time. */
export function createFirstTest(): (value: unknown) => boolean {
  const seen = new Set();
  return (value) => seen.size < seen.add(value).size;
}

/** The first element for each result of `keyOf`. */
export function distinctBy<T>(list: List<T>, keyOf: Fn): T[] {
  const elements = indexed(list), kept: T[] = [], seen = new Set();
  for (let i = 0; i < elements.length; i++) {
    if (seen.add(keyOf(elements[i])).size > kept.length) kept.push(elements[i]);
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
  const all = Array.isArray(keys) ? keys : Array.from(keys);
  const set = all.length > SHORT_LIST ? new Set(all) : undefined;
  for (let i = 0; i < elements.length; i++) {
    const key = keyOf ? keyOf(elements[i]) : elements[i];
    if ((set ? set.has(key) : all.includes(key)) === wanted) {
      kept.push(elements[i]);
    }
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
