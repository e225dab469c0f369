// The changes between two values, and types that reach every depth.
import type { Opaque } from "./data.ts";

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
  /** It is not read. */
  readonly oldValue?: unknown;
}

/** `T` with its properties, arrays, Maps and Sets readonly, at every depth. */
export type DeepReadonly<T> = T extends ReadonlyMap<infer K, infer V>
  ? ReadonlyMap<K, DeepReadonly<V>>
  : T extends ReadonlySet<infer V> ? ReadonlySet<DeepReadonly<V>>
  : T extends readonly (infer E)[] ? E[] extends T ? readonly DeepReadonly<E>[]
    : { readonly [I in keyof T]: DeepReadonly<T[I]> }
  : T extends Opaque | Primitive ? T
  : T extends object ? { readonly [K in keyof T]: DeepReadonly<T[K]> }
  : T;

/** `T` with the keys of its records optional, at every depth, inside arrays too. */
export type DeepOptional<T> = T extends readonly (infer E)[]
  ? E[] extends T ? DeepOptional<E>[]
  : { -readonly [I in keyof T]: DeepOptional<T[I]> }
  : T extends Opaque | Primitive ? T
  : T extends object ? { -readonly [K in keyof T]?: DeepOptional<T[K]> }
  : T;

/**
 * Whatever is neither an object nor a function.
 * @internal
 */
export type Primitive =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/** A function that is called for each string key of each nested record. */
export type DeepCallback<R> = (
  value: unknown,
  key: string,
  parent: Record<string, unknown>,
) => R;
