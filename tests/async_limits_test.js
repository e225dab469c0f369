import { AsyncLocalStorage } from "node:async_hooks";
import { runInNewContext } from "node:vm";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { batchAsync, delay, limitAsync, rateLimitAsync } from "../mod.ts";
import { after, afterJobs, failAfter, idle, limits } from "./async_support.js";
import { fakeClock, listenerCount, raise, settled } from "./fake_time.js";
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
    both(
      "TypeError: batchAsync: fn must give an array, a Map or undefined, got null",
    ),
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

const queueSteps = fc.array(
  fc.record({
    gap: fc.nat(5),
    action: fc.constantFrom(
      "call",
      "call",
      "call",
      "call",
      "abort",
      "pause",
      "idle",
    ),
    client: fc.nat(3),
    ms: fc.integer({ min: 1, max: 12 }),
  }),
  { maxLength: 25, size: "max" },
);

/** What a queue does with `steps`, worked out a millisecond at a time. */
function modelQueue(steps, maxQueued, hasRoom) {
  const log = { outcomes: {}, counts: [] };
  const started = [];
  const gone = new Set();
  let [waiting, idlers] = [[], []];
  let [time, pauseEnd] = [0, 0];
  const running = () => started.filter(({ end }) => end > time).length;
  const mayStart = () => time >= pauseEnd && hasRoom(started, running(), time);
  function settle() {
    while (waiting.length > 0 && mayStart()) {
      const id = waiting.shift();
      started.push({ at: time, end: time + steps[id].ms });
      log.outcomes[id] = time;
    }
    if (waiting.length + running() > 0) return;
    for (const id of idlers.splice(0)) log.outcomes[id] = time;
  }
  function pass(ms) {
    for (const end = time + ms; time < end; settle()) time++;
  }
  for (const [id, { gap, action, client, ms }] of steps.entries()) {
    pass(gap);
    if (action === "pause") pauseEnd = Math.max(pauseEnd, time + ms);
    else if (action === "idle") idlers.push(id);
    else if (action === "abort") gone.add(client);
    else if (
      gone.has(client) || waiting.length < maxQueued ||
      (waiting.length === 0 && mayStart())
    ) waiting.push(id);
    else log.outcomes[id] = "QuotaExceededError";
    const dropped = waiting.filter((id) => gone.has(steps[id].client));
    for (const id of dropped) log.outcomes[id] = "AbortError";
    waiting = waiting.filter((id) => !dropped.includes(id));
    settle();
    log.counts.push([waiting.length, running()]);
  }
  pass(1000);
  return log;
}

async function playQueue(steps, create) {
  using clock = fakeClock();
  const log = { outcomes: {}, counts: [] };
  const clients = Array.from({ length: 4 }, () => new AbortController());
  const limited = create((id, ms) => {
    log.outcomes[id] = clock.now;
    return ms % 2 ? after(ms) : failAfter(ms, "failed");
  });
  for (const [id, { gap, action, client, ms }] of steps.entries()) {
    if (gap > 0) await clock.advance(gap);
    if (action === "pause") limited.pause(ms);
    else if (action === "abort") clients[client].abort();
    else if (action === "idle") {
      limited.idle().then(() => log.outcomes[id] = clock.now);
    } else {
      limited.withSignal(clients[client].signal)(id, ms).catch((error) => {
        if (error !== "failed") log.outcomes[id] = error.name;
      });
    }
    await settled();
    log.counts.push([limited.queued, limited.running]);
  }
  await clock.advance(1000);
  assertEquals(clock.timers, 0);
  assert(clients.every(({ signal }) => listenerCount(signal) === 0));
  return log;
}

const queueBounds = fc.constantFrom(0, 1, 3, Infinity);

asyncProperty(
  "limitAsync's queue follows a model of bounds, aborts and pauses",
  [
    queueSteps,
    queueBounds,
    fc.integer({ min: 1, max: 3 }),
  ],
  async (steps, maxQueued, concurrency) => {
    assertEquals(
      await playQueue(
        steps,
        (fn) => limitAsync(fn, { concurrency, maxQueued }),
      ),
      modelQueue(
        steps,
        maxQueued,
        (_started, running) => running < concurrency,
      ),
    );
  },
);

asyncProperty("rateLimitAsync's queue follows that model too", [
  queueSteps,
  queueBounds,
  fc.integer({ min: 1, max: 3 }),
  fc.integer({ min: 1, max: 15 }),
], async (steps, maxQueued, limit, interval) => {
  const hasRoom = (started, _running, time) =>
    started.filter(({ at }) => time - at < interval).length < limit;
  assertEquals(
    await playQueue(
      steps,
      (fn) => rateLimitAsync(fn, { limit, interval, maxQueued }),
    ),
    modelQueue(steps, maxQueued, hasRoom),
  );
});

Deno.test("a pause or a client's abort holds a call back, whichever job it comes in", async () => {
  for (let jobs = 0; jobs < 12; jobs++) {
    using clock = fakeClock();
    const client = new AbortController();
    const starts = [];
    const run = limitAsync((id) => starts.push([id, clock.now]), 1);
    const calls = [
      run("a"),
      run.withSignal(client.signal)("b"),
      run("c"),
      run("d"),
    ];
    await afterJobs(jobs);
    const late = [..."abcd"].slice(starts.length).filter((id) => id !== "b");
    const expected = [...starts, ...late.map((id) => [id, 5])];
    run.pause(5);
    client.abort();
    await clock.outcome(Promise.allSettled(calls));
    assertEquals(starts, expected);
  }
});

Deno.test("a queue sets one timer for a turn, however many calls end meanwhile", async () => {
  using clock = fakeClock();
  const timeouts = spy(setTimeout);
  globalThis.setTimeout = timeouts;
  const run = rateLimitAsync(idle, { limit: 2, interval: 10 });
  await clock.outcome(Promise.all([run(), run(), run()]));
  assertSpyCalls(timeouts, 1);
});

Deno.test("idle() fulfils after the last call's own handler has run", async () => {
  const run = limitAsync(String, 1);
  const seen = [];
  for (const n of [1, 2]) run(n).then((text) => seen.push(text));
  await run.idle();
  assertEquals(seen, ["1", "2"]);
});

Deno.test("the queue refuses a bad argument, by its name", () => {
  const { pause, withSignal } = limitAsync(idle, 1);
  assertThrows(() => pause("1"), TypeError, "limitAsync: ms must");
  assertThrows(
    () => withSignal(new AbortController()),
    TypeError,
    "limitAsync: signal must",
  );
  assertThrows(
    () => limitAsync(idle, { concurrency: 1, maxQueued: -1 }),
    RangeError,
    "limitAsync: maxQueued must",
  );
  assertThrows(
    () => batchAsync(idle, { key: true }),
    TypeError,
    "batchAsync: key must",
  );
});

const keyForms = fc.constantFrom(
  (n) => n,
  (n) => new Date(n),
  (n) => ["org", n],
);

asyncProperty(
  "batchAsync by key gives each call what a search of the rows would",
  [
    fc.array(fc.nat(6), { maxLength: 15 }),
    fc.array(
      fc.oneof(fc.nat(8), fc.nat(8), fc.constantFrom(null, new URIError())),
    ),
    keyForms,
    limits,
  ],
  async (ids, table, toKey, maxSize) => {
    const rows = table.map((n, at) =>
      typeof n === "number" ? { ref: { id: toKey(n) }, at } : n
    );
    const sent = [];
    const load = batchAsync((items) => {
      sent.push(items);
      return rows;
    }, { key: "ref.id", maxSize });
    const calls = ids.map((id) => load(toKey(id)).catch(() => "rejected"));
    load.flush();

    const batches = [];
    for (const id of ids) {
      if (!(batches.at(-1)?.size < maxSize)) batches.push(new Set());
      batches.at(-1).add(id);
    }
    const missing = rows.some((row) => row instanceof Error)
      ? "rejected"
      : undefined;
    assertEquals(sent, batches.map((batch) => [...batch].map(toKey)));
    assertEquals(
      await Promise.all(calls),
      ids.map((id) => rows[table.indexOf(id)] ?? missing),
    );
  },
);

Deno.test("batchAsync() reads a Map by item, and awaits rows before their keys", async () => {
  const byMap = batchAsync((ids) =>
    new Map(ids.sort().slice(1).map((id) => [id, `row ${id}`]))
  );
  assertEquals(await Promise.all([3, 1, 2].map(byMap)), [
    "row 3",
    undefined,
    "row 2",
  ]);
  const byKey = batchAsync(
    (ids) => ids.map((id) => Promise.resolve({ id })).reverse(),
    { key: "id" },
  );
  assertEquals(await Promise.all([1, 2].map(byKey)), [{ id: 1 }, { id: 2 }]);
  await assertRejects(
    () => batchAsync(() => new Map(), { key: "id" })(1),
    TypeError,
    "an array or undefined",
  );
});
