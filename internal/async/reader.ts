// Reading a sync or async iterable one element at a time, and closing it.
import { walk } from "../collections.ts";
import {
  isMapLike,
  isObjectLike,
  isSetLike,
  isTypedArray,
  type Keyed,
} from "../kinds.ts";
import { hasIndexedElements, isStringOrIterable } from "../lists.ts";
import { ignore, markHandled } from "./promises.ts";

/** What a read gives in place of an element when there is none. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** Gives the next element or `END`, or a promise of either. */
export type Read = () => unknown;

/** A source in use. It is not read again before a read has been answered. */
export interface Reader {
  read: Read;
  /** Lets go of what is being read, unless that has ended or thrown. */
  close?: () => Promise<unknown> | undefined;
}

/** Whether `for await` would ask `value` for an async iterator. */
function isAsyncIterable(value: unknown): boolean {
  return isObjectLike(value) &&
    typeof value[Symbol.asyncIterator] === "function";
}

/** Whether `value` is a `ReadableStream`, with no async iterator of its own making. */
function isWebStream(value: unknown): value is ReadableStream {
  return isObjectLike(value) && typeof value.getReader === "function" &&
    (!isAsyncIterable(value) || value[Symbol.asyncIterator] === value.values);
}

/** Whether `value` is a `ReadableStream`, or a sync or async iterable. A string is one. */
export function isStream(value: unknown): boolean {
  return isStringOrIterable(value) || isAsyncIterable(value) ||
    isWebStream(value);
}

/** Whether `value` is a stream that does not hold its elements, and so may be endless. */
export function isUnsized(value: unknown): boolean {
  return isObjectLike(value) && isStream(value) &&
    !(hasIndexedElements(value) || isSetLike(value) || isMapLike(value));
}

/**
 * Makes it safe for the promises that a collection holds to reject before their
 * turn, or to go unread. It runs no getter of a record, and reads no iterator.
 */
export function markValuesHandled(source: unknown): void {
  if (!isObjectLike(source) || isTypedArray(source)) return;
  if (!isStream(source)) {
    for (const key of Object.keys(source)) {
      markHandled(Object.getOwnPropertyDescriptor(source, key)?.value);
    }
  } else if (!isUnsized(source)) walk(source, markHandled);
}

/** Reads a sync or async iterable, which is not touched before that. */
export function readerOf(source: unknown): Reader {
  return Array.isArray(source) ? arrayReader(source) : iteratorReader(source);
}

function arrayReader(array: unknown[]): Reader {
  const { length } = array;
  let index = 0;
  return {
    read() {
      if (index === length) return END;
      index++;
      return array[index - 1];
    },
  };
}

/**
 * A stream's own iterator is missing in Safari. Elsewhere it cancels only after an
 * unanswered read, which would keep a silent connection open.
 */
function webStreamIterator(stream: ReadableStream): AsyncIterator<unknown> {
  const reader = stream.getReader();
  const unlock = () => reader.releaseLock();
  return {
    async next() {
      try {
        const step = await reader.read();
        if (step.done) unlock();
        return step as IteratorResult<unknown>;
      } catch (error) {
        unlock();
        throw error;
      }
    },
    async return() {
      const cancelling = reader.cancel();
      unlock();
      await cancelling;
      return { value: undefined, done: true };
    },
  };
}

function iteratorOf(
  source: unknown,
): Iterator<unknown> | AsyncIterator<unknown> {
  if (isWebStream(source)) return webStreamIterator(source);
  const key = isAsyncIterable(source) ? Symbol.asyncIterator : Symbol.iterator;
  return ((source as Keyed)[key] as () => Iterator<unknown>)();
}

function iteratorReader(source: unknown): Reader {
  let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  let isOpen = true;
  let isReading = false;

  function getIterator() {
    iterator ??= iteratorOf(source);
    return iterator;
  }
  async function next() {
    isReading = true;
    let step: IteratorResult<unknown> | undefined;
    try {
      step = await getIterator().next();
      return step.done ? END : step.value;
    } finally {
      isReading = false;
      if (!step || step.done) isOpen = false;
    }
  }
  return {
    read: () => isOpen ? next() : END,
    async close() {
      // A generator cannot be closed from inside itself, as by an abort there.
      await undefined;
      if (!isOpen) return;
      isOpen = false;
      const closing = Promise.resolve(getIterator().return?.());
      // An async generator answers `return` only after the read before it.
      if (isReading) closing.catch(ignore);
      else await closing;
    },
  };
}
