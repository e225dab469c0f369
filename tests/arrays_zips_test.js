import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import {
  add,
  fromPairs,
  interleave,
  range,
  transpose,
  unzip,
  unzipWith,
  zip,
  zipObject,
  zipObjectDeep,
  zipWith,
} from "../mod.ts";
import { element, listOf } from "./arbitraries.js";
import { assertElements, assertEntries, readsEveryList } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze } from "./support.js";

Deno.test("zip() pads to the longest list, and a nil list keeps its column", () => {
  assertEquals(zip("🌍b", null, new Set([1])), [["🌍", undefined, 1], [
    "b",
    undefined,
    undefined,
  ]]);
  assertElements(zip([1], [])[0], [1, undefined]);
  assertElements(zip([], [1], [])[0], [undefined, 1, undefined]);
  assertEquals([zip(), zip([], []), zip([1, 2])], [[], [], [[1], [2]]]);
});

Deno.test("an array-like ends at its length", () => {
  const short = { length: 1, 0: "in", 1: "out" };
  assertEquals(zip(short, [1, 2])[1], [undefined, 2]);
  assertEquals(zip(short, [1, 2], [])[1], [undefined, 2, undefined]);
  assertEquals(zipObject(["a", "b"], short), { a: "in", b: undefined });
});

Deno.test("unzip() takes any list of lists", () => {
  assertEquals(unzip(new Map([["a", 1], ["b", 2]])), [["a", "b"], [1, 2]]);
  assertEquals(unzip([[1, 2], null]), [[1, undefined], [2, undefined]]);
});

Deno.test("zipWith() and unzipWith() fold each group", () => {
  assertEquals(zipWith([1, 2], [10, 20], [100, 200], add), [111, 222]);
  assertEquals(unzipWith([[1, 2], [10, 20], [100, 200]], add), [111, 222]);
  assertEquals(callsTo((fn) => zipWith("a", "b", "c", fn), "so far"), [
    ["a", "b", 1, ["a", "b", "c"]],
    ["so far", "c", 2, ["a", "b", "c"]],
  ]);
  assertEquals(callsTo((fn) => assertEquals(zipWith([5], fn), [5])), []);
});

Deno.test("zipWith() and unzipWith() with no iteratee only zip", () => {
  assertEquals([zipWith([1], "a"), zipWith([1], "a", null)], [[[1, "a"]], [[
    1,
    "a",
  ]]]);
  assertEquals(unzipWith([[1], [2]], null), [[1, 2]]);
  assertThrows(() => unzipWith([], "a"), TypeError, "unzipWith: iteratee");
});

Deno.test("transpose() ends a column with the last row that reaches it", () => {
  const columns = transpose(["a", "bcd", null, "ef"]);
  assertEquals(columns.length, 3);
  assertElements(columns[0], ["a", "b", undefined, "e"]);
  assertElements(columns[1], [undefined, "c", undefined, "f"]);
  assertElements(columns[2], [undefined, "d"]);
});

Deno.test("interleave() skips a list that has run out", () => {
  assertEquals(interleave("a", [1, 2, 3], null, [undefined, "z"]), [
    "a",
    1,
    undefined,
    2,
    "z",
    3,
  ]);
  assertEquals(interleave(), []);
});

Deno.test("fromPairs() lets the last of equal keys win", () => {
  const id = Symbol();
  assertEntries(fromPairs([["x.y", 1], ["z"], new Set(["x.y", 3])]), [[
    "x.y",
    3,
  ], ["z", undefined]]);
  assertEquals(fromPairs(new Map([[id, 1]]))[id], 1);
  assertThrows(() => fromPairs([["a", 1], 2]), TypeError, "fromPairs: pairs");
});

Deno.test("zipObject() matches keys with values, or reads pairs", () => {
  assertEntries(zipObject("xy", [1].values()), [["x", 1], ["y", undefined]]);
  assertEquals(zipObject(["x"], [1, 2]), { x: 1 });
  assertEquals(zipObject([["x", 1], "yz"], null), { x: 1, yz: undefined });
  assertEquals(zipObject([["x", 1]], [2]), { "x,1": 2 });
});

Deno.test("__proto__ is an own key, however it is written", () => {
  const entries = [["__proto__", { admin: true }]];
  assertEntries(fromPairs(entries), entries);
  assertEntries(fromPairs([[["__proto__"], { admin: true }]]), entries);
  assertEntries(zipObject(entries), entries);
  assertEntries(zipObjectDeep(["__proto__.admin"], [true]), entries);
});

Deno.test("zipObjectDeep() writes each path as set() does, and always parses", () => {
  assertEquals(zipObjectDeep(["a[1].b", "c.0", ["d.e", 0]], [1, 2, 3]), {
    a: [undefined, { b: 1 }],
    c: { 0: 2 },
    "d.e": [3],
  });
  assertEquals(zipObjectDeep([["a\\.b", 1], ["a.b", 2]]), {
    "a.b": 1,
    a: { b: 2 },
  });
});

Deno.test("zipObjectDeep() copies a value before it writes into it", () => {
  const base = deepFreeze({ tls: { port: 443 }, hosts: ["a"] });
  const built = zipObjectDeep(["dev", "prod", "dev.tls.port", "dev.tls.on"], [
    base,
    base,
    1,
    true,
  ]);
  assertEquals(built.dev, { tls: { port: 1, on: true }, hosts: ["a"] });
  assert(built.prod === base && built.dev.hosts === base.hosts);
  const handler = Object.assign(() => {}, { id: 1 });
  assertEquals(zipObjectDeep(["f", "f.on"], [handler, true]).f.on, true);
  assertEquals(Object.keys(handler), ["id"]);
});

Deno.test("zipObjectDeep() counts the gaps of all its paths together", () => {
  const paths = ["a[600000]", "b[600000]"];
  assertThrows(
    () => zipObjectDeep(paths, [1, 2]),
    RangeError,
    "zipObjectDeep: ",
  );
});

Deno.test("many rows and many arguments are no trouble", () => {
  assertEquals(unzip(new Array(1_000_000).fill([1, 2]))[1].length, 1_000_000);
  const lists = range(20_000).map((n) => [n]);
  assertEquals(zip(...lists)[0].length, 20_000);
  assertEquals(interleave(range(200_000), ...lists).length, 220_000);
  assertEquals(transpose(lists)[0].length, 20_000);
});

const rows = fc.array(listOf(element, 20), { maxLength: 5 });

property("zip() and unzip() agree with lodash", [rows], (lists) => {
  assertEquals(zip(...lists), lodash.zip(...lists));
  assertEquals(unzip(lists), lodash.unzip(lists));
});

property("interleave() and transpose() are zip() less its padding", [
  fc.array(listOf(fc.nat(), 20), { maxLength: 5 }),
], (lists) => {
  const isPadding = (value) => value === undefined;
  assertEquals(
    interleave(...lists),
    lodash.reject(zip(...lists).flat(), isPadding),
  );
  assertEquals(
    transpose(lists),
    zip(...lists).map((column) => lodash.dropRightWhile(column, isPadding)),
  );
});

property("zipObject() and fromPairs() are Object.fromEntries", [
  fc.array(fc.tuple(fc.string(), element)),
], (pairs) => {
  const entries = Object.entries(Object.fromEntries(pairs));
  assertEntries(fromPairs(pairs), entries);
  assertEntries(zipObject(...unzip(pairs)), entries);
});

readsEveryList("zip", [rows], (list, others) => zip(list, ...others));
readsEveryList(
  "interleave",
  [rows],
  (list, others) => interleave(list, ...others),
);
readsEveryList(
  "transpose",
  [rows],
  (list, others) => transpose([...others, list]),
);
readsEveryList("zipObject", [], (list) => zipObject(range(20), list));
