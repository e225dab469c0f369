// Turning a table into a tree, and a tree into a list. Nothing here mutates.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { valuesOf } from "./internal/collections.ts";
import { requireAtMost } from "./internal/errors.ts";
import { MAX_TREE_DEPTH } from "./internal/limits.ts";
import { copyOf, isListObject, isStringOrIterable } from "./internal/lists.ts";
import { toKeyReader } from "./internal/sorting/criteria.ts";
import { toPairedReaders } from "./internal/tables/keys.ts";
import { nestRows } from "./internal/tables/tree.ts";
import type {
  CheckedJoinKeys,
  CheckedPath,
  CheckedRightKeys,
  Collection,
  Descendant,
  Nil,
  Nodes,
  Path,
  TreeNode,
  ValueOf,
} from "./types.ts";

/**
 * Nests rows under their parents, and returns the roots. Each node is a shallow copy
 * of its row with `children`, in input order. Keys match as in `innerJoin`, and a row
 * whose parent is nil or not among the rows is a root.
 *
 * @example
 * ```ts
 * import { toTree } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [{ id: 2, parentId: 1 }, { id: 1, parentId: null }];
 * assertEquals(toTree(rows, "id", "parentId"), [
 *   { id: 1, parentId: null, children: [{ id: 2, parentId: 1, children: [] }] },
 * ]);
 * ```
 *
 * @param idKeys A callback, a path, or an array of those, which is one composite key.
 * @param parentKeys The same number of keys, which give the id of a row's parent.
 * @throws {TypeError} If an id repeats, a row is its own ancestor, or a row has
 * `children` already. It shows the id.
 */
export function toTree<C extends Collection, const K, const J>(
  rows: C,
  idKeys: CheckedJoinKeys<ValueOf<C>, K>,
  parentKeys: CheckedRightKeys<ValueOf<C>, K, ValueOf<C>, J>,
): TreeNode<ValueOf<C>>[];
export function toTree(
  rows: Collection,
  idKeys: unknown,
  parentKeys: unknown,
): unknown[] {
  const [idReaders, parentReaders] = toPairedReaders(
    "toTree",
    ["idKeys", "parentKeys"],
    idKeys,
    parentKeys,
  );
  return nestRows(valuesOf(rows), idReaders, parentReaders);
}

/**
 * Lists the nodes of a tree, depth first, each before its children and only where it
 * is first met. Nil is no node.
 *
 * @example
 * ```ts
 * import { flattenTree, map } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const menu = { id: 1, items: [{ id: 2, items: [{ id: 3 }] }, { id: 4 }] };
 * assertEquals(map(flattenTree(menu, "items"), "id"), [1, 2, 3, 4]);
 * ```
 *
 * @param roots A list of nodes, or one node.
 * @param children The path to the list of a node's children: `"children"` by default.
 * @throws {RangeError} If the tree has more than 2²⁰ levels, as an endless one does.
 */
export function flattenTree<T, const P extends Path = "children">(
  roots: Nodes<T> | T,
  children: CheckedPath<T, P> | Nil,
): Descendant<T, P>[];
/**
 * Lists the nodes of a tree, depth first, each only once. The callback gives the list
 * of a node's children.
 */
export function flattenTree<T>(
  roots: Nodes<T> | T,
  children: (node: NonNullable<T>) => Nodes<T>,
): NonNullable<T>[];
/** Lists the nodes of a tree, depth first and each only once, by their `children`. */
export function flattenTree<T>(
  roots: Nodes<T> | T,
): Descendant<T, "children">[];
export function flattenTree(roots: unknown, children?: unknown): unknown[] {
  if (isCalledAsCallback(flattenTree, arguments)) children = undefined;
  const childrenOf = toKeyReader("flattenTree", children ?? "children");
  const nodes = new Set<unknown>();
  // For each level down to the current node, the siblings that are still to come.
  const levels = [reversed(isListOfRoots(roots) ? roots : [roots])];
  while (levels.length > 0) {
    const siblings = levels[levels.length - 1];
    if (siblings.length === 0) levels.pop();
    const node = siblings.pop();
    if (node == null || nodes.has(node)) continue;
    requireAtMost("flattenTree", "the depth", levels.length, MAX_TREE_DEPTH);
    nodes.add(node);
    const below = childrenOf(node);
    if (isListObject(below)) levels.push(reversed(below));
  }
  return [...nodes];
}

/** A node with a `length` of 0 beside its other fields only looks like an empty list. */
function isListOfRoots(roots: unknown): roots is object {
  return isListObject(roots) &&
    (isStringOrIterable(roots) || roots.length > 0 ||
      Object.keys(roots).every((key) => key === "length"));
}

function reversed(list: object): unknown[] {
  return copyOf(valuesOf(list)).reverse();
}
