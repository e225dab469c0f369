// Reading any value as text.
import { type Recursion, unwind } from "./recursion.ts";

/** The text that `value` stands for. Nil is `""`, and an array `"[1, 2]"`. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return unwind(spellArray(value, new Set()));
  return value == null ? "" : spell(value);
}

function spell(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  // Parsed JSON can hold a `toString` that is no function.
  const isUsable = typeof Object(value).toString === "function";
  return isUsable ? String(value) : "[object Object]";
}

function* spellArray(array: unknown[], open: Set<unknown>): Recursion<string> {
  if (open.has(array)) return "[...]";
  open.add(array);
  let text = "";
  for (let i = 0; i < array.length; i++) {
    const item = array[i];
    if (i > 0) text += ", ";
    if (Array.isArray(item)) text += yield spellArray(item, open);
    else text += typeof item === "string" ? JSON.stringify(item) : spell(item);
  }
  open.delete(array);
  return `[${text}]`;
}
