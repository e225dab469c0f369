// The lazy chain over sync and async iterables.
import { toCount, toWhole } from "./internal/arguments.ts";
import { runPooled } from "./internal/async/each.ts";
import { toLimit, toOptions, toSignal } from "./internal/async/options.ts";
import { isStream } from "./internal/async/reader.ts";
import {
  type AsyncStep,
  chunking,
  droppingWhile,
  filtering,
  flattening,
  mapping,
  runAsyncSteps,
  taking,
  takingWhile,
} from "./internal/async/steps.ts";
import { announce, isCalledAsCallback } from "./internal/callbacks.ts";
import { argumentError } from "./internal/errors.ts";
import { identity, toCallback } from "./internal/shorthands.ts";
import type {
  AbortOptions,
  AsyncChain,
  AsyncStepOptions,
  Nil,
} from "./types.ts";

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
  if (isCalledAsCallback(chainAsync, arguments)) options = undefined;
  const name = "chainAsync", stream = source ?? [];
  if (!isStream(stream)) {
    throw argumentError(TypeError, name, "source must be iterable", source);
  }
  const given = toOptions(name, options);
  return chainOf(stream, toSignal(name, given.signal)) as AsyncChain<
    Awaited<T>
  >;
}

/** The last step of a chain, and those before it, which other chains share. */
type Steps = [last: AsyncStep, earlier: Steps | undefined];

function chainOf(
  source: unknown,
  signal: AbortSignal | Nil,
  steps?: Steps,
): unknown {
  const name = "chainAsync";
  const add = (step: AsyncStep, earlier = steps) =>
    chainOf(source, signal, [step, earlier]);
  const toFn = (callback: unknown) => announce(toCallback(name, callback));
  function limitOf(options: AsyncStepOptions | Nil) {
    const { concurrency = 1 } = toOptions(name, options);
    return toLimit(name, "concurrency", concurrency);
  }
  function run(runSignal?: AbortSignal | Nil) {
    const list = [];
    for (let link = steps; link; link = link[1]) list.push(link[0]);
    return runAsyncSteps(source, list.reverse(), runSignal);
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
    compact: () => add(filtering(identity, true)),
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
      throw argumentError(RangeError, name, "size must be at least 1", size);
    },
    value: () => runPooled(name, run(), identity, { signal }, "results"),
    [Symbol.asyncIterator]: () => run(signal),
  };
}
