import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  conforms,
  conformsTo,
  constant,
  filter,
  get,
  identity,
  isMatch,
  iteratee,
  map,
  matches,
  matchesProperty,
  method,
  methodOf,
  noop,
  nthArg,
  pluck,
  properties,
  property as propertyAt,
  propertyOf,
  stubDict,
  stubFalse,
  stubList,
  stubString,
  stubTrue,
} from "../mod.ts";
import {
  buildGraph,
  graphOf,
  pathText,
  recordOf,
  structure,
  treeOf,
} from "./arbitraries.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const ISBN = Symbol("isbn");
const book = {
  title: "Emma",
  author: { name: "Austen", born: 1775 },
  "a.b": 1,
  sequel: undefined,
  [ISBN]: 978,
  0: "first",
};

Deno.test("each shorthand means the same to iteratee() and to map()", () => {
  const rows = [
    [undefined, book],
    [null, book],
    ["author.name", "Austen"],
    [0, "first"],
    [ISBN, 978],
    [["a.b"], 1],
    [["author.name"], undefined],
    [["author.born", 1775], true],
    [[["author", "born"], "1775"], false],
    [["author", { born: 1775 }], true],
    [{ author: { name: "Austen" } }, true],
    [{ "author.name": "Austen" }, false],
    [new Map([["title", "Emma"]]), true],
    [{}, true],
  ];
  for (const [shorthand, expected] of rows) {
    assertEquals(iteratee(shorthand)(book), expected);
    assertEquals(map([book], shorthand), [expected]);
  }
  assert(iteratee(Math.abs) === Math.abs);
});

Deno.test("what is no shorthand is refused, even for no data", () => {
  for (const bad of [true, false, 1n, [], ["a", "b", "c"]]) {
    assertThrows(() => iteratee(bad), TypeError, "iteratee: ");
    assertThrows(() => filter([], bad), TypeError, "filter: ");
  }
});

Deno.test("a pattern is copied when the function is made", () => {
  const pattern = { author: { born: 1775 } };
  const tests = [
    matches(pattern),
    iteratee(pattern),
    matchesProperty("author", pattern.author),
    iteratee(["author", pattern.author]),
  ];
  pattern.author.born = 0;
  assertEquals(tests.map((test) => test(book)), [true, true, true, true]);
});

Deno.test("a shorthand's path may hold a Map's key", () => {
  const key = {};
  const index = new Map([[key, 1]]);
  assertEquals([iteratee([key])(index), iteratee([[key], 1])(index)], [
    1,
    true,
  ]);
});

Deno.test("matchesProperty() needs the path to exist, and matches below the root", () => {
  assertEquals([
    matchesProperty("sequel", undefined)(book),
    matchesProperty("prequel", undefined)(book),
  ], [true, false]);
  assertEquals([
    matchesProperty("sequel", null)(book),
    matchesProperty("title", {})(book),
  ], [false, false]);
  assert(matchesProperty("tags", [3, 1])({ tags: [1, 2, 3] }));
  assert(
    matchesProperty("n", NaN)({ n: NaN }) &&
      matchesProperty("n", 1)({ n: Object(1) }),
  );
});

Deno.test("a pattern's __proto__ key does not reach a prototype", () => {
  const pattern = JSON.parse('{"__proto__":{"size":0}}');
  assertEquals(map([new Set(), {}, pattern], pattern), [false, false, true]);
});

Deno.test("matches() takes a deep, cyclic or shared pattern", () => {
  const makers = [
    (leaf) => nested(100_000, (next) => ({ next }), leaf),
    (leaf) => nested(60, (part) => ({ left: part, right: part }), leaf),
    (leaf) => Object.assign(buildGraph([["record", [0, 0]]], 3)[0], { leaf }),
  ];
  for (const make of makers) {
    const test = matches(make(1));
    assertEquals([test(make(1)), test(make(2))], [true, false]);
  }
});

Deno.test("the property functions read paths, and ignore further arguments", () => {
  assertEquals([
    propertyAt(["author", "born"])(book),
    propertyAt("x")(book, "default", 1),
  ], [1775, undefined]);
  assertEquals(["title", "x"].map(propertyOf(book)), ["Emma", undefined]);
  assertEquals(properties("title", ["author", "born"], "x")(book), [
    "Emma",
    1775,
    undefined,
  ]);
  assertEquals([properties()(book), propertyOf(null)("x")], [[], undefined]);
});

Deno.test("conforms() and conformsTo() ask each function about one key", () => {
  for (
    const check of [conformsTo, (object, source) => conforms(source)(object)]
  ) {
    assertEquals(
      callsTo(
        (fn) => assert(check(book, { "a.b": fn, sequel: fn, [ISBN]: fn })),
        1,
      ),
      [[1], [undefined], [978]],
    );
    assertEquals(
      callsTo(
        (fn) => assertEquals(check(book, { "author.born": fn }), false),
        true,
      ),
      [],
    );
    assertEquals(
      [check([1, 0], [Boolean]), check([1, 0], [Boolean, Boolean])],
      [true, false],
    );
    assert(check(new Map([[1, "x"]]), new Map([[1, Boolean]])));
    assertEquals([
      check(null, {}),
      check(null, { a: stubTrue }),
      check({}, { toString: stubTrue }),
    ], [true, false, false]);
  }
});

Deno.test("conforms() checks its source at once, and keeps what it saw", () => {
  assertThrows(() => conforms({ title: "Emma" }), TypeError, "conforms: ");
  assertThrows(() => conforms("title"), TypeError, "conforms: source");
  assertThrows(() => conformsTo({}, { a: null }), TypeError, "conformsTo: ");
  const source = { title: stubTrue };
  const test = conforms(source);
  source.title = stubFalse;
  assert(test(book));
});

Deno.test("method() and methodOf() add a call's arguments to their own", () => {
  assertEquals(method("title.slice", 1)(book, 3), "mm");
  assertEquals(methodOf(book, 1)("title.slice", 3), "mm");
  assertEquals([method("x.y")(book), methodOf(null)("x")], [
    undefined,
    undefined,
  ]);
  assertThrows(() => method("title")(book), TypeError, "method: ");
  assertThrows(() => methodOf(book)("title"), TypeError, "methodOf: ");
});

Deno.test("method() and methodOf() get the value alone as callbacks", () => {
  assertEquals(map([[1, 2], [3, 4]], method("join")), ["1,2", "3,4"]);
  assertEquals(map(["max", "min"], methodOf(Math, 5)), [5, 5]);
});

Deno.test("the constant functions give what their names say", () => {
  assert(identity(book, 1) === book && constant(book)(1) === book);
  assertEquals([noop(1), stubString(), stubTrue(), stubFalse()], [
    undefined,
    "",
    true,
    false,
  ]);
  assertEquals([stubDict(), stubList()], [{}, []]);
  assert(stubDict() !== stubDict() && stubList() !== stubList());
});

Deno.test("nthArg() counts from either end", () => {
  const picked = [undefined, null, 1.9, NaN, -1, 3, -4].map((n) =>
    nthArg(n)("a", "b", "c")
  );
  assertEquals(picked, ["a", "a", "b", "a", "c", undefined, undefined]);
});

const name = fc.constantFrom(
  "a",
  "b",
  "a.b",
  "0",
  "length",
  "size",
  "toString",
  "constructor",
  "__proto__",
);
const leaf = fc.constantFrom(
  0,
  -0,
  1,
  NaN,
  "a",
  "",
  null,
  undefined,
  Object(1),
  Math.abs,
  new Date(0),
);
const subject = fc.oneof(
  treeOf(leaf, name),
  recordOf(name, treeOf(leaf, name)).map((record) =>
    new Map(Object.entries(record))
  ),
  recordOf(name, treeOf(leaf, name)).map((record) => Object.create(record)),
  structure,
);

property("the { … } shorthand is isMatch()", [
  fc.array(subject),
  recordOf(name, fc.oneof(leaf, treeOf(leaf, name))),
], (others, source) => {
  const subjects = [
    ...others,
    source,
    ...others.map((other) => ({ ...source, a: other })),
  ];
  const expected = subjects.map((value) => isMatch(value, source));
  assertEquals(map(subjects, source), expected);
  assertEquals(subjects.map(matches(source)), expected);
});

property("the [path, value] shorthand is isMatch() one level down", [
  subject,
  subject,
], (value, other) => {
  for (const wanted of [value, other]) {
    const expected = isMatch({ key: value }, { key: wanted });
    assertEquals(map([{ key: value }], ["key", wanted]), [expected]);
    assertEquals(matchesProperty("key", wanted)({ key: value }), expected);
  }
});

property("matches() is isMatch() on cyclic graphs", [
  graphOf("record", "record", "array", "map"),
], (plan) => {
  const nodes = buildGraph(plan, 2);
  const [source] = buildGraph(plan);
  assertEquals(
    nodes.map(matches(source)),
    nodes.map((node) => isMatch(node, source)),
  );
});

const path = fc.oneof(
  name,
  pathText,
  fc.integer({ min: -2, max: 2 }),
  fc.array(name, { minLength: 2, maxLength: 3 }).map((names) =>
    names.join(".")
  ),
  fc.constantFrom("[0]", "a[-1]", "[1].a", "a[0].b"),
);

property(
  "the path shorthand is get()",
  [fc.array(subject), path],
  (subjects, given) => {
    const reads = [
      map(subjects, given),
      pluck(subjects, given),
      subjects.map(propertyAt(given)),
    ];
    subjects.forEach((value, i) => {
      for (const read of reads) assert(Object.is(read[i], get(value, given)));
      assert(Object.is(map([value], [given])[0], get(value, [given])));
    });
  },
);
