import { AsyncLocalStorage } from "node:async_hooks";
import { runInNewContext } from "node:vm";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { batchAsync, delay, limitAsync, rateLimitAsync } from "../mod.ts";
import { after, afterJobs, failAfter, idle, limits } from "./async_support.js";
import { fakeClock, listenerCount, raise } from "./fake_time.js";
import { asyncProperty, fc } from "./property.js";

Deno.test("limitAsync() queues calls in order, and a failure frees its slot", async () => {
  using clock = fakeClock();
  const run = limitAsync(function (ms) {
    return ms ? after(ms, [this, clock.now]) : raise("zero");
  }, 2);
  const calls = [["a", 8], ["b", 3], ["c", 0], ["d", 1]];
  const all = Promise.all(
    calls.map(([id, ms]) => run.call(id, ms).catch(String)),
  );
  assertEquals(await clock.outcome(all), {
    at: 8,
    value: [["a", 0], ["b", 0], "zero", ["d", 3]],
  });
});

Deno.test("limitAsync() has its slot back when a call is seen to end", async () => {
  const fn = spy();
  const run = limitAsync(fn, 1);
  await run();
  run();
  assertSpyCalls(fn, 2);
});

Deno.test("limitAsync() counts a call that is made from inside fn", async () => {
  const order = [];
  const run = limitAsync((n) => {
    if (n === 1) run(2);
    order.push(n);
  }, 1);
  run(1);
  await run(3);
  assertEquals(order, [1, 2, 3]);
});

Deno.test("limitAsync() listens while calls queue, and an abort rejects those", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const run = limitAsync(after, { concurrency: 1, signal });
  const running = run(5, "done");
  assertEquals(listenerCount(signal), 0);
  const queued = run(5);
  run(5);
  assertEquals(listenerCount(signal), 1);
  controller.abort("shut");
  assertEquals(await clock.outcome(queued), { at: 0, error: "shut" });
  assertEquals(await clock.outcome(running), { at: 5, value: "done" });
  assertEquals(await clock.outcome(run(5)), { at: 5, error: "shut" });
  assertEquals(listenerCount(signal), 0);
});

const gapLists = fc.array(fc.nat(12), { maxLength: 12 });

/** Makes a call after each gap, and lets the rest of the time pass. */
async function playCalls(clock, gaps, call) {
  const calledAt = [];
  const results = [];
  for (const [index, gap] of gaps.entries()) {
    if (gap > 0) await clock.advance(gap);
    calledAt.push(clock.now);
    results.push(call(index));
  }
  await clock.advance(1000);
  assertEquals(clock.timers, 0);
  return { calledAt, results: await Promise.all(results) };
}

asyncProperty("limitAsync starts each call when a slot is first free", [
  fc.array(fc.tuple(fc.nat(6), fc.integer({ min: 1, max: 12 })), {
    maxLength: 12,
  }),
  fc.integer({ min: 1, max: 4 }),
], async (plan, concurrency) => {
  using clock = fakeClock();
  const order = [];
  const run = limitAsync((index) => {
    order.push(index);
    return after(plan[index][1], clock.now);
  }, concurrency);
  const { calledAt, results } = await playCalls(
    clock,
    plan.map(([gap]) => gap),
    run,
  );

  const freeAt = new Array(concurrency).fill(0);
  const expected = calledAt.map((time, index) => {
    freeAt.sort((a, b) => a - b);
    const start = Math.max(time, freeAt[0]);
    freeAt[0] = start + plan[index][1];
    return start;
  });
  assertEquals([results, order], [expected, [...plan.keys()]]);
});

asyncProperty("rateLimitAsync starts each call when the limit first allows", [
  gapLists,
  fc.integer({ min: 1, max: 4 }),
  fc.integer({ min: 1, max: 25 }),
], async (gaps, limit, interval) => {
  using clock = fakeClock();
  const order = [];
  const run = rateLimitAsync((index) => {
    order.push(index);
    return clock.now;
  }, { limit, interval });
  const { calledAt, results } = await playCalls(clock, gaps, run);

  const expected = [];
  for (const [index, time] of calledAt.entries()) {
    const allowedAt = index < limit ? 0 : expected[index - limit] + interval;
    expected.push(Math.max(time, allowedAt));
  }
  assertEquals([results, order], [expected, [...gaps.keys()]]);
});

asyncProperty("batchAsync sends a batch when it is full or old enough", [
  gapLists,
  fc.integer({ min: 1, max: 25 }),
  limits,
], async (gaps, wait, maxSize) => {
  using clock = fakeClock();
  const sent = [];
  const load = batchAsync((items) => {
    sent.push({ at: clock.now, items });
    return after(3, items.map(String));
  }, { wait, maxSize });
  const { calledAt, results } = await playCalls(clock, gaps, load);

  const expected = [];
  for (const [index, time] of calledAt.entries()) {
    if (!(expected.at(-1)?.at > time)) {
      expected.push({ at: time + wait, items: [] });
    }
    const batch = expected.at(-1);
    batch.items.push(index);
    if (batch.items.length === maxSize) batch.at = time;
  }
  assertEquals([sent, results], [expected, Object.keys(gaps)]);
});

const limiters = {
  limitAsync: (fn, signal) => limitAsync(fn, { concurrency: 2, signal }),
  rateLimitAsync: (fn, signal) =>
    rateLimitAsync(fn, { limit: 2, interval: 5, signal }),
};

for (const [name, create] of Object.entries(limiters)) {
  Deno.test(`${name}() runs a waiting call in its caller's async context`, async () => {
    const user = new AsyncLocalStorage();
    const whoAmI = create(async () => {
      const before = user.getStore();
      await delay(1);
      return before + user.getStore();
    });
    const answers = [..."abcde"].map((id) => user.run(id, whoAmI));
    assertEquals(await Promise.all(answers), ["aa", "bb", "cc", "dd", "ee"]);
  });

  Deno.test(`${name}() lets no call overtake, whichever job it comes in`, async () => {
    for (let jobs = 0; jobs < 12; jobs++) {
      using clock = fakeClock();
      const order = [];
      const run = create((n) => {
        order.push(n);
        return delay(5);
      });
      for (const n of [1, 2, 3]) run(n);
      clock.tick(5);
      await afterJobs(jobs);
      await clock.outcome(run(4));
      assertEquals(order, [1, 2, 3, 4]);
    }
  });

  Deno.test(`${name}() starts nothing after an abort, whichever job it comes in`, async () => {
    for (let jobs = 0; jobs < 12; jobs++) {
      using clock = fakeClock();
      const controller = new AbortController();
      const { signal } = controller;
      const run = create(
        () => signal.aborted ? "too late" : after(5, "ran"),
        signal,
      );
      const calls = [run(), run(), run(), run(), run()];
      clock.tick(5);
      await afterJobs(jobs);
      controller.abort("shut");
      run();
      await clock.pass(5);
      const outcomes = await Promise.all(
        calls.map((call) => call.catch(String)),
      );
      assert(/^(ran,){2,4}(shut,?)+$/.test(outcomes.join()), outcomes.join());
      assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
    }
  });
}

Deno.test("rateLimitAsync() counts a failure, and holds a timer only while a call waits", async () => {
  using clock = fakeClock();
  const { signal } = new AbortController();
  const run = rateLimitAsync(function (task) {
    return [this, task()];
  }, { limit: 1, interval: 7.5, signal });
  await assertRejects(() => run(() => raise(new URIError())), URIError);
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
  const second = run.call("self", () => "second");
  assertEquals([clock.timers, listenerCount(signal)], [1, 1]);
  assertEquals(await clock.outcome(second), {
    at: 8,
    value: ["self", "second"],
  });
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
});

Deno.test("rateLimitAsync() keeps time when either clock is unreliable", async () => {
  for (const change of [{ shift: -1e8 }, { shift: -40 }, { isFrozen: true }]) {
    using clock = fakeClock();
    const run = rateLimitAsync(idle, { limit: 1, interval: 40 });
    run();
    const second = run();
    Object.assign(clock, change);
    assertEquals((await clock.outcome(second)).at, 40);
  }
});

Deno.test("batchAsync() rejects one call for an Error, and all for a bad answer", async () => {
  const outcomesOf = (fn) => {
    const calls = [1, 2].map(batchAsync(fn, { maxSize: 2 }));
    return Promise.all(
      calls.map((call) => call.catch((error) => `! ${error}`)),
    );
  };
  const both = (text) => [`! ${text}`, `! ${text}`];
  const row = { name: "Ada", message: "hello" };
  assertEquals(
    await outcomesOf(() => [runInNewContext("URIError('no')"), row]),
    ["! URIError: no", row],
  );
  assertEquals(await outcomesOf((items) => items.splice(0)), [1, 2]);
  assertEquals(await outcomesOf(() => [failAfter(0, "no"), after(0, 2)]), [
    "! no",
    2,
  ]);
  assertEquals(await outcomesOf(idle), [undefined, undefined]);
  assertEquals(await outcomesOf(() => raise("down")), both("down"));
  assertEquals(
    await outcomesOf(() => null),
    both("TypeError: batchAsync: fn must give an array or undefined, got null"),
  );
  assertEquals(
    await outcomesOf(() => [1]),
    both(
      "TypeError: batchAsync: fn must give as many results as items (2), got 1",
    ),
  );
});

Deno.test("batchAsync() flushes, and an abort rejects what has not gone", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const fn = spy((items) => after(4, items));
  const load = batchAsync(fn, { wait: 50, signal });
  const { flush } = load;
  flush();
  const sent = load("sent");
  flush();
  assertEquals([clock.timers, listenerCount(signal)], [1, 0]);

  signal.addEventListener("abort", flush, { once: true });
  const waiting = load("waiting");
  load("ignored");
  controller.abort("shut");
  load("ignored too");
  assertEquals(await clock.outcome(waiting), { at: 0, error: "shut" });
  assertEquals(await clock.outcome(sent), { at: 4, value: "sent" });
  assertSpyCalls(fn, 1);
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
});

Deno.test("rateLimitAsync() and batchAsync() refuse a bad argument, by its name", () => {
  const signal = new AbortController();
  const rate = { limit: 1, interval: 1 };
  for (
    const [create, options, type, argument] of [
      [rateLimitAsync, 5, TypeError, "options"],
      [rateLimitAsync, undefined, TypeError, "limit"],
      [rateLimitAsync, { ...rate, limit: Infinity }, RangeError, "limit"],
      [rateLimitAsync, { ...rate, interval: 0 }, RangeError, "interval"],
      [rateLimitAsync, { ...rate, signal }, TypeError, "signal"],
      [batchAsync, 5, TypeError, "options"],
      [batchAsync, { wait: "1s" }, TypeError, "wait"],
      [batchAsync, { maxSize: 1.5 }, RangeError, "maxSize"],
      [batchAsync, { signal }, TypeError, "signal"],
    ]
  ) {
    const { name } = create;
    assertThrows(
      () => create(idle, options),
      type,
      `${name}: ${argument} must`,
    );
    assertThrows(() => create(null, options), TypeError, `${name}: fn must`);
  }
});
