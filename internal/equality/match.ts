// Partial matching: whether an object holds everything that a source does.
import type { Fn } from "../../types.ts";
import {
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  isRecord,
  isSameValueZero,
  isSetLike,
  type Keyed,
} from "../kinds.ts";
import { ABSENT, ownKeys, readEntry } from "../properties.ts";
import { contentsOf, isOpaque } from "./built_ins.ts";
import { areEqualParts } from "./equal.ts";
import {
  agree,
  compare,
  type Comparison,
  deferTask,
  matchUnordered,
  type Rule,
} from "./traversal.ts";

/** Whether `source` is matched key by key, as a record or an instance is. */
function isMatchedByKey(source: unknown): source is Keyed {
  return isRecord(source) || isMapLike(source) ||
    (isObjectLike(source) && !Array.isArray(source) && !isSetLike(source) &&
      contentsOf(source) === undefined && !isOpaque(source));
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

const matchRoot: Rule = (state, object, source) => {
  if (Array.isArray(source)) {
    return Array.isArray(object) && object.length >= source.length &&
      [...source].every((wanted, i) =>
        matchChild(state, object[i], wanted, i, object, source)
      );
  }
  if (isMatchedByKey(source)) return matchLevel(state, Object(object), source);
  return isSetLike(source)
    ? matchLevel(state, object, source)
    : matchChild(state, object, source);
};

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

function matchLevel(
  state: Comparison,
  object: unknown,
  source: unknown,
): boolean {
  if (Array.isArray(source) || isSetLike(source)) {
    const isList = Array.isArray(source);
    if (!(isList ? Array.isArray : isSetLike)(object)) return false;
    // A Set's entries are `[member, member]`, as the customizer wants them.
    const left = [...(object as unknown[]).entries()].reverse();
    const test = ([key, value]: unknown[], wanted: unknown) =>
      matchChild(state, value, wanted, key, object, source);
    return deferTask(
      state,
      matchUnordered(state, object, source, source, () => left, test),
    );
  }
  if (!isMatchedByKey(source)) return areEqualParts(object, source);
  if (!isObjectOrFunction(object)) return false;
  return (isMapLike(source) ? [...source.keys()] : ownKeys(source)).every(
    (key) => {
      const value = readEntry(
        object,
        isObjectLike(key) ? equalKey(object, key) : key,
      );
      return value !== ABSENT &&
        matchChild(state, value, readEntry(source, key), key, object, source);
    },
  );
}

/** The key of `object` that is deeply equal to `key`. Only a Map has one. */
function equalKey(object: object, key: object): unknown {
  if (!isMapLike(object)) return ABSENT;
  if (object.has(key)) return key;
  return [...object.keys()].find((other) => areEqualParts(other, key)) ??
    ABSENT;
}

/**
 * Returns the test for `source` as a property of a larger source. The keys of
 * its outer records are listed once, here, and not again for each value.
 *
 * @param room Shrinks on the way down, so that a cyclic source ends.
 */
export function compileMatch(
  source: unknown,
  room = 32,
): (value: unknown) => boolean {
  const keys = room >= 1 && isRecord(source) && ownKeys(source);
  if (!keys || keys.some((key) => key in Object.prototype)) {
    return (value) =>
      isObjectLike(value) || isObjectLike(source)
        ? agree(matchLevel, compare, value, source)
        : isSameValueZero(value, source);
  }
  const wanted = keys.map((key) => (source as Keyed)[key]);
  const tests = wanted.map((part) =>
    compileMatch(part, room / (keys.length + 1))
  );
  return (object) => {
    if (!isObjectOrFunction(object)) return false;
    const hasEntries = isMapLike(object);
    for (let i = 0; i < keys.length; i++) {
      const value = hasEntries ? object.get(keys[i]) : object[keys[i]];
      const part = wanted[i];
      // Most values are primitives that are plainly the same or not.
      const isPlain = typeof value !== "object" && typeof part !== "object";
      if (isPlain ? !isSameValueZero(value, part) : !tests[i](value)) {
        return false;
      }
      if (value === undefined && readEntry(object, keys[i]) === ABSENT) {
        return false;
      }
    }
    return true;
  };
}
