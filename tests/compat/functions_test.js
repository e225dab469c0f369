// What the table of differential_test.js cannot express: time, chance, `this`,
// placeholders and caches.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import lodash from "lodash-es";
import _ from "../../compat/mod.ts";
import { fakeClock } from "../fake_time.js";
import { fc, property } from "../property.js";
import { describeCall } from "./describe.js";

const events = fc.array(
  fc.tuple(
    fc.nat(70),
    fc.constantFrom("call", "call", "call", "call", "call", "flush", "cancel"),
  ),
  { maxLength: 25 },
);
const settings = fc.record({
  leading: fc.boolean(),
  trailing: fc.boolean(),
  maxWait: fc.nat(120),
}, { requiredKeys: [] });

function timeline(library, name, wait, options, events) {
  using time = new FakeTime(1e6);
  const log = [];
  const wrapped = library[name](
    function (n) {
      return log.push(["run", time.now, n, this.id]);
    },
    wait,
    options,
  );
  events.forEach(([pause, action], n) => {
    time.tick(pause);
    log.push(
      action === "call" ? wrapped.call({ id: n }, n) : wrapped[action](),
    );
  });
  time.tick(1000);
  return log;
}

for (const name of ["debounce", "throttle"]) {
  const waits = fc.constantFrom(0, 32, 50, "40", undefined);
  property(`${name} runs at the moments that lodash's does`, [
    waits,
    settings,
    events,
  ], (...given) => {
    assertEquals(timeline(_, name, ...given), timeline(lodash, name, ...given));
  });
}

Deno.test("debounce revives after its timer died with a request", () => {
  using clock = fakeClock();
  const runs = [];
  const debounced = _.debounce((call) => runs.push(call), 50);
  for (const call of ["lost", "lost too"]) {
    debounced(call);
    clock.loseTimers();
    clock.tick(30);
  }
  debounced("kept");
  clock.tick(50);
  assertEquals([runs, clock.timers], [["kept"], 0]);
});

Deno.test("debounce runs once behind a late timer, and leaves none", () => {
  for (const end of ["tick", "cancel"]) {
    using clock = fakeClock();
    const runs = [];
    const debounced = _.debounce((call) => runs.push([call, clock.now]), 10);
    for (const call of [1, 2, 3]) {
      clock.busy += 15;
      debounced(call);
    }
    if (end === "cancel") debounced.cancel();
    else clock.tick(10);
    assertEquals(runs, end === "cancel" ? [] : [[3, 55]]);
    assertEquals(clock.timers, 0);
  }
});

Deno.test("delay and defer return the ids of their timers", () => {
  for (const library of [_, lodash]) {
    using time = new FakeTime(5);
    const log = [];
    const note = (...args) => log.push([library.now(), ...args]);
    library.delay(note, "20", "late", 1);
    library.defer(note, "soon");
    clearTimeout(library.delay(note, 10));
    clearTimeout(library.defer(note));
    time.tick(50);
    assertEquals(log, [[6, "soon"], [25, "late", 1]]);
  }
});

const list = (...args) => args;
const three = (a, b, c) => [a, b, c];

function self(...args) {
  return [this, ...args];
}

class Pair {
  constructor(a, b) {
    this.both = [a, b];
  }
}

const USES = {
  placeholders: [
    (_) => _.partial(list, _, 2, _)(1),
    (_) => _.partialRight(list, _, 3, _)(1, 2, 4),
    (_) => _.partialRight(list, 1, _, _)(2),
    (_) => _.bind(self, "this", _.bind.placeholder, 2)(1, 3),
    (_) => _.curry(three)(_, 2)(_, 3)(1),
    (_) => ((curried) => curried(curried.placeholder, 2)(1)(3))(_.curry(three)),
    (_) => _.curryRight(three)(3)(1, _)(2),
    (_) => [_.partial.placeholder === _, _.curry(_.get)({ a: 1 })("b")(2)],
    (_) => _.map([three], _.curry)[0](1)(2)(3),
  ],
  "this and new": [
    (_) =>
      [_.partial, _.partialRight, _.ary, _.rearg, _.rest, _.memoize].map((
        wrap,
      ) => wrap(self).call("this", 1)),
    (_) => [new (_.partial(Pair, 1))(2), new (_.bind(Pair, null, 1))(2)],
    (_) =>
      ((
        object,
      ) => [
        _.bindAll(object, ["a"], "b").a.call(0)[0] === object,
        object.b.call(0)[0] === object,
      ])({ a: self, b: self }),
    (_) =>
      ((object, bound = _.bindKey(object, "late", _, 2)) =>
        Object.assign(object, { late: list }) && bound(1))({}),
    (_) => _.invokeMap([{ a: { b: self } }, null], "a.b", 1),
    (_) => _.result({ a: () => ({ b: self }) }, "a.b"),
    (_) => _.result({ a: {} }, "a.b.c", self),
  ],
  cond: [
    (_) =>
      [{ a: 1 }, { b: 2 }, {}].map(
        _.cond([[{ a: 1 }, () => "a"], ["b", list]]),
      ),
    (_) => _.cond(null)(),
    (_) => _.cond([[list, "text"]]),
  ],
  memoize: [
    (_) =>
      ((
        fn,
      ) => [
        fn(1, 2),
        fn(1, 3),
        fn.cache.set(1, "set") && fn(1),
        fn.cache.size,
      ])(_.memoize(list)),
    (_) =>
      ((fn) => [fn(1, 2), fn(1, 3), fn.cache.has("1,3")])(
        _.memoize(list, (...args) => `${args}`),
      ),
    (_) =>
      Object.assign(_.memoize(list), { cache: new Map([[1, "given"]]) })(1),
    (_) => {
      const { Cache } = _.memoize;
      _.memoize.Cache = WeakMap;
      const { cache } = _.memoize(list);
      _.memoize.Cache = Cache;
      return cache;
    },
  ],
  attempt: [
    (_) => _.attempt(JSON.parse, "{").name,
    (_) => _.attempt(null).name,
    (_) =>
      _.attempt(() => {
        throw "text";
      }),
  ],
  "bad functions": [
    "ary",
    "bind",
    "curry",
    "debounce",
    "defer",
    "delay",
    "flow",
    "memoize",
    "negate",
    "once",
    "partial",
    "rearg",
    "rest",
    "spread",
    "throttle",
  ].map((name) => (_) => _[name]("text")),
  cycles: [
    (_) => _.cloneDeep(loop()),
    (
      _,
    ) => [
      _.isEqual(loop(), loop()),
      _.isMatch(loop(), loop()),
      _.isEqual(loop(), { ...loop(), n: 2 }),
    ],
    (_) => [_.merge({}, loop()), _.defaultsDeep({ list: [] }, loop())],
  ],
  "no prototype": [
    (
      _,
    ) => [
      _.cloneDeep(bare()),
      _.merge({}, { bare: bare() }),
      _.transform(bare()),
    ],
    (
      _,
    ) => [
      _.isEqual(bare(), { a: 1 }),
      _.isEqual(bare(), Object.assign(new Map(), bare())),
    ],
    (_) => _.invert({ key: bare() }),
  ],
  "built-ins": [
    (_) =>
      _.cloneDeep([
        /b/.exec("abc"),
        Object.assign(/a/g, { lastIndex: 1 }),
        new URL("https://example.com"),
      ]).slice(0, 2),
    (_) =>
      ((
        bytes,
      ) => [
        _.clone(bytes).buffer === bytes.buffer,
        _.cloneDeep(bytes).buffer === bytes.buffer,
      ])(new Uint8Array(2)),
    (_) =>
      _.isEqual(new URL("https://example.com"), new URL("https://example.com")),
    (_) =>
      _.isEqual(new Map([[1, [2, 3]], [4, 5]]), new Map([[4, 5], [1, [3, 2]]])),
    (_) =>
      _.merge({ a: [1], b: new Pair(1, 2) }, {
        a: { x: 1 },
        b: { both: [3] },
        c: new Uint8Array(1),
      }),
    (_) => _.isElement(Object.assign(new Pair(), { nodeType: 1 })),
    (_) => ((list) => [_.pullAt(list, [3, 0, 3], -1, "1"), list])([1, 2, 3, 4]),
    (
      _,
    ) => [
      _.flatten([{ 0: 1, length: 1, [Symbol.isConcatSpreadable]: true }]),
      _.repeat("a", Infinity),
      _.times(Infinity),
    ],
  ],
};

function bare() {
  return Object.assign(Object.create(null), { a: 1 });
}

function loop() {
  const value = { n: 1, list: [], map: new Map() };
  value.list.push(value);
  value.map.set(1, value.map);
  return value;
}

for (const [topic, uses] of Object.entries(USES)) {
  Deno.test(`${topic}: compat does what lodash does`, () => {
    for (const use of uses) {
      assertEquals(
        describeCall(() => use(_)),
        describeCall(() => use(lodash)),
        `${use}`,
      );
    }
  });
}

Deno.test("random draws from lodash's ranges", () => {
  const calls = [
    [],
    [3],
    [-2, 1],
    ["1", "3"],
    [2, -1],
    [true],
    [3, true],
    [1, 2, true],
    [0.5, 2],
    [2, 0, [2]],
    [NaN],
    [null],
  ];
  for (const args of calls) {
    const [ours, theirs] = [_, lodash].map((library) => {
      const draws = Array.from({ length: 600 }, () => library.random(...args));
      return [
        Math.round(Math.min(...draws) + 0.01) + 0,
        Math.round(Math.max(...draws) + 0.01),
        draws.every(Number.isInteger),
      ];
    });
    assertEquals(ours, theirs, `${args}`);
  }
});

Deno.test("sample, sampleSize and shuffle draw from the values that lodash does", () => {
  for (const values of [[1, 2, 3], { a: 1, b: 2 }, "abc", new Set([1]), null]) {
    const all = lodash.shuffle(values).sort();
    assertEquals(_.shuffle(values).sort(), all);
    assertEquals(_.sampleSize(values, "9").sort(), all);
    assert(
      all.length > 0
        ? all.includes(_.sample(values))
        : _.sample(values) === undefined,
    );
    for (const n of [undefined, null, -1, 1.5]) {
      assertEquals(
        _.sampleSize(values, n).length,
        lodash.sampleSize(values, n).length,
      );
    }
  }
  assertEquals(_.map([[1, 1], [2, 2]], _.sampleSize), [[1], [2]]);
});

Deno.test("uniqueId counts up behind any prefix", () => {
  const first = Number(_.uniqueId());
  assertEquals([_.uniqueId("id"), _.uniqueId(null)], [
    `id${first + 1}`,
    `${first + 2}`,
  ]);
});

Deno.test("a function that is none is refused in the name of the caller", () => {
  assertThrows(
    () => _.throttle(null),
    TypeError,
    "throttle: fn must be a function",
  );
  assertThrows(() => _.defer(1), TypeError, "defer: fn must be a function");
});
