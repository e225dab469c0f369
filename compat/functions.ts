// Wrapping a function, to change when it runs or what arguments it gets.
import {
  after as mainAfter,
  before as mainBefore,
  curry as mainCurry,
  curryRight as mainCurryRight,
  flip as mainFlip,
  overArgs as mainOverArgs,
  type partial as mainPartial,
  type partialRight as mainPartialRight,
  rest as mainRest,
} from "../functions.ts";
import { optionalFunction, requireFunction } from "../internal/errors.ts";
import type { Keyed } from "../internal/kinds.ts";
import {
  concatenate,
  createHoleFiller,
} from "../internal/partial_application.ts";
import { isPlaceholder, PLACEHOLDER } from "../internal/placeholder.ts";
import { setOwn } from "../internal/properties.ts";
import { identity } from "../internal/shorthands.ts";
import type { Fn, Reversed } from "../types.ts";
import { toInteger } from "./objects_conversions.ts";
import { ifFunction } from "./rules/arguments.ts";
import { isIndex } from "./rules/keys.ts";
import { asArray, flattenArguments } from "./rules/lists.ts";
import { toKey } from "./rules/path_reading.ts";
import { lodashCallbacks } from "./rules/shorthands.ts";
import type {
  CurryByArity,
  CurryRightByArity,
  LoosePartial,
} from "./signature_types.ts";
import type {
  Loose,
  LooseFunction,
  Many,
  MapCache,
  MemoizedFunction,
  Numeric,
  Shorthand,
  WithPlaceholder,
} from "./types.ts";

export { negate, unary } from "../functions.ts";

/** Gives `fn` a `placeholder`. It cannot be `_`, which carries the whole library. */
function withPlaceholder(fn: unknown): never {
  const placeholder = Object.defineProperty(() => {}, PLACEHOLDER, {
    value: true,
  });
  return Object.assign(fn as Fn, { placeholder }) as never;
}

/** Wraps `fn` so that it gets other arguments, under `new` too. */
function reshape(fn: Fn, shape: (args: unknown[]) => unknown[]): LooseFunction {
  return function (this: unknown, ...args) {
    if (new.target) return Reflect.construct(fn, shape(args));
    return fn.apply(this, shape(args));
  };
}

/** Puts `fixed` before a call's arguments, the first of which fill its holes. */
function fixFirst(fixed: unknown[]): (args: unknown[]) => unknown[] {
  if (fixed.some(isPlaceholder)) return createHoleFiller(fixed, "left");
  return (args) => concatenate(fixed, args);
}

/** Puts `fixed` after a call's arguments, the last of which fill its holes. */
function fixLast(fixed: unknown[]): (args: unknown[]) => unknown[] {
  if (fixed.some(isPlaceholder)) return createHoleFiller(fixed, "right");
  return (args) => concatenate(args, fixed);
}

/** `fn` with its first arguments fixed. */
function applyPartially(fn: Fn, fixed: unknown[]): LooseFunction {
  if (fixed.length !== 1 || isPlaceholder(fixed[0])) {
    return reshape(fn, fixFirst(fixed));
  }
  // For one argument, the usual case, this is faster: the engine makes no array.
  const [first] = fixed;
  return function (this: unknown, ...args) {
    if (new.target) return Reflect.construct(fn, [first, ...args]);
    return fn.call(this, first, ...args);
  };
}

/**
 * Returns a function that runs `fn` from its call number `n` on.
 *
 * @example
 * ```ts
 * import { after } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2].map(after(2, (n: number) => n)), [undefined, 2]);
 * ```
 */
export function after<F extends LooseFunction>(n: Numeric, fn: F): F {
  return mainAfter(toInteger(n), fn) as F;
}

/**
 * Returns a function that passes at most `n` arguments to `fn`.
 *
 * @example
 * ```ts
 * import { ary } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["6", "8"].map(ary(Number.parseInt, 1)), [6, 8]);
 * ```
 */
export function ary<R>(
  fn: (...args: Loose[]) => R,
  n?: Numeric,
  guard?: unknown,
): (...args: Loose[]) => R {
  const run = requireFunction("ary", "fn", fn);
  const count = guard || n == null ? run.length : Math.max(toInteger(n), 0);
  return reshape(run, (args) => args.slice(0, count));
}

/**
 * Returns a function that runs `fn` before its call number `n`, then repeats
 * the result.
 *
 * @example
 * ```ts
 * import { before } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2].map(before(2, (n: number) => n)), [1, 1]);
 * ```
 */
export function before<F extends LooseFunction>(n: Numeric, fn: F): F {
  return mainBefore(toInteger(n), fn) as F;
}

/**
 * Fixes the `this` and the first arguments of `fn`.
 *
 * @example
 * ```ts
 * import { bind } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bind(Math.pow, null, 2)(3), 8);
 * ```
 */
export const bind:
  & (<R>(
    fn: (...args: Loose[]) => R,
    thisArg: unknown,
    ...fixed: unknown[]
  ) => (...args: Loose[]) => R)
  & WithPlaceholder = /* @__PURE__ */ withPlaceholder(
    function bind(fn: unknown, thisArg: unknown, ...fixed: unknown[]) {
      const run = requireFunction("bind", "fn", fn);
      const bound = Function.prototype.bind.call(run, thisArg);
      if (fixed.length > 0) return applyPartially(bound, fixed);
      // As in lodash, the result has no `length`, and is a function of its own.
      return function (...args: unknown[]) {
        return new.target ? new bound(...args) : bound(...args);
      };
    },
  );

/**
 * Binds the named methods of `object` to it. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { bindAll } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bindAll([1], "join").join.call([2]), "1");
 * ```
 */
export function bindAll<T>(object: T, ...names: Many<PropertyKey>[]): T {
  for (const name of flattenArguments(names)) {
    const key = toKey(name);
    const method = requireFunction(
      "bindAll",
      `method ${String(key)}`,
      (object as Keyed)[key],
    );
    setOwn(object as object, key, method.bind(object));
  }
  return object;
}

/**
 * Fixes the `this` and the first arguments of whatever method `object` has
 * under `key` at each call.
 *
 * @example
 * ```ts
 * import { bindKey } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bindKey(Math, "pow", 2)(3), 8);
 * ```
 */
export const bindKey:
  & ((object: object, key: PropertyKey, ...fixed: unknown[]) => LooseFunction)
  & WithPlaceholder = /* @__PURE__ */ withPlaceholder(
    function bindKey(object: Keyed, key: PropertyKey, ...fixed: unknown[]) {
      function callMethod(...args: unknown[]): unknown {
        const method = object[key] as Fn;
        return new.target
          ? Reflect.construct(method, args)
          : method.apply(object, args);
      }
      return fixed.length > 0 ? applyPartially(callMethod, fixed) : callMethod;
    },
  );

/**
 * Returns a function that gathers arguments until `fn` has `arity` of them.
 *
 * @example
 * ```ts
 * import { curry } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(curry(Math.pow)(2)(3), 8);
 * ```
 */
export const curry: typeof mainCurry & CurryByArity & WithPlaceholder =
  /* @__PURE__ */ withPlaceholder(
    function curry(fn: Fn, arity?: unknown, guard?: unknown) {
      return withPlaceholder(
        mainCurry(
          fn,
          guard || arity === undefined ? undefined : toInteger(arity),
        ),
      );
    },
  );

/**
 * Returns a function that gathers arguments, each call's before the earlier
 * ones, until `fn` has `arity` of them.
 *
 * @example
 * ```ts
 * import { curryRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(curryRight(Math.pow)(2)(3), 9);
 * ```
 */
export const curryRight:
  & typeof mainCurryRight
  & CurryRightByArity
  & WithPlaceholder = /* @__PURE__ */ withPlaceholder(
    function curryRight(fn: Fn, arity?: unknown, guard?: unknown) {
      return withPlaceholder(
        mainCurryRight(
          fn,
          guard || arity === undefined ? undefined : toInteger(arity),
        ),
      );
    },
  );

/**
 * Returns a function that passes its arguments to `fn` in reverse.
 *
 * @example
 * ```ts
 * import { flip } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flip((a: number, b: number) => a - b)(1, 3), 2);
 * ```
 */
export const flip:
  & (<F extends LooseFunction>(
    fn: F,
  ) => ((...args: Reversed<Parameters<F>>) => ReturnType<F>) & F)
  & typeof mainFlip = mainFlip as typeof flip;

/**
 * Remembers results by the first argument, or by what `resolver` gives.
 * `memoize.Cache` is the class of new caches.
 *
 * @example
 * ```ts
 * import { memoize } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 1].map(memoize((n: number, i: number) => n + i)), [1, 1]);
 * ```
 */
export const memoize: {
  <F extends LooseFunction>(
    fn: F,
    resolver?: (...args: Parameters<F>) => unknown,
  ): F & MemoizedFunction;
  Cache: new () => MapCache;
} = /* @__PURE__ */ Object.assign(memoizeByKey as never, { Cache: Map });

function memoizeByKey(fn: unknown, resolver: unknown): Fn {
  const run = requireFunction("memoize", "fn", fn);
  const keyOf = optionalFunction("memoize", "resolver", resolver);
  function memoized(this: unknown, ...args: unknown[]): unknown {
    const key = keyOf ? keyOf.apply(this, args) : args[0];
    const { cache } = memoized;
    if (cache.has(key)) return cache.get(key);
    const result = run.apply(this, args);
    // An immutable cache returns its successor.
    memoized.cache = cache.set(key, result) || cache;
    return result;
  }
  memoized.cache = new (memoize.Cache || Map)();
  return memoized;
}

/**
 * Returns a function that runs `fn` once, then repeats the result.
 *
 * @example
 * ```ts
 * import { once } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([1, 2].map(once((n: number) => n)), [1, 1]);
 * ```
 */
export function once<F extends LooseFunction>(fn: F): F {
  // Unlike in main, a call that throws has used up the run.
  return mainBefore(2, requireFunction("once", "fn", fn)) as F;
}

/**
 * Returns a function that passes each argument through its transform first.
 *
 * @example
 * ```ts
 * import { overArgs } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(overArgs(Math.pow, [Math.abs])(-2, 3), 8);
 * ```
 */
export function overArgs<R>(
  fn: (...args: Loose[]) => R,
  ...transforms: Many<LooseFunction | Shorthand>[]
): (...args: Loose[]) => R {
  return mainOverArgs<R>(fn, lodashCallbacks(transforms));
}

/**
 * Fixes the first arguments of `fn`. `_` skips one.
 *
 * @example
 * ```ts
 * import { partial } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partial(Math.pow, partial.placeholder, 2)(3), 9);
 * ```
 */
export const partial: typeof mainPartial & LoosePartial & WithPlaceholder =
  /* @__PURE__ */ withPlaceholder(
    function partial(fn: unknown, ...fixed: unknown[]) {
      return applyPartially(requireFunction("partial", "fn", fn), fixed);
    },
  );

/**
 * Fixes the last arguments of `fn`. `_` skips one.
 *
 * @example
 * ```ts
 * import { partialRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(partialRight(Math.pow, 2)(3), 9);
 * ```
 */
export const partialRight:
  & typeof mainPartialRight
  & LoosePartial
  & WithPlaceholder = /* @__PURE__ */ withPlaceholder(
    function partialRight(fn: unknown, ...fixed: unknown[]) {
      return reshape(
        requireFunction("partialRight", "fn", fn),
        fixLast(fixed),
      );
    },
  );

/**
 * Returns a function that passes, in each place, the argument that `indexes`
 * names.
 *
 * @example
 * ```ts
 * import { rearg } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rearg(Math.pow, [1, 0])(2, 3), 9);
 * ```
 */
export function rearg<R>(
  fn: (...args: Loose[]) => R,
  ...indexes: Many<number>[]
): (...args: Loose[]) => R {
  const order = [...flattenArguments(indexes)];
  function argumentAt(arg: unknown, i: number, args: unknown[]): unknown {
    if (i >= order.length) return arg;
    return isIndex(order[i]) ? args[order[i] as number] : undefined;
  }
  const run = requireFunction("rearg", "fn", fn);
  return reshape(run, (args) => args.map(argumentAt));
}

/**
 * Returns a function that gathers its arguments from `start` on into an array.
 *
 * @example
 * ```ts
 * import { rest } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rest((all: number[]) => all)(1, 2), [1, 2]);
 * ```
 */
export function rest<R>(
  fn: (...args: Loose[]) => R,
  start?: Numeric,
): (...args: Loose[]) => R {
  return mainRest(fn, start === undefined ? undefined : toInteger(start));
}

/**
 * Returns a function that spreads the list at `start` into arguments.
 *
 * @example
 * ```ts
 * import { spread } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(spread(Math.max)([1, 3, 2]), 3);
 * ```
 */
export function spread<R>(
  fn: (...args: Loose[]) => R,
  start?: Numeric,
): (...args: Loose[]) => R {
  const at = Math.max(toInteger(start), 0);
  return reshape(
    requireFunction("spread", "fn", fn),
    (args) => {
      const list = asArray(args[at] as unknown[]);
      return at === 0 ? list : concatenate(args.slice(0, at), list);
    },
  );
}

/**
 * Returns a function that calls `wrapper` with `value` and its own arguments.
 *
 * @example
 * ```ts
 * import { wrap } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(wrap(2, Math.pow)(3), 8);
 * ```
 */
export function wrap<T, P extends unknown[], R>(
  value: T,
  wrapper: (value: T, ...args: P) => R,
): (...args: P) => R;
/**
 * Returns a function that calls `wrapper` with `value` and its own arguments,
 * which have one type.
 */
export function wrap<T, A, R>(
  value: T,
  wrapper: (value: T, ...args: A[]) => R,
): (...args: A[]) => R;
export function wrap<T, P extends unknown[], R>(
  value: T,
  wrapper: (value: T, ...args: P) => R,
): (...args: P) => R {
  return applyPartially(ifFunction(wrapper) ?? identity, [value]);
}
