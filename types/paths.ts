// A path is checked, never enumerated: the cost follows the length of the path
// and not the size of the object, so recursive types need no depth limit.
import type { Nil, ValueOf } from "./data.ts";
import type {
  Either,
  Fixed,
  IfGeneric,
  OnceKnown,
  WhileGeneric,
} from "./generics.ts";
import type { IsAny, IsUnknown, KindOf } from "./kinds.ts";

/** `"a.b[0]"`, a single key, or a list of keys. */
export type Path = PropertyKey | readonly PropertyKey[];

/** The type at path `P` of `T`. In generic code, that of a key `K` is `T[K]`. */
export type Get<T, P> = Either<
  {
    generic: IfGeneric<
      P,
      Property<T, P>,
      IsOneKey<P> extends true ? Property<T, P>
        : T extends unknown ? Fixed<ValueAt<T, P>>
        : never
    >;
    known: ValueAt<T, P>;
  },
  T,
  P
>;

/**
 * Whether `P` is a literal path that needs no parsing.
 * @internal
 */
export type IsOneKey<P> = string extends P ? false
  : P extends readonly unknown[] | `${string}${"." | "["}${string}` ? false
  : true;

/**
 * `T[K]`, or `undefined` as well if `T` is a union with nil.
 * @internal
 */
type Property<T, K> =
  | NonNullable<T>[K & keyof NonNullable<T>]
  | (T extends unknown ? OnceKnown<T, T extends Nil ? undefined : never>
    : never);

/**
 * `Get`, for each member of a known type.
 * @internal
 */
export type ValueAt<T, P> = T extends unknown
  ? string extends P ? UnderAnyPath<T> : AtKeys<T, Keys<T, P>>
  : never;

/** The walk that checked the path is reused, unless it met a type parameter. */
type AtKeys<T, Ks> = Either<
  { generic: Read<T, Ks>; known: OrUndefined<Walk<T, Ks>> },
  Walk<T, Ks>
>;

/**
 * A path of type `string` may lead anywhere, unless `T` is a table of primitives.
 * @internal
 */
type UnderAnyPath<T> = T extends ReadonlyMap<unknown, infer V> ? IfPrimitive<V>
  : T extends object
    ? string extends keyof T ? IfPrimitive<T[string & keyof T]> : unknown
  : unknown;

/** What reading a table of `V` gives, if no path can go on from a `V`. */
type IfPrimitive<V> = IsUnknown<V> extends true ? unknown
  : [V] extends [PropertyKey | boolean | bigint | Nil] ? V | undefined
  : unknown;

/** Follows the keys to a value, which is `undefined` where one is missing. */
type Read<T, Ks> = Ks extends readonly [] ? Reached<T>
  : T extends unknown ? IsUnknown<T> extends true ? unknown
    : Ks extends readonly [infer K, ...infer Rest]
      ? Read<Step<T, K, undefined>, Rest>
    : unknown
  : never;

/**
 * `P` if it can exist in `T`, and otherwise the paths that could have been
 * meant. In generic code, it takes what `keyof T` or a constraint vouches for.
 */
// The first branch is what `P` is inferred from.
export type CheckedPath<T, P> = [T, P] extends [never, never] ? P
  : NoInfer<Either<{ generic: Vouched<T, P>; known: KnownPath<T, P> }, T, P>>;

/**
 * `CheckedPath` for a known `T`. A key needs no parsing, which saves compile time.
 * @internal
 */
export type KnownPath<T, P> = P extends keyof T ? P : Verdict<T, P>;

/**
 * In generic code, the path `P` if it is a `keyof T` or exists in the constraint
 * of `T`. It is `never` once both are known.
 * @internal
 */
export type Vouched<T, P> = Either<
  {
    generic: NoInfer<
      | (P & keyof NonNullable<T>)
      | { yes: P; no: never }[Exists<T, P>]
    >;
    known: never;
  },
  T,
  P
>;

/**
 * Whether `P` can exist in `T`. Used as an index, it is answered from the
 * constraints of both, and with no constraint the answer is no.
 * @internal
 */
type Exists<T, P> = P extends unknown ? Fixed<
    string extends P ? "yes" : T extends Nil ? never : Fixed<Walks<T, P>>
  >
  : never;

/** Whether the path `P` leads anywhere in a known `T`. */
type Walks<T, P> = [Walk<T, Keys<T, P>>] extends [Missing] ? "no" : "yes";

/**
 * A checked path among arguments of other types. Only strings fit the
 * templates, so `P` gathers the paths and nothing else.
 * @internal
 */
export type CheckedText<T, P extends string> =
  | (P extends Verdict<T, P> ? `${P}` : `${Verdict<T, P> & string}`)
  | Either<{ generic: NoInfer<keyof T | Vouched<T, P>>; known: never }, T, P>;

/**
 * One path or an array of them, each checked against `T`.
 * @internal
 */
export type CheckedPaths<T, P> = [P] extends [unknown] ?
    | ([P] extends [readonly unknown[]]
      ? Passing<P, { readonly [I in keyof P]: CheckedPath<T, P[I]> }>
      : CheckedPath<T, P>)
    | Either<
      { generic: NoInfer<Vouched<T, P> | readonly (keyof T)[]>; known: never },
      P
    >
  : never;

/**
 * The arguments `Ps`, each a path that is checked against `T`.
 * @internal
 */
export type EachCheckedPath<T, Ps extends readonly unknown[]> = Arguments<
  T,
  Ps,
  { readonly [I in keyof Ps]: CheckedPath<T, Ps[I]> }
>;

/**
 * The arguments `Ps` of a rest parameter if they fit `Allowed`, and otherwise what
 * would have. In an intersection of the two, a wrong one would be `never`.
 * @internal
 */
export type Arguments<
  T,
  Ps extends readonly unknown[],
  Allowed extends readonly unknown[],
> = [T, Ps] extends [never, never] ? Ps : Fixed<Allowed>;

/**
 * `P` if it fits `Allowed`, and otherwise what would have.
 * @internal
 */
export type Passing<P, Allowed> = [P] extends [Allowed] ? P : Allowed;

/**
 * Any path `P`. An editor is also told of those in `T` that could be meant.
 * @internal
 */
export type HintedPath<T, P> = P | NoInfer<Suggested<T, P>>;

/**
 * The paths that could have been meant, if `P` is not in `T`.
 * @internal
 */
type Suggested<T, P> = [Walk<T, Keys<T, P>>] extends [Missing] ? Nearby<T, P>
  : never;

/**
 * What may be stored at path `P` of `T`: anything, if the path is new.
 * @internal
 */
export type Storable<T, P> = NoInfer<
  Either<
    {
      generic: IfGeneric<
        P,
        IfGeneric<T, T[P & keyof T] | Get<T, P>, T[keyof T]>,
        string extends P ? unknown : Slot<T, P>[0]
      >;
      known: Declared<T, P>;
    },
    T,
    P
  >
>;

/** A conditional type takes no value in generic code, but a slot of its constraint does. */
type Slot<T, P> = T extends unknown ? [Declared<T, P>] : never;

/** The type that `T` declares at path `P`, or `unknown` if it has none. */
type Declared<T, P> = Present<Walk<T, Keys<T, P>>>;

/** The end of a walk, without the ways that led nowhere. */
type Present<V> = Either<{
  generic: V;
  known: [V] extends [Missing] ? unknown : Exclude<V, Missing>;
}, V>;

/**
 * What calling the method at path `P` of `T` gives. A Map's own methods count.
 * @internal
 */
export type Invoked<T, P> = T extends unknown ? Fixed<Called<ValueAt<T, P>>>
  : never;

/**
 * The result of `F`, where a missing function gives `undefined`.
 * @internal
 */
type Called<F> = F extends (...args: never[]) => infer R ? R
  : F extends Nil ? undefined
  : unknown;

/**
 * The type at path `P` of `T`, with each function on the way replaced by its result.
 * @internal
 */
export type Resolved<T, P> = T extends unknown
  ? Fixed<OrUndefined<WalkCalling<T, Keys<T, P>>>>
  : never;

/**
 * Follows the keys, calling each function on the way.
 * @internal
 */
type WalkCalling<T, Ks> = IsUnknown<T> extends true ? unknown
  : Ks extends readonly [infer K, ...infer Rest]
    ? WalkCalling<ResultOrSelf<Step<T, K>>, Rest>
  : Ks extends readonly [] ? T
  : unknown;

/**
 * The result of `V` if it is a function, and otherwise `V`.
 * @internal
 */
export type ResultOrSelf<V> = V extends (...args: never[]) => infer R ? R : V;

/**
 * `P` if it can exist in `T`, once each function on the way is called.
 * @internal
 */
export type CheckedResultPath<T, P> =
  | Vouched<T, P>
  | (P extends unknown ? [T] extends [Nil] ? P
    : [WalkCalling<T, Keys<T, P>>] extends [Missing] ? Nearby<T, P>
    : P
    : never);

/**
 * The check behind `CheckedPath`. Nothing is known of the paths of nil.
 * @internal
 */
type Verdict<T, P> = P extends unknown ? string extends P ? P
  : [T] extends [Nil] ? P
  : [Walk<T, Keys<T, P>>] extends [Missing]
    ? Nearby<T, P> | WhileGeneric<Walk<T, Keys<T, P>>, P>
  : P
  : never;

/**
 * Where a walk ends when a key cannot exist.
 * @internal
 */
export type Missing = { readonly "tydash.missing": true };

/**
 * A walk's result as the caller sees it.
 * @internal
 */
export type OrUndefined<V> = V extends Missing ? undefined : V;

/**
 * Any path as a tuple of keys. A declared key of `T` is not parsed.
 * @internal
 */
export type Keys<T, P> = P extends readonly unknown[] ? P
  : string extends P ? string[]
  : P extends (string extends keyof T ? never : keyof T) ? [P]
  : Parsed<P>;

/** The keys of a path. It is apart from `Keys` so that each path is parsed once. */
type Parsed<P> = Fixed<
  P extends `${string}${"\\" | '["' | "['"}${string}` ? Scan<P>
    : P extends string ? Split<Dotted<P>>
    : [P]
>;

/** `a[0]` becomes `a.0`. */
type Dotted<P> = P extends `${infer Head}[${infer Index}]${infer Rest}`
  ? Dotted<
    `${Head extends "" | `${string}.` ? Head : `${Head}.`}${Index}${Rest}`
  >
  : P;

/** Cuts at each dot. */
type Split<P, Done extends unknown[] = []> = P extends
  `${infer Head}.${infer Rest}` ? Split<Rest, [...Done, Head]>
  : [...Done, P];

/** The slower parser for a path with escapes or quotes in it. */
type Scan<P, Key extends string = "", Done extends string[] = []> = P extends
  `\\${infer Escaped extends "." | "[" | "]" | "\\"}${infer Rest}`
  ? Scan<Rest, `${Key}${Escaped}`, Done>
  : P extends `.${infer Rest}` ? Scan<Rest, "", [...Done, Key]>
  : P extends `[${infer Inner}]${infer Rest}`
    ? ScanOn<Rest, [...Done, ...(Key extends "" ? [] : [Key]), Unquoted<Inner>]>
  : P extends `${infer Char}${infer Rest}` ? Scan<Rest, `${Key}${Char}`, Done>
  : [...Done, Key];

/** Goes on after a closing bracket, where the dot is optional. */
type ScanOn<P, Done extends string[]> = P extends "" ? Done
  : Scan<P extends `.${infer Rest}` ? Rest : P, "", Done>;

/** The text between a pair of quotes. */
type Unquoted<S extends string> = S extends
  `"${infer Text}"` | `'${infer Text}'` ? Text
  : S;

/**
 * Follows the keys through every member of a union.
 * @internal
 */
export type Walk<T, Ks> = Ks extends readonly [] ? Reached<T>
  : IsUnknown<T> extends true ? unknown
  : Ks extends readonly [infer K, ...infer Rest] ? Walk<Step<T, K>, Rest>
  : unknown;

/** Follows one key, to `Absent` if it cannot exist. */
type Step<T, K, Absent = Missing> = T extends Nil | Missing ? Absent
  : T extends ReadonlyMap<unknown, unknown> ? ValueOf<T> | undefined
  : K extends keyof T ? At<T, K>
  : K extends `${infer N extends number}` ? N extends keyof T ? At<T, N>
    : Unlisted<T, Absent>
  : string extends K ? unknown
  : Unlisted<T, Absent>;

/** A type that lists no keys, such as `object`, may have any. */
type Unlisted<T, Absent> = [keyof T] extends [never] ? unknown : Absent;

/** An index signature promises no key in particular. */
type At<T, K extends keyof T> = string extends keyof T ? T[K] | undefined
  : number extends keyof T ?
      | T[K]
      | (T extends Record<K, unknown> ? number extends K ? undefined : never
        : undefined)
  : T[K];

/** The paths that exist where `P` goes wrong, written as `P` is. */
type Nearby<T, P> = WrongTurn<T, Keys<T, P>> extends [
  infer Before extends unknown[],
  infer Known extends string | number,
  infer Rest,
] ? P extends readonly unknown[] ? readonly [...Before, Known, ...PropertyKey[]]
  : `${TextBefore<P, Before, Rest>}${Known}`
  : never;

/** The keys that can be followed, those that could come next, and those that do. */
type WrongTurn<T, Ks, Before extends unknown[] = []> = Ks extends
  readonly [infer K, ...infer Rest]
  ? [Step<T, K>] extends [Missing] ? [Before, Names<T>, Ks]
  : WrongTurn<Exclude<Step<T, K>, Missing>, Rest, [...Before, K]>
  : [];

/** The text of `P` for the keys `Before`, up to the keys `Rest`. */
type TextBefore<P, Before, Rest> = P extends `${infer Head}.${WithDots<Rest>}`
  ? `${Head}.`
  : WithDots<Before> extends "" ? ""
  : `${WithDots<Before>}.`;

/** The keys `Ks` as a dotted path. */
type WithDots<Ks> = Ks extends
  readonly [infer K extends string | number, ...infer Rest]
  ? Rest extends [] ? `${K}` : `${K}.${WithDots<Rest>}`
  : "";

/**
 * The keys worth suggesting.
 * @internal
 */
export type Names<T> = T extends readonly unknown[] ? number
  : T extends object ? keyof T & string
  : never;

/**
 * The type at each of the paths `Ps` of `T`.
 * @internal
 */
export type GetEach<T, Ps> = { -readonly [I in keyof Ps]: Get<T, Ps[I]> };

/**
 * `P` as a list of paths, if it is only one.
 * @internal
 */
export type PathList<P> = IfGeneric<
  P,
  [P],
  P extends readonly unknown[] ? P : [P]
>;

/**
 * Gives the new value at path `P` of `T`. At a new path it gets anything.
 * @internal
 */
export type Updater<T, P> = {
  update(
    current: IfGeneric<
      Storable<T, P>,
      Get<T, P>,
      IsUnknown<Storable<T, P>> extends true ? unknown : Get<T, P>
    >,
  ): Storable<T, P> | NoInfer<KeepingLiterals<P>>;
}["update"];

/**
 * `never`. While `P` is inferred it may be text, so a returned `"sent"` is not widened.
 * @internal
 */
type KeepingLiterals<P> = P extends never ? P : never;

/**
 * The paths of `T`, such as `"id" | "home" | "home.city"`, of up to `Depth` keys. An
 * index is any number, as in `tags.0` or `tags[0]`. A path ends at a function, a Map,
 * a Date, a class instance, a File, a DOM node and the like.
 */
export type Paths<T, Depth extends number = 5> = Either<{
  generic: string;
  known: T extends readonly unknown[] ? PathsOn<T, Depth, [], "">
    : KindOf<T> extends "basic" ? never
    : PathsThrough<keyof T, T, Depth, [], "">;
}, T>;

/**
 * How a path may go on from a `T` that lies below the keys counted in `Done`.
 * @internal
 */
type PathsOn<T, Depth, Done extends 0[], Dot extends string = "."> =
  IsAny<T> extends true ? `${Dot | `[${string}]`}${string}`
    : T extends readonly unknown[]
      ? PathsThrough<IndexOf<T>, T, Depth, Done, Dot>
    : KindOf<T> extends "record" ? PathsThrough<keyof T, T, Depth, Done, Dot>
    : never;

/** The positions of a tuple, or any number for an array. */
type IndexOf<T extends readonly unknown[]> = number extends T["length"] ? number
  : keyof T & `${number}`;

/**
 * Each key `K` of `T`, and the paths that go on from it.
 * @internal
 */
type PathsThrough<K, T, Depth, Done extends 0[], Dot extends string> =
  Done["length"] extends Depth ? never
    : K extends keyof T & (string | number) ? `${
        | `${Dot}${K}`
        | (T extends readonly unknown[] ? `[${K}]` : never)}${
        | ""
        | PathsOn<T[K], Depth, [...Done, 0]>}`
    : never;

/**
 * The `V` at the end of a path, where `any` becomes `unknown`.
 * @internal
 */
type Reached<V> = IfGeneric<V, V, IsAny<V> extends true ? unknown : V>;
