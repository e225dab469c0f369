// Remembering which values have been met, by SameValueZero.
import { LONG_LIST } from "../limits.ts";

/** A Set whose `add` tells whether the value is new. */
export interface ValueSet {
  add(value: unknown): boolean;
  has(value: unknown): boolean;
}

/** Returns an empty set that is quick for about `count` values. */
export function createValueSet(count: number): ValueSet {
  // Small whole numbers, as ids and codes usually are, are flagged by position.
  const flags = count > LONG_LIST ? new Uint8Array(count * 8) : [];
  const others = new Set();
  return {
    add(value) {
      if (!isIndexOf(flags, value)) {
        const { size } = others;
        others.add(value);
        return others.size > size;
      }
      const isNew = flags[value] === 0;
      flags[value] = 1;
      return isNew;
    },
    has: (value) =>
      isIndexOf(flags, value) ? flags[value] === 1 : others.has(value),
  };
}

/**
 * Whether `new Set(values)` is the quicker. The engine fills it faster than a
 * loop does, and only numbers gain from the flags of a `ValueSet`.
 */
export function suitsBuiltInSet(
  values: ArrayLike<unknown>,
): values is unknown[] {
  return Array.isArray(values) && typeof values[0] !== "number";
}

function isIndexOf(list: ArrayLike<unknown>, value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value &&
    value < list.length;
}
