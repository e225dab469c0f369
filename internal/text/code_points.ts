// Measuring text in code points, and finding the places where it may be cut.
import { LONG_LIST, SHORT_LIST } from "../limits.ts";

/** How many string indices the code point at `index` takes: 1 or 2. */
export function widthAt(text: string, index: number): number {
  return text.codePointAt(index)! > 0xffff ? 2 : 1;
}

/** `index`, or the one before it if it is inside a surrogate pair. */
export function pointStart(text: string, index: number): number {
  return index + 1 - widthAt(text, index - 1);
}

const SURROGATE = /[\ud800-\udfff]/;

/** Whether `text` has no surrogate, so that each index is a code point. */
export function isNarrow(text: string): boolean {
  return !SURROGATE.test(text);
}

/** The number of code points. A lone surrogate is one. */
export function countPoints(text: string): number {
  // A short text is counted sooner than the pattern starts.
  if (text.length > SHORT_LIST && isNarrow(text)) return text.length;
  let count = 0;
  for (let i = 0; i < text.length; i += widthAt(text, i)) count++;
  return count;
}

/** As much of `text` as it takes to tell if it has over `count` code points. */
export function enoughToCount(text: string, count: number): string {
  return text.length > 2 * count ? text.slice(0, 2 * count + 1) : text;
}

/** The index that is `count` code points after `start`, or the end of `text`. */
export function skipPoints(text: string, start: number, count: number): number {
  // Over a long stretch, the pattern is quicker than the loop.
  if (count > LONG_LIST && isNarrow(text.slice(start, start + count))) {
    return Math.min(start + count, text.length);
  }
  let index = start;
  for (let left = count; left > 0 && index < text.length; left--) {
    index += widthAt(text, index);
  }
  return index;
}

/** Cuts `text` into a piece of `firstSize` code points, and then pieces of `size`. */
export function cutUp(text: string, firstSize: number, size: number): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (start < text.length) {
    const end = skipPoints(text, start, start > 0 ? size : firstSize);
    pieces.push(text.slice(start, end));
    start = end;
  }
  return pieces;
}
