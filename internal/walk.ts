// Walking what collection and object functions take: lists, records and Maps.
import { isMap, isReference } from "./kinds.ts";
import { indexed, isArrayLike, isIterable, scan } from "./lists.ts";
import { symbolsOf } from "./records.ts";

/** Past this many keys an engine keeps a record in a table, where `for…in` is slow. */
const SHORT_RECORD = 128;

/** Gets each value with its key. A truthy result stops the walk. */
export type Visitor = (value: unknown, key: unknown) => unknown;

/** Visits the values of something, and tells whether it was stopped. */
export type Walker = (source: unknown, visit: Visitor) => boolean;

/** Visits the values of a collection, and tells whether it was stopped. */
export function walk(collection: unknown, visit: Visitor): boolean {
  return isArrayLike(collection)
    ? scan(collection, visit) >= 0
    : walkEntries(collection, visit);
}

/** As `walk`, but an object that merely has a `length` is a record. */
export function walkEntries(object: unknown, visit: Visitor): boolean {
  if (isMap(object)) {
    for (const [key, value] of object) {
      if (visit(value, key)) return true;
    }
  } else if (isIterable(object)) return scan(object, visit) >= 0;
  else if (isReference(object)) {
    const keys = Object.keys(object);
    let i = 0;
    // `for…in` reads values faster, but would skip a key that a visit deletes.
    if (keys.length <= SHORT_RECORD) {
      for (const key in object) {
        if (key !== keys[i]) break;
        i++;
        if (visit(object[key], key)) return true;
      }
    }
    for (; i < keys.length; i++) {
      if (visit(object[keys[i]], keys[i])) return true;
    }
  }
  return false;
}

/** As `walkEntries`, with a record's symbol keys too. It serves what copies. */
export function walkAllEntries(object: unknown, visit: Visitor): boolean {
  return walkEntries(object, visit) ||
    (isReference(object) && !isIterable(object) &&
      symbolsOf(object).some((symbol) => visit(object[symbol], symbol)));
}

/** Visits what `walker` does, from position `start` down to the first. */
export function walkBackward(
  walker: Walker,
  source: unknown,
  visit: Visitor,
  start = -1,
): boolean {
  let values = source as unknown[], keys: unknown[] | undefined;
  if (!Array.isArray(source)) {
    [values, keys] = [[], []];
    walker(source, (value, key) => void (values.push(value), keys!.push(key)));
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
  if (isMap(collection)) return [...collection.values()];
  if (isArrayLike(collection) || isIterable(collection)) {
    return indexed(collection);
  }
  return isReference(collection) ? Object.values(collection) : [];
}
