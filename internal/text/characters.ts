// Characters as a reader sees them, which may be several code points each.
//
// `Intl.Segmenter` finds them too, but React Native lacks it. No pattern here
// reads a code point more than a few times, so all take linear time.

/**
 * What follows the start of a character: joined emoji, marks, skin tones, tags,
 * joiners, the vowel AM of Thai and Lao, and the voicing marks of half-width kana.
 */
export const TAIL =
  "(?:\u200d\\p{ExtPict}|[\\p{M}\\p{EMod}\\u{e0020}-\\u{e007f}\u200c\u200d\u0e33\u0eb3\uff9e\uff9f])*";

let characterPattern: RegExp | undefined;

/** A syllable of Hangul, composed or in its letters: consonants, vowels and finals. */
function syllable(): string {
  const initial = "\u1100-\u115f\ua960-\ua97c";
  const composed = "\uac00-\ud7a3";
  const vowel = "\u1160-\u11a7\ud7b0-\ud7c6";
  const final = "\u11a8-\u11ff\ud7cb-\ud7fb";
  return `(?=[${initial}${composed}])` +
    `[${initial}]*[${composed}]?[${vowel}]*[${final}]*`;
}

/** Consonants that viramas join, in the six Indic scripts that write them as one. */
function conjunct(): string {
  const consonant = "[\u0915-\u0939\u0958-\u095f\u0978-\u097f" + // Devanagari
    "\u0995-\u09b9\u09dc-\u09df\u09f0\u09f1" + // Bengali
    "\u0a95-\u0ab9\u0af9" + // Gujarati
    "\u0b15-\u0b39\u0b5c-\u0b5f\u0b71" + // Oriya
    "\u0c15-\u0c39\u0c58-\u0c5a" + // Telugu
    "\u0d15-\u0d3a]"; // Malayalam
  const virama = "[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]";
  const mark = "[\\p{Mn}\u200d]";
  return `${consonant}(?:(?=${mark}*?${virama})${mark}+${consonant})*`;
}

/** The global pattern for one character. It is compiled at first use. */
function characters(): RegExp {
  characterPattern ??= RegExp(
    `\r\n|(?:\\p{RI}{2}|${syllable()}|${conjunct()}|.)${TAIL}`,
    "gsu",
  );
  return characterPattern;
}

/** The characters of `text`. */
export function splitCharacters(text: string): string[] {
  return text.match(characters()) ?? [];
}

/** `index`, or the start of the character that it is inside. */
export function characterStart(text: string, index: number): number {
  // Of ASCII, only a line feed continues a character.
  const code = text.charCodeAt(index);
  if (code < 0x80 && text[index] !== "\n") return index;
  return lastEnd(characters(), text, index);
}

/** Where the last match of a global `pattern` that ends by `limit` does, or 0. */
export function lastEnd(pattern: RegExp, text: string, limit: number): number {
  let end = 0;
  while (pattern.test(text) && pattern.lastIndex <= limit) {
    end = pattern.lastIndex;
  }
  pattern.lastIndex = 0;
  return end;
}
