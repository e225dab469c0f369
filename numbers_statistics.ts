// Totals and statistics of a collection's values.
import { toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { mapWith, valuesOf, walk } from "./internal/collections.ts";
import { argumentError } from "./internal/errors.ts";
import { copyOf, hasIndexedElements } from "./internal/lists.ts";
import { identity, toCallbackOver } from "./internal/shorthands.ts";
import { isMissing } from "./internal/sorting/order.ts";
import { selectRank } from "./internal/sorting/rank.ts";
import { fillBins } from "./internal/tables/bins.ts";
import { KeyIndex } from "./internal/tables/key_index.ts";
import type {
  Bin,
  Callback,
  CheckedShorthand,
  CheckedSummand,
  Collection,
  Fn,
  Nil,
  Operands,
  Picked,
  Shorthand,
  Sum,
  Summand,
  ValueOf,
} from "./types.ts";

/**
 * Adds up the values, carrying the rounding error of each addition. Nil and blank
 * text add nothing. Unlike in lodash, other text and a Decimal count as their
 * number. Bigints stay exact, and must not mix with numbers.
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
  const list = valuesOf(values);
  return sumOfNumbers(list) ?? totalBy(list, identity, "sum").sum;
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
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): Sum<Picked<ValueOf<C>, S>>;
/** Adds up the results of the callback, as `sum` does. */
export function sumBy<C extends Collection, R extends Summand>(
  values: C,
  iteratee: Callback<C, R>,
): Sum<R>;
export function sumBy(values: unknown, iteratee?: unknown): number | bigint {
  if (isCalledAsCallback(sumBy, arguments)) iteratee = undefined;
  const read = toCallbackOver("sumBy", iteratee, values);
  return hasIndexedElements(values)
    ? totalBy(values, read, "sumBy").sum
    : totalBy(mapWith(values, read), identity, "sumBy").sum;
}

/**
 * Returns the arithmetic mean, or `NaN` if there are no values. Nil and blank
 * text are skipped, as in SQL, whereas lodash counts them as 0.
 *
 * @example
 * ```ts
 * import { mean } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mean([2, 3, 7]), 4);
 * assertEquals(mean([1, null, "", " 2 "]), 1.5);
 * ```
 */
export function mean<C extends Operands<C>>(values: C): number {
  return average(valuesOf(values));
}

/**
 * Returns the mean of the results of `iteratee`, or `NaN` if there are none. Nil
 * and blank text are skipped.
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
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): number;
/** Returns the mean of the callback's results, less nil and blank text. */
export function meanBy<C extends Collection>(
  values: C,
  iteratee: Callback<C, Summand>,
): number;
export function meanBy(values: unknown, iteratee?: unknown): number {
  if (isCalledAsCallback(meanBy, arguments)) iteratee = undefined;
  const read = toCallbackOver("meanBy", iteratee, values);
  return hasIndexedElements(values)
    ? averageBy(values, read)
    : average(mapWith(values, read));
}

/**
 * Returns the middle value, or the mean of the middle two. It is `NaN` if there
 * are no values, or if any is `NaN`. Nil and blank text are skipped.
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
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): number;
/** Returns the median of the callback's results. */
export function median<C extends Collection>(
  values: C,
  iteratee: Callback<C, Summand>,
): number;
export function median(values: unknown, iteratee?: unknown): number {
  if (isCalledAsCallback(median, arguments)) iteratee = undefined;
  return interpolate(numbersIn(resultsOf("median", values, iteratee)), 50);
}

/**
 * Returns the value that lies `p` percent of the way through the sorted values,
 * interpolating between neighbours as spreadsheets do. It is `NaN` if there are
 * no values, or if any is `NaN`. Nil and blank text are skipped.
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
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): number;
/** Returns a percentile of the callback's results. */
export function percentile<C extends Collection>(
  values: C,
  p: number,
  iteratee: Callback<C, Summand>,
): number;
export function percentile(
  values: unknown,
  p: unknown,
  iteratee?: unknown,
): number {
  if (typeof p !== "number" || !(p >= 0 && p <= 100)) {
    throw argumentError(RangeError, "percentile", "p must be from 0 to 100", p);
  }
  return interpolate(numbersIn(resultsOf("percentile", values, iteratee)), p);
}

/**
 * Returns the commonest value, or the commonest of what a shorthand reads. The first
 * seen wins a tie. Values are compared as by `isEqual`, and nil and `NaN` are skipped.
 *
 * @example
 * ```ts
 * import { mode } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mode([null, 1, null, 2, 2]), 2);
 * assertEquals(mode([{ size: "M" }, { size: "S" }], "size"), "M");
 * ```
 *
 * @returns `undefined` if there is none.
 */
export function mode<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): NonNullable<Picked<ValueOf<C>, S>> | undefined;
/** Returns the commonest of the callback's results, less nil and `NaN`. */
export function mode<C extends Collection, R>(
  collection: C,
  iteratee: Callback<C, R>,
): NonNullable<R> | undefined;
export function mode(collection: unknown, iteratee?: unknown): unknown {
  if (isCalledAsCallback(mode, arguments)) iteratee = undefined;
  const values = copyOf(resultsOf("mode", collection, iteratee))
    .filter((value) => !isMissing(value));
  const index = new KeyIndex();
  const groups = index.add(values, [identity]);
  const counts = new Int32Array(index.size);
  for (const group of groups) counts[group]++;
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  return values.find((_value, i) => counts[groups[i]] === most);
}

/**
 * Sorts the elements into bins of one width, from the least number's to the greatest's,
 * empty ones included. A bin starts at a multiple of `width`, and leaves out its end.
 * Edges are exact decimals, so at width 0.1, 0.3 is in the bin that starts at 0.3.
 * Numbers are read as in `mean`, which skips nil and blank text.
 *
 * @example
 * ```ts
 * import { histogram } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(histogram([12, 30, null, 15], 10), [
 *   { start: 10, end: 20, values: [12, 15] },
 *   { start: 20, end: 30, values: [] },
 *   { start: 30, end: 40, values: [30] },
 * ]);
 * ```
 *
 * @throws {RangeError} If a number is `NaN` or infinite, if `width` is not finite and
 * above 0 or is too small for the numbers' digits, or if there would be over 2²⁰ bins.
 */
export function histogram<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  collection: C,
  width: number,
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): Bin<ValueOf<C>>[];
/** Sorts the elements into bins of one width, by the callback's results. */
export function histogram<C extends Collection>(
  collection: C,
  width: number,
  iteratee: Callback<C, Summand>,
): Bin<ValueOf<C>>[];
export function histogram(
  collection: unknown,
  width: number,
  iteratee?: unknown,
): Bin<unknown>[] {
  if (!Number.isFinite(width) || width <= 0) {
    const rule = "width must be a finite number above 0";
    throw argumentError(RangeError, "histogram", rule, width);
  }
  const read = toCallbackOver("histogram", iteratee, collection);
  const elements: unknown[] = [];
  const numbers: number[] = [];
  walk(collection, (element, key) => {
    const value = read(element, key, collection);
    if (isBlank(value)) return;
    const number = Number(value);
    if (!Number.isFinite(number)) {
      const rule = "values must be finite numbers";
      throw argumentError(RangeError, "histogram", rule, value);
    }
    elements.push(element);
    numbers.push(number);
  });
  return fillBins(elements, numbers, width);
}

/**
 * Returns the variance of the values as a whole population, dividing by their
 * count. It stays accurate for values that are far from zero. Nil and blank text
 * are skipped.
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
  return meanSquare(deviationsOf(numbersIn(valuesOf(values))));
}

/**
 * Returns the standard deviation of the values as a whole population. Nil and
 * blank text are skipped.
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
 * `NaN` if the values are equal. Nil and blank text count for nothing, and give
 * `NaN` in their place.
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
  iteratee?: CheckedSummand<ValueOf<C>, S>,
): number[];
/** Returns the standard score of each of the callback's results. */
export function zscore<C extends Collection>(
  values: C,
  iteratee: Callback<C, Summand>,
): number[];
export function zscore(values: unknown, iteratee?: unknown): number[] {
  if (isCalledAsCallback(zscore, arguments)) iteratee = undefined;
  const list = resultsOf("zscore", values, iteratee);
  const deviations = deviationsOf(numbersIn(list));
  const unit = Math.sqrt(meanSquare(deviations));
  return withGapsOf(list, deviations.map((deviation) => deviation / unit));
}

/**
 * Returns the mean of each full window of `size` neighbours, in linear time.
 * A `NaN` or a huge value affects only the windows that hold it. Nil and blank text
 * are skipped, so a window of nothing else gives `NaN`.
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
  const list = valuesOf(values);
  const sums = withGapsOf(list, numbersIn(list), 0);
  const means: number[] = [];
  let head = 0;
  let count = 0;
  for (let last = 0; last < sums.length; last++) {
    if (!isBlank(list[last])) count++;
    const start = last - width + 1;
    if (start < 0) continue;
    if (start % width > 0) head += sums[last];
    else {
      head = 0;
      for (let i = last; i > start; i--) sums[i - 1] += sums[i];
    }
    means.push((sums[start] + head) / count);
    if (!isBlank(list[start])) count--;
  }
  return means;
}

/**
 * Scales the values so that the greatest becomes `maximum`, 1 by default. Nil and
 * blank text count for nothing, and give `NaN` in their place.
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
  const list = valuesOf(values);
  const numbers = numbersIn(list);
  const greatest = numbers.reduce((a, b) => Math.max(a, b), -Infinity);
  return withGapsOf(list, numbers.map((x) => x / greatest * factor));
}

/** Whether `value` is what a database or a spreadsheet gives for an empty cell. */
function isBlank(value: unknown): boolean {
  return value == null || (typeof value === "string" && value.trim() === "");
}

/** The values of `list` that are not blank, as numbers. */
function numbersIn(list: ArrayLike<unknown>): number[] {
  const { length } = list;
  const numbers = new Array<number>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const value = list[i];
    if (isBlank(value)) continue;
    numbers[count] = typeof value === "number" ? value : Number(value);
    count++;
  }
  return count < length ? numbers.slice(0, count) : numbers;
}

/** Gives `numbers` the places that they came from in `list`, with `gap` in the others. */
function withGapsOf(
  list: ArrayLike<unknown>,
  numbers: number[],
  gap = NaN,
): number[] {
  if (numbers.length === list.length) return numbers;
  const rest = numbers.values();
  return Array.from(list, (value) => isBlank(value) ? gap : rest.next().value!);
}

/** The results of the `iteratee` that function `name` got, or else the values. */
function resultsOf(
  name: string,
  values: unknown,
  iteratee: unknown,
): ArrayLike<unknown> {
  if (iteratee == null) return valuesOf(values);
  return mapWith(values, toCallbackOver(name, iteratee, values));
}

/**
 * Adds up the results of `read` that are not blank, as if in twice the precision.
 * Bigints are converted, unless `exactIn` names a function that keeps them exact.
 */
function totalBy(
  list: ArrayLike<unknown>,
  read: Fn,
  exactIn?: string,
): { sum: number | bigint; count: number } {
  let sum = 0;
  let error = 0;
  let count = 0;
  let exact: bigint | undefined;
  for (let i = 0, { length } = list; i < length; i++) {
    let term = read(list[i], i, list) as number;
    if (typeof term !== "number") {
      if (isBlank(term)) continue;
      if (typeof term === "bigint" && exactIn) {
        exact = (exact ?? 0n) + (term as bigint);
        continue;
      }
      term = Number(term);
    }
    error += lostInAdding(sum, term);
    sum += term;
    count++;
  }
  if (exact !== undefined && count > 0) {
    const rule = "values must not mix bigints and numbers";
    throw argumentError(TypeError, exactIn!, rule, list);
  }
  return { sum: exact ?? corrected(sum, error), count };
}

// A loop that has met only numbers is twice as fast as `totalBy`.
function sumOfNumbers(list: ArrayLike<unknown>): number | undefined {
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
  const sum = sumOfNumbers(list);
  return sum === undefined ? averageBy(list, identity) : sum / list.length;
}

function averageBy(list: ArrayLike<unknown>, read: Fn): number {
  const { sum, count } = totalBy(list, read);
  return (sum as number) / count;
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
