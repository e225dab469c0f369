// A promise that its maker settles, unless an abort gets there first.
import type { Nil } from "../../types.ts";
import { isObjectOrFunction } from "../kinds.ts";

/** The first of `settle`, `fail` and `abort` counts, and ends the listening. */
export interface Abortable<T> {
  promise: Promise<T>;
  /** Whether none of them has been called, and the signal has not aborted. */
  isOpen: boolean;
  /** Calls `produce` now, and settles as it does. */
  settle(produce: () => T | PromiseLike<T>): void;
  /** Rejects, and stops the work. */
  fail(error: unknown): void;
  /** As `fail`, but safe to ignore. */
  abort(reason: unknown): void;
}

/** Takes an error that nobody needs to hear of. */
export function ignore(): void {}

/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObjectOrFunction(value) && typeof value.then === "function";
}

/** What `produce` returns or throws, as a promise. It is called now. */
export async function promiseOf<T>(
  produce: () => T | PromiseLike<T>,
): Promise<T> {
  return await produce();
}

/** The reason with which `cancel()` on a result of function `name` rejects. */
export function cancellation(name: string): DOMException {
  return new DOMException(`${name}: the call was cancelled`, "AbortError");
}

/**
 * `stopWork` gets the reason of a failure or an abort. If `signal` has aborted
 * already it is not called: the abortable is not open, and no work may start.
 */
export function createAbortable<T>(
  signal?: AbortSignal | Nil,
  stopWork?: (reason: unknown) => void,
): Abortable<T> {
  let resolve: (value: T | PromiseLike<T>) => void;
  let reject: (reason: unknown) => void;
  const onAbort = () => abortable.abort(signal!.reason);
  const abortable: Abortable<T> = {
    promise: new Promise((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    }),
    isOpen: true,
    settle(produce) {
      if (!abortable.isOpen) return;
      abortable.isOpen = false;
      signal?.removeEventListener("abort", onAbort);
      try {
        resolve(produce());
      } catch (error) {
        reject(error);
      }
    },
    fail: (error) =>
      abortable.settle(() => {
        stopWork?.(error);
        throw error;
      }),
    abort(reason) {
      if (abortable.isOpen) abortable.promise.catch(ignore);
      abortable.fail(reason);
    },
  };
  if (signal?.aborted) {
    stopWork = undefined;
    onAbort();
  } else signal?.addEventListener("abort", onAbort);
  return abortable;
}

/** Starts `work` unless `abortable` is closed, and lets the two race. */
export function race<T>(
  abortable: Abortable<T>,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  if (abortable.isOpen) {
    const finished = promiseOf(work);
    const settle = () => abortable.settle(() => finished);
    finished.then(settle, settle);
  }
  return abortable.promise;
}
