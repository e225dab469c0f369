/**
 * Cutting, padding, searching and formatting text, and changing its case.
 *
 * Any value is read as text, and nil as `""`. Lengths count code points, while
 * positions are string indices, as `indexOf` gives them.
 *
 * @module
 */
import { toCount, toPosition, toWhole } from "./internal/arguments.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError, requireAtMost } from "./internal/errors.ts";
import { MAX_TEXT_LENGTH } from "./internal/limits.ts";
import { copyOf } from "./internal/lists.ts";
import { characterStart } from "./internal/text/characters.ts";
import {
  countPoints,
  cutUp,
  enoughToCount,
  isNarrow,
  pointStart,
  skipPoints,
} from "./internal/text/code_points.ts";
import { dedentParts, dedentTemplate } from "./internal/text/indentation.ts";
import { copyPattern, isPattern } from "./internal/text/patterns.ts";
import { readSettings, textOr } from "./internal/text/settings.ts";
import { toText } from "./internal/text/text.ts";
import { trimCharsEnd, trimCharsStart } from "./internal/text/trim.ts";
import { lastWordEnd } from "./internal/text/words.ts";
import type { List, Nil, PruneOptions, TruncateOptions } from "./types.ts";

export * from "./strings_casing.ts";
export * from "./strings_formatting.ts";
export * from "./strings_searching.ts";
export type {
  List,
  Nil,
  NumberFormatOptions,
  PruneOptions,
  ReplaceOptions,
  SeriesOptions,
  TruncateOptions,
} from "./types.ts";

/**
 * Splits text into its code points.
 *
 * @example
 * ```ts
 * import { chars } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chars("hi👋"), ["h", "i", "👋"]);
 * ```
 */
export function chars(text: unknown): string[] {
  return [...toText(text)];
}

/**
 * Cuts text into pieces of `step` code points. The last may be shorter.
 *
 * @example
 * ```ts
 * import { chop } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chop("GB33BUKB20", 4), ["GB33", "BUKB", "20"]);
 * ```
 *
 * @param step If it is missing or below 1, the text is one piece.
 */
export function chop(text: unknown, step?: number | Nil): string[] {
  if (isCalledAsCallback(chop, arguments)) step = undefined;
  const size = toCount(step, 0) || Infinity;
  return cutUp(toText(text), size, size);
}

/**
 * Cuts text into pieces of `step` code points. The first may be shorter.
 *
 * @example
 * ```ts
 * import { chopRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(chopRight("1101011", 4), ["110", "1011"]);
 * ```
 *
 * @param step If it is missing or below 1, the text is one piece.
 */
export function chopRight(text: unknown, step?: number | Nil): string[] {
  if (isCalledAsCallback(chopRight, arguments)) step = undefined;
  const size = toCount(step, 0) || Infinity;
  const whole = toText(text);
  return cutUp(whole, countPoints(whole) % size || size, size);
}

/**
 * Splits text at runs of whitespace, leaving no empty piece. lodash's `split`
 * keeps the text whole when it has no separator.
 *
 * @example
 * ```ts
 * import { split } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(split(" ls  -l "), ["ls", "-l"]);
 * assertEquals(split("a,b,,c", ",", 3), ["a", "b", ""]);
 * ```
 */
export function split(text: unknown): string[];
/**
 * Splits text at `separator`, as the built-in method does.
 *
 * @param separator `undefined` splits at whitespace, and `""` or `null` into
 * code points.
 * @param limit How many pieces to keep: all, if it is nil or negative.
 */
export function split(
  text: unknown,
  separator?: string | RegExp | Nil,
  limit?: number | Nil,
): string[];
export function split(
  text: unknown,
  separator?: unknown,
  limit?: unknown,
): string[] {
  if (isCalledAsCallback(split, arguments)) return split(text);
  const whole = toText(text);
  const count = toWhole(limit, -1);
  const pieces = splitBy(whole, separator);
  return count < 0 ? pieces : pieces.slice(0, count);
}

function splitBy(text: string, separator: unknown): string[] {
  if (separator === undefined) return text.match(/\S+/g) ?? [];
  if (!separator) return [...text];
  return text.split(isPattern(separator) ? separator : toText(separator));
}

/**
 * Splits text at `\r\n`, `\n` and `\r`. A final break adds no line, and a
 * byte-order mark at the start is dropped.
 *
 * @example
 * ```ts
 * import { lines } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(lines("one\r\n\ntwo\n"), ["one", "", "two"]);
 * ```
 */
export function lines(text: unknown): string[] {
  const pieces = toText(text).replace(/^\ufeff/, "").split(/\r\n?|\n/);
  if (!pieces.at(-1)) pieces.pop();
  return pieces;
}

/**
 * Joins the items of any list into text. Unlike in lodash, the separator is
 * `""` by default. A nil item is `""`.
 *
 * @example
 * ```ts
 * import { join } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(join(new Set([2024, "02", 29]), "-"), "2024-02-29");
 * ```
 */
export function join(items: List<unknown>, separator?: unknown): string {
  if (isCalledAsCallback(join, arguments)) separator = undefined;
  // An array of strings, the usual case, needs no converted copy.
  const isReady = Array.isArray(items) &&
    items.every((item) => typeof item === "string");
  const texts = isReady ? items : copyOf(items).map(toText);
  return texts.join(toText(separator));
}

/**
 * Trims text, and turns each run of whitespace in it into one space.
 *
 * @example
 * ```ts
 * import { clean } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(clean("  Ada \n Lovelace "), "Ada Lovelace");
 * ```
 */
export function clean(text: unknown): string {
  return toText(text).trim().replace(/\s+/g, " ");
}

/**
 * Removes whitespace, or the given characters, from both ends.
 *
 * @example
 * ```ts
 * import { trim } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trim("  draft\n"), "draft");
 * assertEquals(trim("[(draft)]", "()[]"), "draft");
 * ```
 */
export function trim(text: unknown): string;
/** Removes the code points in `chars` from both ends. Nil means whitespace. */
export function trim(text: unknown, chars?: string | Nil): string;
export function trim(text: unknown, chars?: unknown): string {
  if (isCalledAsCallback(trim, arguments) || chars == null) {
    return toText(text).trim();
  }
  const unwanted = toText(chars);
  return trimCharsEnd(trimCharsStart(toText(text), unwanted), unwanted);
}

/**
 * Removes whitespace, or the given characters, from the start.
 *
 * @example
 * ```ts
 * import { trimStart } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimStart("  - item "), "- item ");
 * assertEquals(trimStart("0070", "0"), "70");
 * ```
 */
export function trimStart(text: unknown): string;
/** Removes the code points in `chars` from the start. Nil means whitespace. */
export function trimStart(text: unknown, chars?: string | Nil): string;
export function trimStart(text: unknown, chars?: unknown): string {
  if (isCalledAsCallback(trimStart, arguments) || chars == null) {
    return toText(text).trimStart();
  }
  return trimCharsStart(toText(text), toText(chars));
}

/**
 * Removes whitespace, or the given characters, from the end.
 *
 * @example
 * ```ts
 * import { trimEnd } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimEnd(" done\n"), " done");
 * assertEquals(trimEnd("Really?!?", "!?"), "Really");
 * ```
 */
export function trimEnd(text: unknown): string;
/** Removes the code points in `chars` from the end. Nil means whitespace. */
export function trimEnd(text: unknown, chars?: string | Nil): string;
export function trimEnd(text: unknown, chars?: unknown): string {
  if (isCalledAsCallback(trimEnd, arguments) || chars == null) {
    return toText(text).trimEnd();
  }
  return trimCharsEnd(toText(text), toText(chars));
}

/**
 * Pads both sides up to `length` code points. An odd one goes on the right.
 *
 * @example
 * ```ts
 * import { pad } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pad("menu", 9, "="), "==menu===");
 * ```
 *
 * @param chars What to repeat: a space by default.
 * @throws {RangeError} If the result would have more than 2²⁸ code points.
 */
export function pad(
  text: unknown,
  length?: number | Nil,
  chars?: unknown,
): string {
  if (isCalledAsCallback(pad, arguments)) return toText(text);
  return padSides("pad", 0.5, text, length, chars);
}

/**
 * Pads the start up to `length` code points.
 *
 * @example
 * ```ts
 * import { padStart } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(padStart(42, 5, "0"), "00042");
 * ```
 *
 * @param chars What to repeat: a space by default.
 * @throws {RangeError} If the result would have more than 2²⁸ code points.
 */
export function padStart(
  text: unknown,
  length?: number | Nil,
  chars?: unknown,
): string {
  if (isCalledAsCallback(padStart, arguments)) return toText(text);
  return padSides("padStart", 1, text, length, chars);
}

/**
 * Pads the end up to `length` code points.
 *
 * @example
 * ```ts
 * import { padEnd } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(padEnd("Index", 9, " ."), "Index . .");
 * ```
 *
 * @param chars What to repeat: a space by default.
 * @throws {RangeError} If the result would have more than 2²⁸ code points.
 */
export function padEnd(
  text: unknown,
  length?: number | Nil,
  chars?: unknown,
): string {
  if (isCalledAsCallback(padEnd, arguments)) return toText(text);
  return padSides("padEnd", 0, text, length, chars);
}

/** Pads `text`, with `leftShare` of the padding before it. */
function padSides(
  name: string,
  leftShare: number,
  text: unknown,
  length: unknown,
  chars: unknown,
): string {
  const whole = toText(text);
  const wanted = toCount(length, 0);
  const missing = wanted - countPoints(enoughToCount(whole, wanted));
  const filler = textOr(chars, " ");
  if (missing <= 0 || !filler) return whole;
  requireAtMost(name, "length", wanted, MAX_TEXT_LENGTH);
  const left = Math.floor(missing * leftShare);
  return cycle(filler, left) + whole + cycle(filler, missing - left);
}

/** The first `count` code points of `text`, repeated. */
function cycle(text: string, count: number): string {
  if (text.length === 1) return text.repeat(count);
  if (isNarrow(text)) return "".padEnd(count, text);
  const size = countPoints(text);
  return text.repeat(count / size) +
    text.slice(0, skipPoints(text, 0, count % size));
}

/**
 * Repeats text `n` times. Unlike in lodash, `n` is 0 by default.
 *
 * @example
 * ```ts
 * import { repeat } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(repeat("na", 3), "nanana");
 * ```
 *
 * @throws {RangeError} If the result would have more than 2²⁸ code points.
 */
export function repeat(text: unknown, n?: number | Nil): string {
  if (isCalledAsCallback(repeat, arguments)) n = undefined;
  const whole = toText(text);
  const count = toCount(n, 0);
  // Text has no more code points than units, so most results need no counting.
  if (count * whole.length > MAX_TEXT_LENGTH) {
    requireAtMost(
      "repeat",
      "the result's length",
      count * countPoints(whole),
      MAX_TEXT_LENGTH,
    );
  }
  return whole && whole.repeat(count);
}

/**
 * Shortens text to `length` code points, 30 by default, of which the omission
 * is a part. It never cuts what a reader sees as one character, such as an emoji,
 * a syllable, or a letter with its accent.
 *
 * @example
 * ```ts
 * import { truncate } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const title = "A tale of two cities";
 * assertEquals(truncate(title, { length: 15, separator: " " }), "A tale of...");
 * assertEquals(truncate(title, 12, "…"), "A tale of t…");
 * ```
 */
export function truncate(text: unknown): string;
/**
 * Shortens text to `length` code points, of which `omission` is a part. An
 * options object may stand for the remaining settings.
 *
 * @param separator The cut moves back to the last of these, if there is one.
 */
export function truncate(
  text: unknown,
  length?: number | TruncateOptions | Nil,
  omission?: string | TruncateOptions | Nil,
  separator?: string | RegExp | TruncateOptions | Nil,
): string;
export function truncate(
  text: unknown,
  length?: unknown,
  omission?: unknown,
  separator?: unknown,
): string {
  if (isCalledAsCallback(truncate, arguments)) return truncate(text);
  const settings = readSettings({ length, omission, separator });
  const whole = toText(text);
  const most = toCount(settings.length, 30);
  // Text has no more code points than units, so short text needs no counting.
  if (whole.length <= most) return whole;
  const mark = textOr(settings.omission, "...");
  const room = Math.max(most - countPoints(mark), 0);
  const roomEnd = skipPoints(whole, 0, room);
  if (skipPoints(whole, roomEnd, most - room) === whole.length) return whole;
  const cut = characterStart(whole, roomEnd);
  if (settings.separator == null) return whole.slice(0, cut) + mark;
  const end = lastSeparator(whole, settings.separator, cut);
  return whole.slice(0, end < 0 ? cut : characterStart(whole, end)) + mark;
}

/** Where a separator starts at `cut`, or else the last before it does, or -1. */
function lastSeparator(text: string, separator: unknown, cut: number): number {
  const kept = text.slice(0, cut);
  if (!isPattern(separator)) {
    const needle = toText(separator);
    return text.startsWith(needle, cut) ? cut : kept.lastIndexOf(needle);
  }
  const atCut = copyPattern(separator, "y");
  atCut.lastIndex = cut;
  if (atCut.test(text)) return cut;
  return [...kept.matchAll(copyPattern(separator, "g"))].at(-1)?.index ?? -1;
}

/**
 * Shortens text to the whole words within `length` code points, and adds the
 * omission, which is not counted. The result is never longer than the text. In a
 * script without spaces, such as Chinese or Thai, each character is a word.
 *
 * @example
 * ```ts
 * import { prune } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const title = "Wait, there is more";
 * assertEquals(prune(title, { length: 12, omission: "…" }), "Wait, there…");
 * assertEquals(prune(title, 8), "Wait...");
 * ```
 */
export function prune(text: unknown): string;
/**
 * Shortens text to the whole words within `length` code points, and adds
 * `omission`. An options object may stand for the remaining settings.
 */
export function prune(
  text: unknown,
  length?: number | PruneOptions | Nil,
  omission?: string | PruneOptions | Nil,
): string;
export function prune(
  text: unknown,
  length?: unknown,
  omission?: unknown,
): string {
  if (isCalledAsCallback(prune, arguments)) return prune(text);
  const settings = readSettings({ length, omission });
  const whole = toText(text);
  const limit = skipPoints(whole, 0, toWhole(settings.length, 0));
  if (limit === whole.length) return whole;
  const pruned = whole.slice(0, lastWordEnd(whole, limit)) +
    textOr(settings.omission, "...");
  const size = countPoints(pruned);
  return size > countPoints(enoughToCount(whole, size)) ? whole : pruned;
}

/**
 * Inserts `subtext` at a string index, or just before it if that is inside a
 * code point.
 *
 * @example
 * ```ts
 * import { insertSubstr } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(insertSubstr("app.js", -3, ".min"), "app.min.js");
 * ```
 *
 * @param index A negative one counts from the end.
 */
export function insertSubstr(
  text: unknown,
  index: number,
  subtext: unknown,
): string {
  const whole = toText(text);
  const at = pointStart(whole, toPosition(toWhole(index, 0), whole.length));
  return whole.slice(0, at) + toText(subtext) + whole.slice(at);
}

/**
 * Removes the spaces and tabs with which all lines start, blank ones apart, and
 * a first and a last line that are blank. As a tag, it leaves the inserted values
 * as they are, and an escape such as `\n` or `\t` is text and not layout.
 *
 * @example
 * ```ts
 * import { dedent } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const query = dedent`
 *   select name
 *     from ${"users"}
 * `;
 * assertEquals(query, "select name\n  from users");
 * assertEquals(dedent("  a\n    b"), "a\n  b");
 * ```
 */
export function dedent(text: unknown, ...values: unknown[]): string {
  if (!isTemplate(text)) return dedentParts([toText(text)])[0];
  const parts = dedentTemplate(text);
  return parts.reduce((joined, part, i) => `${joined}${values[i - 1]}${part}`);
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && "raw" in value && Array.isArray(value.raw);
}

/**
 * Puts `wrapper` on both sides of text.
 *
 * @example
 * ```ts
 * import { surround } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(surround("bold", "**"), "**bold**");
 * ```
 */
export function surround(text: unknown, wrapper: unknown): string {
  const side = toText(wrapper);
  return side + toText(text) + side;
}

/**
 * Puts quotes around text. Quotes inside it are not escaped.
 *
 * @example
 * ```ts
 * import { quote } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(quote("hello"), '"hello"');
 * ```
 *
 * @param quoteChar `"` by default.
 */
export function quote(text: unknown, quoteChar?: unknown): string {
  if (isCalledAsCallback(quote, arguments)) quoteChar = undefined;
  return surround(text, textOr(quoteChar, '"'));
}

/**
 * Removes one pair of quotes, if the text has them at both ends.
 *
 * @example
 * ```ts
 * import { unquote } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unquote("'hello'", "'"), "hello");
 * ```
 *
 * @param quoteChar `"` by default. It may be of any length.
 */
export function unquote(text: unknown, quoteChar?: unknown): string {
  if (isCalledAsCallback(unquote, arguments)) quoteChar = undefined;
  const whole = toText(text);
  const side = textOr(quoteChar, '"');
  const end = whole.length - side.length;
  return end >= side.length && whole.startsWith(side) && whole.endsWith(side)
    ? whole.slice(side.length, end)
    : whole;
}

/**
 * Returns the code point before `char`, stepping over the surrogates.
 *
 * @example
 * ```ts
 * import { predecessor } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(predecessor("m"), "l");
 * ```
 *
 * @throws {RangeError} If `char` is several code points, or the first of all.
 */
export function predecessor(char: unknown): string {
  return neighbor("predecessor", toText(char), -1);
}

/**
 * Returns the code point after `char`, stepping over the surrogates.
 *
 * @example
 * ```ts
 * import { successor } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(successor("m"), "n");
 * ```
 *
 * @throws {RangeError} If `char` is several code points, or the last of all.
 */
export function successor(char: unknown): string {
  return neighbor("successor", toText(char), 1);
}

function neighbor(name: string, char: string, step: number): string {
  if (!char) return "";
  let code = char.codePointAt(0)! + step;
  while (code >= 0xd800 && code <= 0xdfff) code += step;
  if (countPoints(char) > 1 || code < 0 || code > 0x10ffff) {
    const rule = `char must be one code point that has a ${name}`;
    throw argumentError(RangeError, name, rule, char);
  }
  return String.fromCodePoint(code);
}

let lastId = 0;

/**
 * Returns `prefix` and a number that no earlier call got. One counter, which
 * starts at 1, serves all prefixes.
 *
 * @example
 * ```ts
 * import { uniqueId } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const first = Number(uniqueId());
 * assertEquals(uniqueId("row-"), `row-${first + 1}`);
 * ```
 */
export function uniqueId(prefix?: unknown): string {
  lastId++;
  return toText(prefix) + lastId;
}
