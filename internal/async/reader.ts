// Reading a sync or async iterable one element at a time, and closing it.
import { walk } from "../collections.ts";
import { isMapLike, isObjectLike, type Keyed } from "../kinds.ts";
import { isStringOrIterable } from "../lists.ts";
import { ignore, isThenable } from "./abortable.ts";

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

/** Whether `value` is a sync or async iterable. A string is one. */
export function isStream(value: unknown): boolean {
  return isStringOrIterable(value) || isAsyncIterable(value);
}

/** Reads a sync or async iterable, which is not touched before that. */
export function readerOf(source: unknown): Reader {
  return Array.isArray(source) ? arrayReader(source) : iteratorReader(source);
}

function arrayReader(array: unknown[]): Reader {
  const { length } = array;
  let index = 0, isWatched = false;
  return {
    read() {
      const element = index < length ? array[index++] : END;
      if (!isWatched && isThenable(element)) {
        // Later promises may reject while this one is awaited, or go unread.
        isWatched = true;
        for (const each of array) {
          if (each instanceof Promise) each.catch(ignore);
        }
      }
      return element;
    },
  };
}

function iteratorReader(source: unknown): Reader {
  const key = isAsyncIterable(source) ? Symbol.asyncIterator : Symbol.iterator;
  let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  let isOpen = true, isReading = false;
  const open = () =>
    iterator ??= ((source as Keyed)[key] as () => Iterator<unknown>)();

  async function next() {
    isReading = true;
    let step: IteratorResult<unknown> | undefined;
    try {
      step = await open().next();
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
      const closing = Promise.resolve(open().return?.());
      // An async generator answers `return` only after the read before it.
      if (isReading) closing.catch(ignore);
      else await closing;
    },
  };
}

/** The values of a source, as an iterable. Keys of its own go into `keys`. */
export function streamOf(source: unknown, keys: unknown[]): unknown {
  if (Array.isArray(source) || (isStream(source) && !isMapLike(source))) {
    return source;
  }
  const values: unknown[] = [];
  walk(source, (value, key) => void (values.push(value), keys.push(key)));
  return values;
}
