// Reading any value as text.
import { type Recursion, unwind } from "../recursion.ts";

/** The text that `value` stands for. Nil is `""`, and an array `"[1, 2]"`. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return unwind(stringifyArray(value, new Set()));
  return stringify(value ?? "");
}

function stringify(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  // Parsed JSON can hold a `toString` that is no function. It reads as `{}` does.
  return String(typeof Object(value).toString === "function" ? value : {});
}

function* stringifyArray(
  array: unknown[],
  ancestors: Set<unknown>,
): Recursion<string> {
  if (ancestors.has(array)) return "[...]";
  ancestors.add(array);
  let text = "";
  let comma = "";
  for (const item of array) {
    text += comma +
      (typeof item === "string"
        ? JSON.stringify(item)
        : Array.isArray(item)
        ? yield stringifyArray(item, ancestors)
        : stringify(item));
    comma = ", ";
  }
  ancestors.delete(array);
  return `[${text}]`;
}
