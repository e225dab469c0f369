// Escaping text for HTML and for regular expressions.
import {
  escape as mainEscape,
  escapeRegExp as mainEscapeRegExp,
  unescape as mainUnescape,
} from "../strings.ts";
import { toString } from "./objects_conversions.ts";
import type { Loose } from "./types.ts";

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
export function escape(text?: Loose): string {
  // Main escapes the backtick too.
  return mainEscape(toString(text)).replaceAll("&#96;", "`");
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
export function escapeRegExp(text?: Loose): string {
  return mainEscapeRegExp(toString(text));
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
export function unescape(text?: Loose): string {
  // Main unescapes the backtick too.
  return mainUnescape(toString(text).replaceAll("&#96;", "&amp;#96;"));
}
