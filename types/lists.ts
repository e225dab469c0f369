// What is known of a list from its length, and of an object once it is sorted.
import type { Nil } from "./data.ts";

/**
 * The digits that can start a count.
 * @internal
 */
export type NonZeroDigit = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/**
 * `unknown` if `N` is a literal from 1 to 99, and otherwise `never`.
 * @internal
 */
export type SmallCount<N extends number> = `${N}` extends
  `${NonZeroDigit}${"" | 0 | NonZeroDigit}` ? unknown : never;

/**
 * An array of `T` that has `N` elements or more.
 * @internal
 */
export type AtLeast<T, N extends number, Known extends T[] = []> =
  Known["length"] extends N ? readonly [...Known, ...T[]]
    : AtLeast<T, N, [...Known, T]>;

/**
 * What `sortKeys` makes of a `C`.
 * @internal
 */
export type WithSortedKeys<C> = C extends ReadonlyMap<infer K, infer V>
  ? Map<K, V>
  : C extends Iterable<infer V> ? Record<number, V>
  : C extends Nil ? Record<never, never>
  : { -readonly [K in keyof C]: C[K] };

/**
 * What `repack` gives: one entry for each name in pattern `P`, with an array for
 * the starred one.
 * @internal
 */
export type Repacked<P, T> = string extends P ? (T | T[])[]
  : P extends `${infer Name},${infer Rest}`
    ? [...Repacked<Name, T>, ...Repacked<Rest, T>]
  : [P extends `${string}*${string}` ? T[] : T];

/**
 * `[]` or nil, which tell nothing of the type of an element.
 * @internal
 */
export type EmptyList = readonly never[] | null | undefined;
