/**
 * Reading, reshaping, copying and merging objects and Maps, by key or by a deep
 * path that the compiler checks.
 *
 * An object that merely has a `length` is a record here, and a Map in gives a Map
 * out.
 *
 * @module
 */
import { isCalledAsCallback, withRole } from "./internal/callbacks.ts";
import {
  filterEntries,
  hasOwnEntries,
  remap,
  type Visitor,
  walk,
  walkAllEntries,
  walkBackward,
  walkEntries,
  type Walker,
} from "./internal/collections.ts";
import { argumentError, requireFunction } from "./internal/errors.ts";
import { isMapLike, isObjectLike } from "./internal/kinds.ts";
import { isContainer } from "./internal/merging.ts";
import { isPath, parsePath } from "./internal/paths/parse.ts";
import { dropPaths, keepPaths, listPaths } from "./internal/paths/select.ts";
import {
  ABSENT,
  addToGroup,
  addToMapGroup,
  emptyLike,
  readOwnEntry,
  setEntry,
  setOwn,
  setterFor,
} from "./internal/properties.ts";
import { type Recursion, unwind } from "./internal/recursion.ts";
import {
  toCallback,
  toCallbackInRole,
  toCallbackOver,
  untilFalse,
} from "./internal/shorthands.ts";
import { compareValues } from "./internal/sorting/order.ts";
import type {
  Callback,
  CallbackOrShorthand,
  CheckedPaths,
  CheckedShorthand,
  Collection,
  EntryTest,
  Fits,
  Fn,
  FromKeys,
  KeyOf,
  LeafValue,
  NameOf,
  Nil,
  OmitPaths,
  Path,
  PathLists,
  PathsIn,
  Picked,
  PickPaths,
  Reducer,
  Rekeyed,
  Renamed,
  Shorthand,
  SomeEntries,
  ValueOf,
  WideGuard,
  WithLeaves,
  WithValues,
} from "./types.ts";

export * from "./objects_conversions.ts";
export * from "./objects_copying.ts";
export * from "./objects_deep.ts";
export * from "./objects_paths.ts";
export * from "./objects_redaction.ts";
export * from "./objects_sorting.ts";
export * from "./objects_state.ts";
export type {
  BooleanOptions,
  Callback,
  CamelCaseKeys,
  Change,
  CheckedPath,
  CloneCustomizer,
  Collection,
  DeepCallback,
  DeepOptional,
  DeepPartial,
  DeepReadonly,
  FlattenOptions,
  Get,
  KeyOf,
  List,
  MergeCustomizer,
  Nil,
  OmitPaths,
  Path,
  PathCustomizer,
  Paths,
  PickPaths,
  SnakeCaseKeys,
  ValueOf,
} from "./types.ts";

function listEntries<R>(
  object: unknown,
  pick: (value: unknown, key: unknown) => R,
): R[] {
  const list: R[] = [];
  walkEntries(object, (value, key) => {
    list.push(pick(value, key));
  });
  return list;
}

/**
 * Returns the own enumerable string keys, or the keys of a Map. Unlike lodash,
 * **an array's keys are numbers**.
 *
 * @example
 * ```ts
 * import { keys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keys({ a: 1, b: 2 }), ["a", "b"]);
 * assertEquals(keys(["x", "y"]), [0, 1]);
 * ```
 */
export function keys<C>(object: C & Fits<C, Collection>): KeyOf<C>[];
export function keys<C extends Collection>(object: C): KeyOf<C>[] {
  return (hasOwnEntries(object)
    ? Object.keys(object)
    : listEntries(object, (_value, key) => key)) as KeyOf<C>[];
}

/**
 * Returns the values of the entries.
 *
 * @example
 * ```ts
 * import { values } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(values({ a: 1, b: 2 }), [1, 2]);
 * ```
 */
export function values<C>(object: C & Fits<C, Collection>): ValueOf<C>[];
export function values<C extends Collection>(object: C): ValueOf<C>[] {
  return (hasOwnEntries(object)
    ? Object.values(object)
    : listEntries(object, (value) => value)) as ValueOf<C>[];
}

/**
 * Returns the entries as `[key, value]` pairs.
 *
 * @example
 * ```ts
 * import { toPairs } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPairs({ a: 1 }), [["a", 1]]);
 * ```
 */
export function toPairs<C extends Collection>(
  object: C,
): [KeyOf<C>, ValueOf<C>][] {
  const pairs = hasOwnEntries(object)
    ? Object.entries(object)
    : listEntries(object, (value, key) => [key, value]);
  return pairs as [KeyOf<C>, ValueOf<C>][];
}

/**
 * Returns the keys whose values are functions, sorted. The methods of a class
 * are not entries.
 *
 * @example
 * ```ts
 * import { callables } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(callables({ stop() {}, size: 1, run() {} }), ["run", "stop"]);
 * ```
 */
export function callables<C extends Collection>(object: C): KeyOf<C>[] {
  return toPairs(object)
    .filter(([, value]) => typeof value === "function")
    .map(([key]) => key)
    .sort(compareValues);
}

/**
 * Returns the key of the first value that passes `predicate`, or `undefined`.
 *
 * @example
 * ```ts
 * import { findKey } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findKey({ a: { on: false }, b: { on: true } }, "on"), "b");
 * ```
 */
export function findKey<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, predicate?: CheckedShorthand<ValueOf<C>, S>): KeyOf<C> | undefined;
/** Returns the key of the first value that passes the callback. */
export function findKey<C extends Collection>(
  object: C,
  predicate: Callback<C, unknown>,
): KeyOf<C> | undefined;
export function findKey(object: Collection, predicate?: unknown): unknown {
  if (isCalledAsCallback(findKey, arguments)) predicate = undefined;
  const accepts = toCallbackOver("findKey", predicate, object);
  return firstKey(walkEntries, object, accepts);
}

/** The first key in the walk of `walker` whose value `accepts` takes. */
function firstKey(walker: Walker, object: unknown, accepts: Fn): unknown {
  let found: unknown;
  walker(object, (value, key) => {
    if (!accepts(value, key, object)) return false;
    found = key;
    return true;
  });
  return found;
}

/**
 * Returns the key of the last value that passes `predicate`, or `undefined`.
 *
 * @example
 * ```ts
 * import { findLastKey } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLastKey({ a: 1, b: 2, c: 3 }, (n) => n < 3), "b");
 * ```
 */
export function findLastKey<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, predicate?: CheckedShorthand<ValueOf<C>, S>): KeyOf<C> | undefined;
/** Returns the key of the last value that passes the callback. */
export function findLastKey<C extends Collection>(
  object: C,
  predicate: Callback<C, unknown>,
): KeyOf<C> | undefined;
export function findLastKey(object: Collection, predicate?: unknown): unknown {
  if (isCalledAsCallback(findLastKey, arguments)) predicate = undefined;
  const accepts = toCallbackOver("findLastKey", predicate, object);
  return firstKey(walkEntriesBackward, object, accepts);
}

function walkEntriesBackward(object: unknown, visit: Visitor): boolean {
  return walkBackward(walkEntries, object, visit);
}

/** Walks the own entries, and then a record's inherited enumerable keys. */
function walkInherited(object: unknown, visit: Visitor): boolean {
  if (!hasOwnEntries(object)) return walkEntries(object, visit);
  for (const key in object) {
    if (visit(object[key], key)) return true;
  }
  return false;
}

/**
 * Calls `iteratee` for each entry until it returns exactly `false`, and returns
 * the object.
 *
 * @example
 * ```ts
 * import { forOwn } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: string[] = [];
 * forOwn({ a: 1, b: 2 }, (_value, key) => seen.push(key));
 * assertEquals(seen, ["a", "b"]);
 * ```
 */
export function forOwn<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback for each own value until it returns exactly `false`. */
export function forOwn<C extends Collection>(
  object: C,
  iteratee: Callback<C, unknown>,
): C;
export function forOwn(object: Collection, iteratee?: unknown): unknown {
  if (isCalledAsCallback(forOwn, arguments)) iteratee = undefined;
  walkEntries(object, untilFalse("forOwn", iteratee, object));
  return object;
}

/**
 * Calls `iteratee` for each own entry, from the last to the first, until it
 * returns exactly `false`, and returns `object`.
 *
 * @example
 * ```ts
 * import { forOwnRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: string[] = [];
 * forOwnRight({ a: 1, b: 2 }, (_value, key) => seen.push(key));
 * assertEquals(seen, ["b", "a"]);
 * ```
 */
export function forOwnRight<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback for each own value, from the last, until it returns exactly `false`. */
export function forOwnRight<C extends Collection>(
  object: C,
  iteratee: Callback<C, unknown>,
): C;
export function forOwnRight(object: Collection, iteratee?: unknown): unknown {
  if (isCalledAsCallback(forOwnRight, arguments)) iteratee = undefined;
  walkEntriesBackward(object, untilFalse("forOwnRight", iteratee, object));
  return object;
}

/**
 * Calls `iteratee` for each own entry and then each inherited enumerable one,
 * until it returns exactly `false`, and returns `object`.
 *
 * @example
 * ```ts
 * import { forIn } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: string[] = [];
 * forIn({ a: 1, __proto__: { b: 2 } }, (_value, key) => seen.push(key));
 * assertEquals(seen, ["a", "b"]);
 * ```
 */
export function forIn<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback for each own and inherited value until it returns exactly `false`. */
export function forIn<C extends Collection>(
  object: C,
  iteratee: Callback<C, unknown>,
): C;
export function forIn(object: Collection, iteratee?: unknown): unknown {
  if (isCalledAsCallback(forIn, arguments)) iteratee = undefined;
  walkInherited(object, untilFalse("forIn", iteratee, object));
  return object;
}

/**
 * Calls `iteratee` for each own and inherited enumerable entry, in the reverse
 * order of `forIn`, until it returns exactly `false`, and returns `object`.
 *
 * @example
 * ```ts
 * import { forInRight } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const seen: string[] = [];
 * forInRight({ a: 1, b: 2 }, (_value, key) => seen.push(key));
 * assertEquals(seen, ["b", "a"]);
 * ```
 */
export function forInRight<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, iteratee?: CheckedShorthand<ValueOf<C>, S>): C;
/** Calls the callback for each own and inherited value, from the last, until it returns exactly `false`. */
export function forInRight<C extends Collection>(
  object: C,
  iteratee: Callback<C, unknown>,
): C;
export function forInRight(object: Collection, iteratee?: unknown): unknown {
  if (isCalledAsCallback(forInRight, arguments)) iteratee = undefined;
  walkBackward(
    walkInherited,
    object,
    untilFalse("forInRight", iteratee, object),
  );
  return object;
}

/**
 * Returns the same keys, with what `iteratee` makes of each value.
 *
 * @example
 * ```ts
 * import { mapValues } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapValues({ a: 1, b: 2 }, (n) => n * 2), { a: 2, b: 4 });
 * ```
 */
export function mapValues<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  object: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): WithValues<C, Picked<ValueOf<C>, S>>;
/** Returns the same keys, with what the callback makes of each value. */
export function mapValues<C extends Collection, R>(
  object: C,
  iteratee: Callback<C, R>,
): WithValues<C, R>;
export function mapValues(object: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(mapValues, arguments)) iteratee = undefined;
  return remap(object, toCallbackOver("mapValues", iteratee, object), false);
}

/**
 * Returns the same values, under the keys that `iteratee` makes of each value
 * and key. When two keys collide, the later value wins.
 *
 * @example
 * ```ts
 * import { mapKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapKeys({ a: 1 }, (n, key) => key + n), { a1: 1 });
 * ```
 */
export function mapKeys<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  object: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Rekeyed<C, Picked<ValueOf<C>, S>, ValueOf<C>>;
/** Returns the same values, under the keys that the callback makes. */
export function mapKeys<C extends Collection, R>(
  object: C,
  iteratee: Callback<C, R>,
): Rekeyed<C, R, ValueOf<C>>;
export function mapKeys(object: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(mapKeys, arguments)) iteratee = undefined;
  return remap(object, toCallbackOver("mapKeys", iteratee, object), true);
}

/**
 * Returns the entries that `fn` makes of each `[key, value]` pair.
 *
 * @example
 * ```ts
 * import { mapEntries } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapEntries({ a: 1 }, ([key, n]) => [`${key}!`, n + 1]), { "a!": 2 });
 * ```
 *
 * @throws {TypeError} If `fn` returns something other than an array.
 */
export function mapEntries<C extends Collection, K, V>(
  object: C,
  fn: (entry: [KeyOf<C>, ValueOf<C>]) => readonly [K, V],
): Rekeyed<C, K, V> {
  const callback = requireFunction("mapEntries", "fn", fn);
  const result = emptyLike(object);
  const put = setterFor(result);
  walkEntries(object, (value, key) => {
    const entry = callback([key, value]);
    if (!Array.isArray(entry)) {
      throw argumentError(
        TypeError,
        "mapEntries",
        "fn must return [key, value]",
        entry,
      );
    }
    put(result, entry[0], entry[1]);
  });
  return result as Rekeyed<C, K, V>;
}

/**
 * Returns a record with each of `names` as a key, holding what `iteratee` makes
 * of it. The keys are not parsed as paths.
 *
 * @example
 * ```ts
 * import { fromKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fromKeys(["a", "bc"], (key) => key.length), { a: 1, bc: 2 });
 * ```
 */
export function fromKeys<
  const C extends Collection,
  const S extends Shorthand = undefined,
>(
  names: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): FromKeys<C, Picked<ValueOf<C>, S>>;
/** Returns a record of each of `names` and what the callback makes of it. */
export function fromKeys<const C extends Collection, R>(
  names: C,
  iteratee: Callback<C, R>,
): FromKeys<C, R>;
export function fromKeys(names: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(fromKeys, arguments)) iteratee = undefined;
  const callback = toCallbackOver("fromKeys", iteratee, names);
  const record = {};
  walk(
    names,
    (name, index) => setOwn(record, name, callback(name, index, names)),
  );
  return record;
}

/**
 * Swaps keys and values. When two values are the same, the later key wins.
 *
 * @example
 * ```ts
 * import { invert } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invert({ a: "x", b: "y" }), { x: "a", y: "b" });
 * ```
 */
export function invert<C extends Collection>(
  object: C,
): Rekeyed<C, ValueOf<C>, NameOf<C>> {
  const result = emptyLike(object);
  const put = setterFor(result);
  walkEntries(object, (value, key) => put(result, value, key));
  return result as Rekeyed<C, ValueOf<C>, NameOf<C>>;
}

/**
 * Returns the keys, in groups by what `iteratee` makes of each value.
 *
 * @example
 * ```ts
 * import { invertBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invertBy({ a: 1, b: 2, c: 1 }), { 1: ["a", "c"], 2: ["b"] });
 * ```
 */
export function invertBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  object: C,
  iteratee?: CheckedShorthand<ValueOf<C>, S>,
): Rekeyed<C, Picked<ValueOf<C>, S>, NameOf<C>[]>;
/** Returns the keys, in groups by what the callback makes of each value. */
export function invertBy<C extends Collection, R>(
  object: C,
  iteratee: (value: ValueOf<C>) => R,
): Rekeyed<C, R, NameOf<C>[]>;
export function invertBy(object: Collection, iteratee?: unknown): object {
  if (isCalledAsCallback(invertBy, arguments)) iteratee = undefined;
  const groupOf = toCallback("invertBy", iteratee);
  const result = emptyLike(object);
  const add = isMapLike(result) ? addToMapGroup : addToGroup;
  walkEntries(
    object,
    (value, key) => add(result as never, groupOf(value), key),
  );
  return result;
}

/**
 * Renames the keys that `keyMap` lists, all at once, so that two can swap.
 *
 * @example
 * ```ts
 * import { renameKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(renameKeys({ a: 1, b: 2 }, { a: "id" }), { id: 1, b: 2 });
 * ```
 *
 * @param keyMap A record or a Map from old key to new.
 */
export function renameKeys<C extends Collection, const M extends object>(
  object: C,
  keyMap: M,
): Renamed<C, M> {
  const names = keyMap ?? {};
  if (!isObjectLike(names)) {
    throw argumentError(
      TypeError,
      "renameKeys",
      "keyMap must be a record or a Map",
      names,
    );
  }
  const result = emptyLike(object);
  const put = setterFor(result);
  walkAllEntries(object, (value, key) => {
    const renamed = readOwnEntry(names, key);
    put(result, renamed === ABSENT ? key : renamed, value);
  });
  return result as Renamed<C, M>;
}

/**
 * Passes `accumulator` to `iteratee` with each entry, until it returns exactly
 * `false`, and returns the accumulator. Unlike lodash, **the default
 * accumulator is an array for a record too**.
 *
 * @example
 * ```ts
 * import { transform } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const doubled = transform({ a: 1 }, (out, n) => out.push(n * 2), [] as number[]);
 * assertEquals(doubled, [2]);
 * ```
 */
export function transform<C extends Collection, A = unknown[]>(
  object: C,
  iteratee?: Reducer<C, A, unknown> | Nil,
  accumulator?: A,
): NonNullable<A> {
  if (isCalledAsCallback(transform, arguments)) return transform(object);
  const callback = withRole("reducer", toCallback("transform", iteratee));
  const result = accumulator ?? [];
  walkEntries(
    object,
    (value, key) => callback(result, value, key, object) === false,
  );
  return result as NonNullable<A>;
}

/**
 * Replaces each leaf with what `iteratee` makes of it and its keys.
 * **It mutates** the arrays, records and Maps that it enters, each once.
 *
 * Each leaf gets its own copy of its path, so very deep data takes time in
 * proportion to its depth times its leaves.
 *
 * @example
 * ```ts
 * import { mapValuesDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapValuesDeep({ a: [1, { b: 2 }] }, (n) => n * 2), { a: [2, { b: 4 }] });
 * ```
 *
 * @param path The keys to put before those of each leaf.
 */
export function mapValuesDeep<T, R = LeafValue<T>>(
  object: T,
  iteratee?: ((leaf: LeafValue<T>, keys: PropertyKey[]) => R) | Nil,
  path?: Path | Nil,
): WithLeaves<T, R>;
/** Replaces each leaf with what the shorthand picks from it. **It mutates.** */
export function mapValuesDeep<T, const S extends Shorthand>(
  object: T,
  iteratee: CheckedShorthand<LeafValue<T>, S>,
  path?: Path | Nil,
): WithLeaves<T, Picked<LeafValue<T>, S>>;
export function mapValuesDeep(
  object: unknown,
  iteratee?: unknown,
  path?: Path | Nil,
): unknown {
  if (isCalledAsCallback(mapValuesDeep, arguments)) {
    return mapValuesDeep(object);
  }
  const callback = toCallbackInRole("mapValuesDeep", iteratee);
  const currentPath = [...parsePath(path)];
  const entered = new Set();

  function* enter(container: object): Recursion<void> {
    entered.add(container);
    for (const [key, value] of toPairs(container as Map<unknown, unknown>)) {
      currentPath.push(key);
      if (!isContainer(value)) {
        setEntry(container, key, callback(value, [...currentPath]));
      } else if (!entered.has(value)) yield enter(value);
      currentPath.pop();
    }
  }

  if (!isContainer(object)) return callback(object, currentPath);
  unwind(enter(object));
  return object;
}

/**
 * Returns a copy with only the given paths. Missing ones are skipped, and the
 * values are shared. An array is a list of paths.
 *
 * @example
 * ```ts
 * import { pick } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pick({ id: 1, home: { city: "Oslo", zip: 150 } }, "home.city"), { home: { city: "Oslo" } });
 * ```
 */
export function pick<T, const P extends PropertyKey | readonly Path[]>(
  object: T,
  paths: CheckedPaths<T, P>,
): PickPaths<T, PathsIn<P>>;
/** Returns a copy with only the paths, which may come singly or in arrays. */
export function pick<
  T,
  const Ps extends readonly (PropertyKey | readonly Path[])[],
>(object: T, ...lists: PathLists<T, Ps>): PickPaths<T, PathsIn<Ps[number]>>;
export function pick(object: unknown, ...paths: unknown[]): unknown {
  return keepPaths(object, listPaths(paths));
}

/**
 * Returns a copy without the given paths. Only the containers on them are
 * copied, and the input never changes. An array is a list of paths.
 *
 * @example
 * ```ts
 * import { omit } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(omit({ id: 1, home: { city: "Oslo", zip: 150 } }, "id", "home.zip"), { home: { city: "Oslo" } });
 * ```
 */
export function omit<T, const P extends PropertyKey | readonly Path[]>(
  object: T,
  paths: CheckedPaths<T, P>,
): OmitPaths<T, PathsIn<P>>;
/** Returns a copy without the paths, which may come singly or in arrays. */
export function omit<
  T,
  const Ps extends readonly (PropertyKey | readonly Path[])[],
>(object: T, ...lists: PathLists<T, Ps>): OmitPaths<T, PathsIn<Ps[number]>>;
export function omit(object: unknown, ...paths: unknown[]): unknown {
  return dropPaths(object, listPaths(paths));
}

/**
 * Returns the entries that pass `predicate`, which gets the value and the key.
 * Unlike lodash, **an array is a list of paths**, as in `pick`.
 *
 * @example
 * ```ts
 * import { pickBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pickBy({ a: 1, b: 0, c: 2 }, (n) => n > 0), { a: 1, c: 2 });
 * ```
 */
export function pickBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, predicate?: CheckedShorthand<ValueOf<C>, S>): SomeEntries<C>;
/** Returns a copy with only the listed paths. */
export function pickBy<C extends Collection, const P extends readonly Path[]>(
  object: C,
  paths: CheckedPaths<C, P>,
): PickPaths<C, PathsIn<P>>;
/** Returns the entries that pass the guard, narrowed. */
export function pickBy<C extends Collection, U extends ValueOf<C>>(
  object: C,
  predicate: (value: ValueOf<C>, key: KeyOf<C>) => value is U,
): SomeEntries<C, U>;
/** Returns the entries that pass a guard that takes any value, narrowed. */
export function pickBy<C extends Collection, U>(
  object: C,
  predicate: WideGuard<U>,
): SomeEntries<C, ValueOf<C> & U>;
/** Returns the entries that pass the callback. */
export function pickBy<C extends Collection>(
  object: C,
  predicate: EntryTest<C>,
): SomeEntries<C>;
/** Returns the entries that pass the callback. */
export function pickBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  object: C,
  predicate: CallbackOrShorthand<C, S>,
): SomeEntries<C>;
export function pickBy(object: Collection, predicate?: unknown): unknown {
  if (isCalledAsCallback(pickBy, arguments)) predicate = undefined;
  return isPathList(predicate)
    ? keepPaths(object, predicate)
    : selectEntries("pickBy", object, predicate, true);
}

/**
 * Returns the entries that fail `predicate`, which gets the value and the key.
 * Unlike lodash, **an array is a list of paths**, as in `omit`.
 *
 * @example
 * ```ts
 * import { isNil, omitBy } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(omitBy({ a: 1, b: null }, isNil), { a: 1 });
 * ```
 */
export function omitBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(object: C, predicate?: CheckedShorthand<ValueOf<C>, S>): SomeEntries<C>;
/** Returns a copy without the listed paths. */
export function omitBy<C extends Collection, const P extends readonly Path[]>(
  object: C,
  paths: CheckedPaths<C, P>,
): OmitPaths<C, PathsIn<P>>;
/** Returns the entries that fail the guard, narrowed. */
export function omitBy<C extends Collection, U extends ValueOf<C>>(
  object: C,
  predicate: (value: ValueOf<C>, key: KeyOf<C>) => value is U,
): SomeEntries<C, Exclude<ValueOf<C>, U>>;
/** Returns the entries that fail a guard that takes any value, narrowed. */
export function omitBy<C extends Collection, U>(
  object: C,
  predicate: WideGuard<U>,
): SomeEntries<C, Exclude<ValueOf<C>, U>>;
/** Returns the entries that fail the callback. */
export function omitBy<C extends Collection>(
  object: C,
  predicate: EntryTest<C>,
): SomeEntries<C>;
/** Returns the entries that fail the callback. */
export function omitBy<
  C extends Collection,
  const S extends Shorthand = undefined,
>(
  object: C,
  predicate: CallbackOrShorthand<C, S>,
): SomeEntries<C>;
export function omitBy(object: Collection, predicate?: unknown): unknown {
  if (isCalledAsCallback(omitBy, arguments)) predicate = undefined;
  return isPathList(predicate)
    ? dropPaths(object, predicate)
    : selectEntries("omitBy", object, predicate, false);
}

/** An array is `[path, value]` only if its second item cannot be a path. */
function isPathList(given: unknown): given is unknown[] {
  return Array.isArray(given) &&
    (given.length !== 2 || isPath(given[1]));
}

function selectEntries(
  name: string,
  object: unknown,
  predicate: unknown,
  wanted: boolean,
): object {
  const test = toCallbackInRole(name, predicate);
  return filterEntries(object, test, wanted);
}
