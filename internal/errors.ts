// Every complaint has one form: `windowed: size must be a positive integer, got 0`.
import type { Fn } from "../types.ts";
import { isRealError } from "./kinds.ts";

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
export function argumentError(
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
  throw argumentError(TypeError, name, `${argument} must be a function`, value);
}

/** As `requireFunction`, but nil is allowed and gives `undefined`. */
export function optionalFunction(
  name: string,
  argument: string,
  value: unknown,
): Fn | undefined {
  return value == null ? undefined : requireFunction(name, argument, value);
}

/** An Error as it is, and anything else as the `cause` of a new one. */
export function toError(thrown: unknown): Error {
  if (isRealError(thrown)) return thrown;
  const message = typeof thrown === "string"
    ? thrown
    : "A value that is not an Error was thrown";
  return new Error(message, { cause: thrown });
}

/** Returns `value`, which must be a number that `isInRange` accepts. */
export function requireNumber(
  name: string,
  rule: string,
  value: unknown,
  isInRange: (value: number) => boolean,
): number {
  if (typeof value === "number" && isInRange(value)) return value;
  const type = typeof value === "number" ? RangeError : TypeError;
  throw argumentError(type, name, rule, value);
}

/** Refuses a request for more than `limit` of `what`, which would exhaust memory. */
export function requireAtMost(
  name: string,
  what: string,
  count: number,
  limit: number,
): void {
  if (count > limit) {
    throw argumentError(
      RangeError,
      name,
      `${what} must be at most ${limit}`,
      count,
    );
  }
}
