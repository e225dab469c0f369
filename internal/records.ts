// Listing and writing own keys, where `__proto__` is a key like any other.
import { isMap, isReference, type Keyed } from "./kinds.ts";

/** The own enumerable symbols of `object`. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length
    ? symbols.filter(Object.prototype.propertyIsEnumerable, object)
    : symbols;
}

/** The own enumerable keys of `object`, symbols last. */
export function ownKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object), symbols = symbolsOf(object);
  return symbols.length ? keys.concat(symbols) : keys;
}

/** Makes `key` an own property of `object`, whatever it inherits. */
export function define(object: object, key: unknown, value: unknown): void {
  Object.defineProperty(object, key as PropertyKey, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Assigns `object[key]`, but never changes the object's prototype. */
export function setOwn(object: object, key: unknown, value: unknown): void {
  // An object as the key, such as `["__proto__"]`, may convert to that name.
  if (typeof key === "string" ? key === "__proto__" : isReference(key)) {
    define(object, key, value);
  } else (object as Keyed)[key as PropertyKey] = value;
}

/** Sets an entry of a Map, or a property of anything else. */
export function setEntry(target: object, key: unknown, value: unknown): void {
  if (isMap(target)) target.set(key, value);
  else setOwn(target, key, value);
}

/** The container for a result: a Map in gives a Map out. */
export function emptyLike(source: unknown): object {
  return isMap(source) ? new Map() : {};
}

/** Adds `value` to the array under `key` of a record of groups. */
export function addToGroup(groups: Keyed, key: unknown, value: unknown): void {
  const group = groups[key as PropertyKey];
  // What a record inherits is never an array.
  if (Array.isArray(group)) group.push(value);
  else setOwn(groups, key, [value]);
}

/** Adds `value` to the array under `key` of a Map of groups. */
export function addToMapGroup(
  groups: Map<unknown, unknown[]>,
  key: unknown,
  value: unknown,
): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
