// The steps of `chainAsync`, and the run that connects them.
import type { Nil } from "../../types.ts";
import { isObjectLike } from "../kinds.ts";
import { createAbortable, ignore, promiseOf, race } from "./abortable.ts";
import { createPool } from "./pool.ts";
import { END, isStream, type Read, type Reader, readerOf } from "./reader.ts";

/** What a step gives in place of an element in order to be read again. */
const SKIP = /* @__PURE__ */ Symbol();

/** Makes the state for one run of a step, given how to read the one before. */
export type AsyncStep = (read: Read) => Reader;

/** A function that gets an element and how many reached its step before it. */
type StepCallback = (element: unknown, index: number) => unknown;

/** Hands on the results of `callback`, and its errors, in input order. */
export function mapping(callback: StepCallback, concurrency = 1): AsyncStep {
  return (read) => {
    // Keyed by position, since `shift` is slow on a long array.
    const results = new Map<number, Promise<unknown>>();
    let added = 0, taken = 0, wake = ignore;
    function add(produce: () => unknown) {
      const result = promiseOf(produce);
      result.catch(pool.stop);
      results.set(added++, result);
      wake();
      return true;
    }
    const pool = createPool(concurrency, {
      read,
      start: (element, index) => add(() => callback(element, index)),
      onEmpty() {
        pool.stop();
        add(() => END);
      },
      onError: (error) => add(() => Promise.reject(error)),
    });
    return {
      async read() {
        // An element keeps its slot until the next is asked for. With one
        // slot, it has then been through all the later steps.
        if (taken > 0) pool.release();
        else pool.fill();
        if (taken === added) await new Promise<void>((done) => wake = done);
        const result = results.get(taken);
        results.delete(taken++);
        return await result;
      },
    };
  };
}

/** Hands on the elements for which `callback` gives `wanted`, as a boolean. */
export function filtering(
  callback: StepCallback,
  wanted: boolean,
  concurrency?: number,
): AsyncStep {
  return mapping(
    async (element, index) =>
      !!await callback(element, index) === wanted ? element : SKIP,
    concurrency,
  );
}

/** Ends at the first element that `callback` refuses. */
export function takingWhile(callback: StepCallback): AsyncStep {
  return mapping(async (element, index) =>
    await callback(element, index) ? element : END
  );
}

/** Starts at the first element that `callback` refuses. */
export function droppingWhile(callback: StepCallback): AsyncStep {
  return (read) => {
    let isDropping: unknown = true;
    return filtering(
      async (element, index) => isDropping &&= await callback(element, index),
      false,
    )(read);
  };
}

/** Ends after `count` elements, without reading another. */
export function taking(count: number): AsyncStep {
  return (read) => {
    let left = count;
    return { read: () => left-- > 0 ? read() : END };
  };
}

/** Hands on arrays of `size` elements, and a shorter one at the end. */
export function chunking(size: number): AsyncStep {
  return (read) => ({
    async read() {
      const chunk = [];
      while (chunk.length < size) {
        const element = await read();
        if (element === END) break;
        chunk.push(element);
      }
      return chunk.length > 0 ? chunk : END;
    },
  });
}

/** Streams the elements that are iterable objects, and hands on the others. */
export function flattening(read: Read): Reader {
  let inner: Reader | undefined;
  return {
    async read() {
      const element = await (inner ? inner.read() : read());
      if (inner) {
        if (element !== END) return element;
        inner = undefined;
      } else if (isObjectLike(element) && isStream(element)) {
        inner = readerOf(element);
      } else return element;
      return SKIP;
    },
    close: () => inner?.close?.(),
  };
}

/**
 * Joins a source and its steps into one reader. They are closed from outside,
 * not each by the next, which might be waiting for a callback that never ends.
 */
function connect(source: unknown, steps: AsyncStep[]) {
  const stages: Reader[] = [];
  let closedCount = 0;

  /** Closes the first `count` stages, the last of them first. */
  async function close(count = stages.length) {
    const open = stages.slice(closedCount, count), errors = [];
    closedCount += open.length;
    for (const stage of open.reverse()) {
      try {
        await stage.close?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
  function attach(stage: Reader): Read {
    const count = stages.push(stage);
    return async () => {
      // Awaiting first keeps a long chain of reads off the stack.
      let element: unknown = await SKIP;
      while (element === SKIP && closedCount < count) {
        element = await stage.read();
      }
      if (element !== END && closedCount < count) return element;
      await close(count);
      return END;
    };
  }
  let read = attach(readerOf(source));
  for (const step of steps) read = attach(step(read));
  return { read, close };
}

/**
 * One run of `steps`. It is not a generator, whose `return` would wait for an
 * unanswered `next` and let the steps read on until then.
 */
export function runAsyncSteps(
  source: unknown,
  steps: AsyncStep[],
  signal?: AbortSignal | Nil,
): AsyncIterableIterator<unknown> {
  const { read, close } = connect(source, steps);
  let latest: Promise<unknown> = Promise.resolve();

  async function finish(): Promise<IteratorResult<unknown>> {
    signal?.removeEventListener("abort", abandon);
    await close();
    return { value: undefined, done: true };
  }
  const abandon = () => finish().catch(ignore);
  async function advance(): Promise<IteratorResult<unknown>> {
    try {
      const value = await read();
      return value === END ? finish() : { value, done: false };
    } catch (error) {
      await abandon();
      throw error;
    }
  }
  return {
    next: () =>
      race(createAbortable(signal), () => {
        signal?.addEventListener("abort", abandon);
        return latest = latest.then(advance, advance);
      }),
    return: finish,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
