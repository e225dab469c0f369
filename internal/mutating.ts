// The array that a mutating function works on.
import type { List } from "../types.ts";
import { toCount, toPosition, toWhole } from "./arguments.ts";
import { argumentError } from "./errors.ts";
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
