import { runInNewContext } from "node:vm";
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
  mapValuesAsync,
  trim,
} from "../mod.ts";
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
import { fakeClock, listenerCount, raise } from "./fake_time.js";
import { asyncProperty, fc } from "./property.js";
import { endless } from "./support.js";

const MILLION = 1_000_000;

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
  const tripled = list.map((n) => n * 3);
  const odd = list.filter((n) => n % 2);
  assertEquals(await mapAsync(list, triple, options), tripled);
  assertEquals(await filterAsync(list.values(), isOdd, options), odd);
  assertEquals(await chainAsync(list).map(triple, options).value(), tripled);
  assertEquals(await chainAsync(list).filter(isOdd, options).value(), odd);
  assertEquals(
    await Promise.all(list.map(limitAsync(triple, options))),
    tripled,
  );
});

asyncProperty(
  "mapAsync and filterAsync do with no limit what they do with a high one",
  [
    fc.constantFrom(mapAsync, filterAsync),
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
  ],
  async (each, plan) => {
    async function run(concurrency) {
      const controller = new AbortController();
      const calls = [];
      const outcome = await each(plan, ([kind, jobs], i, source, context) => {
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
  },
);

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
  const pets = [{ kind: "cat" }, { kind: "dog" }];
  const options = { concurrency: 1 };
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
    const starts = [];
    const { signal } = new AbortController();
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
    const controller = new AbortController();
    const { signal } = controller;
    const source = feed((n) => after(5, n));
    const work = spy();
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
  const controller = new AbortController();
  const onClose = spy();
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
    let finished = 0;
    let most = 0;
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

Deno.test("attemptAsync() resolves to the result or to an Error", async () => {
  const error = new URIError();
  assertEquals(await attemptAsync(afterJobs, 2, "fine"), "fine");
  assert(await attemptAsync(raise, error) === error);
  assertEquals((await attemptAsync(() => Promise.reject(404))).cause, 404);
});

Deno.test("a promise in any collection may reject early, or go unread", async () => {
  const collections = [
    (values) => values,
    (values) => new Set(values),
    (values) => new Map(values.entries()),
    (values) => ({ ...values }),
    (values) => ({ ...values, length: values.length }),
    (values) =>
      Object.assign(
        Object.create({ [Symbol.iterator]: values[Symbol.iterator] }),
        values,
        { length: values.length },
      ),
  ];
  const rejections = [
    () => Promise.reject("early"),
    () => runInNewContext("Promise.reject('early')"),
  ];
  for (const run of [mapAsync, filterAsync, forEachAsync, mapValuesAsync]) {
    for (const collect of collections) {
      for (const reject of rejections) {
        const outcomeOf = (callback, options) =>
          run(collect([1, reject()]), callback, options).catch(String);
        const signal = AbortSignal.abort("gone");
        assertEquals(
          await outcomeOf(() => delay(0), { concurrency: 1 }),
          "early",
        );
        assertEquals(await outcomeOf(() => raise("first")), "first");
        assertEquals(await outcomeOf(idle, { signal }), "gone");
      }
    }
  }
  // An unhandled rejection is reported from the event loop, and fails the test.
  await delay(0);
});

Deno.test("behind an aborted signal, no getter, iterator or thenable is touched", async () => {
  const touch = spy();
  const getter = { get: touch, enumerable: true };
  const sources = [
    Object.defineProperty({}, "key", getter),
    { [Symbol.iterator]: touch },
    [{ then: touch }],
  ];
  for (const source of sources) {
    for (const run of [mapAsync, mapValuesAsync]) {
      await assertRejects(() =>
        run(source, idle, { signal: AbortSignal.abort() })
      );
    }
  }
  assertSpyCalls(touch, 0);
});

Deno.test("mapAsync() and filterAsync() take more elements than Promise.all", async () => {
  const { all } = Promise;
  // The real one would stall, and so hang the test.
  Promise.all = (list) =>
    list.length >= 2 ** 21 - 1
      ? raise(new RangeError())
      : all.call(Promise, list);
  try {
    const ones = new Array(2 ** 21).fill(1);
    assertEquals((await mapAsync(ones)).length, 2 ** 21);
    assertEquals(await filterAsync(ones, (_one, index) => index === 7), [1]);
  } finally {
    Promise.all = all;
  }
});

Deno.test("filterAsync() keeps the values that it tested, though the array changes", async () => {
  const list = ["a", "b"];
  const kept = filterAsync(list, () => afterJobs(1, true));
  list.fill("changed");
  assertEquals(await kept, ["a", "b"]);
});

asyncProperty("mapValuesAsync agrees with a loop, within its limit", [
  fc.dictionary(fc.string(), fc.nat(12)),
  limits,
], async (record, concurrency) => {
  let running = 0;
  async function label(n, key) {
    running++;
    assert(running <= concurrency);
    await afterJobs(n);
    running--;
    return key + n;
  }
  const entries = Object.entries(record);
  const expected = entries.map(([key, n]) => [key, key + n]);
  const options = { concurrency };
  assertEquals(
    Object.entries(await mapValuesAsync(record, label, options)),
    expected,
  );
  assertEquals(
    [...await mapValuesAsync(new Map(entries), label, options)],
    expected,
  );
  const promised = new Map(entries.map(([key, n]) => [key, afterJobs(n, n)]));
  assertEquals([...await mapValuesAsync(promised)], entries);
});

Deno.test("mapValuesAsync() has the entries of mapValues, and keeps __proto__ as data", async () => {
  const mapped = await mapValuesAsync(JSON.parse('{"__proto__":" a "}'), trim);
  assertEquals(Object.entries(mapped), [["__proto__", "a"]]);
  assertEquals(await mapValuesAsync({ length: 0 }), { length: 0 });
  assertEquals(await mapValuesAsync(new Set([{ n: 5 }]), "n"), { 0: 5 });
  assertEquals(await mapValuesAsync(null), {});
});

Deno.test("mapValuesAsync() with no callback rejects with the first error in time", async () => {
  using clock = fakeClock();
  const page = { a: failAfter(9, "slow"), b: failAfter(2, "quick") };
  const result = mapValuesAsync(page, null, { concurrency: 1 });
  assertEquals(await clock.outcome(result), { at: 2, error: "quick" });
  await clock.pass(9);
});

Deno.test("async functions refuse a bad argument at the call, by its name", () => {
  const signal = new AbortController();
  const chain = chainAsync([]);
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
