// Stable sorts of a range of indexes, by the one key that each index has.
import { LONG_RANGE, SHORT_RANGE } from "../limits.ts";
import type { Criterion } from "./criteria.ts";
import { precedes } from "./order.ts";
import { encodeKeys, isSameCode, radixSort } from "./radix.ts";

/** The positions from `start` up to `end`. */
export type Range = [start: number, end: number];

/** How many keys are looked at to tell whether a range is nearly sorted. */
const SAMPLES = 32;

/** After this many rounds of the radix sort, texts that still tie are compared. */
const MAX_ROUNDS = 8;

/** Sorts `indexes` from `start` up to `end` by `keys`, which `criterion` read. */
export function sortIndexes(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  { compare, direction }: Criterion,
): void {
  if (!compare) return sortByKeys(indexes, start, end, keys, direction, 0);
  // A caller's function is costly, and the built-in sort calls it least often.
  const sorted = indexes.slice(start, end)
    .sort((a, b) => compare(keys[a], keys[b]));
  for (let i = start; i < end; i++) indexes[i] = sorted[i - start];
}

/** Sorts a long range by the codes of its keys, and then the texts that those leave tied. */
function sortByKeys(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
  round: number,
): void {
  if (
    round === MAX_ROUNDS ||
    !suitsRadixSort(indexes, start, end, keys, direction)
  ) {
    return mergeSort(indexes, start, end, keys, direction);
  }
  const part = indexes.slice(start, end);
  const codes = encodeKeys(part, keys);
  if (!codes) return mergeSort(indexes, start, end, keys, direction);
  const order = radixSort(codes, direction);
  for (let i = start; i < end; i++) indexes[i] = part[order[i - start]];
  if (typeof keys[indexes[start]] === "number") return;
  const tied = tiedRanges(
    [[start, end]],
    (a, b) => isSameCode(codes, order[a - start], order[b - start]),
  );
  for (const range of tied) {
    sortByKeys(indexes, range[0], range[1], keys, direction, round + 1);
  }
}

/** The runs of two or more positions within `ranges` whose neighbours tie. */
export function tiedRanges(
  ranges: Range[],
  ties: (position: number, next: number) => boolean,
): Range[] {
  const tied: Range[] = [];
  for (const range of ranges) {
    const end = range[1];
    let start = range[0];
    while (start < end) {
      let next = start + 1;
      while (next < end && ties(next - 1, next)) next++;
      if (next - start > 1) tied.push([start, next]);
      start = next;
    }
  }
  return tied;
}

/** Whether a range is long, and too far from sorted for merging to be quick. */
function suitsRadixSort(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): boolean {
  if (end - start < LONG_RANGE) return false;
  const step = Math.floor((end - start) / SAMPLES);
  let descents = 0;
  for (let i = start + step; i < end; i += step) {
    if (precedes(keys[indexes[i]], keys[indexes[i - step]], direction)) {
      descents++;
    }
  }
  // In shuffled keys, about half are.
  return descents > SAMPLES / 8;
}

// Unlike the built-in sort, this lets the engine inline the comparison.
function mergeSort(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): void {
  if (end - start <= SHORT_RANGE) {
    insertionSort(indexes, start, end, keys, direction);
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(indexes, start, middle, keys, direction);
  mergeSort(indexes, middle, end, keys, direction);
  if (!precedes(keys[indexes[middle]], keys[indexes[middle - 1]], direction)) {
    return;
  }
  const firstHalf = indexes.slice(start, middle);
  let left = 0;
  let right = middle;
  for (let at = start; left < firstHalf.length; at++) {
    if (
      right < end &&
      precedes(keys[indexes[right]], keys[firstHalf[left]], direction)
    ) {
      indexes[at] = indexes[right];
      right++;
    } else {
      indexes[at] = firstHalf[left];
      left++;
    }
  }
}

function insertionSort(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const index = indexes[i];
    const key = keys[index];
    let at = i;
    while (at > start && precedes(key, keys[indexes[at - 1]], direction)) {
      indexes[at] = indexes[at - 1];
      at--;
    }
    indexes[at] = index;
  }
}
