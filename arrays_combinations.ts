// Every way to choose and to order the elements of lists. Nothing here mutates.
import { isCalledAsCallback, isCalledAsReducer } from "./internal/callbacks.ts";
import { requireAtMost, requireNumber } from "./internal/errors.ts";
import { MAX_LIST_LENGTH, MAX_TUPLES } from "./internal/limits.ts";
import { toArrayLike } from "./internal/lists.ts";
import type { ElementOf, List, Nil } from "./types.ts";

/**
 * Lists every tuple that has one element of each list. The last list varies
 * fastest.
 *
 * @example
 * ```ts
 * import { cartesianProduct } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cartesianProduct(["S", "M"], [1, 2]), [
 *   ["S", 1],
 *   ["S", 2],
 *   ["M", 1],
 *   ["M", 2],
 * ]);
 * ```
 *
 * @throws {RangeError} For more than 2²² tuples, or 2²⁵ values in all.
 */
export function cartesianProduct<T, U>(list: List<T>, other: List<U>): [T, U][];
/** Lists every tuple that has one element of each list. The last varies fastest. */
export function cartesianProduct<T, Ls extends List<unknown>[]>(
  list: List<T>,
  ...others: Ls
): [T, ...{ [I in keyof Ls]: ElementOf<Ls[I]> }][];
/** Lists every tuple that has one element of each list. No lists give `[[]]`. */
export function cartesianProduct<Ls extends List<unknown>[]>(
  ...lists: Ls
): { [I in keyof Ls]: ElementOf<Ls[I]> }[];
export function cartesianProduct(...lists: List<unknown>[]): unknown[][] {
  if (isCalledAsReducer(cartesianProduct, arguments)) lists.length = 2;
  const pools = lists.map((list) => toArrayLike(list));
  if (pools.some((pool) => pool.length === 0)) return [];
  const count = pools.reduce((product, pool) => product * pool.length, 1);
  requireRoom("cartesianProduct", count, pools.length);

  const indexes = pools.map(() => 0);
  const tuples: unknown[][] = [];
  while (tuples.length < count) {
    tuples.push(indexes.map((index, place) => pools[place][index]));
    // The indexes count up as the digits of a number do.
    for (let place = pools.length - 1; place >= 0; place--) {
      indexes[place] = (indexes[place] + 1) % pools[place].length;
      if (indexes[place] > 0) break;
    }
  }
  return tuples;
}

/**
 * Lists every way to choose `size` elements, each in the order of the list.
 * Equal elements at different positions count as different.
 *
 * @example
 * ```ts
 * import { combinations } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(combinations(["Ada", "Bo", "Cy"], 2), [
 *   ["Ada", "Bo"],
 *   ["Ada", "Cy"],
 *   ["Bo", "Cy"],
 * ]);
 * ```
 *
 * @throws {RangeError} If `size` is negative or fractional, or for more than
 * 2²² tuples or 2²⁵ values in all.
 */
export function combinations<T>(list: List<T>, size: number): T[][] {
  requireSize("combinations", size);
  const elements = toArrayLike(list);
  const leftOut = elements.length - size;
  if (leftOut < 0) return [];
  const count = countCombinations(elements.length, Math.min(size, leftOut));
  requireRoom("combinations", count, size);

  const indexes = Array.from({ length: size }, (_, place) => place);
  const tuples: T[][] = [];
  for (;;) {
    tuples.push(indexes.map((index) => elements[index]));
    // The last index that can still move does, and the later ones follow it.
    const moved = indexes.findLastIndex((index, place) =>
      index < leftOut + place
    );
    if (moved < 0) return tuples;
    indexes[moved]++;
    for (let place = moved + 1; place < size; place++) {
      indexes[place] = indexes[place - 1] + 1;
    }
  }
}

/**
 * Lists every way to order `size` of the elements, or all of them. Equal
 * elements at different positions count as different.
 *
 * @example
 * ```ts
 * import { permutations } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const orders = permutations("abc").map((letters) => letters.join(""));
 * assertEquals(orders, ["abc", "acb", "bac", "bca", "cab", "cba"]);
 * ```
 *
 * @throws {RangeError} If `size` is negative or fractional, or for more than
 * 2²² tuples or 2²⁵ values in all.
 */
export function permutations<T>(list: List<T>, size?: number | Nil): T[][] {
  if (isCalledAsCallback(permutations, arguments)) size = undefined;
  if (size != null) requireSize("permutations", size);
  const elements = toArrayLike(list);
  const width = size ?? elements.length;
  if (width > elements.length) return [];
  let count = 1;
  for (let place = 0; place < width; place++) count *= elements.length - place;
  requireRoom("permutations", count, width);

  const chosen: number[] = [];
  const tuples: T[][] = [];
  // The limit keeps `width`, and so this recursion, to ten levels.
  function choose(): void {
    if (chosen.length === width) {
      tuples.push(chosen.map((index) => elements[index]));
      return;
    }
    for (let index = 0; index < elements.length; index++) {
      if (chosen.includes(index)) continue;
      chosen.push(index);
      choose();
      chosen.pop();
    }
  }
  choose();
  return tuples;
}

function countCombinations(length: number, size: number): number {
  let count = 1;
  for (let i = 1; i <= size; i++) count = count * (length - size + i) / i;
  return count;
}

function requireSize(name: string, size: unknown): void {
  const rule = "size must be a non-negative integer";
  requireNumber(name, rule, size, (n) => n >= 0 && n === Math.floor(n));
}

function requireRoom(name: string, count: number, size: number): void {
  requireAtMost(name, "the number of tuples", count, MAX_TUPLES);
  requireAtMost(name, "the number of values", count * size, MAX_LIST_LENGTH);
}
