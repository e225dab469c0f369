// The functions that differ from main's by more than the order of their
// arguments, which is still main's here. Most work on a copy where main mutates.
// The generator prefers these, and takes main's signatures for the constants.
import * as base from "../all.ts";
import { copyDeep, copyShallow } from "../internal/cloning.ts";
import { copierFor, sourceCopierFor } from "../internal/copy_on_write.ts";
import { argumentError, optionalFunction } from "../internal/errors.ts";
import { isObjectOrFunction, isTypedArray } from "../internal/kinds.ts";
import { copyOf } from "../internal/lists.ts";
import { decidedBy, isContainer, mergeAll } from "../internal/merging.ts";
import { replaceRange, spliceRange } from "../internal/mutating.ts";
import { keysIn } from "../internal/paths/parse.ts";
import {
  createWriter,
  removePath,
  setPath,
  targetOf,
  updatePath,
} from "../internal/paths/write.ts";
import { toCallback } from "../internal/shorthands.ts";
import type {
  AnyFunction,
  ElementOf,
  Fn,
  FromPairs,
  HintedPath,
  List,
  MergeCustomizer,
  Nil,
  Pair,
  Path,
  PathCustomizer,
  Refilled,
  Shorthand,
  SortOptions,
  Storable,
  Updater,
} from "../types.ts";

type Base = typeof base;

/** The type of function `F`, with the body `fn`. */
function variant<F extends AnyFunction>(fn: Fn): F {
  return fn as unknown as F;
}

/** A copy of `list`, if it is of a kind that main would change. */
function copyList<L>(list: L): L {
  return Array.isArray(list) || isTypedArray(list) ? copyShallow(list) : list;
}

/** `fn`, run on a copy of the array that it would change. */
function onListCopy<F extends AnyFunction>(fn: F): F {
  return variant((list, ...args) =>
    (fn as unknown as Fn)(copyList(list), ...args)
  );
}

/** The copy of `object` that function `name` writes the entries of `source` to. */
function copyRoot<T>(name: string, object: T, source: unknown): T {
  return isObjectOrFunction(object)
    ? sourceCopierFor(name)(object, source) as T
    : object;
}

/** `fn`, whose last argument is always the iteratee, even if it is an array. */
function withIteratee<F extends AnyFunction>(name: string, fn: F): F {
  return variant((list, other, iteratee, ...more) =>
    (fn as unknown as Fn)(list, other, ...more, toCallback(name, iteratee))
  );
}

/** `fn`, whose last argument is always the comparator. */
function withComparator<F extends AnyFunction>(name: string, fn: F): F {
  return variant((list, other, comparator, ...more) =>
    (fn as unknown as Fn)(
      list,
      other,
      ...more,
      optionalFunction(name, "comparator", comparator),
    )
  );
}

/** Returns a copy of the list with the elements from `start` up to `end` set to `value`. */
export function fill<L extends List<unknown>, U>(
  list: L,
  value: U,
  start: number | Nil,
  end: number | Nil,
): Refilled<L, U>;
export function fill(
  list: List<unknown>,
  value: unknown,
  start: number | Nil,
  end: number | Nil,
): unknown {
  return base.fill(copyList(list), value, start, end);
}

/** Returns a copy of the list without `value`. */
export const pull: Base["pull"] = /* @__PURE__ */ onListCopy(base.pull);

/** Returns a copy of the list without any of `values`. */
export const pullAll: Base["pullAll"] = /* @__PURE__ */ onListCopy(
  base.pullAll,
);

/**
 * Returns a copy without the elements that are among `values`, comparing what
 * the iteratee makes of each.
 */
export const pullAllBy: Base["pullAllBy"] = /* @__PURE__ */ onListCopy(
  base.pullAllBy,
);

/**
 * Returns a copy without the elements that are among `values`, by a comparator,
 * which is `isEqual` if nil.
 */
export const pullAllWith: Base["pullAllWith"] = /* @__PURE__ */ onListCopy(
  base.pullAllWith,
);

/** Returns a copy of the list without the elements at one index, or an array of them. */
export const pullAt: Base["pullAt"] = /* @__PURE__ */ onListCopy(base.pullAt);

/** Returns a copy of the list with one item added at the end. */
export const push: Base["push"] = /* @__PURE__ */ onListCopy(base.push);

/** Returns a copy of the list with one item added at the start. */
export const unshift: Base["unshift"] = /* @__PURE__ */ onListCopy(
  base.unshift,
);

/** Returns a copy of the list, sorted by a comparator or by options. */
export function sort<L extends List<unknown>>(
  list: L,
  options: { key?: Shorthand; reverse?: boolean } | Nil,
): Refilled<L, never>;
/** Returns a copy of the list, sorted by a callback that knows its elements. */
export function sort<T>(
  list: List<T>,
  options: SortOptions<T> | SortOptions<T>["comparator"],
): T[];
export function sort(list: List<unknown>, options: unknown): unknown {
  return base.sort(copyList(list), options as Nil);
}

/** Returns the last element. The list stays as it is. */
export function pop<T>(list: List<T>): T | undefined {
  return base.last(list);
}

/** Returns the first element. The list stays as it is. */
export function shift<T>(list: List<T>): T | undefined {
  return base.head(list);
}

/** Returns the elements that pass the predicate. `reject` gives what is left. */
export const remove: Base["remove"] = /* @__PURE__ */ variant(
  (list, predicate) => {
    const removes = toCallback("remove", predicate);
    return copyOf(list as List<unknown>).filter((element, i) =>
      removes(element, i, list)
    );
  },
);

/** Returns a copy of the list or text with `count` elements from `start` on replaced by `items`. */
export function splice<L extends List<unknown>, U = never>(
  list: L,
  start: number | Nil,
  count: number | Nil,
  items: readonly U[] | Nil,
): L extends string ? string : (ElementOf<L> | U)[];
export function splice(
  list: List<unknown>,
  start: number | Nil,
  count: number | Nil,
  items: readonly unknown[] | Nil,
): unknown {
  if (items != null && !Array.isArray(items)) {
    throw argumentError(
      TypeError,
      "splice",
      "items must be an array or nil",
      items,
    );
  }
  const copy: unknown[] = Array.isArray(list)
    ? copyShallow(list)
    : copyOf(list);
  const [from, to] = spliceRange(copy.length, start, count);
  replaceRange(copy, from, to, items ?? []);
  return typeof list === "string" ? copy.join("") : copy;
}

/** Returns the elements of `list` whose key no other list has. */
export const differenceBy: Base["differenceBy"] = /* @__PURE__ */ withIteratee(
  "differenceBy",
  base.differenceBy,
);

/** Returns the elements of `list` whose key every other list has, one for each key. */
export const intersectionBy: Base["intersectionBy"] =
  /* @__PURE__ */ withIteratee("intersectionBy", base.intersectionBy);

/** Returns the first element of the lists for each key. */
export const unionBy: Base["unionBy"] = /* @__PURE__ */ withIteratee(
  "unionBy",
  base.unionBy,
);

/** Returns the elements whose key an odd number of the lists have. */
export const xorBy: Base["xorBy"] = /* @__PURE__ */ withIteratee(
  "xorBy",
  base.xorBy,
);

/**
 * Returns the elements of `list` that are in no other list, by a comparator,
 * which is `isEqual` if nil.
 */
export const differenceWith: Base["differenceWith"] =
  /* @__PURE__ */ withComparator("differenceWith", base.differenceWith);

/**
 * Returns the elements of `list` that are in every other list, each once, by a
 * comparator, which is `isEqual` if nil.
 */
export const intersectionWith: Base["intersectionWith"] =
  /* @__PURE__ */ withComparator("intersectionWith", base.intersectionWith);

/**
 * Returns the elements of all the lists, each once, by a comparator, which is
 * `isEqual` if nil.
 */
export const unionWith: Base["unionWith"] = /* @__PURE__ */ withComparator(
  "unionWith",
  base.unionWith,
);

/**
 * Returns the elements that are in an odd number of the lists, by a comparator,
 * which is `isEqual` if nil.
 */
export const xorWith: Base["xorWith"] = /* @__PURE__ */ withComparator(
  "xorWith",
  base.xorWith,
);

/** Zips the lists and folds each group with the iteratee, which may also come last. */
export const zipWith: Base["zipWith"] = /* @__PURE__ */ variant(
  (list, other, first, ...more) => {
    const args = [first, list, other, ...more];
    const comesLast = typeof first !== "function" &&
      typeof args.at(-1) === "function";
    const iteratee = optionalFunction(
      "zipWith",
      "iteratee",
      comesLast ? args.pop() : args.shift(),
    );
    return (base.zipWith as Fn)(...args, iteratee);
  },
);

/** Returns a copy of the first object with the entries of the second. */
export const assign: Base["assign"] = /* @__PURE__ */ variant((
  object,
  source,
) => base.assign(copyRoot("assign", object as object, source), source));

/**
 * Returns a copy with the entries of the source. The customizer gives each
 * value, or declines with `undefined`.
 */
export const assignWith: Base["assignWith"] = /* @__PURE__ */ variant((
  object,
  source,
  customizer,
) =>
  base.assignWith(
    copyRoot("assignWith", object as object, source),
    source,
    optionalFunction("assignWith", "customizer", customizer) as MergeCustomizer,
  )
);

/** Returns a copy of the object with its `undefined` keys filled from the fallbacks. */
export const defaults: Base["defaults"] = /* @__PURE__ */ variant((
  object,
  source,
) => base.defaults(copyRoot("defaults", object as object, source), source));

/**
 * Returns a copy with what is `undefined` filled in, at every depth. Branches
 * that are not written to are shared.
 */
export const defaultsDeep: Base["defaultsDeep"] = /* @__PURE__ */ variant((
  object,
  source,
) =>
  mergeAll(object, [source], {
    fillOnly: true,
    wholeArrays: true,
    copyOnWrite: sourceCopierFor("defaultsDeep"),
  })
);

/** Returns the second object merged into a copy of the first. Other branches are shared. */
export const merge: Base["merge"] = /* @__PURE__ */ variant((object, source) =>
  mergeAll(object, [source], { copyOnWrite: sourceCopierFor("merge") })
);

/**
 * Returns a copy with the source merged in. The customizer is asked at every
 * level.
 */
export const mergeWith: Base["mergeWith"] = /* @__PURE__ */ variant((
  object,
  source,
  customizer,
) =>
  mergeAll(object, [source], {
    decide: decidedBy(optionalFunction("mergeWith", "customizer", customizer)),
    copyOnWrite: sourceCopierFor("mergeWith"),
  })
);

/** Returns a copy with each leaf replaced by what the iteratee makes of it. */
export const mapValuesDeep: Base["mapValuesDeep"] = /* @__PURE__ */ variant(
  (object, iteratee) => {
    const keepLeaf = (value: unknown) => isContainer(value) ? undefined : value;
    const copy = isContainer(object) ? copyDeep(object, keepLeaf) : object;
    return base.mapValuesDeep(copy, iteratee as Fn);
  },
);

/** Passes a new copy of the accumulator to the iteratee with each entry, and returns it. */
export const transform: Base["transform"] = /* @__PURE__ */ variant((
  object,
  iteratee,
  accumulator,
) =>
  base.transform(object as object, iteratee as Fn, copyShallow(accumulator))
);

/**
 * Returns a copy with `value` at `path`. Only the containers on the path are copied,
 * but an instance is copied deeply if the write goes through its getter or setter.
 */
export function set<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  value: Storable<T, P>,
): T {
  return setPath(
    createWriter("set", undefined, copierFor("set")),
    object,
    path,
    value,
  );
}

/**
 * Returns a copy with `value` at `path`. The customizer may give the container
 * for each key but the last.
 */
export function setWith<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  value: Storable<T, P>,
  customizer: PathCustomizer | Nil,
): T {
  return setPath(
    createWriter("setWith", customizer, copierFor("setWith")),
    object,
    path,
    value,
  );
}

/** Returns a copy with what `updater` makes of the value at `path`. */
export function update<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  updater: Updater<T, P>,
): T {
  return updatePath(
    createWriter("update", undefined, copierFor("update")),
    object,
    path,
    updater,
  );
}

/**
 * Returns a copy with what `updater` makes of the value at `path`. The
 * customizer may give the container for each key but the last.
 */
export function updateWith<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  updater: Updater<T, P>,
  customizer: PathCustomizer | Nil,
): T {
  return updatePath(
    createWriter("updateWith", customizer, copierFor("updateWith")),
    object,
    path,
    updater,
  );
}

/** Returns a copy without the key at `path`. */
export function unset<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
): T {
  const keys = keysIn(object, path);
  const copyOnWrite = copierFor("unset");
  const copy = targetOf(object, keys, copyOnWrite);
  removePath(copy, keys, copyOnWrite);
  return copy;
}

/** Splits the text at `separator`, or at whitespace if it is nil. */
export const split: Base["split"] = /* @__PURE__ */ variant((text, separator) =>
  base.split(text as string, separator as string ?? undefined)
);

/** Returns the value, or if it is nil the first of `fallbacks` that is not. */
export function defaultToAny<T, const F extends readonly unknown[]>(
  value: T,
  fallbacks: F,
): NonNullable<T | F[number]> | undefined {
  if (fallbacks != null && !Array.isArray(fallbacks)) {
    throw argumentError(
      TypeError,
      "defaultToAny",
      "fallbacks must be an array",
      fallbacks,
    );
  }
  return value ?? fallbacks?.find((fallback) => fallback != null) ?? undefined;
}

/** Builds a record from `[key, value]` pairs. The last value for a key wins. */
// Main's overloads would lose their type parameters as a step of `pipe`.
export function fromPairs<L extends List<Pair | readonly unknown[]>>(
  pairs: L,
): FromPairs<L> {
  return base.fromPairs(pairs) as FromPairs<L>;
}

/** Returns a deep copy that is frozen at every depth. The value stays as it is. */
export const deepFreeze: Base["deepFreeze"] = /* @__PURE__ */ variant((value) =>
  base.deepFreeze(copyDeep(value))
);
