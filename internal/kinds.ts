// Telling the kinds of values apart, in any realm.

/** An object as the library reads and writes it. */
export type Keyed = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not a function. */
export function isObjectLike(value: unknown): value is Keyed {
  return typeof value === "object" && value !== null;
}

/** Whether `value` can hold properties: an object or a function. */
export function isObjectOrFunction(value: unknown): value is Keyed {
  return isObjectLike(value) || typeof value === "function";
}

/** SameValueZero: `===`, except that `NaN` is itself. */
export function isSameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The `"[object Date]"` of a value. `Symbol.toStringTag` can fake it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** Whether `object` is the `Object.prototype` of some realm. */
export function isRootPrototype(object: object): boolean {
  return object === Object.prototype ||
    (!Object.getPrototypeOf(object) && hasOwn(object, "isPrototypeOf"));
}

/** Whether `value` is an object that inherits nothing but `Object.prototype`. */
export function isRecord(value: unknown): value is Keyed {
  if (!isObjectLike(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || isRootPrototype(prototype);
}

/** Whether `key` is an own property. In `for…in` the engine knows it for free. */
export function hasOwn(object: unknown, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Whether `key` is an own enumerable property of `object`. */
export function isEnumerable(object: unknown, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

// `instanceof` is the quickest test there is. What fails it may come from another
// realm, or only act as a Map or a Set, as MobX's do. Those are known by their tag.

/** Whether `value` is a Map, or acts as one. */
export function isMapLike(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || actsAs("[object Map]", value);
}

/** Whether `value` is a Set, or acts as one. */
export function isSetLike(value: unknown): value is Set<unknown> {
  return value instanceof Set || actsAs("[object Set]", value);
}

function actsAs(tag: string, value: unknown): boolean {
  // Most objects have no tag, which `tagOf` knows sooner than a read of the symbol.
  // `Map.prototype` has the tag and the methods too, but is a record.
  return isObjectLike(value) && tagOf(value) === tag && "has" in value &&
    !isRecord(value);
}

/** Whether `value` is an Error. */
export function isErrorLike(value: unknown): value is Error {
  return value instanceof Object
    ? value instanceof Error
    : /^\[object (Error|DOMException)]/.test(tagOf(value));
}

/** Whether `value` is a built-in `type`, by a test that no tag can fool. */
export function isBuiltIn<T>(
  value: unknown,
  type: new (...args: never[]) => T,
): value is T {
  if (!isObjectLike(value)) return false;
  if (value instanceof Object) return value instanceof type;
  if (tagOf(value) !== `[object ${type.name}]`) return false;
  // The tag of a Date, a RegExp or an Error comes from the engine.
  return !(Symbol.toStringTag in value) || isRealMapOrSet(value, type);
}

/** Whether `value` has the inner state of `type`, which is `Map` or `Set`. */
export function isRealMapOrSet(
  value: object,
  type: new (...args: never[]) => unknown,
): boolean {
  try {
    // Their `has` throws for anything but the real thing.
    type.prototype.has.call(value);
    return true;
  } catch {
    return false;
  }
}

/** Whether `value` is an Error or a DOMException, by a test that no tag can fool. */
export function isRealError(value: unknown): value is Error {
  if (!isObjectLike(value)) return false;
  if (value instanceof Object) return value instanceof Error;
  return isBuiltIn(value, Error) || tagOf(value) === "[object DOMException]";
}

/** The name in a value's tag, or `"Object"` if a class only poses as that built-in. */
export function kindOf(value: unknown): string {
  if (value instanceof Date) return "Date";
  const name = tagOf(value).slice(8, -1);
  const type = (globalThis as Keyed)[name];
  // Jest lends its sandbox some classes of another realm, which can vouch for nothing.
  return type instanceof Function && value instanceof Object &&
      !(value instanceof type)
    ? "Object"
    : name;
}

/** Whether `value` is a typed array. A DataView is not. */
export function isTypedArray(
  value: unknown,
): value is ArrayBufferView & ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && "length" in value;
}
