// The one rule for what an object is, which all that compares, orders, hashes,
// copies or walks asks. It goes by what an object does, and knows no library.
import {
  isErrorLike,
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  isRecord,
  isRootPrototype,
  isSetLike,
  type Keyed,
  kindOf,
  tagOf,
} from "./kinds.ts";
import { findInherited, ownKeys } from "./properties.ts";

/**
 * - `"data"`: an array, a Map, a Set or a plain record.
 * - `"builtIn"`: a built-in whose contents can be read, as a Date's or an Error's.
 * - `"value"`: an instance that stands for one primitive, as a Decimal does.
 * - `"opaque"`: its fields do not tell what it is, as a Promise's or a DOM node's.
 * - `"instance"`: any other object, which is known by its class and its fields.
 */
export type Category = "data" | "builtIn" | "value" | "opaque" | "instance";

/** The first category that fits `object`. It may call the object's `toJSON`. */
export function classify(object: object): Category {
  if (isData(object as unknown)) return "data";
  if (isRecord(object)) return "opaque";
  if (isKnownBuiltIn(object)) return "builtIn";
  if (jsonOf(object) !== undefined) return "value";
  return hidesState(object) ? "opaque" : "instance";
}

/** Whether `value` is an array, a Map, a Set or a plain record. */
export function isData(value: unknown): value is object {
  return Array.isArray(value) || isDataRecord(value) || isMapLike(value) ||
    isSetLike(value);
}

/** Whether `value` is a record that is data, which a React element is not. */
export function isDataRecord(value: unknown): value is Keyed {
  return isRecord(value) && !isOpaqueRecord(value);
}

/** Whether a framework has marked `record` as its own, as React does an element. */
export function isOpaqueRecord(record: Keyed): boolean {
  return typeof record.$$typeof === "symbol";
}

/** Whether `value` is a record that only looks empty, as `Math` and `JSON` do. */
export function isNamespace(value: object): boolean {
  return Symbol.toStringTag in value && isRecord(value) &&
    ownKeys(value).length === 0;
}

function isKnownBuiltIn(object: object): boolean {
  return ArrayBuffer.isView(object) || isErrorLike(object) ||
    /^(Date|Number|String|Boolean|Symbol|BigInt|(Shared)?ArrayBuffer|Headers|FormData|RegExp|URL|URLSearchParams|Temporal\..+)$/
      .test(kindOf(object));
}

/** Whether `value` is a `Temporal` value, native or of a polyfill. */
export function isTemporal(value: unknown): boolean {
  return tagOf(value).startsWith("[object Temporal.");
}

/** What the `toJSON` of `object` gives, if that is a primitive other than nil. */
export function jsonOf(object: object): unknown {
  try {
    const json = (object as { toJSON?(): unknown }).toJSON?.();
    return isObjectOrFunction(json) ? undefined : json ?? undefined;
  } catch {
    // An object that cannot be serialized can still be compared and copied.
    return undefined;
  }
}

/** Whether an instance keeps its state where its fields do not show it. */
export function hidesState(object: object): boolean {
  return isPlatformObject(object) ||
    (ownKeys(object).length === 0 && hasBehavior(object));
}

/** Whether the class of `object` is the global that its tag names, or is made as one. */
export function isPlatformObject(object: object): boolean {
  if (!(Symbol.toStringTag in object)) return false;
  const name = kindOf(object);
  return (name !== "Object" &&
    typeof (globalThis as Keyed)[name] === "function") ||
    isWebInterface(object);
}

/**
 * The classes of a window that is not the global object, as in a test or a scraper,
 * are known by their make: a read-only tag, and members that are enumerable.
 */
function isWebInterface(object: object): boolean {
  const tag = findInherited(object, Symbol.toStringTag);
  if (tag?.writable !== false || !tag.configurable) return false;
  for (const _member in Object.getPrototypeOf(object)) return true;
  return false;
}

/** Whether the class of `object` has a tag, a method or a getter. */
function hasBehavior(object: object): boolean {
  let owner = Object.getPrototypeOf(object);
  while (owner && !isRootPrototype(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { get, value } = findInherited(object, key) ?? {};
      if (typeof (get ?? value) === "function") return true;
    }
    owner = Object.getPrototypeOf(owner);
  }
  return Symbol.toStringTag in object;
}

/** Whether `value` is a `Headers`, a `URLSearchParams` or a `FormData`, of any maker. */
export function hasNamedEntries(
  value: unknown,
): value is Iterable<[name: string, value: unknown]> {
  return isObjectLike(value) && value[Symbol.iterator] !== undefined &&
    /^\[object (Headers|FormData|URLSearchParams)]/.test(tagOf(value));
}

/** `value`, or a record of its entries if they are named. The last of a name wins. */
export function byName<T>(value: T): T | Keyed {
  return hasNamedEntries(value) ? Object.fromEntries(value) : value;
}

/** Whether `value` is a `Headers`, whose names are in lower case and match in any. */
export function isHeaders(value: unknown): boolean {
  return tagOf(value) === "[object Headers]";
}
