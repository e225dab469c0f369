// A path is checked, never enumerated: the cost follows the length of the path
// and not the size of the object, so recursive types need no depth limit.
import type { Nil } from "./data.ts";

/** `"a.b[0]"`, a single key, or a list of keys. */
export type Path = PropertyKey | readonly PropertyKey[];

/** The type at path `P` of `T`. */
export type Get<T, P> = OrUndefined<Walk<T, Keys<T, P>>>;

/**
 * `P` if it can exist in `T`, and otherwise the paths that could have been
 * meant. The outer condition makes an error list those paths instead of this
 * alias, and `P & keyof T` serves callers whose `T` is a type parameter.
 */
export type CheckedPath<T, P> = [P] extends [unknown]
  ? (P & keyof T) | Verdict<T, P>
  : never;

/**
 * As `CheckedPath`, among arguments of other types. Only strings fit the
 * templates, so `P` gathers the paths and nothing else.
 * @internal
 */
export type CheckedText<T, P extends string> = P extends Verdict<T, P> ? `${P}`
  : `${Verdict<T, P> & string}`;

/**
 * As `CheckedPath`, for one path or an array of them.
 * @internal
 */
export type CheckedPaths<T, P> = [P] extends [readonly unknown[]]
  ? Passing<P, { readonly [I in keyof P]: CheckedPath<T, P[I]> }>
  : CheckedPath<T, P>;

/**
 * `P` if it fits `Allowed`, and otherwise what would have.
 * @internal
 */
export type Passing<P, Allowed> = [P] extends [Allowed] ? P : Allowed;

/**
 * What may be stored at path `P` of `T`: anything, if the path is new.
 * @internal
 */
export type Storable<T, P> = [Walk<T, Keys<T, P>>] extends [Missing] ? unknown
  : Exclude<Walk<T, Keys<T, P>>, Missing>;

/**
 * What calling the method at path `P` of `T` gives. A Map's own methods count.
 * @internal
 */
export type Invoked<T, P> = Called<Get<T, P>>;

/**
 * The result of `F`, where a missing function gives `undefined`.
 * @internal
 */
type Called<F> = F extends (...args: never[]) => infer R ? R
  : F extends Nil ? undefined
  : unknown;

/**
 * As `Get`, with each function on the way replaced by its result.
 * @internal
 */
export type Resolved<T, P> = OrUndefined<WalkCalling<T, Keys<T, P>>>;

/**
 * As `Walk`, for `Resolved`.
 * @internal
 */
type WalkCalling<T, Ks> = unknown extends T ? unknown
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
 * As `CheckedPath`, for `Resolved`.
 * @internal
 */
export type CheckedResultPath<T, P> = P extends unknown ? [T] extends [Nil] ? P
  : [WalkCalling<T, Keys<T, P>>] extends [Missing] ? never
  : P
  : never;

/**
 * The check behind `CheckedPath`. Nothing is known of the paths of nil.
 * @internal
 */
type Verdict<T, P> = P extends unknown ? [T] extends [Nil] ? P
  : [Walk<T, Keys<T, P>>] extends [Missing] ? Nearby<T, Keys<T, P>>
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
  : P extends `${string}${"\\" | '["' | "['"}${string}` ? Scan<P>
  : P extends string ? Split<Dotted<P>>
  : [P];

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
export type Walk<T, Ks> = unknown extends T ? unknown
  : Ks extends readonly [infer K, ...infer Rest] ? Walk<Step<T, K>, Rest>
  : Ks extends readonly [] ? T
  : unknown;

/** Follows one key. */
type Step<T, K> = T extends Nil | Missing ? Missing
  : T extends ReadonlyMap<unknown, infer V> ? V | undefined
  : K extends keyof T ? At<T, K>
  : K extends `${infer N extends number}` ? N extends keyof T ? At<T, N>
    : Unlisted<T>
  : string extends K ? unknown
  : Unlisted<T>;

/** A type that lists no keys, such as `object`, may have any. */
type Unlisted<T> = [keyof T] extends [never] ? unknown : Missing;

/** An index signature promises no key in particular. */
type At<T, K extends keyof T> =
  | T[K]
  | (T extends Record<K, unknown>
    ? string extends keyof T ? undefined : number extends K ? undefined : never
    : undefined);

/** The paths that exist where the given one goes wrong. */
type Nearby<T, Ks, Prefix extends string = ""> = Ks extends
  readonly [infer K extends string | number, ...infer Rest]
  ? [Step<T, K>] extends [Missing] ? `${Prefix}${Names<T>}`
  : Nearby<Exclude<Step<T, K>, Missing>, Rest, `${Prefix}${K}.`>
  : never;

/** The keys worth suggesting. */
type Names<T> = T extends readonly unknown[] ? number
  : T extends object ? keyof T & string
  : never;

/**
 * The type at each of the paths `Ps` of `T`.
 * @internal
 */
export type GetEach<T, Ps> = { -readonly [I in keyof Ps]: Get<T, Ps[I]> };

/**
 * Gives the new value at path `P` of `T`. At a new path it gets anything.
 * @internal
 */
export type Updater<T, P> = {
  update(
    current: unknown extends Storable<T, P> ? unknown : Get<T, P>,
  ): Storable<T, P>;
}["update"];
