// Reading the optional arguments of the string functions.
import { isRecord } from "../kinds.ts";
import { toText } from "./text.ts";

/** The arguments after the text, under the names of their parameters. */
export type Settings<Name extends string> = { [N in Name]?: unknown };

/**
 * The settings that were `given` by position, up to a plain object that holds
 * the rest by name.
 */
export function readSettings<Name extends string>(
  given: Settings<Name>,
): Settings<Name> {
  let position = 0;
  for (const name in given) {
    const options = given[name];
    if (isRecord(options)) {
      const named = options as Settings<Name>;
      return position === 0 ? named : { ...named, ...firstOf(given, position) };
    }
    position++;
  }
  return given;
}

function firstOf(given: object, count: number): object {
  const entries = Object.entries(given).slice(0, count);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Reads a text setting. Only `undefined` takes the default: `null` is `""`. */
export function textOr(value: unknown, fallback: string): string {
  return value === undefined ? fallback : toText(value);
}
