// Remembering which values have been met, by SameValueZero.
import { LONG_LIST } from "../limits.ts";

/**
 * Returns a function that tells whether a value is new to it, and remembers the
 * value unless it `onlyAsks`.
 *
 * @param count About how many values it will get.
 */
export function createFirstTest(
  count: number,
): (value: unknown, onlyAsks?: boolean) => boolean {
  // Small whole numbers, as ids and codes usually are, are flagged by position.
  const set = new Set(),
    table = count > LONG_LIST ? new Uint8Array(count * 8) : [];
  return (value, onlyAsks) => {
    if (
      typeof value !== "number" || value >>> 0 !== value ||
      value >= table.length
    ) {
      return onlyAsks ? !set.has(value) : set.size < set.add(value).size;
    }
    return !table[value] && (onlyAsks || table[value]++ === 0);
  };
}
