// Converting values, as leniently as lodash does.
import type { Keyed } from "../internal/kinds.ts";
import { setOwn } from "../internal/properties.ts";
import { castArray as mainCastArray } from "../objects.ts";
import { isArrayLike, isString } from "./predicates.ts";
import { allNames, ownNames, valuesAt } from "./rules/keys.ts";
import { copyElements } from "./rules/lists.ts";
import { coerceFinite, coerceInteger, coerceNumber } from "./rules/numbers.ts";
import { charactersOf, coerceString } from "./rules/text.ts";
import type { ValuesOf } from "./signature_types.ts";
import type { Item, Loose, Many } from "./types.ts";

/**
 * Returns an array as it is, and anything else inside a new one.
 *
 * @example
 * ```ts
 * import { castArray } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(castArray(1), [1]);
 * ```
 */
export const castArray: <T>(value?: Many<T>) => T[] =
  mainCastArray as typeof castArray;

/**
 * Returns `fallback` in place of nil or `NaN`.
 *
 * @example
 * ```ts
 * import { defaultTo } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultTo(NaN, 10), 10);
 * ```
 */
export function defaultTo<T, D = T>(
  value: T | null | undefined,
  fallback: D,
): T | D {
  return value == null || value !== value ? fallback : value;
}

/**
 * Reads an integer from text. It is `NaN` if there is none.
 *
 * @example
 * ```ts
 * import { parseInt } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(["6", "08"].map(parseInt), [6, 8]);
 * ```
 */
export function parseInt(
  text: Loose,
  radix?: Loose,
  guard?: Loose,
): number {
  return Number.parseInt(
    toString(text),
    guard || radix == null ? undefined : Number(radix),
  );
}

/**
 * Returns the elements of a list or an iterable, or an object's values.
 *
 * @example
 * ```ts
 * import { toArray } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toArray({ a: 1, b: 2 }), [1, 2]);
 * ```
 */
export function toArray<T>(
  value: Iterable<T> | ArrayLike<T> | null | undefined,
): T[];
/** Returns the values of a record. */
export function toArray<T>(value: ValuesOf<T>): T[];
/** Returns the values of an object. Anything else has none. */
export function toArray<C>(value?: C): Item<C>[];
export function toArray(value?: unknown): unknown[] {
  if (!value) return [];
  if (isArrayLike(value)) {
    return isString(value) ? charactersOf(`${value}`) : copyElements(value);
  }
  return (value as Keyed)[Symbol.iterator]
    ? [...value as Iterable<unknown>]
    : valuesAt(value, ownNames(value));
}

/**
 * Converts to a finite number. `NaN` is 0.
 *
 * @example
 * ```ts
 * import { toFinite } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toFinite("3.2"), 3.2);
 * ```
 */
export function toFinite(value: Loose): number {
  return coerceFinite(value);
}

/**
 * Converts to a whole number, cutting toward zero. `NaN` is 0.
 *
 * @example
 * ```ts
 * import { toInteger } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInteger("-3.8"), -3);
 * ```
 */
export function toInteger(value: Loose): number {
  return coerceInteger(value);
}

/**
 * Converts to a whole number that an array's length can be.
 *
 * @example
 * ```ts
 * import { toLength } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLength(-2), 0);
 * ```
 */
export function toLength(value: Loose): number {
  return Math.min(Math.max(toInteger(value), 0), 2 ** 32 - 1);
}

/**
 * Converts to a number, without rounding. What is none gives `NaN`.
 *
 * @example
 * ```ts
 * import { toNumber } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber("2.6"), 2.6);
 * ```
 */
export function toNumber(value: Loose): number {
  return coerceNumber(value);
}

/**
 * Returns a record of the own and inherited properties of `value`.
 *
 * @example
 * ```ts
 * import { toPlainObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPlainObject(Object.create({ a: 1 })), { a: 1 });
 * ```
 */
export function toPlainObject(value?: Loose): Loose {
  const record = {};
  for (const name of allNames(value)) {
    setOwn(record, name, (value as Keyed)[name]);
  }
  return record;
}

/**
 * Converts to a whole number that a float holds exactly.
 *
 * @example
 * ```ts
 * import { toSafeInteger } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toSafeInteger(Infinity), 9007199254740991);
 * ```
 */
export function toSafeInteger(value: Loose): number {
  return Math.min(
    Math.max(toInteger(value), Number.MIN_SAFE_INTEGER),
    Number.MAX_SAFE_INTEGER,
  );
}

/**
 * Converts to text. Nil is `""`.
 *
 * @example
 * ```ts
 * import { toString } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString([1, [2, 3]]), "1,2,3");
 * ```
 */
export function toString(value: Loose): string {
  return typeof value === "string" ? value : coerceString(value ?? "");
}
