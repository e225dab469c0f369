// The options, callbacks and results of the async functions.
import type { KeyOf, Nil, Truthy, ValueOf, WideGuard } from "./data.ts";
import type { IfGeneric } from "./generics.ts";
import type { Matching, NotMatching } from "./narrowing.ts";
import type { CheckedShorthand, Picked, Shorthand } from "./shorthands.ts";
import type { AbortContext, AbortOptions } from "./timers.ts";

/** The settings of `mapAsync`, `filterAsync`, `forEachAsync` and `mapValuesAsync`. */
export interface PoolOptions extends AbortOptions {
  /**
   * The most callbacks that may be under way at once. By default it is 1,024 for
   * an iterable of unknown size, such as a stream, and otherwise no limit.
   */
  concurrency?: number | undefined;
}

/**
 * The settings of the queue of `limitAsync` and `rateLimitAsync`.
 * @internal
 */
export interface QueueOptions {
  /**
   * The most calls that may wait: 2²⁰ by default. One more is rejected at once
   * with an error named `"QuotaExceededError"`.
   */
  maxQueued?: number | undefined;
  /** Rejects the waiting calls and all later ones. Running calls finish. */
  signal?: AbortSignal | Nil;
}

/** The settings of `limitAsync`. */
export interface LimitOptions extends QueueOptions {
  /** The most calls that may be under way at once. */
  concurrency: number;
}

/** The settings of `rateLimitAsync`. */
export interface RateLimitOptions extends QueueOptions {
  /** The most calls that may start in any `interval`. */
  limit: number;
  /** The time in which `limit` calls may start, in ms. */
  interval: number;
}

/** What `limitAsync` and `rateLimitAsync` return. The methods also work detached. */
export type Limited<F> = F & {
  /** How many calls are waiting. */
  readonly queued: number;
  /** How many calls are under way. */
  readonly running: number;
  /** Fulfils when no call waits or runs, whether or not any has failed. */
  idle(): Promise<void>;
  /** Starts no call for `ms`, or until a longer pause ends. Running calls go on. */
  pause(ms: number | Nil): void;
  /**
   * Returns a function on the same queue. An abort rejects its waiting and later
   * calls, which give up their places. A running call finishes.
   */
  withSignal(signal: AbortSignal | Nil): F;
};

/**
 * Function `F`, with its result as a promise.
 * @internal
 */
export type Promising<F> = F extends
  (this: infer This, ...args: infer A) => infer R
  ? (this: This, ...args: A) => Promise<Awaited<R>>
  : never;

/**
 * Intersected with a function `F`, to refuse it if it is generic or overloaded.
 * An `F` that is not yet inferred is `object`.
 * @internal
 */
export type IfOneSignature<F> = [F] extends [(...args: infer A) => infer R]
  ? [((...args: A) => R) & Pick<F, keyof F>] extends [F] ? unknown : never
  : object extends F ? unknown
  : never;

/**
 * Intersected with a function `F`, to accept it only if its wrapper has the same
 * type: it gives a plain promise, and has no members.
 * @internal
 */
export type IfPlainAsync<F> = F extends (...args: infer _A) => infer R
  ? [keyof F, R, Promise<never>] extends [never, PromiseLike<unknown>, R]
    ? unknown
  : never
  : never;

/** The settings of `batchAsync`, with a `key` of type `K`. */
export interface BatchOptions<K = never> {
  /** How long a batch is gathered from its first item, in ms: 0 by default. */
  wait?: number | Nil;
  /** The size at which a batch is sent at once: no limit by default. */
  maxSize?: number | undefined;
  /** A path or a callback that gives the item which a result is for. */
  key?: K | Nil;
  /** Rejects the waiting calls and all later ones. Batches that have gone finish. */
  signal?: AbortSignal | Nil;
}

/** What `batchAsync` returns. */
export interface Batched<T, R> {
  /** Adds `item` to the next batch, and returns the promise of its result. */
  (item: T): Promise<R>;
  /** Sends the waiting items now. It also works detached. */
  flush(): void;
}

/**
 * The Errors among the results `R` of a batch. A row with a `name` and a
 * `message` is assignable to `Error`, but has no `stack`.
 * @internal
 */
type ErrorsIn<R> = R extends Error ? "stack" extends keyof R ? R : never
  : never;

/**
 * The results `R` of a batch that are no Errors.
 * @internal
 */
export type WithoutErrors<R> = R extends unknown
  ? [ErrorsIn<R>] extends [never] ? R : never
  : never;

/**
 * The results `R` of a batch that have a key.
 * @internal
 */
export type BatchRow<R> = NonNullable<WithoutErrors<Awaited<R>>>;

/**
 * Intersected with an argument, to accept it only if `R` is known to hold an
 * Error. A type parameter is not, and so gets an overload that can name it.
 * @internal
 */
export type IfHoldsError<R> = [ErrorsIn<R>] extends [never] ? never : unknown;

/** The settings of the `map`, `filter` and `reject` steps of `chainAsync`. */
export interface AsyncStepOptions {
  /** The most elements that the step may hold at once: 1 by default. */
  concurrency?: number | undefined;
  /** Whether results keep their input order, or else come as they finish. */
  ordered?: boolean | undefined;
}

/** The setting of the `chunk` step of `chainAsync`. */
export interface AsyncChunkOptions {
  /** The ms after its first element at which a short array is handed on. */
  maxWait?: number | Nil;
}

/**
 * The callback of a step. Its signal aborts if its result is no longer needed.
 * @internal
 */
type SignalCallback<T, R> = (
  value: T,
  index: number,
  context: AbortContext,
) => R;

/**
 * The settings of the `forEach` method of `chainAsync`.
 * @internal
 */
type ForEachOptions = Omit<AsyncStepOptions, "ordered">;

/**
 * `C` with each of its values awaited.
 * @internal
 */
export type WithAwaitedValues<C> = IfGeneric<
  C,
  { [K in keyof NonNullable<C>]: Awaited<NonNullable<C>[K]> },
  C extends ReadonlyMap<infer K, infer V> ? Map<K, Awaited<V>>
    : C extends Iterable<infer V> ? Record<number, Awaited<V>>
    : C extends Nil ? Record<never, never>
    : { -readonly [K in keyof C as Exclude<K, symbol>]: Awaited<C[K]> }
>;

/**
 * A `ReadableStream` of `T`, even if the project's `lib` gives it no async iterator.
 * Overloads are matched from the last, and the DOM's last says nothing of `T`.
 * @internal
 */
export interface WebStream<T> {
  getReader(): { read(): Promise<{ value?: T | undefined }> };
  getReader(options: never): unknown;
}

/**
 * The values, awaited, of a collection or an async iterable `C`.
 * @internal
 */
export type AsyncValueOf<C> =
  & Awaited<
    C extends AsyncIterable<infer V> ? V
      : C extends WebStream<infer V> ? V
      : ValueOf<C>
  >
  & IfGeneric<
    C,
    Awaited<NonNullable<C>[keyof NonNullable<C> & number]>,
    unknown
  >;

/** A function that is called for each value of `C`, and awaited. */
export type AsyncCallback<C, R> = (
  value: AsyncValueOf<C>,
  key: C extends AsyncIterable<unknown> | WebStream<unknown> ? number
    : KeyOf<C>,
  source: C,
  context: AbortContext,
) => R;

/**
 * An `AsyncCallback` that narrows the values of `C` to `U`.
 * @internal
 */
export type AsyncGuard<C, U extends AsyncValueOf<C>> = (
  value: AsyncValueOf<C>,
  key: C extends AsyncIterable<unknown> | WebStream<unknown> ? number
    : KeyOf<C>,
  source: C,
  context: AbortContext,
) => value is U;

/**
 * A step of `pipeAsync` or `flowAsync` that keeps the type of its value.
 * @internal
 */
export type SameTypeStep<T> = (value: T) => T | PromiseLike<T>;

/**
 * What the functions `Fs` make of a `V` in turn, with each result awaited:
 * `[result]`, or `[]` if one of them cannot take what it gets.
 * @internal
 */
type PipedAsync<Fs, V> = Fs extends readonly [infer F, ...infer Rest]
  ? F extends (value: V) => infer R ? PipedAsync<Rest, Awaited<R>> : []
  : [V];

/**
 * The function that awaits the functions `Fs` in turn, or `never` if they do not
 * fit together.
 * @internal
 */
export type FlowedAsync<Fs> = Fs extends
  readonly [(...args: infer P) => infer V, ...infer Rest]
  ? PipedAsync<Rest, Awaited<V>> extends [infer R] ? (...args: P) => Promise<R>
  : never
  : never;

/**
 * Intersected with an argument, to refuse it unless the functions `Fs` fit.
 * @internal
 */
export type FlowingAsync<Fs> = [FlowedAsync<Fs>] extends [never] ? never
  : unknown;

/**
 * The elements that the `flatMap` step makes of a result `R`.
 * @internal
 */
type Streamed<R> = R extends string ? R
  : R extends AsyncIterable<infer T> | Iterable<infer T> ? Awaited<T>
  : R extends WebStream<infer T> ? Awaited<T>
  : R;

/** A lazy, immutable series of steps over a stream of `T`. */
export interface AsyncChain<T> extends AsyncIterable<T> {
  /** Replaces each element with what a shorthand picks from it. */
  map<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Awaited<Picked<T, S>>>;
  /** Replaces each element with the awaited result of `callback`. */
  map<R>(
    callback: SignalCallback<T, R>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Awaited<R>>;
  /** Keeps the elements that a shorthand accepts. */
  filter<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Matching<T, S>>;
  /** Keeps the elements that a type guard accepts. */
  filter<U extends T>(
    callback: (value: T, index: number, context: AbortContext) => value is U,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<U>;
  /** Keeps the elements that a guard of any value accepts. */
  filter<U>(
    callback: WideGuard<U>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T & U>;
  /** Keeps the elements whose awaited result is truthy. */
  filter(
    callback: SignalCallback<T, unknown>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Drops the elements that a shorthand accepts. */
  reject<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<NotMatching<T, S>>;
  /** Drops the elements that a type guard accepts. */
  reject<U extends T>(
    callback: (value: T, index: number, context: AbortContext) => value is U,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Exclude<T, U>>;
  /** Drops the elements that a guard of any value accepts. */
  reject<U>(
    callback: WideGuard<U>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Exclude<T, U>>;
  /** Drops the elements whose awaited result is truthy. */
  reject(
    callback: SignalCallback<T, unknown>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Streams the iterables that a shorthand picks, one level deep. */
  flatMap<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<Streamed<Awaited<Picked<T, S>>>>;
  /** Streams each result that is a sync or async iterable, but not a string. */
  flatMap<R>(
    callback: SignalCallback<T, R>,
  ): AsyncChain<Streamed<Awaited<R>>>;
  /** Awaits `callback` for each element, and hands the element on. */
  tap(callback: (value: T, index: number) => unknown): AsyncChain<T>;
  /** Keeps the first of equal elements, by SameValueZero. A run remembers all. */
  uniq(): AsyncChain<T>;
  /** Keeps the first element for each key that a shorthand picks. */
  uniqBy<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<T>;
  /** Keeps the first element for each awaited key. A run remembers every key. */
  uniqBy(callback: (value: T, index: number) => unknown): AsyncChain<T>;
  /** Drops the falsy elements. */
  compact(): AsyncChain<Truthy<T>>;
  /** Ends after `n` elements, 1 by default, without reading another. */
  take(n?: number | Nil): AsyncChain<T>;
  /** Skips the first `n` elements, 1 by default. */
  drop(n?: number | Nil): AsyncChain<T>;
  /** Ends at the first element that a shorthand refuses. */
  takeWhile<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<Matching<T, S>>;
  /** Ends at the first element that a type guard refuses. */
  takeWhile<U extends T>(
    callback: (value: T, index: number) => value is U,
  ): AsyncChain<U>;
  /** Ends at the first element whose awaited result is falsy. */
  takeWhile(callback: (value: T, index: number) => unknown): AsyncChain<T>;
  /** Starts at the first element that a shorthand refuses. */
  dropWhile<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<T>;
  /** Starts at the first element whose awaited result is falsy. */
  dropWhile(callback: (value: T, index: number) => unknown): AsyncChain<T>;
  /**
   * Hands on arrays of `size` elements, 1 by default. The last may be short. If an
   * error cut it short, that error follows even if no more is wanted.
   */
  chunk(
    size?: number | Nil,
    options?: AsyncChunkOptions | Nil,
  ): AsyncChain<T[]>;
  /** Runs the chain, and awaits what a shorthand picks from each element. */
  forEach<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: ForEachOptions | Nil,
  ): Promise<void>;
  /** Runs the chain, and awaits `callback` for each element. `false` is no stop. */
  forEach(
    callback: SignalCallback<T, unknown>,
    options?: ForEachOptions | Nil,
  ): Promise<void>;
  /** Runs the chain and folds it, starting from its first element. */
  reduce(
    callback: (accumulator: T, value: T, index: number) => T | PromiseLike<T>,
  ): Promise<T | undefined>;
  /** Runs the chain and folds it, starting from `seed`. Each step is awaited. */
  reduce<A>(
    callback: (accumulator: A, value: T, index: number) => A | PromiseLike<A>,
    seed: A,
  ): Promise<A>;
  /** Runs the chain up to the first element that a shorthand accepts. */
  find<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): Promise<Matching<T, S> | undefined>;
  /** Runs the chain up to the first element that a type guard accepts. */
  find<U extends T>(
    callback: (value: T, index: number) => value is U,
  ): Promise<U | undefined>;
  /** Runs the chain up to the first element that a guard of any value accepts. */
  find<U>(callback: WideGuard<U>): Promise<(T & U) | undefined>;
  /** Runs the chain up to the first element whose awaited result is truthy. */
  find(callback: (value: T, index: number) => unknown): Promise<T | undefined>;
  /** Runs the chain and gathers its elements. */
  value(): Promise<T[]>;
  /** Runs the chain element by element. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}
