// Copying values. No constructor, setter or method of a user's class runs: a
// copy is built bare, and gets its prototype last.
import type { Fn } from "./errors.ts";
import {
  isBuiltIn,
  isMap,
  isObject,
  isSet,
  type Keyed,
  tagOf,
} from "./kinds.ts";
import { MAX_RECURSION } from "./limits.ts";
import { ownKeys } from "./records.ts";

type Constructors = Record<string, new (...args: unknown[]) => Keyed>;

const ORDINARY = "[object Object]";

/** A copy with the state of a built-in, or `undefined` for any other object. */
function copyState(value: Keyed): object | undefined {
  const name = tagOf(value).slice(8, -1);
  const type = (globalThis as unknown as Constructors)[name];
  if (isMap(value)) return new Map(value);
  if (isSet(value)) return new Set(value);
  if (name === "DOMException") return new type(value.message, value.name);
  if (isBuiltIn(value, Error)) return new Error();
  if (name === "ArrayBuffer") {
    return new Uint8Array(value as never).slice().buffer;
  }
  if (name === "DataView") {
    const buffer = copyState(value.buffer as Keyed) ?? value.buffer;
    return new type(buffer, value.byteOffset, value.byteLength);
  }
  if (/^(Number|String|Boolean|Symbol|BigInt)$/.test(name)) {
    return Object(value.valueOf());
  }
  if (
    ArrayBuffer.isView(value) || /^(Date|RegExp|URL(SearchParams)?)$/.test(name)
  ) {
    return new type(value);
  }
}

/** The properties that a copy carries. Web APIs keep their state in symbols. */
function carriedKeys(value: object): PropertyKey[] {
  const tag = tagOf(value);
  if (tag === ORDINARY) return ownKeys(value);
  if (isBuiltIn(value, Error)) return Reflect.ownKeys(value);
  return ArrayBuffer.isView(value) || tag === "[object String]"
    ? []
    : Object.keys(value);
}

/** A shallow copy with no class yet, or `value` if it cannot be copied. */
function copyBare(value: Keyed): object {
  if (Array.isArray(value)) return [...value];
  if (tagOf(value) === ORDINARY && !(value instanceof Error)) {
    return { ...value };
  }
  const copy = copyState(value), keys = carriedKeys(value);
  // A tagged object that shows nothing, as a Promise does, holds hidden state.
  if (!copy) return keys.length > 0 ? { ...value } : value;
  for (const key of keys) {
    Object.defineProperty(copy, key, {
      value: value[key],
      writable: true,
      enumerable: Object.getOwnPropertyDescriptor(value, key)!.enumerable,
      configurable: true,
    });
  }
  return copy;
}

/** Passes the children of a bare copy through `change`, and gives it its class. */
function finish(
  copy: object,
  original: object,
  change?: (child: unknown, key: unknown) => unknown,
): void {
  if (!change) {
    // A shallow copy keeps its children.
  } else if (Array.isArray(copy)) {
    for (let i = 0; i < copy.length; i++) copy[i] = change(copy[i], i);
  } else {
    if (copy instanceof Map) {
      copy.forEach((value, key) => copy.set(key, change(value, key)));
    } else if (copy instanceof Set) {
      const members = [...copy];
      copy.clear();
      for (const member of members) copy.add(change(member, member));
    }
    for (const key of carriedKeys(copy)) {
      const child = (copy as Keyed)[key], changed = change(child, key);
      if (changed !== child) (copy as Keyed)[key] = changed;
    }
  }
  const prototype = Object.getPrototypeOf(original);
  if (prototype !== Object.prototype && prototype !== Array.prototype) {
    Object.setPrototypeOf(copy, prototype);
  }
}

/** A copy that shares its children, but for those that `change` replaces. */
export function copyShallow<T>(
  value: T,
  change?: (child: unknown, key: unknown) => unknown,
): T {
  if (!isObject(value)) return value;
  const copy = copyBare(value);
  if (copy !== value) finish(copy, value, change);
  return copy as T;
}

/** A shallow copy that can be written to. A function gives its properties. */
export function copyForWriting(container: object): object {
  const copy = copyShallow(container);
  return copy === container ? { ...container } : copy;
}

/** A copy at every depth, with the cycles and the sharing of the original. */
export function copyDeep<T>(root: T, customizer?: Fn): T {
  const copies = new Map<unknown, object>();
  const pending: [copy: object, original: object][] = [];

  function copyOf(value: unknown, depth: number): unknown {
    if (!isObject(value)) return value;
    let copy = copies.get(value);
    if (!copy) {
      copies.set(value, copy = copyBare(value));
      if (copy === value) return value;
      if (depth < MAX_RECURSION) fill(copy, value, depth + 1);
      else pending.push([copy, value]);
    }
    return copy;
  }

  function fill(copy: object, original: object, depth: number): void {
    finish(copy, original, (child, key) => {
      const answer = customizer?.(child, key, original);
      return answer === undefined ? copyOf(child, depth) : answer;
    });
  }

  const result = copyOf(root, 0);
  for (const [copy, original] of pending) fill(copy, original, 0);
  return result as T;
}
