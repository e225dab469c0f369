// `_`, its implicit and explicit chains, and the ways to extend them.
import { argumentError } from "../internal/errors.ts";
import { isObjectOrFunction, type Keyed } from "../internal/kinds.ts";
import { PLACEHOLDER } from "../internal/placeholder.ts";
import { defineOwn, ownKeys, setOwn } from "../internal/properties.ts";
import type { Fn } from "../types.ts";
import * as all from "./all.ts";
import type { LoDashExplicitWrapper, LoDashStatic } from "./chain_types.ts";
import { readFlag } from "./rules/arguments.ts";
import { replaceShorthands } from "./rules/shorthands.ts";
import { CHAINED } from "./rules/tags.ts";
import { UNWRAPPING } from "./rules/unwrapping.ts";
import {
  type Chained,
  createChained,
  createMethod,
  isChained,
  listArrayMethods,
  runChained,
} from "./rules/wrappers.ts";
import type { Dictionary, LooseFunction, MixinOptions } from "./types.ts";

/** The methods of a chain that are no function of `_`. */
function createOwnMethods(prototype: object): object {
  function value(this: Chained): unknown {
    return runChained(this);
  }
  return {
    value,
    valueOf: value,
    toJSON: value,
    chain(this: Chained) {
      return makeExplicit(prototype, this);
    },
    commit(this: Chained) {
      const { isExplicit } = this[CHAINED];
      return createChained(prototype, runChained(this), undefined, isExplicit);
    },
    plant(this: Chained, source: unknown) {
      const { last, isExplicit } = this[CHAINED];
      return createChained(prototype, source, last, isExplicit);
    },
    next(this: Chained) {
      const state = this[CHAINED];
      state.iterator ??= all.toArray(runChained(this)).values();
      const { done, value } = state.iterator.next();
      return { done, value };
    },
    [Symbol.iterator](this: Chained) {
      return this;
    },
  };
}

function makeExplicit(prototype: object, value: unknown): Chained {
  if (!isChained(value)) {
    return createChained(prototype, value, undefined, true);
  }
  const { source, last } = value[CHAINED];
  return createChained(prototype, source, last, true);
}

/** Copies by definition: `toString` cannot be assigned if the inherited one is frozen. */
function defineAll(target: object, members: object): void {
  for (const key of ownKeys(members)) {
    defineOwn(target, key, (members as Keyed)[key]);
  }
}

/** A `_` with chain methods of its own, and `overrides` among its functions. */
function createLodash(overrides: Record<string, Fn>): LoDashStatic {
  function lodash(value: unknown): unknown {
    return isChained(value)
      ? value
      : createChained(prototype, value, undefined, false);
  }
  const { prototype } = lodash;
  const functions = { ...all, mixin, noConflict, runInContext, ...overrides };
  const unwrapping = new Set<string>(UNWRAPPING);
  const entries = Object.entries(functions) as [string, Fn][];
  for (const [name, run] of entries.concat(listArrayMethods())) {
    const unwraps = name.startsWith("is") || unwrapping.has(name);
    defineOwn(prototype, name, createMethod(prototype, run, unwraps, name));
  }
  defineAll(prototype, createOwnMethods(prototype));
  defineAll(lodash, {
    chain: (value: unknown) => makeExplicit(prototype, value),
    ...functions,
    VERSION: "4.18.1",
  });
  return Object.defineProperties(lodash as unknown as LoDashStatic, {
    _: { value: lodash, writable: true, configurable: true },
    // As in lodash-es, the keys of `_` are the functions that have a module.
    noConflict: { enumerable: false },
    runInContext: { enumerable: false },
    [PLACEHOLDER]: { value: true },
  });
}

/** The global `_` from before this module loaded, which `noConflict` puts back. */
let previousGlobal: unknown;

/** The one `_` whose `iteratee` the functions heed, and which is their `placeholder`. */
function createDefaultLodash(): LoDashStatic {
  const lodash = createLodash({ chain });
  // A getter, as Node's REPL has, is not run.
  previousGlobal = Object.getOwnPropertyDescriptor(globalThis, "_")?.value;
  const { bind, bindKey, curry, curryRight, partial, partialRight } = all;
  for (const fn of [bind, bindKey, curry, curryRight, partial, partialRight]) {
    Object.assign(fn, { placeholder: lodash });
  }
  let iteratee = all.iteratee as Fn;
  return Object.defineProperty(lodash, "iteratee", {
    // Once deleted, it would come back as a property that nothing heeds.
    configurable: false,
    get: () => iteratee,
    set(replacement: Fn) {
      iteratee = replacement;
      replaceShorthands(replacement === all.iteratee ? undefined : replacement);
    },
  });
}

/** The `_` that a function was called on. A module's exports cannot be extended. */
function ownerOf(self: unknown): LoDashStatic {
  const isOwner = isObjectOrFunction(self) && "mixin" in self &&
    Object.isExtensible(self);
  return isOwner ? self as unknown as LoDashStatic : defaultLodash;
}

/** The method that `mixin` gives to the instances of `owner` for its function `fn`. */
function createMixedInMethod(owner: Fn, fn: Fn, chains: boolean): Fn {
  const method = createMethod(owner.prototype, fn.bind(owner), !chains);
  return function (this: { value(): unknown }, ...args) {
    if (isChained(this)) return method.apply(this, args);
    // A wrapper of the program's own cannot hold a call back.
    const result = fn.call(owner, this.value(), ...args);
    return chains ? owner(result) : result;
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
  return makeExplicit(defaultLodash.prototype, value);
}

/**
 * Adds the functions of `source` to `_`, and to its chains as methods. **It
 * mutates** `_`.
 *
 * @example
 * ```ts
 * import { mixin } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mixin({}, { twice: (n: number) => n * 2 }).twice(4), 8);
 * ```
 */
export function mixin(
  source: Dictionary<LooseFunction>,
  options?: MixinOptions,
): LoDashStatic;
/**
 * Adds the functions of `source` to `object`, and to its prototype as methods if
 * it is a function. **It mutates** `object`.
 */
export function mixin<T, S = unknown>(
  object: T,
  source: S,
  options?: MixinOptions,
): T & S;
export function mixin(
  this: unknown,
  object: unknown,
  source?: unknown,
  options?: unknown,
): unknown {
  // Settings have keys, and none of them holds a function.
  const hasSource = isObjectOrFunction(source) &&
    (all.functions(source).length > 0 || all.keys(source).length === 0);
  if (options == null && !hasSource) {
    return mixin(ownerOf(this), object, source ?? {});
  }
  const chains = readFlag(options, "chain", true);
  for (const name of all.functions(source)) {
    const fn = (source as Keyed)[name] as Fn;
    setOwn(object as object, name, fn);
    if (typeof object === "function") {
      const method = createMixedInMethod(object as Fn, fn, chains);
      defineOwn(object.prototype, name, method);
    }
  }
  return object;
}

/**
 * Gives the global `_` its earlier value back, if it is this library, and
 * returns the library.
 *
 * @example
 * ```ts
 * import _ from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(_.noConflict().max([1, 2]), 2);
 * ```
 */
export function noConflict(): LoDashStatic;
export function noConflict(this: unknown): LoDashStatic {
  const lodash = ownerOf(this);
  const globals = globalThis as Keyed;
  if (globals._ === lodash) globals._ = previousGlobal;
  return lodash;
}

/**
 * Returns a new `_`, whose functions and chain methods can be extended in
 * private. Unlike lodash's, it takes no `context` of other globals.
 *
 * @example
 * ```ts
 * import _ from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const own = _.runInContext();
 * own.mixin({ shout: (text: string) => `${text}!` });
 * assertEquals(["shout" in own, "shout" in _], [true, false]);
 * ```
 */
export function runInContext(context?: object): LoDashStatic {
  if (context) {
    const rule = "context is not supported and must be left out";
    throw argumentError(TypeError, "runInContext", rule, context);
  }
  let lastId = 0;
  return createLodash({
    uniqueId(prefix) {
      lastId++;
      return all.toString(prefix) + lastId;
    },
  });
}

/** The `_` that the entry exports. */
export const defaultLodash: LoDashStatic =
  /* @__PURE__ */ createDefaultLodash();
