// Reading counts, positions, classes and functions from arguments.
import type { Fn } from "../types.ts";
import { argumentError, requireFunction } from "./errors.ts";
import { isIterableObject, isListObject } from "./lists.ts";

/** Cuts a number toward zero. `NaN` is 0, and nil is `fallback`. */
export function toWhole(value: unknown, fallback: number): number {
  return Math.trunc(Number(value ?? fallback)) || 0;
}

/** As `toWhole`, but never negative. */
export function toCount(value: unknown, fallback: number): number {
  return Math.max(toWhole(value, fallback), 0);
}

/** A position from 0 to `length`. A negative `index` counts from the end. */
export function toPosition(index: number, length: number): number {
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** Refuses what is no list, where taking it for an empty one would mislead. */
export function requireList(
  name: string,
  argument: string,
  value: unknown,
): void {
  if (value == null || typeof value === "string" || isListObject(value)) return;
  throw argumentError(TypeError, name, `${argument} must be a list`, value);
}

/** The classes in `given`, which function `name` needs to be functions. */
export function toClasses(
  name: string,
  argument: string,
  given: unknown,
): Fn[] {
  const types = isIterableObject(given) ? [...given] : [given];
  return types.map((type) =>
    requireFunction(name, `each of ${argument}`, type)
  );
}

/**
 * The functions that function `name` got as arguments, or in arrays of them.
 * The result may be `fns` itself.
 */
export function toFunctions(name: string, fns: unknown[]): Fn[] {
  // Copying costs more than a short pipe does, and is seldom needed.
  if (fns.every((fn) => typeof fn === "function")) return fns as Fn[];
  return fns.flat().map((fn) => requireFunction(name, "each of fns", fn));
}
