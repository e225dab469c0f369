// The kinds of data that functions take, and what walking them yields.
import type { Either, Fixed, IfGeneric, OnceKnown } from "./generics.ts";

/** `null` or `undefined`. */
export type Nil = null | undefined;

/**
 * What an array function reads. Nil is empty, and an iterator is read once and
 * closed on an early exit. An object is array-like only if its last index is
 * present and its `length` is at most 2²⁵, so `{ length: 2, beam: 1 }` is not.
 */
export type List<T> = Iterable<T> | ArrayLike<T> | Nil;

/**
 * A list that is not a string or nil.
 * @internal
 */
export type ListObject<T> = (Iterable<T> | ArrayLike<T>) & object;

/** What a collection function reads: a list, a record or a Map. */
export type Collection = object | string | Nil;

/** The elements of list `L`. Those of a Map are its entries. */
export type ElementOf<L> = L extends Iterable<infer T> ? T
  : L extends ArrayLike<infer T> ? T
  : never;

/** The values that walking collection `C` yields. */
export type ValueOf<C> = Either<{
  generic: WalkedValue<C> & NonNullable<C>[keyof NonNullable<C> & number];
  known: WalkedValue<C>;
}, C>;

/**
 * `ValueOf`, for a known type. Of a type parameter, it says what the constraint
 * does. The other half of `ValueOf` is then a `C[keyof C]` and a `C[number]`.
 * @internal
 */
type WalkedValue<C> = C extends readonly (infer V)[] ? V
  : C extends Nil ? never
  : C extends ReadonlyMap<unknown, infer V> ? V
  : C extends Iterable<infer V> | ArrayLike<infer V> ? V
  : [keyof C] extends [never] ? unknown
  : Required<C>[Exclude<keyof C, symbol>];

/** The keys that walking collection `C` yields. */
export type KeyOf<C> = Either<{
  generic: C extends unknown ? IfGeneric<C, string, WalkedKey<C>> : never;
  known: WalkedKey<C>;
}, C>;

/**
 * `KeyOf`, for a known type or for a constraint.
 * @internal
 */
type WalkedKey<C> = C extends readonly unknown[] ? number
  : C extends Nil ? never
  : C extends ReadonlyMap<infer K, unknown> ? K
  : C extends Iterable<unknown> | ArrayLike<unknown> ? number
  : string;

/**
 * A guard that takes any value, as `isNil` does.
 * @internal
 */
export type WideGuard<U> = (value: unknown) => value is U;

/** A function that is called for each value of collection `C`. */
export type Callback<C, R> = (
  value: ValueOf<C>,
  key: KeyOf<C>,
  collection: Fixed<C>,
) => R;

/**
 * A callback, or a key in its place. It takes an argument that may be either.
 * @internal
 */
export type KeyOrCallback<C, R> = Callback<C, R> | keyof ValueOf<C>;

/**
 * A callback that narrows the values of `C` to `U`.
 * @internal
 */
export type Guard<C, U extends ValueOf<C>> = (
  value: ValueOf<C>,
  key: KeyOf<C>,
  collection: Fixed<C>,
) => value is U;

/**
 * A function that is called for each element of list `L`.
 * @internal
 */
export type ListCallback<L, R> = (
  element: ElementOf<L>,
  index: number,
  list: Fixed<L>,
) => R;

/**
 * A callback that narrows the elements of list `L` to `U`.
 * @internal
 */
export type ListGuard<L, U extends ElementOf<L>> = (
  element: ElementOf<L>,
  index: number,
  list: Fixed<L>,
) => element is U;

/**
 * A function that folds the values of `C` into an `A`.
 * @internal
 */
export type Reducer<C, A, R = A> = (
  accumulator: A,
  value: ValueOf<C>,
  key: KeyOf<C>,
  collection: Fixed<C>,
) => R;

/**
 * Any function at all.
 * @internal
 */
export type AnyFunction = (...args: never[]) => unknown;

/**
 * Any class at all.
 * @internal
 */
export type AnyClass = abstract new (...args: never[]) => unknown;

/**
 * `T` without the types that are always falsy.
 * @internal
 */
export type Truthy<T> = Either<{
  generic: Exclude<T, Falsy> & NonNullable<T>;
  known: Exclude<T, Falsy>;
}, T>;

/**
 * The values that fail a test, as far as types can tell them apart.
 * @internal
 */
export type Falsy = Nil | false | "" | 0 | 0n;

/**
 * The elements that flattening a `T` by `Depth` levels leaves.
 * @internal
 */
export type Flat<T, Depth extends number = 1, Done extends 0[] = []> =
  Done["length"] extends (number extends Depth ? never : Depth) ? T
    : T extends readonly (infer E)[] ? OnceKnown<
        T,
        Done["length"] extends 12 ? unknown
          : (number extends Depth ? T : never) | Flat<E, Depth, [...Done, 0]>
      >
    : T;

/**
 * What is left of a `T` when no array is. A recursive type ends at 12 levels.
 * @internal
 */
export type Leaf<T, Done extends 0[] = []> = T extends readonly (infer E)[]
  ? OnceKnown<T, Done["length"] extends 12 ? never : Leaf<E, [...Done, 0]>>
  : T;

/**
 * One element from each of the lists `Ls`, any of which may have run out.
 * @internal
 */
export type Zipped<Ls> = {
  -readonly [I in keyof Ls]: ElementOf<Ls[I]> | undefined;
};

/**
 * The columns of rows of type `Row`.
 * @internal
 */
export type Unzipped<Row> = [Row] extends [readonly [unknown, ...unknown[]]]
  ? { -readonly [I in keyof Row]: Row[I][] }
  : (ElementOf<Row> | undefined)[][];

/**
 * The first element of a list `L` of `T`, which a tuple may be certain to have.
 * @internal
 */
export type FirstOf<T, L> = Either<{
  generic: T | undefined;
  known: unknown extends L ? T | undefined
    : [L] extends [readonly [infer First, ...unknown[]]] ? First
    : T | IfEmpty<L, undefined>;
}, L>;

/**
 * The last element of a list `L` of `T`, which a tuple may be certain to have.
 * @internal
 */
export type LastOf<T, L> = Either<{
  generic: T | undefined;
  known: unknown extends L ? T | undefined
    : [L] extends [readonly [...unknown[], infer Last]] ? Last
    : T | IfEmpty<L, undefined>;
}, L>;

/**
 * `Default`, unless the collection `C` cannot be empty.
 * @internal
 */
export type IfEmpty<C, Default> = Either<{
  generic: Default;
  known: unknown extends C ? Default
    : C extends
      readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]
      ? never
    : Default;
}, C>;

/**
 * An array of exactly `N` elements, if that is a literal from 1 to 9.
 * @internal
 */
export type Sized<T, N, Done extends T[] = []> = IfGeneric<
  N,
  T[],
  N extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
    ? Done["length"] extends N ? Done : Sized<T, N, [...Done, T]>
    : T[]
>;

/**
 * A typed array whose elements are `T`.
 * @internal
 */
export type TypedArrayOf<T> = ArrayBufferView & ArrayLike<T>;

/** The mark on `_` that makes it hold the place of an argument. */
export type Placeholder = { readonly "tydash.placeholder": true };

/**
 * The elements that `concat` takes from an argument of type `V`.
 * @internal
 */
export type Spread<V> = V extends Nil ? never
  : V extends ListObject<unknown> ? OnceKnown<V, ElementOf<V>>
  : V;

/** The settings of `windowed`. */
export interface WindowOptions {
  /** How far apart the windows start: 1 by default. */
  step?: number | Nil;
  /** Whether to keep the short windows at the end. */
  partialWindows?: boolean | Nil;
}

/**
 * A chain as a step sees it: one that turns an `In` into an `Out`.
 * @internal
 */
export interface ChainThis<out Out, in In> {
  /** Runs the chain. */
  value(): Out;
  /** Gives the chain another source. */
  plant: (input: In) => unknown;
}

/**
 * A copy of list `L` that may also hold a `U`. A typed array stays one.
 * @internal
 */
export type Refilled<L, U> = L extends TypedArrayOf<unknown> ? L
  : (ElementOf<L> | U)[];

/**
 * What a function that works in place takes: any list but a readonly array, which
 * is told from the others by its `flat`.
 * @internal
 */
export type MutableList<T> = T[] | (List<T> & { flat?: never }) | Nil;
