// Comparing two values: by identity, by size, deeply, and in part.
import { requireList } from "./internal/arguments.ts";
import { withRole } from "./internal/callbacks.ts";
import { areEqual, areEqualWith } from "./internal/equality/equal.ts";
import { isMatching } from "./internal/equality/match.ts";
import { areShallowEqual } from "./internal/equality/shallow.ts";
import { optionalFunction, requireFunction } from "./internal/errors.ts";
import { isBuiltIn, isSameValueZero } from "./internal/kinds.ts";
import { scan, toArrayLike } from "./internal/lists.ts";
import { identity } from "./internal/shorthands.ts";
import { hasOwnOrder, isAtMost, isLess } from "./internal/sorting/operators.ts";
import { KeyIndex } from "./internal/tables/key_index.ts";
import type {
  Discriminating,
  EqualCustomizer,
  HintedSource,
  List,
  MatchCustomizer,
  Matching,
  Nil,
  NotMatching,
  Ordered,
} from "./types.ts";

/**
 * Tells whether two values are the same, as `===` does, except that `NaN` is
 * itself.
 *
 * @example
 * ```ts
 * import { eq } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([eq(NaN, NaN), eq({}, {})], [true, false]);
 * ```
 */
export function eq(a: unknown, b: unknown): boolean {
  return isSameValueZero(a, b);
}

/**
 * Tells whether `a > b`. Decimals, other value objects and Temporal values are
 * compared in their own order.
 *
 * @example
 * ```ts
 * import { gt } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([gt(3, 2), gt(2, 2)], [true, false]);
 * ```
 */
export function gt(a: unknown, b: unknown): boolean {
  return isLess(b, a);
}

/**
 * Tells whether `a >= b`. Decimals, other value objects and Temporal values are
 * compared in their own order.
 *
 * @example
 * ```ts
 * import { gte } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([gte(3, 2), gte(2, 2)], [true, true]);
 * ```
 */
export function gte(a: unknown, b: unknown): boolean {
  return isAtMost(b, a);
}

/**
 * Tells whether `a < b`. Decimals, other value objects and Temporal values are
 * compared in their own order.
 *
 * @example
 * ```ts
 * import { lt } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([lt(3, 2), lt(2, 2)], [false, false]);
 * ```
 */
export function lt(a: unknown, b: unknown): boolean {
  return isLess(a, b);
}

/**
 * Tells whether `a <= b`. Decimals, other value objects and Temporal values are
 * compared in their own order.
 *
 * @example
 * ```ts
 * import { lte } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([lte(3, 2), lte(2, 2)], [false, true]);
 * ```
 */
export function lte(a: unknown, b: unknown): boolean {
  return isAtMost(a, b);
}

/**
 * Tells whether `start <= value < end`. With one bound, the range starts at 0.
 * Reversed bounds are swapped. Unlike lodash, **only a number, a Date, a Temporal
 * value or a value object such as a Decimal is ever in range**.
 *
 * @example
 * ```ts
 * import { inRange } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([inRange(2, 4), inRange(4, 1, 4)], [true, false]);
 * ```
 */
export function inRange(
  value: unknown,
  start: number | bigint | Date | Ordered | Nil,
  end?: number | bigint | Date | Ordered | Nil,
): boolean {
  if (
    typeof value !== "number" && typeof value !== "bigint" &&
    !isBuiltIn(value, Date) && !hasOwnOrder(value)
  ) return false;
  const from = end == null ? 0 : start ?? 0;
  const to = end ?? start ?? 0;
  return isLess(to, from)
    ? isAtMost(to, value) && isLess(value, from)
    : isAtMost(from, value) && isLess(value, to);
}

/**
 * Tells whether two values are deeply equal. It knows Maps, Sets, Dates,
 * Errors, URLs and binary data, and survives cycles and any depth.
 *
 * A value object, such as a Decimal or an id, is compared by its `toJSON()` and its
 * `equals`. An object that shows no state, such as a DOM node, is equal to itself, or
 * as its `equals` says. Any other instance is compared by its public fields, so
 * `#private` ones beside those need `isEqualWith`.
 *
 * A value from another realm counts as a local one, and an object that acts as a
 * Map or a Set, as MobX's do, is read by its entries. Errors of two realms have
 * the same class if its name is the same.
 *
 * @example
 * ```ts
 * import { isEqual } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEqual({ a: [new Date(0)] }, { a: [new Date(0)] }), true);
 * ```
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return areEqual(a, b);
}

/**
 * Tells whether two values are deeply equal, asking `customizer` first about each
 * pair, the roots included. A nil answer leaves the pair to `isEqual`'s rules. A
 * cycle is followed once.
 *
 * A shared part is asked about at each of its places, unless there are so many
 * that this would be slow. Sets and Maps take quadratic time.
 *
 * @example
 * ```ts
 * import { isEqualWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const near = (a: unknown, b: unknown) => typeof a === "number" ? Math.abs(a - Number(b)) < 0.01 : undefined;
 * assertEquals(isEqualWith({ x: 0.1 + 0.2 }, { x: 0.3 }, near), true);
 * ```
 */
export function isEqualWith(
  a: unknown,
  b: unknown,
  customizer?: EqualCustomizer | Nil,
): boolean {
  const decide = optionalFunction("isEqualWith", "customizer", customizer);
  return decide
    ? areEqualWith(a, b, withRole("reducer", decide))
    : areEqual(a, b);
}

/**
 * Tells whether two values are the same, or are two arrays, records, Maps or Sets
 * that hold the same values under the same keys. Values are compared as by `eq`,
 * and only an array's order counts.
 *
 * @example
 * ```ts
 * import { isShallowEqual } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const tags = ["a"];
 * assertEquals(isShallowEqual({ id: 1, tags }, { tags, id: 1 }), true);
 * assertEquals(isShallowEqual({ tags }, { tags: ["a"] }), false);
 * ```
 */
export function isShallowEqual(a: unknown, b: unknown): boolean {
  return areShallowEqual(a, b);
}

/**
 * Tells whether two lists hold the same elements equally often, in any order. Elements
 * are compared as by `isEqual`, in linear time.
 *
 * @example
 * ```ts
 * import { hasSameElements } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(hasSameElements([{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 1 }]));
 * assert(!hasSameElements([1, 1, 2], [1, 2, 2]));
 * ```
 *
 * @throws {TypeError} If one is neither a list nor nil.
 */
export function hasSameElements(a: List<unknown>, b: List<unknown>): boolean {
  requireList("hasSameElements", "a", a);
  requireList("hasSameElements", "b", b);
  // An iterator that is compared with itself can be read only once.
  if (a === b) return true;
  const left = toArrayLike(a);
  const right = toArrayLike(b);
  if (left.length !== right.length) return false;
  const index = new KeyIndex();
  const surplus = new Int32Array(left.length + right.length);
  for (const group of index.add(left, [identity])) surplus[group]++;
  for (const group of index.add(right, [identity])) surplus[group]--;
  return surplus.every((count) => count === 0);
}

/**
 * Tells whether `object` holds everything that `source` does, at any depth. An
 * array below the root matches in any order. The `{ … }` shorthand means this.
 *
 * Each element of a nested array or Set is paired with the first free match. If
 * those elements contain themselves, the call ends, but may give either answer.
 *
 * @example
 * ```ts
 * import { isMatch } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMatch({ id: 1, tags: ["a", "b"] }, { tags: ["b"] }), true);
 * ```
 */
export function isMatch<T, const S extends object>(
  object: T & Discriminating<Matching<T, S>, NotMatching<T, S>>,
  source: S,
): object is typeof object & Matching<T, S>;
/**
 * Tells whether `object` holds everything that `source` does, at any depth. An
 * array below the root matches in any order.
 */
export function isMatch<T, S>(object: T, source: HintedSource<T, S>): boolean;
export function isMatch(object: unknown, source: unknown): boolean {
  return isMatching(object, source);
}

/**
 * Tells whether `object` holds everything that `source` does, asking `customizer`
 * first about each pair below the root. A nil answer leaves the pair to
 * `isMatch`'s rules.
 *
 * @example
 * ```ts
 * import { isMatchWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const atLeast = (value: number, least: number) => value >= least;
 * assertEquals(isMatchWith({ age: 20, id: 1 }, { age: 18 }, atLeast), true);
 * ```
 */
export function isMatchWith(
  object: unknown,
  source: unknown,
  customizer?: MatchCustomizer | Nil,
): boolean {
  const decide = optionalFunction("isMatchWith", "customizer", customizer);
  return isMatching(object, source, decide && withRole("reducer", decide));
}

/**
 * Tells whether `op(previous, next)` holds for all neighbours. Anything that is
 * not a list is one value, and passes.
 *
 * @example
 * ```ts
 * import { isMonotone } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMonotone([1, 2, 4], (a, b) => b % a === 0), true);
 * ```
 */
export function isMonotone<T>(
  values: List<T>,
  op: (previous: T, next: T) => unknown,
): boolean {
  const holds = requireFunction("isMonotone", "op", op);
  let previous: unknown;
  return scan(values, (next, i) => {
    const fails = i > 0 && !holds(previous, next);
    previous = next;
    return fails;
  }) < 0;
}

/**
 * Tells whether no element is less than the one before it.
 *
 * @example
 * ```ts
 * import { isIncreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isIncreasing([1, 1, 2]), true);
 * ```
 */
export function isIncreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, lte);
}

/**
 * Tells whether no element is greater than the one before it.
 *
 * @example
 * ```ts
 * import { isDecreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isDecreasing([2, 1, 1]), true);
 * ```
 */
export function isDecreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, gte);
}

/**
 * Tells whether each element is greater than the one before it.
 *
 * @example
 * ```ts
 * import { isStrictlyIncreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isStrictlyIncreasing([1, 2, 3]), true);
 * ```
 */
export function isStrictlyIncreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, lt);
}

/**
 * Tells whether each element is less than the one before it.
 *
 * @example
 * ```ts
 * import { isStrictlyDecreasing } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isStrictlyDecreasing([3, 2, 1]), true);
 * ```
 */
export function isStrictlyDecreasing(values: unknown): boolean {
  return isMonotone(values as List<unknown>, gt);
}
