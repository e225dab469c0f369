// lodash's timers. They read only `Date.now`, and `delay` gives a timer's id.
import type { Timer } from "../internal/async/clock.ts";
import { requireFunction } from "../internal/errors.ts";
import { isObjectOrFunction } from "../internal/kinds.ts";
import type {
  DebouncedFuncLeading,
  DebounceSettingsLeading,
  ThrottleSettingsLeading,
} from "./lodash_types.ts";
import { toNumber } from "./objects_conversions.ts";
import { readFlag } from "./rules/arguments.ts";
import type {
  DebouncedFunc,
  DebounceSettings,
  LooseFunction,
  Numeric,
  ThrottleSettings,
} from "./types.ts";

export { now } from "../timers.ts";

/** When a debounced function runs. A throttle's `maxWait` is its `wait`. */
interface LodashTiming {
  wait: number;
  maxWait: number | undefined;
  leading: boolean;
  trailing: boolean;
}

// Main keeps a throttle's runs a full wait apart, and counts `maxWait` in its
// own way. Programs may depend on the very moments that lodash runs at.
function createLodashDebounced<F extends LooseFunction>(
  fn: F,
  { wait, maxWait, leading, trailing }: LodashTiming,
): DebouncedFunc<F> {
  let timer: Timer | undefined;
  let timerDue = 0;
  let overdueTimer: Timer | undefined;
  let lastCall = -Infinity;
  let lastRun = 0;
  let waiting: unknown[] | undefined;
  let context: unknown;
  let result: ReturnType<F> | undefined;
  const deadline = maxWait ?? Infinity;

  const isDue = (time: number) =>
    time - lastCall >= wait || time < lastCall || time - lastRun >= deadline;

  const timeLeft = (time: number) =>
    Math.min(lastCall + wait, lastRun + deadline) - time;

  function startTimer(time: number, ms: number) {
    timerDue = time + ms;
    timer = setTimeout(wake, ms);
  }

  function stopTimer() {
    clearTimeout(timer);
    clearTimeout(overdueTimer);
    overdueTimer = undefined;
  }

  function dropWaitingCall() {
    waiting = undefined;
    context = undefined;
  }

  function run(time: number) {
    const args = waiting!;
    const self = context;
    dropWaitingCall();
    lastRun = time;
    result = fn.apply(self, args);
    return result;
  }

  function wake(): void {
    if (overdueTimer !== undefined) stopTimer();
    const time = Date.now();
    if (isDue(time)) finish(time);
    else startTimer(time, timeLeft(time));
  }

  function finish(time: number) {
    timer = undefined;
    if (trailing && waiting) return run(time);
    dropWaitingCall();
    return result;
  }

  function debounced(this: unknown, ...args: unknown[]) {
    const time = Date.now();
    const wasDue = isDue(time);
    waiting = args;
    context = this;
    lastCall = time;
    if (timer === undefined) {
      startTimer(time, wait);
      if (!wasDue) return result;
      lastRun = time;
      return leading ? run(time) : result;
    }
    if (wasDue && maxWait !== undefined) {
      // The timer is late, as it is in a tight loop.
      stopTimer();
      startTimer(time, wait);
      return run(time);
    }
    if (time > timerDue) {
      // In a Cloudflare Worker the timer may have died with its request. It may
      // as well be about to fire, so it stays beside the new one.
      clearTimeout(overdueTimer);
      overdueTimer = timer;
      startTimer(time, timeLeft(time));
    }
    return result;
  }

  debounced.cancel = () => {
    stopTimer();
    timer = undefined;
    dropWaitingCall();
    lastCall = -Infinity;
    lastRun = 0;
  };
  // As in lodash, the timer stays: it may yet serve a later call.
  debounced.flush = () => timer === undefined ? result : finish(Date.now());
  return debounced;
}

/**
 * Returns a function that runs `fn` at once, and again after its calls have
 * paused for `wait` ms.
 *
 * @example
 * ```ts
 * import { debounce } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await new Promise((done) => debounce(done, 5)(1)), 1);
 * ```
 */
export function debounce<F extends LooseFunction>(
  fn: F,
  wait: Numeric,
  options: DebounceSettingsLeading,
): DebouncedFuncLeading<F>;
/**
 * Returns a function that runs `fn` once its calls have paused for `wait` ms.
 */
export function debounce<F extends LooseFunction>(
  fn: F,
  wait?: Numeric,
  options?: DebounceSettings,
): DebouncedFunc<F>;
export function debounce<F extends LooseFunction>(
  fn: F,
  wait?: Numeric,
  options?: DebounceSettings,
): DebouncedFunc<F> {
  requireFunction("debounce", "fn", fn);
  const pause = toNumber(wait) || 0;
  const maxWait = isObjectOrFunction(options) && "maxWait" in options
    ? Math.max(toNumber(options.maxWait) || 0, pause)
    : undefined;
  return createLodashDebounced(fn, {
    wait: pause,
    maxWait,
    leading: readFlag(options, "leading", false),
    trailing: readFlag(options, "trailing", true),
  });
}

/**
 * Runs `fn` once the call stack has cleared, and returns the timer's id.
 *
 * @example
 * ```ts
 * import { defer } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await new Promise((resolve) => defer(resolve, 1)), 1);
 * ```
 */
export function defer(fn: LooseFunction, ...args: unknown[]): number {
  return delay(requireFunction("defer", "fn", fn), 1, ...args);
}

/**
 * Runs `fn` after `wait` ms, and returns the timer's id.
 *
 * @example
 * ```ts
 * import { delay } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await new Promise((resolve) => delay(resolve, 2, "late")), "late");
 * ```
 */
export function delay(
  fn: LooseFunction,
  wait?: Numeric,
  ...args: unknown[]
): number {
  const run = requireFunction("delay", "fn", fn);
  return setTimeout(
    () => run(...args),
    toNumber(wait) || 0,
  ) as unknown as number;
}

/**
 * Returns a function that runs `fn` about once in `wait` ms.
 *
 * @example
 * ```ts
 * import { throttle } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const twice = throttle((n: number) => n * 2, 1000);
 * assertEquals([twice(1), twice(2), twice.cancel()], [2, 2, undefined]);
 * ```
 */
export function throttle<F extends LooseFunction>(
  fn: F,
  wait?: Numeric,
  options?: ThrottleSettingsLeading,
): DebouncedFuncLeading<F>;
/**
 * Returns a function that runs `fn` about once in `wait` ms, and perhaps not at
 * the first call.
 */
export function throttle<F extends LooseFunction>(
  fn: F,
  wait?: Numeric,
  options?: ThrottleSettings,
): DebouncedFunc<F>;
export function throttle<F extends LooseFunction>(
  fn: F,
  wait?: Numeric,
  options?: ThrottleSettings,
): DebouncedFunc<F> {
  requireFunction("throttle", "fn", fn);
  const pause = toNumber(wait) || 0;
  return createLodashDebounced(fn, {
    wait: pause,
    maxWait: Math.max(pause, 0),
    leading: readFlag(options, "leading", true),
    trailing: readFlag(options, "trailing", true),
  });
}
