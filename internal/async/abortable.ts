// A promise that its maker settles, unless an abort gets there first.
import type { Nil } from "../../types.ts";
import { createDeferred, ignore, promiseOf } from "./promises.ts";
import { addAbortHandler, reasonOf, removeAbortHandler } from "./signals.ts";

/** The first of `settle`, `fail` and `abort` counts, and ends the listening. */
export interface Abortable<T> {
  promise: Promise<T>;
  /** Whether none of them has been called, and the signal has not aborted. */
  isPending: boolean;
  /** Calls `produce` now, and settles as it does. */
  settle(produce: () => T | PromiseLike<T>): void;
  /** Rejects, and stops the work. */
  fail(error: unknown): void;
  /** Rejects and stops the work, and the rejection is safe to ignore. */
  abort(reason: unknown): void;
}

/**
 * `stopWork` gets the reason of a failure or an abort. If `signal` has aborted
 * already it is not called: the abortable is not pending, and no work may start.
 */
export function createAbortable<T>(
  signal?: AbortSignal | Nil,
  stopWork?: (reason: unknown) => void,
): Abortable<T> {
  const { promise, resolve, reject } = createDeferred<T>();
  const onAbort = () => abortable.abort(reasonOf(signal!));
  const abortable: Abortable<T> = {
    promise,
    isPending: true,
    settle(produce) {
      if (!abortable.isPending) return;
      abortable.isPending = false;
      removeAbortHandler(signal, onAbort);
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
      if (abortable.isPending) promise.catch(ignore);
      abortable.fail(reason);
    },
  };
  if (signal?.aborted) {
    stopWork = undefined;
    onAbort();
  } else addAbortHandler(signal, onAbort);
  return abortable;
}

/** Starts `work` if `abortable` is pending, and lets the two race. */
export function race<T>(
  abortable: Abortable<T>,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  if (abortable.isPending) {
    const finished = promiseOf(work);
    const settle = () => abortable.settle(() => finished);
    finished.then(settle, settle);
  }
  return abortable.promise;
}
