import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import { get, setIn, updateIn } from "../mod.ts";
import { treeOf } from "./arbitraries.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze, nested } from "./support.js";
import { Row } from "./value_classes.js";

Deno.test("setIn() gives its input back only if that very value is there", () => {
  const state = deepFreeze({ n: NaN, zero: 0, list: [1], none: undefined });
  assert(setIn(state, "n", NaN) === state);
  assert(setIn(state, "none", undefined) === state);
  assert(setIn(state, "list[-1]", 1) === state);
  assert(setIn(state, "zero", -0) !== state);
  assert(setIn(state, "list", [1]) !== state);
  assert("other" in setIn(state, "other", undefined));
});

Deno.test("setIn() starts an array before .0, and a record before other digits", () => {
  assertEquals(setIn({}, "rows.0.id", 1), { rows: [{ id: 1 }] });
  assertEquals(setIn({}, "byId.1042", 1), { byId: { 1042: 1 } });
  assertEquals(setIn(new Map(), "0", 1), new Map([["0", 1]]));
});

Deno.test("setIn() does not reach the original through a setter", () => {
  const state = { post: new Row({ title: "old" }) };
  assertEquals(setIn(state, "post.title", "new").post.title, "new");
  assertEquals(state.post.title, "old");
});

Deno.test("setIn() takes 100,000 levels, and names itself when it refuses", () => {
  const path = Array(100_000).fill("next");
  const state = nested(path.length, (next) => ({ next }), 1);
  assertEquals([get(setIn(state, path, 2), path), get(state, path)], [2, 1]);
  assertThrows(() => setIn([], "length", 1), TypeError, "setIn: ");
});

Deno.test("updateIn() calls the updater once, with the value alone", () => {
  assertEquals(callsTo((fn) => updateIn({ a: [7] }, "a.0", fn)), [[7]]);
  assertEquals(callsTo((fn) => updateIn({}, "a.0", fn)), [[undefined]]);
  assertEquals(callsTo((fn) => updateIn(null, "a", fn)), []);
  assertThrows(() => updateIn({}, "a", 1), TypeError, "updateIn: updater");
});

property(
  "setIn() gives what fp.set does, shares the other branches, and then changes nothing",
  [
    fc.record({ a: treeOf(fc.nat(3)), b: treeOf(fc.nat(3)) }),
    fc.array(fc.constantFrom("a", "b", 0, 1), { maxLength: 3 }),
  ],
  (state, keys) => {
    const path = ["a", ...keys];
    const changed = setIn(deepFreeze(state), path, "next");
    assertEquals(changed, fp.set(path, "next", state));
    assert(changed.b === state.b);
    assert(updateIn(changed, path, (same) => same) === changed);
  },
);
