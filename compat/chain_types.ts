// The types of the chains and of `_`.
import type { Flat, Leaf, Placeholder, Truthy } from "../types.ts";
import type * as all from "./all.ts";
import type { UNWRAPPING } from "./rules/unwrapping.ts";
import type {
  At,
  Callback,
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
  MixinOptions,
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
  /** As `value`. */
  valueOf(): T;
  /** As `value`. */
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
 * The methods whose types do not depend on the data, from their functions.
 * @internal
 */
export type OtherMethods<E extends boolean> = {
  [K in Exclude<keyof Functions, keyof DataMethods<never, E>>]: (
    ...args: Loose[]
  ) => K extends `is${string}` | (typeof UNWRAPPING)[number]
    ? Ended<ResultOf<Functions[K]>, E>
    : Wrapper<ResultOf<Functions[K]>, E>;
};

/**
 * What `F` returns. It is `Loose` where that depends on the arguments.
 * @internal
 */
export type ResultOf<F> = F extends (...args: Loose[]) => infer R
  ? unknown extends R ? Loose : unknown[] extends R ? Loose[] : R
  : Loose;

/**
 * The methods whose types follow those of the data.
 * @internal
 */
export interface DataMethods<T, E extends boolean> {
  /** As `assign`. */
  assign<Ss extends unknown[]>(...sources: Ss): Wrapper<Extended<T, Ss>, E>;
  /** As `assignIn`. */
  assignIn<Ss extends unknown[]>(...sources: Ss): Wrapper<Extended<T, Ss>, E>;
  /** As `assignInWith`. */
  assignInWith<S>(
    source: S,
    ...rest: (object | Customizer)[]
  ): Wrapper<T & S, E>;
  /** As `assignWith`. */
  assignWith<S>(source: S, ...rest: (object | Customizer)[]): Wrapper<T & S, E>;
  /** As `at`. */
  at<const P extends PropertyPath = never>(
    ...paths: (P & PropertyKey | readonly P[])[]
  ): Wrapper<At<T, P>[], E>;
  /** As `castArray`. */
  castArray(): Wrapper<Opened<T>[], E>;
  /** As `chunk`. */
  chunk(size?: Numeric): Wrapper<Item<T>[][], E>;
  /** As `clone`. */
  clone(): Ended<T, E>;
  /** As `cloneDeep`. */
  cloneDeep(): Ended<T, E>;
  /** As `compact`. */
  compact(): Wrapper<Truthy<Item<T>>[], E>;
  /** As `concat`. */
  concat<Vs extends unknown[]>(
    ...values: Vs
  ): Wrapper<(Opened<T> | Opened<Vs[number]>)[], E>;
  /** As `countBy`. */
  countBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<number>, E>;
  /** As `defaultTo`. */
  defaultTo<D>(fallback: D): Ended<NonNullable<T> | D, E>;
  /** As `defaults`. */
  defaults<Ss extends unknown[]>(...sources: Ss): Wrapper<Extended<T, Ss>, E>;
  /** As `difference`. */
  difference(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /** As `differenceBy`. */
  differenceBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `differenceWith`. */
  differenceWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `drop`. */
  drop(n?: Numeric): Wrapper<Item<T>[], E>;
  /** As `dropRight`. */
  dropRight(n?: Numeric): Wrapper<Item<T>[], E>;
  /** As `dropRightWhile`. */
  dropRightWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `dropWhile`. */
  dropWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `each`. */
  each(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** As `eachRight`. */
  eachRight(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** As `entries`. */
  entries(): Wrapper<[string, Item<T>][], E>;
  /** As `entriesIn`. */
  entriesIn(): Wrapper<[string, Item<T>][], E>;
  /** As `every`. */
  every(predicate?: Iteratee<T>): Ended<boolean, E>;
  /** As `extend`. */
  extend<Ss extends unknown[]>(...sources: Ss): Wrapper<Extended<T, Ss>, E>;
  /** As `extendWith`. */
  extendWith<S>(source: S, ...rest: (object | Customizer)[]): Wrapper<T & S, E>;
  /** As `filter`. */
  filter<U extends Item<T>>(
    predicate: (value: Item<T>, key: Key<T>) => value is U,
  ): Wrapper<U[], E>;
  /** As `filter`. */
  filter(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `find`. */
  find(
    predicate?: Iteratee<T>,
    fromIndex?: Numeric,
  ): Ended<Item<T> | undefined, E>;
  /** As `findIndex`. */
  findIndex(predicate?: Iteratee<T>, fromIndex?: Numeric): Ended<number, E>;
  /** As `findKey`. */
  findKey(predicate?: ObjectIteratee<T>): Ended<string | undefined, E>;
  /** As `findLast`. */
  findLast(
    predicate?: Iteratee<T>,
    fromIndex?: Numeric,
  ): Ended<Item<T> | undefined, E>;
  /** As `findLastIndex`. */
  findLastIndex(predicate?: Iteratee<T>, fromIndex?: Numeric): Ended<number, E>;
  /** As `findLastKey`. */
  findLastKey(predicate?: ObjectIteratee<T>): Ended<string | undefined, E>;
  /** As `first`. */
  first(): Ended<Item<T> | undefined, E>;
  /** As `flatMap`. */
  flatMap<R>(iteratee: Callback<T, R>): Wrapper<Opened<R>[], E>;
  /** As `flatMap`. */
  flatMap<const S extends Shorthand = undefined>(
    iteratee?: S,
  ): Wrapper<Opened<Picked<Item<T>, S>>[], E>;
  /** As `flatMapDeep`. */
  flatMapDeep<R = Loose>(
    iteratee?: Callback<T, R> | Shorthand,
  ): Wrapper<Leaf<R>[], E>;
  /** As `flatMapDepth`. */
  flatMapDepth<R = Loose, D extends number = 1>(
    iteratee?: Callback<T, R> | Shorthand,
    depth?: D,
  ): Wrapper<Flat<R, D>[], E>;
  /** As `flatten`. */
  flatten(): Wrapper<Opened<Item<T>>[], E>;
  /** As `flattenDeep`. */
  flattenDeep(): Wrapper<Leaf<Item<T>>[], E>;
  /** As `flattenDepth`. */
  flattenDepth<D extends number = 1>(depth?: D): Wrapper<Flat<Item<T>, D>[], E>;
  /** As `forEach`. */
  forEach(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** As `forEachRight`. */
  forEachRight(iteratee?: Callback<T, unknown>): Ended<T, E>;
  /** As `forIn`. */
  forIn(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** As `forInRight`. */
  forInRight(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** As `forOwn`. */
  forOwn(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** As `forOwnRight`. */
  forOwnRight(iteratee?: ObjectIterator<T, unknown>): Ended<T, E>;
  /** As `fromPairs`. */
  fromPairs(): Wrapper<
    Dictionary<Item<T> extends readonly [unknown, infer V] ? V : Loose>,
    E
  >;
  /** As `get`. */
  get<const P extends PropertyPath>(path: P): Ended<At<T, P>, E>;
  /** As `get`. */
  get<const P extends PropertyPath, D>(
    path: P,
    defaultValue: D,
  ): Ended<Exclude<At<T, P>, undefined> | D, E>;
  /** As `groupBy`. */
  groupBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<Item<T>[]>, E>;
  /** As `head`. */
  head(): Ended<Item<T> | undefined, E>;
  /** As `identity`. */
  identity(): Ended<T, E>;
  /** As `initial`. */
  initial(): Wrapper<Item<T>[], E>;
  /** As `intersection`. */
  intersection(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /** As `intersectionBy`. */
  intersectionBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `intersectionWith`. */
  intersectionWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `invertBy`. */
  invertBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<string[]>, E>;
  /** As `invokeMap`. */
  invokeMap<const P extends PropertyPath>(
    path: P | LooseFunction,
    ...args: unknown[]
  ): Wrapper<Returned<At<Item<T>, P>>[], E>;
  /** As `keyBy`. */
  keyBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Dictionary<Item<T>>, E>;
  /** As `last`. */
  last(): Ended<Item<T> | undefined, E>;
  /** As `map`. */
  map<R>(iteratee: Callback<T, R>): Wrapper<R[], E>;
  /** As `map`. */
  map<const S extends Shorthand = undefined>(
    iteratee?: S,
  ): Wrapper<Picked<Item<T>, S>[], E>;
  /** As `mapKeys`. */
  mapKeys(iteratee?: ObjectIteratee<T>): Wrapper<Dictionary<Item<T>>, E>;
  /** As `mapValues`. */
  mapValues<R>(
    iteratee: ObjectIterator<T, R>,
  ): Wrapper<{ [K in keyof T]: R }, E>;
  /** As `mapValues`. */
  mapValues<const S extends Shorthand = undefined>(
    iteratee?: S,
  ): Wrapper<{ [K in keyof T]: Picked<T[K], S> }, E>;
  /** As `max`. */
  max(): Ended<Item<T> | undefined, E>;
  /** As `maxBy`. */
  maxBy(iteratee?: ValueIteratee<Item<T>>): Ended<Item<T> | undefined, E>;
  /** As `meanBy`. */
  meanBy(iteratee?: ValueIteratee<Item<T>>): Ended<number, E>;
  /** As `merge`. */
  merge<Ss extends unknown[]>(...sources: Ss): Wrapper<Extended<T, Ss>, E>;
  /** As `mergeWith`. */
  mergeWith<S>(source: S, ...rest: (object | Customizer)[]): Wrapper<T & S, E>;
  /** As `min`. */
  min(): Ended<Item<T> | undefined, E>;
  /** As `minBy`. */
  minBy(iteratee?: ValueIteratee<Item<T>>): Ended<Item<T> | undefined, E>;
  /** As `nth`. */
  nth(index?: Numeric): Ended<Item<T> | undefined, E>;
  /** As `omit`. */
  omit<const K extends PropertyKey = string>(
    ...paths: Many<K | readonly PropertyKey[]>[]
  ): Wrapper<string extends K ? Partial<T> : Omit<T, K>, E>;
  /** As `omitBy`. */
  omitBy(
    predicate?: ((value: Item<T>, key: string) => unknown) | Shorthand,
  ): Wrapper<string extends keyof T ? T : Partial<T>, E>;
  /** As `orderBy`. */
  orderBy(
    keys?: ValueIteratee<Item<T>> | readonly ValueIteratee<Item<T>>[],
    orders?: Many<Order>,
  ): Wrapper<Item<T>[], E>;
  /** As `partition`. */
  partition(
    predicate?: ValueIteratee<Item<T>>,
  ): Wrapper<[Item<T>[], Item<T>[]], E>;
  /** As `pick`. */
  pick<K extends keyof T>(...keys: Many<K>[]): Wrapper<Pick<T, K>, E>;
  /** As `pick`. */
  pick(...paths: Many<PropertyPath>[]): Wrapper<Partial<T>, E>;
  /** As `pickBy`. */
  pickBy(
    predicate?: ((value: Item<T>, key: string) => unknown) | Shorthand,
  ): Wrapper<string extends keyof T ? T : Partial<T>, E>;
  /** As `Array#pop`. */
  pop(): Ended<Item<T> | undefined, E>;
  /** As `pull`. */
  pull(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** As `pullAll`. */
  pullAll(values?: Items<Item<T>>): Wrapper<T, E>;
  /** As `pullAllBy`. */
  pullAllBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `pullAllWith`. */
  pullAllWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `pullAt`. */
  pullAt(...indexes: Many<number>[]): Wrapper<Item<T>[], E>;
  /** As `Array#push`. */
  push(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** As `reduce`. */
  reduce<A>(
    iteratee: (accumulator: A, value: Item<T>, key: Key<T>, collection: T) => A,
    accumulator: A,
  ): Ended<A, E>;
  /** As `reduce`. */
  reduce(
    iteratee: (
      accumulator: Item<T>,
      value: Item<T>,
      key: Key<T>,
      collection: T,
    ) => Item<T>,
  ): Ended<Item<T> | undefined, E>;
  /** As `reduceRight`. */
  reduceRight<A>(
    iteratee: (accumulator: A, value: Item<T>, key: Key<T>, collection: T) => A,
    accumulator: A,
  ): Ended<A, E>;
  /** As `reduceRight`. */
  reduceRight(
    iteratee: (
      accumulator: Item<T>,
      value: Item<T>,
      key: Key<T>,
      collection: T,
    ) => Item<T>,
  ): Ended<Item<T> | undefined, E>;
  /** As `reject`. */
  reject(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `remove`. */
  remove(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `reverse`. */
  reverse(): Wrapper<T, E>;
  /** As `sample`. */
  sample(): Ended<Item<T> | undefined, E>;
  /** As `sampleSize`. */
  sampleSize(n?: Numeric): Wrapper<Item<T>[], E>;
  /** As `set`. */
  set(
    path: PropertyPath,
    value: unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /** As `setWith`. */
  setWith(
    path: PropertyPath,
    value: unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /** As `Array#shift`. */
  shift(): Ended<Item<T> | undefined, E>;
  /** As `shuffle`. */
  shuffle(): Wrapper<Item<T>[], E>;
  /** As `slice`. */
  slice(start?: Numeric, end?: Numeric): Wrapper<Item<T>[], E>;
  /** As `some`. */
  some(predicate?: Iteratee<T>): Ended<boolean, E>;
  /** As `Array#sort`. */
  sort(comparator?: (a: Item<T>, b: Item<T>) => number): Wrapper<T, E>;
  /** As `sortBy`. */
  sortBy(
    ...keys: (ValueIteratee<Item<T>> | readonly ValueIteratee<Item<T>>[])[]
  ): Wrapper<Item<T>[], E>;
  /** As `sortedUniq`. */
  sortedUniq(): Wrapper<Item<T>[], E>;
  /** As `sortedUniqBy`. */
  sortedUniqBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Item<T>[], E>;
  /** As `Array#splice`. */
  splice(
    start: number,
    count?: number,
    ...values: Item<T>[]
  ): Wrapper<Item<T>[], E>;
  /** As `sumBy`. */
  sumBy(iteratee?: ValueIteratee<Item<T>>): Ended<number, E>;
  /** As `tail`. */
  tail(): Wrapper<Item<T>[], E>;
  /** As `take`. */
  take(n?: Numeric): Wrapper<Item<T>[], E>;
  /** As `takeRight`. */
  takeRight(n?: Numeric): Wrapper<Item<T>[], E>;
  /** As `takeRightWhile`. */
  takeRightWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `takeWhile`. */
  takeWhile(predicate?: Iteratee<T>): Wrapper<Item<T>[], E>;
  /** As `tap`. */
  tap(interceptor: (value: T) => unknown): Wrapper<T, E>;
  /** As `thru`. */
  thru<R>(interceptor: (value: T) => R): Wrapper<R, E>;
  /** As `times`. */
  times<R = number>(iteratee?: (index: number) => R): Ended<R[], E>;
  /** As `toArray`. */
  toArray(): Wrapper<Item<T>[], E>;
  /** As `toPairs`. */
  toPairs(): Wrapper<[string, Item<T>][], E>;
  /** As `toPairsIn`. */
  toPairsIn(): Wrapper<[string, Item<T>][], E>;
  /** As `transform`. */
  transform<A = Loose>(
    iteratee?: (
      accumulator: A,
      value: Item<T>,
      key: Key<T>,
      object: T,
    ) => unknown,
    accumulator?: A,
  ): Wrapper<A, E>;
  /** As `union`. */
  union(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /** As `unionBy`. */
  unionBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `unionWith`. */
  unionWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `uniq`. */
  uniq(): Wrapper<Item<T>[], E>;
  /** As `uniqBy`. */
  uniqBy(iteratee?: ValueIteratee<Item<T>>): Wrapper<Item<T>[], E>;
  /** As `uniqWith`. */
  uniqWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `Array#unshift`. */
  unshift(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** As `unzip`. */
  unzip(): Wrapper<Item<Item<T>>[][], E>;
  /** As `update`. */
  update(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /** As `updateWith`. */
  updateWith(
    path: PropertyPath,
    updater: (value: Loose) => unknown,
    customizer?: PathCustomizer,
  ): Wrapper<T, E>;
  /** As `values`. */
  values(): Wrapper<Item<T>[], E>;
  /** As `valuesIn`. */
  valuesIn(): Wrapper<Item<T>[], E>;
  /** As `without`. */
  without(...values: Item<T>[]): Wrapper<Item<T>[], E>;
  /** As `xor`. */
  xor(...others: Items<Item<T>>[]): Wrapper<Item<T>[], E>;
  /** As `xorBy`. */
  xorBy(
    ...rest: (Items<unknown> | ValueIteratee<Item<T>>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `xorWith`. */
  xorWith(
    ...rest: (Items<unknown> | Comparator<Item<T>, Loose>)[]
  ): Wrapper<Item<T>[], E>;
  /** As `zip`. */
  zip<Ls extends Items<unknown>[]>(
    ...lists: Ls
  ): Wrapper<
    [Item<T> | undefined, ...{ [I in keyof Ls]: Item<Ls[I]> | undefined }][],
    E
  >;
  /** As `zipObject`. */
  zipObject<V = undefined>(values?: Items<V>): Wrapper<Dictionary<V>, E>;
}
