// The one mechanism behind `debounce`, `throttle` and their variants.
import type { Debounced, Fn } from "../../types.ts";
import { createClock, setTimer, type Timer } from "./clock.ts";
import { addAbortHandler, removeAbortHandler } from "./signals.ts";
import type { Timing } from "./timing.ts";

/**
 * Wraps `fn` so that it runs as the timing says. Each call sets the timer anew,
 * which gives the timer that call's async context.
 */
export function createDebounced(
  fn: Fn,
  { wait, maxWait, leading, trailing, signal }: Timing,
): Debounced<unknown[], unknown> {
  const now = createClock();
  // A burst that ends at 0 is over, since the clock is never below that.
  let burstEnd = 0;
  let deadline = 0;
  let timerDue = 0;
  let clearTimer: (() => void) | undefined;
  let watchdog: Timer | undefined;
  let isStarved = false;
  let waiting: (() => unknown) | undefined;
  let result: unknown;

  function startTimer(due: number, time: number) {
    addAbortHandler(signal, cancel);
    clearTimer?.();
    timerDue = due;
    // Fake timers cut a fraction off, and would fire too early.
    clearTimer = setTimer(onTimer, Math.ceil(due - time));
  }
  function stopTimer() {
    removeAbortHandler(signal, cancel);
    clearTimer?.();
    clearTimer = undefined;
    clearTimeout(watchdog);
    watchdog = undefined;
    isStarved = false;
  }
  // A timer of 0 that is set anew at every turn of the event loop may never fire.
  // So a second one is left alone, and after it a call waits only for a microtask.
  function preventStarving() {
    const own = clearTimer;
    watchdog ??= setTimeout(() => isStarved = true);
    if (isStarved) queueMicrotask(() => clearTimer === own && onTimer());
  }
  function onTimer() {
    const time = now(true);
    // A pause is the timer's word alone, since a test may fake it and no clock.
    if (timerDue === burstEnd) burstEnd = 0;
    else if (time < deadline) return startTimer(deadline, time);
    flush();
  }
  function run() {
    const call = waiting!;
    waiting = undefined;
    deadline = now() + maxWait;
    result = call();
  }
  function flush() {
    // The signal's earlier listeners run before `cancel` does.
    if (signal?.aborted) cancel();
    stopTimer();
    if (waiting) run();
    return result;
  }
  function cancel() {
    stopTimer();
    waiting = undefined;
    burstEnd = 0;
  }

  function debounced(this: unknown, ...args: unknown[]) {
    if (signal?.aborted) return result;
    const time = now();
    // While the timer is set, only a deadline can make a call run at once.
    const isDue = (!clearTimer || maxWait < Infinity) &&
      time >= Math.min(burstEnd, deadline);
    const runsNow = isDue && (leading || (clearTimer && trailing));
    if (isDue) deadline = time + maxWait;
    burstEnd = time + wait;
    if (trailing || runsNow) waiting = () => fn.apply(this, args);
    if (runsNow) stopTimer();
    if (clearTimer) {
      // As in lodash, a deadline that has come nearer brings no timer forward.
      startTimer(Math.max(timerDue, Math.min(burstEnd, deadline)), time);
      if (wait === 0) preventStarving();
    } else if (wait < Infinity) startTimer(burstEnd, time);
    // A burst that cannot end needs a timer only for a call that waits.
    else if (trailing && !runsNow) startTimer(deadline, time);
    if (runsNow) run();
    return result;
  }
  debounced.cancel = cancel;
  debounced.flush = flush;
  debounced.pending = () => !!waiting;
  return debounced;
}
