/**
 * Delaying, debouncing, throttling and retrying calls, and giving up on them.
 * Each takes an `AbortSignal`.
 *
 * @module
 */
import {
  type Abortable,
  createAbortable,
  race,
} from "./internal/async/abortable.ts";
import { setTimer } from "./internal/async/clock.ts";
import { createDebounced } from "./internal/async/debounce.ts";
import { createDebouncedBy } from "./internal/async/debounce_by.ts";
import { toOptions, toSignal, toWait } from "./internal/async/options.ts";
import {
  ignore,
  isThenable,
  markHandled,
  promiseOf,
} from "./internal/async/promises.ts";
import { retryBy, toRetryPolicy } from "./internal/async/retry.ts";
import { cancellation, namedError } from "./internal/async/signals.ts";
import { type GivenOptions, toTiming } from "./internal/async/timing.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError, requireFunction } from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import { toCallback } from "./internal/shorthands.ts";
import type {
  AbortContext,
  AbortOptions,
  AnyClass,
  CheckedShorthand,
  Debounced,
  DebouncedAsync,
  DebouncedBy,
  DebounceOptions,
  Delayed,
  DelayOptions,
  Fixed,
  Fn,
  Nil,
  Picked,
  Retrier,
  RetryContext,
  RetryOptions,
  RetryOptionsFor,
  RetrySettings,
  Shorthand,
  ThrottleOptions,
} from "./types.ts";

export type {
  AbortContext,
  AbortOptions,
  Debounced,
  DebouncedAsync,
  DebouncedBy,
  DebounceOptions,
  Delayed,
  DelayOptions,
  Nil,
  Retrier,
  RetryContext,
  RetryHook,
  RetryOptions,
  ThrottleOptions,
} from "./types.ts";

/**
 * Returns a function that delays `fn` until its calls have paused for `wait`
 * ms, and then runs the last of them, in that call's async context. The timing
 * is lodash's.
 *
 * @example
 * ```ts
 * import { debounce } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const saved: string[] = [];
 * const save = debounce((text: string) => saved.push(text), 500);
 * save("H");
 * save("Hi");
 * save.flush(); // or wait 500 ms
 * assertEquals(saved, ["Hi"]);
 * ```
 *
 * @param wait 0 by default, which still goes through a timer.
 * @param options A number is `maxWait`, and `true` is the leading edge alone.
 */
export function debounce<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): Debounced<A, R, This> {
  if (isCalledAsCallback(debounce, arguments)) return debounce(fn);
  return createDebounced(
    requireFunction("debounce", "fn", fn),
    toTiming("debounce", wait, options),
  ) as Debounced<A, R, This>;
}

/**
 * Debounces `fn`, and has each call return the promise of the run that serves
 * it. Calls that one run serves get the same promise.
 *
 * @example
 * ```ts
 * import { debounceAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const search = debounceAsync((text: string) => `found ${text}`, 5);
 * const answers = await Promise.all([search("d"), search("deno")]);
 * assertEquals(answers, ["found deno", "found deno"]);
 * ```
 *
 * @param options Those of `debounce`. One of the two edges has to be on.
 */
export function debounceAsync<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): DebouncedAsync<A, Awaited<R>, This> {
  if (isCalledAsCallback(debounceAsync, arguments)) return debounceAsync(fn);
  const name = "debounceAsync";
  const work = requireFunction(name, "fn", fn);
  const timing = toTiming(name, wait, options);
  const { leading, trailing, signal } = timing;
  if (!leading && !trailing) {
    const rule = "trailing must be true unless leading is";
    throw argumentError(RangeError, name, rule, trailing);
  }
  let next: Abortable<unknown> | undefined;
  let latest: Promise<unknown> = Promise.resolve();

  function run(this: unknown, ...args: unknown[]) {
    const abortable = next!;
    next = undefined;
    latest = abortable.promise;
    abortable.settle(() => work.apply(this, args));
  }
  const debounced = createDebounced(run, timing);

  function call(this: unknown, ...args: unknown[]) {
    next ??= createAbortable(signal);
    const abortable = next;
    debounced.apply(this, args);
    if (!abortable.isPending || debounced.pending()) return abortable.promise;
    // The call was dropped.
    next = undefined;
    abortable.settle(ignore);
    return latest;
  }
  call.cancel = () => {
    debounced.cancel();
    next?.abort(cancellation(name));
    next = undefined;
  };
  call.flush = () => {
    debounced.flush();
    return latest;
  };
  call.pending = debounced.pending;
  return call as DebouncedAsync<A, Awaited<R>, This>;
}

/**
 * Debounces `fn` separately for each value of a property of its first argument.
 * A key holds memory only until its burst ends.
 *
 * @example
 * ```ts
 * import { debounceBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * type Edit = { page: number; text: string };
 * const saved: string[] = [];
 * const save = debounceBy((edit: Edit) => saved.push(edit.text), "page", 500);
 * save({ page: 1, text: "H" });
 * save({ page: 2, text: "Bye" });
 * save({ page: 1, text: "Hi" });
 * save.flush(); // or wait 500 ms
 * assertEquals(saved, ["Hi", "Bye"]);
 * ```
 *
 * @param keyOf Keys are compared by SameValueZero.
 * @param wait 0 by default.
 * @param options Those of `debounce`.
 */
export function debounceBy<
  A extends unknown[],
  K extends keyof A[0],
  This = unknown,
>(
  fn: (this: This, ...args: A) => unknown,
  keyOf: K,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): DebouncedBy<A, A[0][K], This>;
/**
 * Debounces `fn` separately for each key that a shorthand picks from its first
 * argument. Nil is the argument itself. A key holds memory until its burst ends.
 */
export function debounceBy<
  A extends unknown[],
  const S extends Shorthand,
  This = unknown,
>(
  fn: (this: This, ...args: A) => unknown,
  keyOf: CheckedShorthand<A[0], S>,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): DebouncedBy<A, Picked<A[0], S>, This>;
/**
 * Debounces `fn` separately for each result of `keyOf`, which gets all of a call's
 * arguments. A key holds memory only until its burst ends.
 */
export function debounceBy<A extends unknown[], K, This = unknown>(
  fn: (this: This, ...args: A) => unknown,
  keyOf: (...args: Fixed<A>) => K,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): DebouncedBy<A, K, This>;
export function debounceBy(
  fn: unknown,
  keyOf: unknown,
  wait?: number | Nil,
  options?: DebounceOptions | number | boolean | Nil,
): DebouncedBy<unknown[], unknown> {
  const name = "debounceBy";
  return createDebouncedBy(
    requireFunction(name, "fn", fn),
    toCallback(name, keyOf),
    toTiming(name, wait, options),
  );
}

/**
 * Returns a function that runs `fn` at most once in `wait` ms: at once, and then
 * with the last call made in each wait. Unlike lodash's, it never runs twice
 * within one wait, and holds a timer only while a call is waiting.
 *
 * @example
 * ```ts
 * import { throttle } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const drawn: number[] = [];
 * const draw = throttle((percent: number) => drawn.push(percent), 1000);
 * for (const percent of [10, 20, 30]) draw(percent);
 * draw.flush(); // or wait 1000 ms
 * assertEquals(drawn, [10, 30]);
 * ```
 *
 * @param wait 0 by default.
 */
export function throttle<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  wait?: number | Nil,
  options?: ThrottleOptions | Nil,
): Debounced<A, R, This> {
  if (isCalledAsCallback(throttle, arguments)) return throttle(fn);
  const name = "throttle";
  const work = requireFunction(name, "fn", fn);
  const { leading = true, trailing, signal, edges } = toOptions<GivenOptions>(
    name,
    options,
  );
  const timing = toTiming(name, wait, { leading, trailing, signal, edges });
  return createDebounced(work, {
    ...timing,
    wait: Infinity,
    maxWait: timing.wait,
  }) as Debounced<A, R, This>;
}

/** Calls `produce` from a timer, and settles as it does. */
function later(
  name: string,
  produce: () => unknown,
  wait: unknown,
  signal?: AbortSignal | Nil,
): Delayed<unknown> {
  const ms = toWait(name, "wait", wait);
  const abortable = createAbortable(toSignal(name, signal), () => stopTimer());
  const stopTimer: () => void = abortable.isPending
    ? setTimer(() => abortable.settle(produce), ms)
    : ignore;
  const cancel = () => abortable.abort(cancellation(name));
  return Object.assign(abortable.promise, { cancel });
}

/**
 * Returns a promise that resolves after `ms`. Unlike lodash's `delay`, no form
 * returns a timer id.
 *
 * @example
 * ```ts
 * import { delay } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await delay(5), undefined);
 * assertEquals(await delay((a, b) => a + b, 5, 20, 22), 42);
 * ```
 *
 * @param ms Any length of time. `Infinity` ends only by an abort.
 */
export function delay(
  ms?: number | Nil,
  options?: AbortOptions | Nil,
): Promise<void>;
/**
 * Calls `fn(...args)` after `wait` ms. Unlike lodash's `delay`, it returns a
 * promise of the result, which has a `cancel` method.
 *
 * @param wait 0 by default, or `{ wait, signal }`.
 */
export function delay<A extends unknown[], R>(
  fn: (...args: A) => R,
  wait?: number | DelayOptions | Nil,
  ...args: A
): Delayed<Awaited<R>>;
export function delay(
  first?: unknown,
  second?: number | DelayOptions | Nil,
  ...args: unknown[]
): Promise<unknown> {
  const isCallback = isCalledAsCallback(delay, arguments);
  if (typeof first === "function") {
    const { wait, signal } =
      (isObjectLike(second) ? second : { wait: second }) as DelayOptions;
    return later("delay", () => first(...args), wait, signal);
  }
  const options = isCallback ? undefined : second as AbortOptions;
  return later("delay", ignore, first, toOptions("delay", options).signal);
}

/**
 * Calls `fn(...args)` from a timer, after pending promise jobs. Unlike lodash's
 * `defer`, it returns a promise of the result, which has a `cancel` method.
 *
 * @example
 * ```ts
 * import { defer } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const order: string[] = [];
 * const deferred = defer(() => order.push("later"));
 * order.push("first");
 * await deferred;
 * assertEquals(order, ["first", "later"]);
 * ```
 */
export function defer<A extends unknown[], R>(
  fn: (...args: A) => R,
  ...args: A
): Delayed<Awaited<R>> {
  requireFunction("defer", "fn", fn);
  return later("defer", () => fn(...args), 0) as Delayed<Awaited<R>>;
}

/**
 * Calls `fn` now, and again after a growing pause each time that it throws or
 * rejects. When no attempt is left, the promise rejects with the last error. With
 * `exceptions`, only their instances are retried, and reach the hooks.
 *
 * @example
 * ```ts
 * import { retry } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const answer = await retry(({ attempt }) => {
 *   if (attempt < 3) throw new Error("busy");
 *   return `attempt ${attempt}`;
 * }, { attempts: 5, delay: 1 });
 * assertEquals(answer, "attempt 3");
 * ```
 */
export function retry<R, C extends AnyClass>(
  fn: (context: RetryContext & AbortContext) => R,
  options: RetryOptionsFor<C> & AbortContext,
): Promise<Awaited<R>>;
/**
 * Calls `fn` now, and again after each failure that is one of the `exceptions`.
 * When no attempt is left, the promise rejects with the last error.
 */
export function retry<R, C extends AnyClass>(
  fn: (context: RetryContext) => R,
  options: RetryOptionsFor<C>,
): Promise<Awaited<R>>;
/**
 * Calls `fn` now, and again after each failure, until no attempt is left or the
 * `signal` aborts. Each attempt gets that signal.
 */
export function retry<R>(
  fn: (context: RetryContext & AbortContext) => R,
  options: RetryOptions & AbortContext,
): Promise<Awaited<R>>;
/**
 * Calls `fn` now, and again after each failure. The first seven options are
 * given by position: `retry(fn, attempts, delay)`.
 */
export function retry<R>(
  fn: (context: RetryContext) => R,
  ...settings: RetrySettings
): Promise<Awaited<R>>;
/**
 * Returns a wrapper that retries each call of a function, for the `exceptions`
 * only. The function keeps its own `this` and arguments.
 */
export function retry<C extends AnyClass>(options: RetryOptionsFor<C>): Retrier;
/**
 * Returns a wrapper, as pydash's decorator does. A function that it wraps keeps
 * its own `this` and arguments, and each call of it is retried.
 */
export function retry(options?: RetryOptions | Nil): Retrier;
/**
 * Returns a wrapper that retries each call of a function. The first seven options
 * are given by position: `retry(attempts, delay)`.
 */
export function retry(...settings: RetrySettings): Retrier;
/**
 * Calls `fn` now, and again after a growing pause each time that it throws or
 * rejects. When no attempt is left, the promise rejects with the last error.
 */
// This one is last, since an error quotes the last: it names a mistyped option.
export function retry<R>(
  fn: (context: RetryContext) => R,
  options?: RetryOptions | Nil,
): Promise<Awaited<R>>;
export function retry(...given: unknown[]): unknown {
  if (isCalledAsCallback(retry, arguments)) given.length = 1;
  if (typeof given[0] === "function") {
    const fn = given.shift() as Fn;
    const policy = toRetryPolicy(toRetryOptions(given));
    const signal = policy.signal ?? undefined;
    return retryBy(policy, (attempt) => fn({ attempt, signal }));
  }
  const policy = toRetryPolicy(toRetryOptions(given));
  return (wrapped: unknown) => {
    const work = requireFunction("retry", "fn", wrapped);
    return function (this: unknown, ...args: unknown[]) {
      return retryBy(policy, () => work.apply(this, args));
    };
  };
}

/** Reads an options object, or the settings that are given by position. */
function toRetryOptions(settings: unknown[]): RetryOptions {
  if (settings.length === 0) return {};
  if (isObjectLike(settings[0])) return settings[0];
  const [attempts, delay, maxDelay, scale, jitter, exceptions, onException] =
    settings as RetrySettings;
  return { attempts, delay, maxDelay, scale, jitter, exceptions, onException };
}

/**
 * Settles as `work` does, unless `ms` pass first: then it rejects with a
 * `DOMException` named `"TimeoutError"`.
 *
 * @example
 * ```ts
 * import { delay, timeout } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await timeout(Promise.resolve("quick"), 100), "quick");
 *
 * const slow = timeout(({ signal }) => delay(60_000, { signal }), 5);
 * assertEquals(await slow.catch((error) => error.name), "TimeoutError");
 * ```
 *
 * @param work A promise, or a function that is called now. Only the function
 * can be stopped: its signal aborts on the timeout and on an abort.
 */
export function timeout<R>(
  work: PromiseLike<R> | ((context: AbortContext) => R),
  ms: number,
  options?: AbortOptions | Nil,
): Promise<Awaited<R>> {
  const name = "timeout";
  if (typeof work !== "function" && !isThenable(work)) {
    const rule = "work must be a promise or a function";
    throw argumentError(TypeError, name, rule, work);
  }
  if (ms == null) {
    throw argumentError(TypeError, name, "ms must be given", undefined);
  }
  const wait = toWait(name, "ms", ms);
  const signal = toSignal(name, toOptions(name, options).signal);

  const controller = new AbortController();
  let stopTimer = ignore;
  const abortable = createAbortable(signal, (reason) => {
    stopTimer();
    controller.abort(reason);
  });
  // A promise is under way even if the signal has aborted, and may yet reject.
  markHandled(work);
  return race(abortable, () => {
    stopTimer = setTimer(() => {
      const message = `${name}: the work took more than ${wait} ms`;
      abortable.fail(namedError("TimeoutError", message));
    }, wait);
    return promiseOf(() =>
      typeof work === "function" ? work({ signal: controller.signal }) : work
    ).finally(stopTimer);
  }) as Promise<Awaited<R>>;
}

/**
 * Returns the milliseconds since the start of 1970, as `Date.now()` does.
 *
 * @example
 * ```ts
 * import { now } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const before = Date.now();
 * assert(now() >= before);
 * ```
 */
export function now(): number {
  return Date.now();
}
