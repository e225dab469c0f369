// Reading regular expressions. The `lastIndex` of a caller's RegExp never
// affects a result, and never changes.
import { argumentError } from "../errors.ts";
import { isBuiltIn } from "../kinds.ts";

/** Whether `value` is a RegExp. */
export function isPattern(value: unknown): value is RegExp {
  // The engine inlines this `instanceof`, and not the one that is shared by all types.
  return value instanceof RegExp || isBuiltIn(value, RegExp);
}

/** A copy of `pattern` without its `y` flag, and with the flags `added`. */
export function copyPattern(pattern: RegExp, added: string): RegExp {
  let flags = pattern.sticky ? pattern.flags.replace("y", "") : pattern.flags;
  for (const flag of added) if (!flags.includes(flag)) flags += flag;
  return RegExp(pattern, flags);
}

/** Whether the built-in `replace` finds every match, and leaves `pattern` as it is. */
export function isReadyToReplaceAll(pattern: RegExp): boolean {
  return pattern.global && !pattern.sticky && pattern.lastIndex === 0 &&
    Object.isExtensible(pattern);
}

/** Compiles `source` in Unicode mode, unless it is valid only without. */
export function compileSource(source: string): RegExp {
  try {
    return RegExp(source, "u");
  } catch {
    return RegExp(source);
  }
}

/** Reads the RegExp or `"/source/flags"` that function `name` was given. */
export function toPattern(name: string, value: unknown): RegExp {
  if (isPattern(value)) return copyPattern(value, "");
  const parts = typeof value === "string" &&
    /^\/(.*)\/([dgimsuvy]*)$/s.exec(value);
  if (parts) return toPattern(name, RegExp(parts[1], parts[2]));
  const rule = 'the pattern must be a RegExp or "/source/flags"';
  throw argumentError(TypeError, name, rule, value);
}

/** The whole matches of a `pattern` that function `name` was given. */
export function matchesOf(
  name: string,
  text: string,
  pattern: unknown,
): string[] {
  const regExp = toPattern(name, pattern);
  const found = text.match(regExp) ?? [];
  return found.slice(0, regExp.global ? undefined : 1);
}
