// Deep equality.
import {
  agree,
  compare,
  type Comparison,
  pairOff,
  putOff,
} from "./comparison.ts";
import { contentsOf, isOpaque } from "./contents.ts";
import type { Fn } from "./errors.ts";
import { createBuckets, createHasher } from "./hashing.ts";
import {
  isBuiltIn,
  isEnumerable,
  isMap,
  isObject,
  isRecord,
  isSame,
  isSet,
  type Keyed,
  tagOf,
} from "./kinds.ts";
import { ownKeys } from "./records.ts";

type Members = Map<unknown, unknown> | Set<unknown>;

/** Whether `a` and `b` are deeply equal. `customizer` may decide any pair. */
export function areEqual(a: unknown, b: unknown, customizer?: Fn): boolean {
  return agree(equalLevel, equalChild, a, b, customizer);
}

function equalChild(state: Comparison, a: unknown, b: unknown): boolean {
  const { customizer } = state;
  if (!customizer) return compare(state, a, b);
  // Even a part that is the same on both sides is put to the customizer.
  return Boolean(customizer(a, b) ?? compare(state, a, b));
}

function equalLevel(state: Comparison, a: unknown, b: unknown): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && equalElements(state, a, b);
  if (isRecord(a)) return isRecord(b) && equalProperties(state, a, b);
  if (isMap(a)) return isMap(b) && equalMembers(state, a, b);
  if (isSet(a)) return isSet(b) && equalMembers(state, a, b);
  // A boxed value has the tag of its primitive.
  if (tagOf(a) !== tagOf(b) || isRecord(b)) return false;
  const contents = contentsOf(a);
  if (contents !== undefined) {
    const other = contentsOf(b);
    const alike = isObject(contents) && isObject(other)
      ? equalElements(state, contents, other)
      : isSame(contents, other);
    if (!alike || !isBuiltIn(a, Error)) return alike;
  } else if (isOpaque(a as object)) return false;
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
    equalProperties(state, a as Keyed, b as Keyed);
}

function equalElements(state: Comparison, a: object, b: object): boolean {
  const left = a as unknown[], right = b as unknown[];
  if (left.length !== right.length) return false;
  for (let i = 0; i < left.length; i++) {
    if (!equalChild(state, left[i], right[i])) return false;
  }
  return true;
}

function equalProperties(state: Comparison, a: Keyed, b: Keyed): boolean {
  const keys = ownKeys(a), others = ownKeys(b);
  if (keys.length !== others.length) return false;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    // Keys in the same order, the usual case, need no look-up.
    if (key !== others[i] && !isEnumerable(b, key)) return false;
    if (!equalChild(state, a[key], b[key])) return false;
  }
  return true;
}

/** Pairs off two Sets or two Maps: by look-up where it can, else by hash. */
function equalMembers(state: Comparison, a: Members, b: Members): boolean {
  if (a.size !== b.size) return false;
  const hasKeys = isMap(a), { customizer } = state;
  const unpaired = (members: Members, others: Members) =>
    [...members].filter((member) => {
      const key = hasKeys ? (member as unknown[])[0] : member;
      return customizer || isObject(key) || !others.has(key);
    });
  if (hasKeys && !customizer) {
    for (const [key, value] of a) {
      if (isObject(key) || !b.has(key)) continue;
      if (!compare(state, value, (b as typeof a).get(key))) return false;
    }
  }
  const bucketOf = createBuckets(
    customizer ? () => 0 : state.hash ??= createHasher(),
  );
  for (const member of unpaired(b, a).reverse()) bucketOf(member).push(member);
  const test = (other: unknown, member: unknown) =>
    (hasKeys ? equalLevel : equalChild)(state, member, other);
  return putOff(state, pairOff(state, a, b, unpaired(a, b), bucketOf, test));
}
