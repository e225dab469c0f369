// Following a path through records, lists, strings and Maps.
import { invalid } from "./errors.ts";
import { isMap, isTypedArray, owns } from "./kinds.ts";
import { keysIn, toIndex } from "./path_syntax.ts";
import { ABSENT, present, readProperty } from "./properties.ts";

/** `key` as `map` spells it: an absent index is tried in its other form. */
export function mapKey(map: Map<unknown, unknown>, key: unknown): unknown {
  const index = map.has(key) ? undefined : toIndex(key);
  if (index === undefined) return key;
  const other = index === key ? `${index}` : index;
  return map.has(other) ? other : key;
}

/** Whether a path reads the indexes of `node` as positions in a list. */
export function isIndexed(node: unknown): node is ArrayLike<unknown> {
  return Array.isArray(node) || typeof node === "string" || isTypedArray(node);
}

/** What `key` leads to from `node`, or `ABSENT`. */
export function step(node: unknown, key: unknown, ownOnly?: boolean): unknown {
  if (node == null || node === ABSENT) return ABSENT;
  if (isIndexed(node)) {
    const index = toIndex(key);
    if (index !== undefined) {
      const list = typeof node === "string" ? [...node] : node;
      const at = index < 0 ? index + list.length : index;
      return at >= 0 && at < list.length ? list[at] : ABSENT;
    }
  } else if (isMap(node)) {
    key = mapKey(node, key);
    return node.has(key) ? node.get(key) : ABSENT;
  }
  return ownOnly && !owns(node, key as PropertyKey)
    ? ABSENT
    : readProperty(node, key);
}

/** What `keys` lead to from `node`, or `ABSENT`. No keys lead nowhere. */
export function follow(
  node: unknown,
  keys: readonly unknown[],
  ownOnly?: boolean,
): unknown {
  for (let i = 0; i < keys.length; i++) node = step(node, keys[i], ownOnly);
  return keys.length > 0 ? node : ABSENT;
}

/** The value at `path`, or `undefined`. */
export function readPath(root: unknown, path: unknown): unknown {
  return present(follow(root, keysIn(root, path)));
}

/** Calls the method at `path`, if there is one, for function `name`. */
export function invokePath(
  name: string,
  root: unknown,
  path: unknown,
  args: unknown[],
): unknown {
  const keys = keysIn(root, path), key = keys.at(-1);
  if (keys.length === 0) return undefined;
  const parent = keys.length > 1 ? follow(root, keys.slice(0, -1)) : root;
  let method = step(parent, key);
  if (method === ABSENT && isMap(parent)) method = readProperty(parent, key);
  if (present(method) == null) return undefined;
  if (typeof method === "function") return Reflect.apply(method, parent, args);
  throw invalid(TypeError, name, "path must lead to a function", method);
}
