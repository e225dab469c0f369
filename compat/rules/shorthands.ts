// Turning whatever stands for a callback into a function, by lodash's rules.
import { isObjectLike, type Keyed } from "../../internal/kinds.ts";
import { identity } from "../../internal/shorthands.ts";
import type { Fn } from "../../types.ts";
import { covers, createMatch, type LodashComparison } from "./equality.ts";
import { ownNames, valuesAt } from "./keys.ts";
import { flattenArguments } from "./lists.ts";
import { hasPath, isPlainKey, lodashReadPath } from "./path_reading.ts";

let replacement: Fn | undefined;

/** Lets `_.iteratee = …` decide what every shorthand means. */
export function replaceShorthands(iteratee: Fn | undefined): void {
  replacement = iteratee;
}

/** Returns a function that reads `path`. */
export function lodashPathReader(path: unknown): Fn {
  return isPlainKey(path)
    ? (root) => (root as Keyed | undefined)?.[path]
    : (root) => lodashReadPath(root, path);
}

/** Whether `===` alone tells that a key is there and matches `value`. */
function isPlainValue(value: unknown): boolean {
  return value !== undefined && value === value && !isObjectLike(value);
}

/** Whether `value` matches at a single key, where a box is not its primitive. */
function coversAtKey(
  value: unknown,
  wanted: unknown,
  match?: LodashComparison,
): boolean {
  return isPlainValue(wanted) ? value === wanted : covers(value, wanted, match);
}

function createKeyTest(
  key: string,
  wanted: unknown,
): (value: unknown) => boolean {
  return (value) => (value as Keyed | undefined)?.[key] === wanted;
}

/** Returns a function that tells whether a value matches `source`. */
export function lodashMatcher(source: unknown): (value: unknown) => boolean {
  const names = ownNames(source);
  const wanted = valuesAt(source, names);
  // The usual pattern, one key with a plain value, needs no loop.
  if (names.length === 1 && isPlainValue(wanted[0])) {
    return createKeyTest(names[0], wanted[0]);
  }
  const isDeep = wanted.some(isObjectLike);
  return (value) => {
    if (value == null) return names.length === 0;
    const match = isDeep ? createMatch() : undefined;
    for (let i = 0; i < names.length; i++) {
      const found = (value as Keyed)[names[i]];
      if (!coversAtKey(found, wanted[i], match)) return false;
      if (found === undefined && !(names[i] in Object(value))) return false;
    }
    return true;
  };
}

/** Returns a function that tells whether `path` exists and matches `wanted`. */
export function lodashPathMatcher(
  path: unknown,
  wanted: unknown,
): (root: unknown) => boolean {
  if (isPlainKey(path) && isPlainValue(wanted)) {
    return createKeyTest(path, wanted);
  }
  const read = lodashPathReader(path);
  const isDeep = typeof path === "string"
    ? !isPlainKey(path)
    : Array.isArray(path);
  const test = isDeep ? covers : coversAtKey;
  return (root) =>
    test(read(root), wanted) &&
    (wanted !== undefined || hasPath(root, path, false));
}

/** The function that `given` stands for, unless `_.iteratee` was replaced. */
export function standardCallback(given: unknown): Fn {
  if (typeof given === "function") return given as Fn;
  if (given == null) return identity;
  if (typeof given !== "object") return lodashPathReader(given);
  return Array.isArray(given)
    ? lodashPathMatcher(given[0], given[1])
    : lodashMatcher(given);
}

/** The function for an `iteratee` or a `predicate`. */
export function lodashCallback(given: unknown): Fn {
  return (replacement ?? standardCallback)(given) as Fn;
}

/** The functions for iteratees that come singly or in arrays. */
export function lodashCallbacks(args: unknown[]): Fn[] {
  return Array.from(flattenArguments(args), (given) => lodashCallback(given));
}
