import { assertEquals } from "@std/assert";
import { range, sample, sampleSize, shuffle } from "../mod.ts";
import { assertElements } from "./checks.js";
import { fc, property } from "./property.js";
import { withRandom } from "./support.js";

/** How often `draw` gives each result, over an even grid of random numbers. */
function tally(draws, draw) {
  const counts = {};
  for (let code = 0; code < 6 ** draws; code++) {
    let digits = code;
    const random = () => {
      const share = (digits % 6 + 0.5) / 6;
      digits = Math.floor(digits / 6);
      return share;
    };
    const result = [withRandom(random, draw)].flat().join("");
    counts[result] = (counts[result] ?? 0) + 1;
  }
  return counts;
}

Deno.test("sample(), sampleSize() and shuffle() are uniform", () => {
  const evenly = (results) =>
    Object.fromEntries(results.map((result) => [result, 216 / results.length]));
  assertEquals(tally(3, () => sample("abc")), evenly(["a", "b", "c"]));
  assertEquals(
    tally(3, () => sampleSize("abc", 2)),
    evenly(["ab", "ac", "ba", "bc", "ca", "cb"]),
  );
  assertEquals(
    tally(3, () => shuffle("abc")),
    evenly(["abc", "acb", "bac", "bca", "cab", "cba"]),
  );
});

Deno.test("sampleSize() truncates and clamps its count", () => {
  const counts = [undefined, null, 2.9, -1, NaN, Infinity];
  assertEquals(counts.map((n) => sampleSize([1, 2, 3], n).length), [
    1,
    1,
    2,
    0,
    0,
    3,
  ]);
});

property(
  "sampleSize() draws no position twice",
  [fc.nat(40), fc.nat(50)],
  (length, n) => {
    const positions = range(length);
    const drawn = sampleSize(positions, n);
    assertEquals(new Set(drawn).size, Math.min(length, n));
    assertElements(drawn, drawn.filter((at) => at in positions));
  },
);
