import { assert, assertEquals, assertThrows } from "@std/assert";
import lodash from "lodash-es";
import { runInNewContext } from "node:vm";
import { parsePath } from "../internal/paths/parse.ts";
import {
  at,
  cloneDeep,
  flattenObject,
  get,
  has,
  invoke,
  keys,
  range,
  result,
  set,
  setWith,
  toPath,
  unset,
  update,
  updateWith,
  values,
  zipObjectDeep,
} from "../mod.ts";
import { element, pathText, recordOf, treeOf } from "./arbitraries.js";
import { assertElements, assertEntries, descend } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

class Thermostat {
  #limits = { max: 25 };
  log = [];
  get limits() {
    return this.#limits;
  }
  set target(degrees) {
    this.log.push(degrees);
  }
  describe(unit) {
    return `up to ${this.#limits.max}${unit ?? ""}`;
  }
}

const raw = String.raw;

Deno.test("toPath() follows the grammar", () => {
  const rows = [
    ["x.12.y", ["x", "12", "y"]],
    ["[3][-4].[5]z", [3, -4, 5, "z"]],
    ["[007][-0][1.5][1e3][ 1][]", ["007", "-0", "1.5", "1e3", " 1", ""]],
    ["[9007199254740991][9007199254740992]", [2 ** 53 - 1, "9007199254740992"]],
    [raw`[x.y][x\.y]`, ["x.y", raw`x\.y`]],
    [raw`["3"]['[x]']["'"]["\"\\\n"]`, ["3", "[x]", "'", '"\\n']],
    [`["x'][y]`, [`"x'`, "y"]],
    ['["line\nbreak"]', ["line\nbreak"]],
    [raw`x\.y\[0\].z\\.\d`, ["x.y[0]", "z\\", "\\d"]],
    ["x\\", ["x\\"]],
    ["", [""]],
    ["..", ["", "", ""]],
    [".[0].", ["", 0, ""]],
    ["x..[0]..y", ["x", "", 0, "", "y"]],
    ["x[y.z", ["x[y", "z"]],
    ["x[[0]]", ["x[", 0, "]"]],
  ];
  for (const [text, expected] of rows) {
    assertEquals(toPath(text), expected, text);
  }
});

Deno.test("toPath() gives a new array, and parses only a string", () => {
  const id = Symbol();
  const path = ["x.y", 1];
  assertEquals([toPath(path), toPath(1.5), toPath(id), toPath(null)], [
    path,
    [1.5],
    [id],
    [],
  ]);
  assert(toPath(path) !== path);
  toPath("one.two").push("three");
  assertEquals(toPath("one.two"), ["one", "two"]);
});

Deno.test("a path parses the same after thousands of others", () => {
  for (const n of [...range(3000), ...range(3000)]) {
    assertEquals(toPath(`row[${n}]`), ["row", n]);
  }
});

Deno.test("long text that is full of near misses parses", () => {
  for (const unit of ["[", "]", '["', "['\"", "\\", '[\\"', "[a"]) {
    assertEquals(toPath(unit.repeat(100_000)).length, 1, unit);
  }
  assertEquals(toPath(`["${"x".repeat(1_000_000)}"]`)[0].length, 1_000_000);
});

Deno.test("a string that the root has as one key is not parsed", () => {
  for (const make of [Object.fromEntries, (entries) => new Map(entries)]) {
    const root = make([["x.y", 1], ["x", { y: 2 }]]);
    assertEquals([
      get(root, "x.y"),
      get(root, ["x", "y"]),
      get({ root }, "root.x.y"),
    ], [1, 2, 2]);
    update(set(root, "x.y", 10), "x.y", (n) => n + 1);
    assertEquals(root, make([["x.y", 11], ["x", { y: 2 }]]));
    assertEquals([unset(root, "x.y"), get(root, "x.y")], [true, 2]);
  }
  assertEquals(get(Object.create({ "x.y": 1 }), "x.y"), undefined);
});

Deno.test("nil and an empty array lead nowhere", () => {
  for (const path of [null, undefined, []]) {
    const record = { null: 1, undefined: 1, "": 1 };
    assertEquals([get(record, path, "none"), result(record, path, "none")], [
      "none",
      "none",
    ]);
    assertEquals([
      has(record, path),
      unset(record, path),
      invoke(() => 1, path),
    ], [false, false, undefined]);
    assertEquals(set({}, path, 1), {});
    assertEquals(callsTo((fn) => update({}, path, fn)), []);
  }
});

Deno.test("get() reads lists from either end, and strings by code point", () => {
  const data = {
    list: [1, 2],
    bytes: Uint8Array.of(3, 4),
    text: "🌍a",
    "-1": "key",
  };
  assertEquals(
    at(data, "list[-1]", "list.-2", "bytes[-1]", "text[1]", "text[-2]", -1),
    [2, 1, 4, "a", "🌍", "key"],
  );
  assertEquals(at(data, "list.length", "text.length"), [2, 3]);
  for (
    const path of ["list[-3]", "list[2]", "list[01]", "text[2]", "list[1e9]"]
  ) {
    assertEquals(
      [get(data, path, "none"), has(data, path)],
      ["none", false],
      path,
    );
  }
});

Deno.test("get() reads a Map's entries, and an index in either form", () => {
  const key = {};
  const map = new Map([[1, "number"], ["2", "string"], [3, "n"], ["3", "s"], [
    key,
    "object",
  ]]);
  assertEquals(at(map, "1", 2, 3, "3", key, "01", 4, "size", "get"), [
    "number",
    "string",
    "n",
    "s",
    "object",
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

Deno.test("get() reads what is inherited, but not from Object.prototype", () => {
  const thermostat = new Thermostat();
  assertEquals([get(thermostat, "limits.max"), get(new Set([1]), "size")], [
    25,
    1,
  ]);
  assert(get([], "toString") === Array.prototype.toString);
  for (const name of Object.getOwnPropertyNames(Object.prototype)) {
    assertEquals(
      [get({}, name, 0), get(thermostat, [name], 0), has({}, name)],
      [0, 0, false],
      name,
    );
    assertEquals(get(Object.fromEntries([[name, { x: 1 }]]), `${name}.x`), 1);
  }
  for (const root of [[], "text", 1, () => {}]) {
    assertEquals(at(root, "constructor", "__proto__", [["constructor"]]), [
      undefined,
      undefined,
      undefined,
    ]);
  }
});

Deno.test("get()'s default replaces undefined only, and is never called", () => {
  const record = { a: null, b: undefined };
  assertEquals([
    get(record, "a", 1),
    get(record, "b", 1),
    get(record, "a.b", 1),
  ], [null, 1, 1]);
  assert(get(record, "c", Thermostat) === Thermostat);
});

Deno.test("a default may be an array, whatever the index", () => {
  assertEquals([get(undefined, -1, []), result(undefined, -1, [])], [[], []]);
  assertEquals(get(undefined, 0, []), []);
});

Deno.test("at() reads an array alone as paths, and among others as one path", () => {
  const record = { x: { y: 1 }, y: 2 };
  assertEquals(at(record, ["x", "y"]), [{ y: 1 }, 2]);
  assertEquals(at(record, ["x", "y"], "y"), [1, 2]);
  assertEquals([at(record, [["x", "y"]]), at(record)], [[1], []]);
});

Deno.test("has() counts own keys and entries, even if they hold undefined", () => {
  const data = {
    a: undefined,
    list: [, 1],
    map: new Map([[1, undefined]]),
    thermostat: new Thermostat(),
  };
  for (
    const path of [
      "a",
      "list[0]",
      "list[-2]",
      "list.length",
      "map.1",
      "thermostat.log",
    ]
  ) {
    assert(has(data, path), path);
  }
  for (
    const path of [
      "a.b",
      "list.map",
      "map.size",
      "thermostat.limits",
      "thermostat.describe",
    ]
  ) {
    assert(!has(data, path), path);
  }
});

Deno.test("invoke() calls a method on its parent", () => {
  const data = { home: new Thermostat(), nothing: null, count: 0 };
  assertEquals([invoke(data, "home.describe", "°"), invoke("abc", "at", -1)], [
    "up to 25°",
    "c",
  ]);
  for (
    const path of ["nothing", "nothing.deeper", "missing.deeper", "toString"]
  ) {
    assertEquals(invoke(data, path), undefined);
  }
  assertThrows(() => invoke(data, "count"), TypeError, "invoke: path");
});

Deno.test("invoke() prefers a Map's entry to its method", () => {
  const map = new Map([["keys", () => "entry"]]);
  assertEquals([invoke(map, "keys"), invoke({ map }, "map.has", "keys")], [
    "entry",
    true,
  ]);
});

Deno.test("result() calls each function on the way", () => {
  const data = { home: () => new Thermostat(), nothing: null };
  assertEquals(result(data, "home.describe.length"), 8);
  assertEquals([result(data, "nothing", 1), result(data, "nothing.x", 1)], [
    null,
    1,
  ]);
  assertEquals([
    result(data, "home.x.y", () => "called"),
    result("", "length", 1),
  ], ["called", 1]);
});

Deno.test("set() makes an array for a number, and otherwise a record", () => {
  assertEquals([set({}, "x[0]", 1), set({}, ["x", 0], 1)], [{ x: [1] }, {
    x: [1],
  }]);
  for (
    const [path, key] of [["x.0", 0], [["x", "0"], 0], ["x[-1]", -1], [[
      "x",
      0.5,
    ], 0.5]]
  ) {
    assertEntries(set({}, path, 1).x, [[`${key}`, 1]]);
  }
  assertEquals(set(new Map(), "x.y", 1), new Map([["x", { y: 1 }]]));
  assertEquals(set({}, raw`site.docs\.rs.up`, true), {
    site: { "docs.rs": { up: true } },
  });
});

Deno.test("set() replaces a primitive on the way, and stores a function", () => {
  for (const old of [null, 0, "text"]) {
    assertEquals(set({ x: old }, "x.y", Thermostat), { x: { y: Thermostat } });
    assert(set(old, "x", 1) === old);
  }
});

Deno.test("set() writes to an existing list or Map by either form of index", () => {
  assertElements(set([1], "3", 4), [1, undefined, undefined, 4]);
  assertEquals(set([1, 2], "-2", 0), [0, 2]);
  assertEquals([...set(new Uint8Array(2), -1, 7)], [0, 7]);
  assertEquals([...set(set(new Map([[1, 0], ["2", 0]]), "1", "a"), 2, "b")], [[
    1,
    "a",
  ], ["2", "b"]]);
  assertEntries(set({}, 2 ** 40, 1), [[`${2 ** 40}`, 1]]);
});

Deno.test("a write goes through a class's accessors, and shadows the rest", () => {
  const thermostat = set(set(new Thermostat(), "limits.max", 30), "target", 21);
  assertEquals([thermostat.describe(), thermostat.log, keys(thermostat)], [
    "up to 30",
    [21],
    ["log"],
  ]);
  const base = Object.freeze({ shared: { a: 1 } });
  const child = set(Object.create(base), "shared.b", 2);
  assertEquals([child.shared, base.shared], [{ b: 2 }, { a: 1 }]);
});

Deno.test("__proto__, constructor and prototype are written as own keys", () => {
  for (const name of ["__proto__", "constructor", "prototype", "toString"]) {
    for (const path of [`${name}.x`, [[name], "x"]]) {
      const record = set({}, path, 1);
      assertEntries(record, [[name, { x: 1 }]]);
      assertEntries(set(record, name, 2), [[name, 2]]);
      assertEquals([unset({}, name), unset(record, name)], [false, true]);
    }
  }
});

Deno.test("a write that is refused changes nothing", () => {
  const make = () => ({
    list: [1],
    bytes: new Uint8Array(1),
    frozen: Object.freeze({ a: 1 }),
    home: new Thermostat(),
    Thermostat,
  });
  const refusals = [
    [
      RangeError,
      "list[-2]",
      "list[-2].x",
      "bytes[1]",
      "fresh.x[1048577]",
      "fresh[600000][600000]",
      ["list", 2 ** 60],
    ],
    [
      TypeError,
      "list.length",
      "Thermostat.prototype",
      "Thermostat.prototype.x",
      "frozen.a",
      "frozen.b.c",
      "frozen.toString",
      "home.limits",
    ],
  ];
  for (const [type, ...paths] of refusals) {
    for (const path of paths) {
      for (const fn of [set, setWith, update, updateWith]) {
        const data = make();
        assertThrows(() => fn(data, path, () => 2), type, `${fn.name}: path`);
        assertEquals(data, make());
      }
      const data = make();
      assertEquals([unset(data, path), data], [false, make()]);
    }
  }
  assertEquals(
    callsTo((fn) => assertThrows(() => update([], 2 ** 21, fn))),
    [],
  );
  assertEquals(set([], 2 ** 20, 1).length, 2 ** 20 + 1);
});

Deno.test("a setter's own error comes out as it is", () => {
  const dial = {
    set level(_n) {
      throw new RangeError("Too loud");
    },
  };
  for (const root of [dial, Object.create(dial)]) {
    assertThrows(() => set(root, "level", 11), RangeError, "Too loud");
  }
});

Deno.test("update() stores what its updater makes of get()", () => {
  assertEquals(callsTo((fn) => update({ list: [1, 2] }, "list[-1]", fn)), [[
    2,
  ]]);
  assertEntries(update({}, "x", () => undefined), [["x", undefined]]);
  assertEquals(update(Object.create({ n: 1 }), "n", (n) => n + 1).n, 2);
  assertThrows(() => update(null, "x", "y"), TypeError, "update: updater");
  assertThrows(() => updateWith({}, "x"), TypeError, "updateWith: updater");
});

Deno.test("a customizer offers the container for each key but the last", () => {
  const root = { x: [] };
  assertEquals(callsTo((fn) => setWith(root, "x[0].y", 1, fn)), [[
    root.x,
    "x",
    root,
  ], [undefined, 0, root.x]]);
  assertEquals(setWith({ x: { old: 1 } }, "x[1]", 2, () => ({})), {
    x: { 1: 2 },
  });
  assertEquals(setWith({ x: { old: 1 } }, "x[0][1]", 2, (old) => old ?? {}), {
    x: { old: 1, 0: { 1: 2 } },
  });
  assertEquals(updateWith({}, "x.y", () => 1, () => new Map()), {
    x: new Map([["y", 1]]),
  });
  assertEquals(setWith({}, "x[0]", 1, null), { x: [1] });
  assertThrows(
    () => setWith({}, "x", 1, "y"),
    TypeError,
    "setWith: customizer",
  );
});

Deno.test("unset() tells whether it removed something, and closes a gap", () => {
  const data = {
    list: [1, 2, 3],
    map: new Map([[1, 1]]),
    a: undefined,
    home: new Thermostat(),
  };
  const paths = ["list[0]", "list[-1]", "map.1", "a", "home.limits.max"];
  for (const path of paths) assert(unset(data, path), path);
  assertElements(data.list, [2]);
  assertEquals([data.map.size, "a" in data, data.home.limits], [0, false, {}]);
  for (
    const path of ["list[1]", "list[0].x", "home.describe", ...paths.slice(2)]
  ) {
    assert(!unset(data, path), path);
  }
  const base = { shared: { a: 1 } };
  assertEquals([unset(Object.create(base), "shared.a"), base.shared], [false, {
    a: 1,
  }]);
  assertEquals([unset(Object.freeze([1]), 0), unset(Object.seal([1]), 0)], [
    false,
    false,
  ]);
});

Deno.test("flattenObject() writes each path so that it parses back", () => {
  assertEntries(
    flattenObject({ x: [{ 0: 1 }, [2]], "a.b[c]\\": { "": 3 }, "": { y: 4 } }),
    [
      ["x[0].0", 1],
      ["x[1][0]", 2],
      [raw`a\.b\[c\]\\[""]`, 3],
      ['[""].y', 4],
    ],
  );
  assertEquals([
    flattenObject([{ a: 1 }]),
    flattenObject(new Map([["k", { a: 1 }]])),
  ], [{ "[0].a": 1 }, { "k.a": 1 }]);
});

Deno.test("flattenObject() enters only records and arrays that hold something", () => {
  const leaves = {
    record: {},
    list: [],
    map: new Map([[1, 1]]),
    home: new Thermostat(),
  };
  assertEquals([flattenObject(leaves), flattenObject({})], [leaves, {}]);
  assertEquals(
    flattenObject({ a: { b: [{ c: 1 }] } }, { preserveArrays: true }),
    { "a.b": [{ c: 1 }] },
  );
});

Deno.test("flattenObject() stops at an ancestor, but repeats a shared part", () => {
  const part = { n: 1 };
  const root = { a: part, b: part };
  part.up = root;
  assertEquals(keys(flattenObject(root)), ["a.n", "a.up", "b.n", "b.up"]);
  assert(flattenObject(root)["b.up"] === root);
});

Deno.test("paths work on objects from another realm", () => {
  const data = runInNewContext('({ list: [1, 2], map: new Map([["k", {}]]) })');
  assertEquals(at(data, "list[-1]", "toString", "map.size", "map.k.valueOf"), [
    2,
    undefined,
    undefined,
    undefined,
  ]);
  set(data, "map.k.toString.x", 1);
  assertEquals([data.map.get("k").toString, data.toString.x], [
    { x: 1 },
    undefined,
  ]);
});

Deno.test("100,000 keys in a path are no trouble", () => {
  const path = new Array(100_000).fill("next").join(".");
  const deep = update(set({}, path, 1), path, (n) => n + 1);
  assertEquals(descend(deep, (node) => node.next), [100_000, 2]);
  assertEquals([get(deep, path), has(deep, path), result(deep, path)], [
    2,
    true,
    2,
  ]);
  assert(flattenObject(deep)[path] === 2);
  assertEquals([unset(deep, path), has(deep, path)], [true, false]);
  assertEquals(
    get(nested(100_000, (inner) => [inner], 1), "[0]".repeat(100_000)),
    1,
  );
});

const anyText = fc.oneof(pathText, fc.string({ unit: "binary" }));
const name = fc.oneof(
  pathText,
  fc.constantFrom("__proto__", "constructor", "length", "toString"),
);
const keyList = fc.array(fc.oneof(name, fc.nat(3)), {
  minLength: 1,
  maxLength: 5,
});

/** The grammar once more, one character at a time. */
function parseSlowly(text) {
  const found = [];
  let key = "";
  let followsBracket = false;
  const bracketAt = (start) => {
    const quote = text[start + 1];
    if (quote === '"' || quote === "'") {
      let inside = "";
      let i = start + 2;
      for (; i < text.length && text[i] !== quote; i++) {
        inside += text[text[i] === "\\" ? ++i : i];
      }
      if (text[i + 1] === "]") return [inside, i + 1];
    }
    const end = text.indexOf("]", start);
    const inside = text.slice(start + 1, end);
    if (end < 0 || inside.includes("[")) return undefined;
    return [
      /^(0|-?[1-9]\d{0,14})$/.test(inside) ? Number(inside) : inside,
      end,
    ];
  };
  for (let i = 0; i < text.length; i++) {
    const bracket = text[i] === "[" && bracketAt(i);
    if (bracket) {
      found.push(...key ? [key] : [], bracket[0]);
      [key, i] = ["", bracket[1]];
    } else if (text[i] === ".") {
      if (!followsBracket) found.push(key);
      key = "";
    } else {
      key +=
        text[text[i] === "\\" && /[.[\]\\]/.test(text[i + 1] ?? "") ? ++i : i];
    }
    followsBracket = Boolean(bracket);
  }
  return followsBracket ? found : [...found, key];
}

property("any string parses, as the grammar says", [anyText], (text) => {
  assertEquals(toPath(text), parseSlowly(text));
});

property("escaped or quoted keys parse back", [
  fc.array(anyText, { minLength: 1 }),
], (names) => {
  const escaped = names.map((key) => key.replace(/[.[\]\\]/g, "\\$&"));
  const quoted = names.map((key) => `["${key.replace(/["\\]/g, "\\$&")}"]`);
  assertEquals(toPath(escaped.join(".")), names);
  assertEquals(toPath(quoted.join("")), names);
});

property("get() finds what set() stored, and unset() removes it", [
  fc.oneof(pathText, keyList),
  element,
], (path, value) => {
  fc.pre(!toPath(path).some((key) => typeof key === "number" && key > 1000));
  for (const root of [{}, new Map()]) {
    assert(set(root, path, value) === root);
    assert(Object.is(get(root, path), value) && has(root, path));
    assert(Object.is(get(root, toPath(path)), value));
    assert(unset(root, path) && !has(root, path));
  }
});

const plainKeys = fc.array(
  fc.oneof(fc.constantFrom("a", "b", "c"), fc.nat(2)),
  { minLength: 1, maxLength: 4 },
);
const toPathText = (path) =>
  path.map((key) => typeof key === "number" ? `[${key}]` : `.${key}`).join("")
    .replace(/^\./, "");
const tree = recordOf(
  fc.constantFrom("a", "b"),
  treeOf(fc.constantFrom(0, 1, null, undefined)),
);

property("reading agrees with lodash", [tree, plainKeys], (root, path) => {
  for (const form of [path, toPathText(path)]) {
    assertEquals(get(root, form, "none"), lodash.get(root, form, "none"));
    assertEquals(result(root, form, "none"), lodash.result(root, form, "none"));
    assertEquals(has(root, form), lodash.has(root, form));
  }
});

property(
  "writing agrees with lodash, but for its holes",
  [tree, plainKeys],
  (root, path) => {
    const expected = lodash.set(cloneDeep(root), path, "new");
    for (const form of [path, toPathText(path)]) {
      assert(lodash.isEqual(set(cloneDeep(root), form, "new"), expected));
      assert(
        lodash.isEqual(update(cloneDeep(root), form, () => "new"), expected),
      );
      assertEquals(
        get(setWith(cloneDeep(root), form, "new", () => {}), path),
        "new",
      );
    }
  },
);

property("zipObjectDeep() undoes flattenObject()", [
  recordOf(name, treeOf(element, name)),
  fc.boolean(),
], (root, preserveArrays) => {
  const flat = flattenObject(root, { preserveArrays });
  assertEquals(zipObjectDeep(keys(flat), values(flat)), root);
});

/** The keys of a path, by one pattern for the whole grammar. */
function parseByTokens(path) {
  const tokens =
    /\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|([^[\]]*))\]|\\([.[\]\\])|./gs;
  const keys = [];
  let name = "";
  for (const [token, , quoted, bare, escaped] of path.matchAll(tokens)) {
    if (token === ".") {
      if (name !== undefined) keys.push(name);
      name = "";
    } else if ((quoted ?? bare) !== undefined) {
      if (name) keys.push(name);
      const isIndex = /^(0|-?[1-9]\d*)$/.test(bare);
      keys.push(quoted?.replace(/\\(.)/gs, "$1") ?? (isIndex ? +bare : bare));
      name = undefined;
    } else name = (name ?? "") + (escaped ?? token);
  }
  return name === undefined ? keys : [...keys, name];
}

property("toPath() agrees with a parser by tokens", [pathText], (path) => {
  assertEquals(toPath(path), parseByTokens(path));
});

Deno.test("a full path cache keeps its paths for a while, and then takes new ones", () => {
  const isCached = (path) => parsePath(path) === parsePath(path);
  let count = 0;
  const parseNew = () => parsePath(`filler[${count++}]`);
  while (isCached(`filler[${count}]`)) parseNew();
  // It is full. Wait until it has started afresh.
  while (!isCached("first.path")) assert(parseNew() && count < 100_000);
  const keys = parsePath("first.path");
  for (let i = 0; i < 2000; i++) parseNew();
  assert(parsePath("first.path") === keys && !isCached("late.path"));
});

property("get() reads a string by code point, from either end", [
  fc.string({ unit: fc.constantFrom("a", "😀", "\ud83d", "\ude00") }),
  fc.integer({ min: -12, max: 12 }),
], (text, index) => {
  assertEquals(get({ text }, ["text", index]), [...text].at(index));
});

Deno.test("a path reads one index of a string that is too long to spread", () => {
  const text = "a".repeat(2 ** 28 - 1) + "z";
  assertEquals([get(text, 0), get(text, -1)], ["a", "z"]);
});

Deno.test("set() refuses a read-only key, even one that all objects inherit", () => {
  for (const key of ["a", "toString"]) {
    const object = Object.defineProperty({}, key, {
      value: 1,
      configurable: true,
    });
    assertThrows(() => set(object, key, 2), TypeError, "writable key");
    assertEquals(object[key], 1);
  }
});
