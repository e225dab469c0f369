// The types of the chains and of `_`.
import type { Flat, Leaf, Placeholder, Truthy } from "../types.ts";
import type * as all from "./all.ts";
import type { ReplaceFunction } from "./lodash_types.ts";
import type { UNWRAPPING } from "./rules/unwrapping.ts";
import type {
  Deep,
  Filtered,
  IfResolved,
  Omitted,
  OwnKey,
  PropertyTest,
  SortKeys,
} from "./signature_types.ts";
import type {
  At,
  Callback,
  CloneCustomizer,
  Comparator,
  Customizer,
  Dictionary,
  Extended,
  Item,
  Items,
  Iteratee,
  Key,
  Loose,
  LooseFunction,
  Many,
  MemoizedFunction,
  MixinOptions,
  Nil,
  Numeric,
  ObjectIteratee,
  ObjectIterator,
  Opened,
  Order,
  PathCustomizer,
  Picked,
  PropertyPath,
  Returned,
  Shorthand,
  ValueIteratee,
} from "./types.ts";

/** What `_(value)` returns. A method that gives a single value ends it. */
export type LoDashImplicitWrapper<T> = Wrapper<T, false>;

/** What `chain(value)` returns. Only `value()` ends it. */
export type LoDashExplicitWrapper<T> = Wrapper<T, true>;

/** An explicit chain around a list. */
export type CollectionChain<T> = Wrapper<T[], true>;

/** An explicit chain around an object. */
export type ObjectChain<T> = Wrapper<T, true>;

/** An explicit chain around a primitive. */
export type PrimitiveChain<T> = Wrapper<T, true>;

/** An explicit chain around a string. */
export type StringChain<T extends string = string> = Wrapper<T, true>;

/** An explicit chain around a string that may be missing. */
export type StringNullableChain = Wrapper<string | undefined, true>;

/** An explicit chain around a function. */
export type FunctionChain<F extends LooseFunction> = Wrapper<F, true>;

/** An explicit chain around any value. */
export type ExpChain<T> = Wrapper<T, true>;

/** An implicit chain around any value. */
export type ImpChain<T> = Wrapper<T, false>;

/**
 * Every function but `chain`.
 * @internal
 */
export type Functions = { -readonly [K in keyof typeof all]: (typeof all)[K] };

/** The type of `_`. */
export interface LoDashStatic extends Functions, Placeholder {
  /** Starts an implicit chain. */
  <T>(value: T): LoDashImplicitWrapper<T>;
  /** Starts an explicit chain. */
  chain<T>(value: T): LoDashExplicitWrapper<T>;
  /** `_` itself. */
  _: LoDashStatic;
  /** Adds the functions of `source` to this `_` and its chains. **It mutates** `_`. */
  mixin(
    source: Dictionary<LooseFunction>,
    options?: MixinOptions,
  ): LoDashStatic;
  /** Adds the functions of `source` to `object`. **It mutates** `object`. */
  mixin<T, S = unknown>(object: T, source: S, options?: MixinOptions): T & S;
  /** Gives the global `_` its earlier value back, and returns this one. */
  noConflict(): LoDashStatic;
  /** Returns a new `_`, to extend in private. A `context` is a `TypeError`. */
  runInContext(context?: object): LoDashStatic;
  /** The release of lodash whose results these functions give. */
  VERSION: string;
}

/** A chain whose result is a `T`. `E` tells whether it is explicit. */
export interface Wrapper<T, E extends boolean>
  extends DataMethods<T, E>, OtherMethods<E> {
  /** Runs the chain, anew at each call. */
  value(): T;
  /** Runs the chain, where a primitive is wanted. */
  valueOf(): T;
  /** Runs the chain, for `JSON.stringify`. */
  toJSON(): T;
  /** Makes the rest of the chain explicit. */
  chain(): Wrapper<T, true>;
  /** Runs the chain now, and starts a new one from its result. */
  commit(): Wrapper<T, E>;
  /** Returns the same calls around another source. */
  plant(value: unknown): Wrapper<T, E>;
  /** Gives the next element of the result. */
  next(): IteratorResult<Item<T>, undefined>;
  /** Returns the chain itself, which is an iterator. */
  [Symbol.iterator](): Iterator<Item<T>, undefined>;
}

/**
 * The result of a method that ends an implicit chain.
 * @internal
 */
export type Ended<T, E extends boolean> = E extends true ? Wrapper<T, true> : T;

/**
 * The methods whose types do not depend on the data, from their functions. Type
 * arguments are accepted, and have no effect.
 * @internal
 */
export type OtherMethods<E extends boolean> = {
  [K in Exclude<keyof Functions, keyof DataMethods<never, E>>]: <
    A = Loose,
    B = A,
    C = A,
    D = A,
    F = A,
    G = A,
  >(
    ...args: (A | B | C | D | F | G | Loose)[]
  ) => UncheckedResult<K, E>;
};

/**
 * What method `K` gives for arguments that are not checked.
 * @internal
 */
export type UncheckedResult<K extends keyof Functions, E extends boolean> =
  K extends `is${string}` | (typeof UNWRAPPING)[number]
    ? Ended<ResultOf<Functions[K]>, E>
    : Wrapper<ResultOf<Functions[K]>, E>;

/**
 * What `F` returns. It is `Loose` where that depends on the arguments.
 * @internal
 */
export type ResultOf<F> = F extends (...args: Loose[]) => infer R
  ? unknown extends R ? Loose : unknown[] extends R ? Loose[]
  : ((...args: Loose[]) => unknown) extends R ? Loose
  : ((...args: Loose[]) => unknown[]) extends R ? (...args: Loose[]) => Loose[]
  : R
  : Loose;

/**
 * The methods whose types follow those of the data.
 * @internal
 */
export interface DataMethods<T, E extends boolean> {
  /** Returns a function that runs `fn` from its call number `n` on. */
  after<F extends LooseFunction>(fn: F): Wrapper<F, E>;
  /** Copies the own properties of each source. **It mutates** the value. */
  assign<Ss extends unknown[]>(
    this: IfResolved<Extended<T, Ss>>,
    ...sources: Ss
  ): Wrapper<Extended<T, Ss>, E>;
  /** Copies the own properties of each source. **It mutates** the value. */
  assign<A, B = unknown, C = unknown, D = unknown>(
    a?: A,
    b?: B,
    c?: C,
    d?: D,
    ...others: unknown[]
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies own and inherited properties. **It mutates** the value. */
  assignIn<Ss extends unknown[]>(
    this: IfResolved<Extended<T, Ss>>,
    ...sources: Ss
  ): Wrapper<Extended<T, Ss>, E>;
  /** Copies own and inherited properties. **It mutates** the value. */
  assignIn<A, B = unknown, C = unknown, D = unknown>(
    a?: A,
    b?: B,
    c?: C,
    d?: D,
    ...others: unknown[]
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  assignInWith<S>(source: S, customizer?: Customizer): Wrapper<T & S, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  assignInWith<A, B>(a: A, b: B, customizer: Customizer): Wrapper<T & A & B, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  assignInWith<A, B, C>(
    a: A,
    b: B,
    c: C,
    customizer: Customizer,
  ): Wrapper<T & A & B & C, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  assignInWith<A, B, C, D>(
    a: A,
    b: B,
    c: C,
    d: D,
    customizer: Customizer,
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  assignInWith<S = unknown>(
    source?: S,
    ...rest: (Customizer | object | Nil)[]
  ): Wrapper<T & S, E>;
  /** Copies own properties, as `customizer` decides. **It mutates** the value. */
  assignWith<S>(source: S, customizer?: Customizer): Wrapper<T & S, E>;
  /** Copies own properties, as `customizer` decides. **It mutates** the value. */
  assignWith<A, B>(a: A, b: B, customizer: Customizer): Wrapper<T & A & B, E>;
  /** Copies own properties, as `customizer` decides. **It mutates** the value. */
  assignWith<A, B, C>(
    a: A,
    b: B,
    c: C,
    customizer: Customizer,
  ): Wrapper<T & A & B & C, E>;
  /** Copies own properties, as `customizer` decides. **It mutates** the value. */
  assignWith<A, B, C, D>(
    a: A,
    b: B,
    c: C,
    d: D,
    customizer: Customizer,
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies own properties, as `customizer` decides. **It mutates** the value. */
  assignWith<S = unknown>(
    source?: S,
    ...rest: (Customizer | object | Nil)[]
  ): Wrapper<T & S, E>;
  /** Gives the value at each of `paths`. */
  at<const P extends PropertyPath = never>(
    ...paths: (P & PropertyKey | readonly P[])[]
  ): Wrapper<At<T, P>[], E>;
  /**
   * Returns a function that runs `fn` before its call number `n`, then repeats
   * the result.
   */
  before<F extends LooseFunction>(fn: F): Wrapper<F, E>;
  /** Returns an array as it is, and anything else inside a new one. */
  castArray(): Wrapper<Opened<T>[], E>;
  /** Cuts a list into arrays of `size` elements. */
  chunk(size?: Numeric): Wrapper<Item<T>[][], E>;
  /** Returns a shallow copy. A function, an Error or a WeakMap gives `{}`. */
  clone(): Ended<T, E>;
  /**
   * Returns a copy at every depth. Below the root, what cannot be copied is
   * shared.
   */
  cloneDeep(): Ended<T, E>;
  /** Gives a deep copy, in which `customizer` may decide any value. */
  cloneDeepWith(customizer?: CloneCustomizer): Ended<Loose, E>;
  /** Gives a shallow copy, unless `customizer` gives one. */
  cloneWith<R extends NonNullable<unknown> | null = Loose>(
    customizer: (value: T, ...rest: Loose[]) => R,
  ): Ended<R, E>;
  /** Gives a shallow copy, unless `customizer` gives one. */
  cloneWith<R = never>(
    customizer?: (value: T, ...rest: Loose[]) => R | undefined | void,
  ): Ended<T | R, E>;
  /** Returns the truthy elements. */
  compact(): Wrapper<Truthy<Item<T>>[], E>;
  /** Joins values and the elements of arrays into a new array. */
  concat(...values: Many<Opened<T>>[]): Wrapper<Opened<T>[], E>;
  /** Joins values and the elements of arrays into a new array. */
  concat<Vs extends unknown[]>(
    ...values: Vs
  ): Wrapper<(Opened<T> | Opened<Vs[number]>)[], E>;
  /** Counts the values under each key that the iteratee gives. */
  countBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<number>, E>;
  /** Returns an object that inherits from `prototype` and has `properties`. */
  create<P extends object = object>(properties?: P): Wrapper<T & P, E>;
  /** Returns `fallback` in place of nil or `NaN`. */
  defaultTo<D>(fallback: D): Ended<NonNullable<T> | D, E>;
  /** Fills the keys that are `undefined`. **It mutates** the value. */
  defaults<Ss extends unknown[]>(
    this: IfResolved<Extended<T, Ss>>,
    ...sources: Ss
  ): Wrapper<Extended<T, Ss>, E>;
  /** Fills the keys that are `undefined`. **It mutates** the value. */
  defaults<A, B = unknown, C = unknown, D = unknown>(
    a?: A,
    b?: B,
    c?: C,
    d?: D,
    ...others: unknown[]
  ): Wrapper<T & A & B & C & D, E>;
  /** Returns the elements that are in none of the other lists. */
  difference(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /**
   * Returns the elements that all the other lists lack, by what the iteratee
   * gives.
   */
  differenceBy<U>(
    other: Items<U>,
    iteratee?: ValueIteratee<Item<T> | U>,
  ): Wrapper<Item<T>[], E>;
  /**
   * Returns the elements that all the other lists lack, by what the iteratee
   * gives.
   */
  differenceBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that all the other lists lack, by a comparator. */
  differenceWith<U>(
    other: Items<U>,
    comparator?: Comparator<Item<T>, U>,
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that all the other lists lack, by a comparator. */
  differenceWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** Leaves out the first `n` elements. */
  drop(n?: Numeric): Wrapper<Item<T>[], E>;
  /** Leaves out the last `n` elements. */
  dropRight(n?: Numeric): Wrapper<Item<T>[], E>;
  /** Leaves out the elements at the end that pass. */
  dropRightWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** Leaves out the elements at the start that pass. */
  dropWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** Calls `iteratee` for each value, until it returns `false`. */
  each(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** Calls `iteratee` for each value from the last, until it returns `false`. */
  eachRight(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** Gives the own `[key, value]` pairs. */
  entries(): Wrapper<[string, Item<T>][], E>;
  /** Gives the own and inherited `[key, value]` pairs. */
  entriesIn(): Wrapper<[string, Item<T>][], E>;
  /** Whether every value passes. */
  every(predicate?: Iteratee<T>): Ended<boolean, E>;
  /** Copies own and inherited properties. **It mutates** the value. */
  extend<Ss extends unknown[]>(
    this: IfResolved<Extended<T, Ss>>,
    ...sources: Ss
  ): Wrapper<Extended<T, Ss>, E>;
  /** Copies own and inherited properties. **It mutates** the value. */
  extend<A, B = unknown, C = unknown, D = unknown>(
    a?: A,
    b?: B,
    c?: C,
    d?: D,
    ...others: unknown[]
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  extendWith<S>(source: S, customizer?: Customizer): Wrapper<T & S, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  extendWith<A, B>(a: A, b: B, customizer: Customizer): Wrapper<T & A & B, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  extendWith<A, B, C>(
    a: A,
    b: B,
    c: C,
    customizer: Customizer,
  ): Wrapper<T & A & B & C, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  extendWith<A, B, C, D>(
    a: A,
    b: B,
    c: C,
    d: D,
    customizer: Customizer,
  ): Wrapper<T & A & B & C & D, E>;
  /** Copies properties, as `customizer` decides. **It mutates** the value. */
  extendWith<S = unknown>(
    source?: S,
    ...rest: (Customizer | object | Nil)[]
  ): Wrapper<T & S, E>;
  /** Sets elements to `value`. **It mutates** the array. */
  fill<V>(value: V): Wrapper<V[], E>;
  /** Sets elements to `value`. **It mutates** the array. */
  fill<V>(
    value: V,
    start?: Numeric,
    end?: Numeric,
  ): Wrapper<(Item<T> | V)[], E>;
  /** Returns the values that pass a type guard. */
  filter<U extends Item<T>>(
    predicate: (
      value: Item<T>,
      key: Key<T>,
      collection: NonNullable<T>,
    ) => value is U,
  ): Wrapper<U[], E>;
  /** Returns the values that pass. */
  filter(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** Returns the first value that passes a type guard. */
  find<U extends Item<T>>(
    predicate: (
      value: Item<T>,
      key: Key<T>,
      collection: NonNullable<T>,
    ) => value is U,
    fromIndex?: Numeric,
  ): Ended<U | undefined, E>;
  /** Returns the first value that passes. */
  find(
    predicate?: Iteratee<T>,
    fromIndex?: Numeric,
  ): Ended<Item<T> | undefined, E>;
  /** Returns the index of the first element that passes, or -1. */
  findIndex(predicate?: Iteratee<T>, fromIndex?: Numeric): Ended<number, E>;
  /** Returns the first key whose value passes. */
  findKey(predicate?: ObjectIteratee<T>): Ended<string | undefined, E>;
  /** Returns the last value that passes a type guard. */
  findLast<U extends Item<T>>(
    predicate: (
      value: Item<T>,
      key: Key<T>,
      collection: NonNullable<T>,
    ) => value is U,
    fromIndex?: Numeric,
  ): Ended<U | undefined, E>;
  /** Returns the last value that passes. */
  findLast(
    predicate?: Iteratee<T>,
    fromIndex?: Numeric,
  ): Ended<Item<T> | undefined, E>;
  /** Returns the index of the last element that passes, or -1. */
  findLastIndex(predicate?: Iteratee<T>, fromIndex?: Numeric): Ended<number, E>;
  /** Returns the last key whose value passes. */
  findLastKey(predicate?: ObjectIteratee<T>): Ended<string | undefined, E>;
  /** Returns the first element. */
  first(): Ended<Item<T> | undefined, E>;
  /** Maps the values, and flattens one level of arrays. */
  flatMap<R>(
    this: IfResolved<Opened<R>>,
    iteratee: Callback<T, R>,
  ): Wrapper<Opened<R>[], E>;
  /** Maps the values, and flattens one level of arrays. */
  flatMap<R>(iteratee: Callback<T, Many<R>>): Wrapper<R[], E>;
  /** Maps the values, and flattens one level of arrays. */
  flatMap<const S extends Shorthand = undefined>(
    iteratee?: S,
  ): Wrapper<Opened<Picked<Item<T>, S>>[], E>;
  /** Maps the values, and flattens one level of arrays. */
  flatMap<R = Loose>(
    iteratee: Callback<T, Many<R>> | Shorthand,
  ): Wrapper<R[], E>;
  /** Maps the values, and flattens arrays at every depth. */
  flatMapDeep<R = Loose>(
    this: IfResolved<Leaf<R>>,
    iteratee?: Callback<T, R> | Shorthand,
  ): Wrapper<Leaf<R>[], E>;
  /** Maps the values, and flattens arrays at every depth. */
  flatMapDeep<R>(iteratee: Callback<T, Deep<R>> | Shorthand): Wrapper<R[], E>;
  /** Maps the values, and flattens `depth` levels of arrays. */
  flatMapDepth<R = Loose, D extends number = 1>(
    this: IfResolved<Flat<R, D>>,
    iteratee?: Callback<T, R> | Shorthand,
    depth?: D,
  ): Wrapper<Flat<R, D>[], E>;
  /** Maps the values, and flattens `depth` levels of arrays. */
  flatMapDepth<R>(
    iteratee: Callback<T, Deep<R>> | Shorthand,
    depth?: number,
  ): Wrapper<R[], E>;
  /** Flattens one level of arrays. */
  flatten(this: IfResolved<Opened<Item<T>>>): Wrapper<Opened<Item<T>>[], E>;
  /** Flattens one level of arrays. */
  flatten<V>(this: { value(): Items<Many<V>> }): Wrapper<V[], E>;
  /**
   * Flattens arrays at every depth. One that contains itself is a `RangeError`.
   */
  flattenDeep(): Wrapper<Leaf<Item<T>>[], E>;
  /** Flattens `depth` levels of arrays. */
  flattenDepth<D extends number = 1>(depth?: D): Wrapper<Flat<Item<T>, D>[], E>;
  /** Calls `iteratee` for each value, until it returns `false`. */
  forEach(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** Calls `iteratee` for each value from the last, until it returns `false`. */
  forEachRight(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /**
   * Calls `iteratee` for each own and inherited property, until it returns
   * `false`.
   */
  forIn(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /**
   * Calls `iteratee` for each own and inherited property from the last, until it
   * returns `false`.
   */
  forInRight(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** Calls `iteratee` for each own property, until it returns `false`. */
  forOwn(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /**
   * Calls `iteratee` for each own property from the last, until it returns
   * `false`.
   */
  forOwnRight(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** Makes a record of `[key, value]` pairs. */
  fromPairs(): Wrapper<
    Dictionary<Item<T> extends readonly [unknown, infer V] ? V : Loose>,
    E
  >;
  /** Gives the value at `path`, or `defaultValue` in place of `undefined`. */
  get<const P extends PropertyPath>(
    this: IfResolved<At<T, P>>,
    path: P,
  ): Ended<At<T, P>, E>;
  /** Gives the value at `path`, or `defaultValue` in place of `undefined`. */
  get<const P extends PropertyPath, D>(
    this: IfResolved<At<T, P>>,
    path: P,
    defaultValue: D,
  ): Ended<Exclude<At<T, P>, undefined> | D, E>;
  /** Gives the value at `path`, or `defaultValue` in place of `undefined`. */
  get<K extends keyof T>(path: K | readonly [K]): Ended<T[K], E>;
  /** Gives the value at `path`, or `defaultValue` in place of `undefined`. */
  get<K extends keyof T, D>(
    path: K | readonly [K],
    defaultValue: D,
  ): Ended<Exclude<T[K], undefined> | D, E>;
  /** Gives the value at `path`, or `defaultValue` in place of `undefined`. */
  get<A = unknown, B = unknown, C = unknown, D = unknown, V = unknown>(
    path: PropertyPath | readonly [A, B?, C?, D?],
    defaultValue?: V,
  ): Ended<Loose, E>;
  /** Lists the values under each key that the iteratee gives. */
  groupBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<Item<T>[]>, E>;
  /** Returns the first element. */
  head(): Ended<Item<T> | undefined, E>;
  /** Returns its first argument. */
  identity(): Ended<T, E>;
  /** Returns all but the last element. */
  initial(): Wrapper<Item<T>[], E>;
  /** Returns the elements that every list has, once each. */
  intersection(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /** Returns the elements that every list has, by what the iteratee gives. */
  intersectionBy<U>(
    other: Items<U>,
    iteratee?: ValueIteratee<Item<T> | U>,
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that every list has, by what the iteratee gives. */
  intersectionBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that every list has, by a comparator. */
  intersectionWith<U>(
    other: Items<U>,
    comparator: Comparator<Item<T>, Item<T> | U>,
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that every list has, by a comparator. */
  intersectionWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** Lists the keys under what the iteratee gives for their values. */
  invertBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<string[]>, E>;
  /** Calls the method at `path` of each value. */
  invokeMap<R>(
    method: (this: Item<T>, ...args: Loose[]) => R,
    ...args: unknown[]
  ): Wrapper<R[], E>;
  /** Calls the method at `path` of each value. */
  invokeMap<const P extends PropertyPath>(
    path: P | LooseFunction,
    ...args: unknown[]
  ): Wrapper<Returned<At<Item<T>, P>>[], E>;
  /**
   * Whether two values are deeply equal, where `customizer` may decide any pair.
   */
  isEqualWith(other: unknown, customizer?: Customizer): Ended<boolean, E>;
  /**
   * Whether the value holds all that `source` does, where `customizer` may decide
   * any pair below the root.
   */
  isMatchWith(other: unknown, customizer?: Customizer): Ended<boolean, E>;
  /** Keeps the last value for each key that the iteratee gives. */
  keyBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<Item<T>>, E>;
  /** Returns the last element. */
  last(): Ended<Item<T> | undefined, E>;
  /** Gives what the iteratee does for each value. */
  map<R>(iteratee: Callback<T, R>): Wrapper<R[], E>;
  /** Gives what the iteratee does for each value. */
  map<const S extends Shorthand = undefined>(
    this: IfResolved<Picked<Item<T>, S>>,
    iteratee?: S,
  ): Wrapper<Picked<Item<T>, S>[], E>;
  /** Gives what the iteratee does for each value. */
  map<K extends keyof Item<T>>(key: K): Wrapper<Item<T>[K][], E>;
  /** Gives what the iteratee does for each value. */
  map(iteratee?: Shorthand<Item<T>>): Wrapper<Loose[], E>;
  /** Keeps the values, under the keys that the iteratee gives. */
  mapKeys(
    this: { value(): ArrayLike<unknown> },
    iteratee?:
      | ((value: Item<T>, key: Loose, list: T) => unknown)
      | Shorthand<Item<T>>,
  ): Wrapper<Dictionary<Item<T>>, E>;
  /** Keeps the values, under the keys that the iteratee gives. */
  mapKeys(iteratee?: ObjectIteratee<T>): Wrapper<Dictionary<Item<T>>, E>;
  /** Keeps the keys, with the values that the iteratee gives. */
  mapValues<R>(
    this: { value(): ArrayLike<unknown> },
    iteratee: (value: Item<T>, key: Loose, list: T) => R,
  ): Wrapper<Dictionary<R>, E>;
  /** Keeps the keys, with the values that the iteratee gives. */
  mapValues<R>(
    iteratee: ObjectIterator<T, R>,
  ): Wrapper<{ [K in keyof T]: R }, E>;
  /** Keeps the keys, with the values that the iteratee gives. */
  mapValues<const S extends Shorthand = undefined>(
    this: { value(): readonly unknown[] },
    iteratee?: S,
  ): Wrapper<Dictionary<Picked<Item<T>, S>>, E>;
  /** Keeps the keys, with the values that the iteratee gives. */
  mapValues<const S extends Shorthand = undefined>(
    iteratee?: S,
  ): Wrapper<{ [K in keyof T]: Picked<T[K], S> }, E>;
  /** Returns the greatest value that has one, passing over nil and `NaN`. */
  max(): Ended<Item<T> | undefined, E>;
  /** Returns the element for which the iteratee gives the most. */
  maxBy(iteratee?: ValueIteratee<Item<T>>): Ended<Item<T> | undefined, E>;
  /** Returns the mean of what the iteratee gives. */
  meanBy(iteratee?: ValueIteratee<Item<T>>): Ended<number, E>;
  /** Remembers the results of the function. */
  memoize(resolver?: LooseFunction): Wrapper<T & MemoizedFunction, E>;
  /** Merges each source, at every depth. **It mutates** the value. */
  merge<Ss extends unknown[]>(
    this: IfResolved<Extended<T, Ss>>,
    ...sources: Ss
  ): Wrapper<Extended<T, Ss>, E>;
  /** Merges each source, at every depth. **It mutates** the value. */
  merge<A, B = unknown, C = unknown, D = unknown>(
    a?: A,
    b?: B,
    c?: C,
    d?: D,
    ...others: unknown[]
  ): Wrapper<T & A & B & C & D, E>;
  /** Merges deeply, as `customizer` decides. **It mutates** the value. */
  mergeWith<S>(source: S, customizer?: Customizer): Wrapper<T & S, E>;
  /** Merges deeply, as `customizer` decides. **It mutates** the value. */
  mergeWith<A, B>(a: A, b: B, customizer: Customizer): Wrapper<T & A & B, E>;
  /** Merges deeply, as `customizer` decides. **It mutates** the value. */
  mergeWith<A, B, C>(
    a: A,
    b: B,
    c: C,
    customizer: Customizer,
  ): Wrapper<T & A & B & C, E>;
  /** Merges deeply, as `customizer` decides. **It mutates** the value. */
  mergeWith<A, B, C, D>(
    a: A,
    b: B,
    c: C,
    d: D,
    customizer: Customizer,
  ): Wrapper<T & A & B & C & D, E>;
  /** Merges deeply, as `customizer` decides. **It mutates** the value. */
  mergeWith<S = unknown>(
    source?: S,
    ...rest: (Customizer | object | Nil)[]
  ): Wrapper<T & S, E>;
  /** Returns the least element, passing over nil and `NaN`. */
  min(): Ended<Item<T> | undefined, E>;
  /** Returns the element for which the iteratee gives the least. */
  minBy(iteratee?: ValueIteratee<Item<T>>): Ended<Item<T> | undefined, E>;
  /** Adds the functions of `source` to the value. **It mutates** the value. */
  mixin(
    source?: Dictionary<LooseFunction> | MixinOptions,
    options?: MixinOptions,
  ): Wrapper<Loose, E>;
  /** Returns `_`. */
  noConflict(): Ended<LoDashStatic, E>;
  /** Returns the element at `index`. A negative one counts from the end. */
  nth(index?: Numeric): Ended<Item<T> | undefined, E>;
  /** Gives the own and inherited properties, less the named ones. */
  omit<const K extends PropertyKey = string>(
    this: IfResolved<K>,
    ...paths: Many<K | readonly PropertyKey[]>[]
  ): Wrapper<Omitted<T, K>, E>;
  /** Gives the own and inherited properties, less the named ones. */
  omit<K extends PropertyKey>(...keys: Many<K>[]): Wrapper<Omit<T, K>, E>;
  /** Returns the own and inherited properties that do not pass. */
  omitBy(predicate?: PropertyTest<T>): Wrapper<Filtered<T>, E>;
  /**
   * Sorts the values by each key in turn, in the direction that `orders` gives
   * it.
   */
  orderBy(
    keys?: SortKeys<Item<T>>,
    orders?: Many<Order>,
  ): Wrapper<Item<T>[], E>;
  /** Returns the values that pass a type guard, and the others. */
  partition<U extends Item<T>>(
    predicate: (value: Item<T>) => value is U,
  ): Wrapper<[U[], (0 extends 1 & U ? Loose : Exclude<Item<T>, U>)[]], E>;
  /** Returns the values that pass, and the others. */
  partition(
    predicate?: ValueIteratee<Item<T>>,
  ): Wrapper<[Item<T>[], Item<T>[]], E>;
  /** Returns the properties under `keys`, inherited ones too. */
  pick<K extends keyof T>(...keys: Many<K>[]): Wrapper<Pick<T, K>, E>;
  /** Returns the properties under `keys`, inherited ones too. */
  pick(...paths: Many<PropertyPath>[]): Wrapper<Partial<T>, E>;
  /** Returns the own and inherited properties that pass a type guard. */
  pickBy<U extends Item<T>>(
    this: { value(): Dictionary<unknown> | ArrayLike<unknown> },
    predicate: (value: Item<T>, key: string) => value is U,
  ): Wrapper<Dictionary<U>, E>;
  /** Returns the own and inherited properties that pass. */
  pickBy(predicate?: PropertyTest<T>): Wrapper<Filtered<T>, E>;
  /** Removes the last element, and gives it. **It mutates** the array. */
  pop(): Ended<Item<T> | undefined, E>;
  /** Removes each of `values`. **It mutates** the value. */
  pull(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** Removes the elements that are in `values`. **It mutates** the value. */
  pullAll(values?: Items<Item<T>>): Wrapper<T, E>;
  /**
   * Removes the elements for which the iteratee gives what it does for one of
   * `values`. **It mutates** the value.
   */
  pullAllBy<U>(
    other: Items<U>,
    iteratee?: ValueIteratee<Item<T> | U>,
  ): Wrapper<Item<T>[], E>;
  /**
   * Removes the elements for which the iteratee gives what it does for one of
   * `values`. **It mutates** the value.
   */
  pullAllBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /**
   * Removes the elements that the comparator matches to one of `values`.
   * **It mutates** the value.
   */
  pullAllWith<U>(
    other: Items<U>,
    comparator?: Comparator<Item<T>, U>,
  ): Wrapper<Item<T>[], E>;
  /**
   * Removes the elements that the comparator matches to one of `values`.
   * **It mutates** the value.
   */
  pullAllWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /**
   * Removes the elements at `indexes`, and returns them. **It mutates** the
   * value.
   */
  pullAt(...indexes: Many<number>[]): Wrapper<Item<T>[], E>;
  /** Adds `values` at the end. **It mutates** the array. */
  push(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** Folds the values into `accumulator`, from the first. */
  reduce<A>(
    iteratee: (accumulator: A, value: Item<T>, key: Key<T>, collection: T) => A,
    accumulator: A,
  ): Ended<A, E>;
  /** Folds the values into the first of them. */
  reduce(
    iteratee: (
      accumulator: Item<T>,
      value: Item<T>,
      key: Key<T>,
      collection: T,
    ) => Item<T>,
  ): Ended<Item<T> | undefined, E>;
  /** Folds the values into `accumulator`, from the last. */
  reduceRight<A>(
    iteratee: (accumulator: A, value: Item<T>, key: Key<T>, collection: T) => A,
    accumulator: A,
  ): Ended<A, E>;
  /** Folds the values into the last of them. */
  reduceRight(
    iteratee: (
      accumulator: Item<T>,
      value: Item<T>,
      key: Key<T>,
      collection: T,
    ) => Item<T>,
  ): Ended<Item<T> | undefined, E>;
  /** Returns the values that do not pass. */
  reject(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /**
   * Removes the elements that pass, and returns them. **It mutates** the value.
   */
  remove(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /**
   * Replaces as `String#replace` does: the first match, unless the pattern has
   * `g`.
   */
  replace(
    pattern?: string | RegExp | ReplaceFunction,
    replacement?: string | ReplaceFunction,
  ): Ended<string, E>;
  /** Reverses a list. **It mutates** the value. */
  reverse(): Wrapper<T, E>;
  /** Returns a new `_`. */
  runInContext(): Ended<LoDashStatic, E>;
  /** Returns a random value. */
  sample(): Ended<Item<T> | undefined, E>;
  /** Returns `n` random values, none of them twice. */
  sampleSize(n?: Numeric): Wrapper<Item<T>[], E>;
  /**
   * Stores `value` at `path`. A key that is an index makes an array.
   * **It mutates** the value.
   */
  set(path: PropertyPath, value: unknown): Wrapper<T, E>;
  /** @deprecated The customizer is ignored: use `setWith`. **It mutates** the value. */
  set(
    path: PropertyPath,
    value: unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /**
   * Stores `value` at `path`, where `customizer` may give each container.
   * **It mutates** the value.
   */
  setWith(
    path: PropertyPath,
    value: unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /** Removes the first element, and gives it. **It mutates** the array. */
  shift(): Ended<Item<T> | undefined, E>;
  /** Returns the values in a random order. */
  shuffle(): Wrapper<Item<T>[], E>;
  /**
   * Returns the elements from `start` up to `end`, which is the length by
   * default.
   */
  slice(start?: Numeric, end?: Numeric): Wrapper<Item<T>[], E>;
  /** Whether some value passes. */
  some(predicate?: Iteratee<T>): Ended<boolean, E>;
  /** Sorts as `Array#sort` does. **It mutates** the array. */
  sort(comparator?: (a: Item<T>, b: Item<T>) => number): Wrapper<T, E>;
  /** Sorts the values by each key in turn, ascending. Ties keep their order. */
  sortBy(...keys: SortKeys<Item<T>>[]): Wrapper<Item<T>[], E>;
  /**
   * Returns the lowest index at which `value` keeps a list sorted by the
   * iteratee.
   */
  sortedIndexBy(
    value: Loose,
    iteratee?: ValueIteratee<Item<T>>,
  ): Ended<number, E>;
  /**
   * Returns the highest index at which `value` keeps a list sorted by the
   * iteratee.
   */
  sortedLastIndexBy(
    value: Loose,
    iteratee?: ValueIteratee<Item<T>>,
  ): Ended<number, E>;
  /** Drops each element that repeats the one before it. It does not sort. */
  sortedUniq(): Wrapper<Item<T>[], E>;
  /**
   * Drops each element for which the iteratee gives what it did for the one
   * before.
   */
  sortedUniqBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Item<T>[], E>;
  /** Replaces `count` elements, and gives them. **It mutates** the array. */
  splice(
    start: number,
    count?: number,
    ...values: Item<T>[]
  ): Wrapper<Item<T>[], E>;
  /** Adds up what the iteratee gives. */
  sumBy(iteratee?: ValueIteratee<Item<T>>): Ended<number, E>;
  /** Returns all but the first element. */
  tail(): Wrapper<Item<T>[], E>;
  /** Returns the first `n` elements. */
  take(n?: Numeric): Wrapper<Item<T>[], E>;
  /** Returns the last `n` elements. */
  takeRight(n?: Numeric): Wrapper<Item<T>[], E>;
  /** Returns the elements at the end that pass. */
  takeRightWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** Returns the elements at the start that pass. */
  takeWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** Calls `interceptor` with the value, and keeps the value. */
  tap(interceptor: (value: T) => unknown): Wrapper<T, E>;
  /** Replaces the value with what `interceptor` makes of it. */
  thru<R>(interceptor: (value: T) => R): Wrapper<R, E>;
  /** Returns what `iteratee` gives for each index below `n`. */
  times<R = number>(iteratee?: (index: number) => R): Ended<R[], E>;
  /** Returns the values or an iterable, or an object's values. */
  toArray(): Wrapper<Item<T>[], E>;
  /** Gives the own `[key, value]` pairs. */
  toPairs(): Wrapper<[string, Item<T>][], E>;
  /** Gives the own and inherited `[key, value]` pairs. */
  toPairsIn(): Wrapper<[string, Item<T>][], E>;
  /** Lets `iteratee` change `accumulator` for each value. */
  transform<A = Loose>(
    iteratee?: (
      accumulator: A,
      value: Item<T>,
      key: OwnKey<T>,
      object: T,
    ) => unknown,
    accumulator?: A,
  ): Wrapper<A, E>;
  /** Returns the elements of all the lists, once each. */
  union(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /**
   * Returns the elements of all the lists, once each, by what the iteratee gives.
   */
  unionBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements of all the lists, once each, by a comparator. */
  unionWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** Returns the first occurrence of each element. */
  uniq(): Wrapper<Item<T>[], E>;
  /** Returns the first element for each result of the iteratee. */
  uniqBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Item<T>[], E>;
  /** Returns the elements that the comparator matches to no earlier one. */
  uniqWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** Adds `values` at the start. **It mutates** the array. */
  unshift(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** Turns rows into columns. */
  unzip(): Wrapper<Item<Item<T>>[][], E>;
  /** Calls `iteratee` with the members of each column. */
  unzipWith<R = Item<Item<T>>[]>(
    iteratee?: ((...values: Item<Item<T>>[]) => R) | Nil,
  ): Wrapper<R[], E>;
  /**
   * Stores what `updater` makes of the value at `path`. **It mutates** the value.
   */
  update(path: PropertyPath, updater: (value: Loose) => unknown): Wrapper<T, E>;
  /** @deprecated The customizer is ignored: use `updateWith`. **It mutates** the value. */
  update(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /**
   * Stores what `updater` makes of the value at `path`, where `customizer` may
   * give each container. **It mutates** the value.
   */
  updateWith(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /**
   * Stores what `updater` makes of the value at `path`, where `customizer` may
   * give each container. **It mutates** the value.
   */
  updateWith<R>(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: PathCustomizer,
  ): Wrapper<R, E>;
  /** Gives the values of the own properties. */
  values(): Wrapper<Item<T>[], E>;
  /** Gives the values of the own and inherited properties. */
  valuesIn(): Wrapper<Item<T>[], E>;
  /** Returns the elements other than `values`. */
  without(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /**
   * Returns a function that calls `wrapper` with `value` and its own arguments.
   */
  wrap<P extends unknown[], R>(
    wrapper: (value: T, ...args: P) => R,
  ): Wrapper<(...args: P) => R, E>;
  /**
   * Returns a function that calls `wrapper` with `value` and its own arguments.
   */
  wrap<A = Loose, R = Loose>(
    wrapper: (value: T, ...args: Loose[]) => R,
  ): Wrapper<(...args: A[]) => R, E>;
  /** Returns the elements that just one of the lists has. */
  xor(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /**
   * Returns the elements that just one of the lists has, by what the iteratee
   * gives.
   */
  xorBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** Returns the elements that just one of the lists has, by a comparator. */
  xorWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** Groups the first elements of the lists, then the second, and so on. */
  zip<Ls extends Items<unknown>[]>(
    ...lists: Ls
  ): Wrapper<
    [Item<T> | undefined, ...{ [I in keyof Ls]: Item<Ls[I]> | undefined }][],
    E
  >;
  /** Groups the first elements of the lists, then the second, and so on. */
  zip<V>(other: Items<V>): Wrapper<[Item<T> | undefined, V | undefined][], E>;
  /** Makes a record of keys and their values. */
  zipObject<V = undefined>(values?: Items<V>): Wrapper<Dictionary<V>, E>;
  /** Calls `iteratee` with the elements of the lists, index by index. */
  zipWith<V, R>(
    other: Items<V>,
    iteratee: (value: Item<T>, other: V) => R,
  ): Wrapper<R[], E>;
  /** Calls `iteratee` with the elements of the lists, index by index. */
  zipWith<V, W, R>(
    second: Items<V>,
    third: Items<W>,
    iteratee: (first: Item<T>, second: V, third: W) => R,
  ): Wrapper<R[], E>;
  /** Calls `iteratee` with the elements of the lists, index by index. */
  zipWith<R = Loose>(
    ...rest: (Items<unknown> | ((...values: Loose[]) => R))[]
  ): Wrapper<R[], E>;
}
