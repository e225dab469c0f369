// Remembering the results of a function.
import { requireKnownOptions } from "./internal/async/options.ts";
import { isCalledAsCallback, roleOf, withRole } from "./internal/callbacks.ts";
import {
  argumentError,
  optionalFunction,
  requireFunction,
  requireNumber,
} from "./internal/errors.ts";
import { isObjectLike, type Keyed } from "./internal/kinds.ts";
import { keysOfCall, Results, type Retention } from "./internal/memo_cache.ts";
import { InstanceResults } from "./internal/memo_instances.ts";
import type {
  AnyFunction,
  Fn,
  MemoCache,
  Memoized,
  MemoizeOptions,
  Nil,
} from "./types.ts";

const MEMOIZE_OPTIONS: (keyof MemoizeOptions)[] = [
  "resolver",
  "maxSize",
  "ttl",
  "stale",
];

/**
 * Returns a function that remembers the results of `fn`. Unlike in lodash, the
 * key is the **whole argument list**, compared by SameValueZero, and a promise
 * is forgotten if it rejects.
 *
 * As a method or getter on a prototype, with no `resolver`, it gives each instance
 * its own results and its own `maxSize`. Put it there outside any other wrapper:
 * a function that `this` does not inherit has one cache for all.
 *
 * As a callback, it gets and keys on only as many arguments as `fn` declares, so
 * `ids.map(memoized)` hits the cache. It handles a cached promise's rejection, so
 * a failure that no caller awaits goes unreported.
 *
 * @example
 * ```ts
 * import { memoize } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const area = memoize((w: number, h: number) => w * h, { maxSize: 100 });
 * assertEquals([area(4, 5), area(4, 6)], [20, 24]);
 * assertEquals(area.cache.get(4, 5), 20);
 * ```
 *
 * @throws {RangeError} If `maxSize` is no positive integer, `ttl` is not above 0,
 * or `stale` is negative or has no `ttl`.
 * @throws {TypeError} If an option is unknown.
 */
export function memoize<F extends AnyFunction>(
  fn: F,
  options: (MemoizeOptions & { resolver?: Nil }) | Nil,
): Memoized<F>;
/** Remembers the results of `fn`, by the one key that a resolver returns. */
export function memoize<F extends AnyFunction, K>(
  fn: F,
  options: ((...args: Parameters<F>) => K) | MemoizeOptions<Parameters<F>, K>,
): Memoized<F, [key: K]>;
/** Remembers every result of `fn`, by its whole argument list. */
export function memoize<F extends AnyFunction>(fn: F): Memoized<F>;
export function memoize(fn: unknown, options?: unknown): Fn {
  if (isCalledAsCallback(memoize, arguments)) options = undefined;
  const run = requireFunction("memoize", "fn", fn);
  const settings = isObjectLike(options) ? options : { resolver: options };
  requireKnownOptions("memoize", settings, MEMOIZE_OPTIONS);
  const resolver = optionalFunction("memoize", "resolver", settings.resolver);
  const retention = toRetention(settings);
  const isPlain = !resolver && retention.maxSize === Infinity &&
    retention.ttl === Infinity;
  const arity = Math.max(run.length, 1);
  let shared = new Results(retention);
  let instances: InstanceResults | undefined;

  function resultsOf(self: unknown): Results {
    if (resolver) return shared;
    instances ??= new InstanceResults(memoized, retention);
    return instances.of(self) ?? shared;
  }
  function lookUp(
    results: Results,
    self: unknown,
    ...args: unknown[]
  ): unknown {
    const role = roleOf(memoized, args);
    const given = role === "callback" && !resolver
      ? args.slice(0, arity)
      : args;
    const keys = resolver
      ? [withRole(role, resolver).apply(self, given)]
      : keysOfCall(given, role);
    return results.use(keys, () => withRole(role, run).apply(self, given));
  }
  function memoized(this: unknown, ...args: unknown[]): unknown {
    const results = this === undefined ? shared : resultsOf(this);
    // With nothing to keep count of, a hit on one argument is one Map lookup.
    const entry = isPlain && args.length === 1
      ? results.singles.get(args[0])?.entry
      : undefined;
    return entry ? entry.value : lookUp(results, this, ...args);
  }
  const cache: MemoCache<unknown[], unknown> = {
    get size() {
      return shared.size;
    },
    get: (...keys) => shared.find(keys)?.value,
    has: (...keys) => shared.find(keys) !== undefined,
    set(...entry) {
      shared.store(entry.slice(0, -1), entry.at(-1));
      return cache;
    },
    delete(...keys) {
      instances?.delete(keys);
      return shared.delete(keys);
    },
    clear() {
      shared = new Results(retention);
      instances = undefined;
    },
  };
  return Object.defineProperty(memoized, "cache", { value: cache });
}

function toRetention(settings: Keyed): Retention {
  const maxSize = (settings.maxSize ?? Infinity) as number;
  const ttl = settings.ttl ?? Infinity;
  if (!(Number.isInteger(maxSize) && maxSize > 0) && maxSize !== Infinity) {
    const rule = "maxSize must be a positive integer";
    throw argumentError(RangeError, "memoize", rule, maxSize);
  }
  if (typeof ttl !== "number" || !(ttl > 0)) {
    throw argumentError(RangeError, "memoize", "ttl must be above 0", ttl);
  }
  const stale = requireNumber(
    "memoize",
    "stale must be 0, or above 0 beside a finite ttl",
    settings.stale ?? 0,
    (ms) => ms === 0 || (ms > 0 && ttl < Infinity),
  );
  return { maxSize, ttl, stale };
}
