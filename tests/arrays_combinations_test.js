import { assertEquals, assertThrows } from "@std/assert";
import { cartesianProduct, combinations, permutations, range } from "../mod.ts";
import { fc, property } from "./property.js";

const joined = (tuples) => tuples.map((tuple) => tuple.join(""));

Deno.test("cartesianProduct() varies the last list fastest", () => {
  assertEquals(joined(cartesianProduct("xy", new Set([1, 2]), [0].values())), [
    "x10",
    "x20",
    "y10",
    "y20",
  ]);
});

Deno.test("cartesianProduct() of no lists is one empty tuple, and of an empty list none", () => {
  assertEquals(cartesianProduct(), [[]]);
  assertEquals(cartesianProduct(range(5000), range(5000), undefined), []);
});

Deno.test("cartesianProduct() takes more lists than the stack has levels", () => {
  const lists = range(20_000).map((n) => [n]);
  assertEquals(cartesianProduct(...lists), [range(20_000)]);
});

Deno.test("combinations() and permutations() keep equal elements apart", () => {
  assertEquals(joined(combinations("xxy", 2)), ["xx", "xy", "xy"]);
  assertEquals(joined(permutations("xx")), ["xx", "xx"]);
});

Deno.test("combinations() of nearly all of a long list is small enough", () => {
  assertEquals(combinations(range(300), 299).length, 300);
});

for (const choose of [combinations, permutations]) {
  const { name } = choose;

  Deno.test(`${name}() of size 0 is one empty tuple, and of too large a size none`, () => {
    assertEquals([0, 3, Infinity].map((size) => choose("ab", size)), [
      [[]],
      [],
      [],
    ]);
  });

  Deno.test(`${name}() refuses a size that is no count, before it reads the list`, () => {
    const list = [1, 2].values();
    for (const size of [-1, 0.5, NaN]) {
      assertThrows(() => choose(list, size), RangeError, `${name}: size must`);
    }
    assertThrows(() => choose(list, "1"), TypeError, `${name}: size must`);
    assertEquals([...list], [1, 2]);
  });
}

Deno.test("too many tuples, or too many values, are refused", () => {
  const tuples = "the number of tuples must be at most 4194304";
  assertThrows(
    () => cartesianProduct(range(2049), range(2048)),
    RangeError,
    `cartesianProduct: ${tuples}`,
  );
  assertThrows(
    () => combinations(range(4000), 2000),
    RangeError,
    `combinations: ${tuples}`,
  );
  assertThrows(
    () => permutations(range(11)),
    RangeError,
    `permutations: ${tuples}`,
  );
  assertThrows(
    () => combinations(range(6000), 5999),
    RangeError,
    "the number of values must be at most 33554432",
  );
});

property(
  "permutations and combinations are the tuples of the product that are distinct, and rising",
  [fc.nat(5), fc.nat(4)],
  (length, size) => {
    const list = range(length);
    const all = cartesianProduct(...new Array(size).fill(list));
    assertEquals(all.length, length ** size);
    assertEquals(
      permutations(list, size),
      all.filter((tuple) => new Set(tuple).size === size),
    );
    assertEquals(
      combinations(list, size),
      all.filter((tuple) => tuple.every((n, i) => i === 0 || tuple[i - 1] < n)),
    );
  },
);
