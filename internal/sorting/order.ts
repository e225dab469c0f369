// The one total order behind every sort, search and extreme.
import { isObjectLike, tagOf } from "../kinds.ts";
import { isTemporal } from "../values.ts";
import { compareExactly, DecimalKey } from "./decimals.ts";
import { compareTemporals, objectKey } from "./keys.ts";

/** Orders two values by the sign of its result, as for `Array#sort`. */
export type Comparator<T = unknown> = (a: T, b: T) => number;

// The ranks, ascending. Those from NULL on are missing, and always come last.
const NUMBER = 0;
const STRING = 1;
const ARRAY = 2;
const TEMPORAL = 3;
const OTHER = 4;
const NULL = 5;
const UNDEFINED = 6;
const NOT_A_NUMBER = 7;

/** What `value` is ordered as: a Date as its time, and a Decimal as its number. */
export function orderKey(value: unknown): unknown {
  return isObjectLike(value) ? objectKey(value) : value;
}

function rankOf(key: unknown): number {
  switch (typeof key) {
    case "number":
      return key === key ? NUMBER : NOT_A_NUMBER;
    case "bigint":
    case "boolean":
      return NUMBER;
    case "string":
      return STRING;
    case "undefined":
      return UNDEFINED;
    default:
      if (key === null) return NULL;
      if (Array.isArray(key)) return ARRAY;
      if (key instanceof DecimalKey) return NUMBER;
      return isTemporal(key) ? TEMPORAL : OTHER;
  }
}

/** Whether an `orderKey` is nil or `NaN`. */
export function isMissing(key: unknown): boolean {
  return key == null || key !== key;
}

/** Whether an `orderKey` is a number or a date, of any kind. */
export function isQuantity(key: unknown): boolean {
  const rank = rankOf(key);
  return rank === NUMBER || rank === TEMPORAL;
}

/** A comparator's result as -1, 0 or 1, for a sort in `direction`. `NaN` ties. */
export function signOf(order: number, direction: number): number {
  return order < 0 ? -direction : order > 0 ? direction : 0;
}

/**
 * Orders two results of `orderKey`, as -1, 0 or 1.
 *
 * @param direction 1 ascends and -1 descends. Missing keys are last in both.
 * @param collate Orders strings, in place of `<`.
 */
export function compareKeys(
  a: unknown,
  b: unknown,
  direction = 1,
  collate?: Comparator<string>,
): number {
  // Two strings or two numbers, the usual cases, need no ranking.
  if (typeof a === "string" && typeof b === "string") {
    if (a === b) return 0;
    if (collate) return signOf(collate(a, b), direction);
    return a < b ? -direction : direction;
  }
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -direction;
    if (a > b) return direction;
  }
  return compareByRank(a, b, direction, collate);
}

function compareByRank(
  a: unknown,
  b: unknown,
  direction: number,
  collate: Comparator<string> | undefined,
): number {
  const rank = rankOf(a);
  const otherRank = rankOf(b);
  if (rank !== otherRank) {
    const arePresent = rank < NULL && otherRank < NULL;
    return signOf(rank - otherRank, arePresent ? direction : 1);
  }
  switch (rank) {
    case NUMBER:
      return signOf(compareExactly(a, b), direction);
    case ARRAY:
      return signOf(
        compareArrays(a as unknown[], b as unknown[], collate),
        direction,
      );
    case TEMPORAL:
      // Each kind stays together, in the order of its own `compare`.
      return compareKeys(tagOf(a), tagOf(b), direction) ||
        signOf(compareTemporals(a as object, b as object), direction);
    default:
      return 0;
  }
}

/** Whether key `a` must come before `b`. The two usual kinds skip the ranking. */
export function precedes(a: unknown, b: unknown, direction = 1): boolean {
  if (typeof a === "number" && typeof b === "number" && b === b) {
    return direction > 0 ? a < b : a > b;
  }
  if (typeof a === "string" && typeof b === "string") {
    return direction > 0 ? a < b : a > b;
  }
  return compareByRank(a, b, direction, undefined) < 0;
}

/** Orders any two values, ascending, as -1, 0 or 1. */
export function compareValues(a: unknown, b: unknown): number {
  return compareKeys(orderKey(a), orderKey(b));
}

/** Orders arrays element by element, however deep they are, and if they are cyclic. */
function compareArrays(
  left: unknown[],
  right: unknown[],
  collate: Comparator<string> | undefined,
): number {
  const outer: [left: unknown[], right: unknown[], next: number][] = [];
  // A pair that is met again has tied, or is part of a cycle.
  let met: Map<unknown, Set<unknown>> | undefined;
  let next = 0;
  while (true) {
    if (next >= left.length || next >= right.length) {
      const order = left.length - right.length;
      if (order !== 0 || outer.length === 0) return order;
      [left, right, next] = outer.pop()!;
      continue;
    }
    const a = left[next];
    const b = right[next];
    next++;
    if (!Array.isArray(a) || !Array.isArray(b)) {
      const order = compareKeys(orderKey(a), orderKey(b), 1, collate);
      if (order !== 0) return order;
      continue;
    }
    met ??= new Map();
    const partners = met.get(a) ?? new Set();
    if (partners.has(b)) continue;
    met.set(a, partners.add(b));
    outer.push([left, right, next]);
    [left, right, next] = [a, b, 0];
  }
}
