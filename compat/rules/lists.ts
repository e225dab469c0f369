// Reading lists as lodash does: by `length` and index. So a string's elements
// are its UTF-16 units, and a Set has none.
import { flattenChecked } from "../../internal/flattening.ts";
import { isObjectLike } from "../../internal/kinds.ts";
import { SHORT_LIST, UNCHECKED_LEVELS } from "../../internal/limits.ts";
import { sliceOf } from "../../internal/lists.ts";
import type { Fn } from "../../types.ts";
import type { Items } from "../types.ts";
import { hasLength, isArgumentsObject } from "./tags.ts";

/** The elements by index, for reading only: it may be `list` itself. */
export function lodashElements<T>(list: Items<T>): ArrayLike<T> {
  return Array.isArray(list) || hasLength(list) ? list : [];
}

/** The elements as an array that main reads alike, for reading only. */
export function asArray<T>(list: Items<T>): T[] {
  return Array.isArray(list) ? list : copyElements(list);
}

/** The elements in a new, dense, plain array. */
export function copyElements<T>(list: Items<T>): T[] {
  const elements = lodashElements(list);
  return sliceOf(elements, 0, elements.length);
}

function isFlattenable(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) ||
    (isObjectLike(value) &&
      (Boolean(value[Symbol.isConcatSpreadable]) || isArgumentsObject(value)));
}

/** The elements of `list`, with `depth` levels of arrays and `arguments` flattened. */
export function lodashFlatten<T>(
  name: string,
  list: Items<unknown>,
  depth: number,
): T[] {
  const flat: T[] = [];
  flattenInto(name, flat, lodashElements(list), depth, 0);
  return flat;
}

// Main has a loop of its own, which a test passed in would slow by a tenth.
function flattenInto(
  name: string,
  flat: unknown[],
  elements: ArrayLike<unknown>,
  depth: number,
  level: number,
): void {
  for (let i = 0, { length } = elements; i < length; i++) {
    const element = elements[i];
    // Unlike `push`, this stays inline when the elements are of mixed kinds.
    if (level >= depth || !isFlattenable(element)) flat[flat.length] = element;
    else if (level < UNCHECKED_LEVELS) {
      flattenInto(name, flat, element, depth, level + 1);
    } else {
      flattenChecked(name, flat, element, depth - level - 1, isFlattenable);
    }
  }
}

/** Arguments that may come singly or in arrays, as one list. */
export function flattenArguments(args: unknown[]): unknown[] {
  if (args.length === 1 && Array.isArray(args[0])) return args[0];
  return args.some(isFlattenable) ? lodashFlatten("", args, 1) : args;
}

/** Turns each `-0` of a new array into `0`, as lodash's set operations do. */
export function normalizeZeros<T>(array: T[]): T[] {
  for (let i = 0; i < array.length; i++) {
    if (array[i] === 0) array[i] = 0 as T;
  }
  return array;
}

/** What `change` gives for each element that the list has at the start. */
export function mapElements(list: Items<unknown>, change: Fn): unknown[] {
  const elements = lodashElements(list);
  const results = new Array<unknown>(elements.length);
  for (let i = 0; i < results.length; i++) results[i] = change(elements[i]);
  return results;
}

/** Returns a function that tells whether a value is among `values`. */
export function createLookup(values: unknown[]): (value: unknown) => boolean {
  if (values.length <= SHORT_LIST) return (value) => values.includes(value);
  const set = new Set(values);
  return (value) => set.has(value);
}
