import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import {
  _,
  after,
  ary,
  before,
  bind,
  bindAll,
  bindKey,
  curry,
  curryRight,
  flip,
  memoize,
  negate,
  once,
  overArgs,
  partial,
  partialRight,
  rearg,
  rest,
  spread,
  unary,
  wrap,
} from "../mod.ts";
import { fc, property } from "./property.js";

const echo = (...args) => args;
const runsOf = (fn) => ["a", "b", "c"].map((letter) => fn(letter));
function whose() {
  return this;
}

Deno.test("a wrapper passes on its this, and needs a function at once", () => {
  const makers = [
    after,
    ary,
    curry,
    curryRight,
    flip,
    memoize,
    once,
    overArgs,
    partial,
    partialRight,
    rearg,
    rest,
    spread,
    unary,
  ];
  for (const make of makers) {
    assert(make(whose).call(makers) === makers, make.name);
  }
  for (const make of [...makers, before, bind, negate]) {
    assertThrows(() => make("fn"), TypeError, `${make.name}: fn must be`);
  }
  assertThrows(() => wrap(1, null), TypeError, "wrap: fn must be");
  for (
    const wrapper of [
      before(whose, 2),
      wrap(0, whose),
      curry(whose, 2)(0),
      curry(whose, 3)(0)(0),
    ]
  ) {
    assert(wrapper.call(makers, 0) === makers);
  }
});

Deno.test("a wrapper made by map ignores the index", () => {
  const pair = (a, b) => [a, b];
  for (const make of [ary, curry, curryRight, memoize, rest]) {
    const [, , made] = [pair, pair, pair].map(make);
    assertEquals(made(1, 2), make(pair)(1, 2));
  }
  assertEquals([echo, echo].map(spread)[1]([1, 2]), [1, 2]);
});

Deno.test("after() and before() take their arguments in either order", () => {
  assertEquals(runsOf(after(String, 2.5)), [undefined, "b", "c"]);
  assertEquals(runsOf(after(3, String)), [undefined, undefined, "c"]);
  assertEquals(runsOf(before(String, 3)), ["a", "b", undefined]);
  assertEquals(runsOf(before(3, String)), ["a", "b", "b"]);
});

Deno.test("once() tries again after a throw, and not from inside fn", () => {
  assertEquals(runsOf(once(String)), ["a", "a", "a"]);
  const parse = once(JSON.parse);
  const inner = once(() => echo(inner()));
  assertThrows(() => parse("{"), SyntaxError);
  assertEquals([parse("1"), parse("2"), inner()], [1, 1, [undefined]]);
});

Deno.test("ary(), unary(), flip() and rearg() choose among the arguments", () => {
  assertEquals([ary(echo, 2)(7, 8, 9), ary(echo, 2)(7), ary(echo)(7)], [
    [7, 8],
    [7],
    [],
  ]);
  assertEquals([unary(echo)(7, 8), flip(echo)(7, 8, 9)], [[7], [9, 8, 7]]);
  assertEquals(rearg(echo, [2, 2], -1, 6)(7, 8, 9), [9, 9, 7, 8]);
});

Deno.test("overArgs() transforms each argument that has a callback", () => {
  assertEquals(overArgs(echo, ["length", echo])("abc", 8, 9), [3, [8], 9]);
  assertEquals(overArgs(echo, whose, String).call(echo, 7), [echo]);
});

Deno.test("spread() and rest() expand and gather one argument", () => {
  assertEquals(spread(echo, 1)([6], new Set([7, [8]]), 9), [[6], 7, [8]]);
  assertEquals([spread(echo)(null), rest(echo, 1)()], [[], [undefined, []]]);
  assertEquals(rest((a, others) => [a, others])(7, 8, 9), [7, [8, 9]]);
});

Deno.test("ary(), rest() and spread() work at every position", () => {
  const args = [[5], [6], [7], [8]];
  for (let n = 0; n <= args.length; n++) {
    const leading = args.slice(0, n);
    assertEquals(ary(echo, n)(...args), leading);
    assertEquals(rest(echo, n)(...args), [...leading, args.slice(n)]);
    assertEquals(spread(echo, n)(...args), [...leading, ...args[n] ?? []]);
  }
  assertEquals(rest(echo, 3)(1), [1, undefined, undefined, []]);
});

Deno.test("this reaches the function with any number of fixed arguments", () => {
  const owner = { whose };
  for (const fixed of [[], [1], [1, 2], [1, 2, 3], [_, 2]]) {
    assert(partial(whose, ...fixed).call(owner) === owner);
    assert(partialRight(whose, ...fixed).call(owner) === owner);
    assert(bind(whose, owner, ...fixed).call(echo) === owner);
    assert(bindKey(owner, "whose", ...fixed).call(echo) === owner);
  }
});

Deno.test("wrap() takes a placeholder for a value", () => {
  assertEquals(wrap(_, echo)(7), [_, 7]);
});

Deno.test("negate() and wrap() forward every argument", () => {
  assertEquals([negate(Math.min)(1, 0), wrap([6], echo)(7, 8)], [true, [
    [6],
    7,
    8,
  ]]);
});

Deno.test("a hole that no argument fills is undefined", () => {
  assertEquals(partial(echo, _, _, "c")("a"), ["a", undefined, "c"]);
  assertEquals(partialRight(echo, "a", _)(), ["a", undefined]);
  assertEquals(curry(echo, 2)(_, "b", "c"), [undefined, "b", "c"]);
  assertEquals(partial(echo, _)(_), [_]);
});

const fixedArguments = fc.array(fc.option(fc.nat(), { freq: 2 }), {
  maxLength: 4,
});
const withHoles = (args, hole) => args.map((arg) => arg ?? hole);

property(
  "partial() and partialRight() agree with lodash when every hole is filled",
  [fixedArguments, fc.array(fc.string(), { minLength: 4 })],
  (fixed, args) => {
    for (const fn of [partial, partialRight]) {
      const oracle = lodash[fn.name];
      assertEquals(
        fn(echo, ...withHoles(fixed, _))(...args),
        oracle(echo, ...withHoles(fixed, oracle.placeholder))(...args),
      );
    }
  },
);

Deno.test("bind() and bindKey() fix this, and bindKey() looks up late", () => {
  const owner = {};
  const late = bindKey(owner, "a.b", _, 8);
  assert(bind(whose, owner).call(echo) === owner);
  assertEquals(bind(echo, null, _, 8)(7, 9), [7, 8, 9]);
  assertThrows(late, TypeError, "bindKey: method a.b must be a function");
  owner["a.b"] = echo;
  assertEquals(late(7), [7, 8]);
  owner["a.b"] = whose;
  assert(late() === owner);
});

Deno.test("bindAll() binds every named method, or none", () => {
  const child = Object.create(Object.freeze({ a: whose, b: whose }));
  assertThrows(() => bindAll(child, "a", "c"), TypeError, "bindAll: method c");
  assertEquals(Object.keys(child), []);
  const { a, b } = bindAll(child, ["a"], "b");
  assert(a() === child && b() === child);
});

Deno.test("curry() and curryRight() fill holes first, and keep no state", () => {
  const step = curry(echo, 3)("a");
  assertEquals([step("b")("c"), step()(_, "z")("y", 0)], [["a", "b", "c"], [
    "a",
    "y",
    "z",
    0,
  ]]);
  assertEquals(curry(echo, 5)(1)(2, 3)(4)(5), [1, 2, 3, 4, 5]);
  assertEquals(curryRight(echo, 4)(_, "d")("b", "c")("a"), [
    "a",
    "b",
    "c",
    "d",
  ]);
});

property(
  "curry() and curryRight() give the same by the direct path as by the general one",
  [
    fc.constantFrom(curry, curryRight),
    fc.integer({ min: 1, max: 3 }),
    fc.array(fixedArguments.map((args) => args.slice(2))),
  ],
  (make, arity, calls) => {
    // An empty call changes nothing, but leaves the direct path.
    let direct = make(echo, arity);
    let general = direct();
    for (const args of [...calls, [1], [2], [3]]) {
      direct = direct(...withHoles(args, _));
      general = general(...withHoles(args, _));
      if (typeof direct !== "function") break;
    }
    assertEquals(direct, general);
  },
);
