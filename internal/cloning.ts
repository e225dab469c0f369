// Copying values. No constructor, setter or method of a user's class runs: a
// copy starts as a bare shell, is filled, and gets its prototype last.
import type { Fn } from "../types.ts";
import {
  hasOwn,
  isEnumerable,
  isErrorLike,
  isMapLike,
  isObjectLike,
  isSetLike,
  type Keyed,
  kindOf,
} from "./kinds.ts";
import { MAX_RECURSION, SHORT_LIST } from "./limits.ts";
import { defineOwn, symbolsOf } from "./properties.ts";

/** Gives what a copy holds in place of one child of `parent`. */
type Change<J> = (
  child: unknown,
  key: unknown,
  parent: object,
  job: J,
) => unknown;

/** What a deep copy keeps. Closures would hide it from the engine's optimizer. */
interface Job {
  /** The caller's customizer. */
  ask: Fn | undefined;
  /** The first originals, each followed by its copy: a scan beats a Map on these. */
  early: object[];
  /** The copies of all other originals. */
  map?: Map<object, object>;
  /** The shells that were too deep for the call stack to fill. */
  later: [shell: object, value: Keyed, prototype: object][];
  depth: number;
}

type Constructors = Record<string, new (...args: unknown[]) => object>;

/** An object of the same kind with no children, if `value` can be copied. */
function shellOf(value: Keyed, prototype: object): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  return prototype === Object.prototype ? {} : builtInShell(value);
}

function builtInShell(value: Keyed): object | undefined {
  const name = kindOf(value);
  if (name === "Object") return {};
  const type = (globalThis as unknown as Constructors)[name];
  if (isMapLike(value)) return new Map();
  if (isSetLike(value)) return new Set();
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
  if (ArrayBuffer.isView(value) || /^(Date|URL|URLSearchParams)$/.test(name)) {
    return new type(value);
  }
  // Any other built-in holds hidden state, as does a tagged object with no keys.
  if (!type && Object.keys(value).length) return {};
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
  } else if (shell.constructor === Object) {
    for (const key in value) {
      if (hasOwn(value, key)) {
        const copy = change(value[key], key, value, job);
        // As `setOwn` does, less its care for keys that are not strings.
        if (key === "__proto__") defineOwn(shell, key, copy);
        else (shell as Keyed)[key] = copy;
      }
    }
    for (const key of symbolsOf(value)) {
      (shell as Keyed)[key] = change(value[key], key, value, job);
    }
  } else fillBuiltIn(shell, value, change, job);
  if (
    prototype !== (Array.isArray(shell) ? Array.prototype : Object.prototype)
  ) {
    Object.setPrototypeOf(shell, prototype);
  }
}

function fillBuiltIn<J>(
  shell: object,
  value: Keyed,
  change: Change<J>,
  job: J,
): void {
  if (isMapLike(value) || isSetLike(value)) {
    value.forEach((child: unknown, key: unknown) => {
      const copy = change(child, key, value, job);
      if (isMapLike(shell)) shell.set(key, copy);
      else (shell as Set<unknown>).add(copy);
    });
  }
  if (ArrayBuffer.isView(shell) || shell instanceof String) return;
  for (const key of Reflect.ownKeys(value)) {
    if (!isErrorLike(value) && !isEnumerable(value, key)) continue;
    // Web APIs keep their state under symbols, which the shell already has.
    if (typeof key === "symbol" && hasOwn(shell, key)) continue;
    Object.defineProperty(shell, key, {
      value: change(value[key], key, value, job),
      writable: true,
      enumerable: isEnumerable(value, key),
      configurable: true,
    });
  }
}

/** A copy that shares its children, but for those that `change` replaces. */
export function copyShallow<T>(value: T, change?: Change<null>): T {
  if (!isObjectLike(value)) return value;
  const prototype = Object.getPrototypeOf(value);
  // The built-ins copy plain data in one go, many times faster than key by key.
  if (!change && prototype === Array.prototype && Array.isArray(value)) {
    return [...value] as T;
  }
  if (
    !change && prototype === Object.prototype && !hasOwn(value, "__proto__")
  ) {
    return Object.assign({}, value);
  }
  const shell = shellOf(value, prototype);
  if (!shell) return value;
  fill(shell, value, prototype, change ?? ((child) => child), null);
  return shell as T;
}

/**
 * A shallow copy that can be written to. If `parent` gave the original through a
 * getter, it gets the copy as an own property, since it may have no setter.
 */
export function copyForWriting(
  container: object,
  parent?: object,
  key?: unknown,
): object {
  const shallow = copyShallow(container);
  const copy = shallow === container ? { ...container } : shallow;
  const name = key as PropertyKey;
  if (parent && !isMapLike(parent) && !hasOwn(parent, name) && name in parent) {
    defineOwn(parent, key, copy);
  }
  return copy;
}

/** A copy at every depth, with the cycles and the sharing of the original. */
export function copyDeep<T>(root: T, ask?: Fn): T {
  const job: Job = { ask, early: [], later: [], depth: 0 };
  const result = isObjectLike(root) ? copyObject(root, job) : root;
  for (const args of job.later) fill(...args, copyChild, job);
  return result as T;
}

function copyObject(value: Keyed, job: Job): object {
  const { early } = job;
  for (let i = 0; i < early.length; i += 2) {
    if (early[i] === value) return early[i + 1];
  }
  if (job.map?.has(value)) return job.map.get(value)!;
  const prototype = Object.getPrototypeOf(value);
  const shell = shellOf(value, prototype);
  if (!shell) return value;
  if (early.length < 2 * SHORT_LIST) early.push(value, shell);
  else (job.map ??= new Map()).set(value, shell);
  if (job.depth++ < MAX_RECURSION) {
    fill(shell, value, prototype, copyChild, job);
  } else job.later.push([shell, value, prototype]);
  job.depth--;
  return shell;
}

function copyChild(
  child: unknown,
  key: unknown,
  parent: object,
  job: Job,
): unknown {
  const { ask } = job, answer = ask?.(child, key, parent);
  if (answer !== undefined) return answer;
  return isObjectLike(child) ? copyObject(child, job) : child;
}
