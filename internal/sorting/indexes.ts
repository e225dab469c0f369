// Stable sorts of a range of indexes, by the one key that each index has.
import { LONG_RANGE, SHORT_RANGE } from "../limits.ts";
import type { Criterion } from "./criteria.ts";
import { precedes } from "./order.ts";
import { encodeNumbers, encodeTexts, isSameCode, radixSort } from "./radix.ts";

/** The positions from `start` up to `end`. */
export type Range = [start: number, end: number];

/** How many keys are looked at to tell whether a range is nearly sorted. */
const SAMPLES = 32;

/** How far into a text the radix sort reads, past what all the texts share. */
const RADIX_TEXT_LENGTH = 64;

/** Sorts `indexes` from `start` up to `end` by `keys`, which `criterion` read. */
export function sortIndexes(
  indexes: number[],
  start: number,
  end: number,
  keys: unknown[],
  { compare, direction }: Criterion,
): void {
  if (compare) {
    // A caller's function is costly, and the built-in sort calls it least often.
    const sorted = indexes.slice(start, end)
      .sort((a, b) => compare(keys[a], keys[b]));
    for (let i = start; i < end; i++) indexes[i] = sorted[i - start];
    return;
  }
  if (suitsRadixSort(indexes, start, end, keys, direction)) {
    const part = indexes.slice(start, end);
    if (part.every((index) => typeof keys[index] === "string")) {
      const texts = keys as string[];
      const offset = sharedPrefixLength(part, texts);
      const limit = offset + RADIX_TEXT_LENGTH;
      sortTexts(indexes, start, end, texts, direction, offset, limit);
      return;
    }
    const codes = encodeNumbers(part, keys, direction);
    if (codes) {
      place(indexes, start, part, radixSort(codes));
      return;
    }
  }
  mergeSort(indexes, [], start, end, keys, direction);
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

/** Writes `part` into `indexes` from `start` on, in the given order. */
function place(
  indexes: number[],
  start: number,
  part: number[],
  order: Int32Array,
): void {
  for (let i = 0; i < order.length; i++) indexes[start + i] = part[order[i]];
}

function sharedPrefixLength(indexes: number[], texts: string[]): number {
  const first = texts[indexes[0]];
  let length = first.length;
  for (let i = 1; i < indexes.length && length > 0; i++) {
    const text = texts[indexes[i]];
    let at = 0;
    while (at < length && text.charCodeAt(at) === first.charCodeAt(at)) at++;
    length = at;
  }
  return length;
}

/** Sorts texts that agree before `offset` by their next few units, and so on. */
function sortTexts(
  indexes: number[],
  start: number,
  end: number,
  texts: string[],
  direction: number,
  offset: number,
  limit: number,
): void {
  const part = indexes.slice(start, end);
  const narrow = encodeTexts(part, texts, direction, offset, 8);
  const codes = narrow ?? encodeTexts(part, texts, direction, offset, 16)!;
  const order = radixSort(codes);
  place(indexes, start, part, order);

  const next = offset + (narrow ? 8 : 4);
  const tied = tiedRanges(
    [[start, end]],
    (a, b) => isSameCode(codes, order[a - start], order[b - start]),
  );
  for (const [from, to] of tied) {
    if (next < limit && suitsRadixSort(indexes, from, to, texts, direction)) {
      sortTexts(indexes, from, to, texts, direction, next, limit);
    } else mergeSort(indexes, [], from, to, texts, direction);
  }
}

// Unlike the built-in sort, this lets the engine inline the comparison.
function mergeSort(
  indexes: number[],
  spare: number[],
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
  mergeSort(indexes, spare, start, middle, keys, direction);
  mergeSort(indexes, spare, middle, end, keys, direction);
  if (!precedes(keys[indexes[middle]], keys[indexes[middle - 1]], direction)) {
    return;
  }
  const leftLength = middle - start;
  for (let i = 0; i < leftLength; i++) spare[i] = indexes[start + i];
  let left = 0;
  let right = middle;
  for (let at = start; left < leftLength; at++) {
    if (
      right < end &&
      precedes(keys[indexes[right]], keys[spare[left]], direction)
    ) {
      indexes[at] = indexes[right];
      right++;
    } else {
      indexes[at] = spare[left];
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
