// Listing, walking and mapping the properties of an object. An array's keys are
// strings here, and the functions named `…In` add the inherited ones.
import { copyForWriting, copyingOnce } from "../internal/cloning.ts";
import {
  isObjectOrFunction,
  isTypedArray,
  type Keyed,
  tagOf,
} from "../internal/kinds.ts";
import { addToGroup, setOwn } from "../internal/properties.ts";
import type { Nil } from "../types.ts";
import type { ValueKeyIteratee } from "./lodash_types.ts";
import { allKeys, allNames, ownNames, valuesAt } from "./rules/keys.ts";
import { flattenArguments } from "./rules/lists.ts";
import {
  hasPath,
  isPlainKey,
  lodashReadPath,
  pathKeys,
  toListedKey,
} from "./rules/path_reading.ts";
import { lodashCallback } from "./rules/shorthands.ts";
import { isMapOrSet } from "./rules/tags.ts";
import { listEntries, lodashWalk, walkKeys } from "./rules/walk.ts";
import {
  isReserved,
  lodashRemovePath,
  lodashWritePath,
} from "./rules/writing.ts";
import type {
  Filtered,
  IfResolved,
  MappedValues,
  Omitted,
  OwnKey,
  PropertyTest,
  ValuesOf,
} from "./signature_types.ts";
import type {
  Dictionary,
  Item,
  Items,
  Loose,
  Many,
  NumericDictionary,
  ObjectIteratee,
  ObjectIterator,
  Picked,
  PropertyPath,
  Shorthand,
  ValueIteratee,
} from "./types.ts";

function findKeyAmong(
  object: unknown,
  names: string[],
  predicate: unknown,
): string | undefined {
  const accepts = lodashCallback(predicate);
  const holder = Object(object);
  return names.find((name) => accepts(holder[name], name, holder));
}

function visitKeys<T>(object: T, names: string[], iteratee: unknown): T {
  walkKeys(object, names, lodashCallback(iteratee));
  return object;
}

function pairsAt(object: unknown, list: typeof ownNames): [string, Loose][] {
  if (isMapOrSet(object)) return listEntries(object) as [string, unknown][];
  return list(object).map((name) => [name, (object as Keyed)[name]]);
}

/** A value as a key. One that cannot print itself is its tag. */
function toInvertedKey(value: unknown): unknown {
  return value == null || typeof value.toString === "function"
    ? value
    : tagOf(value);
}

/** A copy that can be written to. An array keeps its holes. */
function copyContainer(container: object): object {
  return Array.isArray(container)
    ? container.slice()
    : copyForWriting(container);
}

function filterProperties(
  object: unknown,
  predicate: unknown,
  wanted: boolean,
): object {
  const accepts = lodashCallback(predicate);
  const record: Keyed = {};
  for (const key of allKeys(object)) {
    const value = (object as Keyed)[key];
    if (Boolean(accepts(value, key)) === wanted && !isReserved(key)) {
      setOwn(record, key, value);
    }
  }
  return record;
}

/**
 * Returns the first key whose value passes.
 *
 * @example
 * ```ts
 * import { findKey } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findKey({ a: 0, b: 1 }), "b");
 * ```
 */
export function findKey<T>(
  object: T | Nil,
  predicate?: ObjectIteratee<T>,
): string | undefined {
  return findKeyAmong(object, ownNames(object), predicate);
}

/**
 * Returns the last key whose value passes.
 *
 * @example
 * ```ts
 * import { findLastKey } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(findLastKey({ a: 1, b: 1 }), "b");
 * ```
 */
export function findLastKey<T>(
  object: T | Nil,
  predicate?: ObjectIteratee<T>,
): string | undefined {
  return findKeyAmong(object, ownNames(object).reverse(), predicate);
}

/**
 * Calls `iteratee` for each own and inherited property, until it returns
 * `false`.
 *
 * @example
 * ```ts
 * import { forIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forIn({ a: 1 }, (n) => n > 1), { a: 1 });
 * ```
 */
export function forIn<T>(object: T, iteratee?: ObjectIterator<T, unknown>): T;
/**
 * Calls `iteratee` for each own and inherited property of an object that may be
 * nil, until it returns `false`.
 */
export function forIn<T>(
  object: T | Nil,
  iteratee?: ObjectIterator<T, unknown>,
): T | Nil;
export function forIn<T>(object: T, iteratee?: ObjectIterator<T, unknown>): T {
  return visitKeys(object, allNames(object), iteratee);
}

/**
 * Calls `iteratee` for each own and inherited property from the last, until it
 * returns `false`.
 *
 * @example
 * ```ts
 * import { forInRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forInRight({ a: 1 }, (n) => n > 1), { a: 1 });
 * ```
 */
export function forInRight<T>(
  object: T,
  iteratee?: ObjectIterator<T, unknown>,
): T;
/**
 * Calls `iteratee` for each own and inherited property from the last of an
 * object that may be nil, until it returns `false`.
 */
export function forInRight<T>(
  object: T | Nil,
  iteratee?: ObjectIterator<T, unknown>,
): T | Nil;
export function forInRight<T>(
  object: T,
  iteratee?: ObjectIterator<T, unknown>,
): T {
  return visitKeys(object, allNames(object).reverse(), iteratee);
}

/**
 * Calls `iteratee` for each own property, until it returns `false`.
 *
 * @example
 * ```ts
 * import { forOwn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forOwn({ a: 1 }, (n) => n > 1), { a: 1 });
 * ```
 */
export function forOwn<T>(object: T, iteratee?: ObjectIterator<T, unknown>): T;
/**
 * Calls `iteratee` for each own property of an object that may be nil, until it
 * returns `false`.
 */
export function forOwn<T>(
  object: T | Nil,
  iteratee?: ObjectIterator<T, unknown>,
): T | Nil;
export function forOwn<T>(object: T, iteratee?: ObjectIterator<T, unknown>): T {
  return visitKeys(object, ownNames(object), iteratee);
}

/**
 * Calls `iteratee` for each own property from the last, until it returns
 * `false`.
 *
 * @example
 * ```ts
 * import { forOwnRight } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(forOwnRight({ a: 1 }, (n) => n > 1), { a: 1 });
 * ```
 */
export function forOwnRight<T>(
  object: T,
  iteratee?: ObjectIterator<T, unknown>,
): T;
/**
 * Calls `iteratee` for each own property from the last of an object that may be
 * nil, until it returns `false`.
 */
export function forOwnRight<T>(
  object: T | Nil,
  iteratee?: ObjectIterator<T, unknown>,
): T | Nil;
export function forOwnRight<T>(
  object: T,
  iteratee?: ObjectIterator<T, unknown>,
): T {
  return visitKeys(object, ownNames(object).reverse(), iteratee);
}

/**
 * Returns the own keys that hold functions.
 *
 * @example
 * ```ts
 * import { functions } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(functions({ a: 1, max: Math.max }), ["max"]);
 * ```
 */
export function functions(object: unknown): string[] {
  return ownNames(object).filter((name) =>
    typeof (object as Keyed)[name] === "function"
  );
}

/**
 * Returns the own and inherited keys that hold functions.
 *
 * @example
 * ```ts
 * import { functionsIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(functionsIn(Object.create({ max: Math.max })), ["max"]);
 * ```
 */
export function functionsIn<T>(object: T): string[] {
  return allNames(object).filter((name) =>
    typeof (object as Keyed)[name] === "function"
  );
}

/**
 * Swaps keys and values. The last of equal values wins.
 *
 * @example
 * ```ts
 * import { invert } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invert({ a: "x", b: "x" }), { x: "b" });
 * ```
 */
export function invert(object: object | Nil): Dictionary<string> {
  const inverse = {};
  walkKeys(
    object,
    ownNames(object),
    (value, key) => setOwn(inverse, toInvertedKey(value), key),
  );
  return inverse;
}

/**
 * Lists the keys under what the iteratee gives for their values.
 *
 * @example
 * ```ts
 * import { invertBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invertBy({ a: "x", b: "x" }), { x: ["a", "b"] });
 * ```
 */
export function invertBy<T>(
  object: T | Nil,
  iteratee?: ValueIteratee<Item<T>>,
): Dictionary<string[]>;
/**
 * Lists the keys of a record of `T` under what the iteratee gives for their
 * values.
 */
export function invertBy<T>(
  object: ValuesOf<T>,
  iteratee?: ValueIteratee<T>,
): Dictionary<string[]>;
export function invertBy(object: unknown, iteratee?: unknown): object {
  const keyOf = lodashCallback(iteratee);
  const groups = {};
  walkKeys(
    object,
    ownNames(object),
    (value, key) => addToGroup(groups, toInvertedKey(keyOf(value)), key),
  );
  return groups;
}

/**
 * Returns the own enumerable string keys.
 *
 * @example
 * ```ts
 * import { keys } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keys(["a", "b"]), ["0", "1"]);
 * ```
 */
export function keys(object?: unknown): string[] {
  return ownNames(object);
}

/**
 * Returns the own and inherited enumerable string keys.
 *
 * @example
 * ```ts
 * import { keysIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(keysIn(Object.create({ a: 1 })), ["a"]);
 * ```
 */
export function keysIn(object?: unknown): string[] {
  return allNames(object);
}

/**
 * Returns the elements of a list, under the keys that the iteratee gives.
 *
 * @example
 * ```ts
 * import { mapKeys } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapKeys({ a: 1 }, (n, key) => key + n), { a1: 1 });
 * ```
 */
export function mapKeys<T = Loose>(
  object: Items<T>,
  iteratee?: ((value: T, key: Loose, list: T[]) => unknown) | Shorthand<T>,
): Dictionary<T>;
/** Returns the same values, under the keys that the iteratee gives. */
export function mapKeys<T>(
  object: T | Nil,
  iteratee?: ObjectIteratee<T>,
): Dictionary<Item<T>>;
export function mapKeys(object: unknown, iteratee?: unknown): object {
  const keyOf = lodashCallback(iteratee);
  const record = {};
  const holder = Object(object);
  for (const name of ownNames(object)) {
    const value = holder[name];
    setOwn(record, keyOf(value, name, holder), value);
  }
  return record;
}

/**
 * Returns a record of what the iteratee gives for each index of a list.
 *
 * @example
 * ```ts
 * import { mapValues } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mapValues({ a: 1 }, (n) => n * 2), { a: 2 });
 * ```
 */
export function mapValues<T, R>(
  object: readonly T[],
  iteratee: (value: T, key: Loose, list: T[]) => R,
): Dictionary<R>;
/** Returns the same keys, with the values that the iteratee gives. */
export function mapValues<T extends object, R>(
  this: IfResolved<T>,
  object: T | Nil,
  iteratee: ObjectIterator<T, R>,
): MappedValues<T, R>;
/**
 * Returns the keys of a generic object, with the values that the iteratee
 * gives.
 */
export function mapValues<T extends object, R>(
  object: T | Nil,
  iteratee: ObjectIterator<T, R>,
): { [K in keyof T]: R };
/** Returns the same keys, with the values that a shorthand gives. */
export function mapValues<
  T extends object,
  const S extends Shorthand = undefined,
>(
  this: IfResolved<Picked<T[keyof T], S>>,
  object: T | Nil,
  iteratee?: S,
): { [K in keyof T]: Picked<T[K], S> };
/** Returns the keys of a record, with one property of each value. */
export function mapValues<T, K extends keyof T>(
  object: ValuesOf<T>,
  iteratee: K,
): Dictionary<T[K]>;
/**
 * Returns the keys of a generic object, with the values that a shorthand gives.
 */
export function mapValues<T extends object>(
  object: T | Nil,
  iteratee?: Shorthand,
): { [K in keyof T]: Loose };
/**
 * Returns the keys of a record of `T`, with the values that a shorthand gives.
 */
export function mapValues<T>(
  object: ValuesOf<T>,
  iteratee?: Shorthand,
): Dictionary<Loose>;
/** Returns a record of what the iteratee gives for each index of a string. */
export function mapValues<R = string>(
  object: string | Nil,
  iteratee?: (character: string, key: Loose, text: string) => R,
): Dictionary<R>;
export function mapValues(object: unknown, iteratee?: unknown): object {
  const callback = lodashCallback(iteratee);
  const record = {};
  const holder = Object(object);
  for (const name of ownNames(object)) {
    setOwn(record, name, callback(holder[name], name, holder));
  }
  return record;
}

/**
 * Returns the own and inherited properties, less `keys`. The input is never
 * changed.
 *
 * @example
 * ```ts
 * import { omit } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(omit({ a: 1, b: 2 }, "a"), { b: 2 });
 * ```
 */
export function omit<T extends object, K extends keyof T>(
  this: IfResolved<T | K>,
  object: T | Nil,
  ...keys: Many<K>[]
): string extends keyof T ? T : Omitted<T, K>;
/**
 * Returns the own and inherited properties, less keys that may be absent or
 * deep.
 */
export function omit<T extends object, const K extends PropertyKey = string>(
  this: IfResolved<T | K>,
  object: T | Nil,
  ...paths: Many<K | readonly PropertyKey[]>[]
): Omitted<T, K>;
/**
 * Returns the own and inherited properties of a generic object, less `keys`.
 */
export function omit<T extends object, K extends keyof T>(
  object: T | Nil,
  ...keys: Many<K>[]
): Omit<T, K>;
/**
 * Returns the own and inherited properties of a generic object, less keys that
 * may be absent.
 */
export function omit<T extends object, Ks extends PropertyKey[]>(
  object: T | Nil,
  ...keys: Ks
): Omit<T, Ks[number]>;
/**
 * Returns the own and inherited properties of a generic object, less `paths`.
 */
export function omit<T extends object>(
  object: T | Nil,
  ...paths: Many<PropertyPath>[]
): Partial<T>;
export function omit(object: unknown, ...paths: unknown[]): object {
  const record = {};
  const dropped = new Set<unknown>();
  const deep: (readonly unknown[])[] = [];
  for (const path of flattenArguments(paths)) {
    const keys = pathKeys(object, path);
    if (keys.length === 1) dropped.add(toListedKey(keys[0]));
    else deep.push(keys);
  }
  for (const key of allKeys(object)) {
    if (!dropped.has(key)) setOwn(record, key, (object as Keyed)[key]);
  }
  if (deep.length === 0) return record;
  const copyOnWrite = copyingOnce(copyContainer);
  for (const keys of deep) lodashRemovePath(record, keys, copyOnWrite);
  return record;
}

/**
 * Returns the own and inherited properties that do not pass.
 *
 * @example
 * ```ts
 * import { isNil, omitBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(omitBy({ a: 1, b: null }, isNil), { a: 1 });
 * ```
 */
export function omitBy<T extends object>(
  this: IfResolved<T>,
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Filtered<T>;
/** Returns the properties of a generic record that do not pass. */
export function omitBy<T extends Dictionary<unknown>>(
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Partial<T> & Dictionary<T[keyof T]>;
/** Returns the properties of a generic object that do not pass. */
export function omitBy<T extends object>(
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Partial<T>;
/** Returns the values of a record of `T` that do not pass. */
export function omitBy<T>(
  object: ValuesOf<T>,
  predicate?: ValueKeyIteratee<T>,
): Dictionary<T>;
export function omitBy(object: unknown, predicate?: unknown): object {
  return filterProperties(object, predicate, false);
}

/**
 * Returns the properties under `keys`, inherited ones too.
 *
 * @example
 * ```ts
 * import { pick } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pick({ a: 1, b: 2 }, "a"), { a: 1 });
 * ```
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  ...keys: Many<K>[]
): Pick<T, K>;
/** Returns the properties at `paths`, which may be absent or deep. */
export function pick<T>(
  object: T | Nil,
  ...paths: Many<PropertyPath>[]
): Partial<T>;
export function pick(object: unknown, ...paths: unknown[]): object {
  const record: Keyed = {};
  if (object == null) return record;
  for (const path of flattenArguments(paths)) {
    const value = lodashReadPath(object, path);
    if (value === undefined && !hasPath(object, path, false)) continue;
    if (isPlainKey(path) && !isReserved(path)) setOwn(record, path, value);
    else lodashWritePath(record, pathKeys(object, path), value);
  }
  return record;
}

/**
 * Returns the own and inherited properties that pass a type guard.
 *
 * @example
 * ```ts
 * import { isString, pickBy } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(pickBy({ a: 1, b: "x" }, isString), { b: "x" });
 * ```
 */
export function pickBy<T, U extends T>(
  object: Dictionary<T> | Nil,
  predicate: (value: T, key: string) => value is U,
): Dictionary<U>;
/** Returns the values under number keys that pass a type guard. */
export function pickBy<T, U extends T>(
  object: NumericDictionary<T> | Nil,
  predicate: (value: T, key: string) => value is U,
): NumericDictionary<U>;
/** Returns the own and inherited properties that pass. */
export function pickBy<T extends object>(
  this: IfResolved<T>,
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Filtered<T>;
/** Returns the properties of a generic record that pass. */
export function pickBy<T extends Dictionary<unknown>>(
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Partial<T> & Dictionary<T[keyof T]>;
/** Returns the properties of a generic object that pass. */
export function pickBy<T extends object>(
  object: T | Nil,
  predicate?: PropertyTest<T>,
): Partial<T>;
/** Returns the values of a record of `T` that pass. */
export function pickBy<T>(
  object: ValuesOf<T>,
  predicate?: ValueKeyIteratee<T>,
): Dictionary<T>;
export function pickBy(object: unknown, predicate?: unknown): object {
  return filterProperties(object, predicate, true);
}

/**
 * Returns the own `[key, value]` pairs, or the entries of a Map or a Set.
 *
 * @example
 * ```ts
 * import { toPairs } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPairs({ a: 1 }), [["a", 1]]);
 * ```
 */
export function toPairs<K, V>(object: ReadonlyMap<K, V>): [K, V][];
/** Returns the own `[key, value]` pairs of a record. */
export function toPairs<T = Loose>(object?: ValuesOf<T>): [string, T][];
/** Returns the own `[key, value]` pairs of an object. */
export function toPairs<T>(object?: T): [string, Item<T>][];
export function toPairs(object?: unknown): unknown[] {
  return pairsAt(object, ownNames);
}

/**
 * Returns the own and inherited `[key, value]` pairs of a record.
 *
 * @example
 * ```ts
 * import { toPairsIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPairsIn(Object.create({ a: 1 })), [["a", 1]]);
 * ```
 */
export function toPairsIn<T = Loose>(object?: ValuesOf<T>): [string, T][];
/** Returns the own and inherited `[key, value]` pairs of an object. */
export function toPairsIn<T>(object?: T): [string, Item<T>][];
export function toPairsIn(object?: unknown): unknown[] {
  return pairsAt(object, allNames);
}

/**
 * Lets `iteratee` change `accumulator` for each value, until it returns
 * `false`.
 *
 * @example
 * ```ts
 * import { transform } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(transform([1, 2], (all, n) => all.unshift(n), [0]), [2, 1, 0]);
 * ```
 */
export function transform<T, A = Loose>(
  object: Items<T>,
  iteratee: (accumulator: A, value: T, index: number, list: T[]) => unknown,
  accumulator?: A,
): A;
/**
 * Lets `iteratee` change `accumulator` for each value of an object, until it
 * returns `false`. The accumulator is by default an empty object of its class.
 */
export function transform<T, A = Loose>(
  object: T,
  iteratee?: (
    accumulator: A,
    value: Item<T>,
    key: OwnKey<T>,
    object: T,
  ) => unknown,
  accumulator?: A,
): A;
/**
 * Lets `iteratee` change `accumulator` for each value of a record of `T`, until
 * it returns `false`.
 */
export function transform<T, A>(
  object: Dictionary<T>,
  iteratee: (
    accumulator: A,
    value: T,
    key: string,
    record: Dictionary<T>,
  ) => unknown,
  accumulator?: A,
): A;
export function transform(
  object: unknown,
  iteratee?: unknown,
  accumulator?: unknown,
): unknown {
  const callback = lodashCallback(iteratee);
  const isList = Array.isArray(object) || isTypedArray(object);
  const result = accumulator ?? createAccumulator(object);
  const visit = (value: unknown, key: unknown, holder: unknown) =>
    callback(result, value, key, holder);
  if (isList) lodashWalk(object, visit);
  else walkKeys(object, ownNames(object), visit);
  return result;
}

function createAccumulator(object: unknown): object {
  if (Array.isArray(object)) {
    return new (object.constructor as ArrayConstructor)();
  }
  if (isTypedArray(object)) return [];
  const hasClass = isObjectOrFunction(object) &&
    typeof object.constructor === "function";
  return hasClass ? Object.create(Object.getPrototypeOf(object)) : {};
}

/**
 * Returns the values of the own enumerable properties of a list or a record.
 *
 * @example
 * ```ts
 * import { values } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(values({ a: 1, b: 2 }), [1, 2]);
 * ```
 */
export function values<T>(
  object: Items<T> | Readonly<Record<string, T>> | NumericDictionary<T>,
): T[];
/** Returns the values of the own enumerable properties of an object. */
export function values<T>(object?: T | Nil): Item<T>[];
export function values(object?: unknown): unknown[] {
  return valuesAt(object, ownNames(object));
}

/**
 * Returns the values of the own and inherited properties of a list or a record.
 *
 * @example
 * ```ts
 * import { valuesIn } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(valuesIn(Object.create({ a: 1 })), [1]);
 * ```
 */
export function valuesIn<T = Loose>(object: ValuesOf<T>): T[];
/** Returns the values of the own and inherited properties of an object. */
export function valuesIn<T>(object?: T | Nil): Item<T>[];
export function valuesIn(object?: unknown): unknown[] {
  return valuesAt(object, allNames(object));
}
