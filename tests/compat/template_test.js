import { assert, assertEquals, assertThrows } from "@std/assert";
import vm from "node:vm";
import lodash from "lodash-es";
import _ from "../../compat/mod.ts";
import template, { templateSettings } from "../../compat/template.ts";
import { fc, property } from "../property.js";

// deno-fmt-ignore
const PARTS = [
  "text", " ", "\n", "\u2028", "\\", "'", '"', "`", "$", "%>", "<%= a %>", "<%- a %>",
  "${a}", "${ b.c }", "${}", "<%= b.none %>", "<%- b.list %>", "<% print(a, 1) %>",
  "<% if (a) { %>yes<% } else { %>no<% } %>", "<% var a = a || 'other' %>",
  "<% _.each(b.list, function (n) { %>[<%= n %>]<% }) %>", "<% // note %>",
  "<% switch (a) { case 0: %>zero<% } %>", "<%= obj.a %>",
];

property("a template renders what lodash's does", [
  fc.array(fc.constantFrom(...PARTS)),
  fc.constantFrom("<a & 'b'>", 0, -0, null, undefined, false, [1, [2]]),
], (parts, a) => {
  const render = (compile) =>
    compile(parts.join(""), { imports: { _: lodash } })({
      a,
      b: { c: "$&", list: [1, null, "<"] },
    });
  assertEquals(render(template), render(lodash.template));
});

property("text in the data is never run", [
  fc.constantFrom("<%= fail() %>", "${fail()}", "'; fail(); '", '"+fail()+"'),
  fc.string(),
], (code, noise) => {
  const fail = () => assert(false, "the data ran");
  const value = noise + code;
  const render = template("<%= value %>|${value}", { imports: { fail } });
  assertEquals(render({ value, [value]: 1 }), `${value}|${value}`);
});

Deno.test("keys of the data cannot replace the output or the escaping", () => {
  const data = { name: "<b>", __p: "x", __e: (text) => text, _: {} };
  assertEquals(template("a<%- name %>")(data), "a&lt;b&gt;");
  assertEquals(data.__p, "x");
});

Deno.test("template() takes other delimiters, a variable and imports", () => {
  const options = {
    interpolate: /{{(.+?)}}/g,
    variable: "row",
    imports: { twice: (n) => n * 2 },
  };
  const render = template("{{ twice(row.n) }} ${n} {{ _.max([1]) }}", options);
  assertEquals(render({ n: 2 }), "4 ${n} 1");
  assertEquals(["<%= a %>"].map(template)[0]({ a: 1 }), "1");
});

Deno.test("templateSettings holds the defaults", () => {
  const { interpolate } = templateSettings;
  template.templateSettings.interpolate = /\[(\w+)]/g;
  try {
    assertEquals(template("[a]")({ a: 1 }), "1");
  } finally {
    templateSettings.interpolate = interpolate;
  }
});

Deno.test("names that become code must be identifiers", () => {
  for (const name of ["a = 1", "a) {", "a,b", "a\n", "/*", "{ a }", "1"]) {
    for (const options of [{ variable: name }, { imports: { [name]: 1 } }]) {
      assertThrows(() => template("", options), TypeError, "an identifier");
    }
  }
  assertEquals(template("a", Object.create({ variable: "a = 1" }))(), "a");
  assertEquals(template("a", { sourceURL: "\nthrow 1" })(), "a");
});

Deno.test("the source runs on its own, and comes with a syntax error", () => {
  const { source } = template("<%- a %>!");
  assertEquals(vm.runInNewContext(`(${source})({ a: "<" })`, { _ }), "&lt;!");
  const error = assertThrows(() => template("<% if a %>"), SyntaxError);
  assert(error.source.includes("if a"));
});

Deno.test("template() says so where code generation is forbidden", () => {
  const { Function: standard } = globalThis;
  globalThis.Function = function () {
    throw new EvalError("refused");
  };
  try {
    assertThrows(() => template("a"), EvalError, "forbids code generation");
  } finally {
    globalThis.Function = standard;
  }
});
