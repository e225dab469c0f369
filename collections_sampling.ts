// Drawing the values of a collection at random. Nothing here mutates.
import { toCount } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf } from "./internal/collections.ts";
import { copyOf } from "./internal/lists.ts";
import type { Collection, IfEmpty, Nil, ValueOf } from "./types.ts";

/**
 * Returns one of the values at random, or `undefined` if there is none. It uses
 * `Math.random`, so it is not for secrets.
 *
 * @example
 * ```ts
 * import { sample } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(["heads", "tails"].includes(sample(["heads", "tails"])!));
 * ```
 */
export function sample<C extends Collection>(
  collection: C,
): ValueOf<C> | IfEmpty<C, undefined> {
  const values = valuesOf(collection) as ArrayLike<ValueOf<C>>;
  return values[Math.floor(Math.random() * values.length)];
}

/**
 * Returns `n` values from different positions, drawn at random.
 *
 * @example
 * ```ts
 * import { sampleSize } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(new Set(sampleSize([1, 2, 3, 4], 3)).size, 3);
 * ```
 *
 * @param n 1 by default, and at most the number of values.
 */
export function sampleSize<C extends Collection>(
  collection: C,
  n?: number | Nil,
): ValueOf<C>[] {
  if (isCalledAsCallback(sampleSize, arguments)) n = undefined;
  const source = valuesOf(collection) as ArrayLike<ValueOf<C>>;
  const { length } = source;
  const count = Math.min(toCount(n, 1), length);
  if (count * SPARSE_DRAW < length) return drawFew(source, count);
  const values = copyOf(source);
  for (let i = 0; i < count; i++) {
    const drawn = i + Math.floor(Math.random() * (length - i));
    const value = values[drawn];
    values[drawn] = values[i];
    values[i] = value;
  }
  if (count < length) values.length = count;
  return values;
}

/** With over this many values for each draw, copying them is most of the work. */
const SPARSE_DRAW = 128;

/** Draws `count` values with no copy: a Map holds the swapped positions. */
function drawFew<T>(values: ArrayLike<T>, count: number): T[] {
  const moved = new Map<number, number>();
  const few: T[] = [];
  for (let i = 0; i < count; i++) {
    const drawn = i + Math.floor(Math.random() * (values.length - i));
    few.push(values[moved.get(drawn) ?? drawn]);
    moved.set(drawn, moved.get(i) ?? i);
  }
  return few;
}

/**
 * Returns the values in a random order.
 *
 * @example
 * ```ts
 * import { shuffle } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(shuffle([1, 2, 3]).sort(), [1, 2, 3]);
 * ```
 */
export function shuffle<C extends Collection>(collection: C): ValueOf<C>[] {
  return sampleSize(collection, Infinity);
}
