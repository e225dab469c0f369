// Listening to an AbortSignal, and the errors that an abort rejects with.
//
// React Native has no `DOMException`, and its signals have neither `reason` nor
// `throwIfAborted`, so only this file may touch those.
import type { Nil } from "../../types.ts";

/** The handlers of a signal, and the one listener that calls them. */
type Subscription = [handlers: Set<() => void>, listener: () => void];

// A listener for each wait would make Node warn of a leak from the eleventh on,
// and would take quadratic time, since a signal searches its listeners.
const subscriptions = /* @__PURE__ */ new WeakMap<AbortSignal, Subscription>();

/** Calls `handler`, which must not throw, on an abort. Adding it twice is once. */
export function addAbortHandler(
  signal: AbortSignal | Nil,
  handler: () => void,
): void {
  if (!signal || subscriptions.get(signal)?.[0].add(handler)) return;
  const handlers = new Set([handler]);
  const listener = () => handlers.forEach((each) => each());
  subscriptions.set(signal, [handlers, listener]);
  signal.addEventListener("abort", listener);
}

/** Undoes `addAbortHandler`. The signal's listener goes with its last handler. */
export function removeAbortHandler(
  signal: AbortSignal | Nil,
  handler: () => void,
): void {
  const subscription = signal && subscriptions.get(signal);
  if (!subscription) return;
  const [handlers, listener] = subscription;
  handlers.delete(handler);
  if (handlers.size > 0) return;
  subscriptions.delete(signal);
  signal.removeEventListener("abort", listener);
}

/** A `DOMException`, or an Error of the same name where there is no such class. */
export function namedError(
  name: "AbortError" | "QuotaExceededError" | "TimeoutError",
  message: string,
): Error {
  return typeof DOMException === "function"
    ? new DOMException(message, name)
    : Object.assign(new Error(message), { name });
}

/** The reason with which `cancel()` on a result of function `name` rejects. */
export function cancellation(name: string): Error {
  return namedError("AbortError", `${name}: the call was cancelled`);
}

/** Why `signal` has aborted. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason === undefined
    ? namedError("AbortError", "The operation was aborted")
    : signal.reason;
}

/** Throws the reason of `signal`, if it has aborted. */
export function throwIfAborted(signal: AbortSignal | Nil): void {
  if (signal?.aborted) throw reasonOf(signal);
}
