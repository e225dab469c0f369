// The keys, summaries and results of joins, `aggregate` and `pivot`.
//
// An argument here may mix paths and callbacks, so it is inferred whole, as `K` or
// `S`, and then checked. While a callback in it still waits for the type of its
// parameter, nothing has been inferred, and `K` is `unknown`.
import type { AnyFunction } from "./data.ts";
import type { Fixed, IfGeneric, Pending, WhileGeneric } from "./generics.ts";
import type { ByKey } from "./objects.ts";
import type { CheckedPath, Get, Path } from "./paths.ts";

/**
 * A key that is a callback.
 * @internal
 */
type KeyCallback<T> = (row: T) => unknown;

/**
 * The key `K`, a callback or a path, if it suits a `T`.
 * @internal
 */
export type CheckedKey<T, K> =
  | (unknown extends K ? Path
    : K extends AnyFunction ? KeyCallback<T>
    : CheckedPath<T, K> & Path)
  | KeyCallback<T>
  | WhileGeneric<Pending<T> | Pending<K>, keyof T>;

/**
 * Each key in the array or record `K`, if it suits a `T`.
 * @internal
 */
type EachChecked<T, K> = { readonly [I in keyof K]: CheckedKey<T, K[I]> };

/**
 * The key `K` of a join, or each part of a composite one, if it suits a `T`.
 * @internal
 */
export type CheckedJoinKeys<T, K> =
  | (unknown extends K ? unknown
    : K extends readonly [] ? never
    : K extends readonly unknown[] ? EachChecked<T, K>
    : CheckedKey<T, K>)
  | KeyCallback<T>
  | readonly [KeyCallback<T>, ...KeyCallback<T>[]]
  | WhileGeneric<Pending<T> | Pending<K>, keyof T | readonly (keyof T)[]>;

/**
 * The keys `K` for both sides of a join, if they suit both an `L` and an `R`.
 * @internal
 */
export type CheckedSharedKeys<L, R, K> =
  & CheckedJoinKeys<L | R, K>
  & IfGeneric<Pending<L> | Pending<R> | Pending<K>, unknown, OnBoth<L, R, K>>;

/**
 * A path exists in a union if it does in one member, so each side is asked too.
 * @internal
 */
type OnBoth<L, R, K> = unknown extends K ? unknown
  : [K] extends [CheckedJoinKeys<L, K>]
    ? [K] extends [CheckedJoinKeys<R, K>] ? unknown : { missingOnTheRight: K }
  : { missingOnTheLeft: K };

/**
 * What the key `K` gives for a `T`.
 * @internal
 */
export type KeyValue<T, K> = IfGeneric<
  K,
  Get<T, K>,
  K extends (row: never) => infer R ? R : Get<T, K>
>;

/**
 * The keys `K` of `aggregate`, if they suit a `T`.
 * @internal
 */
export type CheckedFields<T, K> =
  | (unknown extends K ? unknown
    : K extends string | number ? CheckedPath<T, K>
    : K extends readonly (string | number)[] ? EachChecked<T, K>
    : K extends AnyFunction | readonly unknown[] ? never
    : K extends object ? EachChecked<T, K>
    : never)
  | Record<string, KeyCallback<T>>
  | WhileGeneric<Pending<T> | Pending<K>, keyof T | readonly (keyof T)[]>;

/**
 * A function of the rows of one group.
 * @internal
 */
type Summary<T> = (rows: T[]) => unknown;

/**
 * The summary `S`, if it takes rows of type `T`.
 * @internal
 */
export type CheckedSummary<T, S> = S & Summary<T>;

/**
 * The record `S`, if each of its summaries takes rows of type `T`.
 * @internal
 */
export type CheckedSummaries<T, S> =
  & S
  & { [F in keyof Fixed<S>]: Summary<T> }
  & Record<string, Summary<T>>;

/**
 * What the summary `S` gives.
 * @internal
 */
export type SummaryValue<S> = S extends (rows: never) => infer R ? R : never;

/** One record of `aggregate`, for rows of type `T`, keys `K` and summaries `S`. */
export type Aggregated<T, K, S> = IfGeneric<
  Pending<K> | Pending<K[number & keyof K]>,
  Pick<T, (K | K[number & keyof K]) & keyof T> & SummaryFields<S>,
  K extends unknown ? Merged<KeyFields<T, K> & SummaryFields<S>> : never
>;

/**
 * The fields that the keys `K` give. Of an array that is no tuple, any may be absent.
 * @internal
 */
type KeyFields<T, K> = K extends string | number ? { [P in K]: Get<T, P> }
  : K extends readonly (infer P extends string | number)[]
    ? number extends K["length"] ? { [F in P]?: Get<T, F> }
    : { [F in P]: Get<T, F> }
  : { -readonly [F in keyof K]: KeyValue<T, K[F]> };

/**
 * The fields that the summaries `S` give.
 * @internal
 */
type SummaryFields<S> = { -readonly [F in keyof S]: SummaryValue<S[F]> };

/**
 * An intersection as the one record that it is.
 * @internal
 */
type Merged<T> = { [F in keyof T]: T[F] } & unknown;

/** The result of `pivot`: cells of type `V`, any of which may be absent. */
export type Pivoted<Row, Column, V> = Partial<
  ByKey<Row, Partial<ByKey<Column, V>>>
>;
