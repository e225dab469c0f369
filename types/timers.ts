// The options and results of the timers.
import type { AnyClass, Nil } from "./data.ts";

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

/** The settings of `debounce`, `debounceAsync` and `debounceBy`. */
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

/**
 * What `debounceBy` returns. A method concerns the key that it is given, or with
 * no argument all keys. The methods also work detached.
 */
export interface DebouncedBy<A extends unknown[], K, This = unknown> {
  /** Asks for a run for the key of these arguments. */
  (this: This, ...args: A): void;
  /** Drops the waiting call and forgets the key. */
  cancel(...key: [] | [key: K]): void;
  /** Runs the waiting call now and forgets the key. Throws the first error. */
  flush(...key: [] | [key: K]): void;
  /** Whether a call is waiting. */
  pending(...key: [] | [key: K]): boolean;
}

/** The settings of `delay`, when it is given a function. */
export interface DelayOptions extends AbortOptions {
  /** How long to wait, in ms: 0 by default. */
  wait?: number | Nil;
}

/** The promise of a delayed call. */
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
export type RetryHook<R, E = unknown> = (
  error: E,
  attempt: number,
) => R | PromiseLike<R>;

/** The settings of `retry`, whose hooks get errors of type `E`. */
export interface RetryOptions<E = unknown> extends AbortOptions {
  /** How often to try in all: 3 by default. It may be `Infinity`. */
  attempts?: number | Nil;
  /** The first pause in ms, 500 by default, or a function that gives each. */
  delay?: number | RetryHook<number | Nil, E> | Nil;
  /** The longest pause in ms, or 0 for none. 150,000 by default, unless `delay` is a function. */
  maxDelay?: number | Nil;
  /** What each pause is multiplied by to give the next: 2 by default. */
  scale?: number | Nil;
  /** The range of a random time that is added to each pause, or its top. */
  jitter?: number | readonly [low: number, high: number] | Nil;
  /** The classes whose instances are retried. By default, anything is. */
  exceptions?: readonly AnyClass[] | Nil;
  /** Is told of each failure that `exceptions` allows, the last one too. */
  onException?: RetryHook<unknown, E> | Nil;
  /** Is asked before each pause. A falsy answer gives up. */
  shouldRetry?: RetryHook<unknown, E> | Nil;
}

/**
 * The settings of `retry` for the `exceptions` `C`. No other error reaches a hook.
 * @internal
 */
export type RetryOptionsFor<C extends AnyClass> =
  & Omit<RetryOptions<InstanceType<C>>, "exceptions">
  & { exceptions: readonly C[] };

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
