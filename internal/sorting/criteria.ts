// Reading the keys and directions of a sort, and sorting by them.
import type { Fn, SortKeyOptions } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isRecord } from "../kinds.ts";
import { pathReader, toCallback } from "../shorthands.ts";
import { sortIndexes } from "./indexes.ts";
import { compareKeys, orderKey } from "./order.ts";

/** What to sort by. `direction` is 1 to ascend and -1 to descend. */
export interface Criterion {
  read: Fn;
  direction: number;
}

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
  throw argumentError(RangeError, name, rule, order);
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

  // Each column sorts only the ranges that those before it left tied.
  let ranges = [0, length];
  for (const [column, keys] of columns.entries()) {
    const ties: number[] = [], isLast = column === columns.length - 1;
    for (let range = 0; range < ranges.length; range += 2) {
      const start = ranges[range], end = ranges[range + 1];
      sortIndexes(rows, start, end, keys, criteria[column].direction);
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
