// Reading one key, without ever reaching what all objects inherit.
import {
  hasOwn,
  isMapLike,
  isObjectOrFunction,
  isRootPrototype,
  type Keyed,
} from "./kinds.ts";

/** What a read gives for a key that is absent, as opposed to `undefined`. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

/** `undefined` in place of `ABSENT`. */
export function absentToUndefined(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}

/** An own or inherited property of `holder`, which is not nil, or `ABSENT`. */
export function readProperty(holder: unknown, key: unknown): unknown {
  if (hasOwn(holder, key as PropertyKey)) {
    return (holder as Keyed)[key as PropertyKey];
  }
  // Most keys that are not own are simply absent.
  return (key as PropertyKey) in Object(holder) &&
      findOwner(holder, key as PropertyKey)
    ? (holder as Keyed)[key as PropertyKey]
    : ABSENT;
}

/** The prototype from which `holder` inherits `key`, unless all objects do. */
function findOwner(holder: unknown, key: PropertyKey): object | undefined {
  // An object as the key, such as `["constructor"]`, may convert to that name.
  const name = String(key);
  if (name === "constructor" || name === "__proto__") return undefined;
  let owner = Object.getPrototypeOf(holder);
  while (owner && !isRootPrototype(owner)) {
    if (hasOwn(owner, key)) return owner;
    owner = Object.getPrototypeOf(owner);
  }
}

/** The property that `holder` inherits, unless it is one that all objects do. */
export function findInherited(
  holder: unknown,
  key: PropertyKey,
): PropertyDescriptor | undefined {
  const owner = findOwner(holder, key);
  return owner && Object.getOwnPropertyDescriptor(owner, key);
}

/** Whether the class of `object` has a getter or a setter for `key`. */
export function hasAccessor(object: object, key: unknown): boolean {
  return "get" in (findInherited(object, key as PropertyKey) ?? {});
}

/** An entry of a Map or a property of anything else, or `ABSENT`. */
export function readEntry(holder: unknown, key: unknown): unknown {
  return isMapLike(holder)
    ? readMapEntry(holder, key)
    : readProperty(holder, key);
}

/** Returns `readEntry` for many keys of `holder`, whose kind is told only once. */
export function readerFor(holder: unknown): typeof readProperty {
  return isMapLike(holder) ? readMapEntry : readProperty;
}

/** An entry of a Map, or `ABSENT`. */
export function readMapEntry(holder: unknown, key: unknown): unknown {
  const map = holder as Map<unknown, unknown>;
  return map.has(key) ? map.get(key) : ABSENT;
}

/** As `readEntry`, but a property that is only inherited is `ABSENT`. */
export function readOwnEntry(holder: object, key: unknown): unknown {
  return isMapLike(holder) || hasOwn(holder, key as PropertyKey)
    ? readEntry(holder, key)
    : ABSENT;
}

/** The own enumerable symbols of `object`. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length
    ? symbols.filter(Object.prototype.propertyIsEnumerable, object)
    : symbols;
}

/** The own enumerable keys of `object`, symbols last. */
export function ownKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  const symbols = symbolsOf(object);
  return symbols.length ? keys.concat(symbols) : keys;
}

/** Makes `key` an own property of `object`, whatever it inherits. */
export function defineOwn(
  object: object,
  key: unknown,
  value: unknown,
  enumerable = true,
): void {
  Object.defineProperty(object, key as PropertyKey, {
    value,
    writable: true,
    enumerable,
    configurable: true,
  });
}

/** Assigns `object[key]`, but never changes the object's prototype. */
export function setOwn(object: object, key: unknown, value: unknown): void {
  // An object as the key, such as `["__proto__"]`, may convert to that name.
  if (typeof key === "string" ? key === "__proto__" : isObjectOrFunction(key)) {
    return defineOwn(object, key, value);
  }
  try {
    (object as Keyed)[key as PropertyKey] = value;
  } catch (error) {
    // Where `Object.prototype` is frozen, its names cannot be shadowed by assigning.
    if (!((key as PropertyKey) in Object.prototype)) throw error;
    defineOwn(object, key, value);
  }
}

/** Sets an entry of a Map, or a property of anything else. */
export function setEntry(target: object, key: unknown, value: unknown): void {
  if (isMapLike(target)) target.set(key, value);
  else setOwn(target, key, value);
}

/** Returns `setEntry` for many keys of `target`, whose kind is told only once. */
export function setterFor(target: object): typeof setOwn {
  return isMapLike(target) ? setMapEntry : setOwn;
}

function setMapEntry(target: object, key: unknown, value: unknown): void {
  (target as Map<unknown, unknown>).set(key, value);
}

/** The container for a result: a Map in gives a Map out. */
export function emptyLike(source: unknown): object {
  return isMapLike(source) ? new Map() : {};
}

/** Adds `value` to the array under `key` of a record of groups. */
export function addToGroup(groups: Keyed, key: unknown, value: unknown): void {
  const group = groups[key as PropertyKey];
  // What a record inherits is never an array.
  if (Array.isArray(group)) group.push(value);
  else setOwn(groups, key, [value]);
}

/** Adds 1 to the number under `key` of a record of counts. */
export function addToCount(counts: Keyed, key: unknown): void {
  const count = counts[key as PropertyKey];
  // What a record inherits is never a number.
  if (typeof count === "number") counts[key as PropertyKey] = count + 1;
  else setOwn(counts, key, 1);
}

/** Adds `value` to the array under `key` of a Map of groups. */
export function addToMapGroup(
  groups: Map<unknown, unknown[]>,
  key: unknown,
  value: unknown,
): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
