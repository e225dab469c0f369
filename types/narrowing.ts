// What is known of the values that pass or fail a shorthand.
import type { Falsy, Nil, Truthy } from "./data.ts";
import type { Either, IfGeneric } from "./generics.ts";
import type { IsUnknown } from "./kinds.ts";
import type { Get } from "./paths.ts";
import type { KeyShorthand } from "./shorthands.ts";

/**
 * The values of type `T` that pass shorthand `S`. Generic code keeps its `T`.
 * @internal
 */
export type Matching<T, S> = Either<
  {
    generic: IfGeneric<S, T, S extends Nil ? Truthy<T> : T>;
    known: S extends Nil ? Truthy<T> : WithKey<Without<T, S, "never">, S>;
  },
  T,
  S
>;

/**
 * The values of type `T` that fail shorthand `S`.
 * @internal
 */
export type NotMatching<T, S> = Either<
  {
    generic: T;
    known: S extends unknown ? Without<T, S, "always"> : never;
  },
  T,
  S
>;

/**
 * Whether `T` has several members.
 * @internal
 */
export type IsUnion<T> = false extends Members<T, T> ? true : false;

/** For each member of a union, whether it is all of `Whole`. */
type Members<T, Whole> = T extends unknown ? [Whole] extends [T] ? true : false
  : never;

/** How often the values of some type pass a test. */
type Often = "always" | "sometimes" | "never";

/**
 * The union `T` without the members that pass `S` as often as `How`.
 * @internal
 */
type Without<T, S, How extends Often> = IsUnion<T> extends true
  ? T extends unknown ? [Passes<T, S>] extends [How] ? never : T : never
  : T;

/** How often a `T` passes shorthand `S`. */
type Passes<T, S> = S extends Nil ? IsTruthy<T>
  : S extends KeyShorthand ? IsTruthy<Get<T, S>>
  : S extends readonly [infer Path, infer Value] ? Matches<Get<T, Path>, Value>
  : Matches<T, S>;

/** How often a `V` is truthy. */
type IsTruthy<V> = V extends Falsy ? "never"
  : [Extract<Falsy, V>] extends [never] ? "always"
  : "sometimes";

/** How often a `V` matches `Pattern`. Only literal values are certain to. */
type Matches<V, Pattern> = IsUnknown<V | Pattern> extends true ? "sometimes"
  : V extends unknown ? Pattern extends Iterable<unknown> & object ? "sometimes"
    : Pattern extends object ? AllOf<KeyMatches<V, Pattern>>
    : V extends Pattern
      ? IsLiteral<Pattern> extends true ? "always" : "sometimes"
    : [V & Pattern] extends [never] ? "never"
    : "sometimes"
  : never;

/** One answer for each key of `Pattern`, boxed so that its unions stay whole. */
type KeyMatches<V, Pattern> = {
  [K in keyof Pattern]-?: Pattern extends Record<K, unknown>
    ? [Matches<Get<V, [K]>, Pattern[K]>]
    : ["sometimes"];
}[keyof Pattern];

/** How often all of several tests pass. */
type AllOf<Answers> = [Extract<Answers, ["never"]>] extends [never]
  ? [Answers] extends [["always"]] ? "always" : "sometimes"
  : "never";

/**
 * Whether the primitive type `V` has one value.
 * @internal
 */
export type IsLiteral<V> = V extends boolean | Nil ? true
  : V extends PropertyKey
    ? Record<never, never> extends Record<V, 0> ? false : true
  : false;

/**
 * A `T` whose key `K` has been found truthy, and so is not nil.
 * @internal
 */
type WithKey<T, K> = T extends unknown
  ? K extends keyof T ? IsUnknown<T[K]> extends true ? T
    : [Extract<T[K], Nil>] extends [never] ? T
    : T & { [Key in K]: Truthy<T[K]> }
  : T
  : never;

/**
 * Intersected with the object of a guard, so that the guard applies only if
 * `Passing` and `Failing` split a union between them.
 * @internal
 */
export type Discriminating<Passing, Failing> = [Passing] extends [never] ? never
  : [Failing] extends [Nil] ? never
  : [Extract<Failing, Passing>] extends [never] ? unknown
  : never;

/**
 * The members of the union `T` that declare the key `K`.
 * @internal
 */
export type Having<T, K> = T extends unknown ? K extends keyof T ? T : never
  : never;

/**
 * The members of the union `T` that may lack the key `K`.
 * @internal
 */
export type Lacking<T, K extends PropertyKey> = Exclude<
  T,
  { [Key in K]: unknown }
>;
