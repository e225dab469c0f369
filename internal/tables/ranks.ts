// The rank of each row within its group, as SQL's window functions give it.
import {
  type Criterion,
  keyCriterion,
  readKey,
  toKeyReader,
} from "../sorting/criteria.ts";
import { isMissing } from "../sorting/order.ts";
import { compareRows, sortedIndexes } from "../sorting/sort.ts";
import { KeyIndex } from "./key_index.ts";

/** The number of each row's group, by the keys `within`. With none, there is one. */
export function groupsOf(
  rows: ArrayLike<unknown>,
  within: unknown,
): Int32Array {
  const readers = [within ?? []].flat().map((key) => toKeyReader("rank", key));
  return readers.length > 0
    ? new KeyIndex().add(rows, readers)
    : new Int32Array(rows.length);
}

/** The ranks that `rank` gives. `groups` has the number of each row's group. */
export function rankRows(
  rows: ArrayLike<unknown>,
  groups: Int32Array,
  criteria: Criterion[],
  isDense: boolean,
): number[] {
  const columns = criteria.map((criterion) => readTiedColumn(rows, criterion));
  const order = sortedIndexes(
    rows.length,
    [Array.from(groups), ...columns],
    [keyCriterion(), ...criteria],
  );
  const areTied = (a: number, b: number) =>
    compareRows(a, b, columns, criteria) === 0;

  const ranks = new Array<number>(rows.length);
  let groupStart = 0;
  order.forEach((row, position) => {
    const previous = order[position - 1];
    if (position === 0 || groups[previous] !== groups[row]) {
      groupStart = position;
      ranks[row] = 1;
    } else if (areTied(previous, row)) ranks[row] = ranks[previous];
    else ranks[row] = (isDense ? ranks[previous] : position - groupStart) + 1;
  });
  return ranks;
}

/** A sort tells `null`, `undefined` and `NaN` apart, but as ranks they tie. */
function readTiedColumn(
  rows: ArrayLike<unknown>,
  criterion: Criterion,
): unknown[] {
  const keys = new Array(rows.length);
  for (let i = 0; i < keys.length; i++) {
    const key = readKey(criterion, rows[i]);
    keys[i] = isMissing(key) ? undefined : key;
  }
  return keys;
}
