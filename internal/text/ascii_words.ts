// The fast path of the word rule in words.ts. Most text that is split is a short
// ASCII name, and a scan reads that sooner than the pattern does.
// These functions give `undefined` for text that needs the whole rule: beyond
// ASCII, with an apostrophe, or with what may be an ordinal.

const SEPARATOR = 0;
const DIGIT = 1;
const UPPER = 2;
const LOWER = 3;
const OTHER = 4;

// Character codes.
const APOSTROPHE = 0x27;
const ZERO = 0x30;
const NINE = 0x39;
const CAPITAL_A = 0x41;
const CAPITAL_Z = 0x5a;
const SMALL_A = 0x61;
const SMALL_Z = 0x7a;
const LAST_ASCII = 0x7f;

/** The kind of the character at `index`. An apostrophe is `OTHER`. */
function kindAt(text: string, index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  if (code >= SMALL_A && code <= SMALL_Z) return LOWER;
  if (code >= CAPITAL_A && code <= CAPITAL_Z) return UPPER;
  if (code >= ZERO && code <= NINE) return DIGIT;
  return code > LAST_ASCII || code === APOSTROPHE ? OTHER : SEPARATOR;
}

/** Whether a lone `s` is at `index`, other than in `Is` or `As` before a capital. */
function isPluralAt(text: string, index: number): boolean {
  if (text[index] !== "s") return false;
  const next = kindAt(text, index + 1);
  return next === UPPER ? !"AI".includes(text[index - 1]) : next !== LOWER;
}

/** The end of the word that starts at `start`, or 0 if it needs the whole rule. */
function wordEnd(text: string, start: number, first: number): number {
  let end = start + 1;
  const rest = first === UPPER && kindAt(text, end) === LOWER ? LOWER : first;
  while (kindAt(text, end) === rest) end++;
  // The last of several capitals belongs to the small letters after it, unless
  // those only make the acronym plural.
  if (rest === UPPER && kindAt(text, end) === LOWER) {
    end += isPluralAt(text, end) ? 1 : -1;
  }
  const mayEndOrdinal = start > 0 && end - start === 2 &&
    kindAt(text, start - 1) === DIGIT;
  return rest === OTHER || mayEndOrdinal ? 0 : end;
}

/** The words of `text`. */
export function splitAscii(text: string): string[] | undefined {
  const words: string[] = [];
  let start = 0;
  while (start < text.length) {
    const first = kindAt(text, start);
    const end = first === SEPARATOR ? start + 1 : wordEnd(text, start, first);
    if (end === 0) return undefined;
    if (first !== SEPARATOR) words.push(text.slice(start, end));
    start = end;
  }
  return words;
}

/** Joins the lowered words by `separator`, or in camel case if that is empty. */
export function joinAscii(text: string, separator: string): string | undefined {
  const lower = text.toLowerCase();
  let joined = "";
  let start = 0;
  while (start < text.length) {
    const first = kindAt(text, start);
    if (first === SEPARATOR) {
      start++;
      continue;
    }
    const end = wordEnd(text, start, first);
    if (end === 0) return undefined;
    if (joined && separator) joined += separator;
    else if (joined && first !== DIGIT) {
      joined += String.fromCharCode(
        lower.charCodeAt(start) - SMALL_A + CAPITAL_A,
      );
      start++;
    }
    joined += lower.slice(start, end);
    start = end;
  }
  return joined;
}
