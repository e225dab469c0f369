// Checking the options of timers and async functions, at the call.
import type { Nil } from "../../types.ts";
import { argumentError, requireNumber } from "../errors.ts";

/** A wait in milliseconds. Nil and negative are 0. */
export function toWait(name: string, argument: string, value: unknown): number {
  // Not by `requireNumber`, which would add to every bundle with `debounce`.
  value ??= 0;
  if (typeof value === "number" && value === value) return Math.max(value, 0);
  const type = typeof value === "number" ? RangeError : TypeError;
  throw argumentError(type, name, `${argument} must be a number`, value);
}

/** Returns `value`, which must be a positive integer or `Infinity`. */
export function toLimit(
  name: string,
  argument: string,
  value: unknown,
): number {
  const rule = `${argument} must be a positive integer or Infinity`;
  return requireNumber(name, rule, value, (n) => n > 0 && n === Math.floor(n));
}

/** Returns `options`, which must be an object. Nil is an empty one. */
export function toOptions<T extends object>(
  name: string,
  options: T | Nil,
): Partial<T> {
  if (options == null || typeof options === "object") return options ?? {};
  throw argumentError(TypeError, name, "options must be an object", options);
}

/** Returns `signal`, if it is one. The usual mistake is its controller. */
export function toSignal(
  name: string,
  signal: AbortSignal | Nil,
): AbortSignal | Nil {
  if (signal == null || signal.addEventListener != null) return signal;
  throw argumentError(TypeError, name, "signal must be an AbortSignal", signal);
}
