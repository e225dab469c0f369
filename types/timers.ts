// The options and results of the timers and the async functions.
import type { AnyClass, KeyOf, Nil, Truthy, ValueOf } from "./data.ts";
import type { CheckedShorthand, Picked, Shorthand } from "./shorthands.ts";

/** The setting of everything that can be aborted. */
export interface AbortOptions {
  /** Stops the work. A promise then rejects at once with `signal.reason`. */
  signal?: AbortSignal | Nil;
}

/** What running work is given, so that it can stop when it is not needed. */
export interface AbortContext {
  /** Aborts with the same reason as the promise rejects with. */
  readonly signal: AbortSignal;
}

/** The settings of `throttle`. */
export interface ThrottleOptions {
  /** Whether a call outside a window runs at once: `true` by default. */
  leading?: boolean | undefined;
  /** Whether the last call inside a window runs as it closes: `true` by default. */
  trailing?: boolean | undefined;
  /** Cancels for good: later calls run nothing. */
  signal?: AbortSignal | Nil;
}

/** The settings of `debounce` and `debounceAsync`. */
export interface DebounceOptions {
  /** Whether the first call of a burst runs at once: `false` by default. */
  leading?: boolean | undefined;
  /** Whether the last call of a burst runs as it ends: `true` by default. */
  trailing?: boolean | undefined;
  /** The longest that a burst may hold a run back, in ms. At least `wait`. */
  maxWait?: number | Nil;
  /** Cancels for good: later calls run nothing. */
  signal?: AbortSignal | Nil;
}

/** What `debounce` and `throttle` return. The methods also work detached. */
export interface Debounced<A extends unknown[], R, This = unknown> {
  /** Asks for a run. Returns the latest result, or `undefined` before any. */
  (this: This, ...args: A): R | undefined;
  /** Drops the waiting call. The next call is a first call. */
  cancel(): void;
  /** Runs the waiting call now, if there is one. Returns the latest result. */
  flush(): R | undefined;
  /** Whether a call is waiting. */
  pending(): boolean;
}

/** What `debounceAsync` returns. The methods also work detached. */
export interface DebouncedAsync<A extends unknown[], R, This = unknown> {
  /** Asks for a run, and returns the promise of the run that serves it. */
  (this: This, ...args: A): Promise<R>;
  /** Rejects the waiting calls with an `"AbortError"`. */
  cancel(): void;
  /** Runs the waiting call now, if any. Returns the latest run's promise. */
  flush(): Promise<R | undefined>;
  /** Whether a call is waiting. */
  pending(): boolean;
}

/** The settings of `delay`, when it is given a function. */
export interface DelayOptions extends AbortOptions {
  /** How long to wait, in ms: 0 by default. */
  wait?: number | Nil;
}

/** The promise of a call that has been put off. */
export interface Delayed<T> extends Promise<T> {
  /** Unless the call has started, drops it and rejects with an `"AbortError"`. */
  cancel(): void;
}

/** What `retry` tells each attempt. */
export interface RetryContext {
  /** Which attempt this is, counting from 1. */
  readonly attempt: number;
  /** The `signal` option, if there is one. */
  readonly signal: AbortSignal | undefined;
}

/** A function that `retry` calls after a failure, and awaits. */
export type RetryHook<R> = (
  error: unknown,
  attempt: number,
) => R | PromiseLike<R>;

/** The settings of `retry`. */
export interface RetryOptions extends AbortOptions {
  /** How often to try in all: 3 by default. It may be `Infinity`. */
  attempts?: number | Nil;
  /** The first pause in ms, 500 by default, or a function that gives each. */
  delay?: number | RetryHook<number | Nil> | Nil;
  /** The longest pause in ms: 150,000 by default, and 0 for no limit. */
  maxDelay?: number | Nil;
  /** What each pause is multiplied by to give the next: 2 by default. */
  scale?: number | Nil;
  /** The range of a random time that is added to each pause, or its top. */
  jitter?: number | readonly [low: number, high: number] | Nil;
  /** The classes whose instances are retried. By default, anything is. */
  exceptions?: readonly AnyClass[] | Nil;
  /** Is told of each failure that `exceptions` allows, the last one too. */
  onException?: RetryHook<unknown> | Nil;
  /** Is asked before each pause. A falsy answer gives up. */
  shouldRetry?: RetryHook<unknown> | Nil;
}

/**
 * The settings of `retry` that can be given by position.
 * @internal
 */
export type RetrySettings = [
  attempts?: RetryOptions["attempts"],
  delay?: RetryOptions["delay"],
  maxDelay?: RetryOptions["maxDelay"],
  scale?: RetryOptions["scale"],
  jitter?: RetryOptions["jitter"],
  exceptions?: RetryOptions["exceptions"],
  onException?: RetryOptions["onException"],
];

/** Wraps a function so that each call of it is retried. */
export type Retrier = <A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
) => (this: This, ...args: A) => Promise<Awaited<R>>;

/** The settings of `mapAsync`, `filterAsync` and `forEachAsync`. */
export interface PoolOptions extends AbortOptions {
  /** The most callbacks that may be under way at once: no limit by default. */
  concurrency?: number | undefined;
}

/** The settings of `limitAsync`. */
export interface LimitOptions {
  /** The most calls that may be under way at once. */
  concurrency: number;
  /** Rejects the queued calls and all later ones. Running calls finish. */
  signal?: AbortSignal | Nil;
}

/** The setting of the `map`, `filter` and `reject` steps of `chainAsync`. */
export interface AsyncStepOptions {
  /** The most elements that the step may hold at once: 1 by default. */
  concurrency?: number | undefined;
}

/** The values, awaited, of a collection or an async iterable `C`. */
export type AsyncValueOf<C> = Awaited<
  C extends AsyncIterable<infer V> ? V : ValueOf<C>
>;

/** A function that is called for each value of `C`, and awaited. */
export type AsyncCallback<C, R> = (
  value: AsyncValueOf<C>,
  key: C extends AsyncIterable<unknown> ? number : KeyOf<C>,
  source: C,
  context: AbortContext,
) => R;

/**
 * An `AsyncCallback` that narrows the values of `C` to `U`.
 * @internal
 */
export type AsyncGuard<C, U extends AsyncValueOf<C>> = (
  value: AsyncValueOf<C>,
  key: C extends AsyncIterable<unknown> ? number : KeyOf<C>,
  source: C,
  context: AbortContext,
) => value is U;

/**
 * The elements that the `flatMap` step makes of a result `R`.
 * @internal
 */
type Streamed<R> = R extends string ? R
  : R extends AsyncIterable<infer T> | Iterable<infer T> ? Awaited<T>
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
    callback: (value: T, index: number) => R,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<Awaited<R>>;
  /** Keeps the elements that a shorthand accepts. */
  filter<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Keeps the elements that a type guard accepts. */
  filter<U extends T>(
    callback: (value: T, index: number) => value is U,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<U>;
  /** Keeps the elements whose awaited result is truthy. */
  filter(
    callback: (value: T, index: number) => unknown,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Drops the elements that a shorthand accepts. */
  reject<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Drops the elements whose awaited result is truthy. */
  reject(
    callback: (value: T, index: number) => unknown,
    options?: AsyncStepOptions | Nil,
  ): AsyncChain<T>;
  /** Streams the iterables that a shorthand picks, one level deep. */
  flatMap<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<Streamed<Awaited<Picked<T, S>>>>;
  /** Streams each result that is a sync or async iterable, but not a string. */
  flatMap<R>(
    callback: (value: T, index: number) => R,
  ): AsyncChain<Streamed<Awaited<R>>>;
  /** Drops the falsy elements. */
  compact(): AsyncChain<Truthy<T>>;
  /** Ends after `n` elements, 1 by default, without reading another. */
  take(n?: number | Nil): AsyncChain<T>;
  /** Skips the first `n` elements, 1 by default. */
  drop(n?: number | Nil): AsyncChain<T>;
  /** Ends at the first element that a shorthand refuses. */
  takeWhile<const S extends Shorthand = undefined>(
    callback?: CheckedShorthand<T, S>,
  ): AsyncChain<T>;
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
  /** Hands on arrays of `size` elements, 1 by default. The last may be short. */
  chunk(size?: number | Nil): AsyncChain<T[]>;
  /** Runs the chain and gathers its elements. */
  value(): Promise<T[]>;
  /** Runs the chain element by element. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}
