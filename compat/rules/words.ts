// lodash's word rule, which sees case and punctuation only in and near Latin-1.
import { splitAscii } from "../../internal/text/ascii_words.ts";
import { tailPattern } from "./text.ts";

let wordPattern: RegExp | undefined;

function compileWords(): RegExp {
  const small = "a-z\\xdf-\\xf6\\xf8-\\xff";
  const capital = "A-Z\\xc0-\\xd6\\xd8-\\xde";
  const gap =
    "\\0-/:-@[-`{-\\xbf\\xd7\\xf7\\u1680\\u180e\\u2000-\\u206f\\u3000\\ufeff";
  const picture = "\\u2700-\\u27bf\\u{10000}-\\u{10ffff}";
  // Any other character is a letter with no case, which goes with both. They are
  // listed: with a negated class in their place, V8 misses the cut in `XML你1`.
  const caseless =
    "\\u0100-\\u167f\\u1681-\\u180d\\u180f-\\u1fff\\u2070-\\u26ff" +
    "\\u27c0-\\u2fff\\u3001-\\ud7ff\\ue000-\\ufefe\\uff00-\\uffff";
  const notSmall = `[${caseless}${capital}]`;
  const notCapital = `[${caseless}${small}]`;
  const contraction = "(?:['’](?:d|ll|m|re|s|t|ve))?";
  const loudContraction = contraction.toUpperCase();
  return RegExp(
    [
      `[${capital}]?[${small}]+${contraction}(?![^${gap}${capital}])`,
      `${notSmall}+${loudContraction}(?=[${gap}]|[${capital}]${notCapital}|$)`,
      `[${capital}]?${notCapital}+${contraction}`,
      `[${capital}]+${loudContraction}`,
      "\\d*(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\\d])",
      "\\d*(?:1st|2nd|3rd|[04-9]th)(?![a-z\\d])",
      "\\d+",
      `(?:\\p{RI}{2}|[${picture}])${tailPattern()}`,
    ].join("|"),
    "gu",
  );
}

/** The words of `text`. */
export function lodashWords(text: string): string[] {
  // Main's quick scan of ASCII agrees, except on ordinals, apostrophes and plurals.
  const mayDiffer = /\d[A-Za-z]|'|[A-Z]{2}s/.test(text);
  const scanned = mayDiffer ? undefined : splitAscii(text);
  if (scanned) return scanned;
  wordPattern ??= compileWords();
  return text.match(wordPattern) ?? [];
}
