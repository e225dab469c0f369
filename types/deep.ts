// The changes between two values, and types that reach every depth.
import type { ValueOf } from "./data.ts";
import type { Either, Unnamed } from "./generics.ts";
import type { IsUnknown, KindOf } from "./kinds.ts";
import type { IsLiteral, IsUnion } from "./narrowing.ts";
import type { PathList } from "./paths.ts";

/**
 * One difference between two values, as `diff` lists it. `path` holds the keys
 * that lead to it, with numbers for indexes; `[]` is the root.
 */
export type Change =
  | { type: "add"; path: PropertyKey[]; value: unknown }
  | { type: "remove"; path: PropertyKey[]; oldValue: unknown }
  | { type: "change"; path: PropertyKey[]; oldValue: unknown; value: unknown };

/**
 * What `applyDiff` needs of a `Change`.
 * @internal
 */
export interface ChangeLike {
  /** What to do at `path`. */
  readonly type: Change["type"];
  /** The keys that lead to the place, with numbers for indexes. */
  readonly path: readonly PropertyKey[];
  /** What an `"add"` or a `"change"` stores. */
  readonly value?: unknown;
  /** What must be at a `path` that goes through an array, unless it is `undefined`. */
  readonly oldValue?: unknown;
}

/**
 * `T` with its records, arrays, Maps and Sets readonly, at every depth. Class
 * instances, Dates, Files and the like stay as they are.
 */
export type DeepReadonly<T> = T extends ReadonlyMap<infer K, infer V>
  ? IfStandard<T, Map<K, V>, ReadonlyMap<K, DeepReadonly<V>>>
  : T extends ReadonlySet<infer V>
    ? IfStandard<T, Set<V>, ReadonlySet<DeepReadonly<V>>>
  : T extends readonly (infer E)[] ? E[] extends T ? readonly DeepReadonly<E>[]
    : { readonly [I in keyof T]: DeepReadonly<T[I]> }
  : KindOf<T> extends "record" ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

/**
 * `Rebuilt`, unless `T` is more than the `Standard` collection: a subclass, or a
 * `URLSearchParams`, which has all that a readonly Map has.
 * @internal
 */
type IfStandard<T, Standard, Rebuilt> = Standard extends T ? Rebuilt : T;

/**
 * `T` with any of its properties left out, at any depth: what `merge` and
 * `mergeDeep` take as a patch. Arrays, Maps, Dates, Files, and the class instances
 * inside `T` stay whole.
 */
export type DeepPartial<T> = T extends unknown
  ? KindOf<T> extends "record" | "instance"
    ? { [K in keyof T]?: PartialRecord<T[K]> }
  : T
  : never;

/**
 * `DeepPartial`, below the root.
 * @internal
 */
type PartialRecord<T> = T extends unknown
  ? KindOf<T> extends "record" ? DeepPartial<T> : T
  : never;

/**
 * `T` with the keys of its records optional, at every depth, inside arrays, Maps and
 * Sets too. Dates, Files, and the class instances inside `T` stay whole.
 */
export type DeepOptional<T> = T extends unknown
  ? KindOf<T> extends "instance" ? OptionalFields<T> : OptionalRecords<T>
  : never;

/**
 * `DeepOptional`, below the root.
 * @internal
 */
type OptionalRecords<T> = T extends readonly (infer E)[]
  ? E[] extends T ? OptionalRecords<E>[]
  : { -readonly [I in keyof T]: OptionalRecords<T[I]> }
  : T extends ReadonlyMap<infer K, infer V>
    ? IfStandard<T, Map<K, V>, Map<K, OptionalRecords<V>>>
  : T extends ReadonlySet<infer V>
    ? IfStandard<T, Set<V>, Set<OptionalRecords<V>>>
  : KindOf<T> extends "record" ? OptionalFields<T>
  : T;

/**
 * The fields of `T`, each of them optional.
 * @internal
 */
type OptionalFields<T> = Unnamed<
  { -readonly [K in keyof T]?: OptionalRecords<T[K]> }
>;

/**
 * What `omitByDeep` leaves of a `T`, given one name or a list of them as `N`.
 * @internal
 */
export type DeepOmitted<T, N> = Either<
  {
    generic: DeepOptional<T>;
    known: StrippedBy<T, [N] extends [string] ? [N] : PathList<N>>;
  },
  T,
  N
>;

/** `Stripped`, for each list of names that `N` may be. */
type StrippedBy<T, N> = N extends readonly unknown[]
  ? StrippedRoot<T, SureNames<N>, Exclude<N[number], SureNames<N>>>
  : never;

/** Names that only the run knows may be any of the root's, even of an instance. */
type StrippedRoot<T, Gone, Unsure> = T extends unknown
  ? [KindOf<T>, string] extends ["instance", Unsure]
    ? StrippedFields<T, Gone, Unsure>
  : Stripped<T, Gone, Unsure>
  : never;

/** The names that the list `N` is sure to hold: those that are one literal each. */
type SureNames<N, Found = never> = N extends
  readonly [infer Name, ...infer Rest] ? SureNames<
    Rest,
    | Found
    | ([IsUnion<Name>, IsLiteral<Name>] extends [false, true] ? Name : never)
  >
  : Found;

/** `T` without the keys `Gone`, and with the keys `Unsure` optional, at every depth. */
type Stripped<T, Gone, Unsure> = T extends readonly (infer E)[]
  ? E[] extends T ? Stripped<E, Gone, Unsure>[]
  : { -readonly [I in keyof T]: Stripped<T[I], Gone, Unsure> }
  : T extends ReadonlyMap<infer K, infer V>
    ? IfStandard<T, Map<K, V>, Map<K, Stripped<V, Gone, Unsure>>>
  : T extends ReadonlySet<infer V>
    ? IfStandard<T, Set<V>, Set<Stripped<V, Gone, Unsure>>>
  : KindOf<T> extends "record" ? StrippedFields<T, Gone, Unsure>
  : KindOf<T> extends "instance"
    ? Holds<T, Gone | (string extends Unsure ? never : Unsure)> extends true
      ? StrippedFields<T, Gone, Unsure>
    : T
  : T;

/** The fields of `T` that are left. The keys of `Shape` say which are optional. */
type StrippedFields<T, Gone, Unsure, Shape = LeftKeys<T, Gone, Unsure>> =
  Shape extends unknown ? {
      -readonly [K in keyof Shape]: Stripped<T[K & keyof T], Gone, Unsure>;
    }
    : never;

/** The keys of `T` that are not `Gone`, of which the `Unsure` are optional. */
type LeftKeys<T, Gone, Unsure> =
  & { [K in keyof T as KeyText<K> extends Gone ? never : K]?: 0 }
  & { [K in keyof T as KeyText<K> extends Gone | Unsure ? never : K]: 0 };

/** A key as the run sees it. */
type KeyText<K> = K extends number ? `${K}` : K;

/**
 * Whether one of the `Names` is a key of a `T` or within it. An instance with none
 * keeps its class. Entities lead to one another, so the search ends at 5 levels.
 */
type Holds<T, Names, Done extends 0[] = []> = [T] extends [never] ? false
  : [Extract<FieldNames<T>, Names>] extends [never]
    ? Done["length"] extends 5 ? false : Holds<Children<T>, Names, [...Done, 0]>
  : true;

/** The keys of the records and instances among `T`. */
type FieldNames<T> = T extends unknown
  ? KindOf<T> extends "record" | "instance" ? keyof T : never
  : never;

/** What lies one level inside a `T`. An `unknown` would swallow the rest. */
type Children<T> = T extends
  readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? IfKnown<ValueOf<T>>
  : KindOf<T> extends "record" | "instance"
    ? { [K in keyof T]-?: IfKnown<T[K]> }[keyof T]
  : never;

/** `T`, unless nothing is known of it. */
type IfKnown<T> = IsUnknown<T> extends true ? never : T;

/** A function that is called for each string key of each nested record. */
export type DeepCallback<R> = (
  value: unknown,
  key: string,
  parent: Record<string, unknown>,
) => R;
