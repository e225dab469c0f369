// Reading any value as text.
import { type Recursion, unwind } from "../recursion.ts";

/** How `printArray` writes. */
export interface ArrayStyle {
  /** The text of an element that is no array. */
  item(value: unknown): string;
  comma: string;
  /** The text of an array, from that of its elements. */
  wrap(text: string): string;
  /** What stands for an array inside itself. */
  cycle: string;
}

const AS_A_LIST: ArrayStyle = {
  item: (value) =>
    typeof value === "string" ? JSON.stringify(value) : stringify(value),
  comma: ", ",
  wrap: (text) => `[${text}]`,
  cycle: "[...]",
};

/** The text that `value` stands for. Nil is `""`, and an array `"[1, 2]"`. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return printArray(value, AS_A_LIST);
  return stringify(value ?? "");
}

function stringify(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  // Parsed JSON can hold a `toString` that is no function. It reads as `{}` does.
  return String(typeof Object(value).toString === "function" ? value : {});
}

/** The text of arrays within arrays, however deep they are. */
export function printArray(root: unknown[], style: ArrayStyle): string {
  const ancestors = new Set();
  function* print(array: unknown[]): Recursion<string> {
    if (ancestors.has(array)) return style.cycle;
    ancestors.add(array);
    let text = "";
    let comma = "";
    for (const item of array) {
      text += comma +
        (Array.isArray(item) ? yield print(item) : style.item(item));
      comma = style.comma;
    }
    ancestors.delete(array);
    return style.wrap(text);
  }
  return unwind(print(root));
}
