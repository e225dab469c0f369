// Comparing two values: by identity, by size, deeply, and in part.
import { isSameValueZero, type Keyed } from "../internal/kinds.ts";
import { toFinite, toNumber } from "./objects_conversions.ts";
import { ifFunction } from "./rules/arguments.ts";
import { covers, createMatch, lodashEqual } from "./rules/equality.ts";
import { ownNames } from "./rules/keys.ts";
import { lodashMatcher } from "./rules/shorthands.ts";
import type { Customizer, Loose, Numeric } from "./types.ts";

/** Two strings are compared as they are, and any other pair as numbers. */
function operand(value: unknown, other: unknown): string | number {
  return typeof value === "string" && typeof other === "string"
    ? value
    : toNumber(value);
}

/**
 * Whether two values are the same. `NaN` is itself.
 *
 * @example
 * ```ts
 * import { eq } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(eq(NaN, NaN), true);
 * ```
 */
export function eq(a: Loose, b: Loose): boolean {
  return isSameValueZero(a, b);
}

/**
 * Whether `a` is greater than `b`.
 *
 * @example
 * ```ts
 * import { gt } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(gt("10", 9), true);
 * ```
 */
export function gt(a: Loose, b: Loose): boolean {
  return operand(a, b) > operand(b, a);
}

/**
 * Whether `a` is at least `b`.
 *
 * @example
 * ```ts
 * import { gte } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(gte(3, 3), true);
 * ```
 */
export function gte(a: Loose, b: Loose): boolean {
  return operand(a, b) >= operand(b, a);
}

/**
 * Whether `a` is less than `b`.
 *
 * @example
 * ```ts
 * import { lt } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lt(1, 3), true);
 * ```
 */
export function lt(a: Loose, b: Loose): boolean {
  return gt(b, a);
}

/**
 * Whether `a` is at most `b`.
 *
 * @example
 * ```ts
 * import { lte } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lte(4, 3), false);
 * ```
 */
export function lte(a: Loose, b: Loose): boolean {
  return gte(b, a);
}

/**
 * Whether `value` is from `start` up to, not including, `end`. A lone bound is
 * `end`.
 *
 * @example
 * ```ts
 * import { inRange } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(inRange("3", 5), true);
 * ```
 */
export function inRange(
  value: Numeric,
  start: Numeric,
  end?: Numeric,
): boolean {
  const number = toNumber(value);
  const a = toFinite(start);
  const b = toFinite(end);
  return number >= Math.min(a, b) && number < Math.max(a, b);
}

/**
 * Whether two values are deeply equal. Errors are compared by name and message.
 *
 * @example
 * ```ts
 * import { isEqual } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEqual({ a: [1] }, { a: [1] }), true);
 * ```
 */
export function isEqual(a: Loose, b: Loose): boolean {
  return lodashEqual(a, b);
}

/**
 * Whether two values are deeply equal, where `customizer` may decide any pair.
 *
 * @example
 * ```ts
 * import { isEqualWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEqualWith([1], ["1"], (a, b) => `${a}` === `${b}`), true);
 * ```
 */
export function isEqualWith(
  a: Loose,
  b: Loose,
  customizer?: Customizer,
): boolean {
  const decide = ifFunction(customizer);
  const answer = decide?.(a, b);
  return answer === undefined ? lodashEqual(a, b, decide) : Boolean(answer);
}

/**
 * Whether `object` holds all that `source` does, at every depth.
 *
 * @example
 * ```ts
 * import { isMatch } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMatch({ a: [1, 2], b: 3 }, { a: [2] }), true);
 * ```
 */
export function isMatch(object: Loose, source: Loose): boolean {
  return object === source || lodashMatcher(source)(object);
}

/**
 * Whether `object` holds all that `source` does, where `customizer` may decide
 * any pair below the root.
 *
 * @example
 * ```ts
 * import { isMatchWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMatchWith({ a: 5 }, { a: 3 }, (a, b) => a > b), true);
 * ```
 */
export function isMatchWith(
  object: Loose,
  source: Loose,
  customizer?: Customizer,
): boolean {
  const decide = ifFunction(customizer);
  const names = ownNames(source);
  if (!decide || object == null) return lodashMatcher(source)(object);
  const holder = Object(object);
  const match = createMatch(decide);
  const stack = new Map();
  return names.every((name) => name in holder) && names.every((name) => {
    const value = holder[name];
    const wanted = (source as Keyed)[name];
    const answer = decide(value, wanted, name, holder, source, stack);
    return answer === undefined ? covers(value, wanted, match) : answer;
  });
}
