// Taking the accents off Latin letters.

/**
 * The Latin letters that Unicode does not take apart. A capital is listed only
 * if it is not what its small letter becomes, in upper case.
 */
// deno-fmt-ignore
const PLAIN_FORMS: Record<string, string | undefined> = {
  Æ: "Ae", æ: "ae", ð: "d", ø: "o", Þ: "Th", þ: "th", ß: "ss",
  đ: "d", ħ: "h", ı: "i", ĳ: "ij", ĸ: "k", ŀ: "l", ł: "l",
  ŉ: "'n", ŋ: "n", Œ: "Oe", œ: "oe", ŧ: "t", ſ: "s",
  ə: "e", ǝ: "e", ɛ: "e", ɔ: "o", ɓ: "b", ɗ: "d", ɖ: "d",
  ƒ: "f", ɣ: "g", ǥ: "g", ɨ: "i", ɩ: "i", ƙ: "k", ɲ: "n",
  ʉ: "u", ʊ: "u", ʋ: "v", ƴ: "y", ʒ: "z",
};

/** A Latin letter with marks, or one beyond ASCII. The kelvin sign would become a `K`. */
const ACCENTED = /(\p{sc=Latn})\p{M}+|(?![A-Za-z\u212a])(\p{sc=Latn})/gu;

const FIRST_ACCENTED = 0xc0;
const FIRST_MARK = 0x300;

/** The letters met so far by their code points, made plain: normalizing is slow. */
const plainLetters = /* @__PURE__ */ new Map<number, string>();

/** `text` with each Latin letter in its plain form. */
export function removeAccents(text: string): string {
  // Finding that text is all ASCII is much quicker than visiting its letters.
  if (!/[^ -~]/.test(text)) return text;
  // Most European text has no separate marks, and a scan beats the pattern on it.
  let plain = "";
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < FIRST_ACCENTED) continue;
    if (code >= FIRST_MARK) return removeAccentsAndMarks(text);
    plain += text.slice(start, i) + plainFormOf(code);
    start = i + 1;
  }
  return plain + text.slice(start);
}

function removeAccentsAndMarks(text: string): string {
  return text.replace(
    ACCENTED,
    (_, marked, alone) => plainFormOf((marked ?? alone).codePointAt(0)),
  );
}

function plainFormOf(code: number): string {
  let plain = plainLetters.get(code);
  if (plain === undefined) {
    const [base] = String.fromCodePoint(code).normalize("NFD");
    plain = PLAIN_FORMS[base] ??
      PLAIN_FORMS[base.toLowerCase()]?.toUpperCase() ?? base;
    plainLetters.set(code, plain);
  }
  return plain;
}
