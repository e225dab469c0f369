// Python's starred assignment, `a, *b, c = items`.
import { argumentError } from "../internal/errors.ts";
import type { Repacked } from "../types.ts";
import { curried } from "./curried.ts";
import { anyMore } from "./extra_arguments.ts";

function regroup(pattern: unknown, ...items: unknown[]): unknown[] {
  const names = typeof pattern === "string"
    ? pattern.split(",").map((name) => name.trim())
    : [""];
  const star = names.findIndex((name) => name.startsWith("*"));
  const isValid = names.every((name, i) =>
    /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(
      i === star ? name.slice(1) : name,
    )
  );
  if (!isValid) {
    throw argumentError(
      TypeError,
      "repack",
      "pattern must be names and commas, with one star at most",
      pattern,
    );
  }
  const spare = items.length - names.length;
  if (star < 0 ? spare !== 0 : spare < -1) {
    const count = star < 0 ? names.length : `at least ${names.length - 1}`;
    throw argumentError(
      RangeError,
      "repack",
      `items must number ${count}`,
      items.length,
    );
  }
  if (star >= 0) {
    const starred = items.splice(star, spare + 1);
    items.splice(star, 0, starred);
  }
  return items;
}

/**
 * Regroups `items` by a pattern of names. The starred name gathers those that
 * are left over.
 *
 * @example
 * ```ts
 * import { repack } from "@tydash/tydash/fp";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(repack("first, *middle, last", 1, 2, 3, 4), [1, [2, 3], 4]);
 * ```
 *
 * @category Arrays
 */
export const repack: {
  <P extends string, T>(pattern: P, item: T, ...items: T[]): Repacked<P, T>;
  <P extends string>(pattern: P): <T>(item: T, ...items: T[]) => Repacked<P, T>;
} = /* @__PURE__ */ curried(2, regroup, anyMore);
