// Building a copy with only some paths, or without them.
import { copyShallow } from "./cloning.ts";
import { isMap, isObject } from "./kinds.ts";
import { step } from "./path_reading.ts";
import { isWholeKey, keysIn } from "./path_syntax.ts";
import { locate } from "./path_writing.ts";
import { ABSENT, readEntry, readOwnEntry } from "./properties.ts";
import { emptyLike, setEntry } from "./records.ts";
import { walkAllEntries } from "./walk.ts";

/** One step of a path that exists: the key as its holder spells it, and the value. */
type Stop = [key: unknown, value: unknown];

/** The steps of `path` in `root`, or none if it does not exist. */
function trace(root: unknown, path: unknown, ownOnly: boolean): Stop[] {
  const stops: Stop[] = [];
  let node = root;
  for (const key of keysIn(root, path)) {
    const value = step(node, key, ownOnly);
    if (value === ABSENT) return [];
    stops.push([locate(node as object, key), value]);
    node = value;
  }
  return stops;
}

function put(container: object, key: unknown, value: unknown): void {
  if (Array.isArray(container) && typeof key === "number") {
    while (container.length < key) container.push(undefined);
  }
  setEntry(container, key, value);
}

/** A new container with only `paths` of `root`. The values are shared. */
export function keepPaths(root: unknown, paths: readonly unknown[]): object {
  const result = emptyLike(root);
  let made: Set<unknown> | undefined;
  for (const path of paths) {
    if (isWholeKey(root, path)) {
      setEntry(result, path, readEntry(root, path));
      continue;
    }
    const stops = trace(root, path, false);
    let container = result;
    for (const [i, [key, value]] of stops.entries()) {
      if (i === stops.length - 1) {
        put(container, key, value);
        break;
      }
      let next = readOwnEntry(container, key);
      if (next === ABSENT) {
        next = Array.isArray(value) ? [] : emptyLike(value);
        (made ??= new Set()).add(next);
        put(container, key, next);
      } else if (!made?.has(next)) break; // An earlier path took all of it.
      container = next as object;
    }
  }
  return result;
}

/** A copy of `root` without `paths`. Only the containers on them are copied. */
export function dropPaths(root: unknown, paths: readonly unknown[]): object {
  const result = emptyLike(root), isKeyed = isMap(root);
  const spelled = (key: unknown) =>
    typeof key === "number" && !isKeyed ? `${key}` : key;
  const dropped = new Set(), deep: Stop[][] = [];
  for (const path of paths) {
    const stops = isWholeKey(root, path) ? [[path]] : trace(root, path, true);
    if (stops.length === 1) dropped.add(spelled(stops[0][0]));
    else if (stops.length > 1) deep.push(stops as Stop[]);
  }
  walkAllEntries(root, (value, key) => {
    if (!dropped.has(spelled(key))) setEntry(result, key, value);
  });
  if (deep.length > 0) dropNested(result, deep);
  return result;
}

function dropNested(result: object, paths: Stop[][]): void {
  const copies = new Set<unknown>();
  for (const stops of paths) {
    let container: unknown = result;
    for (const [key] of stops.slice(0, -1)) {
      const parent = container as object, child = readOwnEntry(parent, key);
      container = copies.has(child) ? child : copyShallow(child);
      if (container !== child) {
        copies.add(container);
        setEntry(parent, key, container);
      } else if (!copies.has(child)) break;
    }
    if (!isObject(container) || !copies.has(container)) continue;
    const [key] = stops.at(-1)!;
    if (isMap(container)) container.delete(key);
    else Reflect.deleteProperty(container, key as PropertyKey);
  }
  // A copy starts dense, so its holes are the dropped elements. Closing them
  // last lets every index refer to the input.
  for (const copy of copies) {
    if (!Array.isArray(copy)) continue;
    let length = 0;
    copy.forEach((element) => copy[length++] = element);
    copy.length = length;
  }
}
