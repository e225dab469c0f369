// The keys and settings of the sorting functions.
import type { Nil } from "./data.ts";
import type { Fixed } from "./generics.ts";
import type { CheckedPath, CheckedText, Passing } from "./paths.ts";
import type { Fragment, MatchSource, Shorthand } from "./shorthands.ts";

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
  | (P extends `-${infer Rest}` ? `-${CheckedText<Fixed<T>, Rest> & string}`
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
 * What follows the keys of `orderBy`: directions, `reverse`, or the options.
 * @internal
 */
export type SortOrders = SortKeyOptions["orders"] | boolean | SortKeyOptions;
