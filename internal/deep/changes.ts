// Checking the form of changes, which may come from anywhere, and turning them round.
import type { Change } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isObjectLike } from "../kinds.ts";
import { elementsOf, isListObject } from "../lists.ts";

/** Which change of which function's call is being read, for errors. */
export interface Cursor {
  caller: string;
  position: number;
}

/** A change whose type and path are well formed. */
export interface CheckedChange {
  type: Change["type"];
  path: PropertyKey[];
  value: unknown;
  oldValue: unknown;
}

/** The changes that function `name` got, which must be a list or nil. */
export function changesIn(name: string, changes: unknown): Iterable<unknown> {
  if (changes == null || isListObject(changes)) return elementsOf(changes);
  throw argumentError(TypeError, name, "changes must be a list", changes);
}

/** Reads `change`, and refuses one that could fit no value. */
export function readChange(cursor: Cursor, change: unknown): CheckedChange {
  if (!isObjectLike(change)) throw refusal(cursor, "be an object", change);
  const { type, path, value, oldValue } = change;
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
  return { type, path, value, oldValue };
}

function isKey(key: unknown): boolean {
  return typeof key === "string" || typeof key === "symbol" ||
    (Number.isSafeInteger(key) && (key as number) >= 0);
}

/** The change that undoes one. */
export function invertChange(change: CheckedChange): Change {
  const { type, value, oldValue } = change;
  const path = [...change.path];
  if (type === "add") return { type: "remove", path, oldValue: value };
  if (type === "remove") return { type: "add", path, value: oldValue };
  return { type, path, oldValue: value, value: oldValue };
}

/** The error for the change at `cursor`, which fails a `demand`. */
export function refusal(cursor: Cursor, demand: string, value: unknown): Error {
  const rule = `change ${cursor.position} must ${demand}`;
  return argumentError(TypeError, cursor.caller, rule, value);
}
