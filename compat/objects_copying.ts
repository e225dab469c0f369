// Copying values, and combining objects into the first of them.
import {
  isObjectOrFunction,
  isRootPrototype,
  type Keyed,
} from "../internal/kinds.ts";
import { setOwn } from "../internal/properties.ts";
import type { Fn, Nil } from "../types.ts";
import { ifFunction, isCallbackCall } from "./rules/arguments.ts";
import { copyValue } from "./rules/cloning.ts";
import { allNames, ownNames } from "./rules/keys.ts";
import { mergeInto } from "./rules/merging.ts";
import { store } from "./rules/writing.ts";
import type { Defaulted, IfResolved } from "./signature_types.ts";
import type { CloneCustomizer, Customizer, Extended, Loose } from "./types.ts";

/** Combines each source into `object`. As the callback of `reduce`, there is one. */
function combineSources(
  object: unknown,
  sources: unknown[],
  combine: (target: Keyed, source: Keyed) => void,
): object {
  const target = Object(object);
  const count = isCallbackCall(sources[0], sources[1], sources[2])
    ? 1
    : sources.length;
  for (let i = 0; i < count; i++) {
    if (sources[i]) combine(target, sources[i] as Keyed);
  }
  return target;
}

function popCustomizer(args: unknown[]): Fn | undefined {
  return args.length > 1 && ifFunction(args.at(-1))
    ? args.pop() as Fn
    : undefined;
}

function assignSources(
  object: unknown,
  sources: unknown[],
  list: typeof ownNames,
  customizer?: Fn,
): object {
  return combineSources(object, sources, (target, source) => {
    for (const name of list(source)) {
      const answer = customizer?.(
        target[name],
        source[name],
        name,
        target,
        source,
      );
      store(target, name, answer === undefined ? source[name] : answer);
    }
  });
}

/** Whether `object` has `name` only from the `Object.prototype` of its realm. */
function isCommonToAll(object: Keyed, name: string): boolean {
  if (!(name in Object.prototype) || name === "__proto__") return false;
  let owner = object;
  while (owner && !Object.hasOwn(owner, name)) {
    owner = Object.getPrototypeOf(owner);
  }
  return owner !== null && owner !== object && isRootPrototype(owner);
}

/**
 * Copies the own string-keyed properties of each source into `object`.
 * **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { assign } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assign({ a: 1 }, { b: 2 }), { a: 1, b: 2 });
 * ```
 */
export function assign<T, Sources extends unknown[]>(
  this: IfResolved<Extended<NonNullable<T>, Sources>>,
  object: T,
  ...sources: Sources
): Extended<NonNullable<T>, Sources>;
/**
 * Copies the own string-keyed properties of each source into `object`.
 * **It mutates** `object`. This form serves generic code.
 */
export function assign<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
  ...others: unknown[]
): NonNullable<T> & A & B & C & D;
/**
 * Copies the own string-keyed properties of each source into `object`.
 * **It mutates** `object`. This form serves as a reducer.
 */
export function assign(object: Loose, ...sources: Loose[]): Loose;
export function assign(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, ownNames);
}

/**
 * Copies the own and inherited string-keyed properties of each source into
 * `object`. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { assignIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assignIn({ a: 1 }, Object.create({ b: 2 })), { a: 1, b: 2 });
 * ```
 */
export function assignIn<T, Sources extends unknown[]>(
  this: IfResolved<Extended<NonNullable<T>, Sources>>,
  object: T,
  ...sources: Sources
): Extended<NonNullable<T>, Sources>;
/**
 * Copies the own and inherited string-keyed properties of each source into
 * `object`. **It mutates** `object`. This form serves generic code.
 */
export function assignIn<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
  ...others: unknown[]
): NonNullable<T> & A & B & C & D;
/**
 * Copies the own and inherited string-keyed properties of each source into
 * `object`. **It mutates** `object`. This form serves as a reducer.
 */
export function assignIn(object: Loose, ...sources: Loose[]): Loose;
export function assignIn(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, allNames);
}

/**
 * Copies the own and inherited properties of `source` into `object`, but
 * `customizer` may decide any key. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { assignInWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assignInWith({ a: 1 }, { a: 2 }, (a, b) => a + b), { a: 3 });
 * ```
 */
export function assignInWith<T, S>(
  object: T,
  source: S,
  customizer?: Customizer,
): NonNullable<T> & S;
/**
 * Copies the own and inherited properties of two sources into `object`, but
 * `customizer` may decide any key. **It mutates** `object`.
 */
export function assignInWith<T, S, U>(
  object: T,
  source: S,
  other: U,
  customizer: Customizer,
): NonNullable<T> & S & U;
/**
 * Copies the own and inherited properties of three sources into `object`, but
 * `customizer` may decide any key. **It mutates** `object`.
 */
export function assignInWith<T, A, B, C>(
  object: T,
  a: A,
  b: B,
  c: C,
  customizer: Customizer,
): NonNullable<T> & A & B & C;
/**
 * Copies the own and inherited properties of four sources into `object`, but
 * `customizer` may decide any key. **It mutates** `object`.
 */
export function assignInWith<T, A, B, C, D>(
  object: T,
  a: A,
  b: B,
  c: C,
  d: D,
  customizer: Customizer,
): NonNullable<T> & A & B & C & D;
/**
 * Copies the own and inherited properties of any number of sources into
 * `object`, but `customizer` may decide any key. **It mutates** `object`.
 */
export function assignInWith(
  object: unknown,
  ...rest: (Customizer | object | null | undefined)[]
): Loose;
/**
 * Copies the own and inherited properties of any number of sources into
 * `object`, but `customizer` may decide any key. **It mutates** `object`. The
 * result is said to be an `R`.
 */
export function assignInWith<R = Loose>(
  object: unknown,
  ...rest: (Customizer | object | Nil)[]
): R;
export function assignInWith(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, allNames, popCustomizer(sources));
}

/**
 * Copies the own properties of `source` into `object`, but `customizer` may
 * decide any key. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { assignWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assignWith({ a: 1 }, { a: 2 }, (a, b) => a + b), { a: 3 });
 * ```
 */
export function assignWith<T, S>(
  object: T,
  source: S,
  customizer?: Customizer,
): NonNullable<T> & S;
/**
 * Copies the own properties of two sources into `object`, but `customizer` may
 * decide any key. **It mutates** `object`.
 */
export function assignWith<T, S, U>(
  object: T,
  source: S,
  other: U,
  customizer: Customizer,
): NonNullable<T> & S & U;
/**
 * Copies the own properties of three sources into `object`, but `customizer`
 * may decide any key. **It mutates** `object`.
 */
export function assignWith<T, A, B, C>(
  object: T,
  a: A,
  b: B,
  c: C,
  customizer: Customizer,
): NonNullable<T> & A & B & C;
/**
 * Copies the own properties of four sources into `object`, but `customizer` may
 * decide any key. **It mutates** `object`.
 */
export function assignWith<T, A, B, C, D>(
  object: T,
  a: A,
  b: B,
  c: C,
  d: D,
  customizer: Customizer,
): NonNullable<T> & A & B & C & D;
/**
 * Copies the own properties of any number of sources into `object`, but
 * `customizer` may decide any key. **It mutates** `object`.
 */
export function assignWith(
  object: unknown,
  ...rest: (Customizer | object | null | undefined)[]
): Loose;
/**
 * Copies the own properties of any number of sources into `object`, but
 * `customizer` may decide any key. **It mutates** `object`. The result is said
 * to be an `R`.
 */
export function assignWith<R = Loose>(
  object: unknown,
  ...rest: (Customizer | object | Nil)[]
): R;
export function assignWith(object: unknown, ...sources: unknown[]): unknown {
  return assignSources(object, sources, ownNames, popCustomizer(sources));
}

/**
 * Returns a shallow copy. A function, an Error or a WeakMap gives `{}`.
 *
 * @example
 * ```ts
 * import { clone } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clone([{ a: 1 }]), [{ a: 1 }]);
 * ```
 */
export function clone<T>(value: T): T {
  return copyValue(value, false);
}

/**
 * Returns a copy at every depth. Below the root, what cannot be copied is
 * shared.
 *
 * @example
 * ```ts
 * import { cloneDeep } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cloneDeep({ a: [1] }), { a: [1] });
 * ```
 */
export function cloneDeep<T>(value: T): T {
  return copyValue(value, true);
}

/**
 * Returns a copy at every depth.
 *
 * @example
 * ```ts
 * import { cloneDeepWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cloneDeepWith([1], (n) => n === 1 ? 2 : undefined), [2]);
 * ```
 */
export function cloneDeepWith<T>(value: T): T;
/**
 * Returns a copy at every depth, but `customizer` may give the copy of any
 * value.
 */
export function cloneDeepWith<T>(value: T, customizer?: CloneCustomizer): Loose;
export function cloneDeepWith(value: unknown, customizer?: unknown): unknown {
  return copyValue(value, true, ifFunction(customizer));
}

/**
 * Returns a shallow copy, or what `customizer` always gives.
 *
 * @example
 * ```ts
 * import { cloneWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cloneWith([1], (list) => list.length), 1);
 * ```
 */
export function cloneWith<T, R extends NonNullable<unknown> | null = Loose>(
  value: T,
  customizer: (value: T, ...rest: Loose[]) => R,
): R;
/** Returns a shallow copy, unless `customizer` gives one. */
export function cloneWith<T, R = never>(
  value: T,
  customizer?: (value: T, ...rest: Loose[]) => R | undefined | void,
): T | R;
export function cloneWith(value: unknown, customizer?: unknown): unknown {
  return copyValue(value, false, ifFunction(customizer));
}

/**
 * Returns an object that inherits from `prototype` and has `properties`.
 *
 * @example
 * ```ts
 * import { create } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(create({ a: 1 }, { b: 2 }).a, 1);
 * ```
 */
export function create<T extends object, P extends object = object>(
  prototype: T | null,
  properties?: P,
): T & P {
  const object = isObjectOrFunction(prototype) ? Object.create(prototype) : {};
  return assignSources(object, [properties], ownNames) as T & P;
}

/**
 * Fills the keys of `object` that are `undefined` from the first source that
 * has them. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { defaults } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaults({ a: 1 }, { a: 2, b: 2 }), { a: 1, b: 2 });
 * ```
 */
export function defaults<T, Sources extends unknown[]>(
  this: IfResolved<Defaulted<NonNullable<T>, Sources>>,
  object: T,
  ...sources: Sources
): Defaulted<NonNullable<T>, Sources>;
/**
 * Fills the keys of `object` that are `undefined` from the first source that
 * has them. **It mutates** `object`. This form serves generic code.
 */
export function defaults<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
  ...others: unknown[]
): D & C & B & A & NonNullable<T>;
/**
 * Fills the keys of `object` that are `undefined` from the first source that
 * has them. **It mutates** `object`. This form serves as a reducer.
 */
export function defaults(object: Loose, ...sources: Loose[]): Loose;
export function defaults(object: unknown, ...sources: unknown[]): unknown {
  return combineSources(object, sources, (target, source) => {
    for (const name of allNames(source)) {
      if (target[name] === undefined || isCommonToAll(target, name)) {
        setOwn(target, name, source[name]);
      }
    }
  });
}

/**
 * Fills the keys of `object` that are `undefined`, at every depth, from the
 * first source that has them. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { defaultsDeep } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = defaultsDeep({ a: { b: 1 } }, { a: { b: 2, c: 3 } });
 * assertEquals(result, { a: { b: 1, c: 3 } });
 * ```
 */
export function defaultsDeep(object: unknown, ...sources: unknown[]): Loose {
  return combineSources(
    object,
    sources,
    (target, source) => mergeInto(target, source, undefined, true),
  );
}

/**
 * Merges each source into `object`, at every depth. Arrays merge by index.
 * **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { merge } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = merge({ a: [{ b: 1 }] }, { a: [{ c: 2 }] });
 * assertEquals(result, { a: [{ b: 1, c: 2 }] });
 * ```
 */
export function merge<T, Sources extends unknown[]>(
  this: IfResolved<Extended<NonNullable<T>, Sources>>,
  object: T,
  ...sources: Sources
): Extended<NonNullable<T>, Sources>;
/**
 * Merges each source into `object`, at every depth. Arrays merge by index.
 * **It mutates** `object`. This form serves generic code.
 */
export function merge<T, A = unknown, B = unknown, C = unknown, D = unknown>(
  object: T,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
  ...others: unknown[]
): NonNullable<T> & A & B & C & D;
/**
 * Merges each source into `object`, at every depth. Arrays merge by index.
 * **It mutates** `object`. This form serves as a reducer.
 */
export function merge(object: Loose, ...sources: Loose[]): Loose;
export function merge(object: unknown, ...sources: unknown[]): unknown {
  return combineSources(object, sources, mergeInto);
}

/**
 * Merges `source` into `object` at every depth, but `customizer` may decide any
 * key. **It mutates** `object`.
 *
 * @example
 * ```ts
 * import { mergeWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = mergeWith({ a: [1] }, { a: [2] }, (a, b) => a.concat(b));
 * assertEquals(result, { a: [1, 2] });
 * ```
 */
export function mergeWith<T, S>(
  object: T,
  source: S,
  customizer?: Customizer,
): NonNullable<T> & S;
/**
 * Merges two sources into `object` at every depth, but `customizer` may decide
 * any key. **It mutates** `object`.
 */
export function mergeWith<T, S, U>(
  object: T,
  source: S,
  other: U,
  customizer: Customizer,
): NonNullable<T> & S & U;
/**
 * Merges three sources into `object` at every depth, but `customizer` may
 * decide any key. **It mutates** `object`.
 */
export function mergeWith<T, A, B, C>(
  object: T,
  a: A,
  b: B,
  c: C,
  customizer: Customizer,
): NonNullable<T> & A & B & C;
/**
 * Merges four sources into `object` at every depth, but `customizer` may decide
 * any key. **It mutates** `object`.
 */
export function mergeWith<T, A, B, C, D>(
  object: T,
  a: A,
  b: B,
  c: C,
  d: D,
  customizer: Customizer,
): NonNullable<T> & A & B & C & D;
/**
 * Merges any number of sources into `object` at every depth, but `customizer`
 * may decide any key. **It mutates** `object`.
 */
export function mergeWith(
  object: unknown,
  ...rest: (Customizer | object | null | undefined)[]
): Loose;
/**
 * Merges any number of sources into `object` at every depth, but `customizer`
 * may decide any key. **It mutates** `object`. The result is said to be an `R`.
 */
export function mergeWith<R = Loose>(
  object: unknown,
  ...rest: (Customizer | object | Nil)[]
): R;
export function mergeWith(object: unknown, ...sources: unknown[]): unknown {
  const customizer = popCustomizer(sources);
  return combineSources(
    object,
    sources,
    (target, source) => mergeInto(target, source, customizer),
  );
}
