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

/** The last digits of an English ordinal, and its suffix. */
const ORDINAL = "(?<!1)(?:1st|2nd|3rd|1ST|2ND|3RD)|(?:1\\d|[04-9])(?:th|TH)";

let wordPattern: RegExp | undefined;
let wholeWordPattern: RegExp | undefined;
let clusterPattern: RegExp | undefined;

/** A pattern for each emoji, and each run of clusters that `source` matches. */
function emojiOr(source: string): RegExp {
  // A search passes over separators, but must not start inside their tails.
  const outsideTail = "(?!(?<=.)\\p{EMod}|(?<=.\u200d)\\p{ExtPict})";
  return RegExp(
    `${outsideTail}(?:(?=${EMOJI})(?:\\p{RI}{2}|.)${TAIL}|${source})`,
    "gsu",
  );
}

function compileWords(): RegExp {
  const upper = "[\\p{Lu}\\p{Lt}]";
  // In `XMLHttp`, the capital that has a small letter after it is left out.
  const capitals =
    `${upper}${TAIL}(?:['’]?${upper}(?!${TAIL}(?!${EMOJI})\\p{Ll})${TAIL})*`;
  const others = `(?:['’]?(?!${EMOJI}|${upper})\\p{L}${TAIL})*`;
  const letters = `(?=\\p{L})(?:${capitals})?${others}`;
  // A lookahead gives nothing back, so the suffix has to be the whole word.
  const ordinal = `\\d+(?=(${letters}))\\1(?<=${ORDINAL})`;
  return emojiOr(`${letters}|${ordinal}|(?:(?!${EMOJI})\\p{N}${TAIL})+`);
}

/** The words of `text`, cut at separators, changes of case, and digits. */
export function splitWords(text: string): string[] {
  return text.match(wordPattern ??= compileWords()) ?? [];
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
