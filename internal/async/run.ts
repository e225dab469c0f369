// One run of an async chain: joining its steps, and closing them.
import type { Nil } from "../../types.ts";
import { isMapLike } from "../kinds.ts";
import { createAbortable, race } from "./abortable.ts";
import { type Breaks, createBreaks } from "./breaks.ts";
import { ignore } from "./promises.ts";
import {
  END,
  markValuesHandled,
  type Read,
  type Reader,
  readerOf,
} from "./reader.ts";
import {
  addAbortHandler,
  namedError,
  reasonOf,
  removeAbortHandler,
} from "./signals.ts";

/** What a stage gives in place of an element in order to be read again. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();

/** The source, or the state of one step, in one run. */
export interface AsyncStage extends Reader {
  /** Stops at once the work that is under way. It comes before `close`. */
  abort?(getReason: () => unknown): void;
  /** Is told of every read in the run, during which no timer may get to fire. */
  onRead?(): void;
  /** The error that cut its last element short. It follows wherever that goes. */
  failure?: { error: unknown };
  /** Whether it has read ahead, and holds elements that it has not handed on. */
  holdsElements?(): boolean;
}

/** Makes the stage for one run of a step, given how to read the one before. */
export type AsyncStep = (read: Read) => AsyncStage;

/** The elements of a run, and a way to end it that says why. */
export interface AsyncRun {
  iterator: AsyncIterableIterator<unknown>;
  /** Aborts and closes every stage, and does not wait for that. */
  abandon(reason: unknown): void;
}

/** Reads the elements of a sync or async iterable. Those of a Map are entries. */
export function elementReader(stream: unknown): Reader {
  if (!isMapLike(stream)) markValuesHandled(stream);
  return readerOf(stream);
}

// An error takes microseconds to make, so a run that ends well makes none
// unless a callback is there to get it.
const notNeeded = () =>
  namedError("AbortError", "chainAsync: the result is no longer needed");

/** The errors of `stages`, given last first, whose short elements got through. */
function errorsOwedBy(stages: AsyncStage[]): unknown[] {
  const errors = [];
  for (const stage of stages) {
    if (stage.holdsElements?.()) break;
    if (stage.failure) errors.push(stage.failure.error);
  }
  return errors;
}

/**
 * Joins a source and its steps into one reader. They are closed from outside,
 * not each by the next, which might be waiting for a callback that never ends.
 */
function connect(source: unknown, steps: AsyncStep[], breaks?: Breaks) {
  const stages: AsyncStage[] = [];
  const watchers: AsyncStage[] = [];
  let closedCount = 0;

  /** Closes the first `count` stages, the last of them first. */
  async function close(getReason: () => unknown, count = stages.length) {
    const closing = stages.slice(closedCount, count).reverse();
    closedCount += closing.length;
    for (const stage of closing) stage.abort?.(getReason);
    breaks?.end();
    const errors = errorsOwedBy(closing);
    for (const stage of closing) {
      try {
        await stage.close?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
  function attach(stage: AsyncStage): Read {
    stages.push(stage);
    if (stage.onRead) watchers.push(stage);
    const count = stages.length;
    return async () => {
      // Awaiting first keeps a long chain of reads off the stack.
      let element: unknown = await SKIP;
      while (element === SKIP && closedCount < count) {
        const onBreak = breaks?.beforeRead();
        if (onBreak) await onBreak;
        else {
          for (const watcher of watchers) watcher.onRead!();
          element = await stage.read();
        }
      }
      if (element !== END && closedCount < count) return element;
      await close(notNeeded, count);
      return END;
    };
  }
  let read = attach(elementReader(source));
  for (const step of steps) read = attach(step(read));
  return { read, close };
}

/**
 * Starts one run of `steps`. Its iterator is not a generator, whose `return`
 * would wait for an unanswered `next` and let the steps read on until then.
 * A caller that listens to a signal itself says so with `mayAbort`.
 */
export function startRun(
  source: unknown,
  steps: AsyncStep[],
  { signal, mayAbort }: { signal?: AbortSignal | Nil; mayAbort?: boolean },
): AsyncRun {
  const breaks = signal || mayAbort ? createBreaks() : undefined;
  const { read, close } = connect(source, steps, breaks);
  let latest: Promise<unknown> = Promise.resolve();

  async function finish(
    getReason: () => unknown,
  ): Promise<IteratorResult<unknown>> {
    removeAbortHandler(signal, onAbort);
    await close(getReason);
    return { value: undefined, done: true };
  }
  const abandon = (reason: unknown) => finish(() => reason).catch(ignore);
  const onAbort = () => abandon(reasonOf(signal!));
  async function advance(): Promise<IteratorResult<unknown>> {
    try {
      const value = await read();
      return value === END ? finish(notNeeded) : { value, done: false };
    } catch (error) {
      await abandon(error);
      throw error;
    }
  }
  const iterator: AsyncIterableIterator<unknown> = {
    next: () =>
      race(createAbortable(signal), () => {
        addAbortHandler(signal, onAbort);
        const result = latest.then(advance, advance);
        latest = result;
        return result;
      }),
    return: () => finish(notNeeded),
    [Symbol.asyncIterator]: () => iterator,
  };
  return { iterator, abandon };
}
