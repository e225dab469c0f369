// The one rule for value objects, opaque objects and instances.
import { assert, assertEquals, assertThrows } from "@std/assert";
import Decimal from "decimal.js";
import * as compat from "../compat/mod.ts";
import * as fp from "../fp/mod.ts";
import { classify } from "../internal/values.ts";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";
import { nested } from "./support.js";
import {
  Amount,
  Code,
  Connection,
  marked,
  Moment,
  Place,
  Row,
} from "./value_classes.js";

const amount = (text) => new Amount(text);
const keyed = (...keys) => keys.map((key) => ({ key }));
const asJson = (value) => JSON.parse(JSON.stringify(value));
const day = (text) => Temporal.PlainDate.from(text);

/** An event of a window that is not the global object. */
function foreignEvent() {
  const prototype = Object.defineProperties({}, {
    [Symbol.toStringTag]: { value: "MouseEvent", configurable: true },
    type: { get: () => "click", enumerable: true },
  });
  return Object.assign(Object.create(prototype), { isTrusted: false });
}

Deno.test("classify() gives the first category that fits", () => {
  const withJson = (toJSON) => Object.assign(new Place(), { toJSON });
  class Tagged extends Place {
    get [Symbol.toStringTag]() {
      return "File";
    }
  }
  const examples = {
    data: [
      [],
      new Map(),
      new Set(),
      { toJSON: () => 1 },
      { $$typeof: "a" },
      Object.create(null),
      _,
    ],
    builtIn: [
      new Date(),
      /a/,
      new Error(),
      new URL("a:b"),
      new Headers(),
      new FormData(),
      Object(1n),
      Uint8Array.of(),
      day("2024-01-01"),
    ],
    value: [amount(1), new Code("a"), withJson(() => false), withJson(() => 0)],
    opaque: [
      marked({}),
      Promise.resolve(),
      new File([], "a"),
      new Connection(),
      [].values(),
      foreignEvent(),
    ],
    instance: [
      new Place(),
      new Row({}),
      new Tagged({ a: 1 }),
      Object.create({ a: 1 }),
      withJson(() => null),
      withJson(() => _.nothing()),
    ],
  };
  for (const [category, objects] of Object.entries(examples)) {
    assertEquals(objects.map(classify), objects.map(() => category));
  }
});

Deno.test("a value object is equal by its class, its toJSON and its equals", () => {
  const read = new Moment(30);
  assertEquals(read.hour, 6);
  const others = [
    new Moment(30),
    new Moment(31),
    new Moment(30, "CET"),
    new (class extends Moment {})(30),
    "at 30",
  ];
  assertEquals(others.map((other) => _.isEqual(read, other)), [
    true,
    false,
    false,
    false,
    false,
  ]);
  assertEquals(_.uniqWith([read, ...others]).length, 5);
  assertEquals(_.uniqBy([read, ...others]).length, 5);
});

Deno.test("an equals has no say if it throws, gives no boolean or denies itself", () => {
  for (const equals of [() => _.nothing(), () => 0, () => false]) {
    class Odd extends Code {}
    class Hidden extends Connection {}
    Odd.prototype.equals = Hidden.prototype.equals = equals;
    assert(_.isEqual(new Odd("a"), new Odd("a")));
    assert(!_.isEqual(new Hidden("a"), new Hidden("a")));
  }
});

Deno.test("an opaque object is equal to itself, or as its equals says", () => {
  class Named extends Connection {
    equals(other) {
      return this.host === other.host;
    }
  }
  assert(!_.isEqual(new Connection("a"), new Connection("a")));
  assert(!_.isEqual(foreignEvent(), foreignEvent()));
  assertEquals(
    _.uniqWith(["a", "b", "a"].map((host) => new Named(host))).length,
    2,
  );
  assertEquals(_.uniqWith([marked({ n: 1 }), marked({ n: 1 })]).length, 1);
});

Deno.test("the parts of a SuppressedError count", () => {
  const errors = [[1, 2], [1, 2], [0, 2], [1, 0]].map((parts) =>
    new SuppressedError(...parts)
  );
  assertEquals(_.uniqWith(errors).length, 3);
});

Deno.test("typed arrays hash alike if they are equal", () => {
  const otherNaN = new Float32Array(Uint32Array.of(0, 0x7fc00123).buffer);
  const moved = Uint8Array.of(1);
  moved.buffer.transfer();
  const arrays = [
    Float32Array.of(-0, NaN),
    otherNaN,
    Uint8Array.of(7, 1).subarray(1),
    Uint8Array.of(1),
    moved,
    Uint8Array.of(),
  ];
  assertEquals(_.uniqWith(arrays).length, 3);
});

Deno.test("a value object or an opaque one in a pattern must be equal", () => {
  const rows = keyed(amount("19"), amount("19.99"), amount("91"));
  assertEquals(_.filter(rows, { key: amount("19") }), [rows[0]]);
  assertEquals(_.filter([marked({ a: 1, b: 2 })], marked({ a: 1 })), []);
  assert(!_.isMatch({ db: {} }, { db: new Connection() }));
  assert(_.isMatch({ at: { a: 1, b: 2 } }, { at: new Place({ a: 1 }) }));
});

Deno.test("cloning shares what its fields cannot stand for", () => {
  class Price extends Code {
    currency = "NOK";
  }
  for (
    const value of [
      new Code("a"),
      new Price(5),
      new Connection(),
      marked({}),
      foreignEvent(),
    ]
  ) {
    assert(_.clone(value) === value && _.cloneDeep([value])[0] === value);
  }
  const price = amount(5);
  assert(_.cloneDeep(price).characters !== price.characters);
});

Deno.test("Headers and FormData are copied, and equal by their entries", () => {
  const form = new FormData();
  form.append("file", new File([], "a"));
  for (const value of [form, new Headers({ a: "1" })]) {
    const copy = _.cloneDeep(value);
    assert(_.isEqual(copy, value));
    copy.append("b", "2");
    assertEquals([_.isEqual(copy, value), [...value].length], [false, 1]);
  }
});

Deno.test("a merge copies an instance that a source brought, as far as it writes", () => {
  const mergers = [
    _.mergeDeep,
    fp.merge,
    (...all) => _.merge({}, ...all),
    (...all) => _.defaultsDeep({}, ...all),
  ];
  for (const merge of mergers) {
    const make = () =>
      new Place({ area: new Place({ map: { x: 1 } }), tags: [] });
    const home = make();
    const merged = merge({ home }, { home: { area: { map: { y: 2 } } } }).home;
    assertEquals(merged.area, new Place({ map: { x: 1, y: 2 } }));
    assert(merged instanceof Place && merged.tags === home.tags);
    assertEquals(home, make());
  }
});

Deno.test("a later source reaches no instance of an earlier one", () => {
  const row = new Row({ title: "a" });
  const sources = [{ rows: [row] }, { rows: [{ note: 1 }] }, {
    rows: [{ title: "b" }],
  }];
  const takeInstances = (_old, value) =>
    value instanceof Row ? value : undefined;
  for (
    const merged of [
      _.merge({}, ...sources),
      _.mergeWith({}, ...sources, takeInstances),
    ]
  ) {
    assertEquals([merged.rows[0].title, merged.rows[0].note], ["b", 1]);
    assertEquals(row, new Row({ title: "a" }));
  }
});

Deno.test("merge() writes into a platform object only below another", () => {
  const onabort = () => {};
  const patch = { signal: { onabort } };
  assert(_.merge(new AbortController(), patch).signal.onabort === onabort);
  const { signal } = new AbortController();
  _.merge({ signal }, patch);
  _.merge(new Map([["signal", signal]]), patch);
  assertEquals(signal.onabort, null);
});

Deno.test("a copying write goes through the copy's setter, and not the original's", () => {
  const writes = [
    fp.set("meta.n", 2),
    fp.update("meta.n", (n) => n + 1),
    (row) => fp.set("row.meta.n", 2, { row }).row,
    (row) => fp.merge(row, { meta: { n: 2 } }),
    (row) => fp.assign(row, { meta: { n: 2 } }),
    (row) => _.mergeDeep({ row }, { row: { meta: { n: 2 } } }).row,
    (row) => _.zipObjectDeep(["a", "a.note", "a.meta.n"], [row, 1, 2]).a,
  ];
  for (const write of writes) {
    const row = new Row({ meta: { n: 1 } });
    assertEquals(asJson([write(row), row]), [{ meta: { n: 2 } }, {
      meta: { n: 1 },
    }]);
  }
  const row = new Row({ meta: { n: 1 } });
  assertEquals(asJson([fp.unset("meta.n", row), row]), [{ meta: {} }, {
    meta: { n: 1 },
  }]);
});

Deno.test("a copying write refuses a platform object, and copies a marked record", () => {
  const file = new File([], "a");
  assertThrows(() => fp.set("file.name", "b", { file }), TypeError, "set: ");
  const client = Object.assign(new EventTarget(), { token: "t" });
  assertThrows(() => _.omit({ client }, "client.token"), TypeError, "omit: ");
  const view = marked({ a: 1, b: 1 });
  assertEquals(fp.set("props.a", 2, view), marked({ a: 2, b: 1 }));
  assertEquals(_.omit({ view }, "view.props.a"), { view: marked({ b: 1 }) });
  assertEquals(view, marked({ a: 1, b: 1 }));
});

Deno.test("deepFreeze() freezes an instance only as its argument", () => {
  const home = _.deepFreeze(
    new Place({ map: {}, area: new Place({ map: {} }), view: marked({}) }),
  );
  assertEquals(
    [home, home.map, home.area, home.area.map, home.view].map(Object.isFrozen),
    [true, true, false, false, false],
  );
});

Deno.test("a marked record is a leaf", () => {
  const view = marked({ some_prop: 1 });
  assert(_.toCamelCaseKeys({ view }).view === view);
  assert(_.flattenObject({ view }).view === view);
  assert(_.omitByDeep({ view }, "props").view === view);
  assertEquals(_.mapValuesDeep({ view }, () => 0), { view: 0 });
  assertEquals(_.mergeDeep({ view }, { view: { a: 1 } }), { view: { a: 1 } });
});

Deno.test("omitByDeep() enters an Error, and keeps what makes it one", () => {
  class HttpError extends AggregateError {}
  const secret = () => ({ token: "t", id: 1 });
  const error = Object.assign(
    new HttpError([secret()], "failed", { cause: secret() }),
    secret(),
  );
  const copy = _.omitByDeep(error, "token");
  assert(copy instanceof HttpError);
  assertEquals(
    [copy.message, copy.stack, copy.cause, copy.errors, { ...copy }],
    ["failed", error.stack, { id: 1 }, [{ id: 1 }], { id: 1 }],
  );
  assertEquals([error.cause, _.omitByDeep(error, "stack").stack], [
    secret(),
    undefined,
  ]);
});

Deno.test("omitByDeep() enters Maps, Sets, Headers and queries, and keeps their class", () => {
  class Cache extends Map {
    token = "t";
    limit = 2;
  }
  const { cache, set, headers, query } = _.omitByDeep({
    cache: new Cache([["token", 1], [1, { token: 1 }]]),
    set: new Set(["token", { token: 1 }]),
    headers: new Headers({ "X-Key": "k", age: "1" }),
    query: new URLSearchParams("a=1&token=t&x-key=k&a=2"),
  }, ["token", "X-Key"]);
  assert(cache instanceof Cache);
  assertEquals([[...cache], { ...cache }], [[[1, {}]], { limit: 2 }]);
  assertEquals([[...set], [...headers], `${query}`], [["token", {}], [[
    "age",
    "1",
  ]], "a=1&x-key=k&a=2"]);
});

Deno.test("omitByDeep() takes 100,000 levels of instances", () => {
  const deep = nested(100_000, (next) => new Place({ next }), { token: 1 });
  let node = _.omitByDeep(deep, "token");
  while (node.next) node = node.next;
  assertEquals(node, {});
  assert(_.omitByDeep(deep, "other") === deep);
});

const graph = fc.array(
  fc.record({
    isInstance: fc.boolean(),
    hasToken: fc.nat(4).map((n) => n === 0),
    links: fc.array(fc.nat(), { maxLength: 2 }),
  }),
  { minLength: 1, maxLength: 7 },
);

function reachableFrom(root) {
  const reached = new Set([root]);
  for (const node of reached) node.links.forEach((next) => reached.add(next));
  return [...reached];
}

property("omitByDeep() copies just the instances that lead to an omission", [
  graph,
], (plan) => {
  const nodes = plan.map(({ isInstance, hasToken }, id) =>
    Object.assign(
      isInstance ? new Place() : {},
      { id },
      hasToken && { token: 1 },
    )
  );
  nodes.forEach((node, id) => {
    node.links = plan[id].links.map((link) => nodes[link % nodes.length]);
  });
  const hasToken = (node) => "token" in node;
  for (const copy of reachableFrom(_.omitByDeep(nodes[0], "token"))) {
    const original = nodes[copy.id];
    assert(!hasToken(copy) && copy.constructor === original.constructor);
    assertEquals(_.map(copy.links, "id"), _.map(original.links, "id"));
    if (copy instanceof Place) {
      assertEquals(copy !== original, reachableFrom(original).some(hasToken));
    }
  }
  assertEquals(nodes.map(hasToken), _.map(plan, "hasToken"));
});

Deno.test("object functions read Headers and queries by name", () => {
  const query = new URLSearchParams("a=0&b=2&a=1");
  const results = [
    _.toDict(query),
    _.mapValues(query),
    _.mergeDeep(query),
    _.defaults({}, query),
    _.omit(query, "A"),
  ];
  assertEquals(results, results.map(() => ({ a: "1", b: "2" })));
  assertEquals(_.map(query).length, 3);
  const headers = new Headers({ "X-Key": "k", age: "1" });
  assertEquals([_.pick(headers, "X-KEY"), _.omit(headers, [["X-Key"]])], [{
    "x-key": "k",
  }, { age: "1" }]);
});

const decimalText = fc.oneof(
  fc.constantFrom(
    "Infinity",
    "-Infinity",
    "0",
    "-0",
    "1",
    "1.0",
    "1e+400",
    "1e-400",
  ),
  fc.tuple(
    fc.constantFrom("", "-"),
    fc.constantFrom("0.", "1.", "9.", "0.9", "10.", "01."),
    fc.constantFrom("0", "0".repeat(20), "9".repeat(20)),
    fc.nat(2),
    fc.constantFrom("", "e+1", "E-1", "e400", "e-400"),
  ).map((parts) => parts.join("")),
);

property("decimals are in the order that decimal.js gives them", [
  decimalText,
  decimalText,
  fc.boolean(),
], (a, b, isPlain) => {
  const right = isPlain ? Number(b) : amount(b);
  const order = new Decimal(a).comparedTo(isPlain ? right : b);
  assert(_.compareBy()(amount(a), right) === order);
  assertEquals(
    [_.lt, _.lte, _.gt, _.gte].map((holds) => holds(amount(a), right)),
    [order < 0, order <= 0, order > 0, order >= 0],
  );
});

Deno.test("only a value object's valueOf is read as a number", () => {
  const sorted = (make) => asJson(_.sortBy(["9", "10"].map(make)));
  assertEquals([amount, (text) => new Code(text), Object].map(sorted), [
    ["9", "10"],
    ["10", "9"],
    ["10", "9"],
  ]);
  assertEquals(asJson(_.sortBy(["NaN", "0x1", " ", "2"].map(amount))), [
    "2",
    " ",
    "0x1",
    "NaN",
  ]);
  assert(_.gt(amount("9007199254740993"), 9007199254740992n));
  assertEquals(_.toNumber(amount("2.50000000000000000001"), 1), 2.5);
});

Deno.test("comparisons across kinds are JavaScript's", () => {
  assertEquals(
    [
      _.gt(amount("10.0"), "9"),
      _.gte(amount("NaN"), 1),
      _.lte(amount("1.0"), undefined),
      _.lte({}, {}),
      _.lt(new Date(1), new Moment(2)),
    ],
    [true, false, false, true, true],
  );
});

Deno.test("clamp() and inRange() take value objects and Temporal values", () => {
  for (const make of [amount, (n) => day("2024-01-01").add({ days: n })]) {
    const [below, low, middle, high, above] = [1, 9, 10, 50, 100].map(make);
    assert(_.clamp(below, low, high) === low && _.clamp(above, high) === high);
    assert(_.clamp(middle, null, high) === middle);
    assertEquals(
      [below, low, middle, high].map((x) => _.inRange(x, high, low)),
      [false, true, true, false],
    );
  }
});

Deno.test("equal Dates, Temporal values and value objects are one key", () => {
  for (
    const make of [
      (n) => new Date(n),
      (n) => day(`2024-01-0${n}`),
      (n) => new Code(n),
    ]
  ) {
    const rows = keyed(...[1, 2, 1, 1].map(make));
    assertEquals(_.uniqBy(rows, "key").length, 2);
    assertEquals(_.chain(rows).uniqBy("key").take(9).value().length, 2);
    assertEquals(_.differenceBy(rows, keyed(make(1)), "key").length, 1);
    assertEquals(_.duplicates(_.map(rows, "key")).length, 1);
    assertEquals(compat.intersectionBy(rows, keyed(make(1)), "key"), []);
  }
  assertEquals(_.uniqBy([{}, {}, new Date(1), 1, new Code(1), "1"]).length, 6);
});

Deno.test("no search asks the list's own includes or indexOf", () => {
  const stranger = {};
  for (const length of [3, 500]) {
    const list = Object.assign(_.times(length, () => ({})), {
      includes: () => true,
      indexOf: (_value, from) => from ? -1 : 0,
    });
    assertEquals(_.without(list, stranger).length, length);
    assertEquals(_.difference([stranger], list).length, 1);
    assertEquals([_.includes(list, stranger), _.indexOf(list, stranger)], [
      false,
      -1,
    ]);
  }
});

Deno.test("the By set operations read a list's length once", () => {
  for (
    const name of [
      "uniqBy",
      "sortedUniqBy",
      "unionBy",
      "differenceBy",
      "intersectionBy",
      "xorBy",
      "duplicates",
    ]
  ) {
    const list = [1, 2, 3];
    let calls = 0;
    _[name](list, (n) => {
      calls++;
      if (calls < 20) list.push(list.length + 1);
      return n;
    });
    assertEquals(calls, 3, name);
  }
});

Deno.test("value objects with no toString are different keys of a record", () => {
  class OrderId {
    #text;
    constructor(text) {
      this.#text = text;
    }
    toJSON() {
      return this.#text;
    }
  }
  const rows = ["a", "b", "a"].map((text) => ({ id: new OrderId(text) }));
  assertEquals(_.countBy(rows, "id"), { a: 2, b: 1 });
  assertEquals(_.pivot(rows, "id", "id", _.size), { a: { a: 2 }, b: { b: 1 } });
  for (const group of [_.groupBy, _.keyBy, _.nest]) {
    assertEquals(Object.keys(group(rows, "id")), ["a", "b"]);
    assertEquals(Object.keys(group(new Set(rows), "id")), ["a", "b"]);
  }
});

Deno.test("times within one second are different keys of a record", () => {
  const times = [0, 1, 999].map((ms) => new Date(ms));
  assertEquals(Object.keys(_.keyBy(times)), [
    String(times[0]),
    "1970-01-01T00:00:00.001Z",
    "1970-01-01T00:00:00.999Z",
  ]);
});
