// The one mechanism behind `debounce`, `debounceAsync` and `throttle`.
import type { Debounced, DebounceOptions, Fn, Nil } from "../../types.ts";
import { createClock, LONGEST_TIMER } from "./clock.ts";
import { toSignal, toWait } from "./options.ts";

/** When a paced function runs. */
export type Timing = [
  /** The pause that ends a burst. A throttle is one endless burst. */
  wait: number,
  /** The time from one run to the deadline for the next. */
  maxWait: number,
  leading: boolean,
  trailing: boolean,
  signal: AbortSignal | Nil,
];

/** Reads the `wait` and `options` of function `name`, in any of their forms. */
export function toTiming(
  name: string,
  wait: unknown,
  options: DebounceOptions | number | boolean | Nil,
): Timing {
  const given = Object(options);
  const {
    leading = options === true,
    trailing = options !== true,
    maxWait = options === given || typeof options === "boolean"
      ? Infinity
      : options,
    signal,
  } = given;
  const pause = toWait(name, "wait", wait);
  return [
    pause,
    Math.max(toWait(name, "maxWait", maxWait ?? Infinity), pause),
    leading,
    trailing,
    toSignal(name, signal),
  ];
}

/**
 * Wraps `fn` so that it runs as the timing says. A call only notes the time:
 * the one timer finds out when it fires whether it has to be set again.
 */
export function createDebounced(
  fn: Fn,
  [wait, maxWait, leading, trailing, signal]: Timing,
): Debounced<unknown[], unknown> {
  const now = createClock();
  // While `lastRun` is NaN there is no burst, and so no time left in it.
  let lastCall = NaN, lastRun = NaN;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let self: unknown, waiting: unknown[] | undefined, result: unknown;

  const timeLeft = (time: number) =>
    Math.min(lastCall + wait, lastRun + maxWait) - time;

  const arm = (ms: number) => {
    signal?.addEventListener("abort", cancel);
    timer = setTimeout(() => {
      const left = timeLeft(now(true));
      // Fake timers cut a fraction off, and would fire for it over and over.
      if (left > 0) arm(Math.ceil(left));
      else flush();
    }, Math.min(ms, LONGEST_TIMER));
  };
  const disarm = () => {
    signal?.removeEventListener("abort", cancel);
    clearTimeout(timer);
    timer = undefined;
  };
  const run = (target: unknown, args: unknown[]) => {
    self = waiting = undefined;
    lastRun = now();
    return result = fn.apply(target, args);
  };
  const flush = () => {
    // The signal's earlier listeners run before `cancel` does.
    if (signal?.aborted) cancel();
    disarm();
    return waiting ? run(self, waiting) : result;
  };
  const cancel = () => {
    disarm();
    self = waiting = undefined;
    lastRun = NaN;
  };

  function paced(this: unknown, ...args: unknown[]) {
    if (signal?.aborted) return result;
    const time = now();
    // While the timer is set, only a deadline can make a call run at once.
    const isDue = (!timer || maxWait < Infinity) && !(timeLeft(time) > 0);
    const runsNow = isDue && (leading || (timer && trailing));
    if (isDue) lastRun = time;
    lastCall = time;
    if (trailing) self = this, waiting = args;
    if (runsNow) disarm();
    if (!timer) {
      // A burst that cannot end needs a timer only for a call that waits.
      if (wait < Infinity) arm(wait);
      else if (trailing && !runsNow) arm(timeLeft(time));
    }
    return runsNow ? run(this, args) : result;
  }
  paced.cancel = cancel;
  paced.flush = flush;
  paced.pending = () => !!waiting;
  return paced;
}
