// Memory follows what is waiting, and not how much has gone by.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { assert, assertEquals } from "@std/assert";
import {
  batchAsync,
  debounceBy,
  limitAsync,
  memoize,
  rateLimitAsync,
} from "../mod.ts";

const MILLION = 1_000_000;
const ROUND = 1000;

function liveBytes() {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return Deno.memoryUsage().heapUsed;
}

/** For `using`. `FakeTime` is too slow for a million timers. */
function cheapTimers() {
  const originals = { setTimeout, clearTimeout };
  const { now } = Date;
  const timers = new Set();
  let time = 0;
  globalThis.setTimeout = (wake) => {
    const timer = { wake };
    timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => timers.delete(timer);
  Date.now = () => time;
  return {
    /** Lets a second pass, which is more than any timer here is set for. */
    fireAll() {
      time += 1000;
      for (const timer of [...timers]) {
        if (timers.delete(timer)) timer.wake();
      }
    },
    [Symbol.dispose]() {
      Object.assign(globalThis, originals);
      Date.now = now;
    },
  };
}

const { signal } = new AbortController();
const WRAPPERS = {
  limitAsync: (fn) => limitAsync(fn, { concurrency: 8, signal }),
  rateLimitAsync: (fn) =>
    rateLimitAsync(fn, { limit: ROUND, interval: 1000, signal }),
  batchAsync: (fn) =>
    batchAsync((items) => items.map(fn), { maxSize: 300, signal }),
  debounceBy: (fn) => debounceBy(fn, null, 10, { signal }),
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  Deno.test(`${name}() holds no more after a million distinct calls`, async () => {
    using timers = cheapTimers();
    let runs = 0;
    const wrapped = wrap(() => runs++);
    async function callUpTo(count) {
      while (runs < count) {
        const first = runs;
        const calls = Array.from(
          { length: ROUND },
          (_, i) => wrapped(first + i),
        );
        timers.fireAll();
        await Promise.all(calls);
      }
    }
    await callUpTo(MILLION / 20);
    const before = liveBytes();
    await callUpTo(MILLION);
    const growth = liveBytes() - before;
    // The least that a leak could keep is a pointer for each call.
    assert(growth < MILLION, `It grew by ${growth} bytes`);
    await callUpTo(MILLION + ROUND);
    assertEquals(runs, MILLION + ROUND);
  });
}

Deno.test("a queue holds no more after a million calls, most of them aborted", async () => {
  const first = Promise.withResolvers();
  let runs = 0;
  const run = limitAsync((work) => {
    runs++;
    return work;
  }, 1);
  const stuck = limitAsync(() => first.promise, 1);
  // Behind these two, no call ever gets to the head of its queue.
  stuck();
  stuck();
  async function callRounds(count) {
    for (let round = 0; round < count; round++) {
      const client = new AbortController();
      const call = stuck.withSignal(client.signal);
      for (let i = 0; i < ROUND; i++) (i % 10 === 0 ? run : call)(i);
      client.abort("gone");
      await run.idle();
    }
  }
  await callRounds(50);
  const before = liveBytes();
  await callRounds(MILLION / ROUND);
  const growth = liveBytes() - before;
  assert(growth < MILLION, `It grew by ${growth} bytes`);
  assertEquals([stuck.queued, runs], [1, 105_000]);
  first.resolve();
  await stuck.idle();
});

Deno.test("a memoized method keeps no instance alive, even within one job", () => {
  class Row {}
  Row.prototype.pair = memoize(function (other) {
    return [this, other];
  });
  const kept = new Row();
  kept.pair(kept);
  const before = liveBytes();
  for (let i = 0; i < MILLION / 10; i++) {
    const row = new Row();
    row.pair(row);
    row.pair.cache.delete(i);
  }
  const growth = liveBytes() - before;
  // The WeakMap's own table may stay large.
  assert(growth < 8 * MILLION, `It grew by ${growth} bytes`);
  assertEquals(kept.pair(1), [kept, 1]);
});
