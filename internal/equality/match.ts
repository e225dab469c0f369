// Partial matching: whether an object holds everything that a source does.
import type { Fn } from "../../types.ts";
import {
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  isSameValueZero,
  isSetLike,
  type Keyed,
} from "../kinds.ts";
import { ABSENT, ownKeys, readEntry } from "../properties.ts";
import { classify, isDataRecord } from "../values.ts";
import { createUnhashedEqualityTest } from "./equal.ts";
import {
  agree,
  compare,
  type Comparison,
  deferTask,
  enter,
  matchUnordered,
} from "./traversal.ts";

interface Match extends Comparison {
  /** Compares the parts that must be equal, such as Errors and the keys of Maps. */
  areEqual?: (a: unknown, b: unknown) => boolean;
}

/** Whether `source` is matched key by key, as a record or an instance is. */
function isMatchedByKey(source: unknown): source is Keyed {
  return isDataRecord(source) || isMapLike(source) ||
    (isObjectLike(source) && classify(source) === "instance");
}

/** Whether `object` matches `source` as the arguments of `isMatch` do. */
export function isMatching(
  object: unknown,
  source: unknown,
  customizer?: Fn,
): boolean {
  return source == null ||
    agree(matchLevel, matchRoot, object, source, customizer);
}

function matchRoot(state: Match, object: unknown, source: unknown): boolean {
  if (Array.isArray(source)) return enter(state, matchByIndex, object, source);
  if (isMatchedByKey(source)) {
    return enter(state, matchByKey, Object(object), source);
  }
  return isSetLike(source)
    ? enter(state, matchLevel, object, source)
    : matchChild(state, object, source);
}

function matchChild(
  state: Comparison,
  value: unknown,
  wanted: unknown,
  key?: unknown,
  object?: unknown,
  source?: unknown,
): boolean {
  const { customizer } = state;
  return Boolean(
    customizer?.(value, wanted, key, object, source) ??
      compare(state, value, wanted),
  );
}

function matchLevel(state: Match, object: unknown, source: unknown): boolean {
  if (Array.isArray(source)) {
    return Array.isArray(object) && matchMembers(state, object, source);
  }
  if (isMatchedByKey(source)) return matchByKey(state, object, source);
  return isSetLike(source)
    ? isSetLike(object) && matchMembers(state, object, source)
    : areEqualParts(state, object, source);
}

function matchByIndex(state: Match, object: unknown, source: unknown): boolean {
  const wanted = [...source as unknown[]];
  return Array.isArray(object) && object.length >= wanted.length &&
    wanted.every((part, i) =>
      matchChild(state, object[i], part, i, object, source)
    );
}

function matchByKey(state: Match, object: unknown, source: unknown): boolean {
  if (!isObjectOrFunction(object)) return false;
  const isMap = isMapLike(source);
  for (const key of isMap ? source.keys() : ownKeys(source as object)) {
    const ownKey = isObjectLike(key) ? findEqualKey(state, object, key) : key;
    const value = readEntry(object, ownKey);
    if (value === ABSENT) return false;
    const wanted = isMap
      ? source.get(key)
      : (source as Keyed)[key as PropertyKey];
    if (!matchChild(state, value, wanted, key, object, source)) return false;
  }
  return true;
}

/** Gives each member of `source` the first match in `object` that is not taken. */
function matchMembers(
  state: Match,
  object: unknown[] | Set<unknown>,
  source: unknown[] | Set<unknown>,
): boolean {
  // A Set's entries are `[member, member]`, as the customizer wants them.
  const free = [...object.entries()].reverse();
  state.budget -= free.length;
  const test = ([key, value]: unknown[], wanted: unknown) =>
    matchChild(state, value, wanted, key, object, source);
  return deferTask(
    state,
    matchUnordered(state, object, source, source, () => free, test),
  );
}

/** The key of `object` that is deeply equal to `key`. Only a Map has one. */
function findEqualKey(state: Match, object: object, key: object): unknown {
  if (!isMapLike(object)) return ABSENT;
  if (object.has(key)) return key;
  for (const other of object.keys()) {
    if (areEqualParts(state, other, key)) return other;
  }
  return ABSENT;
}

function areEqualParts(state: Match, a: unknown, b: unknown): boolean {
  state.areEqual ??= createUnhashedEqualityTest();
  return state.areEqual(a, b);
}

/**
 * Returns the test for `source` as a property of a larger source. The keys of
 * its outer records are listed once, here, and not again for each value.
 *
 * @param room The most objects that may each get a test of their own. Any of them
 * may lead back to the whole source, and so repeat the work of the others.
 */
export function compileMatch(
  source: unknown,
  room = 16,
): (value: unknown) => boolean {
  if (Array.isArray(source) && !source.some(isObjectLike)) {
    const parts = [...new Set(source)];
    if (parts.length === source.length) return compileMembers(parts);
  }
  const keys = isDataRecord(source) ? ownKeys(source) : [];
  const wanted = keys.map((key) => (source as Keyed)[key]);
  const share = room / (wanted.filter(isObjectLike).length + 1);
  if (
    !isDataRecord(source) || share < 1 ||
    keys.some((key) => key in Object.prototype)
  ) {
    return (value) =>
      isObjectLike(value) || isObjectLike(source)
        ? agree(matchLevel, compare, value, source)
        : isSameValueZero(value, source);
  }
  const tests = wanted.map((part) => compileMatch(part, share));
  return (object) => {
    if (!isObjectOrFunction(object)) return false;
    const hasEntries = isMapLike(object);
    for (let i = 0; i < keys.length; i++) {
      const value = hasEntries ? object.get(keys[i]) : object[keys[i]];
      if (!tests[i](value)) return false;
      if (value === undefined && readEntry(object, keys[i]) === ABSENT) {
        return false;
      }
    }
    return true;
  };
}

/**
 * No element can match two distinct primitives, so each is simply searched for. That
 * is many times quicker than to find partners by trial.
 */
function compileMembers(parts: unknown[]): (value: unknown) => boolean {
  const tests = parts.map((part) => compileMatch(part));
  return (list) =>
    Array.isArray(list) && tests.every((test) => list.findIndex(test) >= 0);
}
