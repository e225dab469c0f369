// Building a copy with only some paths, or without them.
import { hasOwnEntries, walkAllEntries } from "../collections.ts";
import { copierFor } from "../copy_on_write.ts";
import { hasOwn, isMapLike, isObjectLike, type Keyed } from "../kinds.ts";
import { SHORT_LIST } from "../limits.ts";
import { isStringOrIterable } from "../lists.ts";
import {
  ABSENT,
  absentToUndefined,
  emptyLike,
  readOwnEntry,
  setEntry,
  setOwn,
  setterFor,
  symbolsOf,
} from "../properties.ts";
import { byName, hasNamedEntries, isHeaders } from "../values.ts";
import { keysIn } from "./parse.ts";
import { isOwnKey, type KeyTest, readKey } from "./read.ts";
import { locate, putDense } from "./write.ts";

/** One step of a path that exists: the key as its holder has it, and the value. */
type Step = [key: unknown, value: unknown];

/** The steps of `path` in `root`, or none if it does not exist. */
function trace(root: unknown, path: unknown, canRead?: KeyTest): Step[] {
  const steps: Step[] = [];
  let node = root;
  for (const key of keysIn(root, path)) {
    const value = readKey(node, key, canRead);
    if (value === ABSENT) return [];
    steps.push([locate(node as object, key), value]);
    node = value;
  }
  return steps;
}

/** The paths among the arguments of `pick` or `omit`, where an array is a list. */
export function listPaths(args: unknown[]): readonly unknown[] {
  // The built-in `flat` costs more than picking a few keys does.
  if (args.length === 1 && Array.isArray(args[0])) return args[0];
  return args.some(Array.isArray) ? args.flat() : args;
}

/** `paths` as they are spelled in `root`. A header's name is kept in lower case. */
function namesIn(root: unknown, paths: readonly unknown[]): readonly unknown[] {
  return isHeaders(root)
    ? paths.map((path) => String(path).toLowerCase())
    : paths;
}

/** A new container with only `paths` of `root`. The values are shared. */
export function keepPaths(root: unknown, paths: readonly unknown[]): object {
  const hasKeys = isObjectLike(root) && !isMapLike(root);
  const result = hasKeys ? {} : emptyLike(root);
  let made: Set<unknown> | undefined;
  for (let i = 0; i < paths.length; i++) {
    const path = paths[i];
    // The usual case, an own key, needs no parsing and no list of steps.
    if (hasKeys && typeof path === "string" && hasOwn(root, path)) {
      setOwn(result, path, root[path]);
    } else if (hasNamedEntries(root)) {
      return keepPaths(byName(root), namesIn(root, paths));
    } else {
      made ??= new Set();
      keepSteps(result, trace(root, path), made);
    }
  }
  return result;
}

/** Rebuilds one path in `container`. `made` holds the containers built so far. */
function keepSteps(container: object, steps: Step[], made: Set<unknown>): void {
  for (const [i, [key, value]] of steps.entries()) {
    if (i === steps.length - 1) {
      putDense(container, key, value);
      break;
    }
    // A gap before an element that was picked earlier holds `undefined`.
    let next = absentToUndefined(readOwnEntry(container, key));
    if (next === undefined) {
      next = Array.isArray(value) ? [] : emptyLike(value);
      made.add(next);
      putDense(container, key, next);
    } else if (!made.has(next)) break; // An earlier path took all of it.
    container = next as object;
  }
}

/** A copy of `root` without `paths`. Only the containers on them are copied. */
export function dropPaths(root: unknown, paths: readonly unknown[]): object {
  const hasKeys = hasOwnEntries(root);
  if (!hasKeys && hasNamedEntries(root)) {
    return dropPaths(byName(root), namesIn(root, paths));
  }
  const result = hasKeys ? {} : emptyLike(root);
  const dropped: unknown[] = [];
  const deep: Step[][] = [];
  for (const path of paths) {
    // The usual case, an own key, needs no parsing and no list of steps.
    if (hasKeys && typeof path === "string" && hasOwn(root, path)) {
      dropped.push(path);
      continue;
    }
    const steps = trace(root, path, isOwnKey);
    if (steps.length > 1) deep.push(steps);
    else if (steps.length === 1) {
      // A record lists as a string the key that a path gives as a number.
      const [[key]] = steps;
      dropped.push(
        typeof key === "number" && !isStringOrIterable(root) ? `${key}` : key,
      );
    }
  }
  if (hasKeys && dropped.length <= SHORT_LIST) {
    copyOthers(root, dropped, result);
  } else {
    const droppedKeys = new Set(dropped);
    const put = setterFor(result);
    walkAllEntries(root, (value, key) => {
      if (!droppedKeys.has(key)) put(result, key, value);
    });
  }
  if (deep.length > 0) dropNested(result, deep);
  return result;
}

// The usual case, a few keys of a record, is spared a Set and a call for each key.
function copyOthers(root: Keyed, dropped: unknown[], result: object): void {
  for (const key in root) {
    if (hasOwn(root, key) && !dropped.includes(key)) {
      setOwn(result, key, root[key]);
    }
  }
  for (const key of symbolsOf(root)) {
    if (!dropped.includes(key)) setOwn(result, key, root[key]);
  }
}

function dropNested(result: object, paths: Step[][]): void {
  const copyOnWrite = copierFor("omit");
  const copies = new Set<unknown>();
  for (const steps of paths) {
    let container: unknown = result;
    for (let i = 0; i < steps.length - 1 && isObjectLike(container); i++) {
      const parent = container;
      const [key] = steps[i];
      container = readOwnEntry(parent, key);
      if (!isObjectLike(container) || copies.has(container)) continue;
      container = copyOnWrite(container, steps[i + 1][0]);
      copies.add(container);
      setEntry(parent, key, container);
    }
    if (!isObjectLike(container)) continue;
    const [key] = steps.at(-1)!;
    if (isMapLike(container)) container.delete(key);
    else Reflect.deleteProperty(container, key as PropertyKey);
  }
  // A copy starts dense, so its holes are the dropped elements. Closing them
  // last lets every index refer to the input.
  for (const copy of copies) {
    if (!Array.isArray(copy)) continue;
    let length = 0;
    copy.forEach((element) => {
      copy[length] = element;
      length++;
    });
    copy.length = length;
  }
}
