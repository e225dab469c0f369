// Reading and writing by path.
import type { Keyed } from "../internal/kinds.ts";
import { callIfMethod } from "../internal/paths/read.ts";
import { identity } from "../internal/shorthands.ts";
import type { Nil } from "../types.ts";
import { toString } from "./objects_conversions.ts";
import { isSymbol } from "./predicates.ts";
import { ifFunction } from "./rules/arguments.ts";
import { flattenArguments } from "./rules/lists.ts";
import {
  hasPath,
  lodashInvoke,
  lodashParsePath,
  lodashReadPath,
  pathKeys,
  splitPath,
  toKey,
  toListedKey,
} from "./rules/path_reading.ts";
import { lodashRemovePath, lodashWritePath } from "./rules/writing.ts";
import type { IfResolved, ValuesOf } from "./signature_types.ts";
import type {
  At,
  Items,
  Loose,
  Many,
  NumericDictionary,
  PathCustomizer,
  PropertyPath,
  Returned,
} from "./types.ts";

/**
 * Returns the elements at `indexes`.
 *
 * @example
 * ```ts
 * import { at } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(at(["a", "b", "c"], [0, 2]), ["a", "c"]);
 * ```
 */
export function at<T>(object: Items<T>, ...indexes: Many<number>[]): T[];
/** Returns the value at each of `paths`. */
export function at<T, const P extends PropertyPath = never>(
  this: IfResolved<At<T, P>>,
  object: T,
  ...paths: (P & PropertyKey | readonly P[])[]
): At<T, P>[];
/** Returns the values under `keys`. */
export function at<T extends object>(
  object: T | Nil,
  ...keys: Many<keyof T>[]
): T[keyof T][];
/** Returns the values of a record at `paths`. */
export function at<T = Loose>(
  object: ValuesOf<T> | object,
  ...paths: Many<PropertyPath>[]
): T[];
export function at(object: unknown, ...paths: unknown[]): unknown[] {
  return Array.from(
    flattenArguments(paths),
    (path) => lodashReadPath(object, path),
  );
}

/**
 * Returns the value at `path`. Inherited properties count.
 *
 * @example
 * ```ts
 * import { get } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(get({ a: [{ b: 3 }] }, "a[0].b"), 3);
 * ```
 */
export function get<T extends object, K extends keyof T>(
  object: T,
  path: K,
): T[K];
/** Returns the value at a deep `path`. */
export function get<T, const P extends PropertyPath>(
  this: IfResolved<At<T, P>>,
  object: T,
  path: P,
): At<T, P>;
/** Returns the value at `path`, or `defaultValue` in place of `undefined`. */
export function get<T, const P extends PropertyPath, V>(
  this: IfResolved<At<T, P>>,
  object: T,
  path: P,
  defaultValue: V,
): Exclude<At<T, P>, undefined> | V;
/** Returns the value under a key. */
export function get<T extends object, K extends keyof T>(
  object: T,
  path: readonly [K] | K,
): T[K];
/** Returns the value under a key, or `undefined` for nil. */
export function get<T extends object, K extends keyof T>(
  object: T | Nil,
  path: readonly [K] | K,
): T[K] | undefined;
/** Returns the value under a key, or `defaultValue` in place of `undefined`. */
export function get<T extends object, K extends keyof T, V = undefined>(
  object: T | Nil,
  path: readonly [K] | K,
  defaultValue?: V,
): Exclude<T[K], undefined> | V;
/** Returns the value that two keys lead to. */
export function get<T extends object, A extends keyof T, B extends keyof T[A]>(
  object: T,
  path: readonly [A, B],
): T[A][B];
/**
 * Returns the value that two keys lead to, or `undefined` for nil.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
>(
  object: T | Nil,
  path: readonly [A, B],
): NonNullable<T[A]>[B] | undefined;
/**
 * Returns the value that two keys lead to, or `defaultValue` in place of
 * `undefined`.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
  V = undefined,
>(
  object: T | Nil,
  path: readonly [A, B],
  defaultValue?: V,
): Exclude<NonNullable<T[A]>[B], undefined> | V;
/** Returns the value that three keys lead to. */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
>(object: T, path: readonly [A, B, C]): T[A][B][C];
/**
 * Returns the value that three keys lead to, or `undefined` for nil.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
  C extends keyof NonNullable<NonNullable<T[A]>[B]>,
>(
  object: T | Nil,
  path: readonly [A, B, C],
): NonNullable<NonNullable<T[A]>[B]>[C] | undefined;
/**
 * Returns the value that three keys lead to, or `defaultValue` in place of
 * `undefined`.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
  C extends keyof NonNullable<NonNullable<T[A]>[B]>,
  V = undefined,
>(
  object: T | Nil,
  path: readonly [A, B, C],
  defaultValue?: V,
): Exclude<NonNullable<NonNullable<T[A]>[B]>[C], undefined> | V;
/** Returns the value that four keys lead to. */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
>(object: T, path: readonly [A, B, C, D]): T[A][B][C][D];
/**
 * Returns the value that four keys lead to, or `undefined` for nil.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
  C extends keyof NonNullable<NonNullable<T[A]>[B]>,
  D extends keyof NonNullable<NonNullable<NonNullable<T[A]>[B]>[C]>,
>(
  object: T | Nil,
  path: readonly [A, B, C, D],
): NonNullable<NonNullable<NonNullable<T[A]>[B]>[C]>[D] | undefined;
/**
 * Returns the value that four keys lead to, or `defaultValue` in place of
 * `undefined`.
 */
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof NonNullable<T[A]>,
  C extends keyof NonNullable<NonNullable<T[A]>[B]>,
  D extends keyof NonNullable<NonNullable<NonNullable<T[A]>[B]>[C]>,
  V = undefined,
>(
  object: T | Nil,
  path: readonly [A, B, C, D],
  defaultValue?: V,
): Exclude<NonNullable<NonNullable<NonNullable<T[A]>[B]>[C]>[D], undefined> | V;
/** Returns the element at an index. */
export function get<T>(object: NumericDictionary<T>, path: number): T;
/**
 * Returns the element at an index, or `defaultValue` in place of `undefined`.
 */
export function get<T, V = undefined>(
  object: NumericDictionary<T> | Nil,
  path: number,
  defaultValue?: V,
): T | V;
/**
 * Returns the value at a `path` that the types cannot follow, or
 * `defaultValue`.
 */
export function get<T, P extends PropertyPath = PropertyPath, V = unknown>(
  object: T | Nil,
  path: P,
  defaultValue?: V,
): Loose;
export function get(
  object: unknown,
  path: unknown,
  defaultValue?: unknown,
): unknown {
  const value = lodashReadPath(object, path);
  return value === undefined ? defaultValue : value;
}

/**
 * Whether `object` has `key` as its own.
 *
 * @example
 * ```ts
 * import { has } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(has({ a: { b: undefined } }, "a.b"), true);
 * ```
 */
export function has<T, K extends PropertyKey>(
  object: T,
  key: K,
): object is T & { [P in K]: P extends keyof T ? T[P] : unknown } & {
  readonly "tydash.has": true;
};
/** Whether each key of `path` is an own one. */
export function has<T>(object: T, path: PropertyPath): boolean;
export function has(object: unknown, path: unknown): boolean {
  return hasPath(object, path, true);
}

/**
 * Whether each key of `path` is an own or inherited one.
 *
 * @example
 * ```ts
 * import { hasIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hasIn(Object.create({ a: 1 }), "a"), true);
 * ```
 */
export function hasIn<T>(object: T, path: PropertyPath): boolean {
  return hasPath(object, path, false);
}

/**
 * Calls the method at `path`, if there is one.
 *
 * @example
 * ```ts
 * import { invoke } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invoke({ a: [1, 2, 3] }, "a.slice", 1), [2, 3]);
 * ```
 */
export function invoke<T, const P extends PropertyPath>(
  object: T,
  path: P,
  ...args: unknown[]
): Returned<At<T, P>>;
export function invoke(
  object: unknown,
  path: unknown,
  ...args: unknown[]
): unknown {
  return lodashInvoke(object, path, args);
}

/**
 * Returns the value at `path`, calling each function on the way, and the
 * default too if it is one.
 *
 * @example
 * ```ts
 * import { result } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(result({ a: () => 3 }, "a"), 3);
 * ```
 */
export function result<R = Loose>(
  object: unknown,
  path: PropertyPath,
  defaultValue?: R | ((...args: Loose[]) => R),
): R {
  const keys = pathKeys(object, path);
  if (keys.length === 0) return callIfMethod(defaultValue, undefined) as R;
  for (const key of keys) {
    const value = (object as Keyed | Nil)?.[toKey(key)];
    if (value === undefined) return callIfMethod(defaultValue, object) as R;
    object = callIfMethod(value, object);
  }
  return object as R;
}

/**
 * Stores `value` at `path`. A key that is an index makes an array.
 * **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { set } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(set({}, "a.0", 1), { a: [1] });
 * ```
 */
export function set<T>(object: T, path: PropertyPath, value: unknown): T;
/**
 * Stores `value` at `path`. A key that is an index makes an array.
 * **It mutates** `object`. The result is said to be an `R`.
 */
export function set<R>(object: object, path: PropertyPath, value: unknown): R;
export function set(object: unknown, path: unknown, value: unknown): unknown {
  return lodashWritePath(object, path, value);
}

/**
 * Stores `value` at `path`, where `customizer` may give each container.
 * **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { setWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(setWith({}, "a.0", 1, Object), { a: { 0: 1 } });
 * ```
 */
export function setWith<T>(
  object: T,
  path: PropertyPath,
  value: unknown,
  customizer?: PathCustomizer,
): T;
/**
 * Stores `value` at `path`, where `customizer` may give each container.
 * **It mutates** `object`. The result is said to be an `R`.
 */
export function setWith<T, R>(
  object: T,
  path: PropertyPath,
  value: unknown,
  customizer?: PathCustomizer,
): R;
export function setWith<T>(
  object: T,
  path: PropertyPath,
  value: unknown,
  customizer?: PathCustomizer,
): T {
  return lodashWritePath(object, path, value, ifFunction(customizer));
}

/**
 * Returns the keys of a path, as strings.
 *
 * @example
 * ```ts
 * import { toPath } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPath("a[0].b"), ["a", "0", "b"]);
 * ```
 */
export function toPath(value: unknown): string[] {
  if (Array.isArray(value)) return Array.from(value, toListedKey) as string[];
  if (isSymbol(value)) return [value as never];
  const path = toString(value);
  const keys = splitPath(path);
  // Elsewhere, text that is no path is a key. Here its stray brackets are dropped.
  return keys.length > 1 ? keys.slice() : lodashParsePath(path);
}

/**
 * Deletes what is at `path`, and tells whether it is gone. An array is left
 * with a hole. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { unset } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unset({ a: 1 }, "b"), true);
 * ```
 */
export function unset(object: unknown, path: PropertyPath): boolean {
  return lodashRemovePath(object, pathKeys(object, path));
}

/**
 * Stores what `updater` makes of the value at `path`. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { update } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(update({ a: 1 }, "a", (n) => n + 1), { a: 2 });
 * ```
 */
export function update<T>(
  object: T,
  path: PropertyPath,
  updater: (value: Loose) => unknown,
): T {
  return updateWith(object, path, updater);
}

/**
 * Stores what `updater` makes of the value at `path`, where `customizer` may
 * give each container. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { updateWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(updateWith({}, "a.0", () => 1, Object), { a: { 0: 1 } });
 * ```
 */
export function updateWith<T>(
  object: T,
  path: PropertyPath,
  updater: (value: Loose) => unknown,
  customizer?: PathCustomizer,
): T;
/**
 * Stores what `updater` makes of the value at `path`, where `customizer` may
 * give each container. **It mutates** `object`. The result is said to be an
 * `R`.
 */
export function updateWith<T, R>(
  object: T,
  path: PropertyPath,
  updater: (value: Loose) => unknown,
  customizer?: PathCustomizer,
): R;
export function updateWith<T>(
  object: T,
  path: PropertyPath,
  updater: (value: Loose) => unknown,
  customizer?: PathCustomizer,
): T {
  if (object == null) return object;
  return setWith(
    object,
    path,
    (ifFunction(updater) ?? identity)(lodashReadPath(object, path)),
    customizer,
  );
}
