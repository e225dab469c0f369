// Reading what array functions take: arrays, array-likes, strings and iterables.
import type { List } from "../types.ts";
import { isObjectLike } from "./kinds.ts";
import { MAX_LIST_LENGTH, SHORT_SLICE } from "./limits.ts";

/** Whether `value` is an object with a valid `length` and that many indexes. */
export function hasIndexedElements(
  value: unknown,
): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  if (!isObjectLike(value)) return false;
  const length = value.length;
  // Thirty bytes of JSON can claim four billion elements. Such an object is a record.
  return typeof length === "number" && length >>> 0 === length &&
    (length === 0 ||
      (length - 1 in value &&
        (length <= MAX_LIST_LENGTH || isStringOrIterable(value))));
}

/** Whether `value` is a string or an iterable object. A chain is neither. */
export function isStringOrIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "string" ||
    (isObjectLike(value) && typeof value[Symbol.iterator] === "function");
}

/** Whether `value` is an iterable other than a string. */
export function isIterableObject(value: unknown): value is Iterable<unknown> {
  return isObjectLike(value) && isStringOrIterable(value);
}

/** Whether `value` is a list other than a string or nil. */
export function isListObject(
  value: unknown,
): value is Iterable<unknown> | ArrayLike<unknown> {
  return hasIndexedElements(value) || isIterableObject(value);
}

/** The elements by index, for reading only: it may be `list` itself. */
export function toArrayLike<T>(list: List<T>): ArrayLike<T> {
  if (hasIndexedElements(list)) return list as ArrayLike<T>;
  return isStringOrIterable(list) ? [...list as Iterable<T>] : [];
}

/** As `toArrayLike`, but of a string it may give no more than the last `count`. */
export function endOf<T>(list: List<T>, count: number): ArrayLike<T> {
  if (typeof list !== "string") return toArrayLike(list);
  const text: string = list;
  // A code point has at most two units.
  return [...text.slice(Math.max(text.length - 2 * count, 0))] as T[];
}

/** The elements one at a time. An iterator is not read ahead. */
export function elementsOf<T>(list: List<T>): Iterable<T> {
  return isStringOrIterable(list) ? list as Iterable<T> : copyOf(list);
}

/** The elements in a new, dense, plain array. */
export function copyOf<T>(list: List<T>): T[] {
  return isStringOrIterable(list)
    ? [...list as Iterable<T>]
    : Array.from(toArrayLike(list));
}

/** The elements from `start` to `end`, both in range, as `copyOf` gives them. */
export function sliceOf<T>(
  elements: ArrayLike<T>,
  start: number,
  end: number,
): T[] {
  if (
    end - start > SHORT_SLICE && Array.isArray(elements) &&
    elements.constructor === Array
  ) {
    // Past a few elements the built-in is the quicker. The spread fills its holes.
    const slice = elements.slice(start, end);
    return slice.includes(undefined) ? [...slice] : slice;
  }
  const slice = new Array<T>(Math.max(end - start, 0));
  for (let i = start; i < end; i++) slice[i - start] = elements[i];
  return slice;
}

/** The elements of all the `parts`, one after another, in a new array. */
export function concatAll<T>(parts: ArrayLike<T>[]): T[] {
  let length = 0;
  for (const part of parts) length += part.length;
  const all = new Array<T>(length);
  let start = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) all[start + i] = part[i];
    start += part.length;
  }
  return all;
}

/**
 * Visits the elements until `visit` returns a truthy value, and gives the index
 * at which it did, or -1. An iterator is closed if it is not read to its end.
 */
export function scan<T>(
  list: List<T>,
  visit: (element: T, index: number) => unknown,
): number {
  if (hasIndexedElements(list)) {
    for (let i = 0, { length } = list; i < length; i++) {
      if (visit(list[i] as T, i)) return i;
    }
  } else if (isStringOrIterable(list)) {
    let i = 0;
    for (const element of list) {
      if (visit(element as T, i)) return i;
      i++;
    }
  }
  return -1;
}
