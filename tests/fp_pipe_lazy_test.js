import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import { withRole } from "../internal/callbacks.ts";
import { element, listOf } from "./arbitraries.js";
import { fc, property } from "./property.js";
import { lastStep, sourcesOf, steps } from "./step_arbitraries.js";
import { callsTo, endless } from "./support.js";

const { __, chain, filter, map, pipe, pipeLazy, take } = fp;
const double = (n) => n * 2;
const isOdd = (n) => n % 2 === 1;

const UNARY = "compact flatten flattenDeep head initial reverse tail uniq";

/** The `fp` function for a step of a chain, which takes one argument at most. */
function toFp([name, argument]) {
  return UNARY.split(" ").includes(name) ? fp[name] : fp[name](argument);
}

Deno.test("pipeLazy() with no steps gives its value", () => {
  const value = [1];
  assert(pipeLazy(value) === value);
});

Deno.test("pipeLazy() reads no more than it needs, and closes its source", () => {
  const source = endless();
  assertEquals(pipeLazy(source, filter(isOdd), map(double), take(2)), [2, 6]);
  assertEquals([source.read, source.closed], [3, true]);
});

Deno.test("pipeLazy() fuses the steps that take no argument", () => {
  const source = endless();
  const { compact, flatten, head, tail, uniq } = fp;
  assertEquals(pipeLazy(source, compact, flatten, uniq, tail, head), 2);
  assertEquals(source.read, 2);
});

Deno.test("pipeLazy() fuses a step however it got its argument", () => {
  for (const step of [take(2, __), take(__)(2), take()(2), take(2)()]) {
    const calls = [];
    pipeLazy([1, 2, 3], map((n) => calls.push(n)), step);
    assertEquals(calls, [1, 2]);
  }
});

Deno.test("pipeLazy() gives its value to the argument that a step waits for", () => {
  assertEquals(pipeLazy(2, take(__, "abc"), map(fp.toUpper)), ["A", "B"]);
  assertEquals(pipeLazy(2, take)("abc"), ["a", "b"]);
});

Deno.test("pipeLazy() gives any other function the whole result, and only that", () => {
  const calls = callsTo((fn) => pipeLazy([1, 2], map(double), fn, take(1)));
  assertEquals(calls, [[[2, 4]]]);
  assertEquals(pipeLazy([1, 2], map(double), chain().sum()), 6);
});

Deno.test("pipeLazy() takes arrays of steps, as pipe() does", () => {
  const source = endless();
  assertEquals(pipeLazy(source, [filter(isOdd), map(double)], [], take(1)), [
    2,
  ]);
  assertEquals(source.read, 1);
});

Deno.test("pipeLazy() refuses a step that is no function before it runs any", () => {
  const calls = callsTo((fn) =>
    assertThrows(() => pipeLazy([1], fn, "length"), TypeError, "pipeLazy: ")
  );
  assertEquals(calls, []);
});

Deno.test("a step of pipeLazy() keeps no state", () => {
  const firstTwo = take(2);
  assertEquals(pipeLazy([1, 1, 2, 3], fp.uniq, firstTwo), [1, 2]);
  assertEquals(pipeLazy([1, 4, 5], fp.uniq, firstTwo, firstTwo), [1, 4]);
  assertEquals(firstTwo([7, 8, 9]), [7, 8]);
});

Deno.test("pipeLazy() gives the first rows of a sort, in a stable order", () => {
  const rows = fp.range(500).map((id) => ({ id, rank: id % 7 }));
  const sorts = [
    fp.sortBy("-rank"),
    fp.orderBy("rank", "desc"),
    fp.orderBy(["rank"])(["desc"]),
    fp.orderBy(__, "desc")("rank"),
  ];
  for (const sort of sorts) {
    assertEquals(pipeLazy(rows, sort, take(3), map("id")), [6, 13, 20]);
    assertEquals(pipeLazy(rows, sort, fp.head), rows[6]);
  }
});

Deno.test("pipe() stays eager", () => {
  const calls = [];
  pipe([1, 2, 3], map((n) => calls.push(n)), take(1));
  assertEquals(calls, [1, 2, 3]);
});

Deno.test("pipeLazy() runs 100,000 steps", () => {
  const increments = new Array(100_000).fill(map((n) => n + 1));
  assertEquals(pipeLazy([0], increments), [100_000]);
});

property("pipeLazy() gives what pipe() gives", [
  listOf(element, 30),
  steps,
  fc.option(lastStep),
], (elements, middle, last) => {
  fc.pre(middle.length > 0);
  const fns = (last ? [...middle, last] : middle).map(toFp);
  const eager = sourcesOf(elements);
  sourcesOf(elements).forEach((source, i) => {
    assertEquals(pipeLazy(source, ...fns), pipe(eager[i], ...fns));
  });
});

property("pipeLazy() calls callbacks when a chain does", [
  listOf(element, 30),
  steps,
], (elements, given) => {
  const logging = (log) =>
    given.map(([name, argument], position) => {
      if (UNARY.split(" ").includes(name)) return [name];
      if (typeof argument !== "function") return [name, argument];
      const logged = (...args) => {
        // Only a callback that declares the collection may read it.
        log.push([position, ...args.slice(0, Math.max(argument.length, 2))]);
        return withRole("callback", argument)(...args);
      };
      const length = { value: argument.length };
      return [name, Object.defineProperty(logged, "length", length)];
    });
  const byPipe = [];
  const byChain = [];
  pipeLazy(elements, logging(byPipe).map(toFp));
  logging(byChain)
    .reduce((c, [name, ...args]) => c[name](...args), chain(elements))
    .value();
  assertEquals(byPipe, byChain);
});
