import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import {
  attemptAsync,
  chainAsync,
  delay,
  filterAsync,
  forEachAsync,
  limitAsync,
  map,
  mapAsync,
} from "../mod.ts";
import { fakeClock, listenerCount, raise, settled } from "./fake_time.js";
import { asyncProperty, fc } from "./property.js";
import { endless } from "./support.js";

const MILLION = 1_000_000;
const idle = () => {};
const never = () => new Promise(idle);
const after = (ms, value) => delay(() => value, ms);
const failAfter = (ms, error) => delay(raise, ms, error);

/** An async source whose reads give `answer(1)`, `answer(2)`… It counts its use. */
function feed(answer = (n) => n, onClose = idle) {
  const source = {
    reads: 0,
    closes: 0,
    [Symbol.asyncIterator]: () => source,
    next: async () => ({ value: await answer(++source.reads) }),
    return: async () => (source.closes++, await onClose(), { done: true }),
  };
  return source;
}

/** Resolves to `value` after so many promise jobs. */
async function afterJobs(jobs, value) {
  for (let i = 0; i < jobs; i++) await undefined;
  return value;
}
const jobLists = fc.array(fc.nat(12), { maxLength: 30 });
const limits = fc.constantFrom(1, 2, 3, 7, Infinity);

asyncProperty("the pool agrees with Array's methods, within its limit", [
  jobLists,
  limits,
], async (list, concurrency) => {
  let running = 0;
  async function triple(n) {
    assert(++running <= concurrency);
    await afterJobs(n);
    running--;
    return n * 3;
  }
  const isOdd = async (n) => await triple(n) % 2;
  const options = { concurrency };
  const tripled = list.map((n) => n * 3), odd = list.filter((n) => n % 2);
  assertEquals(await mapAsync(list, triple, options), tripled);
  assertEquals(await filterAsync(list.values(), isOdd, options), odd);
  assertEquals(await chainAsync(list).map(triple, options).value(), tripled);
  assertEquals(await chainAsync(list).filter(isOdd, options).value(), odd);
  assertEquals(
    await Promise.all(list.map(limitAsync(triple, options))),
    tripled,
  );
});

asyncProperty("mapAsync does with no limit what it does with a high one", [
  fc.array(
    fc.tuple(
      fc.constantFrom(
        "value",
        "value",
        "later",
        "later",
        "throw",
        "reject",
        "abort",
      ),
      fc.nat(5),
    ),
    { maxLength: 6 },
  ),
], async (plan) => {
  async function run(concurrency) {
    const controller = new AbortController(), calls = [];
    const outcome = await mapAsync(plan, ([kind, jobs], i, source, context) => {
      calls.push([i, source === plan, context]);
      if (kind === "throw") raise(i);
      if (kind === "abort") controller.abort(i);
      if (kind === "reject") return afterJobs(jobs, i).then(raise);
      return kind === "later" ? afterJobs(jobs, i) : i;
    }, { concurrency, signal: controller.signal }).catch((error) => ({
      error,
    }));
    return [
      outcome,
      calls.map(([i, same, { signal }]) => [i, same, signal.reason]),
    ];
  }
  assertEquals(await run(Infinity), await run(1000));
});

Deno.test("mapAsync() reads collections and streams, with their keys", async () => {
  const keyed = (source) => mapAsync(source, (value, key) => [key, value]);
  assertEquals(await keyed({ a: 1, b: Promise.resolve(2) }), [["a", 1], [
    "b",
    2,
  ]]);
  assertEquals(await keyed(new Map([[undefined, "x"]])), [[undefined, "x"]]);
  assertEquals(await keyed({ 0: "x", length: 1 }), [[0, "x"]]);
  assertEquals(await keyed("é😀"), [[0, "é"], [1, "😀"]]);
  assertEquals(await keyed(new Set([Promise.resolve("x")])), [[0, "x"]]);
  assertEquals(await keyed(ReadableStream.from(["x"])), [[0, "x"]]);
  assertEquals(await keyed(null), []);
  assertEquals(Object.keys(await mapAsync(new Array(2))), ["0", "1"]);
});

Deno.test("the pooled functions take shorthands and work as callbacks", async () => {
  const pets = [{ kind: "cat" }, { kind: "dog" }], options = { concurrency: 1 };
  const dogs = Object.assign(Object.create(null), { kind: "dog" });
  assertEquals(await mapAsync(pets, "kind", options), ["cat", "dog"]);
  assertEquals(await filterAsync(pets, dogs, options), [pets[1]]);
  assertEquals(await filterAsync([undefined, 0], () => true), [undefined, 0]);
  assertEquals(await Promise.all(map([[1], [0, 2]], filterAsync)), [[1], [2]]);
  assertEquals(await map(new Map([[idle, [5]]]), mapAsync)[0], [5]);
  assertEquals(await map([[6]], chainAsync)[0].value(), [6]);
});

Deno.test("a promise in an array may reject before its turn", async () => {
  using clock = fakeClock();
  const seen = spy();
  const source = [after(9, "a"), failAfter(2, "b"), failAfter(3, "c")];
  assertEquals(await clock.outcome(mapAsync(source, seen)), {
    at: 9,
    error: "b",
  });
  assertSpyCalls(seen, 1);
});

for (const run of [mapAsync, filterAsync, forEachAsync]) {
  const { name } = run;

  Deno.test(`${name}() fills a slot as soon as it is free`, async () => {
    using clock = fakeClock();
    const starts = [], { signal } = new AbortController();
    const nap = (ms) => (starts.push(clock.now), delay(ms));
    const done = run([9, 2, 3, 1, 6], nap, { concurrency: 2, signal });
    assertEquals((await clock.outcome(done)).at, 12);
    assertEquals([starts, listenerCount(signal)], [[0, 0, 2, 5, 6], 0]);
  });

  Deno.test(`${name}() stops at the first error, and tells the others`, async () => {
    using clock = fakeClock();
    const source = feed(undefined, () => raise("closing"));
    const work = (n, _i, _all, { signal }) =>
      n === 2 ? failAfter(4, "second") : delay(99, { signal });
    const outcome = await clock.outcome(run(source, work, { concurrency: 3 }));
    assertEquals(outcome, { at: 4, error: "second" });
    assertEquals([source.reads, source.closes, clock.timers], [3, 1, 0]);
  });

  Deno.test(`${name}() closes an endless source after a throw`, async () => {
    const source = endless();
    await assertRejects(
      () => run(source, (n) => n < 4 || raise(new URIError())),
      URIError,
    );
    assertEquals([source.read, source.closed], [4, true]);
  });

  Deno.test(`${name}() rejects with a source's error, and does not close it`, async () => {
    const source = feed((n) => n < 3 ? n : raise(new EvalError()));
    await assertRejects(() => run(source, never), EvalError);
    assertEquals(source.closes, 0);
    const record = {
      get broken() {
        throw new URIError();
      },
    };
    await assertRejects(() => run(record, idle), URIError);
  });

  Deno.test(`${name}() gives up an unanswered read on an abort`, async () => {
    using clock = fakeClock();
    const controller = new AbortController(), { signal } = controller;
    const source = feed((n) => after(5, n)), work = spy();
    const done = run(source, work, { signal });
    await clock.pass(7);
    controller.abort("left");
    run(source, work, { signal });
    run([1], work, { signal });
    assertEquals(await clock.outcome(done), { at: 7, error: "left" });
    await clock.pass(10);
    assertSpyCalls(work, 1);
    assertEquals([source.reads, source.closes, listenerCount(signal)], [
      2,
      1,
      0,
    ]);
  });
}

Deno.test("a generator that aborts its own run is still closed", async () => {
  const controller = new AbortController(), onClose = spy();
  function* rows() {
    try {
      controller.abort();
      yield 1;
    } finally {
      onClose();
    }
  }
  await assertRejects(
    () => forEachAsync(rows(), raise, controller),
    DOMException,
  );
  assertSpyCalls(onClose, 1);
});

Deno.test("of a million items, no more than the concurrency are in flight", async () => {
  for (
    const consume of [
      (rows, finish) =>
        forEachAsync(rows, (n) => afterJobs(n % 3).then(finish), {
          concurrency: 8,
        }),
      async (rows, finish) => {
        const chain = chainAsync(rows).map((n) => afterJobs(n % 3), {
          concurrency: 8,
        });
        for await (const _row of chain) finish();
      },
    ]
  ) {
    let finished = 0, most = 0;
    const rows = (function* () {
      for (let read = 1; read <= MILLION; read++) {
        most = Math.max(most, read - finished);
        yield read;
      }
    })();
    await consume(rows, () => finished++);
    assertEquals(finished, MILLION);
    assert(most > 1 && most <= 8, `${most} were in flight`);
  }
});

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
  const fn = spy(), run = limitAsync(fn, 1);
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
  const controller = new AbortController(), { signal } = controller;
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

Deno.test("attemptAsync() resolves to the result or to an Error", async () => {
  const error = new URIError();
  assertEquals(await attemptAsync(afterJobs, 2, "fine"), "fine");
  assert(await attemptAsync(raise, error) === error);
  assertEquals((await attemptAsync(() => Promise.reject(404))).cause, 404);
});

asyncProperty("chainAsync agrees with Array's methods", [
  jobLists,
  fc.array(fc.tuple(fc.nat(7), fc.nat(9), limits), { maxLength: 6 }),
], async (list, plan) => {
  let chain = chainAsync(list), expected = list;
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
  const log = [], note = (step) => (n) => (log.push(`${step}${n}`), n);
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
    const controller = new AbortController(), { signal } = controller;
    const source = feed(), later = spy();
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
  const controller = new AbortController(), source = feed();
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

Deno.test("async functions refuse a bad argument at the call, by its name", () => {
  const signal = new AbortController(), chain = chainAsync([]);
  for (
    const [call, type, message] of [
      [
        () => mapAsync([], idle, { concurrency: 0 }),
        RangeError,
        "mapAsync: concurrency must",
      ],
      [() => mapAsync([], idle, 4), TypeError, "mapAsync: options must"],
      [() => mapAsync([], true), TypeError, "mapAsync: callback must"],
      [() => filterAsync(never(), idle), TypeError, "filterAsync: source must"],
      [
        () => forEachAsync([], idle, { signal }),
        TypeError,
        "forEachAsync: signal must",
      ],
      [() => limitAsync({}, 1), TypeError, "limitAsync: fn must"],
      [
        () => limitAsync(idle, { concurrency: 2.5 }),
        RangeError,
        "limitAsync: concurrency must",
      ],
      [
        () => map([idle], limitAsync),
        TypeError,
        "limitAsync: concurrency must",
      ],
      [() => attemptAsync(never()), TypeError, "attemptAsync: fn must"],
      [() => chainAsync({ length: 0 }), TypeError, "chainAsync: source must"],
      [
        () => chain.reject(idle, { concurrency: -1 }),
        RangeError,
        "chainAsync: concurrency must",
      ],
      [() => chain.chunk(0.5), RangeError, "chainAsync: size must"],
    ]
  ) assertThrows(call, type, message);
});
