// Writing at a path. A write is planned in full before anything changes, so one
// that is refused leaves no trace.
import type { Fn } from "../../types.ts";
import type { CopyOnWrite } from "../copy_on_write.ts";
import { argumentError, optionalFunction, requireFunction } from "../errors.ts";
import {
  hasOwn,
  isMapLike,
  isObjectOrFunction,
  isTypedArray,
  type Keyed,
} from "../kinds.ts";
import { MAX_GAP } from "../limits.ts";
import {
  absentToUndefined,
  defineOwn,
  findInherited,
  hasAccessor,
  setEntry,
  setOwn,
} from "../properties.ts";
import { isName, keysIn, toIndex } from "./parse.ts";
import { isReadByPosition, mapKey, readKeys } from "./read.ts";

/** The settings and the running totals of one call. */
export interface Writer {
  /** The name of the function, for errors. */
  caller: string;
  /** The empty array slots that its writes have filled. */
  gaps: number;
  /** Offers the container for each key but the last. */
  customizer?: Fn;
  /** Swaps a container that must not change for a copy. */
  copyOnWrite?: CopyOnWrite;
  /** Whether a missing step before `.0` is an array, as one before `[0]` is. */
  startsArrayAtZero?: boolean;
}

/** Starts the writes of one call of function `name`. */
export function createWriter(
  name: string,
  customizer?: unknown,
  copyOnWrite?: CopyOnWrite,
): Writer {
  return {
    caller: name,
    gaps: 0,
    customizer: optionalFunction(name, "customizer", customizer),
    copyOnWrite,
  };
}

/** Returns a position in a list, an entry of a Map, or a property name. */
export function locate(node: object, key: unknown): unknown {
  // Most keys are names, which every container takes as they are.
  if (isName(key)) return key;
  if (isMapLike(node)) return mapKey(node, key);
  // An object is converted once, so that it cannot name two keys.
  const name = isObjectOrFunction(key) ? String(key) : key;
  const index = isReadByPosition(node) ? toIndex(name) : undefined;
  if (index === undefined) return name;
  if (index >= 0) return index;
  if (typeof node !== "string") return index + (node as unknown[]).length;
  let position = index;
  for (const _character of node as string) position++;
  return position;
}

/** The keys whose change would reach other objects or drop elements. */
function isProtected(node: object, key: unknown): boolean {
  return key === "prototype"
    ? typeof node === "function"
    : key === "length" && isReadByPosition(node);
}

/** What a write finds at `key`. An inherited value counts as missing. */
function readOwned(node: object, key: unknown): unknown {
  if (isMapLike(node)) return node.get(key);
  const name = key as PropertyKey;
  return hasOwn(node, name) ||
      (name in node && findInherited(node, name)?.get)
    ? (node as Keyed)[name]
    : undefined;
}

/** Refuses a key that cannot be written, and counts the gap before it. */
function checkKey(writer: Writer, node: object, key: unknown): void {
  const { caller } = writer;
  if (isProtected(node, key)) {
    const rule =
      "path must not reach a function's prototype or a list's length";
    throw argumentError(TypeError, caller, rule, key);
  }
  if (!Number.isInteger(key) || !isReadByPosition(node)) return;
  const index = key as number;
  if (index < 0 || (index >= node.length && isTypedArray(node))) {
    const given = index < 0 ? index - node.length : index;
    throw argumentError(
      RangeError,
      caller,
      "path must stay within the list",
      given,
    );
  }
  writer.gaps += Math.max(index - node.length, 0);
  if (writer.gaps > MAX_GAP) {
    const rule = `path must leave at most ${MAX_GAP} array slots empty`;
    throw argumentError(RangeError, caller, rule, writer.gaps);
  }
}

/** As `setEntry`, but the gap before an element is filled with `undefined`. */
export function putDense(node: object, key: unknown, value: unknown): void {
  fillGap(node, key);
  setEntry(node, key, value);
}

function fillGap(node: object, key: unknown): void {
  if (Array.isArray(node) && Number.isInteger(key)) {
    while (node.length < (key as number)) node.push(undefined);
  }
}

/** Sets one key. A class's setter runs, and any other inherited key is shadowed. */
function store(name: string, node: object, key: unknown, value: unknown): void {
  const property = key as PropertyKey;
  try {
    if (isMapLike(node)) node.set(key, value);
    else if (hasOwn(node, property)) (node as Keyed)[property] = value;
    else if (property in node && !hasAccessor(node, key)) {
      defineOwn(node, key, value);
    } else {
      fillGap(node, key);
      setOwn(node, key, value);
    }
  } catch (error) {
    const found = Object.getOwnPropertyDescriptor(node, property) ??
      findInherited(node, property);
    // A setter's own complaint says more than ours would.
    throw found?.set
      ? error
      : argumentError(TypeError, name, "path must lead to a writable key", key);
  }
}

/** A container that waits to be stored, and the one that waits above it. */
interface Write {
  node: object;
  key: unknown;
  value: object;
  outer: Write | undefined;
}

/** Stores what `produce` returns at `keys`, making containers on the way. */
export function writePath(
  writer: Writer,
  root: unknown,
  keys: readonly unknown[],
  produce: () => unknown,
): void {
  if (!isObjectOrFunction(root)) return;
  const { caller, customizer, copyOnWrite } = writer;
  let plan: Write | undefined;
  let node: object = root;
  for (let i = 0; i < keys.length; i++) {
    const key = locate(node, keys[i]);
    // Only a function or a list refuses a key.
    if (typeof node === "function" || isReadByPosition(node)) {
      checkKey(writer, node, key);
    }
    if (i === keys.length - 1) {
      store(caller, node, key, produce());
      break;
    }
    const current = readOwned(node, key);
    const offered = customizer?.(current, key, node);
    const found = offered === undefined ? current : offered;
    const next = isObjectOrFunction(found)
      ? copyOnWrite?.(found, keys[i + 1], node, key) ?? found
      : containerFor(writer, keys[i + 1]);
    if (next !== current) plan = { node, key, value: next, outer: plan };
    node = next;
  }
  // The deepest first, so that the caller's data changes last.
  for (; plan; plan = plan.outer) {
    store(caller, plan.node, plan.key, plan.value);
  }
}

/** What a write at `keys` changes: `root`, or its copy if there is a `copyOnWrite`. */
export function targetOf<T>(
  root: T,
  keys: readonly unknown[],
  copyOnWrite: CopyOnWrite | undefined,
): T {
  return copyOnWrite && isObjectOrFunction(root)
    ? copyOnWrite(root, keys[0]) as T
    : root;
}

/** Stores `value` at `path`, and returns `root` or the writer's copy of it. */
export function setPath<T>(
  writer: Writer,
  root: T,
  path: unknown,
  value: unknown,
): T {
  const keys = keysIn(root, path);
  const target = targetOf(root, keys, writer.copyOnWrite);
  writePath(writer, target, keys, () => value);
  return target;
}

/** As `setPath`, with what `updater` makes of the value at `path`. */
export function updatePath<T>(
  writer: Writer,
  root: T,
  path: unknown,
  updater: unknown,
): T {
  const change = requireFunction(writer.caller, "updater", updater);
  const keys = keysIn(root, path);
  const current = absentToUndefined(readKeys(root, keys));
  const target = targetOf(root, keys, writer.copyOnWrite);
  writePath(writer, target, keys, () => change(current));
  return target;
}

function containerFor(writer: Writer, key: unknown): object {
  if (key === "0" && writer.startsArrayAtZero) return [];
  return Number.isInteger(key) && (key as number) >= 0 ? [] : {};
}

/** Removes the last of `keys`, and tells whether there was one to remove. */
export function removePath(
  root: unknown,
  keys: readonly unknown[],
  copyOnWrite?: CopyOnWrite,
): boolean {
  let node = root;
  for (let i = 0; i < keys.length && isObjectOrFunction(node); i++) {
    const key = locate(node, keys[i]);
    if (isProtected(node, key)) break;
    if (i === keys.length - 1) return removeKey(node, key);
    const parent = node;
    node = readOwned(parent, key);
    if (copyOnWrite && isObjectOrFunction(node)) {
      node = copyOnWrite(node, keys[i + 1], parent, key);
      setEntry(parent, key, node);
    }
  }
  return false;
}

function removeKey(node: object, key: unknown): boolean {
  if (isMapLike(node)) return node.delete(key);
  if (Array.isArray(node) && Number.isInteger(key)) {
    return (key as number) >= 0 && !Object.isSealed(node) &&
      node.splice(key as number, 1).length > 0;
  }
  return hasOwn(node, key as PropertyKey) &&
    Reflect.deleteProperty(node, key as PropertyKey);
}
