// Removing the indentation that the lines of a text share.

/** A line break, and the spaces and tabs after it. */
const LINE_START = /(\r\n?|\n)([ \t]*)/g;

/** An escape in a literal's source. A continued last line leaves a lone backslash. */
const ESCAPE = /\\(?:x(\w{2})|u(\w{4})|u\{(\w+)\}|(.?))/gs;

/** What an escaped character stands for, if not for itself. */
// deno-fmt-ignore
const ESCAPED: Record<string, string | undefined> = {
  0: "\0", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v",
  "\n": "", "\u2028": "", "\u2029": "",
};

/** Dedents the source of a template literal's parts, and then reads their escapes. */
export function dedentTemplate(template: TemplateStringsArray): string[] {
  return dedentParts(template.raw).map((part, i) => {
    // A part with an invalid escape, such as `C:\users`, exists only as its source.
    const isVerbatim = template[i] === undefined ||
      template[i] === template.raw[i];
    return isVerbatim ? part : readEscapes(part);
  });
}

function readEscapes(source: string): string {
  return source.replace(
    ESCAPE,
    (_, byte, unit, point, char) =>
      char === undefined
        ? String.fromCodePoint(Number.parseInt(byte ?? unit ?? point, 16))
        : ESCAPED[char] ?? char,
  );
}

/**
 * Dedents a text that is in parts, as a template literal's is. A value stands
 * between each two parts, so the line that has one is not blank.
 */
export function dedentParts(given: readonly string[]): string[] {
  // With a break in front, the first line is like any other.
  const parts = given.map((part, i) => i === 0 ? `\n${part}` : part);
  const last = parts.length - 1;

  /** Whether the line whose indentation ends at `end` of part `i` is blank. */
  function isBlank(i: number, end: number): boolean {
    const next = parts[i][end];
    return next === undefined ? i === last : next === "\n" || next === "\r";
  }

  let shared: string | undefined;
  parts.forEach((part, i) => {
    for (const { 0: start, 2: indent, index } of part.matchAll(LINE_START)) {
      if (isBlank(i, index + start.length)) continue;
      shared = commonPrefix(shared ?? indent, indent);
    }
  });

  const dedented = parts.map((part, i) =>
    part.replace(
      LINE_START,
      (start, lineBreak, indent, at) =>
        isBlank(i, at + start.length)
          ? lineBreak
          : lineBreak + indent.slice(shared!.length),
    )
  );
  dedented[0] = dedented[0].replace(/^\n(?:\r\n?|\n)?/, "");
  dedented[last] = dedented[last].replace(/(?:\r\n?|\n)$/, "");
  return dedented;
}

function commonPrefix(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}
