import { assertEquals, assertThrows } from "@std/assert";
import * as lodash from "lodash-es";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";

Deno.test("escape() and unescape() know six characters", () => {
  assertEquals(_.escape("`é'\"><&/"), "&#96;é&#39;&quot;&gt;&lt;&amp;/");
  assertEquals(_.unescape("&&amp;gt;&#96;&apos;&lt"), "&&gt;`&apos;&lt");
});

Deno.test("escapeRegExp() escapes only syntax", () => {
  assertEquals(_.escapeRegExp("f(x) = 2^x - 1/y"), "f\\(x\\) = 2\\^x - 1/y");
});

Deno.test("stripTags() removes only what is closed and not empty", () => {
  assertEquals(_.stripTags("<<i>x</i\n> <> 1 < 2"), "x <> 1 < 2");
});

Deno.test("numberFormat() rounds the digits that are shown", () => {
  assertEquals(_.numberFormat(8.345, 2), "8.35");
  assertEquals(_.numberFormat(-99999.5), "-100,000");
  assertEquals(_.numberFormat(-0.4), "0");
  assertEquals(_.numberFormat(5e-7, 6), "0.000001");
  assertEquals(_.numberFormat(5e-324, 1), "0.0");
  assertEquals(
    _.numberFormat(1.5e22, { orderSeparator: null }),
    `15${"0".repeat(21)}`,
  );
  assertEquals(
    _.numberFormat(-(2n ** 64n), 1, "·", "'"),
    "-18'446'744'073'709'551'616·0",
  );
});

Deno.test("numberFormat() prints what is not finite, and skips the rest", () => {
  assertEquals([Infinity, NaN, "1", undefined].map(_.numberFormat), [
    "Infinity",
    "NaN",
    "",
    "",
  ]);
});

Deno.test("numberFormat() refuses a bad scale", () => {
  for (const scale of [-2, 0.5, 101, NaN, "2"]) {
    assertThrows(
      () => _.numberFormat(1, { scale }),
      RangeError,
      "numberFormat: scale",
    );
  }
});

Deno.test("seriesPhrase() lists what is not nil or empty", () => {
  const lists = [null, ["", "x"], [false, null, 0], new Set("xyz")];
  assertEquals(lists.map(_.seriesPhrase), [
    "",
    "x",
    "false and 0",
    "x, y and z",
  ]);
  assertEquals(lists.map(_.seriesPhraseSerial), [
    "",
    "x",
    "false and 0",
    "x, y, and z",
  ]);
  assertEquals(_.seriesPhrase("xyz", " / ", { serial: true }), "x / y / and z");
  assertEquals(_.seriesPhraseSerial("xyz", "; ", " & "), "x; y; & z");
});

Deno.test("url() puts one slash where paths meet", () => {
  assertEquals(_.url("x//", ["/", [null, "//y//z"]], "", "//"), "x/y//z/");
  assertEquals(_.url("/", "x", ".."), "/x/..");
  assertEquals(_.url("git+ssh://", "/host"), "git+ssh://host");
  assertEquals(
    _.url(new URL("https://example.org"), 1),
    "https://example.org/1",
  );
  assertEquals(_.url(), "");
});

Deno.test("url() moves queries before the fragment", () => {
  assertEquals(_.url("x?a=$&", "?", "y?b#c?d", { e: 1 }), "x/y?a=$&&b&e=1#c?d");
  assertEquals(_.url("x", "?a"), "x?a");
});

Deno.test("url() encodes params", () => {
  const params = { "a&": ["x y", null, 0], b: undefined, c: new Date(1e3) };
  const expected = "x?a%26=x+y&a%26=0&c=1970-01-01T00%3A00%3A01.000Z";
  assertEquals(_.url("x", params), expected);
  assertEquals(_.url("x", new Map(Object.entries(params))), expected);
  assertEquals(_.url("x", new URLSearchParams(expected.slice(1))), expected);
});

Deno.test("url() takes the URLSearchParams of another frame", () => {
  class ForeignParams {
    [Symbol.toStringTag] = "URLSearchParams";
    *[Symbol.iterator]() {
      yield ["a", "1"];
    }
  }
  assertEquals(_.url("x", new ForeignParams()), "x?a=1");
});

Deno.test("url() takes URLSearchParams that lack the usual tag", () => {
  const params = new URLSearchParams("a=1");
  Object.defineProperty(params, Symbol.toStringTag, { value: undefined });
  assertEquals(_.url("x", params), "x?a=1");
});

Deno.test("url() refuses params that have no text", () => {
  for (const value of [{}, [{}], new Date(NaN)]) {
    assertThrows(() => _.url("x", { value }), TypeError, "url: params");
  }
});

const markup = fc.string({
  unit: fc.constantFrom(..."&<>\"'x;.*[🐶", "&amp;", "lt;", "&#39;"),
});

property("escaping agrees with lodash, backticks aside", [markup], (text) => {
  for (const name of ["escape", "unescape", "escapeRegExp"]) {
    assertEquals(_[name](text), lodash[name](text));
  }
});

property(
  "unescape() undoes escape()",
  [fc.oneof(markup, fc.string())],
  (text) => _.unescape(_.escape(text)) === text,
);

property(
  "stripTags() agrees with the plain pattern",
  [markup],
  (text) => _.stripTags(text) === text.replace(/<[^>]+>/g, ""),
);

property("numberFormat() agrees with Intl on the written number", [
  fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((n) => n / 1000),
  ),
  fc.nat(20),
], (number, scale) => {
  const format = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: scale,
    maximumFractionDigits: scale,
    signDisplay: "negative",
  });
  assertEquals(_.numberFormat(number, scale), format.format(String(number)));
});
