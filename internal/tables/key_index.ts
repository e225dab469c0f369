// Grouping rows by keys of one or more parts, as `isEqual` tells them apart.
import type { Fn } from "../../types.ts";
import { createCanonicalizer } from "../equality/membership.ts";
import { isObjectLike, kindOf } from "../kinds.ts";
import { isMissing } from "../sorting/order.ts";

/** The group of a row whose key matches none in the index. */
export const NO_GROUP = -1;

/** What every invalid Date is looked up as. */
const INVALID_DATE: unique symbol = /* @__PURE__ */ Symbol();

/** Leads from a part of a key to the next level, and from the last part to a group. */
type Level = Map<unknown, Level | number>;

/**
 * Numbers the distinct keys of rows as groups, from 0 in first-seen order. Each
 * part of a key is looked up in a Map of its own, so no two keys can run together
 * as joined text would.
 */
export class KeyIndex {
  /** How many groups there are. */
  size = 0;
  readonly #root: Level = new Map();
  readonly #dates = new Map<number, object>();
  readonly #canonicalize = createCanonicalizer();

  /**
   * Adds the key of each row, and returns the group of each.
   *
   * @param readers One function for each part of a key.
   * @param newKeys Gets the parts of each key that starts a group.
   */
  add(
    rows: ArrayLike<unknown>,
    readers: Fn[],
    newKeys?: unknown[][],
  ): Int32Array {
    const groups = new Int32Array(rows.length);
    const root = this.#root;
    const outerReaders = readers.slice(0, -1);
    const readLast = readers[readers.length - 1];
    const outerParts = new Array(outerReaders.length);
    for (let i = 0; i < groups.length; i++) {
      const row = rows[i];
      let level = root;
      for (let depth = 0; depth < outerReaders.length; depth++) {
        const read = outerReaders[depth];
        outerParts[depth] = read(row);
        level = levelUnder(level, this.#toMapKey(outerParts[depth]));
      }
      const part = readLast(row);
      const mapKey = this.#toMapKey(part);
      let group = level.get(mapKey) as number | undefined;
      if (group === undefined) {
        group = this.size;
        this.size++;
        level.set(mapKey, group);
        newKeys?.push([...outerParts, part]);
      }
      groups[i] = group;
    }
    return groups;
  }

  /**
   * Returns the group that each row matches, or `NO_GROUP`. As with SQL's NULL, a
   * key matches nothing if a part of it is nil, `NaN` or an invalid Date.
   */
  match(rows: ArrayLike<unknown>, readers: Fn[]): Int32Array {
    const groups = new Int32Array(rows.length);
    const root = this.#root;
    const [readFirst, ...laterReaders] = readers;
    for (let i = 0; i < groups.length; i++) {
      const row = rows[i];
      let found = this.#find(root, readFirst(row));
      for (let depth = 0; depth < laterReaders.length; depth++) {
        const read = laterReaders[depth];
        found = this.#find(found as Level | undefined, read(row));
      }
      groups[i] = (found as number | undefined) ?? NO_GROUP;
    }
    return groups;
  }

  /** What one part of a key leads to from `level`, unless that part is missing. */
  #find(level: Level | undefined, part: unknown): Level | number | undefined {
    const mapKey = this.#toMapKey(part);
    if (isMissing(mapKey) || mapKey === INVALID_DATE) return undefined;
    return level?.get(mapKey);
  }

  /** The one value that stands for all that are equal to `part`. */
  #toMapKey(part: unknown): unknown {
    return isObjectLike(part) ? this.#representativeOf(part) : part;
  }

  #representativeOf(object: object): unknown {
    switch (kindOf(object)) {
      // A boxed primitive is equal to the primitive.
      case "Number":
      case "String":
      case "Boolean":
      case "BigInt":
      case "Symbol":
        return object.valueOf();
      // Dates are the usual objects among keys, and need no structural hash.
      case "Date": {
        const time = object.valueOf() as number;
        if (Number.isNaN(time)) return INVALID_DATE;
        if (!this.#dates.has(time)) this.#dates.set(time, object);
        return this.#dates.get(time);
      }
      default:
        return this.#canonicalize(object);
    }
  }
}

/** The level that `mapKey` leads to, which is made if there is none. */
function levelUnder(level: Level, mapKey: unknown): Level {
  let next = level.get(mapKey) as Level | undefined;
  if (next === undefined) {
    next = new Map();
    level.set(mapKey, next);
  }
  return next;
}

/** Rows, with those of each group side by side and in their order. */
export interface Grouped {
  rows: unknown[];
  /** Where each group starts in `rows`, and then where the last ends. */
  starts: Int32Array;
}

/** Puts `rows` in order of their `groups`, of which there are `count`. */
export function gather(
  rows: ArrayLike<unknown>,
  groups: Int32Array,
  count: number,
): Grouped {
  const starts = new Int32Array(count + 1);
  for (let i = 0; i < groups.length; i++) starts[groups[i] + 1]++;
  for (let group = 0; group < count; group++) {
    starts[group + 1] += starts[group];
  }
  const next = starts.slice();
  const gathered = new Array(groups.length);
  for (let i = 0; i < groups.length; i++) {
    gathered[next[groups[i]]] = rows[i];
    next[groups[i]]++;
  }
  return { rows: gathered, starts };
}
