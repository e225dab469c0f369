// Small functions to pass as callbacks, and the shorthands as functions.
import { toWhole } from "./internal/arguments.ts";
import { roleOf } from "./internal/callbacks.ts";
import { copyDeep } from "./internal/cloning.ts";
import { walkAllEntries } from "./internal/collections.ts";
import { isMatching } from "./internal/equality/match.ts";
import { argumentError, requireFunction } from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import { invokePath, readKey, readPath } from "./internal/paths/read.ts";
import { ABSENT } from "./internal/properties.ts";
import {
  objectMatcher,
  pathMatcher,
  pathReader,
  toCallback,
} from "./internal/shorthands.ts";
import { isDataRecord } from "./internal/values.ts";
import type {
  AnyConditions,
  AnyFunction,
  CheckedPath,
  CheckedPaths,
  CheckedShorthand,
  Conditions,
  Fits,
  Fn,
  Get,
  GetEach,
  Invoked,
  Path,
  Picked,
  Shorthand,
} from "./types.ts";

/**
 * Returns the function that a shorthand stands for. A function comes back as it is.
 *
 * | given | acts as |
 * | --- | --- |
 * | nil | `identity` |
 * | `"a.b"`, a number, a symbol | `property(path)` |
 * | `["a.b"]` | that one key, not parsed |
 * | `[path, value]` | `matchesProperty(path, value)` |
 * | any other object | `matches(source)` |
 *
 * @example
 * ```ts
 * import { iteratee } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(iteratee("a.b")({ a: { b: 1 } }), 1);
 * assertEquals(iteratee(["a", 2])({ a: 1 }), false);
 * ```
 */
export function iteratee<const S extends Shorthand = undefined>(
  value?: S,
): <T>(input: T & Fits<S, CheckedShorthand<T, S>>) => Picked<T, S>;
/** Returns the function itself. */
export function iteratee<F extends AnyFunction>(value: F): F;
export function iteratee(value?: unknown): unknown {
  if (typeof value === "function") return value;
  if (!Array.isArray(value)) return toCallback("iteratee", copyDeep(value));
  // A path may hold a Map's key, which only works as the same object.
  return toCallback(
    "iteratee",
    value.map((item, i) => i > 0 ? copyDeep(item) : item),
  );
}

/**
 * Returns its first argument.
 *
 * @example
 * ```ts
 * import { identity } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1, 2].filter(identity), [1, 2]);
 * ```
 */
export function identity<T>(value: T): T {
  return value;
}

/**
 * Returns a function that always returns `value` itself.
 *
 * @example
 * ```ts
 * import { constant } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2].map(constant("x")), ["x", "x"]);
 * ```
 */
export function constant<T>(value: T): (...args: unknown[]) => T {
  return () => value;
}

/**
 * Does nothing, whatever it is given.
 *
 * @example
 * ```ts
 * import { noop } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(noop(1, 2), undefined);
 * ```
 */
export function noop(..._args: unknown[]): undefined {}

/**
 * Returns a function that returns its argument number `n`.
 *
 * @example
 * ```ts
 * import { nthArg } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(nthArg(-1)("a", "b", "c"), "c");
 * ```
 *
 * @param n 0 by default. A negative one counts from the end.
 */
export function nthArg(
  n?: number | null,
): <A extends unknown[]>(...args: A) => A[number] | undefined {
  const index = toWhole(n, 0);
  return (...args) => args.at(index);
}

/**
 * Returns a new empty record.
 *
 * @example
 * ```ts
 * import { stubDict, times } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(times(2, stubDict), [{}, {}]);
 * ```
 */
export function stubDict<V = unknown>(): Record<string, V> {
  return {};
}

/**
 * Returns a new empty array.
 *
 * @example
 * ```ts
 * import { stubList, times } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(times(2, stubList), [[], []]);
 * ```
 */
export function stubList<T = never>(): T[] {
  return [];
}

/**
 * Returns `""`.
 *
 * @example
 * ```ts
 * import { stubString, times } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(times(2, stubString), ["", ""]);
 * ```
 */
export function stubString(): string {
  return "";
}

/**
 * Returns `true`.
 *
 * @example
 * ```ts
 * import { stubTrue } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1].filter(stubTrue), [0, 1]);
 * ```
 */
export function stubTrue(): true {
  return true;
}

/**
 * Returns `false`.
 *
 * @example
 * ```ts
 * import { stubFalse } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1].filter(stubFalse), []);
 * ```
 */
export function stubFalse(): false {
  return false;
}

/**
 * Returns a function that reads `path` of its argument.
 *
 * @example
 * ```ts
 * import { property } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([{ a: { b: 1 } }].map(property("a.b")), [1]);
 * ```
 */
export function property<const P extends Path>(
  path: P,
): <T>(object: T & Fits<P, CheckedPath<T, P>>) => Get<T, P>;
export function property(path: unknown): unknown {
  return pathReader(path);
}

/**
 * Returns a function that reads its argument as a path of `object`.
 *
 * @example
 * ```ts
 * import { propertyOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(propertyOf({ a: [5] })("a[0]"), 5);
 * ```
 */
export function propertyOf<T>(
  object: T,
): <const P extends Path>(path: CheckedPath<T, P>) => Get<T, P>;
export function propertyOf(object: unknown): unknown {
  return (path: unknown) => readPath(object, path);
}

/**
 * Returns a function that reads each of `paths` of its argument, into an array.
 *
 * @example
 * ```ts
 * import { properties } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(properties("a", "b.c")({ a: 1, b: { c: 2 } }), [1, 2]);
 * ```
 */
export function properties<const Ps extends readonly Path[]>(
  ...paths: Ps
): <T>(object: T & Fits<Ps, CheckedPaths<T, Ps>>) => GetEach<T, Ps>;
export function properties(...paths: unknown[]): unknown {
  const readers = paths.map((path) => pathReader(path));
  return (object: unknown) => readers.map((read) => read(object));
}

/**
 * Returns a function that tells whether its argument matches `source`, as
 * `isMatch` does. The source is copied now.
 *
 * @example
 * ```ts
 * import { matches } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matches({ role: "admin" })({ id: 1, role: "admin" }), true);
 * ```
 */
export function matches(source: unknown): (value: unknown) => boolean {
  const pattern = copyDeep(source);
  return isDataRecord(pattern)
    ? objectMatcher(pattern)
    : (value) => isMatching(value, pattern);
}

/**
 * Returns a function that tells whether its argument has `path`, with a value
 * that matches `value`. The value is copied now.
 *
 * @example
 * ```ts
 * import { matchesProperty } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matchesProperty("a.b", 1)({ a: { b: 1 } }), true);
 * ```
 */
export function matchesProperty(
  path: Path,
  value: unknown,
): (object: unknown) => boolean {
  return pathMatcher(path, copyDeep(value));
}

function conformance(
  name: string,
  source: unknown,
): (object: unknown) => boolean {
  if (source != null && !isObjectLike(source)) {
    const rule = "source must be a record, an array or a Map";
    throw argumentError(TypeError, name, rule, source);
  }
  const conditions: { key: unknown; test: Fn }[] = [];
  walkAllEntries(source, (given, key) => {
    const test = requireFunction(name, "each value of source", given);
    conditions.push({ key, test });
  });
  return (object) => {
    for (const { key, test } of conditions) {
      const value = readKey(object, key);
      if (value === ABSENT || !test(value)) return false;
    }
    return true;
  };
}

/**
 * Returns a function that tells whether its argument has each key of `source`,
 * with a value that passes the test there.
 *
 * @example
 * ```ts
 * import { conforms } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const isAdult = conforms({ age: (n: number) => n >= 18 });
 * assertEquals([isAdult({ age: 20 }), isAdult({})], [true, false]);
 * ```
 *
 * @throws {TypeError} If a value of `source` is not a function.
 */
export function conforms(source: AnyConditions): (object: unknown) => boolean {
  return conformance("conforms", source);
}

/**
 * Tells whether `object` has each key of `source`, with a value that passes the
 * test there.
 *
 * @example
 * ```ts
 * import { conformsTo } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(conformsTo({ age: 20 }, { age: (n) => n >= 18 }), true);
 * ```
 *
 * @throws {TypeError} If a value of `source` is not a function.
 */
export function conformsTo<T>(object: T, source: Conditions<T>): boolean {
  return conformance("conformsTo", source)(object);
}

/** Returns `fn`, made to drop what a callback or a reducer is given beside its values. */
function droppingKeys(fn: Fn): Fn {
  return function invoker(...args) {
    const role = roleOf(invoker, args);
    if (role === undefined) return fn(...args);
    return role === "callback" ? fn(args[0]) : fn(args[0], args[1]);
  };
}

/**
 * Returns a function that calls the method at `path` of its argument, with
 * `args` and then its own further arguments. As a callback of this library it
 * passes no key or collection on.
 *
 * @example
 * ```ts
 * import { map, method } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(map([[1, 2], [3]], method("join", "-")), ["1-2", "3"]);
 * ```
 */
export function method<const P extends Path>(
  path: P,
  ...args: unknown[]
): <T>(
  object: T & Fits<P, CheckedPath<T, P>>,
  ...more: unknown[]
) => Invoked<T, P>;
export function method(path: unknown, ...args: unknown[]): unknown {
  return droppingKeys((object, ...more) =>
    invokePath("method", object, path, [...args, ...more])
  );
}

/**
 * Returns a function that calls the method of `object` at the path it is given.
 *
 * @example
 * ```ts
 * import { methodOf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(methodOf({ tags: ["a", "b"] }, "-")("tags.join"), "a-b");
 * ```
 */
export function methodOf<T>(
  object: T,
  ...args: unknown[]
): <const P extends Path>(
  path: CheckedPath<T, P>,
  ...more: unknown[]
) => Invoked<T, P>;
export function methodOf(object: unknown, ...args: unknown[]): unknown {
  return droppingKeys((path, ...more) =>
    invokePath("methodOf", object, path, [...args, ...more])
  );
}
