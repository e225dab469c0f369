// Merging as lodash does: a record goes into any object, an array or an
// instance too, and a Map is a value like any other.
import {
  isObjectLike,
  isObjectOrFunction,
  isRecord,
  isSameValueZero,
  isTypedArray,
  type Keyed,
} from "../../internal/kinds.ts";
import { setOwn } from "../../internal/properties.ts";
import type { Fn } from "../../types.ts";
import { copyValue } from "./cloning.ts";
import { allNames } from "./keys.ts";
import { copyElements } from "./lists.ts";
import { hasLength, isArgumentsObject } from "./tags.ts";
import { isShared } from "./writing.ts";

/** A container of the source that is being merged. */
interface Level {
  target: Keyed;
  source: Keyed;
  keys: string[];
  next: number;
}

/** Reads a key, unless that would reach a prototype or a class. */
function readSafely(object: Keyed, key: string): unknown {
  if (key === "__proto__") return undefined;
  const value = object[key];
  return key === "constructor" && typeof value === "function"
    ? undefined
    : value;
}

/** Stores `value` if it differs. `undefined` only adds a missing key. */
function storeIfChanged(target: Keyed, key: string, value: unknown): void {
  if (
    value === undefined
      ? !(key in target)
      : !isSameValueZero(target[key], value)
  ) {
    setOwn(target, key, value);
  }
}

/** What `incoming` is merged into, or `undefined` if it replaces `current`. */
function containerFor(current: unknown, incoming: Keyed): unknown {
  if (Array.isArray(incoming) || isTypedArray(incoming)) {
    if (Array.isArray(current)) return current;
    if (isObjectLike(current) && hasLength(current)) {
      return copyElements(current);
    }
    return Array.isArray(incoming) ? [] : undefined;
  }
  if (!isRecord(incoming) && !isArgumentsObject(incoming)) return undefined;
  if (isArgumentsObject(current)) return { ...current };
  return isObjectLike(current) ? current : {};
}

/**
 * Merges `source` into `root`.
 *
 * @param fillOnly Only keys that read as `undefined` are written.
 */
export function mergeInto(
  root: Keyed,
  source: unknown,
  customizer?: Fn,
  fillOnly?: boolean,
): void {
  const stack: Level[] = [];
  const ancestors = new Map<unknown, unknown>();

  function enter(target: Keyed, source: Keyed): void {
    stack.push({
      target,
      source,
      keys: target === source ? [] : allNames(source),
      next: 0,
    });
  }

  function mergeKey({ target, source }: Level, key: string): void {
    // A function's `prototype` is shared by all that it constructs.
    if (key === "prototype" && typeof target === "function") return;
    let incoming = source[key];
    if (isObjectOrFunction(incoming)) {
      // A source that is being merged further up closes a cycle.
      incoming = readSafely(source, key);
      const above = ancestors.get(incoming);
      if (above) return storeIfChanged(target, key, above);
    } else if (!customizer && !fillOnly) {
      return storeIfChanged(target, key, incoming);
    }
    const current = readSafely(target, key);
    const answer = customizer?.(
      current,
      incoming,
      key,
      target,
      source,
      ancestors,
    );
    if (answer !== undefined) return storeIfChanged(target, key, answer);
    const isKept = fillOnly && current !== undefined;
    if (!isObjectOrFunction(incoming)) {
      return isKept ? undefined : storeIfChanged(target, key, incoming);
    }
    let into = isKept ? current : containerFor(current, incoming);
    if (!isObjectOrFunction(into)) {
      if (!isKept) {
        storeIfChanged(
          target,
          key,
          isTypedArray(incoming) ? copyValue(incoming, true) : incoming,
        );
      }
      return;
    }
    if (into === current && isShared(target, key)) {
      if (typeof into === "function") return;
      into = copyValue(into, true);
    }
    ancestors.set(incoming, into);
    enter(into as Keyed, incoming);
  }

  enter(root, Object(source));
  while (stack.length > 0) {
    const level = stack[stack.length - 1];
    if (level.next < level.keys.length) {
      level.next++;
      mergeKey(level, level.keys[level.next - 1]);
      continue;
    }
    stack.pop();
    ancestors.delete(level.source);
    const parent = stack.at(-1);
    if (parent) {
      storeIfChanged(parent.target, parent.keys[parent.next - 1], level.target);
    }
  }
}
