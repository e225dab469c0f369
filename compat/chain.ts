// lodash's implicit and explicit chains, and `_`.
import { PLACEHOLDER } from "../internal/placeholder.ts";
import type { Fn } from "../types.ts";
import * as all from "./all.ts";
import type { LoDashExplicitWrapper, LoDashStatic } from "./chain_types.ts";
import { type Call, runCalls } from "./rules/calls.ts";
import { replaceShorthands } from "./rules/shorthands.ts";
import { CHAINED } from "./rules/tags.ts";
import { UNWRAPPING } from "./rules/unwrapping.ts";
import type * as types from "./types.ts";

interface State {
  source: unknown;
  last: Call | undefined;
  /** Whether every method returns a chain. */
  isExplicit: boolean;
  /** What `next` has yet to give. */
  iterator?: Iterator<unknown>;
}

interface Wrapper {
  [CHAINED]: State;
}

// Built by the first chain, so that importing runs nothing.
let prototype: object | undefined;

function wrap(state: State): Wrapper {
  const wrapper = Object.create(prototype ??= buildPrototype());
  wrapper[CHAINED] = state;
  return wrapper;
}

function stateOf(value: unknown): State | undefined {
  return (value as Wrapper | undefined)?.[CHAINED];
}

function resultOf({ source, last }: State): unknown {
  return runCalls(last, source);
}

/** The methods of arrays that a chain has. Anything else is taken for an empty one. */
function arrayMethods(): [string, Fn][] {
  return (["pop", "push", "shift", "sort", "splice", "unshift"] as const).map((
    name,
  ) => [name, (value, ...args) => {
    const result = Reflect.apply(
      Array.prototype[name],
      Array.isArray(value) ? value : [],
      args,
    );
    return name === "push" || name === "sort" || name === "unshift"
      ? value
      : result;
  }]);
}

function buildPrototype(): object {
  const unwrapping = new Set<string>(UNWRAPPING);
  const methods = Object.entries(all as unknown as Record<string, Fn>).concat(
    arrayMethods(),
  ).map(([name, run]) => {
    const unwraps = name.startsWith("is") || unwrapping.has(name);
    return [name, function (this: Wrapper, ...args: unknown[]) {
      const { source, last: previous, isExplicit } = this[CHAINED];
      const state = { source, last: { name, run, args, previous }, isExplicit };
      return unwraps && !isExplicit ? resultOf(state) : wrap(state);
    }];
  });
  function value(this: Wrapper): unknown {
    return resultOf(this[CHAINED]);
  }
  return {
    ...Object.fromEntries(methods),
    value,
    valueOf: value,
    toJSON: value,
    chain(this: Wrapper) {
      return chain(this);
    },
    commit(this: Wrapper) {
      const state = this[CHAINED];
      return wrap({
        source: resultOf(state),
        last: undefined,
        isExplicit: state.isExplicit,
      });
    },
    plant(this: Wrapper, source: unknown) {
      const { last, isExplicit } = this[CHAINED];
      return wrap({ source, last, isExplicit });
    },
    next(this: Wrapper) {
      const state = this[CHAINED];
      const { done, value } =
        (state.iterator ??= all.toArray(resultOf(state)).values()).next();
      return { done, value };
    },
    [Symbol.iterator](this: Wrapper) {
      return this;
    },
  };
}

/**
 * Starts an explicit chain: every method returns a chain, and `value()` runs
 * it.
 *
 * @example
 * ```ts
 * import { chain } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chain([3, 1, 2]).sortBy().head().value(), 1);
 * ```
 */
export function chain<T>(value: T): LoDashExplicitWrapper<T>;
export function chain(value: unknown): unknown {
  const { source, last } = stateOf(value) ?? { source: value, last: undefined };
  return wrap({ source, last, isExplicit: true });
}

function createUnderscore(): LoDashStatic {
  function lodash(value: unknown): unknown {
    return stateOf(value)
      ? value
      : wrap({ source: value, last: undefined, isExplicit: false });
  }
  lodash.prototype = Object.defineProperty(
    prototype ??= buildPrototype(),
    "constructor",
    { value: lodash },
  );
  Object.assign(lodash, all, { chain, VERSION: "4.18.1" });
  for (
    const fn of [
      all.bind,
      all.bindKey,
      all.curry,
      all.curryRight,
      all.partial,
      all.partialRight,
    ]
  ) {
    Object.assign(fn, { placeholder: lodash });
  }
  let iteratee = all.iteratee as Fn;
  return Object.defineProperties(lodash as unknown as LoDashStatic, {
    [PLACEHOLDER]: { value: true },
    iteratee: {
      get: () => iteratee,
      set(replacement: Fn) {
        iteratee = replacement;
        replaceShorthands(
          replacement === all.iteratee ? undefined : replacement,
        );
      },
    },
  });
}

/**
 * Carries every function, and is the placeholder of `curry` and `partial`. A
 * call starts an implicit chain, which a method that gives a single value ends.
 *
 * @example
 * ```ts
 * import _ from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(_([1, 2, 3]).map((n) => n * 2).sum(), 12);
 * ```
 */
const _: LoDashStatic = /* @__PURE__ */ createUnderscore();

/** The types that programs name through `_`, as in `_.Dictionary<number>`. */
declare namespace _ {
  /** A record with string keys. */
  export type Dictionary<T> = types.Dictionary<T>;
  /** A record with number keys. */
  export type NumericDictionary<T> = types.NumericDictionary<T>;
  /** An array or an array-like. */
  export type List<T> = types.List<T>;
  /** One `T`, or an array of them. */
  export type Many<T> = types.Many<T>;
  /** `"a.b[0]"`, a single key, or a list of keys. */
  export type PropertyPath = types.PropertyPath;
  /** What `debounce` and `throttle` return. */
  export type DebouncedFunc<F extends types.LooseFunction> =
    types.DebouncedFunc<F>;
  /** The settings of `debounce`. */
  export type DebounceSettings = types.DebounceSettings;
  /** The settings of `throttle`. */
  export type ThrottleSettings = types.ThrottleSettings;
  /** What `memoize` adds to a function. */
  export type MemoizedFunction = types.MemoizedFunction;
}

export default _;
