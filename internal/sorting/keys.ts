// What an object is ordered as, for the sorts and for the comparisons alike.
import { isObjectLike, isRecord } from "../kinds.ts";
import { classify, isTemporal, jsonOf } from "../values.ts";
import { compareByOperators, toDecimalKey } from "./decimals.ts";

/** What `object` is ordered as. */
export function objectKey(object: object): unknown {
  if (object instanceof Date) return object.valueOf();
  // Temporal values have a `valueOf` that only throws.
  if (Array.isArray(object) || isRecord(object) || isTemporal(object)) {
    return object;
  }
  const primitive = primitiveOf(object);
  // A number, as a date library gives, needs no call of `toJSON`.
  if (typeof primitive === "number") return primitive;
  const category = classify(object);
  if (category === "value") return valueKey(object);
  const isUnranked = category === "instance" && primitive === object;
  return isUnranked ? printedKey(object) : primitive;
}

/** The number that an instance prints as, as a driver's 64-bit integer does, or else it. */
export function printedKey(instance: object): unknown {
  if (typeof instance.toString !== "function") return instance;
  const key = toDecimalKey(String(instance));
  return typeof key === "string" ? instance : key;
}

/** The `valueOf()` of an instance, if that is a primitive, or else the instance. */
export function primitiveOf(instance: object): unknown {
  if (typeof instance.valueOf !== "function") return instance;
  const primitive: unknown = instance.valueOf();
  return isObjectLike(primitive) ? instance : primitive;
}

/** What a value object is ordered as. */
export function valueKey(object: object): unknown {
  const primitive = primitiveOf(object);
  if (primitive === object) return jsonOf(object);
  return typeof primitive === "string" ? toDecimalKey(primitive) : primitive;
}

/** Orders two Temporal values of one kind, as -1, 0 or 1. */
export function compareTemporals(a: object, b: object): number {
  const type = a.constructor as {
    compare?(a: object, b: object, options: object): number;
  };
  // A Duration in weeks, months or years has a length only from a given day.
  if (type.compare) return type.compare(a, b, { relativeTo: "1970-01-01" });
  // A PlainMonthDay has no `compare`, but prints as MM-DD.
  return compareByOperators(`${a}`, `${b}`);
}
