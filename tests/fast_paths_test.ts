// Each shortcut for plain input, beside a call that takes the general path.
import { assertEquals } from "@std/assert";
import * as tydash from "../mod.ts";
import { fc, property } from "./property.ts";
import { callsTo } from "./support.ts";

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
