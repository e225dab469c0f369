// A debounced function for each key, kept only as long as its burst lasts.
import type { Debounced, DebouncedBy, Fn } from "../../types.ts";
import { setTimer } from "./clock.ts";
import { createDebounced } from "./debounce.ts";
import { ignore } from "./promises.ts";
import { addAbortHandler, removeAbortHandler } from "./signals.ts";
import type { Timing } from "./timing.ts";

interface Burst {
  debounced: Debounced<unknown[], unknown>;
  /** Stops the timer that ends the burst, and with it the key. */
  stopExpiry: () => void;
}

/** Wraps `fn` so that the calls of each key run as the timing says. */
export function createDebouncedBy(
  fn: Fn,
  keyOf: Fn,
  timing: Timing,
): DebouncedBy<unknown[], unknown> {
  const { signal } = timing;
  const bursts = new Map<unknown, Burst>();
  const onAbort = () => cancel();

  function startBurst(key: unknown): Burst {
    const debounced = createDebounced(fn, { ...timing, signal: null });
    const burst = { debounced, stopExpiry: ignore };
    bursts.set(key, burst);
    addAbortHandler(signal, onAbort);
    return burst;
  }
  /** Returns the key's debounced function, if it had one. */
  function forget(key: unknown) {
    const burst = bursts.get(key);
    burst?.stopExpiry();
    bursts.delete(key);
    if (bursts.size === 0) removeAbortHandler(signal, onAbort);
    return burst?.debounced;
  }
  /** The one key that a method was given, or else all keys, oldest first. */
  function keysMeant(given: unknown[]): Iterable<unknown> {
    return given.length > 0 ? [given[0]] : bursts.keys();
  }

  function cancel(...given: unknown[]) {
    for (const key of keysMeant(given)) forget(key)?.cancel();
  }
  function flush(...given: unknown[]) {
    const errors: unknown[] = [];
    // The keys are copied, since `fn` may add more.
    for (const key of [...keysMeant(given)]) {
      // The signal's earlier listeners run before `onAbort` does.
      if (signal?.aborted) cancel();
      try {
        forget(key)?.flush();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
  function pending(...given: unknown[]) {
    for (const key of keysMeant(given)) {
      if (bursts.get(key)?.debounced.pending()) return true;
    }
    return false;
  }
  function debouncedBy(this: unknown, ...args: unknown[]) {
    if (signal?.aborted) return;
    const key = keyOf(...args);
    const burst = bursts.get(key) ?? startBurst(key);
    burst.stopExpiry();
    const endBurst = () => forget(key)?.flush();
    burst.stopExpiry = setTimer(endBurst, Math.ceil(timing.wait));
    burst.debounced.apply(this, args);
  }
  return Object.assign(debouncedBy, { cancel, flush, pending });
}
