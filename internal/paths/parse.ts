// The grammar of paths: `a.b[0]["c.d"].e\.f`.
import { hasOwn, isMapLike, isObjectOrFunction } from "../kinds.ts";
import { CACHED_LENGTH, CACHED_PATHS } from "../limits.ts";

const cache = /* @__PURE__ */ new Map<string, readonly unknown[]>();

// A quoted key, a bracketed key, an escape, or text. A failed bracket stops at
// the next bracket or quote, so no character is read more than a few times.
const TOKEN =
  /\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|([^[\]]*))\]|\\([.[\]\\])|[^.[\\]+|./gs;

/** The number that `key` is or spells (`"2"`, not `"02"`), if it is an integer. */
export function toIndex(key: unknown): number | undefined {
  // Only "-" and digits start a number, and both sort below ":".
  const index = typeof key === "string" && key < ":" && `${+key}` === key
    ? +key
    : key;
  return Number.isSafeInteger(index) ? index as number : undefined;
}

function parse(path: string): unknown[] {
  const keys: unknown[] = [];
  let key: string | undefined = ""; // `undefined` right after a bracket
  for (const [token, , quoted, bracketed, escaped] of path.matchAll(TOKEN)) {
    if (token === ".") {
      if (key !== undefined) keys.push(key);
      key = "";
    } else if ((quoted ?? bracketed) !== undefined) {
      if (key) keys.push(key);
      keys.push(
        quoted?.replace(/\\(.)/gs, "$1") ?? toIndex(bracketed) ?? bracketed,
      );
      key = undefined;
    } else key = (key ?? "") + (escaped ?? token);
  }
  if (key !== undefined) keys.push(key);
  return keys;
}

/** The keys of any path, for reading only: the array may be shared. */
export function parsePath(path: unknown): readonly unknown[] {
  if (typeof path !== "string") {
    return Array.isArray(path) ? path : path == null ? [] : [path];
  }
  let keys = cache.get(path);
  if (!keys) {
    keys = /[[\\]/.test(path) ? parse(path) : path.split(".");
    if (cache.size >= CACHED_PATHS) cache.clear();
    if (path.length <= CACHED_LENGTH) cache.set(path, keys);
  }
  return keys;
}

/** Whether `path` is a string that `root` has as one key, and so is not parsed. */
export function isWholeKey(root: unknown, path: unknown): boolean {
  return typeof path === "string" && isObjectOrFunction(root) &&
    (isMapLike(root) ? root.has(path) : hasOwn(root, path));
}

/** The keys of `path` as it reads in `root`. */
export function keysIn(root: unknown, path: unknown): readonly unknown[] {
  return isWholeKey(root, path) ? [path] : parsePath(path);
}

/** Adds `key` to the text of a path, so that parsing gives the key back. */
export function extendPath(path: string, key: string | number): string {
  if (typeof key === "number") return `${path}[${key}]`;
  if (key === "") return `${path}[""]`;
  return `${path}${path && "."}${key.replace(/[.[\]\\]/g, "\\$&")}`;
}
