// Reading the optional arguments of the string functions.
import { isRecord } from "../kinds.ts";
import { toText } from "./text.ts";

/**
 * Fills in and returns `given`, the settings called `names`. They come by
 * position, up to a plain object that holds the rest by name.
 */
export function settingsOf(names: string[], given: unknown[]): unknown[] {
  for (let at = 0; at < given.length; at++) {
    const options = given[at];
    if (!isRecord(options)) continue;
    for (let i = 0; i < names.length; i++) {
      if (i >= at || given[i] === undefined) given[i] = options[names[i]];
    }
    break;
  }
  return given;
}

/** Reads a text setting. Only `undefined` takes the default: `null` is `""`. */
export function textOr(value: unknown, fallback: string): string {
  return value === undefined ? fallback : toText(value);
}
