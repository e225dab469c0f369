// The one pool behind every function that reads a source with a `concurrency`.
import { isThenable } from "./promises.ts";
import { END, type Read } from "./reader.ts";

/** What a pool works on. */
export interface Work {
  read: Read;
  /** Starts on an element. If it returns `true`, it holds a slot till `release`. */
  start(element: unknown, index: number): boolean;
  /** Is told how many slots are held, whenever a read finds no element. */
  onEmpty(held: number): void;
  /** Gets what `read` or `start` threw. */
  onError(error: unknown): void;
}

/** Reads an element only when a slot is free, and as soon as one is. */
export interface Pool {
  /** Starts elements while there are some, and slots for them. */
  fill(): void;
  /** Frees one slot and fills it. */
  release(): void;
  /** Makes sure that nothing more is read or started. */
  stop(): void;
}

/** Makes a pool of `concurrency` slots. It waits for the first `fill`. */
export function createPool(
  concurrency: number,
  { read, start, onEmpty, onError }: Work,
): Pool {
  let held = 0;
  let count = 0;
  let isReading = false;
  let isStopped = false;

  /** Tells whether to read on. */
  function accept(element: unknown): boolean {
    if (isStopped) return false;
    if (element === END) {
      onEmpty(held);
      return false;
    }
    // The slot is taken first, since `start` may come back to this pool.
    held++;
    count++;
    if (!start(element, count - 1)) held--;
    return true;
  }
  function onAnswer(element: unknown) {
    isReading = false;
    try {
      if (accept(element)) fill();
    } catch (error) {
      onError(error);
    }
  }
  function fill() {
    try {
      while (held < concurrency && !isReading && !isStopped) {
        const element = read();
        if (isThenable(element)) {
          isReading = true;
          Promise.resolve(element).then(onAnswer, onError);
        } else if (!accept(element)) break;
      }
    } catch (error) {
      onError(error);
    }
  }
  return {
    fill,
    release() {
      held--;
      fill();
    },
    stop() {
      isStopped = true;
    },
  };
}
