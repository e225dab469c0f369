import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import * as tydash from "../mod.ts";
import {
  callables,
  cloneDeep,
  findKey,
  findLastKey,
  flattenObject,
  forIn,
  forInRight,
  forOwn,
  forOwnRight,
  fromKeys,
  get,
  invert,
  invertBy,
  keys,
  mapEntries,
  mapKeys,
  mapValues,
  mapValuesDeep,
  omit,
  omitBy,
  pick,
  pickBy,
  range,
  renameKeys,
  set,
  toCamelCaseKeys,
  toPairs,
  toSnakeCaseKeys,
  transform,
  values,
} from "../mod.ts";
import { element, recordOf, treeOf } from "./arbitraries.js";
import { assertElements, assertEntries, descend } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze, nested } from "./support.js";

const TAG = Symbol("tag");

class Lamp {
  watts = 40;
  room = "hall";
  get label() {
    return `${this.watts} W`;
  }
  turnOn() {}
}

/** Objects, each with its entries. */
const objects = [
  [{ length: 1, 0: "a", [TAG]: 1 }, [["0", "a"], ["length", 1]]],
  [new Lamp(), [["watts", 40], ["room", "hall"]]],
  [Object.assign(Object.create(null), { a: 1 }), [["a", 1]]],
  [["a", , "c"], [[0, "a"], [1, undefined], [2, "c"]]],
  [Uint8Array.of(7), [[0, 7]]],
  ["🌍a", [[0, "🌍"], [1, "a"]]],
  [new Set(["a"]), [[0, "a"]]],
  [new Map([[TAG, 1], [2, 3]]), [[TAG, 1], [2, 3]]],
  [42, []],
];

Deno.test("keys(), values() and toPairs() list the entries", () => {
  for (const [object, entries] of objects) {
    assertEquals(toPairs(object), entries);
    assertElements(keys(object), entries.map(([key]) => key));
    assertElements(values(object), entries.map(([, value]) => value));
  }
});

Deno.test("a callback gets each value, its key and the object", () => {
  for (const [object, entries] of objects) {
    const calls = entries.map(([key, value]) => [value, key, object]);
    const seen = (fn) => callsTo((visit) => fn(object, visit));
    for (const fn of [findKey, forOwn, forIn, mapKeys, mapValues]) {
      assertEquals(seen(fn), calls, fn.name);
    }
    for (const fn of [findLastKey, forOwnRight, forInRight]) {
      assertEquals(seen(fn), calls.toReversed(), fn.name);
    }
    assertEquals(seen(transform), calls.map((call) => [[], ...call]));
    assertEquals(seen(invertBy), calls.map(([value]) => [value]));
  }
});

Deno.test("only forIn() and forInRight() see inherited keys", () => {
  const child = Object.assign(Object.create({ base: 1, own: 0 }), { own: 2 });
  const seen = (fn) =>
    callsTo((visit) => fn(child, visit)).map(([value, key]) => key + value);
  assertEquals([seen(forIn), seen(forInRight), seen(forOwn)], [
    ["own2", "base1"],
    ["base1", "own2"],
    ["own2"],
  ]);
  for (
    const copy of [
      omit(child, "x"),
      omitBy(child, "x"),
      pickBy(child),
      mapValues(child),
      renameKeys(child, {}),
    ]
  ) {
    assertEntries(copy, [["own", 2]]);
  }
});

Deno.test("a walk stops on exactly false, and returns the object", () => {
  const record = { a: 1, b: 2 };
  for (const fn of [forOwn, forOwnRight, forIn, forInRight, transform]) {
    const counts = [false, 0].map((answer) =>
      callsTo((visit) => fn(record, visit), answer).length
    );
    assertEquals(counts, [1, 2], fn.name);
    if (fn !== transform) assert(fn(record, () => {}) === record);
  }
});

Deno.test("findKey() and findLastKey() give a key, or undefined", () => {
  const seats = { a1: { free: true }, a2: {}, a3: { free: true } };
  assertEquals([findKey(seats, "free"), findLastKey(seats, "free")], [
    "a1",
    "a3",
  ]);
  assertEquals([findKey(seats, "vip"), findLastKey(seats, "vip")], [
    undefined,
    undefined,
  ]);
  assertEquals([findKey([0, 5]), findLastKey(new Map([[null, 1]]))], [1, null]);
});

Deno.test("callables() sorts the keys of own functions", () => {
  assertEquals(callables({ stop() {}, n: 1, Start: Lamp }), ["Start", "stop"]);
  assertEquals(callables(new Lamp()), []);
  assertEquals(callables(new Array(11).fill(Lamp)), range(11));
});

const reshapers = {
  invert: [(object) => invert(object), [["x", "b"]]],
  invertBy: [(object) => invertBy(object), [["x", ["a", "b"]]]],
  mapEntries: [(object) => mapEntries(object, ([key, value]) => [value, key]), [
    ["x", "b"],
  ]],
  mapKeys: [(object) => mapKeys(object, (value, key) => value + key), [[
    "xa",
    "x",
  ], ["xb", "x"]]],
  mapValues: [(object) => mapValues(object, "length"), [["a", 1], ["b", 1]]],
  omit: [(object) => omit(object, "a"), [["b", "x"]]],
  omitBy: [(object) => omitBy(object, (_value, key) => key === "a"), [[
    "b",
    "x",
  ]]],
  pick: [(object) => pick(object, "b", "c"), [["b", "x"]]],
  pickBy: [(object) => pickBy(object, (_value, key) => key === "b"), [[
    "b",
    "x",
  ]]],
  renameKeys: [(object) => renameKeys(object, { a: "z" }), [["z", "x"], [
    "b",
    "x",
  ]]],
};

for (const [name, [run, entries]] of Object.entries(reshapers)) {
  Deno.test(`${name}() gives a Map for a Map, and else an ordinary object`, () => {
    const record = { a: "x", b: "x" };
    const result = run(new Map(Object.entries(record)));
    assert(result instanceof Map);
    assertEquals([...result], entries);
    for (const prototype of [Object.prototype, Lamp.prototype, null]) {
      assertEntries(
        run(Object.assign(Object.create(prototype), record)),
        entries,
      );
    }
  });
}

Deno.test("symbol keys are carried by what copies, and by nothing else", () => {
  const tagged = Object.defineProperty({ [TAG]: 1 }, Symbol(), { value: 2 });
  const symbolsOf = (object) => Object.getOwnPropertySymbols(object);
  for (
    const copy of [
      pick(tagged, TAG),
      omit(tagged, "a"),
      pickBy(tagged),
      omitBy(tagged, "a"),
      renameKeys(tagged, {}),
      toCamelCaseKeys(tagged),
      toSnakeCaseKeys(tagged),
    ]
  ) {
    assertEquals([symbolsOf(copy), copy[TAG]], [[TAG], 1]);
  }
  for (
    const other of [
      omit(tagged, TAG),
      mapValues(tagged),
      mapKeys(tagged),
      invert(tagged),
    ]
  ) {
    assertEquals(Reflect.ownKeys(other), []);
  }
});

Deno.test("__proto__ and constructor come out as own keys", () => {
  for (const name of ["__proto__", "constructor"]) {
    const entries = [[name, { x: 1 }]];
    const record = Object.fromEntries(entries);
    const results = [
      pick(record, name),
      pick(record, `${name}.x`),
      omit(record, `${name}.y`),
      pickBy(record),
      mapValues(record),
      mapKeys({ a: { x: 1 } }, () => name),
      renameKeys({ a: { x: 1 } }, { a: name }),
      renameKeys(record, {}),
      mapEntries(record, (entry) => entry),
      fromKeys([name], () => ({ x: 1 })),
      mapValuesDeep(record),
    ];
    for (const result of results) assertEntries(result, entries);
    assertEntries(invert({ a: name }), [[name, "a"]]);
    assertEntries(invertBy({ a: name, b: name }), [[name, ["a", "b"]]]);
    assertEntries(pick({}, name, `${name}.name`), []);
  }
});

Deno.test("invert() of an array has its indexes as numbers", () => {
  assertEquals([invert(["a", "b"]), invertBy(["a", "a"])], [{ a: 0, b: 1 }, {
    a: [0, 1],
  }]);
});

Deno.test("mapEntries() passes one pair, and needs one back", () => {
  assertEquals(callsTo((fn) => mapEntries({ a: 1 }, fn), []), [[["a", 1]]]);
  assertThrows(
    () => mapEntries({ a: 1 }, () => "ab"),
    TypeError,
    "mapEntries: fn",
  );
  assertThrows(() => mapEntries({}, "a"), TypeError, "mapEntries: fn");
});

Deno.test("fromKeys() does not parse its keys", () => {
  const names = new Set(["a.b"]);
  assertEquals([fromKeys(names), fromKeys({ k: "cd" }, "length")], [{
    "a.b": "a.b",
  }, { cd: 2 }]);
  assertEquals(callsTo((fn) => fromKeys(names, fn)), [["a.b", 0, names]]);
});

Deno.test("renameKeys() renames all at once, and keeps the order", () => {
  const record = { x: 1, y: 2, toString: 3 };
  assertEntries(renameKeys(record, { y: "x", x: "y" }), [["y", 1], ["x", 2], [
    "toString",
    3,
  ]]);
  assertEntries(renameKeys(record, new Map([["x", "y"]])), [["y", 2], [
    "toString",
    3,
  ]]);
  assertEntries(renameKeys(record, null), Object.entries(record));
  assertThrows(() => renameKeys(record, "x"), TypeError, "renameKeys: keyMap");
});

Deno.test("transform() starts from an array, for a record too", () => {
  assertEquals(transform({ a: 1 }, (list, n, key) => list.push(key + n)), [
    "a1",
  ]);
  const seen = new Set();
  assert(transform([1, 1], (all, n) => all.add(n), seen) === seen);
  assertEquals([[...seen], transform({}, null, null)], [[1], []]);
});

Deno.test("mapValuesDeep() replaces each leaf in place, and tells where it is", () => {
  const when = new Date(0);
  const list = [1, {}];
  const tree = { list, index: new Map([[when, when]]) };
  const result = mapValuesDeep(tree, (leaf, path) => [leaf, path], "top[0]");
  assert(result === tree && tree.list === list);
  assertEquals(list, [[1, ["top", 0, "list", 0]], {}]);
  assertEquals(tree.index.get(when), [when, ["top", 0, "index", when]]);
});

Deno.test("mapValuesDeep() maps a root that is a leaf, and skips symbols", () => {
  assertEquals(mapValuesDeep(new Lamp(), (lamp, path) => [lamp.watts, path]), [
    40,
    [],
  ]);
  assertEquals(mapValuesDeep({ [TAG]: 1 }, () => 2)[TAG], 1);
});

Deno.test("mapValuesDeep() enters a shared or cyclic part once", () => {
  const part = { n: 1 };
  const root = { a: part, b: nested(60, (inner) => [inner, inner], part) };
  part.root = root;
  mapValuesDeep(root, (n) => n + 1);
  assertEquals(part.n, 2);
});

Deno.test("the CaseKeys functions copy through arrays and records only", () => {
  const kept = [new Map([["a_b", 1]]), Object.assign(new Lamp(), { a_b: 1 })];
  const source = deepFreeze({
    line_items: [{ unit_price: "as_is" }],
    "--": kept,
  });
  const camel = toCamelCaseKeys(source);
  assertEquals(camel, { lineItems: [{ unitPrice: "as_is" }], "--": kept });
  assertElements(camel["--"], kept);
  assertEquals(toSnakeCaseKeys(camel), source);
  assertEquals([toCamelCaseKeys("a_b"), toCamelCaseKeys({ a_b: 1, aB: 2 })], [
    "a_b",
    { a_b: 1, aB: 2 },
  ]);
});

Deno.test("the CaseKeys functions reproduce a cycle", () => {
  const node = { childNodes: [] };
  node.childNodes.push(node);
  const copy = toSnakeCaseKeys(node);
  assert(copy !== node && copy.child_nodes[0] === copy);
});

const order = deepFreeze({
  id: 7,
  note: undefined,
  "ship.to": "Oslo",
  lines: [{ sku: "A", qty: 1 }, { sku: "B", qty: 2 }, { sku: "C", qty: 3 }],
  rates: new Map([[1, { net: 5, tax: 1 }], [2, null]]),
  lamp: new Lamp(),
});

Deno.test("pick() takes lists of paths, and skips those that are missing", () => {
  assertEntries(pick(order, ["note", "nope", "id.nope"], "ship.to", null), [[
    "note",
    undefined,
  ], ["ship.to", "Oslo"]]);
  assertEquals(pick(order, [["lamp", "label"]]), { lamp: { label: "40 W" } });
  assertEquals(pick(new Lamp(), "label", "toString"), { label: "40 W" });
  assertEquals([pick(["a", "b"], -1), pick(new Map([[1, "a"]]), "1")], [{
    1: "b",
  }, new Map([[1, "a"]])]);
});

Deno.test("pick() rebuilds arrays and Maps, and shares the values", () => {
  assertElements(pick(order, "lines[-1]").lines, [
    undefined,
    undefined,
    order.lines[2],
  ]);
  assertEquals(pick(order, "rates.1.net"), {
    rates: new Map([[1, { net: 5 }]]),
  });
  assert(pick(order, "lines", "lines[0].sku").lines === order.lines);
  assert(pick(order, "lines[0].sku", "lines").lines === order.lines);
});

Deno.test("pick() fills a gap that an earlier path left", () => {
  assertEquals(pick(order, "lines[2].sku", "lines[0].qty"), {
    lines: [{ qty: 1 }, undefined, { sku: "C" }],
  });
});

Deno.test("pick() and omit() count a string's code points", () => {
  assertEquals([pick("🌍a", -1), omit("🌍a", -1)], [{ 1: "a" }, { 0: "🌍" }]);
});

Deno.test("omit() copies only the containers on a path", () => {
  const result = omit(
    order,
    "lines[1].qty",
    ["ship.to", ["lamp", "room"]],
    "rates.1.tax",
    "rates[2]",
  );
  assertEquals(keys(result), ["id", "note", "lines", "rates", "lamp"]);
  assertEquals(result.lines[1], { sku: "B" });
  assert(result.lines[0] === order.lines[0]);
  assertEquals(result.rates, new Map([[1, { net: 5 }]]));
  assertEquals([keys(result.lamp), result.lamp.label], [["watts"], "40 W"]);
  assertEquals([order.rates.size, order.rates.get(1).tax], [2, 1]);
  assert(omit(order, "lines[0].nope", "lamp.label").lines === order.lines);
});

Deno.test("omit() removes elements by their index in the input", () => {
  const lines = (...paths) => omit(order, ...paths).lines;
  assertElements(lines("lines[0]", "lines[-2]", "lines.0"), [order.lines[2]]);
  assertEquals(lines("lines[0]", "lines[0].sku", "lines[1]", "lines[2].qty"), [{
    sku: "C",
  }]);
  assertEquals(lines("lines[0].sku", "lines"), undefined);
  assertElements(omit({ list: [, 1, undefined] }, "list[1]").list, [
    undefined,
    undefined,
  ]);
  assertEntries(omit(["a", "b", "c"], "0", -1), [["1", "b"]]);
});

Deno.test("omit() drops many keys as it does a few", () => {
  const list = range(40);
  const dropped = range(1, 40);
  for (const paths of [dropped, dropped.map(String)]) {
    assertEquals([omit(list, paths), omit({ ...list }, paths)], [{ 0: 0 }, {
      0: 0,
    }]);
    assertEquals(omit(new Map(list.entries()), paths), new Map([[0, 0]]));
  }
});

Deno.test("omit() leaves alone what it cannot copy", () => {
  const handler = Object.assign(() => {}, { meta: { id: 1 } });
  assertEquals(
    omit({ handler, text: "ab" }, "handler.meta.id", "text[0]").text,
    "ab",
  );
  assertEquals(handler.meta, { id: 1 });
});

Deno.test("pickBy() and omitBy() pass the value and the key, unparsed", () => {
  for (const fn of [pickBy, omitBy]) {
    assertEquals(callsTo((test) => fn({ "a.b": 1 }, test)), [[1, "a.b"]]);
  }
  assertEquals([pickBy({ "a.b": 1, c: 0 }), omitBy({ "a.b": 1, c: 0 })], [{
    "a.b": 1,
  }, { c: 0 }]);
});

Deno.test("pickBy() and omitBy() read an array as paths, if it can be", () => {
  const flags = { on: { on: true }, off: { on: null }, 1: {} };
  const both = (
    given,
  ) => [keys(pickBy(flags, given)), keys(omitBy(flags, given))];
  assertEquals(both(["on"]), [["on"], ["1", "off"]]);
  assertEquals(both(["on", 1]), [["1", "on"], ["off"]]);
  assertEquals(both(["on", ["off"]]), [["on", "off"], ["1"]]);
  assertEquals(both(["on", true]), [["on"], ["1", "off"]]);
  assertEquals(both(["on", null]), [["off"], ["1", "on"]]);
  assertEquals(both("on"), [["on"], ["1", "off"]]);
});

Deno.test("100,000 levels and 20,000 paths are no trouble", () => {
  const deep = nested(100_000, (next) => ({ next }), 1);
  const path = new Array(100_000).fill("next");
  const bottom = (object) => descend(object, (node) => node.next);
  assertEquals(bottom(toSnakeCaseKeys(deep)), [100_000, 1]);
  assertEquals(bottom(pick(deep, [path])), [100_000, 1]);
  assertEquals(bottom(omit(deep, [path])), [100_000, undefined]);
  assertEquals(bottom(mapValuesDeep(deep, (_leaf, keys) => keys.length)), [
    100_000,
    100_000,
  ]);
  const wide = { list: range(30_000) };
  const paths = range(20_000).map((i) => `list[${i}]`);
  assertEquals([
    pick(wide, ...paths).list.length,
    omit(wide, ...paths).list.length,
  ], [20_000, 10_000]);
});

const name = fc.constantFrom("a", "b", "c", "1", "x y");
const record = recordOf(name, fc.oneof(fc.nat(3), name));
const callback = fc.constantFrom(undefined, (value) => value > 1);
const argumentsOf = {
  keys: [],
  values: [],
  toPairs: [],
  invert: [],
  invertBy: [callback],
  findKey: [callback],
  findLastKey: [callback],
  mapKeys: [callback],
  mapValues: [callback],
  pickBy: [callback],
  omitBy: [callback],
  pick: [fc.array(name)],
  omit: [name, name],
};

for (const [name, arbitraries] of Object.entries(argumentsOf)) {
  property(
    `${name}() agrees with lodash on a record`,
    [record, ...arbitraries],
    (object, ...args) => {
      assertEquals(
        tydash[name](object, ...args),
        lodash[name](object, ...args),
      );
    },
  );
}

/** A record with some of the paths to its leaves, in any order. */
const selection = recordOf(name, treeOf(element)).chain((tree) =>
  fc.tuple(
    fc.constant(deepFreeze(tree)),
    fc.shuffledSubarray(keys(flattenObject(tree))),
  )
);

property(
  "pick() keeps every path, whatever their order",
  [selection],
  ([tree, paths]) => {
    const picked = pick(tree, paths);
    for (const path of paths) {
      assert(
        Object.is(get(picked, path), get(tree, path)),
        path,
      );
    }
    assertEquals(picked, pick(tree, paths.toReversed()));
  },
);

property(
  "omit() drops just its paths, whatever their order",
  [selection],
  ([tree, paths]) => {
    const prune = (node) => {
      if (Object(node) !== node) return node;
      const kept = Object.entries(node).filter(([, child]) => child !== TAG)
        .map(([key, child]) => [key, prune(child)]);
      return Array.isArray(node)
        ? kept.map(([, child]) => child)
        : Object.fromEntries(kept);
    };
    const marked = paths.reduce(
      (copy, path) => set(copy, path, TAG),
      cloneDeep(tree),
    );
    assertEquals(omit(tree, paths), prune(marked));
  },
);

property("mapValuesDeep() gives each leaf the path that leads to it", [
  recordOf(name, treeOf(element)),
], (tree) => {
  mapValuesDeep(
    cloneDeep(tree),
    (leaf, path) => assert(Object.is(get(tree, path), leaf)),
  );
});
