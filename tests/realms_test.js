// Values from another realm, and Maps and Sets that only act as such, behave as
// local ones do in every function.
import { assert, assertEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { withRandom } from "./support.js";

const words = (text) => text.trim().split(/\s+/);

/** They start a timer, or their results differ from call to call. */
const UNREPEATABLE = words("_ __ defer delay now retry timeout uniqueId");
const NAMES = Object.keys(tydash).filter((name) =>
  !UNREPEATABLE.includes(name)
);

const MEMBERS = [
  'new Map([["a", { b: 1 }], ["size", 2], ["b", [2]]])',
  "new Set([2, 1])",
  '({ a: new Map([["b", 1]]), b: new Set([[1]]) })',
  '[new Map([["a", 2]]), new Map([["a", 2]]), new Set([1]), new Set([1])]',
];
const VALUES = [
  ...MEMBERS,
  "[3, [1, [2]], 1]",
  "[{ a: 2, b: [1] }, { a: 1, b: [2] }]",
  "({ a: { b: 1 }, b_c: [2, 1] })",
  "[new Date(9), new Date(10), new Date(9)]",
  "new Date(5)",
  "/b/g",
  'new TypeError("no", { cause: [1] })',
  "Uint8Array.of(2, 1)",
  "Uint8Array.of(2, 1).buffer",
  "Object(2)",
  "[2, 1].values()",
];
const OTHERS = [
  '"a"',
  '"a.b"',
  '"abc b"',
  "1",
  "(x) => x",
  "({ a: { b: 1 } })",
];

/** The source texts of the arguments of each call. Only `values` are exchanged. */
function callsWith(values) {
  return values.flatMap((value) => [
    [value],
    [value, value],
    ...OTHERS.flatMap((other) => [[value, other], [other, value]]),
    [value, '"a.b"', "1"],
    ['"abc b"', value, '"x"'],
  ]);
}

/** Returns a function that makes the value of each source text in one realm. */
function createMaker(evaluate) {
  const sources = [...VALUES, ...OTHERS, '"x"'];
  const makers = evaluate(`[${sources.map((source) => `() => ${source}`)}]`);
  return (source) => makers[sources.indexOf(source)]();
}

/** A class that has the methods of `type`, and state of its own, as MobX's do. */
function actingAs(type) {
  class Observable {
    #members;
    observers_ = [Symbol()];
    constructor(members) {
      this.#members = new type(members);
    }
    get size() {
      return this.#members.size;
    }
    get [Symbol.toStringTag]() {
      return type.name;
    }
    static {
      const methods = words(
        "get set add has delete keys values entries forEach",
      );
      for (const name of [...methods, Symbol.iterator]) {
        if (!(name in type.prototype)) continue;
        Object.defineProperty(this.prototype, name, {
          value(...args) {
            return this.#members[name](...args);
          },
        });
      }
    }
  }
  return Observable;
}

const local = createMaker((source) => new Function(`return ${source}`)());
const foreign = createMaker(runInNewContext);
const lookAlike = createMaker((source) =>
  new Function("Map", "Set", `return ${source}`)(actingAs(Map), actingAs(Set))
);

/** A text for `value` that is the same in any realm. */
function print(value, depth = 0) {
  if (typeof value === "function") return "function";
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  if (depth > 6) return "…";
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const parts = /^(Map|Set|Array|Uint8Array)$/.test(tag)
    ? [...value]
    : /^(Date|RegExp|Error|Number)$/.test(tag)
    ? [String(value)]
    : Object.entries(value);
  return `${tag}(${parts.map((part) => print(part, depth + 1))})`;
}

/** What `call` gives or throws, and what it leaves of its arguments. */
async function outcomeOf(call, args) {
  try {
    let result = withRandom(() => 0.3, () => call(args));
    // A function that a call makes is tried on the same arguments.
    if (typeof result === "function") {
      result = withRandom(() => 0.3, () => result(...args));
    }
    return print([await result, args]);
  } catch (error) {
    return error.name;
  }
}

const STYLES = {
  main: (name) => (args) => tydash[name](...args),
  chain: (name) => ([data, ...args]) =>
    tydash.chain(data)[name](...args).value(),
  fp: (name) => (args) => fp[name](...args),
};

/** The first call of each function at which `make`'s values differ from local ones. */
async function findDifferences(style, names, values, make) {
  const differences = [];
  for (const name of names) {
    const call = STYLES[style](name);
    for (const sources of callsWith(values)) {
      // A Set has no entries to merge, so it is read as any instance is.
      const isSet = (source) => source.startsWith("new Set");
      if (make === lookAlike && /^(merge|defaultsDeep)/.test(name)) {
        if (sources.some(isSet)) continue;
      }
      const expected = await outcomeOf(call, sources.map(local));
      // Only one argument is exchanged, so that it also meets its local twin.
      const at = sources.findLastIndex((source) => values.includes(source));
      const args = sources.map((source, i) =>
        (i === at ? make : local)(source)
      );
      const actual = await outcomeOf(call, args);
      if (actual === expected) continue;
      differences.push(`${name}(${sources}): ${actual}, not ${expected}`);
      break;
    }
  }
  return differences;
}

/** They ask for the real class, which no tag can fake. */
const CLASS_TESTS = words("isAssociative isDict isMap isObject isSet");

for (const style of Object.keys(STYLES)) {
  Deno.test(`${style} takes values from another realm as local ones`, async () => {
    assertEquals(await findDifferences(style, NAMES, VALUES, foreign), []);
  });

  Deno.test(`${style} takes what acts as a Map or a Set for one`, async () => {
    const names = NAMES.filter((name) => !CLASS_TESTS.includes(name));
    assertEquals(await findDifferences(style, names, MEMBERS, lookAlike), []);
  });
}

Deno.test("Errors of two realms are equal only if their classes have one name", () => {
  class Failure extends Error {}
  const error = runInNewContext('new Error("no")');
  assert(tydash.isEqual(error, new Error("no")));
  assert(!tydash.isEqual(error, new Failure("no")));
});

Deno.test("a copy of what acts as a Map is a Map, and shares nothing with it", () => {
  const original = lookAlike(MEMBERS[0]);
  for (const copy of [tydash.clone(original), tydash.cloneDeep(original)]) {
    assert(Object.getPrototypeOf(copy) === Map.prototype);
    assertEquals([[...copy], Object.keys(copy)], [[...original], []]);
  }
});

Deno.test("a class that is lent by another realm, as in Jest, hides no local value", () => {
  const { ArrayBuffer } = globalThis;
  const bytesOf = (byte) => Uint8Array.of(byte).buffer;
  globalThis.ArrayBuffer = runInNewContext("ArrayBuffer");
  try {
    assert(tydash.isEqual(bytesOf(1), tydash.cloneDeep(bytesOf(1))));
    assert(!tydash.isEqual(bytesOf(1), bytesOf(2)));
  } finally {
    globalThis.ArrayBuffer = ArrayBuffer;
  }
});

Deno.test("a DOMException from another realm is an Error", () => {
  // A context has no web classes, so this one is made as Node makes its own.
  const aborted = runInNewContext(`Object.create(Error.prototype, {
    [Symbol.toStringTag]: { value: "DOMException" },
  })`);
  assert(tydash.isError(aborted));
  assert(
    tydash.attempt(() => {
      throw aborted;
    }) === aborted,
  );
});

Deno.test("a path shorthand reads an entry of what acts as a Map, and not its field", () => {
  class Registry {
    name = "a field";
    [Symbol.toStringTag] = "Map";
    has = (key) => key === "name";
    get = () => "an entry";
  }
  assertEquals(tydash.map([new Registry()], "name"), ["an entry"]);
  assertEquals(tydash.map([{ a: new Registry() }], "a.name"), ["an entry"]);
});
