// What counts in a built-in object, for equality and for hashing alike.
import { isErrorLike, type Keyed, kindOf } from "../kinds.ts";

/**
 * The primitive or the list that stands for `value`, which is no record. It is `undefined` for
 * objects that are known by their entries or their keys.
 */
export function contentsOf(value: unknown): unknown {
  const kind = kindOf(value);
  const object = value as Keyed & DataView;
  if (isErrorLike(value)) {
    return ["name", "message", "cause", "errors", "error", "suppressed"]
      .map((key) => object[key]);
  }
  if (/^(Date|Number|String|Boolean|Symbol|BigInt)$/.test(kind)) {
    return object.valueOf();
  }
  if (ArrayBuffer.isView(value)) {
    return "length" in value
      ? value
      : new Uint8Array(object.buffer, object.byteOffset, object.byteLength);
  }
  if (/^(Shared)?ArrayBuffer$/.test(kind)) {
    return new Uint8Array(value as ArrayBuffer);
  }
  if (/^(Headers|FormData)$/.test(kind)) return [...value as Headers];
  if (/^(RegExp|URL|URLSearchParams|Temporal\..+)$/.test(kind)) {
    return `${value}`;
  }
}
