// Writing text for a purpose: HTML, patterns, numbers, phrases and URLs.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError } from "./internal/errors.ts";
import { flattenList } from "./internal/flattening.ts";
import { isBuiltIn, isMapLike, isRecord, tagOf } from "./internal/kinds.ts";
import { copyOf } from "./internal/lists.ts";
import { cutUp } from "./internal/text/code_points.ts";
import { readSettings, textOr } from "./internal/text/settings.ts";
import { toText } from "./internal/text/text.ts";
import { trimCharsEnd, trimCharsStart } from "./internal/text/trim.ts";
import type { List, Nil, NumberFormatOptions, SeriesOptions } from "./types.ts";

/** The characters that HTML gives a meaning. */
const MARKUP = ["&", "<", ">", '"', "'", "`"];
const NEXT_MARKUP = /[&<>"'`]/g;

/** The entity for one of them. A `switch` finds it sooner than a table does. */
function entityOf(char: string): string {
  // deno-fmt-ignore
  switch (char) {
    case "&": return "&amp;";
    case "<": return "&lt;";
    case ">": return "&gt;";
    case '"': return "&quot;";
    case "'": return "&#39;";
    default: return "&#96;";
  }
}

/**
 * Turns ``& < > " ' ` `` into HTML entities. lodash's `escape` leaves the
 * backtick.
 *
 * @example
 * ```ts
 * import { escape } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escape("<b>R&D</b>"), "&lt;b&gt;R&amp;D&lt;/b&gt;");
 * ```
 */
export function escape(text: unknown): string {
  const whole = toText(text);
  let escaped = "";
  let start = 0;
  // `test` finds each character without a callback or a match array.
  while (NEXT_MARKUP.test(whole)) {
    const at = NEXT_MARKUP.lastIndex - 1;
    escaped += whole.slice(start, at) + entityOf(whole[at]);
    start = at + 1;
  }
  return escaped + whole.slice(start);
}

/**
 * Reverses `escape`. Other entities stay as they are. lodash's `unescape`
 * leaves `&#96;` too.
 *
 * @example
 * ```ts
 * import { unescape } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescape("R&amp;D &copy;"), "R&D &copy;");
 * ```
 */
export function unescape(text: unknown): string {
  const whole = toText(text);
  let plain = "";
  let start = 0;
  for (let at = whole.indexOf("&"); at >= 0; at = whole.indexOf("&", at + 1)) {
    const char = MARKUP.find((char) => whole.startsWith(entityOf(char), at));
    if (!char) continue;
    plain += whole.slice(start, at) + char;
    start = at + entityOf(char).length;
  }
  return plain + whole.slice(start);
}

/**
 * Puts a backslash before each of `^ $ \ . * + ? ( ) [ ] { } |`, so that a
 * regular expression matches the text as it is written.
 *
 * @example
 * ```ts
 * import { escapeRegExp } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeRegExp("$4.50"), "\\$4\\.50");
 * ```
 */
export function escapeRegExp(text: unknown): string {
  const whole = toText(text);
  const special = /[\^$\\.*+?()[\]{}|]/g;
  // A `replace` that finds nothing costs four times as much as this test.
  return special.test(whole) ? whole.replace(special, "\\$&") : whole;
}

/**
 * Removes each `<` up to the next `>`, if something is between them. This is no
 * sanitizer: pass untrusted text to `escape` before it goes into a page.
 *
 * @example
 * ```ts
 * import { stripTags } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stripTags("<p>Hello, <b>you</b></p>"), "Hello, you");
 * ```
 */
export function stripTags(text: unknown): string {
  // After the last `>`, each `<` would be read to the end of the text in vain.
  const whole = toText(text);
  const end = whole.lastIndexOf(">") + 1;
  return whole.slice(0, end).replace(/<[^>]+>/g, "") + whole.slice(end);
}

/**
 * Writes a number in groups of three digits, with `scale` decimals and never an
 * exponent. It rounds the digits that the number shows, ties away from zero, so
 * 1.005 becomes 1.01. Anything but a number or a bigint gives `""`.
 *
 * An options object may stand for the remaining settings.
 *
 * @example
 * ```ts
 * import { numberFormat } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(numberFormat(9876.505, { scale: 2 }), "9,876.51");
 * assertEquals(numberFormat(9876.5, 2, ",", " "), "9 876,50");
 * ```
 *
 * @throws {RangeError} If `scale` is not an integer from 0 to 100.
 */
export function numberFormat(
  number: number | bigint | Nil,
  scale?: number | NumberFormatOptions | Nil,
  decimalSeparator?: string | NumberFormatOptions | Nil,
  orderSeparator?: string | NumberFormatOptions | Nil,
): string;
/** Writes a number in groups of three digits, with no decimals. */
export function numberFormat(number: number | bigint | Nil): string;
export function numberFormat(
  number: unknown,
  scale?: unknown,
  decimalSeparator?: unknown,
  orderSeparator?: unknown,
): string {
  if (isCalledAsCallback(numberFormat, arguments)) {
    return numberFormat(number as number);
  }
  const settings = readSettings({ scale, decimalSeparator, orderSeparator });
  const places = (settings.scale ?? 0) as number;
  if (!Number.isInteger(places) || places < 0 || places > 100) {
    const rule = "scale must be an integer from 0 to 100";
    throw argumentError(RangeError, "numberFormat", rule, places);
  }
  if (typeof number !== "bigint" && !Number.isFinite(number)) {
    return typeof number === "number" ? String(number) : "";
  }
  const units = toUnits(String(number), places);
  const digits = String(units).padStart(places + 1, "0");
  const point = digits.length - places;
  const groups = cutUp(digits.slice(0, point), point % 3 || 3, 3);
  const sign = units > 0 && (number as number) < 0 ? "-" : "";
  const whole = sign + groups.join(textOr(settings.orderSeparator, ","));
  if (places === 0) return whole;
  return whole + textOr(settings.decimalSeparator, ".") + digits.slice(point);
}

/** The size of a written number, rounded to units of its last decimal place. */
function toUnits(written: string, places: number): bigint {
  const [, whole, fraction, exponent] = /(\d+)\.?(\d*)e?(.*)/.exec(written)!;
  // One more digit is kept, to round by.
  const shift = Number(exponent) - fraction.length + places + 1;
  const digits = whole + fraction;
  const tenths = shift < 0
    ? digits.slice(0, shift)
    : digits + "0".repeat(shift);
  return (BigInt(tenths) + 5n) / 10n;
}

/**
 * Lists the items as a sentence does. Nil and `""` are skipped.
 *
 * An options object may stand for the remaining settings.
 *
 * @example
 * ```ts
 * import { seriesPhrase } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const pets = ["cats", "dogs", "fish"];
 * assertEquals(seriesPhrase(pets), "cats, dogs and fish");
 * assertEquals(seriesPhrase(pets, { lastSeparator: " or " }), "cats, dogs or fish");
 * ```
 */
export function seriesPhrase(
  items: List<unknown>,
  separator?: string | SeriesOptions | Nil,
  lastSeparator?: string | SeriesOptions | Nil,
  serial?: boolean | SeriesOptions | Nil,
): string;
/** Lists the items as a sentence does: `a, b and c`. */
export function seriesPhrase(items: List<unknown>): string;
export function seriesPhrase(
  items: List<unknown>,
  separator?: unknown,
  lastSeparator?: unknown,
  serial?: unknown,
): string {
  if (isCalledAsCallback(seriesPhrase, arguments)) {
    return seriesPhrase(items);
  }
  const settings = readSettings({ separator, lastSeparator, serial });
  const texts = copyOf(items).map(toText).filter(Boolean);
  const last = texts.pop() ?? "";
  if (texts.length === 0) return last;
  const comma = textOr(settings.separator, ", ");
  const serialComma = settings.serial && texts.length > 1
    ? comma.trimEnd()
    : "";
  const and = textOr(settings.lastSeparator, " and ");
  return texts.join(comma) + serialComma + and + last;
}

/**
 * Lists the items as a sentence does, with a serial comma. Nil and `""` are skipped.
 *
 * An options object may stand for the remaining settings.
 *
 * @example
 * ```ts
 * import { seriesPhraseSerial } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(seriesPhraseSerial(["cats", "dogs", "fish"]), "cats, dogs, and fish");
 * ```
 */
export function seriesPhraseSerial(
  items: List<unknown>,
  separator?: string | Omit<SeriesOptions, "serial"> | Nil,
  lastSeparator?: string | Omit<SeriesOptions, "serial"> | Nil,
): string;
/** Lists the items as a sentence does, with a serial comma: `a, b, and c`. */
export function seriesPhraseSerial(items: List<unknown>): string;
export function seriesPhraseSerial(
  items: List<unknown>,
  separator?: unknown,
  lastSeparator?: unknown,
): string {
  if (isCalledAsCallback(seriesPhraseSerial, arguments)) {
    return seriesPhraseSerial(items);
  }
  const settings = readSettings({ separator, lastSeparator });
  return seriesPhrase(items, { ...settings as SeriesOptions, serial: true });
}

/**
 * Joins paths, or nested arrays of them, with one slash where two meet. Their
 * queries move to the end, before any `#`. Paths are neither encoded nor
 * resolved, so `..` stays.
 *
 * A last argument that is a plain object, a Map or a `URLSearchParams` is
 * encoded and added to the query. There an array repeats its key, nil is left
 * out, and a Date is its ISO string.
 *
 * @example
 * ```ts
 * import { url } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(
 *   url("https://example.com/?v=2", "/users", 7, { tag: ["a b", "c"] }),
 *   "https://example.com/users/7?v=2&tag=a+b&tag=c",
 * );
 * ```
 *
 * @throws {TypeError} If a parameter's value is a plain object or invalid Date.
 */
export function url(...paths: unknown[]): string {
  const last = paths.at(-1);
  const entries = isMapLike(last) || isSearchParams(last)
    ? last
    : isRecord(last) && Object.entries(last);
  if (entries) paths.pop();

  const queries: string[] = [];
  const bare = flattenList("url", paths, Infinity).map((path) =>
    toText(path).replace(/^([^?#]*)\?([^#]*)/, (_, before, query) => {
      queries.push(query);
      return before;
    })
  );
  if (entries) queries.push(encodeParams(entries));

  const joined = joinPaths(bare.filter(Boolean));
  const query = queries.filter(Boolean).join("&");
  return query ? joined.replace(/#|$/, (hash) => `?${query}${hash}`) : joined;
}

/** Those of another realm are known by their tag, which a polyfill may lack. */
function isSearchParams(value: unknown): value is URLSearchParams {
  return value instanceof URLSearchParams ||
    tagOf(value) === "[object URLSearchParams]";
}

function joinPaths(paths: string[]): string {
  const last = paths.length - 1;
  return paths.map((path, i) => {
    if (i > 0) path = trimCharsStart(path, "/");
    if (i === last) return path;
    const isScheme = i === 0 && /^[a-z][a-z\d+.-]*:\/+$/i.test(path);
    return isScheme ? path.slice(0, -1) : trimCharsEnd(path, "/");
  }).filter((path, i) => path || i === 0 || i === last).join("/");
}

function encodeParams(entries: Iterable<[unknown, unknown]>): string {
  const params = new URLSearchParams();
  for (const [key, values] of entries) {
    for (const value of flattenList("url", [values], Infinity)) {
      if (value == null) continue;
      // An invalid Date has `null` for its JSON.
      const text = isBuiltIn(value, Date) ? value.toJSON() : toText(value);
      if (text === null || isRecord(value)) {
        const rule = "params must hold no plain object or invalid Date";
        throw argumentError(TypeError, "url", rule, value);
      }
      params.append(toText(key), text);
    }
  }
  return params.toString();
}
