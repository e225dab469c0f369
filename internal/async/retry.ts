// The options of `retry`, and the attempts that follow from them.
import type { Fn, RetryOptions } from "../../types.ts";
import { toClasses } from "../arguments.ts";
import { argumentError, optionalFunction, requireNumber } from "../errors.ts";
import { createAbortable, race } from "./abortable.ts";
import { setTimer } from "./clock.ts";
import { toLimit, toSignal, toWait } from "./options.ts";

const NAME = "retry";

function toDuration(argument: string, value: unknown): number {
  const rule = `${argument} must be a number, at least 0`;
  return requireNumber(NAME, rule, value, (n) => n >= 0);
}

/** Returns a function that draws the time to add to a pause. */
function toJitter(given: unknown): () => number {
  const rule = "jitter must be a finite number or [low, high]";
  const ends = Array.isArray(given) ? given : [0, toDuration("jitter", given)];
  if (ends.length !== 2) throw argumentError(TypeError, NAME, rule, given);
  const [low, high] = Array.from(
    ends,
    (end) => requireNumber(NAME, rule, end, Number.isFinite),
  );
  return () => {
    const drawn = low + Math.random() * (high - low);
    // As in pydash, whole ends give a whole number.
    return Math.max(low % 1 || high % 1 ? drawn : Math.round(drawn), 0);
  };
}

/** Checks the options now, and returns a function that retries by them. */
export function toRetrier(
  options: RetryOptions,
): (work: (attempt: number) => unknown) => Promise<unknown> {
  const { delay, exceptions } = options;
  const attempts = toLimit(NAME, "attempts", options.attempts ?? 3);
  const askDelay = typeof delay === "function" ? delay as Fn : undefined;
  const firstPause = askDelay ? 0 : toDuration("delay", delay ?? 500);
  const maxDelay = toDuration("maxDelay", options.maxDelay ?? 150_000);
  const rule = "scale must be a number above 0";
  const scale = requireNumber(NAME, rule, options.scale ?? 2, (n) => n > 0);
  const drawJitter = toJitter(options.jitter ?? 0);
  if (exceptions != null && !Array.isArray(exceptions)) {
    throw argumentError(
      TypeError,
      NAME,
      "exceptions must be an array",
      exceptions,
    );
  }
  const classes = exceptions && toClasses(NAME, "exceptions", exceptions);
  const tell = optionalFunction(NAME, "onException", options.onException);
  const ask = optionalFunction(NAME, "shouldRetry", options.shouldRetry);
  const signal = toSignal(NAME, options.signal);

  return (work) => {
    let stopTimer: (() => void) | undefined;
    /** Every step may follow an `await`, during which an abort may have come. */
    const step = <T>(take: () => T) => (signal?.throwIfAborted(), take());

    return race(createAbortable(signal, () => stopTimer?.()), async () => {
      for (let attempt = 1, base = firstPause;; attempt++) {
        try {
          return await step(() => work(attempt));
        } catch (error) {
          const consult = (hook: Fn) => step(() => hook(error, attempt));
          if (classes?.every((type) => !(error instanceof type))) throw error;
          if (tell) await consult(tell);
          if (attempt === attempts || (ask && !await consult(ask))) throw error;
          if (askDelay) base = toWait(NAME, "delay", await consult(askDelay));
        }
        const pause = Math.min(base + drawJitter(), maxDelay || Infinity);
        base = pause && pause * scale;
        await new Promise<void>((wake) => {
          stopTimer = step(() => setTimer(wake, pause));
        });
      }
    });
  };
}
