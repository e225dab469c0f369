// Checking the form of changes, which may come from anywhere, and turning them round.
import type { Change } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isObjectLike, type Keyed } from "../kinds.ts";
import { elementsOf, isListObject } from "../lists.ts";

/** Which change of which function's call is being read, for errors. */
export interface Cursor {
  caller: string;
  position: number;
}

/** The changes that function `name` got, which must be a list or nil. */
export function changesIn(name: string, changes: unknown): Iterable<unknown> {
  if (changes == null || isListObject(changes)) return elementsOf(changes);
  throw argumentError(TypeError, name, "changes must be a list", changes);
}

/** Refuses a change that could fit no value. It reads the type and the path only once. */
export function readChange(
  cursor: Cursor,
  change: unknown,
): Pick<Change, "type" | "path"> {
  if (!isObjectLike(change)) throw refusal(cursor, "be an object", change);
  const { type, path } = change;
  if (type !== "add" && type !== "change" && type !== "remove") {
    throw refusal(cursor, 'have the type "add", "change" or "remove"', type);
  }
  if (!Array.isArray(path)) {
    throw refusal(cursor, "have an array as path", path);
  }
  if (path.length === 0 && type !== "change") {
    throw refusal(cursor, 'have the type "change" for an empty path', type);
  }
  for (const key of path) {
    if (isKey(key)) continue;
    throw refusal(cursor, "have strings, symbols and indexes as keys", key);
  }
  return { type, path };
}

function isKey(key: unknown): boolean {
  return typeof key === "string" || typeof key === "symbol" ||
    (Number.isSafeInteger(key) && (key as number) >= 0);
}

/** The change that undoes `change`. */
export function invertChange(cursor: Cursor, change: unknown): Change {
  const { type, path: keys } = readChange(cursor, change);
  const path = [...keys];
  const { value, oldValue } = change as Keyed;
  if (type === "add") return { type: "remove", path, oldValue: value };
  if (type === "remove") return { type: "add", path, value: oldValue };
  return { type, path, oldValue: value, value: oldValue };
}

/** The error for the change at `cursor`, which fails a `demand`. */
export function refusal(cursor: Cursor, demand: string, value: unknown): Error {
  const rule = `change ${cursor.position} must ${demand}`;
  return argumentError(TypeError, cursor.caller, rule, value);
}
