// Deep equality.
import type { Fn } from "../../types.ts";
import {
  hasOwn,
  isEnumerable,
  isErrorLike,
  isMapLike,
  isObjectLike,
  isRecord,
  isSameValueZero,
  isSetLike,
  type Keyed,
  kindOf,
} from "../kinds.ts";
import { SHORT_RECORD } from "../limits.ts";
import { ownKeys, symbolsOf } from "../properties.ts";
import { classify, isNamespace, jsonOf } from "../values.ts";
import { contentsOf } from "./built_ins.ts";
import { createBuckets, createHasher, type Hash } from "./hash.ts";
import {
  agree,
  compare,
  type Comparison,
  createComparison,
  deferTask,
  matchUnordered,
  settle,
} from "./traversal.ts";
import { askEquals } from "./own_equals.ts";

type Elements = ArrayLike<unknown>;
type Members = Map<unknown, unknown> | Set<unknown>;

type Test = (a: unknown, b: unknown) => boolean;

interface Equality extends Comparison {
  /** Without it, the members of Sets and Maps are matched by trial alone. */
  createBuckets?: typeof createHashedBuckets;
  hash?: Hash;
}

/** Whether `a` and `b` are deeply equal. */
export function areEqual(a: unknown, b: unknown): boolean {
  return settle(createHashedEquality(), compare, a, b);
}

/** Whether `a` and `b` are deeply equal, where `customizer` may decide any pair. */
export function areEqualWith(a: unknown, b: unknown, customizer: Fn): boolean {
  // What a customizer calls equal, no hash can tell.
  return agree(equalLevel, equalChild, a, b, customizer);
}

/**
 * Returns `areEqual` for many pairs of values that do not change meanwhile. Parts
 * that the pairs have in common, such as a parent, are not compared for each.
 */
export function createEqualityTest(): Test {
  const state = createHashedEquality();
  return (a, b) => settle(state, compare, a, b);
}

/**
 * Returns `areEqual` for the many parts of one pattern. A match tries its Sets member by
 * member anyway, so the functions that take a shorthand need not carry the hash.
 */
export function createUnhashedEqualityTest(): Test {
  const state = createComparison(equalLevel);
  return (a, b) => settle(state, compare, a, b);
}

function createHashedEquality(): Equality {
  const state: Equality = createComparison(equalLevel);
  state.createBuckets = createHashedBuckets;
  return state;
}

function createHashedBuckets(state: Equality): (member: unknown) => unknown[] {
  state.hash ??= createHasher();
  return createBuckets(state.hash);
}

function equalChild(state: Comparison, a: unknown, b: unknown): boolean {
  const { customizer } = state;
  return Boolean(customizer?.(a, b) ?? compare(state, a, b));
}

function equalLevel(state: Comparison, a: unknown, b: unknown): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && equalElements(state, a, b);
  if (isRecord(a)) return isRecord(b) && equalProperties(state, a, b);
  return equalOthers(state, a, b);
}

// Kept apart, so that the two usual kinds above are short enough to be inlined.
function equalOthers(state: Comparison, a: unknown, b: unknown): boolean {
  if (isMapLike(a)) return isMapLike(b) && equalMembers(state, a, b);
  if (isSetLike(a)) return isSetLike(b) && equalMembers(state, a, b);
  // A boxed value is of the kind of its primitive.
  if (kindOf(a) !== kindOf(b) || isRecord(b)) return false;
  const contents = contentsOf(a);
  if (contents === undefined) {
    return equalInstances(state, a as Keyed, b as Keyed);
  }
  const other = contentsOf(b);
  const alike = isObjectLike(contents) && isObjectLike(other)
    ? equalElements(
      state,
      contents as Keyed & Elements,
      other as Keyed & Elements,
    )
    : isSameValueZero(contents, other);
  if (!alike || !isErrorLike(a)) return alike;
  return haveSameClass(a, b as Keyed) &&
    equalProperties(state, a as Error & Keyed, b as Keyed);
}

function equalInstances(state: Comparison, a: Keyed, b: Keyed): boolean {
  if (!haveSameClass(a, b)) return false;
  const category = classify(a);
  if (category !== classify(b)) return false;
  if (category === "value") {
    return isSameValueZero(jsonOf(a), jsonOf(b)) && askEquals(a, b) !== false;
  }
  if (category === "opaque") return askEquals(a, b) === true;
  return equalProperties(state, a, b);
}

function haveSameClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  // Each realm has its own Error classes, which have only their names in common.
  const areLocal = a instanceof Object && b instanceof Object;
  return !areLocal && isErrorLike(a) &&
    a.constructor.name === b.constructor.name;
}

function equalElements(state: Comparison, a: Elements, b: Elements): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i] && !state.customizer) state.budget--;
    else if (!equalChild(state, a[i], b[i])) return false;
  }
  return true;
}

function equalProperties(state: Comparison, a: Keyed, b: Keyed): boolean {
  const others = Object.keys(b);
  state.budget -= others.length;
  // After one record that is long, or has ids as keys, V8 would run the `for…in` below
  // up to twice as slowly for all. Ids are listed first, and digits sort below ":".
  if (others.length > SHORT_RECORD || others[0] < ":") {
    return equalAt(state, a, b, ownKeys(a), [...others, ...symbolsOf(b)]);
  }
  let count = 0;
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    // Keys in the same order, the usual case, need no look-up.
    if (key !== others[count] && !isEnumerable(b, key)) return false;
    count++;
    if (!equalChild(state, a[key], b[key])) return false;
  }
  if (count !== others.length) return false;
  if (count === 0 && (isNamespace(a) || isNamespace(b))) return false;
  // Listing symbols is slow, so it comes last.
  return equalAt(state, a, b, symbolsOf(a), symbolsOf(b));
}

/** Whether the `keys` of `a` are the `others` of `b`, in any order, with equal values. */
function equalAt(
  state: Comparison,
  a: Keyed,
  b: Keyed,
  keys: PropertyKey[],
  others: PropertyKey[],
): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== others[i] && !isEnumerable(b, key)) return false;
    if (!equalChild(state, a[key], b[key])) return false;
  }
  return keys.length === others.length;
}

/** Matches the members of two Sets, or the entries of two Maps, one to one. */
function equalMembers(state: Equality, a: Members, b: Members): boolean {
  if (a.size !== b.size) return false;
  state.budget -= a.size;
  const keys = [...a.keys()];
  // Most have the same primitive keys, which need no hashing.
  if (
    !state.customizer && keys.every((key) => !isObjectLike(key) && b.has(key))
  ) {
    return !isMapLike(a) ||
      keys.every((key) => compare(state, a.get(key), (b as typeof a).get(key)));
  }
  const members: unknown[] = [];
  const bucketOf = state.createBuckets?.(state) ?? (() => members);
  for (const member of [...b].reverse()) bucketOf(member).push(member);
  // A Map's entries are arrays made for the occasion, and no pair to ask about.
  const equal = isMapLike(a) ? equalLevel : equalChild;
  return deferTask(
    state,
    matchUnordered(
      state,
      a,
      b,
      a,
      bucketOf,
      (other, member) => equal(state, member, other),
    ),
  );
}
