// Following a path through records, lists, strings and Maps.
import { argumentError } from "../errors.ts";
import { hasOwn, isMapLike, isTypedArray } from "../kinds.ts";
import {
  ABSENT,
  absentToUndefined,
  readMapEntry,
  readProperty,
} from "../properties.ts";
import { keysIn, toIndex } from "./parse.ts";

/** Whether a read may follow property `key` of `node`. */
export type KeyTest = (node: unknown, key: PropertyKey) => boolean;

/** `key` as `map` has it: an absent index is tried in its other form. */
export function mapKey(map: Map<unknown, unknown>, key: unknown): unknown {
  const index = map.has(key) ? undefined : toIndex(key);
  if (index === undefined) return key;
  const other = index === key ? `${index}` : index;
  return map.has(other) ? other : key;
}

/** Whether a path reads the indexes of `node` as positions in a list. */
export function isReadByPosition(node: unknown): node is ArrayLike<unknown> {
  return Array.isArray(node) || typeof node === "string" || isTypedArray(node);
}

/** The code point at `index`, or `ABSENT`. It reads no more than it has to skip. */
export function readCodePoint(text: string, index: number): unknown {
  if (index < 0) {
    // A code point has at most two units.
    text = text.slice(2 * index);
    for (const _character of text) index++;
  }
  for (const character of text) {
    if (index === 0) return character;
    index--;
  }
  return ABSENT;
}

/** What `key` leads to from `node`, or `ABSENT`. */
export function readKey(
  node: unknown,
  key: unknown,
  canRead?: KeyTest,
): unknown {
  // Two symbols are compared in place, while two values of any kind cost a call.
  if (node == null || (typeof node === "symbol" && node === ABSENT)) {
    return ABSENT;
  }
  if (isReadByPosition(node)) {
    const index = toIndex(key);
    if (index !== undefined) return readPosition(node, index);
  } else if (isMapLike(node)) return readMapEntry(node, mapKey(node, key));
  return canRead && !canRead(node, key as PropertyKey)
    ? ABSENT
    : readProperty(node, key);
}

function readPosition(list: ArrayLike<unknown>, index: number): unknown {
  if (typeof list === "string") return readCodePoint(list, index);
  const at = index < 0 ? index + list.length : index;
  return at >= 0 && at < list.length ? list[at] : ABSENT;
}

/** Vue tracks `in` but not `hasOwn`, and so would miss a key that comes or goes. */
export function isOwnKey(node: unknown, key: PropertyKey): boolean {
  return key in Object(node) && hasOwn(node, key);
}

/** What `keys` lead to from `node`, or `ABSENT`. No keys lead nowhere. */
export function readKeys(
  node: unknown,
  keys: readonly unknown[],
  canRead?: KeyTest,
): unknown {
  for (let i = 0; i < keys.length; i++) node = readKey(node, keys[i], canRead);
  return keys.length > 0 ? node : ABSENT;
}

/** The value at `path`, or `undefined`. */
export function readPath(root: unknown, path: unknown): unknown {
  return absentToUndefined(readKeys(root, keysIn(root, path)));
}

/** Calls the method at `path`, if there is one, for function `name`. */
export function invokePath(
  name: string,
  root: unknown,
  path: unknown,
  args: unknown[],
): unknown {
  const keys = keysIn(root, path);
  if (keys.length === 0) return undefined;
  const last = keys.length - 1;
  const key = keys[last];
  let parent = root;
  for (let i = 0; i < last; i++) parent = readKey(parent, keys[i]);
  let method = readKey(parent, key);
  if (method === ABSENT && isMapLike(parent)) {
    method = readProperty(parent, key);
  }
  if (absentToUndefined(method) == null) return undefined;
  if (typeof method === "function") return Reflect.apply(method, parent, args);
  throw argumentError(TypeError, name, "path must lead to a function", method);
}

/** What `value` returns as a method of `parent`, or `value` if it is no function. */
export function callIfMethod(value: unknown, parent: unknown): unknown {
  return typeof value === "function" ? value.call(parent) : value;
}
