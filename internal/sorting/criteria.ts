// Reading the keys and options of a sort into what it compares by.
import type { Fn } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isObjectLike } from "../kinds.ts";
import { identity, pathReader, toCallback } from "../shorthands.ts";
import {
  type Comparator,
  compareKeys,
  isMissing,
  orderKey,
  signOf,
} from "./order.ts";
import { orderByRequest, sortByRequest, type SortRequest } from "./request.ts";

/** One key of a sort. */
export interface Criterion {
  /** The caller's key, as a function of a value. */
  read: Fn;
  /** What an object that `read` returns is compared as. */
  convert: (key: object) => unknown;
  /** 1 ascends and -1 descends. */
  direction: number;
  /** Orders two keys in that direction, if a collator or comparator has a say. */
  compare: Comparator | undefined;
}

/** The key of `value`, ready to be compared. */
export function readKey(criterion: Criterion, value: unknown): unknown {
  const { read, convert } = criterion;
  const key = read(value);
  return isObjectLike(key) ? convert(key) : key;
}

/** Orders two results of `readKey`, as -1, 0 or 1. */
export function compareByCriterion(
  { compare, direction }: Criterion,
  a: unknown,
  b: unknown,
): number {
  return compare ? compare(a, b) : compareKeys(a, b, direction);
}

/** The criterion for a key in the library's order, with strings by `collate`. */
export function keyCriterion(
  read: Fn = identity,
  direction = 1,
  collate?: Comparator<string>,
): Criterion {
  const compare: Comparator | undefined = collate &&
    ((a, b) => compareKeys(a, b, direction, collate));
  return { read, convert: orderKey, direction, compare };
}

/** The criterion for a key that `comparator` orders, unless it is missing. */
function comparatorCriterion(
  read: Fn,
  direction: number,
  comparator: Comparator,
): Criterion {
  const compare: Comparator = (a, b) => {
    if (!isMissing(a) && !isMissing(b)) {
      return signOf(comparator(a, b), direction);
    }
    return compareKeys(a, b);
  };
  return { read, convert: keepUnlessMissing, direction, compare };
}

/** `key` itself, unless it stands for a missing one, as an invalid Date does. */
function keepUnlessMissing(key: object): unknown {
  try {
    const converted = orderKey(key);
    return isMissing(converted) ? converted : key;
  } catch {
    // A `valueOf` that throws is one of the reasons to bring a comparator.
    return key;
  }
}

/** The comparator of strings for the `collator` option of function `name`. */
export function toCollate(
  name: string,
  collator: unknown,
): Comparator<string> | undefined {
  if (collator == null) return undefined;
  const { compare } = collator as { compare?: unknown };
  if (typeof compare === "function") return compare.bind(collator);
  const rule = "collator must have a compare method";
  throw argumentError(TypeError, name, rule, collator);
}

/** The criteria for the arguments of `sortBy` after its collection. */
export function sortByCriteria(
  name: string,
  args: readonly unknown[],
): Criterion[] {
  return toCriteria(name, sortByRequest(args));
}

/** The criteria for the arguments of `orderBy` after its collection. */
export function orderByCriteria(
  keys?: unknown,
  orders?: unknown,
  reverse?: unknown,
): Criterion[] {
  return toCriteria("orderBy", orderByRequest(keys, orders, reverse));
}

function toCriteria(name: string, request: SortRequest): Criterion[] {
  const { keys, orders, reverse, collator } = request;
  if (keys.length === 0) keys.push(undefined);
  const orderList: unknown[] = Array.isArray(orders) ? orders : [orders];
  // The orders that have no key are checked here, and the others below.
  for (let i = keys.length; i < orderList.length; i++) {
    toDirection(name, orderList[i]);
  }
  const collate = toCollate(name, collator);
  // Here and in `readColumns`, `map` would take a fifth of a short sort's time.
  const criteria = new Array<Criterion>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const order = orderList[i];
    const hasDash = typeof key === "string" && key[0] === "-";
    const read = toKeyReader(name, hasDash ? key.slice(1) : key);
    const direction = (toDirection(name, order) ?? (hasDash ? -1 : 1)) *
      (reverse ? -1 : 1);
    criteria[i] = typeof order === "function"
      ? comparatorCriterion(read, direction, order as Comparator)
      : keyCriterion(read, direction, collate);
  }
  return criteria;
}

/** The function for one key of a sort or a table, where an array is a path. */
export function toKeyReader(name: string, key: unknown): Fn {
  return Array.isArray(key) ? pathReader(key) : toCallback(name, key);
}

/** The direction that an entry of `orders` asks for, if it does. */
function toDirection(name: string, order: unknown): number | undefined {
  if (order === true || order === "asc") return 1;
  if (order === false || order === "desc") return -1;
  if (order == null || typeof order === "function") return undefined;
  const rule = 'orders must hold "asc", "desc", booleans or comparators';
  throw argumentError(RangeError, name, rule, order);
}
