// Comparing the objects whose fields do not count: value objects and opaque ones.
import { isSameValueZero } from "../kinds.ts";
import { jsonOf } from "../values.ts";

/** An object that may know best what it is equal to. */
interface Comparable {
  equals?: (other: object) => unknown;
}

/** Whether two value objects of one class stand for the same value. */
export function areEqualValues(a: object, b: object): boolean {
  return isSameValueZero(jsonOf(a), jsonOf(b)) && askEquals(a, b) !== false;
}

/** Whether `object` has an `equals` to ask. */
export function hasEquals(object: Comparable): boolean {
  return typeof object.equals === "function";
}

/**
 * What `a.equals(b)` answers. It has no say if it throws, gives no boolean, or
 * denies that `a` is itself, as a Decimal `NaN` does.
 */
export function askEquals(a: Comparable, b: object): boolean | undefined {
  try {
    const answer = a.equals?.(a) === true ? a.equals(b) : undefined;
    return typeof answer === "boolean" ? answer : undefined;
  } catch {
    return undefined;
  }
}
