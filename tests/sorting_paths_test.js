// The radix and insertion sorts and the selection, each against a plainer way to the same result.
import { assertEquals } from "@std/assert";
import {
  chain,
  orderBy,
  range,
  sortBy,
  sortedUniq,
  sortedUniqBy,
  uniq,
  uniqBy,
} from "../mod.ts";
import { listOf } from "./arbitraries.js";
import { fc, property } from "./property.js";

const positionsBy = (texts, sign) =>
  range(texts.length).sort((a, b) =>
    texts[a] < texts[b] ? -sign : texts[a] > texts[b] ? sign : 0
  );

function assertSortsTexts(texts) {
  for (const sign of [1, -1]) {
    assertEquals(
      sortBy(range(texts.length), (i) => texts[i], sign < 0),
      positionsBy(texts, sign),
    );
  }
}

const fragment = fc.constantFrom(
  "",
  "\0",
  "a",
  "b",
  "\xff",
  "\u0100",
  "\uffff",
  "😀",
  "1234567",
  "12345678",
  "x".repeat(70),
);

property("long lists of text sort as the built-in sorts them", [
  fragment,
  fc.array(fragment, { minLength: 2, maxLength: 4 }),
  fc.array(fc.array(fc.nat(3), { maxLength: 4 }), {
    minLength: 128,
    maxLength: 900,
    size: "max",
  }),
], (prefix, fragments, picks) => {
  assertSortsTexts(
    picks.map((pick) => prefix + pick.map((i) => fragments[i] ?? "").join("")),
  );
});

Deno.test("text sorts when it is sorted, nearly sorted, or ever longer", () => {
  const shuffled = range(3000).map((i) => i * 7919 % 3001);
  const sorted = shuffled.map(String).sort();
  assertSortsTexts(sorted);
  assertSortsTexts([...sorted, "0", "15"]);
  assertSortsTexts(shuffled.map((length) => "a".repeat(length)));
  assertSortsTexts(shuffled.map((length) => "\0".repeat(length % 90)));
});

const key = fc.oneof(
  fc.nat(5),
  fc.constantFrom("a", "b", null, undefined, NaN, -0),
);

const byText = (a, b) => `${a}` < `${b}` ? -1 : +(`${a}` > `${b}`);

property("a few rows sort by several keys as they do among many", [
  fc.array(fc.record({ a: key, b: key, c: key }), { maxLength: 12 }),
  fc.array(fc.constantFrom("asc", "desc", byText), { maxLength: 3 }),
], (few, orders) => {
  const positions = (rows) =>
    orderBy(rows, ["a", "b", "c"], orders).map((row) => few.indexOf(row));
  const many = [...few, ...range(20).map((a) => ({ a }))];
  assertEquals(positions(few), positions(many).filter((at) => at >= 0));
});

property("a sort step's first values are the whole sort's", [
  listOf(fc.record({ a: key, b: fc.integer(), c: key }), 300),
  fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 3 }),
  fc.boolean(),
  fc.oneof(fc.nat(12), fc.constant(Infinity)),
], (records, fields, reverse, count) => {
  for (const [name, sort] of Object.entries({ sortBy, orderBy })) {
    const expected = sort(records, fields, reverse).slice(0, count);
    for (const input of [records, records.values()]) {
      const first = chain(input)[name](fields, reverse).take(count).value();
      assertEquals(
        first.map((record) => records.indexOf(record)),
        expected.map((record) => records.indexOf(record)),
      );
    }
  }
});

property(
  "sortedUniq() and sortedUniqBy() are the same on sorted input as on any",
  [
    fc.oneof(
      listOf(key),
      listOf(fc.nat(20)),
      listOf(fc.string({ maxLength: 1 })),
    ),
    fc.constantFrom((n) => n >> 1, (n) => n % 3, String),
  ],
  (values, keyOf) => {
    for (const list of [values, sortBy(values)]) {
      assertEquals(sortedUniq(list), sortBy(uniq(list)));
      assertEquals(sortedUniqBy(list, keyOf), sortBy(uniqBy(list, keyOf)));
    }
  },
);
