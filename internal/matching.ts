// Partial matching: whether an object holds everything that a source does.
import {
  agree,
  compare,
  type Comparison,
  pairOff,
  putOff,
  type Rule,
} from "./comparison.ts";
import { contentsOf, isOpaque } from "./contents.ts";
import { areEqualParts } from "./equality.ts";
import type { Fn } from "./errors.ts";
import {
  isMap,
  isObject,
  isRecord,
  isReference,
  isSame,
  isSet,
  type Keyed,
} from "./kinds.ts";
import { ABSENT, readEntry } from "./properties.ts";
import { ownKeys } from "./records.ts";

/** Whether `source` is matched key by key, as a record or an instance is. */
function isKeyed(source: unknown): source is Keyed {
  return isRecord(source) || isMap(source) ||
    (isObject(source) && !Array.isArray(source) && !isSet(source) &&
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
  if (isKeyed(source)) return matchLevel(state, Object(object), source);
  return isSet(source)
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
  if (Array.isArray(source) || isSet(source)) {
    const isList = Array.isArray(source);
    if (!(isList ? Array.isArray : isSet)(object)) return false;
    // A Set's entries are `[member, member]`, as the customizer wants them.
    const left = [...(object as unknown[]).entries()].reverse();
    const test = ([key, value]: unknown[], wanted: unknown) =>
      matchChild(state, value, wanted, key, object, source);
    return putOff(
      state,
      pairOff(state, object, source, source, () => left, test),
    );
  }
  if (!isKeyed(source)) return areEqualParts(object, source);
  if (!isReference(object)) return false;
  return (isMap(source) ? [...source.keys()] : ownKeys(source)).every((key) => {
    const value = readEntry(
      object,
      isObject(key) ? equalKey(object, key) : key,
    );
    return value !== ABSENT &&
      matchChild(state, value, readEntry(source, key), key, object, source);
  });
}

/** The key of `object` that is deeply equal to `key`. Only a Map has one. */
function equalKey(object: object, key: object): unknown {
  if (!isMap(object)) return ABSENT;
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
      isObject(value) || isObject(source)
        ? agree(matchLevel, compare, value, source)
        : isSame(value, source);
  }
  const wanted = keys.map((key) => (source as Keyed)[key]);
  const tests = wanted.map((part) =>
    compileMatch(part, room / (keys.length + 1))
  );
  return (object) => {
    if (!isReference(object)) return false;
    const hasEntries = isMap(object);
    for (let i = 0; i < keys.length; i++) {
      const value = hasEntries ? object.get(keys[i]) : object[keys[i]];
      const part = wanted[i];
      // Most values are primitives that are plainly the same or not.
      const isPlain = typeof value !== "object" && typeof part !== "object";
      if (isPlain ? !isSame(value, part) : !tests[i](value)) return false;
      if (value === undefined && readEntry(object, keys[i]) === ABSENT) {
        return false;
      }
    }
    return true;
  };
}
