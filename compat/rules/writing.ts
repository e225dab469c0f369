// Writing keys and paths as lodash does, but never into what an object inherits.
import {
  isObjectOrFunction,
  isSameValueZero,
  type Keyed,
} from "../../internal/kinds.ts";
import { findInherited, setOwn } from "../../internal/properties.ts";
import type { Fn } from "../../types.ts";
import { copyValue } from "./cloning.ts";
import { isIndex } from "./keys.ts";
import { pathKeys, toKey } from "./path_reading.ts";

/** Whether lodash refuses to write `key` along a path. */
export function isReserved(key: PropertyKey): boolean {
  return key === "__proto__" || key === "constructor" || key === "prototype";
}

/** Whether the value under `key` belongs to a prototype, and so to other objects too. */
export function isShared(object: object, key: PropertyKey): boolean {
  if (Object.hasOwn(object, key)) return false;
  return key in Object.prototype ||
    "value" in (findInherited(object, key) ?? {});
}

/** Sets an own key, unless it has that value already: no setter runs for nothing. */
export function store(object: Keyed, key: PropertyKey, value: unknown): void {
  if (!isSameValueZero(object[key], value) || !Object.hasOwn(object, key)) {
    setOwn(object, key, value);
  }
}

/** Stores `value` at `path`, making containers on the way, and returns `root`. */
export function lodashWritePath<T>(
  root: T,
  path: unknown,
  value: unknown,
  customizer?: Fn,
): T {
  const keys = pathKeys(root, path);
  const last = keys.length - 1;
  let node: unknown = root;
  for (let i = 0; i <= last && isObjectOrFunction(node); i++) {
    const key = toKey(keys[i]);
    if (isReserved(key)) break;
    if (i === last) {
      store(node, key, value);
      break;
    }
    const current = node[key];
    let next = customizer?.(
      current,
      typeof key === "number" ? `${key}` : key,
      node,
    );
    if (next === undefined) {
      if (isObjectOrFunction(current)) next = current;
      else next = isIndex(keys[i + 1]) ? [] : {};
    }
    if (next === current && isObjectOrFunction(next) && isShared(node, key)) {
      next = copyValue(next, true);
    }
    if (next !== current) setOwn(node, key, next);
    node = next === current ? next : node[key];
  }
  return root;
}

/**
 * Deletes the last of `keys`, and tells whether it is gone.
 *
 * @param copyOnWrite Swaps a container that must not change for a copy.
 */
export function lodashRemovePath(
  root: unknown,
  keys: readonly unknown[],
  copyOnWrite?: (container: object) => object,
): boolean {
  let node = root;
  for (let i = 0; i < keys.length && node != null; i++) {
    const key = toKey(keys[i]);
    const holder = Object(node);
    if (key === "__proto__" && !Object.hasOwn(holder, key)) return false;
    if (i === keys.length - 1) return Reflect.deleteProperty(holder, key);
    if (key === "constructor" || key === "prototype") return false;
    node = holder[key];
    if (!isObjectOrFunction(node)) continue;
    if (copyOnWrite) {
      node = copyOnWrite(node);
      setOwn(holder, key, node);
    } else if (isShared(holder, key)) return false;
  }
  return true;
}
