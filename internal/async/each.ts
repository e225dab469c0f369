// Awaiting a callback for each element of a source, in a pool.
import type { Nil, PoolOptions } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { toCallbackOver } from "../shorthands.ts";
import { createAbortable, ignore, isThenable } from "./abortable.ts";
import { toLimit, toOptions, toSignal } from "./options.ts";
import { createPool, type Pool } from "./pool.ts";
import { type Reader, readerOf, streamOf } from "./reader.ts";

/** What `mapAsync`, `filterAsync` and `forEachAsync` have in common. */
export function runPooled(
  name: string,
  source: unknown,
  given: unknown,
  options: PoolOptions | Nil,
  keeps?: "results" | "values",
): Promise<unknown> {
  if (isThenable(source)) {
    throw argumentError(
      TypeError,
      name,
      "source must be awaited first",
      source,
    );
  }

  const callback = toCallbackOver(name, given, source);
  const { concurrency = Infinity, signal } = toOptions(name, options);
  const limit = toLimit(name, "concurrency", concurrency);

  const controller = new AbortController();
  const context = { signal: controller.signal };
  let pool: Pool | undefined, reader: Reader | undefined;
  const abortable = createAbortable(toSignal(name, signal), (reason) => {
    pool?.stop();
    reader?.close?.()?.catch(ignore);
    controller.abort(reason);
  });
  const keys: unknown[] = [], kept: unknown[] = [];

  function keep(index: number, result: unknown, value: unknown) {
    if (keeps === "results") kept[index] = result;
    else if (keeps && result) kept[index] = value;
  }
  // Values that were not kept have left holes.
  const finish = () => keeps === "values" ? Object.values(kept) : keeps && kept;

  if (
    keeps === "results" && limit === Infinity && Array.isArray(source) &&
    !source.some(isThenable)
  ) {
    // Everything starts now, and `Promise.all` is twice as quick as the pool.
    const { length } = source, results = new Array(length);
    try {
      for (let i = 0; i < length && abortable.isOpen; i++) {
        results[i] = callback(source[i], i, source, context);
      }
    } catch (error) {
      abortable.fail(error);
    }
    Promise.all(results).then(
      (all) => abortable.settle(() => all),
      abortable.fail,
    );
  } else if (abortable.isOpen) {
    pool = createPool(limit, {
      read: () => (reader ??= readerOf(streamOf(source, keys))).read(),
      start(value, index) {
        const key = index < keys.length ? keys[index] : index;
        const result = callback(value, key, source, context);
        if (!isThenable(result)) {
          keep(index, result, value);
          return false;
        }
        Promise.resolve(result).then((awaited) => {
          keep(index, awaited, value);
          pool!.release();
        }, abortable.fail);
        return true;
      },
      onEmpty: (held) => held === 0 && abortable.settle(finish),
      onError: abortable.fail,
    });
    pool.fill();
  }
  return abortable.promise;
}
