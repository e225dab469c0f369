import { assertEquals, assertThrows } from "@std/assert";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";
import { callsTo } from "./support.js";

Deno.test("startsWith() and endsWith() clamp the position", () => {
  assertEquals([-5, null, 1.5, 9].map((at) => _.startsWith("xxy", "x", at)), [
    true,
    true,
    true,
    false,
  ]);
  assertEquals([-5, null, 1.5, 9].map((at) => _.endsWith("xyx", "x", at)), [
    false,
    true,
    true,
    true,
  ]);
  assertEquals([_.startsWith("x", undefined), _.endsWith(10, 0)], [true, true]);
});

Deno.test("hasSubstr() and countSubstr() look for plain text", () => {
  assertEquals([_.hasSubstr("x*", "*"), _.hasSubstr("x", ".")], [true, false]);
  assertEquals(["..", "x", "", null].map((s) => _.countSubstr("...🐶..", s)), [
    2,
    0,
    7,
    0,
  ]);
  assertEquals(_.countSubstr(undefined, ""), 0);
});

Deno.test("ensureStartsWith() and ensureEndsWith() add what is missing", () => {
  assertEquals(["/x", "x"].map((s) => _.ensureStartsWith(s, "/")), [
    "/x",
    "/x",
  ]);
  assertEquals(["x/", "x"].map((s) => _.ensureEndsWith(s, "/")), ["x/", "x/"]);
});

Deno.test("the substr functions give one side of a match, or everything", () => {
  const sides = (text, subtext) =>
    [_.substrLeft, _.substrLeftEnd, _.substrRight, _.substrRightEnd].map((fn) =>
      fn(text, subtext)
    );
  assertEquals(sides("::x::y", "::"), ["", "::x", "x::y", "y"]);
  for (const missing of ["?", "", null]) {
    assertEquals(sides("x", missing), ["x", "x", "x", "x"]);
  }
});

Deno.test("replace() keeps text as text", () => {
  assertEquals(_.replace("x.y.z", ".", "$&"), "x$&y$&z");
  assertEquals(_.replace("x.X.", "x.", "$$", true), "$$$$");
  assertEquals(_.replace("x", undefined, "y"), "x");
  assertEquals(_.replace(100, 0, null), "1");
});

Deno.test("replace() splits no code point", () => {
  assertEquals(_.replace("🐶🐱", "", "|"), "|🐶|🐱|");
  assertEquals(_.replace("🐶\ud83d", "\ud83d", "?"), "🐶?");
  assertEquals(_.replaceEnd("🐶🐱", "", "|"), "🐶🐱|");
  assertEquals(_.replaceStart("🐶🐱", "", "|"), "|🐶🐱");
});

Deno.test("replace() takes a very long needle", () => {
  const needle = "x.".repeat(1e5);
  for (const replace of [_.replace, _.replaceStart, _.replaceEnd]) {
    assertEquals(replace(needle, needle, "y"), "y");
  }
});

Deno.test("replace() stops after count matches", () => {
  assertEquals(
    [2, 1.9, 0.5, -1].map((count) => _.replace("ooo", "o", "x", { count })),
    ["xxo", "xoo", "xxx", "xxx"],
  );
  assertEquals(
    _.replace("1 2 3", /(?<n>\d)/, "$<n>$1$'", false, 2),
    "11 2 3 22 3 3",
  );
});

Deno.test("replace() calls a function as the built-in does", () => {
  for (const pattern of ["y", /(y)/g, /(?<letter>y)/g]) {
    assertEquals(
      callsTo((fn) => _.replace("xyy", pattern, fn)),
      callsTo((fn) => "xyy".replaceAll(pattern, fn)),
    );
  }
  assertEquals(callsTo((fn) => _.replaceEnd("xyy", "y", fn)), [[
    "y",
    2,
    "xyy",
  ]]);
  assertEquals(_.replace("xy", "y", () => null), "x");
});

Deno.test("a RegExp is not stateful, and is left as it was", () => {
  const pattern = Object.freeze(Object.assign(/o/gy, { lastIndex: 3 }));
  assertEquals(_.replace("foo", pattern, "0"), "f00");
  assertEquals(_.regExpJsReplace("foo", pattern, "0"), "f00");
  assertEquals(_.regExpJsMatch("foo", pattern), ["o", "o"]);
});

Deno.test("replaceStart() and replaceEnd() tie the whole pattern to the text", () => {
  assertEquals(_.replaceStart("x\ny", /y|z/m, "!"), "x\ny");
  assertEquals(_.replaceEnd("x\ny", /x|z/m, "!"), "x\ny");
  assertEquals(_.replaceStart("XXy", "x+", "[$&]", true, false), "[XX]y");
  assertEquals(_.replaceEnd("xyy", "y*", "!", { escape: false }), "x!");
  assertEquals(_.replaceEnd("x", "xx", "!"), "x");
});

Deno.test("regExpReplace() compiles a source", () => {
  assertEquals(_.regExpReplace("🐶Éé", "\\p{Lu}|^.", "_"), "__é");
  assertEquals(
    _.regExpReplace("x_X_X", "x\\_", "", { ignoreCase: true, count: 2 }),
    "X",
  );
  assertThrows(() => _.regExpReplace("x", "x)(", ""), SyntaxError);
});

Deno.test("the regExpJs functions use only the pattern's own flags", () => {
  assertEquals(_.regExpJsMatch("x1 y2", "/([a-z])\\d/"), ["x1"]);
  assertEquals(Object.keys(_.regExpJsMatch("x", /x/)), ["0"]);
  assertEquals(_.regExpJsMatch("x", "/X/g"), []);
  assertEquals(_.regExpJsReplace("x/x/", "/X//iy", "$&$&"), "x/x/x/");
  for (const bad of ["x", "/usr/local", null, 1]) {
    assertThrows(() => _.regExpJsMatch("x", bad), TypeError, "regExpJsMatch: ");
    assertThrows(
      () => _.regExpJsReplace("x", bad, ""),
      TypeError,
      "regExpJsReplace: ",
    );
  }
});

const textOf = (maxLength) =>
  fc.string({ unit: fc.constantFrom(..."x.$🐶"), maxLength });
const options = fc.record({
  count: fc.nat(3),
  fromStart: fc.boolean(),
  fromEnd: fc.boolean(),
});

property("a plain search agrees with an escaped RegExp", [
  textOf(8),
  textOf(2),
  options,
], (text, needle, settings) => {
  const mark = (match, at) => `<${match}${at}>`;
  assertEquals(
    _.replace(text, needle, mark, settings),
    _.replace(text, RegExp(_.escapeRegExp(needle), "u"), mark, settings),
  );
});

property("a plain search with a count agrees with splitting", [
  fc.stringMatching(/^[ab]*$/),
  fc.stringMatching(/^[ab]{1,2}$/),
  fc.integer({ min: 1, max: 4 }),
], (text, needle, count) => {
  const pieces = text.split(needle);
  assertEquals(
    _.replace(text, needle, "$&", { count }),
    [pieces.slice(0, count + 1).join("$&"), ...pieces.slice(count + 1)].join(
      needle,
    ),
  );
});

property(
  "replace() gives the same, and leaves lastIndex, for a RegExp in any state",
  [
    fc.stringMatching(/^[ab]*$/),
    fc.constantFrom("", "g", "gy"),
    fc.nat(2),
    fc.boolean(),
  ],
  (text, flags, lastIndex, isFrozen) => {
    const pattern = Object.assign(RegExp("a", flags), { lastIndex });
    if (isFrozen) Object.freeze(pattern);
    assertEquals(_.replace(text, pattern, "[$&]"), text.replaceAll("a", "[a]"));
    assertEquals(pattern.lastIndex, lastIndex);
  },
);
