/**
 * Awaiting callbacks over collections and streams, with limits on concurrency
 * and rate, and an `AbortSignal`.
 *
 * @module
 */
import {
  filterPooled,
  forEachPooled,
  mapPooled,
  mapValuesPooled,
  toJob,
} from "./internal/async/each.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { requireFunction, toError } from "./internal/errors.ts";
import type {
  AsyncCallback,
  AsyncGuard,
  AsyncValueOf,
  CheckedShorthand,
  Collection,
  Matching,
  Nil,
  Picked,
  PoolOptions,
  Shorthand,
  ValueOf,
  WideGuard,
  WithAwaitedValues,
  WithValues,
} from "./types.ts";

export * from "./async_chain.ts";
export * from "./async_composition.ts";
export * from "./async_limits.ts";
export type {
  AbortContext,
  AbortOptions,
  AsyncCallback,
  AsyncChain,
  AsyncChunkOptions,
  AsyncStepOptions,
  Batched,
  BatchOptions,
  Collection,
  Limited,
  LimitOptions,
  Nil,
  PoolOptions,
  RateLimitOptions,
  ValueOf,
} from "./types.ts";

/**
 * Resolves to the awaited result of `callback` for each value, in input order.
 * The first error, or an abort, rejects at once, stops new work and closes the
 * source.
 *
 * Running callbacks are not waited for: their `signal` aborts. A promise in the
 * source is awaited in its turn. If it rejects earlier, that is no unhandled
 * rejection, unless an iterator hides it. With a `signal`, a long run lets timers
 * fire about every 50 ms, so that even an endless source can be aborted.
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
  source: Collection,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(mapAsync, arguments)) return mapAsync(source);
  return mapPooled(toJob("mapAsync", source, callback, options));
}

/**
 * Resolves to the values for which `callback` gives a truthy awaited result, in
 * input order. The first error, or an abort, rejects at once.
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
): Promise<Matching<AsyncValueOf<C>, S>[]>;
/** Resolves to the values that a type guard accepts, in input order. */
export function filterAsync<C extends Collection, U extends AsyncValueOf<C>>(
  source: C,
  callback: AsyncGuard<C, U>,
  options?: PoolOptions | Nil,
): Promise<U[]>;
/** Resolves to the values that a guard of a wider type accepts, in input order. */
export function filterAsync<C extends Collection, U>(
  source: C,
  callback: WideGuard<U>,
  options?: PoolOptions | Nil,
): Promise<(AsyncValueOf<C> & U)[]>;
/** Resolves to the values whose awaited result is truthy, in input order. */
export function filterAsync<C extends Collection>(
  source: C,
  callback: AsyncCallback<C, unknown>,
  options?: PoolOptions | Nil,
): Promise<AsyncValueOf<C>[]>;
export function filterAsync(
  source: Collection,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(filterAsync, arguments)) return filterAsync(source);
  return filterPooled(toJob("filterAsync", source, callback, options));
}

/**
 * Awaits `callback` for each value and keeps no results, which suits a long
 * stream. The first error, or an abort, rejects at once. Unlike in `forEach`, a
 * result of `false` does not stop it.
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
  source: Collection,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(forEachAsync, arguments)) return forEachAsync(source);
  return forEachPooled(toJob("forEachAsync", source, callback, options));
}

/**
 * Awaits all the values of a record or a Map together, and resolves to one with
 * the same keys. It is `Promise.all` by name, and rejects with the first error.
 *
 * @example
 * ```ts
 * import { delay, mapValuesAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const page = { user: delay(() => "ada", 2), unread: delay(() => 3, 1) };
 * assertEquals(await mapValuesAsync(page), { user: "ada", unread: 3 });
 *
 * const double = (n: number) => delay(() => n * 2, 1);
 * assertEquals(await mapValuesAsync({ a: 1, b: 2 }, double), { a: 2, b: 4 });
 * ```
 */
export function mapValuesAsync<C extends Collection>(
  object: C,
  callback?: Nil,
  options?: PoolOptions | Nil,
): Promise<WithAwaitedValues<C>>;
/** Resolves to the same keys, with what a shorthand picks from each value. */
export function mapValuesAsync<C extends Collection, const S extends Shorthand>(
  object: C,
  callback: CheckedShorthand<Awaited<ValueOf<C>>, S>,
  options?: PoolOptions | Nil,
): Promise<WithValues<C, Awaited<Picked<Awaited<ValueOf<C>>, S>>>>;
/**
 * Resolves to the same keys in their order, with the awaited result of `callback`
 * for each value. The first error, or an abort, rejects at once.
 */
export function mapValuesAsync<C extends Collection, R>(
  object: C,
  callback: AsyncCallback<C, R>,
  options?: PoolOptions | Nil,
): Promise<WithValues<C, Awaited<R>>>;
export function mapValuesAsync(
  object: Collection,
  callback?: unknown,
  options?: PoolOptions | Nil,
): Promise<unknown> {
  if (isCalledAsCallback(mapValuesAsync, arguments)) {
    return mapValuesAsync(object);
  }
  const job = toJob("mapValuesAsync", object, callback, options);
  return mapValuesPooled(job, callback == null);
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
  return resultOrError(fn, args);
}

async function resultOrError<A extends unknown[], R>(
  fn: (...args: A) => R,
  args: A,
): Promise<Awaited<R> | Error> {
  try {
    return await fn(...args);
  } catch (thrown) {
    return toError(thrown);
  }
}
