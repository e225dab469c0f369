// The results of a memoized method, apart for each instance that inherits it.
//
// Only an instance leads to its results, so nothing keeps it alive. A list of
// WeakRefs would, until the running job ends, which in a long loop is too late.
// So `cache.delete` cannot reach them: each catches up when it is next used.
import { isObjectOrFunction } from "./kinds.ts";
import { Results, type Retention } from "./memo_cache.ts";

/** An instance that has missed more deletions than this drops all its results. */
const KEPT_DELETIONS = 1024;

interface Owned {
  results: Results;
  /** How many deletions there had been when it last caught up. */
  deletionCount: number;
}

/** Whether `prototype`, or one above it, has `fn` as a method or a getter. */
function provides(prototype: object | null, fn: unknown): boolean {
  for (let level = prototype; level; level = Object.getPrototypeOf(level)) {
    for (const key of Reflect.ownKeys(level)) {
      const member = Object.getOwnPropertyDescriptor(level, key);
      if (member?.value === fn || member?.get === fn) return true;
    }
  }
  return false;
}

/** The results of `method` for all the instances that inherit it. */
export class InstanceResults {
  readonly #method: unknown;
  readonly #retention: Retention;
  readonly #isProvider = new WeakMap<object, boolean>();
  readonly #owned = new WeakMap<object, Owned>();
  readonly #latestDeletions: unknown[][] = [];
  #deletionCount = 0;
  #hasInstances = false;

  constructor(method: unknown, retention: Retention) {
    this.#method = method;
    this.#retention = retention;
  }

  /** The results of `self`, if it inherits the method. */
  of(self: unknown): Results | undefined {
    if (!isObjectOrFunction(self) || !this.#isInheritedBy(self)) return;
    const owned = this.#owned.get(self);
    if (owned && this.#catchUp(owned)) return owned.results;
    const results = new Results(this.#retention);
    this.#owned.set(self, { results, deletionCount: this.#deletionCount });
    this.#hasInstances = true;
    return results;
  }

  /** Drops every instance's result for `keys`. */
  delete(keys: unknown[]): void {
    if (!this.#hasInstances) return;
    this.#deletionCount++;
    this.#latestDeletions.push(keys);
    if (this.#latestDeletions.length > KEPT_DELETIONS) {
      this.#latestDeletions.shift();
    }
  }

  #isInheritedBy(self: object): boolean {
    const prototype = Object.getPrototypeOf(self);
    if (!prototype || prototype === Object.prototype) return false;
    let isProvider = this.#isProvider.get(prototype);
    if (isProvider === undefined) {
      isProvider = provides(prototype, this.#method);
      this.#isProvider.set(prototype, isProvider);
    }
    return isProvider;
  }

  /** Applies the deletions that `owned` has missed, unless they are too many. */
  #catchUp(owned: Owned): boolean {
    const missed = this.#deletionCount - owned.deletionCount;
    if (missed === 0) return true;
    if (missed > KEPT_DELETIONS) return false;
    for (const keys of this.#latestDeletions.slice(-missed)) {
      owned.results.delete(keys);
    }
    owned.deletionCount = this.#deletionCount;
    return true;
  }
}
