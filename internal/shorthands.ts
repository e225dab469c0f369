// Turning whatever stands for a callback into a function, once per call.
import { type Fn, invalid } from "./errors.ts";
import { isObject, isRecord } from "./kinds.ts";
import { compileMatch, isMatching } from "./matching.ts";
import { follow } from "./path_reading.ts";
import { keysIn, parsePath } from "./path_syntax.ts";
import { ABSENT, present } from "./properties.ts";

/** Under this key, a function may offer the form to use as a callback. */
export const AS_CALLBACK = "tydash.callback";

/** Returns its argument. */
export function itself<T>(value: T): T {
  return value;
}

/** Returns a function that reads `path`. */
export function pathReader(path: unknown): (root: unknown) => unknown {
  const keys = parsePath(path);
  return (root) => present(follow(root, keysIn(root, path, keys)));
}

/** Returns a function that tells whether a value matches `source`. */
export function matcher(source: unknown): (value: unknown) => boolean {
  if (!isRecord(source)) return (value) => isMatching(value, source);
  const test = compileMatch(source);
  return (value) => test(isObject(value) ? value : Object(value));
}

/** Returns a function that tells whether `path` exists and matches `wanted`. */
export function pathMatcher(
  path: unknown,
  wanted: unknown,
): (root: unknown) => boolean {
  const keys = parsePath(path), test = compileMatch(wanted);
  return (root) => {
    const value = follow(root, keysIn(root, path, keys));
    return value !== ABSENT && test(value);
  };
}

/** The function for the `iteratee` or `predicate` given to function `name`. */
export function toCallback(name: string, given: unknown): Fn {
  if (typeof given === "function") {
    return (given as { [AS_CALLBACK]?: Fn })[AS_CALLBACK] ?? given as Fn;
  }
  if (given == null) return itself;
  if (Array.isArray(given)) {
    if (given.length === 1) return pathReader(given);
    if (given.length === 2) return pathMatcher(given[0], given[1]);
  } else if (isObject(given)) return matcher(given);
  else if (typeof given !== "boolean" && typeof given !== "bigint") {
    return pathReader(given);
  }
  const rule = "callback must be a function, path, [path, value] or object";
  throw invalid(TypeError, name, rule, given);
}

/** The visitor of a `forEach`: it stops when the callback returns `false`. */
export function untilFalse(
  name: string,
  iteratee: unknown,
  collection: unknown,
): Fn {
  const callback = toCallback(name, iteratee);
  return (value, key) => callback(value, key, collection) === false;
}
