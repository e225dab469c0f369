// What counts in a built-in object, for equality and for hashing alike.
import { isBuiltIn, isRecord, type Keyed, tagOf } from "./kinds.ts";

/**
 * The primitive or the list that stands for `value`. It is `undefined` for
 * objects that are known by their entries or their keys.
 */
export function contentsOf(value: unknown): unknown {
  const tag = tagOf(value), object = value as Keyed;
  if (isBuiltIn(value, Error)) {
    return [object.name, object.message, object.cause, object.errors];
  }
  if (ArrayBuffer.isView(value)) {
    return "length" in value
      ? value
      : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  if (/ (Shared)?ArrayBuffer]/.test(tag)) {
    return new Uint8Array(value as ArrayBuffer);
  }
  if (/ Headers]/.test(tag)) return Array.from(value as Iterable<unknown>);
  if (/ (RegExp|URL|URLSearchParams|Temporal\..+)]/.test(tag)) {
    return `${value}`;
  }
  if (/ (Date|Number|String|Boolean|Symbol|BigInt)]/.test(tag)) {
    const primitive = object.valueOf();
    if (Object(primitive) !== primitive) return primitive;
  }
}

/** Whether nothing can be seen of `object`, as of a Promise or a WeakMap. */
export function isOpaque(object: object): boolean {
  return Symbol.toStringTag in object && !isRecord(object) &&
    Object.keys(object).length === 0;
}
