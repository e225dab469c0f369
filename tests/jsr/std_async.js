// The timers beside those of the real `@std/async`. Only `test:jsr` runs this file.
import { assertEquals } from "@std/assert";
import { debounce as stdDebounce } from "@std/async/debounce";
import { delay as stdDelay } from "@std/async/delay";
import { retry as stdRetry } from "@std/async/retry";
import { debounce, delay, retry } from "../../mod.ts";
import { fakeClock, listenerCount, play, raise } from "../fake_time.js";
import { asyncProperty, fc, property } from "../property.js";

property("debounce runs when @std/async's does", [
  fc.array(
    fc.tuple(
      fc.nat(45),
      fc.constantFrom(undefined, undefined, undefined, "cancel", "flush"),
    ),
  ),
  fc.integer({ min: 1, max: 40 }),
], (steps, wait) => {
  function standard(fn) {
    const debounced = stdDebounce(fn, wait);
    return Object.assign(debounced, { cancel: debounced.clear });
  }
  assertEquals(
    play((fn) => debounce(fn, wait), steps).runs,
    play(standard, steps).runs,
  );
});

asyncProperty("delay ends when and how @std/async's does", [
  fc.nat(20),
  fc.integer({ min: -1, max: 25 }),
], async (ms, abortAt) => {
  async function outcomeOf(sleep) {
    using clock = fakeClock();
    const controller = new AbortController();
    const { signal } = controller;
    const abort = () => controller.abort("left");
    if (abortAt < 0) abort();
    const timer = setTimeout(abort, Math.max(abortAt, 0));
    const outcome = await clock.outcome(sleep(ms, { signal }));
    clearTimeout(timer);
    return [outcome, clock.timers, listenerCount(signal)];
  }
  assertEquals(await outcomeOf(delay), await outcomeOf(stdDelay));
});

asyncProperty("retry tries when @std/async's does", [
  fc.integer({ min: 1, max: 6 }),
  fc.nat(6),
  fc.integer({ min: 1, max: 10 }),
  fc.integer({ min: 10, max: 60 }),
  fc.integer({ min: 1, max: 3 }),
], async (attempts, failures, pause, maxDelay, scale) => {
  async function timesOf(run) {
    using clock = fakeClock();
    const times = [];
    const result = run(() => {
      times.push(clock.now);
      return times.length > failures ? "done" : raise(times.length);
    });
    // @std/async wraps the last error.
    const outcome = result.catch((error) => error.cause ?? error);
    await clock.advance(1000);
    return [times, await outcome];
  }
  assertEquals(
    await timesOf((work) => retry(work, attempts, pause, maxDelay, scale)),
    await timesOf((work) =>
      stdRetry(work, {
        maxAttempts: attempts,
        minTimeout: pause,
        maxTimeout: maxDelay,
        multiplier: scale,
        jitter: 0,
      })
    ),
  );
});
