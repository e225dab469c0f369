// Running a value through functions, and making one function out of several.
// A function made here passes on its `this`.
import { toClasses, toFunctions, toWhole } from "./internal/arguments.ts";
import {
  isCalledAsCallback,
  toldRole,
  withRole,
} from "./internal/callbacks.ts";
import { type Visitor, walk, walkEntries } from "./internal/collections.ts";
import { argumentError, requireFunction, toError } from "./internal/errors.ts";
import { isRecord } from "./internal/kinds.ts";
import { isStringOrIterable } from "./internal/lists.ts";
import { toCallback } from "./internal/shorthands.ts";
import type {
  AnyClass,
  AnyFunction,
  Branch,
  CheckedShorthand,
  CollectionOf,
  Condition,
  Fixed,
  Flowed,
  Flowing,
  Fn,
  Juxtaposed,
  Nil,
  OneOrArray,
  Reversed,
  Shorthand,
} from "./types.ts";

/**
 * Passes `value` through the functions in turn, and returns the last result.
 * Types are followed through 16 steps, and later ones must keep the type. A
 * promise is not awaited.
 *
 * @example
 * ```ts
 * import { pipe } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pipe("a b c", (text) => text.split(" "), (w) => w.length), 3);
 * ```
 */
export function pipe<
  T0,
  T1 = T0,
  T2 = T1,
  T3 = T2,
  T4 = T3,
  T5 = T4,
  T6 = T5,
  T7 = T6,
  T8 = T7,
  T9 = T8,
  T10 = T9,
  T11 = T10,
  T12 = T11,
  T13 = T12,
  T14 = T13,
  T15 = T14,
  T16 = T15,
>(
  value: T0,
  fn1?: (value: T0) => T1,
  fn2?: (value: T1) => T2,
  fn3?: (value: T2) => T3,
  fn4?: (value: T3) => T4,
  fn5?: (value: T4) => T5,
  fn6?: (value: T5) => T6,
  fn7?: (value: T6) => T7,
  fn8?: (value: T7) => T8,
  fn9?: (value: T8) => T9,
  fn10?: (value: T9) => T10,
  fn11?: (value: T10) => T11,
  fn12?: (value: T11) => T12,
  fn13?: (value: T12) => T13,
  fn14?: (value: T13) => T14,
  fn15?: (value: T14) => T15,
  fn16?: (value: T15) => T16,
  ...fns: ((value: NoInfer<T16>) => NoInfer<T16>)[]
): Fixed<T16>;
/** Passes `value` through arrays of functions that keep its type. */
export function pipe<T>(value: T, ...fns: (readonly ((value: T) => T)[])[]): T;
export function pipe(value: unknown, ...fns: unknown[]): unknown {
  for (const fn of toFunctions("pipe", fns)) value = fn(value);
  return value;
}

/**
 * Returns a function that calls the first function with all its arguments, and
 * each next one with the result so far. Types are followed through 12 steps.
 *
 * @example
 * ```ts
 * import { flow } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const distance = flow(Math.hypot, (metres) => `${metres} m`);
 * assertEquals(distance(3, 4), "5 m");
 * ```
 */
export function flow<
  P extends unknown[],
  T1,
  T2 = T1,
  T3 = T2,
  T4 = T3,
  T5 = T4,
  T6 = T5,
  T7 = T6,
  T8 = T7,
  T9 = T8,
  T10 = T9,
  T11 = T10,
  T12 = T11,
>(
  fn1: (...args: P) => T1,
  fn2?: (value: T1) => T2,
  fn3?: (value: T2) => T3,
  fn4?: (value: T3) => T4,
  fn5?: (value: T4) => T5,
  fn6?: (value: T5) => T6,
  fn7?: (value: T6) => T7,
  fn8?: (value: T7) => T8,
  fn9?: (value: T8) => T9,
  fn10?: (value: T9) => T10,
  fn11?: (value: T10) => T11,
  fn12?: (value: T11) => T12,
): (...args: P) => Fixed<T12>;
/** Composes an array of functions from first to last. */
export function flow<const Fs extends readonly AnyFunction[]>(
  fns: Fs & Flowing<Fs>,
): Flowed<Fs>;
/** Composes any number of functions that keep their argument's type. */
export function flow<T>(...fns: OneOrArray<(value: T) => T>[]): (value: T) => T;
export function flow(...fns: unknown[]): Fn {
  return inTurn(toFunctions("flow", fns));
}

/**
 * Returns a function that runs the functions from the last to the first, each
 * on the result of the one before.
 *
 * @example
 * ```ts
 * import { flowRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const distance = flowRight((metres: number) => `${metres} m`, Math.hypot);
 * assertEquals(distance(3, 4), "5 m");
 * ```
 */
export function flowRight<P extends unknown[], T1, T2>(
  fn1: (value: T1) => T2,
  fn2: (...args: P) => T1,
): (...args: P) => T2;
/** Composes three functions from last to first. */
export function flowRight<P extends unknown[], T1, T2, T3>(
  fn1: (value: T2) => T3,
  fn2: (value: T1) => T2,
  fn3: (...args: P) => T1,
): (...args: P) => T3;
/** Composes any number of functions from last to first. */
export function flowRight<Fs extends AnyFunction[]>(
  ...fns: Fs & Flowing<Reversed<Fs>>
): Flowed<Reversed<Fs>>;
/** Composes an array of functions from last to first. */
export function flowRight<const Fs extends readonly AnyFunction[]>(
  fns: Fs & Flowing<Reversed<Fs>>,
): Flowed<Reversed<Fs>>;
/** Composes, from last to first, functions that keep their argument's type. */
export function flowRight<T>(
  ...fns: OneOrArray<(value: T) => T>[]
): (value: T) => T;
export function flowRight(...fns: unknown[]): Fn {
  return inTurn(toFunctions("flowRight", fns).reverse());
}

/**
 * Calls `fn` with `value` for its effect, and returns `value`.
 *
 * @example
 * ```ts
 * import { tap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(tap([2, 1], (list) => list.push(0)), [2, 1, 0]);
 * ```
 */
export function tap<T>(value: T, fn: (value: T) => unknown): T {
  requireFunction("tap", "fn", fn)(value);
  return value;
}

/**
 * Returns `fn(value)`. It makes any function a step of a chain.
 *
 * @example
 * ```ts
 * import { thru } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(thru("a,b", (text) => text.split(",")), ["a", "b"]);
 * ```
 */
export function thru<T, R>(value: T, fn: (value: T) => R): R {
  return requireFunction("thru", "fn", fn)(value) as R;
}

/**
 * Returns `fn(value)` if `value` passes `predicate`, and otherwise `value`.
 *
 * @example
 * ```ts
 * import { applyIf } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const task = { title: "Dust", done: true };
 * assertEquals(applyIf(task, () => "-", "done"), "-");
 * assertEquals(applyIf(4, (n) => -n, (n) => n < 0), 4);
 * ```
 */
export function applyIf<T, R, const S extends Shorthand>(
  value: T,
  fn: (value: T) => R,
  predicate: CheckedShorthand<T, S>,
): T | R;
/** Returns `fn(value)` if `value` passes the guard, and otherwise `value`. */
export function applyIf<T, U extends T, R>(
  value: T,
  fn: (value: U) => R,
  predicate: (value: T) => value is U,
): Exclude<T, U> | R;
/** Returns `fn(value)` if `value` passes the callback, and otherwise `value`. */
export function applyIf<T, R>(
  value: T,
  fn: (value: T) => R,
  predicate: (value: T) => unknown,
): T | R;
export function applyIf(
  value: unknown,
  fn: unknown,
  predicate: unknown,
): unknown {
  const run = requireFunction("applyIf", "fn", fn);
  return toCallback("applyIf", predicate)(value) ? run(value) : value;
}

/**
 * Returns `fn(value)`, unless `value` is nil, which comes back as it is.
 *
 * @example
 * ```ts
 * import { applyIfNotNone } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(applyIfNotNone("a1".match(/\d/), (found) => found[0]), "1");
 * assertEquals(applyIfNotNone("ab".match(/\d/), (found) => found[0]), null);
 * ```
 */
export function applyIfNotNone<T, R>(
  value: T,
  fn: (value: NonNullable<T>) => R,
): R | Extract<Nil, T> {
  const run = requireFunction("applyIfNotNone", "fn", fn);
  return (value == null ? value : run(value)) as R;
}

/**
 * Returns `fn(value)`, or `defaultValue` if that throws an instance of one of
 * `errors`. Other throws pass through, and a promise is not awaited.
 *
 * @example
 * ```ts
 * import { applyCatch } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(applyCatch("12x", BigInt, SyntaxError, 0n), 0n);
 * ```
 */
export function applyCatch<T, R, D>(
  value: T,
  fn: (value: T) => R,
  errors: AnyClass | Iterable<AnyClass>,
  defaultValue: D,
): R | D;
/** Returns `fn(value)`, or `value` if that throws one of `errors`. */
export function applyCatch<T, R>(
  value: T,
  fn: (value: T) => R,
  errors: AnyClass | Iterable<AnyClass>,
): R | T;
export function applyCatch(
  value: unknown,
  fn: unknown,
  errors: unknown,
  defaultValue?: unknown,
): unknown {
  const run = requireFunction("applyCatch", "fn", fn);
  const types = toClasses("applyCatch", "errors", errors);
  try {
    return run(value);
  } catch (thrown) {
    if (!types.some((type) => thrown instanceof type)) throw thrown;
    return arguments.length > 3 ? defaultValue : value;
  }
}

/**
 * Returns `fn(...args)`, or the Error that it throws. Any other thrown value
 * becomes the `cause` of a new Error. Unlike in lodash, a `fn` that is no
 * function is not caught.
 *
 * @example
 * ```ts
 * import { attempt } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assertEquals(attempt(decodeURI, "a%20b"), "a b");
 * assert(attempt(decodeURI, "100%") instanceof URIError);
 * ```
 */
export function attempt<P extends unknown[], R>(
  fn: (...args: P) => R,
  ...args: P
): R | Error {
  requireFunction("attempt", "fn", fn);
  try {
    return fn(...args);
  } catch (thrown) {
    return toError(thrown);
  }
}

/**
 * Returns a function that applies `fn` to a value `n` times over.
 *
 * @example
 * ```ts
 * import { iterated } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const double = (x: number) => x * 2;
 * assertEquals(iterated(double, 3)(1), 8);
 * assertEquals(iterated(double)(1, 10), 1024);
 * ```
 */
export function iterated<T>(fn: (value: T) => T, n: number): (initial: T) => T;
/** Returns a function that takes a value and how often to apply `fn` to it. */
export function iterated<T>(fn: (value: T) => T): (initial: T, n: number) => T;
export function iterated(fn: unknown, n?: unknown): Fn {
  if (isCalledAsCallback(iterated, arguments)) n = undefined;
  const run = requireFunction("iterated", "fn", fn);
  return function (this: unknown, value, times) {
    const count = n ?? times;
    if (count == null) {
      throw argumentError(TypeError, "iterated", "n must be a number", count);
    }
    for (let i = toWhole(count, 0); i > 0; i--) value = run.call(this, value);
    return value;
  };
}

/**
 * Returns a function that lists the results of `fns` for its arguments.
 *
 * @example
 * ```ts
 * import { juxtapose } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(juxtapose(Math.floor, Math.ceil)(2.5), [2, 3]);
 * ```
 */
export function juxtapose<Fs extends AnyFunction[]>(...fns: Fs): Juxtaposed<Fs>;
export function juxtapose(...fns: unknown[]): Fn {
  return sideBySide(toFunctions("juxtapose", fns));
}

/**
 * Returns a function that calls each callback with its arguments and lists the
 * results. The callbacks may be shorthands and come in arrays. Write a `[path,
 * value]` shorthand inside an array of its own.
 *
 * @example
 * ```ts
 * import { over } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(over(Math.min, Math.max)(4, 9, 2), [2, 9]);
 * assertEquals(over("id", [["id", 7]])({ id: 7 }), [7, true]);
 * ```
 */
export function over<Fs extends AnyFunction[]>(
  ...callbacks: Fs
): Juxtaposed<Fs>;
/** Returns a function that lists the results of an array of functions. */
export function over<const Fs extends readonly AnyFunction[]>(
  callbacks: Fs,
): Juxtaposed<Fs>;
/** Returns a function that lists the results of functions and shorthands. */
export function over<P extends unknown[]>(
  ...callbacks: OneOrArray<Condition<P>>[]
): (...args: P) => unknown[];
export function over(...callbacks: unknown[]): Fn {
  return sideBySide(toCallbacks("over", callbacks.flat()));
}

/**
 * Returns a function that tells whether its arguments pass every callback. The
 * callbacks are given as to `over`, and the first failure decides.
 *
 * @example
 * ```ts
 * import { overEvery } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const isLiveAdmin = overEvery("active", { role: "admin" });
 * assert(isLiveAdmin({ role: "admin", active: true }));
 * ```
 */
export function overEvery<P extends unknown[]>(
  ...callbacks: OneOrArray<Condition<P>>[]
): (...args: P) => boolean {
  const tests = toCallbacks("overEvery", callbacks.flat());
  return function passesAll(this: unknown, ...args) {
    const role = toldRole(passesAll);
    for (let i = 0; i < tests.length; i++) {
      if (!withRole(role, tests[i]).apply(this, args)) return false;
    }
    return true;
  };
}

/**
 * Returns a function that tells whether its arguments pass some callback. The
 * callbacks are given as to `over`, and the first pass decides.
 *
 * @example
 * ```ts
 * import { overSome } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const mayEdit = overSome("isOwner", { role: "admin" });
 * assert(mayEdit({ role: "admin", isOwner: false }));
 * ```
 */
export function overSome<P extends unknown[]>(
  ...callbacks: OneOrArray<Condition<P>>[]
): (...args: P) => boolean {
  const tests = toCallbacks("overSome", callbacks.flat());
  return function passesAny(this: unknown, ...args) {
    const role = toldRole(passesAny);
    for (let i = 0; i < tests.length; i++) {
      if (withRole(role, tests[i]).apply(this, args)) return true;
    }
    return false;
  };
}

/**
 * Returns a function that tells whether **every element** of a collection passes
 * every callback. What is no iterable, record or nil is the only element. To
 * test a record itself, use `overEvery`.
 *
 * @example
 * ```ts
 * import { conjoin } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const areCounts = conjoin(Number.isInteger, (n: number) => n >= 0);
 * assertEquals([areCounts([0, 3]), areCounts([3, -1])], [true, false]);
 * ```
 */
export function conjoin<T>(
  ...callbacks: Condition<[element: T]>[]
): (collection: CollectionOf<T>) => boolean {
  const tests = toCallbacks("conjoin", callbacks);
  return function (this: unknown, collection) {
    return !hasElement(collection, (x) => tests.some((f) => !f.call(this, x)));
  };
}

/**
 * Returns a function that tells whether **some element** of a collection passes
 * some callback. It reads the collection as `conjoin` does.
 *
 * @example
 * ```ts
 * import { disjoin } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const hasFault = disjoin(Number.isNaN, (n: number) => n < 0);
 * assertEquals([hasFault([0, 3]), hasFault([3, -1])], [false, true]);
 * ```
 */
export function disjoin<T>(
  ...callbacks: Condition<[element: T]>[]
): (collection: CollectionOf<T>) => boolean {
  const tests = toCallbacks("disjoin", callbacks);
  return function (this: unknown, collection) {
    return hasElement(collection, (x) => tests.some((f) => f.call(this, x)));
  };
}

/**
 * Takes `[callback, fn]` pairs, and returns a function that calls the first `fn`
 * whose callback passes. It gives `undefined` if none does.
 *
 * @example
 * ```ts
 * import { cond } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const describe = cond([
 *   [(n: number) => n < 0, (n) => `${-n} below`],
 *   [(n) => n > 0, (n) => `${n} above`],
 * ]);
 * assertEquals([describe(-4), describe(0)], ["4 below", undefined]);
 * ```
 */
export function cond<T, R>(
  pairs: readonly Branch<[value: T], R>[],
): (value: T) => R | undefined;
/** Chooses among pairs that are given as separate arguments. */
export function cond<T, R>(
  ...pairs: Branch<[value: T], R>[]
): (value: T) => R | undefined;
/** Chooses among pairs whose functions take several arguments. */
export function cond<P extends unknown[], R>(
  pairs: readonly Branch<P, R>[],
): (...args: P) => R | undefined;
/** Chooses among such pairs, given as separate arguments. */
export function cond<P extends unknown[], R>(
  ...pairs: Branch<P, R>[]
): (...args: P) => R | undefined;
export function cond(...pairs: unknown[]): Fn {
  const [first] = pairs;
  const isListed = pairs.length === 1 && Array.isArray(first) &&
    typeof first[1] !== "function";
  const branches = Array.from(isListed ? first : pairs, (pair) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      const rule = "a pair must be [callback, fn]";
      throw argumentError(TypeError, "cond", rule, pair);
    }
    return {
      test: toCallback("cond", pair[0]),
      run: requireFunction("cond", "fn", pair[1]),
    };
  });
  return function choose(this: unknown, ...args) {
    const role = toldRole(choose);
    for (let i = 0; i < branches.length; i++) {
      const { test, run } = branches[i];
      if (withRole(role, test).apply(this, args)) {
        return withRole(role, run).apply(this, args);
      }
    }
    return undefined;
  };
}

function toCallbacks(name: string, callbacks: unknown[]): Fn[] {
  return callbacks.map((callback) => toCallback(name, callback));
}

function inTurn([first, ...others]: Fn[]): Fn {
  return function composed(this: unknown, ...args) {
    const role = toldRole(composed);
    let value = first ? withRole(role, first).apply(this, args) : args[0];
    for (const fn of others) value = fn.call(this, value);
    return value;
  };
}

function sideBySide(fns: Fn[]): Fn {
  return function juxtaposed(this: unknown, ...args) {
    const role = toldRole(juxtaposed);
    const results = new Array(fns.length);
    for (let i = 0; i < fns.length; i++) {
      results[i] = withRole(role, fns[i]).apply(this, args);
    }
    return results;
  };
}

function hasElement(collection: unknown, passes: Visitor): boolean {
  if (isRecord(collection)) return walkEntries(collection, passes);
  const isList = collection == null || isStringOrIterable(collection);
  return walk(isList ? collection : [collection], passes);
}
