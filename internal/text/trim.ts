// Removing given code points from the ends of a text.
import { SHORT_LIST } from "../limits.ts";
import { isNarrow, pointStart, skipPoints, widthAt } from "./code_points.ts";

/** `text` without the code points of `chars` at its start. */
export function trimCharsStart(text: string, chars: string): string {
  const isUnwanted = memberTest(chars);
  let start = 0;
  while (start < text.length && isUnwanted(text, start)) {
    start += widthAt(text, start);
  }
  return text.slice(start);
}

/** `text` without the code points of `chars` at its end. */
export function trimCharsEnd(text: string, chars: string): string {
  const isUnwanted = memberTest(chars);
  let end = text.length;
  while (end > 0 && isUnwanted(text, pointStart(text, end - 1))) {
    end = pointStart(text, end - 1);
  }
  return text.slice(0, end);
}

/** Makes a test of whether the code point at an index is one of `chars`. */
function memberTest(chars: string): (text: string, index: number) => boolean {
  // A few narrow characters are searched sooner than a Set of them is built.
  if (chars.length <= SHORT_LIST && isNarrow(chars)) {
    return (text, index) => chars.includes(text[index]);
  }
  const set = new Set(chars);
  return (text, index) =>
    set.has(text.slice(index, skipPoints(text, index, 1)));
}
