// The keys, summaries and results of joins, `aggregate` and `pivot`.
//
// An argument here may mix paths and callbacks, so it is inferred whole, as `K` or
// `S`, and then checked. While a callback in it still waits for the type of its
// parameter, nothing has been inferred, and `K` is `unknown`.
import type { AnyFunction, Nil } from "./data.ts";
import type {
  Either,
  Fixed,
  IfGeneric,
  Pending,
  WhileGeneric,
} from "./generics.ts";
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
    ? [K] extends [CheckedJoinKeys<R, K>] ? IfMeeting<L, K, R, K>
    : { missingOnTheRight: K }
  : { missingOnTheLeft: K };

/**
 * The keys `J` for the right side of a join, if they suit an `R`, and may equal
 * what the keys `K` give for an `L`.
 * @internal
 */
export type CheckedRightKeys<L, K, R, J> =
  & CheckedJoinKeys<R, J>
  & NoInfer<
    Either<
      { generic: unknown; known: IfMeeting<L, K, R, J> },
      Pending<L, R> | Pending<K, J>
    >
  >;

/**
 * `unknown` if the keys of the two sides may be equal, and otherwise what no key is.
 * @internal
 */
type IfMeeting<L, K, R, J> = unknown extends K | J ? unknown
  : Meeting<Parts<L, K>, Parts<R, J>>;

/** What each part of the key `K` gives for a `T`. */
type Parts<T, K> = K extends readonly unknown[]
  ? { -readonly [I in keyof K]: KeyValue<T, K[I]> }
  : [KeyValue<T, K>];

/** `IfMeeting`, for one part after another. */
type Meeting<As, Bs> = [As, Bs] extends
  [[infer A, ...infer RestA], [infer B, ...infer RestB]] ? IfGeneric<
    Pending<A, B>,
    unknown,
    [TypeName<A> & TypeName<B>] extends [never] ? { neverEqual: [A, B] }
      : Meeting<RestA, RestB>
  >
  : unknown;

/** What `typeof` may say of a key of type `V` that is not nil. */
type TypeName<V> = [V] extends [Nil] ? string : NameOfType<NonNullable<V>>;

/** What `typeof` says of each member of `V`. One that lists no keys may be anything. */
type NameOfType<V> = V extends string ? "string"
  : V extends number ? "number"
  : V extends bigint ? "bigint"
  : V extends boolean ? "boolean"
  : [keyof V] extends [never] ? string
  : "object";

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
