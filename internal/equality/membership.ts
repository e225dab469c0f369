// Which elements count as the same one, for the set operations.
import type { Fn, List } from "../../types.ts";
import { SHORT_LIST } from "../limits.ts";
import { toArrayLike } from "../lists.ts";
import { createEqualityTest } from "./equal.ts";
import { createBuckets, createHasher } from "./hash.ts";
import {
  addValue,
  createValueSet,
  hasValue,
  type ValueSet,
} from "./value_set.ts";

/** The first element for each result of `keyOf`. */
export function distinctBy<T>(list: List<T>, keyOf: Fn): T[] {
  const elements = toArrayLike(list);
  const kept: T[] = [];
  const isShort = elements.length <= SHORT_LIST;
  const seen = isShort ? undefined : createValueSet(elements.length);
  const fewKeys: unknown[] = [];
  for (let i = 0; i < elements.length; i++) {
    const key = keyOf(elements[i]);
    const isNew = seen ? addValue(seen, key) : !fewKeys.includes(key);
    if (isNew) kept.push(elements[i]);
    if (isShort) fewKeys.push(key);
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
  const elements = toArrayLike(list);
  const kept: T[] = [];
  const isShort = keys.length <= SHORT_LIST && Array.isArray(keys);
  const set = isShort ? undefined : toValueSet(keys);
  for (let i = 0; i < elements.length; i++) {
    const key = keyOf ? keyOf(elements[i]) : elements[i];
    const isAmong = set
      ? hasValue(set, key)
      : (keys as unknown[]).includes(key);
    // In V8 this is quicker than comparing the two booleans.
    if (isAmong ? wanted : !wanted) kept.push(elements[i]);
  }
  return kept;
}

function toValueSet(values: ArrayLike<unknown>): ValueSet {
  const set = createValueSet(values.length);
  for (let i = 0; i < values.length; i++) addValue(set, values[i]);
  return set;
}

/**
 * Returns a function that maps all deeply equal values to the first of them.
 * With it as their key, operations by `isEqual` take linear time.
 */
export function createCanonicalizer(): Fn {
  const bucketOf = createBuckets(createHasher());
  const areEqual = createEqualityTest();
  return (value) => {
    const bucket = bucketOf(value);
    for (const known of bucket) {
      if (areEqual(known, value)) return known;
    }
    bucket.push(value);
    return value;
  };
}
