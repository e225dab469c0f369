// The least and the greatest of a collection's values.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { snapshot, valuesOf, walk } from "./internal/collections.ts";
import { argumentError } from "./internal/errors.ts";
import { hasIndexedElements } from "./internal/lists.ts";
import { identity, toCallbackOver } from "./internal/shorthands.ts";
import {
  isMissing,
  isQuantity,
  orderKey,
  precedes,
} from "./internal/sorting/order.ts";
import type {
  CheckedShorthand,
  Collection,
  Extreme,
  Fn,
  IfNone,
  KeyOrCallback,
  Picked,
  Shorthand,
  ValueOf,
} from "./types.ts";

const ASCENDING = 1;
const DESCENDING = -1;

/**
 * Returns the greatest value, or `defaultValue` if there is none. Values are
 * ordered as `sortBy` orders them, and the first wins a tie. Nil, `NaN` and
 * invalid Dates are skipped.
 *
 * @example
 * ```ts
 * import { max } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(max([3, NaN, 8, 5]), 8);
 * assertEquals(max([], 0), 0);
 * ```
 *
 * @param collection Comes only with a key, when this function is a callback.
 * @throws {TypeError} If text meets a number or a date, or if `defaultValue` is
 * a function, which is what `maxBy` takes.
 */
export function max<C extends Collection, D = undefined, Outer = never>(
  values: C,
  defaultValue?: D,
  collection?: Outer,
): Extreme<C, D, Outer>;
export function max(values: unknown, defaultValue?: unknown): unknown {
  if (isCalledAsCallback(max, arguments)) defaultValue = undefined;
  return extreme("max", valuesOf(values), DESCENDING, defaultValue);
}

/**
 * Returns the value for which `iteratee` is greatest, or `defaultValue` if there
 * is none. Results are compared and skipped as in `max`.
 *
 * @example
 * ```ts
 * import { maxBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(maxBy(["one", "two", "three"], "length"), "three");
 * ```
 */
export function maxBy<
  C extends Collection,
  const S extends Shorthand = undefined,
  D = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
  defaultValue?: D,
): ValueOf<C> | IfNone<C, Picked<ValueOf<C>, S>, D>;
/** Returns the value for which the callback is greatest, or `defaultValue`. */
export function maxBy<C extends Collection, D = undefined, R = unknown>(
  values: C,
  iteratee: KeyOrCallback<C, R>,
  defaultValue?: D,
): ValueOf<C> | IfNone<C, R, D>;
export function maxBy(
  values: unknown,
  iteratee?: unknown,
  defaultValue?: unknown,
): unknown {
  // Of nil, a third argument is always the default, even one like `[null, 0]`.
  if (isCalledAsCallback(maxBy, arguments) && values != null) {
    return max(values as Collection);
  }
  const read = toCallbackOver("maxBy", iteratee, values);
  return firstInOrderBy("maxBy", values, read, DESCENDING, defaultValue);
}

/**
 * Returns the least value, or `defaultValue` if there is none. Values are
 * ordered as `sortBy` orders them, and the first wins a tie. Nil, `NaN` and
 * invalid Dates are skipped.
 *
 * @example
 * ```ts
 * import { min } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(min(["pear", "fig"]), "fig");
 * assertEquals(min([], 0), 0);
 * ```
 *
 * @param collection Comes only with a key, when this function is a callback.
 * @throws {TypeError} If text meets a number or a date, or if `defaultValue` is
 * a function, which is what `minBy` takes.
 */
export function min<C extends Collection, D = undefined, Outer = never>(
  values: C,
  defaultValue?: D,
  collection?: Outer,
): Extreme<C, D, Outer>;
export function min(values: unknown, defaultValue?: unknown): unknown {
  if (isCalledAsCallback(min, arguments)) defaultValue = undefined;
  return extreme("min", valuesOf(values), ASCENDING, defaultValue);
}

/**
 * Returns the value for which `iteratee` is least, or `defaultValue` if there
 * is none. Results are compared and skipped as in `min`.
 *
 * @example
 * ```ts
 * import { minBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(minBy(["one", "two", "three"], "length"), "one");
 * ```
 */
export function minBy<
  C extends Collection,
  const S extends Shorthand = undefined,
  D = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
  defaultValue?: D,
): ValueOf<C> | IfNone<C, Picked<ValueOf<C>, S>, D>;
/** Returns the value for which the callback is least, or `defaultValue`. */
export function minBy<C extends Collection, D = undefined, R = unknown>(
  values: C,
  iteratee: KeyOrCallback<C, R>,
  defaultValue?: D,
): ValueOf<C> | IfNone<C, R, D>;
export function minBy(
  values: unknown,
  iteratee?: unknown,
  defaultValue?: unknown,
): unknown {
  // Of nil, a third argument is always the default, even one like `[null, 0]`.
  if (isCalledAsCallback(minBy, arguments) && values != null) {
    return min(values as Collection);
  }
  const read = toCallbackOver("minBy", iteratee, values);
  return firstInOrderBy("minBy", values, read, ASCENDING, defaultValue);
}

/** The value that sorting in `direction` puts first, unless all are missing. */
function extreme(
  name: string,
  list: ArrayLike<unknown>,
  direction: number,
  defaultValue: unknown,
): unknown {
  if (typeof defaultValue === "function") {
    const rule = `defaultValue must not be a callback, which ${name}By takes`;
    throw argumentError(TypeError, name, rule, defaultValue);
  }
  return extremeOfNumbers(list, direction) ??
    firstInOrder(name, list, identity, direction, defaultValue);
}

// A loop that has met only numbers is several times as fast as `firstInOrder`.
function extremeOfNumbers(
  list: ArrayLike<unknown>,
  direction: number,
): number | undefined {
  let least = Infinity;
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== "number") return undefined;
    if (value * direction < least) least = value * direction;
  }
  return least < Infinity ? least * direction : undefined;
}

/** The element that sorting in `direction` puts first, unless all are missing. */
function firstInOrder(
  name: string,
  list: ArrayLike<unknown>,
  read: Fn,
  direction: number,
  defaultValue: unknown,
): unknown {
  let best = defaultValue;
  let bestKey: unknown;
  let bound = NaN;
  let text: string | undefined;
  let quantity: unknown;
  for (let i = 0, { length } = list; i < length; i++) {
    const element = list[i];
    const result = read(element, i, list);
    // Most numbers lose to the best so far, which takes no ranking to see.
    if (typeof result === "number" && result * direction >= bound) continue;
    const key = orderKey(result);
    if (isMissing(key)) continue;
    if (typeof key === "string") text = key;
    else if (isQuantity(key)) quantity = result;
    if (text !== undefined && quantity !== undefined) {
      throw mixError(name, text, quantity);
    }
    if (precedes(key, bestKey, direction)) {
      best = element;
      bestKey = key;
      bound = typeof key === "number" ? key * direction : NaN;
    }
  }
  return best;
}

/** All text sorts after all numbers, so "N/A" would pass for the greatest. */
function mixError(name: string, text: string, quantity: unknown): Error {
  const shown = String(Object(quantity).toJSON?.() ?? quantity);
  const rule =
    `a number or date such as ${shown} must not be compared with text`;
  return argumentError(TypeError, name, rule, text);
}

function firstInOrderBy(
  name: string,
  values: unknown,
  read: Fn,
  direction: number,
  defaultValue: unknown,
): unknown {
  if (hasIndexedElements(values)) {
    return firstInOrder(name, values, read, direction, defaultValue);
  }
  const [list, keys] = snapshot(walk, values);
  const readAt: Fn = (value, i) => read(value, keys[i as number], values);
  return firstInOrder(name, list, readAt, direction, defaultValue);
}
