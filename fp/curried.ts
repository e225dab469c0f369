// Currying with a fixed arity and the placeholder.
import { fillHoles, isPlaceholder, WRAPPED } from "../internal/placeholder.ts";
import type { AnyFunction, Fn } from "../types.ts";

/** Whether to keep the arguments that one call gives beyond the arity. */
export type ExtraRule = (extra: unknown[], isFirstCall: boolean) => boolean;

/** Returns `fn`, made to wait for `arity` arguments. It has the type asked for. */
export function curried<F>(
  arity: number,
  fn: AnyFunction,
  keeps?: ExtraRule,
): F {
  const run = fn as Fn;

  function receive(held: unknown[], given: unknown[]): unknown {
    const args = fillHoles(held, given), known = Math.max(held.length, arity);
    if (args.length > known && !keeps?.(args.slice(known), held.length === 0)) {
      args.length = known;
    }
    const isReady = args.length >= arity && !args.some(isPlaceholder);
    return isReady ? run(...args) : (...more: unknown[]) => receive(args, more);
  }

  // Nearly every call is `f(a)(data)` or `f(a, data)`, which need no arrays.
  function binary(...given: unknown[]): unknown {
    const first = given[0];
    if (given.length === 0 || given.length > 2 || isPlaceholder(first)) {
      return receive([], given);
    }
    if (given.length === 2) {
      return isPlaceholder(given[1])
        ? receive([], given)
        : run(first, given[1]);
    }
    return function (data: unknown) {
      const isPlain = arguments.length === 1 ||
        (arguments.length > 1 && !keeps);
      return isPlain && !isPlaceholder(data)
        ? run(first, data)
        : receive([first], [...arguments]);
    };
  }

  const start = arity === 2
    ? binary
    : (...given: unknown[]) => receive([], given);
  return Object.defineProperty(start, WRAPPED, { value: fn }) as F;
}
