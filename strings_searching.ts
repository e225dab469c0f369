// Searching text, and replacing what is found. A string is searched for as it
// is written, unless a function says that it reads a regular expression.
import { toCount, toWhole } from "./internal/arguments.ts";
import { withRole } from "./internal/callbacks.ts";
import { countPoints } from "./internal/text/code_points.ts";
import {
  compileSource,
  copyPattern,
  isPattern,
  isReadyToReplaceAll,
  matchesOf,
  toPattern,
} from "./internal/text/patterns.ts";
import { readSettings, type Settings } from "./internal/text/settings.ts";
import { toText } from "./internal/text/text.ts";
import { escapeRegExp } from "./strings_formatting.ts";
import type { Fn, Nil, Replacement, ReplaceOptions } from "./types.ts";

/**
 * Tells whether text has `target` at its start, or at `position`.
 *
 * @example
 * ```ts
 * import { startsWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(startsWith("v1.2", "v"), true);
 * assertEquals(startsWith("v1.2", "1.", 1), true);
 * ```
 */
export function startsWith(
  text: unknown,
  target: unknown,
  position?: number | Nil,
): boolean {
  return toText(text).startsWith(toText(target), toWhole(position, 0));
}

/**
 * Tells whether text has `target` at its end, or just before `position`. Unlike
 * in lodash, a `null` position is the end.
 *
 * @example
 * ```ts
 * import { endsWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(endsWith("mod.ts", ".ts"), true);
 * assertEquals(endsWith("mod.ts", "mod", 3), true);
 * ```
 */
export function endsWith(
  text: unknown,
  target: unknown,
  position?: number | Nil,
): boolean {
  const whole = toText(text);
  return whole.endsWith(toText(target), toWhole(position, whole.length));
}

/**
 * Tells whether `subtext` occurs in text.
 *
 * @example
 * ```ts
 * import { hasSubstr } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hasSubstr("ada@example.com", "@"), true);
 * ```
 */
export function hasSubstr(text: unknown, subtext: unknown): boolean {
  return toText(text).includes(toText(subtext));
}

/**
 * Counts the occurrences of `subtext` that do not overlap: 0 if either is nil.
 *
 * @example
 * ```ts
 * import { countSubstr } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(countSubstr("banana", "an"), 2);
 * ```
 */
export function countSubstr(text: unknown, subtext: unknown): number {
  if (text == null || subtext == null) return 0;
  const whole = toText(text);
  const needle = toText(subtext);
  return needle ? whole.split(needle).length - 1 : countPoints(whole) + 1;
}

/**
 * Adds `prefix`, unless the text starts with it.
 *
 * @example
 * ```ts
 * import { ensureStartsWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ensureStartsWith("fff", "#"), "#fff");
 * assertEquals(ensureStartsWith("#fff", "#"), "#fff");
 * ```
 */
export function ensureStartsWith(text: unknown, prefix: unknown): string {
  const whole = toText(text);
  const start = toText(prefix);
  return whole.startsWith(start) ? whole : start + whole;
}

/**
 * Adds `suffix`, unless the text ends with it.
 *
 * @example
 * ```ts
 * import { ensureEndsWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ensureEndsWith("docs", "/"), "docs/");
 * assertEquals(ensureEndsWith("docs/", "/"), "docs/");
 * ```
 */
export function ensureEndsWith(text: unknown, suffix: unknown): string {
  const whole = toText(text);
  const end = toText(suffix);
  return whole.endsWith(end) ? whole : whole + end;
}

/**
 * Returns what is before the first `subtext`, or all the text if there is none.
 *
 * @example
 * ```ts
 * import { substrLeft } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substrLeft("site.tar.gz", "."), "site");
 * ```
 */
export function substrLeft(text: unknown, subtext: unknown): string {
  return sidesOf(text, subtext, "indexOf")[0];
}

/**
 * Returns what is before the last `subtext`, or all the text if there is none.
 *
 * @example
 * ```ts
 * import { substrLeftEnd } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substrLeftEnd("site.tar.gz", "."), "site.tar");
 * ```
 */
export function substrLeftEnd(text: unknown, subtext: unknown): string {
  return sidesOf(text, subtext, "lastIndexOf")[0];
}

/**
 * Returns what is after the first `subtext`, or all the text if there is none.
 *
 * @example
 * ```ts
 * import { substrRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substrRight("site.tar.gz", "."), "tar.gz");
 * ```
 */
export function substrRight(text: unknown, subtext: unknown): string {
  return sidesOf(text, subtext, "indexOf")[1];
}

/**
 * Returns what is after the last `subtext`, or all the text if there is none.
 *
 * @example
 * ```ts
 * import { substrRightEnd } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(substrRightEnd("site.tar.gz", "."), "gz");
 * ```
 */
export function substrRightEnd(text: unknown, subtext: unknown): string {
  return sidesOf(text, subtext, "lastIndexOf")[1];
}

/** What is before and after a match. With no match, both are all of the text. */
function sidesOf(
  text: unknown,
  subtext: unknown,
  search: "indexOf" | "lastIndexOf",
): [string, string] {
  const whole = toText(text);
  const needle = toText(subtext);
  const at = needle ? whole[search](needle) : -1;
  return at < 0
    ? [whole, whole]
    : [whole.slice(0, at), whole.slice(at + needle.length)];
}

/**
 * Replaces every match of `pattern`, where lodash's `replace` takes the first.
 * A string pattern is plain text, and then so is `repl`: `$1` and `$&` are
 * expanded only for a regular expression. A nil pattern changes nothing.
 *
 * An options object may stand for the remaining settings.
 *
 * @example
 * ```ts
 * import { replace } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replace("1.2.3", ".", "-"), "1-2-3");
 * assertEquals(replace("No no", "no", "yes", { ignoreCase: true }), "yes yes");
 * assertEquals(replace("4 by 5", /\d/, "$&m", { count: 1 }), "4m by 5");
 * ```
 */
export function replace(
  text: unknown,
  pattern: unknown,
  repl: Replacement,
  ignoreCase?: boolean | ReplaceOptions | Nil,
  count?: number | ReplaceOptions | Nil,
  escape?: boolean | ReplaceOptions | Nil,
  fromStart?: boolean | ReplaceOptions | Nil,
  fromEnd?: boolean | ReplaceOptions | Nil,
): string {
  const settings = arguments.length > 3
    ? readSettings({ ignoreCase, count, escape, fromStart, fromEnd })
    : {};
  return replaceMatches(toText(text), pattern, repl, settings);
}

function replaceMatches(
  text: string,
  pattern: unknown,
  repl: unknown,
  settings: Settings<keyof ReplaceOptions>,
): string {
  if (pattern == null) return text;
  const { ignoreCase, fromStart, fromEnd } = settings;
  const isAnchored = fromStart || fromEnd;
  const limit = isAnchored ? 1 : toCount(settings.count, 0) || Infinity;
  let replacer = toReplacer(repl);

  const isRegExp = isPattern(pattern);
  if (!isRegExp && (settings.escape ?? true)) {
    const needle = toText(pattern);
    const fixed = replacer;
    // What a function returns is not searched for `$&`.
    replacer = typeof fixed === "string" ? () => fixed : fixed;
    // A plain search is quicker than a RegExp and takes a needle of any length,
    // but it would find an empty one, or half of a pair, inside a code point.
    if (!ignoreCase && !/^$|\p{Cs}/u.test(needle)) {
      return isAnchored
        ? replaceEdge(text, needle, replacer, fromStart, fromEnd)
        : replaceText(text, needle, replacer, limit);
    }
    pattern = escapeRegExp(needle);
  }

  const given = isRegExp ? pattern as RegExp : compileSource(toText(pattern));
  // Copying a RegExp takes longer than replacing in a short text.
  if (limit === Infinity && !ignoreCase && isReadyToReplaceAll(given)) {
    return text.replace(given, replacer as string);
  }
  let regExp = copyPattern(given, ignoreCase ? "gi" : "g");
  if (isAnchored) {
    // With the `m` flag, `^` and `$` alone would match at each line.
    const start = fromStart ? "^(?<![^])" : "";
    const end = fromEnd ? "$(?![^])" : "";
    regExp = RegExp(`${start}(?:${regExp.source})${end}`, regExp.flags);
  }
  return text.replace(stopAfter(regExp, limit), replacer as string);
}

/** What the built-in `replace` takes for `repl`. */
function toReplacer(repl: unknown): string | ((...args: unknown[]) => string) {
  if (typeof repl !== "function") return toText(repl);
  const replacer = withRole("callback", repl as Fn);
  return (...args) => toText(replacer(...args));
}

/** Replaces the first `limit` occurrences of `needle`, which is not empty. */
function replaceText(
  text: string,
  needle: string,
  replacer: Fn,
  limit: number,
): string {
  let result = "";
  let end = 0;
  for (let left = limit; left > 0; left--) {
    const at = text.indexOf(needle, end);
    if (at < 0) break;
    result += text.slice(end, at) + replacer(needle, at, text);
    end = at + needle.length;
  }
  return result + text.slice(end);
}

/** Replaces `needle` if it reaches each end of `text` that is asked for. */
function replaceEdge(
  text: string,
  needle: string,
  replacer: Fn,
  atStart: unknown,
  atEnd: unknown,
): string {
  const at = atEnd ? text.length - needle.length : 0;
  if ((atStart && at > 0) || !text.startsWith(needle, at)) return text;
  return text.slice(0, at) + replacer(needle, at, text) +
    text.slice(at + needle.length);
}

/**
 * Makes `regExp` find no more than `limit` matches. The built-in `replace` asks
 * `exec` for each, and so still does the work of expanding `$1`.
 */
function stopAfter(regExp: RegExp, limit: number): RegExp {
  if (limit < Infinity) {
    const exec = regExp.exec.bind(regExp);
    let searches = 0;
    regExp.exec = (text) => {
      searches++;
      return searches <= limit ? exec(text) : null;
    };
  }
  return regExp;
}

/**
 * Replaces `pattern` if the text starts with it. See `replace`.
 *
 * @example
 * ```ts
 * import { replaceStart } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceStart("www.www.dev", "www.", ""), "www.dev");
 * ```
 */
export function replaceStart(
  text: unknown,
  pattern: unknown,
  repl: Replacement,
  ignoreCase?: boolean | Pick<ReplaceOptions, "ignoreCase" | "escape"> | Nil,
  escape?: boolean | Pick<ReplaceOptions, "escape"> | Nil,
): string {
  const settings = readSettings({ ignoreCase, escape });
  return replaceMatches(toText(text), pattern, repl, {
    ignoreCase: settings.ignoreCase,
    escape: settings.escape,
    fromStart: true,
  });
}

/**
 * Replaces `pattern` if the text ends with it. See `replace`.
 *
 * @example
 * ```ts
 * import { replaceEnd } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(replaceEnd("a.JPEG", ".jpeg", ".jpg", { ignoreCase: true }), "a.jpg");
 * ```
 */
export function replaceEnd(
  text: unknown,
  pattern: unknown,
  repl: Replacement,
  ignoreCase?: boolean | Pick<ReplaceOptions, "ignoreCase" | "escape"> | Nil,
  escape?: boolean | Pick<ReplaceOptions, "escape"> | Nil,
): string {
  const settings = readSettings({ ignoreCase, escape });
  return replaceMatches(toText(text), pattern, repl, {
    ignoreCase: settings.ignoreCase,
    escape: settings.escape,
    fromEnd: true,
  });
}

/**
 * Replaces every match of a regular expression, which may be given as its
 * source. That is compiled with the `u` flag, unless it is valid only without.
 *
 * @example
 * ```ts
 * import { regExpReplace } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(regExpReplace("9:05", "(\\d+):(\\d+)", "$1h$2"), "9h05");
 * ```
 *
 * @throws {SyntaxError} If the source is not valid.
 */
export function regExpReplace(
  text: unknown,
  pattern: RegExp | string | Nil,
  repl: Replacement,
  ignoreCase?: boolean | Pick<ReplaceOptions, "ignoreCase" | "count"> | Nil,
  count?: number | Pick<ReplaceOptions, "count"> | Nil,
): string {
  const settings = readSettings({ ignoreCase, count });
  return replaceMatches(toText(text), pattern, repl, {
    ignoreCase: settings.ignoreCase,
    count: settings.count,
    escape: false,
  });
}

/**
 * Returns the whole matches of a RegExp, or of a string `"/source/flags"`: all
 * with the `g` flag, and otherwise the first.
 *
 * @example
 * ```ts
 * import { regExpJsMatch } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(regExpJsMatch("4 by 12", "/\\d+/g"), ["4", "12"]);
 * ```
 *
 * @throws {TypeError} If `regExp` is neither.
 */
export function regExpJsMatch(
  text: unknown,
  regExp: RegExp | string,
): string[] {
  return matchesOf("regExpJsMatch", toText(text), regExp);
}

/**
 * Replaces the matches of a RegExp, or of a string `"/source/flags"`: all with
 * the `g` flag, and otherwise the first.
 *
 * @example
 * ```ts
 * import { regExpJsReplace } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(regExpJsReplace("Ho ho", "/ho/i", "Hey"), "Hey ho");
 * ```
 *
 * @throws {TypeError} If `regExp` is neither.
 */
export function regExpJsReplace(
  text: unknown,
  regExp: RegExp | string,
  repl: Replacement,
): string {
  return toText(text).replace(
    toPattern("regExpJsReplace", regExp),
    toReplacer(repl) as string,
  );
}
