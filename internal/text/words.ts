// Finding words, in any script.
//
// The unit is the cluster: a flag or one code point, with the marks and joiners
// that follow it. No pattern here reads a cluster more than a few times, so all
// take linear time. They are compiled at first use, as importing runs nothing.

/** What follows the first code point of a cluster. */
const TAIL =
  "(?:\u200d\\p{ExtPict}|[\\p{M}\\p{EMod}\\u{e0020}-\\u{e007f}\u200c\u200d])*";

/** The start of a cluster that is an emoji. It may be a digit, or the letter ℹ. */
const EMOJI = "\\p{EPres}|\\p{Emoji}[\ufe0f\\p{EMod}]";

/** An emoji that only continues the cluster before it, and so starts no word. */
const IN_TAIL = "(?<=.)\\p{EMod}|(?<=.\u200d)\\p{ExtPict}";

let wordPattern: RegExp | undefined;
let wholeWordPattern: RegExp | undefined;
let clusterPattern: RegExp | undefined;

/** A pattern for each emoji, and each run of clusters that `source` matches. */
function emojiOr(source: string): RegExp {
  return RegExp(
    `(?!${IN_TAIL})(?:(?=${EMOJI})(?:\\p{RI}{2}|.)${TAIL}|${source})`,
    "gsu",
  );
}

function compileWords(): RegExp {
  // Capitals, and then other letters. Either may follow an apostrophe. A later
  // capital that has a small letter after it starts the next word: `XML·Http`.
  const letters = "(?=\\p{L})" +
    `(?:[\\p{Lu}\\p{Lt}]${TAIL}` +
    `(?:['’]?[\\p{Lu}\\p{Lt}](?!${TAIL}(?!${IN_TAIL}|${EMOJI})\\p{Ll})${TAIL})*)?` +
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

/** Where the last word within `limit` ends. Case and digits end no word here. */
export function lastWordEnd(text: string, limit: number): number {
  const letter = `(?!${EMOJI})\\p{L}`;
  wholeWordPattern ??= emojiOr(
    `(?:${letter}${TAIL}(?:['’](?=${letter}))?|(?!${EMOJI})\\p{N}${TAIL})+`,
  );
  return lastEnd(wholeWordPattern, text, limit);
}

/** `index`, or the start of the cluster that it is inside. */
export function clusterStart(text: string, index: number): number {
  // No ASCII character continues a cluster.
  if (text.charCodeAt(index) < 0x80) return index;
  clusterPattern ??= RegExp(`(?:\\p{RI}{2}|.)${TAIL}`, "gsu");
  return lastEnd(clusterPattern, text, index);
}

/** Where the last match that ends by `limit` does, or 0. */
function lastEnd(pattern: RegExp, text: string, limit: number): number {
  let end = 0;
  while (pattern.test(text) && pattern.lastIndex <= limit) {
    end = pattern.lastIndex;
  }
  pattern.lastIndex = 0;
  return end;
}
