import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import { runInNewContext } from "node:vm";
import { createHasher } from "../internal/equality/hash.ts";
import {
  cloneDeep,
  eq,
  gt,
  gte,
  hasSameElements,
  inRange,
  isEqual,
  isEqualWith,
  isMatch,
  isMatchWith,
  isShallowEqual,
  lt,
  lte,
  range,
} from "../mod.ts";
import {
  buildGraph,
  graphOf,
  recordOf,
  structure,
  treeOf,
} from "./arbitraries.js";
import { readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const TAG = Symbol("tag");

class Point {
  #id = {};
  constructor(x) {
    this.x = x;
  }
  get double() {
    return this.#id && this.x * 2;
  }
}
class Pixel extends Point {}
class Stack extends Array {}
class Registry extends Map {}

const bytes = (...values) => Uint8Array.from(values).buffer;
const bare = (record) => Object.assign(Object.create(null), record);
const argumentsOf = function () {
  return arguments;
};

Deno.test("eq() is SameValueZero", () => {
  assertEquals([
    eq(NaN, NaN),
    eq(0, -0),
    eq(null, undefined),
    eq([], []),
    eq(1, 1n),
  ], [true, true, false, false, false]);
});

Deno.test("gt(), gte(), lt() and lte() are the operators", () => {
  const all = (a, b) =>
    [gt, gte, lt, lte].map((fn) => Number(fn(a, b))).join("");
  assertEquals([
    all(2n, 1),
    all("10", "9"),
    all("10", 9),
    all(null, 0),
    all(NaN, NaN),
  ], ["1100", "0011", "1100", "0101", "0000"]);
  assertEquals(all(new Date(1), new Date(1)), "0101");
});

Deno.test("inRange() includes its lower bound only, in either order", () => {
  const inside = (...bounds) =>
    [-2, -1, 0, 1, 2].filter((n) => inRange(n, ...bounds));
  assertEquals([inside(-1, 2), inside(2, -1)], [[-1, 0, 1], [-1, 0, 1]]);
  assertEquals([inside(2), inside(2, null), inside(null, 2), inside(-2)], [
    [0, 1],
    [0, 1],
    [0, 1],
    [-2, -1],
  ]);
  assertEquals([inside(), inside(1, 1), inside(NaN, 2)], [[], [], []]);
});

Deno.test("inRange() takes numbers, bigints and Dates as values", () => {
  assert(inRange(1n, 2) && inRange(new Date(5), new Date(1), new Date(9)));
  for (const value of [null, "1", true, [1], NaN, new Date(NaN)]) {
    assert(!inRange(value, -5, 5));
  }
});

/** Each row holds values that are equal, and equal to those of no other row. */
const equals = () => [
  [0, -0, Object(0)],
  [NaN, Object(NaN)],
  [0n, Object(0n)],
  ["0", Object("0")],
  [false, Object(false)],
  [TAG, Object(TAG)],
  [null],
  [undefined],
  [[]],
  [[0], Stack.of(0), Object.assign([0], { extra: 1 })],
  [[undefined], new Array(1)],
  [Uint8Array.of(0), Uint8Array.of(9, 0).subarray(1)],
  [Uint8Array.of(0, 0)],
  [Int8Array.of(0)],
  [Float64Array.of(NaN, 0), Float64Array.of(NaN, -0)],
  [BigInt64Array.of(0n)],
  [bytes(0)],
  [bytes(1)],
  [new SharedArrayBuffer(1)],
  [new DataView(bytes(0)), new DataView(bytes(9, 0, 9), 1, 1)],
  [new DataView(bytes(1))],
  [new Date(0), Object.assign(new Date(0), { extra: 1 })],
  [new Date(NaN), new Date("never")],
  [/0/gi, new RegExp("0", "ig"), Object.assign(/0/gi, { lastIndex: 1 })],
  [/0/g],
  [new Set()],
  [new Set([0, [1, 2]]), new Set([[1, 2], Object(0)])],
  [new Set([0, [2, 1]])],
  [new Set([[0], [0], [1]]), new Set([[1], [0], [0]])],
  [new Set([[0], [1], [1]])],
  [new Map()],
  [new Map([["in", "out"]]), new Registry([["in", "out"]])],
  [new Map([["out", "in"]])],
  [new Map([["in", "in"]])],
  [new Map([[[0], 1], [[0], 2]]), new Map([[[0], 2], [[0], 1]])],
  [new Map([[[0], 1], [[1], 2]])],
  [new Error("0"), Object.assign(new Error("0"), { stack: "elsewhere" })],
  [new Error("1")],
  [new TypeError("0")],
  [new Error("0", { cause: [0] })],
  [new Error("0", { cause: [1] })],
  [Object.assign(new Error("0"), { code: 1 })],
  [new AggregateError([0], "0")],
  [new AggregateError([1], "0")],
  [new DOMException("0", "AbortError")],
  [new DOMException("0", "TimeoutError")],
  [new URL("https://example.com"), new URL("HTTPS://example.com:443/")],
  [new URL("https://example.com/#top")],
  [new URLSearchParams("a=0&b=0"), new URLSearchParams({ a: 0, b: 0 })],
  [new URLSearchParams("b=0&a=0")],
  [new Headers({ a: "0", B: "0" }), new Headers({ b: "0", A: "0" })],
  [new Headers({ a: "1", b: "0" })],
  [Temporal.PlainDate.from("2024-02-29"), new Temporal.PlainDate(2024, 2, 29)],
  [Temporal.PlainDate.from("2024-03-01")],
  [{}, bare({}), Object.defineProperty({}, "hidden", { value: 1 })],
  [{ 0: 0 }, argumentsOf(0)],
  [{ 0: 0, length: 1 }],
  [{ x: undefined }],
  [{ y: undefined }],
  [{ x: 0 }, bare({ x: 0 })],
  [{ x: 0, y: 1 }, { y: 1, x: 0 }],
  [{ x: 0, [TAG]: 0 }],
  [{ x: 0, [TAG]: 1 }],
  [{ constructor: Point }],
  [{ toString: Object.prototype.toString }],
  [JSON.parse('{"__proto__":{}}')],
  [new Point(0), new Point(-0)],
  [new Point(1)],
  [new Pixel(0)],
];

Deno.test("isEqual() tells every kind apart, at the root and inside a container", () => {
  const wraps = [
    (value) => value,
    (value) => ({ value }),
    (value) => new Set([value]),
    (value) => new Map([[value, 1]]),
  ];
  const [left, right] = [equals(), equals()].map((rows) =>
    rows.flatMap((values, row) => values.map((value) => [value, row]))
  );
  for (const wrap of wraps) {
    for (const [a, row] of left) {
      for (const [b, otherRow] of right) {
        assert(
          isEqual(wrap(a), wrap(b)) === (row === otherRow),
          `rows ${row} and ${otherRow}`,
        );
      }
    }
  }
});

Deno.test("Errors of two classes differ, even under one name", () => {
  class Failure extends Error {}
  assertEquals([
    isEqual(new Failure("x"), new Error("x")),
    isEqual(new Failure("x"), new Failure("x")),
  ], [false, true]);
});

Deno.test("functions and opaque objects are equal only to themselves", () => {
  for (
    const make of [
      () => () => {},
      () => Promise.resolve(),
      () => new WeakMap(),
      () => [].values(),
      () => new Blob([]),
    ]
  ) {
    const value = make();
    assertEquals([isEqual([value], [value]), isEqual(value, make())], [
      true,
      false,
    ]);
    assertEquals([
      isEqual(new Set([[value]]), new Set([[value]])),
      isMatch({ value }, { value: make() }),
    ], [true, false]);
  }
});

Deno.test("a tag neither makes a built-in nor hides one", () => {
  for (
    const tag of [
      "Money",
      "Date",
      "URL",
      "RegExp",
      "ArrayBuffer",
      "Headers",
      "Map",
      "Set",
      "Error",
    ]
  ) {
    const prototype = { [Symbol.toStringTag]: tag };
    const make = (n) => Object.assign(Object.create(prototype), { n });
    assertEquals([isEqual(make(1), make(1)), isEqual(make(1), make(2))], [
      true,
      false,
    ], tag);
  }
  class Day extends Date {
    get [Symbol.toStringTag]() {
      return "Day";
    }
  }
  assertEquals([
    isEqual(new Day(1), new Day(1)),
    isEqual(new Day(1), new Day(2)),
  ], [true, false]);
});

Deno.test("values from another realm are compared as those of this one", () => {
  const make = (
    n,
  ) => [
    { n },
    [n],
    new Map([[n, n]]),
    new Set([n]),
    new Date(n),
    new RegExp(n),
    Uint8Array.of(n),
    Uint8Array.of(n).buffer,
    Object(n),
  ];
  const [same, other] = [1, 2].map((n) => runInNewContext(`(${make})(${n})`));
  make(1).forEach((value, i) => {
    for (
      const fn of [
        isEqual,
        isMatch,
        (a, b) => isEqual(new Set([a]), new Set([b])),
      ]
    ) {
      assertEquals(
        [fn(value, same[i]), fn(same[i], value), fn(value, other[i])],
        [true, true, false],
        `item ${i}`,
      );
    }
  });
  assert(inRange(same[4], new Date(0), new Date(2)));
});

const wraps = {
  records: (next) => ({ next }),
  arrays: (next) => [next],
  Maps: (next) => new Map([["next", next]]),
  Sets: (next) => new Set([next]),
};

for (const [kind, wrap] of Object.entries(wraps)) {
  Deno.test(`comparing reaches the bottom of deeply nested ${kind}`, () => {
    // A Set is hashed many levels ahead at each level, which takes longer.
    const depth = kind === "Sets" ? 20_000 : 100_000;
    const [one, same, other] = [1, 1, 2].map((leaf) =>
      nested(depth, wrap, leaf)
    );
    assertEquals([isEqual(one, same), isEqual(one, other)], [true, false]);
    assertEquals([isMatch(one, same), isMatch(one, other)], [true, false]);
  });
}

Deno.test("shared parts are not compared once for each way down", () => {
  const doublers = [
    (part) => [part, part],
    (part) => ({ left: part, right: part }),
    (part) => new Map([[1, part], [2, part]]),
    (part) => new Set([[part], [part]]),
  ];
  for (const double of doublers) {
    const [one, same, other] = [1, 1, 2].map((leaf) =>
      nested(60, double, leaf)
    );
    assertEquals([isEqual(one, same), isEqual(one, other)], [true, false]);
    assertEquals([isMatch(one, same), isMatch(one, other)], [true, false]);
    assertEquals([
      isEqualWith(one, same, () => {}),
      isMatchWith(one, same, () => {}),
    ], [true, true]);
  }
});

Deno.test("loops of different lengths are equal unless a path finds a difference", () => {
  const ring = (length) => buildGraph([["record", [0, -1]]], length);
  const marked = ring(500);
  marked[499].k1 = "different";
  assertEquals([
    isEqual(ring(1)[0], ring(500)[0]),
    isEqual(ring(7)[0], marked[0]),
  ], [true, false]);
  const [a, b] = [new Error("loop"), new Error("loop")];
  assert(
    isEqual(Object.assign(a, { cause: a }), Object.assign(b, { cause: b })),
  );
});

Deno.test("Sets and Maps are compared in linear time", () => {
  const counter = readCounter();
  const items = () => range(500).map((n) => counter.watch({}, "id", n));
  assert(isEqual(new Set(items()), new Set(items().reverse())));
  const entries = () => items().map((key) => [key, 0]);
  assert(isEqual(new Map(entries()), new Map(entries().reverse())));
  assert(counter.reads < 10_000, `${counter.reads} reads of 2,000 items`);
  assert(isEqual(range(1_000_000), range(1_000_000)));
});

Deno.test("isEqualWith() asks about the roots, then about each pair it reaches", () => {
  const a = { list: [1] };
  const b = { list: [1] };
  assertEquals(callsTo((fn) => isEqualWith(a, b, fn), null), [[a, b], [
    a.list,
    b.list,
  ], [1, 1]]);
  assertEquals([
    isEqualWith(1, 2, () => "yes"),
    isEqualWith(a, a, () => 0),
    isEqualWith(a, b, null),
  ], [true, false, true]);
  assertThrows(
    () => isEqualWith(1, 1, {}),
    TypeError,
    "isEqualWith: customizer",
  );
});

Deno.test("isEqualWith() reaches members and keys, but sizes must agree", () => {
  const ignoringCase = (x, y) =>
    typeof x === "string" ? x.toLowerCase() === y.toLowerCase?.() : undefined;
  const agrees = (a, b) => isEqualWith(a, b, ignoringCase);
  assert(agrees(new Set(["a", "b"]), new Set(["B", "A"])));
  assert(
    agrees(
      new Map([["a", "x"], ["b", "y"]]),
      new Map([["B", "Y"], ["A", "X"]]),
    ),
  );
  assert(!agrees(new Map([["a", "x"]]), new Map([["A", "y"]])));
  assert(!agrees(["a"], ["A", "A"]) && !agrees({ a: "x" }, { A: "x" }));
});

Deno.test("isMatch() needs each key of a record to be there", () => {
  const rows = [
    [{ a: { b: 1, c: 2 } }, { a: { b: 1 } }, true],
    [{ a: undefined }, { a: undefined }, true],
    [{}, { a: undefined }, false],
    [{ a: { b: 1 } }, { "a.b": 1 }, false],
    [{ [TAG]: 1 }, { [TAG]: 2 }, false],
    [new Point(2), { double: 4 }, true],
    [{ x: 1, y: 2 }, new Point(1), true],
    [{}, { toString: Object.prototype.toString }, false],
    [new Map([["a", 1]]), { a: 1 }, true],
    [new Map([["a", 1]]), { size: 1 }, false],
    [{ a: [1, 2] }, { a: { length: 2 } }, true],
    [{ a: new Error("x") }, { a: { message: "x" } }, true],
    [{ a: "ab" }, { a: { length: 2 } }, false],
    [{ a: null }, { a: {} }, false],
    [{ a: 1 }, { a: null }, false],
  ];
  rows.forEach(([object, source, expected], row) =>
    assertEquals(isMatch(object, source), expected, `row ${row}`)
  );
});

Deno.test("isMatch() finds a Map's object key by isEqual()", () => {
  const key = [1];
  const source = new Map([[key, { a: 1 }]]);
  const value = { a: 1, b: 2 };
  assert(
    isMatch(new Map([[key, value]]), source) &&
      isMatch(new Map([[[0], 0], [[1], value]]), source),
  );
  assert(
    !isMatch(new Map([[[1, 2], value]]), source) &&
      !isMatch({ 1: value }, source),
  );
  assert(isMatch({ a: 1, b: 2 }, new Map([["a", 1]])));
});

Deno.test("isMatch() compares the Sets inside an Error, in any order", () => {
  const failure = (...ids) => ({
    error: new Error("no", { cause: new Set(ids.map((id) => ({ id }))) }),
  });
  assertEquals(isMatch(failure(1, 2, 2), failure(2, 1, 2)), true);
  assertEquals(isMatch(failure(1, 2, 2), failure(2, 1, 1)), false);
});

Deno.test("isMatch() reads an array by index at the root, and in any order below", () => {
  const both = (
    list,
    source,
  ) => [isMatch(list, source), isMatch({ list }, { list: source })];
  assertEquals(both([7, 8, 9], [7, 8]), [true, true]);
  assertEquals(both([7, 8, 9], [9, 7]), [false, true]);
  assertEquals(both([7, 8], [7, 7]), [false, false]);
  assertEquals(both([], [undefined]), [false, false]);
  assertEquals(both({ 0: 7, length: 1 }, [7]), [false, false]);
  assertEquals(both([{ a: 1, b: 1 }, { a: 1 }], [{ a: 1 }, { b: 1 }]), [
    false,
    false,
  ]);
  assertEquals(both(new Set([{ a: 1, b: 1 }, 2]), new Set([2, { a: 1 }])), [
    true,
    true,
  ]);
  assertEquals([both([1], new Set([1])), both(new Set([1]), [1])], [[
    false,
    false,
  ], [false, false]]);
});

Deno.test("isMatch() is lenient at the root only about nil and empty records", () => {
  for (const value of [null, 5, "text", [], {}]) {
    assert(
      isMatch(value, null) && isMatch(value, undefined) && isMatch(value, {}),
    );
    assert(
      !isMatch(value, 2) && !isMatch(value, new Date(0)) &&
        !isMatch(value, new Set()),
    );
  }
  assert(
    isMatch("text", { length: 4 }) && isMatch(2, 2) &&
      isMatch(new Date(0), new Date(0)),
  );
  assert(!isMatch(null, { a: undefined }));
});

Deno.test("isMatchWith() asks about each pair below the root, with its place", () => {
  const object = { list: ["x", "y"], set: new Set([1]) };
  const source = { list: ["y"], set: new Set([1]) };
  const calls = callsTo((fn) => assert(isMatchWith(object, source, fn)));
  const about = (value) => calls.filter(([first]) => first === value);
  assertEquals(about(object.list), [[
    object.list,
    source.list,
    "list",
    object,
    source,
  ]]);
  assertEquals(about("y"), [["y", "y", 1, object.list, source.list]]);
  assertEquals(about(1), [[1, 1, 1, object.set, source.set]]);
  assertEquals(about(object), []);
  assertEquals(callsTo((fn) => isMatchWith([1], [2], fn)), [[1, 2, 0, [1], [
    2,
  ]]]);
});

Deno.test("isMatchWith() lets an answer decide, but not for a missing key", () => {
  assertEquals([
    isMatchWith({ a: 1 }, { a: 2 }, () => 1),
    isMatchWith({ a: 1 }, { a: 1 }, () => ""),
  ], [true, false]);
  assertEquals(
    callsTo((fn) => assert(!isMatchWith({}, { a: 1 }, fn)), true),
    [],
  );
  assert(
    isMatchWith(
      "abc",
      /b/,
      (text, pattern, key) => key === undefined && pattern.test(text),
    ),
  );
  assertThrows(
    () => isMatchWith({}, {}, "a"),
    TypeError,
    "isMatchWith: customizer",
  );
});

/** Asserts that no two nodes of `plan` take long to compare, in either way. */
function assertFewSteps(plan) {
  for (const a of buildGraph(plan, 2)) {
    for (const b of buildGraph(plan)) {
      for (const fn of [isEqualWith, isMatchWith]) {
        let steps = 0;
        fn(a, b, () => assert(++steps < 50_000, `${fn.name} goes on and on`));
      }
    }
  }
}

Deno.test("small cyclic graphs take few steps, although members need trials", () => {
  assertFewSteps([["record", [1]], ["array", [2, 0, 1]], ["array", [1]]]);
  assertFewSteps(
    [[6, 0, 0], [2], [4, 0, 1], [], [1, 2, 6]].map((to) => ["array", to]),
  );
  assertFewSteps([["array", [0, -1, 0]], ["array", [1, 1, 2]], ["array", [1]]]);
  assertFewSteps([["record", []], ["set", [1, 4]], ["set", [2, 1]], ["set", [
    -2,
    0,
    4,
  ]], ["array", [4, 4, 3]]]);
});

const entriesOf = (node) =>
  node instanceof Map ? [...node] : Object.entries(node);

/** Whether the members of `a` and `b` match one to one under an equivalence. */
function haveSameMembers(a, b, same) {
  const count = (members, member) =>
    [...members].filter((other) => same(member, other)).length;
  return a.size === b.size &&
    [...a].every((member) => count(a, member) === count(b, member));
}

/** Equality on `nodes`: all are taken for equal, until that is disproved. */
function equalityOn(nodes) {
  let table = nodes.map((a) =>
    nodes.map((b) => a.constructor === b.constructor)
  );
  const same = (a, b) =>
    typeof a === "object" && typeof b === "object"
      ? table[nodes.indexOf(a)][nodes.indexOf(b)]
      : a === b;
  const holds = (a, b) => {
    if (a instanceof Set) return haveSameMembers(a, b, same);
    const [left, right] = [entriesOf(a), entriesOf(b)];
    return left.length === right.length &&
      left.every(([, child], i) => same(child, right[i][1]));
  };
  for (const _round of nodes) {
    table = nodes.map((a) => nodes.map((b) => same(a, b) && holds(a, b)));
  }
  return same;
}

const anyGraph = graphOf("array", "record", "map", "set");

property(
  "isEqual() on graphs agrees with a simple reference, and with the hash",
  [fc.oneof(anyGraph, graphOf("set"), graphOf("record"))],
  (plan) => {
    const left = buildGraph(plan);
    const right = buildGraph(plan, 2);
    const same = equalityOn([...left, ...right]);
    const hash = createHasher();
    for (const a of left) {
      for (const b of right) {
        assertEquals([isEqual(a, b), isEqual(b, a)], [same(a, b), same(a, b)]);
        if (same(a, b)) assertEquals(hash(a), hash(b));
      }
    }
    assert(isEqual(left[0], cloneDeep(left[0])));
  },
);

property("isEqualWith() on graphs is isEqual() if the customizer declines", [
  anyGraph,
], (plan) => {
  const [root] = buildGraph(plan);
  for (const other of buildGraph(plan, 2)) {
    assertEquals(isEqualWith(root, other, () => {}), isEqual(root, other));
  }
});

property("isEqual() is an equivalence that agrees with the hash", [
  fc.array(structure, { maxLength: 8 }),
], (given) => {
  const values = [...given, ...cloneDeep(given)];
  const hash = createHasher();
  const classes = values.map((a) => values.findIndex((b) => isEqual(a, b)));
  values.forEach((a, i) => {
    assertEquals(classes[i], classes[i % given.length]);
    assertEquals(hash(a), hash(values[classes[i]]));
    values.forEach((b, j) =>
      assertEquals(isEqual(a, b), classes[i] === classes[j])
    );
  });
});

property("the order of members, entries and keys does not matter", [
  fc.array(fc.tuple(structure, structure), { maxLength: 6 }),
], (pairs) => {
  const entries = [...new Map(pairs)];
  const reversed = cloneDeep(entries).reverse();
  assert(
    isEqual(new Map(entries), new Map(reversed)) &&
      isEqual(new Set(entries), new Set(reversed)),
  );
  const named = Object.entries(entries).map(([i, entry]) => [`k${i}`, entry]);
  assert(
    isEqual(
      new Set([Object.fromEntries(named)]),
      new Set([Object.fromEntries(cloneDeep(named).reverse())]),
    ),
  );
});

const tree = treeOf(fc.constantFrom(0, 1), fc.constantFrom("a", "b"));

property(
  "isEqual() agrees with lodash on arrays and records",
  [fc.array(tree)],
  (trees) => {
    for (const a of trees) {
      for (const b of cloneDeep(trees)) {
        assertEquals(
          isEqual(a, b),
          lodash.isEqual(a, b),
        );
      }
    }
  },
);

/** `isMatch` below the root, for arrays, records and primitives. */
function holdsAll(value, wanted) {
  if (Object(wanted) !== wanted) return value === wanted;
  if (!Array.isArray(wanted)) {
    return Object(value) === value &&
      Object.keys(wanted).every((key) =>
        key in value && holdsAll(value[key], wanted[key])
      );
  }
  if (!Array.isArray(value)) return false;
  const left = [...value];
  return wanted.every((item) => {
    const at = left.findIndex((candidate) => holdsAll(candidate, item));
    return at >= 0 && left.splice(at, 1);
  });
}

property("isMatch() agrees with a simple reference, at any depth", [
  fc.array(tree),
  fc.constantFrom(1, 100, 200),
], (trees, depth) => {
  const bury = (value) => nested(depth, (inner) => ({ inner }), value);
  for (const value of trees) {
    for (const wanted of cloneDeep(trees)) {
      assertEquals(isMatch(bury(value), bury(wanted)), holdsAll(value, wanted));
    }
  }
});

property("a record matches a copy of any of its parts", [
  recordOf(fc.string(), tree),
  recordOf(fc.string(), structure),
], (part, more) => {
  assert(isMatch({ ...more, ...part }, cloneDeep(part)));
});

property("small cyclic graphs take few steps", [anyGraph], assertFewSteps);

Deno.test("isShallowEqual() compares one level of one kind of container", () => {
  const part = {};
  const rows = () =>
    [
      [NaN],
      [[0, part], [-0, part]],
      [[part, 0]],
      [{ 0: 0, 1: part }, bare({ 1: part, 0: 0 })],
      [{ a: undefined }],
      [{ b: undefined }],
      [{ b: undefined, [TAG]: 1 }],
      [new Map([[0, part], [1, NaN]]), new Registry([[1, NaN], [0, part]])],
      [new Map([[0, undefined]])],
      [new Map([[1, undefined]])],
      [new Set([0, part]), new Set([part, 0])],
    ].flatMap((values, row) => values.map((value) => [value, row]));
  for (const [a, row] of rows()) {
    for (const [b, other] of rows()) {
      assertEquals(isShallowEqual(a, b), row === other, `${row}, ${other}`);
    }
  }
  for (const make of [() => [{}], () => new Date(0), () => new Point(1)]) {
    assert(!isShallowEqual(make(), make()));
  }
});

Deno.test("hasSameElements() takes any lists, and refuses records", () => {
  const once = [1, 2].values();
  assert(hasSameElements(once, once));
  assert(hasSameElements(new Set([1, NaN]), Float64Array.of(NaN, 1)));
  assert(!hasSameElements(null, [null]));
  assertThrows(
    () => hasSameElements({ a: 1 }, { b: 2 }),
    TypeError,
    "a must be a list",
  );
});

property(
  "hasSameElements() agrees with pairing elements off by isEqual",
  [fc.array(structure, { maxLength: 3 }), fc.array(fc.nat(2)), fc.nat(2)],
  (pool, picks, swapped) => {
    const a = picks.map((i) => pool[i]);
    const b = lodash.cloneDeep([...a.slice(1).reverse(), pool[swapped]]);
    const unpaired = [...b];
    const isPaired = (value) => {
      const at = unpaired.findIndex((other) => isEqual(value, other));
      return at >= 0 && unpaired.splice(at, 1).length > 0;
    };
    assertEquals(
      hasSameElements(a, b),
      a.every(isPaired) && unpaired.length === 0,
    );
  },
);
