// Which elements count as the same one, for the set operations.
import type { Fn, List } from "../../types.ts";
import { isSameValueZero } from "../kinds.ts";
import { SHORT_LIST } from "../limits.ts";
import { copyOf, toArrayLike } from "../lists.ts";
import { createEqualityTest } from "./equal.ts";
import { createBuckets, createHasher } from "./hash.ts";
import { unified, type Unify } from "./keys.ts";
import {
  addValue,
  createValueSet,
  hasValue,
  toValueSet,
  type ValueSet,
} from "./value_set.ts";

/** The first element for each result of `keyOf`. */
export function distinctBy<T>(list: List<T>, keyOf: Fn, unify?: Unify): T[] {
  const elements = toArrayLike(list);
  const kept: T[] = [];
  const { length } = elements;
  const fewKeys: unknown[] | undefined = length <= SHORT_LIST ? [] : undefined;
  let seen: ValueSet | undefined;
  for (let i = 0; i < length; i++) {
    const element = elements[i];
    const key = unified(keyOf(element), unify);
    if (fewKeys !== undefined) {
      if (fewKeys.includes(key)) continue;
      fewKeys.push(key);
    } else {
      // Only numbers gain from flags.
      seen ??= createValueSet(typeof key === "number" ? length : 0);
      if (!addValue(seen, key)) continue;
    }
    kept.push(element);
  }
  return kept;
}

/** The elements whose key is among `keys`, or is not if `wanted` is false. */
export function selectBy<T>(
  list: List<T>,
  keys: ArrayLike<unknown>,
  wanted: boolean,
  keyOf?: Fn,
  unify?: Unify,
): T[] {
  const elements = toArrayLike(list);
  const kept: T[] = [];
  // A reactive list's own `includes` also finds what the set of a long one would not.
  // `copyOf` would share its test for an iterable with `omit`, and slow that by a tenth.
  const fewKeys = keys.length <= SHORT_LIST ? Array.from(keys) : undefined;
  const set = fewKeys ? undefined : toValueSet(keys);
  for (let i = 0, { length } = elements; i < length; i++) {
    const key = keyOf ? unified(keyOf(elements[i]), unify) : elements[i];
    const isAmong = set ? hasValue(set, key) : fewKeys!.includes(key);
    // In V8 this is quicker than comparing the two booleans.
    if (isAmong ? wanted : !wanted) kept.push(elements[i]);
  }
  return kept;
}

/** The first element of `list` for each key that all the `others` have. */
export function sharedBy(
  [list, ...others]: List<unknown>[],
  keyOf: Fn,
  unify?: Unify,
): unknown[] {
  const elements = copyOf(list);
  const keys = keysOf(elements, keyOf, unify);
  let shared = keys;
  for (const other of others) {
    shared = selectBy(shared, keysOf(other, keyOf, unify), true);
  }
  // The shared keys come in the order in which `list` has them.
  const seen = createValueSet(shared.length);
  const kept: unknown[] = [];
  for (let i = 0, next = 0; next < shared.length; i++) {
    if (!isSameValueZero(keys[i], shared[next])) continue;
    next++;
    if (addValue(seen, keys[i])) kept.push(elements[i]);
  }
  return kept;
}

/** What `keyOf` makes of each element that `list` has at the start. */
export function keysOf(
  list: List<unknown>,
  keyOf: Fn,
  unify?: Unify,
): unknown[] {
  const keys = copyOf(list);
  for (let i = 0; i < keys.length; i++) {
    keys[i] = unified(keyOf(keys[i]), unify);
  }
  return keys;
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
