// A hash join: the right rows are grouped by key, and each left row finds its group.
import { valuesOf } from "../collections.ts";
import { requireAtMost } from "../errors.ts";
import { MAX_EXTRA_PAIRS } from "../limits.ts";
import { gather, KeyIndex, NO_GROUP } from "./key_index.ts";
import { toPairedReaders } from "./keys.ts";

type Pair = [left: unknown, right: unknown];

/** The pairs that the join called `name` gives. */
export function joinRows(
  name: "innerJoin" | "leftJoin" | "fullJoin",
  left: unknown,
  right: unknown,
  leftKeys: unknown,
  rightKeys: unknown,
): Pair[] {
  const [leftReaders, rightReaders] = toPairedReaders(
    name,
    ["leftKeys", "rightKeys"],
    leftKeys,
    rightKeys ?? leftKeys,
  );
  const leftRows = valuesOf(left);
  // An iterator that is joined to itself can be read only once.
  const rightRows = right === left ? leftRows : valuesOf(right);

  const index = new KeyIndex();
  const rightGroups = index.add(rightRows, rightReaders);
  const leftGroups = index.match(leftRows, leftReaders);
  const { rows: matches, starts } = gather(rightRows, rightGroups, index.size);
  const keepsLeft = name !== "innerJoin";
  const unmatched = name === "fullJoin"
    ? unmatchedRows(rightRows, rightGroups, leftGroups)
    : [];

  const count = countPairs(leftGroups, starts, keepsLeft) + unmatched.length;
  const limit = leftGroups.length + rightGroups.length + MAX_EXTRA_PAIRS;
  requireAtMost(name, "the number of pairs", count, limit);

  const pairs = new Array<Pair>(count);
  let made = 0;
  for (let i = 0; i < leftGroups.length; i++) {
    const group = leftGroups[i];
    if (group !== NO_GROUP) {
      for (let at = starts[group]; at < starts[group + 1]; at++) {
        pairs[made] = [leftRows[i], matches[at]];
        made++;
      }
    } else if (keepsLeft) {
      pairs[made] = [leftRows[i], undefined];
      made++;
    }
  }
  for (let i = 0; i < unmatched.length; i++) {
    pairs[made + i] = [undefined, unmatched[i]];
  }
  return pairs;
}

/** The right rows that are in none of the groups that a left row found. */
function unmatchedRows(
  rightRows: ArrayLike<unknown>,
  rightGroups: Int32Array,
  leftGroups: Int32Array,
): unknown[] {
  const isFound = new Uint8Array(rightGroups.length);
  for (const group of leftGroups) {
    if (group !== NO_GROUP) isFound[group] = 1;
  }
  const unmatched: unknown[] = [];
  rightGroups.forEach((group, i) => {
    if (!isFound[group]) unmatched.push(rightRows[i]);
  });
  return unmatched;
}

/** How many pairs the left rows are in. */
function countPairs(
  leftGroups: Int32Array,
  starts: Int32Array,
  keepsLeft: boolean,
): number {
  let count = 0;
  for (let i = 0; i < leftGroups.length; i++) {
    const group = leftGroups[i];
    if (group !== NO_GROUP) count += starts[group + 1] - starts[group];
    else if (keepsLeft) count++;
  }
  return count;
}
