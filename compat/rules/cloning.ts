// Copying as lodash does. What it cannot copy, such as a function or an Error,
// is shared, or becomes `{}` at the root.
import {
  isObjectOrFunction,
  isTypedArray,
  type Keyed,
} from "../../internal/kinds.ts";
import { MAX_RECURSION } from "../../internal/limits.ts";
import { setOwn, symbolsOf } from "../../internal/properties.ts";
import type { Fn } from "../../types.ts";
import { isBuffer } from "../predicates.ts";
import { ownNames } from "./keys.ts";
import { ARGUMENTS, isPrototype, kindOf, ORDINARY } from "./tags.ts";

type Class = new (...args: unknown[]) => Keyed;

/** An object with no keys, of the class of `object`. */
function emptyInstance(object: Keyed): Keyed {
  const prototype = Object.getPrototypeOf(object);
  const hasClass = prototype && prototype !== Object.prototype &&
    typeof object.constructor === "function" && !isPrototype(object);
  return hasClass ? Object.create(prototype) : {};
}

function copyBytes(buffer: unknown): unknown {
  return new Uint8Array(buffer as ArrayBuffer).slice().buffer;
}

/** A copy with no children yet, or `undefined` if `value` cannot be copied. */
function copyBare(value: Keyed, isDeep: boolean): unknown {
  const type = value.constructor as Class;
  if (Array.isArray(value)) {
    const copy = new type(value.length);
    const isMatch = typeof value[0] === "string" &&
      Object.hasOwn(value, "index");
    return isMatch
      ? Object.assign(copy, { index: value.index, input: value.input })
      : copy;
  }
  switch (kindOf(value)) {
    case ORDINARY:
    case ARGUMENTS:
      return emptyInstance(value);
    case "[object Map]":
    case "[object Set]":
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
      return copyBytes(value);
  }
  if (isBuffer(value)) return Uint8Array.prototype.slice.call(value);
  if (!ArrayBuffer.isView(value)) return undefined;
  const buffer = isDeep ? copyBytes(value.buffer) : value.buffer;
  return new type(buffer, value.byteOffset, value.length ?? value.byteLength);
}

/** Gives a bare copy the children of `original`, each passed through `change`. */
function fill(
  copy: Keyed,
  original: Keyed,
  change: (child: unknown, key: unknown) => unknown,
): void {
  if (Array.isArray(original)) {
    for (let i = 0; i < original.length; i++) copy[i] = change(original[i], i);
    return;
  }
  if (isTypedArray(original)) return;
  const entries = original as unknown as Map<unknown, unknown>;
  if (copy instanceof Map) {
    entries.forEach((child, key) => copy.set(key, change(child, key)));
  } else if (copy instanceof Set) {
    entries.forEach((child) => copy.add(change(child, child)));
  }
  for (const key of ownNames(original)) {
    // The characters of a boxed string are there already, and read-only.
    if (copy instanceof String && key in copy) continue;
    setOwn(copy, key, change(original[key], key));
  }
  for (const key of symbolsOf(original)) copy[key] = change(original[key], key);
}

/** A copy of `root`. A deep one has the cycles and the sharing of the original. */
export function copyValue<T>(root: T, isDeep: boolean, customizer?: Fn): T {
  const answer = customizer?.(root);
  if (answer !== undefined) return answer as T;
  if (!isObjectOrFunction(root)) return root;
  const result = (typeof root === "function" ? {} : copyBare(root, isDeep)) as
    | Keyed
    | undefined;
  if (!result) return {} as T;
  if (!isDeep && !(result instanceof Map || result instanceof Set)) {
    fill(result, root, (child) => child);
    return result as T;
  }
  // lodash copies what a Map or a Set holds one level further than it has to.
  const copies = new Map<unknown, Keyed>().set(root, result);
  const pending: [copy: Keyed, original: Keyed][] = [[result, root]];

  function fillDeep(copy: Keyed, original: Keyed, depth: number): void {
    fill(copy, original, (child, key) => {
      const answer = customizer?.(child, key, original, copies);
      if (answer !== undefined) return answer;
      if (typeof child !== "object" || child === null) return child;
      const known = copies.get(child);
      if (known) return known;
      const bare = copyBare(child as Keyed, isDeep) as Keyed | undefined;
      if (!bare) return child;
      copies.set(child, bare);
      if (!isDeep && !(bare instanceof Map || bare instanceof Set)) {
        fill(bare, child as Keyed, (value) => value);
      } else if (depth < MAX_RECURSION) {
        fillDeep(bare, child as Keyed, depth + 1);
      } else pending.push([bare, child as Keyed]);
      return bare;
    });
  }

  for (const [copy, original] of pending) fillDeep(copy, original, 0);
  return result as T;
}
