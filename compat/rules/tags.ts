// The classes of values, as lodash tells them apart.
import { isObjectLike, type Keyed, tagOf } from "../../internal/kinds.ts";
import { findInherited } from "../../internal/properties.ts";

/** The tag of a record or a class instance. */
export const ORDINARY = "[object Object]";

/** The tag of `arguments`. */
export const ARGUMENTS = "[object Arguments]";

/** The tag of `value`. A `Symbol.toStringTag` that can be overwritten is ignored. */
export function kindOf(value: unknown): string {
  const tag = tagOf(value), key = Symbol.toStringTag;
  if (tag === ORDINARY || !isObjectLike(value) || !(key in value)) return tag;
  const label = Object.getOwnPropertyDescriptor(value, key) ??
    findInherited(value, key);
  if (!label?.writable) return tag;
  return value instanceof Error ? "[object Error]" : ORDINARY;
}

/** Whether `value` is the `prototype` of a class. */
export function isPrototype(value: unknown): boolean {
  const { constructor } = value as Keyed;
  return constructor !== Object && typeof constructor === "function" &&
    constructor.prototype === value;
}

/** The mark of a chain, by which `isEqual` knows one without importing it. */
export const CHAINED: unique symbol = /* @__PURE__ */ Symbol("chained");
