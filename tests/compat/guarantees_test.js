// Where compat differs from lodash on purpose. docs/from-lodash.md lists each.
import { Buffer } from "node:buffer";
import { assert, assertEquals, assertThrows } from "@std/assert";
import _ from "../../compat/mod.ts";
import { readCounter } from "../checks.js";
import { deepFreeze, nested } from "../support.js";

Deno.test("no path or source reaches a prototype", () => {
  class Account {
    close() {}
  }
  const owners = [
    Object,
    Object.prototype,
    Object.prototype.toString,
    Array.prototype,
    Array.prototype.push,
    Function.prototype,
    Account,
    Account.prototype,
    Account.prototype.close,
  ];
  const snapshot = () => owners.map((owner) => Reflect.ownKeys(owner));
  const before = snapshot();
  const prefixes = [
    ["__proto__"],
    [["__proto__"]],
    ["constructor"],
    ["constructor", "prototype"],
    ["toString"],
    ["push"],
    ["close"],
    ["a", "__proto__"],
  ];
  for (const prefix of prefixes) {
    for (const make of [() => ({ a: {} }), () => [], () => new Account()]) {
      const path = [...prefix, "polluted"];
      const source = JSON.parse(
        path.reduceRight((inner, key) => `{"${key}":${inner}}`, "1"),
      );
      const results = [
        _.set(make(), path, 1),
        _.setWith(make(), path, 1, Object),
        _.update(make(), path, () => 1),
        ...[_.assign, _.defaults, _.defaultsDeep, _.merge, _.mergeWith].map((
          combine,
        ) => combine(make(), source)),
      ];
      for (const result of results) {
        assertEquals(
          Object.getPrototypeOf(result),
          Object.getPrototypeOf(make()),
        );
      }
      _.zipObjectDeep([path], [1]);
      _.pick(source, [path]);
      for (const key of ["name", "toString", "keys", "close"]) {
        _.unset(make(), [...prefix, key]);
        _.omit(make(), [[...prefix, key]]);
      }
    }
  }
  _.merge(Account, { prototype: { polluted: 1 } });
  _.defaultsDeep({ type: Account }, { type: { prototype: { polluted: 1 } } });
  assertEquals(snapshot(), before);
});

Deno.test("a key named __proto__ is data in a result", () => {
  const parsed = JSON.parse('{"__proto__":{"a":1}}');
  const key = () => "__proto__";
  const results = [
    _.groupBy([1], key),
    _.keyBy([{}], key),
    _.countBy([1], key),
    _.mapKeys({ a: {} }, key),
    _.invert({ a: "__proto__" }),
    _.invertBy({ a: 1 }, key),
    _.fromPairs([["__proto__", {}]]),
    _.zipObject(["__proto__"], [{}]),
    _.clone(parsed),
    _.cloneDeep(parsed),
    _.omit(parsed, "b"),
    _.mapValues(parsed),
    _.toPlainObject(parsed),
    _.assign({}, parsed),
  ];
  for (const result of results) {
    assertEquals(Object.keys(result), ["__proto__"]);
    assert(Object.getPrototypeOf(result) === Object.prototype);
  }
});

Deno.test("a write into an inherited object goes to a copy of it", () => {
  const base = { limits: deepFreeze({ size: { low: 1 } }) };
  const wanted = { limits: { size: { low: 1, high: 2 } } };
  assertEquals(
    { ..._.set(Object.create(base), "limits.size.high", 2) },
    wanted,
  );
  assertEquals({
    ..._.merge(Object.create(base), { limits: { size: { high: 2 } } }),
  }, wanted);
  assertEquals({ ..._.defaultsDeep(Object.create(base), wanted) }, wanted);
  assertEquals(_.unset(Object.create(base), "limits.size"), false);
});

Deno.test("omit leaves arrays and instances on its paths alone", () => {
  class Box {
    secret = 1;
    label = "a";
  }
  const input = deepFreeze({ list: [{ a: 1, b: 2 }], box: new Box() });
  const result = _.omit(input, "list[0].a", "box.secret");
  assertEquals([result.list, { ...result.box }], [[{ b: 2 }], { label: "a" }]);
  assert(result.box instanceof Box);
});

Deno.test("100,000 levels overflow no stack", () => {
  const depth = 100_000;
  const path = Array(depth).fill("a");
  const record = (leaf) => nested(depth, (a) => ({ a }), leaf);
  const array = (leaf) => nested(depth, (a) => [a], leaf);
  for (
    const make of [
      record,
      array,
      (leaf) => nested(depth, (a) => new Set([a]), leaf),
    ]
  ) {
    const value = { root: make(1) };
    assert(_.isEqual(_.cloneDeep(value), value));
    assert(_.isMatch(value, { root: make(1) }));
    assert(!_.isEqual(value, { root: make(2) }));
  }
  assertEquals(_.get(_.merge(record({ b: 1 }), record({ c: 2 })), path), {
    b: 1,
    c: 2,
  });
  assertEquals(
    _.get(_.defaultsDeep(record({ b: 1 }), record({ b: 2 })), path),
    { b: 1 },
  );
  assertEquals(
    _.get(_.omit(_.set({}, path, { b: 1 }), [[...path, "b"]]), path),
    {},
  );
  assertEquals([_.flattenDeep(array(1)), _.toString(array(1))], [[1], "1"]);
});

Deno.test("long lists are never spread on the stack", () => {
  const long = _.range(500_000);
  assertEquals(_.concat(long, long).length, 1_000_000);
  assertEquals([
    _.max(long),
    _.union(long, long).length,
    _.unzip([long]).length,
  ], [499_999, 500_000, 500_000]);
  assertEquals([
    _.pullAll([...long], long),
    _.xor(long, long),
    _.at(long, long).length,
  ], [[], [], 500_000]);
});

Deno.test("an array that contains itself cannot be flattened, but can be printed", () => {
  const array = [1];
  array.push(array);
  assertThrows(() => _.flattenDeep(array), RangeError, "flattenDeep");
  assertEquals(_.toString(array), "1,");
});

Deno.test("a wide array that contains itself is refused after a few rounds", () => {
  const counter = readCounter();
  const loop = _.range(1000);
  counter.watch(loop, loop.length, loop);
  assertThrows(() => _.flattenDeep(loop), RangeError, "flattenDeep: ");
  assert(counter.reads <= 16, `${counter.reads} rounds`);
});

Deno.test("loops of different lengths are equal if no path tells them apart", () => {
  const short = {};
  const long = { next: {} };
  short.next = short;
  long.next.next = long;
  assert(_.isEqual(short, long));
});

Deno.test("three slips of lodash are not copied", () => {
  assertEquals(_.lastIndexOf([1], undefined), -1);
  assertEquals(_.matches({ a: { [Symbol.iterator]: 1 } })({ a: {} }), false);
  assertEquals(_([1, 2, 3, 4]).filter().take(2).filter((n) => n > 1).value(), [
    2,
  ]);
});

Deno.test("a request that would exhaust memory is refused", () => {
  for (const name of ["range", "rangeRight", "times"]) {
    assertThrows(() => _[name](2 ** 30), RangeError, name);
  }
  for (const name of ["repeat", "pad", "padStart", "padEnd"]) {
    assertThrows(() => _[name]("a", 2 ** 29), RangeError, name);
  }
});

Deno.test("Buffers, 64-bit arrays and async generators are known", () => {
  const buffer = Buffer.from("ab");
  const wide = new BigInt64Array([1n]);
  assert(
    _.isBuffer(buffer) && _.isTypedArray(wide) &&
      _.isFunction(async function* () {}),
  );
  for (const original of [buffer, wide]) {
    const copy = _.cloneDeep(original);
    assert(
      _.isEqual(copy, original) && copy.constructor === original.constructor,
    );
    assert(copy.buffer !== original.buffer);
  }
});

/** An order whose lines link back to it in the way that `link` says. */
function createOrder(size, counter, collect, link) {
  const order = {};
  order.lines = collect(_.times(size, (id) => {
    const line = { order: link(order) };
    counter.watch(line, "id", id);
    return line;
  }));
  return order;
}

Deno.test("comparing reads each part a few times, whatever links back", () => {
  const size = 2000;
  const collects = [
    (lines) => lines,
    (lines) => new Set(lines),
    (lines) => ({ ...lines }),
  ];
  const links = [
    (order) => order,
    (order) => new Set([order]),
    (order) => new Map([[1, order]]),
  ];
  const comparisons = [
    _.isEqual,
    _.isMatch,
    (a, b) => _.isEqualWith(a, b, _.noop),
    (a, b) => _.isMatchWith(a, b, _.noop),
    (a, b) => _.isMatch({ ...a.lines }, { ...b.lines }),
  ];
  for (const collect of collects) {
    for (const link of links) {
      for (const compare of comparisons) {
        const counter = readCounter();
        const make = () => createOrder(size, counter, collect, link);
        assert(compare(make(), make()));
        assert(
          counter.reads <= 40 * size,
          `${counter.reads} reads: ${[collect, link, compare]}`,
        );
      }
    }
  }
});

Deno.test("a customizer hears of each place in cyclic data once", () => {
  for (const collect of [(lines) => lines, (lines) => new Set(lines)]) {
    const count = (name) => {
      const [a, b] = [{ title: "a" }, { title: "a" }];
      for (const order of [a, b]) order.lines = collect([{ order }, { order }]);
      let heard = 0;
      _[name](a, b, (_a, _b, key) => {
        if (key === "title") heard++;
      });
      return heard;
    };
    assertEquals(count("isEqualWith"), 1);
    // The root of a match is no pair of its own, so it is met once more.
    assertEquals(count("isMatchWith"), 2);
  }
});
