// lodash's paths: no escapes, no negative indexes, and a Map is any object.
import type { Keyed } from "../../internal/kinds.ts";
import { withCache } from "../../internal/paths/cache.ts";
import type { Fn, Known } from "../../types.ts";
import { isIndex } from "./keys.ts";
import { isArgumentsObject, isSymbolOrBox } from "./tags.ts";
import { coerceString } from "./text.ts";

// A quoted key, a number in brackets, text, or the place of an empty key.
const TOKEN =
  /\[(["'])((?:\\.|(?!\1)[^\\])*)\1]|\[(-?\d+(?:\.\d+)?)]|[^.[\]]+|(?=(?:\.|\[])(?:\.|\[]|$))/g;

/** The keys that `path` names. A bracket that fits no token is dropped. */
export function lodashParsePath(path: string): string[] {
  const keys = path.startsWith(".") ? [""] : [];
  for (const [text, , quoted, number] of path.matchAll(TOKEN)) {
    keys.push(quoted?.replace(/\\(.?)/gs, "$1") ?? number ?? text);
  }
  return keys;
}

/** The property that `value` names. `-0` is not `0`. */
export function toKey(value: unknown): PropertyKey {
  if (typeof value === "string") return value;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : value;
  if (isSymbolOrBox(value)) return value.valueOf();
  return Array.isArray(value) ? "" + value : coerceString(value);
}

/** `toKey`, in the form in which an object lists its keys. */
export function toListedKey(value: unknown): string | symbol {
  const key = toKey(value);
  return typeof key === "number" ? `${key}` : key;
}

/** Whether `path` is a string that can only be one key. */
export function isPlainKey(path: unknown): path is Known<string, "plainKey"> {
  return typeof path === "string" && !path.includes(".") && !path.includes("[");
}

/** The keys of `path`, for reading only. A string that `root` has is one key. */
export function pathKeys(root: unknown, path: unknown): readonly unknown[] {
  if (typeof path !== "string") {
    if (Array.isArray(path)) return path;
    return typeof path === "object" && !isSymbolOrBox(path)
      ? pathKeys(root, coerceString(path))
      : [path];
  }
  if (isPlainKey(path) || (root != null && path in Object(root))) return [path];
  return splitPath(path);
}

/** The keys of `path`, for reading only. With no dot and no pair of brackets, it is one. */
export const splitPath: (path: string) => readonly string[] =
  /* @__PURE__ */ withCache(
    (path) => /\.|\[[^[\]]*]/.test(path) ? lodashParsePath(path) : [path],
  );

/** What the first `count` of `keys` lead to from `node`. */
function follow(
  node: unknown,
  keys: readonly unknown[],
  count: number,
): unknown {
  for (let i = 0; i < count; i++) {
    if (node == null) return undefined;
    node = (node as Keyed)[toKey(keys[i])];
  }
  return node;
}

/** The value at `path`, or `undefined`. No keys lead nowhere. */
export function lodashReadPath(root: unknown, path: unknown): unknown {
  if (root == null) return undefined;
  if (isPlainKey(path)) return (root as Keyed)[path];
  const keys = pathKeys(root, path);
  return keys.length > 0 ? follow(root, keys, keys.length) : undefined;
}

/** Whether `path` exists. A hole within an array's length does. */
export function hasPath(
  root: unknown,
  path: unknown,
  ownOnly: boolean,
): boolean {
  const keys = pathKeys(root, path);
  const last = keys.length - 1;
  let node = root;
  for (let i = 0; i <= last && node != null; i++) {
    const key = toKey(keys[i]);
    if (!(ownOnly ? Object.hasOwn(node, key) : key in Object(node))) {
      return i === last && (Array.isArray(node) || isArgumentsObject(node)) &&
        isIndex(key, node.length);
    }
    if (i === last) return true;
    node = (node as Keyed)[key];
  }
  return false;
}

/** Calls the method at `path`, if there is one, with its parent as `this`. */
export function lodashInvoke(
  root: unknown,
  path: unknown,
  args: unknown[],
): unknown {
  const keys = pathKeys(root, path);
  const parent = follow(root, keys, keys.length - 1);
  const method = (parent as Keyed | undefined)?.[toKey(keys.at(-1))];
  return method == null ? undefined : Reflect.apply(method as Fn, parent, args);
}
