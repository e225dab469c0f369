// Listing keys as lodash does: an array has all its indexes, holes included,
// and the `constructor` of a prototype is no key.
import { isObjectOrFunction, type Keyed } from "../../internal/kinds.ts";
import { symbolsOf } from "../../internal/properties.ts";
import { isPrototype } from "./tags.ts";

/** Whether `key` is a whole number, or the text of one, from 0 up to, not including, `length`. */
export function isIndex(
  key: unknown,
  length = Number.MAX_SAFE_INTEGER,
): boolean {
  const index = typeof key === "string" && /^(0|[1-9]\d*)$/.test(key)
    ? Number(key)
    : key;
  return Number.isInteger(index) && (index as number) >= 0 &&
    (index as number) < length;
}

function correctNames(object: unknown, names: string[]): string[] {
  if (!Array.isArray(object)) {
    return isPrototype(object)
      ? names.filter((name) => name !== "constructor")
      : names;
  }
  const { length } = object;
  if (length === 0 || names[length - 1] === `${length - 1}`) return names;
  return Array.from(object.keys(), String).concat(
    names.filter((name) => !isIndex(name, length)),
  );
}

/** The own enumerable string keys of any value. */
export function ownNames(object: unknown): string[] {
  return object == null ? [] : correctNames(object, Object.keys(object));
}

/** The own and inherited enumerable string keys of any value. */
export function allNames(object: unknown): string[] {
  if (object == null) return [];
  const names: string[] = [];
  for (const name in object as Keyed) {
    if (name !== "constructor" || Object.hasOwn(object, name)) names.push(name);
  }
  return correctNames(object, names);
}

/** `allNames`, and then the own and inherited enumerable symbols. */
export function allKeys(object: unknown): PropertyKey[] {
  const keys: PropertyKey[] = allNames(object);
  if (Array.isArray(object) || !isObjectOrFunction(object)) return keys;
  let owner = object;
  while (owner && owner !== Object.prototype) {
    for (const symbol of symbolsOf(owner)) keys.push(symbol);
    owner = Object.getPrototypeOf(owner);
  }
  return keys;
}

/** The values of `object` under `names`. */
export function valuesAt<T>(object: unknown, names: string[]): T[] {
  const values = new Array<T>(names.length);
  for (let i = 0; i < names.length; i++) {
    values[i] = (object as Keyed)[names[i]] as T;
  }
  return values;
}
