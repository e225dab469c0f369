// The one total order behind every sort, search and extreme.
import { isObjectLike, isRecord, tagOf } from "../kinds.ts";

// The ranks, ascending. Those from NULL on are missing, and always come last.
const NUMBER = 0, STRING = 1, ARRAY = 2, OTHER = 3;
const NULL = 4, UNDEFINED = 5, NOT_A_NUMBER = 6;

/** What `value` is ordered as: a Date or an instance as its `valueOf()`. */
export function orderKey(value: unknown): unknown {
  if (
    typeof value !== "object" || !value || Array.isArray(value) ||
    isRecord(value)
  ) return value;
  // Temporal values have a `valueOf` that only throws.
  if (
    typeof value.valueOf !== "function" || tagOf(value).includes("Temporal.")
  ) return value;
  const primitive: unknown = value.valueOf();
  return isObjectLike(primitive) ? value : primitive;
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
      return key === null ? NULL : Array.isArray(key) ? ARRAY : OTHER;
  }
}

/** Whether an `orderKey` is nil or `NaN`. */
export function isMissing(key: unknown): boolean {
  return key == null || key !== key;
}

/**
 * Orders two results of `orderKey`, as -1, 0 or 1.
 *
 * @param direction 1 ascends and -1 descends. Missing keys are last in both.
 */
export function compareKeys(a: unknown, b: unknown, direction = 1): number {
  // Two numbers, the usual case, need no ranking unless one is `NaN`.
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -direction;
    if (a > b) return direction;
  }
  const rank = rankOf(a), otherRank = rankOf(b);
  if (rank !== otherRank) {
    const sign = rank < NULL && otherRank < NULL ? direction : 1;
    return rank < otherRank ? -sign : sign;
  }
  if (rank < ARRAY) return a! < b! ? -direction : a! > b! ? direction : 0;
  if (rank > ARRAY) return 0;
  return compareArrays(a as unknown[], b as unknown[]) * direction || 0;
}

/** Whether key `a` must come before `b`. The two usual kinds skip the ranking. */
export function precedes(a: unknown, b: unknown, direction = 1): boolean {
  if (typeof a === "number" && typeof b === "number" && b === b) {
    return direction > 0 ? a < b : a > b;
  }
  if (typeof a === "string" && typeof b === "string") {
    return direction > 0 ? a < b : a > b;
  }
  return compareKeys(a, b, direction) < 0;
}

/** Orders any two values, as -1, 0 or 1. */
export function compareValues(a: unknown, b: unknown, direction = 1): number {
  return compareKeys(orderKey(a), orderKey(b), direction);
}

function compareArrays(left: unknown[], right: unknown[]): number {
  const outer: [unknown[], unknown[], number][] = [];
  // A pair that is met again has tied, or is part of a cycle.
  let met: Map<unknown, Set<unknown>> | undefined;
  for (let i = 0;; i++) {
    if (i >= left.length || i >= right.length) {
      const order = Math.sign(left.length - right.length);
      if (order !== 0 || outer.length === 0) return order;
      [left, right, i] = outer.pop()!;
      continue;
    }
    const a = left[i], b = right[i];
    if (!Array.isArray(a) || !Array.isArray(b)) {
      const order = compareValues(a, b);
      if (order !== 0) return order;
    } else if (!(met ??= new Map()).get(a)?.has(b)) {
      met.set(a, (met.get(a) ?? new Set()).add(b));
      outer.push([left, right, i]);
      [left, right, i] = [a, b, -1];
    }
  }
}
