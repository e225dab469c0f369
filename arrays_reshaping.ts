// Putting the elements of a list in another order or shape. Nothing here mutates.
import { toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { isSameValueZero } from "./internal/kinds.ts";
import { copyOf, hasIndexedElements, scan } from "./internal/lists.ts";
import { toCallback } from "./internal/shorthands.ts";
import type {
  AtLeast,
  CheckedShorthand,
  List,
  Shorthand,
  SmallCount,
} from "./types.ts";

/**
 * Splits a list wherever the result of a shorthand changes, by SameValueZero.
 * With none, runs of the same element go together.
 *
 * @example
 * ```ts
 * import { chunkBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const chat = [{ from: "Ada" }, { from: "Ada" }, { from: "Bo" }, { from: "Ada" }];
 * assertEquals(chunkBy(chat, "from").map((turn) => turn.length), [2, 1, 1]);
 * ```
 */
export function chunkBy<T, const S extends Shorthand = undefined>(
  list: List<T>,
  iteratee?: CheckedShorthand<T, S>,
): T[][];
/** Splits a list wherever the result of `iteratee` changes, by SameValueZero. */
export function chunkBy<T>(
  list: List<T>,
  iteratee: (element: T) => unknown,
): T[][];
export function chunkBy(list: List<unknown>, iteratee?: unknown): unknown[][] {
  if (isCalledAsCallback(chunkBy, arguments)) iteratee = undefined;
  const keyOf = toCallback("chunkBy", iteratee);
  const chunks: unknown[][] = [];
  let lastKey: unknown;
  scan(list, (element, index) => {
    const key = keyOf(element);
    if (index > 0 && isSameValueZero(key, lastKey)) {
      chunks[chunks.length - 1].push(element);
    } else chunks.push([element]);
    lastKey = key;
  });
  return chunks;
}

/**
 * Returns a copy in which the element at `from` stands at `to`. A negative index
 * counts from the end.
 *
 * @example
 * ```ts
 * import { move } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(move(["shop", "cook", "eat"], 0, -1), ["cook", "eat", "shop"]);
 * ```
 *
 * @param from If it is out of range, nothing moves.
 * @param to If it is out of range, the element goes to the nearer end.
 */
export function move<T>(list: List<T>, from: number, to: number): T[] {
  if (isCalledAsCallback(move, arguments)) return copyOf(list);
  const copy = copyOf(list);
  const source = indexIn(copy, from);
  if (source === undefined) return copy;
  const target = toPosition(toWhole(to, 0), copy.length);
  const [element] = copy.splice(source, 1);
  copy.splice(target, 0, element);
  return copy;
}

/**
 * Returns a copy with the elements at `a` and `b` exchanged. A negative index
 * counts from the end, and one that is out of range changes nothing.
 *
 * @example
 * ```ts
 * import { swap } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swap(["left", "middle", "right"], 0, -1), ["right", "middle", "left"]);
 * ```
 */
export function swap<T>(list: List<T>, a: number, b: number): T[] {
  if (isCalledAsCallback(swap, arguments)) return copyOf(list);
  const copy = copyOf(list);
  const i = indexIn(copy, a);
  const j = indexIn(copy, b);
  if (i !== undefined && j !== undefined) {
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

/** The index of the element that `given` names, if there is one. */
function indexIn({ length }: unknown[], given: unknown): number | undefined {
  const whole = toWhole(given, 0);
  const index = whole < 0 ? whole + length : whole;
  return index >= 0 && index < length ? index : undefined;
}

/**
 * Tells whether an array has `n` elements or more. With a literal `n` up to 99,
 * a true answer narrows it so that its first `n` indexes are defined.
 *
 * @example
 * ```ts
 * import { hasAtLeast } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const parts = "host:8080".split(":");
 * assert(hasAtLeast(parts, 2));
 * assertEquals(parts[1], "8080");
 * ```
 */
export function hasAtLeast<L extends readonly unknown[], N extends number>(
  list: L,
  n: N & SmallCount<N>,
): list is L & AtLeast<L[number], N>;
/** Tells whether a list has `n` elements or more, and reads no more than that. */
export function hasAtLeast(list: List<unknown>, n: number): boolean;
export function hasAtLeast(list: List<unknown>, n: unknown): boolean {
  if (isCalledAsCallback(hasAtLeast, arguments)) n = undefined;
  const wanted = toWhole(n, 0);
  if (wanted <= 0) return true;
  if (hasIndexedElements(list)) return list.length >= wanted;
  return scan(list, (_element, index) => index + 1 === wanted) >= 0;
}
