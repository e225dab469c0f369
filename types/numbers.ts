// What arithmetic and the statistics take and return.
import type { AnyFunction, IfEmpty, List, Nil, ValueOf } from "./data.ts";
import type { Either, Fixed, IfGeneric, OnceKnown } from "./generics.ts";
import type { CheckedShorthand, KeyShorthand, Picked } from "./shorthands.ts";

/**
 * What arithmetic reads as a number.
 * @internal
 */
export type Operand = number | string | boolean | Nil;

/**
 * The shorthand `S`, if it suits a `T` and what it reads may be a number.
 * @internal
 */
export type CheckedSummand<T, S> =
  & CheckedShorthand<T, S>
  & NoInfer<
    Either<
      {
        generic: unknown;
        known: [S] extends [KeyShorthand] ? IfNumeric<Picked<T, S>> : unknown;
      },
      T,
      S
    >
  >;

/**
 * `unknown` if a `V` may be a number, and otherwise what no shorthand is.
 * @internal
 */
type IfNumeric<V> = Either<{
  generic: unknown;
  known: [V] extends [Nil] ? unknown
    : true extends IsNumeric<NonNullable<V>> ? unknown
    : { isNoNumber: V };
}, V>;

/** Whether a `V` may convert to a number. Of a type with no keys, that is not known. */
type IsNumeric<V> = V extends readonly unknown[] | AnyFunction ? false
  : V extends Summand ? true
  : [keyof V] extends [never] ? true
  : [keyof V & ("valueOf" | "toString")] extends [never] ? false
  : true;

/**
 * What the statistics read as a number. The object is a Decimal of any library.
 * @internal
 */
export type Summand = Operand | bigint | {
  valueOf(): string;
  toJSON(): string;
};

/**
 * What collection `C` must be for its values to be added up.
 * @internal
 */
export type Operands<C> =
  | List<Summand>
  | ReadonlyMap<unknown, Summand>
  | Readonly<Record<string, Summand>>
  | (object & { [K in keyof C]: Summand });

/**
 * What `power` and rounding take in place of a single number.
 * @internal
 */
export type BigintOrList = bigint | (object & Iterable<Operand | BigintOrList>);

/**
 * What `power` and rounding return for a `T`.
 * @internal
 */
export type Calculated<T> = T extends bigint ? bigint
  : T extends Operand ? number
  : T extends ReadonlyMap<unknown, infer E> ? Calculated<E>[]
  : T extends Iterable<infer E> ? Calculated<E>[]
  : number;

/**
 * The sum of values of type `V`. That of no bigints at all is the number 0.
 * @internal
 */
export type Sum<V> = Either<{
  generic: V extends bigint ? OnceKnown<V, bigint | 0> : number;
  known: [Extract<V, bigint>] extends [never] ? number
    : [V] extends [bigint | Nil] ? bigint | 0
    : number | bigint;
}, V>;

/**
 * What `max` and `min` give for `C`. As a callback over `Outer`, they get a key
 * and not a default value as `D`.
 * @internal
 */
export type Extreme<C, D, Outer> = [Outer] extends [never]
  ? NonNullable<ValueOf<C>> | IfNone<C, ValueOf<C>, D>
  : NonNullable<ValueOf<C>> | IfNone<C, ValueOf<C>, undefined>;

/**
 * The default `D`, unless `C` cannot be empty and no `Key` is skipped as nil.
 * @internal
 */
export type IfNone<C, Key, D> = Fixed<
  IfGeneric<Key, D, [Key] extends [NonNullable<unknown>] ? IfEmpty<C, D> : D>
>;

/**
 * The `x` and `y` of a point.
 * @internal
 */
export type Point = readonly (Operand | bigint)[];

/** The settings of `random`. */
export interface RandomOptions {
  /** One end of the range: 0 by default. */
  start?: number | Nil;
  /** The other end: 1 by default. */
  stop?: number | Nil;
  /** Whether to draw a fraction even if both ends are integers. */
  floating?: boolean | Nil;
}

/**
 * A value object, such as a Decimal, or a Temporal value. A Date is neither.
 * @internal
 */
export interface Ordered {
  /** The primitive that it stands for. */
  toJSON(): string | number | bigint | boolean | null;
  /** Rules out a Date. */
  getTime?: never;
}

/** One bin of `histogram`, with elements of type `T`. */
export interface Bin<T> {
  /** The least number that it takes. */
  start: number;
  /** Where the next bin starts. */
  end: number;
  /** The elements whose numbers are in it, in input order. */
  values: T[];
}
