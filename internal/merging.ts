// Merging one tree of arrays, records and Maps into another.
import type { Fn } from "../types.ts";
import {
  hasOwn,
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  isRecord,
  type Keyed,
} from "./kinds.ts";
import { MAX_RECURSION } from "./limits.ts";
import {
  ABSENT,
  absentToUndefined,
  findInherited,
  readEntry,
  setEntry,
  setOwn,
  symbolsOf,
} from "./properties.ts";

/** How the merging functions differ. */
export interface MergeRules {
  /** May decide the value of any key. */
  customizer?: Fn;
  /** Only keys that read as `undefined` are written. */
  fillOnly?: boolean;
  /** An array replaces an array, where it would merge into it by index. */
  replaceArrays?: boolean;
  /** Swaps a container of the target that must not change for a copy. */
  copyOnWrite?: (container: object, parent?: object, key?: unknown) => object;
}

/** What one call keeps. Closures would hide it from the engine's optimizer. */
interface Job extends MergeRules {
  /** The levels that were too deep for the call stack. */
  later: Level[];
  /** The sources above those levels. */
  far?: Set<object>;
}

/** A container of the source, and the one that it is merged into. */
interface Level {
  source: object;
  target: object;
  /** What the target held here. There is none if `target` is a new copy. */
  found: object | false | undefined;
  above: Level | undefined;
}

/** Whether a merge enters `value`: an array, a record or a Map. */
export function isContainer(value: unknown): value is object {
  return typeof value === "object" &&
    (Array.isArray(value) || isRecord(value) || isMapLike(value));
}

/** Merges each of `sources` into `object`, or into a new record if it is nil. */
export function mergeAll(
  object: unknown,
  sources: unknown[],
  rules: MergeRules,
): object {
  const job = { later: [], ...rules };
  const found = isObjectOrFunction(object) ? object : {};
  const target = job.copyOnWrite?.(found) ?? found;
  for (const source of sources) {
    if (isObjectOrFunction(source)) {
      mergeLevel(job, { source, target, found, above: undefined }, 0);
    }
    catchUp(job, 0);
  }
  return target;
}

function mergeLevel(job: Job, level: Level, depth: number): void {
  const { target } = level, source = level.source as Keyed;
  if (depth > MAX_RECURSION) {
    job.later.push(level);
    while (depth--) {
      (job.far ??= new Set()).add((level = level.above!).source);
    }
  } else if (Array.isArray(source) || isMapLike(source)) {
    for (const [key, value] of source.entries()) {
      mergeKey(job, level, depth, key, value);
    }
  } else {
    const isPlain = !job.customizer && !job.fillOnly && isObjectLike(target) &&
      !isMapLike(target);
    for (const key in source) {
      if (!hasOwn(source, key)) continue;
      const value = source[key];
      // Most values are primitives or are new, and need no look at the old one.
      const isSimple = isPlain && value !== undefined &&
        !(typeof value === "object" && level.found && key in target);
      if (!isSimple) mergeKey(job, level, depth, key, value);
      else if (!isContainer(value)) setOwn(target, key, value);
      else setOwn(target, key, mergeChild(job, level, depth, key, value));
    }
    for (const key of symbolsOf(source)) {
      mergeKey(job, level, depth, key, source[key]);
    }
  }
}

function mergeKey(
  job: Job,
  level: Level,
  depth: number,
  key: unknown,
  incoming: unknown,
): void {
  const { target } = level, { customizer } = job;
  // A function's `prototype` is shared by all that it constructs.
  if (typeof target === "function" && key === "prototype") return;
  const entry = level.found ? readEntry(target, key) : ABSENT;
  const current = absentToUndefined(entry);
  const answer = customizer?.(current, incoming, key, target, level.source);
  if (answer !== undefined) return setEntry(target, key, answer);

  const isNested = isContainer(incoming), isList = Array.isArray(incoming);
  // What is merely inherited belongs to other objects too, and is not entered.
  const found = isNested && isContainer(current) &&
    Array.isArray(current) === isList && !(isList && job.replaceArrays) &&
    (isMapLike(target) || hasOwn(target, key as PropertyKey) ||
      findInherited(target, key as PropertyKey)?.get) &&
    current;
  if (job.fillOnly && current !== undefined && !found) return;
  const value = isNested
    ? mergeChild(job, level, depth, key, incoming, found)
    : incoming;
  if (
    entry === ABSENT || (value !== undefined && !Object.is(value, current))
  ) {
    setEntry(target, key, value);
  }
}

/** Merges `source` into `found`, or into a new copy, and returns that container. */
function mergeChild(
  job: Job,
  above: Level,
  depth: number,
  key: unknown,
  source: object,
  found?: object | false,
): object {
  // A source that is already being merged further up closes a cycle.
  let reach = job.far?.has(source) ? Infinity : depth;
  for (
    let level: Level | undefined = above;
    level && reach-- >= 0;
    level = level.above
  ) {
    if (level.source === source && (!found || level.found === found)) {
      return level.target;
    }
  }
  const target = found
    ? job.copyOnWrite?.(found, above.target, key) ?? found
    : emptyOf(source);
  const floor = job.later.length;
  mergeLevel(job, { source, target, found, above }, depth + 1);
  // A copy is attached only once it is whole, in case the source holds the target.
  if (above.found && !found) catchUp(job, floor);
  return target;
}

function catchUp(job: Job, floor: number): void {
  while (job.later.length > floor) mergeLevel(job, job.later.pop()!, 0);
}

/** An array is made at its full length, since growing it is slow. */
function emptyOf(container: object): object {
  return Array.isArray(container)
    ? new Array(container.length)
    : isMapLike(container)
    ? new Map()
    : {};
}
