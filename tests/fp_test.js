import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { element, recordOf, treeOf } from "./arbitraries.js";
import { assertElements, readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze, nested } from "./support.js";

const { _ } = fp;

class Profile {
  name = "Ada";
  tags = ["a"];
}

Deno.test("fp has main's names, pipeLazy() and repack()", () => {
  assertEquals(
    Object.keys(fp),
    [...Object.keys(tydash), "pipeLazy", "repack"].sort(),
  );
});

Deno.test("what takes no data is main's own function", () => {
  const names = `
    _ __ chain chainAsync pipe url compareBy attemptAsync debounceAsync
    limitAsync timeout after ary before conjoin curry curryRight debounce
    delay disjoin flip flow flowRight iterated juxtapose negate once overArgs
    partial partialRight rearg spread throttle unary wrap bind bindAll bindKey
    defer rest attempt cond conforms constant identity iteratee matches
    matchesProperty memoize method methodOf noop now nthArg over overEvery
    overSome properties property propertyOf random range rangeRight retry
    stubDict stubFalse stubList stubString stubTrue uniqueId
  `;
  for (const name of names.trim().split(/\s+/)) {
    assert(fp[name] === tydash[name], name);
  }
});

Deno.test("undefined is an argument, and an empty call is none", () => {
  assertEquals(fp.take(undefined)("ab"), ["a"]);
  assertEquals(fp.take(1)(undefined), []);
  assertEquals([fp.take()()(2)()("abc"), fp.slice()(1)()(2, "abc")], [[
    "a",
    "b",
  ], ["b"]]);
  assertEquals([fp.head(), fp.compact()], [undefined, []]);
});

Deno.test("a partly applied function can be reused", () => {
  const fromSecond = fp.slice(1);
  const second = fromSecond(2);
  const ofWord = fp.take(_, "abc");
  assertEquals([second("ab"), fromSecond(3, "xyz"), second("cd")], [["b"], [
    "y",
    "z",
  ], ["d"]]);
  assertEquals([ofWord(1), ofWord(2)], [["a"], ["a", "b"]]);
});

Deno.test("a placeholder keeps a slot open until a later argument fills it", () => {
  assertEquals([
    fp.subtract(_, 1)(10),
    fp.subtract(10)(_)(1),
    fp.subtract(10, _)(1),
    fp.subtract(_)(10)(1),
  ], [9, 9, 9, 9]);
  assertEquals(fp.slice(_, _, "abc")(_, 2)(1), ["b"]);
  assertEquals(fp.slice(_, 2)(1, "abc"), ["b"]);
  assertEquals(fp.head([_]), _);
});

Deno.test("__ is a placeholder wherever _ is", () => {
  const { __, subtract } = tydash;
  assertEquals([2, 3, 4].filter(fp.gt(__, 3)), [4]);
  assertEquals(fp.slice(__, _, "abc")(__, 2)(1), ["b"]);
  assertEquals([
    tydash.curry(subtract)(__, 1)(10),
    tydash.curryRight(subtract)(10, __)(1),
    tydash.partial(subtract, __, 1)(10),
    tydash.partialRight(subtract, 10, __)(1),
    tydash.bind(subtract, null, __, 1)(10),
    tydash.bindKey({ subtract }, "subtract", __, 1)(10),
  ], [9, 9, 9, 9, 9, 9]);
});

Deno.test("data cannot pass for the placeholder", () => {
  const forged = Object.fromEntries(
    Object.getOwnPropertyNames(_).map((key) => [key, true]),
  );
  assertEquals(fp.eq(forged, 1), false);
  assertEquals(fp.eq(Symbol(fp.__.description), 1), false);
});

Deno.test("extra arguments are ignored", () => {
  assertEquals(["abc", "de"].map(fp.take(1)), [["a"], ["d"]]);
  assertEquals(
    [[{ a: 1 }, {}].map(fp.get("a")), ["1.5", "1.5"].map(fp.round)],
    [[1, undefined], [2, 2]],
  );
  assertEquals([
    [[2], [3]].map(fp.union([1])),
    [[2]].map(fp.zipWith(tydash.add, [1])),
  ], [[[1, 2], [1, 3]], [[3]]]);
  assertEquals([fp.get("a", {}, "default"), fp.assign({}, {}, { a: 1 })], [
    undefined,
    {},
  ]);
});

Deno.test("further lists count only if all of them are list objects", () => {
  for (
    const name of [
      "concat",
      "difference",
      "interleave",
      "intersection",
      "union",
      "xor",
      "zip",
    ]
  ) {
    const [a, b, c] = [[1, 2, 3], [2, 3], new Set([1, 3, 4])];
    const two = tydash[name](a, b);
    const three = tydash[name](a, b, c);
    const variants = [`${name}By`, `${name}With`].filter((variant) =>
      variant in fp
    ).map((variant) => fp[variant](null));
    for (const fn of [fp[name], ...variants]) {
      assertEquals([fn(a, b, c), fn(a)(b, c), fn(a, _, c)(b)], [
        three,
        three,
        three,
      ], name);
      assertEquals([fn(a, b, "c"), fn(a)(b, c, null)], [two, two], name);
    }
  }
});

Deno.test("an array in an iteratee's slot is a shorthand", () => {
  const [a, b] = [[{ "x.y": 1 }, { "x.y": 2 }], [{ "x.y": 2 }]];
  assertEquals([fp.differenceBy(["x.y"], a, b), fp.xorBy(["x.y", 1], a, b)], [[
    a[0],
  ], [a[0]]]);
  assertEquals([fp.intersectionBy(["x.y"], a, b), fp.unionBy(["x.y"], a, b)], [[
    a[1],
  ], a]);
  assertThrows(
    () => fp.unionWith([], a, b),
    TypeError,
    "unionWith: comparator",
  );
});

Deno.test("fp's isEqual keeps a set operation linear", () => {
  const counter = readCounter();
  const items = tydash.times(300, (n) => counter.watch({}, "id", n));
  assertEquals(fp.uniqWith(fp.isEqual, items).length, 300);
  assert(counter.reads < 1500, `${counter.reads} reads of 300 items`);
});

Deno.test("zipWith() takes its iteratee first or last", () => {
  const { add } = fp;
  assertEquals([
    fp.zipWith(add, [1], [2], [3]),
    fp.zipWith([1])([2])(add),
    fp.zipWith([1], [2], [3], add),
  ], [[6], [3], [6]]);
  assertThrows(() => fp.zipWith([1], [2], [3]), TypeError, "zipWith: iteratee");
});

Deno.test("indexOf() takes fromIndex only along with both other arguments", () => {
  const list = [5, 5, 5];
  assertEquals([
    fp.indexOf(5, list, 1),
    fp.indexOf(5)(list, 1),
    [list, list].map(fp.indexOf(5)),
  ], [1, 0, [0, 0]]);
  assertEquals([
    fp.lastIndexOf(5, list, 1),
    fp.lastIndexOf(5)(list, 1),
    fp.indexOf(5, list, 1, 0),
  ], [1, 2, 0]);
});

Deno.test("callbacks get what main gives them", () => {
  const record = { a: 1 };
  assertEquals(callsTo((fn) => fp.mapKeys(fn, record)), [[1, "a", record]]);
  assertEquals(callsTo((fn) => fp.reduceRight(fn, "seed", record)), [[
    "seed",
    1,
    "a",
    record,
  ]]);
  const list = Object.freeze(["x"]);
  assert(callsTo((fn) => fp.remove(fn, list))[0][2] === list);
});

Deno.test("a rest parameter becomes one argument", () => {
  assertEquals([
    fp.without([1], [1, 2]),
    fp.pull([1], [1, 2]),
    fp.push([2], [1]),
  ], [[1, 2], [1, 2], [1, [2]]]);
  assertEquals([
    fp.pullAt([0, 2], "abc"),
    fp.pick(["a", "b"], { a: 1, c: 2 }),
    fp.at([1, 0], "ab"),
  ], [["b"], { a: 1 }, ["b", "a"]]);
  assertEquals(fp.invoke("join", [1, 2], "-"), "1,2");
});

Deno.test("nil selects main's default", () => {
  assertEquals([
    fp.chunk(null, "ab"),
    fp.fill(null, null, 0, [1, 2]),
    fp.sort(null, [2, 1]),
  ], [[["a"], ["b"]], [0, 0], [1, 2]]);
  assertEquals([fp.split(null, "a b"), fp.zipObject([["a", 1]], null)], [
    tydash.split("a b"),
    { a: 1 },
  ]);
});

Deno.test("defaultToAny() takes an array of fallbacks", () => {
  assertEquals(
    [fp.defaultToAny([null, 0, 1], null), fp.defaultToAny([1], NaN)],
    [0, NaN],
  );
  assertEquals([fp.defaultToAny([null], null), fp.defaultToAny(null, null)], [
    undefined,
    undefined,
  ]);
  assertThrows(
    () => fp.defaultToAny("ab", 1),
    TypeError,
    "defaultToAny: fallbacks",
  );
});

Deno.test("repack() gathers the spare items under the starred name", () => {
  assertEquals([
    fp.repack("*init, last", 1, 2, 3),
    fp.repack("x,*más,y")(1, 2),
    fp.repack("x, y", 1, 2),
  ], [[[1, 2], 3], [1, [], 2], [1, 2]]);
  for (const pattern of ["", "*", "x y", "x,,y", "*x, *y", "1x", null]) {
    assertThrows(() => fp.repack(pattern, 1, 2), TypeError, "repack: pattern");
  }
  for (const pattern of ["x", "x, y, z", "w, x, *y, z"]) {
    assertThrows(() => fp.repack(pattern, 1, 2), RangeError, "repack: items");
  }
});

Deno.test("splice() and unset() give the changed copy", () => {
  const list = Object.freeze([1, 2, 3]);
  assertEquals([
    fp.splice(1, 1, [8, [9]], list),
    fp.splice(-1, null, null, list),
  ], [[1, 8, [9], 3], [1, 2]]);
  assertEquals([
    fp.splice(1, 1, ["-"], "🌍🌍a"),
    fp.splice(0, 1, [], new Set(list)),
  ], ["🌍-a", [2, 3]]);
  assertEquals(fp.splice(1, 1, tydash.range(200_000), list).length, 200_002);
  assertThrows(() => fp.splice(0, 0, "ab", list), TypeError, "splice: items");
  assertElements(fp.unset(-1, list), [1, 2]);
  assertEquals([fp.unset("a[0]", { a: "text" }), fp.unset("a", null)], [{
    a: "text",
  }, null]);
});

Deno.test("remove(), pop() and shift() give what main would remove", () => {
  const list = Object.freeze([1, 0, 3]);
  assertEquals([fp.remove(null, list), fp.pop(list), fp.shift(list)], [
    [1, 3],
    3,
    1,
  ]);
});

Deno.test("a copy has the kind and the prototype of its original", () => {
  class Stack extends Array {}
  const stack = Stack.of(2, 1);
  const bytes = Uint8Array.of(2, 1);
  const map = new Map([["a", 1]]);
  for (
    const change of [
      fp.push(0),
      fp.sort(null),
      fp.splice(0, 1, null),
      fp.set(0, 0),
    ]
  ) {
    assert(change(stack) instanceof Stack);
  }
  assertEquals([
    fp.sort(null, bytes),
    fp.fill(0, 1, 9, bytes),
    fp.set(-1, 9, bytes),
  ], [Uint8Array.of(1, 2), Uint8Array.of(9, 1), Uint8Array.of(2, 9)]);
  const changes = [
    fp.set("b", 2),
    fp.unset("a"),
    fp.assign(_, { b: 2 }),
    fp.defaults({ b: 2 }),
    fp.merge(_, { b: 2 }),
    fp.defaultsDeep({ b: 2 }),
  ];
  for (const change of changes) {
    assert(
      change(map) instanceof Map &&
        change(Object.freeze(new Profile())) instanceof Profile,
    );
    assertEquals(Object.getPrototypeOf(change(Object.create(null))), null);
  }
  assertEquals([[...stack], [...bytes], [...map]], [[2, 1], [2, 1], [[
    "a",
    1,
  ]]]);
});

Deno.test("a deep change copies its path, and shares the rest", () => {
  const state = deepFreeze({
    users: [new Profile(), new Profile()],
    theme: {},
  });
  const patch = { users: [{ age: 36 }] };
  const changes = [
    fp.set("users[0].age", 36),
    fp.setWith(null, "users[0].age", 36),
    fp.update("users[0].age", () => 36),
    fp.updateWith(() => {}, "users[0].age", () => 36),
    fp.unset("users[0].name"),
  ];
  for (const change of changes) {
    const { users, theme } = change(state);
    assert(users[0] instanceof Profile && users[0] !== state.users[0]);
    assert(
      users[0].tags === state.users[0].tags && users[1] === state.users[1] &&
        theme === state.theme,
    );
  }
  const plain = deepFreeze(structuredClone(state));
  for (
    const change of [
      fp.merge(_, patch),
      fp.mergeWith(null, _, patch),
    ]
  ) {
    const { users, theme } = change(plain);
    assert(users[0].age === 36 && users[0].tags === plain.users[0].tags);
    assert(users[1] === plain.users[1] && theme === plain.theme);
  }
  const filled = fp.defaultsDeep({ ...patch, theme: { dark: true } })(plain);
  assert(filled.users === plain.users && filled.theme.dark);
});

Deno.test("the top level is new even when nothing changes", () => {
  const record = { a: 1 };
  const list = [1];
  for (
    const change of [
      fp.set([], 1),
      fp.unset("b"),
      fp.assign(_, null),
      fp.merge(_, null),
      fp.defaults({}),
      fp.mapValuesDeep(null),
    ]
  ) {
    assert(change(record) !== record);
    assertEquals(change(record), record);
  }
  for (
    const change of [
      fp.pull(0),
      fp.pullAt([]),
      fp.sort(null),
      fp.splice(0, 0, null),
    ]
  ) {
    assert(change(list) !== list);
  }
});

Deno.test("a change goes through a class's getter, as main's does", () => {
  class Holder {
    state = { a: 1 };
    get view() {
      return this.state;
    }
  }
  const holder = deepFreeze(new Holder());
  assertEquals(fp.set("view.a", 2, holder).view, { a: 2 });
  assertEquals(fp.unset("view.a", holder).view, {});
  assertEquals(fp.merge(holder, { view: { b: 2 } }).view, { a: 1, b: 2 });
});

Deno.test("a container that a customizer hands back is not changed", () => {
  const state = deepFreeze({ a: { b: 1 } });
  assertEquals(fp.setWith((old) => old ?? {}, "a[0][0]", 2, state), {
    a: { b: 1, 0: { 0: 2 } },
  });
  assertThrows(
    () => fp.assignWith({}, {}, {}),
    TypeError,
    "assignWith: customizer",
  );
  assertThrows(
    () => fp.mergeWith({}, {}, {}),
    TypeError,
    "mergeWith: customizer",
  );
});

Deno.test("mapValuesDeep() copies containers, and passes leaves as they are", () => {
  const profile = new Profile();
  const state = { list: [profile], map: new Map([["k", 1]]) };
  state.self = state;
  const result = fp.mapValuesDeep(
    (leaf) => leaf === profile,
    deepFreeze(state),
  );
  assertEquals([result.list, result.map.get("k"), state.map.get("k")], [
    [true],
    false,
    1,
  ]);
  assert(result.self === result && fp.mapValuesDeep(null, profile) === profile);
});

Deno.test("transform() starts from a new copy of its accumulator each time", () => {
  const gather = fp.transform((all, n) => void all.push(n), Object.freeze([0]));
  assertEquals([gather([1]), gather([2])], [[0, 1], [0, 2]]);
});

Deno.test("100,000 levels are no trouble", () => {
  const deep = nested(100_000, (next) => ({ next }), 1);
  const path = new Array(100_000).fill("next");
  const results = [
    fp.set(path, 2, deep),
    fp.unset(path, deep),
    fp.mapValuesDeep(String, deep),
    fp.merge(deep, deep),
    deep,
  ];
  assertEquals(results.map(fp.get(path)), [2, undefined, "1", 1, 1]);
});

property(
  "any grouping of the arguments, with any placeholders, gives one result",
  [
    fc.constantFrom(["subtract", [9, 2], 7], ["slice", [1, 3, "abcd"], [
      "b",
      "c",
    ]], ["fill", [1, 2, 0, [7, 8, 9]], [7, 0, 9]]),
    fc.array(fc.array(fc.boolean(), { maxLength: 4 })),
  ],
  ([name, args, expected], calls) => {
    let result = fp[name];
    let waiting = args;
    for (const isGiven of [...calls, args.map(() => true)]) {
      if (waiting.length === 0) break;
      result = result(
        ...waiting.slice(0, isGiven.length).map((arg, i) =>
          isGiven[i] ? arg : _
        ),
      );
      waiting = waiting.filter((_arg, i) => !isGiven[i]);
    }
    assertEquals(result, expected);
  },
);

const name = fc.constantFrom("a", "b", "0");
const record = recordOf(name, treeOf(element, name)).map(deepFreeze);
const path = fc.array(fc.oneof(name, fc.nat(2)), { maxLength: 4 });

property("a deep change gives what main makes of a copy", [
  record,
  record,
  path,
], (state, other, keys) => {
  const changed = (name, ...args) => {
    const copy = structuredClone(state);
    tydash[name](copy, ...args);
    return copy;
  };
  const wrap = (value) => [value];
  assertEquals(fp.set(keys, other, state), changed("set", keys, other));
  assertEquals(fp.update(keys, wrap, state), changed("update", keys, wrap));
  assertEquals(fp.unset(keys, state), changed("unset", keys));
  assertEquals(fp.merge(state, other), changed("merge", other));
  assertEquals(fp.defaultsDeep(other, state), changed("defaultsDeep", other));
  assertEquals(fp.mapValuesDeep(wrap, state), changed("mapValuesDeep", wrap));
});
