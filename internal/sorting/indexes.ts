// Stable sorts of row numbers, by one key for each row.
import { precedes } from "./order.ts";

/** Runs of up to this many rows are sorted by insertion. */
const SHORT_RUN = 8;

/** From this many rows on, numbers are sorted by their bytes. */
const MANY = 128;

/** Sorts `rows` from `start` up to `end` by `keys`, which are results of `orderKey`. */
export function sortIndexes(
  rows: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): void {
  const part = end - start >= MANY && rows.slice(start, end);
  const words = part && toWords(part, keys, direction);
  if (!words) return mergeSort(rows, [], start, end, keys, direction);
  const order = radixSort(words);
  for (let i = 0; i < order.length; i++) rows[start + i] = part[order[i]];
}

/**
 * Each key as a low and a high word that order as the number does, or `undefined`
 * unless all are numbers. A float's bits do so once its sign is dealt with.
 */
function toWords(
  rows: number[],
  keys: unknown[],
  direction: number,
): Int32Array | undefined {
  const words = new Int32Array(rows.length * 2);
  const float = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < rows.length; i++) {
    const key = keys[rows[i]];
    if (typeof key !== "number" || key !== key) return undefined;
    float.setFloat64(0, key * direction + 0); // Adding 0 makes -0 tie with it.
    const high = float.getInt32(0), flip = high >> 31;
    words[2 * i] = float.getInt32(4) ^ flip;
    words[2 * i + 1] = high ^ (flip | 1 << 31);
  }
  return words;
}

/** The positions of the keys in order. It counts and moves them, and compares none. */
function radixSort(words: Int32Array): Int32Array {
  const length = words.length / 2, slots = new Int32Array(257);
  let order = new Int32Array(length), moved = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  for (let word = 0; word < 2; word++) {
    // Most bits of whole or nearby numbers are the same in all of them.
    let varying = 0;
    for (let i = 0; i < length; i++) {
      varying |= words[2 * i + word] ^ words[word];
    }
    while (varying !== 0) {
      // A digit is the eight bits from the lowest that is still to be sorted.
      const shift = 31 - Math.clz32(varying & -varying);
      varying &= ~(255 << shift);
      slots.fill(0);
      for (let i = 0; i < length; i++) {
        slots[(words[2 * i + word] >>> shift & 255) + 1]++;
      }
      for (let digit = 1; digit < 256; digit++) {
        slots[digit] += slots[digit - 1];
      }
      for (let i = 0; i < length; i++) {
        moved[slots[words[2 * order[i] + word] >>> shift & 255]++] = order[i];
      }
      [order, moved] = [moved, order];
    }
  }
  return order;
}

// Unlike the built-in sort, this lets the engine inline the comparison.
function mergeSort(
  rows: number[],
  spare: number[],
  start: number,
  end: number,
  keys: unknown[],
  direction: number,
): void {
  if (end - start <= SHORT_RUN) {
    for (let i = start + 1; i < end; i++) {
      const row = rows[i];
      let at = i;
      while (at > start && precedes(keys[row], keys[rows[at - 1]], direction)) {
        rows[at] = rows[--at];
      }
      rows[at] = row;
    }
    return;
  }
  const middle = (start + end) >>> 1;
  mergeSort(rows, spare, start, middle, keys, direction);
  mergeSort(rows, spare, middle, end, keys, direction);
  if (!precedes(keys[rows[middle]], keys[rows[middle - 1]], direction)) return;
  for (let i = start; i < middle; i++) spare[i - start] = rows[i];
  for (let left = 0, right = middle, at = start; left < middle - start; at++) {
    const takesRight = right < end &&
      precedes(keys[rows[right]], keys[spare[left]], direction);
    rows[at] = takesRight ? rows[right++] : spare[left++];
  }
}
