// Reading any value as text, and cutting text into lodash's characters.
import { type ArrayStyle, printArray } from "../../internal/text/text.ts";
import { isSymbolOrBox } from "./tags.ts";

const AS_JOINED: ArrayStyle = {
  item: coerceString,
  comma: ",",
  wrap: (text) => text,
  cycle: "",
};

/** The text of `value`. Nil is `"null"` or `"undefined"`, and an array is `"1,2"`. */
export function coerceString(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return printArray(value, AS_JOINED);
  if (isSymbolOrBox(value)) return value.toString();
  // Unlike a template, `+` asks `valueOf` first.
  const text = "" + value;
  return text === "0" && Object.is(Number(value), -0) ? "-0" : text;
}

/** The combining marks that lodash knows, as a pattern. */
export const MARK = "[\\u0300-\\u036f\\u20d0-\\u20ff\\ufe20-\\ufe2f]";

/** A pattern for what may follow the first code point of a character. */
export function tailPattern(): string {
  const trimmings = `[\\ufe0e\\ufe0f]?(?:${MARK}|\\p{EMod})?`;
  return `${trimmings}(?:\\u200d(?:\\p{RI}{2}|\\P{Cs})${trimmings})*`;
}

let compoundPattern: RegExp | undefined;
let characterPattern: RegExp | undefined;

/** The characters of `text`, or `undefined` if each index is one. */
function compoundsOf(text: string): string[] | undefined {
  compoundPattern ??= RegExp(`${MARK}|[\\u200d\\ud800-\\udfff\\ufe0e\\ufe0f]`);
  if (!compoundPattern.test(text)) return undefined;
  characterPattern ??= RegExp(
    "\\p{EMod}(?=\\p{EMod})|" +
      `(?:[\\0-\\ud7ff\\ue000-\\uffff]${MARK}?|\\p{RI}{2}|.)${tailPattern()}`,
    "gsu",
  );
  return text.match(characterPattern)!;
}

/** The characters of `text`. A flag is one, and so is a letter with its mark. */
export function charactersOf(text: string): string[] {
  return compoundsOf(text) ?? text.split("");
}

/** How many characters `text` has. */
export function countCharacters(text: string): number {
  return (compoundsOf(text) ?? text).length;
}

/** The first `count` characters of `text`. */
export function firstCharacters(text: string, count: number): string {
  return compoundsOf(text)?.slice(0, count).join("") ?? text.slice(0, count);
}
