// Types that only compat's signatures use. The entry does not export them.
import type { Curried, CurriedRight, Nil } from "../types.ts";
import type { RecursiveArray } from "./lodash_types.ts";
import type {
  Dictionary,
  Extended,
  Item,
  Loose,
  LooseFunction,
  Many,
  NumericDictionary,
  Shorthand,
} from "./types.ts";

/**
 * The `this` of an overload whose result `R` is a conditional type. In generic
 * code that stays unresolved, so no call fits, and a plainer overload is tried.
 * @internal
 */
export type IfResolved<R> = [R] extends [never] ? never : unknown;

/**
 * A list or a record of `T`, where a program names `T` as a type argument.
 * @internal
 */
export type ValuesOf<T> = Dictionary<T> | NumericDictionary<T> | Nil;

/**
 * A `T`, or lists of them to any depth.
 * @internal
 */
export type Deep<T> = T | ArrayLike<T | RecursiveArray<T>>;

/**
 * One sort key or several. lodash's types let a callback name more parameters
 * than the value, which is all that it gets.
 * @internal
 */
export type SortKeys<T> = Many<
  ((value: T, key: Loose, collection: Loose) => unknown) | Shorthand<T>
>;

/**
 * What `pickBy` and `omitBy` ask about each property of a `T`.
 * @internal
 */
export type PropertyTest<T> =
  | ((value: Item<T>, key: string) => unknown)
  | Shorthand;

/**
 * What `pickBy` and `omitBy` leave of a `T`. A record stays a record.
 * @internal
 */
export type Filtered<T> = string extends keyof T ? T
  : T extends ArrayLike<infer V> ? Dictionary<V>
  : number extends keyof T ? T
  : T extends Dictionary<unknown> ? Partial<T> & Dictionary<T[keyof T]>
  : Partial<T>;

/**
 * What `omit` leaves of a `T`.
 * @internal
 */
export type Omitted<T, K extends PropertyKey> = string extends K ? Partial<T>
  : Omit<T, K>;

/**
 * `T` with the properties of each of `Sources`, which come first, as in
 * `@types/lodash`. The order decides which of two methods inference reads.
 * @internal
 */
export type Defaulted<T, Sources> = Sources extends
  readonly [infer S, ...infer Rest] ? Defaulted<
    0 extends 1 & S ? Loose : [S] extends [Nil] ? T : NonNullable<S> & T,
    Rest
  >
  : Extended<T, Sources>;

/**
 * What `mapValues` makes of a `T`. The indexes of an array become keys.
 * @internal
 */
export type MappedValues<T, R> = T extends readonly unknown[] ? Dictionary<R>
  : { [K in keyof T]: R };

/**
 * The keys that `transform` passes for a `T`.
 * @internal
 */
export type OwnKey<T> = T extends ArrayLike<unknown> ? number
  : [keyof T & string] extends [never] ? Loose
  : keyof T & string;

/**
 * What `curry` takes where its type arguments name each parameter.
 * @internal
 */
export interface CurryByArity {
  /** Curries a function of one parameter. */
  <A, R>(fn: (a: A) => R, arity?: number): Curried<[A], R>;
  /** Curries a function of two parameters. */
  <A, B, R>(fn: (a: A, b: B) => R, arity?: number): Curried<[A, B], R>;
  /** Curries a function of three parameters. */
  <A, B, C, R>(
    fn: (a: A, b: B, c: C) => R,
    arity?: number,
  ): Curried<[A, B, C], R>;
  /** Curries a function of four parameters. */
  <A, B, C, D, R>(
    fn: (a: A, b: B, c: C, d: D) => R,
    arity?: number,
  ): Curried<[A, B, C, D], R>;
  /** Curries a function of five parameters. */
  <A, B, C, D, E, R>(
    fn: (a: A, b: B, c: C, d: D, e: E) => R,
    arity?: number,
  ): Curried<[A, B, C, D, E], R>;
  /** Curries any function. */
  (fn: LooseFunction, arity?: number): LooseFunction;
}

/**
 * What `curryRight` takes where its type arguments name each parameter.
 * @internal
 */
export interface CurryRightByArity {
  /** Curries a function of one parameter, from the last. */
  <A, R>(fn: (a: A) => R, arity?: number): CurriedRight<[A], R>;
  /** Curries a function of two parameters, from the last. */
  <A, B, R>(fn: (a: A, b: B) => R, arity?: number): CurriedRight<[A, B], R>;
  /** Curries a function of three parameters, from the last. */
  <A, B, C, R>(
    fn: (a: A, b: B, c: C) => R,
    arity?: number,
  ): CurriedRight<[A, B, C], R>;
  /** Curries a function of four parameters, from the last. */
  <A, B, C, D, R>(
    fn: (a: A, b: B, c: C, d: D) => R,
    arity?: number,
  ): CurriedRight<[A, B, C, D], R>;
  /** Curries a function of five parameters, from the last. */
  <A, B, C, D, E, R>(
    fn: (a: A, b: B, c: C, d: D, e: E) => R,
    arity?: number,
  ): CurriedRight<[A, B, C, D, E], R>;
  /** Curries any function. */
  (fn: LooseFunction, arity?: number): LooseFunction;
}

/**
 * What `partial` and `partialRight` take where the parameters that remain
 * cannot be worked out, or where type arguments name each parameter.
 * @internal
 */
export interface LoosePartial {
  /** Fixes some arguments of any function. */
  <R>(
    fn: (...args: Loose[]) => R,
    ...fixed: unknown[]
  ): (...args: Loose[]) => R;
  /** Fixes some arguments of a function of one parameter. */
  <A, R>(fn: (a: A) => R, ...fixed: unknown[]): (...args: Loose[]) => R;
  /** Fixes some arguments of a function of two parameters. */
  <A, B, R>(
    fn: (a: A, b: B) => R,
    ...fixed: unknown[]
  ): (...args: Loose[]) => R;
  /** Fixes some arguments of a function of three parameters. */
  <A, B, C, R>(
    fn: (a: A, b: B, c: C) => R,
    ...fixed: unknown[]
  ): (...args: Loose[]) => R;
  /** Fixes some arguments of a function of four parameters. */
  <A, B, C, D, R>(
    fn: (a: A, b: B, c: C, d: D) => R,
    ...fixed: unknown[]
  ): (...args: Loose[]) => R;
}

/**
 * What `flow` and `flowRight` take where the results cannot be followed, or
 * where type arguments name each of them.
 * @internal
 */
export interface LooseFlow {
  /** Composes any functions. */
  (...fns: Many<LooseFunction>[]): LooseFunction;
  /** Composes up to seven functions whose results are named. */
  <P extends unknown[], A, B, C = B, D = C, E = D, F = E, G = F>(
    ...fns: Many<(...args: Loose[]) => A | B | C | D | E | F | G>[]
  ): (...args: P) => G;
}
