// Telling what a value is. Unlike in main, a boxed value counts as its primitive.
import * as kinds from "../internal/kinds.ts";
import {
  isDate as mainIsDate,
  isFunction as mainIsFunction,
  isMap as mainIsMap,
  isNil as mainIsNil,
  isNull as mainIsNull,
  isPlainObject as mainIsPlainObject,
  isRegExp as mainIsRegExp,
  isSet as mainIsSet,
  isTypedArray as mainIsTypedArray,
  isUndefined as mainIsUndefined,
} from "../predicates.ts";
import type { Nil, TypedArray } from "../types.ts";
import {
  hasLength,
  isArgumentsObject,
  isMapOrSet,
  isNodeBuffer,
  isPrototype,
  isSymbolOrBox,
  isTaggedAs,
  lodashTag,
} from "./rules/tags.ts";
import type { Loose, LooseFunction } from "./types.ts";

/** Whether `read` works, which it does not on an heir or a proxy of a built-in. */
function canRead(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
  }
}

/**
 * Whether `value` is an `arguments` object.
 *
 * @example
 * ```ts
 * import { isArguments } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArguments([1, 2]), false);
 * ```
 */
export function isArguments(value?: Loose): value is IArguments {
  return isArgumentsObject(value);
}

/**
 * Whether `value` is an array.
 *
 * @example
 * ```ts
 * import { isArray } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArray([1]), true);
 * ```
 */
export function isArray<T = Loose>(value?: Loose): value is T[] {
  return Array.isArray(value);
}

/**
 * Whether `value` is an ArrayBuffer.
 *
 * @example
 * ```ts
 * import { isArrayBuffer } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArrayBuffer(new ArrayBuffer(1)), true);
 * ```
 */
export function isArrayBuffer(value?: Loose): value is ArrayBuffer {
  // Jest replaces the global, so `instanceof` would miss some.
  return kinds.isObjectLike(value) &&
    lodashTag(value) === "[object ArrayBuffer]";
}

/**
 * Whether `value` has a valid `length` and is no function.
 *
 * @example
 * ```ts
 * import { isArrayLike } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArrayLike({ length: 2 }), true);
 * ```
 */
export function isArrayLike(value?: Loose): value is ArrayLike<Loose> {
  return hasLength(value);
}

/**
 * Whether `value` is an object with a valid `length`, and no function.
 *
 * @example
 * ```ts
 * import { isArrayLikeObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isArrayLikeObject("ab"), false);
 * ```
 */
export function isArrayLikeObject(
  value?: Loose,
): value is ArrayLike<Loose> & object {
  return kinds.isObjectLike(value) && isLength(value.length);
}

/**
 * Whether `value` is a boolean, boxed or not.
 *
 * @example
 * ```ts
 * import { isBoolean } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBoolean(false), true);
 * ```
 */
export function isBoolean(value?: Loose): value is boolean {
  return typeof value === "boolean" || isTaggedAs(value, Boolean);
}

/**
 * Whether `value` is a Node `Buffer`.
 *
 * @example
 * ```ts
 * import { isBuffer } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isBuffer(new Uint8Array(1)), false);
 * ```
 */
export function isBuffer(value?: Loose): boolean {
  return isNodeBuffer(value);
}

/**
 * Whether `value` is a Date, of any realm.
 *
 * @example
 * ```ts
 * import { isDate } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([new Date(0), "1970"].map(isDate), [true, false]);
 * ```
 */
export function isDate(value?: Loose): value is Date {
  return mainIsDate(value) && canRead(() => Date.prototype.getTime.call(value));
}

/**
 * Whether `value` looks like a DOM element.
 *
 * @example
 * ```ts
 * import { isElement } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isElement({ nodeType: 1 }), false);
 * ```
 */
export function isElement(value?: Loose): boolean {
  return kinds.isObjectLike(value) && value.nodeType === 1 &&
    !kinds.isRecord(value);
}

/**
 * Whether a list, a Map or a Set has no elements, or anything else no own
 * enumerable key. What is not empty is not nil.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isEmpty({ a: 1 }), false);
 * ```
 */
// Only `any` fits this overload. A guard would narrow it to `never`.
export function isEmpty<T extends { "tydash.any": true }>(value?: T): boolean;
/**
 * Whether a list, a Map or a Set has no elements, or anything else no own
 * enumerable key. What is not empty is not nil.
 */
export function isEmpty<T>(
  value: T | Nil,
): value is Nil | (T & { readonly "tydash.isEmpty": true });
/**
 * Whether a list, a Map or a Set has no elements, or anything else no own
 * enumerable key.
 */
export function isEmpty(value?: Loose): boolean;
export function isEmpty(value?: unknown): boolean {
  if (value == null) return true;
  const isList = isArrayLike(value) &&
    (typeof value === "string" ||
      typeof (value as unknown[]).splice === "function" ||
      kinds.isTypedArray(value) || isArguments(value));
  if (isList) return value.length === 0;
  if (isMapOrSet(value)) return !value.size;
  for (const key in value) {
    if (
      Object.hasOwn(value, key) &&
      !(key === "constructor" && isPrototype(value))
    ) return false;
  }
  return true;
}

/**
 * Whether `value` is an Error, or an instance with a `name` and a `message`.
 *
 * @example
 * ```ts
 * import { isError } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isError(new RangeError("too far")), true);
 * ```
 */
export function isError(value?: Loose): value is Error {
  if (!kinds.isObjectLike(value)) return false;
  return lodashTag(value) === "[object Error]" ||
    (typeof value.message === "string" && typeof value.name === "string" &&
      !kinds.isRecord(value));
}

/**
 * Whether `value` is a finite number. A bigint is not.
 *
 * @example
 * ```ts
 * import { isFinite } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isFinite("3"), false);
 * ```
 */
export function isFinite(value?: Loose): boolean {
  return Number.isFinite(value);
}

/**
 * Whether `value` is a function.
 *
 * @example
 * ```ts
 * import { isFunction } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isFunction(Math.max), true);
 * ```
 */
export const isFunction: (value?: Loose) => value is LooseFunction =
  mainIsFunction as typeof isFunction;

/**
 * Whether `value` is a whole number. A bigint is not.
 *
 * @example
 * ```ts
 * import { isInteger } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isInteger(3.5), false);
 * ```
 */
export function isInteger(value?: Loose): boolean {
  return Number.isInteger(value);
}

/**
 * Whether `value` can be the length of an array-like.
 *
 * @example
 * ```ts
 * import { isLength } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isLength(-1), false);
 * ```
 */
export function isLength(value?: Loose): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/**
 * Whether `value` is a Map.
 *
 * @example
 * ```ts
 * import { isMap } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isMap(new Map()), true);
 * ```
 */
export const isMap: (value?: Loose) => value is Map<Loose, Loose> =
  mainIsMap as typeof isMap;

/**
 * Whether `value` is `NaN`, boxed or not.
 *
 * @example
 * ```ts
 * import { isNaN } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNaN("text"), false);
 * ```
 */
export function isNaN(value?: Loose): boolean {
  return isNumber(value) && Number.isNaN(Number(value));
}

/**
 * Whether `value` is a function that the engine provides.
 *
 * @example
 * ```ts
 * import { isNative } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNative(Math.max), true);
 * ```
 */
export function isNative(value?: Loose): value is LooseFunction {
  return typeof value === "function" &&
    /^function[^(]*\(\) \{\s*\[native code]\s*}$/.test(
      Function.prototype.toString.call(value),
    );
}

/**
 * Whether `value` is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNil } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNil(0), false);
 * ```
 */
export const isNil: (value?: Loose) => value is Nil = mainIsNil;

/**
 * Whether `value` is `null`.
 *
 * @example
 * ```ts
 * import { isNull } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNull(undefined), false);
 * ```
 */
export const isNull: (value?: Loose) => value is null = mainIsNull;

/**
 * Whether `value` is a number, boxed or not. A bigint is not.
 *
 * @example
 * ```ts
 * import { isNumber } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isNumber(NaN), true);
 * ```
 */
export function isNumber(value?: Loose): value is number {
  return typeof value === "number" || isTaggedAs(value, Number);
}

/**
 * Whether `value` is an object of any kind, or a function.
 *
 * @example
 * ```ts
 * import { isObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isObject(new Date(0)), true);
 * ```
 */
export function isObject(value?: Loose): value is object {
  return kinds.isObjectOrFunction(value);
}

/**
 * Whether `value` is an object of any kind, and no function.
 *
 * @example
 * ```ts
 * import { isObjectLike } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isObjectLike(Math.max), false);
 * ```
 */
export function isObjectLike(value?: Loose): boolean {
  return kinds.isObjectLike(value);
}

/**
 * Whether the prototype of `value` is `Object.prototype` or `null`.
 *
 * @example
 * ```ts
 * import { isPlainObject } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isPlainObject({}), true);
 * ```
 */
export const isPlainObject: (value?: Loose) => boolean = mainIsPlainObject;

/**
 * Whether `value` is a regular expression, of any realm.
 *
 * @example
 * ```ts
 * import { isRegExp } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([/a/, "/a/"].map(isRegExp), [true, false]);
 * ```
 */
export function isRegExp(value?: Loose): value is RegExp {
  return mainIsRegExp(value) &&
    canRead(() => Reflect.get(RegExp.prototype, "source", value));
}

/**
 * Whether `value` is a whole number that a float holds exactly.
 *
 * @example
 * ```ts
 * import { isSafeInteger } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSafeInteger(2 ** 53), false);
 * ```
 */
export function isSafeInteger(value?: Loose): boolean {
  return Number.isSafeInteger(value);
}

/**
 * Whether `value` is a Set.
 *
 * @example
 * ```ts
 * import { isSet } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSet(new Set()), true);
 * ```
 */
export const isSet: (value?: Loose) => value is Set<Loose> =
  mainIsSet as typeof isSet;

/**
 * Whether `value` is a string, boxed or not.
 *
 * @example
 * ```ts
 * import { isString } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isString("a"), true);
 * ```
 */
export function isString(value?: Loose): value is string {
  return typeof value === "string" || isTaggedAs(value, String);
}

/**
 * Whether `value` is a symbol, boxed or not.
 *
 * @example
 * ```ts
 * import { isSymbol } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isSymbol(Symbol.iterator), true);
 * ```
 */
export function isSymbol(value?: Loose): value is symbol {
  return isSymbolOrBox(value);
}

/**
 * Whether `value` is a typed array, of any realm.
 *
 * @example
 * ```ts
 * import { isTypedArray } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isTypedArray(new Uint8Array(2)), true);
 * ```
 */
export const isTypedArray: (value?: Loose) => value is TypedArray =
  mainIsTypedArray;

/**
 * Whether `value` is `undefined`.
 *
 * @example
 * ```ts
 * import { isUndefined } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isUndefined(null), false);
 * ```
 */
export const isUndefined: (value?: Loose) => value is undefined =
  mainIsUndefined;

/**
 * Whether `value` is a WeakMap.
 *
 * @example
 * ```ts
 * import { isWeakMap } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isWeakMap(new WeakMap()), true);
 * ```
 */
export function isWeakMap(value?: Loose): value is WeakMap<object, Loose> {
  return isTaggedAs(value, WeakMap);
}

/**
 * Whether `value` is a WeakSet.
 *
 * @example
 * ```ts
 * import { isWeakSet } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isWeakSet(new Set()), false);
 * ```
 */
export function isWeakSet(value?: Loose): value is WeakSet<object> {
  return isTaggedAs(value, WeakSet);
}
