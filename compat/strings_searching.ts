// Finding and replacing parts of text.
import type { ReplaceFunction } from "./lodash_types.ts";
import { toInteger, toString } from "./objects_conversions.ts";
import { coerceString } from "./rules/text.ts";
import type { Loose, Numeric } from "./types.ts";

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
    coerceString(target),
    position === undefined ? undefined : toInteger(position),
  );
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
): string;
/** Returns the first argument as text, since there is no replacement. */
export function replace(
  text: unknown,
  pattern: string | RegExp | ReplaceFunction,
): string;
export function replace(
  text: unknown,
  pattern: unknown,
  replacement?: unknown,
): string {
  const whole = toString(text);
  return arguments.length < 3
    ? whole
    : whole.replace(pattern as string, replacement as string);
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
  return toString(text).startsWith(coerceString(target), toInteger(position));
}
