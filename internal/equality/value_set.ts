// Remembering which values have been met, by SameValueZero.
import { LONG_LIST } from "../limits.ts";

/** A set of values. Closures would hide it from the engine's optimizer. */
export interface ValueSet {
  /** Small whole numbers, as ids and codes usually are, are flagged by position. */
  flags: Uint8Array | number[];
  others: Set<unknown>;
}

/** Returns an empty set that is quick for about `count` values. */
export function createValueSet(count: number): ValueSet {
  const flags = count > LONG_LIST ? new Uint8Array(count * 8) : [];
  return { flags, others: new Set() };
}

/** Returns the set of `values`. */
export function toValueSet(values: ArrayLike<unknown>): ValueSet {
  // The engine fills a Set faster than a loop does, and only numbers gain from flags.
  if (Array.isArray(values) && typeof values[0] !== "number") {
    return { flags: [], others: new Set(values) };
  }
  const set = createValueSet(values.length);
  for (let i = 0; i < values.length; i++) addValue(set, values[i]);
  return set;
}

/** Adds `value` to the set, and tells whether it is new. */
export function addValue({ flags, others }: ValueSet, value: unknown): boolean {
  if (!isIndexOf(flags, value)) {
    const { size } = others;
    others.add(value);
    return others.size > size;
  }
  const isNew = flags[value] === 0;
  flags[value] = 1;
  return isNew;
}

/** Whether `value` is in the set. */
export function hasValue({ flags, others }: ValueSet, value: unknown): boolean {
  return isIndexOf(flags, value) ? flags[value] === 1 : others.has(value);
}

function isIndexOf(list: ArrayLike<unknown>, value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value &&
    value < list.length;
}
