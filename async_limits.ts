// Limiting when the calls of an async function start, and how many there are.
import { createBatched } from "./internal/async/batch.ts";
import {
  concurrencyLimit,
  createLimited,
  rateLimit,
} from "./internal/async/limiter.ts";
import {
  toLimit,
  toOptions,
  toSignal,
  toWait,
} from "./internal/async/options.ts";
import { isCalledAsCallback, withRole } from "./internal/callbacks.ts";
import {
  argumentError,
  requireFunction,
  requireNumber,
} from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import { isPath } from "./internal/paths/parse.ts";
import { pathReader } from "./internal/shorthands.ts";
import type {
  Batched,
  BatchOptions,
  BatchRow,
  CheckedPath,
  Fn,
  IfHoldsError,
  IfOneSignature,
  IfPlainAsync,
  Limited,
  LimitOptions,
  Nil,
  Path,
  Promising,
  RateLimitOptions,
  WithoutErrors,
} from "./types.ts";

/**
 * Returns a function that calls `fn` with at most `concurrency` calls under way.
 * The others queue, and start in order, each in its caller's async context. The
 * function has `queued`, `running`, `idle`, `pause` and `withSignal`.
 *
 * @example
 * ```ts
 * import { delay, limitAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const started: number[] = [];
 * const nap = limitAsync((ms: number) => {
 *   started.push(ms);
 *   return delay(ms);
 * }, 2);
 * for (const ms of [3, 2, 1]) nap(ms);
 * assertEquals(started, [3, 2]);
 * assertEquals([nap.running, nap.queued], [2, 1]);
 * await nap.idle();
 * ```
 *
 * @param concurrency A positive integer, or `{ concurrency, maxQueued, signal }`.
 */
export function limitAsync<F extends object>(
  fn: F & IfOneSignature<F>,
  concurrency: number | LimitOptions,
): Limited<Promising<F>>;
/** Limits the calls of `fn` that are under way. A generic or overloaded `fn` that returns a promise keeps its type. */
export function limitAsync<F extends object>(
  fn: F & IfPlainAsync<F>,
  concurrency: number | LimitOptions,
): Limited<F>;
/**
 * Limits the calls of `fn` that are under way. Any other generic `fn` keeps its type,
 * but hides the members of the queue. Make it `async` to see them.
 */
export function limitAsync<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  concurrency: number | LimitOptions,
): (this: This, ...args: A) => Promise<Awaited<R>>;
export function limitAsync(
  fn: unknown,
  concurrency: number | LimitOptions,
): Fn {
  const name = "limitAsync";
  const work = requireFunction(name, "fn", fn);
  const options =
    (isObjectLike(concurrency) ? concurrency : { concurrency }) as LimitOptions;
  const limit = toLimit(name, "concurrency", options.concurrency);
  return createLimited(name, work, concurrencyLimit(limit), options);
}

/**
 * Returns a function that starts at most `limit` calls of `fn` in any `interval`
 * ms. The others wait, and start in order, each in its caller's async context.
 * The function has `queued`, `running`, `idle`, `pause` and `withSignal`.
 * Requests reach a server unevenly, so stay about 10% under its limit.
 *
 * @example
 * ```ts
 * import { rateLimitAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const sent: string[] = [];
 * const shutdown = new AbortController();
 * const send = rateLimitAsync((to: string) => sent.push(to), {
 *   limit: 2,
 *   interval: 60_000,
 *   signal: shutdown.signal,
 * });
 * for (const to of ["ada", "bob", "cy"]) send(to);
 * assertEquals([sent, send.queued], [["ada", "bob"], 1]);
 * shutdown.abort(); // or wait a minute
 * ```
 */
export function rateLimitAsync<F extends object>(
  fn: F & IfOneSignature<F>,
  options: RateLimitOptions,
): Limited<Promising<F>>;
/** Limits the rate at which calls of `fn` start. A generic or overloaded `fn` that returns a promise keeps its type. */
export function rateLimitAsync<F extends object>(
  fn: F & IfPlainAsync<F>,
  options: RateLimitOptions,
): Limited<F>;
/**
 * Limits the rate at which calls of `fn` start. Any other generic `fn` keeps its type,
 * but hides the members of the queue. Make it `async` to see them.
 */
export function rateLimitAsync<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options: RateLimitOptions,
): (this: This, ...args: A) => Promise<Awaited<R>>;
export function rateLimitAsync(fn: unknown, options: RateLimitOptions): Fn {
  const name = "rateLimitAsync";
  const work = requireFunction(name, "fn", fn);
  const given = toOptions(name, options);
  const limit = requireNumber(
    name,
    "limit must be a positive integer",
    given.limit,
    (n) => Number.isInteger(n) && n > 0,
  );
  const interval = requireNumber(
    name,
    "interval must be a finite number above 0",
    given.interval,
    (n) => Number.isFinite(n) && n > 0,
  );
  return createLimited(name, work, rateLimit(limit, interval), given);
}

/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets the first result whose `key` is its item, or `undefined`. Keys
 * are compared as in the joins. Equal items are sent once, and nothing is cached.
 *
 * Batches may overlap. `fn` runs in the async context of a batch's first call, or
 * of the call that fills it. If it fails, the whole batch is rejected.
 *
 * @example
 * ```ts
 * import { batchAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const table = [{ id: 7, name: "Ada" }, { id: 9, name: "Bob" }];
 * const select = (ids: number[]) => table.filter(({ id }) => ids.includes(id));
 * const loadUser = batchAsync(select, { key: "id" });
 * const users = await Promise.all([loadUser(9), loadUser(8), loadUser(7)]);
 * assertEquals(users.map((user) => user?.name), ["Bob", undefined, "Ada"]);
 * ```
 *
 * @param fn Gives an array in any order. Nil in it is skipped, and an Error
 * rejects the calls that find no result.
 */
export function batchAsync<T, R, const P extends Path>(
  fn: (items: T[]) => readonly R[] | PromiseLike<readonly R[]>,
  options: BatchOptions<unknown> & { key: CheckedPath<BatchRow<R>, P> },
): Batched<T, BatchRow<R> | undefined>;
/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets the first result for which `key` gives its item, or `undefined`.
 */
export function batchAsync<T, R>(
  fn: (items: T[]) => readonly R[] | PromiseLike<readonly R[]>,
  options: BatchOptions<unknown> & { key: (result: BatchRow<R>) => unknown },
): Batched<T, BatchRow<R> | undefined>;
/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets `map.get(item)`, and is rejected if that is an Error.
 */
export function batchAsync<T, R>(
  fn: (
    items: T[],
  ) => ReadonlyMap<unknown, R> | PromiseLike<ReadonlyMap<unknown, R>>,
  options?: BatchOptions | Nil,
): Batched<T, WithoutErrors<Awaited<R>> | undefined>;
/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets the result at its own index, and is rejected if that is an
 * Error. For rows that come in another order, give a `key`.
 */
export function batchAsync<T, R>(
  fn:
    & ((items: T[]) => readonly R[] | PromiseLike<readonly R[]>)
    & IfHoldsError<Awaited<R>>,
  options?: BatchOptions | Nil,
): Batched<T, WithoutErrors<Awaited<R>>>;
/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets the result at its own index, and is rejected if that is an Error.
 */
export function batchAsync<T, R>(
  fn: (
    items: T[],
  ) => readonly (R | Error)[] | PromiseLike<readonly (R | Error)[]>,
  options?: BatchOptions | Nil,
): Batched<T, Awaited<R>>;
/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call resolves to nothing when `fn` is done with its batch.
 */
export function batchAsync<T>(
  fn: (items: T[]) => void | PromiseLike<void>,
  options?: BatchOptions | Nil,
): Batched<T, void>;
export function batchAsync(
  fn: unknown,
  options?: BatchOptions<unknown> | Nil,
): Batched<unknown, unknown> {
  if (isCalledAsCallback(batchAsync, arguments)) options = undefined;
  const name = "batchAsync";
  const work = requireFunction(name, "fn", fn);
  const { wait, maxSize = Infinity, signal, key } = toOptions(name, options);
  return createBatched(work, {
    wait: toWait(name, "wait", wait),
    maxSize: toLimit(name, "maxSize", maxSize),
    signal: toSignal(name, signal),
    keyOf: key == null ? undefined : toResultKey(key),
  });
}

/** Reads the `key` of `batchAsync`. No other shorthand could give an item. */
function toResultKey(key: unknown): Fn {
  if (typeof key === "function") return withRole("callback", key as Fn);
  if (isPath(key)) return pathReader(key);
  const rule = "key must be a path or a function";
  throw argumentError(TypeError, "batchAsync", rule, key);
}
