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
interface Job {
  rules: MergeRules;
  /** The work that was too deep for the call stack. The last runs first. */
  deferred: (() => void)[];
  /** The targets above the deferred level that is running, by `source` and `found`. */
  ancestors?: Map<object, Map<object | undefined, object>>;
}

/** The containers that a merge enters. */
type Kind = "array" | "record" | "map";

/** A container of the source, and the one that it is merged into. */
interface Level {
  source: object;
  kind: Kind;
  target: object;
  /** What the target held here. There is none if `target` is a new copy. */
  found: object | undefined;
  /** The level above, as far as the call stack goes. */
  parent: Level | undefined;
  /** How many levels `parent` leads through. */
  depth: number;
}

/** Telling the kind costs as much as writing a key, so it is passed along. */
function containerKind(value: unknown): Kind | undefined {
  if (!isObjectLike(value)) return undefined;
  if (Array.isArray(value)) return "array";
  if (isRecord(value)) return "record";
  return isMapLike(value) ? "map" : undefined;
}

/** Whether a merge enters `value`: an array, a record or a Map. */
export function isContainer(value: unknown): value is object {
  return containerKind(value) !== undefined;
}

/** Merges each of `sources` into `object`, or into a new record if it is nil. */
export function mergeAll(
  object: unknown,
  sources: unknown[],
  rules: MergeRules,
): object {
  const job = { rules, deferred: [] };
  const found = isObjectOrFunction(object) ? object : {};
  const target = rules.copyOnWrite?.(found) ?? found;
  for (const source of sources) {
    if (isObjectOrFunction(source)) {
      const kind = containerKind(source) ?? "record";
      mergeLevel(job, {
        source,
        kind,
        target,
        found,
        parent: undefined,
        depth: 0,
      });
    }
    runDeferred(job, 0);
  }
  return target;
}

function mergeLevel(job: Job, level: Level): void {
  const { source, kind } = level;
  if (kind === "record") mergeRecord(job, level, source as Keyed);
  else if (kind === "array") mergeArray(job, level, source as unknown[]);
  else {
    for (const [key, value] of source as Map<unknown, unknown>) {
      mergeKey(job, level, key, value);
    }
  }
}

function mergeArray(job: Job, level: Level, source: unknown[]): void {
  const isCopy = !level.found && !job.rules.customizer;
  for (let i = 0; i < source.length; i++) {
    const value = source[i];
    // A primitive goes into a new array as it is, several times as quickly.
    if (isCopy && !isObjectLike(value)) (level.target as unknown[])[i] = value;
    else mergeKey(job, level, i, value);
  }
}

function mergeRecord(job: Job, level: Level, source: Keyed): void {
  const { target, found } = level;
  const { customizer, fillOnly } = job.rules;
  const isPlain = !customizer &&
    (!found || (!fillOnly && isObjectLike(target) && !isMapLike(target)));
  for (const key in source) {
    if (!hasOwn(source, key)) continue;
    const value = source[key];
    // Most values are primitives or are new, and need no look at the old one.
    if (isPlain && value !== undefined && !isObjectLike(value)) {
      setOwn(target, key, value);
      continue;
    }
    const isNew = isPlain && !(found && key in target);
    const kind = isNew && containerKind(value);
    if (kind) {
      setOwn(target, key, mergeChild(job, level, key, value as object, kind));
    } else mergeKey(job, level, key, value);
  }
  for (const key of symbolsOf(source)) {
    mergeKey(job, level, key, source[key]);
  }
}

function mergeKey(
  job: Job,
  level: Level,
  key: unknown,
  incoming: unknown,
): void {
  const { target } = level;
  const { customizer, fillOnly, replaceArrays } = job.rules;
  // A function's `prototype` is shared by all that it constructs.
  if (typeof target === "function" && key === "prototype") return;
  const entry = level.found ? readEntry(target, key) : ABSENT;
  const current = entry === ABSENT ? undefined : entry;
  const answer = customizer?.(current, incoming, key, target, level.source);
  if (answer !== undefined) return setEntry(target, key, answer);

  const kind = containerKind(incoming);
  const isMerged = kind && isContainer(current) &&
    Array.isArray(current) === (kind === "array") &&
    !(replaceArrays && kind === "array") && owns(target, key);
  if (fillOnly && current !== undefined && !isMerged) return;
  const found = isMerged ? current : undefined;
  const value = kind
    ? mergeChild(job, level, key, incoming as object, kind, found)
    : incoming;
  if (entry === ABSENT || (value !== undefined && !Object.is(value, current))) {
    setEntry(target, key, value);
  }
}

/** Whether the value at `key` is the target's own. An inherited one is shared. */
function owns(target: object, key: unknown): boolean {
  return hasOwn(target, key as PropertyKey) || isMapLike(target) ||
    findInherited(target, key as PropertyKey)?.get !== undefined;
}

/** Merges `source` into `found`, or into a new copy, and returns that container. */
function mergeChild(
  job: Job,
  parent: Level,
  key: unknown,
  source: object,
  kind: Kind,
  found?: object,
): object {
  const ancestor = findAncestorTarget(job, parent, source, found);
  if (ancestor) return ancestor;

  const target = found
    ? job.rules.copyOnWrite?.(found, parent.target, key) ?? found
    : emptyOf(source, kind);
  const base = job.deferred.length;
  const depth = parent.depth + 1;
  const level = { source, kind, target, found, parent, depth };
  if (depth < MAX_RECURSION) mergeLevel(job, level);
  else deferLevel(job, level);
  // A copy is attached only once it is whole, in case the source holds the target.
  if (parent.found && !found) runDeferred(job, base);
  return target;
}

/** The target of the same merge, if it is going on further up and so closes a cycle. */
function findAncestorTarget(
  job: Job,
  parent: Level,
  source: object,
  found: object | undefined,
): object | undefined {
  for (let above: Level | undefined = parent; above; above = above.parent) {
    if (above.source === source && (!found || above.found === found)) {
      return above.target;
    }
  }
  const targets = job.ancestors?.get(source);
  return targets?.get(found ?? [...targets.keys()].pop());
}

/** Leaves `level` for later. While it is merged, `job.ancestors` has those above it. */
function deferLevel(job: Job, level: Level): void {
  job.deferred.push(() => {
    job.ancestors ??= new Map();
    for (let above = level.parent; above; above = above.parent) {
      const { source, target, found } = above;
      const targets = job.ancestors.get(source) ?? new Map();
      job.ancestors.set(source, targets.set(found, target));
      job.deferred.push(() => targets.delete(found));
    }
    mergeLevel(job, { ...level, parent: undefined, depth: 0 });
  });
}

function runDeferred(job: Job, base: number): void {
  while (job.deferred.length > base) job.deferred.pop()!();
}

/** An array is made at its full length, since growing it is slow. */
function emptyOf(container: object, kind: Kind): object {
  if (kind === "array") return new Array((container as unknown[]).length);
  return kind === "map" ? new Map() : {};
}
