// Asking an object whose fields do not count: a value object or an opaque one.

/** An object that may know best what it is equal to. */
interface Comparable {
  equals?: (other: object) => unknown;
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
