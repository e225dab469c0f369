// Remembering which values have been met, by SameValueZero.

/** Up to this many values, a Set alone is quicker than making a table. */
const FEW = 128;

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
  const set = new Set(), table = new Uint8Array(count > FEW ? count * 8 : 0);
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
