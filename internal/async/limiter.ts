// The queue of calls behind `limitAsync` and `rateLimitAsync`.
//
// A waiting call is a `then` that its own caller attached, which is the one
// standard way to run later in that caller's async context. The calls are woken
// one by one, each when the one before has started, and so none can overtake.
import type { Fn, Nil } from "../../types.ts";
import { createClock, setTimer } from "./clock.ts";
import { createDeferred, ignore } from "./promises.ts";
import { Queue } from "./queue.ts";
import {
  addAbortHandler,
  removeAbortHandler,
  throwIfAborted,
} from "./signals.ts";

/** The rule for when the next call may start. */
export interface Limit {
  /** The ms until then: 0 for now, and `Infinity` until a call has ended. */
  timeToWait(): number;
  /** Is told when a call starts. */
  onStart(): void;
  /** Is told when a call has ended, if that matters to the rule. */
  onEnd?(): void;
}

/** At most `concurrency` calls are under way. */
export function concurrencyLimit(concurrency: number): Limit {
  let running = 0;
  return {
    timeToWait: () => running < concurrency ? 0 : Infinity,
    onStart() {
      running++;
    },
    onEnd() {
      running--;
    },
  };
}

/** At most `limit` calls start in any `interval` ms. */
export function rateLimit(limit: number, interval: number): Limit {
  const now = createClock();
  const starts = new Queue<number>();
  return {
    timeToWait() {
      const time = now(starts.size === limit);
      while (starts.size > 0 && starts.peek() + interval <= time) {
        starts.shift();
      }
      if (starts.size < limit) return 0;
      // Fake timers cut a fraction off, and would fire for it over and over.
      return Math.ceil(starts.peek() + interval - time);
    },
    onStart: () => starts.push(now()),
  };
}

interface WaitingCall {
  promise: Promise<unknown>;
  wake(): void;
}

/** Wraps `fn` so that its calls start in order, each as soon as `limit` allows. */
export function createLimited(
  fn: Fn,
  limit: Limit,
  signal: AbortSignal | Nil,
): (...args: unknown[]) => Promise<unknown> {
  const waiting = new Queue<WaitingCall>();
  let isWaking = false;
  let stopTimer = ignore;

  function start(self: unknown, args: unknown[]): Promise<unknown> {
    limit.onStart();
    let result: Promise<unknown>;
    try {
      result = Promise.resolve(fn.apply(self, args));
    } catch (error) {
      result = Promise.reject(error);
    }
    return limit.onEnd ? result.then(onValue, onError) : result;
  }
  function onEnd() {
    limit.onEnd!();
    wakeNext();
  }
  function onValue(value: unknown) {
    onEnd();
    return value;
  }
  function onError(error: unknown) {
    onEnd();
    throw error;
  }

  function wakeNext() {
    if (isWaking || waiting.size === 0) return;
    const ms = limit.timeToWait();
    if (ms > 0) stopTimer = setTimer(wakeNext, ms);
    else {
      isWaking = true;
      waiting.peek().wake();
    }
  }
  function startWoken(self: unknown, args: unknown[]) {
    throwIfAborted(signal);
    waiting.shift();
    if (waiting.size === 0) removeAbortHandler(signal, rejectWaiting);
    const result = start(self, args);
    isWaking = false;
    wakeNext();
    return result;
  }
  function rejectWaiting() {
    removeAbortHandler(signal, rejectWaiting);
    stopTimer();
    while (waiting.size > 0) {
      const { promise, wake } = waiting.shift();
      promise.catch(ignore);
      wake();
    }
  }
  function enqueue(self: unknown, args: unknown[]) {
    const turn = createDeferred<void>();
    const promise = turn.promise.then(() => startWoken(self, args));
    waiting.push({ promise, wake: turn.resolve });
    if (signal?.aborted) rejectWaiting();
    else if (waiting.size === 1) {
      addAbortHandler(signal, rejectWaiting);
      wakeNext();
    }
    return promise;
  }

  return function (this: unknown, ...args) {
    const mayStart = waiting.size === 0 && !signal?.aborted &&
      limit.timeToWait() === 0;
    return mayStart ? start(this, args) : enqueue(this, args);
  };
}
