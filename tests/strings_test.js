import { assertEquals, assertThrows } from "@std/assert";
import * as lodash from "lodash-es";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";
import { nested } from "./support.js";

const textOf = (units) => fc.string({ unit: fc.constantFrom(...units) });
const anyText = textOf("ab -🐶🐱𐐨");
const size = fc.integer({ min: -1, max: 14 });

Deno.test("any value is read as text", () => {
  const cyclic = [1];
  cyclic.push(cyclic);
  const values = [
    null,
    -0,
    5n,
    Symbol("s"),
    { toString: 1 },
    Object.create(null),
    ["a", [null]],
    cyclic,
  ];
  assertEquals(values.map(_.trim), [
    "",
    "-0",
    "5",
    "Symbol(s)",
    "[object Object]",
    "[object Object]",
    '["a", [null]]',
    "[1, [...]]",
  ]);
  assertEquals(_.trim(nested(1e5, (inner) => [inner], 0)).length, 2e5 + 1);
});

Deno.test("chars(), chop() and chopRight() count code points", () => {
  assertEquals(_.chars("🐶!"), ["🐶", "!"]);
  assertEquals(_.chop("🐶a🐱bc", 2.5), ["🐶a", "🐱b", "c"]);
  assertEquals(_.chopRight("🐶a🐱bc", 2), ["🐶", "a🐱", "bc"]);
  for (const chop of [_.chop, _.chopRight]) {
    for (const step of [undefined, 0.5, -3, NaN, Infinity]) {
      assertEquals(chop("xyz", step), ["xyz"]);
      assertEquals(chop("", step), []);
    }
  }
});

Deno.test("split() takes whitespace, nothing, text or a RegExp", () => {
  assertEquals(_.split("\tx\u00a0 y\n"), ["x", "y"]);
  assertEquals(_.split(" "), []);
  assertEquals(_.split("🐶 x", null), ["🐶", " ", "x"]);
  assertEquals(_.split("x|y|", "|"), ["x", "y", ""]);
  assertEquals(_.split("x+y", /([+-])/y), ["x", "+", "y"]);
});

Deno.test("split() keeps as many pieces as the limit says", () => {
  const counts = [0, 2, -1, null, Infinity, 2 ** 32].map((limit) =>
    _.split("x y z", " ", limit).length
  );
  assertEquals(counts, [0, 2, 3, 3, 3, 3]);
});

Deno.test("lines() adds no line for a final break", () => {
  assertEquals(_.lines("x\r\n\ry\vz\r"), ["x", "", "y\vz"]);
  assertEquals(_.lines("x"), ["x"]);
  assertEquals(_.lines(""), []);
});

Deno.test("join() takes any list, and nil items", () => {
  assertEquals(_.join({ length: 3, 0: "x", 2: [1] }, "/"), "x//[1]");
  assertEquals(_.join(["x", "y"].values()), "xy");
  assertEquals(_.join(undefined, "/"), "");
});

Deno.test("clean() leaves single spaces", () => {
  assertEquals(_.clean("\ufeffx\t\ty\nz "), "x y z");
});

Deno.test("the trims remove whole code points of a set", () => {
  assertEquals(_.trim("🐶🐱x🐱🐶", "🐶"), "🐱x🐱");
  assertEquals(_.trim("🐶", "\udc36\ud83d"), "🐶");
  assertEquals(_.trimStart("0-59-0", "0-9"), "59-0");
  assertEquals(_.trimEnd("0-95-0", "0-9"), "0-95");
  assertEquals(_.trim("xxx", "x"), "");
  assertEquals(_.trim(" x ", ""), " x ");
  assertEquals([_.trimStart(" x ", null), _.trimEnd(" x ")], ["x ", " x"]);
});

Deno.test("the pads count code points", () => {
  assertEquals(_.pad("🐶", 6, "<🐱>"), "<🐱🐶<🐱>");
  assertEquals(_.padStart("x", 4.9, "ab"), "abax");
  assertEquals(_.padEnd("x", 2), "x ");
  assertEquals(_.pad("x", Infinity, null), "x");
});

Deno.test("text that could be a collection is still an argument", () => {
  assertEquals(_.padStart("", 2, "abc"), "ab");
  assertEquals(_.insertSubstr("x", 0, "x"), "xx");
});

Deno.test("repeat() repeats a whole number of times", () => {
  assertEquals([2.5, 0, -2, null].map((n) => _.repeat("xy", n)), [
    "xyxy",
    "",
    "",
    "",
  ]);
  assertEquals(_.repeat("", Infinity), "");
});

Deno.test("huge results are refused", () => {
  for (const name of ["pad", "padStart", "padEnd", "repeat"]) {
    assertThrows(() => _[name]("x", 2 ** 28 + 1), RangeError, `${name}: `);
  }
});

Deno.test("truncate() takes settings by position or by name", () => {
  const text = "red, green, blue";
  assertEquals(_.truncate(text, 16), text);
  assertEquals(_.truncate(text, 9), "red, g...");
  assertEquals(_.truncate(text, 9, null), "red, gree");
  assertEquals(_.truncate(text, 1), "...");
  assertEquals(_.truncate(text, 9, { omission: "~", length: 2 }), "red, gre~");
  assertEquals(_.truncate(text, undefined, { length: 4 }), "r...");
});

Deno.test("truncate() backs up to a separator", () => {
  const text = "red, green, blue";
  for (const separator of [", ", /, /, /,\s/gy]) {
    const cuts = [2, 9, 10, 14].map((n) => _.truncate(text, n, "", separator));
    assertEquals(cuts, ["re", "red", "red, green", "red, green"]);
    assertEquals(separator.lastIndex ?? 0, 0);
  }
  assertEquals(_.truncate("x🐶yyy", 3, "", /\W/), "x");
});

Deno.test("truncate() cuts no cluster", () => {
  const text = "🇳🇴👋🏾o\u0308x";
  const cuts = [1, 2, 3, 4, 5, 6].map((n) => _.truncate(text, n, ""));
  assertEquals(cuts, ["", "🇳🇴", "🇳🇴", "🇳🇴👋🏾", "🇳🇴👋🏾", "🇳🇴👋🏾o\u0308"]);
});

Deno.test("prune() ends on a whole word", () => {
  const text = "O'Hara's mp3Player🎧 broke";
  const cuts = [7, 8, 17, 18, 19, 25].map((length) =>
    _.prune(text, { length, omission: "" })
  );
  assertEquals(cuts, [
    "",
    "O'Hara's",
    "O'Hara's",
    "O'Hara's mp3Player",
    "O'Hara's mp3Player🎧",
    text,
  ]);
  assertEquals(_.prune("one two three", 7), "one two...");
  assertEquals(_.prune("one 2", 3), "one 2");
});

Deno.test("insertSubstr() clamps, and splits no code point", () => {
  const results = [-7, -1, 2, 7, NaN].map((i) =>
    _.insertSubstr("x🐶y", i, "|")
  );
  assertEquals(results, ["|x🐶y", "x🐶|y", "x|🐶y", "x🐶y|", "|x🐶y"]);
});

Deno.test("quotes are added and removed in pairs", () => {
  assertEquals(_.surround(7, "__"), "__7__");
  assertEquals([_.quote('"'), _.quote("x", null)], ['"""', "x"]);
  assertEquals(['"""', '"', '"x', 'x"'].map(_.unquote), ['"', '"', '"x', 'x"']);
  assertEquals(_.unquote("x", ""), "x");
});

Deno.test("predecessor() and successor() stay inside Unicode", () => {
  assertEquals(["9", "\ud7ff", "\uffff", ""].map(_.successor), [
    ":",
    "\ue000",
    "\u{10000}",
    "",
  ]);
  assertEquals(_.predecessor("\ue000"), "\ud7ff");
  assertThrows(() => _.successor("\u{10ffff}"), RangeError, "successor: ");
  assertThrows(() => _.predecessor("\0"), RangeError, "predecessor: ");
  assertThrows(() => _.predecessor(10), RangeError, "predecessor: ");
});

Deno.test("uniqueId() has one counter", () => {
  const n = Number(_.uniqueId(null));
  assertEquals([_.uniqueId("a"), _.uniqueId()], [`a${n + 1}`, `${n + 2}`]);
});

Deno.test("the string functions ignore what map() adds", () => {
  const texts = ["0 a 0", "1 b 1", '"2 c"'];
  const names =
    "chop chopRight split join trim trimStart trimEnd pad padStart padEnd repeat truncate prune quote unquote";
  for (const name of names.split(" ")) {
    assertEquals(texts.map(_[name]), texts.map((text) => _[name](text)), name);
  }
});

property("chopped pieces join to the text", [anyText, size], (text, step) => {
  assertEquals(_.chop(text, step).join(""), text);
  assertEquals(_.chopRight(text, step).join(""), text);
});

property(
  "padding agrees with lodash",
  [anyText, size, anyText],
  (text, length, chars) => {
    for (const name of ["pad", "padStart", "padEnd"]) {
      assertEquals(
        _[name](text, length, chars),
        lodash[name](text, length, chars),
      );
    }
  },
);

property("trimming agrees with lodash, by a search or a Set", [
  anyText,
  anyText,
], (text, chars) => {
  for (const name of ["trim", "trimStart", "trimEnd"]) {
    assertEquals(_[name](text, chars), lodash[name](text, chars));
    assertEquals(_[name](text, `${chars}🦊`), _[name](text, chars));
  }
});

property(
  "truncate() agrees with lodash",
  [anyText, size, textOf("~🐶")],
  (text, length, omission) => {
    const options = { length: Math.max(length, 0), omission };
    assertEquals(_.truncate(text, options), lodash.truncate(text, options));
  },
);

property(
  "unquote() undoes quote()",
  [anyText, anyText],
  (text, mark) => _.unquote(_.quote(text, mark), mark) === text,
);

Deno.test("dedent() removes only the indentation that all lines share", () => {
  assertEquals(_.dedent("\t  a\n\t b\n\t\tc"), "  a\n b\n\tc");
  assertEquals(_.dedent("a\n  b"), "a\n  b");
});

Deno.test("dedent() empties blank lines, drops one at each end, and keeps line ends", () => {
  assertEquals(_.dedent(" \r\n\n  a \r     \r\n  b\n\n "), "\na \r\r\nb\n");
  assertEquals([" ", "\n", null].map(_.dedent), ["", "", ""]);
});

Deno.test("dedent() as a tag leaves its values alone, and their lines are not blank", () => {
  const item = "one\n      two";
  assertEquals(
    _.dedent`
      - ${item}
    ${""}
  `,
    "  - one\n      two\n",
  );
  assertEquals(_.dedent`${1}  ${null}`, "1  null");
  assertEquals(_.dedent` C:\users`, "C:\\users");
});

property("dedent() undoes the indenting of lines", [
  textOf(" \t"),
  fc.array(fc.stringMatching(/^ {0,2}[ab]$/)),
], (indent, lines) => {
  const plain = ["top", ...lines];
  assertEquals(
    _.dedent(plain.map((line) => indent + line).join("\n")),
    plain.join("\n"),
  );
});

property("truncate() counts code points, in a long text too", [
  anyText,
  fc.integer({ min: 0, max: 400 }),
  fc.nat(300),
], (end, length, narrow) => {
  const points = [..."x".repeat(narrow) + end];
  assertEquals(
    _.truncate(points.join(""), length, ""),
    points.slice(0, length).join(""),
  );
});

property(
  "join() gives the same for an array of strings as for their iterator",
  [fc.array(anyText), anyText],
  (items, separator) => {
    assertEquals(_.join(items, separator), _.join(items.values(), separator));
  },
);

Deno.test("lines() drops a byte-order mark at the start only", () => {
  assertEquals(_.lines("\ufeffid\r\n\ufeff1"), ["id", "\ufeff1"]);
  assertEquals(_.lines("\ufeff"), []);
});

Deno.test("dedent as a tag takes no escape for layout", () => {
  const script = _.dedent`
    printf "a\n  b"
    \tgo ${"\\n"} on \
    and on\n
  `;
  assertEquals(script, 'printf "a\n  b"\n\tgo \\n on and on\n');
  assertEquals(
    _.dedent`a\
  `,
    "a",
  );
});

Deno.test("dedent as a tag reads escapes as a literal does", () => {
  assertEquals(
    _.dedent`\0\b\f\r\v\x41b\u00e9a\u{1F680}\ud83d\ude80\\n\`\${\q\X41\🚀`,
    `\0\b\f\r\v\x41b\u00e9a\u{1F680}\ud83d\ude80\\n\`\${\q\X41\🚀`,
  );
});
