// Reading and writing by path. A path is a string such as `a.b[0]`, one key, or
// an array of keys. None reaches what an object inherits from `Object.prototype`.
import { isCalledAsCallback } from "./internal/callbacks.ts";
import { snapshot, walkEntries } from "./internal/collections.ts";
import { extendPath, keysIn, parsePath } from "./internal/paths/parse.ts";
import {
  callIfMethod,
  invokePath,
  isOwnKey,
  readKey,
  readKeys,
  readPath,
} from "./internal/paths/read.ts";
import {
  createWriter,
  removePath,
  setPath,
  updatePath,
} from "./internal/paths/write.ts";
import { ABSENT, absentToUndefined, setOwn } from "./internal/properties.ts";
import { isDataRecord } from "./internal/values.ts";
import type {
  CheckedPath,
  CheckedPaths,
  CheckedResultPath,
  Collection,
  Discriminating,
  EachCheckedPath,
  FlattenOptions,
  Get,
  GetEach,
  Having,
  HintedPath,
  Invoked,
  Lacking,
  Nil,
  Path,
  PathCustomizer,
  PathList,
  Resolved,
  ResultOrSelf,
  Storable,
  Updater,
} from "./types.ts";

/**
 * Returns the value at `path`, or `undefined`. A negative index counts from the
 * end, and a Map is read by its entries. A literal path is checked at compile time.
 *
 * It finds inherited properties, but none from `Object.prototype`, and no
 * inherited `constructor` or `__proto__`.
 *
 * @example
 * ```ts
 * import { get } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const user = { pets: [{ name: "Rex" }] };
 * assertEquals(get(user, "pets[-1].name"), "Rex");
 * assertEquals(get(user, "pets[5].name", "none"), "none");
 * ```
 */
export function get<T, const P extends Path>(
  object: T,
  path: CheckedPath<T, P>,
): Get<T, P>;
/** Returns the value at `path`, with `defaultValue` in place of `undefined`. */
export function get<T, const P extends Path, D>(
  object: T,
  path: CheckedPath<T, P>,
  defaultValue: D,
): Exclude<Get<T, P>, undefined> | D;
export function get(
  object: unknown,
  path: unknown,
  defaultValue?: unknown,
): unknown {
  const value = readPath(object, path);
  return value === undefined ? defaultValue : value;
}

/**
 * Returns the value at each path. An array alone is the list of paths; unlike
 * lodash, **an array among several arguments is one path**.
 *
 * @example
 * ```ts
 * import { at } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(at({ a: { b: 1 }, c: [2] }, "a.b", "c[0]"), [1, 2]);
 * ```
 */
export function at<T, const P extends PropertyKey | readonly Path[]>(
  object: T,
  paths: CheckedPaths<T, P>,
): GetEach<T, PathList<P>>;
/** Returns the value at each of the paths that are given singly. */
export function at<T, const Ps extends readonly Path[]>(
  object: T,
  ...each: EachCheckedPath<T, Ps>
): GetEach<T, Ps>;
export function at(object: unknown, ...paths: unknown[]): unknown {
  const list = paths.length === 1 && Array.isArray(paths[0]) ? paths[0] : paths;
  const values = new Array(list.length);
  for (let i = 0; i < values.length; i++) values[i] = readPath(object, list[i]);
  return values;
}

/**
 * Tells whether `path` exists, through own properties and Map entries only.
 *
 * @example
 * ```ts
 * import { has } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(has({ a: { b: undefined } }, "a.b"), true);
 * assertEquals(has({}, "toString"), false);
 * ```
 */
export function has<T, K extends string>(
  object: T & Discriminating<Having<T, K>, Lacking<T, K>>,
  path: K,
): object is typeof object & Having<T, K>;
/** Tells whether `path` exists, through own properties and Map entries only. */
export function has<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
): boolean;
export function has(object: unknown, path: Path): boolean {
  return readKeys(object, keysIn(object, path), isOwnKey) !== ABSENT;
}

/**
 * Calls the method at `path` with `args`, and its parent as `this`. A missing
 * method gives `undefined`.
 *
 * @example
 * ```ts
 * import { invoke } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(invoke({ tags: ["a", "b"] }, "tags.join", "-"), "a-b");
 * ```
 *
 * @throws {TypeError} If `path` leads to something other than a function or nil.
 */
export function invoke<T, const P extends Path>(
  object: T,
  path: CheckedPath<T, P>,
  ...args: unknown[]
): Invoked<T, P>;
export function invoke(
  object: unknown,
  path: unknown,
  ...args: unknown[]
): unknown {
  return invokePath("invoke", object, path, args);
}

/**
 * Returns the value at `path`. A function met at any step is called, and its
 * result used.
 *
 * @example
 * ```ts
 * import { result } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(result({ user: () => ({ name: "Ada" }) }, "user.name"), "Ada");
 * ```
 */
export function result<T, const P extends Path>(
  object: T,
  path: CheckedResultPath<T, P>,
): Resolved<T, P>;
/**
 * Returns the value at `path`, calling each function on the way, or the
 * default, which is called too if it is a function.
 */
export function result<T, const P extends Path, D>(
  object: T,
  path: CheckedResultPath<T, P>,
  defaultValue: D,
): Exclude<Resolved<T, P>, undefined> | ResultOrSelf<D>;
export function result(
  object: unknown,
  path: unknown,
  defaultValue?: unknown,
): unknown {
  const keys = keysIn(object, path);
  if (!object || keys.length === 0) return callIfMethod(defaultValue, object);
  for (const key of keys) {
    const value = absentToUndefined(readKey(object, key));
    if (value === undefined) return callIfMethod(defaultValue, object);
    object = callIfMethod(value, object);
  }
  return object;
}

/**
 * Stores `value` at `path` and returns `object`. **It mutates.** A missing step
 * becomes an array before a number, as in `a[0]`, and otherwise a record. Unlike
 * lodash, **`a.0` makes a record**. No path can reach a prototype.
 *
 * It runs a class's setter, and shadows any other inherited value. A write that is
 * refused changes nothing.
 *
 * @example
 * ```ts
 * import { set } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(set({}, "tags[0].name", "new"), { tags: [{ name: "new" }] });
 * ```
 *
 * @throws {RangeError} If the path leaves more than 2²⁰ array slots empty.
 * @throws {TypeError} If the key cannot be written, as in a frozen object.
 */
export function set<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  value: Storable<T, P>,
): T {
  return setPath(createWriter("set"), object, path, value);
}

/**
 * Stores `value` at `path` and returns `object`. **It mutates.** `customizer`
 * may give the container for each key but the last, and its answer replaces
 * what was there.
 *
 * @example
 * ```ts
 * import { setWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(setWith({}, "a[0]", 1, (found) => found ?? {}), { a: { 0: 1 } });
 * ```
 */
export function setWith<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  value: Storable<T, P>,
  customizer?: PathCustomizer | Nil,
): T {
  return setPath(createWriter("setWith", customizer), object, path, value);
}

/**
 * Stores what `updater` makes of the value at `path`, and returns `object`.
 * **It mutates.**
 *
 * @example
 * ```ts
 * import { update } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(update({ cart: { items: 1 } }, "cart.items", (n) => n + 1), { cart: { items: 2 } });
 * ```
 */
export function update<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  updater: Updater<T, P>,
): T {
  return updatePath(createWriter("update"), object, path, updater);
}

/**
 * Stores what `updater` makes of the value at `path`, and returns `object`.
 * **It mutates.** `customizer` may give the container for each key but the
 * last.
 *
 * @example
 * ```ts
 * import { updateWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(updateWith({}, "a[0]", () => 1, (found) => found ?? {}), { a: { 0: 1 } });
 * ```
 */
export function updateWith<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
  updater: Updater<T, P>,
  customizer?: PathCustomizer | Nil,
): T {
  return updatePath(
    createWriter("updateWith", customizer),
    object,
    path,
    updater,
  );
}

/**
 * Removes the key at `path`. **It mutates.** Unlike lodash, **it tells whether
 * something was removed**, and an array closes up.
 *
 * @example
 * ```ts
 * import { unset } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const post = { tags: ["a", "b"] };
 * assertEquals(unset(post, "tags[0]"), true);
 * assertEquals(post, { tags: ["b"] });
 * ```
 */
export function unset<T, const P extends Path>(
  object: T,
  path: HintedPath<T, P>,
): boolean {
  return removePath(object, keysIn(object, path));
}

/**
 * Returns the keys of a path in a new array. Unlike lodash, **an index in
 * brackets is a number**.
 *
 * @example
 * ```ts
 * import { toPath } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toPath("a[0].b\\.c"), ["a", 0, "b.c"]);
 * ```
 */
export function toPath(value: Path | Nil): PropertyKey[] {
  return [...parsePath(value)] as PropertyKey[];
}

/**
 * Returns a record from the path of each leaf to that leaf, which
 * `zipObjectDeep` can rebuild. An empty container is a leaf, and so is a
 * reference to an ancestor.
 *
 * @example
 * ```ts
 * import { flattenObject } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(flattenObject({ a: { b: [1] }, c: 2 }), { "a.b[0]": 1, c: 2 });
 * ```
 */
export function flattenObject(
  object: Collection,
  options?: FlattenOptions | Nil,
): Record<string, unknown> {
  if (isCalledAsCallback(flattenObject, arguments)) options = undefined;
  const keepsArrays = options?.preserveArrays;
  const flat = {};
  const ancestors = new Set<unknown>().add(object);
  const frames = [createFrame(object, "")];
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.next === frame.keys.length) {
      ancestors.delete(frame.container);
      frames.pop();
      continue;
    }
    const key = frame.keys[frame.next];
    const value = frame.values[frame.next];
    frame.next++;
    const name = typeof key === "number" ? key : String(key);
    const path = extendPath(frame.path, name);
    const isNested = Array.isArray(value) ? !keepsArrays : isDataRecord(value);
    const child = isNested && !ancestors.has(value) && createFrame(value, path);
    if (child && child.keys.length > 0) {
      ancestors.add(value);
      frames.push(child);
    } else setOwn(flat, path, value);
  }
  return flat;
}

/** A container that `flattenObject` is inside. */
interface Frame {
  container: unknown;
  path: string;
  keys: unknown[];
  values: unknown[];
  /** The index of its next entry. */
  next: number;
}

function createFrame(container: unknown, path: string): Frame {
  const [values, keys] = snapshot(walkEntries, container);
  return { container, path, keys, values, next: 0 };
}
