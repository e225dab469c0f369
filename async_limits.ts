// Limiting when the calls of an async function start.
import {
  type Abortable,
  createAbortable,
  ignore,
  promiseOf,
} from "./internal/async/abortable.ts";
import { toLimit, toSignal } from "./internal/async/options.ts";
import { createPool } from "./internal/async/pool.ts";
import { END } from "./internal/async/reader.ts";
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { requireFunction } from "./internal/errors.ts";
import { isObjectLike } from "./internal/kinds.ts";
import type { LimitOptions } from "./types.ts";

/**
 * Returns a function that calls `fn` with at most `concurrency` calls under way.
 * The others queue, and start in the order in which they were made.
 *
 * @example
 * ```ts
 * import { delay, limitAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const started: number[] = [];
 * const nap = limitAsync((ms: number) => (started.push(ms), delay(ms)), 2);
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
  requireFunction(name, "fn", fn);
  const given = isCalledAsCallback(limitAsync, arguments)
    ? undefined
    : concurrency;
  const options =
    (isObjectLike(given) ? given : { concurrency: given }) as LimitOptions;
  const limit = toLimit(name, "concurrency", options.concurrency);
  const signal = toSignal(name, options.signal);

  type Call = [abortable: Abortable<R>, run: () => R];
  // Keyed by position, since `shift` is slow on a long array.
  const queue = new Map<number, Call>();
  let added = 0;
  function rejectQueue() {
    signal!.removeEventListener("abort", rejectQueue);
    for (const [abortable] of queue.values()) abortable.abort(signal!.reason);
    queue.clear();
  }
  const pool = createPool(limit, {
    read() {
      const first = added - queue.size, call = queue.get(first);
      queue.delete(first);
      if (queue.size === 0) signal?.removeEventListener("abort", rejectQueue);
      return call ?? END;
    },
    start([abortable, run]: Call) {
      const result = promiseOf(run);
      result.then(pool.release, pool.release);
      abortable.settle(() => result);
      return true;
    },
    onEmpty: ignore,
    onError: ignore,
  });
  return function (...args) {
    const abortable = createAbortable<R>();
    queue.set(added++, [abortable, () => fn.apply(this, args)]);
    if (signal?.aborted) rejectQueue();
    pool.fill();
    if (abortable.isOpen) signal?.addEventListener("abort", rejectQueue);
    return abortable.promise as Promise<Awaited<R>>;
  };
}
