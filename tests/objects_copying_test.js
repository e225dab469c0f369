import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import { runInNewContext } from "node:vm";
import {
  assign,
  assignWith,
  clone,
  cloneDeep,
  cloneDeepWith,
  cloneWith,
  defaults,
  defaultsDeep,
  isEqual,
  merge,
  mergeDeep,
  mergeWith,
  range,
} from "../mod.ts";
import {
  buildGraph,
  element,
  graphOf,
  recordOf,
  structure,
  treeOf,
} from "./arbitraries.js";
import { assertElements, assertEntries, descend } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, deepFreeze, nested } from "./support.js";

const TAG = Symbol("tag");
const COMBINERS = [
  assign,
  assignWith,
  defaults,
  defaultsDeep,
  merge,
  mergeWith,
];
const mapOf = (record) => new Map(Object.entries(record));
const samePrototype = (a, b) =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b);

class Account {
  static built = 0;
  #pin = 1234;
  owner = { name: "Ada" };
  constructor() {
    Account.built++;
  }
  static hasPin = (account) => #pin in account;
}

Deno.test("a copy of a built-in has its state and its class", () => {
  class Registry extends Map {}
  class Stack extends Array {}
  const bytes = (buffer) => [...new Uint8Array(buffer)];
  const rows = [
    [Stack.of(1, 2), Array.from],
    [new Registry([[1, 2]]), Array.from],
    [new Set([1]), Array.from],
    [new Date(5), Number],
    [/a/giu, String],
    ...[1, "ab", false, 1n, TAG].map((
      primitive,
    ) => [Object(primitive), (box) => box.valueOf()]),
    [Uint8Array.of(1, 2).buffer, bytes],
    [
      new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1),
      (view) => [view.byteLength, view.getUint8(0)],
    ],
    [Float32Array.of(1, 2, 3).subarray(1), Array.from],
    [BigUint64Array.of(2n ** 63n), Array.from],
    [new URL("https://example.com/?q=1"), String],
    [new URLSearchParams("a=1&a=2"), String],
    [
      new DOMException("Stopped", "AbortError"),
      (error) => [error.name, error.message, error.code],
    ],
    [Object.assign(Object.create(null), { a: 1 }), Object.entries],
  ];
  for (const [value, stateOf] of rows) {
    for (const copy of [clone(value), cloneDeep([value])[0]]) {
      assert(copy !== value && samePrototype(copy, value));
      assertEquals(stateOf(copy), stateOf(value));
      if (ArrayBuffer.isView(value)) assert(copy.buffer !== value.buffer);
    }
  }
});

Deno.test("values from another realm are copied and merged", () => {
  const source = runInNewContext(
    '[{ a: 1 }, [1], new Map([[1, 1]]), new Set([1]), new Date(1), /1/, new TypeError("1"), Uint8Array.of(1)]',
  );
  for (const value of source) {
    const copy = cloneDeep(value);
    assert(
      copy !== value && samePrototype(copy, value) && isEqual(copy, value),
    );
  }
  assertEquals(merge([{ b: 2 }, [0, 2], new Map()], source.slice(0, 3)), [
    { a: 1, b: 2 },
    [1, 2],
    new Map([[1, 1]]),
  ]);
});

Deno.test("a view of shared memory is copied, but not the memory", () => {
  const view = new DataView(new SharedArrayBuffer(2), 1);
  const copy = clone(view);
  assert(copy !== view && isEqual(copy, view));
  assert(clone(view.buffer) === view.buffer);
});

Deno.test("a copy of a URL is apart from the original", () => {
  const url = new URL("https://example.com/?q=1");
  url.searchParams.set("q", "2");
  for (const copy of [clone(url), cloneDeep(url)]) {
    copy.searchParams.set("q", "3");
    assertEquals([url.search, copy.search], ["?q=2", "?q=3"]);
  }
});

Deno.test("a copy of a RegExp goes on where the original stopped", () => {
  const pattern = /\d/g;
  pattern.test("1a2");
  assertEquals(clone(pattern).exec("1a2")[0], "2");
});

Deno.test("a copy of an Error has its message, stack, cause and errors", () => {
  const error = new AggregateError([new TypeError("inner")], "outer", {
    cause: { retry: true },
  });
  error.status = 503;
  const copy = cloneDeep(error);
  assert(copy instanceof AggregateError && copy.errors[0] instanceof TypeError);
  assertEquals([copy.message, copy.stack, copy.cause], ["outer", error.stack, {
    retry: true,
  }]);
  assertEquals(Object.entries(copy), [["status", 503]]);
  assert(copy.cause !== error.cause && copy.errors[0] !== error.errors[0]);
  assert(clone(error).cause === error.cause);
});

Deno.test("a copy of an instance runs no constructor and no setter", () => {
  const account = new Account();
  const { built } = Account;
  const copy = cloneDeep(account);
  assert(copy instanceof Account && copy.owner !== account.owner);
  assertEquals([copy.owner, Account.built, Account.hasPin(copy)], [
    { name: "Ada" },
    built,
    false,
  ]);
  const writes = callsTo((set) => {
    const guarded = Object.create(Object.defineProperty({}, "id", { set }));
    assertEquals(
      cloneDeep(
        Object.defineProperty(guarded, "id", { value: [1], enumerable: true }),
      ).id,
      [1],
    );
  });
  assertEquals(writes, []);
});

Deno.test("a copy has values for getters, symbols, no holes and no freeze", () => {
  const source = Object.freeze({
    get now() {
      return 1;
    },
    [TAG]: [, 2],
  });
  for (const copy of [clone(source), cloneDeep(source)]) {
    assertEquals(Object.getOwnPropertyDescriptor(copy, "now"), {
      value: 1,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    assertEquals(copy[TAG][1], 2);
  }
  assertElements(cloneDeep(source)[TAG], [undefined, 2]);
  assertElements(clone(source[TAG]), [undefined, 2]);
  assertEquals(
    Reflect.ownKeys(clone(Object.defineProperty({}, "hidden", { value: 1 }))),
    [],
  );
});

Deno.test("what cannot be copied comes back as it is", () => {
  for (
    const value of [
      () => {},
      Promise.resolve(),
      new WeakMap(),
      new WeakRef(Account),
      [].values(),
      new Blob([]),
      TAG,
      null,
    ]
  ) {
    assert(clone(value) === value && cloneDeep(value) === value);
    assert(cloneDeep({ value }).value === value);
  }
});

Deno.test("an added property does not make a Promise or a WeakMap copyable", () => {
  for (const value of [Promise.resolve(), new WeakMap()]) {
    value.cancel = () => {};
    assert(clone(value) === value && cloneDeep([value])[0] === value);
  }
});

Deno.test("a tag neither makes a built-in nor hides one", () => {
  for (const tag of ["Money", "Date", "URL", "RegExp", "DataView", "Map"]) {
    const tagged = Object.assign(Object.create({ [Symbol.toStringTag]: tag }), {
      parts: [1],
    });
    const copy = cloneDeep(tagged);
    assert(samePrototype(copy, tagged) && copy.parts !== tagged.parts, tag);
    assertEquals(Reflect.ownKeys(copy), ["parts"], tag);
  }
  class Day extends Date {
    get [Symbol.toStringTag]() {
      return "Day";
    }
  }
  const day = new Day(5);
  const copy = clone(day);
  assert(copy !== day && copy instanceof Day && copy.getTime() === 5);
});

Deno.test("cloneDeep() copies a Set's members and a Map's values, but not its keys", () => {
  const part = { n: 1 };
  const source = [new Set([part]), new Map([[part, part]])];
  const [members, entries] = cloneDeep(source);
  const [member] = members;
  assert(member !== part && entries.get(part) === member);
  assert(clone(source[0]).has(part) && clone(source[1]).get(part) === part);
});

Deno.test("cloneWith() asks about the root, then about each direct child", () => {
  const source = { a: { b: 1 }, c: 2 };
  assertEquals(callsTo((fn) => cloneWith(source, fn)), [[source], [
    source.a,
    "a",
    source,
  ], [2, "c", source]]);
  const copy = cloneWith(source, (value) => value === 2 ? null : undefined);
  assert(copy.a === source.a && copy.c === null);
  assertEquals([cloneWith(source, () => null), cloneWith(source, null)], [
    null,
    source,
  ]);
});

Deno.test("cloneDeepWith() asks at every depth, and does not enter an answer", () => {
  const list = [1];
  const map = new Map([["k", list]]);
  assertEquals(callsTo((fn) => cloneDeepWith(map, fn)), [[map], [
    list,
    "k",
    map,
  ], [1, 0, list]]);
  const copy = cloneDeepWith(
    { list, n: 1 },
    (value) => value === list ? value : value === 1 ? null : undefined,
  );
  assert(copy.list === list && copy.n === null && list[0] === 1);
  assertEquals([cloneDeepWith(list, () => 0), cloneDeepWith(list, null)], [0, [
    1,
  ]]);
  assertThrows(
    () => cloneDeepWith(1, "a"),
    TypeError,
    "cloneDeepWith: customizer",
  );
  assertThrows(() => cloneWith(1, {}), TypeError, "cloneWith: customizer");
});

Deno.test("sources apply from the left, and primitives are skipped", () => {
  for (const fn of COMBINERS) {
    const target = {};
    const isFirstKept = fn === defaults || fn === defaultsDeep;
    assert(
      fn(target, null, "ab", { a: 1 }, 5, { a: 2, b: 2 }, undefined) === target,
    );
    assertEquals(target, { a: isFirstKept ? 1 : 2, b: 2 }, fn.name);
    assertEntries(fn(null, { a: 1 }), [["a", 1]]);
  }
});

Deno.test("a target or a source may be a Map", () => {
  for (const fn of COMBINERS) {
    assertEquals(
      fn(mapOf({ a: 1 }), { size: 2 }, new Map([[3, 3]])),
      new Map([["a", 1], ["size", 2], [3, 3]]),
    );
    assertEquals(fn({ a: 1 }, mapOf({ b: 2 })), { a: 1, b: 2 });
  }
});

Deno.test("own enumerable keys are combined, symbols and __proto__ among them", () => {
  const source = Object.assign(Object.create({ inherited: 1 }), { [TAG]: 1 });
  Object.defineProperty(source, "hidden", { value: 1 });
  const parsed = JSON.parse(
    '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}',
  );
  for (const fn of [...COMBINERS, mergeDeep]) {
    assertEquals(Reflect.ownKeys(fn({}, source)), [TAG]);
    assertEntries(fn({}, parsed), Object.entries(parsed));
  }
  assertEntries(cloneDeep(parsed), Object.entries(parsed));
  assertEquals({}.x, undefined);
});

Deno.test("assign() is shallow, and undefined overwrites", () => {
  const part = { c: 3 };
  const result = assign({ a: 1, b: { d: 4 } }, { a: undefined, b: part });
  assert(result.a === undefined && result.b === part);
  assertEquals(assign([1, 2], [9]), [9, 2]);
});

Deno.test("assignWith() lets a customizer decide, or decline with undefined", () => {
  const target = { a: 1 };
  const source = { a: 2, toString: 3 };
  assertEquals(callsTo((fn) => assignWith(target, source, fn)), [[
    1,
    2,
    "a",
    target,
    source,
  ], [undefined, 3, "toString", target, source]]);
  assertEquals(assignWith({ a: 1 }, { a: 2, b: 2 }, (old) => old && null), {
    a: null,
    b: 2,
  });
});

Deno.test("defaults() fills what get() reads as undefined", () => {
  const target = Object.assign(Object.create({ inherited: 1 }), {
    a: null,
    b: undefined,
    c: { d: 1 },
  });
  defaults(target, { a: 2, b: 2, c: { e: 2 }, inherited: 2, toString: 2 });
  assertEquals(Object.entries(target), [
    ["a", null],
    ["b", 2],
    ["c", { d: 1 }],
    ["toString", 2],
  ]);
});

Deno.test("merge() joins like containers, and replaces any other pair", () => {
  const account = new Account();
  const rows = [
    [[1, { a: 1 }, 3], [9, { b: 2 }], [9, { a: 1, b: 2 }, 3]],
    [mapOf({ a: 1 }), { b: 2 }, mapOf({ a: 1, b: 2 })],
    [{ a: 1 }, mapOf({ b: 2 }), { a: 1, b: 2 }],
    [["first"], { mode: "all" }, { mode: "all" }],
    [{ 0: "a", b: 1 }, ["z"], ["z"]],
    [new Account(), { b: 2 }, Object.assign(new Account(), { b: 2 })],
    [new Account(), mapOf({ b: 2 }), mapOf({ b: 2 })],
    [new Date(0), { b: 2 }, { b: 2 }],
    [{ a: 1 }, account, account],
    [{ a: 1 }, null, null],
    [1, undefined, 1],
    [[1, 2], [, undefined, undefined], [1, 2, undefined]],
  ];
  for (const [old, incoming, expected] of rows) {
    assertEquals(merge({ key: old }, { key: incoming }), { key: expected });
  }
  assertEntries(merge({}, { a: undefined }), [["a", undefined]]);
});

Deno.test("merge() writes 0 over -0", () => {
  assertElements(merge([-0, 0], [0, -0]), [0, -0]);
});

Deno.test("merge() copies a source's containers, and shares other objects", () => {
  const shared = [
    new Date(),
    new Set(),
    new Account(),
    new Uint8Array(1),
    () => {},
  ];
  const source = deepFreeze({ record: {}, list: [{}], map: mapOf({ a: {} }) });
  for (const fn of [merge, mergeWith, defaultsDeep, mergeDeep]) {
    const result = fn({}, source, { shared }, { record: { late: 1 } });
    assertEquals(result, { ...source, shared, record: { late: 1 } });
    assert(
      result.list[0] !== source.list[0] &&
        result.map.get("a") !== source.map.get("a"),
    );
    assertElements(result.shared, shared);
  }
});

Deno.test("merge() changes the target's own containers, not those it inherits", () => {
  const inherited = deepFreeze({ base: { a: 1 } });
  const own = { a: 1 };
  const target = merge(Object.assign(Object.create(inherited), { own }), {
    own: { b: 2 },
  });
  assert(target.own === own && own.b === 2);
  const template = { base: { a: 1 } };
  assertEquals(merge(Object.create(template), { base: { b: 2 } }).base.b, 2);
  assertEquals(
    defaultsDeep(Object.create(template), { base: { b: 2 } }).base.a,
    1,
  );
  assertEquals(template, { base: { a: 1 } });
});

Deno.test("merge() goes through a class's getter, but not into a prototype", () => {
  class Settings {
    #state = { a: 1 };
    get state() {
      return this.#state;
    }
  }
  assertEquals(merge(new Settings(), { state: { b: 2 } }).state, {
    a: 1,
    b: 2,
  });
  merge(Settings, { prototype: { polluted: true } });
  assertEquals(new Settings().polluted, undefined);
});

Deno.test("merge() reproduces a cycle, and ends when both sides have one", () => {
  const ring = (laps, more) => {
    const nodes = buildGraph([["record", [0]]], laps);
    return Object.assign(nodes[0], more);
  };
  const source = ring(2);
  const copy = merge({}, { source }).source;
  assert(copy !== source && copy.k0 !== copy && copy.k0.k0 === copy);
  const target = merge(ring(3, { a: 1 }), ring(2, { b: 2 }));
  assert(target.k0.k0.k0 === target && target.k0.b === 2);
  const same = { list: [1] };
  assertEquals(merge(same, same), { list: [1] });
  assertEquals(merge(same, { inner: same }), {
    list: [1],
    inner: { list: [1] },
  });
});

Deno.test("mergeWith() asks at every level, and stores an answer as it is", () => {
  const target = { a: [1] };
  const source = { a: [2] };
  assertEquals(callsTo((fn) => mergeWith(target, source, fn)), [
    [target.a, source.a, "a", target, source],
    [1, 2, 0, target.a, source.a],
  ]);
  assert(mergeWith({}, source, (_old, value) => value).a === source.a);
  assertEquals(
    mergeWith(
      { a: { b: 1 } },
      { a: { b: 2 } },
      (old) => old === 1 ? null : undefined,
    ),
    { a: { b: null } },
  );
});

Deno.test("defaultsDeep() only fills what is undefined, and keeps an array whole", () => {
  assertEquals(
    defaultsDeep({ list: [0], off: null, text: "a", kind: [] }, {
      list: [7, 8],
      off: { a: 1 },
      text: { a: 1 },
      kind: { a: 1 },
      more: [1],
    }),
    { list: [0], off: null, text: "a", kind: [], more: [1] },
  );
});

Deno.test("mergeDeep() makes a new record, in which an array replaces an array", () => {
  const [base, local] = deepFreeze([{ net: { ports: [1, 2], host: "a" } }, {
    net: { ports: [3] },
  }]);
  const result = mergeDeep(base, null, local);
  assertEquals(result, { net: { ports: [3], host: "a" } });
  assert(result.net.ports !== local.net.ports);
  assertEquals([mergeDeep(), mergeDeep(mapOf({ a: 1 }))], [{}, { a: 1 }]);
});

Deno.test("100,000 levels of any container are no trouble", () => {
  const wraps = [
    (next) => ({ next }),
    (next) => [next],
    (next) => mapOf({ next }),
  ];
  const inside = (node) =>
    node instanceof Map ? node.get("next") : Object.values(node)[0];
  let level = 0;
  const deep = {
    next: nested(99_999, (next) => wraps[level++ % 3](next), "core"),
  };
  const copy = cloneDeep(deep);
  for (
    const result of [
      copy,
      cloneDeepWith(deep, () => {}),
      mergeDeep(deep),
      defaultsDeep(copy, deep),
    ]
  ) {
    assertEquals(descend(result, inside), [100_000, "core"]);
  }
  const sets = cloneDeep(nested(100_000, (next) => new Set([next]), "core"));
  assertEquals(descend(sets, ([next]) => next), [100_000, "core"]);
});

Deno.test("shared parts, long lists and many sources are no trouble", () => {
  const shared = nested(60, (part) => [part, part], 0);
  for (const copy of [cloneDeep(shared), cloneDeepWith(shared, () => {})]) {
    assert(copy[0] !== shared[0] && copy[0] === copy[1]);
  }
  assertEquals(merge({}, { list: range(1_000_000) }).list.length, 1_000_000);
  const sources = range(20_000).map((n) => ({ n }));
  assertEquals([assign({}, ...sources), mergeDeep(...sources)], [
    { n: 19_999 },
    { n: 19_999 },
  ]);
});

const childrenOf = (node) =>
  node instanceof Map || node instanceof Set
    ? [...node.values()]
    : Object.values(node);

property("cloneDeep() gives a graph of the same shape that shares no node", [
  graphOf("array", "record", "map", "set"),
  fc.constantFrom(0, 99, 150),
], (plan, depth) => {
  const nodes = buildGraph(plan);
  const root = nested(depth, (inner) => [inner], nodes[0]);
  const copies = new Map([[root, cloneDeep(root)]]);
  for (const [node, copy] of copies) {
    assert(!nodes.includes(copy) && samePrototype(node, copy));
    const children = childrenOf(copy);
    assertEquals(children.length, childrenOf(node).length);
    childrenOf(node).forEach((child, i) => {
      if (Object(child) !== child) assert(children[i] === child);
      else if (copies.has(child)) assert(children[i] === copies.get(child));
      else copies.set(child, children[i]);
    });
  }
  assertEquals(new Set(copies.values()).size, copies.size);
});

property("every copy is equal to its original", [structure], (value) => {
  for (const fn of [clone, cloneDeep, cloneWith, cloneDeepWith]) {
    assert(isEqual(fn(value), value), fn.name);
  }
  assert(isEqual(cloneDeepWith(value, () => {}), value));
});

property("merging a graph into nothing, or into its equal, gives its equal", [
  graphOf("array", "record", "map"),
], (plan) => {
  const source = { root: buildGraph(plan)[0] };
  const expected = { root: buildGraph(plan)[0] };
  for (const fn of [merge, defaultsDeep, mergeDeep]) {
    assert(isEqual(fn({}, source), expected), fn.name);
    assert(isEqual(fn(cloneDeep(source), source), expected), fn.name);
  }
  assert(isEqual(source, expected));
});

property("merging finds a cycle at any depth", [
  graphOf("array", "record", "map"),
  fc.integer({ min: 1, max: 130 }),
], (plan, depth) => {
  const bury = (laps) =>
    nested(depth, (inner) => ({ inner }), buildGraph(plan, laps)[0]);
  assert(isEqual(mergeDeep(bury(1)), bury(1)));
  assert(isEqual(merge(bury(1), bury(1)), bury(1)));
});

// lodash does not write 0 over -0.
const leaf = element.filter((value) => !Object.is(value, -0));
/** Trees in which a key always holds the same kind, so lodash merges them alike. */
const tree = [1, 2].reduce(
  (child) =>
    fc.record({
      leaf,
      record: child,
      list: fc.array(child, { maxLength: 2 }),
    }, { requiredKeys: [], noNullPrototype: true }),
  recordOf(fc.constantFrom("a", "b"), leaf),
);

for (const fn of [assign, defaults, merge]) {
  property(`${fn.name}() agrees with lodash`, [
    fc.array(tree, { minLength: 1, maxLength: 3 }),
  ], (trees) => {
    const [target, ...sources] = deepFreeze(trees);
    assertEquals(
      fn(structuredClone(target), ...sources),
      lodash[fn.name](...structuredClone(trees)),
    );
  });
}

property("defaultsDeep() is lodash's merge, where only a record gives way", [
  fc.array(tree, { minLength: 1, maxLength: 3 }),
], (trees) => {
  const [target, ...sources] = deepFreeze(trees);
  const keep = (current) => lodash.isPlainObject(current) ? undefined : current;
  assertEquals(
    defaultsDeep(structuredClone(target), ...sources),
    lodash.mergeWith(...structuredClone(trees), keep),
  );
});

const anyTree = recordOf(fc.constantFrom("a", "b"), treeOf(element));

property(
  "a customizer that declines changes nothing",
  [anyTree, anyTree],
  (target, source) => {
    assertEquals(
      mergeWith(cloneDeep(target), source, () => {}),
      merge(cloneDeep(target), source),
    );
    assertEquals(
      assignWith(clone(target), source, () => {}),
      assign(clone(target), source),
    );
  },
);

property("merging gives the same at any depth", [
  anyTree,
  anyTree,
  anyTree,
  fc.integer({ min: 1, max: 210 }),
], (a, b, c, depth) => {
  const bury = (value) => nested(depth, (inner) => ({ inner }), value);
  const dig = (value) => range(depth).reduce(({ inner }) => inner, value);
  for (const fn of [merge, defaultsDeep, mergeDeep]) {
    const expected = fn(cloneDeep(a), b, c);
    const actual = dig(fn(bury(cloneDeep(a)), bury(b), bury(c)));
    assertEquals([actual, Object.keys(actual)], [
      expected,
      Object.keys(expected),
    ]);
  }
});

Deno.test("a copy of a RegExp's match keeps its index, input, groups and indices", () => {
  const match = /(?<gate>[A-Z])\d/d.exec("to B7");
  for (const copy of [clone(match), cloneDeep(match)]) {
    assertEquals(Object.entries(copy), Object.entries(match));
    assertEquals(copy.indices.groups.gate, [3, 4]);
  }
  assert(cloneDeep(match).groups !== match.groups);
});

const trees = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, NaN, 0, "text", new Date(0), Math.abs),
    fc.sparseArray(tie("tree"), { maxLength: 3 }),
    tie("record"),
  ),
  record: fc.array(
    fc.tuple(fc.constantFrom("a", "b", "__proto__", "toString"), tie("tree")),
    { maxLength: 3 },
  ).map(Object.fromEntries),
})).record;

property("a merge gives the same with a customizer that always declines", [
  trees,
  trees,
], (first, second) => {
  const decline = () => undefined;
  assertEquals(merge({}, first, second), mergeWith({}, first, second, decline));
  assertEquals(defaultsDeep({}, first), mergeWith({}, first, decline));
});
