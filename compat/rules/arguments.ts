// Reading the arguments that lodash tells apart by their shape.
import { isObjectOrFunction, isSameValueZero } from "../../internal/kinds.ts";
import type { Fn } from "../../types.ts";
import { isIndex } from "./keys.ts";
import { hasLength } from "./tags.ts";

/** Whether three arguments are a value, its key, and the collection of both. */
export function isCallbackCall(
  value: unknown,
  key: unknown,
  collection: unknown,
): boolean {
  if (!isObjectOrFunction(collection)) return false;
  const isKey = typeof key === "number"
    ? hasLength(collection) && isIndex(key, collection.length)
    : typeof key === "string" && key in collection;
  return isKey && isSameValueZero(collection[key as string], value);
}

/** `value` if it is a function. lodash ignores a customizer that is not. */
export function ifFunction(value: unknown): Fn | undefined {
  return typeof value === "function" ? value as Fn : undefined;
}

/** An option as a boolean. One that is present but `undefined` is off. */
export function readFlag(
  options: unknown,
  key: string,
  fallback: boolean,
): boolean {
  return isObjectOrFunction(options) && key in options
    ? Boolean(options[key])
    : fallback;
}
