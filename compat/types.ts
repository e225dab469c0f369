// The vocabulary of compat's signatures. A type that `@types/lodash` also has
// keeps its name there.
import type { Keys, MatchSource, Nil, Placeholder } from "../types.ts";

export type { Nil, Placeholder };

/**
 * What cannot be inferred. Programs written for lodash use such values
 * unchecked, so `unknown` would stop them from compiling. A function that may be a
 * callback takes it too, or `reject(anyList, isNil)` would give an `unknown[]`.
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type Loose = any;

/**
 * A function of which nothing is known.
 * @internal
 */
export type LooseFunction = (...args: Loose[]) => Loose;

/** An array or an array-like. */
export type List<T> = ArrayLike<T>;

/** A record with string keys. */
export interface Dictionary<T> {
  /** The value under each key. */
  [key: string]: T;
}

/** A record with number keys. */
export interface NumericDictionary<T> {
  /** The value under each key. */
  [key: number]: T;
}

/** One `T`, or an array of them. */
export type Many<T> = T | readonly T[];

/** `"a.b[0]"`, a single key, or a list of keys. */
export type PropertyPath = Many<PropertyKey>;

/**
 * What an array function reads. Nil is empty.
 * @internal
 */
export type Items<T> = readonly T[] | ArrayLike<T> | Nil;

/**
 * What a collection function reads: a list or an object.
 * @internal
 */
export type Collection = object | string | Nil;

/**
 * A number, or what converts to one.
 * @internal
 */
export type Numeric = number | string | Nil;

/**
 * The values of collection `C`.
 * @internal
 */
export type Item<C> = 0 extends 1 & C ? Loose
  : C extends Nil ? never
  // In generic code, each branch that indexes `C` is known to be a `C[keyof C]`.
  : C extends ArrayLike<unknown> ? C[number & keyof C]
  : [keyof C] extends [never] ? Loose
  : C[keyof C];

/**
 * The keys that a collection function passes for `C`.
 * @internal
 */
export type Key<C> = 0 extends 1 & C ? Loose
  : C extends Nil ? never
  // Asked first, this makes the keys of a generic object strings.
  : C extends object & { length?: undefined } ? string
  : C extends ArrayLike<unknown> ? number
  : string;

/**
 * What may stand in for a callback on a `T`: a path, a pair or a pattern.
 * @internal
 */
export type Shorthand<T = never> =
  | Nil
  | PropertyKey
  | readonly unknown[]
  | Readonly<Record<string, unknown>>
  | MatchSource
  | NoInfer<Partial<T>>;

/** A function that is called for each element of a list. */
export type ListIterator<T, R> = (value: T, index: number, list: T[]) => R;

/**
 * A function that is called for each value of collection `C`.
 * @internal
 */
export type Callback<C, R> = (
  value: Item<C>,
  key: Key<C>,
  collection: NonNullable<C>,
) => R;

/** A function that is called for each property of `C`. */
export type ObjectIterator<C, R> = (
  value: Item<C>,
  key: string,
  object: NonNullable<C>,
) => R;

/** A callback for the elements of a list, or a shorthand. */
export type ListIteratee<T> = ListIterator<T, unknown> | Shorthand<T>;

/**
 * A callback for the values of collection `C`, or a shorthand.
 * @internal
 */
export type Iteratee<C> = Callback<C, unknown> | Shorthand;

/** A callback for the properties of `C`, or a shorthand. */
export type ObjectIteratee<C> =
  | ObjectIterator<C, unknown>
  | Shorthand;

/** A callback that gets the value alone, or a shorthand. */
export type ValueIteratee<T> = ((value: T) => unknown) | Shorthand<T>;

/** Tells whether two elements count as the same. */
export type Comparator<T, U = T> = (a: T, b: U) => unknown;

/**
 * The direction of one sort key. Only `"desc"` descends.
 * @internal
 */
export type Order =
  | "asc"
  | "desc"
  | (string & NonNullable<unknown>)
  | boolean
  | Nil;

/**
 * Decides one pair of values, or declines with `undefined`.
 * @internal
 */
export type Customizer = (
  value: Loose,
  other: Loose,
  key: Loose,
  parent: Loose,
  otherParent: Loose,
  stack: Loose,
) => unknown;

/**
 * Gives the copy of one value, or declines with `undefined`.
 * @internal
 */
export type CloneCustomizer<T = Loose> = (
  value: T,
  key: Loose,
  parent: Loose,
  stack: Loose,
) => unknown;

/**
 * Gives the container for one key of a path, or declines with `undefined`.
 * @internal
 */
export type PathCustomizer = (
  value: Loose,
  key: string,
  parent: Loose,
) => unknown;

/**
 * The type at path `P` of `T`. It is `Loose` if the path cannot be followed.
 * @internal
 */
export type At<T, P> = Follow<T, Keys<T, P>> extends infer V
  ? [V] extends [undefined] ? Loose : V
  : never;

/**
 * Follows the keys through every member of a union.
 * @internal
 */
export type Follow<T, Ks> = unknown extends T ? Loose
  : Ks extends readonly [infer K, ...infer Rest] ? Follow<
      T extends Nil ? undefined
        : K extends keyof T ? T[K]
        : K extends `${infer N extends number & keyof T}` ? T[N]
        : K extends `${number}` ? T extends ArrayLike<infer V> ? V : undefined
        : undefined,
      Rest
    >
  : Ks extends readonly [] ? T
  : Loose;

/**
 * What shorthand `S` returns for a `T`.
 * @internal
 */
export type Picked<T, S> = S extends Nil ? T
  : S extends PropertyKey ? At<T, S>
  : boolean;

/**
 * What calling `F` gives.
 * @internal
 */
export type Returned<F> = 0 extends 1 & F ? Loose
  : F extends (...args: never[]) => infer R ? R
  : F;

/**
 * The elements that flattening a `T` by one level leaves.
 * @internal
 */
export type Opened<T> = T extends readonly (infer E)[] ? E : T;

/**
 * `T` with the properties of each of `Sources`.
 * @internal
 */
export type Extended<T, Sources> = Sources extends
  readonly [infer S, ...infer Rest] ? Extended<
    0 extends 1 & S ? Loose : [S] extends [Nil] ? T : T & NonNullable<S>,
    Rest
  >
  : Sources extends readonly [] ? T
  : Sources extends readonly (infer S)[] ? T & NonNullable<S>
  : T;

/**
 * A function that skips each argument given as its `placeholder`.
 * @internal
 */
export interface WithPlaceholder {
  /** Stands for an argument that comes later, as `_` does. */
  readonly placeholder: Placeholder;
}

/** What `memoize` needs of a cache. A Map and a WeakMap both have it. */
export interface MapCache {
  /** Returns the result that is stored under `key`. */
  get(key: Loose): Loose;
  /** Tells whether a result is stored under `key`. */
  has(key: Loose): boolean;
  /** Stores a result. */
  set(key: Loose, value: Loose): this | void;
  /** Drops a result. */
  delete(key: Loose): boolean;
  /** Drops all results. */
  clear?(): void;
}

/** What `memoize` adds to a function. */
export interface MemoizedFunction {
  /** The results so far. It may be replaced. */
  cache: MapCache;
}

/** The settings of `throttle`. */
export interface ThrottleSettings {
  /** Whether a run starts the wait. */
  leading?: boolean | undefined;
  /** Whether a run ends the wait. */
  trailing?: boolean | undefined;
}

/** The settings of `debounce`. */
export interface DebounceSettings extends ThrottleSettings {
  /** The longest that a run may be delayed, in ms. */
  maxWait?: number | undefined;
}

/** What `debounce` and `throttle` return. */
export interface DebouncedFunc<F extends LooseFunction> {
  /** Asks for a run, and returns the result of the latest one. */
  (...args: Parameters<F>): ReturnType<F> | undefined;
  /** Drops the call that waits. */
  cancel(): void;
  /** Runs the call that waits, now. */
  flush(): ReturnType<F> | undefined;
}

/** The settings of `truncate`. */
export interface TruncateOptions {
  /** The longest result, omission included: 30 by default. */
  length?: number | undefined;
  /** What marks the cut: `"..."` by default. */
  omission?: string | undefined;
  /** Where the text may be cut. */
  separator?: string | RegExp | undefined;
}

/** The defaults of `template`. A delimiter's one group captures its code. */
export interface TemplateSettings {
  /** The delimiter of a value that is escaped for HTML: `<%- %>` by default. */
  escape?: RegExp | Nil;
  /** The delimiter of statements: `<% %>` by default. */
  evaluate?: RegExp | Nil;
  /** The delimiter of a value: `<%= %>` and `${ }` by default. */
  interpolate?: RegExp | Nil;
  /** The variables that the template's code can use: `_` by default. */
  imports?: Dictionary<Loose> | undefined;
  /** The name of the data. Without one, its keys are variables. */
  variable?: string | undefined;
}

/** The settings of one template. */
export interface TemplateOptions extends TemplateSettings {
  /** What stack traces call the compiled function's file. */
  sourceURL?: string | undefined;
}

/** A compiled template. */
export interface TemplateExecutor {
  /** Renders the template. */
  (data?: object): string;
  /** The function's code, which can be shipped in place of the template. */
  source: string;
}

/** The settings of `mixin`. */
export interface MixinOptions {
  /** Whether the new methods continue an implicit chain: `true` by default. */
  chain?: boolean | undefined;
}
