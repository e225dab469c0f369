// The classes of values, as lodash tells them apart.
import { isObjectLike, type Keyed, tagOf } from "../../internal/kinds.ts";

/** The tag of a record or a class instance. */
export const ORDINARY = "[object Object]";

/** The tag of `arguments`. */
export const ARGUMENTS = "[object Arguments]";

/** The tag of a Map, and of a class that acts as one. */
export const MAP = "[object Map]";

/** The tag of a Set, and of a class that acts as one. */
export const SET = "[object Set]";

/** The tag of `value`. A `Symbol.toStringTag` that can be overwritten is ignored. */
export function lodashTag(value: unknown): string {
  const tag = tagOf(value);
  if (tag === ORDINARY || !isObjectLike(value)) return tag;
  if (!(Symbol.toStringTag in value)) return tag;
  // The nearest label is the one that counts.
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    const label = Object.getOwnPropertyDescriptor(owner, Symbol.toStringTag);
    if (label?.writable) {
      return value instanceof Error ? "[object Error]" : ORDINARY;
    }
    if (label) break;
  }
  return tag;
}

/** Whether `value` is the `prototype` of a class. */
export function isPrototype(value: unknown): boolean {
  const { constructor } = value as Keyed;
  return constructor !== Object && typeof constructor === "function" &&
    constructor.prototype === value;
}

/** The mark of a chain, by which `isEqual` knows one without importing it. */
export const CHAINED: unique symbol = /* @__PURE__ */ Symbol("chained");

/** Whether `value` is an instance of the built-in `type`, of any realm. */
export function isTaggedAs(
  value: unknown,
  type: { name: string; [Symbol.hasInstance](value: unknown): boolean },
): boolean {
  if (!isObjectLike(value)) return false;
  // Reading a tag is slow, and `instanceof` rules out most objects of this realm.
  if (value instanceof Object && !(value instanceof type)) return false;
  return lodashTag(value) === `[object ${type.name}]`;
}

/** Whether `value` is an `arguments` object. */
export function isArgumentsObject(value: unknown): value is IArguments {
  return isObjectLike(value) && "callee" in value && tagOf(value) === ARGUMENTS;
}

/** Whether `value` is a symbol, boxed or not. */
export function isSymbolOrBox(value: unknown): value is symbol {
  return typeof value === "symbol" || isTaggedAs(value, Symbol);
}

/** Whether `value` is a Node `Buffer`, which is of the host's realm under Jest. */
export function isNodeBuffer(value: unknown): boolean {
  if (!ArrayBuffer.isView(value)) return false;
  const type = value.constructor as { isBuffer?(value: unknown): boolean };
  return type.isBuffer?.(value) === true;
}

/** Whether `value` has a valid `length` and is no function. */
export function hasLength(value: unknown): value is ArrayLike<unknown> {
  if (value == null || typeof value === "function") return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isSafeInteger(length) && length >= 0;
}

/** Whether `value` is tagged as a Map or a Set, as one of MobX is too. */
export function isMapOrSet(
  value: unknown,
): value is Map<unknown, unknown> | Set<unknown> {
  if (!isObjectLike(value) || !(Symbol.toStringTag in value)) return false;
  const tag = lodashTag(value);
  return tag === MAP || tag === SET;
}
