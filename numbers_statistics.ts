// Totals, extremes and statistics of a collection's values.
import { toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { mapWith, snapshot, valuesOf, walk } from "./internal/collections.ts";
import { argumentError } from "./internal/errors.ts";
import { hasIndexedElements } from "./internal/lists.ts";
import { identity, toCallbackOver } from "./internal/shorthands.ts";
import { isMissing, orderKey, precedes } from "./internal/sorting/order.ts";
import { selectRank } from "./internal/sorting/rank.ts";
import type {
  Callback,
  CheckedShorthand,
  Collection,
  Extreme,
  Fn,
  IfNone,
  KeyOrCallback,
  Nil,
  Operand,
  Operands,
  Picked,
  Shorthand,
  Sum,
  ValueOf,
} from "./types.ts";

/** A sum of this many 32-bit integers still fits in the 53 bits of a number. */
const MAX_EXACT_TERMS = 2 ** 22;

const ASCENDING = 1;
const DESCENDING = -1;

/**
 * Adds up the values, carrying the rounding error of each addition. Nil counts
 * as 0 and, unlike in lodash, a string as its number. Bigints stay exact, and
 * must not mix with numbers.
 *
 * @example
 * ```ts
 * import { sum } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(sum([0.1, 0.2, 0.3]), 0.6);
 * assertEquals(sum({ tea: 2n, milk: 1n }), 3n);
 * ```
 */
export function sum<C extends Operands<C>>(values: C): Sum<ValueOf<C>>;
export function sum(values: unknown): number | bigint {
  return total(valuesOf(values), "sum");
}

/**
 * Adds up the results of `iteratee`, as `sum` does.
 *
 * @example
 * ```ts
 * import { sumBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const lines = [{ price: 4 }, { price: 1.5 }, {}];
 * assertEquals(sumBy(lines, "price"), 5.5);
 * ```
 */
export function sumBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Sum<Picked<ValueOf<C>, S>>;
/** Adds up the results of the callback, as `sum` does. */
export function sumBy<C extends Collection, R extends Operand | bigint>(
  values: C,
  iteratee: Callback<C, R>,
): Sum<R>;
export function sumBy(values: unknown, iteratee?: unknown): number | bigint {
  if (isCalledAsCallback(sumBy, arguments)) iteratee = undefined;
  const read = toCallbackOver("sumBy", iteratee, values);
  return hasIndexedElements(values)
    ? totalBy(values, read, "sumBy")
    : total(mapWith(values, read), "sumBy");
}

/**
 * Returns the arithmetic mean, or `NaN` if there are no values. A nil is a 0
 * that counts.
 *
 * @example
 * ```ts
 * import { mean } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mean([2, 3, 7]), 4);
 * ```
 */
export function mean<C extends Operands<C>>(values: C): number {
  return average(valuesOf(values));
}

/**
 * Returns the mean of the results of `iteratee`, or `NaN` if there are none.
 *
 * @example
 * ```ts
 * import { meanBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(meanBy(["to", "be", "or", "else"], "length"), 2.5);
 * ```
 */
export function meanBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): number;
/** Returns the mean of the callback's results, or `NaN` if there are none. */
export function meanBy<C extends Collection>(
  values: C,
  iteratee: Callback<C, Operand | bigint>,
): number;
export function meanBy(values: unknown, iteratee?: unknown): number {
  if (isCalledAsCallback(meanBy, arguments)) iteratee = undefined;
  const read = toCallbackOver("meanBy", iteratee, values);
  if (!hasIndexedElements(values)) return average(mapWith(values, read));
  const { length } = values;
  return (totalBy(values, read) as number) / length;
}

/**
 * Returns the middle value, or the mean of the middle two. It is `NaN` if there
 * are no values, or if any is `NaN`.
 *
 * @example
 * ```ts
 * import { median } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(median([30, 4, 200]), 30);
 * assertEquals(median([{ ms: 8 }, { ms: 3 }], "ms"), 5.5);
 * ```
 */
export function median<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): number;
/** Returns the median of the callback's results. */
export function median<C extends Collection>(
  values: C,
  iteratee: Callback<C, Operand | bigint>,
): number;
export function median(values: unknown, iteratee?: unknown): number {
  if (isCalledAsCallback(median, arguments)) iteratee = undefined;
  return interpolate(numbersBy("median", values, iteratee), 50);
}

/**
 * Returns the value that lies `p` percent of the way through the sorted values,
 * interpolating between neighbours as spreadsheets do. It is `NaN` if there are
 * no values, or if any is `NaN`.
 *
 * @example
 * ```ts
 * import { percentile } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(percentile([40, 10, 20], 75), 30);
 * ```
 *
 * @throws {RangeError} Unless `p` is a number from 0 to 100.
 */
export function percentile<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  values: C,
  p: number,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): number;
/** Returns a percentile of the callback's results. */
export function percentile<C extends Collection>(
  values: C,
  p: number,
  iteratee: Callback<C, Operand | bigint>,
): number;
export function percentile(
  values: unknown,
  p: unknown,
  iteratee?: unknown,
): number {
  if (typeof p !== "number" || !(p >= 0 && p <= 100)) {
    throw argumentError(RangeError, "percentile", "p must be from 0 to 100", p);
  }
  return interpolate(numbersBy("percentile", values, iteratee), p);
}

/**
 * Returns the variance of the values as a whole population, dividing by their
 * count. It stays accurate for values that are far from zero.
 *
 * @example
 * ```ts
 * import { variance } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(variance([1e9 + 1, 1e9 + 5]), 4);
 * ```
 */
export function variance<C extends Operands<C>>(values: C): number {
  return meanSquare(deviationsOf(numbersOf(values)));
}

/**
 * Returns the standard deviation of the values as a whole population.
 *
 * @example
 * ```ts
 * import { stdDeviation } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stdDeviation([1, 5]), 2);
 * ```
 */
export function stdDeviation<C extends Operands<C>>(values: C): number {
  return Math.sqrt(variance(values));
}

/**
 * Returns how many standard deviations each value lies above the mean. All are
 * `NaN` if the values are equal.
 *
 * @example
 * ```ts
 * import { zscore } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(zscore([10, 30]), [-1, 1]);
 * ```
 */
export function zscore<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  values: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): number[];
/** Returns the standard score of each of the callback's results. */
export function zscore<C extends Collection>(
  values: C,
  iteratee: Callback<C, Operand | bigint>,
): number[];
export function zscore(values: unknown, iteratee?: unknown): number[] {
  if (isCalledAsCallback(zscore, arguments)) iteratee = undefined;
  const deviations = deviationsOf(numbersBy("zscore", values, iteratee));
  const unit = Math.sqrt(meanSquare(deviations));
  return deviations.map((deviation) => deviation / unit);
}

/**
 * Returns the mean of each full window of `size` neighbours, in linear time.
 * A `NaN` or a huge value affects only the windows that hold it.
 *
 * @example
 * ```ts
 * import { movingMean } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(movingMean([2, 4, 8, 6], 2), [3, 6, 7]);
 * ```
 *
 * @throws {RangeError} If `size` is below 1.
 */
export function movingMean<C extends Operands<C>>(
  values: C,
  size: number,
): number[] {
  const width = toWhole(size, 0);
  if (width < 1) {
    throw argumentError(
      RangeError,
      "movingMean",
      "size must be at least 1",
      size,
    );
  }
  // A running total would have to subtract, and so remember what has passed.
  // Instead, each window is the tail of one block plus the head of the next.
  const sums = numbersOf(values);
  const means: number[] = [];
  let head = 0;
  for (let start = 0; start + width <= sums.length; start++) {
    const last = start + width - 1;
    if (start % width > 0) head += sums[last];
    else {
      head = 0;
      for (let i = last; i > start; i--) sums[i - 1] += sums[i];
    }
    means.push((sums[start] + head) / width);
  }
  return means;
}

/**
 * Scales the values so that the greatest becomes `maximum`, 1 by default.
 *
 * @example
 * ```ts
 * import { scale } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(scale([5, 10, 20], 100), [25, 50, 100]);
 * ```
 */
export function scale<C extends Operands<C>>(
  values: C,
  maximum?: number | Nil,
): number[];
/** Scales the values so that the greatest becomes 1, as a callback. */
export function scale<C extends Operands<C>>(values: C): number[];
export function scale(values: unknown, maximum?: unknown): number[] {
  if (isCalledAsCallback(scale, arguments)) maximum = undefined;
  const factor = Number(maximum ?? 1);
  const numbers = numbersOf(values);
  const greatest = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  return numbers.map((x) => x / greatest * factor);
}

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
 */
export function max<C extends Collection, D = undefined, Outer = never>(
  values: C,
  defaultValue?: D,
  collection?: Outer,
): Extreme<C, D, Outer>;
export function max(values: unknown, defaultValue?: unknown): unknown {
  if (isCalledAsCallback(max, arguments)) defaultValue = undefined;
  return extreme(valuesOf(values), DESCENDING, defaultValue);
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
  return firstInOrderBy(values, read, DESCENDING, defaultValue);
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
 */
export function min<C extends Collection, D = undefined, Outer = never>(
  values: C,
  defaultValue?: D,
  collection?: Outer,
): Extreme<C, D, Outer>;
export function min(values: unknown, defaultValue?: unknown): unknown {
  if (isCalledAsCallback(min, arguments)) defaultValue = undefined;
  return extreme(valuesOf(values), ASCENDING, defaultValue);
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
  return firstInOrderBy(values, read, ASCENDING, defaultValue);
}

function numbersOf(values: unknown): number[] {
  const list = valuesOf(values);
  const numbers = new Array<number>(list.length);
  for (let i = 0; i < numbers.length; i++) {
    const value = list[i];
    numbers[i] = typeof value === "number" ? value : Number(value ?? 0);
  }
  return numbers;
}

/** `numbersOf` the results of the `iteratee` that function `name` got, if any. */
function numbersBy(name: string, values: unknown, iteratee: unknown): number[] {
  if (iteratee == null) return numbersOf(values);
  return numbersOf(mapWith(values, toCallbackOver(name, iteratee, values)));
}

/**
 * Adds up a list as if in twice the precision. Bigints are converted, unless
 * `exactIn` names a function that keeps them exact.
 */
function total(list: ArrayLike<unknown>, exactIn?: string): number | bigint {
  return totalOfNumbers(list) ?? totalOfAnything(list, exactIn);
}

function totalOfAnything(
  list: ArrayLike<unknown>,
  exactIn: string | undefined,
): number | bigint {
  const { length } = list;
  let sum = 0;
  let error = 0;
  let floats = length;
  let exact: bigint | undefined;
  for (let i = 0; i < length; i++) {
    let term = list[i] as number;
    if (typeof term !== "number") {
      if (term == null || (typeof term === "bigint" && exactIn)) {
        if (term != null) exact = (exact ?? 0n) + (term as bigint);
        floats--;
        continue;
      }
      term = Number(term);
    }
    error += lostInAdding(sum, term);
    sum += term;
  }
  if (exact === undefined) return corrected(sum, error);
  if (floats === 0) return exact;
  throw argumentError(
    TypeError,
    exactIn!,
    "values must not mix bigints and numbers",
    list,
  );
}

// A loop that has met only numbers is twice as fast as `totalOfAnything`.
function totalOfNumbers(list: ArrayLike<unknown>): number | undefined {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < list.length; i++) {
    const term = list[i];
    if (typeof term !== "number") return undefined;
    error += lostInAdding(sum, term);
    sum += term;
  }
  return corrected(sum, error);
}

/** The `total` of the results of `read`, with no array of them while they are numbers. */
function totalBy(
  list: ArrayLike<unknown>,
  read: Fn,
  exactIn?: string,
): number | bigint {
  const { length } = list;
  let sum = 0;
  let term: unknown;
  let i = 0;
  // Counts need no correction, and without it the loop is light enough for the
  // processor to fetch many elements at once.
  for (; i < length; i++) {
    term = read(list[i], i, list);
    if (!isInt32(term) || i === MAX_EXACT_TERMS) break;
    sum += term;
  }
  let error = 0;
  while (i < length) {
    if (typeof term === "number") {
      error += lostInAdding(sum, term);
      sum += term;
    } else if (term != null || i === 0) {
      // Once the sum has left the finite numbers, its error is NaN.
      const terms = i === 0 ? [term] : [sum, error || 0, term];
      for (i++; i < length; i++) terms.push(read(list[i], i, list));
      return totalOfAnything(terms, exactIn);
    }
    i++;
    if (i < length) term = read(list[i], i, list);
  }
  return corrected(sum, error);
}

function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** The rounding error of `a + b`. Knuth's two-sum finds it without a branch. */
function lostInAdding(a: number, b: number): number {
  const sum = a + b;
  const added = sum - a;
  return a - (sum - added) + (b - added);
}

/** The error is NaN once the sum has left the finite numbers. */
function corrected(sum: number, error: number): number {
  return Number.isNaN(error) ? sum : sum + error;
}

function average(list: ArrayLike<unknown>): number {
  return (total(list) as number) / list.length;
}

/** Measuring from the first number makes those of equal numbers exactly 0. */
function deviationsOf(numbers: number[]): number[] {
  const offsets = numbers.map((x) => x - numbers[0]);
  const centre = average(offsets);
  return offsets.map((offset) => offset - centre);
}

function meanSquare(numbers: number[]): number {
  return average(numbers.map((x) => x * x));
}

function interpolate(numbers: number[], percent: number): number {
  if (numbers.length === 0 || numbers.includes(NaN)) return NaN;
  const position = (numbers.length - 1) * percent / 100;
  const rank = Math.floor(position);
  const share = position - rank;
  const low = selectRank(numbers, rank);
  if (share === 0) return low;
  let high = Infinity;
  for (let i = rank + 1; i < numbers.length; i++) {
    high = Math.min(high, numbers[i]);
  }
  // Weighing the ends gives an exact midpoint, and copes with an infinite gap.
  return share === 0.5 || !Number.isFinite(high - low)
    ? low * (1 - share) + high * share
    : low + (high - low) * share;
}

/** The value that sorting in `direction` puts first, unless all are missing. */
function extreme(
  list: ArrayLike<unknown>,
  direction: number,
  defaultValue: unknown,
): unknown {
  return extremeOfNumbers(list, direction) ??
    firstInOrder(list, identity, direction, defaultValue);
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
  list: ArrayLike<unknown>,
  read: Fn,
  direction: number,
  defaultValue: unknown,
): unknown {
  let best = defaultValue;
  let bestKey: unknown;
  let bound = NaN;
  for (let i = 0, { length } = list; i < length; i++) {
    const element = list[i];
    const result = read(element, i, list);
    // Most numbers lose to the best so far, which takes no ranking to see.
    if (typeof result === "number" && result * direction >= bound) continue;
    const key = orderKey(result);
    if (!isMissing(key) && precedes(key, bestKey, direction)) {
      best = element;
      bestKey = key;
      bound = typeof key === "number" ? key * direction : NaN;
    }
  }
  return best;
}

function firstInOrderBy(
  values: unknown,
  read: Fn,
  direction: number,
  defaultValue: unknown,
): unknown {
  if (hasIndexedElements(values)) {
    return firstInOrder(values, read, direction, defaultValue);
  }
  const [list, keys] = snapshot(walk, values);
  const readAt: Fn = (value, i) => read(value, keys[i as number], values);
  return firstInOrder(list, readAt, direction, defaultValue);
}
