// The shapes of the records that functions build.
import type { AnyFunction, ElementOf, KeyOf, Nil, ValueOf } from "./data.ts";
import type { Either, Fixed, IfGeneric } from "./generics.ts";
import type { RecasedKey } from "./keys.ts";
import type { Basic, IsUnknown, KindOf } from "./kinds.ts";
import type { IsUnion, Matching } from "./narrowing.ts";
import type {
  Arguments,
  CheckedPaths,
  CheckedText,
  IsOneKey,
  Keys,
} from "./paths.ts";
import type { Picked } from "./shorthands.ts";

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
export type ByKey<K, V> = Either<{
  generic: Partial<Record<K & PropertyKey, V>> & Record<string, V>;
  known: KeyedBy<WideKey<ToKey<K>>, Exclude<ToKey<K>, WideKey<ToKey<K>>>, V>;
}, K>;

/**
 * The members of `K` that stand for many keys, as `string` and a branded id do.
 * @internal
 */
type WideKey<K> = K extends PropertyKey
  ? Record<never, never> extends Record<K, 0> ? K : never
  : never;

/**
 * A record with the wide keys `Wide`, and perhaps the literal keys `Literal`.
 * @internal
 */
type KeyedBy<Wide extends PropertyKey, Literal extends PropertyKey, V> =
  [Wide] extends [never] ? Partial<Record<Literal, V>>
    : [Literal] extends [never] ? Record<Wide, V>
    : Record<Wide, V> & Partial<Record<Literal, V>>;

/**
 * What `keyBy` makes of values `V` with shorthand `S`, or `groupBy` with `"many"`.
 * The key that tells the members of a union apart narrows each entry.
 * @internal
 */
export type Grouped<V, S, Count extends "one" | "many"> = Either<
  {
    generic: ByKey<Picked<V, S>, Entry<V, Count>>;
    known: IsDiscriminant<V, S> extends true ? {
        [K in Picked<V, S> & PropertyKey]?: Entry<Matching<V, [S, K]>, Count>;
      }
      : ByKey<Picked<V, S>, Entry<V, Count>>;
  },
  V,
  S
>;

/** Whether `V` is a union whose members have literal keys at the path `S`. */
type IsDiscriminant<V, S> = IsUnion<V> extends false ? false
  : [S, WideKey<Picked<V, S>>, Picked<V, S>] extends
    [string, never, PropertyKey] ? true
  : false;

/** One `V`, or an array of them. */
type Entry<V, Count> = Count extends "many" ? V[] : V;

/**
 * Groups of `V`, one level for each of the iteratees `Levels`.
 * @internal
 */
export type Nested<V, Levels> = Levels extends readonly [] ? V[]
  : Levels extends readonly [infer First, ...infer Rest] ? IfGeneric<
      First,
      Record<string, Nested<V, Rest>>,
      First extends readonly unknown[] ? Nested<V, [...First, ...Rest]>
        : Record<string, Nested<V, Rest>>
    >
  : unknown;

/**
 * A Map from `K` to `V` if `C` is a Map, and otherwise a record.
 * @internal
 */
export type Rekeyed<C, K, V> = Either<{
  generic: ByKey<K, V>;
  known: C extends ReadonlyMap<unknown, unknown> ? Map<K, V>
    : ByKey<K, V>;
}, C>;

/**
 * The keys of collection `C`, as literals where a record declares them.
 * @internal
 */
export type NameOf<C> = Either<{
  generic: KeyOf<C>;
  known: C extends Iterable<unknown> | ArrayLike<unknown> | Nil ? KeyOf<C>
    : [keyof C] extends [never] ? string
    : [WideKey<keyof C>] extends [never] ? `${keyof C & (string | number)}`
    : string;
}, C>;

/**
 * `C` with every value replaced by an `R`.
 * @internal
 */
export type WithValues<C, R> = Either<{
  generic: { [K in keyof NonNullable<C>]: R };
  known: C extends ReadonlyMap<infer K, unknown> ? Map<K, R>
    : C extends Iterable<unknown> ? Record<number, R>
    : C extends Nil ? Record<never, never>
    : { -readonly [K in keyof C as Exclude<K, symbol>]: R };
}, C>;

/**
 * Some of the entries of `C`, with values of type `V`.
 * @internal
 */
export type SomeEntries<C, V = ValueOf<C>> = Either<{
  generic: Partial<NonNullable<C>>;
  known: C extends ReadonlyMap<infer K, unknown> ? Map<K, V>
    : C extends Iterable<unknown> ? Record<number, V>
    : C extends Nil ? Record<never, never>
    : string extends keyof C ? Record<string, V>
    : HasOnlyWideKeys<C> extends true ? Record<keyof C, V>
    : [ValueOf<C>, IsWritable<C>] extends [V, true] ? Partial<C>
    : { -readonly [K in keyof C]?: Narrowed<C[K], V> };
}, C>;

/**
 * Whether `T` is a table, such as `Record<number, V>`, that declares no key.
 * @internal
 */
type HasOnlyWideKeys<T> = [keyof T] extends [never] ? false
  : [keyof T] extends [WideKey<keyof T>] ? true
  : false;

/** The part of `T` that is a `V`. */
type Narrowed<T, V> = T extends V ? T : V extends T ? V : never;

/** Whether no key of `T` is readonly. Only identity, not assignment, tells. */
type IsWritable<T> = (<U>() => U extends { [K in keyof T]: 0 } ? 1 : 0) extends
  <U>() => U extends { -readonly [K in keyof T]: 0 } ? 1 : 0 ? true
  : false;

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
export type PathLists<T, Ps extends readonly unknown[]> = Arguments<
  T,
  Ps,
  { readonly [I in keyof Ps]: CheckedPaths<T, Ps[I]> }
>;

/**
 * The paths in one argument of `pick` or `omit`.
 * @internal
 */
export type PathsIn<P> = IfGeneric<
  P,
  P,
  P extends readonly (infer Each)[] ? Each : P
>;

/**
 * Each of the paths `P` as a tuple of keys.
 * @internal
 */
type KeyLists<T, P> = P extends unknown ? Keys<T, P> : never;

/** The rest of each key list that starts with `K`. */
type Below<Ks, K> = Ks extends readonly [infer First, ...infer Rest]
  ? First extends K | `${K & number}` ? Rest : never
  : never;

/** `T` with only the paths `P`. In generic code, that is `Pick<T, P>`. */
export type PickPaths<T, P> = Either<
  {
    generic: ByKeys<
      T,
      P,
      Pick<NonNullable<T>, P & keyof NonNullable<T>>,
      T extends unknown ? Fixed<WithPaths<T, P>> : never
    >;
    known: WithPaths<T, P>;
  },
  T,
  P
>;

/**
 * `PickPaths`, for each member of a known type.
 * @internal
 */
type WithPaths<T, P> = T extends Iterable<unknown> | Nil ? SomeEntries<T>
  : string extends P ? SomeKeys<T>
  : [P] extends [DeclaredKey<T>] ? Writable<Pick<T, P & keyof T>>
  : Kept<T, KeyLists<T, P>>;

/**
 * In generic code: `Plain` if `P` names keys of `T`, and `Deep` if it has longer paths.
 * @internal
 */
type ByKeys<T, P, Plain, Deep> = IfGeneric<
  P,
  Plain,
  [IsOneKey<P>] extends [true] ? Plain : string extends P ? Partial<T> : Deep
>;

/**
 * `T` without some keys, which only the run decides. A table promises none anyway.
 * @internal
 */
type SomeKeys<T> = HasOnlyWideKeys<T> extends true ? T : Partial<T>;

/**
 * `T` with only the key lists `Ks`.
 * @internal
 */
type Kept<T, Ks> = [Ks] extends [never] ? never
  : [] extends Ks ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, Kept<V, Below<Ks, unknown>>>
  : T extends readonly (infer E)[] ? (Kept<E, Below<Ks, unknown>> | undefined)[]
  : string extends keyof T
    ? Record<string, Kept<T[string & keyof T], Below<Ks, unknown>>>
  : T extends Nil ? never
  : T extends object ? KeptFields<T, Ks, KeptKeys<T, Ks>>
  : T;

/** The keys of `T` that `Ks` start with. One is optional if its paths may all lead nowhere. */
type KeptKeys<T, Ks> =
  & { [K in keyof T as [Below<Ks, K>] extends [never] ? never : K]?: 0 }
  & {
    [K in keyof T as true extends IsCertain<T[K], Below<Ks, K>> ? K : never]: 0;
  };

/** What is kept under each key of `Shape`. */
type KeptFields<T, Ks, Shape> = Shape extends unknown
  ? { -readonly [K in keyof Shape]: Kept<T[K & keyof T], Below<Ks, K>> }
  : never;

/** For each key list, whether every `T` has it. */
type IsCertain<T, Ks> = Ks extends
  readonly [infer K extends PropertyKey, ...infer Rest]
  ? [T] extends [{ [Key in K]: infer V }] ? IsCertain<V, Rest> : false
  : true;

/** `T` without the paths `P`. In generic code, that is `Omit<T, P>`. */
export type OmitPaths<T, P> = Either<
  {
    generic: ByKeys<
      T,
      P,
      Omit<NonNullable<T>, P & PropertyKey>,
      T extends unknown ? Fixed<WithoutPaths<T, P>> : never
    >;
    known: WithoutPaths<T, P>;
  },
  T,
  P
>;

/**
 * `OmitPaths`, for each member of a known type.
 * @internal
 */
type WithoutPaths<T, P> = T extends Iterable<unknown> | Nil ? SomeEntries<T>
  : string extends P ? SomeKeys<T>
  : [P] extends [DeclaredKey<T>]
    ? { -readonly [K in keyof T as Exclude<K, P>]: T[K] }
  : Dropped<T, KeyLists<T, P>>;

/** The keys of `T`, unless it is a table. They need no parsing, which saves compile time. */
type DeclaredKey<T> = string extends keyof T ? never
  : number extends keyof T ? never
  : keyof T;

/** The properties of `T`, none of them readonly. */
type Writable<T> = T extends unknown ? { -readonly [K in keyof T]: T[K] }
  : never;

/**
 * `T` without the key lists `Ks`. An index names only one of the elements.
 * @internal
 */
type Dropped<T, Ks> = [Ks] extends [never] ? T
  : T extends readonly (infer E)[]
    ? (E | Dropped<E, Exclude<Below<Ks, unknown>, []>>)[]
  : T extends Iterable<unknown> ? T
  : string extends keyof T ? T
  : HasOnlyWideKeys<T> extends true ? T
  : T extends object ? {
      -readonly [K in keyof T as [] extends Below<Ks, K> ? never : K]: Dropped<
        T[K],
        Below<Ks, K>
      >;
    }
  : T;

/**
 * Any source `U`. An editor is also told of the keys of the `T` that it goes into.
 * @internal
 */
export type HintedSource<T, U> =
  | U
  | NoInfer<Either<{ generic: never; known: KeyHints<T, never> }, T>>;

/**
 * The keys of `T`, at every depth. It says nothing of their values, which would
 * keep a `true` in the source from widening to `boolean`.
 * @internal
 */
type KeyHints<T, Otherwise = unknown> = T extends Nil ? never
  : KindOf<T> extends "record" | "instance"
    ? { [K in keyof T]?: KeyHints<T[K]> }
  : Otherwise;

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
  : Sources extends readonly []
    ? IfGeneric<T, T, T extends Nil ? Record<never, never> : T>
  : Sources extends readonly (infer Each)[] ? Overlaid<T, Partial<Each>, W>
  : never;

/**
 * `A` after `B` has been combined into it.
 * @internal
 */
type Overlaid<A, B, W extends MergeMode> = Either<
  {
    generic: IfGeneric<
      B,
      NonNullable<A> & NonNullable<B>,
      B extends Basic ? A : B extends object ? NonNullable<A> & B : A
    >;
    known: B extends Basic ? A
      : B extends object ? A extends Nil ? B
        : A extends Basic ? A
        : Filled<A, B, W>
      : A;
  },
  A,
  B
>;

/** The object `A` with the fields of `B`. An instance keeps its class if they suit it. */
type Filled<A, B, W extends MergeMode> = KindOf<A> extends "record"
  ? Fields<A, B, W, Blank<A> & Blank<B>>
  : Fields<A, B, W, Blank<Pick<A, keyof A & keyof B>>> extends
    Pick<A, keyof A & keyof B>
    ? keyof B extends keyof A ? A : A & Omit<B, keyof A>
  : Fields<A, B, W, Blank<A> & Blank<B>>;

/** The keys of `T` and their modifiers, with no types to conflict. */
type Blank<T> = { [K in keyof T]: unknown };

/** Each key of either record. The condition keeps this name out of tooltips. */
type Fields<A, B, W extends MergeMode, Both> = Both extends unknown ? {
    -readonly [K in keyof Both]: K extends keyof B
      ? K extends keyof A
        ? Field<A[K], B[K], W, B extends Record<K, unknown> ? never : A[K]>
      : B[K]
      : A[K & keyof A];
  }
  : never;

/** One key of both. `Left` is what stays if the source may lack the key. */
type Field<A, B, W extends MergeMode, Left> = W extends "assign"
  ? [Left] extends [never] ? B : Left | Exclude<B, undefined>
  : W extends "defaults" ? A extends undefined ? B : A
  : W extends "defaultsDeep"
    ? A extends undefined ? B : Entered<A, Exclude<B, undefined>, W, A>
  : B extends undefined ? A
  : Entered<A, B, W, B>;

/** `A` and `B` merged if both can be entered, and otherwise `Winner`. */
type Entered<A, B, W extends MergeMode, Winner> = Either<
  {
    generic: A & B;
    known: [A, B] extends [B, A] ? A
      : [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]
        ? W extends "merge" ? (X | Y)[] : Winner
      : A extends unknown
        ? B extends unknown
          ? [KindOf<A>, KindOf<B>] extends ["record" | "instance", "record"]
            ? Filled<A, B, W>
          : Winner
        : never
      : never;
  },
  A,
  B
>;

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
  : KindOf<T> extends "record" ? LeafValue<ValueOf<T>, [...Done, 0]>
  : T;

/**
 * `T` with every leaf replaced by an `R`.
 * @internal
 */
export type WithLeaves<T, R> = T extends ReadonlyMap<infer K, infer V>
  ? Map<K, WithLeaves<V, R>>
  : T extends readonly unknown[] ? { [I in keyof T]: WithLeaves<T[I], R> }
  : KindOf<T> extends "record" ? { [K in keyof T]: WithLeaves<T[K], R> }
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
  : HasMethods<T> extends true ? T
  : KindOf<T> extends "record"
    ? { -readonly [K in keyof T as RecasedKey<K, Case>]: Recased<T[K], Case> }
  : T;

/**
 * Whether `T` is a class or an interface with a method other than a handler (`on…`).
 * To rename an instance's keys would hide its methods, so this is taken for one.
 * @internal
 */
type HasMethods<T> = T extends Record<string, unknown> ? false
  : true extends { [K in keyof T]: IsMethod<K, T[K]> }[keyof T] ? true
  : false;

/** Whether a `V` under the key `K` is a method. */
type IsMethod<K, V> = IsUnknown<V> extends true ? false
  : K extends `on${string}` ? false
  : [V] extends [AnyFunction] ? true
  : false;

/** The settings of `flattenObject`. */
export interface FlattenOptions {
  /** Keeps the arrays below the root whole. */
  preserveArrays?: boolean | Nil;
}

/**
 * A record, array or Map of tests, one for each key of a `T`.
 * @internal
 */
export type Conditions<T> = Either<{
  generic: AnyConditions | NoInfer<Tests<NonNullable<T>>>;
  known: IsUnknown<T> extends true ? AnyConditions
    : Tests<NonNullable<T>> | ReadonlyMap<unknown, AnyFunction>;
}, T>;

/** A test for some of the keys of `T`. */
type Tests<T> = { readonly [K in keyof T]?: (value: T[K]) => unknown };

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

/**
 * A key and a value.
 * @internal
 */
export type Pair = readonly [unknown, unknown];

/**
 * Intersected with a list, to refuse it unless it is readonly, as after `as const`.
 * @internal
 */
export type Constant<L> = L extends unknown[] ? never : unknown;

/**
 * The record that a list `L` of pairs makes. Each pair of a tuple is certain to
 * be there, so a literal key keeps the type of its own value.
 * @internal
 */
export type FromPairs<L> = L extends readonly [Pair, ...Pair[]]
  ? number extends L["length"] ? FromAnyPairs<L[number]>
  : [Uncertain<L[number]>] extends [never]
    ? { [P in L[number] as ToKey<P[0]>]: P[1] }
  : FromAnyPairs<L[number]>
  : FromAnyPairs<ElementOf<L>>;

/** The pairs `P` whose key is not one literal. */
type Uncertain<P extends Pair> = P extends unknown
  ? [IsUnion<P[0]>, WideKey<ToKey<P[0]>>] extends [false, never] ? never : P
  : never;

/**
 * The record that any number of pairs of type `P` make.
 * @internal
 */
type FromAnyPairs<P> = [P] extends [readonly [infer K, infer V]] ? ByKey<K, V>
  : Record<string, ElementOf<P>>;
