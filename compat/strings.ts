// Cutting, padding and escaping text. Lengths count lodash's characters, so a
// flag is one, and so is a letter with its mark.
import * as main from "../all.ts";
import { argumentError } from "../internal/errors.ts";
import { isObjectOrFunction } from "../internal/kinds.ts";
import { MAX_TEXT_LENGTH } from "../internal/limits.ts";
import { toInteger, toString } from "./objects_conversions.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import {
  charactersOf,
  countCharacters,
  firstCharacters,
  spell,
} from "./rules/text.ts";
import type { Loose, Numeric, TruncateOptions } from "./types.ts";

/** Pads `text` to `length`, with this `share` of the padding at the start. */
function padded(
  name: string,
  text: unknown,
  length: unknown,
  chars: unknown,
  share: number,
): string {
  const whole = toString(text);
  const missing = toInteger(length) - countCharacters(whole);
  const filler = chars === undefined ? " " : spell(chars);
  if (missing <= 0 || missing > Number.MAX_SAFE_INTEGER || !filler) {
    return whole;
  }
  if (missing > MAX_TEXT_LENGTH) {
    throw argumentError(
      RangeError,
      name,
      `length must be at most ${MAX_TEXT_LENGTH}`,
      length,
    );
  }
  const padding = (count: number) =>
    filler.length === 1 ? filler.repeat(count) : firstCharacters(
      filler.repeat(Math.ceil(count / countCharacters(filler))),
      count,
    );
  const before = Math.floor(missing * share);
  return padding(before) + whole + padding(missing - before);
}

function trimmed(
  text: string,
  chars: unknown,
  atStart: boolean,
  atEnd: boolean,
): string {
  const unwanted = new Set(charactersOf(spell(chars)));
  const characters = charactersOf(text);
  let start = 0, end = characters.length;
  while (atStart && start < end && unwanted.has(characters[start])) start++;
  while (atEnd && end > start && unwanted.has(characters[end - 1])) end--;
  return characters.slice(start, end).join("");
}

/** `kept`, which starts `whole`, up to its last separator, unless one follows it. */
function upToSeparator(
  whole: string,
  kept: string,
  separator: unknown,
): string {
  if (!main.isRegExp(separator)) {
    const text = spell(separator), index = kept.lastIndexOf(text);
    return index < 0 || whole.startsWith(text, kept.length)
      ? kept
      : kept.slice(0, index);
  }
  if (whole.slice(kept.length).search(separator) === 0) return kept;
  const everywhere = RegExp(
    separator.source,
    `${separator.flags.replace("g", "")}g`,
  );
  return kept.slice(0, [...kept.matchAll(everywhere)].at(-1)?.index);
}

/**
 * Whether the text, up to `position`, ends with `target`.
 *
 * @example
 * ```ts
 * import { endsWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(endsWith("abc", "b", 2), true);
 * ```
 */
export function endsWith(
  text?: unknown,
  target?: string,
  position?: Numeric,
): boolean {
  return toString(text).endsWith(
    spell(target),
    position === undefined ? undefined : toInteger(position),
  );
}

/**
 * Replaces `& < > " '` with HTML entities.
 *
 * @example
 * ```ts
 * import { escape } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escape("a & `b`"), "a &amp; `b`");
 * ```
 */
export function escape(text?: unknown): string {
  // Main escapes the backtick too.
  return main.escape(toString(text)).replaceAll("&#96;", "`");
}

/**
 * Escapes the characters that are special in a regular expression.
 *
 * @example
 * ```ts
 * import { escapeRegExp } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(escapeRegExp("a.b"), "a\\.b");
 * ```
 */
export function escapeRegExp(text?: unknown): string {
  return main.escapeRegExp(toString(text));
}

/**
 * Pads both ends to `length`. The odd character goes to the right.
 *
 * @example
 * ```ts
 * import { pad } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pad("abc", 8, "_-"), "_-abc_-_");
 * ```
 */
export function pad(
  text?: unknown,
  length?: Numeric,
  chars?: string | number,
): string {
  return padded("pad", text, length, chars, 0.5);
}

/**
 * Pads the end to `length`.
 *
 * @example
 * ```ts
 * import { padEnd } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(padEnd("abc", 5, "."), "abc..");
 * ```
 */
export function padEnd(
  text?: unknown,
  length?: Numeric,
  chars?: string | number,
): string {
  return padded("padEnd", text, length, chars, 0);
}

/**
 * Pads the start to `length`.
 *
 * @example
 * ```ts
 * import { padStart } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(padStart(7, 3, "0"), "007");
 * ```
 */
export function padStart(
  text?: unknown,
  length?: Numeric,
  chars?: string | number,
): string {
  return padded("padStart", text, length, chars, 1);
}

/**
 * Repeats the text `n` times: once by default.
 *
 * @example
 * ```ts
 * import { repeat } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(repeat("ab", 2), "abab");
 * ```
 */
export function repeat(text?: unknown, n?: Numeric, guard?: unknown): string {
  const isDefault = guard ? isCallbackCall(text, n, guard) : n === undefined;
  const count = isDefault ? 1 : toInteger(n);
  return Number.isSafeInteger(count) ? main.repeat(toString(text), count) : "";
}

/**
 * Replaces as `String#replace` does: the first match, unless the pattern has
 * `g`.
 *
 * @example
 * ```ts
 * import { replace } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replace("a-b-c", "-", "+"), "a+b-c");
 * ```
 */
export function replace(
  text: unknown,
  pattern: string | RegExp,
  replacement: string | ((match: string, ...rest: Loose[]) => string),
): string {
  const whole = toString(text);
  return arguments.length < 3
    ? whole
    : whole.replace(pattern, replacement as string);
}

/**
 * Splits as `String#split` does, but `""` cuts no character in two.
 *
 * @example
 * ```ts
 * import { split } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(split("a-b-c", "-", 2), ["a", "b"]);
 * ```
 */
export function split(
  text: unknown,
  separator?: string | RegExp | number,
  limit?: Numeric | object,
): string[] {
  if (isCallbackCall(text, separator, limit)) separator = limit = undefined;
  const whole = toString(text);
  const count = limit === undefined ? undefined : limit as number >>> 0;
  if (separator == null || main.isRegExp(separator)) {
    return whole.split(separator!, count);
  }
  const mark = spell(separator);
  return mark ? whole.split(mark, count) : charactersOf(whole).slice(0, count);
}

/**
 * Whether the text, from `position` on, starts with `target`.
 *
 * @example
 * ```ts
 * import { startsWith } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWith("abc", "b", 1), true);
 * ```
 */
export function startsWith(
  text?: unknown,
  target?: string,
  position?: Numeric,
): boolean {
  return toString(text).startsWith(spell(target), toInteger(position));
}

/**
 * Removes whitespace, or the characters in `chars`, from both ends.
 *
 * @example
 * ```ts
 * import { trim } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trim("-_abc_-", "_-"), "abc");
 * ```
 */
export function trim(
  text?: unknown,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trim()
    : trimmed(whole, chars, true, true);
}

/**
 * As `trim`, for the end.
 *
 * @example
 * ```ts
 * import { trimEnd } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimEnd(" abc "), " abc");
 * ```
 */
export function trimEnd(
  text?: unknown,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trimEnd()
    : trimmed(whole, chars, false, true);
}

/**
 * As `trim`, for the start.
 *
 * @example
 * ```ts
 * import { trimStart } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(trimStart(" abc "), "abc ");
 * ```
 */
export function trimStart(
  text?: unknown,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trimStart()
    : trimmed(whole, chars, true, false);
}

/**
 * Cuts text that is longer than `length`, and marks the cut.
 *
 * @example
 * ```ts
 * import { truncate } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * const result = truncate("one two three", { length: 12, separator: " " });
 * assertEquals(result, "one two...");
 * ```
 */
export function truncate(
  text?: unknown,
  options?: TruncateOptions | number,
): string {
  const given: TruncateOptions = isObjectOrFunction(options) ? options : {};
  const length = "length" in given ? toInteger(given.length) : 30;
  const omission = "omission" in given ? spell(given.omission) : "...";
  const whole = toString(text), room = length - countCharacters(omission);
  if (countCharacters(whole) <= length) return whole;
  if (room < 1) return omission;
  const kept = firstCharacters(whole, room), { separator } = given;
  return (separator === undefined
    ? kept
    : upToSeparator(whole, kept, separator)) + omission;
}

/**
 * Turns the five entities that `escape` makes back into characters.
 *
 * @example
 * ```ts
 * import { unescape } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(unescape("a &amp; &#96;"), "a & &#96;");
 * ```
 */
export function unescape(text?: unknown): string {
  // Main unescapes the backtick too.
  return main.unescape(toString(text).replaceAll("&#96;", "&amp;#96;"));
}

/**
 * Returns `prefix` and a number that no earlier call has given.
 *
 * @example
 * ```ts
 * import { uniqueId } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(uniqueId("id") === uniqueId("id"), false);
 * ```
 */
export function uniqueId(prefix?: unknown): string {
  return main.uniqueId(toString(prefix));
}
