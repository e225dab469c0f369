// Gathering single calls into one, for `batchAsync`.
import type { Batched, Fn, Nil } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isErrorLike } from "../kinds.ts";
import { setTimer } from "./clock.ts";
import {
  createDeferred,
  type Deferred,
  ignore,
  promiseOf,
} from "./promises.ts";
import { addAbortHandler, reasonOf, removeAbortHandler } from "./signals.ts";

/** When a batch is sent. */
export interface Batching {
  wait: number;
  maxSize: number;
  signal: AbortSignal | Nil;
}

/** Gives each call the result at its index, or throws if they do not line up. */
function distribute(results: unknown, calls: Deferred<unknown>[]): void {
  if (results === undefined) {
    for (const call of calls) call.resolve(undefined);
    return;
  }
  if (!Array.isArray(results)) {
    const rule = "fn must give an array or undefined";
    throw argumentError(TypeError, "batchAsync", rule, results);
  }
  if (results.length !== calls.length) {
    const rule = `fn must give as many results as items (${calls.length})`;
    throw argumentError(TypeError, "batchAsync", rule, results.length);
  }
  calls.forEach((call, index) => {
    const result = results[index];
    if (isErrorLike(result)) call.reject(result);
    else call.resolve(result);
  });
}

/** Wraps `fn`, which takes an array, as a function that takes one item. */
export function createBatched(
  fn: Fn,
  { wait, maxSize, signal }: Batching,
): Batched<unknown, unknown> {
  let items: unknown[] = [];
  let calls: Deferred<unknown>[] = [];
  let stopTimer = ignore;

  function flush() {
    if (calls.length === 0) return;
    const batchItems = items;
    const batchCalls = calls;
    items = [];
    calls = [];
    stopTimer();
    removeAbortHandler(signal, flush);
    if (signal?.aborted) {
      for (const call of batchCalls) {
        call.promise.catch(ignore);
        call.reject(reasonOf(signal));
      }
      return;
    }
    promiseOf(() => fn(batchItems))
      .then((results) => distribute(results, batchCalls))
      .catch((error) => batchCalls.forEach((call) => call.reject(error)));
  }
  function batched(item: unknown) {
    const call = createDeferred();
    items.push(item);
    calls.push(call);
    if (calls.length === maxSize || signal?.aborted) flush();
    else if (calls.length === 1) {
      stopTimer = setTimer(flush, wait);
      addAbortHandler(signal, flush);
    }
    return call.promise;
  }
  batched.flush = flush;
  return batched;
}
