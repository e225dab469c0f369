import { assert, assertEquals, assertThrows } from "@std/assert";
import * as tydash from "../mod.ts";
import {
  difference,
  differenceBy,
  differenceWith,
  fill,
  pop,
  pull,
  pullAll,
  pullAllBy,
  pullAllWith,
  pullAt,
  push,
  range,
  remove,
  shift,
  splice,
  unshift,
} from "../mod.ts";
import { element, listOf, position } from "./arbitraries.js";
import { arrayLike, assertElements } from "./checks.js";
import { property } from "./property.js";
import { callsTo } from "./support.js";

/** A call of each function: its arguments, and what it leaves of `[1, 2, 3]`. */
const edits = {
  push: [[4, [5]], [1, 2, 3, 4, [5]]],
  unshift: [[4, [5]], [4, [5], 1, 2, 3]],
  fill: [[0, 1], [1, 0, 0]],
  pull: [[3, 1], [2]],
  pullAll: [[new Set([2])], [1, 3]],
  pullAllBy: [[[5], (n) => n % 2], [2]],
  pullAllWith: [[[2], (n, other) => n > other], [1, 2]],
  pullAt: [[0], [2, 3]],
};
/** The same for those that return what they removed, which comes last. */
const removals = {
  pop: [[], [1, 2], 3],
  shift: [[], [2, 3], 1],
  remove: [[(n) => n !== 2], [2], [1, 3]],
  splice: [[1, 1, 8, 9], [1, 8, 9, 3], [2]],
};

for (
  const [name, [args, left, removed]] of Object.entries({
    ...edits,
    ...removals,
  })
) {
  const run = (list) => tydash[name](list, ...args);

  Deno.test(`${name}() changes an array in place`, () => {
    const array = [1, 2, 3];
    const result = run(array);
    assertEquals(array, left);
    if (name in edits) assert(result === array);
    else assertEquals(result, removed);
  });

  Deno.test(`${name}() works on a copy of any other list`, () => {
    const makers = [() => new Set([1, 2, 3]), () => arrayLike([1, 2, 3])];
    if (name !== "fill") makers.push(() => Uint8Array.of(1, 2, 3));
    for (const make of makers) {
      const list = make();
      assertEquals(run(list), removed ?? left);
      assertEquals(list, make());
    }
    assertEquals(run([1, 2, 3].values()), removed ?? left);
  });

  Deno.test(`${name}() refuses a frozen array`, () => {
    assertThrows(() => run(Object.freeze([1, 2, 3])), TypeError, `${name}: `);
  });
}

Deno.test("pop() takes an index, and changes nothing if it is out of range", () => {
  const queue = [..."abcd"];
  assertEquals([pop(queue, 1.9), pop(queue, -3), pop(queue, null)], [
    "b",
    "a",
    "d",
  ]);
  for (const index of [1, -2, Infinity, -Infinity]) {
    assertEquals(pop(queue, index), undefined);
  }
  assertEquals([queue, pop([]), shift([])], [["c"], undefined, undefined]);
});

Deno.test("push() and unshift() start a list from nil", () => {
  assertEquals([push(undefined, 1, 2), unshift(null, 1, 2)], [[1, 2], [1, 2]]);
});

Deno.test("fill() fills a typed array in place, and a sealed array", () => {
  const bytes = new Uint8Array(3);
  assert(fill(bytes, 7, -2, 99) === bytes);
  assertEquals([...bytes], [0, 7, 7]);
  assertEquals(fill(Object.seal([1, 2]), 0, null, null), [0, 0]);
});

Deno.test("pull() compares by SameValueZero, and an array is one value", () => {
  const pair = [1, 2];
  assertEquals(pull([NaN, 0, 1, pair, [1, 2], NaN], NaN, -0, pair), [1, [
    1,
    2,
  ]]);
  assertElements(pull([, 1, , 2], 1), [undefined, undefined, 2]);
});

Deno.test("the values to pull may be the array itself", () => {
  for (const fn of [pullAll, pullAllBy, pullAllWith]) {
    for (const array of [range(3), range(40)]) {
      assertEquals(fn(array, array), []);
    }
  }
});

Deno.test("the values to pull may be a string, or have no prototype", () => {
  assertEquals(pullAll([..."abc"], "ca"), ["b"]);
  assertEquals(pullAllBy([..."abc"], "ca"), ["b"]);
  assertEquals(pullAllWith([..."abc"], "ca"), ["b"]);
  assertEquals(
    pullAllBy([{ on: true }, {}], [Object.create(null)], { on: true }),
    [{ on: true }],
  );
});

Deno.test("pullAllWith() compares deeply by default", () => {
  assertEquals(pullAllWith([{ at: [1] }, { at: [2] }], [{ at: [1] }]), [{
    at: [2],
  }]);
  assertThrows(
    () => pullAllWith([], [], "at"),
    TypeError,
    "pullAllWith: comparator",
  );
});

Deno.test("pullAt() reads its indexes against the array before the call", () => {
  assertEquals(pullAt([..."abcde"], 3, [0, 3], 1.5), ["c", "e"]);
  assertEquals(pullAt([..."ab"], -1, 2, Infinity, null, []), ["a", "b"]);
});

Deno.test("remove() removes nothing until it has seen every element", () => {
  const array = [1, 2, 3];
  const lengths = [];
  remove(array, (_n, _i, list) => lengths.push(list.length));
  assertEquals([lengths, array], [[3, 3, 3], []]);
  const list = new Set("x");
  assertEquals(callsTo((fn) => remove(list, fn)), [["x", 0, list]]);
});

Deno.test("a callback that throws leaves the array as it was", () => {
  const array = [1, 2, 3];
  const failAtThree = (n) => {
    if (n === 3) throw new Error("three");
    return true;
  };
  assertThrows(() => remove(array, failAtThree), Error, "three");
  assertThrows(() => pullAllBy(array, [1], failAtThree), Error, "three");
  assertThrows(() => pullAllWith(array, [1], failAtThree), Error, "three");
  assertEquals(array, [1, 2, 3]);
});

Deno.test("splice() as a callback over an array inserts nothing", () => {
  const lists = [[1, 2], [3, 4]];
  assertEquals([lists.map(splice), lists], [[[1, 2], [3, 4]], [[], []]]);
});

Deno.test("splice() edits a string by code points", () => {
  assertEquals(splice("🌍🌍ab", 1, 2, "x", "yz"), "🌍xyzb");
  assertEquals([splice("abc", -1), splice("abc")], ["ab", ""]);
});

Deno.test("a million elements and 30,000 arguments are no trouble", () => {
  const many = range(30_000);
  const array = range(1_000_000);
  assertEquals(pull(array, ...many).length, 970_000);
  assertEquals(unshift(array, ...many).slice(29_999, 30_001), [29_999, 30_000]);
  assertEquals(splice(array, 1, 2, ...many), [1, 2]);
  assertEquals(array.slice(29_999, 30_002), [29_998, 29_999, 3]);
  assertEquals(pullAt(array, many).length, 999_998);
  assertEquals(push(array, ...many).length, 1_029_998);
  assertEquals(remove(array, () => true).length, 1_029_998);
});

const list = listOf(element);

property("splice() is the built-in, but a nil count runs to the end", [
  list,
  position,
  position,
  list,
], (elements, start, count, items) => {
  const ours = [...elements];
  const theirs = [...elements];
  assertElements(
    splice(ours, start, count, ...items),
    theirs.splice(start, count ?? Infinity, ...items),
  );
  assertElements(ours, theirs);
});

property(
  "fill() is the built-in",
  [list, position, position],
  (elements, start, end) => {
    assertElements(
      fill([...elements], "x", start, end),
      [...elements].fill("x", start, end ?? undefined),
    );
  },
);

property("pulling leaves the difference", [list, list], (elements, values) => {
  const looselyEqual = (a, b) => a == b;
  assertElements(pull([...elements], ...values), difference(elements, values));
  assertElements(
    pullAll([...elements], values.values()),
    difference(elements, values),
  );
  assertElements(
    pullAllBy([...elements], values, String),
    differenceBy(elements, values, String),
  );
  assertElements(
    pullAllWith([...elements], values, looselyEqual),
    differenceWith(elements, values, looselyEqual),
  );
});

property("remove() parts an array in two", [list], (elements) => {
  const array = [...elements];
  assertElements(remove(array), elements.filter(Boolean));
  assertElements(array, elements.filter((value) => !value));
});
