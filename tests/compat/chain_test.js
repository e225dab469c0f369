import { assert, assertEquals } from "@std/assert";
import classic from "lodash";
import lodash from "lodash-es";
import _, { chain } from "../../compat/mod.ts";
import { fc, property } from "../property.js";
import { describeCall } from "./describe.js";
import { samples } from "./samples.js";

// Methods, and the kind of their argument.
// deno-fmt-ignore
const STEPS = [
  ["map", "keyOf"], ["filter", "keyOf"], ["reject", "keyOf"], ["takeWhile", "keyOf"],
  ["dropWhile", "keyOf"], ["take", "count"], ["take", "small"], ["drop", "count"],
  ["compact"], ["tail"], ["initial"], ["flatten"], ["uniq"], ["values"], ["toPairs"],
  ["groupBy", "keyOf"], ["chunk", "small"], ["concat", "array"], ["slice", "small"],
];
const ENDS = [["value"], ["head"], ["first"], ["last"], ["size"], [
  "find",
  "keyOf",
], ["some", "keyOf"]];

// Fused, lodash's steps can lose a `take` that a filter follows, so its chain is
// committed after each one.
function randomChain(start, seed) {
  const settle = (wrapper) =>
    wrapper instanceof lodash ? wrapper.commit() : wrapper;
  const { makers, among } = samples(seed);
  const call = (wrapper, [name, kind]) =>
    wrapper[name](...kind ? [makers[kind]()] : []);
  let wrapper = start(among(makers.array, makers.array, makers.collection)());
  for (let n = makers.small() + 1; n > 0; n--) {
    wrapper = settle(call(wrapper, among(...STEPS)));
  }
  return describeCall(() => call(wrapper, among(...ENDS)));
}

property(
  "an implicit chain gives what lodash's does",
  [fc.integer()],
  (seed) => {
    assertEquals(randomChain(_, seed), randomChain(lodash, seed));
  },
);

property(
  "an explicit chain gives what lodash's does",
  [fc.integer()],
  (seed) => {
    assertEquals(randomChain(chain, seed), randomChain(lodash.chain, seed));
  },
);

// What a chain may skip, each with the kind of its argument.
// deno-fmt-ignore
const LAZY_STEPS = [
  ["map", "callback"], ["map", "callback"], ["take", "count"], ["drop", "count"],
  ["takeRight", "count"], ["dropRight", "count"], ["slice", "count"], ["initial"], ["tail"],
];
// deno-fmt-ignore
const LAZY_ENDS = [
  [["value"]], [["head"]], [["find", "callback"]], [["findLast", "callback"]],
  [["filter", "callback"], ["value"]], [["reject", "callback"], ["take", "count"], ["value"]],
  [["takeWhile", "callback"], ["head"]], [["takeRightWhile", "callback"], ["value"]],
];

property(
  "a chain calls the callbacks that lodash's does, with the same arguments",
  [
    fc.array(fc.constantFrom(...LAZY_STEPS), { maxLength: 4 }),
    fc.constantFrom(...LAZY_ENDS),
    fc.array(fc.integer({ min: -2, max: 6 }), { minLength: 7, maxLength: 7 }),
  ],
  (steps, end, counts) => {
    const run = (library) => {
      const calls = [];
      const callback = (n, index = "none") => {
        calls.push([n, index]);
        return n % 3;
      };
      const result = [...steps, ...end].reduce((wrapper, [name, kind], i) => {
        const args = kind ? [kind === "count" ? counts[i] : callback] : [];
        return wrapper[name](...args);
      }, library([1, 2, 3, 4, 5, 6, 7, 8]));
      return { result, calls };
    };
    assertEquals(run(_), run(classic));
  },
);

Deno.test("the same methods end an implicit chain as in lodash", () => {
  const names = [
    ...Object.keys(_),
    "pop",
    "push",
    "shift",
    "sort",
    "splice",
    "unshift",
    "commit",
    "plant",
  ];
  for (const name of names.filter((name) => name !== "VERSION")) {
    const staysWrapped = (library) =>
      library([1])[name](() => 1) instanceof library;
    assertEquals([name, describeCall(() => staysWrapped(_))], [
      name,
      describeCall(() => staysWrapped(lodash)),
    ]);
    assert(chain([1])[name]() instanceof _, name);
  }
});

Deno.test("the members of a chain do what lodash's do", () => {
  const uses = [
    (_) => _([3, 1, 2]).push(0).sort().unshift(9).splice(1, 2).value(),
    (
      _,
    ) => [
      _([1, 2]).pop(),
      _([1, 2]).shift(),
      _(null).pop(),
      _.chain([1, 2]).pop(),
    ],
    (_) => _([1, 2]).map((n) => n * 2).plant([5]).value(),
    (_) => ((list) => [_(list).push(3).commit().last(), list])([1]),
    (_) => ((list) => [_(list).reverse().value(), list])([1, 2]),
    (_) => _([{ a: 1 }]).chain().head().pick("a"),
    (_) => _.chain(_([1, 2]).tail()).head(),
    (_) => _({ a: [{ b: 1 }, 2] }).at("a[0].b", "a[1]"),
    (_) =>
      ((wrapper) => [wrapper.next(), [...wrapper], wrapper.next()])(
        _({ a: 1, b: 2 }),
      ),
    (
      _,
    ) => [
      JSON.stringify(_([1]).concat(2)),
      `${_([1, 2])}`,
      _(2) + 1,
      String(_.chain("a")),
    ],
    (_) => ((wrapper) => _(wrapper) === wrapper)(_([])),
    (_) => [_.isEqual(_([1]), [1]), _.isEqual({ a: [1] }, { a: _([2]) })],
    (_) => _(["6", "08"]).map(_.parseInt).take(2),
    (_) =>
      _([1, 2, 3]).filter((n) => n > 1).map((_n, i, list) => [i, list]).take(1),
    (_) => _([1, 2, 3]).find((n) => n > 0, 1),
    (_) => _([new Set("xy")]).concat(1).map(Array.from).head(),
    (_) => _([1.5, 2.5, 3.5]).invokeMap("toFixed", 2).take(2),
    (_) => _([1, 2, 3]).map((n, by = 10) => n * by).reverse(),
  ];
  for (const use of uses) {
    assertEquals(
      describeCall(() => use(_)),
      describeCall(() => use(lodash)),
      `${use}`,
    );
  }
});

Deno.test("a chain runs nothing until it is asked, and stops as soon as it can", () => {
  const seen = [];
  const firstTwo = _(_.range(1000)).map((n) => (seen.push(n), n)).filter((n) =>
    n % 2
  ).take(2);
  assertEquals(seen, []);
  assertEquals(firstTwo.value(), [1, 3]);
  assertEquals(seen, [0, 1, 2, 3]);
});

Deno.test("with nothing to stop for, each step finishes before the next", () => {
  const seen = new Set();
  const kept = _([1, 2, 3]).map((n) => (seen.add(n), n)).filter((n) =>
    seen.has(n + 1)
  );
  assertEquals(kept.value(), [1, 2]);
});

Deno.test("find keeps its fromIndex after a map, where lodash drops it", () => {
  assertEquals(_([1, 2, 3]).map((n) => n + 1).find((n) => n > 1, 1), 3);
});

Deno.test("a chain of 100,000 steps runs", () => {
  let wrapper = _([0]);
  for (let i = 0; i < 100_000; i++) wrapper = wrapper.map((n) => n + 1);
  assertEquals([wrapper.head(), wrapper.last()], [100_000, 100_000]);
});

Deno.test("replacing _.iteratee changes what the shorthands mean", () => {
  const standard = _.iteratee;
  _.iteratee = (given) =>
    given instanceof RegExp ? (text) => given.test(text) : standard(given);
  try {
    assertEquals(_.filter(["abc", "def"], /ef/), ["def"]);
    assertEquals(_.map(["abc"], "length"), [3]);
  } finally {
    _.iteratee = standard;
  }
  assertEquals(_.filter(["abc", "def"], /ef/), ["abc", "def"]);
});
