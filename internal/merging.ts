// Merging one tree of arrays, records and Maps into another.
import type { Fn } from "./errors.ts";
import { isMap, isObject, isRecord, isReference, type Keyed, owns } from "./kinds.ts";
import { MAX_RECURSION } from "./limits.ts";
import { ABSENT, findInherited, readEntry } from "./properties.ts";
import { setEntry, setOwn, symbolsOf } from "./records.ts";

/** How the merging functions differ. */
export interface MergeRules {
  /** May decide the value of any key. */
  customizer?: Fn;
  /** Only keys that read as `undefined` are written. */
  fillOnly?: boolean;
  /** An array replaces an array, where it would merge into it by index. */
  replaceArrays?: boolean;
  /** Swaps a container of the target that must not change for a copy. */
  adopt?: (container: object, parent?: object, key?: unknown) => object;
}

/** A container of the source, and the one that it is merged into. */
interface Level {
  source: object;
  target: object;
  /** What the target held here. There is none if `target` is a new copy. */
  found: object | undefined;
  above: Level | undefined;
}

/** What one call keeps. */
interface Merging {
  rules: MergeRules;
  /** The levels that were too deep for the call stack. */
  pending: Level[];
  /** The sources above those levels. */
  distant?: Set<object>;
}

/** Whether a merge enters `value`: an array, a record or a Map. */
export function isContainer(value: unknown): value is object {
  return isObject(value) && (Array.isArray(value) || isRecord(value) || isMap(value));
}

/** Merges each of `sources` into `object`, or into a new record if it is nil. */
export function mergeAll(object: unknown, sources: unknown[], rules: MergeRules): object {
  const found = isReference(object) ? object : {}, target = rules.adopt?.(found) ?? found;
  const merging: Merging = { rules, pending: [] };
  for (const source of sources) {
    if (isReference(source)) complete(merging, { source, target, found, above: undefined }, 0);
  }
  return target;
}

/** Merges a level, and all below it that has to be put off. */
function complete(merging: Merging, level: Level, depth: number): void {
  const { pending } = merging, floor = pending.length;
  mergeLevel(merging, level, depth);
  while (pending.length > floor) mergeLevel(merging, pending.pop()!, 0);
}

function mergeLevel(merging: Merging, level: Level, depth: number): void {
  const source = level.source as Keyed;
  if (depth > MAX_RECURSION) {
    merging.pending.push(level);
    for (; depth-- > 0; level = level.above!) (merging.distant ??= new Set()).add(level.above!.source);
  } else if (Array.isArray(source)) {
    for (let i = 0, { length } = source; i < length; i++) mergeKey(merging, level, depth, i, source[i]);
  } else if (isMap(source)) {
    for (const [key, value] of source) mergeKey(merging, level, depth, key, value);
  } else {
    const { target } = level, { customizer, fillOnly } = merging.rules;
    const isPlain = !customizer && !fillOnly && isObject(target) && !isMap(target);
    for (const key in source) {
      if (!owns(source, key)) continue;
      // Most values are primitives, which are stored over whatever is there.
      const value = source[key];
      if (isPlain && typeof value !== "object" && value !== undefined) setOwn(target, key, value);
      else mergeKey(merging, level, depth, key, value);
    }
    for (const key of symbolsOf(source)) mergeKey(merging, level, depth, key, source[key]);
  }
}

function mergeKey(merging: Merging, level: Level, depth: number, key: unknown, incoming: unknown): void {
  const { target } = level, { customizer, fillOnly, replaceArrays, adopt } = merging.rules;
  // A function's `prototype` is shared by all that it constructs.
  if (typeof target === "function" && key === "prototype") return;
  const entry = level.found ? readEntry(target, key) : ABSENT, current = entry === ABSENT ? undefined : entry;
  const answer = customizer?.(current, incoming, key, target, level.source);
  if (answer !== undefined) return setEntry(target, key, answer);

  const isNested = isContainer(incoming), isList = Array.isArray(incoming);
  const found = isNested && isContainer(current) && Array.isArray(current) === isList &&
      !(isList && replaceArrays) && isOwned(target, key)
    ? current
    : undefined;
  if (fillOnly && current !== undefined && !found) return;
  if (!isNested) {
    if (incoming !== undefined || entry === ABSENT) setEntry(target, key, incoming);
    return;
  }

  let below = findOpen(level, merging.distant?.has(incoming) ? Infinity : depth, incoming, found);
  if (!below) {
    const into = found ? adopt?.(found, target, key) ?? found : isList ? [] : isMap(incoming) ? new Map() : {};
    below = { source: incoming, target: into, found, above: level };
    // A copy is attached only once it is whole, in case the source holds the target.
    (level.found && !found ? complete : mergeLevel)(merging, below, depth + 1);
  }
  if (below.target !== current) setEntry(target, key, below.target);
}

/** What is merely inherited belongs to other objects too, and is not entered. */
function isOwned(target: object, key: unknown): unknown {
  return isMap(target) || owns(target, key as PropertyKey) || findInherited(target, key as PropertyKey)?.get;
}

/** The level, at most `reach` above, that is already merging `source`: a cycle. */
function findOpen(level: Level | undefined, reach: number, source: object, found: object | undefined): Level | undefined {
  for (; level && reach-- >= 0; level = level.above) {
    if (level.source === source && (!found || level.found === found)) return level;
  }
}
