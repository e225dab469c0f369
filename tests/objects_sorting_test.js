import { assertEquals, assertThrows } from "@std/assert";
import { sortKeys } from "../mod.ts";
import { fc, property } from "./property.js";

Deno.test("sortKeys() keeps symbols last, and from the comparator", () => {
  const tag = Symbol("tag");
  const sorted = sortKeys(
    { [tag]: 0, a: 1, b: 2 },
    (a, b) => b.localeCompare(a),
  );
  assertEquals(Reflect.ownKeys(sorted), ["b", "a", tag]);
});

Deno.test("sortKeys() gives a Map for a Map, in the sort order", () => {
  const tag = Symbol("tag");
  const map = new Map([tag, null, "a", 10, 9].map((key) => [key, key]));
  assertEquals([...sortKeys(map).keys()], [9, 10, "a", null, tag]);
});

Deno.test("sortKeys() refuses a comparator that is no function", () => {
  assertThrows(() => sortKeys({}, "desc"), TypeError, "sortKeys: comparator");
});

property(
  "sortKeys() keeps the entries, and orders the keys as the built-in sort does",
  [fc.dictionary(fc.stringMatching(/^[a-zA-Z_]{1,3}$/), fc.nat())],
  (record) => {
    assertEquals(
      Object.entries(sortKeys(record)),
      Object.keys(record).sort().map((key) => [key, record[key]]),
    );
  },
);
