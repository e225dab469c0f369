// Copying as lodash does. What it cannot copy, such as a function or an Error,
// is shared, or becomes `{}` at the root.
import {
  isObjectLike,
  isObjectOrFunction,
  isTypedArray,
  type Keyed,
  tagOf,
} from "../../internal/kinds.ts";
import { MAX_RECURSION } from "../../internal/limits.ts";
import { setOwn, symbolsOf } from "../../internal/properties.ts";
import type { Fn } from "../../types.ts";
import { ownNames } from "./keys.ts";
import {
  ARGUMENTS,
  isNodeBuffer,
  isPrototype,
  lodashTag,
  MAP,
  ORDINARY,
  SET,
} from "./tags.ts";
import { listEntries } from "./walk.ts";

type Class = new (...args: unknown[]) => Keyed;

/** An object with no keys, of the class of `object`. */
function emptyInstance(object: Keyed): Keyed {
  const prototype = Object.getPrototypeOf(object);
  const hasClass = prototype && prototype !== Object.prototype &&
    typeof object.constructor === "function" && !isPrototype(object);
  return hasClass ? Object.create(prototype) : {};
}

function isPlainRecord(value: Keyed): boolean {
  return Object.getPrototypeOf(value) === Object.prototype &&
    !isPrototype(value) && tagOf(value) === ORDINARY;
}

function copyBytes(buffer: unknown): unknown {
  return (buffer as ArrayBuffer).slice(0);
}

/** A copy with no children yet, or `undefined` if `value` cannot be copied. */
function createShell(
  value: Keyed,
  tag: string,
  isDeep: boolean,
): Keyed | undefined {
  const type = value.constructor as Class;
  if (Array.isArray(value)) {
    const copy = new type(value.length);
    const isMatch = typeof value[0] === "string" &&
      Object.hasOwn(value, "index");
    return isMatch
      ? Object.assign(copy, { index: value.index, input: value.input })
      : copy;
  }
  switch (tag) {
    case ORDINARY:
    case ARGUMENTS:
      return emptyInstance(value);
    case MAP:
    case SET:
      return new type();
    case "[object Date]":
    case "[object Boolean]":
    case "[object Number]":
    case "[object String]":
      return new type(value.valueOf());
    case "[object Symbol]":
      return Object(value.valueOf());
    case "[object RegExp]":
      return Object.assign(new type(value.source, value.flags), {
        lastIndex: value.lastIndex,
      });
    case "[object ArrayBuffer]":
      return copyBytes(value) as Keyed;
  }
  if (isNodeBuffer(value)) {
    return Uint8Array.prototype.slice.call(value) as never;
  }
  if (!ArrayBuffer.isView(value)) return undefined;
  const buffer = isDeep ? copyBytes(value.buffer) : value.buffer;
  return new type(buffer, value.byteOffset, value.length ?? value.byteLength);
}

/** What one call of `copyValue` keeps. */
interface Job {
  isDeep: boolean;
  customizer: Fn | undefined;
  /** The copy of each object so far. */
  copies: Map<unknown, Keyed>;
  /** The shells that lie too deep to be filled by recursion. */
  pending: [copy: Keyed, original: Keyed, tag: string][];
}

/** Gives a shell the children of `original`, as they are if there is no `job`. */
function fill(
  job: Job | undefined,
  copy: Keyed,
  original: Keyed,
  tag: string,
  depth: number,
): void {
  if (Array.isArray(original)) {
    for (let i = 0, { length } = original; i < length; i++) {
      copy[i] = copyChild(job, original[i], i, original, depth);
    }
    return;
  }
  if (tag !== ORDINARY && isTypedArray(original)) return;
  if (tag === MAP || tag === SET) fillEntries(job, copy, original, tag, depth);
  for (const key of ownNames(original)) {
    // The characters of a boxed string are there already, and read-only.
    if (tag === "[object String]" && key in copy) continue;
    setOwn(copy, key, copyChild(job, original[key], key, original, depth));
  }
  for (const key of symbolsOf(original)) {
    copy[key] = copyChild(job, original[key], key, original, depth);
  }
}

function fillEntries(
  job: Job | undefined,
  copy: unknown,
  original: Keyed,
  tag: string,
  depth: number,
): void {
  for (const [key, value] of listEntries(original)) {
    const child = copyChild(job, value, key, original, depth);
    if (tag === MAP) (copy as Map<unknown, unknown>).set(key, child);
    else (copy as Set<unknown>).add(child);
  }
}

function copyChild(
  job: Job | undefined,
  child: unknown,
  key: unknown,
  parent: Keyed,
  depth: number,
): unknown {
  if (job === undefined) return child;
  const { customizer, copies } = job;
  const answer = customizer?.(child, key, parent, copies);
  if (answer !== undefined) return answer;
  if (!isObjectLike(child)) return child;
  const known = copies.get(child);
  if (known) return known;
  const tag = lodashTag(child);
  const shell = createShell(child, tag, job.isDeep);
  if (!shell) return child;
  copies.set(child, shell);
  if (!copiesChildren(tag, job.isDeep)) fill(undefined, shell, child, tag, 0);
  else if (depth < MAX_RECURSION) fill(job, shell, child, tag, depth + 1);
  else job.pending.push([shell, child, tag]);
  return shell;
}

/** Even a shallow copy, in lodash, copies what a Map or a Set holds. */
function copiesChildren(tag: string, isDeep: boolean): boolean {
  return isDeep || tag === MAP || tag === SET;
}

/** A copy of `root`. A deep one has the cycles and the sharing of the original. */
export function copyValue<T>(root: T, isDeep: boolean, customizer?: Fn): T {
  const answer = customizer?.(root);
  if (answer !== undefined) return answer as T;
  if (!isObjectOrFunction(root)) return root;
  // The engine copies a plain record several times faster than `fill` does.
  if (!isDeep && isPlainRecord(root)) return { ...root };
  const tag = lodashTag(root);
  const result = typeof root === "function"
    ? {}
    : createShell(root, tag, isDeep);
  if (!result) return {} as T;
  if (!copiesChildren(tag, isDeep)) {
    fill(undefined, result, root, tag, 0);
    return result as T;
  }
  const copies = new Map<unknown, Keyed>().set(root, result);
  const job: Job = { isDeep, customizer, copies, pending: [] };
  fill(job, result, root, tag, 0);
  for (const [shell, original, tag] of job.pending) {
    fill(job, shell, original, tag, 0);
  }
  return result as T;
}
