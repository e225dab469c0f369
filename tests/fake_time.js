// Fixtures for tests about time and aborts.
import { assertEquals } from "@std/assert";
import { getEventListeners } from "node:events";
import { FakeTime } from "@std/testing/time";

/** Lets a long run of promise jobs finish, without any time passing. */
export async function settled() {
  for (let i = 0; i < 400; i++) await undefined;
}

/** How many abort listeners `signal` has. */
export function listenerCount(signal) {
  return getEventListeners(signal, "abort").length;
}

/** Throws `error`, as an expression. */
export function raise(error) {
  throw error;
}

/**
 * `FakeTime` from 0, for `using`. It also counts the live timers, and holds
 * `performance.now` so that a slow machine cannot add to the time.
 */
export function fakeClock() {
  const time = new FakeTime(1e12);
  const start = time.now;
  const live = new Map();
  const fakes = { setTimeout, clearTimeout, Date };
  const { setTimeout: set, clearTimeout: clear } = fakes;
  const clock = {
    /** Time that passed while the thread was busy, and so fired no timer. */
    busy: 0,
    /** How far the wall clock has been set. */
    shift: 0,
    /** Whether `performance.now` stands still, as `FakeTime` cannot move it. */
    isFrozen: false,
    get now() {
      return time.now - start + clock.busy;
    },
    get timers() {
      return live.size;
    },
    tick: (ms) => time.tick(ms),
    /** Moves on by `ms`, with promise jobs run after each millisecond. */
    async pass(ms) {
      await settled();
      for (let i = 0; i <= ms; i++) {
        time.tick(Math.min(i, 1));
        await settled();
      }
    },
    /** Moves on by `ms` from timer to timer, with promise jobs run after each. */
    async advance(ms) {
      const end = time.now + ms;
      await settled();
      do {
        time.tick(Math.max(Math.min(end, ...live.values()) - time.now, 0));
        await settled();
      } while (time.now < end);
    },
    /** Drops every timer unfired, as a Cloudflare Worker does with its request. */
    loseTimers() {
      for (const timer of live.keys()) clearTimeout(timer);
    },
    /** Moves on until `promise` settles, and tells when and how it did. */
    async outcome(promise) {
      let outcome;
      promise.then(
        (value) => outcome = { at: clock.now, value },
        (error) => outcome = { at: clock.now, error },
      );
      await clock.pass(0);
      for (let i = 0; !outcome && i < 2000; i++) await clock.pass(1);
      return outcome;
    },
    [Symbol.dispose]() {
      Object.assign(globalThis, fakes);
      delete performance.now;
      time.restore();
    },
  };
  globalThis.setTimeout = (wake, ms) => {
    const timer = set(() => {
      live.delete(timer);
      wake();
    }, ms);
    live.set(timer, time.now + ms);
    return timer;
  };
  globalThis.clearTimeout = (timer) => live.delete(timer) && clear(timer);
  globalThis.Date = class extends Date {
    static now = () => start + clock.now + clock.shift;
  };
  performance.now = () => clock.isFrozen ? 0 : clock.now;
  return clock;
}

/**
 * Plays `[gap, action]` steps on the function that `wrap` makes. Gives a
 * `[time, step served]` for each run, and what each step returned.
 */
export function play(wrap, steps) {
  using clock = fakeClock();
  const runs = [];
  const debounced = wrap((step) => runs.push([clock.now, step]));
  const returned = steps.map(([gap, action], step) => {
    clock.tick(gap);
    return action ? debounced[action]() : debounced(step);
  });
  clock.tick(10_000);
  assertEquals(clock.timers, 0);
  return { runs, returned };
}
