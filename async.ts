// Awaiting callbacks over collections and streams, a limited number at a time.
import { isCallbackCall, toCount, toWhole } from "./internal/arguments.ts";
import {
  chunking,
  droppingWhile,
  filtering,
  flattening,
  mapping,
  runSteps,
  type Step,
  taking,
  takingWhile,
} from "./internal/async_steps.ts";
import { invalid, requireFunction } from "./internal/errors.ts";
import { isMap, isObject } from "./internal/kinds.ts";
import {
  createOutcome,
  ignore,
  isThenable,
  type Outcome,
  promiseOf,
} from "./internal/outcome.ts";
import { createPool, type Pool } from "./internal/pool.ts";
import { END, isStream, type Reader, readerOf } from "./internal/reader.ts";
import { itself, toCallback } from "./internal/shorthands.ts";
import { toError } from "./internal/thrown.ts";
import { toLimit, toOptions, toSignal } from "./internal/timer_options.ts";
import { walk } from "./internal/walk.ts";
import type {
  AbortOptions,
  AsyncCallback,
  AsyncChain,
  AsyncGuard,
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

/** What `mapAsync`, `filterAsync` and `forEachAsync` have in common. */
function runPooled(
  name: string,
  source: unknown,
  given: unknown,
  options: PoolOptions | Nil,
  keeps?: "results" | "values",
): Promise<unknown> {
  if (isThenable(source)) {
    throw invalid(TypeError, name, "source must be awaited first", source);
  }
  if (isCallbackCall(source, given, options)) given = options = undefined;

  const callback = toCallback(name, given);
  const { concurrency = Infinity, signal } = toOptions(name, options);
  const limit = toLimit(name, "concurrency", concurrency);

  const controller = new AbortController();
  const context = { signal: controller.signal };
  let pool: Pool | undefined, reader: Reader | undefined;
  const outcome = createOutcome(toSignal(name, signal), (reason) => {
    pool?.stop();
    reader?.close?.()?.catch(ignore);
    controller.abort(reason);
  });
  const keys: unknown[] = [], kept: unknown[] = [];

  function keep(index: number, result: unknown, value: unknown) {
    if (keeps === "results") kept[index] = result;
    else if (keeps && result) kept[index] = value;
  }
  // Values that were not kept have left holes.
  const finish = () => keeps === "values" ? Object.values(kept) : keeps && kept;

  if (
    keeps === "results" && limit === Infinity && Array.isArray(source) &&
    !source.some(isThenable)
  ) {
    // Everything starts now, and `Promise.all` is twice as quick as the pool.
    const { length } = source, results = new Array(length);
    try {
      for (let i = 0; i < length && outcome.isOpen; i++) {
        results[i] = callback(source[i], i, source, context);
      }
    } catch (error) {
      outcome.fail(error);
    }
    Promise.all(results).then((all) => outcome.settle(() => all), outcome.fail);
  } else if (outcome.isOpen) {
    pool = createPool(limit, {
      read: () => (reader ??= readerOf(streamOf(source, keys))).read(),
      start(value, index) {
        const key = index < keys.length ? keys[index] : index;
        const result = callback(value, key, source, context);
        if (!isThenable(result)) {
          keep(index, result, value);
          return false;
        }
        Promise.resolve(result).then((awaited) => {
          keep(index, awaited, value);
          pool!.release();
        }, outcome.fail);
        return true;
      },
      onEmpty: (held) => held === 0 && outcome.settle(finish),
      onError: outcome.fail,
    });
    pool.fill();
  }
  return outcome.promise;
}

/** The values of a source, as an iterable. Keys of its own go into `keys`. */
function streamOf(source: unknown, keys: unknown[]): unknown {
  if (Array.isArray(source) || (isStream(source) && !isMap(source))) {
    return source;
  }
  const values: unknown[] = [];
  walk(source, (value, key) => void (values.push(value), keys.push(key)));
  return values;
}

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
  return runPooled("forEachAsync", source, callback, options);
}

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
  // As a callback, it gets a key and a collection.
  const given = arguments.length > 2 ? undefined : concurrency;
  const options =
    (isObject(given) ? given : { concurrency: given }) as LimitOptions;
  const limit = toLimit(name, "concurrency", options.concurrency);
  const signal = toSignal(name, options.signal);

  type Call = [outcome: Outcome<R>, run: () => R];
  // Keyed by position, since `shift` is slow on a long array.
  const queue = new Map<number, Call>();
  let added = 0;
  function rejectQueue() {
    signal!.removeEventListener("abort", rejectQueue);
    for (const [outcome] of queue.values()) outcome.abort(signal!.reason);
    queue.clear();
  }
  const pool = createPool(limit, {
    read() {
      const first = added - queue.size, call = queue.get(first);
      queue.delete(first);
      if (queue.size === 0) signal?.removeEventListener("abort", rejectQueue);
      return call ?? END;
    },
    start([outcome, run]: Call) {
      const result = promiseOf(run);
      result.then(pool.release, pool.release);
      outcome.settle(() => result);
      return true;
    },
    onEmpty: ignore,
    onError: ignore,
  });
  return function (...args) {
    const outcome = createOutcome<R>();
    queue.set(added++, [outcome, () => fn.apply(this, args)]);
    if (signal?.aborted) rejectQueue();
    pool.fill();
    if (outcome.isOpen) signal?.addEventListener("abort", rejectQueue);
    return outcome.promise as Promise<Awaited<R>>;
  };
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

/**
 * Starts a lazy, immutable chain of steps over a stream. `value()` and
 * `for await` run it, reading no more than they need and closing the source.
 *
 * @example
 * ```ts
 * import { chainAsync } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * async function* ids() {
 *   for (let id = 1;; id++) yield id;
 * }
 * const pages = chainAsync(ids())
 *   .map((id) => Promise.resolve(`row ${id}`), { concurrency: 4 })
 *   .chunk(2)
 *   .take(2);
 * assertEquals(await pages.value(), [["row 1", "row 2"], ["row 3", "row 4"]]);
 * ```
 *
 * @param source A sync or async iterable. Nil is empty.
 */
export function chainAsync<T = never>(
  source: AsyncIterable<T> | Iterable<T> | Nil,
  options?: AbortOptions | Nil,
): AsyncChain<Awaited<T>> {
  const name = "chainAsync", stream = source ?? [];
  if (!isStream(stream)) {
    throw invalid(TypeError, name, "source must be iterable", source);
  }
  // As a callback, it gets a key and a collection.
  const given = toOptions(name, arguments.length > 2 ? undefined : options);
  return chainOf(stream, toSignal(name, given.signal)) as AsyncChain<
    Awaited<T>
  >;
}

/** The last step of a chain, and those before it, which other chains share. */
type Steps = [last: Step, earlier: Steps | undefined];

function chainOf(
  source: unknown,
  signal: AbortSignal | Nil,
  steps?: Steps,
): unknown {
  const name = "chainAsync";
  const add = (step: Step, earlier = steps) =>
    chainOf(source, signal, [step, earlier]);
  const toFn = (callback: unknown) => toCallback(name, callback);
  function limitOf(options: AsyncStepOptions | Nil) {
    const { concurrency = 1 } = toOptions(name, options);
    return toLimit(name, "concurrency", concurrency);
  }
  function run(runSignal?: AbortSignal | Nil) {
    const list = [];
    for (let link = steps; link; link = link[1]) list.push(link[0]);
    return runSteps(source, list.reverse(), runSignal);
  }
  return {
    map: (callback: unknown, options?: AsyncStepOptions) =>
      add(mapping(toFn(callback), limitOf(options))),
    filter: (callback: unknown, options?: AsyncStepOptions) =>
      add(filtering(toFn(callback), true, limitOf(options))),
    reject: (callback: unknown, options?: AsyncStepOptions) =>
      add(filtering(toFn(callback), false, limitOf(options))),
    flatMap: (callback: unknown) =>
      add(flattening, [mapping(toFn(callback)), steps]),
    compact: () => add(filtering(itself, true)),
    take: (n: unknown) => add(taking(toCount(n, 1))),
    drop(n: unknown) {
      const count = toCount(n, 1);
      return add(filtering((_element, index) => index < count, false));
    },
    takeWhile: (callback: unknown) => add(takingWhile(toFn(callback))),
    dropWhile: (callback: unknown) => add(droppingWhile(toFn(callback))),
    chunk(size: unknown) {
      const width = toWhole(size, 1);
      if (width > 0) return add(chunking(width));
      throw invalid(RangeError, name, "size must be at least 1", size);
    },
    value: () => mapAsync(run(), itself, { signal }),
    [Symbol.asyncIterator]: () => run(signal),
  };
}
