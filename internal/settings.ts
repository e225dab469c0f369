// Reading the optional arguments of the string functions.
import { isCallbackCall } from "./arguments.ts";
import { isObject, isRecord, type Keyed } from "./kinds.ts";
import { toText } from "./text.ts";

/**
 * `isCallbackCall`, for a function whose third argument is text: that makes
 * `insertSubstr("a", 0, "a")` an ordinary call, and not a step of `map("a", …)`.
 */
export function isTextCallback(
  value: unknown,
  key: unknown,
  collection: unknown,
): boolean {
  return isObject(collection) && isCallbackCall(value, key, collection);
}

/**
 * The settings called `names`, in that order. They are given by position, up to
 * a plain object that holds the rest by name.
 */
export function settingsOf(names: string[], given: unknown[]): unknown[] {
  const at = given.findIndex(isRecord);
  if (at < 0) return given;
  const options = given[at] as Keyed;
  return names.map((name, i) =>
    i < at && given[i] !== undefined ? given[i] : options[name]
  );
}

/** Reads a text setting. Only `undefined` takes the default: `null` is `""`. */
export function textOr(value: unknown, fallback: string): string {
  return value === undefined ? fallback : toText(value);
}
