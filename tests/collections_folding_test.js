import { assertEquals } from "@std/assert";
import {
  chain,
  reduce,
  reduceRight,
  reductions,
  reductionsRight,
} from "../mod.ts";
import { callsTo } from "./support.js";

Deno.test("any third argument is the seed of a fold, even nil", () => {
  const join = (text, letter) => `${text}${letter}`;
  assertEquals([reduce("ab", join), reduceRight("ab", join)], ["ab", "ba"]);
  assertEquals([reduce("ab", join, null), reduceRight("ab", join, undefined)], [
    "nullab",
    "undefinedba",
  ]);
  assertEquals([reduce([], join), reduce([], join, 0), reduce([4, 5])], [
    undefined,
    0,
    4,
  ]);
});

Deno.test("a fold leaves its callback alone until there is a value", () => {
  const run = (fn) => reduce([], chain().tap(fn), {});
  assertEquals(callsTo(run), []);
});

Deno.test("reductions() lists the results, and not the seed", () => {
  const join = (text, letter) => text + letter;
  assertEquals(reductions("abc", join), ["ab", "abc"]);
  assertEquals(reductions("abc", join, ">"), [">a", ">ab", ">abc"]);
  assertEquals(reductions("abc", join, ">", true), [">c", ">cb", ">cba"]);
  assertEquals(reductionsRight("abc", join), ["cb", "cba"]);
  assertEquals([reductions("a", join), reductionsRight([], join, ">")], [
    [],
    [],
  ]);
});
