// The radix sorts and the selection, each against a plainer way to the same result.
import { assertEquals } from "@std/assert";
import { firstOfSortStep } from "../internal/sorting/select.ts";
import {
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

property("a sort step's first values, and its calls, are the whole sort's", [
  listOf(fc.record({ a: key, b: fc.integer(), c: key }), 300),
  fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 3 }),
  fc.boolean(),
  fc.oneof(fc.nat(12), fc.constant(Infinity)),
], (records, fields, reverse, count) => {
  const run = (sort) => {
    const calls = [];
    const keys = fields.map((field) => (...args) => {
      calls.push(field + args);
      return records[args[0]][field];
    });
    return [sort(range(records.length).values(), [keys, reverse]), calls];
  };
  for (const [name, sort] of Object.entries({ sortBy, orderBy })) {
    assertEquals(
      run((input, args) => firstOfSortStep(name, input, args, count)),
      run((input, args) => sort(input, ...args).slice(0, count)),
    );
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
