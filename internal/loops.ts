// The loops that give a callback each element of an array, its index and the
// array. They spare an element the extra call that a walk makes. The length is
// read once, so a callback that adds elements is not called for them.
//
// Each serves one family of functions, in main and in compat. V8 inlines a callback
// only where it has seen no other, so `some` does not use the loop of `findIndex`.
import type { Fn } from "../types.ts";

/** The results of `callback`. */
export function mapArray(array: unknown[], callback: Fn): unknown[] {
  const { length } = array;
  // A result of known size is filled much faster than it is grown.
  const results = new Array(length);
  // If it has only seen numbers here, V8 goes on making an array for numbers, and
  // has to convert it on every call that gives anything else.
  if (length > 0) results[0] = null;
  for (let i = 0; i < length; i++) {
    results[i] = callback(array[i], i, array);
  }
  return results;
}

/** The elements for which `test` is truthy, or is falsy if `wanted` is false. */
export function filterArray(
  array: unknown[],
  test: Fn,
  wanted: boolean,
): unknown[] {
  // V8 knows that this is a boolean, and would convert `wanted` for each element.
  const unwanted = !wanted;
  const kept: unknown[] = [];
  for (let i = 0, { length } = array; i < length; i++) {
    const value = array[i];
    if (test(value, i, array) ? !unwanted : unwanted) kept.push(value);
  }
  return kept;
}

/** Whether `test` is truthy for some element, or is falsy if `wanted` is false. */
export function someInArray(
  array: unknown[],
  test: Fn,
  wanted: boolean,
): boolean {
  for (let i = 0, { length } = array; i < length; i++) {
    if (test(array[i], i, array) ? wanted : !wanted) return true;
  }
  return false;
}

/** What `reducer` makes of `total` and each element in turn. */
export function foldArray(
  array: unknown[],
  reducer: Fn,
  total: unknown,
  fromRight: boolean,
): unknown {
  for (let n = 0, { length } = array; n < length; n++) {
    const i = fromRight ? length - 1 - n : n;
    total = reducer(total, array[i], i, array);
  }
  return total;
}

/**
 * The first index from `start` on at which the truthiness of `test` is `wanted`,
 * or -1. The test gets `list`, which is what the elements were read from.
 */
export function searchForward(
  elements: ArrayLike<unknown>,
  start: number,
  test: Fn,
  wanted: boolean,
  list: unknown,
): number {
  for (let i = start, { length } = elements; i < length; i++) {
    if (test(elements[i], i, list) ? wanted : !wanted) return i;
  }
  return -1;
}

/** As `searchForward`, from `start` down to the first element. */
export function searchBackward(
  elements: ArrayLike<unknown>,
  start: number,
  test: Fn,
  wanted: boolean,
  list: unknown,
): number {
  for (let i = start; i >= 0; i--) {
    if (test(elements[i], i, list) ? wanted : !wanted) return i;
  }
  return -1;
}
