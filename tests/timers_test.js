import { AsyncLocalStorage } from "node:async_hooks";
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { FakeTime } from "@std/testing/time";
import lodashDebounce from "lodash-es/debounce.js";
import {
  debounce,
  debounceAsync,
  debounceBy,
  defer,
  delay,
  map,
  now,
  retry,
  throttle,
  timeout,
} from "../mod.ts";
import { fakeClock, listenerCount, play, raise, settled } from "./fake_time.js";
import { CAN_LISTEN } from "./permissions.js";
import { fc, property } from "./property.js";

const DAY = 86_400_000;
const idle = () => {};

const callsAfter = (...gaps) => gaps.map((gap) => [gap]);

Deno.test("debounce() runs the last call after a pause, under plain FakeTime", () => {
  using time = new FakeTime();
  const save = spy();
  const later = debounce(save, 60_000);
  later("a");
  time.tick(40_000);
  later("b");
  time.tick(40_000);
  assertSpyCalls(save, 0);
  time.tick(20_000);
  assertEquals(save.calls.map(({ args }) => args), [["b"]]);
});

Deno.test("the fake clock drives lodash's debounce", () => {
  const wrap = (fn) => lodashDebounce(fn, 30, { maxWait: 50 });
  const { runs } = play(wrap, callsAfter(0, 20, 20, 20));
  assertEquals(runs, [[50, 2], [90, 3]]);
});

const schedules = fc.array(
  fc.tuple(
    fc.integer({ min: 0, max: 45 }),
    fc.constantFrom(...Array(9).fill(undefined), "cancel"),
  ),
  { maxLength: 60, size: "max" },
);
const waits = fc.integer({ min: 1, max: 40 });

property("debounce runs when lodash's does, and returns the same", [
  schedules,
  waits,
  fc.record({
    leading: fc.boolean(),
    maxWait: fc.integer({ min: 0, max: 120 }),
  }, { requiredKeys: [] }),
  fc.boolean(),
], (steps, wait, given, trailing) => {
  const options = { ...given, trailing: trailing || !given.leading };
  assertEquals(
    play((fn) => debounce(fn, wait, options), steps),
    play((fn) => lodashDebounce(fn, wait, options), steps),
  );
});

property("throttle keeps its runs a wait apart, and no call waits longer", [
  schedules,
  waits,
  fc.boolean(),
], (schedule, wait, leading) => {
  const steps = schedule.map(([gap]) => [gap]);
  const { runs } = play((fn) => throttle(fn, wait, { leading }), steps);
  runs.slice(1).forEach(([at], i) => assert(at - runs[i][0] >= wait));
  let time = 0;
  steps.forEach(([gap], step) => {
    time += gap;
    assert(runs.find(([, served]) => served >= step)[0] <= time + wait);
  });
});

Deno.test("debounce() takes maxWait, true and false in place of options", () => {
  const runsWith = (option) =>
    play((fn) => debounce(fn, 30, option), callsAfter(0, 20, 20, 20)).runs;
  assertEquals(runsWith(50), [[50, 2], [90, 3]]);
  assertEquals(runsWith(true), [[0, 0]]);
  assertEquals(runsWith(false), [[90, 3]]);
  assertEquals(runsWith(null), [[90, 3]]);
});

Deno.test("debounce() with neither edge runs nothing, even past a deadline", () => {
  using clock = fakeClock();
  const fn = spy();
  const debounced = debounce(fn, 10, { trailing: false, maxWait: 20 });
  for (; clock.now < 100; clock.busy += 5) debounced();
  clock.tick(100);
  assertSpyCalls(fn, 0);
});

Deno.test("debounce() keeps a deadline while the thread is busy", () => {
  using clock = fakeClock();
  const runs = [];
  const debounced = debounce(() => runs.push(clock.now), 10, 25);
  for (; clock.now < 60; clock.busy += 5) debounced();
  debounced.cancel();
  assertEquals(runs, [25, 50]);
});

Deno.test("debounce() goes on with its burst after flush()", () => {
  const steps = [[0], [5], [5, "flush"], [5]];
  const { runs } = play((fn) => debounce(fn, 30, { leading: true }), steps);
  assertEquals(runs, [[0, 0], [10, 1], [45, 3]]);
});

Deno.test("throttle() opens a window with each run", () => {
  const runsWith = (options) =>
    play((fn) => throttle(fn, 50, options), callsAfter(0, 5, 55, 200)).runs;
  assertEquals(runsWith(), [[0, 0], [50, 1], [100, 2], [260, 3]]);
  assertEquals(runsWith({ leading: false }), [[50, 1], [100, 2], [310, 3]]);
  assertEquals(runsWith({ trailing: false }), [[0, 0], [60, 2], [260, 3]]);
});

Deno.test("throttle() holds no timer while no call waits", () => {
  using clock = fakeClock();
  const debounced = throttle(idle, 20);
  debounced();
  assertEquals(clock.timers, 0);
  debounced();
  clock.busy += 25;
  debounced();
  assertEquals([clock.timers, debounced.pending()], [0, false]);
});

Deno.test("throttle() does not gain time from the rounding of Date.now", () => {
  using clock = fakeClock();
  let real = 0;
  Date.now = () => Math.floor(real);
  performance.now = () => real;
  const runs = [];
  const debounced = throttle(() => runs.push(real), 100, { trailing: false });
  for (; real < 350; real += 0.75) debounced();
  assertEquals([runs.map(Math.floor), clock.timers], [[0, 100, 200, 300], 0]);
});

for (const create of [debounce, throttle]) {
  const { name } = create;
  const trailing = (fn, wait, signal) =>
    create(fn, wait, { leading: false, signal });

  Deno.test(`${name}() serves a call with its own this and arguments`, () => {
    using clock = fakeClock();
    const debounced = trailing(function (...args) {
      return [this, args];
    }, 10);
    const { flush, pending } = debounced;
    assertEquals(debounced.call("first", 1), undefined);
    debounced.call("second", 2, 3);
    assertEquals([pending(), clock.timers], [true, 1]);
    assertEquals(flush(), ["second", [2, 3]]);
    assertEquals([pending(), clock.timers], [false, 0]);
    assertEquals(flush(), ["second", [2, 3]]);
  });

  Deno.test(`${name}() stops for good on an abort`, () => {
    using clock = fakeClock();
    const controller = new AbortController();
    const { signal } = controller;
    const fn = spy();
    const debounced = trailing(fn, 10, signal);
    assertEquals(listenerCount(signal), 0);
    signal.addEventListener("abort", debounced.flush, { once: true });
    debounced();
    debounced();
    assertEquals(listenerCount(signal), 2);
    controller.abort();
    debounced();
    debounced.flush();
    assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
    assertSpyCalls(fn, 0);
  });

  Deno.test(`${name}() keeps time when either clock is unreliable`, () => {
    for (
      const change of [{ shift: -DAY }, { shift: -40 }, { isFrozen: true }]
    ) {
      using clock = fakeClock();
      const runs = [];
      trailing(() => runs.push(clock.now), 40)();
      Object.assign(clock, change);
      clock.tick(500);
      assertEquals(runs, [40]);
    }
  });

  Deno.test(`${name}() keeps a wait of months, and one with a fraction`, () => {
    for (const wait of [90 * DAY, 1000 / 60]) {
      using clock = fakeClock();
      const runs = [];
      trailing(() => runs.push(clock.now), wait)();
      clock.tick(200 * DAY);
      assertEquals(runs, [Math.ceil(wait)]);
    }
  });

  Deno.test(`${name}() throws fn's error and works on`, () => {
    using _clock = fakeClock();
    const debounced = trailing((text) => JSON.parse(text), 10);
    debounced("{");
    assertThrows(debounced.flush, SyntaxError);
    debounced("7");
    assertEquals(debounced.flush(), 7);
  });
}

Deno.test("a debounced function revives after its timer was lost", () => {
  const wrappers = [
    (fn, wait) => debounce(fn, wait),
    (fn, wait) => debounce(fn, wait, 500),
    (fn, wait) => debounceAsync(fn, wait),
    (fn, wait) => debounceBy(fn, idle, wait),
    (fn, wait) => throttle(fn, wait, { leading: false }),
  ];
  for (const wrap of wrappers) {
    for (const wait of [0, 50]) {
      using clock = fakeClock();
      const runs = [];
      const debounced = wrap((call) => runs.push(call), wait);
      for (const call of ["lost", "lost too"]) {
        debounced(call);
        clock.loseTimers();
        clock.tick(30);
      }
      debounced("kept");
      clock.tick(wait);
      assertEquals([runs.at(-1), clock.timers], ["kept", 0]);
    }
  }
});

Deno.test("calls at every turn cannot starve a debounce of 0, or split a turn", async () => {
  for (
    const [options, expected] of [[{}, ["2b", "5b"]], [true, ["0a", "3a"]]]
  ) {
    using clock = fakeClock();
    // As in Node, where a timer that one turn sets is not due before the next.
    const setTimer = setTimeout;
    globalThis.setTimeout = (wake) => setTimer(wake, 2);
    const runs = [];
    const debounced = debounce((call) => runs.push(call), 0, options);
    for (let turn = 0; turn < 6; turn++) {
      debounced(`${turn}a`);
      debounced(`${turn}b`);
      await settled();
      clock.tick(1);
    }
    debounced.cancel();
    assertEquals([runs, clock.timers], [expected, 0]);
  }
});

Deno.test("debounce() works when setTimeout is faked and the clocks are not", () => {
  using clock = fakeClock();
  Date.now = () => 1e12;
  clock.isFrozen = true;
  const runs = [];
  const debounced = debounce(() => runs.push(clock.now), 30, { leading: true });
  for (const gap of [20, 20, 100, 100]) {
    debounced();
    clock.tick(gap);
  }
  assertEquals(runs, [0, 70, 140]);
});

Deno.test("throttle() keeps its window under fake timers that start at 0", () => {
  using clock = fakeClock();
  Date.now = () => clock.now;
  performance.now = () => 5000;
  const runs = [];
  const throttled = throttle(() => runs.push(clock.now), 100);
  throttled();
  clock.tick(10);
  throttled();
  clock.tick(200);
  assertEquals(runs, [0, 100]);
});

Deno.test("real time that passes while a fake Date stands does not count", () => {
  using clock = fakeClock();
  let real = 0;
  performance.now = () => real;
  const runs = [];
  const throttled = throttle(() => runs.push(clock.now), 100);
  throttled();
  real = 30;
  throttled();
  clock.tick(200);
  assertEquals(runs, [0, 100]);
});

Deno.test("a waiting call runs in its own async context", async () => {
  const user = new AsyncLocalStorage();
  const wrappers = [
    (fn) => debounce(fn, 2),
    (fn) => debounce(fn, 0),
    (fn) => debounce(fn, 1, { maxWait: 2 }),
    (fn) => throttle(fn, 2),
    (fn) => debounceBy(fn, idle, 2),
  ];
  for (const wrap of wrappers) {
    const { promise, resolve } = Promise.withResolvers();
    const debounced = wrap((id) => id === "c" && resolve(user.getStore()));
    for (const id of "abc") user.run(id, debounced, id);
    assertEquals(await promise, "c");
    debounced.cancel();
  }
});

Deno.test("es-toolkit's edges and p-retry's retries are refused by name", () => {
  for (const create of [debounce, debounceAsync, throttle]) {
    assertThrows(
      () => create(idle, 1, { edges: [] }),
      TypeError,
      `${create.name}: edges`,
    );
    create(idle, 1, { edges: undefined });
  }
  const fn = spy();
  assertThrows(() => retry(fn, { retries: 5 }), TypeError, 'got "retries"');
  assertSpyCalls(fn, 0);
  retry({ retries: undefined });
});

Deno.test("retry() keeps the pause that a delay function asks for, or the failure", async () => {
  using clock = fakeClock();
  const second = ({ attempt }) => attempt === 1 ? raise("busy") : clock.now;
  const retried = [undefined, 200_000].map((maxDelay) =>
    retry(second, { delay: () => DAY, maxDelay })
  );
  await clock.advance(DAY);
  assertEquals(await Promise.all(retried), [DAY, 200_000]);
  const error = await assertRejects(
    () => retry(second, { delay: () => NaN }),
    RangeError,
  );
  assertEquals(error.cause, "busy");
});

property("debounceAsync runs when debounce does", [
  schedules,
  waits,
  fc.record({ leading: fc.boolean(), maxWait: fc.nat(120) }, {
    requiredKeys: [],
  }),
], (steps, wait, options) => {
  assertEquals(
    play((fn) => debounceAsync(fn, wait, options), steps).runs,
    play((fn) => debounce(fn, wait, options), steps).runs,
  );
});

Deno.test("debounceAsync() runs in the async context of the call that it serves", async () => {
  const user = new AsyncLocalStorage();
  for (const options of [{}, { leading: true }, { maxWait: 60_000 }]) {
    const check = debounceAsync((id) => [id, user.getStore()], 2, options);
    const answers = [..."abc"].map((id) => user.run(id, check, id));
    assertEquals((await Promise.all(answers)).at(-1), ["c", "c"]);
    // On a slow machine, the last call runs at once and its burst goes on.
    check.cancel();
  }
});

property("debounceBy runs as a debounce for each key does", [
  fc.array(
    fc.tuple(
      fc.nat(25),
      fc.constantFrom("a", "b", NaN),
      fc.constantFrom(...Array(7).fill("call"), "cancel", "flush"),
    ),
    { maxLength: 50, size: "max" },
  ),
  waits,
  fc.record({
    leading: fc.boolean(),
    trailing: fc.boolean(),
    maxWait: fc.nat(90),
  }, { requiredKeys: [] }),
], (steps, wait, options) => {
  function model(fn) {
    const byKey = new Map(
      ["a", "b", NaN].map((key) => [key, debounce(fn, wait, options)]),
    );
    return {
      call: (key, step) => byKey.get(key)(key, step),
      cancel: (key) => byKey.get(key).cancel(),
      flush(key) {
        byKey.get(key).flush();
        byKey.get(key).cancel();
      },
      pending: (key) => byKey.get(key).pending(),
    };
  }
  function real(fn) {
    const call = debounceBy(fn, null, wait, options);
    return { call, ...call };
  }
  function record(wrap) {
    using clock = fakeClock();
    const runs = [];
    const wrapped = wrap((_key, step) => {
      runs[step] = clock.now;
    });
    const pending = steps.map(([gap, key, action], step) => {
      clock.tick(gap);
      wrapped[action](key, step);
      return wrapped.pending(key);
    });
    clock.tick(1000);
    assertEquals(clock.timers, 0);
    return { runs, pending };
  }
  assertEquals(record(real), record(model));
});

Deno.test("debounceBy() flushes every key, oldest first, and throws the first error", () => {
  using clock = fakeClock();
  const runs = [];
  const save = debounceBy(
    ({ id }) => {
      runs.push(id);
      if (id === 1) save({ id: "added" });
      else raise(new URIError(`key ${id}`));
    },
    "id",
    10,
  );
  const { cancel, flush, pending } = save;
  for (const id of [1, 2, undefined, 3, 1]) save({ id });
  cancel(undefined);
  assertThrows(flush, URIError, "key 2");
  assertEquals([runs, pending(2), pending()], [[1, 2, 3], false, true]);
  cancel();
  assertEquals([pending(), clock.timers], [false, 0]);
});

Deno.test("debounceBy() forgets a key however its burst ends", () => {
  const controller = new AbortController();
  const { signal } = controller;
  // It listens for exactly as long as it holds a key.
  for (
    const options of [{}, { maxWait: 10 }, { leading: true, trailing: false }]
  ) {
    using clock = fakeClock();
    const save = debounceBy(idle, null, 10, { ...options, signal });
    save("key");
    clock.tick(6);
    save("key");
    clock.tick(9);
    assertEquals(listenerCount(signal), 1);
    clock.tick(1);
    assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
  }

  using clock = fakeClock();
  const fn = spy();
  const save = debounceBy(fn, null, 10, { signal });
  signal.addEventListener("abort", () => save.flush(), { once: true });
  save("a");
  save("b");
  controller.abort();
  save("c");
  assertSpyCalls(fn, 0);
  assertEquals([save.pending(), clock.timers, listenerCount(signal)], [
    false,
    0,
    0,
  ]);
});

Deno.test("debounce(), debounceAsync() and throttle() work as callbacks", () => {
  for (const create of [debounce, debounceAsync, throttle]) {
    using clock = fakeClock();
    const fn = spy();
    for (const fns of [[idle, fn], { key: fn }, new Map([[500, fn]])]) {
      const debounced = map(fns, create).at(-1);
      debounced();
      clock.tick(0);
      assertEquals([debounced.pending(), clock.timers], [false, 0]);
    }
    assertSpyCalls(fn, 3);
  }
});

Deno.test("debounceAsync() gives the calls of one run one promise", async () => {
  using clock = fakeClock();
  const search = debounceAsync((text) => delay(() => `${text}!`, 3), 10, {
    leading: true,
  });
  const [first, second, third] = ["d", "de", "den"].map((text) => search(text));
  assert(first !== second && second === third);
  assertEquals(await clock.outcome(first), { at: 3, value: "d!" });
  assertEquals(await clock.outcome(third), { at: 13, value: "den!" });
});

Deno.test("debounceAsync() gives a dropped call the latest promise", async () => {
  using clock = fakeClock();
  const { signal } = new AbortController();
  const submit = debounceAsync(raise, 10, {
    leading: true,
    trailing: false,
    signal,
  });
  const first = submit("refused");
  assert(submit("again") === first);
  assertEquals(await clock.outcome(first), { at: 0, error: "refused" });
  clock.tick(10);
  assertEquals(listenerCount(signal), 0);
});

Deno.test("debounceAsync() flushes, cancels and aborts its waiting calls", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const echo = debounceAsync((x) => x, 10, { signal });
  assertEquals(await echo.flush(), undefined);
  assert(echo(1) === echo.flush());

  const cancelled = echo(2);
  echo.cancel();
  echo.cancel();
  assertEquals((await assertRejects(() => cancelled)).name, "AbortError");

  const aborted = echo(3);
  controller.abort("closed");
  assertEquals(await clock.outcome(aborted), { at: 0, error: "closed" });
  assertEquals(await clock.outcome(echo(4)), { at: 0, error: "closed" });
  assertEquals([await echo.flush(), clock.timers, listenerCount(signal)], [
    1,
    0,
    0,
  ]);
});

Deno.test("delay() resolves, or calls fn, when the time has passed", async () => {
  using clock = fakeClock();
  assertEquals(await clock.outcome(delay(7)), { at: 7, value: undefined });
  assertEquals(await clock.outcome(delay(Math.max, 3, 1, 9)), {
    at: 10,
    value: 9,
  });
  assertEquals(await clock.outcome(delay(raise, { wait: 2 }, "no")), {
    at: 12,
    error: "no",
  });
  assertEquals((await clock.outcome(Promise.all(map([1, 4], delay)))).at, 16);
});

Deno.test("delay() keeps a wait of months, and sets no timer for Infinity", () => {
  using clock = fakeClock();
  const fn = spy();
  delay(fn, 90 * DAY);
  delay(fn, Infinity);
  clock.tick(90 * DAY - 1);
  assertSpyCalls(fn, 0);
  clock.tick(1);
  assertSpyCalls(fn, 1);
  assertEquals(clock.timers, 0);
});

Deno.test("delay() leaves nothing after an abort, which may be ignored", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const watched = delay(90 * DAY, { signal });
  delay(raise, { wait: 40 * DAY, signal });
  clock.tick(30 * DAY);
  controller.abort("enough");
  delay(1, { signal });
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
  assertEquals((await clock.outcome(watched)).error, "enough");
});

Deno.test("defer() waits for a timer, and can be cancelled until then", async () => {
  using clock = fakeClock();
  const fn = spy(() => (kept.cancel(), "ran"));
  const kept = defer(fn, "a");
  const dropped = defer(fn, "b");
  await settled();
  assertSpyCalls(fn, 0);
  dropped.cancel();
  clock.tick(0);
  assertEquals(fn.calls.map(({ args }) => args), [["a"]]);
  assertEquals(await kept, "ran");
  await assertRejects(
    () => dropped,
    DOMException,
    "defer: the call was cancelled",
  );
});

/** The times at which `retry` tries work that always fails. */
async function attemptTimes(...settings) {
  using clock = fakeClock();
  const times = [];
  const fail = ({ attempt }) => (times.push(clock.now), raise(attempt));
  assertEquals(
    (await clock.outcome(retry(fail, ...settings))).error,
    times.length,
  );
  assertEquals(clock.timers, 0);
  return times;
}

Deno.test("retry() lengthens its pauses and rejects with the last error", async () => {
  assertEquals(await attemptTimes(), [0, 500, 1500]);
  assertEquals(await attemptTimes(5, 2, 20, 3), [0, 2, 8, 26, 46]);
  assertEquals(await attemptTimes({ delay: 4, maxDelay: 0, jitter: [1, 1] }), [
    0,
    5,
    16,
  ]);
  assertEquals(await attemptTimes({ delay: 4, jitter: [-3, -2] }), [0, 4, 12]);
  assertEquals(
    await attemptTimes({ delay: (_error, n) => Promise.resolve(n * 7) }),
    [0, 7, 21],
  );
});

Deno.test("retry() adds a jitter from its range", async () => {
  for (const jitter of [6, [0.5, 5.5]]) {
    const times = await attemptTimes({ attempts: 40, delay: () => 2, jitter });
    const pauses = times.slice(1).map((at, i) => at - times[i]);
    assert(pauses.every((pause) => pause >= 2 && pause <= 8));
    assert(new Set(pauses).size > 1);
  }
});

Deno.test("retry() consults exceptions, onException and shouldRetry in order", async () => {
  using clock = fakeClock();
  const log = [];
  const errors = [new URIError(), new URIError(), new EvalError()];
  const options = {
    attempts: Infinity,
    delay: 1,
    exceptions: [URIError],
    onException: (_error, n) => log.push(`told ${n}`),
    shouldRetry: (_error, n) => log.push(`asked ${n}`),
  };
  const fail = ({ attempt }) => raise(errors[attempt - 1]);
  assert((await clock.outcome(retry(fail, options))).error === errors[2]);
  assertEquals(log, ["told 1", "asked 1", "told 2", "asked 2"]);

  const refused = retry(fail, { shouldRetry: () => Promise.resolve(false) });
  assert((await clock.outcome(refused)).error === errors[0]);
  const broken = retry(fail, { onException: () => raise("hook") });
  assertEquals((await clock.outcome(broken)).error, "hook");
  await assertRejects(
    () => retry(fail, { delay: () => "1" }),
    TypeError,
    "retry: delay",
  );
});

Deno.test("retry() without a function gives a wrapper", async () => {
  using clock = fakeClock();
  const account = {
    failures: 2,
    read: retry(3, 1)(function (...args) {
      return this.failures-- > 0 ? raise("busy") : args;
    }),
  };
  assertEquals(await clock.outcome(account.read("a", "b")), {
    at: 3,
    value: ["a", "b"],
  });
  assertEquals(await Promise.all(map([() => 1, () => 2], retry)), [1, 2]);
});

Deno.test("retry() does nothing more after an abort, wherever it comes", async () => {
  // In turn: the attempt, onException, shouldRetry, delay, the pause, its end.
  for (const [at, steps] of [[1, 1], [3, 2], [5, 3], [7, 4], [9, 4], [10, 4]]) {
    using clock = fakeClock();
    const controller = new AbortController();
    const { signal } = controller;
    const hook = spy(() => delay(() => 2, 2));
    const result = retry(() => hook().then(raise), {
      signal,
      onException: hook,
      shouldRetry: hook,
      delay: hook,
    });
    await clock.pass(at - 1);
    clock.tick(1);
    controller.abort("gone");
    assertEquals(await clock.outcome(result), { at, error: "gone" });
    await clock.pass(2);
    assertSpyCalls(hook, steps);
    assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
  }
});

Deno.test("retry() and timeout() outlast a server that fails and hangs", {
  ignore: !CAN_LISTEN,
}, async () => {
  let requests = 0;
  let onHang;
  let onHangUp;
  const hanging = new Promise((resolve) => onHang = resolve);
  const hungUp = new Promise((resolve) => onHangUp = resolve);
  await using server = Deno.serve({
    hostname: "127.0.0.1",
    port: 0,
    onListen: idle,
  }, (request) => {
    if (++requests === 1) return new Response("busy", { status: 503 });
    if (requests > 2) return new Response("recovered");
    request.signal.addEventListener("abort", onHangUp);
    onHang();
    return hungUp.then(() => new Response());
  });
  async function load({ signal }) {
    const response = await fetch(`http://127.0.0.1:${server.addr.port}`, {
      signal,
    });
    const text = await response.text();
    return response.ok ? text : raise(new Error(text));
  }
  // The time limit starts once the server hangs, however slow the machine is.
  async function loadHanging() {
    const controller = new AbortController();
    const response = load(controller);
    response.catch(idle);
    await hanging;
    return timeout(({ signal }) => {
      signal.onabort = () => controller.abort(signal.reason);
      return response;
    }, 5);
  }
  const failures = [];
  const text = await retry(
    ({ attempt }) => attempt === 2 ? loadHanging() : timeout(load, 60_000),
    { delay: 1, onException: (error) => failures.push(error.name) },
  );
  await hungUp;
  assertEquals([text, failures, requests], ["recovered", [
    "Error",
    "TimeoutError",
  ], 3]);
});

Deno.test("timeout() settles as work in time does, and leaves nothing", async () => {
  using clock = fakeClock();
  const { signal } = new AbortController();
  const work = spy(() => raise("broke"));
  assertEquals(
    await clock.outcome(timeout(delay(() => "ok", 4), 9, { signal })),
    { at: 4, value: "ok" },
  );
  assertEquals(await clock.outcome(timeout(work, 9, { signal })), {
    at: 4,
    error: "broke",
  });
  assertEquals(work.calls[0].args[0].signal.aborted, false);
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
});

Deno.test("timeout() aborts late work with the reason it rejects with", async () => {
  using clock = fakeClock();
  const work = spy(() => delay(raise, 20, "too late"));
  const { at, error } = await clock.outcome(timeout(work, 6));
  assertEquals([at, error.name], [6, "TimeoutError"]);
  assert(work.calls[0].args[0].signal.reason === error);
  await clock.pass(20);
});

Deno.test("timeout() passes an abort on, and starts nothing after one", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const work = spy((context) => delay(DAY, context));
  const result = timeout(work, DAY, { signal });
  controller.abort("left");
  timeout(work, DAY, { signal });
  timeout(Promise.reject("unheard"), DAY, { signal });
  assertEquals(await clock.outcome(result), { at: 0, error: "left" });
  assertSpyCalls(work, 1);
  assertEquals(clock.timers, 0);
});

Deno.test("now() reads the clock at the call", () => {
  using time = new FakeTime(5000);
  time.tick(25);
  assertEquals(now(), 5025);
});

Deno.test("timers refuse a bad argument at the call, by its name", () => {
  const signal = new AbortController();
  for (
    const [call, type, message] of [
      [() => debounce("save"), TypeError, "debounce: fn must"],
      [() => debounce(idle, "1s"), TypeError, "debounce: wait must"],
      [() => debounce(idle, 1, "2s"), TypeError, "debounce: maxWait must"],
      [
        () => debounce(idle, 1, { maxWait: NaN }),
        RangeError,
        "debounce: maxWait must",
      ],
      [() => debounce(idle, 1, { signal }), TypeError, "debounce: signal must"],
      [
        () => debounceAsync(idle, 1, { trailing: false }),
        RangeError,
        "debounceAsync: trailing must",
      ],
      [() => debounceBy(idle, true), TypeError, "debounceBy: callback must"],
      [() => debounceBy(idle, "id", NaN), RangeError, "debounceBy: wait must"],
      [() => throttle(idle, NaN), RangeError, "throttle: wait must"],
      [() => throttle(idle, 1, true), TypeError, "throttle: options must"],
      [() => delay(1n), TypeError, "delay: wait must"],
      [() => delay(1, 2), TypeError, "delay: options must"],
      [() => delay(idle, { signal }), TypeError, "delay: signal must"],
      [() => defer(), TypeError, "defer: fn must"],
      [() => retry(idle, 0), RangeError, "retry: attempts must"],
      [() => retry({ delay: -2 }), RangeError, "retry: delay must"],
      [() => retry({ maxDelay: "9" }), TypeError, "retry: maxDelay must"],
      [() => retry({ scale: -1 }), RangeError, "retry: scale must"],
      [() => retry({ jitter: [1] }), TypeError, "retry: jitter must"],
      [() => retry({ jitter: [1, NaN] }), RangeError, "retry: jitter must"],
      [
        () => retry({ exceptions: URIError }),
        TypeError,
        "retry: exceptions must",
      ],
      [
        () => retry({ exceptions: ["URIError"] }),
        TypeError,
        "retry: each of exceptions",
      ],
      [() => retry({ shouldRetry: 1 }), TypeError, "retry: shouldRetry must"],
      [() => retry()(null), TypeError, "retry: fn must"],
      [() => timeout("work", 1), TypeError, "timeout: work must"],
      [() => timeout(idle), TypeError, "timeout: ms must"],
    ]
  ) assertThrows(call, type, message);
});
