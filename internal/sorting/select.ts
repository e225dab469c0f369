// Finding the first values of a sort, without sorting the rest.
import { walk } from "../collections.ts";
import { isObjectLike } from "../kinds.ts";
import { hasIndexedElements } from "../lists.ts";
import { compareByCriterion, type Criterion, readKey } from "./criteria.ts";
import { precedes } from "./order.ts";
import { elementsAt, sortedBy, sortedIndexes } from "./sort.ts";

/** Selecting pays while a list has this many values for each one that is wanted. */
const VALUES_PER_WANTED = 8;

/** The fewest new candidates that are worth a sort. */
const MIN_BATCH = 16;

/**
 * The best `count` of the values that it is offered. Candidates gather with their
 * keys, and now and then they are sorted and all but the best are dropped. The
 * last of those is the limit, which most later values lose to at the first key.
 */
class Selection {
  readonly #count: number;
  readonly #criteria: Criterion[];
  #candidates: unknown[] = [];
  /** For each criterion, the keys of the candidates. */
  #columns: unknown[][];
  /** The keys of the limit, once there is one. */
  #limit: unknown[] | undefined;

  constructor(count: number, criteria: Criterion[]) {
    this.#count = count;
    this.#criteria = criteria;
    this.#columns = criteria.map(() => []);
  }

  /** Offers each value that does not lose at the first key. */
  offerList(values: ArrayLike<unknown>): void {
    const [first] = this.#criteria;
    const { read, convert, direction, compare } = first;
    // No key comes after `NaN`, so until there is a limit none loses.
    let limit: unknown = NaN;
    for (let i = 0, { length } = values; i < length; i++) {
      const value = values[i];
      let key = read(value);
      if (isObjectLike(key)) key = convert(key);
      if (compare ? compare(limit, key) < 0 : precedes(limit, key, direction)) {
        continue;
      }
      this.offer(value, key);
      if (this.#limit) limit = this.#limit[0];
    }
  }

  /** Keeps `value` if it comes before the limit. It reads only the keys that matter. */
  offer(value: unknown, firstKey: unknown): void {
    const criteria = this.#criteria;
    const limit = this.#limit;
    let order = limit ? 0 : -1;
    for (let i = 0; i < criteria.length; i++) {
      const key = i === 0 ? firstKey : readKey(criteria[i], value);
      if (order === 0) order = compareByCriterion(criteria[i], key, limit![i]);
      if (order > 0) return;
      this.#columns[i][this.#candidates.length] = key;
    }
    // A value that ties with the limit comes after it, as the sort is stable.
    if (order === 0) return;
    this.#candidates.push(value);
    const batch = this.#candidates.length - this.#count;
    if (batch >= Math.max(this.#count, MIN_BATCH)) this.keepBest();
  }

  /** Drops all but the best candidates, and returns those in order. */
  keepBest(): unknown[] {
    const { length } = this.#candidates;
    const best = sortedIndexes(length, this.#columns, this.#criteria).slice(
      0,
      this.#count,
    );
    this.#candidates = elementsAt(this.#candidates, best);
    this.#columns = this.#columns.map((keys) => elementsAt(keys, best));
    this.#limit = this.#columns.map((keys) => keys.at(-1));
    return this.#candidates;
  }
}

/**
 * The first `count` values that `sortedBy` would give. The first key is read
 * once for each value, and a later one only where it may matter.
 */
export function firstSorted(
  collection: unknown,
  count: number,
  criteria: Criterion[],
): unknown[] {
  if (count === 0) return [];
  const isList = hasIndexedElements(collection);
  if (isList && collection.length < count * VALUES_PER_WANTED) {
    return sortedBy(collection, criteria).slice(0, count);
  }
  const selection = new Selection(count, criteria);
  if (isList) selection.offerList(collection);
  else {
    walk(
      collection,
      (value) => selection.offer(value, readKey(criteria[0], value)),
    );
  }
  return selection.keepBest();
}
