// Finding words, in any script.
//
// The unit is the cluster: a flag or one code point, with the `TAIL` that follows
// it. No pattern here reads a cluster more than a few times, so all take linear
// time. They are compiled at first use, as importing runs nothing.
import { lastEnd, TAIL } from "./characters.ts";

/** The start of a cluster that is an emoji. It may be a digit, or the letter ℹ. */
const EMOJI = "\\p{EPres}|\\p{Emoji}[\ufe0f\\p{EMod}]";

/** An emoji that only continues the cluster before it, and so starts no word. */
const IN_TAIL = "(?<=.)\\p{EMod}|(?<=.\u200d)\\p{ExtPict}";

let wordPattern: RegExp | undefined;
let wholeWordPattern: RegExp | undefined;

/** A pattern for each emoji, and each run of clusters that `source` matches. */
function emojiOr(source: string): RegExp {
  return RegExp(
    `(?!${IN_TAIL})(?:(?=${EMOJI})(?:\\p{RI}{2}|.)${TAIL}|${source})`,
    "gsu",
  );
}

function compileWords(): RegExp {
  const capital = "[\\p{Lu}\\p{Lt}]";
  const small = `(?!${IN_TAIL}|${EMOJI})\\p{Ll}`;
  // The lone `s` of `user·IDs·By`, but not that of `URL·Is·Valid` or `JSON·As·Text`.
  const plural = `s(?!\\p{M}|${TAIL}${small}|(?<=[AI]s)${capital})`;
  // Capitals, and then other letters. Either may follow an apostrophe. A later
  // capital that has a small letter after it starts the next word: `XML·Http`.
  const letters = "(?=\\p{L})" +
    `(?:${capital}${TAIL}` +
    `(?:['’]?${capital}(?!${TAIL}(?!${plural})${small})${TAIL})*)?` +
    `(?:['’]?(?!${EMOJI})[\\p{Ll}\\p{Lm}\\p{Lo}]${TAIL})*`;
  return emojiOr(
    `${letters}|` +
      // An ordinal. A lookahead gives nothing back, so the suffix is a whole word.
      `\\d+(?=(${letters}))\\1` +
      "(?<=(?<!1)(?:1st|2nd|3rd|1ST|2ND|3RD)|(?:1\\d|[04-9])(?:th|TH))|" +
      // Any other number.
      `(?:(?!${EMOJI})\\p{N}${TAIL})+`,
  );
}

/** The words of `text`, cut at separators, changes of case, and digits. */
export function splitWords(text: string): string[] {
  wordPattern ??= compileWords();
  return text.match(wordPattern) ?? [];
}

function compileWholeWords(): RegExp {
  // The kana share some letters, such as `ー`, which only `scx` gives to them.
  const spaceless = "[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}" +
    "\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]";
  const letter = `(?!${EMOJI}|${spaceless})\\p{L}`;
  const digit = `(?!${EMOJI}|${spaceless})\\p{N}`;
  return emojiOr(
    `(?:${letter}${TAIL}(?:['’](?=${letter}))?|${digit}${TAIL})+|` +
      `[\\p{L}\\p{N}]${TAIL}`,
  );
}

/**
 * Where the last word within `limit` ends. Case and digits end no word here, and
 * each character of a script without spaces is one.
 */
export function lastWordEnd(text: string, limit: number): number {
  wholeWordPattern ??= compileWholeWords();
  return lastEnd(wholeWordPattern, text, limit);
}
