// Remembering which values have been met, by SameValueZero.
import { LONG_LIST } from "../limits.ts";

/** A Set whose `add` tells whether the value is new. */
export class ValueSet {
  /** Small whole numbers, as ids and codes usually are, are flagged by position. */
  declare private readonly flags: Uint8Array | number[];
  declare private readonly others: Set<unknown>;

  /** Makes an empty set that is quick for about `count` values. */
  constructor(count: number) {
    this.flags = count > LONG_LIST ? new Uint8Array(count * 8) : [];
    this.others = new Set();
  }

  add(value: unknown): boolean {
    const { flags, others } = this;
    if (!isIndexOf(flags, value)) {
      const { size } = others;
      others.add(value);
      return others.size > size;
    }
    const isNew = flags[value] === 0;
    flags[value] = 1;
    return isNew;
  }

  has(value: unknown): boolean {
    const { flags, others } = this;
    return isIndexOf(flags, value) ? flags[value] === 1 : others.has(value);
  }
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
