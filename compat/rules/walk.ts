// Walking a collection as lodash does: an array-like by index, and any other
// object, a Map too, by its own keys.
import type { Fn } from "../../types.ts";
import { ownNames, valuesAt } from "./keys.ts";
import { hasLength } from "./tags.ts";

/** Calls `visit(value, key, object)` for each key, until it returns `false`. */
export function walkKeys(
  object: unknown,
  keys: readonly PropertyKey[],
  visit: Fn,
): void {
  const holder = Object(object);
  for (let i = 0; i < keys.length; i++) {
    if (visit(holder[keys[i]], keys[i], holder) === false) return;
  }
}

/** Calls `visit(value, key, collection)` for each value, until it returns `false`. */
export function lodashWalk(collection: unknown, visit: Fn): void {
  if (!Array.isArray(collection) && !hasLength(collection)) {
    return walkKeys(collection, ownNames(collection), visit);
  }
  const list = typeof collection === "string" ? Object(collection) : collection;
  for (let i = 0, { length } = list; i < length; i++) {
    if (visit(list[i], i, list) === false) return;
  }
}

/** Calls `visit` for each value from the last, until it returns `false`. */
export function lodashWalkBackward(collection: unknown, visit: Fn): void {
  if (!hasLength(collection)) {
    return walkKeys(collection, ownNames(collection).reverse(), visit);
  }
  const list = Object(collection);
  for (let i = list.length - 1; i >= 0; i--) {
    if (visit(list[i], i, list) === false) return;
  }
}

/** The values that `lodashWalk` visits, by index and for reading only. */
export function lodashValues(collection: unknown): ArrayLike<unknown> {
  return hasLength(collection)
    ? collection
    : valuesAt(collection, ownNames(collection));
}

/** The entries of a Map or a Set. Of a look-alike, lodash asks only `forEach`. */
export function listEntries(collection: object): [unknown, unknown][] {
  const entries: [unknown, unknown][] = [];
  (collection as Partial<Map<unknown, unknown>>).forEach?.((value, key) => {
    entries.push([key, value]);
  });
  return entries;
}
