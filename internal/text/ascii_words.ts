// The fast path of the word rule in words.ts. Most text that is split is a short
// ASCII name, and a scan reads that sooner than the pattern does.
// These functions give `undefined` for text that needs the whole rule: beyond
// ASCII, with an apostrophe, or with what may be an ordinal.

const SEPARATOR = 0, DIGIT = 1, UPPER = 2, LOWER = 3, OTHER = 4;

/** The kind of the character at `index`. An apostrophe is `OTHER`. */
function kindAt(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  if (code > 96 && code < 123) return LOWER;
  if (code > 64 && code < 91) return UPPER;
  if (code > 47 && code < 58) return DIGIT;
  return code > 127 || code === 39 ? OTHER : SEPARATOR;
}

/** The end of the word that starts at `start`, or 0 if it needs the whole rule. */
function wordEnd(text: string, start: number, first: number): number {
  let end = start + 1;
  const rest = first === UPPER && kindAt(text, end) === LOWER ? LOWER : first;
  while (kindAt(text, end) === rest) end++;
  // The last of several capitals belongs to the small letters after it.
  if (rest === UPPER && kindAt(text, end) === LOWER) end--;
  const mayEndOrdinal = start > 0 && end - start === 2 &&
    kindAt(text, start - 1) === DIGIT;
  return rest === OTHER || mayEndOrdinal ? 0 : end;
}

/** The words of `text`. */
export function splitAscii(text: string): string[] | undefined {
  const words: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const first = kindAt(text, end++);
    if (first === SEPARATOR) continue;
    end = wordEnd(text, start, first);
    if (!end) return;
    words.push(text.slice(start, end));
  }
  return words;
}

/** Joins the lowered words by `separator`, or in camel case if that is empty. */
export function joinAscii(text: string, separator: string): string | undefined {
  const lower = text.toLowerCase();
  let joined = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    const first = kindAt(text, end++);
    if (first === SEPARATOR) continue;
    end = wordEnd(text, start, first);
    if (!end) return;
    // A small letter's code is 32 more than its capital's.
    if (joined && (separator || first > DIGIT)) {
      joined += separator ||
        String.fromCharCode(lower.charCodeAt(start++) - 32);
    }
    joined += lower.slice(start, end);
  }
  return joined;
}
