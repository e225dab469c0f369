// Opening nested arrays.
import type { List } from "../types.ts";
import { invalid } from "./errors.ts";

import { indexed } from "./lists.ts";
import { type Recursion, unwind } from "./recursion.ts";

/** Any cycle gets deeper than this, so the levels above need no check for one. */
const UNCHECKED_LEVELS = 8;

/** The elements of `list`, with `depth` levels of arrays opened. */
export function flattenList(
  name: string,
  list: List<unknown>,
  depth: number,
): unknown[] {
  const flat: unknown[] = [];

  function open(elements: ArrayLike<unknown>, level: number): void {
    for (let i = 0; i < elements.length; i++) {
      const element = elements[i];
      if (level >= depth || !Array.isArray(element)) flat.push(element);
      else if (level < UNCHECKED_LEVELS) open(element, level + 1);
      else unwind(openDeep(element, level + 1, new Set()));
    }
  }

  function* openDeep(
    array: unknown[],
    level: number,
    above: Set<unknown>,
  ): Recursion<void> {
    if (depth === Infinity && above.has(array)) {
      throw invalid(RangeError, name, "list must not contain itself", array);
    }
    above.add(array);
    for (const element of array) {
      if (level >= depth || !Array.isArray(element)) flat.push(element);
      else yield openDeep(element, level + 1, above);
    }
    above.delete(array);
  }

  open(indexed(list), 0);
  return flat;
}
