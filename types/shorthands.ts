// What may stand in for a callback, and what it then returns.
import type {
  AnyFunction,
  Callback,
  List,
  ListObject,
  Nil,
  ValueOf,
} from "./data.ts";
import type {
  Either,
  Fixed,
  IfGeneric,
  Pending,
  Unnamed,
  WhileGeneric,
} from "./generics.ts";
import type { IsUnknown } from "./kinds.ts";
import type {
  CheckedPath,
  CheckedText,
  Get,
  KnownPath,
  Missing,
  Names,
  OrUndefined,
  Path,
  ValueAt,
  Vouched,
  Walk,
} from "./paths.ts";

/**
 * Everything that may stand in for a callback. Functions do not match it.
 * @internal
 */
export type Shorthand =
  | Nil
  | PropertyKey
  | readonly [PropertyKey]
  | readonly [Path, unknown]
  | MatchSource;

/**
 * An object that is neither a function nor a list.
 * @internal
 */
export type MatchSource =
  | (object & { [Symbol.hasInstance]?: never; [Symbol.iterator]?: never })
  | ReadonlyMap<unknown, unknown>;

/**
 * What shorthand `S` returns for a `T`.
 * @internal
 */
export type Picked<T, S> = Either<
  {
    generic: IfGeneric<
      S,
      Get<T, S>,
      S extends Nil ? T : S extends KeyShorthand ? Get<T, S> : boolean
    >;
    known: S extends Nil ? T : S extends KeyShorthand ? ValueAt<T, S> : boolean;
  },
  T,
  S
>;

/**
 * A shorthand that reads a property.
 * @internal
 */
export type KeyShorthand = PropertyKey | readonly [unknown];

/**
 * `S` if it makes sense for a `T`, and otherwise what could have been meant. In
 * generic code, it takes a `keyof T`, a `Partial<T>`, and what suits the
 * constraint of `T`.
 * @internal
 */
// The first branch is what `S` is inferred from, with the literals of a pattern.
export type CheckedShorthand<T, S> = [T, S] extends [never, never] ? S
  : NoInfer<
    Either<
      {
        // A bare `Partial<T>` here would call a pattern's other keys excess.
        generic:
          | EachChecked<T, S>
          | Vouched<T, S>
          | WhileGeneric<Pending<T, S>, keyof T | Partial<T>>;
        known: [S] extends [never] ? CallbackHint<T> : S extends Nil ? S
        : S extends PropertyKey ? KnownPath<T, S>
        : EachChecked<T, S>;
      },
      T,
      S
    >
  >;

/**
 * A test of the values of `C`. Of more than three overloads, an error quotes only
 * the last, and one that takes this then says what is wrong with a shorthand.
 * @internal
 */
export type CallbackOrShorthand<C, S> = Unnamed<
  Callback<C, unknown> | CheckedShorthand<ValueOf<C>, S>
>;

/**
 * A callback that no argument can be. The first overload types an argument such
 * as `negate((n) => n > 1)` for good, and this tells it what `n` is.
 * @internal
 */
interface CallbackHint<T> extends Missing {
  (value: T): unknown;
}

/**
 * The check behind `CheckedShorthand`, for each kind of shorthand.
 * @internal
 */
type EachChecked<T, S> = S extends Nil ? S
  : S extends KeyShorthand ? CheckedPath<T, S>
  : S extends readonly [infer P, infer V]
    ? readonly [CheckedPath<T, P>, Pattern<Get<T, P>, V>]
  : Pattern<T, S>;

/**
 * What the partial match `S` must be, for a `T` or for its constraint. A value
 * whose own type is a type parameter is taken on trust.
 * @internal
 */
type Pattern<T, S> = Either<
  {
    generic: IfGeneric<S, S, ShapeSlot<T, S>[0]>;
    known: Shape<T, S>;
  },
  T,
  S
>;

/** A slot for the shape, which generic code fills from the constraint of `T`. */
type ShapeSlot<T, S> = string extends keyof S ? [S]
  : T extends Nil ? never
  : [Shape<T, S>];

/**
 * The shape that the partial match `S` must have for a known `T`.
 * @internal
 */
type Shape<T, S> = IsUnknown<T> extends true ? S
  : [T] extends [never] ? S
  : S extends ReadonlyMap<unknown, unknown> ? S
  : S extends Record<string, unknown>
    ? { [K in keyof S]: PatternAt<Walk<T, [K]>, S[K], K> } & OtherKeys<T>
  : T extends readonly (infer E)[] ? readonly Fragment<E>[]
  : Fragment<T>;

/** The keys that an editor offers in a pattern for a `T`. It refuses nothing. */
type OtherKeys<T> = { readonly [K in Names<T> & string]?: unknown };

/** What a pattern may have under the key `K`, which leads to a `V`. */
type PatternAt<V, S, K> = Either<{
  generic: V | Pattern<V, S>;
  known: IsUnknown<V> extends true ? unknown
    : [V] extends [Missing] ? NoSuchKey<K>
    : Pattern<OrUndefined<V>, S>;
}, V>;

/** What no value is, so that the error for a pattern names its mistyped key. */
interface NoSuchKey<K> extends Missing {
  key: K;
}

/**
 * A `T` with any of its properties left out, at any depth.
 * @internal
 */
export type Fragment<T> = T extends AnyFunction ? T
  : T extends readonly (infer E)[] ? readonly Fragment<E>[]
  : T extends object ? { readonly [K in keyof T]?: Fragment<T[K]> }
  : T;

/**
 * Intersected with a parameter, to refuse the call unless `Given` is `Allowed`. It
 * checks an earlier argument of a curried call, or stands for a constraint that a
 * bare type parameter need not meet: generic code is trusted.
 * @internal
 */
export type Fits<Given, Allowed> = NoInfer<
  Either<
    {
      generic: unknown;
      known: [Given] extends [Allowed] ? unknown
        : [Mutable<Given>] extends [Allowed] ? unknown
        : { given: Given; expected: Allowed };
    },
    Given,
    Allowed
  >
>;

/**
 * `T` without the `readonly` that inferring it as a constant added.
 * @internal
 */
type Mutable<T> = T extends AnyFunction ? T
  : { -readonly [K in keyof T]: Mutable<T[K]> };

/**
 * The `this` of a curried form that applies only where nothing around the call,
 * such as `pipe`, tells that the data will be a `Context`.
 * @internal
 */
export type WithoutContext<Context> = NoInfer<
  IsUnknown<Context> extends true ? unknown
    : [Context] extends [never] ? unknown
    : never
>;

/**
 * The function `Next`, as the result of such a form. The other branch is never
 * returned: it is what `Context` is inferred from.
 * @internal
 */
export type Awaiting<Context, Next> = unknown extends WithoutContext<Context>
  ? Next
  : (data: Context) => never;

/**
 * What an editor offers in such a form, where there is a `Context` after all.
 * @internal
 */
export type Offered<Context, Allowed> = NoInfer<
  unknown extends WithoutContext<Context> ? never : Allowed
>;

/**
 * What follows the first list of a `…By` set operation: lists, then the iteratee.
 * @internal
 */
export type ListOrIteratee<T, P extends string> =
  | ListObject<T>
  | Nil
  | ((element: T) => unknown)
  | CheckedText<Fixed<T>, P>
  | number
  | symbol;

/**
 * What follows the first list of a `…With` set operation: lists, then the comparator.
 * @internal
 */
export type ListOrComparator<T> = List<T> | ((element: T, other: T) => unknown);
