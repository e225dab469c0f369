// Changing an array in place, and the array that a mutating function works on.
import type { List } from "../types.ts";
import { toCount, toPosition, toWhole } from "./arguments.ts";
import { argumentError } from "./errors.ts";
import { LONG_LIST } from "./limits.ts";
import { copyOf } from "./lists.ts";

/** `list` if it is an array, and otherwise a new array of its elements. */
export function toMutable<T>(name: string, list: List<T>): T[] {
  if (!Array.isArray(list)) return copyOf(list);
  if (Object.isExtensible(list) || !Object.isFrozen(list)) return list;
  throw argumentError(TypeError, name, "array must not be frozen", list);
}

/** Makes `elements`, which are no more than it has, the contents of `array`. */
export function refill<T>(array: T[], elements: T[]): T[] {
  // The length goes first: if the array refuses it, nothing has changed.
  if (array.length !== elements.length) array.length = elements.length;
  for (let i = 0; i < elements.length; i++) array[i] = elements[i];
  return array;
}

/** The positions that a splice of `count` elements from `start` lies between. */
export function spliceRange(
  length: number,
  start: unknown,
  count: unknown,
): [from: number, to: number] {
  const from = toPosition(toWhole(start, 0), length);
  return [from, Math.min(from + toCount(count, Infinity), length)];
}

/** The built-in `splice`, except that a long list is not spread on the stack. */
export function replaceRange<T>(
  array: T[],
  from: number,
  to: number,
  items: readonly T[],
): void {
  if (items.length < 1000) {
    array.splice(from, to - from, ...items);
    return;
  }
  const after = array.slice(to);
  array.length = from;
  for (const item of items.concat(after)) array.push(item);
}

/** `splice` moves a block at once, so up to this many calls beat one pass. */
export const FEW_SPLICES = 8;

/** Whether `splice` would leave no hole in `array`, and could not fail halfway. */
export function canSplice(array: unknown[]): boolean {
  return Object.isExtensible(array) &&
    Object.getOwnPropertyDescriptor(array, "length")!.writable === true &&
    !array.includes(undefined);
}

/** Removes the elements at `indexes`, which may repeat and be in any order. */
export function spliceOut<T>(array: T[], indexes: number[]): T[] {
  if (indexes.length > 1) indexes.sort((a, b) => b - a);
  for (let i = 0; i < indexes.length; i++) {
    if (i === 0 || indexes[i] !== indexes[i - 1]) array.splice(indexes[i], 1);
  }
  return array;
}

/** Where a long `array` holds `values`, if they are few and `indexOf` finds them. */
export function fewIndexesOf<T>(array: T[], values: T[]): number[] | undefined {
  if (array.length <= LONG_LIST || values.length > FEW_SPLICES) {
    return undefined;
  }
  // A reactive list's own `indexOf` also finds what the list does not give out.
  const { indexOf } = Array.prototype;
  const indexes: number[] = [];
  for (const value of values) {
    // It passes over holes, and never finds `NaN`.
    if (value === undefined || value !== value) return undefined;
    let at = indexOf.call(array, value);
    while (at >= 0) {
      if (indexes.length === FEW_SPLICES) return undefined;
      indexes.push(at);
      at = indexOf.call(array, value, at + 1);
    }
  }
  return indexes;
}
