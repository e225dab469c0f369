// The keys of the `…By` set operations, where equal dates and ids are one key.
import type { Fn } from "../../types.ts";
import { isObjectLike, kindOf } from "../kinds.ts";
import { classify, isTemporal, jsonOf } from "../values.ts";
import { askEquals } from "./whole.ts";

/** The keys that have been met, by their kind or class and then by their primitive. */
type Known = Map<unknown, Map<unknown, object[]>>;

/**
 * Returns `keyOf`, made to give the first of all equal Dates, Temporal values or
 * value objects. So its results can be compared by identity.
 */
export function keyedByValue(keyOf: Fn): Fn {
  let known: Known | undefined;
  return (element) => {
    const key = keyOf(element);
    if (!isObjectLike(key)) return key;
    known ??= new Map();
    return firstEqual(known, key);
  };
}

function firstEqual(known: Known, key: object): object {
  const kind = kindOf(key);
  if (kind === "Date") return bucketOf(known, kind, key.valueOf(), key)[0];
  if (isTemporal(key)) return bucketOf(known, kind, `${key}`, key)[0];
  if (classify(key) !== "value") return key;
  const bucket = bucketOf(known, Object.getPrototypeOf(key), jsonOf(key), key);
  const first = bucket.find((other) =>
    other === key || askEquals(other, key) !== false
  );
  if (!first) bucket.push(key);
  return first ?? key;
}

/** The keys of `kind` that stand for `primitive`. If there is none yet, `key` is the first. */
function bucketOf(
  known: Known,
  kind: unknown,
  primitive: unknown,
  key: object,
): object[] {
  if (!known.has(kind)) known.set(kind, new Map());
  const buckets = known.get(kind)!;
  if (!buckets.has(primitive)) buckets.set(primitive, [key]);
  return buckets.get(primitive)!;
}
