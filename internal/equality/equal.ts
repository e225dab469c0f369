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
import { symbolsOf } from "../properties.ts";
import { contentsOf, isOpaque } from "./built_ins.ts";
import { createBuckets, createHasher } from "./hash.ts";
import {
  agree,
  compare,
  type Comparison,
  deferTask,
  matchUnordered,
} from "./traversal.ts";

type Elements = ArrayLike<unknown>;
type Members = Map<unknown, unknown> | Set<unknown>;

/** Whether `a` and `b` are deeply equal. `customizer` may decide any pair. */
export function areEqual(a: unknown, b: unknown, customizer?: Fn): boolean {
  // What a customizer calls equal, no hash can tell.
  return agree(
    equalLevel,
    equalChild,
    a,
    b,
    customizer,
    customizer ? undefined : createHasher,
  );
}

/**
 * As `areEqual`, for the parts of a pattern. A match pairs off its Sets by trial
 * anyway, so the functions that take a shorthand need not carry the hasher.
 */
export function areEqualParts(a: unknown, b: unknown): boolean {
  return agree(equalLevel, compare, a, b);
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
  if (contents !== undefined) {
    const other = contentsOf(b);
    const alike = isObjectLike(contents) && isObjectLike(other)
      ? equalElements(
        state,
        contents as Keyed & Elements,
        other as Keyed & Elements,
      )
      : isSameValueZero(contents, other);
    if (!alike || !isErrorLike(a)) return alike;
  }
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
    equalProperties(state, a as Keyed, b as Keyed);
}

function equalElements(state: Comparison, a: Elements, b: Elements): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i] && !state.customizer) state.credit--;
    else if (!equalChild(state, a[i], b[i])) return false;
  }
  return true;
}

function equalProperties(state: Comparison, a: Keyed, b: Keyed): boolean {
  const others = Object.keys(b), { customizer } = state;
  let count = 0;
  state.credit -= others.length;
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    // Keys in the same order, the usual case, need no look-up.
    if (key !== others[count++] && !isEnumerable(b, key)) return false;
    const own = a[key], other = b[key];
    if ((own !== other || customizer) && !equalChild(state, own, other)) {
      return false;
    }
  }
  if (
    count !== others.length || (count === 0 && (isOpaque(a) || isOpaque(b)))
  ) return false;
  // Listing symbols is slow, so it comes last.
  const symbols = symbolsOf(a);
  for (const key of symbols) {
    if (!isEnumerable(b, key) || !equalChild(state, a[key], b[key])) {
      return false;
    }
  }
  return symbols.length === symbolsOf(b).length;
}

/** Pairs off the members of two Sets, or the entries of two Maps, by hash. */
function equalMembers(state: Comparison, a: Members, b: Members): boolean {
  if (a.size !== b.size) return false;
  const keys = [...a.keys()];
  // Most have the same primitive keys, which need no hashing.
  if (
    !state.customizer && keys.every((key) => !isObjectLike(key) && b.has(key))
  ) {
    return !isMapLike(a) ||
      keys.every((key) => compare(state, a.get(key), (b as typeof a).get(key)));
  }
  const bucketOf = createBuckets(
    state.hash ??= state.hasher?.() ?? (() => 0),
  );
  for (const member of [...b].reverse()) bucketOf(member).push(member);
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
