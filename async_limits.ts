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
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { requireFunction, requireNumber } from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import type {
  Batched,
  BatchOptions,
  IfHoldsError,
  LimitOptions,
  Nil,
  RateLimitOptions,
  WithoutErrors,
} from "./types.ts";

/**
 * Returns a function that calls `fn` with at most `concurrency` calls under way.
 * The others queue, and start in order, each in its caller's async context.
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
 * const naps = [nap(3), nap(2), nap(1)];
 * assertEquals(started, [3, 2]);
 * await Promise.all(naps);
 * ```
 *
 * @param concurrency A positive integer, or `{ concurrency, signal }`.
 */
export function limitAsync<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  concurrency: number | LimitOptions,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  const name = "limitAsync";
  const work = requireFunction(name, "fn", fn);
  const options =
    (isObjectLike(concurrency) ? concurrency : { concurrency }) as LimitOptions;
  const limit = toLimit(name, "concurrency", options.concurrency);
  const signal = toSignal(name, options.signal);
  const limited = createLimited(work, concurrencyLimit(limit), signal);
  return limited as (this: This, ...args: A) => Promise<Awaited<R>>;
}

/**
 * Returns a function that starts at most `limit` calls of `fn` in any `interval`
 * ms. The others wait, and start in order, each in its caller's async context.
 * Requests reach a server unevenly, so stay about 10% under its limit.
 *
 * @example
 * ```ts
 * import { rateLimitAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const sent: string[] = [];
 * const send = rateLimitAsync((to: string) => sent.push(to), {
 *   limit: 2,
 *   interval: 10,
 * });
 * const all = Promise.all([send("ada"), send("bob"), send("cy")]);
 * assertEquals(sent, ["ada", "bob"]);
 * assertEquals(await all, [1, 2, 3]);
 * ```
 */
export function rateLimitAsync<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options: RateLimitOptions,
): (this: This, ...args: A) => Promise<Awaited<R>> {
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
  const signal = toSignal(name, given.signal);
  const limited = createLimited(work, rateLimit(limit, interval), signal);
  return limited as (this: This, ...args: A) => Promise<Awaited<R>>;
}

/**
 * Returns a function of one item, whose calls are gathered into one `fn(items)`.
 * Each call gets the result at its own index, and is rejected if that is an
 * Error. Equal items are not merged, and nothing is cached.
 *
 * @example
 * ```ts
 * import { batchAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const queries: number[][] = [];
 * const loadName = batchAsync((ids: number[]) => {
 *   queries.push(ids);
 *   return ids.map((id) => id > 0 ? `user ${id}` : new RangeError("No such id"));
 * });
 * const names = await Promise.all([loadName(7), loadName(9)]);
 * assertEquals([names, queries], [["user 7", "user 9"], [[7, 9]]]);
 * ```
 *
 * @param fn Gives an array with one result for each item, or `undefined`.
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
  options?: BatchOptions | Nil,
): Batched<unknown, unknown> {
  if (isCalledAsCallback(batchAsync, arguments)) options = undefined;
  const name = "batchAsync";
  const work = requireFunction(name, "fn", fn);
  const { wait, maxSize = Infinity, signal } = toOptions(name, options);
  return createBatched(work, {
    wait: toWait(name, "wait", wait),
    maxSize: toLimit(name, "maxSize", maxSize),
    signal: toSignal(name, signal),
  });
}
