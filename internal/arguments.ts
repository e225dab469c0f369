// Reading optional arguments.
//
// `map(list, f)` must equal `list.map((x) => f(x))`, so a function drops the
// key and the collection that it gets as a callback. It tells by one of:
//
// - `arguments.length > 2`, if it has two parameters and the second is optional.
// - `arguments.length === 3`, if it has two operands. A reducer gets four
//   arguments, so `reduce(list, add)` still adds.
// - `isCallbackCall`, if it has more parameters. None of them may have a default
//   value: a fused chain passes the collection only if `length` is 3 or more.
import type { Fn } from "../types.ts";
import { requireFunction } from "./errors.ts";
import { hasOwn, isMapLike, isObjectLike } from "./kinds.ts";
import { isIterableObject } from "./lists.ts";

/** Whether three arguments are a value, its key, and the collection of both. */
export function isCallbackCall(
  value: unknown,
  key: unknown,
  collection: unknown,
): boolean {
  if (typeof collection === "string") {
    return typeof key === "number" && typeof value === "string" &&
      collection.length > key && collection.includes(value, key);
  }
  if (!isObjectLike(collection)) return false;
  if (isMapLike(collection)) {
    return collection.has(key) && Object.is(collection.get(key), value);
  }
  if (Array.isArray(collection)) return isArrayCallback(value, key, collection);
  // A Set or an iterator cannot be asked what it holds at a position.
  if (typeof key === "number" && Symbol.iterator in collection) return true;
  return (typeof key === "string" || typeof key === "number") &&
    hasOwn(collection, key) && Object.is(collection[key], value);
}

/**
 * The narrower test, for a function whose third argument may be anything.
 * `set(a, "partner", b)` is an ordinary call even if `b.partner` is `a`.
 */
export function isArrayCallback(
  value: unknown,
  index: unknown,
  array: unknown,
): boolean {
  return Array.isArray(array) && typeof index === "number" &&
    index >>> 0 === index && index < array.length &&
    Object.is(array[index], value);
}

/** Cuts a number toward zero. `NaN` is 0, and nil is `fallback`. */
export function toWhole(value: unknown, fallback: number): number {
  return Math.trunc(Number(value ?? fallback)) || 0;
}

/** As `toWhole`, but never negative. */
export function toCount(value: unknown, fallback: number): number {
  return Math.max(toWhole(value, fallback), 0);
}

/** A position from 0 to `length`. A negative `index` counts from the end. */
export function toPosition(index: number, length: number): number {
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** The classes in `given`, which function `name` needs to be functions. */
export function toClasses(
  name: string,
  argument: string,
  given: unknown,
): Fn[] {
  const types = isIterableObject(given) ? [...given] : [given];
  return types.map((type) =>
    requireFunction(name, `each of ${argument}`, type)
  );
}
