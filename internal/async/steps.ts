// The steps of `chainAsync`.
import type { AbortContext } from "../../types.ts";
import { isObjectLike } from "../kinds.ts";
import { createClock, setTimer } from "./clock.ts";
import {
  createLazyController,
  type LazyController,
} from "./lazy_controller.ts";
import { createPool } from "./pool.ts";
import { ignore, promiseOf } from "./promises.ts";
import { Queue } from "./queue.ts";
import { END, isStream, type Reader } from "./reader.ts";
import { type AsyncStage, type AsyncStep, elementReader, SKIP } from "./run.ts";

/** Gets an element, how many reached its step before it, and `{ signal }`. */
export type StepCallback = (
  element: unknown,
  index: number,
  context: AbortContext,
) => unknown;

/** How a step calls its callback. */
export interface StepSettings {
  concurrency?: number;
  ordered?: boolean;
}

/** A callback in use, and the way to abort those of its calls that are under way. */
interface Caller {
  call(element: unknown, index: number): Promise<unknown>;
  abort(getReason: () => unknown): void;
}

/** Gives each call of `callback` a signal of its own. */
export function toCaller(callback: StepCallback): Caller {
  const underWay = new Set<LazyController>();
  return {
    async call(element, index) {
      const controller = createLazyController();
      underWay.add(controller);
      try {
        return await callback(element, index, controller.context);
      } finally {
        underWay.delete(controller);
      }
    },
    abort(getReason) {
      for (const controller of underWay) controller.abort(getReason);
    },
  };
}

/** Makes what is handed on out of a callback's awaited result and its element. */
type Choose = (result: unknown, element: unknown) => unknown;

/**
 * Hands on the results of `callback`, or what `choose` makes of them, and its
 * errors: in input order, or else as they finish.
 */
export function mapping(
  callback: StepCallback,
  { concurrency = 1, ordered = true }: StepSettings = {},
  choose?: Choose,
): AsyncStep {
  return (read) => {
    const { call, abort } = toCaller(callback);
    const results = new Queue<Promise<unknown>>();
    let untaken = 0;
    let hasStarted = false;
    let isSourceEnded = false;
    let failedReads = 0;
    let wake = ignore;

    function offer(result: Promise<unknown>) {
      results.push(result);
      wake();
    }
    function add(result: Promise<unknown>) {
      untaken++;
      result.catch(pool.stop);
      if (ordered) offer(result);
      else {
        const onSettled = () => offer(result);
        result.then(onSettled, onSettled);
      }
    }
    function stopReading() {
      pool.stop();
      isSourceEnded = true;
      wake();
    }
    async function resultOf(element: unknown, index: number) {
      const result = await call(element, index);
      return choose ? choose(result, element) : result;
    }
    const pool = createPool(concurrency, {
      read,
      start(element, index) {
        add(resultOf(element, index));
        return true;
      },
      onEmpty: stopReading,
      onError(error) {
        failedReads++;
        add(Promise.reject(error));
      },
    });
    return {
      async read() {
        // An element keeps its slot until the next is asked for. With one
        // slot, it has then been through all the later steps.
        if (hasStarted) pool.release();
        else pool.fill();
        hasStarted = true;
        while (results.size === 0) {
          if (isSourceEnded && untaken === 0) return END;
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
        untaken--;
        return await results.shift();
      },
      abort(getReason) {
        stopReading();
        abort(getReason);
      },
      holdsElements: () => untaken > failedReads,
    };
  };
}

/** Hands on the elements for which `callback` gives `wanted`, as a boolean. */
export function filtering(
  callback: StepCallback,
  wanted: boolean,
  settings?: StepSettings,
): AsyncStep {
  return mapping(
    callback,
    settings,
    (result, element) => Boolean(result) === wanted ? element : SKIP,
  );
}

/** Awaits `callback` for each element, and hands the element on. */
export function tapping(callback: StepCallback): AsyncStep {
  return mapping(callback, {}, (_result, element) => element);
}

/** Hands on the first element for each key that `callback` gives. */
export function deduplicating(callback: StepCallback): AsyncStep {
  return (read) => {
    const seen = new Set<unknown>();
    return mapping(callback, {}, (key, element) => {
      if (seen.has(key)) return SKIP;
      seen.add(key);
      return element;
    })(read);
  };
}

/** Ends at the first element that `callback` refuses. */
export function takingWhile(callback: StepCallback): AsyncStep {
  return mapping(callback, {}, (result, element) => result ? element : END);
}

/** Starts at the first element that `callback` refuses. */
export function droppingWhile(callback: StepCallback): AsyncStep {
  return (read) => {
    let isDropping: unknown = true;
    return filtering(async (element, index, context) => {
      isDropping &&= await callback(element, index, context);
      return isDropping;
    }, false)(read);
  };
}

/** Ends after `count` elements, without reading another. */
export function taking(count: number): AsyncStep {
  return (read) => {
    let taken = 0;
    return {
      read() {
        if (taken === count) return END;
        taken++;
        return read();
      },
    };
  };
}

/** Hands on each array that `fill` fills, even one that an error cuts short. */
function gathering(fill: (chunk: unknown[]) => Promise<void>): AsyncStage {
  const stage: AsyncStage = {
    async read() {
      if (stage.failure) throw stage.failure.error;
      const chunk: unknown[] = [];
      try {
        await fill(chunk);
      } catch (error) {
        if (chunk.length === 0) throw error;
        stage.failure = { error };
      }
      return chunk.length > 0 ? chunk : END;
    },
  };
  return stage;
}

/** Hands on arrays of `size` elements, and a shorter one at the end. */
export function chunking(size: number): AsyncStep {
  return (read) =>
    gathering(async (chunk) => {
      while (chunk.length < size) {
        const element = await read();
        if (element === END) break;
        chunk.push(element);
      }
    });
}

/** Hands on arrays of `size` elements, or fewer once the first is `maxWait` old. */
export function chunkingInTime(size: number, maxWait: number): AsyncStep {
  return (read) => {
    const now = createClock();
    /** A read that is not used up. One that outlasts an array serves the next. */
    let reading: Promise<{ element: unknown; arrival: number }> | undefined;
    let deadline = Infinity;
    let stopTimer = ignore;
    let giveUp = ignore;

    /** The next element and when it arrived, unless `giveUp` is called first. */
    function next() {
      return new Promise<Awaited<typeof reading>>((resolve, reject) => {
        giveUp = () => resolve(undefined);
        reading ??= promiseOf(read)
          .then((element) => ({ element, arrival: now() }));
        reading.then(resolve, reject);
      });
    }
    async function fill(chunk: unknown[]) {
      deadline = Infinity;
      // Here and in `onRead` the clock is read too, since a source that is always
      // ready lets no timer fire.
      while (chunk.length < size && now() < deadline) {
        const answer = await next();
        if (!answer || answer.element === END) break;
        reading = undefined;
        chunk.push(answer.element);
        if (chunk.length > 1) continue;
        // A wait of 0 still gathers what is ready.
        deadline = answer.arrival + Math.max(maxWait, 1);
        stopTimer = setTimer(() => {
          deadline = -Infinity;
          giveUp();
        }, Math.max(answer.arrival + maxWait - now(), 0));
      }
    }
    const stage = gathering((chunk) => fill(chunk).finally(() => stopTimer()));
    return Object.assign(stage, {
      onRead() {
        if (now() >= deadline) giveUp();
      },
      abort: () => stopTimer(),
    });
  };
}

/** Streams the results that are iterable objects, and hands on the others. */
export function flatMapping(
  callback: StepCallback,
): AsyncStep {
  return (read) => {
    let index = -1;
    let inner: Reader | undefined;
    /** Is there from the start of a call until its iterable has ended. */
    let controller: LazyController | undefined;
    let isAborted = false;

    function call(element: unknown) {
      index++;
      controller = createLazyController();
      return callback(element, index, controller.context);
    }
    async function readOuter() {
      const element = await read();
      if (element === END || isAborted) return END;
      const result = await call(element);
      if (!isObjectLike(result) || !isStream(result)) return result;
      inner = elementReader(result);
      return SKIP;
    }
    return {
      async read() {
        try {
          if (!inner) return await readOuter();
          const element = await inner.read();
          if (element !== END) return element;
          inner = undefined;
          return SKIP;
        } catch (error) {
          controller = undefined;
          throw error;
        } finally {
          if (!inner) controller = undefined;
        }
      },
      abort(getReason) {
        isAborted = true;
        controller?.abort(getReason);
      },
      close: () => inner?.close?.(),
    };
  };
}
