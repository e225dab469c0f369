// Cutting, padding and splitting text. Lengths count lodash's characters, so a
// flag is one, and so is a letter with its mark.
import { requireAtMost } from "../internal/errors.ts";
import { isObjectOrFunction } from "../internal/kinds.ts";
import { MAX_TEXT_LENGTH } from "../internal/limits.ts";
import { isRegExp as mainIsRegExp } from "../predicates.ts";
import { repeat as mainRepeat, uniqueId as mainUniqueId } from "../strings.ts";
import { toInteger, toString } from "./objects_conversions.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import {
  charactersOf,
  coerceString,
  countCharacters,
  firstCharacters,
} from "./rules/text.ts";
import type { Items, Loose, Numeric, TruncateOptions } from "./types.ts";

/** Pads `text` to `length`, with this `share` of the padding at the start. */
function padText(
  name: string,
  text: unknown,
  length: unknown,
  chars: unknown,
  share: number,
): string {
  const whole = toString(text);
  const missing = toInteger(length) - countCharacters(whole);
  const filler = chars === undefined ? " " : coerceString(chars);
  if (missing <= 0 || missing > Number.MAX_SAFE_INTEGER || !filler) {
    return whole;
  }
  requireAtMost(name, "the padding", missing, MAX_TEXT_LENGTH);
  const padding = (count: number) =>
    filler.length === 1 ? filler.repeat(count) : firstCharacters(
      filler.repeat(Math.ceil(count / countCharacters(filler))),
      count,
    );
  const before = Math.floor(missing * share);
  return padding(before) + whole + padding(missing - before);
}

function trimCharacters(
  text: string,
  chars: unknown,
  atStart: boolean,
  atEnd: boolean,
): string {
  const unwanted = new Set(charactersOf(coerceString(chars)));
  const characters = charactersOf(text);
  let start = 0;
  let end = characters.length;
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
  if (!mainIsRegExp(separator)) {
    const text = coerceString(separator);
    const index = kept.lastIndexOf(text);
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
 * Joins the elements into text, with commas by default.
 *
 * @example
 * ```ts
 * import { join } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(join([1, 2]), "1,2");
 * ```
 */
export function join(array: Items<unknown>, separator?: string): string {
  return array == null ? "" : Array.prototype.join.call(array, separator);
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
  text?: Loose,
  length?: Numeric,
  chars?: string | number,
): string {
  return padText("pad", text, length, chars, 0.5);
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
  text?: Loose,
  length?: Numeric,
  chars?: string | number,
): string {
  return padText("padEnd", text, length, chars, 0);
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
  text?: Loose,
  length?: Numeric,
  chars?: string | number,
): string {
  return padText("padStart", text, length, chars, 1);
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
export function repeat(text?: Loose, n?: Numeric, guard?: unknown): string {
  const isDefault = guard ? isCallbackCall(text, n, guard) : n === undefined;
  const count = isDefault ? 1 : toInteger(n);
  return Number.isSafeInteger(count) ? mainRepeat(toString(text), count) : "";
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
  text: Loose,
  separator?: string | RegExp | number,
  limit?: Numeric | object,
): string[] {
  if (isCallbackCall(text, separator, limit)) return split(text);
  const whole = toString(text);
  const count = limit === undefined ? undefined : (limit as number) >>> 0;
  if (separator == null || mainIsRegExp(separator)) {
    return whole.split(separator!, count);
  }
  const mark = coerceString(separator);
  return mark ? whole.split(mark, count) : charactersOf(whole).slice(0, count);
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
  text?: Loose,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trim()
    : trimCharacters(whole, chars, true, true);
}

/**
 * Removes whitespace, or the characters in `chars`, from the end.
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
  text?: Loose,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trimEnd()
    : trimCharacters(whole, chars, false, true);
}

/**
 * Removes whitespace, or the characters in `chars`, from the start.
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
  text?: Loose,
  chars?: string | number,
  guard?: unknown,
): string {
  const whole = toString(text);
  return guard || chars === undefined
    ? whole.trimStart()
    : trimCharacters(whole, chars, true, false);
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
  text?: Loose,
  options?: TruncateOptions | number,
): string {
  const given: TruncateOptions = isObjectOrFunction(options) ? options : {};
  const length = "length" in given ? toInteger(given.length) : 30;
  const omission = "omission" in given ? coerceString(given.omission) : "...";
  const whole = toString(text);
  const room = length - countCharacters(omission);
  if (countCharacters(whole) <= length) return whole;
  if (room < 1) return omission;
  const kept = firstCharacters(whole, room);
  const { separator } = given;
  return (separator === undefined
    ? kept
    : upToSeparator(whole, kept, separator)) + omission;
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
  return mainUniqueId(toString(prefix));
}
