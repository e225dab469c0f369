// lodash's order: whatever `<` says, then symbols, `null`, `undefined` and `NaN`.
import { orderBy as mainOrderBy } from "../../collections.ts";
import { isObjectOrFunction } from "../../internal/kinds.ts";
import { SHORT_LIST } from "../../internal/limits.ts";
import { identity } from "../../internal/shorthands.ts";
import type { Fn } from "../../types.ts";

// The ranks, ascending.
const COMPARABLE = 0;
const SYMBOL = 1;
const NULL = 2;
const UNDEFINED = 3;
const NOT_A_NUMBER = 4;

/** The highest index that an array can have. */
const MAX_INDEX = 2 ** 32 - 2;

function rankOf(value: unknown): number {
  if (value == null) return value === null ? NULL : UNDEFINED;
  if (value !== value) return NOT_A_NUMBER;
  return typeof value === "symbol" ? SYMBOL : COMPARABLE;
}

function lodashCompare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (rank === NOT_A_NUMBER) return 1;
  if (rank !== COMPARABLE || otherRank !== COMPARABLE) return rank - otherRank;
  return a! > b! ? 1 : a! < b! ? -1 : 0;
}

/** An order is compared as text, so `["desc"]` descends too. */
function isDescending(order: unknown): boolean {
  return (isObjectOrFunction(order) ? "" + order : order) === "desc";
}

/** Whether main orders these keys as lodash does: all numbers, or all strings. */
function isUniform(keys: unknown[]): boolean {
  const type = typeof keys[0] === "string" ? "string" : "number";
  return keys.every((key) => typeof key === type && key === key);
}

/** A new array of `values`, stably sorted. Each key is read once per value. */
export function lodashSort<T>(
  values: ArrayLike<T>,
  readers: Fn[],
  orders: readonly unknown[],
): T[] {
  const columns = readers.map(() => new Array<unknown>(values.length));
  const ascends = readers.map((_, i) => !isDescending(orders[i]));
  let indexes = new Array<number>(values.length);
  for (let index = 0; index < indexes.length; index++) {
    indexes[index] = index;
    for (let i = 0; i < readers.length; i++) {
      columns[i][index] = readers[i](values[index]);
    }
  }
  if (indexes.length > SHORT_LIST && columns.every(isUniform)) {
    // Main's sort takes longer to start, but is then several times quicker.
    indexes = mainOrderBy(
      indexes,
      columns.map((keys) => (index: number) => keys[index]),
      ascends,
    );
  } else {
    indexes.sort((a, b) => {
      for (let i = 0; i < columns.length; i++) {
        const order = lodashCompare(columns[i][a], columns[i][b]);
        if (order !== 0) return ascends[i] ? order : -order;
      }
      return a - b;
    });
  }
  return indexes.map((index) => values[index]);
}

/** The lowest or the highest place for `value` in a list that is sorted by `keyOf`. */
export function findInsertionIndex(
  list: ArrayLike<unknown>,
  value: unknown,
  keyOf: Fn,
  highest: boolean,
): number {
  let low = 0;
  let high = list.length;
  if (high === 0) return 0;
  const key = keyOf(value);
  const rank = rankOf(key);
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const other = keyOf(list[middle]);
    const otherRank = rankOf(other);
    const isBefore = rank === COMPARABLE && otherRank === COMPARABLE
      ? (highest ? other! <= key! : other! < key!)
      : otherRank < rank || (highest && otherRank === rank);
    if (isBefore) low = middle + 1;
    else high = middle;
  }
  return Math.min(high, MAX_INDEX);
}

/**
 * `findInsertionIndex` for a list that is its own keys. A number or a string
 * needs no ranks and no callback, which halves the time.
 */
export function findPlainIndex(
  list: ArrayLike<unknown>,
  value: unknown,
  highest: boolean,
): number {
  const isPlain = typeof value === "string" ||
    (typeof value === "number" && value === value);
  if (!isPlain || list.length >= 2 ** 31) {
    return findInsertionIndex(list, value, identity, highest);
  }
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const other = list[middle] as typeof value | null | symbol;
    const isBefore = other !== null && typeof other !== "symbol" &&
      (highest ? other <= value : other < value);
    if (isBefore) low = middle + 1;
    else high = middle;
  }
  return high;
}
