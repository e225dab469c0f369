// Reading the keys and directions of a sort, and sorting by them.
import type { SortKeyOptions } from "../types.ts";
import { type Fn, invalid } from "./errors.ts";
import { isRecord } from "./kinds.ts";
import { compareKeys, orderKey } from "./order.ts";
import { pathReader, toCallback } from "./shorthands.ts";

/** What to sort by. `direction` is 1 to ascend and -1 to descend. */
export interface Criterion {
  read: Fn;
  direction: number;
}

/** Runs of up to this many rows are sorted by insertion. */
const SHORT_RUN = 8;

/** From this many rows on, it pays to sort numbers in a typed array. */
const MANY = 64;

/** The criteria for `keys`, each of which is a sort key or an array of them. */
export function toCriteria(
  name: string,
  keys: unknown[],
  { orders, reverse }: SortKeyOptions,
): Criterion[] {
  const given: unknown[] = Array.isArray(orders) ? orders : [orders];
  const directions = given.map((order) => toDirection(name, order));
  const flat = keys.flat();
  return (flat.length > 0 ? flat : [undefined]).map((key, i) => {
    const hasDash = typeof key === "string" && key.startsWith("-");
    const direction = directions[i] ?? (hasDash ? -1 : 1);
    return {
      read: Array.isArray(key)
        ? pathReader(key)
        : toCallback(name, hasDash ? key.slice(1) : key),
      direction: reverse ? -direction : direction,
    };
  });
}

function toDirection(name: string, order: unknown): number | undefined {
  if (order == null) return undefined;
  if (order === true || order === "asc") return 1;
  if (order === false || order === "desc") return -1;
  const rule = 'orders must hold "asc", "desc" or booleans';
  throw invalid(RangeError, name, rule, order);
}

/** As `toCriteria`, for keys that may be followed by `reverse` or the options. */
export function readCriteria(name: string, args: unknown[]): Criterion[] {
  const last = args.at(-1), before = args.slice(0, -1);
  if (typeof last === "boolean" || last === undefined) {
    return toCriteria(name, before, { reverse: last });
  }
  const isOptions = before.length > 0 && isRecord(last) &&
    Object.keys(last).every((key) => key === "orders" || key === "reverse");
  return isOptions
    ? toCriteria(name, before, last)
    : toCriteria(name, args, {});
}

/** A new array of `values`, stably sorted. Each key is read once per value. */
export function sortedBy<T>(values: ArrayLike<T>, criteria: Criterion[]): T[] {
  const { length } = values;
  const columns = criteria.map(({ read }) => {
    const keys = new Array(length);
    for (let i = 0; i < length; i++) keys[i] = orderKey(read(values[i]));
    return keys;
  });
  const rows = new Array<number>(length);
  for (let i = 0; i < length; i++) rows[i] = i;
  const spare = rows.slice();

  // Each column sorts only the ranges that those before it left tied.
  let ranges = [0, length];
  for (const [column, keys] of columns.entries()) {
    const ties: number[] = [], isLast = column === columns.length - 1;
    for (let range = 0; range < ranges.length; range += 2) {
      const start = ranges[range], end = ranges[range + 1];
      const { direction } = criteria[column];
      if (
        end - start < MANY || !sortIntegers(rows, start, end, keys, direction)
      ) mergeSort(rows, spare, start, end, keys, direction);
      for (let from = start, i = start + 1; !isLast && i <= end; i++) {
        const a = keys[rows[from]], b = i < end && keys[rows[i]];
        if (i < end && (a === b || compareKeys(a, b) === 0)) continue;
        if (i - from > 1) ties.push(from, i);
        from = i;
      }
    }
    ranges = ties;
  }

  const sorted = new Array<T>(length);
  for (let i = 0; i < length; i++) sorted[i] = values[rows[i]];
  return sorted;
}

/**
 * Sorts the rows if their keys are integers that lie near each other. Each key is
 * packed with its row into one float, and those sort natively, with no calls.
 */
function sortIntegers(
  rows: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): boolean {
  const base = keys.length,
    origin = keys[rows[start]] as number,
    packed = new Float64Array(end - start);
  for (let i = start; i < end; i++) {
    const key = keys[rows[i]];
    if (!Number.isSafeInteger(key)) return false;
    const value = packed[i - start] =
      ((key as number) - origin) * direction * base + rows[i];
    if (Math.abs(value) > 2 ** 52) return false;
  }
  packed.sort();
  for (let i = start; i < end; i++) {
    const value = packed[i - start];
    rows[i] = value - Math.floor(value / base) * base | 0;
  }
  return true;
}

/** Whether `a` must come before `b`. The two usual kinds skip the ranking. */
function precedes(a: unknown, b: unknown, direction: number): boolean {
  if (typeof a === "number" && typeof b === "number" && b === b) {
    return direction > 0 ? a < b : a > b;
  }
  if (typeof a === "string" && typeof b === "string") {
    return direction > 0 ? a < b : a > b;
  }
  return compareKeys(a, b, direction) < 0;
}

// Unlike the built-in sort, this lets the engine inline the comparison.
function mergeSort(
  rows: number[],
  spare: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): void {
  if (end - start <= SHORT_RUN) {
    for (let i = start + 1; i < end; i++) {
      const row = rows[i];
      let at = i;
      while (at > start && precedes(keys[row], keys[rows[at - 1]], direction)) {
        rows[at] = rows[--at];
      }
      rows[at] = row;
    }
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(rows, spare, start, middle, keys, direction);
  mergeSort(rows, spare, middle, end, keys, direction);
  if (!precedes(keys[rows[middle]], keys[rows[middle - 1]], direction)) return;
  for (let i = start; i < middle; i++) spare[i] = rows[i];
  for (let left = start, right = middle, at = start; left < middle; at++) {
    const takesRight = right < end &&
      precedes(keys[rows[right]], keys[spare[left]], direction);
    rows[at] = takesRight ? rows[right++] : spare[left++];
  }
}
