// Checking the options of timers and async functions, at the call.
import type { Nil } from "../../types.ts";
import { argumentError, requireNumber } from "../errors.ts";
import type { Keyed } from "../kinds.ts";

/** A wait in milliseconds. Nil and negative are 0. */
export function toWait(name: string, argument: string, value: unknown): number {
  const rule = `${argument} must be a number`;
  const ms = requireNumber(name, rule, value ?? 0, (n) => !Number.isNaN(n));
  return Math.max(ms, 0);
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

/** Returns `value`, which must be a boolean. Nil is `fallback`. */
export function toFlag(
  name: string,
  argument: string,
  value: unknown,
  fallback: boolean,
): boolean {
  if (value == null || typeof value === "boolean") return value ?? fallback;
  throw argumentError(TypeError, name, `${argument} must be a boolean`, value);
}

/** Returns `options`, which must be an object. Nil is an empty one. */
export function toOptions<T extends object>(
  name: string,
  options: T | Nil,
): Partial<T> {
  if (options == null || typeof options === "object") return options ?? {};
  throw argumentError(TypeError, name, "options must be an object", options);
}

/** Refuses an option that is not `known`, since to ignore it would hide a mistake. */
export function requireKnownOptions(
  name: string,
  options: object,
  known: readonly string[],
): void {
  // A Map, such as one that is meant as a cache, has no keys to refuse.
  if (Symbol.iterator in options) {
    throw argumentError(TypeError, name, "options must be a record", options);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key) || (options as Keyed)[key] === undefined) continue;
    const rule = `an option must be one of ${known.join(", ")}`;
    throw argumentError(TypeError, name, rule, key);
  }
}

/** Returns `signal`, if it is one. The usual mistake is its controller. */
export function toSignal(
  name: string,
  signal: AbortSignal | Nil,
): AbortSignal | Nil {
  if (signal == null || signal.addEventListener != null) return signal;
  throw argumentError(TypeError, name, "signal must be an AbortSignal", signal);
}
