// The lazy chain over sync and async iterables.
import { toCount, toWhole } from "./internal/arguments.ts";
import { forEachPooled, type Job, mapPooled } from "./internal/async/each.ts";
import {
  toFlag,
  toLimit,
  toOptions,
  toSignal,
  toWait,
} from "./internal/async/options.ts";
import { isStream } from "./internal/async/reader.ts";
import { type AsyncStep, startRun } from "./internal/async/run.ts";
import {
  chunking,
  chunkingInTime,
  deduplicating,
  droppingWhile,
  filtering,
  flatMapping,
  mapping,
  type StepSettings,
  taking,
  takingWhile,
  tapping,
  toCaller,
} from "./internal/async/steps.ts";
import { isCalledAsCallback, withRole } from "./internal/callbacks.ts";
import { argumentError, requireFunction } from "./internal/errors.ts";
import { identity, toCallbackInRole } from "./internal/shorthands.ts";
import type {
  AbortOptions,
  AsyncChain,
  AsyncChunkOptions,
  AsyncStepOptions,
  Fn,
  Nil,
  WebStream,
} from "./types.ts";

const NAME = "chainAsync";

/**
 * Starts a lazy, immutable chain of steps over a stream. `value`, `forEach`,
 * `reduce`, `find` and `for await` run it, reading no more than they need and
 * closing the source.
 *
 * If a read is unanswered when a run stops, a `ReadableStream` is cancelled at
 * once. Another source's `return()` is called, but not waited for. An abort drops
 * the array that `chunk` is filling.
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
): AsyncChain<Awaited<T>>;
/** Starts a lazy, immutable chain of steps over a `ReadableStream`. Nil is empty. */
export function chainAsync<T>(
  source: WebStream<T> | Nil,
  options?: AbortOptions | Nil,
): AsyncChain<Awaited<T>>;
export function chainAsync(
  source: unknown,
  options?: AbortOptions | Nil,
): unknown {
  if (isCalledAsCallback(chainAsync, arguments)) options = undefined;
  const stream = source ?? [];
  if (!isStream(stream)) {
    throw argumentError(TypeError, NAME, "source must be iterable", source);
  }
  const signal = toSignal(NAME, toOptions(NAME, options).signal);
  return chainOf({ source: stream, signal });
}

/** What a chain runs: a source, and steps that it shares with other chains. */
interface Plan {
  source: unknown;
  signal: AbortSignal | Nil;
  steps?: Steps;
}

interface Steps {
  last: AsyncStep;
  earlier: Steps | undefined;
}

function withStep(plan: Plan, step: AsyncStep): Plan {
  return { ...plan, steps: { last: step, earlier: plan.steps } };
}

function stepsOf(plan: Plan): AsyncStep[] {
  const steps = [];
  for (let link = plan.steps; link; link = link.earlier) steps.push(link.last);
  return steps.reverse();
}

function toStepCallback(given: unknown): Fn {
  return toCallbackInRole(NAME, given);
}

/** The callback of a step that passes no `{ signal }`. */
function toIndexCallback(given: unknown): Fn {
  const callback = toStepCallback(given);
  return (element, index) => callback(element, index);
}

function toSettings(options: AsyncStepOptions | Nil): Required<StepSettings> {
  const { concurrency = 1, ordered } = toOptions(NAME, options);
  return {
    concurrency: toLimit(NAME, "concurrency", concurrency),
    ordered: toFlag(NAME, "ordered", ordered, true),
  };
}

function toChunking(
  size: unknown,
  options: AsyncChunkOptions | Nil,
): AsyncStep {
  const length = toWhole(size, 1);
  if (length < 1) {
    throw argumentError(RangeError, NAME, "size must be at least 1", size);
  }
  const { maxWait } = toOptions(NAME, options);
  return maxWait == null
    ? chunking(length)
    : chunkingInTime(length, toWait(NAME, "maxWait", maxWait));
}

/** Starts a run, as the job of calling `callback` with each element in turn. */
function jobOf(plan: Plan, callback: Fn): Required<Job> {
  const { source, signal } = plan;
  const { iterator, abandon } = startRun(source, stepsOf(plan), {
    mayAbort: signal != null,
  });
  return {
    source: iterator,
    callback,
    concurrency: 1,
    signal,
    onStop: abandon,
  };
}

function runForEach(
  plan: Plan,
  callback: Fn,
  { concurrency }: Required<StepSettings>,
): Promise<unknown> {
  const { call, abort } = toCaller(callback);
  const job = jobOf(plan, (value, index) => call(value, index as number));
  return forEachPooled({
    ...job,
    concurrency,
    onStop(reason) {
      abort(() => reason);
      job.onStop(reason);
    },
  });
}

/** `seed` holds the first accumulator, unless the first element is to be that. */
function runReduce(plan: Plan, reducer: Fn, seed: unknown[]): Promise<unknown> {
  let [accumulator] = seed;
  // As a step, a reducer that fails has the run wait for the source to close.
  const folding = filtering(async (value, index) => {
    const isSeed = index === 0 && seed.length === 0;
    accumulator = isSeed ? value : await reducer(accumulator, value, index);
  }, true);
  const job = jobOf(withStep(plan, folding), identity);
  return forEachPooled(job, () => accumulator);
}

function runFind(plan: Plan, callback: Fn): Promise<unknown> {
  const firstMatch = withStep(
    withStep(plan, filtering(callback, true)),
    taking(1),
  );
  let found: unknown;
  const job = jobOf(firstMatch, (value) => {
    found = value;
  });
  return forEachPooled(job, () => found);
}

function chainOf(plan: Plan): unknown {
  const add = (step: AsyncStep) => chainOf(withStep(plan, step));
  return {
    map: (callback: unknown, options?: AsyncStepOptions) =>
      add(mapping(toStepCallback(callback), toSettings(options))),
    filter: (callback: unknown, options?: AsyncStepOptions) =>
      add(filtering(toStepCallback(callback), true, toSettings(options))),
    reject: (callback: unknown, options?: AsyncStepOptions) =>
      add(filtering(toStepCallback(callback), false, toSettings(options))),
    flatMap: (callback: unknown) => add(flatMapping(toStepCallback(callback))),
    tap: (callback: unknown) =>
      add(
        tapping(toIndexCallback(requireFunction(NAME, "callback", callback))),
      ),
    uniq: () => add(deduplicating(identity)),
    uniqBy: (callback: unknown) =>
      add(deduplicating(toIndexCallback(callback))),
    compact: () => add(filtering(identity, true)),
    take: (n: unknown) => add(taking(toCount(n, 1))),
    drop(n: unknown) {
      const count = toCount(n, 1);
      return add(filtering((_element, index) => index < count, false));
    },
    takeWhile: (callback: unknown) =>
      add(takingWhile(toIndexCallback(callback))),
    dropWhile: (callback: unknown) =>
      add(droppingWhile(toIndexCallback(callback))),
    chunk: (size: unknown, options?: AsyncChunkOptions) =>
      add(toChunking(size, options)),
    forEach: (callback: unknown, options?: AsyncStepOptions) =>
      runForEach(plan, toStepCallback(callback), toSettings(options)),
    reduce(callback: unknown, ...seed: unknown[]) {
      const reducer = requireFunction(NAME, "callback", callback);
      return runReduce(plan, withRole("reducer", reducer), seed);
    },
    find: (callback: unknown) => runFind(plan, toIndexCallback(callback)),
    value: () => mapPooled(jobOf(plan, identity)),
    [Symbol.asyncIterator]: () =>
      startRun(plan.source, stepsOf(plan), { signal: plan.signal }).iterator,
  };
}
