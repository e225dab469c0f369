// Words and letter case. As in lodash, every `…Case` function drops accents.
import { deburr as mainDeburr } from "../strings.ts";
import { toString } from "./objects_conversions.ts";
import { firstCharacters, MARK } from "./rules/text.ts";
import { lodashWords } from "./rules/words.ts";
import type { IfResolved } from "./signature_types.ts";
import type { Loose } from "./types.ts";

/** Matches the letters and the marks that `deburr` changes. */
let accentPattern: RegExp | undefined;

/** The plain form of each code unit from U+00C0 to U+017F. */
let plainLetters: string[] | undefined;

function toPlainLetter(unit: string): string {
  plainLetters ??= Array.from(
    { length: 0xc0 },
    (_, i) => mainDeburr(String.fromCharCode(0xc0 + i)),
  );
  return plainLetters[unit.charCodeAt(0) - 0xc0] ?? "";
}

/** The words of `text`, without accents and apostrophes. */
function plainWords(text: unknown): string[] {
  return lodashWords(deburr(text).replace(/['’]/g, ""));
}

/**
 * Joins the words in camel case.
 *
 * @example
 * ```ts
 * import { camelCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(camelCase("Foo bar"), "fooBar");
 * ```
 */
export function camelCase(text?: Loose): string {
  return plainWords(text).map((word, i) =>
    i > 0 ? capitalize(word) : word.toLowerCase()
  ).join("");
}

/**
 * Makes the first character upper case, and the rest lower.
 *
 * @example
 * ```ts
 * import { capitalize } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(capitalize("FRED"), "Fred");
 * ```
 */
export function capitalize<T extends string>(
  text: T,
): string extends T ? string : Capitalize<Lowercase<T>>;
/**
 * Makes the first character upper case, and the rest lower. Any value is read
 * as text.
 */
export function capitalize<T>(text?: T | Loose): string;
export function capitalize(text?: unknown): string {
  return upperFirst(toLower(text));
}

/**
 * Makes Latin-1 and Latin Extended-A letters plain, and drops combining marks.
 *
 * @example
 * ```ts
 * import { deburr } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(deburr("déjà vu"), "deja vu");
 * ```
 */
export function deburr(text?: Loose): string {
  accentPattern ??= RegExp(`[\\xc0-\\u017f]|${MARK}`, "g");
  return toString(text).replace(accentPattern, toPlainLetter);
}

/**
 * Joins the words in lower case, with dashes.
 *
 * @example
 * ```ts
 * import { kebabCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(kebabCase("fooBar"), "foo-bar");
 * ```
 */
export function kebabCase(text?: Loose): string {
  return plainWords(text).join("-").toLowerCase();
}

/**
 * Joins the words in lower case, with spaces.
 *
 * @example
 * ```ts
 * import { lowerCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lowerCase("--Foo-Bar--"), "foo bar");
 * ```
 */
export function lowerCase(text?: Loose): string {
  return plainWords(text).join(" ").toLowerCase();
}

/**
 * Makes the first character lower case.
 *
 * @example
 * ```ts
 * import { lowerFirst } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lowerFirst("FRED"), "fRED");
 * ```
 */
export function lowerFirst<T extends string>(
  this: IfResolved<T>,
  text: T,
): string extends T ? string : Uncapitalize<T>;
/** Makes the first character lower case. This form serves generic code. */
export function lowerFirst<T extends string>(text: T): Uncapitalize<T>;
/** Makes the first character lower case. Any value is read as text. */
export function lowerFirst<T>(text?: T | Loose): string;
export function lowerFirst(text?: unknown): string {
  const whole = toString(text);
  const first = firstCharacters(whole, 1);
  return first.toLowerCase() + whole.slice(first.length);
}

/**
 * Joins the words in lower case, with underscores.
 *
 * @example
 * ```ts
 * import { snakeCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(snakeCase("fooBar"), "foo_bar");
 * ```
 */
export function snakeCase(text?: Loose): string {
  return plainWords(text).join("_").toLowerCase();
}

/**
 * Joins the words with spaces, each starting in upper case.
 *
 * @example
 * ```ts
 * import { startCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startCase("fooBar"), "Foo Bar");
 * ```
 */
export function startCase(text?: Loose): string {
  return plainWords(text).map(upperFirst).join(" ");
}

/**
 * Makes all of the text lower case.
 *
 * @example
 * ```ts
 * import { toLower } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toLower("--Foo--"), "--foo--");
 * ```
 */
export function toLower<T extends string>(
  this: IfResolved<T>,
  text: T,
): string extends T ? string : Lowercase<T>;
/** Makes all of the text lower case. This form serves generic code. */
export function toLower<T extends string>(text: T): Lowercase<T>;
/** Makes all of the text lower case. Any value is read as text. */
export function toLower<T>(text?: T | Loose): string;
export function toLower(text?: unknown): string {
  return toString(text).toLowerCase();
}

/**
 * Makes all of the text upper case.
 *
 * @example
 * ```ts
 * import { toUpper } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toUpper("--foo--"), "--FOO--");
 * ```
 */
export function toUpper<T extends string>(
  this: IfResolved<T>,
  text: T,
): string extends T ? string : Uppercase<T>;
/** Makes all of the text upper case. This form serves generic code. */
export function toUpper<T extends string>(text: T): Uppercase<T>;
/** Makes all of the text upper case. Any value is read as text. */
export function toUpper<T>(text?: T | Loose): string;
export function toUpper(text?: unknown): string {
  return toString(text).toUpperCase();
}

/**
 * Joins the words in upper case, with spaces.
 *
 * @example
 * ```ts
 * import { upperCase } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(upperCase("fooBar"), "FOO BAR");
 * ```
 */
export function upperCase(text?: Loose): string {
  return plainWords(text).join(" ").toUpperCase();
}

/**
 * Makes the first character upper case.
 *
 * @example
 * ```ts
 * import { upperFirst } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(upperFirst("fred"), "Fred");
 * ```
 */
export function upperFirst<T extends string>(
  this: IfResolved<T>,
  text: T,
): string extends T ? string : Capitalize<T>;
/** Makes the first character upper case. This form serves generic code. */
export function upperFirst<T extends string>(text: T): Capitalize<T>;
/** Makes the first character upper case. Any value is read as text. */
export function upperFirst<T>(text?: T | Loose): string;
export function upperFirst(text?: unknown): string {
  const whole = toString(text);
  const first = firstCharacters(whole, 1);
  return first.toUpperCase() + whole.slice(first.length);
}

/**
 * Returns the words of the text, or the matches of `pattern`.
 *
 * @example
 * ```ts
 * import { words } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(words("fred, barney2"), ["fred", "barney", "2"]);
 * ```
 */
export function words(
  text?: Loose,
  pattern?: string | RegExp | number,
  guard?: unknown,
): string[] {
  const whole = toString(text);
  return guard || pattern === undefined
    ? lodashWords(whole)
    : whole.match(pattern as RegExp) ?? [];
}
