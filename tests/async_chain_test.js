import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { add, chainAsync, delay, forEachAsync, merge, round } from "../mod.ts";
import {
  after,
  afterJobs,
  failAfter,
  feed,
  idle,
  jobLists,
  limits,
  never,
} from "./async_support.js";
import { fakeClock, listenerCount, raise, settled } from "./fake_time.js";
import { asyncProperty, fc } from "./property.js";
import { endless } from "./support.js";

asyncProperty("chainAsync agrees with Array's methods", [
  jobLists,
  fc.array(fc.tuple(fc.nat(7), fc.nat(9), limits), { maxLength: 6 }),
], async (list, plan) => {
  let chain = chainAsync(list);
  let expected = list;
  for (const [kind, n, concurrency] of plan) {
    const test = (x, i) => (x + i) % 9 !== n;
    const slow = (x, i) => afterJobs(x % 5, test(x, i));
    const stop = [...expected.map(test), false].indexOf(false);
    [chain, expected] = [
      [
        chain.map((x, i) => afterJobs(x % 4, x + i), { concurrency }),
        expected.map((x, i) => x + i),
      ],
      [
        chain.reject(slow, { concurrency }),
        expected.filter((x, i) => !test(x, i)),
      ],
      [
        chain.flatMap((x) => x % 2 ? [x, n] : x),
        expected.flatMap((x) => x % 2 ? [x, n] : x),
      ],
      [chain.compact(), expected.filter(Boolean)],
      [chain.take(n), expected.slice(0, n)],
      [chain.drop(n), expected.slice(n)],
      [chain.takeWhile(slow), expected.slice(0, stop)],
      [chain.dropWhile(slow), expected.slice(stop)],
    ][kind];
  }
  assertEquals(await chain.value(), expected);
  assertEquals((await chain.chunk(3).value()).flat(), expected);
});

Deno.test("chainAsync() is lazy, and takes each element through every step", async () => {
  const log = [];
  const note = (step) => (n) => (log.push(`${step}${n}`), n);
  const source = endless();
  const chain = chainAsync(source).map(note("a")).filter(note("b")).chunk(2)
    .take(1);
  await settled();
  assertEquals([source.read, "then" in chain], [0, false]);
  assertEquals(await chain.value(), [[1, 2]]);
  assertEquals([log, source.read, source.closed], [
    ["a1", "b1", "a2", "b2"],
    2,
    true,
  ]);
  assertEquals(await chainAsync(null).value(), []);
});

Deno.test("chainAsync() streams what flatMap gives, except strings", async () => {
  const parts = [new Set([1]), ReadableStream.from([[2]]), "34", { n: 5 }, []];
  assertEquals(await chainAsync(parts).flatMap().value(), [1, [2], "34", {
    n: 5,
  }]);
});

Deno.test("chainAsync() closes from the inside out, and waits for that", async () => {
  using clock = fakeClock();
  const log = [];
  const closing = (name) => () => (log.push([clock.now, name]), delay(3));
  const inner = feed(undefined, closing("inner"));
  const chain = chainAsync(feed(undefined, closing("outer"))).flatMap(() =>
    inner
  );
  async function first() {
    for await (const n of chain) return n;
  }
  assertEquals(await clock.outcome(first()), { at: 6, value: 1 });
  assertEquals(log, [[0, "inner"], [3, "outer"]]);
});

Deno.test("chainAsync() reports an error in closing, unless one came first", async () => {
  const sticky = () => feed(undefined, () => raise(new URIError()));
  const outer = feed();
  await assertRejects(
    () => chainAsync(outer).flatMap(sticky).take(1).value(),
    URIError,
  );
  assertEquals(outer.closes, 1);
  await assertRejects(
    () => chainAsync(sticky()).map(() => raise(new EvalError())).value(),
    EvalError,
  );
});

Deno.test("chainAsync() gives errors in input order, and starts nothing after one", async () => {
  using clock = fakeClock();
  const work = spy((n) =>
    n === 1 ? after(6, n) : failAfter(n === 2 ? 8 : 2, n)
  );
  const source = feed();
  const iterator = chainAsync(source).map(work, { concurrency: 3 })
    [Symbol.asyncIterator]();
  const [first, second, third] = [
    iterator.next(),
    iterator.next(),
    iterator.next(),
  ];
  assertEquals(await clock.outcome(first), {
    at: 6,
    value: { value: 1, done: false },
  });
  assertEquals(await clock.outcome(second), { at: 8, error: 2 });
  assertEquals([(await third).done, source.closes], [true, 1]);
  assertSpyCalls(work, 3);

  const broken = feed((n) => n === 1 ? 4 : raise("source"));
  const result = chainAsync(broken).map((ms) => delay(ms), { concurrency: 2 })
    .value();
  assertEquals(await clock.outcome(result), { at: 12, error: "source" });
});

Deno.test("chainAsync() ends while a read is unanswered", async () => {
  const source = feed((n) => n === 1 ? n : never(), never);
  const chain = chainAsync(source).compact().map((n) => afterJobs(50, n), {
    concurrency: 2,
  });
  assertEquals(await chain.take(1).value(), [1]);
  assertEquals([source.reads, source.closes], [2, 1]);
});

Deno.test("chainAsync() closes on an abort while a callback is under way", async () => {
  const consumers = [
    (chain) => chain.value(),
    (chain) => chain[Symbol.asyncIterator]().next(),
  ];
  for (const consume of consumers) {
    using clock = fakeClock();
    const controller = new AbortController();
    const { signal } = controller;
    const source = feed();
    const later = spy();
    const chain = chainAsync(source, { signal }).map(() => delay(9)).map(later);
    const result = consume(chain);
    await clock.pass(2);
    controller.abort("left");
    consume(chain);
    assertEquals(await clock.outcome(result), { at: 2, error: "left" });
    assertEquals([source.closes, listenerCount(signal)], [1, 0]);
    await clock.pass(20);
    assertEquals([source.reads, later.calls.length], [1, 0]);
  }
});

Deno.test("chainAsync() closes on an abort between two elements", async () => {
  const controller = new AbortController();
  const source = feed();
  const iterator = chainAsync(source, controller)[Symbol.asyncIterator]();
  await iterator.next();
  controller.abort(new URIError());
  await settled();
  assertEquals(source.closes, 1);
  await assertRejects(() => iterator.next(), URIError);
});

Deno.test("a chain stops searching when the pool that reads it fails", async () => {
  using clock = fakeClock();
  const source = feed((n) => after(2, n));
  const chain = chainAsync(source).filter((n) => n === 1);
  assertEquals(
    await clock.outcome(forEachAsync(chain, () => failAfter(3, "bad"))),
    { at: 5, error: "bad" },
  );
  await clock.pass(20);
  assertEquals([source.reads, source.closes], [3, 1]);
});

Deno.test("chainAsync() runs 100,000 steps", async () => {
  let chain = chainAsync([0]);
  for (let i = 0; i < 100_000; i++) chain = chain.map((n) => n + 1);
  assertEquals(await chain.value(), [100_000]);
});

/** Gives a `[time, element]` for each element, and takes `busy` ms over each. */
async function timeline(clock, chain, busy = 0) {
  const seen = [];
  const done = chain.forEach((element) => {
    seen.push([clock.now, element]);
    return busy > 0 && delay(busy);
  });
  await clock.advance(1000);
  await done;
  assertEquals(clock.timers, 0);
  return seen;
}

asyncProperty(
  "chainAsync's uniqBy, tap, reduce and find agree with Array's methods",
  [
    jobLists,
    fc.nat(12),
  ],
  async (list, n) => {
    const chain = chainAsync(list);
    const tapped = [];
    const tap = async (x, i) => tapped.push([await afterJobs(x, x), i]);
    assertEquals(await chain.tap(tap).uniq().value(), [...new Set(list)]);
    assertEquals(tapped, list.map((x, i) => [x, i]));
    assertEquals(
      await chain.uniqBy((x) => afterJobs(x, x % 4)).value(),
      list.filter((x, i) => list.findIndex((y) => y % 4 === x % 4) === i),
    );
    const join = (text, x, i) => `${text} ${i}:${x}`;
    const joinLater = (...args) => afterJobs(n, join(...args));
    assertEquals(
      await chain.reduce(joinLater, undefined),
      list.reduce(join, undefined),
    );
    assertEquals(
      await chain.reduce(joinLater),
      list.length > 0 ? list.reduce(join) : undefined,
    );
    assertEquals(
      await chain.find((x) => afterJobs(x, x > n)),
      list.find((x) => x > n),
    );
  },
);

asyncProperty(
  "an unordered step hands on each result when a pool would finish it",
  [
    fc.array(fc.integer({ min: 1, max: 15 }), { maxLength: 10 }),
    fc.integer({ min: 1, max: 4 }),
  ],
  async (durations, concurrency) => {
    using clock = fakeClock();
    const chain = chainAsync(durations).map(after, {
      concurrency,
      ordered: false,
    });
    const seen = await timeline(clock, chain);

    const freeAt = new Array(concurrency).fill(0);
    const expected = durations.map((ms, index) => {
      freeAt.sort((a, b) => a - b);
      freeAt[0] += ms;
      return [freeAt[0], index];
    });
    assertEquals(seen, expected.sort(([a], [b]) => a - b));
  },
);

/** An element after each gap: the time at which it came. */
async function* arrivals(clock, gaps) {
  for (const gap of gaps) {
    await delay(gap);
    yield clock.now;
  }
}

// Arrivals are at even times and deadlines at odd ones, so that none are tied.
asyncProperty("chunk hands on an array when it is full or old enough", [
  fc.array(fc.integer({ min: 1, max: 8 }).map((n) => n * 2), { maxLength: 10 }),
  fc.integer({ min: 0, max: 12 }).map((n) => n * 2 + 1),
  limits,
], async (gaps, maxWait, size) => {
  using clock = fakeClock();
  const chunks = () =>
    chainAsync(arrivals(clock, gaps)).chunk(size, { maxWait });
  const expected = [];
  let time = 0;
  for (const gap of gaps) {
    time += gap;
    if (!(expected.at(-1)?.[0] > time)) expected.push([time + maxWait, []]);
    const last = expected.at(-1);
    last[1].push(time);
    if (last[1].length === size) last[0] = time;
  }
  const untilTheEnd = expected.map((
    [at, chunk],
  ) => [Math.min(at, time), chunk]);
  assertEquals(await timeline(clock, chunks()), untilTheEnd);

  const behindSlowStep = await timeline(clock, chunks(), 9);
  assertEquals(
    behindSlowStep.flatMap(([, chunk]) => chunk).length,
    gaps.length,
  );
  assert(
    behindSlowStep.every(([, { length }]) => length > 0 && length <= size),
  );
});

Deno.test("chunk() counts maxWait from an arrival while the next step was busy", async () => {
  using clock = fakeClock();
  const chain = chainAsync(arrivals(clock, [1, 12, 50])).chunk(9, {
    maxWait: 10,
  });
  assertEquals(await timeline(clock, chain, 6), [[11, [1]], [23, [13]], [67, [
    67,
  ]]]);
});

Deno.test("chunk() keeps maxWait on a source that lets no timer fire", async () => {
  using clock = fakeClock();
  const source = feed((n) => {
    clock.busy += 5;
    return n;
  });
  const chunks = chainAsync(source).chunk(Infinity, { maxWait: 10 }).take(2);
  assertEquals(await chunks.value(), [[1, 2, 3], [4, 5, 6]]);
  assertEquals(await chainAsync([1, 2]).chunk(5, { maxWait: 0 }).value(), [[
    1,
    2,
  ]]);
  assertEquals(clock.timers, 0);
});

Deno.test("chunk() keeps maxWait while a filter drops what is always ready", async () => {
  using clock = fakeClock();
  let reads = 0;
  function* source() {
    while (reads < 1000) {
      clock.busy += 5;
      reads++;
      yield reads;
    }
  }
  const first = await chainAsync(source())
    .filter((n) => n === 1 || n === 500)
    .chunk(9, { maxWait: 10 })
    .find(() => true);
  assertEquals(first, [1]);
  assert(reads < 20);
  assertEquals(clock.timers, 0);
});

Deno.test("chunk() hands its array on before an error, and drops it on an abort", async () => {
  using clock = fakeClock();
  const seen = spy();
  const chunksOf = (source, options) =>
    chainAsync(source, options).chunk(5, { maxWait: 10 });
  const broken = feed((n) => n === 1 ? n : failAfter(3, "broken"));
  assertEquals(await clock.outcome(chunksOf(broken).forEach(seen)), {
    at: 3,
    error: "broken",
  });

  const controller = new AbortController();
  const stalled = feed((n) => n === 1 ? n : never());
  const aborted = chunksOf(stalled, controller).forEach(seen);
  await settled();
  controller.abort("left");
  assertEquals(clock.timers, 0);
  assertEquals(await clock.outcome(aborted), { at: 3, error: "left" });
  assertEquals(seen.calls.map(({ args }) => args[0]), [[1]]);

  const failsLate = feed((n) => n === 1 ? n : failAfter(12, "late"));
  const slow = chunksOf(failsLate).forEach(() => delay(20));
  assertEquals(await clock.outcome(slow), { at: 33, error: "late" });
});

Deno.test("a step's signal aborts only the callbacks under way, and says why", async () => {
  async function firstOf(chain) {
    for await (const element of chain) return element;
  }
  const endings = [
    [(chain) => chain.take(1).value(), "AbortError"],
    [(chain) => chain.takeWhile(() => false).value(), "AbortError"],
    [(chain) => chain.find(), "AbortError"],
    [firstOf, "AbortError"],
    [(chain) => chain.tap(() => raise("step")).value(), "step"],
    [(chain) => chain.reduce(() => raise("reducer"), 0), "reducer"],
    [(chain) => chain.forEach(() => raise("each")), "each"],
    [(chain, abort) => chain.tap(abort).value(), "left"],
    [(chain, abort) => firstOf(chain.tap(abort)), "left"],
  ];
  for (const [end, reason] of endings) {
    for (const step of ["map", "filter"]) {
      using clock = fakeClock();
      const controller = new AbortController();
      const signals = [];
      const chain = chainAsync([2, 50], controller)[step](
        (wait, _index, { signal }) => {
          signals.push(signal);
          return delay(() => true, { wait, signal });
        },
        { concurrency: 2 },
      );
      const { at } = await clock.outcome(
        end(chain, () => controller.abort("left")),
      );
      const reasons = signals.map(({ reason }) => reason?.name ?? reason);
      assertEquals([at, reasons, clock.timers], [2, [undefined, reason], 0]);
    }
  }
});

Deno.test("forEach() aborts the other callbacks at the first error in time", async () => {
  using clock = fakeClock();
  const signals = [];
  const done = chainAsync([50, 3]).forEach((wait, _index, { signal }) => {
    signals.push(signal);
    return delay(raise, { wait, signal }, wait);
  }, { concurrency: 2 });
  assertEquals(await clock.outcome(done), { at: 3, error: 3 });
  assertEquals(signals.map(({ reason }) => reason), [3, undefined]);
});

Deno.test("a flatMap() callback is under way until its iterable has ended", async () => {
  async function abortedAfter(results, count) {
    const signals = [];
    await chainAsync(results).flatMap((result, _index, { signal }) => {
      signals.push(signal);
      return result;
    }).take(count).value().catch(idle);
    return signals.map(({ aborted }) => aborted);
  }
  assertEquals(await abortedAfter([[1], 2, [3, 4]], 3), [false, false, true]);
  assertEquals(await abortedAfter([1], 1), [false]);
  assertEquals(await abortedAfter([feed(raise)], 1), [false]);
});

Deno.test("an unordered step ends at the first error in time", async () => {
  using clock = fakeClock();
  const options = { concurrency: 3, ordered: false };
  const seen = [];
  const done = chainAsync([9, 4, 2]).map(
    (ms) => ms > 2 ? failAfter(ms, ms) : after(ms, ms),
    options,
  )
    .forEach((ms) => seen.push(ms));
  assertEquals([await clock.outcome(done), seen], [{ at: 4, error: 4 }, [2]]);
  await clock.pass(9);
});

Deno.test("return() answers a next() that is waiting for the source", async () => {
  const iterator = chainAsync(feed(never)).map(idle)[Symbol.asyncIterator]();
  const waiting = iterator.next();
  await settled();
  await iterator.return();
  assertEquals((await waiting).done, true);
});

Deno.test("each run of uniq() and reduce() starts afresh", async () => {
  const chain = chainAsync([1, NaN, 1, NaN]).uniq();
  assertEquals([await chain.value(), await chain.value()], [[1, NaN], [
    1,
    NaN,
  ]]);
  const records = chainAsync([{ a: 1 }, { b: 2 }]);
  assertEquals(await records.reduce(merge, {}), { a: 1, b: 2 });
  assertEquals(await chainAsync([1.26, 1.34]).uniqBy(round).reduce(add), 1.26);
});

Deno.test("a chain's promises may go unread, and its abort may be ignored", async () => {
  const values = () => [1, Promise.reject("unread")];
  assertEquals(await chainAsync(new Set(values())).take(1).value(), [1]);
  assertEquals(await chainAsync([0]).flatMap(values).find(), 1);
  for (const method of ["value", "forEach", "reduce", "find"]) {
    chainAsync(values(), { signal: AbortSignal.abort() })[method](idle);
  }
  await delay(0);
});

Deno.test("chainAsync()'s methods refuse a bad argument at the call, by its name", () => {
  const chain = chainAsync([]);
  for (
    const [call, type, argument] of [
      [() => chain.map(idle, { ordered: "no" }), TypeError, "ordered"],
      [
        () => chain.forEach(idle, { concurrency: 0 }),
        RangeError,
        "concurrency",
      ],
      [() => chain.chunk(2, 100), TypeError, "options"],
      [() => chain.chunk(2, { maxWait: NaN }), RangeError, "maxWait"],
      [() => chain.tap("id"), TypeError, "callback"],
      [() => chain.reduce("id"), TypeError, "callback"],
    ]
  ) assertThrows(call, type, `chainAsync: ${argument} must`);
});

Deno.test("a signal that is first read after the run has ended has aborted", async () => {
  let slowContext;
  const answer = (isSlow, _index, context) => {
    if (!isSlow) return "quick";
    slowContext = context;
    return new Promise(idle);
  };
  const first = await chainAsync([true, false])
    .map(answer, { concurrency: 2, ordered: false })
    .find();
  assertEquals(first, "quick");
  assertEquals({ ...slowContext }.signal.reason.name, "AbortError");
});

asyncProperty("a short array never passes for the last, at any concurrency", [
  fc.nat(9),
  fc.integer({ min: 1, max: 4 }),
  fc.integer({ min: 1, max: 5 }),
  limits,
  fc.constantFrom(undefined, { maxWait: 1000 }),
], async (length, size, count, concurrency, options) => {
  using _clock = fakeClock();
  const source = feed((n) => n <= length ? n : raise("broken"));
  const outcome = await chainAsync(source)
    .chunk(size, options)
    .map((chunk) => afterJobs(40, chunk.length), { concurrency })
    .take(count)
    .value()
    .catch(String);
  assertEquals(
    outcome,
    count * size <= length ? Array(count).fill(size) : "broken",
  );
});

Deno.test("chunk()'s error follows a break", async () => {
  const seen = [];
  await assertRejects(async () => {
    for await (
      const chunk of chainAsync(feed((n) => n < 3 ? n : raise(new URIError())))
        .chunk(5)
    ) {
      seen.push(chunk);
      break;
    }
  }, URIError);
  assertEquals(seen, [[1, 2]]);
});
