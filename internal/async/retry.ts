// The options of `retry`, and the attempts that follow from them.
import type { Fn, Nil, RetryOptions } from "../../types.ts";
import { toClasses } from "../arguments.ts";
import { argumentError, optionalFunction, requireNumber } from "../errors.ts";
import { createAbortable, race } from "./abortable.ts";
import { setTimer } from "./clock.ts";
import { requireKnownOptions, toLimit, toSignal, toWait } from "./options.ts";
import { ignore } from "./promises.ts";
import { throwIfAborted } from "./signals.ts";

const NAME = "retry";
const OPTIONS: (keyof RetryOptions)[] = [
  "attempts",
  "delay",
  "maxDelay",
  "scale",
  "jitter",
  "exceptions",
  "onException",
  "shouldRetry",
  "signal",
];

type Jitter = readonly [low: number, high: number];

/** The options of `retry`, checked, and with their defaults. */
export interface RetryPolicy {
  attempts: number;
  delay: number | Fn;
  maxDelay: number;
  scale: number;
  jitter: Jitter | undefined;
  exceptions: Fn[] | undefined;
  onException: Fn | undefined;
  shouldRetry: Fn | undefined;
  signal: AbortSignal | Nil;
}

function toDuration(argument: string, value: unknown): number {
  const rule = `${argument} must be a number, at least 0`;
  return requireNumber(NAME, rule, value, (n) => n >= 0);
}

function toDelay(given: unknown): number | Fn {
  return typeof given === "function" ? given as Fn : toDuration("delay", given);
}

function toScale(given: unknown): number {
  const rule = "scale must be a number above 0";
  return requireNumber(NAME, rule, given, (n) => n > 0);
}

function toJitter(given: unknown): Jitter {
  const rule = "jitter must be a finite number or [low, high]";
  const ends = Array.isArray(given) ? given : [0, toDuration("jitter", given)];
  if (ends.length !== 2) throw argumentError(TypeError, NAME, rule, given);
  return [
    requireNumber(NAME, rule, ends[0], Number.isFinite),
    requireNumber(NAME, rule, ends[1], Number.isFinite),
  ];
}

function toExceptions(given: unknown): Fn[] {
  if (Array.isArray(given)) return toClasses(NAME, "exceptions", given);
  throw argumentError(TypeError, NAME, "exceptions must be an array", given);
}

/** Checks the options that are given. Most calls succeed at once, and give few. */
export function toRetryPolicy(options: RetryOptions): RetryPolicy {
  requireKnownOptions(NAME, options, OPTIONS);
  const { attempts, delay, maxDelay, scale, jitter, exceptions } = options;
  // A function may pass on a server's `Retry-After`, which must be kept in full.
  const longestPause = typeof delay === "function" ? Infinity : 150_000;
  return {
    attempts: attempts == null ? 3 : toLimit(NAME, "attempts", attempts),
    delay: delay == null ? 500 : toDelay(delay),
    maxDelay: maxDelay == null
      ? longestPause
      : toDuration("maxDelay", maxDelay),
    scale: scale == null ? 2 : toScale(scale),
    jitter: jitter == null ? undefined : toJitter(jitter),
    exceptions: exceptions == null ? undefined : toExceptions(exceptions),
    onException: optionalFunction(NAME, "onException", options.onException),
    shouldRetry: optionalFunction(NAME, "shouldRetry", options.shouldRetry),
    signal: toSignal(NAME, options.signal),
  };
}

/** Draws the time to add to a pause. */
function drawJitter([low, high]: Jitter): number {
  const drawn = low + Math.random() * (high - low);
  // As in pydash, whole ends give a whole number.
  return Math.max(low % 1 || high % 1 ? drawn : Math.round(drawn), 0);
}

/** Reads what a `delay` function gave. A complaint must not lose the `failure`. */
function toPause(given: unknown, failure: unknown): number {
  try {
    return toWait(NAME, "delay", given);
  } catch (complaint) {
    (complaint as Error).cause = failure;
    throw complaint;
  }
}

/** Calls a hook, unless an abort came during the `await` before. */
function callHook(
  { signal }: RetryPolicy,
  hook: Fn,
  error: unknown,
  attempt: number,
): unknown {
  throwIfAborted(signal);
  return hook(error, attempt);
}

/** `onPause` gets the function that stops the timer of each pause. */
async function runAttempts(
  policy: RetryPolicy,
  work: (attempt: number) => unknown,
  onPause: (stopTimer: () => void) => void,
): Promise<unknown> {
  const { delay, signal } = policy;
  let base = typeof delay === "number" ? delay : 0;
  for (let attempt = 1;; attempt++) {
    throwIfAborted(signal);
    try {
      return await work(attempt);
    } catch (error) {
      const { exceptions, onException, shouldRetry } = policy;
      const call = (hook: Fn) => callHook(policy, hook, error, attempt);
      if (exceptions?.every((type) => !(error instanceof type))) throw error;
      if (onException) await call(onException);
      if (attempt === policy.attempts) throw error;
      if (shouldRetry && !await call(shouldRetry)) throw error;
      if (typeof delay === "function") {
        base = toPause(await call(delay), error);
      }
    }
    const jitter = policy.jitter ? drawJitter(policy.jitter) : 0;
    const pause = Math.min(base + jitter, policy.maxDelay || Infinity);
    // 0 times an infinite scale would be NaN.
    base = pause === 0 ? 0 : pause * policy.scale;
    throwIfAborted(signal);
    await new Promise<void>((wake) => onPause(setTimer(wake, pause)));
  }
}

/** Calls `work` now, and again after each failure that `policy` allows. */
export function retryBy(
  policy: RetryPolicy,
  work: (attempt: number) => unknown,
): Promise<unknown> {
  if (!policy.signal) return runAttempts(policy, work, ignore);
  let stopTimer = ignore;
  const abortable = createAbortable(policy.signal, () => stopTimer());
  return race(abortable, () =>
    runAttempts(policy, work, (stop) => {
      stopTimer = stop;
    }));
}
