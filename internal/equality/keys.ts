// The keys of the `…By` set operations, where equal dates and ids are one key.
import { kindOf } from "../kinds.ts";
import { classify, isTemporal, jsonOf } from "../values.ts";
import { askEquals } from "./own_equals.ts";

/** The keys that have been met, by their kind or class and then by their primitive. */
type Known = Map<unknown, Map<unknown, object[]>>;

/** Gives what stands for a key that is an object, so that identity can compare it. */
export type Unify = (key: object) => object;

/** Returns the `Unify` that gives the first of all equal Dates, Temporal values or value objects. */
export function createUnifier(): Unify {
  let known: Known | undefined;
  return (key) => {
    known ??= new Map();
    return firstEqual(known, key);
  };
}

/** `key`, or what `unify` makes of it if it is an object. */
export function unified(key: unknown, unify: Unify | undefined): unknown {
  // This runs for each element, where a call of `isObjectLike` costs 3%.
  return typeof key === "object" && key !== null && unify ? unify(key) : key;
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
