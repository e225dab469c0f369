// Awaiting a callback for each element of a source, in a pool.
import type { Fn, Nil, PoolOptions } from "../../types.ts";
import { snapshot, walk, walkEntries } from "../collections.ts";
import { argumentError } from "../errors.ts";
import { isMapLike } from "../kinds.ts";
import { UNSIZED_CONCURRENCY } from "../limits.ts";
import { emptyLike, setEntry } from "../properties.ts";
import { identity, toCallbackInRole } from "../shorthands.ts";
import { createAbortable } from "./abortable.ts";
import { createBreaks } from "./breaks.ts";
import { toLimit, toOptions, toSignal } from "./options.ts";
import { createPool, type Pool } from "./pool.ts";
import { ignore, isThenable } from "./promises.ts";
import {
  isStream,
  isUnsized,
  markValuesHandled,
  type Reader,
  readerOf,
} from "./reader.ts";

/** V8's `Promise.all` stalls on about twice as many. */
const MOST_AT_ONCE = 2 ** 20;

/** A callback to await for each element of a source. */
export interface Job {
  source: unknown;
  /** Gets a value, its key, the source and `{ signal }`. */
  callback: Fn;
  concurrency: number;
  signal: AbortSignal | Nil;
  /** Gets the reason of a failure or an abort, before the source is closed. */
  onStop?(reason: unknown): void;
}

/** What a job makes of its results. */
export interface Collector {
  /** Gets each awaited result, in any order, with its position and its value. */
  keep?(index: number, result: unknown, value: unknown): void;
  /** Gives what the job resolves to. */
  finish(): unknown;
}

/** The values to read, as a stream, and their keys unless those are positions. */
type Contents = [values: unknown, keys: unknown[]];

/** Checks the arguments that `mapAsync` and the functions like it share. */
export function toJob(
  name: string,
  source: unknown,
  given: unknown,
  options: PoolOptions | Nil,
): Job {
  if (isThenable(source)) {
    const rule = "source must be awaited first";
    throw argumentError(TypeError, name, rule, source);
  }
  const callback = toCallbackInRole(name, given);
  const byDefault = isUnsized(source) ? UNSIZED_CONCURRENCY : Infinity;
  const { concurrency = byDefault, signal } = toOptions(name, options);
  return {
    source,
    callback,
    concurrency: toLimit(name, "concurrency", concurrency),
    signal: toSignal(name, signal),
  };
}

function contentsOf(source: unknown): Contents {
  const isPositional = Array.isArray(source) ||
    (isStream(source) && !isMapLike(source));
  return isPositional ? [source, []] : snapshot(walk, source);
}

/** Runs `job`, and resolves to what `collector` makes of its results. */
function runPooled(
  { source, callback, concurrency, signal, onStop }: Job,
  { keep, finish }: Collector,
  readContents: (source: unknown) => Contents = contentsOf,
): Promise<unknown> {
  const controller = new AbortController();
  const context = { signal: controller.signal };
  let reader: Reader | undefined;
  let keys: unknown[];
  const breaks = signal && isUnsized(source) ? createBreaks() : undefined;
  const read = () => reader!.read();
  const abortable = createAbortable(signal, (reason) => {
    pool.stop();
    onStop?.(reason);
    reader?.close?.()?.catch(ignore);
    breaks?.end();
    controller.abort(reason);
  });
  const pool: Pool = createPool(concurrency, {
    read: breaks ? () => breaks.beforeRead()?.then(read) ?? read() : read,
    start(value, index) {
      const key = index < keys.length ? keys[index] : index;
      const result = callback(value, key, source, context);
      if (!isThenable(result)) {
        keep?.(index, result, value);
        return false;
      }
      const onResult = keep
        ? (awaited: unknown) => {
          keep(index, awaited, value);
          pool.release();
        }
        : pool.release;
      Promise.resolve(result).then(onResult, abortable.fail);
      return true;
    },
    onEmpty(held) {
      if (held === 0) abortable.settle(finish);
    },
    onError: abortable.fail,
  });
  try {
    markValuesHandled(source);
    if (abortable.isPending) {
      const [values, ownKeys] = readContents(source);
      reader = readerOf(values);
      keys = ownKeys;
      pool.fill();
    }
  } catch (error) {
    abortable.fail(error);
  }
  return abortable.promise;
}

/** Whether every callback of `job` starts now, as the pool would start them. */
function startsAtOnce({ source, concurrency }: Job): boolean {
  return concurrency === Infinity && Array.isArray(source) &&
    source.length <= MOST_AT_ONCE && !source.some(isThenable);
}

/**
 * Where everything starts now, `Promise.all` is up to twice as quick as the pool.
 * `values` gets each value as it was read, since the array may change.
 */
function runAllAtOnce(
  { source, callback, signal }: Job,
  finish: (results: unknown[]) => unknown,
  values?: unknown[],
): Promise<unknown> {
  const controller = new AbortController();
  const context = { signal: controller.signal };
  const abortable = createAbortable(
    signal,
    (reason) => controller.abort(reason),
  );
  const array = source as unknown[];
  const { length } = array;
  const results = new Array(length);
  try {
    for (let i = 0; i < length && abortable.isPending; i++) {
      const value = array[i];
      values?.push(value);
      results[i] = callback(value, i, array, context);
    }
  } catch (error) {
    abortable.fail(error);
  }
  Promise.all(results).then(
    (all) => abortable.settle(() => finish(all)),
    abortable.fail,
  );
  return abortable.promise;
}

/** Runs `job`, and resolves to its results in input order. */
export function mapPooled(job: Job): Promise<unknown> {
  if (startsAtOnce(job)) return runAllAtOnce(job, identity);
  const results: unknown[] = [];
  return runPooled(job, {
    keep(index, result) {
      results[index] = result;
    },
    finish: () => results,
  });
}

/** Runs `job`, and resolves to the values with a truthy result, in input order. */
export function filterPooled(job: Job): Promise<unknown> {
  const values: unknown[] = [];
  if (startsAtOnce(job)) {
    const finish = (results: unknown[]) => values.filter((_, i) => results[i]);
    return runAllAtOnce(job, finish, values);
  }
  return runPooled(job, {
    keep(index, result, value) {
      if (result) values[index] = value;
    },
    // The other values have left holes, which this skips.
    finish: () => Object.values(values),
  });
}

/** Runs `job` for its effects, and resolves to what `finish` then gives. */
export function forEachPooled(
  job: Job,
  finish: () => unknown = ignore,
): Promise<unknown> {
  return runPooled(job, { finish });
}

/**
 * Runs `job` over the entries of a record or a Map, and resolves to one with the
 * results as its values. With `awaitsTogether`, the values are the results.
 */
export function mapValuesPooled(
  job: Job,
  awaitsTogether: boolean,
): Promise<unknown> {
  const results: unknown[] = [];
  let values: unknown[];
  let keys: unknown[];

  function readEntries(object: unknown): Contents {
    [values, keys] = snapshot(walkEntries, object);
    // An iterator shows its promises only now.
    markValuesHandled(values);
    // The pool awaits in turn what it reads, so it is given only the positions.
    return [awaitsTogether ? [...values.keys()] : values, keys];
  }
  const collector: Collector = {
    keep(index, result) {
      results[index] = result;
    },
    finish() {
      const mapped = emptyLike(job.source);
      keys.forEach((key, index) => setEntry(mapped, key, results[index]));
      return mapped;
    },
  };
  if (awaitsTogether) {
    const callback = (index: unknown) => values[index as number];
    job = { ...job, callback, concurrency: Infinity };
  }
  return runPooled(job, collector, readEntries);
}
