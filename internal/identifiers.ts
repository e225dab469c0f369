// The fast path of `camelCase`, `kebabCase` and `snakeCase`. Most of what they
// get is a short ASCII name, which needs no pattern and no list of words.

const SEPARATOR = 0, DIGIT = 1, UPPER = 2, LOWER = 3;
const APOSTROPHE = 39;
const LOWER_CASE_BIT = 32;

/** The result is made by one call, and that takes only so many arguments. */
const MAX_LENGTH = 999;

function kindOf(code: number): number {
  if (code > 96) return code < 123 ? LOWER : SEPARATOR;
  if (code > 64) return code < 91 ? UPPER : SEPARATOR;
  return code > 47 && code < 58 ? DIGIT : SEPARATOR;
}

/**
 * Joins the words of `text`, in lower case, by a one-character `separator`, or
 * in camel case if that is empty. Gives `undefined` for text that needs the
 * whole word rule: beyond ASCII, with an apostrophe, or perhaps an ordinal.
 */
export function joinAscii(text: string, separator: string): string | undefined {
  if (text.length > MAX_LENGTH) return;
  const codes: number[] = [];
  for (let i = 0, previous = SEPARATOR; i < text.length; i++) {
    const code = text.charCodeAt(i), kind = kindOf(code);
    if (code > 127 || code === APOSTROPHE) return;
    if (previous === DIGIT && kind >= UPPER) return;
    if (kind !== SEPARATOR) {
      const isCut = codes.length > 0 &&
        (previous === UPPER
          ? kind === DIGIT ||
            kind === UPPER && kindOf(text.charCodeAt(i + 1)) === LOWER
          : kind !== previous);
      if (isCut && separator) codes.push(separator.charCodeAt(0));
      // A digit has that bit set already.
      const isCapital = isCut && !separator && kind !== DIGIT;
      codes.push(isCapital ? code & ~LOWER_CASE_BIT : code | LOWER_CASE_BIT);
    }
    previous = kind;
  }
  return String.fromCharCode(...codes);
}
