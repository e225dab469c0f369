// Currying with a fixed arity and the placeholder.
import type { Operation } from "../internal/chain/steps.ts";
import {
  countHoles,
  fillHoles,
  isPlaceholder,
  WRAPPED,
} from "../internal/placeholder.ts";
import type { AnyFunction, Fn } from "../types.ts";

/** Whether to keep the arguments that one call gives beyond the arity. */
export type ExtraRule = (extra: unknown[], isFirstCall: boolean) => boolean;

/** Under this key, a function tells `pipeLazy` which step of a chain it is. */
export const STEP: unique symbol = /* @__PURE__ */ Symbol();

/** A function that waits only for its data. */
export type Waiting = Fn & {
  [STEP]?: { operation: Operation; args: unknown[] };
};

/** Returns `fn`, marked as the step that calls `operation` with `args`. */
export function asStep<F>(
  fn: Waiting,
  operation: Operation,
  args: unknown[],
): F {
  fn[STEP] = { operation, args };
  return fn as F;
}

/**
 * Returns `fn`, made to wait for `arity` arguments. It has the type asked for.
 *
 * @param keepsExtra For a function that may take more than `arity`.
 * @param operation For a function that `pipeLazy` runs as a chain would. It takes
 * the same arguments as `fn`, but with the data first and not last.
 */
export function curried<F>(
  arity: number,
  fn: AnyFunction,
  keepsExtra?: ExtraRule,
  operation?: Operation,
): F {
  const run = fn as Fn;

  function receive(held: unknown[], given: unknown[]): unknown {
    const args = fillHoles(held, given);
    const known = Math.max(held.length, arity);
    const isFirstCall = held.length === 0;
    if (args.length > known && !keepsExtra?.(args.slice(known), isFirstCall)) {
      args.length = known;
    }
    const hole = args.findIndex(isPlaceholder);
    const filled = hole < 0 ? args.length : hole;
    if (hole < 0 && filled >= arity) return run(...args);
    const waiting = waitingFor(args);
    return operation && filled === arity - 1
      ? asStep(waiting, operation, args.slice(0, filled))
      : waiting;
  }

  /** A `length` of 1 tells a chain that the function needs no collection. */
  function waitingFor(held: unknown[]): Fn {
    const missing = Math.max(arity - held.length, 0) + countHoles(held);
    if (missing > 1) return (...given) => receive(held, given);
    return function (_data) {
      return receive(held, [...arguments]);
    };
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
    const waiting = function (data: unknown) {
      const isPlain = arguments.length === 1 ||
        (arguments.length > 1 && !keepsExtra);
      return isPlain && !isPlaceholder(data)
        ? run(first, data)
        : receive([first], [...arguments]);
    };
    return operation ? asStep(waiting, operation, [first]) : waiting;
  }

  const start = arity === 2 ? binary : waitingFor([]);
  return Object.defineProperty(start, WRAPPED, { value: fn }) as F;
}
