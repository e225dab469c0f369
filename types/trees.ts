// The nodes of trees, and the ways to their children.
import type { ListObject, Nil, ValueOf } from "./data.ts";
import type { Either } from "./generics.ts";
import type { ValueAt } from "./paths.ts";

/** A row of type `T` as `toTree` gives it: a copy, with the rows below it. */
export type TreeNode<T> = T & { children: TreeNode<T>[] };

/**
 * Nodes of type `T`, in a list or as the values of a Map. Nil is no node.
 * @internal
 */
export type Nodes<T> =
  | ListObject<T | Nil>
  | ReadonlyMap<unknown, T | Nil>
  | Nil;

/**
 * A `T`, or a node that the path `P` leads to from one, at any depth.
 * @internal
 */
export type Descendant<T, P> = Either<
  { generic: NonNullable<T>; known: WithChildren<Exclude<T, Nil>, P> },
  T,
  P
>;

/** Adds the types of the children to `T`, until there are no new ones. */
type WithChildren<T, P, Done extends 0[] = []> = string extends P ? T
  : [NodesIn<ValueAt<T, P>>] extends [T] ? T
  : Done["length"] extends 8 ? unknown
  : WithChildren<T | NodesIn<ValueAt<T, P>>, P, [...Done, 0]>;

/** The nodes in an `L`, if that is a list. */
type NodesIn<L> = L extends ListObject<unknown> ? NonNullable<ValueOf<L>>
  : never;
