// Running a value through functions whose results are awaited.
import { toFunctions } from "./internal/arguments.ts";
import { promiseOf } from "./internal/async/promises.ts";
import { toldRole, withRole } from "./internal/callbacks.ts";
import type {
  AnyFunction,
  Fixed,
  FlowedAsync,
  FlowingAsync,
  Fn,
  OneOrArray,
  SameTypeStep,
} from "./types.ts";

/**
 * Awaits `value`, passes it through the functions in turn, and awaits each
 * result. Types are followed through 16 steps, and later ones must keep the type.
 *
 * @example
 * ```ts
 * import { pipeAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const words = await pipeAsync(
 *   new Response("a b c"),
 *   (response) => response.text(),
 *   (text) => text.split(" "),
 * );
 * assertEquals(words, ["a", "b", "c"]);
 * ```
 */
export function pipeAsync<
  T0,
  T1 = T0,
  T2 = T1,
  T3 = T2,
  T4 = T3,
  T5 = T4,
  T6 = T5,
  T7 = T6,
  T8 = T7,
  T9 = T8,
  T10 = T9,
  T11 = T10,
  T12 = T11,
  T13 = T12,
  T14 = T13,
  T15 = T14,
  T16 = T15,
>(
  value: T0,
  fn1?: (value: Awaited<T0>) => T1,
  fn2?: (value: Awaited<T1>) => T2,
  fn3?: (value: Awaited<T2>) => T3,
  fn4?: (value: Awaited<T3>) => T4,
  fn5?: (value: Awaited<T4>) => T5,
  fn6?: (value: Awaited<T5>) => T6,
  fn7?: (value: Awaited<T6>) => T7,
  fn8?: (value: Awaited<T7>) => T8,
  fn9?: (value: Awaited<T8>) => T9,
  fn10?: (value: Awaited<T9>) => T10,
  fn11?: (value: Awaited<T10>) => T11,
  fn12?: (value: Awaited<T11>) => T12,
  fn13?: (value: Awaited<T12>) => T13,
  fn14?: (value: Awaited<T13>) => T14,
  fn15?: (value: Awaited<T14>) => T15,
  fn16?: (value: Awaited<T15>) => T16,
  ...fns: SameTypeStep<Awaited<Fixed<T16>>>[]
): Promise<Awaited<Fixed<T16>>>;
/** Passes `value` through arrays of functions that keep its awaited type. */
export function pipeAsync<T>(
  value: T | PromiseLike<T>,
  ...fns: (readonly SameTypeStep<T>[])[]
): Promise<T>;
export function pipeAsync(value: unknown, ...fns: unknown[]): Promise<unknown> {
  return awaitInTurn(value, toFunctions("pipeAsync", fns));
}

/**
 * Returns a function that calls the first function at once with all its
 * arguments, and each next one with the awaited result so far. Types are followed
 * through 12 steps.
 *
 * @example
 * ```ts
 * import { flowAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const countWords = flowAsync(
 *   (response: Response) => response.text(),
 *   (text) => text.split(" ").length,
 * );
 * assertEquals(await countWords(new Response("a b c")), 3);
 * ```
 */
export function flowAsync<
  P extends unknown[],
  T1,
  T2 = T1,
  T3 = T2,
  T4 = T3,
  T5 = T4,
  T6 = T5,
  T7 = T6,
  T8 = T7,
  T9 = T8,
  T10 = T9,
  T11 = T10,
  T12 = T11,
>(
  fn1: (...args: P) => T1,
  fn2?: (value: Awaited<T1>) => T2,
  fn3?: (value: Awaited<T2>) => T3,
  fn4?: (value: Awaited<T3>) => T4,
  fn5?: (value: Awaited<T4>) => T5,
  fn6?: (value: Awaited<T5>) => T6,
  fn7?: (value: Awaited<T6>) => T7,
  fn8?: (value: Awaited<T7>) => T8,
  fn9?: (value: Awaited<T8>) => T9,
  fn10?: (value: Awaited<T9>) => T10,
  fn11?: (value: Awaited<T10>) => T11,
  fn12?: (value: Awaited<T11>) => T12,
): (...args: P) => Promise<Awaited<Fixed<T12>>>;
/** Composes an array of functions from first to last, and awaits each result. */
export function flowAsync<const Fs extends readonly AnyFunction[]>(
  fns: Fs & FlowingAsync<Fs>,
): FlowedAsync<Fs>;
/** Composes any number of functions whose awaited result keeps their type. */
export function flowAsync<T>(
  ...fns: OneOrArray<SameTypeStep<T>>[]
): (value: T) => Promise<T>;
export function flowAsync(...fns: unknown[]): Fn {
  const [first, ...others] = toFunctions("flowAsync", fns);
  return function composed(this: unknown, ...args) {
    const role = toldRole(composed);
    const value = first
      ? promiseOf(() => withRole(role, first).apply(this, args))
      : args[0];
    return awaitInTurn(value, others, this);
  };
}

async function awaitInTurn(
  value: unknown,
  fns: Fn[],
  self?: unknown,
): Promise<unknown> {
  let result = await value;
  for (const fn of fns) result = await fn.call(self, result);
  return result;
}
