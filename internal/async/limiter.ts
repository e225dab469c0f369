// The queue of calls behind `limitAsync` and `rateLimitAsync`.
//
// A waiting call is a `then` that its own caller attached, which is the one
// standard way to run later in that caller's async context. The calls are woken
// one by one, each when the one before has started, and so none can overtake.
import type { Fn, Limited, Nil, QueueOptions } from "../../types.ts";
import { requireNumber } from "../errors.ts";
import { MAX_QUEUED_CALLS } from "../limits.ts";
import { type Clock, createClock, setTimer } from "./clock.ts";
import { toSignal, toWait } from "./options.ts";
import {
  createDeferred,
  type Deferred,
  ignore,
  promiseOf,
} from "./promises.ts";
import { type Place, Queue } from "./queue.ts";
import {
  addAbortHandler,
  namedError,
  reasonOf,
  removeAbortHandler,
} from "./signals.ts";

/** The rule for when the next call may start. */
export interface Limit {
  /** The ms until then: 0 for now, and `Infinity` until a call has ended. */
  timeToWait(running: number, now: Clock): number;
  /** Is told when a call starts, if that matters to the rule. */
  onStart?(now: Clock): void;
}

/** At most `concurrency` calls are under way. */
export function concurrencyLimit(concurrency: number): Limit {
  return { timeToWait: (running) => running < concurrency ? 0 : Infinity };
}

/** At most `limit` calls start in any `interval` ms. */
export function rateLimit(limit: number, interval: number): Limit {
  const starts = new Queue<number>();
  return {
    timeToWait(_running, now) {
      if (starts.size < limit) return 0;
      // Fake timers cut a fraction off, and would fire for it over and over.
      return Math.max(Math.ceil(starts.peek() + interval - now()), 0);
    },
    onStart(now) {
      const time = now();
      while (starts.size > 0 && starts.peek() + interval <= time) {
        starts.shift();
      }
      starts.push(time);
    },
  };
}

/** A time in which no call starts. It is read off the clock, and needs no timer. */
function createPause(now: Clock) {
  let end = 0;
  return {
    extend(ms: number) {
      end = Math.max(end, now() + ms);
    },
    timeToWait() {
      if (end === 0) return 0;
      const left = Math.ceil(end - now());
      if (left <= 0) end = 0;
      return Math.max(left, 0);
    },
  };
}

function toMaxQueued(name: string, given: unknown = MAX_QUEUED_CALLS): number {
  const rule = "maxQueued must be an integer from 0, or Infinity";
  return requireNumber(name, rule, given, (n) => n >= 0 && n === Math.floor(n));
}

interface Call {
  self: unknown;
  args: unknown[];
  /** The signal of `withSignal`. */
  ownSignal: AbortSignal | Nil;
  outcome: Deferred<unknown>;
}

interface WaitingCall {
  call: Call;
  wake(): void;
  onAbort(): void;
}

/** Wraps `fn` so that its calls start in order, each as soon as `limit` allows. */
export function createLimited(
  name: string,
  fn: Fn,
  limit: Limit,
  options: QueueOptions,
): Limited<Fn> {
  const maxQueued = toMaxQueued(name, options.maxQueued);
  const signal = toSignal(name, options.signal);
  const now = createClock();
  const pause = createPause(now);
  const waiting = new Queue<WaitingCall>();
  let running = 0;
  /** The first waiting call, from when it is woken until it has its turn. */
  let woken: WaitingCall | undefined;
  let hasTimer = false;
  let stopTimer = ignore;
  let drained: Deferred<void> | undefined;

  const timeToWait = () => pause.timeToWait() || limit.timeToWait(running, now);

  /** Follows every change: wakes the next call, or sets the timer for that. */
  function advance() {
    if (waiting.size === 0) return onEmpty();
    // Neither a rate nor a pause ends sooner than its timer was set for.
    if (woken || hasTimer) return;
    const ms = timeToWait();
    if (ms === 0) {
      woken = waiting.peek();
      woken.wake();
    } else if (ms < Infinity) {
      // This comes first, since Deno's first `setTimeout` runs pending jobs.
      hasTimer = true;
      stopTimer = setTimer(onTimer, ms);
    }
  }
  function onTimer() {
    hasTimer = false;
    // Time has passed, even if `Date.now` was set back by just as much.
    now(true);
    advance();
  }
  function onEmpty() {
    if (hasTimer) stopTimer();
    hasTimer = false;
    if (running > 0) return;
    drained?.resolve();
    drained = undefined;
  }
  function start({ self, args, outcome }: Call) {
    running++;
    limit.onStart?.(now);
    promiseOf(() => fn.apply(self, args)).then(
      (value) => end(outcome.resolve, value),
      (error) => end(outcome.reject, error),
    );
  }
  function end(settle: (result: unknown) => void, result: unknown) {
    running--;
    // The next call takes the slot before this one's caller can ask for another.
    advance();
    settle(result);
  }
  /** Rejects `call` if either of its signals has aborted, and tells whether. */
  function rejectIfAborted({ ownSignal, outcome }: Call): boolean {
    const aborted = ownSignal?.aborted ? ownSignal : signal;
    if (!aborted?.aborted) return false;
    outcome.promise.catch(ignore);
    outcome.reject(reasonOf(aborted));
    return true;
  }

  function enqueue(call: Call) {
    const onAbort = () => leave(place);
    const place = waiting.push({ call, wake: ignore, onAbort });
    addAbortHandler(signal, onAbort);
    addAbortHandler(call.ownSignal, onAbort);
    awaitTurn(place);
    if (waiting.size === 1) advance();
  }
  function awaitTurn(place: Place<WaitingCall>) {
    const turn = createDeferred<void>();
    place.value.wake = turn.resolve;
    turn.promise.then(() => {
      // An abort or a pause may have come since the call was woken.
      if (woken !== place.value) return;
      if (pause.timeToWait() === 0) return leave(place);
      woken = undefined;
      awaitTurn(place);
      advance();
    });
  }
  /** Takes a call out of the queue, and starts it unless it was aborted. */
  function leave(place: Place<WaitingCall>) {
    const { call, onAbort } = place.value;
    waiting.remove(place);
    removeAbortHandler(signal, onAbort);
    removeAbortHandler(call.ownSignal, onAbort);
    if (woken === place.value) woken = undefined;
    if (!rejectIfAborted(call)) start(call);
    advance();
  }
  function admit(call: Call) {
    if (rejectIfAborted(call)) return;
    if (waiting.size === 0 && timeToWait() === 0) start(call);
    else if (waiting.size < maxQueued) enqueue(call);
    else {
      const message = `${name}: the queue is full, at maxQueued ${maxQueued}`;
      call.outcome.reject(namedError("QuotaExceededError", message));
    }
  }

  function withSignal(given?: AbortSignal | Nil) {
    const ownSignal = toSignal(name, given);
    return function (this: unknown, ...args: unknown[]) {
      const outcome = createDeferred<unknown>();
      admit({ self: this, args, ownSignal, outcome });
      return outcome.promise;
    };
  }
  const limited = Object.assign(withSignal(), {
    withSignal,
    pause: (ms: unknown) => pause.extend(toWait(name, "ms", ms)),
    async idle() {
      if (running === 0 && waiting.size === 0) return;
      drained ??= createDeferred();
      // Awaiting lets the last call's own handlers run first.
      await drained.promise;
    },
  });
  return Object.defineProperties(limited, {
    queued: { get: () => waiting.size },
    running: { get: () => running },
  }) as unknown as Limited<Fn>;
}
