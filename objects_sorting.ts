// Putting the keys of an object in order.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { snapshot, walkAllEntries } from "./internal/collections.ts";
import { optionalFunction } from "./internal/errors.ts";
import { emptyLike, setEntry } from "./internal/properties.ts";
import { compareValues } from "./internal/sorting/order.ts";
import type { Collection, KeyOf, Nil, WithSortedKeys } from "./types.ts";

/**
 * Returns a record, or a Map for a Map, with its keys in the order of `sortBy` or
 * of `comparator`, and symbols last. The engine still lists a record's integer
 * keys first.
 *
 * @example
 * ```ts
 * import { sortKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const scripts = sortKeys({ test: "deno test", lint: "deno lint" });
 * assertEquals(Object.keys(scripts), ["lint", "test"]);
 * ```
 */
export function sortKeys<T extends Record<string, unknown>>(
  object: T,
  comparator?: ((a: string, b: string) => number) | Nil,
): T;
/** Returns a record, or a Map for a Map, with its keys in order and symbols last. */
export function sortKeys<C extends Collection>(
  object: C,
  comparator?: ((a: KeyOf<C>, b: KeyOf<C>) => number) | Nil,
): WithSortedKeys<C>;
export function sortKeys(object: unknown, comparator?: unknown): object {
  if (isCalledAsCallback(sortKeys, arguments)) comparator = undefined;
  const compare = optionalFunction("sortKeys", "comparator", comparator) ??
    compareValues;
  const [values, keys] = snapshot(walkAllEntries, object);
  const order = [...keys.keys()].sort((i, j) => {
    const rank = Number(typeof keys[i] === "symbol");
    const otherRank = Number(typeof keys[j] === "symbol");
    if (rank > 0 || otherRank > 0) return rank - otherRank;
    return compare(keys[i], keys[j]) as number;
  });
  const sorted = emptyLike(object);
  for (const i of order) setEntry(sorted, keys[i], values[i]);
  return sorted;
}
