import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import {
  castArray,
  defaultTo,
  defaultToAny,
  parseInt,
  toBoolean,
  toDict,
  toInteger,
  toList,
  toNumber,
  toString,
} from "../mod.ts";
import { fc, property } from "./property.js";

const NOT_NUMERIC = [null, "\t", "4 kg", NaN, [4], {}, Symbol(), () => 4];

Deno.test("toNumber() rounds what stands for a number", () => {
  assertEquals(["7.5", 3n, true, new Date(9)].map(toNumber), [8, 3, 1, 9]);
  assertEquals([toNumber("8.345", 2), toNumber(1e-300, Infinity)], [
    8.35,
    1e-300,
  ]);
  for (const value of NOT_NUMERIC) assertEquals(toNumber(value), undefined);
});

Deno.test("toInteger() gives a finite integer for anything", () => {
  assertEquals([toInteger("-2.9"), toInteger("-1e999")], [
    -2,
    -Number.MAX_VALUE,
  ]);
  for (const value of [...NOT_NUMERIC, -0.1]) {
    assert(Object.is(toInteger(value), 0));
  }
});

property(
  "toInteger() of a numeral agrees with lodash",
  [fc.double()],
  (x) => toInteger(`${x}`) === lodash.toInteger(`${x}`),
);

Deno.test("parseInt() reads leading digits, and truncates a number", () => {
  assertEquals(["09", "0x10", "7em", ["42"]].map(parseInt), [9, 16, 7, 42]);
  assertEquals([parseInt(3e-8), parseInt(2e22, 10), parseInt(17, 8)], [
    0,
    2e22,
    15,
  ]);
  for (const value of ["em", null, Infinity, Object.create(null)]) {
    assertEquals(parseInt(value), undefined);
  }
  assertThrows(() => parseInt("1", 40), RangeError, "parseInt: radix must");
});

property(
  "parseInt() reads back an integer in any radix",
  [fc.integer(), fc.integer({ min: 2, max: 36 })],
  (n, radix) => parseInt(n.toString(radix), radix) === n,
);

Deno.test("toBoolean() knows some strings, and the truthiness of the rest", () => {
  assertEquals(["True ", "0", "y", 3, null].map(toBoolean), [
    true,
    false,
    undefined,
    true,
    false,
  ]);
  assertEquals(toBoolean("ja", new Set(["JA"]), ["ja"]), true);
  assertEquals(toBoolean("nein", { falseValues: ["nein"] }), false);
  assertEquals(toBoolean("0", null, ["nein"]), undefined);
});

Deno.test("toString() prints the elements of arrays, and nil as nothing", () => {
  assertEquals([null, -0, ["a", [undefined]]].map(toString), [
    "",
    "-0",
    '["a", [undefined]]',
  ]);
});

Deno.test("toList() lists the values of collections and wraps the rest", () => {
  const list = [1];
  const url = new URL("https://example.com");
  assert(toList(list) !== list);
  assertEquals([list, { a: 1 }, new Map([[0, 1]]), 1].map(toList), [[1], [1], [
    1,
  ], [1]]);
  assertEquals(["🍵!", null].map(toList), [["🍵", "!"], []]);
  assertEquals([toList("no", false), toList(url)], [["no"], [url]]);
  assert(0 in toList(new Array(1)));
});

Deno.test("toDict() copies entries of any kind", () => {
  const symbol = Symbol();
  const form = new FormData();
  form.append("a", "1");
  form.append("a", "2");
  assertEquals(toDict({ length: 0, [symbol]: 1 }), { length: 0, [symbol]: 1 });
  assertEquals([form, new Headers({ A: "2" })].map(toDict), [{ a: "2" }, {
    a: "2",
  }]);
  assertEquals([toDict(new Set(["x"])), toDict(null)], [{ 0: "x" }, {}]);
});

Deno.test("toDict() keeps __proto__ as a key", () => {
  const record = toDict(new Map([["__proto__", { admin: true }]]));
  assertEquals([Object.keys(record), record.admin], [["__proto__"], undefined]);
});

Deno.test("castArray() wraps all but an array", () => {
  const list = [];
  assert(castArray(list) === list);
  assertEquals([castArray(), castArray(undefined), castArray("hi")], [[], [
    undefined,
  ], ["hi"]]);
});

Deno.test("defaultTo() and defaultToAny() replace nil alone", () => {
  assertEquals([defaultTo(undefined, 4), defaultTo(NaN, 4)], [4, NaN]);
  assertEquals([defaultToAny(null, null, "", 4), defaultToAny(null, null)], [
    "",
    undefined,
  ]);
});
