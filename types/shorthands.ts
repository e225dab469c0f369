// What may stand in for a callback, and what it then returns.
import type { AnyFunction, Fixed, List, ListObject, Nil } from "./data.ts";
import type {
  CheckedPath,
  CheckedText,
  Get,
  Missing,
  OrUndefined,
  Passing,
  Path,
  Walk,
} from "./paths.ts";

/** Everything that may stand in for a callback. Functions do not match it. */
export type Shorthand =
  | Nil
  | PropertyKey
  | readonly [PropertyKey]
  | readonly [Path, unknown]
  | MatchSource;

/**
 * An object that is neither a function nor a list.
 * @internal
 */
export type MatchSource =
  | (object & { [Symbol.hasInstance]?: never; [Symbol.iterator]?: never })
  | ReadonlyMap<unknown, unknown>;

/** What shorthand `S` returns for a `T`. */
export type Picked<T, S> = S extends Nil ? T
  : S extends PropertyKey | readonly [PropertyKey] ? Get<T, S>
  : boolean;

/** `S` if it makes sense for a `T`, and otherwise what could have been meant. */
export type CheckedShorthand<T, S> = S extends Nil ? S
  : S extends PropertyKey | readonly [PropertyKey] ? CheckedPath<T, S>
  : S extends readonly [infer P, infer V]
    ? readonly [CheckedPath<T, P>, Pattern<Get<Fixed<T>, P>, V>]
  : Pattern<Fixed<T>, S>;

/**
 * The shape that the partial match `S` must have.
 * @internal
 */
type Pattern<T, S> = unknown extends T ? S
  : [T] extends [never] ? S
  : S extends ReadonlyMap<unknown, unknown> ? S
  : S extends Record<string, unknown>
    ? { [K in keyof S]: PatternAt<Walk<T, [K]>, S[K]> }
  : T extends readonly (infer E)[] ? readonly Fragment<E>[]
  : Fragment<T>;

/** The same, for one of its keys. */
type PatternAt<V, S> = unknown extends V ? unknown
  : [V] extends [Missing] ? never
  : Pattern<OrUndefined<V>, S>;

/**
 * A `T` with any of its properties left out, at any depth.
 * @internal
 */
type Fragment<T> = T extends AnyFunction ? T
  : T extends readonly (infer E)[] ? readonly Fragment<E>[]
  : T extends object ? { readonly [K in keyof T]?: Fragment<T[K]> }
  : T;

/** A direction to sort in: `true` and `"asc"` ascend. Nil leaves it as it is. */
export type SortOrder = boolean | "asc" | "desc" | Nil;

/** The settings of `sortBy`, `orderBy` and `compareBy`. */
export interface SortKeyOptions {
  /** The direction of each key. It overrides a key's leading `-`. */
  orders?: readonly SortOrder[] | "asc" | "desc" | Nil;
  /** Flips the direction of every key. */
  reverse?: boolean | Nil;
}

/** The settings of `sort`. */
export interface SortOptions<T> {
  /** Returns a number, as for `Array#sort`. */
  comparator?: ((a: T, b: T) => number) | Nil;
  /** What to sort each element by. It cannot go with `comparator`. */
  key?: ((element: T) => unknown) | Shorthand;
  /** Sorts descending. Ties keep their order. */
  reverse?: boolean | Nil;
}

/**
 * Sort keys that are all paths.
 * @internal
 */
export type SortPaths = PropertyKey | readonly PropertyKey[];

/**
 * As `CheckedPaths`, for paths that may start with `-`.
 * @internal
 */
export type CheckedSortPaths<T, P> = [P] extends [readonly unknown[]]
  ? Passing<P, { readonly [I in keyof P]: CheckedSortPath<T, P[I]> }>
  : CheckedSortPath<T, P>;

/**
 * The same, for one path.
 * @internal
 */
type CheckedSortPath<T, P> = P extends `-${infer Rest}`
  ? `-${CheckedPath<T, Rest> & string}`
  : CheckedPath<T, P>;

/**
 * One sort key for a `T`. `P` gathers the paths that were written.
 * @internal
 */
type SortKey<T, P extends string> =
  | ((value: T) => unknown)
  | (P extends `-${infer Rest}` ? `-${CheckedText<Fixed<T>, Rest>}`
    : CheckedText<Fixed<T>, P>)
  | number
  | symbol
  | (Fragment<Fixed<T>> & MatchSource)
  | Nil;

/**
 * One sort key or an array of them, inside which an array is a path.
 * @internal
 */
export type SortKeys<T, P extends string> =
  | SortKey<T, P>
  | readonly (SortKey<T, P> | readonly PropertyKey[])[];

/**
 * Intersected with the data of a curried call, to check an earlier argument.
 * @internal
 */
export type Fits<Given, Allowed> = [Given] extends [Allowed] ? unknown
  : [Mutable<Given>] extends [Allowed] ? unknown
  : { given: Given; expected: Allowed };

/**
 * `T` without the `readonly` that inferring it as a constant added.
 * @internal
 */
type Mutable<T> = T extends AnyFunction ? T
  : { -readonly [K in keyof T]: Mutable<T[K]> };

/**
 * Intersected with a parameter, to refuse the call if nothing revealed a `T`.
 * @internal
 */
export type Inferred<T> = [T] extends [never] ? never : unknown;

/**
 * What follows the first list of a `…By` set operation: lists, then the iteratee.
 * @internal
 */
export type ListOrIteratee<T, P extends string> =
  | ListObject<T>
  | Nil
  | ((element: T) => unknown)
  | CheckedText<Fixed<T>, P>
  | number
  | symbol;

/**
 * What follows the first list of a `…With` set operation: lists, then the comparator.
 * @internal
 */
export type ListOrComparator<T> = List<T> | ((element: T, other: T) => unknown);

/**
 * What follows the keys of `orderBy`: directions, `reverse`, or the options.
 * @internal
 */
export type SortOrders = SortKeyOptions["orders"] | boolean | SortKeyOptions;
