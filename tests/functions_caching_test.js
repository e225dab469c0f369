import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { memoize } from "../mod.ts";
import { after, failAfter } from "./async_support.js";
import { fakeClock, raise } from "./fake_time.js";
import { asyncProperty, fc, property } from "./property.js";

const echo = (...args) => args;
function whose() {
  return this;
}

/** Runs `test` with a clock that it may set to any time, earlier ones too. */
function withClock(test) {
  const original = Date.now;
  const clock = { now: 0 };
  Date.now = () => clock.now;
  try {
    test(clock);
  } finally {
    Date.now = original;
  }
}

Deno.test("memoize() keys on the whole argument list, or on a resolver", () => {
  const fn = spy(() => {});
  const cached = memoize(fn);
  for (const args of [[], [undefined], [NaN], [NaN, 0], [NaN, -0], [NaN], []]) {
    cached(...args);
  }
  assertSpyCalls(fn, 4);
  const byOwner = memoize(echo, whose);
  assertEquals([
    byOwner.call(fn, 1),
    byOwner.call(fn, 2),
    byOwner.cache.get(fn),
  ], [[1], [1], [1]]);
});

Deno.test("memoize() keeps neither a throw nor a rejection", async () => {
  const parse = memoize(JSON.parse);
  const load = memoize(() => Promise.reject(new URIError()));
  assertThrows(() => parse("{"), SyntaxError);
  const [lost, replaced] = [load(1), load(2)];
  assert(load(1) === lost);
  load.cache.set(2, "kept");
  await assertRejects(() => Promise.all([lost, replaced]), URIError);
  assertEquals([parse.cache.size, load.cache.has(1), load(2)], [
    0,
    false,
    "kept",
  ]);
});

Deno.test("memoize() checks its options, and its cache stays in place", () => {
  for (
    const options of [{ maxSize: -1 }, { maxSize: "2" }, { ttl: NaN }, {
      ttl: "2",
    }]
  ) {
    assertThrows(() => memoize(echo, options), RangeError, "memoize:");
  }
  assertThrows(() => memoize(echo, 5), TypeError, "memoize: resolver must");
  assertThrows(() => memoize(echo).cache = new Map(), TypeError);
});

property(
  "memoize() behaves as a plain list of recent results would",
  [
    fc.constantFrom(1, 3, Infinity),
    fc.constantFrom(10, Infinity),
    fc.array(
      fc.tuple(
        fc.constantFrom(
          "call",
          "call",
          "call",
          "call",
          "set",
          "get",
          "delete",
          "clear",
        ),
        fc.array(fc.nat(1), { maxLength: 2 }),
        fc.integer({ min: -1, max: 4 }),
      ),
      { size: "medium" },
    ),
  ],
  (maxSize, ttl, steps) =>
    withClock((clock) => {
      let serial = 0;
      let model = [];
      const cached = memoize(() => serial, { maxSize, ttl });
      const { cache } = cached;
      for (const [action, keys, elapsed] of steps) {
        const time = clock.now += elapsed;
        const key = `${keys}`;
        const fresh = { key, time, value: ++serial };
        model = model.filter((entry) =>
          ttl === Infinity || (entry.time <= time && time - entry.time < ttl)
        );
        const found = model.find((entry) => entry.key === key);
        const others = model.filter((entry) => entry !== found);
        if (action === "call") {
          assertEquals(cached(...keys), (found ?? fresh).value);
          model = [...others, found ?? fresh].slice(-maxSize);
        } else if (action === "set") {
          assert(cache.set(...keys, serial) === cache);
          model = [...others, fresh].slice(-maxSize);
        } else if (action === "get") {
          assertEquals([cache.has(...keys), cache.get(...keys)], [
            !!found,
            found?.value,
          ]);
        } else if (action === "delete") {
          assertEquals(cache.delete(...keys), !!found);
          model = others;
        } else {
          cache.clear();
          model = [];
        }
        assertEquals(cache.size, model.length);
      }
    }),
);

Deno.test("memoize() names an unknown option, and a stale that cannot work", () => {
  assertThrows(() => memoize(echo, { maxAge: 5 }), TypeError, 'got "maxAge"');
  assertThrows(() => memoize(echo, new Map()), TypeError, "memoize: options");
  assertThrows(() => memoize(echo, { stale: 5 }), RangeError, "memoize: stale");
  assertThrows(
    () => memoize(echo, { ttl: 1, stale: "5" }),
    TypeError,
    "memoize: stale",
  );
  assertEquals(memoize(echo, { maxAge: undefined, stale: 0 })(1), [1]);
});

const loadSteps = fc.array(
  fc.record({
    gap: fc.nat(8),
    action: fc.constantFrom("call", "call", "call", "call", "call", "delete"),
    ms: fc.integer({ min: 1, max: 12 }),
    fails: fc.constantFrom(false, false, true),
  }),
  { maxLength: 25, size: "max" },
);

/** For each call, the step whose run serves it, and whether it starts one. */
function modelLoads(steps, ttl, stale) {
  let time = 0;
  let kept;
  let underWay;
  return steps.map(({ gap, action, ms, fails }, id) => {
    time += gap;
    if (underWay?.end <= time) {
      if (!underWay.fails) kept = underWay;
      underWay = undefined;
    }
    if (action === "delete") {
      [kept, underWay] = [];
      return undefined;
    }
    const age = time - (kept?.end ?? -Infinity);
    if (age >= ttl) underWay ??= { id, end: time + ms, fails };
    return [(age < ttl + stale ? kept : underWay).id, underWay?.id === id];
  });
}

asyncProperty("memoize serves fresh and stale results as a model does", [
  loadSteps,
  fc.integer({ min: 1, max: 10 }),
  fc.constantFrom(0, 4, 15, Infinity),
], async (steps, ttl, stale) => {
  using clock = fakeClock();
  let current;
  const runs = new Set();
  const load = memoize(() => {
    runs.add(current);
    const { ms, fails } = steps[current];
    return fails ? failAfter(ms, current) : after(ms, current);
  }, { ttl, stale, maxSize: 1 });
  const answers = [];
  for (const [id, { gap, action }] of steps.entries()) {
    await clock.advance(gap);
    current = id;
    const answer = (served) => [served, runs.has(id)];
    if (action === "delete") load.cache.delete();
    else answers[id] = load().then(answer, answer);
  }
  await clock.advance(20);
  assertEquals(
    await Promise.all(steps.map((_, id) => answers[id])),
    modelLoads(steps, ttl, stale),
  );
});

Deno.test("a synchronous refresh may throw, call itself or delete its entry", () =>
  withClock((clock) => {
    let produce = () => "old";
    const read = memoize(() => produce(), { ttl: 10, stale: Infinity });
    read();
    clock.now = 10;
    produce = () => raise("down");
    assertEquals(read(), "old");
    produce = () => `${read()}er`;
    assertEquals([read(), read()], ["old", "older"]);
    clock.now = 20;
    produce = () => read.cache.delete();
    assertEquals([read(), read.cache.size], ["older", 0]);
  }));

Deno.test("memoize() keeps apart the instances and subclasses that inherit it", () => {
  class Shape {
    static self = memoize(whose);
    field = Shape.self;
  }
  class Square extends Shape {}
  const tag = Symbol();
  Shape.prototype[tag] = memoize(whose, { maxSize: 1 });
  Object.defineProperty(Shape.prototype, "me", { get: memoize(whose) });
  for (const shape of [new Shape(), Object.freeze(new Square())]) {
    assert(shape[tag](1) === shape && shape.me === shape);
  }
  assert(Shape.self() === Shape && Square.self() === Square);
  assert(new Shape().field() === Shape);
  assertEquals(Shape.prototype[tag].cache.size, 0);
});

Deno.test("delete() and clear() reach every instance, however long it lay unused", () => {
  const fn = spy(echo);
  const prototype = { load: memoize(fn) };
  const { cache } = prototype.load;
  const [busy, unused] = [Object.create(prototype), Object.create(prototype)];
  function runsFor(instance) {
    const before = fn.calls.length;
    for (const key of "ab") instance.load(key);
    return fn.calls.length - before;
  }
  assertEquals([busy, unused, busy].map(runsFor), [2, 2, 0]);
  cache.delete("a");
  assertEquals([busy, unused].map(runsFor), [1, 1]);
  cache.delete("a");
  runsFor(busy);
  for (let i = 0; i < 2000; i++) {
    cache.delete(i);
    assertEquals(runsFor(busy), 0);
  }
  assertEquals(runsFor(unused), 2);
  cache.clear();
  assertEquals([busy, unused].map(runsFor), [2, 2]);
});
