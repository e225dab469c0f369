// The parameters and results of functions that are made from other functions.
import type { AnyFunction, Nil, Placeholder } from "./data.ts";
import type { Shorthand } from "./shorthands.ts";

/**
 * The parameters `P` without the first.
 * @internal
 */
type AfterFirst<P extends unknown[]> = P extends [] ? []
  : P extends [unknown?, ...infer Rest] ? Rest
  : P[number][];

/**
 * The tuple `P` from last to first.
 * @internal
 */
export type Reversed<P extends readonly unknown[]> = P extends unknown
  ? number extends P["length"] ? P[number][]
  : P extends readonly [] ? []
  : Required<P> extends readonly [unknown, ...infer Rest]
    ? [...Reversed<P extends readonly [unknown?, ...infer R] ? R : Rest>, P[0]]
  : []
  : never;

/**
 * Exactly `N` of the parameters `P`, or all of them if `N` is not known.
 * @internal
 */
export type FirstParameters<
  P extends unknown[],
  N extends number,
  Taken extends unknown[] = [],
> = number extends N ? P
  : Taken["length"] extends N ? Taken
  : P extends [] ? Taken
  : Taken["length"] extends 20 ? [...Taken, ...P]
  : FirstParameters<AfterFirst<P>, N, [...Taken, P[0]]>;

/**
 * The ways to give the first few of the parameters `P`, any of them as a hole.
 * @internal
 */
export type LeadingArguments<P extends unknown[]> = P extends [] ? []
  : P[number][] extends P ? (P[number] | Placeholder)[]
  : [] | [P[0] | Placeholder, ...LeadingArguments<AfterFirst<P>>];

/**
 * The ways to give the last few of the parameters `P`, any of them as a hole.
 * @internal
 */
export type TrailingArguments<P extends unknown[]> = Reversed<
  LeadingArguments<Reversed<P>>
>;

/**
 * Intersected with an argument list, it allows anything, and infers `Holes`: a
 * tuple with `true` for each placeholder and `unknown` for each other argument.
 * Asking whether an argument extends `Placeholder` would get no answer in generic
 * code, where its type is a type parameter. The second branch is never taken, and
 * is there for inference alone.
 * @internal
 */
export type FindingHoles<Holes> = Holes extends unknown[] ? unknown
  : { [I in keyof Holes]: Record<keyof Placeholder, Holes[I]> };

/**
 * The parameters of `P` that are left after leading arguments with these `Holes`.
 * @internal
 */
export type OpenAfter<P extends unknown[], Holes> = Holes extends
  readonly [infer IsHole, ...infer Rest]
  ? unknown extends IsHole ? OpenAfter<AfterFirst<P>, Rest>
  : [P[0], ...OpenAfter<AfterFirst<P>, Rest>]
  : P;

/**
 * The parameters of `P` that are left before trailing arguments with these `Holes`.
 * @internal
 */
export type OpenBefore<P extends unknown[], Holes extends unknown[]> = Reversed<
  OpenAfter<Reversed<P>, Reversed<Holes>>
>;

/**
 * Any list of parameters that is at least as long as `A`.
 * @internal
 */
export type RoomFor<A extends unknown[]> = [
  ...{ [I in keyof A]: unknown },
  ...unknown[],
];

/** A function that takes its parameters `P` a few at a time, then gives an `R`. */
export type Curried<P extends unknown[], R> = P extends
  [unknown, unknown, ...unknown[]] ? <Holes extends unknown[]>(
    ...args: LeadingArguments<P> & FindingHoles<Holes>
  ) => [] extends OpenAfter<P, Holes> ? R : Curried<OpenAfter<P, Holes>, R>
  : (...args: P) => R;

/** A function that takes its parameters `P` from last to first, a few at a time. */
export type CurriedRight<P extends unknown[], R> = P extends
  [unknown, unknown, ...unknown[]] ? <Holes extends unknown[]>(
    ...args: TrailingArguments<P> & FindingHoles<Holes>
  ) => [] extends OpenBefore<P, Holes> ? R
    : CurriedRight<OpenBefore<P, Holes>, R>
  : (...args: P) => R;

/**
 * The keys under which a `T` has functions.
 * @internal
 */
export type MethodKey<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends AnyFunction ? K : never;
}[keyof T];

/**
 * Function `F` with leading arguments fixed, but for their `Holes`.
 * @internal
 */
export type Applied<F, Holes> = F extends (...args: infer P) => infer R
  ? (...args: OpenAfter<P, Holes>) => R
  : never;

/**
 * The parameters of `overArgs` for the callbacks `Fs` and the parameters `P`.
 * @internal
 */
export type Transformed<P extends unknown[], Fs> = Fs extends
  readonly [(value: infer T) => unknown, ...infer Rest]
  ? [T, ...Transformed<AfterFirst<P>, Rest>]
  : P;

/**
 * A callback for each of the first few parameters `P`, which returns its type.
 * @internal
 */
export type Transforms<P extends unknown[]> = {
  [I in keyof P]?: (value: never) => P[I];
};

/** The settings of `memoize`. */
export interface MemoizeOptions<P extends unknown[] = never[], K = unknown> {
  /** Turns the arguments into the one value that is their key. */
  resolver?: ((...args: P) => K) | Nil;
  /** How many results to keep. The least recently used goes first. */
  maxSize?: number | Nil;
  /**
   * How many ms a result is fresh, from when it was stored or its promise
   * fulfilled. A pending promise never expires, so give work that may hang a `timeout`.
   */
  ttl?: number | Nil;
  /**
   * For how many ms after `ttl` a call still gets the old result, and starts one
   * refresh. A refresh that fails is dropped. 0 by default.
   */
  stale?: number | Nil;
}

/**
 * The results of a memoized function, by the argument lists `K`. The instances that
 * inherit it have their own, which only `delete` and `clear` reach.
 */
export interface MemoCache<K extends unknown[], V> {
  /** How many results there are. */
  readonly size: number;
  /** Returns the result for `key`, which does not count as a use of it. */
  get(...key: K): V | undefined;
  /** Tells whether there is a result for `key`. */
  has(...key: K): boolean;
  /** Stores the last argument as the result for the ones before it. */
  set(...entry: [...key: K, value: V]): this;
  /**
   * Drops the result for `key`, and tells whether `has` saw one. Every instance
   * drops its own too, or all of them if it lay unused for over 1,024 deletions.
   */
  delete(...key: K): boolean;
  /** Drops every result. */
  clear(): void;
}

/** Function `F` with the cache of its results, whose keys are the lists `K`. */
export type Memoized<
  F extends AnyFunction,
  K extends unknown[] = Parameters<F>,
> = F & { readonly cache: MemoCache<K, ReturnType<F>> };

/**
 * An argument that may also be an array of such arguments.
 * @internal
 */
export type OneOrArray<T> = T | readonly T[];

/**
 * What the functions `Fs` make of a `V` in turn: `[result]`, or `[]` if one of
 * them cannot take what it gets.
 * @internal
 */
type Piped<Fs, V> = Fs extends readonly [infer F, ...infer Rest]
  ? F extends (value: V) => infer R ? Piped<Rest, R> : []
  : [V];

/**
 * The function that runs the functions `Fs` in turn, or `never` if they do not
 * fit together.
 * @internal
 */
export type Flowed<Fs> = Fs extends
  readonly [(...args: infer P) => infer V, ...infer Rest]
  ? Piped<Rest, V> extends [infer R] ? (...args: P) => R : never
  : never;

/**
 * Intersected with an argument, to refuse it unless the functions `Fs` fit.
 * @internal
 */
export type Flowing<Fs> = [Flowed<Fs>] extends [never] ? never : unknown;

/**
 * The parameters that suit both the parameters `A` and `B`.
 * @internal
 */
type SuitingBoth<A extends unknown[], B extends unknown[]> =
  ((...args: B) => void) extends (...args: A) => void ? A
    : ((...args: A) => void) extends (...args: B) => void ? B
    : A & B;

/**
 * The function that calls all the functions `Fs` and lists their results.
 * @internal
 */
export type Juxtaposed<Fs extends readonly AnyFunction[]> = (
  ...args: SuitingAll<Fs>
) => { -readonly [I in keyof Fs]: ReturnType<Fs[I]> };

/**
 * The parameters that suit all the functions `Fs`.
 * @internal
 */
type SuitingAll<Fs> = Fs extends readonly [] ? unknown[]
  : Fs extends readonly [(...args: infer P) => unknown, ...infer Rest]
    ? SuitingBoth<P, SuitingAll<Rest>>
  : Fs extends readonly ((...args: infer P) => unknown)[] ? P
  : never;

/**
 * A callback that takes the parameters `P`, or a shorthand for one.
 * @internal
 */
export type Condition<P extends unknown[]> =
  | ((...args: P) => unknown)
  | Readonly<Record<string, unknown>>
  | Shorthand;

/**
 * A condition of `cond`, and the function to call if it holds.
 * @internal
 */
export type Branch<P extends unknown[], R> = readonly [
  Condition<P>,
  (...args: P) => R,
];

/**
 * What `conjoin` and `disjoin` find elements of type `T` in.
 * @internal
 */
export type CollectionOf<T> =
  | T
  | Iterable<T>
  | ReadonlyMap<unknown, T>
  | Readonly<Record<string, T>>
  | Nil;

/**
 * A function as the library calls it.
 *
 * @internal
 */
export type Fn = (...args: unknown[]) => unknown;
