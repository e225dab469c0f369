// Copying values. No constructor, setter or method of a user's class runs: a
// copy starts as a bare shell, is filled, and gets its prototype last.
import type { Fn } from "./errors.ts";
import {
  isEnumerable,
  isError,
  isMap,
  isObject,
  isSet,
  type Keyed,
  kindOf,
  owns,
} from "./kinds.ts";
import { MAX_RECURSION, SHORT_LIST } from "./limits.ts";
import { define, setOwn, symbolsOf } from "./records.ts";

/** Gives what a copy holds in place of one child of `parent`. */
type Change = (child: unknown, key: unknown, parent: object) => unknown;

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
  if (isMap(value)) return new Map();
  if (isSet(value)) return new Set();
  if (name === "DOMException") return new type(value.message, value.name);
  if (isError(value)) return new Error();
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
function fill(
  shell: object,
  value: Keyed,
  prototype: object,
  change: Change,
): void {
  if (Array.isArray(shell)) {
    for (let i = 0; i < shell.length; i++) {
      shell[i] = change(value[i], i, value);
    }
  } else if (shell.constructor === Object) {
    for (const key in value) {
      if (owns(value, key)) setOwn(shell, key, change(value[key], key, value));
    }
    for (const key of symbolsOf(value)) {
      setOwn(shell, key, change(value[key], key, value));
    }
  } else fillBuiltIn(shell, value, change);
  if (
    prototype !== (Array.isArray(shell) ? Array.prototype : Object.prototype)
  ) {
    Object.setPrototypeOf(shell, prototype);
  }
}

function fillBuiltIn(shell: object, value: Keyed, change: Change): void {
  if (isMap(value) || isSet(value)) {
    value.forEach((child: unknown, key: unknown) => {
      const copy = change(child, key, value);
      if (isMap(shell)) shell.set(key, copy);
      else (shell as Set<unknown>).add(copy);
    });
  }
  if (ArrayBuffer.isView(shell) || shell instanceof String) return;
  for (const key of Reflect.ownKeys(value)) {
    if (!isError(value) && !isEnumerable(value, key)) continue;
    // Web APIs keep their state under symbols, which the shell already has.
    if (typeof key === "symbol" && owns(shell, key)) continue;
    Object.defineProperty(shell, key, {
      value: change(value[key], key, value),
      writable: true,
      enumerable: isEnumerable(value, key),
      configurable: true,
    });
  }
}

/** A copy that shares its children, but for those that `change` replaces. */
export function copyShallow<T>(value: T, change?: Change): T {
  if (!isObject(value)) return value;
  const prototype = Object.getPrototypeOf(value);
  // The built-ins copy plain data in one go, many times faster than key by key.
  if (!change && prototype === Array.prototype && Array.isArray(value)) {
    return [...value] as T;
  }
  if (!change && prototype === Object.prototype && !owns(value, "__proto__")) {
    return Object.assign({}, value);
  }
  const shell = shellOf(value, prototype);
  if (!shell) return value;
  fill(shell, value, prototype, change ?? ((child) => child));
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
  if (parent && !isMap(parent) && !owns(parent, name) && name in parent) {
    define(parent, key, copy);
  }
  return copy;
}

/** A copy at every depth, with the cycles and the sharing of the original. */
export function copyDeep<T>(root: T, customizer?: Fn): T {
  // The first originals, each followed by its copy: a scan beats a Map on these.
  const early: object[] = [];
  const pending: [shell: object, value: Keyed, prototype: object][] = [];
  let late: Map<object, object> | undefined, depth = 0;

  function copyObject(value: Keyed): object {
    for (let i = 0; i < early.length; i += 2) {
      if (early[i] === value) return early[i + 1];
    }
    const known = late?.get(value);
    if (known) return known;
    const prototype = Object.getPrototypeOf(value);
    const shell = shellOf(value, prototype);
    if (!shell) return value;
    if (early.length < 2 * SHORT_LIST) early.push(value, shell);
    else (late ??= new Map()).set(value, shell);
    if (depth++ < MAX_RECURSION) fill(shell, value, prototype, change);
    else pending.push([shell, value, prototype]);
    depth--;
    return shell;
  }

  function change(child: unknown, key: unknown, parent: object): unknown {
    const answer = customizer?.(child, key, parent);
    return answer !== undefined
      ? answer
      : isObject(child)
      ? copyObject(child)
      : child;
  }

  const result = isObject(root) ? copyObject(root) : root;
  for (const args of pending) fill(...args, change);
  return result as T;
}
