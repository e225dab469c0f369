// The keys and settings of the sorting functions.
import type { Nil } from "./data.ts";
import type { Fixed, Pending, Unnamed, WhileGeneric } from "./generics.ts";
import type {
  CheckedPath,
  CheckedText,
  Get,
  Passing,
  Vouched,
} from "./paths.ts";
import type { Fragment, MatchSource, Shorthand } from "./shorthands.ts";
import type { CheckedJoinKeys } from "./tables.ts";

/** A direction to sort in: `true` and `"asc"` ascend. Nil leaves it as it is. */
export type SortOrder = boolean | "asc" | "desc" | Nil;

/**
 * What orders strings in a sort: an `Intl.Collator`, or any object like one.
 * @internal
 */
type StringOrder = Pick<Intl.Collator, "compare">;

/**
 * Orders the values of one key, whose type the options cannot know.
 * @internal
 */
// deno-lint-ignore no-explicit-any
type KeyComparator = (a: any, b: any) => number;

/** The settings of `sortBy`, `orderBy`, `takeSorted` and `compareBy`. */
export interface SortKeyOptions {
  /**
   * For each key, a direction, which overrides its leading `-`, or a comparator of
   * its values, which a `-` turns round. A comparator never gets a missing value.
   */
  orders?:
    | readonly (SortOrder | KeyComparator)[]
    | "asc"
    | "desc"
    | KeyComparator
    | Nil;
  /** Flips the direction of every key. */
  reverse?: boolean | Nil;
  /** Orders the keys that are strings, in place of `<`. */
  collator?: StringOrder | Nil;
}

/** The settings of `rank`, for values of type `T` that the keys `K` group. */
export interface RankOptions<T, K = keyof T | readonly (keyof T)[]> {
  /** A callback, a path or an array of those. Each group is ranked by itself. */
  within?: CheckedJoinKeys<T, K> | Nil;
  /** Leaves no gap after a tie, as SQL's `DENSE_RANK()`. */
  dense?: boolean | Nil;
  /** Orders the keys that are strings, in place of `<`. */
  collator?: StringOrder | Nil;
}

/** The settings of `sort`. */
export interface SortOptions<T> {
  /** Returns a number, as for `Array#sort`. It overrides `collator`. */
  comparator?: ((a: T, b: T) => number) | Nil;
  /** What to sort each element by. It cannot go with `comparator`. */
  key?: ((element: T) => unknown) | Shorthand;
  /** Sorts descending. Ties keep their order. */
  reverse?: boolean | Nil;
  /** Orders the keys that are strings, in place of `<`. */
  collator?: StringOrder | Nil;
}

/**
 * Sort keys that are all paths.
 * @internal
 */
export type SortPaths = PropertyKey | readonly PropertyKey[];

/**
 * Sort keys that are all paths, with perhaps a collator among them.
 * @internal
 */
export type CollatedPaths =
  | PropertyKey
  | readonly (PropertyKey | Intl.Collator)[];

/**
 * The sort keys `P`, if each is a path in `T`, with or without a leading `-`.
 * @internal
 */
export type CheckedSortPaths<T, P> = Unnamed<
  | ([P] extends [readonly unknown[]]
    ? Passing<P, { readonly [I in keyof P]: CheckedSortPath<T, P[I]> }>
    : CheckedSortPath<T, P>)
  | WhileGeneric<
    Pending<T> | Pending<P>,
    OwnSortKey<T> | readonly OwnSortKey<T>[] | Vouched<T, P>
  >
>;

/**
 * The sort key `P`, if it is a path in `T`, with or without a leading `-`.
 * @internal
 */
type CheckedSortPath<T, P> = Unnamed<
  | WhileGeneric<P, string>
  | (P extends `-${infer Rest}` ? `-${CheckedPath<T, Rest> & string}`
    : P extends Intl.Collator ? P
    : CheckedPath<T, P>)
>;

/**
 * A key of `T`, to ascend or to descend by.
 * @internal
 */
type OwnSortKey<T> = keyof T | `-${keyof T & string}`;

/**
 * One sort key for a `T`. `P` gathers the paths that were written.
 * @internal
 */
type SortKey<T, P extends string> =
  | ((value: T) => unknown)
  | (P extends `-${infer Rest}` ? `-${CheckedText<Fixed<T>, Rest> & string}`
    : CheckedText<Fixed<T>, P>)
  | WhileGeneric<Pending<T> | Pending<P>, OwnSortKey<T>>
  | number
  | symbol
  | (Fragment<Fixed<T>> & MatchSource)
  | Intl.Collator
  | { collator: StringOrder }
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
export type SortOrders =
  | SortKeyOptions["orders"]
  | boolean
  | SortKeyOptions
  | Intl.Collator;

/**
 * For each of the paths `P` of `T`, a direction or a comparator of its values.
 * @internal
 */
export type PathOrders<T, P> = Fixed<
  P extends readonly unknown[]
    ? { readonly [I in keyof P]?: PathOrder<T, P[I]> }
    : PathOrder<T, P> | readonly [PathOrder<T, P>]
>;

/**
 * A direction for the path `P` of `T`, or a comparator of the values there.
 * @internal
 */
type PathOrder<T, P> =
  | Exclude<SortOrder, Nil>
  | ((a: SortValue<T, P>, b: SortValue<T, P>) => number);

/**
 * What a comparator gets for the path `P` of `T`.
 * @internal
 */
type SortValue<T, P> = NonNullable<
  Get<T, P extends `-${infer Rest}` ? Rest : P>
>;
