// Walking what collection and object functions take: lists, records and Maps.
import type { Fn, List } from "../types.ts";
import {
  isMapLike,
  isObjectOrFunction,
  isTypedArray,
  type Keyed,
} from "./kinds.ts";
import { SHORT_RECORD } from "./limits.ts";
import { hasIndexedElements, isStringOrIterable, scan } from "./lists.ts";
import { mapArray } from "./loops.ts";
import {
  emptyLike,
  ownKeys,
  setOwn,
  setterFor,
  symbolsOf,
} from "./properties.ts";
import { byName } from "./values.ts";

/** Gets each value with its key. A truthy result stops the walk. */
export type Visitor = (value: unknown, key: unknown) => unknown;

/** Visits the values of something, and tells whether it was stopped. */
export type Walker = (source: unknown, visit: Visitor) => boolean;

/** Whether the entries of `object` are its own properties. */
export function hasOwnEntries(object: unknown): object is Keyed {
  return isObjectOrFunction(object) && !isStringOrIterable(object);
}

/** Visits the values of a collection, and tells whether it was stopped. */
export function walk(collection: unknown, visit: Visitor): boolean {
  return hasIndexedElements(collection)
    ? scan(collection, visit) >= 0
    : walkUnindexed(collection, visit);
}

/**
 * As `walk`, but an object that merely has a `length` is a record, and `Headers`,
 * `URLSearchParams` and `FormData` are read by name.
 */
export function walkEntries(object: unknown, visit: Visitor): boolean {
  return hasOwnEntries(object)
    ? walkRecord(object, visit)
    : walkUnindexed(byName(object), visit);
}

function walkUnindexed(object: unknown, visit: Visitor): boolean {
  if (hasOwnEntries(object)) return walkRecord(object, visit);
  if (!isMapLike(object)) return scan(object as List<unknown>, visit) >= 0;
  for (const [key, value] of object) {
    if (visit(value, key)) return true;
  }
  return false;
}

function walkRecord(record: Keyed, visit: Visitor): boolean {
  const keys = Object.keys(record);
  let i = 0;
  // `for…in` reads values faster, but would skip a key that a visit deletes.
  if (keys.length <= SHORT_RECORD) {
    for (const key in record) {
      if (key !== keys[i]) break;
      i++;
      if (visit(record[key], key)) return true;
    }
  }
  for (; i < keys.length; i++) {
    if (visit(record[keys[i]], keys[i])) return true;
  }
  return false;
}

/** As `walkEntries`, with a record's symbol keys too. It serves what copies. */
export function walkAllEntries(object: unknown, visit: Visitor): boolean {
  if (!hasOwnEntries(object)) return walkEntries(object, visit);
  if (walkRecord(object, visit)) return true;
  for (const symbol of symbolsOf(object)) {
    if (visit(object[symbol], symbol)) return true;
  }
  return false;
}

/** The values that `walker` visits and their keys, read ahead into two arrays. */
export function snapshot(
  walker: Walker,
  source: unknown,
): [values: unknown[], keys: unknown[]] {
  const values: unknown[] = [];
  const keys: unknown[] = [];
  walker(source, (value, key) => {
    values.push(value);
    keys.push(key);
  });
  return [values, keys];
}

/** Visits what `walker` does, from position `start` down to the first. */
export function walkBackward(
  walker: Walker,
  source: unknown,
  visit: Visitor,
  start = -1,
): boolean {
  let values = source as ArrayLike<unknown>;
  let keys: unknown[] | undefined;
  if (!Array.isArray(source) && !isTypedArray(source)) {
    [values, keys] = snapshot(walker, source);
  }
  const last = values.length - 1;
  const from = start < 0 ? Math.max(last + 1 + start, 0) : start;
  for (let i = Math.min(from, last); i >= 0; i--) {
    if (visit(values[i], keys ? keys[i] : i)) return true;
  }
  return false;
}

/** The values of a collection by index, for reading only. */
export function valuesOf(collection: unknown): ArrayLike<unknown> {
  if (hasIndexedElements(collection)) return collection;
  if (isMapLike(collection)) return [...collection.values()];
  if (isStringOrIterable(collection)) return [...collection];
  return isObjectOrFunction(collection) ? Object.values(collection) : [];
}

/** The results of `callback` for each value, key and the collection. */
export function mapWith(collection: unknown, callback: Fn): unknown[] {
  if (Array.isArray(collection)) return mapArray(collection, callback);
  const results: unknown[] = [];
  walk(collection, (value, key) => {
    results.push(callback(value, key, collection));
  });
  return results;
}

/** The entries of `object`, with the callback's results as their keys or values. */
export function remap(object: unknown, callback: Fn, asKeys: boolean): object {
  return hasOwnEntries(object)
    ? remapRecord(object, callback, asKeys)
    : remapEntries(object, callback, asKeys);
}

function remapEntries(object: unknown, callback: Fn, asKeys: boolean): object {
  const result = emptyLike(object);
  const put = setterFor(result);
  walkEntries(object, (value, key) => {
    const answer = callback(value, key, object);
    put(result, asKeys ? answer : key, asKeys ? value : answer);
  });
  return result;
}

// As `walkEntries` reads a record, but with one call for each key and not two.
function remapRecord(record: Keyed, callback: Fn, asKeys: boolean): object {
  const result = {};
  const keys = Object.keys(record);
  let i = 0;
  if (keys.length <= SHORT_RECORD) {
    for (const key in record) {
      if (key !== keys[i]) break;
      i++;
      const value = record[key];
      const answer = callback(value, key, record);
      setOwn(result, asKeys ? answer : key, asKeys ? value : answer);
    }
  }
  for (; i < keys.length; i++) {
    const value = record[keys[i]];
    const answer = callback(value, keys[i], record);
    setOwn(result, asKeys ? answer : keys[i], asKeys ? value : answer);
  }
  return result;
}

/** The entries for which `test` is truthy, or is falsy if `wanted` is false. */
export function filterEntries(
  object: unknown,
  test: Fn,
  wanted: boolean,
): object {
  if (hasOwnEntries(object)) return filterRecord(object, test, wanted);
  const result = emptyLike(object);
  const put = setterFor(result);
  walkEntries(object, (value, key) => {
    if (test(value, key) ? wanted : !wanted) put(result, key, value);
  });
  return result;
}

// As `walkAllEntries` reads a record, but with one call for each key and not three.
function filterRecord(record: Keyed, test: Fn, wanted: boolean): object {
  const result = {};
  const keys = ownKeys(record);
  let i = 0;
  if (keys.length <= SHORT_RECORD) {
    for (const key in record) {
      if (key !== keys[i]) break;
      i++;
      const value = record[key];
      if (test(value, key) ? wanted : !wanted) setOwn(result, key, value);
    }
  }
  for (; i < keys.length; i++) {
    const value = record[keys[i]];
    if (test(value, keys[i]) ? wanted : !wanted) setOwn(result, keys[i], value);
  }
  return result;
}
