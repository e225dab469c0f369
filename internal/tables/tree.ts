// Nesting the rows of a table by their parents' ids.
import type { Fn } from "../../types.ts";
import { copyForWriting } from "../cloning.ts";
import { argumentError } from "../errors.ts";
import { isObjectLike } from "../kinds.ts";
import { absentToUndefined, defineOwn, readOwnEntry } from "../properties.ts";
import { jsonOf } from "../values.ts";
import { KeyIndex, NO_GROUP } from "./key_index.ts";

/** The position of the parent of a root. */
const NO_ROW = -1;

/** The roots that `toTree` gives. */
export function nestRows(
  rows: ArrayLike<unknown>,
  idReaders: Fn[],
  parentReaders: Fn[],
): object[] {
  const parents = findParents(rows, idReaders, parentReaders);
  const looping = findCycle(parents);
  if (looping !== NO_ROW) {
    throw rowError("not be its own ancestor", rows[looping], idReaders);
  }
  const roots: object[] = [];
  const childrenOf = Array.from(parents, (): object[] => []);
  parents.forEach((parent, i) => {
    const siblings = parent === NO_ROW ? roots : childrenOf[parent];
    siblings.push(toNode(rows[i], childrenOf[i], idReaders));
  });
  return roots;
}

/** The position of each row's parent. */
function findParents(
  rows: ArrayLike<unknown>,
  idReaders: Fn[],
  parentReaders: Fn[],
): Int32Array {
  const index = new KeyIndex();
  const owners: number[] = [];
  index.add(rows, idReaders).forEach((id, i) => {
    if (id === owners.length) owners.push(i);
    // Rows that lack an id are in one group, yet match nothing.
    else if (index.match([rows[i]], idReaders)[0] !== NO_GROUP) {
      throw rowError("not repeat an id", rows[i], idReaders);
    }
  });
  return index.match(rows, parentReaders)
    .map((id) => id === NO_GROUP ? NO_ROW : owners[id]);
}

/** The position of a row that is its own ancestor, or `NO_ROW`. */
function findCycle(parents: Int32Array): number {
  // A climb stops at a row that an earlier one passed, so each is passed once.
  const passedBy = new Int32Array(parents.length).fill(NO_ROW);
  for (let start = 0; start < parents.length; start++) {
    let row = start;
    while (row !== NO_ROW && passedBy[row] === NO_ROW) {
      passedBy[row] = start;
      row = parents[row];
    }
    if (row !== NO_ROW && passedBy[row] === start) return row;
  }
  return NO_ROW;
}

function toNode(row: unknown, children: object[], idReaders: Fn[]): object {
  if (!isObjectLike(row)) {
    throw argumentError(TypeError, "toTree", "a row must be an object", row);
  }
  // An entity's class may declare the field, which then holds nothing to lose.
  if (absentToUndefined(readOwnEntry(row, "children")) !== undefined) {
    throw rowError('not have its own "children"', row, idReaders);
  }
  // For a plain row, one literal makes `toTree` twice as fast.
  if (Object.getPrototypeOf(row) === Object.prototype) {
    return { ...row, children };
  }
  const node = copyForWriting(row);
  defineOwn(node, "children", children);
  return node;
}

function rowError(demand: string, row: unknown, idReaders: Fn[]): Error {
  const id = idReaders.map((read) => showKey(read(row))).join(", ");
  return new TypeError(`toTree: a row must ${demand}, got the id ${id}`);
}

/** One part of an id as text, such as the digits of an `ObjectId`. */
function showKey(part: unknown): string {
  if (typeof part === "string") return JSON.stringify(part);
  if (!isObjectLike(part)) return String(part);
  const json = jsonOf(part);
  if (json !== undefined) return showKey(json);
  return Object.values(part)
    .map((field) => showKey(isObjectLike(field) ? jsonOf(field) : field))
    .join(", ");
}
