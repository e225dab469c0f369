/**
 * Currying, binding, caching and composing functions, and making callbacks of
 * shorthands. Every wrapper passes on its `this`, unless its job is to bind one.
 *
 * @module
 */
import { toCount, toWhole } from "./internal/arguments.ts";
import {
  isCalledAsCallback,
  toldRole,
  withRole,
} from "./internal/callbacks.ts";
import { argumentError, requireFunction } from "./internal/errors.ts";
import { flattenList } from "./internal/flattening.ts";
import type { Keyed } from "./internal/kinds.ts";
import { copyOf } from "./internal/lists.ts";
import {
  collectArguments,
  withLeading,
  withTrailing,
} from "./internal/partial_application.ts";
import { HOLE } from "./internal/placeholder.ts";
import { defineOwn } from "./internal/properties.ts";
import { toCallback } from "./internal/shorthands.ts";
import type {
  AnyFunction,
  Applied,
  Condition,
  Curried,
  CurriedRight,
  FindingHoles,
  FirstParameters,
  Fn,
  LeadingArguments,
  List,
  MethodKey,
  Nil,
  OneOrArray,
  OpenAfter,
  OpenBefore,
  Placeholder,
  Reversed,
  RoomFor,
  TrailingArguments,
  Transformed,
  Transforms,
} from "./types.ts";

export * from "./functions_caching.ts";
export * from "./functions_composition.ts";
export * from "./functions_iteratees.ts";
export type {
  CheckedPath,
  Curried,
  CurriedRight,
  Get,
  List,
  MemoCache,
  Memoized,
  MemoizeOptions,
  Nil,
  Path,
  Placeholder,
} from "./types.ts";

/**
 * Holds the place of a later argument in `curry`, `partial`, `bind` and `fp`.
 * `_` does so too, but brings the whole library into a bundle.
 *
 * @example
 * ```ts
 * import { __, partial } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const square = partial(Math.pow, __, 2);
 * assertEquals(square(5), 25);
 * ```
 */
export const __: Placeholder = HOLE as never;

/**
 * Returns a function that runs `fn` from its `n`th call on. Earlier calls give
 * `undefined`.
 *
 * @example
 * ```ts
 * import { after } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const finish = after(() => "done", 2);
 * assertEquals([finish(), finish(), finish()], [undefined, "done", "done"]);
 * ```
 */
export function after<P extends unknown[], R>(
  fn: (...args: P) => R,
  n: number,
): (...args: P) => R | undefined;
/** Returns a function that runs `fn` from its `n`th call on. This is lodash's order. */
export function after<P extends unknown[], R>(
  n: number,
  fn: (...args: P) => R,
): (...args: P) => R | undefined;
export function after(first: unknown, second: unknown): Fn {
  const [run, n] = toFunctionAndCount("after", first, second);
  let calls = 0;
  return function (this: unknown, ...args) {
    calls++;
    return calls >= n ? run.apply(this, args) : undefined;
  };
}

/**
 * Returns a function that runs `fn` until its `n`th call. Unlike in lodash, that
 * call and later ones give `undefined`; `before(n, fn)` has lodash's result.
 *
 * @example
 * ```ts
 * import { before } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const warn = before((text: string) => `${text}!`, 3);
 * assertEquals([warn("a"), warn("b"), warn("c")], ["a!", "b!", undefined]);
 * ```
 */
export function before<P extends unknown[], R>(
  fn: (...args: P) => R,
  n: number,
): (...args: P) => R | undefined;
/** Returns a function that runs `fn` until its `n`th call, and then repeats the last result. */
export function before<P extends unknown[], R>(
  n: number,
  fn: (...args: P) => R,
): (...args: P) => R | undefined;
export function before(first: unknown, second: unknown): Fn {
  const [run, n] = toFunctionAndCount("before", first, second);
  return limitRuns(run, n - 1, run !== first);
}

/**
 * Returns a function that runs `fn` on its first call, and then repeats the
 * result. Unlike in lodash, a call that throws does not use up the run. A promise
 * is a result even if it rejects: `memoize` tries again after that.
 *
 * @example
 * ```ts
 * import { once } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const connect = once((port: number) => ({ port }));
 * assertEquals([connect(80), connect(443)], [{ port: 80 }, { port: 80 }]);
 * ```
 */
export function once<P extends unknown[], R>(
  fn: (...args: P) => R,
): (...args: P) => R {
  let unused: Fn | undefined = requireFunction("once", "fn", fn);
  let result: unknown;
  return function (this: unknown, ...args) {
    if (!unused) return result as R;
    const run = unused;
    // A call from inside `fn` must not run it again.
    unused = undefined;
    try {
      result = run.apply(this, args);
    } catch (error) {
      unused = run;
      throw error;
    }
    return result as R;
  };
}

/**
 * Returns a function that passes at most `n` of its arguments to `fn`.
 *
 * @example
 * ```ts
 * import { ary } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ary(Math.max, 2)(1, 2, 3), 2);
 * ```
 *
 * @param n `fn.length` by default.
 */
export function ary<P extends unknown[], R, N extends number>(
  fn: (...args: P) => R,
  n?: N | Nil,
): (...args: [...FirstParameters<P, N>, ...unknown[]]) => R;
export function ary(fn: unknown, n?: unknown): Fn {
  if (isCalledAsCallback(ary, arguments)) n = undefined;
  const run = requireFunction("ary", "fn", fn);
  return limitArguments(run, toCount(n, run.length));
}

/**
 * Returns a function that passes only its first argument to `fn`.
 *
 * @example
 * ```ts
 * import { unary } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["10", "10"].map(unary(Number.parseInt)), [10, 10]);
 * ```
 */
export function unary<T, R>(
  fn: (value: T) => R,
): (value: T, ...ignored: unknown[]) => R;
export function unary(fn: unknown): Fn {
  return limitArguments(requireFunction("unary", "fn", fn), 1);
}

/**
 * Returns a function that passes its arguments to `fn` in reverse.
 *
 * @example
 * ```ts
 * import { flip } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flip(Math.pow)(2, 3), 9);
 * ```
 */
export function flip<P extends unknown[], R>(
  fn: (...args: P) => R,
): (...args: Reversed<P>) => R;
export function flip(fn: unknown): Fn {
  const run = requireFunction("flip", "fn", fn);
  return function (this: unknown, ...args) {
    return run.apply(this, args.reverse());
  };
}

/**
 * Returns a function that passes `fn` its arguments at `indexes`, in that order.
 * Unlike in lodash, the ones that are not listed all follow.
 *
 * @example
 * ```ts
 * import { rearg } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const list = (...letters: string[]) => letters.join("");
 * assertEquals(rearg(list, 2)("a", "b", "c"), "cab");
 * ```
 */
export function rearg<P extends unknown[], R>(
  fn: (...args: P) => R,
  ...indexes: OneOrArray<number>[]
): (...args: P[number][]) => R;
export function rearg(fn: unknown, ...indexes: unknown[]): Fn {
  const run = requireFunction("rearg", "fn", fn);
  const order = indexes.flat().map((index) => toWhole(index, 0));
  const listed = new Set(order);
  let firstUnlisted = 0;
  while (listed.has(firstUnlisted)) firstUnlisted++;
  return function (this: unknown, ...args) {
    const arranged: unknown[] = [];
    for (const i of order) {
      if (i >= 0 && i < args.length) arranged.push(args[i]);
    }
    for (let i = firstUnlisted; i < args.length; i++) {
      if (!listed.has(i)) arranged.push(args[i]);
    }
    return run.apply(this, arranged);
  };
}

/**
 * Returns a function that sends each argument through the callback at its
 * position before calling `fn`. Further arguments pass unchanged.
 *
 * @example
 * ```ts
 * import { overArgs } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const shout = overArgs(
 *   (word: string, times: number) => word.repeat(times),
 *   (word: string) => word.toUpperCase(),
 * );
 * assertEquals(shout("ha", 2), "HAHA");
 * ```
 */
export function overArgs<P extends unknown[], R, Fs extends Transforms<P>>(
  fn: (...args: P) => R,
  ...callbacks: Fs
): (...args: Transformed<P, Fs>) => R;
/** Returns a function that sends each argument through its shorthand or callback, and then calls `fn`. */
export function overArgs<R>(
  fn: (...args: never[]) => R,
  ...callbacks: OneOrArray<Condition<[value: never]>>[]
): (...args: unknown[]) => R;
export function overArgs(fn: unknown, ...callbacks: unknown[]): Fn {
  const run = requireFunction("overArgs", "fn", fn);
  const reads = callbacks.flat().map((each) => toCallback("overArgs", each));
  return function (this: unknown, ...args) {
    const count = Math.min(args.length, reads.length);
    for (let i = 0; i < count; i++) args[i] = reads[i].call(this, args[i]);
    return run.apply(this, args);
  };
}

/**
 * Returns a function that spreads its argument at `start`, which may be any
 * list, into arguments for `fn`. Later arguments are dropped.
 *
 * @example
 * ```ts
 * import { spread } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(spread(Math.max)(new Set([3, 8, 5])), 8);
 * ```
 */
export function spread<P extends unknown[], R>(
  fn: (...args: P) => R,
): (args: P[number][] extends P ? List<P[number]> : Readonly<P>) => R;
/** Returns a function that passes `fn` the arguments before `start`, and then spreads the one at `start`. */
export function spread<R>(
  fn: (...args: never[]) => R,
  start: number | Nil,
): (...args: unknown[]) => R;
export function spread(fn: unknown, start?: unknown): Fn {
  if (isCalledAsCallback(spread, arguments)) start = undefined;
  const run = requireFunction("spread", "fn", fn);
  const at = toCount(start, 0);
  return function (this: unknown, ...args) {
    const list = args[at] as List<unknown>;
    const elements = Array.isArray(list) ? list : copyOf(list);
    const all = at === 0 ? elements : [...args.slice(0, at), ...elements];
    return run.apply(this, all);
  };
}

/**
 * Returns a function that gathers its last arguments into one array, for the
 * last parameter of `fn`.
 *
 * @example
 * ```ts
 * import { rest } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const join = rest((glue: string, words: string[]) => words.join(glue));
 * assertEquals(join("-", "a", "b"), "a-b");
 * ```
 */
export function rest<P extends unknown[], T, R>(
  fn: (...args: [...P, T[]]) => R,
): (...args: [...P, ...T[]]) => R;
/** Returns a function that gathers its arguments from `start` on into one array for `fn`. */
export function rest<R>(
  fn: (...args: never[]) => R,
  start: number | Nil,
): (...args: unknown[]) => R;
export function rest(fn: unknown, start?: unknown): Fn {
  if (isCalledAsCallback(rest, arguments)) start = undefined;
  const run = requireFunction("rest", "fn", fn);
  const at = toCount(start, run.length - 1);
  return function (this: unknown, ...args) {
    const gathered = args.slice(at);
    // The usual positions need no second array.
    if (at === 0) return run.call(this, gathered);
    if (at === 1) return run.call(this, args[0], gathered);
    const leading = args.slice(0, at);
    leading[at] = gathered;
    return run.apply(this, leading);
  };
}

/**
 * Returns a function that gives the opposite truth value of `fn`. The opposite of
 * a type guard is a guard for the other types.
 *
 * @example
 * ```ts
 * import { negate } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 1.5].filter(negate(Number.isInteger)), [1.5]);
 * ```
 */
export function negate<V, P extends unknown[], U extends V = never>(
  // Refusing at once what has shown no `U` leaves a plain callback to the next overload.
  fn:
    & ((value: V, ...args: P) => value is U)
    & ([U] extends [never] ? never : unknown),
): <T extends V>(value: T, ...args: P) => value is Exclude<T, U>;
/** Returns a function that gives the opposite truth value of `fn`. */
export function negate<P extends unknown[]>(
  fn: (...args: P) => unknown,
): (...args: P) => boolean;
export function negate(fn: unknown): Fn {
  const run = requireFunction("negate", "fn", fn);
  return function negated(this: unknown, ...args) {
    const role = toldRole(negated);
    return !withRole(role, run).apply(this, args);
  };
}

/**
 * Returns a function that calls `fn` with `fixed` before its own arguments.
 * `__` leaves a hole, which the first of those fill.
 *
 * @example
 * ```ts
 * import { __, partial } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partial(Math.pow, 2)(5), 32);
 * assertEquals(partial(Math.pow, __, 2)(5), 25);
 * ```
 */
export function partial<P extends unknown[], R, Holes extends unknown[]>(
  fn: (...args: P) => R,
  ...fixed: [] | (LeadingArguments<P> & FindingHoles<Holes>)
): (...args: OpenAfter<P, Holes>) => R;
/** Returns a function that calls `fn` with `fixed` first, where its other parameters are generic. */
export function partial<
  A extends unknown[],
  Rest extends unknown[],
  P extends RoomFor<A>,
  R,
>(
  fn: ((...args: [...A, ...Rest]) => R) & ((...args: P) => unknown),
  ...fixed: A
): (...args: Rest) => R;
export function partial(fn: unknown, ...fixed: unknown[]): Fn {
  return withLeading(requireFunction("partial", "fn", fn), fixed);
}

/**
 * Returns a function that calls `fn` with `fixed` after its own arguments.
 * `__` leaves a hole, which the last of those fill.
 *
 * @example
 * ```ts
 * import { partialRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partialRight(Math.pow, 2)(5), 25);
 * ```
 */
export function partialRight<
  P extends unknown[],
  R,
  Holes extends unknown[],
>(
  fn: (...args: P) => R,
  ...fixed: TrailingArguments<P> & FindingHoles<Holes>
): (...args: OpenBefore<P, Holes>) => R;
export function partialRight(fn: unknown, ...fixed: unknown[]): Fn {
  return withTrailing(requireFunction("partialRight", "fn", fn), fixed);
}

/**
 * Returns a function that calls `fn` on `thisArg`, with `fixed` before its own
 * arguments. `__` leaves a hole, which the first of those fill.
 *
 * @example
 * ```ts
 * import { bind } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen = new Set(["tea"]);
 * assertEquals(["tea", "milk"].filter(bind(seen.has, seen)), ["tea"]);
 * ```
 */
export function bind<T, P extends unknown[], R, Holes extends unknown[]>(
  fn: (this: T, ...args: P) => R,
  thisArg: T,
  ...fixed: [] | (LeadingArguments<P> & FindingHoles<Holes>)
): (...args: OpenAfter<P, Holes>) => R;
/** Returns a function that calls `fn` on `thisArg` with `fixed` first, where its other parameters are generic. */
export function bind<
  T,
  A extends unknown[],
  Rest extends unknown[],
  P extends RoomFor<A>,
  R,
>(
  fn: ((this: T, ...args: [...A, ...Rest]) => R) & ((...args: P) => unknown),
  thisArg: T,
  ...fixed: A
): (...args: Rest) => R;
export function bind(fn: unknown, thisArg: unknown, ...fixed: unknown[]): Fn {
  return withLeading(requireFunction("bind", "fn", fn), fixed).bind(thisArg);
}

/**
 * Returns a function that calls the method `object[key]`, with `fixed` before its
 * own arguments. The method is looked up at each call, so it may change or not
 * exist yet. `key` is not a path.
 *
 * @example
 * ```ts
 * import { bindKey } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const door = { greet: (name: string) => `Hello, ${name}` };
 * const greet = bindKey(door, "greet", "Ada");
 * door.greet = (name) => `Goodbye, ${name}`;
 * assertEquals(greet(), "Goodbye, Ada");
 * ```
 */
export function bindKey<
  T extends object,
  K extends MethodKey<T>,
  Holes extends unknown[],
>(
  object: T,
  key: K,
  ...fixed:
    & LeadingArguments<Parameters<Extract<T[K], AnyFunction>>>
    & FindingHoles<Holes>
): Applied<T[K], Holes>;
/** Returns a function that calls the method `object[key]` with `fixed` first, where `object` is generic or `this`. */
export function bindKey<
  K extends PropertyKey,
  P extends unknown[],
  R,
  Holes extends unknown[],
>(
  object: Record<K, (...args: P) => R>,
  key: K,
  ...fixed: LeadingArguments<P> & FindingHoles<Holes>
): (...args: OpenAfter<P, Holes>) => R;
export function bindKey(
  object: unknown,
  key: unknown,
  ...fixed: unknown[]
): Fn {
  const callMethod: Fn = (...args) =>
    methodAt("bindKey", object, key).apply(object, args);
  return withLeading(callMethod, fixed);
}

/**
 * Makes each named method a bound own property, and returns `object`.
 * **It mutates**, unless a key holds no function: then it throws first.
 *
 * @example
 * ```ts
 * import { bindAll } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const { has } = bindAll(new Set(["tea"]), "has");
 * assert(has("tea"));
 * ```
 */
export function bindAll<T extends object>(
  object: T,
  ...keys: OneOrArray<MethodKey<T>>[]
): T;
/** Binds each named method of an object that is generic or `this`, and returns it. **It mutates.** */
export function bindAll<T extends object, K extends keyof T>(
  object: T & Record<K, AnyFunction>,
  ...keys: OneOrArray<K>[]
): T;
export function bindAll(object: object, ...keys: unknown[]): object {
  const names = flattenList("bindAll", keys, 1) as PropertyKey[];
  const methods = names.map((key) => methodAt("bindAll", object, key));
  names.forEach((key, i) => {
    const bound = methods[i].bind(object);
    const own = Object.getOwnPropertyDescriptor(object, key);
    // Assigning is ten times as quick, but could reach a setter or be refused.
    if (own?.writable && own.enumerable) (object as Keyed)[key] = bound;
    else defineOwn(object, key, bound);
  });
  return object;
}

/**
 * Returns a function that calls `fn` with `value` before its own arguments.
 * Unlike in lodash, `fn` must not be nil.
 *
 * @example
 * ```ts
 * import { wrap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const root = wrap(Math.sqrt, (sqrt, x: number) => sqrt(Math.abs(x)));
 * assertEquals(root(-9), 3);
 * ```
 */
export function wrap<T, P extends unknown[], R>(
  value: T,
  fn: (value: T, ...args: P) => R,
): (...args: P) => R;
export function wrap(value: unknown, fn: unknown): Fn {
  const run = requireFunction("wrap", "fn", fn);
  return function (this: unknown, ...args) {
    return run.call(this, value, ...args);
  };
}

/**
 * Returns a function that collects arguments over several calls, and runs `fn`
 * once it has `arity` of them. `__` leaves a hole for a later call to fill.
 *
 * @example
 * ```ts
 * import { __, curry } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const volume = curry((x: number, y: number, z: number) => x * y * z);
 * assertEquals([volume(2)(3)(4), volume(2, 3)(4)], [24, 24]);
 * assertEquals(curry(Math.pow)(__, 2)(5), 25);
 * ```
 *
 * @param arity `fn.length` by default. Give it if `fn` has optional parameters.
 */
export function curry<P extends unknown[], R, N extends number>(
  fn: (...args: P) => R,
  arity?: N | Nil,
): Curried<FirstParameters<P, N>, R>;
export function curry(fn: unknown, arity?: unknown): Fn {
  if (isCalledAsCallback(curry, arguments)) arity = undefined;
  const run = requireFunction("curry", "fn", fn);
  return collectArguments(run, toCount(arity, run.length), "left");
}

/**
 * Returns a function that collects arguments over several calls, each call's in
 * front of the earlier ones, and runs `fn` once it has `arity` of them.
 *
 * @example
 * ```ts
 * import { curryRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const square = curryRight(Math.pow)(2);
 * assertEquals(square(5), 25);
 * ```
 */
export function curryRight<P extends unknown[], R, N extends number>(
  fn: (...args: P) => R,
  arity?: N | Nil,
): CurriedRight<FirstParameters<P, N>, R>;
export function curryRight(fn: unknown, arity?: unknown): Fn {
  if (isCalledAsCallback(curryRight, arguments)) arity = undefined;
  const run = requireFunction("curryRight", "fn", fn);
  return collectArguments(run, toCount(arity, run.length), "right");
}

/** Reads `(fn, n)` or `(n, fn)`. */
function toFunctionAndCount(
  name: string,
  first: unknown,
  second: unknown,
): [Fn, number] {
  const isCountFirst = typeof first === "number" ||
    typeof second === "function";
  const [fn, n] = isCountFirst ? [second, first] : [first, second];
  return [requireFunction(name, "fn", fn), toWhole(n, 0)];
}

/** Runs `fn` at most `limit` times, and then lets go of it. */
function limitRuns(fn: Fn | undefined, limit: number, repeats: boolean): Fn {
  let runs = 0;
  let last: unknown;
  return function (this: unknown, ...args) {
    if (runs >= limit) return last;
    const run = fn!;
    runs++;
    if (runs === limit) fn = undefined;
    const result = run.apply(this, args);
    if (repeats) last = result;
    return result;
  };
}

/** Passes `fn` the first `count` arguments of a call, or as many as there are. */
function limitArguments(fn: Fn, count: number): Fn {
  return function (this: unknown, ...args) {
    if (args.length <= count) return fn.apply(this, args);
    // The usual counts need no array.
    if (count === 1) return fn.call(this, args[0]);
    if (count === 2) return fn.call(this, args[0], args[1]);
    return fn.apply(this, args.slice(0, count));
  };
}

/** The method `object[key]`, which function `name` needs to be there. */
function methodAt(name: string, object: unknown, key: unknown): Fn {
  const method = (object as Keyed | Nil)?.[key as PropertyKey];
  if (typeof method === "function") return method as Fn;
  const rule = `method ${String(key)} must be a function`;
  throw argumentError(TypeError, name, rule, method);
}
