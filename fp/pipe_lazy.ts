// A pipe that runs on the chain's engine.
import { createStep, runSteps, type Step } from "../internal/chain/steps.ts";
import { requireFunction } from "../internal/errors.ts";
import type { pipe } from "../functions.ts";
import { STEP, type Waiting } from "./curried.ts";

/**
 * Passes `value` through the steps in turn, with the result and the types of
 * `pipe`. Neighbouring element-wise steps of `fp`, such as `filter`, `map` and
 * `take`, run in one pass that stops as early as it can. Any other function gets
 * the whole result so far.
 *
 * @example
 * ```ts
 * import { filter, pipeLazy, take } from "@tydash/tydash/fp";
 * import { assertEquals } from "@std/assert";
 *
 * function* naturals() {
 *   for (let n = 1;; n++) yield n;
 * }
 *
 * const odd = pipeLazy(naturals(), filter((n) => n % 2 === 1), take(3));
 * assertEquals(odd, [1, 3, 5]);
 * ```
 *
 * @category Functions
 */
export const pipeLazy: typeof pipe = function pipeLazy(
  value: unknown,
  ...fns: unknown[]
): unknown {
  let last: Step | undefined;
  for (const fn of fns) {
    last = Array.isArray(fn) ? fn.reduce(addStep, last) : addStep(last, fn);
  }
  return runSteps(last, value);
} as typeof pipe;

function addStep(previous: Step | undefined, fn: unknown): Step {
  const run: Waiting = requireFunction("pipeLazy", "each of fns", fn);
  const step = run[STEP];
  return step
    ? createStep(step.operation, previous, step.args)
    : createStep({ run }, previous, []);
}
