// Flattening nested arrays.
import type { List } from "../types.ts";
import { argumentError } from "./errors.ts";
import { UNCHECKED_LEVELS } from "./limits.ts";
import { toArrayLike } from "./lists.ts";
import { type Recursion, unwind } from "./recursion.ts";

/** The elements of `list`, with `depth` levels of arrays flattened. */
export function flattenList(
  name: string,
  list: List<unknown>,
  depth: number,
): unknown[] {
  const elements = toArrayLike(list);
  if (depth === 1) return flattenOnce(elements);
  const flat: unknown[] = [];
  flattenInto(name, flat, elements, depth, 0);
  return flat;
}

// One level can be counted first, and a result of known size is filled much
// faster than it is grown.
function flattenOnce(elements: ArrayLike<unknown>): unknown[] {
  let length = 0;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    length += Array.isArray(element) ? element.length : 1;
  }
  const flat = new Array(length);
  let next = 0;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    if (Array.isArray(element)) {
      for (let j = 0; j < element.length; j++) flat[next + j] = element[j];
      next += element.length;
    } else {
      flat[next] = element;
      next++;
    }
  }
  return flat;
}

function flattenInto(
  name: string,
  flat: unknown[],
  elements: ArrayLike<unknown>,
  depth: number,
  level: number,
): void {
  const isFlattened = level < depth;
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    // Unlike `push`, this stays inline when the elements are of mixed kinds.
    if (!isFlattened || !Array.isArray(element)) flat[flat.length] = element;
    else if (level < UNCHECKED_LEVELS) {
      flattenInto(name, flat, element, depth, level + 1);
    } else {
      flattenChecked(name, flat, element, depth - level - 1, Array.isArray);
    }
  }
}

/**
 * Goes on flattening the lists that `isNested` accepts without the call stack, and
 * refuses a cycle that would never end.
 */
export function flattenChecked(
  name: string,
  flat: unknown[],
  root: ArrayLike<unknown>,
  depth: number,
  isNested: (value: unknown) => value is ArrayLike<unknown>,
): void {
  const above = new Set();
  function* enter(
    list: ArrayLike<unknown>,
    levelsLeft: number,
  ): Recursion<void> {
    if (levelsLeft > Number.MAX_SAFE_INTEGER && above.has(list)) {
      throw argumentError(
        RangeError,
        name,
        "list must not contain itself",
        list,
      );
    }
    above.add(list);
    for (let i = 0, { length } = list; i < length; i++) {
      const element = list[i];
      if (levelsLeft <= 0 || !isNested(element)) flat.push(element);
      else yield enter(element, levelsLeft - 1);
    }
    above.delete(list);
  }
  unwind(enter(root, depth));
}
