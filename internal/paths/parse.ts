// The grammar of paths: `a.b[0]["c.d"].e\.f`.
import { hasOwn, isMapLike, isObjectOrFunction } from "../kinds.ts";
import { withCache } from "./cache.ts";

// V8 interns the parts that `split` makes, and they are then quicker as keys.
const parseText = /* @__PURE__ */ withCache((path): readonly unknown[] =>
  /[[\\]/.test(path) ? parse(path) : path.split(".")
);

/** The characters that a name has to escape. */
const SPECIAL = /[.[\]\\]/;

// A quoted key, or any other in brackets. It fails at the next bracket or quote,
// so no character is read more than a few times.
const BRACKET = /\[(?:(["'])((?:\\.|(?!\1)[^\\])*)\1|([^[\]]*))\]/sy;

/**
 * Whether `key` is a string that plainly is no number. Only "-" and digits start
 * one, and they sort below ":", while letters sort above it.
 */
export function isName(key: unknown): key is string {
  return typeof key === "string" && key > ":";
}

/** The integer that `key` is, or is the text of (`"2"`, not `"02"`). */
export function toIndex(key: unknown): number | undefined {
  if (isName(key)) return undefined;
  const index = typeof key === "string" && `${+key}` === key ? +key : key;
  return Number.isSafeInteger(index) ? index as number : undefined;
}

function parse(path: string): unknown[] {
  const keys: unknown[] = [];
  // The name being read is `prefix` and then the text from `start` on.
  let prefix = "";
  let start = 0;
  let followsBracket = false;
  for (let i = 0; i <= path.length; i++) {
    const character = i < path.length ? path[i] : ".";
    if (character === "\\" && SPECIAL.test(path.charAt(i + 1))) {
      prefix += path.slice(start, i);
      start = i + 1;
      i++;
    }
    if (character !== "." && character !== "[") continue;
    BRACKET.lastIndex = i;
    const bracket = character === "[" && BRACKET.exec(path);
    if (bracket === null) continue;
    const name = prefix + path.slice(start, i);
    if (name || !(bracket || followsBracket)) keys.push(name);
    if (bracket) {
      const [text, , quoted, bare] = bracket;
      keys.push(quoted?.replace(/\\(.)/gs, "$1") ?? toIndex(bare) ?? bare);
      i += text.length - 1;
    }
    prefix = "";
    start = i + 1;
    followsBracket = Boolean(bracket);
  }
  return keys;
}

/** Whether `value` has the type of a path: a key, a text or an array of keys. */
export function isPath(value: unknown): boolean {
  return Array.isArray(value) ||
    ["string", "number", "symbol"].includes(typeof value);
}

/** The keys of any path, for reading only: the array may be shared. */
export function parsePath(path: unknown): readonly unknown[] {
  if (typeof path !== "string") {
    return Array.isArray(path) ? path : path == null ? [] : [path];
  }
  return parseText(path);
}

/** Whether `path` is a string that `root` has as one key, and so is not parsed. */
function isWholeKey(root: unknown, path: unknown): boolean {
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
  const name = SPECIAL.test(key) ? key.replace(/[.[\]\\]/g, "\\$&") : key;
  return path === "" ? name : `${path}.${name}`;
}
