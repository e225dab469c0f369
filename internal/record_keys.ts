// Turning the key of a group into the key of a record.
import { jsonOf } from "./values.ts";

/** The end of a time in JSON that falls between two whole seconds. */
const MILLISECONDS = /:\d\d\.(?!000)\d{3}Z$/;

/**
 * `key`, to be converted to a string, or its `toJSON()` if that string would merge
 * different keys: it may be `"[object Object]"`, or a time without its milliseconds.
 */
export function toRecordKey(key: unknown): unknown {
  // This runs for each element, where a call of `isObjectLike` costs 3%.
  if (typeof key !== "object" || key === null) return key;
  const json = jsonOf(key);
  if (json === undefined) return key;
  const hasNoText = key.toString === Object.prototype.toString;
  return hasNoText || MILLISECONDS.test(String(json)) ? json : key;
}
