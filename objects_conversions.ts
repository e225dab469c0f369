// Turning a value into one of another type, or into a default.
import { toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf, walkAllEntries } from "./internal/collections.ts";
import { argumentError } from "./internal/errors.ts";
import { isObjectLike, isRecord } from "./internal/kinds.ts";
import { copyOf, isListObject } from "./internal/lists.ts";
import { setOwn } from "./internal/properties.ts";
import { roundTo } from "./internal/rounding.ts";
import { primitiveOf } from "./internal/sorting/keys.ts";
import { toText } from "./internal/text/text.ts";
import { isTemporal } from "./internal/values.ts";
import type {
  AsArray,
  BooleanOptions,
  Collection,
  FirstPresent,
  List,
  Listed,
  ListObject,
  Nil,
  Recorded,
} from "./types.ts";

/**
 * Converts `value` to a number and, unlike lodash's, **rounds** it as `round`
 * does. What is no number, bigint, boolean, numeric string or object standing
 * for one of those gives `undefined`, as does `NaN`.
 *
 * @example
 * ```ts
 * import { toNumber } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toNumber("2.61"), 3);
 * assertEquals(toNumber("2.61", Infinity), 2.61);
 * assertEquals(toNumber(""), undefined);
 * ```
 *
 * @param precision The decimal places to keep: 0 by default, `Infinity` for all.
 */
export function toNumber(
  value: unknown,
  precision?: number | Nil,
): number | undefined;
/** Converts `value` and rounds it to an integer, as a callback. */
export function toNumber(value: unknown): number | undefined;
export function toNumber(
  value: unknown,
  precision?: unknown,
): number | undefined {
  if (isCalledAsCallback(toNumber, arguments)) precision = undefined;
  const number = readNumber(value);
  if (Number.isNaN(number)) return undefined;
  if (precision === Infinity) return number;
  return roundTo(number, precision, Math.round) as number;
}

/**
 * Converts what `toNumber` does and cuts off the fraction. Anything else gives
 * 0, and an infinity gives the nearest finite number.
 *
 * @example
 * ```ts
 * import { toInteger } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toInteger("-7.9"), -7);
 * assertEquals(toInteger("seven"), 0);
 * ```
 */
export function toInteger(value: unknown): number {
  const whole = Math.trunc(readNumber(value)) || 0;
  return Number.isFinite(whole) ? whole : Math.sign(whole) * Number.MAX_VALUE;
}

/**
 * Reads the integer at the start of `value`. Unlike the global function and
 * lodash's, it gives `undefined` where they give `NaN`.
 *
 * @example
 * ```ts
 * import { parseInt } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseInt("ff", 16), 255);
 * assertEquals(["08", "12px", "px"].map(parseInt), [8, 12, undefined]);
 * ```
 *
 * @param radix From 2 to 36. By default it is 10, or 16 after a `0x`.
 */
export function parseInt(
  value: unknown,
  radix?: number | Nil,
): number | undefined;
/** Reads the integer at the start of `value`, as a callback. */
export function parseInt(value: unknown): number | undefined;
export function parseInt(value: unknown, radix?: unknown): number | undefined {
  if (isCalledAsCallback(parseInt, arguments)) radix = undefined;
  const base = toWhole(radix, 0);
  if (base !== 0 && (base < 2 || base > 36)) {
    throw argumentError(
      RangeError,
      "parseInt",
      "radix must be from 2 to 36",
      radix,
    );
  }
  // The text of a number may have an exponent, which parsing would not read.
  if (Number.isFinite(value) && (base === 0 || base === 10)) {
    return Math.trunc(value as number);
  }
  // The global function reads an array, such as a match, by its first element.
  const text = toText(Array.isArray(value) ? value[0] : value);
  const parsed = Number.parseInt(text, base);
  return Number.isNaN(parsed) ? undefined : parsed;
}

/**
 * Reads a string as a boolean, ignoring case and surrounding whitespace. An
 * unknown string gives `undefined`, and anything else its truthiness.
 *
 * @example
 * ```ts
 * import { toBoolean } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toBoolean(" False "), false);
 * assertEquals(toBoolean("on", { trueValues: ["on", "yes"] }), true);
 * assertEquals(toBoolean("maybe"), undefined);
 * ```
 */
export function toBoolean(
  value: unknown,
  options?: BooleanOptions | Nil,
): boolean | undefined;
/** Reads a string as a boolean, by the texts that stand for each. */
export function toBoolean(
  value: unknown,
  trueValues: ListObject<string> | Nil,
  falseValues?: ListObject<string> | Nil,
): boolean | undefined;
/** Reads `"true"`, `"1"`, `"false"` and `"0"`, as a callback. */
export function toBoolean(value: unknown): boolean | undefined;
export function toBoolean(
  value: unknown,
  trueValues?: unknown,
  falseValues?: unknown,
): boolean | undefined {
  if (isCalledAsCallback(toBoolean, arguments)) return toBoolean(value);
  if (typeof value !== "string") return Boolean(value);
  if (isRecord(trueValues) && !isListObject(trueValues)) {
    ({ trueValues, falseValues } = trueValues);
  }
  const text = value.trim().toLowerCase();
  const isAmong = (texts: unknown) =>
    copyOf(texts as List<unknown>).some((each) =>
      toText(each).toLowerCase() === text
    );
  if (isAmong(trueValues ?? ["true", "1"])) return true;
  return isAmong(falseValues ?? ["false", "0"]) ? false : undefined;
}

/**
 * Converts `value` to text. Nil is `""`. Unlike in lodash, an array keeps its
 * brackets, and the strings in it their quotes.
 *
 * @example
 * ```ts
 * import { toString } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toString([1, "two", [null]]), '[1, "two", [null]]');
 * assertEquals(toString(undefined), "");
 * ```
 */
export function toString(value: unknown): string {
  return toText(value);
}

/**
 * Returns a new array of the values of a list, a record or a Map. Nil gives
 * none, and anything else, a class instance too, becomes the only element.
 *
 * @example
 * ```ts
 * import { toList } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toList({ tea: 2, milk: 1 }), [2, 1]);
 * assertEquals(toList("tea", false), ["tea"]);
 * ```
 *
 * @param splitStrings Whether a string gives its code points, as by default.
 */
export function toList<T>(value: T, splitStrings?: boolean | Nil): Listed<T>[];
/** Returns a new array of the values in `value`, as a callback. */
export function toList<T>(value: T): Listed<T>[];
export function toList(value: unknown, splitStrings?: unknown): unknown[] {
  if (isCalledAsCallback(toList, arguments)) splitStrings = undefined;
  const isCollection = typeof value === "string"
    ? splitStrings ?? true
    : value == null || isListObject(value) || isRecord(value);
  return isCollection ? copyOf(valuesOf(value)) : [value];
}

/**
 * Returns a new record of the entries of an object, a Map, `Headers`,
 * `URLSearchParams` or `FormData`. A list gives its indexes as keys: for a list
 * of pairs, use `fromPairs`.
 *
 * @example
 * ```ts
 * import { toDict } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toDict(new URLSearchParams("q=tea")), { q: "tea" });
 * assertEquals(toDict(["a", "b"]), { 0: "a", 1: "b" });
 * ```
 */
export function toDict<C extends Collection>(object: C): Recorded<C> {
  const record = {};
  walkAllEntries(object, (value, key) => setOwn(record, key, value));
  return record as Recorded<C>;
}

/**
 * Returns an array as it is, and anything else, nil too, inside a new one.
 *
 * @example
 * ```ts
 * import { castArray } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(castArray("tea"), ["tea"]);
 * assertEquals(castArray(["tea"]), ["tea"]);
 * ```
 */
export function castArray(): never[];
/** Returns an array as it is, and anything else, nil too, inside a new one. */
export function castArray<T>(value: T): AsArray<T>;
export function castArray(value?: unknown): readonly unknown[] {
  if (arguments.length === 0) return [];
  return Array.isArray(value) ? value : [value];
}

/**
 * Returns `fallback` if `value` is nil. Unlike lodash's, it keeps `NaN`.
 *
 * @example
 * ```ts
 * import { defaultTo } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultTo(null, 10), 10);
 * assertEquals(defaultTo(0, 10), 0);
 * ```
 */
export function defaultTo<T, D>(value: T, fallback: D): NonNullable<T> | D {
  return value ?? fallback;
}

/**
 * Returns the first argument that is not nil, or `undefined`.
 *
 * @example
 * ```ts
 * import { defaultToAny } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultToAny(null, undefined, 0, 10), 0);
 * ```
 */
export function defaultToAny<T, Ds extends unknown[]>(
  value: T,
  ...fallbacks: Ds
): FirstPresent<[T, ...Ds]>;
export function defaultToAny(value: unknown, ...fallbacks: unknown[]): unknown {
  return value ?? fallbacks.find((fallback) => fallback != null);
}

/** The number that `value` stands for. `Number` also takes `[]` and `" "`. */
function readNumber(value: unknown): number {
  const isInstance = isObjectLike(value) && !isRecord(value) &&
    !isTemporal(value);
  const primitive = isInstance ? primitiveOf(value) : value;
  switch (typeof primitive) {
    case "number":
      return primitive;
    case "bigint":
    case "boolean":
      return Number(primitive);
    case "string": {
      const number = Number(primitive);
      return number === 0 && primitive.trim() === "" ? NaN : number;
    }
    default:
      return NaN;
  }
}
