// Awaiting callbacks over collections and streams, a limited number at a time.
import { promiseOf } from "./internal/async/abortable.ts";
import { runPooled } from "./internal/async/each.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { requireFunction, toError } from "./internal/errors.ts";
import type {
  AsyncCallback,
  AsyncGuard,
  AsyncValueOf,
  CheckedShorthand,
  Collection,
  Nil,
  Picked,
  PoolOptions,
  Shorthand,
} from "./types.ts";

export * from "./async_chain.ts";
export * from "./async_limits.ts";
export type {
  AbortContext,
  AbortOptions,
  AsyncCallback,
  AsyncChain,
  AsyncStepOptions,
  AsyncValueOf,
  CheckedShorthand,
  Collection,
  LimitOptions,
  Nil,
  Picked,
  PoolOptions,
  Shorthand,
} from "./types.ts";

/**
 * Resolves to the awaited result of `callback` for each value, in input order.
 * The first error, or an abort, rejects at once, stops new work and closes the
 * source.
 *
 * @example
 * ```ts
 * import { delay, mapAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const slowSquare = (n: number) => delay(() => n * n, 1);
 * const squares = await mapAsync([1, 2, 3], slowSquare, { concurrency: 2 });
 * assertEquals(squares, [1, 4, 9]);
 * ```
 *
 * @param source A collection or an async iterable. Nil is empty.
 */
export function mapAsync<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  source: C,
  callback?: CheckedShorthand<AsyncValueOf<C>, S>,
  options?: PoolOptions | Nil,
): Promise<Awaited<Picked<AsyncValueOf<C>, S>>[]>;
/**
 * Resolves to the awaited result of `callback` for each value, in input order.
 * Its fourth argument holds a signal that aborts if the whole has failed.
 */
export function mapAsync<C extends Collection, R>(
  source: C,
  callback: AsyncCallback<C, R>,
  options?: PoolOptions | Nil,
): Promise<Awaited<R>[]>;
export function mapAsync(
  source: unknown,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(mapAsync, arguments)) callback = options = undefined;
  return runPooled("mapAsync", source, callback, options, "results");
}

/**
 * Resolves to the values for which `callback` gives a truthy awaited result, in
 * input order. It runs and fails as `mapAsync` does.
 *
 * @example
 * ```ts
 * import { filterAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const isFree = (name: string) => Promise.resolve(name !== "root");
 * assertEquals(await filterAsync(["ada", "root"], isFree), ["ada"]);
 * ```
 *
 * @param source A collection or an async iterable. Nil is empty.
 */
export function filterAsync<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  source: C,
  callback?: CheckedShorthand<AsyncValueOf<C>, S>,
  options?: PoolOptions | Nil,
): Promise<AsyncValueOf<C>[]>;
/** Resolves to the values that a type guard accepts, in input order. */
export function filterAsync<C extends Collection, U extends AsyncValueOf<C>>(
  source: C,
  callback: AsyncGuard<C, U>,
  options?: PoolOptions | Nil,
): Promise<U[]>;
/** Resolves to the values whose awaited result is truthy, in input order. */
export function filterAsync<C extends Collection>(
  source: C,
  callback: AsyncCallback<C, unknown>,
  options?: PoolOptions | Nil,
): Promise<AsyncValueOf<C>[]>;
export function filterAsync(
  source: unknown,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(filterAsync, arguments)) {
    callback = options = undefined;
  }
  return runPooled("filterAsync", source, callback, options, "values");
}

/**
 * Awaits `callback` for each value and keeps no results, which suits a long
 * stream. It runs and fails as `mapAsync` does. Unlike in `forEach`, a result
 * of `false` does not stop it.
 *
 * @example
 * ```ts
 * import { delay, forEachAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const sent: string[] = [];
 * const send = (to: string) => delay(() => sent.push(to), 1);
 * await forEachAsync(["ada", "bob"], send, { concurrency: 1 });
 * assertEquals(sent, ["ada", "bob"]);
 * ```
 *
 * @param source A collection or an async iterable. Nil is empty.
 */
export function forEachAsync<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  source: C,
  callback?: CheckedShorthand<AsyncValueOf<C>, S>,
  options?: PoolOptions | Nil,
): Promise<void>;
/** Awaits `callback` for each value, and keeps no results. */
export function forEachAsync<C extends Collection>(
  source: C,
  callback: AsyncCallback<C, unknown>,
  options?: PoolOptions | Nil,
): Promise<void>;
export function forEachAsync(
  source: unknown,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(forEachAsync, arguments)) {
    callback = options = undefined;
  }
  return runPooled("forEachAsync", source, callback, options);
}

/**
 * Resolves to the awaited result of `fn(...args)`, or to the Error with which it
 * failed. Any other thrown value becomes the `cause` of a new Error.
 *
 * @example
 * ```ts
 * import { attemptAsync } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const read = (body: string) => new Response(body).json();
 * assertEquals(await attemptAsync(read, "[1]"), [1]);
 * assert(await attemptAsync(read, "[1") instanceof SyntaxError);
 * ```
 */
export function attemptAsync<A extends unknown[], R>(
  fn: (...args: A) => R,
  ...args: A
): Promise<Awaited<R> | Error> {
  requireFunction("attemptAsync", "fn", fn);
  const result = promiseOf(() => fn(...args)) as Promise<Awaited<R>>;
  return result.catch(toError);
}
