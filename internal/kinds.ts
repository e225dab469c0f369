// Telling the kinds of values apart, in any realm.

/** An object as the library reads and writes it. */
export type Keyed = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not a function. */
export function isObject(value: unknown): value is Keyed {
  return typeof value === "object" && value !== null;
}

/** Whether `value` can hold properties: an object or a function. */
export function isReference(value: unknown): value is Keyed {
  return isObject(value) || typeof value === "function";
}

/** SameValueZero: `===`, except that `NaN` is itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** The `"[object Date]"` of a value. `Symbol.toStringTag` can fake it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/** Whether `object` is the `Object.prototype` of some realm. */
export function isRootPrototype(object: object): boolean {
  return object === Object.prototype ||
    (!Object.getPrototypeOf(object) && Object.hasOwn(object, "isPrototypeOf"));
}

/** Whether `value` is a plain object. `Math`, `JSON` and `arguments` are not. */
export function isRecord(value: unknown): value is Keyed {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return (!prototype || isRootPrototype(prototype)) &&
    (tagOf(value) === "[object Object]" ||
      isEnumerable(value, Symbol.toStringTag));
}

/** Whether `key` is an own enumerable property of `object`. */
export function isEnumerable(object: unknown, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Whether `value` is a Map. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map ||
    (tagOf(value) === "[object Map]" && hasBrand(value, Map));
}

/** Whether `value` is a Set. */
export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set ||
    (tagOf(value) === "[object Set]" && hasBrand(value, Set));
}

/** The built-in `has` throws for anything but the real thing. */
function hasBrand(value: unknown, type: typeof Map | typeof Set): boolean {
  try {
    type.prototype.has.call(value, 0);
    return true;
  } catch {
    return false;
  }
}

/** Whether `value` is a Date, a RegExp or an Error, as `type` asks. */
export function isBuiltIn<T>(
  value: unknown,
  type: new (...args: never[]) => T,
): value is T {
  // Their tags come from the engine, unless `Symbol.toStringTag` is in the way.
  return value instanceof type ||
    (tagOf(value) === `[object ${type.name}]` &&
      !(Symbol.toStringTag in Object(value)));
}

/** Whether `value` is a typed array. A DataView is not. */
export function isTypedArray(
  value: unknown,
): value is ArrayBufferView & ArrayLike<number | bigint> {
  return ArrayBuffer.isView(value) && "length" in value;
}
