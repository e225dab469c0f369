// What type guards narrow to, and what conversions return.
import type {
  AnyClass,
  AnyFunction,
  KeyOf,
  ListObject,
  Nil,
  ValueOf,
} from "./data.ts";
import type { Either, OnceKnown } from "./generics.ts";
import type { IsUnknown } from "./kinds.ts";

/**
 * A `T` that has passed the test called `Fact`. The mark exists only in types:
 * it keeps a guard from ruling out `T` where the test fails.
 * @internal
 */
export type Known<T, Fact extends string> =
  & T
  & { readonly [K in `tydash.${Fact}`]: true };

/**
 * An object with any keys.
 * @internal
 */
export type PlainObject = object & Record<PropertyKey, unknown>;

/**
 * The members of `T` that `isObjectLike` passes. One that lists no keys may be anything.
 * @internal
 */
export type ObjectLike<T> = Either<{
  generic: Known<object, "objectLike">;
  known: unknown extends T ? Known<PlainObject, "objectLike">
    : T extends Nil | AnyFunction | AnyClass ? never
    : [keyof T] extends [never] ? Known<PlainObject, "objectLike">
    : T extends string | number | bigint | boolean | symbol ? never
    : T;
}, T>;

/**
 * A plain object or a Map.
 * @internal
 */
export type Dict = PlainObject | (object & ReadonlyMap<unknown, unknown>);

/**
 * Any typed array.
 * @internal
 */
export type TypedArray =
  & ArrayBufferView
  & ArrayLike<number | bigint>
  & Iterable<number | bigint>;

/**
 * A class, or a wrapper of primitives that takes no `new`.
 * @internal
 */
export type ClassOrWrapper = AnyClass | BigIntConstructor | SymbolConstructor;

/**
 * What `isInstanceOf` accepts for class `C`.
 * @internal
 */
export type Instance<C> = C extends BigIntConstructor ? bigint
  : C extends SymbolConstructor ? symbol
  : C extends abstract new (...args: never[]) => infer I ? I
  : never;

/** The settings of `toBoolean`. Each list replaces its default. */
export interface BooleanOptions {
  /** The texts that mean `true`: `"true"` and `"1"` by default. */
  trueValues?: ListObject<string> | Nil;
  /** The texts that mean `false`: `"false"` and `"0"` by default. */
  falseValues?: ListObject<string> | Nil;
}

/**
 * The elements of `toList` for a `T`. A type does not tell a record from a class
 * instance, so one with methods is taken for an instance.
 * @internal
 */
export type Listed<T> = IsUnknown<T> extends true ? unknown
  : T extends Nil ? never
  : T extends Iterable<unknown> ? ValueOf<T>
  : T extends AnyFunction ? T
  : T extends ArrayLike<unknown> | Record<string, unknown> ? ValueOf<T>
  : T extends object
    ? [Extract<T[keyof T], AnyFunction>] extends [never] ? ValueOf<T> : T
  : T;

/**
 * The record that `toDict` makes of a `T`.
 * @internal
 */
export type Recorded<T> = Either<
  {
    generic: NonNullable<T>;
    known: T extends Nil ? Record<string, never>
      : T extends Iterable<unknown>
        ? T extends { get(name: string): infer V; append: AnyFunction }
          ? Record<string, NonNullable<V>>
        : Record<KeyOf<T> extends number ? number : string, ValueOf<T>>
      : { -readonly [K in keyof T]: T[K] };
  },
  T
>;

/**
 * The array that `castArray` gives for a `T`.
 * @internal
 */
export type AsArray<T> = Either<{
  generic: ElementOrSelf<T>[];
  known: IsUnknown<T> extends true ? unknown[]
    : [T] extends [readonly unknown[]] ? T
    : [Extract<T, readonly unknown[]>] extends [unknown[]] ? ElementOrSelf<T>[]
    : readonly ElementOrSelf<T>[];
}, T>;

/**
 * The elements of `T` if it is an array, and otherwise `T`.
 * @internal
 */
type ElementOrSelf<T> = T extends readonly (infer E)[] ? OnceKnown<T, E> : T;

/**
 * The first of the values `Ts` that is not nil.
 * @internal
 */
export type FirstPresent<Ts extends readonly unknown[]> = Ts extends
  readonly [infer T, ...infer Rest] ?
    | NonNullable<T>
    | (null extends T ? FirstPresent<Rest>
      : undefined extends T ? FirstPresent<Rest>
      : never)
  : NonNullable<Ts[number]> | undefined;
