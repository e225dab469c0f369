import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import {
  applyDiff,
  cloneDeep,
  deepFreeze,
  diff,
  invertDiff,
  isEqual,
  isNil,
  mapKeysDeep,
  omitByDeep,
  range,
  toCamelCaseKeys,
  toSnakeCaseKeys,
} from "../mod.ts";
import { buildGraph, graphOf, structure, treeOf } from "./arbitraries.js";
import { descend, readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const TAG = Symbol("tag");
const add = (path, value) => ({ type: "add", path, value });
const remove = (path, oldValue) => ({ type: "remove", path, oldValue });
const change = (path, oldValue, value) => ({
  type: "change",
  path,
  oldValue,
  value,
});

const KEYS = ["a", "b", "0", "", "__proto__", "constructor", "length"];
const json = treeOf(fc.constantFrom(0, 1, "a", null), fc.constantFrom(...KEYS));

Deno.test("diff() lists a record's keys, then its new ones, then its symbols", () => {
  assertEquals(
    diff({ [TAG]: 1, b: { c: 1 }, a: undefined }, { z: 0, b: { c: 2 } }),
    [
      change(["b", "c"], 1, 2),
      remove(["a"], undefined),
      add(["z"], 0),
      remove([TAG], 1),
    ],
  );
});

Deno.test("diff() adds elements upward and removes them downward", () => {
  assertEquals(diff([7], [8, 7, 9]), [
    change([0], 7, 8),
    add([1], 7),
    add([2], 9),
  ]);
  assertEquals(diff([7, 8, 9], [7]), [remove([2], 9), remove([1], 8)]);
});

Deno.test("diff() sets aside the equal start, then the equal end, of two lengths", () => {
  assertEquals(diff([{ id: 1 }, { id: 2 }], [{ id: 2 }]), [
    remove([0], { id: 1 }),
  ]);
  assertEquals(diff([1, 1], [1, 1, 1]), [add([2], 1)]);
  assertEquals(diff([0, 1, 2, 9], [0, 5, 9]), [
    change([1], 1, 5),
    remove([2], 2),
  ]);
  assertEquals(diff([1, 2], [2, 3]), [change([0], 1, 2), change([1], 2, 3)]);
});

property("one insertion or removal is one change", [
  fc.array(json),
  json,
  fc.nat(),
], (list, element, at) => {
  const longer = cloneDeep(list).toSpliced(at % (list.length + 1), 0, element);
  assertEquals(diff(list, longer).map(({ type }) => type), ["add"]);
  assertEquals(diff(longer, list).map(({ type }) => type), ["remove"]);
});

Deno.test("diff() does not enter a React element", () => {
  const icon = (size) => ({ $$typeof: Symbol.for("react.element"), size });
  assertEquals(diff([icon(1), icon(1)], [icon(1), icon(2)]), [
    change([1], icon(1), icon(2)),
  ]);
});

// If the shop's list were searched for each row, these would pass the limit.
Deno.test("diff() follows rows that link to a changed parent in linear time", () => {
  const count = 10_000;
  const ordersOf = (name, firstTotal) => {
    const shop = { name };
    shop.orders = range(count).map(() => ({
      total: 0,
      product: { shop },
      shop,
    }));
    shop.orders[0].total = firstTotal;
    return [...shop.orders];
  };
  const before = ordersOf("a", 0);
  assertEquals(diff(before, ordersOf("b", 0)).length, 2 * count);
  assertEquals(diff(before, ordersOf("a", 1)).length, 2 * count - 1);
  assertEquals(diff(before, ordersOf("b", 1)).length, 4 * count - 1);
});

Deno.test("diff() passes over equal data that is full of cycles", () => {
  const build = (version) => {
    const people = range(200).map(() => ({}));
    for (const person of people) person.friends = [...people];
    return people.map((person) => ({ version, person }));
  };
  assertEquals(diff(build(1), build(2)).length, 200);
});

Deno.test("diff() takes anything but two records or two arrays for one value", () => {
  const pairs = [[[], {}], [new Map([[1, 1]]), new Map()], [Math, JSON]];
  for (const [a, b] of pairs) assertEquals(diff(a, b), [change([], a, b)]);
  assertEquals(diff([NaN, new Set([[1]])], [NaN, new Set([[1]])]), []);
});

Deno.test("diff() reads each shared or linked part once", () => {
  const counter = readCounter();
  const build = (total) => {
    const product = counter.watch({}, "name", "tea");
    const order = { total, lines: [] };
    for (const i of range(500)) {
      const line = counter.watch({ order, product }, "position", i);
      order.lines.push(Object.assign(line, { siblings: order.lines }));
    }
    return order;
  };
  assertEquals(diff(build(1), build(2)), [change(["total"], 1, 2)]);
  assertEquals(counter.reads, 2 * 501);
});

Deno.test("diff() refuses a result that would not fit in memory", () => {
  const tower = (leaf) => nested(60, (part) => [part, part], leaf);
  assertEquals(diff(tower(1), tower(1)), []);
  assertThrows(() => diff(tower(1), tower(2)), RangeError, "diff: path keys");
});

/** `diff` for graphs of records, by following every path. */
function diffSlowly(a, b, path = [], above = []) {
  if (a === b || above.some(([x, y]) => x === a && y === b)) return [];
  if (Object(a) !== a || Object(b) !== b) return [["change", ...path]];
  return Object.keys({ ...a, ...b }).flatMap((key) => {
    if (!(key in a)) return [["add", ...path, key]];
    if (!(key in b)) return [["remove", ...path, key]];
    return diffSlowly(a[key], b[key], [...path, key], [...above, [a, b]]);
  });
}

property("diff() finds every path to a difference in a graph", [
  graphOf("record"),
  fc.nat(),
  fc.nat(),
], (plan, changed, start) => {
  const before = buildGraph(plan);
  const after = buildGraph(plan);
  after[changed % plan.length].mark = 1;
  const [a, b] = [before, after].map((nodes) => nodes[start % plan.length]);
  const listed = diff(a, b).map(({ type, path }) => [type, ...path]);
  assertEquals(listed, diffSlowly(a, b));
  assertEquals(listed.length === 0, isEqual(a, b));
});

property("the changes from diff() turn one value into the other", [
  fc.oneof(json, structure),
  fc.oneof(json, structure),
], (a, b) => {
  const original = cloneDeep(a);
  const changes = diff(a, b);
  assertEquals(changes.length === 0, isEqual(a, b));
  assert(isEqual(applyDiff(a, changes), b) && isEqual(a, original));
  const opposite = { add: "remove", remove: "add", change: "change" };
  const undo = changes.toReversed().map(({ type, path, oldValue, value }) => (
    { type: opposite[type], path, oldValue: value, value: oldValue }
  ));
  assert(isEqual(applyDiff(b, undo), a));
});

property("changes to JSON data still apply after they have been stored", [
  json,
  json,
], (a, b) => isEqual(applyDiff(a, JSON.parse(JSON.stringify(diff(a, b)))), b));

// Users store changes. This text is in version 1 of the format, and never changes.
const STORED = `[
  {"type":"change","path":["db","port"],"oldValue":5432,"value":6432},
  {"type":"remove","path":["db","debug"],"oldValue":true},
  {"type":"add","path":["db","a.b"],"value":{"tls":null}},
  {"type":"change","path":["hosts",0],"oldValue":"a","value":"b"},
  {"type":"remove","path":["hosts",2],"oldValue":"c"},
  {"type":"remove","path":["hosts",1],"oldValue":"b"},
  {"type":"add","path":["byId","7",0],"value":1}
]`;

Deno.test("changes stored in version 1 still apply, and are still what diff() gives", () => {
  const before = {
    db: { port: 5432, debug: true },
    hosts: ["a", "b", "c"],
    byId: { 7: [] },
  };
  const after = {
    db: { port: 6432, "a.b": { tls: null } },
    hosts: ["b"],
    byId: { 7: [1] },
  };
  assertEquals(applyDiff(before, JSON.parse(STORED)), after);
  assertEquals(diff(before, after), JSON.parse(STORED));
});

Deno.test("a stored change inside a React element still applies, to a copy", () => {
  const icon = Object.freeze({
    $$typeof: Symbol.for("react.element"),
    size: 1,
  });
  assertEquals(applyDiff(icon, [change(["size"], 1, 2)]), { ...icon, size: 2 });
});

Deno.test("applyDiff() refuses to change an element that has moved", () => {
  const changes = diff({ rows: [{ n: 1 }, { n: 2 }] }, {
    rows: [{ n: 1 }, { n: 3 }],
  });
  assertThrows(
    () => applyDiff({ rows: [{ n: 2 }, { n: 1 }] }, changes),
    TypeError,
    "applyDiff: change 0 must find its oldValue at rows.1.n, got 1",
  );
  const moved = [[1n, 2n], [new Set([1]), new Set([2])], [undefined, null]];
  for (const [found, oldValue] of moved) {
    assertThrows(
      () => applyDiff([found], [remove([0], oldValue)]),
      TypeError,
      "oldValue",
    );
  }
  assertEquals(applyDiff(["a"], [remove([0], undefined)]), []);
  assertEquals(applyDiff({ n: 5 }, [change(["n"], 1, 2)]), { n: 2 });
});

Deno.test("applyDiff() knows an oldValue, or a value, that has been through JSON", () => {
  const rows = [{ at: new Date(0), score: NaN, note: undefined }];
  const stored = (value) => JSON.parse(JSON.stringify(value));
  assertEquals(applyDiff(rows, stored(diff(rows, []))), []);
  assertEquals(applyDiff(stored(rows), diff(rows, [])), []);
});

property("applyDiff() makes a run of splices as it makes each alone", [
  fc.array(
    fc.tuple(fc.constantFrom(add, remove), fc.nat(1), fc.nat(3), fc.nat(3)),
    { maxLength: 5 },
  ),
], (runs) => {
  const lists = [range(30), range(30)];
  const changes = runs.flatMap(([make, list, start, length]) =>
    range(length).map((i) =>
      make([list, make === add ? start + i : start + 3 - i])
    )
  );
  assertEquals(
    applyDiff(lists, changes),
    changes.reduce((value, one) => applyDiff(value, [one]), lists),
  );
});

Deno.test("applyDiff() copies only what it changes, once for each place", () => {
  const part = { n: 1 };
  const made = {};
  const value = deepFreeze({ a: part, b: part, c: part });
  const result = applyDiff(value, [
    change(["a", "n"], 1, 2),
    add(["b", "made"], made),
    add(["b", "made", "x"], 1),
  ]);
  assertEquals(result, { a: { n: 2 }, b: { n: 1, made: { x: 1 } }, c: part });
  assert(result.c === part && isEqual(made, {}));
  assert(applyDiff(value, []) === value && applyDiff(value, null) === value);
});

Deno.test("applyDiff() says which change is wrong, and why", () => {
  const refusals = [
    [null, "be an object, got null"],
    [{ type: "move", path: [] }, 'have the type "add", "change" or "remove"'],
    [add("list", 1), 'have an array as path, got "list"'],
    [remove([]), 'have the type "change" for an empty path'],
    [add(["when", "x"], 1), "lead through records and arrays"],
    [change(["list", "length"], 1, 0), "have an index within its array"],
    [
      change(["list", 1], undefined, 0),
      "have an index within its array, got 1",
    ],
    [remove(["list", 1]), "have an index within its array, got 1"],
    [add(["list", 2], 1), "have an index within its array, got 2"],
    [add([["__proto__"]], 1), "have strings, symbols and indexes as keys"],
    [add(["__proto__", "x"], 1), "have a key that its record has"],
  ];
  const value = { list: [], when: new Date(0) };
  for (const [bad, reason] of refusals) {
    const run = () => applyDiff(value, [add(["list", 0], 1), bad]);
    assertThrows(run, TypeError, `applyDiff: change 1 must ${reason}`);
  }
  assertEquals(value.list, []);
  assertThrows(() => applyDiff({}, add(["a"], 1)), TypeError, "must be a list");
});

const anyKey = fc.constantFrom(...KEYS, "prototype", 0, 1, 4, -1, 0.5, 2 ** 32);
const anyChange = fc.record({
  type: fc.constantFrom("add", "add", "change", "remove", "move"),
  path: fc.oneof(
    { weight: 9, arbitrary: fc.array(anyKey, { maxLength: 3 }) },
    fc.array(fc.jsonValue({ maxDepth: 1 }), { maxLength: 2 }),
    fc.jsonValue({ maxDepth: 1 }),
  ),
  value: json,
}, { requiredKeys: ["type"] });

property("applyDiff() makes any changes to a copy, or refuses them", [
  json,
  fc.array(fc.oneof({ weight: 9, arbitrary: anyChange }, json)),
], (value, changes) => {
  const inherited = () =>
    [Object, Array].map((type) => Reflect.ownKeys(type.prototype));
  const before = inherited();
  // A write to the input would now throw another error than ours.
  deepFreeze([value, changes]);
  for (const list of [changes, ...changes.map((one) => [one])]) {
    try {
      const result = applyDiff(value, list);
      assert(isEqual(result, structuredClone(result)), "not plain data");
    } catch (error) {
      assert(error instanceof TypeError, error.message);
      assert(/^applyDiff: change \d+ must/.test(error.message), error.message);
    }
  }
  assertEquals(inherited(), before);
});

Deno.test("mapKeysDeep() renames the string keys of records, by callback or shorthand", () => {
  const kept = new Map([["a", 1]]);
  const upper = (_value, key) => key.toUpperCase();
  assertEquals(mapKeysDeep({ a: [{ b: kept, [TAG]: { c: 1 } }] }, upper), {
    A: [{ B: kept, [TAG]: { C: 1 } }],
  });
  assertEquals(mapKeysDeep([{ x: ["id"] }], 0), [{ id: ["id"] }]);
  assertEquals(Object.keys(mapKeysDeep({ a: {} }, () => "__proto__")), [
    "__proto__",
  ]);
});

Deno.test("omitByDeep() leaves out entries by test or by name, and enters none of them", () => {
  const data = { pin: { a: 1 }, rows: [null, { pin: 1, "a.b": null }] };
  assertEquals(omitByDeep(data, "pin"), { rows: [null, { "a.b": null }] });
  assertEquals(omitByDeep(data, ["a.b", "pin"]), { rows: [null, {}] });
  assertEquals(omitByDeep(data, isNil).rows, [null, { pin: 1 }]);
  assertEquals(callsTo((fn) => omitByDeep(data, fn), true), [
    [data.pin, "pin", data],
    [data.rows, "rows", data],
  ]);
  for (const bad of [undefined, 1, { pin: 1 }, ["pin", 1]]) {
    assertThrows(() => omitByDeep(data, bad), TypeError, "omitByDeep: ");
  }
});

property("rewriting with the same keys reproduces a graph", [
  graphOf("array", "record"),
], (plan) => {
  const [root] = buildGraph(plan);
  const copies = [mapKeysDeep(root, (_, key) => key), omitByDeep(root, [])];
  return copies.every((copy) => copy !== root && isEqual(copy, root));
});

Deno.test("the case converters keep keys that are numbers or dates", () => {
  const rates = { 7.5: 1, 75: 2, "-75": 3, 1e-7: 4, "2024-01-05": 5, "+1": 6 };
  assertEquals(toCamelCaseKeys({ by_rate: rates }), { byRate: rates });
  assertEquals(toSnakeCaseKeys({ byRate: rates }), { by_rate: rates });
});

Deno.test("deepFreeze() reaches hidden properties and members, and runs no getter", () => {
  class Money {
    cents = [];
    get [Symbol.toStringTag]() {
      return "Money";
    }
  }
  const parts = [{}, {}, {}, {}];
  const money = new Money();
  const counter = readCounter();
  const value = counter.watch({}, "lazy", {});
  value[TAG] = Object.freeze([new Map([[1, parts[0]]]), new Set([parts[1]])]);
  Object.defineProperty(value, "hidden", { value: parts.slice(2) });
  value.self = value;
  value.money = money;
  assert(deepFreeze(value) === value);
  assert([value, ...parts].every(Object.isFrozen) && !Object.isFrozen(money));
  assert([deepFreeze(money), money.cents].every(Object.isFrozen));
  assertEquals(counter.reads, 0);
});

Deno.test("deepFreeze() leaves functions and built-ins working", () => {
  const kept = [() => {}, /a/g, new Date(), Uint8Array.of(1), new Error(), fp];
  deepFreeze([...kept, Math, new URL("https://example.com"), [].values()]);
  assertEquals([...kept, Math].filter(Object.isFrozen), []);
});

Deno.test("fp's deepFreeze() freezes a copy", () => {
  const value = { list: [1] };
  const frozen = fp.deepFreeze(value);
  assertEquals([frozen.list, value.list].map(Object.isFrozen), [true, false]);
});

Deno.test("each of them reaches the bottom of 100,000 levels", () => {
  const [one, two] = [1, 2].map((n) => nested(100_000, (a) => ({ a }), n));
  const bottom = (value) => descend(value, (node) => node.a);
  assertEquals(bottom(applyDiff(one, diff(one, two))), [100_000, 2]);
  assertEquals(bottom(omitByDeep(one, "b")), [100_000, 1]);
  assert(Object.isFrozen(nested(99_999, (node) => node.a, deepFreeze(one))));
});

Deno.test("applyDiff() only adds at an array's length", () => {
  for (const type of ["change", "remove"]) {
    assertThrows(
      () => applyDiff([1], [{ type, path: [1], value: 2 }]),
      TypeError,
      "applyDiff: change 0 must have an index within its array, got 1",
    );
  }
  assertEquals(applyDiff([1], [{ type: "add", path: [1], value: 2 }]), [1, 2]);
});

Deno.test("invertDiff() refuses a malformed change, by its position", () => {
  const good = { type: "add", path: ["a"], value: 1 };
  for (
    const bad of [null, { type: "add", path: [] }, { ...good, path: [0.5] }]
  ) {
    assertThrows(
      () => invertDiff([good, bad]),
      TypeError,
      "invertDiff: change 1 must",
    );
  }
  assertThrows(() => invertDiff(good), TypeError, "changes must be a list");
});

property(
  "invertDiff() undoes a diff, also through JSON, and undoes itself",
  [treeOf(fc.nat(3)), treeOf(fc.nat(3))],
  (before, after) => {
    const changes = diff(before, after);
    const stored = JSON.parse(JSON.stringify(changes));
    assert(isEqual(applyDiff(after, invertDiff(changes)), before));
    assert(isEqual(applyDiff(after, invertDiff(stored)), before));
    assertEquals(invertDiff(invertDiff(changes)), changes);
  },
);
