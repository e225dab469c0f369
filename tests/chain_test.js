import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { _, chain, method, parseInt, range } from "../mod.ts";
import { element, listOf, position } from "./arbitraries.js";
import { arrayLike } from "./checks.js";
import { fc, property } from "./property.js";
import { lastStep, sourcesOf, steps } from "./step_arbitraries.js";
import { callsTo, endless } from "./support.js";

const double = (n) => n * 2;
const isOdd = (n) => n % 2 === 1;
const fail = (_value) => {
  throw new Error("The step failed");
};

Deno.test("a chain with no steps gives its source as it is", () => {
  for (const source of [[1], Promise.resolve(), chain(1), null, undefined]) {
    assert(chain(source).value() === source && _(source).value() === source);
  }
  assertEquals([chain().isUndefined().value(), _().value()], [true, undefined]);
});

Deno.test("a chain runs only when asked, and each time on the source as it is then", () => {
  const source = [1];
  const seen = [];
  const total = chain(source).tap((list) => seen.push(list.length)).sum();
  assertEquals(seen, []);
  assertEquals(total.value(), 1);
  source.push(2);
  assertEquals([total(), seen], [3, [1, 2]]);
});

Deno.test("one chain can be the start of many", () => {
  const start = chain([1, 2, 3]).map(double);
  const [first, rest] = [start.take(1), start.tail()];
  assertEquals([first.value(), rest.value(), start.value()], [[2], [4, 6], [
    2,
    4,
    6,
  ]]);
});

Deno.test("calling a chain runs it on another value", () => {
  const count = chain("abc").size();
  assertEquals([count("a"), count(undefined), count()], [1, 0, 3]);
  assertEquals(["a", "bc"].map(count), [1, 2]);
  assertEquals([
    count.call(null, "ab"),
    count.apply(null, [""]),
    count.bind(null, "a")(),
  ], [2, 0, 1]);
});

Deno.test("plant() keeps the steps and runs nothing", () => {
  const doubled = chain([1]).map(double);
  assertEquals([
    doubled.plant([5]).value(),
    doubled.plant().value(),
    doubled.value(),
  ], [[10], [], [2]]);
  assertEquals(callsTo((fn) => chain().tap(fn).plant(1)), []);
});

Deno.test("commit() runs now, and drops the steps", () => {
  const calls = [];
  const done = chain([1]).tap((list) => calls.push(list)).map(double).commit();
  assertEquals(calls.length, 1);
  assert(done.value() === done.value() && !Object.isFrozen(done.value()));
  assertEquals(
    [done.value(), done([7]), done.plant([8]).value(), calls.length],
    [[2], [7], [8], 1],
  );
});

Deno.test("for…of yields the result's elements, as array functions read them", () => {
  assertEquals([...chain("a🌍").toUpper()], ["A", "🌍"]);
  assertEquals([...chain(new Map([["a", 1]])).mapValues(double)], [["a", 2]]);
  assertEquals([[...chain(arrayLike([1]))], [...chain({ a: 1 })], [
    ...chain([1]).sum(),
  ]], [[1], [], []]);
  assertEquals([...chain([[1, 2]]).compact().head()], [1, 2]);
});

Deno.test("toString() runs the chain, and nothing else does by stealth", async () => {
  const doubled = chain([1, 2]).map(double);
  assertEquals([doubled.toString(), String(doubled), `${chain(null)}`], [
    "[2, 4]",
    "[2, 4]",
    "",
  ]);
  const idle = chain([1]).thru(fail);
  assert(await idle === idle && idle.valueOf() === idle);
  assertEquals([JSON.stringify([idle]), tydash.take(idle), tydash.map(idle)], [
    "[null]",
    [],
    [],
  ]);
  for (
    const name of [
      "then",
      "toJSON",
      "chain",
      "chainAsync",
      "__",
      "map_",
      "first",
    ]
  ) {
    assertEquals(idle[name], undefined, name);
  }
});

Deno.test("a method is bound to its chain, and `in` finds it", () => {
  const numbers = chain([1, 2]);
  const { map, value } = numbers;
  assertEquals([map(double).value(), value()], [[2, 4], [1, 2]]);
  assertEquals(
    ["map", "value", Symbol.iterator, "call", "then"].map((name) =>
      name in numbers
    ),
    [true, true, true, true, false],
  );
});

Deno.test("a chain's methods can be reached by path, and are not its keys", () => {
  const chains = [chain([1]).map(double), chain([2])];
  assertEquals(tydash.invokeMap(chains, "value"), [[2], [2]]);
  assertEquals(tydash.invoke(chains[0], "take", 0).value(), []);
  assertEquals(tydash.result(chains[0], "toString"), "[2]");
  assertEquals([tydash.get(chains[0], "then"), tydash.keys(chains[0])], [
    undefined,
    [],
  ]);
});

Deno.test("what is done to one chain reaches no other", () => {
  const tagged = Object.freeze(Object.assign(chain([1]), { tag: "mine" }));
  assertEquals([tagged.tag, tagged.map(double).value()], ["mine", [2]]);
  assertEquals([chain([1]).tag, Object.isFrozen(chain([1]))], [
    undefined,
    false,
  ]);
});

Deno.test("_ has every function and no more, and unwraps nothing", () => {
  const { _: self, ...functions } = tydash;
  assertEquals({ ...self }, functions);
  assertEquals(_([1, 2]).sum().add(1).value(), 4);
});

Deno.test("a step has the side effects of its function", () => {
  const source = [];
  const pushed = chain(source).push(1);
  pushed.value();
  assert(pushed.value() === source);
  assertEquals([chain(source).clone().push(2).value(), source], [[1, 1, 2], [
    1,
    1,
  ]]);
  const once = chain([1].values()).map(double).compact();
  assertEquals([once.value(), once.value()], [[2], []]);
});

Deno.test("an error comes out of the run, and the chain stays usable", () => {
  const bad = chain([]).compact().map(true).take(0);
  assertThrows(() => bad.value(), TypeError, "map: ");
  const picky = chain().uniq().map((n) => n || fail());
  assertThrows(() => picky([1, 0]), Error, "The step failed");
  assertEquals(picky([1, 2]), [1, 2]);
});

Deno.test("every element-wise step lets an endless source through", () => {
  const rows = [
    [(c) => c.map(double), [2, 4], 2],
    [(c) => c.map((n) => ({ n })).pluck("n"), [1, 2], 2],
    [(c) => c.filter(isOdd), [1, 3], 3],
    [(c) => c.reject(isOdd), [2, 4], 4],
    [(c) => c.filterMap((n) => n > 1 ? n : null), [2, 3], 3],
    [(c) => c.map((n) => n - 1).compact(), [1, 2], 3],
    [(c) => c.flatMap((n) => [n, n, n]), [1, 1], 1],
    [(c) => c.map((n) => [n]).flatten(), [1, 2], 2],
    [(c) => c.without(1, 3), [2, 4], 4],
    [(c) => c.map((n) => n >> 1).uniq(), [0, 1], 2],
    [(c) => c.uniqBy((n) => n > 2), [1, 3], 3],
    [(c) => c.drop(2), [3, 4], 4],
    [(c) => c.dropWhile((n) => n < 3), [3, 4], 4],
    [(c) => c.tail(), [2, 3], 3],
    [(c) => c.take(1), [1], 1],
    [(c) => c.takeWhile((n) => n < 2), [1], 2],
  ];
  for (const [extend, result, read] of rows) {
    for (const run of [(c) => c.value(), (c) => [...c]]) {
      const source = endless();
      assertEquals([
        run(extend(chain(source)).take(2)),
        source.read,
        source.closed,
      ], [result, read, true]);
    }
  }
});

Deno.test("a step that ends a run stops it as soon as it knows", () => {
  const rows = [
    [(c) => c.head(), 2, 1],
    [(c) => c.find((n) => n > 3), 4, 2],
    [(c) => c.find(null, 2), 6, 3],
    [(c) => c.findIndex((n) => n > 3, null), 1, 2],
    [(c) => c.some((n) => n > 3), true, 2],
    [(c) => c.every((n) => n < 3), false, 2],
  ];
  for (const [finish, result, read] of rows) {
    const source = endless();
    assertEquals([
      finish(chain(source).map(double)).value(),
      source.read,
      source.closed,
    ], [result, read, true]);
  }
});

Deno.test("a run stops early on short and long arrays, with the index in use", () => {
  for (const length of [8, 5000]) {
    const seen = [];
    const ranks = chain(range(length)).filter(isOdd).map((n, i) => {
      seen.push(n);
      return [i, n];
    }).take(2);
    assertEquals([ranks.value(), seen], [[[0, 1], [1, 3]], [1, 3]]);
  }
});

Deno.test("take(0) reads nothing", () => {
  const source = endless();
  const none = chain(source).map(fail).take(0);
  assertEquals([none.value(), [...none], none.head().value(), source.read], [
    [],
    [],
    undefined,
    0,
  ]);
});

Deno.test("the source is closed by break, and by a callback that throws", () => {
  const source = endless();
  for (const n of chain(source).flatMap((n) => [n, n]).map(double)) {
    if (n === 4) break;
  }
  assertEquals([source.read, source.closed], [2, true]);
  for (const run of [(c) => c.value(), (c) => [...c]]) {
    const source = endless();
    assertThrows(
      () => run(chain(source).compact().map(fail)),
      Error,
      "The step failed",
    );
    assertEquals([source.read, source.closed], [1, true]);
  }
});

Deno.test("a run reads an array to the length that it had at the start", () => {
  for (const run of [(c) => c.value(), (c) => [...c]]) {
    const source = [1, 2];
    assertEquals(
      run(
        chain(source).map((n) => source.length < 9 && source.push(n)).compact(),
      ),
      [3, 4],
    );
  }
});

Deno.test("a callback that may want the whole input gets it", () => {
  const odd = chain([1, 2, 3]).filter(isOdd);
  assertEquals(odd.map((_n, _i, list) => list).take(1).value(), [[1, 3]]);
  assertEquals(odd.map((...args) => args[2]).take(1).value(), [[1, 3]]);
  assertThrows(
    () => odd.map((_n, _i, list = []) => list.length).value(),
    TypeError,
    "without a default",
  );
  assertEquals(
    chain({ a: 1 }).map(function (_n) {
      return [...arguments];
    }).head().value(),
    [1, "a", { a: 1 }],
  );
});

Deno.test("other steps get the whole result of those before them", () => {
  for (const name of ["tap", "thru", "forEach"]) {
    const calls = [];
    chain([1, 2, 3]).map((n) => calls.push(n))[name]((value) => value).take(1)
      .value();
    assertEquals(calls, [1, 2, 3], name);
  }
});

Deno.test("the first step reads a record or a Map as its function does", () => {
  const record = { a: 1, b: 2 };
  const map = new Map(Object.entries(record));
  for (const source of [record, map]) {
    assertEquals(chain(source).map((n, key) => key + n).take(5).value(), [
      "a1",
      "b2",
    ]);
  }
  assertEquals([
    chain(record).take(1).compact().value(),
    chain(map).take(1).compact().value(),
  ], [[], [["a", 1]]]);
});

Deno.test("a library function in the middle of a run gets no index", () => {
  assertEquals(chain(["9", "", "10", "11"]).compact().map(parseInt).value(), [
    9,
    10,
    11,
  ]);
  assertEquals(chain([[1, 2], [3, 4]]).compact().map(method("join")).value(), [
    "1,2",
    "3,4",
  ]);
});

Deno.test("runs do not share counters, even when one is inside another", () => {
  const steps = chain().uniq().drop(1).map((item) =>
    Array.isArray(item) ? steps(item) : item
  ).take(2);
  assertEquals(steps([1, [1, 2, 2, 3, 4], 2, 3]), [[2, 3], 2]);
  const planted = steps.plant([1, 2, 3]);
  const [a, b] = [planted, planted].map((c) => c[Symbol.iterator]());
  assertEquals([a, b, b, a].map((run) => run.next().value), [2, 2, 3, 3]);
});

Deno.test("fp's functions do not end a fused run", () => {
  const source = endless();
  const first = chain(source).take(Infinity).filter(fp.gt(fp.__, 3))
    .map(fp.clamp(0, 5)).map(fp.castArray).take(3);
  assertEquals([first.value(), source.read], [[[4], [5], [5]], 6]);
});

Deno.test("a sort that one chain cuts short stays whole for another", () => {
  const sorted = chain(range(300)).sortBy((n) => -n);
  assertEquals(sorted.take(2).value(), [299, 298]);
  assertEquals([...sorted.take(2).map(double)], [598, 596]);
  assertEquals(sorted.value().length, 300);
  assertEquals(sorted.take(5).take(300).size().value(), 5);
});

property("a sort before take gives the first rows of the whole sort", [
  listOf(element, 300),
  fc.constantFrom(["sortBy"], ["sortBy", String, true], ["orderBy", [
    Boolean,
    String,
  ], ["desc"]]),
  position,
], (elements, [name, ...args], count) => {
  assertEquals(
    chain(elements)[name](...args).take(count).value(),
    tydash.take(tydash[name](elements, ...args), count),
  );
});

Deno.test("100,000 steps run, fused or not", () => {
  const repeated = (start, extend) =>
    range(100_000).reduce(extend, chain(start));
  const increment = (n) => n + 1;
  assertEquals(repeated(0, (c) => c.add(1)).value(), 100_000);
  const mapped = repeated([0], (c) => c.map(increment));
  assertEquals([mapped.value(), [...mapped]], [[100_000], [100_000]]);
  assertEquals(repeated([0], (c) => c.flatMap((n) => [n + 1])).value(), [
    100_000,
  ]);
  assertEquals(chain([1, -1]).without(...range(30_000)).head().value(), -1);
});

property("steps give what their functions give one by one", [
  listOf(element, 30),
  steps,
  fc.option(lastStep),
], (elements, middle, last) => {
  const all = last ? [...middle, last] : middle;
  fc.pre(all.length > 0);
  const built = all.reduce((c, [name, ...args]) => c[name](...args), chain());
  const [direct, forValue, forLoop] = [0, 1, 2].map(() => sourcesOf(elements));
  direct.forEach((source, i) => {
    const expected = all.reduce(
      (data, [name, ...args]) => tydash[name](data, ...args),
      source,
    );
    assertEquals(built(forValue[i]), expected);
    assertEquals([...built.plant(forLoop[i])], tydash.take(expected, Infinity));
  });
});
