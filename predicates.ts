/**
 * Telling what a value is, and comparing values: type guards, deep equality,
 * matching and order.
 *
 * Built-in types are known in subclasses and from other realms, and boxed values
 * are not primitives.
 *
 * @module
 */
import { toClasses } from "./internal/arguments.ts";
import * as kinds from "./internal/kinds.ts";
import * as lists from "./internal/lists.ts";
import type {
  AnyFunction,
  ClassOrWrapper,
  Dict,
  Instance,
  Known,
  Nil,
  ObjectLike,
  PlainObject,
  Primitive,
  TypedArray,
} from "./types.ts";

export * from "./predicates_comparisons.ts";
export type { EqualCustomizer, List, MatchCustomizer, Nil } from "./types.ts";

/**
 * Tells whether `value` is `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { isNil } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNil(null));
 * assert(!isNil(0));
 * ```
 */
export function isNil(value: unknown): value is Nil {
  return value == null;
}

/**
 * Tells whether `value` is `null` or `undefined`.
 * It is pydash's name for `isNil`.
 *
 * @example
 * ```ts
 * import { isNone } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNone(undefined));
 * assert(!isNone(""));
 * ```
 */
export function isNone(value: unknown): value is Nil {
  return value == null;
}

/**
 * Tells whether `value` is neither `null` nor `undefined`.
 *
 * @example
 * ```ts
 * import { isNotNil } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNotNil(0));
 * assert(!isNotNil(null));
 * ```
 */
export function isNotNil<T>(value: T): value is NonNullable<T> {
  return value != null;
}

/**
 * Tells whether `value` is `null`.
 *
 * @example
 * ```ts
 * import { isNull } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNull(null));
 * assert(!isNull(undefined));
 * ```
 */
export function isNull(value: unknown): value is null {
  return value === null;
}

/**
 * Tells whether `value` is `undefined`.
 *
 * @example
 * ```ts
 * import { isUndefined } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isUndefined(undefined));
 * assert(!isUndefined(null));
 * ```
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

/**
 * Tells whether `value` is neither an object nor a function.
 *
 * @example
 * ```ts
 * import { isPrimitive } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isPrimitive(null));
 * assert(!isPrimitive(new String("")));
 * ```
 */
export function isPrimitive(value: unknown): value is Primitive {
  return !kinds.isObjectOrFunction(value);
}

/**
 * Tells whether `value` is a primitive boolean.
 *
 * @example
 * ```ts
 * import { isBoolean } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isBoolean(false));
 * assert(!isBoolean(0));
 * ```
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === "boolean";
}

/**
 * Tells whether `value` is a primitive symbol.
 *
 * @example
 * ```ts
 * import { isSymbol } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isSymbol(Symbol.iterator));
 * assert(!isSymbol("iterator"));
 * ```
 */
export function isSymbol(value: unknown): value is symbol {
  return typeof value === "symbol";
}

/**
 * Tells whether `value` is a primitive string. Unlike in lodash, a boxed one is
 * not.
 *
 * @example
 * ```ts
 * import { isString } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isString(""));
 * assert(!isString(new String("")));
 * ```
 */
export function isString(value: unknown): value is string {
  return typeof value === "string";
}

/**
 * Tells whether `value` is a string that is empty or all whitespace.
 *
 * @example
 * ```ts
 * import { isBlank } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isBlank(" \n"));
 * assert(!isBlank(null));
 * ```
 */
export function isBlank(value: unknown): value is Known<string, "blank"> {
  return isString(value) && value.trim() === "";
}

/**
 * Tells whether `value` is a string that `JSON.parse` accepts.
 *
 * @example
 * ```ts
 * import { isJson } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isJson("[1, 2]"));
 * assert(!isJson("[1, 2,]"));
 * ```
 */
export function isJson(value: unknown): value is Known<string, "json"> {
  if (!isString(value)) return false;
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

/**
 * Tells whether `value` is a primitive number, `NaN` included, or, unlike in
 * lodash, a bigint.
 *
 * @example
 * ```ts
 * import { isNumber } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNumber(1n));
 * assert(!isNumber("1"));
 * ```
 */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/**
 * Tells whether `value` is not a number: `NaN` and, unlike with lodash's
 * `isNaN`, **every non-number**.
 *
 * @example
 * ```ts
 * import { isNan } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNan("1"));
 * assert(!isNan(1));
 * ```
 */
export function isNan(value: unknown): boolean {
  return !isNumber(value) || Number.isNaN(value);
}

/**
 * Tells whether `value` is a finite number or, unlike in lodash, a bigint.
 *
 * @example
 * ```ts
 * import { isFinite } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isFinite(1.5));
 * assert(!isFinite(Infinity));
 * ```
 */
export function isFinite(
  value: unknown,
): value is Known<number | bigint, "finite"> {
  return Number.isFinite(value) || typeof value === "bigint";
}

/**
 * Tells whether `value` is a whole number or, unlike in lodash, a bigint.
 *
 * @example
 * ```ts
 * import { isInteger } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isInteger(-3));
 * assert(!isInteger(0.5));
 * ```
 */
export function isInteger(
  value: unknown,
): value is Known<number | bigint, "integer"> {
  return Number.isInteger(value) || typeof value === "bigint";
}

/**
 * Tells whether `value` is a finite number with a fraction. `1.0` has none.
 *
 * @example
 * ```ts
 * import { isFloat } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isFloat(0.5));
 * assert(!isFloat(1.0));
 * ```
 */
export function isFloat(value: unknown): value is Known<number, "float"> {
  return Number.isFinite(value) && !Number.isInteger(value);
}

/**
 * Tells whether `value` is an even integer.
 *
 * @example
 * ```ts
 * import { isEven } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isEven(-4));
 * assert(!isEven(4.5));
 * ```
 */
export function isEven(value: unknown): boolean {
  return typeof value === "number"
    ? value % 2 === 0
    : typeof value === "bigint" && value % 2n === 0n;
}

/**
 * Tells whether `value` is an odd integer.
 *
 * @example
 * ```ts
 * import { isOdd } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isOdd(-3));
 * assert(!isOdd(3.5));
 * ```
 */
export function isOdd(value: unknown): boolean {
  return isInteger(value) && !isEven(value);
}

/**
 * Tells whether `value` is a number or a bigint above zero.
 *
 * @example
 * ```ts
 * import { isPositive } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isPositive(0.1));
 * assert(!isPositive(0));
 * ```
 */
export function isPositive(value: unknown): boolean {
  return isNumber(value) && value > 0;
}

/**
 * Tells whether `value` is a number or a bigint below zero.
 *
 * @example
 * ```ts
 * import { isNegative } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isNegative(-0.1));
 * assert(!isNegative(-0));
 * ```
 */
export function isNegative(value: unknown): boolean {
  return isNumber(value) && value < 0;
}

/**
 * Tells whether `value` is `0`, `-0` or `0n`.
 *
 * @example
 * ```ts
 * import { isZero } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isZero(-0));
 * assert(!isZero("0"));
 * ```
 */
export function isZero(value: unknown): boolean {
  return value === 0 || value === 0n;
}

/**
 * Tells whether `value` is an array.
 *
 * @example
 * ```ts
 * import { isArray } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isArray([]));
 * assert(!isArray("abc"));
 * ```
 */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/**
 * Tells whether `value` is an array. It is pydash's name for `isArray`.
 *
 * @example
 * ```ts
 * import { isList } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isList([]));
 * assert(!isList(new Set()));
 * ```
 */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/**
 * Tells whether `value` is a frozen array, the nearest thing to Python's tuple.
 *
 * @example
 * ```ts
 * import { isTuple } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isTuple(Object.freeze([1, 2])));
 * assert(!isTuple([1, 2]));
 * ```
 */
export function isTuple(
  value: unknown,
): value is Known<readonly unknown[], "frozen"> {
  return Array.isArray(value) && Object.isFrozen(value);
}

/**
 * Tells whether `value` is a typed array. A DataView is not.
 *
 * @example
 * ```ts
 * import { isTypedArray } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isTypedArray(new BigInt64Array(2)));
 * assert(!isTypedArray([1, 2]));
 * ```
 */
export function isTypedArray(value: unknown): value is TypedArray {
  return kinds.isTypedArray(value);
}

/**
 * Tells whether `value` is a string, an array, or an object with a valid
 * `length` and, unlike in lodash, with its last index present.
 *
 * @example
 * ```ts
 * import { isArrayLike } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isArrayLike({ 0: "a", length: 1 }));
 * assert(!isArrayLike({ length: 2, width: 9 }));
 * ```
 */
export function isArrayLike(
  value: unknown,
): value is Known<ArrayLike<unknown>, "arrayLike"> {
  return isString(value) || lists.hasIndexedElements(value);
}

/**
 * Tells whether `value` is a string, an array or a typed array.
 *
 * @example
 * ```ts
 * import { isIndexed } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isIndexed("abc"));
 * assert(!isIndexed({ 0: "a", length: 1 }));
 * ```
 */
export function isIndexed(
  value: unknown,
): value is string | readonly unknown[] | TypedArray {
  return isString(value) || Array.isArray(value) || isTypedArray(value);
}

/**
 * Tells whether `value` is an object whose prototype is `Object.prototype` or
 * `null`.
 *
 * @example
 * ```ts
 * import { isPlainObject } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isPlainObject({ a: 1 }));
 * assert(!isPlainObject(new Date()));
 * ```
 */
export function isPlainObject(
  value: unknown,
): value is Known<PlainObject, "plain"> {
  // `Math`, `JSON` and `arguments` have a tag that is not one of their keys.
  return kinds.isRecord(value) &&
    (kinds.tagOf(value) === "[object Object]" ||
      kinds.isEnumerable(value, Symbol.toStringTag));
}

/**
 * Tells whether `value` is a plain object or a Map.
 *
 * @example
 * ```ts
 * import { isDict } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isDict(new Map()));
 * assert(!isDict([]));
 * ```
 */
export function isDict(value: unknown): value is Known<Dict, "dict"> {
  return isPlainObject(value) || isMap(value);
}

/**
 * Tells whether `value` is an array, a plain object or a Map. Unlike in lodash,
 * functions, Dates, Sets and class instances are **not** objects: see `isObjectLike`.
 *
 * @example
 * ```ts
 * import { isObject } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isObject([]));
 * assert(!isObject(new Date()));
 * ```
 */
export function isObject(
  value: unknown,
): value is Known<readonly unknown[] | Dict, "object"> {
  return Array.isArray(value) || isDict(value);
}

/**
 * Tells whether `value` is an object of any class, and neither `null` nor a function.
 *
 * @example
 * ```ts
 * import { isObjectLike } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isObjectLike(new Date()));
 * assert(!isObjectLike(null));
 * ```
 */
export function isObjectLike<T>(value: T): value is Extract<ObjectLike<T>, T> {
  return kinds.isObjectLike(value);
}

/**
 * Tells whether `value` is read by index or by key: `isIndexed` or `isDict`.
 *
 * @example
 * ```ts
 * import { isAssociative } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isAssociative({}));
 * assert(!isAssociative(new Set()));
 * ```
 */
export function isAssociative(
  value: unknown,
): value is Known<
  string | readonly unknown[] | TypedArray | Dict,
  "associative"
> {
  return isIndexed(value) || isDict(value);
}

/**
 * Tells whether `value` has a `Symbol.iterator` method **or is a plain object**,
 * so it does not promise that `for…of` works.
 *
 * @example
 * ```ts
 * import { isIterable } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isIterable(new Set()));
 * assert(!isIterable(5));
 * ```
 */
export function isIterable(
  value: unknown,
): value is Known<Iterable<unknown> | PlainObject, "iterable"> {
  if (!kinds.isObjectOrFunction(value)) return isString(value);
  return Array.isArray(value) || isFunction(value[Symbol.iterator]) ||
    isPlainObject(value);
}

/**
 * Tells whether `value` is a Map. A WeakMap is not, nor is an object that only
 * acts as one, as MobX's do.
 *
 * @example
 * ```ts
 * import { isMap } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isMap(new Map()));
 * assert(!isMap({}));
 * ```
 */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return kinds.isBuiltIn(value, Map);
}

/**
 * Tells whether `value` is a Set. A WeakSet is not.
 *
 * @example
 * ```ts
 * import { isSet } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isSet(new Set()));
 * assert(!isSet([]));
 * ```
 */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return kinds.isBuiltIn(value, Set);
}

/**
 * Tells whether `value` is a Date, even an invalid one.
 *
 * @example
 * ```ts
 * import { isDate } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isDate(new Date(NaN)));
 * assert(!isDate("2024-02-29"));
 * ```
 */
export function isDate(value: unknown): value is Date {
  return kinds.isBuiltIn(value, Date);
}

/**
 * Tells whether `value` is a regular expression.
 *
 * @example
 * ```ts
 * import { isRegExp } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isRegExp(/a+/));
 * assert(!isRegExp("/a+/"));
 * ```
 */
export function isRegExp(value: unknown): value is RegExp {
  return kinds.isBuiltIn(value, RegExp);
}

/**
 * Tells whether `value` is an Error. Unlike in lodash, a `name` and a `message`
 * are not enough.
 *
 * @example
 * ```ts
 * import { isError } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isError(new DOMException()));
 * assert(!isError({ name: "Error", message: "Oops" }));
 * ```
 */
export function isError(value: unknown): value is Error {
  return kinds.isRealError(value);
}

/**
 * Tells whether `value` is a Promise. Another object with a `then` method is not.
 *
 * @example
 * ```ts
 * import { isPromise } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isPromise(Promise.resolve()));
 * assert(!isPromise({ then() {} }));
 * ```
 */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (!kinds.isObjectLike(value)) return false;
  if (value instanceof Promise) return true;
  // Calling `then` would tell for sure, but would mark a rejection as handled.
  if (kinds.tagOf(value) !== "[object Promise]" || kinds.isRecord(value)) {
    return false;
  }
  const { then } = value;
  return isFunction(then) && isBuiltin(then);
}

/**
 * Tells whether `value` is a function of any kind, or a class.
 *
 * @example
 * ```ts
 * import { isFunction } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isFunction(class {}));
 * assert(!isFunction(/a/));
 * ```
 */
export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === "function";
}

/**
 * Tells whether `value` is a native function that is not bound, or one of the
 * constants among Python's builtins: nil, `true`, `false`, `0` and `1`.
 *
 * @example
 * ```ts
 * import { isBuiltin } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isBuiltin(Math.max));
 * assert(!isBuiltin(() => 1));
 * ```
 */
export function isBuiltin(value: unknown): boolean {
  if (!isFunction(value)) {
    return value == null || isBoolean(value) || value === 0 || value === 1;
  }
  // Only some engines print a bound function without a name.
  const native = /^function [^(]+\(\) \{\s*\[native code]\s*}$/;
  return native.test(Function.prototype.toString.call(value)) &&
    !String(value.name).startsWith("bound ");
}

/**
 * Tells whether `value` is an instance of a class, or of one in an array of
 * them. A primitive is an instance of its own wrapper alone.
 *
 * @example
 * ```ts
 * import { isInstanceOf } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isInstanceOf("text", [Number, String]));
 * assert(!isInstanceOf("text", Object));
 * ```
 */
export function isInstanceOf<C extends ClassOrWrapper>(
  value: unknown,
  types: C | readonly C[],
): value is Instance<C> {
  return toClasses("isInstanceOf", "types", types).some((type) =>
    kinds.isObjectOrFunction(value)
      ? value instanceof type
      : value != null && Object(value).constructor === type
  );
}

/**
 * Tells whether `value` has no elements or, if it is no list, no own enumerable
 * string keys. Primitives other than strings are empty. Unlike in lodash, any
 * iterable goes by what it yields, and an iterator is never empty or read.
 *
 * @example
 * ```ts
 * import { isEmpty } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * assert(isEmpty({}));
 * assert(!isEmpty([undefined]));
 * ```
 */
export function isEmpty(value: unknown): boolean {
  if (isString(value) || Array.isArray(value)) return value.length === 0;
  if (!kinds.isObjectOrFunction(value)) return true;
  if (!lists.isListObject(value) || isPlainObject(value)) {
    for (const key in value) if (kinds.hasOwn(value, key)) return false;
    return true;
  }
  const isIterator = isFunction((value as kinds.Keyed).next);
  return !isIterator && lists.scan(value, () => true) < 0;
}
