// Every function as the callback of every kind of caller. A new export is swept
// without being named here.
import { assert, assertEquals } from "@std/assert";
import * as _ from "../mod.ts";
import { NEED_TWO_ARGUMENTS, withRandom } from "./support.js";

const FUNCTIONS = Object.entries(_).filter(([name]) =>
  // These give another result at each call, or start a timer.
  !/^(_+|now|uniqueId|random|sample|sampleSize|shuffle|defer|delay|retry|timeout)$/
    .test(name)
);
const isVariadic = (fn) => /^[^)]*\.\.\./.test(fn);
const FOLDS_LISTS =
  /^(assign|defaults|merge|difference|intersection|union|xor|zip|interleave)/;

/** Each is made anew for every use, since a function may change it. */
const SAMPLES = [
  () => [2, 0, 1, 2],
  () => [{ a: 2, x: [0] }, { a: 1, x: [1] }],
  () => ({ a: { a: 1 }, x: "a", 0: 5, 1: 6 }),
  () => " a1 xa0 ",
  () => "a",
  () => 1.255,
  () => 0,
  () => undefined,
];

const keyed = (items) => items.map((item, i) => [["a", "x"][i], item]);
const toRecord = (items) => Object.fromEntries(keyed(items));
const toText = (items) => items.filter(_.isString).join("");
async function* toStream(items) {
  yield* items;
}

/** One of each way in which a callback is handed more than its value. */
const CALLERS = {
  "Array#map": (items, f) => items.map(f),
  "map over an array": _.map,
  "a user's wrapper over an array": (items, f) =>
    _.map(items, (...args) => f(...args)),
  "map over a record": (items, f) => _.map(toRecord(items), f),
  "map over a Map": (items, f) => _.map(new Map(keyed(items)), f),
  "map over a Set": (items, f) => _.map(new Set(items), f),
  "map over an iterator": (items, f) => _.map(items.values(), f),
  "map over text": (items, f) => _.map(toText(items), f),
  "mapValues": (items, f) => _.mapValues(toRecord(items), f),
  "pickBy": (items, f) => _.pickBy(toRecord(items), f),
  "mapValuesDeep": (items, f) => _.mapValuesDeep(toRecord(items), f),
  "cloneWith": (items, f) => _.cloneWith(toRecord(items), f),
  "replace": (items, f) => _.replace(toText(items), /./, f),
  "a fused step": (items, f) => _.chain(items).take(9).map(f).value(),
  "mapAsync over a stream": (items, f) => _.mapAsync(toStream(items), f),
  "mapAsync over promises": (items, f) =>
    _.mapAsync(items.map((item) => Promise.resolve(item)), f),
  "chainAsync": (items, f) => _.chainAsync(items).map(f).value(),
};

const FOLDS = {
  "Array#reduce": (items, f, seed) => items.reduce(f, seed),
  "reduce over a record": (items, f, seed) =>
    _.reduce(toRecord(items), f, seed),
  "zipWith": (items, f, seed) => _.zipWith([seed], items.slice(1), f),
  "assignWith": (items, f, seed) =>
    _.assignWith({ a: seed }, { a: items[0] }, f),
};

/** What `run` gives or throws, as text. */
async function resultOf(run) {
  try {
    const result = await run();
    const parts = Array.isArray(result)
      ? result
      : Object.values(Object(result));
    await Promise.allSettled(parts);
    return Deno.inspect(result, { depth: 6 }).replace(/\n +at .*/g, "");
  } catch (error) {
    return error.name;
  }
}

/** Registers a test that the two calls agree, for each function and sample. */
function sweep(title, functions, samples, actual, expected) {
  Deno.test(title, async () => {
    const failures = [];
    for (const [name, fn] of functions) {
      for (const sample of samples) {
        const got = await resultOf(() => actual(fn, sample));
        const wanted = await resultOf(() => expected(fn, sample));
        if (got !== wanted) {
          failures.push(`${name}, ${sample}: ${got}, not ${wanted}`);
        }
      }
    }
    assert(functions.length > 80);
    assertEquals(failures, []);
  });
}

const CALLBACKS = FUNCTIONS.filter(([name, fn]) =>
  name === "sortBy" || !(isVariadic(fn) || NEED_TWO_ARGUMENTS.includes(name))
);

/** Of nil, `maxBy` and `minBy` give their third argument, so they get none. */
function itemsFor(fn, make) {
  const items = [make(), make()];
  return fn === _.maxBy || fn === _.minBy ? _.reject(items, _.isNil) : items;
}

for (const [caller, run] of Object.entries(CALLERS)) {
  sweep(
    `as a callback of ${caller}, a function sees the value alone`,
    CALLBACKS,
    SAMPLES,
    (fn, make) => run(itemsFor(fn, make), fn),
    (fn, make) => run(itemsFor(fn, make), (value) => fn(value)),
  );
}

sweep(
  "in a user's wrapper over a record, a function of two parameters sees the value alone",
  CALLBACKS.filter(([, fn]) => fn.length === 2),
  SAMPLES,
  (fn, make) => _.mapValues({ a: make() }, (...args) => fn(...args)),
  (fn, make) => _.mapValues({ a: make() }, (value) => fn(value)),
);

const PAIRS = _.cartesianProduct(SAMPLES.slice(0, 7), SAMPLES.slice(0, 7));
const BINARY = FUNCTIONS.filter(([, fn]) => fn.length === 2 && !isVariadic(fn));

for (const [caller, run] of Object.entries(FOLDS)) {
  sweep(
    `as a reducer of ${caller}, a function sees two values alone`,
    [...BINARY, ...FUNCTIONS.filter(([name]) => FOLDS_LISTS.test(name))],
    PAIRS,
    (fn, [a, b]) => run([b(), b()], fn, a()),
    (fn, [a, b]) => run([b(), b()], (x, y) => fn(x, y), a()),
  );
}

const SURPLUS = [undefined, null, {}, 0, new Set(), new Map()];

sweep(
  "a surplus argument discards nothing",
  BINARY,
  PAIRS,
  (fn, [a, b]) => SURPLUS.map((extra) => fn(a(), b(), extra)),
  (fn, [a, b]) => SURPLUS.map(() => fn(a(), b())),
);

Deno.test("the key of a caller that passes no collection is not a setting", async () => {
  assertEquals(_.mapValuesDeep({ name: "emma" }, _.trim), { name: "emma" });
  assertEquals(await _.mapAsync(toStream(["one", "two"]), _.truncate), [
    "one",
    "two",
  ]);
});

Deno.test("a partial keeps its operand", () => {
  assertEquals(_.pickBy({ a: 1, b: 2 }, _.partial(_.isEqual, 1)), { a: 1 });
  assertEquals(_.map("xy", _.partial(_.eq, "x")), [true, false]);
});

Deno.test("merge() as a reducer takes no keys from the list", () => {
  assertEquals(_.reduce([{ a: 1 }, { b: 2 }], _.merge, {}), { a: 1, b: 2 });
});

Deno.test("an ordinary call that looks like a callback's is still ordinary", () => {
  const ada = {};
  const bo = { partner: ada };
  assert(_.set(ada, "partner", bo).partner === bo);
  assertEquals(_.get(undefined, -1, []), []);
  assertEquals(_.clamp("0", 1, "100"), 1);
  assertEquals(_.reduce(undefined, _.identity, new Map()), new Map());
  assertEquals(_.reduce([], _.identity, new Headers()).constructor, Headers);
  assertEquals(withRandom(() => 0.5, () => _.random(0, 1, true)), 0.5);
});

Deno.test("a key that is handed on by name is meant", () => {
  assertEquals(
    _.mapValues({ x: "xox" }, function (text, key) {
      return _.trim(text, key);
    }),
    { x: "o" },
  );
});

Deno.test("a callback that throws leaves no later call taken for one", () => {
  assert(_.attempt(_.pickBy, { a: 1 }, _.ary) instanceof TypeError);
  assertEquals(_.ary(Math.max, 1)(1, 2), 1);
});

Deno.test("a user's own callback gets the same arguments, whichever way it is written", () => {
  const record = { a: 1 };
  const calls = [];
  function declared(...args) {
    calls.push(args);
  }
  _.forEach(record, declared);
  _.pickBy(record, declared);
  assertEquals(calls, [[1, "a", record], [1, "a"]]);
});

Deno.test("as a replacer, a function ignores the groups of its match", () => {
  assertEquals("a b".replace(/(?<letter>\w)/g, _.quote), '"a" "b"');
  assertEquals("08:10".replace(/(\d)(\d)/g, _.parseInt), "8:10");
});

Deno.test("delay() ignores an index, and keeps its signal before another argument", async () => {
  assertEquals(await _.chainAsync([1, 1]).map(_.delay).value(), [
    undefined,
    undefined,
  ]);
  const signal = AbortSignal.abort("stopped");
  assertEquals(
    await _.delay(60_000, { signal }, null).catch(_.identity),
    "stopped",
  );
});

Deno.test("a direct call keeps its accumulator and its default", () => {
  class Tags extends Map {
    has(tag) {
      return super.has(tag.toLowerCase());
    }
  }
  const tags = _.reduce(["a"], (all, tag) => all.set(tag, 1), new Tags());
  assertEquals([...tags], [["a", 1]]);
  assertEquals(_.maxBy(null, "score", { score: null }), { score: null });
  assertEquals(_.minBy(null, 0, [null, 0]), [null, 0]);
  assertEquals(_.add(1, 2, undefined), 3);
});

const WRAPPERS = {
  flow: _.flow,
  flowRight: _.flowRight,
  flowAsync: _.flowAsync,
  negate: _.negate,
  over: (fn) => _.over(fn, fn),
  overEvery: (fn) => _.overEvery(_.stubTrue, fn),
  overSome: (fn) => _.overSome(_.stubFalse, fn),
  juxtapose: _.juxtapose,
  cond: (fn) => _.cond([[fn, fn]]),
  memoize: _.memoize,
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  Deno.test(`${name}() hands on that it is a callback or a reducer`, async () => {
    const texts = new Map([["a", "a"]]);
    assertEquals(await _.map(texts, wrap(_.trim))[0], await wrap(_.trim)("a"));
    assertEquals(
      await _.reduce(new Map([[[9], [2]]]), wrap(_.union), [1]),
      await wrap(_.union)([1], [2]),
    );
  });
}

Deno.test("a memoized callback gets, and keys on, the arguments that it declares", async () => {
  const loaded = [];
  const load = _.memoize((id) => loaded.push(id));
  await _.mapAsync([7, 7], load);
  [8, 7].map(load);
  load(8);
  assertEquals(loaded, [7, 8]);

  const round = _.memoize(_.round);
  assertEquals([_.map([1.26, 1.26], round), round(1.26, 1)], [[1, 1], 1.3]);
});

Deno.test("method() passes on only the arguments of a direct call", () => {
  const toFixed = _.method("toFixed");
  assertEquals([1.26, 1.26].map(toFixed), ["1", "1"]);
  assertEquals(_.map(new Set([1.26, 2.26]), toFixed), ["1", "2"]);
  assertEquals(toFixed(1.26, 1), "1.3");
});
