import { assert, assertEquals } from "@std/assert";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  countBy,
  groupBy,
  groupToMap,
  keyBy,
  nest,
  partition,
  range,
} from "../mod.ts";
import { element, listOf } from "./arbitraries.js";
import {
  assertElements,
  assertEntries,
  descend,
  readsEveryList,
} from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo } from "./support.js";

const [oak, fir, elm] = [
  { leaf: "broad", tall: true },
  { leaf: "needle", tall: true },
  { leaf: "broad", tall: false },
];
const trees = [oak, fir, elm];

Deno.test("groupBy(), countBy() and keyBy() give a record, for a Map too", () => {
  for (const source of [trees, new Map(trees.entries()), { oak, fir, elm }]) {
    assertEntries(groupBy(source, "leaf"), [["broad", [oak, elm]], ["needle", [
      fir,
    ]]]);
    assertEntries(countBy(source, "leaf"), [["broad", 2], ["needle", 1]]);
    assertEntries(keyBy(source, "leaf"), [["broad", elm], ["needle", fir]]);
  }
});

Deno.test("a key is converted as JavaScript does, and a symbol stays", () => {
  const id = Symbol();
  const keys = [1, "1", [1], null, undefined, true, -0, id, id];
  const counts = countBy(keys);
  assertEquals(counts, { 0: 1, 1: 3, null: 1, undefined: 1, true: 1, [id]: 2 });
  assertEquals([counts[id], groupBy(keys)[id], keyBy(keys)[id]], [
    2,
    [id, id],
    id,
  ]);
});

Deno.test("the names that every object inherits are ordinary keys", () => {
  for (const name of Object.getOwnPropertyNames(Object.prototype)) {
    const words = [name, [name], name];
    assertEntries(countBy(words), [[name, 3]]);
    assertEntries(groupBy(words), [[name, words]]);
    assertEntries(keyBy(words), [[name, name]]);
    assertEntries(nest([name], String, String)[name], [[name, [name]]]);
  }
});

Deno.test("groupToMap() keeps the type and the order of its keys", () => {
  assertEquals([...groupToMap([2, "2", NaN, 1, NaN, 2])], [
    [2, [2, 2]],
    ["2", ["2"]],
    [NaN, [NaN, NaN]],
    [1, [1]],
  ]);
  assertElements([...groupToMap([oak, { ...oak }, oak]).get(oak)], [oak, oak]);
});

Deno.test("partition() gives what passes, then the rest", () => {
  assertEquals(partition(trees, "tall"), [[oak, fir], [elm]]);
  assertEquals(partition({ a: 0, b: 1 }), [[1], [0]]);
});

Deno.test("an iteratee gets the key and the collection, except in nest()", () => {
  const map = new Map([["k", "v"]]);
  for (const fn of [groupBy, groupToMap, countBy, keyBy, partition]) {
    assertEquals(callsTo((visit) => fn(map, visit)), [["v", "k", map]]);
  }
  assertEquals(callsTo((visit) => nest(map, visit, visit)), [["v"], ["v"]]);
});

Deno.test("nest() groups level by level", () => {
  const expected = {
    broad: { true: [oak], false: [elm] },
    needle: { true: [fir] },
  };
  assertEquals(nest(trees, "leaf", "tall"), expected);
  assertEquals(nest(trees, ["leaf", (tree) => tree.tall]), expected);
  const id = Symbol();
  assertEquals(nest([oak], () => id, "leaf")[id], { broad: [oak] });
});

Deno.test("nest() with no iteratee lists the values", () => {
  assertElements(nest({ oak, fir }, []), [oak, fir]);
  assert(nest(trees) !== trees);
});

Deno.test("a million rows and 20,000 levels are no trouble", () => {
  assertEquals(groupBy(range(1_000_000), (n) => n % 2)[1].length, 500_000);
  const deep = nest([0], ...new Array(20_000).fill(String));
  assertEquals(descend(deep, (level) => level[0]), [20_001, 0]);
});

const keyOf = fc.constantFrom(
  undefined,
  (value) => typeof value,
  (value) => value > 9,
);

for (const name of ["groupBy", "countBy", "keyBy", "partition"]) {
  property(
    `${name}() agrees with lodash`,
    [listOf(element), keyOf],
    (list, iteratee) => {
      assertEquals(
        Object.entries(tydash[name](list, iteratee)),
        Object.entries(lodash[name](list, iteratee)),
      );
    },
  );
}

for (const fn of [groupBy, groupToMap, countBy, keyBy, partition, nest]) {
  readsEveryList(fn.name, [keyOf], fn);
}

property("groupToMap() is Map.groupBy", [listOf(element)], (list) => {
  assertEquals([...groupToMap(list)], [...Map.groupBy(list, (value) => value)]);
});
