// Finding the first values of a sort, without sorting the rest.
import { valuesOf, walk } from "../collections.ts";
import { hasIndexedElements } from "../lists.ts";
import { identity } from "../shorthands.ts";
import {
  compareByCriterion,
  type Criterion,
  orderByCriteria,
  readKey,
  sortByCriteria,
} from "./criteria.ts";
import {
  elementsAt,
  indexesBelow,
  readColumns,
  sortedBy,
  sortedIndexes,
} from "./sort.ts";

/** Selecting pays while a list has this many values for each one that is wanted. */
const VALUES_PER_WANTED = 8;

/** The fewest new candidates that are worth a sort. */
const MIN_BATCH = 16;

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
  if (
    hasIndexedElements(collection) &&
    collection.length < count * VALUES_PER_WANTED
  ) {
    return sortedBy(collection, criteria).slice(0, count);
  }

  // Candidates gather with their keys, and now and then all but the best `count`
  // are dropped. From then on, a value must come before the last of those.
  const capacity = count + Math.max(count, MIN_BATCH);
  let candidates: unknown[] = [];
  let columns: unknown[][] = criteria.map(() => []);
  let hasLimit = false;

  function keepBest(): void {
    const best = sortedIndexes(candidates.length, columns, criteria)
      .slice(0, count);
    candidates = elementsAt(candidates, best);
    columns = columns.map((keys) => elementsAt(keys, best));
    hasLimit = true;
  }

  walk(collection, (value) => {
    let order = hasLimit ? 0 : -1;
    for (let i = 0; i < criteria.length; i++) {
      const key = readKey(criteria[i], value);
      if (order === 0) {
        order = compareByCriterion(criteria[i], key, columns[i][count - 1]);
      }
      if (order > 0) return;
      columns[i][candidates.length] = key;
    }
    // A value that ties with the limit comes after it, as the sort is stable.
    if (order === 0) return;
    candidates.push(value);
    if (candidates.length === capacity) keepBest();
  });
  keepBest();
  return candidates;
}

/**
 * The first `count` values of a chain's step `name(input, ...args)`. Its keys
 * are read exactly as the whole sort reads them: all, and in the same order.
 */
export function firstOfSortStep(
  name: "sortBy" | "orderBy",
  input: unknown,
  args: readonly unknown[],
  count: number,
): unknown[] {
  const criteria = name === "sortBy"
    ? sortByCriteria(name, args)
    : orderByCriteria(args[0], args[1], args[2]);
  const values = valuesOf(input);
  if (criteria.length === 1 && count > 0) {
    return firstSorted(values, count, criteria);
  }
  const indexes = indexesBelow(values.length);
  const byColumn = readColumns(values, criteria).map((keys, i) => ({
    ...criteria[i],
    read: (index: unknown) => keys[index as number],
    convert: identity,
  }));
  return elementsAt(values, firstSorted(indexes, count, byColumn) as number[]);
}
