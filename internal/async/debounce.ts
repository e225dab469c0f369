// The one mechanism behind `debounce`, `throttle` and their variants.
import type { Debounced, DebounceOptions, Fn, Nil } from "../../types.ts";
import { isObjectLike } from "../kinds.ts";
import { createClock, LONGEST_TIMER, type Timer } from "./clock.ts";
import { toSignal, toWait } from "./options.ts";
import { addAbortHandler, removeAbortHandler } from "./signals.ts";

/** When a debounced function runs. */
export interface Timing {
  /** The pause that ends a burst. A throttle is one endless burst. */
  wait: number;
  /** The time from one run to the deadline for the next. */
  maxWait: number;
  leading: boolean;
  trailing: boolean;
  signal: AbortSignal | Nil;
  /** Whether each call sets the timer anew, and so gives it its async context. */
  keepsContext?: boolean;
  /** Is told when the timer is done, and how many ms the burst has left then. */
  onTimerEnd?: (burstLeft: number) => void;
}

/** What `debounce` takes after its wait. */
export type DebounceSettings = DebounceOptions | number | boolean | Nil;

function toDebounceOptions(given: DebounceSettings): DebounceOptions {
  if (isObjectLike(given)) return given;
  if (typeof given === "boolean") return { leading: given, trailing: !given };
  return { maxWait: given as number | Nil };
}

/** Reads the `wait` and the options of function `name`, in any of their forms. */
export function toTiming(
  name: string,
  givenWait: unknown,
  options: DebounceSettings,
): Timing {
  const wait = toWait(name, "wait", givenWait);
  const { leading = false, trailing = true, maxWait, signal } =
    toDebounceOptions(options);
  return {
    wait,
    maxWait: Math.max(toWait(name, "maxWait", maxWait ?? Infinity), wait),
    leading,
    trailing,
    signal: toSignal(name, signal),
  };
}

/**
 * Wraps `fn` so that it runs as the timing says. A call only notes the time:
 * the timer finds out when it fires whether it has to be set again.
 */
export function createDebounced(
  fn: Fn,
  timing: Timing,
): Debounced<unknown[], unknown> {
  const { wait, maxWait, leading, trailing, signal, keepsContext } = timing;
  const now = createClock();
  let lastCall = 0;
  // While this is NaN there is no burst, and so no time left in it.
  let lastRun = NaN;
  let timer: Timer | undefined;
  let timerDue = 0;
  let overdueTimer: Timer | undefined;
  let waitingThis: unknown;
  let waitingArgs: unknown[] | undefined;
  let result: unknown;

  const timeLeft = (time: number) =>
    Math.min(lastCall + wait, lastRun + maxWait) - time;

  function startTimer(time: number, ms: number) {
    addAbortHandler(signal, cancel);
    timerDue = time + ms;
    timer = setTimeout(onTimer, Math.min(ms, LONGEST_TIMER));
  }
  function stopTimer() {
    removeAbortHandler(signal, cancel);
    clearTimeout(timer);
    clearTimeout(overdueTimer);
    timer = undefined;
  }
  function onTimer() {
    stopTimer();
    const time = now(true);
    const left = timeLeft(time);
    // Fake timers cut a fraction off, and would fire for it over and over.
    if (left > 0) return startTimer(time, Math.ceil(left));
    timing.onTimerEnd?.(lastCall + wait - time);
    flush();
  }
  function setWaiting(self?: unknown, args?: unknown[]) {
    waitingThis = self;
    waitingArgs = args;
  }
  function run(self: unknown, args: unknown[]) {
    setWaiting();
    lastRun = now();
    result = fn.apply(self, args);
    return result;
  }
  function flush() {
    // The signal's earlier listeners run before `cancel` does.
    if (signal?.aborted) cancel();
    stopTimer();
    return waitingArgs ? run(waitingThis, waitingArgs) : result;
  }
  function cancel() {
    stopTimer();
    setWaiting();
    lastRun = NaN;
  }

  function debounced(this: unknown, ...args: unknown[]) {
    if (signal?.aborted) return result;
    const time = now();
    // While the timer is set, only a deadline can make a call run at once.
    const isDue = (!timer || maxWait < Infinity) && !(timeLeft(time) > 0);
    const runsNow = isDue && (leading || (timer && trailing));
    if (isDue) lastRun = time;
    lastCall = time;
    if (trailing) setWaiting(this, args);
    if (runsNow) stopTimer();
    if (!timer) {
      // A burst that cannot end needs a timer only for a call that waits.
      if (wait < Infinity) startTimer(time, wait);
      else if (trailing && !runsNow) startTimer(time, timeLeft(time));
    } else if (keepsContext) {
      stopTimer();
      startTimer(time, Math.max(timerDue - time, timeLeft(time)));
    } else if (time > timerDue) {
      // In a Cloudflare Worker the timer may have died with its request. It may
      // as well be about to fire, so it stays beside the new one.
      clearTimeout(overdueTimer);
      overdueTimer = timer;
      startTimer(time, timeLeft(time));
    }
    return runsNow ? run(this, args) : result;
  }
  debounced.cancel = cancel;
  debounced.flush = flush;
  debounced.pending = () => !!waitingArgs;
  return debounced;
}
