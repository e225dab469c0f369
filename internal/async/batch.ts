// Gathering single calls into one, for `batchAsync`.
import type { Batched, Fn, Nil } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isErrorLike, isObjectLike } from "../kinds.ts";
import { setTimer } from "./clock.ts";
import { createDeferred, type Deferred, ignore } from "./promises.ts";
import { addAbortHandler, reasonOf, removeAbortHandler } from "./signals.ts";

/** When a batch is sent. */
export interface Batching {
  wait: number;
  maxSize: number;
  signal: AbortSignal | Nil;
}

/** The calls that go to `fn` together. */
interface Batch {
  items: unknown[];
  /** What each call has returned, if an abort may have to mark it as handled. */
  promises: Promise<unknown>[];
  results: Deferred<unknown[]>;
  /** Each call adds this to `results`, and so they take theirs in order. */
  takeResult(results: unknown[]): unknown;
}

function createBatch(): Batch {
  let taken = 0;
  function takeResult(results: unknown[]) {
    const result = results[taken];
    taken++;
    if (isObjectLike(result) && isErrorLike(result)) throw result;
    return result;
  }
  return { items: [], promises: [], results: createDeferred(), takeResult };
}

/** Calls `fn` now, and resolves to its results if they line up with `items`. */
async function send(fn: Fn, items: unknown[]): Promise<unknown[]> {
  // `fn` may change the array.
  const { length } = items;
  const results = await fn(items);
  if (results === undefined) return [];
  if (!Array.isArray(results)) {
    const rule = "fn must give an array or undefined";
    throw argumentError(TypeError, "batchAsync", rule, results);
  }
  if (results.length !== length) {
    const rule = `fn must give as many results as items (${length})`;
    throw argumentError(TypeError, "batchAsync", rule, results.length);
  }
  return results;
}

/** Wraps `fn`, which takes an array, as a function that takes one item. */
export function createBatched(
  fn: Fn,
  { wait, maxSize, signal }: Batching,
): Batched<unknown, unknown> {
  let waiting: Batch | undefined;
  let stopTimer = ignore;

  function flush() {
    if (!waiting) return;
    const { items, promises, results } = waiting;
    waiting = undefined;
    stopTimer();
    removeAbortHandler(signal, flush);
    if (signal?.aborted) {
      for (const promise of promises) promise.catch(ignore);
      results.reject(reasonOf(signal));
    } else results.resolve(send(fn, items));
  }
  function batched(item: unknown) {
    waiting ??= createBatch();
    const { items, promises, results, takeResult } = waiting;
    const promise = results.promise.then(takeResult);
    items.push(item);
    if (signal) promises.push(promise);
    if (items.length === maxSize || signal?.aborted) flush();
    else if (items.length === 1) {
      stopTimer = setTimer(flush, wait);
      addAbortHandler(signal, flush);
    }
    return promise;
  }
  batched.flush = flush;
  return batched;
}
