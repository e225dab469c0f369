// Reading the wait and the options of `debounce`, `throttle` and their variants.
import type { DebounceOptions, Nil } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isObjectLike } from "../kinds.ts";
import { toSignal, toWait } from "./options.ts";

/** When a debounced function runs. */
export interface Timing {
  /** The pause that ends a burst. A throttle is one endless burst. */
  wait: number;
  /** The time from one run to the deadline for the next. */
  maxWait: number;
  leading: boolean | undefined;
  trailing: boolean;
  signal: AbortSignal | Nil;
}

/** `edges` is es-toolkit's option. To ignore it would run `fn` at the wrong edge. */
export type GivenOptions = DebounceOptions & { edges?: unknown };

/** What `debounce` takes after its wait. */
type DebounceSettings = GivenOptions | number | boolean | Nil;

function toDebounceOptions(given: DebounceSettings): GivenOptions {
  if (isObjectLike(given)) return given;
  if (typeof given === "boolean") return { leading: given, trailing: !given };
  return { maxWait: given as number | Nil };
}

/** Reads the `wait` and the options of function `name`, in any of their forms. */
export function toTiming(
  name: string,
  givenWait: unknown,
  options: DebounceSettings,
): Timing {
  const wait = toWait(name, "wait", givenWait);
  const { leading, trailing = true, maxWait, signal, edges } =
    toDebounceOptions(options);
  if (edges !== undefined) {
    const rule = "edges must be leading and trailing";
    throw argumentError(TypeError, name, rule, edges);
  }
  return {
    wait,
    maxWait: Math.max(toWait(name, "maxWait", maxWait ?? Infinity), wait),
    leading,
    trailing,
    signal: toSignal(name, signal),
  };
}
