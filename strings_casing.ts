// Words, letter case and accents. No result depends on the locale.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { removeAccents } from "./internal/text/accents.ts";
import { joinAscii, splitAscii } from "./internal/text/ascii_words.ts";
import { widthAt } from "./internal/text/code_points.ts";
import { matchesOf } from "./internal/text/patterns.ts";
import { toText } from "./internal/text/text.ts";
import { splitWords } from "./internal/text/words.ts";
import type { Nil } from "./types.ts";

/**
 * Splits text into words, in any script: at punctuation and spaces, at changes
 * of case, and between letters and digits. Ordinals, contractions and plural
 * acronyms stay whole, and each emoji is a word. The case functions all split in
 * this way.
 *
 * @example
 * ```ts
 * import { words } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(words("parseXMLFile2"), ["parse", "XML", "File", "2"]);
 * assertEquals(words("userIDsByName"), ["user", "IDs", "By", "Name"]);
 * assertEquals(words("it's the 13th"), ["it's", "the", "13th"]);
 * assertEquals(words("C++ and C#", /\S+/g), ["C++", "and", "C#"]);
 * ```
 */
export function words(text: unknown): string[];
/**
 * Returns the matches of `pattern`, as `regExpJsMatch` does. Unlike in lodash,
 * a string is written `"/source/flags"`, and groups are never returned.
 */
export function words(text: unknown, pattern?: RegExp | string | Nil): string[];
export function words(text: unknown, pattern?: unknown): string[] {
  if (isCalledAsCallback(words, arguments) || pattern == null) {
    return wordsOf(text);
  }
  return matchesOf("words", toText(text), pattern);
}

function wordsOf(text: unknown): string[] {
  const whole = toText(text);
  return splitAscii(whole) ?? splitWords(whole);
}

/**
 * Joins the words as `camelCase`, without accents or apostrophes.
 *
 * @example
 * ```ts
 * import { camelCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(camelCase("Date of départ"), "dateOfDepart");
 * ```
 */
export function camelCase(text: unknown): string {
  const whole = toText(text);
  return joinAscii(whole, "") ??
    plainWords(whole).replace(/ (.)/gu, (_, first) => first.toUpperCase());
}

/**
 * Joins the words as `PascalCase`, without accents or apostrophes. The text is
 * lowered before it is split, unless `strict` is `false`.
 *
 * @example
 * ```ts
 * import { pascalCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pascalCase("order_lineItem"), "OrderLineitem");
 * assertEquals(pascalCase("order_lineItem", false), "OrderLineItem");
 * ```
 */
export function pascalCase(text: unknown): string;
/** Joins the words as `PascalCase`. With `false`, a capital starts a word. */
export function pascalCase(text: unknown, strict?: boolean | Nil): string;
export function pascalCase(text: unknown, strict?: unknown): string {
  if (isCalledAsCallback(pascalCase, arguments)) strict = undefined;
  const isStrict = strict ?? true;
  return upperFirst(camelCase(isStrict ? toLower(text) : text));
}

/**
 * Joins the words as `snake_case`, without accents or apostrophes.
 *
 * @example
 * ```ts
 * import { snakeCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(snakeCase("maxHTTPRetries"), "max_http_retries");
 * ```
 */
export function snakeCase(text: unknown): string {
  return joinPlain(toText(text), "_");
}

/**
 * Joins the words as `kebab-case`, without accents or apostrophes.
 *
 * @example
 * ```ts
 * import { kebabCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(kebabCase("borderTopWidth"), "border-top-width");
 * ```
 */
export function kebabCase(text: unknown): string {
  return joinPlain(toText(text), "-");
}

/**
 * Joins the words as `CONSTANT_CASE`, without accents or apostrophes.
 *
 * @example
 * ```ts
 * import { constantCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(constantCase("maxHTTPRetries"), "MAX_HTTP_RETRIES");
 * ```
 */
export function constantCase(text: unknown): string {
  return snakeCase(text).toUpperCase();
}

function joinPlain(text: string, separator: string): string {
  return joinAscii(text, separator) ??
    plainWords(text).replaceAll(" ", separator);
}

/** The words between spaces, in lower case and without accents or apostrophes. */
function plainWords(text: string): string {
  return deburr(splitWords(text).join(" ")).replace(/['’]/g, "").toLowerCase();
}

/** Joins the words of `text` by spaces, without their apostrophes. */
function toPhrase(text: unknown, recase?: (word: string) => string): string {
  const whole = toText(text);
  const plain = splitAscii(whole);
  // On a few words, this is quicker than the built-in `join`.
  let phrase = "";
  for (const word of plain ?? splitWords(whole)) {
    phrase += (phrase && " ") + (recase ? recase(word) : word);
  }
  return plain ? phrase : phrase.replace(/['’]/g, "");
}

/**
 * Joins the words by spaces, in lower case and without apostrophes. Unlike in
 * lodash, accents stay.
 *
 * @example
 * ```ts
 * import { lowerCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lowerCase("CaféOpensAt9"), "café opens at 9");
 * ```
 */
export function lowerCase(text: unknown): string {
  return toPhrase(text).toLowerCase();
}

/**
 * Joins the words by spaces, in upper case and without apostrophes. Unlike in
 * lodash, accents stay.
 *
 * @example
 * ```ts
 * import { upperCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(upperCase("café-closed"), "CAFÉ CLOSED");
 * ```
 */
export function upperCase(text: unknown): string {
  return toPhrase(text).toUpperCase();
}

/**
 * Joins the words by spaces, each with a capital first and without apostrophes.
 * Unlike in lodash, accents stay.
 *
 * @example
 * ```ts
 * import { startCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startCase("élan_vitalFAQ"), "Élan Vital FAQ");
 * ```
 */
export function startCase(text: unknown): string {
  return toPhrase(text, upperFirst);
}

/**
 * Turns a name into a label: its words as a sentence, less a final `id`.
 *
 * @example
 * ```ts
 * import { humanCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(humanCase("billing_address_id"), "Billing address");
 * ```
 */
export function humanCase(text: unknown): string {
  return capitalize(toPhrase(text).replace(/ id$/i, ""));
}

/**
 * Joins the words by `separator`, in lower case. Accents and apostrophes stay.
 *
 * @example
 * ```ts
 * import { separatorCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(separatorCase("menuEntréePrice", "."), "menu.entrée.price");
 * ```
 */
export function separatorCase(text: unknown, separator: unknown): string {
  return wordsOf(text).map(toLower).join(toText(separator));
}

/**
 * Makes a slug of `a-z`, `0-9` and hyphens from prose, where neither a capital
 * nor a digit starts a word. Latin letters lose their accents, and letters of
 * other scripts are left out: `kebabCase` keeps those.
 *
 * @example
 * ```ts
 * import { slugify } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(slugify("What's new in Malmö?"), "whats-new-in-malmo");
 * assertEquals(slugify("TypeScript on iPad, 4K"), "typescript-on-ipad-4k");
 * ```
 */
export function slugify(text: unknown): string;
/** Makes a slug of `a-z` and `0-9`, with `separator` between its words. */
export function slugify(text: unknown, separator?: string | Nil): string;
export function slugify(text: unknown, separator?: unknown): string {
  if (isCalledAsCallback(slugify, arguments) || separator === undefined) {
    separator = "-";
  }
  // In short pieces, because normalizing sorts a run of marks in square time.
  const decomposed = toText(text)
    .replace(/[^\0-~]{1,32}/gu, (piece) => piece.normalize("NFKD"));
  const plain = deburr(decomposed)
    .replace(/\p{M}|['’ʻʼ](?=\p{L})/gu, "").toLowerCase();
  return plain.match(/[a-z\d]+/g)?.join(toText(separator)) ?? "";
}

/**
 * Makes the first character upper case, and the rest lower case.
 *
 * @example
 * ```ts
 * import { capitalize } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(capitalize("new YORK"), "New york");
 * assertEquals(capitalize("new YORK", false), "New YORK");
 * ```
 */
export function capitalize(text: unknown): string;
/** Makes the first character upper case. With `false`, the rest is kept. */
export function capitalize(text: unknown, strict?: boolean | Nil): string;
export function capitalize(text: unknown, strict?: unknown): string {
  if (isCalledAsCallback(capitalize, arguments)) strict = undefined;
  if (!(strict ?? true)) return upperFirst(text);
  const whole = toText(text);
  const first = whole.slice(0, widthAt(whole, 0));
  // The text is lowered whole, since a final Σ is known by what is before it.
  return first.toUpperCase() +
    whole.toLowerCase().slice(first.toLowerCase().length);
}

/**
 * Makes the first character lower case, as `lowerFirst` does.
 *
 * @example
 * ```ts
 * import { decapitalize } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(decapitalize("Sent By Ada"), "sent By Ada");
 * ```
 */
export function decapitalize(text: unknown): string {
  return lowerFirst(text);
}

/**
 * Capitalizes each run of characters between whitespace.
 *
 * @example
 * ```ts
 * import { titleCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(titleCase("the cat's NINE lives"), "The Cat's Nine Lives");
 * ```
 */
export function titleCase(text: unknown): string {
  return toText(text).replace(/\S+/g, (run) => capitalize(run));
}

/**
 * Makes upper case letters lower case, and the other way round.
 *
 * @example
 * ```ts
 * import { swapCase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(swapCase("cAPS lOCK"), "Caps Lock");
 * ```
 */
export function swapCase(text: unknown): string {
  return Array.from(toText(text), (char) => {
    const lower = char.toLowerCase();
    return lower === char ? char.toUpperCase() : lower;
  }).join("");
}

/**
 * Makes the first character upper case, and keeps the rest.
 *
 * @example
 * ```ts
 * import { upperFirst } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(upperFirst("onClick"), "OnClick");
 * ```
 */
export function upperFirst(text: unknown): string {
  const whole = toText(text);
  const width = widthAt(whole, 0);
  return whole.slice(0, width).toUpperCase() + whole.slice(width);
}

/**
 * Makes the first character lower case, and keeps the rest.
 *
 * @example
 * ```ts
 * import { lowerFirst } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lowerFirst("OnClick"), "onClick");
 * ```
 */
export function lowerFirst(text: unknown): string {
  const whole = toText(text);
  const width = widthAt(whole, 0);
  return whole.slice(0, width).toLowerCase() + whole.slice(width);
}

/**
 * Makes all of the text lower case.
 *
 * @example
 * ```ts
 * import { toLower } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLower("Content-Type"), "content-type");
 * ```
 */
export function toLower(text: unknown): string {
  return toText(text).toLowerCase();
}

/**
 * Makes all of the text upper case.
 *
 * @example
 * ```ts
 * import { toUpper } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toUpper("en-gb"), "EN-GB");
 * ```
 */
export function toUpper(text: unknown): string {
  return toText(text).toUpperCase();
}

/**
 * Takes the accents off Latin letters, and turns `æ` into `ae`, `ß` into `ss`
 * and so on. Unlike in lodash, other scripts keep their marks.
 *
 * @example
 * ```ts
 * import { deburr } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deburr("Smørrebrød à Timișoara"), "Smorrebrod a Timisoara");
 * ```
 */
export function deburr(text: unknown): string {
  return removeAccents(toText(text));
}
