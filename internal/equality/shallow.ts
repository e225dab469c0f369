// Equality that looks one level down.
import {
  isEnumerable,
  isMapLike,
  isRecord,
  isSameValueZero,
  isSetLike,
  type Keyed,
} from "../kinds.ts";
import { ownKeys } from "../properties.ts";
import { isNamespace } from "../values.ts";

/** Whether `a` and `b` are the same, or are containers of the same values. */
export function areShallowEqual(a: unknown, b: unknown): boolean {
  if (isSameValueZero(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && haveSameElements(a, b);
  if (isRecord(a)) return isRecord(b) && haveSameProperties(a, b);
  if (isMapLike(a)) return isMapLike(b) && haveSameEntries(a, b);
  return isSetLike(a) && isSetLike(b) && haveSameMembers(a, b);
}

function haveSameElements(a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (!isSameValueZero(a[i], b[i])) return false;
  }
  return true;
}

function haveSameProperties(a: Keyed, b: Keyed): boolean {
  const keys = ownKeys(a);
  const others = ownKeys(b);
  if (keys.length !== others.length) return false;
  if (keys.length === 0) return !isNamespace(a) && !isNamespace(b);
  // Keys in the same order, the usual case, need no look-up.
  return keys.every((key, i) =>
    (key === others[i] || isEnumerable(b, key)) &&
    isSameValueZero(a[key], b[key])
  );
}

function haveSameEntries(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
): boolean {
  if (a.size !== b.size) return false;
  for (const [key, value] of a) {
    if (!b.has(key) || !isSameValueZero(value, b.get(key))) return false;
  }
  return true;
}

function haveSameMembers(a: Set<unknown>, b: Set<unknown>): boolean {
  if (a.size !== b.size) return false;
  for (const member of a) {
    if (!b.has(member)) return false;
  }
  return true;
}
