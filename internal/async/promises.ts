// Making promises, and keeping their rejections from being reported as unhandled.
import { isObjectLike, isObjectOrFunction, tagOf } from "../kinds.ts";

/** A promise, and the functions that settle it. */
export interface Deferred<T> {
  promise: Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(reason: unknown): void;
}

/** `Promise.withResolvers`, which ES2023 lacks. */
export function createDeferred<T>(): Deferred<T> {
  let resolve!: Deferred<T>["resolve"];
  let reject!: Deferred<T>["reject"];
  const promise = new Promise<T>((onValue, onError) => {
    resolve = onValue;
    reject = onError;
  });
  return { promise, resolve, reject };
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

/** Whether `value` is a built-in promise, of any realm. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return isObjectLike(value) && "then" in value &&
    (value instanceof Promise || tagOf(value) === "[object Promise]");
}

/**
 * Makes it safe for `value` to reject, if it is a built-in promise. Another
 * thenable is left alone, since `then` may be what starts its work.
 */
export function markHandled(value: unknown): void {
  if (isNativePromise(value)) value.catch(ignore);
}
