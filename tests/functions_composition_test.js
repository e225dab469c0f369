import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import {
  applyCatch,
  applyIf,
  applyIfNotNone,
  attempt,
  cond,
  conjoin,
  disjoin,
  flow,
  flowRight,
  iterated,
  juxtapose,
  over,
  overEvery,
  overSome,
  pipe,
  tap,
  thru,
} from "../mod.ts";
import { fc, property } from "./property.js";
import { callsTo, endless } from "./support.js";

const echo = (...args) => args;
const next = (n) => n + 1;
const isBig = (n) => n > 2;
function raise(thrown) {
  throw thrown;
}

Deno.test("a composed function passes on its this", () => {
  const owner = {};
  const seen = [];
  function note() {
    return seen.push(this);
  }
  const makers = [
    flow,
    flowRight,
    juxtapose,
    over,
    overEvery,
    overSome,
    conjoin,
    disjoin,
  ];
  for (const make of makers) make(note, note).call(owner, 0);
  iterated(note, 1).call(owner, 0);
  cond([note, note]).call(owner, 0);
  assertEquals(seen.length, 17);
  assert(seen.every((each) => each === owner));
});

Deno.test("what is no function is refused before anything runs", () => {
  for (const make of [flow, flowRight, juxtapose, iterated, attempt]) {
    assertThrows(() => make("length"), TypeError, `${make.name}: `);
  }
  for (const apply of [pipe, tap, thru, applyIf, applyIfNotNone, applyCatch]) {
    assertThrows(() => apply(null, "length"), TypeError, `${apply.name}: `);
  }
  assertThrows(() => pipe(new URIError(), raise, null), TypeError);
});

Deno.test("flow() and pipe() take any number of functions", () => {
  assertEquals([flow()(7, 8), pipe(next), flow(echo, echo)(7, 8)], [7, next, [[
    7,
    8,
  ]]]);
  assertEquals(pipe(0, next, new Array(100_000).fill(next)), 100_001);
});

property(
  "flow(), flowRight() and pipe() agree with lodash",
  [fc.array(fc.func(fc.nat()), { minLength: 1 }), fc.nat()],
  (fns, x) =>
    flow(fns)(x) === lodash.flow(fns)(x) &&
    pipe(x, ...fns) === lodash.flow(fns)(x) &&
    flowRight(...fns)(x) === lodash.flowRight(fns)(x),
);

Deno.test("tap() and thru() pass the value alone", () => {
  assertEquals([tap(7, next), callsTo((f) => tap(7, f)), thru(7, echo)], [7, [[
    7,
  ]], [7]]);
});

Deno.test("applyIf() and applyIfNotNone() may leave the value as it is", () => {
  assertEquals([applyIf(3, next, isBig), applyIf("", next, "length")], [4, ""]);
  assertEquals([0, null, undefined].map((x) => applyIfNotNone(x, next)), [
    1,
    null,
    undefined,
  ]);
});

Deno.test("applyCatch() catches only the listed classes", () => {
  assertEquals(applyCatch("7", JSON.parse, SyntaxError), 7);
  assertEquals(applyCatch("{", JSON.parse, new Set([URIError, Error])), "{");
  assertEquals(applyCatch("{", JSON.parse, SyntaxError, undefined), undefined);
  assertThrows(() => applyCatch("{", JSON.parse, [URIError]), SyntaxError);
  assertThrows(
    () => applyCatch(7, next, null),
    TypeError,
    "applyCatch: each of errors",
  );
});

Deno.test("attempt() returns an Error for whatever is thrown", () => {
  const error = new URIError();
  assertEquals(attempt(echo, 7, 8), [7, 8]);
  assert(attempt(raise, error) === error);
  assert(attempt(raise, 404) instanceof Error);
  assertEquals([attempt(raise, 404).cause, attempt(raise, "gone").message], [
    404,
    "gone",
  ]);
});

Deno.test("iterated() takes its count early or late", () => {
  assertEquals([
    iterated(next, 2)(0, 9),
    iterated(next)(0, 3.5),
    iterated(next)(0, -1),
  ], [2, 3, 0]);
  assertThrows(() => [next].map(iterated)[0](0), TypeError, "iterated: n must");
});

Deno.test("juxtapose() and over() list each result", () => {
  assertEquals(juxtapose(next, echo)(7, 8), [8, [7, 8]]);
  assertEquals(over(["a", ["a", 7]], { a: 8 })({ a: 7 }), [7, true, false]);
});

Deno.test("overEvery() and overSome() stop once they know", () => {
  assertEquals([overEvery([isBig, raise])(1), overSome(next, raise)(1)], [
    false,
    true,
  ]);
  assertEquals([overEvery("length")("a"), overSome()("a")], [true, false]);
});

Deno.test("conjoin() and disjoin() test the elements of a collection", () => {
  const inputs = [[3, 1], { length: 3 }, new Map([[9, 1]]), new Date(3), null];
  assertEquals(inputs.map(conjoin(next, isBig)), [
    false,
    true,
    false,
    true,
    true,
  ]);
  assertEquals(inputs.map(disjoin(() => 0, isBig)), [
    true,
    true,
    false,
    true,
    false,
  ]);
  const source = endless();
  assertEquals([disjoin(isBig)(source), source.read, source.closed], [
    true,
    3,
    true,
  ]);
});

Deno.test("cond() runs the first branch whose callback passes", () => {
  const pairs = [[isBig, next], ["length", echo]];
  for (const choose of [cond(pairs), cond(...pairs)]) {
    assertEquals([choose(3), choose("a", 8), choose(1)], [
      4,
      ["a", 8],
      undefined,
    ]);
  }
  assertEquals(cond([["a", 7], () => "one pair"])({ a: 7 }), "one pair");
  assertThrows(() => cond([[isBig]]), TypeError, "cond: a pair must be");
  assertThrows(() => cond([[isBig, "a"]]), TypeError, "cond: fn must be");
});
