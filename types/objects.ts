// The shapes of the records that functions build.
import type { AnyFunction, KeyOf, Nil, ValueOf } from "./data.ts";
import type { CheckedPaths, CheckedText, Keys } from "./paths.ts";

/**
 * The property name that a `K` converts to.
 * @internal
 */
type ToKey<K> = K extends PropertyKey ? K
  : K extends boolean | bigint | Nil ? `${K}`
  : string;

/**
 * A record whose keys come from data, so that each known one may be absent.
 * @internal
 */
export type ByKey<K, V> = string extends ToKey<K> ? Record<ToKey<K>, V>
  : number extends ToKey<K> ? Record<ToKey<K>, V>
  : Partial<Record<ToKey<K>, V>>;

/**
 * Groups of `V`, one level for each of the iteratees `Levels`.
 * @internal
 */
export type Nested<V, Levels> = Levels extends readonly [] ? V[]
  : Levels extends readonly [infer First, ...infer Rest]
    ? First extends readonly unknown[] ? Nested<V, [...First, ...Rest]>
    : Record<string, Nested<V, Rest>>
  : unknown;

/**
 * A Map from `K` to `V` if `C` is a Map, and otherwise a record.
 * @internal
 */
export type Rekeyed<C, K, V> = C extends ReadonlyMap<unknown, unknown>
  ? Map<K, V>
  : ByKey<K, V>;

/**
 * `C` with every value replaced by an `R`.
 * @internal
 */
export type WithValues<C, R> = C extends ReadonlyMap<infer K, unknown>
  ? Map<K, R>
  : C extends Iterable<unknown> ? Record<number, R>
  : C extends Nil ? Record<never, never>
  : { -readonly [K in keyof C as Exclude<K, symbol>]: R };

/**
 * Some of the entries of `C`, with values of type `V`.
 * @internal
 */
export type SomeEntries<C, V = ValueOf<C>> = C extends
  ReadonlyMap<infer K, unknown> ? Map<K, V>
  : C extends Iterable<unknown> ? Record<number, V>
  : C extends Nil ? Record<never, never>
  : string extends keyof C ? Record<string, V>
  : { -readonly [K in keyof C]?: C[K] & V };

/**
 * A callback of `pickBy` and `omitBy`.
 * @internal
 */
export type EntryTest<C> = (value: ValueOf<C>, key: KeyOf<C>) => unknown;

/**
 * `C` with its keys renamed as `M` says.
 * @internal
 */
export type Renamed<C, M> = C extends ReadonlyMap<infer K, infer V>
  ? Map<K | ValueOf<M>, V>
  : C extends Iterable<unknown> | Nil ? Record<PropertyKey, ValueOf<C>>
  : M extends ReadonlyMap<unknown, unknown> ? Record<PropertyKey, ValueOf<C>>
  : { -readonly [K in keyof C as K extends keyof M ? ToKey<M[K]> : K]: C[K] };

/**
 * The arguments of `pick` or `omit`, each a path or an array of paths, checked.
 * @internal
 */
export type PathLists<T, Ps> =
  & Ps
  & { readonly [I in keyof Ps]: CheckedPaths<T, Ps[I]> };

/**
 * The paths in one argument of `pick` or `omit`.
 * @internal
 */
export type PathsIn<P> = P extends readonly (infer Each)[] ? Each : P;

/**
 * Each of the paths `P` as a tuple of keys.
 * @internal
 */
type KeyLists<T, P> = P extends unknown ? Keys<T, P> : never;

/** The rest of each key list that starts with `K`. */
type Below<Ks, K> = Ks extends readonly [infer First, ...infer Rest]
  ? First extends K | `${K & number}` ? Rest : never
  : never;

/** `T` with only the paths `P`. */
export type PickPaths<T, P> = T extends Iterable<unknown> | Nil ? SomeEntries<T>
  : string extends P ? Partial<T>
  : Kept<T, KeyLists<T, P>>;

/**
 * `T` with only the key lists `Ks`.
 * @internal
 */
type Kept<T, Ks> = [] extends Ks ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, Kept<V, Below<Ks, unknown>>>
  : T extends readonly (infer E)[] ? (Kept<E, Below<Ks, unknown>> | undefined)[]
  : string extends keyof T
    ? Record<string, Kept<T[string & keyof T], Below<Ks, unknown>>>
  : T extends object ? {
      -readonly [K in keyof T as [Below<Ks, K>] extends [never] ? never : K]:
        Kept<T[K], Below<Ks, K>>;
    }
  : T;

/** `T` without the paths `P`. */
export type OmitPaths<T, P> = T extends Iterable<unknown> | Nil ? SomeEntries<T>
  : string extends P ? Partial<T>
  : Dropped<T, KeyLists<T, P>>;

/**
 * `T` without the key lists `Ks`. An index names only one of the elements.
 * @internal
 */
type Dropped<T, Ks> = [Ks] extends [never] ? T
  : T extends readonly (infer E)[]
    ? (E | Dropped<E, Exclude<Below<Ks, unknown>, []>>)[]
  : T extends Iterable<unknown> ? T
  : string extends keyof T ? T
  : T extends object ? {
      -readonly [K in keyof T as [] extends Below<Ks, K> ? never : K]: Dropped<
        T[K],
        Below<Ks, K>
      >;
    }
  : T;

/**
 * The objects that merging and deep mapping do not enter.
 * @internal
 */
type Opaque =
  | AnyFunction
  | Date
  | RegExp
  | Error
  | URL
  | Iterable<unknown>
  | PromiseLike<unknown>;

/**
 * Which of the combining functions a type describes.
 * @internal
 */
type MergeMode = "assign" | "defaults" | "merge" | "mergeDeep" | "defaultsDeep";

/**
 * `T` after each of `Sources` has been combined into it.
 * @internal
 */
export type Combined<T, Sources, W extends MergeMode> = Sources extends
  readonly [infer First, ...infer Rest]
  ? Combined<Overlaid<T, First, W>, Rest, W>
  : Sources extends readonly [] ? T extends Nil ? Record<never, never> : T
  : Sources extends readonly (infer Each)[] ? Overlaid<T, Partial<Each>, W>
  : never;

/**
 * `A` after `B` has been combined into it.
 * @internal
 */
type Overlaid<A, B, W extends MergeMode> = B extends Opaque ? A
  : B extends object ? A extends Nil ? B
    : A extends Opaque ? A
    : Fields<A, B, W, Blank<A> & Blank<B>>
  : A;

/** The keys of `T` and their modifiers, with no types to conflict. */
type Blank<T> = { [K in keyof T]: unknown };

/** Each key of either record. */
type Fields<A, B, W extends MergeMode, Both> = {
  -readonly [K in keyof Both]: K extends keyof B
    ? K extends keyof A
      ? Field<A[K], B[K], W, B extends Record<K, unknown> ? never : A[K]>
    : B[K]
    : A[K & keyof A];
};

/** One key of both. `Left` is what stays if the source may lack the key. */
type Field<A, B, W extends MergeMode, Left> = W extends "assign"
  ? [Left] extends [never] ? B : Left | Exclude<B, undefined>
  : W extends "defaults" ? A extends undefined ? B : A
  : W extends "defaultsDeep"
    ? A extends undefined ? B : Entered<A, Exclude<B, undefined>, W, A>
  : B extends undefined ? A
  : Entered<A, B, W, B>;

/** `A` and `B` merged if both can be entered, and otherwise `Winner`. */
type Entered<A, B, W extends MergeMode, Winner> = [A, B] extends [B, A] ? A
  : [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]
    ? W extends "mergeDeep" ? B : (X | Y)[]
  : A extends Opaque ? Winner
  : B extends Opaque ? Winner
  : [A, B] extends [object, object] ? Fields<A, B, W, Blank<A> & Blank<B>>
  : Winner;

/**
 * Decides one key of `assignWith` or `mergeWith`, or declines with `undefined`.
 * The values may be of any type, so annotate those that you use.
 */
export type MergeCustomizer = {
  customize(
    objectValue: unknown,
    sourceValue: unknown,
    key: unknown,
    object: object,
    source: object,
  ): unknown;
}["customize"];

/** Gives the copy of one value, or declines with `undefined`. */
export type CloneCustomizer = {
  customize(value: unknown, key?: unknown, parent?: unknown): unknown;
}["customize"];

/** Gives the container for one key of a path, or declines with `undefined`. */
export type PathCustomizer = {
  customize(current: unknown, key: unknown, parent: object): unknown;
}["customize"];

/** Tells whether two values are equal, or declines with nil. */
export type EqualCustomizer = {
  customize(a: unknown, b: unknown): unknown;
}["customize"];

/** Tells whether a value matches its part of the source, or declines with nil. */
export type MatchCustomizer = {
  customize(
    objectValue: unknown,
    sourceValue: unknown,
    key: unknown,
    object: unknown,
    source: unknown,
  ): unknown;
}["customize"];

/**
 * The leaves of a `T`, for `mapValuesDeep`. A recursive type ends at 8 levels.
 * @internal
 */
export type LeafValue<T, Done extends 0[] = []> = Done["length"] extends 8
  ? never
  : T extends readonly unknown[] | ReadonlyMap<unknown, unknown>
    ? LeafValue<ValueOf<T>, [...Done, 0]>
  : T extends Opaque ? T
  : T extends object ? LeafValue<ValueOf<T>, [...Done, 0]>
  : T;

/**
 * `T` with every leaf replaced by an `R`.
 * @internal
 */
export type WithLeaves<T, R> = T extends ReadonlyMap<infer K, infer V>
  ? Map<K, WithLeaves<V, R>>
  : T extends readonly unknown[] ? { [I in keyof T]: WithLeaves<T[I], R> }
  : T extends Opaque ? R
  : T extends object ? { [K in keyof T]: WithLeaves<T[K], R> }
  : R;

/** `T` with the keys of its records in camel case, at every depth. */
export type CamelCaseKeys<T> = Recased<T, "camel">;

/** `T` with the keys of its records in snake case, at every depth. */
export type SnakeCaseKeys<T> = Recased<T, "snake">;

/**
 * `T` with its keys in the given case.
 * @internal
 */
type Recased<T, Case> = T extends readonly (infer E)[]
  ? number extends T["length"] ? Recased<E, Case>[]
  : { -readonly [I in keyof T]: Recased<T[I], Case> }
  : T extends Opaque ? T
  : T extends object
    ? { -readonly [K in keyof T as RecasedKey<K, Case>]: Recased<T[K], Case> }
  : T;

/** A key with no word in it is kept. */
type RecasedKey<K, Case> = K extends string
  ? Words<K> extends [infer First extends string, ...infer Rest]
    ? Joined<Rest, Case, Lowercase<First>>
  : K
  : K;

/** Adds the remaining words to `Text`. */
type Joined<Rest, Case, Text extends string> = Rest extends
  [infer Word extends string, ...infer Others] ? Joined<
    Others,
    Case,
    Case extends "camel" ? `${Text}${Capitalize<Lowercase<Word>>}`
      : `${Text}_${Lowercase<Word>}`
  >
  : Text;

/** The word rule of `words`, for letters that have a case, and digits. */
type Words<
  S,
  Word extends string = "",
  Last = "other",
  Done extends string[] = [],
> = S extends `${infer Char}${infer Rest}`
  ? Sort<Char> extends "other" ? Words<Rest, "", "other", WithWord<Done, Word>>
  : Cuts<Last, Sort<Char>, Rest> extends true
    ? Words<Rest, Char, Sort<Char>, WithWord<Done, Word>>
  : Words<Rest, `${Word}${Char}`, Sort<Char>, Done>
  : WithWord<Done, Word>;

/** The sort of one character. */
type Sort<Char extends string> = Char extends
  `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` ? "digit"
  : Char extends Uppercase<Char>
    ? Char extends Lowercase<Char> ? "other" : "upper"
  : "lower";

/** Whether a word ends between two sorts of character, with `Rest` to come. */
type Cuts<Last, Next, Rest> = [Last, Next] extends ["upper", "upper"]
  ? Rest extends `${infer Char}${string}`
    ? Sort<Char> extends "lower" ? true : false
  : false
  : [Last, Next] extends ["upper", "lower"] | [Next, Last] ? false
  : true;

/** Adds a word. An ordinal's suffix joins its number again. */
type WithWord<Done extends string[], Word extends string> = Word extends ""
  ? Done
  : Done extends
    [...infer Before extends string[], infer Digits extends `${number}`]
    ? Lowercase<Word> extends Suffix<Digits> ? [...Before, `${Digits}${Word}`]
    : [...Done, Word]
  : [...Done, Word];

/** The English suffix of an ordinal. */
type Suffix<Digits> = Digits extends `${string}1${1 | 2 | 3}` ? "th"
  : Digits extends `${string}1` ? "st"
  : Digits extends `${string}2` ? "nd"
  : Digits extends `${string}3` ? "rd"
  : "th";

/** The settings of `flattenObject`. */
export interface FlattenOptions {
  /** Keeps the arrays below the root whole. */
  preserveArrays?: boolean | Nil;
}

/**
 * A record, array or Map of tests, one for each key of a `T`.
 * @internal
 */
export type Conditions<T> = unknown extends T ? AnyConditions
  :
    | {
      readonly [K in keyof NonNullable<T>]?: (
        value: NonNullable<T>[K],
      ) => unknown;
    }
    | ReadonlyMap<unknown, AnyFunction>;

/**
 * A record, array or Map of tests.
 * @internal
 */
export type AnyConditions =
  | Readonly<Record<PropertyKey, AnyFunction>>
  | readonly AnyFunction[]
  | ReadonlyMap<unknown, AnyFunction>;

/**
 * A record with the values of `C` as its keys, which are certain only in a tuple.
 * @internal
 */
export type FromKeys<C, V> = C extends readonly [unknown, ...unknown[]]
  ? Record<ToKey<C[number]>, V>
  : ByKey<ValueOf<C>, V>;

/**
 * One level of `nest`.
 * @internal
 */
export type NestKey<T, P extends string> =
  | ((value: T) => unknown)
  | CheckedText<T, P>
  | number
  | symbol;
