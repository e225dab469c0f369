// Reading one key, without ever reaching what all objects inherit.
import { isMap, isRootPrototype, type Keyed, owns } from "./kinds.ts";

/** What a read gives for a key that is absent, as opposed to `undefined`. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

/** `undefined` in place of `ABSENT`. */
export function present(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}

/** An own or inherited property of `holder`, which is not nil, or `ABSENT`. */
export function readProperty(holder: unknown, key: unknown): unknown {
  if (owns(holder, key as PropertyKey)) {
    return (holder as Keyed)[key as PropertyKey];
  }
  // Most keys that are not own are simply absent.
  return (key as PropertyKey) in Object(holder) &&
      findInherited(holder, key as PropertyKey)
    ? (holder as Keyed)[key as PropertyKey]
    : ABSENT;
}

/** The property that `holder` inherits, unless it is one that all objects do. */
export function findInherited(
  holder: unknown,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  // An object as the key, such as `["constructor"]`, may convert to that name.
  if (/^(constructor|__proto__)$/.test(String(key))) return undefined;
  let found, owner = Object.getPrototypeOf(holder);
  while (owner && !found && !isRootPrototype(owner)) {
    found = Object.getOwnPropertyDescriptor(owner, key);
    owner = Object.getPrototypeOf(owner);
  }
  return found;
}

/** An entry of a Map or a property of anything else, or `ABSENT`. */
export function readEntry(holder: unknown, key: unknown): unknown {
  if (!isMap(holder)) return readProperty(holder, key);
  return holder.has(key) ? holder.get(key) : ABSENT;
}

/** As `readEntry`, but a property that is only inherited is `ABSENT`. */
export function readOwnEntry(holder: object, key: unknown): unknown {
  return isMap(holder) || owns(holder, key as PropertyKey)
    ? readEntry(holder, key)
    : ABSENT;
}
