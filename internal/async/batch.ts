// Gathering single calls into one, for `batchAsync`.
import type { Batched, Fn, Nil } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { isErrorLike, isMapLike, isObjectLike } from "../kinds.ts";
import { identity } from "../shorthands.ts";
import { KeyIndex, NO_GROUP } from "../tables/key_index.ts";
import { setTimer } from "./clock.ts";
import {
  createDeferred,
  type Deferred,
  ignore,
  isThenable,
} from "./promises.ts";
import { addAbortHandler, reasonOf, removeAbortHandler } from "./signals.ts";

/** When a batch is sent, and how its results find their calls. */
export interface Batching {
  wait: number;
  maxSize: number;
  signal: AbortSignal | Nil;
  /** Reads the item that a result is for. */
  keyOf: Fn | undefined;
}

/** The calls that go to `fn` together. */
interface Batch {
  items: unknown[];
  /** The position of each item, if equal items are sent once. */
  positions: KeyIndex | undefined;
  /** What the calls for each item have returned. */
  promises: Promise<unknown>[];
  results: Deferred<unknown[]>;
  /** Each item adds this to `results`, and so they take theirs in order. */
  takeResult(results: unknown[]): unknown;
}

function isFailure(result: unknown): boolean {
  return isObjectLike(result) && isErrorLike(result);
}

function createBatch(positions: KeyIndex | undefined): Batch {
  let taken = 0;
  function takeResult(results: unknown[]) {
    const result = results[taken];
    taken++;
    if (isFailure(result)) throw result;
    return result;
  }
  return {
    items: [],
    positions,
    promises: [],
    results: createDeferred(),
    takeResult,
  };
}

/** The first of `rows` for each position, or else the first Error among them. */
function lineUp(rows: unknown[], positions: KeyIndex, keyOf: Fn): unknown[] {
  const found = rows.filter((row) => row != null && !isFailure(row));
  const groups = positions.match(found, [keyOf]);
  const results = new Array(positions.size).fill(rows.find(isFailure));
  for (let i = found.length - 1; i >= 0; i--) {
    if (groups[i] !== NO_GROUP) results[groups[i]] = found[i];
  }
  return results;
}

/** Calls `fn` now, and resolves to its results in the order of the items. */
async function send(
  fn: Fn,
  { items, positions }: Batch,
  keyOf: Fn | undefined,
): Promise<unknown[]> {
  // `fn` may sort or empty the array that it gets.
  const results = await fn(items.slice());
  if (results === undefined) return [];
  if (!keyOf && isMapLike(results)) {
    return items.map((item) => results.get(item));
  }
  if (!Array.isArray(results)) {
    const kinds = keyOf ? "an array" : "an array, a Map";
    const rule = `fn must give ${kinds} or undefined`;
    throw argumentError(TypeError, "batchAsync", rule, results);
  }
  if (keyOf) {
    const rows = results.some(isThenable)
      ? await Promise.all(results)
      : results;
    return lineUp(rows, positions!, keyOf);
  }
  if (results.length !== items.length) {
    const rule = `fn must give as many results as items (${items.length})`;
    throw argumentError(TypeError, "batchAsync", rule, results.length);
  }
  return results;
}

/** Wraps `fn`, which takes an array, as a function that takes one item. */
export function createBatched(
  fn: Fn,
  { wait, maxSize, signal, keyOf }: Batching,
): Batched<unknown, unknown> {
  let waiting: Batch | undefined;
  let stopTimer = ignore;

  function flush() {
    if (!waiting) return;
    const batch = waiting;
    waiting = undefined;
    stopTimer();
    removeAbortHandler(signal, flush);
    if (signal?.aborted) {
      for (const promise of batch.promises) promise.catch(ignore);
      batch.results.reject(reasonOf(signal));
    } else batch.results.resolve(send(fn, batch, keyOf));
  }
  function batched(item: unknown) {
    waiting ??= createBatch(keyOf && new KeyIndex());
    const { items, positions, promises, results, takeResult } = waiting;
    const position = positions?.add([item], [identity])[0] ?? items.length;
    if (position < items.length) return promises[position];
    const promise = results.promise.then(takeResult);
    items.push(item);
    promises.push(promise);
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
