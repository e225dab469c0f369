// Each shortcut for plain input, beside a call that takes the general path.
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as fp from "../fp/mod.ts";
import { selectRank } from "../internal/sorting/rank.ts";
import * as tydash from "../mod.ts";
import { recordOf, structure, treeOf } from "./arbitraries.js";
import { arrayLike, assertElements, readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, withRandom } from "./support.js";

const lists = fc.sparseArray(fc.integer({ min: 0, max: 5 }), { maxLength: 9 });
const records = fc.array(
  fc.tuple(fc.constantFrom("a", "7", "__proto__", Symbol("s")), fc.nat()),
).map(Object.fromEntries);
const gather = (...args) => args;

property(
  "find() and the folds read an array as they read an iterator",
  [lists],
  (list) => {
    const isLarge = (n, i) => n + i > 6;
    assertEquals(
      tydash.find(list, isLarge),
      tydash.find(list.values(), isLarge),
    );
    assertEquals(
      callsTo((spy) => tydash.find(list, spy)),
      Array.from(list, (n, i) => [n, i, list]),
    );
    for (const fold of [tydash.reduce, tydash.reduceRight]) {
      const note = (notes, n, i) => `${notes} ${i}:${n}`;
      assertEquals(fold(list, note, ""), fold(list.values(), note, ""));
    }
  },
);

property("clone() agrees with cloneWith() on plain data", [
  fc.oneof(lists, records),
], (value) => {
  const layout = (copy) => [
    Object.getPrototypeOf(copy) === Object.getPrototypeOf(value),
    Reflect.ownKeys(copy).map((key) => [key, copy[key]]),
  ];
  assertEquals(layout(tydash.clone(value)), layout(tydash.cloneWith(value)));
});

property("size(), toPairs() and isEmpty() see the entries that map() does", [
  records,
], (record) => {
  const pairs = tydash.map(record, (value, key) => [key, value]);
  assertEquals(tydash.toPairs(record), pairs);
  assertEquals(tydash.size(record), pairs.length);
  assertEquals(tydash.isEmpty(record), pairs.length === 0);
});

property("arguments arrive in the same order with or without a placeholder", [
  fc.array(fc.nat()),
  fc.array(fc.nat(), { minLength: 3 }),
], (fixed, given) => {
  const { _, curry, partial, partialRight } = tydash;
  assertEquals(
    partial(gather, ...fixed)(...given),
    partial(gather, ...fixed, _)(...given),
  );
  assertEquals(
    partialRight(gather, ...fixed)(...given),
    partialRight(gather, _, ...fixed)(...given),
  );
  assertEquals(curry(gather, 3)(...given), curry(gather, 3)(_)(...given));
});

property(
  "startCase() reads ASCII as it reads other text",
  [fc.string()],
  (text) => tydash.startCase(text) === tydash.startCase(`${text} —`),
);

const layoutOf = (record) => [
  Object.getPrototypeOf(record),
  Reflect.ownKeys(record).map((key) => [key, record[key]]),
];
const groupKey = fc.constantFrom(
  "a",
  7,
  "__proto__",
  "toString",
  Symbol("s"),
  null,
);

property(
  "groupBy() and keyBy() make the same record of a long array as of an iterator",
  [
    fc.array(groupKey, { minLength: 125, maxLength: 135 }),
  ],
  (keys) => {
    for (const collect of [tydash.groupBy, tydash.keyBy]) {
      assertEquals(layoutOf(collect(keys)), layoutOf(collect(keys.values())));
    }
  },
);

property("omit() drops a few keys as it drops many", [
  records,
  fc.array(fc.constantFrom("a", "7", 7, "__proto__", "absent")),
  fc.boolean(),
], (record, keys, dropsSymbols) => {
  const few = [
    ...keys,
    ...dropsSymbols ? Object.getOwnPropertySymbols(record) : [],
  ];
  const many = tydash.times(20, () => few).flat();
  assertEquals(
    layoutOf(tydash.omit(record, few)),
    layoutOf(tydash.omit(record, many)),
  );
});

property(
  "mapKeys() and mapValues() visit what forOwn() does, even as keys are deleted",
  [
    fc.oneof(
      records,
      fc.constant(tydash.fromKeys(tydash.times(200, (n) => `k${n}`))),
    ),
    fc.constantFrom("a", "__proto__", "k150"),
  ],
  (record, doomed) => {
    const visits = (walk) => {
      const copy = { ...record }, seen = [];
      const result = walk(copy, (value, key) => {
        delete copy[doomed];
        seen.push([key, value]);
        return `${key}!`;
      });
      return { seen, entries: Object.entries(result) };
    };
    const { seen } = visits(tydash.forOwn);
    assertEquals(visits(tydash.mapValues), {
      seen,
      entries: seen.map(([key]) => [key, `${key}!`]),
    });
    assertEquals(visits(tydash.mapKeys), {
      seen,
      entries: seen.map(([key, value]) => [`${key}!`, value]),
    });
  },
);

property(
  "sum() and mean() add plain numbers as they add a callback's results",
  [
    fc.array(fc.oneof(fc.double(), fc.integer())),
  ],
  (numbers) => {
    assertEquals(tydash.sum(numbers), tydash.sumBy(numbers, (n) => n));
    assertEquals(tydash.mean(numbers), tydash.meanBy(numbers, (n) => n));
  },
);

property("sampleSize() draws a few from many as shuffle() does", [
  fc.integer({ min: 1000, max: 1100 }),
  // Small shares draw positions that were swapped before.
  fc.array(fc.constantFrom(0, 0.001, 0.002, 0.5, 0.9999), { maxLength: 7 }),
], (length, shares) => {
  const list = tydash.range(length);
  const withShares = (draw) => {
    const left = [...shares];
    return withRandom(() => left.shift() ?? 0, draw);
  };
  assertEquals(
    withShares(() => tydash.sampleSize(list, shares.length)),
    withShares(() => tydash.shuffle(list)).slice(0, shares.length),
  );
});

Deno.test("sampleSize() reads only what it draws from a long list", () => {
  const counter = readCounter(), list = [];
  for (let i = 0; i < 10_000; i++) counter.watch(list, i, i);
  assertEquals(new Set(tydash.sampleSize(list, 3)).size, 3);
  assertEquals(counter.reads, 3);
});

property("a typed array is walked backward as an array is", [
  fc.array(fc.nat(255)),
], (list) => {
  const bytes = Uint8Array.from(list);
  for (
    const walk of [tydash.findLast, tydash.forEachRight, tydash.forInRight]
  ) {
    assertEquals(
      callsTo((spy) => walk(bytes, spy)),
      list.map((n, i) => [n, i, bytes]).reverse(),
    );
  }
});

property("the start of a text settles how it is padded and shortened", [
  fc.array(fc.constantFrom("a", "🐶")),
  fc.nat(6),
], (points, length) => {
  const text = points.join(""), fits = points.length <= length;
  assertEquals(
    tydash.padEnd(text, length),
    text + " ".repeat(fits ? length - points.length : 0),
  );
  assertEquals(
    tydash.truncate(text, length, ""),
    points.slice(0, length).join(""),
  );
  const dogs = "🐶".repeat(points.length);
  assertEquals(
    tydash.prune(dogs, length),
    length + 3 > points.length ? dogs : `${"🐶".repeat(length)}...`,
  );
});

// -0 and NaN are where a shortcut through a built-in is most likely to differ.
const oddNumber = fc.oneof(
  fc.integer({ min: -3, max: 40 }),
  fc.constantFrom(-0, 0.1, 1e100, 2 ** 31, Infinity, -Infinity),
);
const oddValue = fc.oneof(
  oddNumber,
  fc.constantFrom(NaN, "a", "7", null, undefined, true),
);
const longLists = fc.sparseArray(oddValue, { maxLength: 60, size: "max" });
const longNumbers = fc.array(oddNumber, { maxLength: 60, size: "max" });

property("the set operations read an array as they read an array-like", [
  longLists,
  longLists,
], (list, other) => {
  const { difference, intersection, uniq } = tydash;
  const [a, b] = [list, other].map((each) => arrayLike([...each]));
  assertElements(uniq(list), uniq(a));
  assertElements(difference(list, other), difference(a, b));
  assertElements(intersection(list, other), intersection(a, b));
});

property(
  "lastIndexOf() and takeWhile() read an array as they read an iterator",
  [
    longLists,
    oddValue,
    fc.integer({ min: -70, max: 70 }),
  ],
  (list, value, from) => {
    const { lastIndexOf, takeWhile } = tydash;
    assertEquals(
      lastIndexOf(list, value, from),
      lastIndexOf(list.values(), value, from),
    );
    const goesOn = (each, i) => each !== value && i !== from;
    assertElements(takeWhile(list, goesOn), takeWhile(list.values(), goesOn));
  },
);

property("one level is flattened as any number of levels are", [
  fc.sparseArray(fc.oneof(oddValue, lists)),
], (list) => assertElements(tydash.flatten(list), tydash.flattenDeep(list)));

property("max() and min() agree with maxBy() and minBy()", [
  fc.oneof(longNumbers, longLists),
], (values) => {
  const { max, maxBy, min, minBy } = tydash;
  const list = values.map((value) => typeof value === "string" ? null : value);
  assertElements([max(list), min(list)], [maxBy(list), minBy(list)]);
});

property("sumBy() and meanBy() add an array as they add an iterator", [
  fc.oneof(longNumbers, longLists),
], (list) => {
  for (const add of [tydash.sumBy, tydash.meanBy]) {
    assertEquals(add(list), add(list.values()));
    assertEquals(
      callsTo((spy) => add(list, spy)),
      Array.from(list, (value, i) => [value, i, list]),
    );
  }
});

Deno.test("sumBy() corrects counts that leave the safe integers", () => {
  const counts = new Int32Array(5_000_001).fill(2 ** 31 - 1);
  assertEquals(tydash.sumBy(counts), Number(5_000_001n * (2n ** 31n - 1n)));
  assertEquals(tydash.sumBy([3, 1e100, 1, -1e100]), 4);
});

property("the number that is selected is the one that a sort puts there", [
  longNumbers,
  fc.nat(),
], (numbers, pick) => {
  fc.pre(numbers.length > 0);
  const rank = pick % numbers.length;
  const sorted = [...new Float64Array(numbers).sort()];
  assertElements([selectRank(numbers, rank)], [sorted[rank]]);
  assertEquals(
    Math.min(...numbers.slice(rank + 1)),
    sorted[rank + 1] ?? Infinity,
  );
});

Deno.test("selecting gives way to a sort when every pivot is the least", () => {
  // Each round swaps its pivot with the first number, which is the next least.
  const length = 1001;
  const rank = 500;
  const numbers = Array.from({ length }, (_, i) => i < rank ? i + 1 : i);
  numbers[rank] = 0;
  const counted = { reads: 0 };
  const watched = new Proxy(numbers, {
    get(target, key) {
      counted.reads++;
      return target[key];
    },
  });
  assertEquals(selectRank(watched, rank), rank);
  assert(counted.reads < 100 * length, `${counted.reads} reads`);
});

Deno.test("bindAll() gives an own, an inherited and a computed method the same kind of property", () => {
  function self() {
    return this;
  }
  const objects = [
    { self },
    Object.create(Object.freeze({ self })),
    Object.defineProperty({}, "self", { get: () => self, configurable: true }),
  ];
  for (const object of objects) {
    tydash.bindAll(object, "self");
    const { value, ...flags } = Object.getOwnPropertyDescriptor(object, "self");
    assert(value() === object);
    assertEquals(flags, {
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
});

property(
  "the searches and forEach() stop in an array where they do in an iterator",
  [
    lists,
    fc.nat(9),
    fc.constantFrom(true, false, 0, 1),
    fc.constantFrom(true, false, 0, 1),
  ],
  (list, turn, before, after) => {
    for (
      const name of ["every", "some", "findLast", "forEach", "forEachRight"]
    ) {
      const run = (source) => {
        const calls = [];
        const result = tydash[name](source, (value, key, collection) => {
          calls.push([value, key, collection === source]);
          return calls.length > turn ? after : before;
        });
        return [calls, result === source || result];
      };
      assertEquals(run(list), run(list.values()));
    }
  },
);

property("zipObject() pairs arrays as it pairs iterators", [
  fc.sparseArray(groupKey),
  lists,
], (keys, values) => {
  assertEquals(
    layoutOf(tydash.zipObject(keys, values)),
    layoutOf(tydash.zipObject(keys.values(), values.values())),
  );
});

property("pullAt() removes the same for a few indexes as for many", [
  fc.oneof(longNumbers, longLists),
  fc.array(fc.integer({ min: -2, max: 12 }), { maxLength: 8 }),
], (list, indexes) => {
  const many = new Array(9).fill(indexes).flat();
  const expected = [...list].filter((_value, i) => !indexes.includes(i));
  assertElements(tydash.pullAt(list.slice(), indexes), expected);
  assertElements(tydash.pullAt(list.slice(), many), expected);
});

Deno.test("pullAt() leaves an array that cannot shrink as it was", () => {
  const sealed = Object.seal([1, 2, 3]);
  const fixed = Object.defineProperty([1, 2, 3], "length", { writable: false });
  for (const array of [sealed, fixed]) {
    assertThrows(() => tydash.pullAt(array, 0), TypeError);
    assertEquals(array, [1, 2, 3]);
  }
});

property("pull() and without() leave of a long array what difference() does", [
  fc.oneof(longNumbers, longLists),
  fc.array(oddValue, { maxLength: 3 }),
], (list, values) => {
  const long = list.concat(tydash.range(100, 230));
  const expected = tydash.difference(long, values);
  assertElements(tydash.without(long, ...values), expected);
  assertElements(tydash.pull(long, ...values), expected);
  assertElements(long, expected);
});

property("uniqBy() keeps the same of a short list as of a long one", [
  fc.array(oddValue, { maxLength: 16 }),
], (list) => {
  const long = new Array(17).fill(list).flat();
  assertElements(tydash.uniqBy(list), tydash.uniqBy(long));
});

Deno.test("invokeMap() finds by a name the method that it finds by a path", () => {
  const self = function (...args) {
    return [this, args];
  };
  const values = [
    "a",
    7,
    null,
    [self],
    { at: self },
    Object.create({ at: self }),
    new Map([["at", self]]),
    new Map([["key", 1]]),
  ];
  const names = ["at", "has", "0", "toString", "constructor", "absent"];
  const attempt = (value, path) =>
    String(
      tydash.attempt(() => JSON.stringify(tydash.invokeMap([value], path, 10))),
    );
  for (const name of names) {
    for (const value of values) {
      assertEquals(attempt(value, name), attempt(value, [name]));
    }
  }
});

const member = fc.constantFrom(0, -0, 1, NaN, "a", null, undefined, gather);

property("a pattern's array of primitives matches as it does in isMatch()", [
  fc.sparseArray(fc.oneof(member, member.map(Object)), { maxLength: 6 }),
  fc.sparseArray(member, { maxLength: 3 }),
], (held, wanted) => {
  const pattern = { tags: wanted };
  for (const row of [{ tags: held }, { tags: new Set(held) }, {}]) {
    assertEquals(tydash.some([row], pattern), tydash.isMatch(row, pattern));
  }
});

property("a shorthand of any kind of object matches as it does in isMatch()", [
  structure,
  structure.filter((value) => Object(value) === value && !Array.isArray(value)),
], (value, pattern) => {
  assertEquals(tydash.some([value], pattern), tydash.isMatch(value, pattern));
  assert(tydash.some([tydash.cloneDeep(pattern)], pattern));
});

property("long records compare as the short ones within them do", [
  records,
  records,
  fc.boolean(),
  fc.boolean(),
], (a, other, isCopy, isReversed) => {
  const b = isCopy ? { ...a } : other;
  const padding = tydash.range(200).map((i) => [`key ${i}`, [i]]);
  const longA = { ...a, ...Object.fromEntries(padding) };
  const longB = {
    ...Object.fromEntries(isReversed ? padding.toReversed() : padding),
    ...b,
  };
  const expected = tydash.isEqual(a, b);
  assertEquals(tydash.isEqual(longA, longB), expected);
  assertEquals(tydash.isEqualWith(longA, longB, () => undefined), expected);
  assert(!tydash.isEqual(longA, { ...longB, "key 199": [0] }));
  assert(!tydash.isEqual(a, longB));
  assert(!tydash.isEqual(longA, b));
});

property("records with ids as keys compare as those with names do", [
  records,
  records,
], (a, other) => {
  const nameOf = (key) => key === "7" ? "seven" : key;
  const named = (record) =>
    Object.fromEntries(
      Reflect.ownKeys(record).map((key) => [nameOf(key), record[key]]),
    );
  for (const b of [other, { ...a }, { ...a, 7: -1 }]) {
    assertEquals(tydash.isEqual(a, b), tydash.isEqual(named(a), named(b)));
    assertEquals(tydash.isEqual(b, a), tydash.isEqual(a, b));
  }
});

Deno.test("a long record's hidden key does not stand in for a listed one", () => {
  const long = Object.fromEntries(tydash.range(200).map((i) => [`k${i}`, i]));
  const hiding = Object.defineProperty({ ...long, b: 1 }, "a", { value: 1 });
  assert(!tydash.isEqual({ ...long, a: 1 }, hiding));
  assert(!tydash.isEqual(hiding, { ...long, a: 1 }));
  assert(tydash.isEqual(hiding, { ...long, b: 1 }));
});

const mergeKey = fc.constantFrom("a", "b", "__proto__", "constructor");
const settings = recordOf(mergeKey, treeOf(structure, mergeKey));

property("records merge as they do under a customizer that declines", [
  settings,
  settings,
], (object, source) => {
  const { cloneDeep, isEqual, merge, mergeWith, noop } = tydash;
  const original = cloneDeep(object);
  const expected = mergeWith(cloneDeep(object), source, noop);
  assert(isEqual(merge(cloneDeep(object), source), expected));
  assert(isEqual(fp.merge(object, source), expected));
  assert(isEqual(object, original));
});

property("a long slice is as dense as a short one", [
  fc.sparseArray(fc.nat(), { maxLength: 90, size: "max" }),
  fc.integer({ min: 1, max: 70 }),
], (list, size) => {
  const chunks = tydash.chunk(list, size);
  const expected = tydash.chunk(arrayLike([...list]), size);
  assertEquals(chunks.map(layoutOf), expected.map(layoutOf));
});

property(
  "pickBy() and omitBy() visit what forOwn() does, and then the symbols",
  [
    fc.oneof(
      records,
      fc.constant(tydash.fromKeys(tydash.times(200, (n) => `k${n}`))),
    ),
    fc.constantFrom("a", "__proto__", "k150"),
  ],
  (record, doomed) => {
    const visit = (walk) => {
      const copy = { ...record };
      const seen = [];
      const result = walk(copy, (value, key) => {
        delete copy[doomed];
        seen.push([key, value]);
        return seen.length % 2;
      });
      return { seen, kept: layoutOf(result)[1] };
    };
    const symbols = layoutOf(record)[1].filter(([key]) =>
      typeof key === "symbol"
    );
    const seen = [...visit(tydash.forOwn).seen, ...symbols];
    const everyOther = (first) => seen.filter((_entry, i) => i % 2 === first);
    assertEquals(visit(tydash.pickBy), { seen, kept: everyOther(0) });
    assertEquals(visit(tydash.omitBy), { seen, kept: everyOther(1) });
  },
);
