// Copying values. No constructor or setter of a user's class runs: a copy starts
// as a shell, is given its own children, and gets its prototype last.
import type { Fn } from "../types.ts";
import {
  hasOwn,
  isEnumerable,
  isErrorLike,
  isMapLike,
  isObjectLike,
  isRealMapOrSet,
  isRecord,
  isSetLike,
  type Keyed,
  kindOf,
} from "./kinds.ts";
import { MAX_RECURSION } from "./limits.ts";
import { defineOwn } from "./properties.ts";
import { hidesState, isOpaqueRecord, jsonOf } from "./values.ts";

/** Gives what a copy holds in place of one child of `parent`. */
type Change<J> = (
  child: unknown,
  key: unknown,
  parent: object,
  job: J,
) => unknown;

/** What a deep copy keeps. Closures would hide it from the engine's optimizer. */
interface Job {
  customizer: Fn | undefined;
  root: object;
  rootCopy: object;
  /** The copies of all other objects. Flat data is spared the cost of a Map. */
  copies: Map<object, object> | undefined;
  /** The shells that were too deep for the call stack to fill. */
  deferred: [shell: object, value: Keyed, prototype: object][];
  depth: number;
}

type Constructors = Record<string, new (...args: unknown[]) => object>;

/**
 * The start of a copy, if `value` can be copied. Fields are taken all at once, which
 * gives them the original's layout, and costs less than adding them one by one.
 */
function shellOf(value: Keyed, prototype: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  if (prototype === Object.prototype || isRecord(value)) {
    return isOpaqueRecord(value) ? undefined : { ...value };
  }
  return builtInShell(value) ?? instanceShell(value);
}

/** A shell for an instance, if its fields make a copy that stands for the same value. */
function instanceShell(instance: object): object | undefined {
  if (hidesState(instance)) return undefined;
  // A value object may have `#private` state beside its fields, which a copy lacks.
  const json = jsonOf(instance);
  const isWhole = json === undefined || json === jsonOf(copyFields(instance));
  return isWhole ? { ...instance } : undefined;
}

/** An object with the class and the fields of `object`, and none of its hidden state. */
function copyFields(object: object): object {
  return Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
}

/** A built-in of the same kind with no children, if `value` is one that can be copied. */
export function builtInShell(value: Keyed): object | undefined {
  if (isMapLike(value)) return new Map();
  if (isSetLike(value)) return new Set();
  const name = kindOf(value);
  const type = (globalThis as unknown as Constructors)[name];
  if (name === "DOMException") return new type(value.message, value.name);
  if (isErrorLike(value)) return new Error();
  if (name === "ArrayBuffer") {
    return (value as unknown as ArrayBuffer).slice(0);
  }
  if (name === "DataView") {
    return new type(
      builtInShell(value.buffer as Keyed) ?? value.buffer,
      value.byteOffset,
      value.byteLength,
    );
  }
  if (/^(Number|String|Boolean|Symbol|BigInt)$/.test(name)) {
    return Object(value.valueOf());
  }
  if (name === "RegExp") {
    return Object.assign(new type(value), { lastIndex: value.lastIndex });
  }
  if (name === "FormData") {
    const form = new FormData();
    for (const entry of value as Keyed & FormData) form.append(...entry);
    return form;
  }
  const isCopiedByConstructor = ArrayBuffer.isView(value) ||
    /^(Date|Headers|URL|URLSearchParams)$/.test(name);
  return isCopiedByConstructor ? new type(value) : undefined;
}

/** Gives `shell` the children of `value`, through `change`, and then its class. */
function fill<J>(
  shell: object,
  value: Keyed,
  prototype: object,
  change: Change<J>,
  job: J,
): void {
  if (Array.isArray(shell)) {
    for (let i = 0; i < shell.length; i++) {
      shell[i] = change(value[i], i, value, job);
    }
    if (isRegExpMatch(value)) {
      fillMatch(shell as unknown[] & Keyed, value, change, job);
    }
    if (prototype === Array.prototype) return;
  } else if (prototype === Object.prototype || isRecord(shell)) {
    changeFields(shell as Keyed, value, change, job);
    if (prototype === Object.prototype) return;
  } else {
    if (isMapLike(value) || isSetLike(value)) {
      fillMembers(shell, value, change, job);
      if (isLookAlike(value, shell)) return;
    }
    fillBuiltIn(shell, value, change, job);
  }
  Object.setPrototypeOf(shell, prototype);
}

/** The fields are the shell's own already, so even `__proto__` is safe to assign. */
function changeFields<J>(
  shell: Keyed,
  value: Keyed,
  change: Change<J>,
  job: J,
): void {
  for (const key in shell) {
    if (!hasOwn(shell, key)) continue;
    const child = shell[key];
    const copy = change(child, key, value, job);
    if (!Object.is(copy, child)) shell[key] = copy;
  }
  for (const key of Object.getOwnPropertySymbols(shell)) {
    shell[key] = change(shell[key], key, value, job);
  }
}

/**
 * Whether `value` only acts as the Map or Set that `shell` is. It has a state of its
 * own, such as its observers, that must be neither shared nor copied.
 */
export function isLookAlike(value: object, shell: object): boolean {
  const type = shell.constructor as MapConstructor;
  return !(value instanceof type) && !isRealMapOrSet(value, type);
}

/** Whether `array` is a RegExp's match, or the `indices` of one. */
function isRegExpMatch(array: Keyed): boolean {
  return array.input !== undefined || array.groups !== undefined;
}

function fillMatch<J>(
  shell: Keyed,
  match: Keyed,
  change: Change<J>,
  job: J,
): void {
  for (const key of ["index", "input", "groups", "indices"]) {
    if (key in match) shell[key] = change(match[key], key, match, job);
  }
}

function fillMembers<J>(
  shell: object,
  value: Map<unknown, unknown> | Set<unknown>,
  change: Change<J>,
  job: J,
): void {
  value.forEach((child: unknown, key: unknown) => {
    const copy = change(child, key, value, job);
    if (isMapLike(shell)) shell.set(key, copy);
    else (shell as Set<unknown>).add(copy);
  });
}

function fillBuiltIn<J>(
  shell: object,
  value: Keyed,
  change: Change<J>,
  job: J,
): void {
  if (ArrayBuffer.isView(shell) || shell instanceof String) return;
  for (const key of Reflect.ownKeys(value)) {
    if (!isErrorLike(value) && !isEnumerable(value, key)) continue;
    // Web APIs keep their state under symbols, which the shell already has.
    if (typeof key === "symbol" && hasOwn(shell, key)) continue;
    const child = change(value[key], key, value, job);
    defineOwn(shell, key, child, isEnumerable(value, key));
  }
}

/** A copy that shares its children, but for those that `change` replaces. */
export function copyShallow<T>(value: T, change?: Change<null>): T {
  if (!isObjectLike(value)) return value;
  const prototype = Object.getPrototypeOf(value);
  // The built-ins copy plain data in one go, many times faster than key by key.
  if (!change && prototype === Object.prototype && !Array.isArray(value)) {
    return isOpaqueRecord(value) ? value : { ...value };
  }
  if (!change && prototype === Array.prototype && Array.isArray(value)) {
    if (!isRegExpMatch(value)) return [...value] as T;
  }
  const shell = shellOf(value, prototype);
  if (!shell) return value;
  fill(shell, value, prototype, change ?? ((child) => child), null);
  return shell as T;
}

/** A shallow copy that can be written to, even of what `copyShallow` would share. */
export function copyForWriting(container: object): object {
  const copy = copyShallow(container);
  if (copy !== container) return copy;
  // The methods of a built-in would refuse a copy that has only its fields.
  return typeof container === "function" || Symbol.toStringTag in container
    ? { ...container }
    : copyFields(container);
}

/** Returns `copy`, made to give back as it is what it has copied already. */
export function copyingOnce(
  copy: (container: object) => object,
): (container: object) => object {
  const copies = new Set<object>();
  return (container) => {
    const own = copies.has(container) ? container : copy(container);
    copies.add(own);
    return own;
  };
}

/** A copy at every depth, with the cycles and the sharing of the original. */
export function copyDeep<T>(root: T, customizer?: Fn): T {
  if (!isObjectLike(root)) return root;
  const prototype = Object.getPrototypeOf(root);
  const rootCopy = shellOf(root, prototype);
  if (!rootCopy) return root;
  const job: Job = {
    customizer,
    root,
    rootCopy,
    copies: undefined,
    deferred: [],
    depth: 1,
  };
  fill(rootCopy, root, prototype, copyChild, job);
  for (const args of job.deferred) fill(...args, copyChild, job);
  return rootCopy as T;
}

function copyObject(value: Keyed, job: Job): object {
  if (value === job.root) return job.rootCopy;
  job.copies ??= new Map();
  const known = job.copies.get(value);
  if (known) return known;
  const prototype = Object.getPrototypeOf(value);
  const shell = shellOf(value, prototype);
  if (!shell) return value;
  job.copies.set(value, shell);
  if (job.depth < MAX_RECURSION) {
    job.depth++;
    fill(shell, value, prototype, copyChild, job);
    job.depth--;
  } else job.deferred.push([shell, value, prototype]);
  return shell;
}

function copyChild(
  child: unknown,
  key: unknown,
  parent: object,
  job: Job,
): unknown {
  const { customizer } = job;
  const answer = customizer?.(child, key, parent);
  if (answer !== undefined) return answer;
  return isObjectLike(child) ? copyObject(child, job) : child;
}
