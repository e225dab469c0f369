// Making one function out of several.
import {
  flow as mainFlow,
  flowRight as mainFlowRight,
  over as mainOver,
  overEvery as mainOverEvery,
  overSome as mainOverSome,
} from "../functions.ts";
import { requireFunction } from "../internal/errors.ts";
import type { Nil } from "../types.ts";
import type { CondPairUnary } from "./lodash_types.ts";
import { isError } from "./predicates.ts";
import { asArray } from "./rules/lists.ts";
import { lodashCallback, lodashCallbacks } from "./rules/shorthands.ts";
import type { LooseFlow } from "./signature_types.ts";
import type { Items, Loose, LooseFunction, Many, Shorthand } from "./types.ts";

export { tap, thru } from "../functions.ts";

/**
 * Returns what `fn` returns, or the Error that it throws.
 *
 * @example
 * ```ts
 * import { attempt } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(attempt(JSON.parse, "{") instanceof Error, true);
 * ```
 */
export function attempt<R>(
  fn: (...args: Loose[]) => R,
  ...args: unknown[]
): R | Error {
  try {
    return fn(...args);
  } catch (thrown) {
    return isError(thrown) ? thrown : new Error(thrown as string);
  }
}

/**
 * Returns a function that runs the second of the first pair whose first passes.
 *
 * @example
 * ```ts
 * import { cond } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cond([[{ a: 1 }, () => "one"]])({ a: 1 }), "one");
 * ```
 */
export function cond<R>(
  pairs:
    | readonly (readonly [LooseFunction | Shorthand, (...args: Loose[]) => R])[]
    | Nil,
): (...args: Loose[]) => R;
/**
 * Returns a function of one value that runs the second of the first pair whose
 * first passes.
 */
export function cond<T, R>(
  pairs: readonly CondPairUnary<T, R>[],
): (value: T) => R;
export function cond<R>(
  pairs: Items<readonly unknown[]>,
): (...args: Loose[]) => R {
  const branches = Array.from(
    asArray(pairs),
    (pair) => ({
      test: lodashCallback(pair[0]),
      run: requireFunction("cond", "fn", pair[1]),
    }),
  );
  return function (this: unknown, ...args) {
    for (const { test, run } of branches) {
      if (test.apply(this, args)) return run.apply(this, args) as R;
    }
    return undefined as R;
  };
}

/**
 * Returns a function that passes each result on to the next function.
 *
 * @example
 * ```ts
 * import { flow } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flow(Math.abs, Math.sqrt)(-9), 3);
 * ```
 */
export const flow:
  & typeof mainFlow
  & LooseFlow = mainFlow;

/**
 * Returns a function that passes each result on to the function before,
 * starting with the last.
 *
 * @example
 * ```ts
 * import { flowRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flowRight(Math.sqrt, Math.abs)(-9), 3);
 * ```
 */
export const flowRight:
  & typeof mainFlowRight
  & LooseFlow = mainFlowRight;

/**
 * Returns a function that gives the result of each iteratee.
 *
 * @example
 * ```ts
 * import { over } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(over(Math.max, Math.min)(1, 2), [2, 1]);
 * ```
 */
export function over<R = Loose>(
  ...iteratees: Many<((...args: Loose[]) => R) | Shorthand>[]
): (...args: Loose[]) => R[] {
  return mainOver(lodashCallbacks(iteratees)) as LooseFunction;
}

/**
 * Returns a type guard that tells whether both type guards pass.
 *
 * @example
 * ```ts
 * import { overEvery } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(overEvery(Boolean, Number.isInteger)(0), false);
 * ```
 */
export function overEvery<T = Loose, A extends T = T, B extends T = T>(
  first: (value: T) => value is A,
  second: (value: T) => value is B,
): (value: T) => value is A & B;
/** Returns a function that tells whether all the predicates pass. */
export function overEvery<T = Loose>(
  ...predicates: Many<((...args: T[]) => unknown) | Shorthand>[]
): (...args: T[]) => boolean;
export function overEvery(...predicates: unknown[]): LooseFunction {
  return mainOverEvery(lodashCallbacks(predicates));
}

/**
 * Returns a type guard that tells whether either type guard passes.
 *
 * @example
 * ```ts
 * import { overSome } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(overSome(Boolean, Number.isInteger)(0), true);
 * ```
 */
export function overSome<T = Loose, A extends T = T, B extends T = T>(
  first: (value: T) => value is A,
  second: (value: T) => value is B,
): (value: T) => value is A | B;
/** Returns a function that tells whether some predicate passes. */
export function overSome<T = Loose>(
  ...predicates: Many<((...args: T[]) => unknown) | Shorthand>[]
): (...args: T[]) => boolean;
export function overSome(...predicates: unknown[]): LooseFunction {
  return mainOverSome(lodashCallbacks(predicates));
}
