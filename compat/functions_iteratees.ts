// Small functions to pass as callbacks, and the shorthands as functions.
import {
  identity as mainIdentity,
  noop as mainNoop,
  nthArg as mainNthArg,
  stubDict as mainStubDict,
  stubList as mainStubList,
} from "../functions.ts";
import type { Keyed } from "../internal/kinds.ts";
import type { Fn } from "../types.ts";
import { toInteger } from "./objects_conversions.ts";
import { copyValue } from "./rules/cloning.ts";
import { ownNames } from "./rules/keys.ts";
import { lodashInvoke, lodashReadPath } from "./rules/path_reading.ts";
import {
  lodashMatcher,
  lodashPathMatcher,
  lodashPathReader,
  standardCallback,
} from "./rules/shorthands.ts";
import type {
  Loose,
  LooseFunction,
  Numeric,
  PropertyPath,
  Shorthand,
} from "./types.ts";

export { constant, stubFalse, stubString, stubTrue } from "../functions.ts";

/** A deep copy of a pattern, so that later changes to it have no effect. */
function snapshot<T>(pattern: T): T {
  return copyValue([pattern], true)[0];
}

/** Whether the properties under `names` pass their tests, which lodash runs from the last. */
function passesTests(
  object: unknown,
  tests: unknown,
  names: string[],
): boolean {
  if (object == null) return names.length === 0;
  const holder = Object(object);
  for (let i = names.length - 1; i >= 0; i--) {
    const value = holder[names[i]];
    const test = (tests as Keyed)[names[i]] as Fn;
    if (value === undefined && !(names[i] in holder)) return false;
    if (!test(value)) return false;
  }
  return true;
}

/**
 * Returns a function that tells whether each property passes its test in
 * `source`.
 *
 * @example
 * ```ts
 * import { conforms } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(conforms({ n: (n: number) => n > 1 })({ n: 2 }), true);
 * ```
 */
export function conforms<T = Loose>(
  source: { [K in keyof T]?: (value: T[K]) => unknown },
): (value: T) => boolean;
/**
 * Returns a function that tells whether each property passes its test, which is
 * of any type.
 */
export function conforms<T>(
  source: { [K in keyof T]?: Loose },
): (value: T) => boolean;
export function conforms<T = Loose>(
  source: { [K in keyof T]?: (value: T[K]) => unknown },
): (value: T) => boolean {
  const tests = snapshot(source);
  const names = ownNames(tests);
  return (value) => passesTests(value, tests, names);
}

/**
 * Whether each property of `object` passes its test in `source`.
 *
 * @example
 * ```ts
 * import { conformsTo } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(conformsTo({ n: 2 }, { n: (n) => n > 2 }), false);
 * ```
 */
export function conformsTo<T>(
  object: T,
  source: { [K in keyof T]?: (value: T[K]) => unknown },
): boolean;
/** Whether each property of `object` passes its test, which is of any type. */
export function conformsTo<T>(
  object: T,
  source: { [K in keyof T]?: Loose },
): boolean;
export function conformsTo(object: unknown, source: unknown): boolean {
  return passesTests(object, source, ownNames(source));
}

/**
 * Returns its first argument.
 *
 * @example
 * ```ts
 * import { identity } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(identity(1), 1);
 * ```
 */
export const identity:
  & (() => undefined)
  & typeof mainIdentity
  & ((value: Loose) => Loose) = mainIdentity as typeof identity;

/**
 * Returns a function as it is.
 *
 * @example
 * ```ts
 * import { iteratee } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(iteratee("a")({ a: 1 }), 1);
 * ```
 */
export function iteratee<F extends LooseFunction>(value: F): F;
/** Returns the function that a shorthand stands for. */
export function iteratee(value?: Shorthand): LooseFunction;
export function iteratee(value?: unknown): unknown {
  return value == null ? mainIdentity : standardCallback(snapshot(value));
}

/**
 * Returns a function that tells whether a value matches `source` as it is now.
 *
 * @example
 * ```ts
 * import { matches } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matches({ a: 1 })({ a: 1, b: 2 }), true);
 * ```
 */
export function matches<T, V = unknown>(source: T): (value: V) => boolean {
  return lodashMatcher(copyValue(source, true));
}

/**
 * Returns a function that tells whether what is at `path` matches `value`.
 *
 * @example
 * ```ts
 * import { matchesProperty } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matchesProperty("a.b", 1)({ a: { b: 1 } }), true);
 * ```
 */
export function matchesProperty<T, V = unknown>(
  path: PropertyPath,
  value: T,
): (object: V) => boolean {
  return lodashPathMatcher(path, snapshot(value));
}

/**
 * Returns a function that calls the method at `path` of its argument.
 *
 * @example
 * ```ts
 * import { method } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(method("slice", 1)("abc"), "bc");
 * ```
 */
export function method(
  path: PropertyPath,
  ...args: unknown[]
): (object: unknown) => Loose {
  return (object) => lodashInvoke(object, path, args);
}

/**
 * Returns a function that calls the method of `object` at the path it is given.
 *
 * @example
 * ```ts
 * import { methodOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(methodOf(Math, 1, 2)("max"), 2);
 * ```
 */
export function methodOf(
  object: unknown,
  ...args: unknown[]
): (path: PropertyPath) => Loose {
  return (path) => lodashInvoke(object, path, args);
}

/**
 * Does nothing.
 *
 * @example
 * ```ts
 * import { noop } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(noop(), undefined);
 * ```
 */
export const noop: (...args: Loose[]) => undefined = mainNoop;

/**
 * Returns a function that gives its argument at `n`. A negative one counts from
 * the end.
 *
 * @example
 * ```ts
 * import { nthArg } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nthArg(-1)("a", "b"), "b");
 * ```
 */
export function nthArg(n?: Numeric): LooseFunction {
  return mainNthArg(toInteger(n));
}

/**
 * Returns a function that reads `path`.
 *
 * @example
 * ```ts
 * import { property } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(property("a.b")({ a: { b: 1 } }), 1);
 * ```
 */
export function property<T = Loose, R = Loose>(
  path: PropertyPath,
): (object: T) => R {
  return lodashPathReader(path) as LooseFunction;
}

/**
 * Returns a function that reads the path it is given from `object`.
 *
 * @example
 * ```ts
 * import { propertyOf } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(propertyOf({ a: [7] })("a[0]"), 7);
 * ```
 */
export function propertyOf<T>(object: T): (path: PropertyPath) => Loose {
  return (path) => lodashReadPath(object, path);
}

/**
 * Returns a new empty array.
 *
 * @example
 * ```ts
 * import { stubArray } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stubArray(), []);
 * ```
 */
export const stubArray: () => Loose[] = mainStubList;

/**
 * Returns a new empty record.
 *
 * @example
 * ```ts
 * import { stubObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stubObject(), {});
 * ```
 */
export const stubObject: () => Loose = mainStubDict;
