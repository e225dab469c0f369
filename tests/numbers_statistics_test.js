import { assert, assertEquals, assertThrows } from "@std/assert";
import Decimal from "decimal.js";
import lodash from "lodash-es";
import {
  histogram,
  max,
  maxBy,
  mean,
  meanBy,
  median,
  min,
  minBy,
  mode,
  movingMean,
  percentile,
  scale,
  stdDeviation,
  sum,
  sumBy,
  variance,
  zscore,
} from "../mod.ts";
import { fc, property } from "./property.js";
import { callsTo } from "./support.js";

const WITH_ITERATEE = [sumBy, meanBy, median, zscore, maxBy, minBy];
const ALL = [
  ...WITH_ITERATEE,
  sum,
  mean,
  variance,
  stdDeviation,
  scale,
  max,
  min,
];
const integers = fc.array(fc.integer(), { minLength: 1 });

Deno.test("the statistics read any collection, and serve as callbacks", () => {
  for (const fn of ALL) {
    const expected = fn(Object.freeze([6, 2, 7]));
    const map = new Map([["a", 6], ["b", 2], ["c", 7]]);
    const forms = [
      map,
      map.values(),
      Object.fromEntries(map),
      Int8Array.of(6, 2, 7),
    ];
    for (const form of forms) assertEquals(fn(form), expected);
    assertEquals([[], [6, 2, 7]].map(fn), [fn(null), expected]);
  }
});

Deno.test("an iteratee gets the value, the key and the collection", () => {
  for (const fn of WITH_ITERATEE) {
    assertEquals(callsTo((f) => fn([8], f)), [[8, 0, [8]]]);
    assertEquals(callsTo((f) => fn({ k: 8 }, f)), [[8, "k", { k: 8 }]]);
    assertThrows(() => fn([], true), TypeError, `${fn.name}: callback`);
  }
});

Deno.test("sum() loses no small term, and follows plain addition out of range", () => {
  assertEquals(sum([3, 1e40, 4, -1e40]), 7);
  assertEquals([sum([2, -Infinity]), sum([NaN, 2])], [-Infinity, NaN]);
  assertEquals([sum([]), sum(["2", null, true])], [0, 3]);
});

Deno.test("sum() keeps bigints exact, and mean() converts them", () => {
  assertEquals(sumBy([{ n: 2n ** 60n }, {}, { n: 1n }], "n"), 2n ** 60n + 1n);
  assertThrows(() => sum([0n, 0]), TypeError, "sum: values must not mix");
  assertEquals([mean([3n, 6, null]), mean([])], [4.5, NaN]);
});

property("sum() is the exact sum, rounded once", [
  fc.array(fc.maxSafeInteger()),
], (xs) => sum(xs) === Number(xs.reduce((total, x) => total + BigInt(x), 0n)));

property(
  "totals and extremes of integers agree with lodash",
  [integers],
  (xs) => {
    for (const fn of [sumBy, meanBy, maxBy, minBy]) {
      assertEquals(
        fn(xs, (x) => x % 7 + 0),
        lodash[fn.name](xs, (x) => x % 7 + 0),
      );
    }
    for (const fn of [sum, mean, max, min]) {
      assertEquals(
        fn(xs),
        lodash[fn.name](xs),
      );
    }
  },
);

Deno.test("median() and percentile() interpolate between sorted neighbours", () => {
  assertEquals([median([20, "3", 100]), median([8, 0])], [20, 4]);
  assertEquals([0, 30, 100].map((p) => percentile([2, 1], p)), [1, 1.3, 2]);
  assertEquals(percentile([{ n: 0 }, { n: 8 }], 25, "n"), 2);
  assertEquals([median([]), percentile([NaN, 1, 2], 0)], [NaN, NaN]);
  assertEquals(median([1.5e308, 1.5e308]), 1.5e308);
  assertEquals(percentile([-Infinity, 0], 10), -Infinity);
});

Deno.test("percentile() needs a p from 0 to 100", () => {
  for (const p of [-0.1, 101, "5", NaN, null]) {
    assertThrows(() => percentile([], p), RangeError, "percentile: p must");
  }
});

Deno.test("the spread of values is accurate far from zero", () => {
  assertEquals([variance([1e16, 1e16 + 2]), stdDeviation([-3, 3])], [1, 3]);
  assertEquals([variance([0.3, 0.3, 0.3]), variance([])], [0, NaN]);
  assertEquals([zscore([1e15 + 4, 1e15]), zscore([2, 2])], [[1, -1], [
    NaN,
    NaN,
  ]]);
});

property(
  "variance() ignores a shift",
  [integers, fc.integer()],
  (xs, shift) => variance(xs.map((x) => x + shift)) === variance(xs),
);

Deno.test("movingMean() forgets what has left its window", () => {
  assertEquals(movingMean([NaN, 1e200, 2, 4, 8], 2), [NaN, 5e199, 3, 6]);
  assertThrows(() => movingMean([1], 0.5), RangeError, "movingMean: size must");
  assertThrows(() => [[1]].map(movingMean), RangeError);
});

property(
  "movingMean() is the mean of each window",
  [integers, fc.integer({ min: 1, max: 6 })],
  (xs, size) =>
    assertEquals(
      movingMean(xs, size),
      xs.slice(size - 1).map((_, i) => mean(xs.slice(i, i + size))),
    ),
);

Deno.test("scale() makes the greatest value exactly the maximum", () => {
  assertEquals([scale([-98, 49], 3), scale([2, "8"])], [[-6, 3], [0.25, 1]]);
  assertEquals(scale([4, NaN]), [NaN, NaN]);
});

const BLANKS = [null, undefined, "", " ", "\t\r\n", "\u00a0", "\ufeff"];
const cells = fc.array(fc.oneof(fc.integer(), fc.constantFrom(...BLANKS)));
const presentIn = (column) => column.filter(Number.isInteger);

property("the statistics skip blank cells", [cells], (column) => {
  const p90 = (values) => percentile(values, 90);
  for (const fn of [sum, sumBy, mean, meanBy, median, p90, variance]) {
    assertEquals(fn(column), fn(presentIn(column)));
    assertEquals(fn(column.values()), fn(presentIn(column)));
  }
});

property(
  "zscore() and scale() keep a blank cell's place",
  [cells],
  (column) => {
    for (const fn of [zscore, scale]) {
      const results = fn(presentIn(column));
      assertEquals(
        fn(column.values()),
        column.map((cell) => Number.isInteger(cell) ? results.shift() : NaN),
      );
    }
  },
);

property(
  "movingMean() takes the values that a window has",
  [cells, fc.integer({ min: 1, max: 6 })],
  (column, size) =>
    assertEquals(
      movingMean(column, size),
      column.slice(size - 1).map((_, i) => mean(column.slice(i, i + size))),
    ),
);

Deno.test("zero, false and padded numbers are present", () => {
  assertEquals(mean([0, "0", false, " 8\r\n"]), 2);
  assertEquals([median([1, "N/A", 3]), sum([" ", 2n, null])], [NaN, 2n]);
});

Deno.test("mode() counts equal values as one, and gives the first seen of a tie", () => {
  const amounts = [2, "1.50", 1.5, 2, 1.5].map((text) => new Decimal(text));
  assert(mode(amounts) === amounts[1]);
  assertEquals(mode(["a", "b", "b", "a"]), "a");
  assertEquals(mode([{}, {}, { n: NaN }, { n: NaN }, { n: 0 }], "n"), 0);
  assertEquals(mode([null]), undefined);
});

property(
  "mode() gives the first of the commonest",
  [fc.array(fc.nat(4))],
  (list) => {
    const counts = lodash.countBy(list);
    assertEquals(mode(list), lodash.maxBy(list, (n) => counts[n]));
  },
);

Deno.test("histogram() reads a database's numbers, and keeps the elements", () => {
  const rows = [new Decimal("0.3"), null, " 0.15 ", "", 0n].map((n) => ({ n }));
  assertEquals(histogram(rows.values(), 0.15, "n"), [
    { start: 0, end: 0.15, values: [rows[4]] },
    { start: 0.15, end: 0.3, values: [rows[2]] },
    { start: 0.3, end: 0.45, values: [rows[0]] },
  ]);
});

Deno.test("histogram() refuses what no bins can hold", () => {
  for (
    const [values, width, message] of [
      [["N/A"], 1, 'values must be finite numbers, got "N/A"'],
      [[], 0, "width must be a finite number above 0"],
      [[0, 2 ** 20], 1, "the number of bins must be at most"],
      [[1e300], 1, "width must give distinct, finite edges"],
      [[8e14, 8e14 + 1], 0.1, "width must give distinct, finite edges"],
      [[Number.MAX_VALUE], 1e308, "width must give distinct, finite edges"],
    ]
  ) assertThrows(() => histogram(values, width), RangeError, message);
});

property(
  "histogram() of decimals agrees with whole-number arithmetic",
  [
    fc.array(fc.integer({ min: -200, max: 200 }), { minLength: 1 }),
    fc.integer({ min: 1, max: 35 }),
    fc.integer({ min: -12, max: 12 }),
  ],
  (units, width, power) => {
    const scaled = (n) => Number(`${n}e${power}`);
    const binOf = (n) => Math.floor(n / width);
    const expected = lodash
      .range(binOf(Math.min(...units)), binOf(Math.max(...units)) + 1)
      .map((bin) => ({
        start: scaled(bin * width),
        end: scaled((bin + 1) * width),
        values: units.filter((n) => binOf(n) === bin),
      }));
    assertEquals(histogram(units, scaled(width), scaled), expected);
  },
);
