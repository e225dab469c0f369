// Turning whatever stands for a callback into a function, once per call.
import type { Fn } from "../types.ts";
import { withRole } from "./callbacks.ts";
import { compileMatch } from "./equality/match.ts";
import { argumentError } from "./errors.ts";
import { hasOwn, isMapLike, isObjectLike, type Keyed } from "./kinds.ts";
import { isName, keysIn, parsePath } from "./paths/parse.ts";
import { readKeys, readPath } from "./paths/read.ts";
import { ABSENT } from "./properties.ts";

/** Returns its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Returns a function that reads `path`. */
export function pathReader(path: unknown): (root: unknown) => unknown {
  const keys = parsePath(path);
  // Such a key is neither an index nor inherited from `Object.prototype`, so
  // outside a Map it can be read with no checks.
  const isOrdinary = (key: unknown) =>
    isName(key) && !(key in Object.prototype);
  if (keys.length === 0 || !keys.every(isOrdinary)) {
    return (root) => readPath(root, path);
  }
  if (keys[0] === path) {
    const key = keys[0] as string;
    return (node) => readName(node, key);
  }
  const names = keys as string[];
  return (root) => {
    if (root == null) return undefined;
    // A string may be one key of the root, and is then not split.
    if (isMap(root) || (typeof path === "string" && hasOwn(root, path))) {
      return readPath(root, path);
    }
    let node = (root as Keyed)[names[0]];
    for (let i = 1; i < names.length; i++) node = readName(node, names[i]);
    return node;
  };
}

/** Reads a key that is neither an index nor inherited from `Object.prototype`. */
function readName(node: unknown, name: string): unknown {
  if (node == null) return undefined;
  return isMap(node) ? node.get(name) : (node as Keyed)[name];
}

/** `isMapLike`, after a test that is nearly free on rows of a few shapes. */
function isMap(node: NonNullable<unknown>): node is Map<unknown, unknown> {
  return (node as Keyed).get !== undefined && isMapLike(node);
}

/** Returns a function that tells whether a value matches `source`, which is no array. */
export function objectMatcher(source: object): (value: unknown) => boolean {
  const test = compileMatch(source);
  return (value) => test(isObjectLike(value) ? value : Object(value));
}

/** Returns a function that tells whether `path` exists and matches `wanted`. */
export function pathMatcher(
  path: unknown,
  wanted: unknown,
): (root: unknown) => boolean {
  const read = pathReader(path);
  const test = compileMatch(wanted);
  return (root) => {
    const value = read(root);
    return test(value) &&
      (value !== undefined || readKeys(root, keysIn(root, path)) !== ABSENT);
  };
}

/** The function for the `iteratee` or `predicate` given to function `name`. */
export function toCallback(name: string, given: unknown): Fn {
  if (typeof given === "function") return given as Fn;
  if (given == null) return identity;
  if (Array.isArray(given)) {
    if (given.length === 1) return pathReader(given);
    if (given.length === 2) return pathMatcher(given[0], given[1]);
  } else if (isObjectLike(given)) return objectMatcher(given);
  else if (typeof given !== "boolean" && typeof given !== "bigint") {
    return pathReader(given);
  }
  const rule = "callback must be a function, path, [path, value] or object";
  throw argumentError(TypeError, name, rule, given);
}

/** As `toCallback`, for a callback whose arguments do not show that it is one. */
export function toCallbackInRole(name: string, given: unknown): Fn {
  return withRole("callback", toCallback(name, given));
}

/** As `toCallback`, for a callback that also gets a key and `collection`. */
export function toCallbackOver(
  name: string,
  given: unknown,
  collection: unknown,
): Fn {
  const callback = toCallback(name, given);
  // An array is known from the arguments alone, and so its walk pays nothing.
  return Array.isArray(collection) ? callback : withRole("callback", callback);
}

/** The visitor of a `forEach`: it stops when the callback returns `false`. */
export function untilFalse(
  name: string,
  iteratee: unknown,
  collection: unknown,
): Fn {
  const callback = toCallbackOver(name, iteratee, collection);
  return (value, key) => callback(value, key, collection) === false;
}
