// Every complaint has one form: `windowed: size must be a positive integer, got 0`.

/** A function as the library calls it. */
export type Fn = (...args: unknown[]) => unknown;

/** Prints any value briefly, without running its code. */
function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? "an object" : String(value);
}

/**
 * Makes the error for a `value` that function `name` cannot take.
 * `rule` names the argument: `"size must be a positive integer"`.
 */
export function invalid(
  type: new (message: string) => Error,
  name: string,
  rule: string,
  value: unknown,
): Error {
  return new type(`${name}: ${rule}, got ${describe(value)}`);
}

/** Returns `value`, which function `name` needs to be a function. */
export function requireFunction(
  name: string,
  argument: string,
  value: unknown,
): Fn {
  if (typeof value === "function") return value as Fn;
  throw invalid(TypeError, name, `${argument} must be a function`, value);
}

/** As `requireFunction`, but nil is allowed and gives `undefined`. */
export function optionalFunction(
  name: string,
  argument: string,
  value: unknown,
): Fn | undefined {
  return value == null ? undefined : requireFunction(name, argument, value);
}
