// Merging one tree of arrays, records and Maps into another, or into instances.
import type { Fn } from "../types.ts";
import { copyDeep } from "./cloning.ts";
import type { CopyOnWrite } from "./copy_on_write.ts";
import {
  hasOwn,
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  type Keyed,
} from "./kinds.ts";
import { MAX_RECURSION } from "./limits.ts";
import {
  ABSENT,
  hasAccessor,
  ownKeys,
  readEntry,
  setEntry,
  setOwn,
  symbolsOf,
} from "./properties.ts";
import { byName, classify, isDataRecord, isPlatformObject } from "./values.ts";

/** How the merging functions differ. */
export interface MergeRules {
  /** May write any key itself, and tells whether it has. */
  decide?: Decide;
  /** Only keys that read as `undefined` are written. */
  fillOnly?: boolean;
  /** An array is one value, and no other merges into it by index. */
  wholeArrays?: boolean;
  /** Swaps each container of the target for a copy. It serves a single source. */
  copyOnWrite?: CopyOnWrite;
}

type Decide = (
  job: Job,
  level: Level,
  key: unknown,
  current: unknown,
  incoming: unknown,
) => boolean;

/** What one call keeps. Closures would hide it from the engine's optimizer. */
interface Job {
  rules: MergeRules;
  /** The work that was too deep for the call stack. The last runs first. */
  deferred: (() => void)[];
  /** The targets above the deferred level that is running, by `source` and `found`. */
  ancestors?: Map<object, Map<object | undefined, object>>;
  /** What the target has in common with a source, and must copy before it writes there. */
  borrowed?: Set<unknown>;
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
  if (isDataRecord(value)) return "record";
  return isMapLike(value) ? "map" : undefined;
}

/** Whether a merge enters `value`: an array, a record or a Map. */
export function isContainer(value: unknown): value is object {
  return containerKind(value) !== undefined;
}

/** The `decide` rule that writes what `customizer` answers. */
export function decidedBy(customizer: Fn | undefined): Decide | undefined {
  if (!customizer) return undefined;
  return (job, { source, target }, key, current, incoming) => {
    const answer = customizer(current, incoming, key, target, source);
    if (answer === undefined) return false;
    setEntry(target, key, answer === incoming ? borrow(job, answer) : answer);
    return true;
  };
}

/** Merges each of `sources` into `object`, or into a new record if it is nil. */
export function mergeAll(
  object: unknown,
  sources: unknown[],
  rules: MergeRules,
): object {
  const job = { rules, deferred: [] };
  const found = isObjectOrFunction(object) ? object : {};
  const target = rules.copyOnWrite?.(found, sources[0]) ?? found;
  for (const source of sources) {
    if (!isObjectOrFunction(source)) continue;
    mergeLevel(job, {
      source: byName(source),
      kind: containerKind(source) ?? "record",
      target,
      found,
      parent: undefined,
      depth: 0,
    });
    runDeferred(job, 0);
  }
  return target;
}

function mergeLevel(job: Job, level: Level): void {
  const { source, kind, target } = level;
  // A new container has nothing to merge with, and is filled several times as quickly.
  const isCopy = !level.found && !job.rules.decide;
  if (kind === "record") {
    if (isCopy) copyRecord(job, level, source as Keyed);
    else mergeRecord(job, level, source as Keyed);
  } else if (kind === "array") {
    const elements = source as unknown[];
    for (let i = 0; i < elements.length; i++) {
      if (isCopy) (target as unknown[])[i] = bring(job, level, i, elements[i]);
      else mergeKey(job, level, i, elements[i]);
    }
  } else {
    for (const [key, value] of source as Map<unknown, unknown>) {
      mergeKey(job, level, key, value);
    }
  }
}

function copyRecord(job: Job, level: Level, source: Keyed): void {
  const { target } = level;
  for (const key in source) {
    if (!hasOwn(source, key)) continue;
    setOwn(target, key, bring(job, level, key, source[key]));
  }
  for (const key of symbolsOf(source)) {
    setOwn(target, key, bring(job, level, key, source[key]));
  }
}

/** What the target gets for a value of the source: a copy of a container, or the value. */
function bring(job: Job, level: Level, key: unknown, value: unknown): unknown {
  if (!isObjectLike(value)) return value;
  const kind = containerKind(value);
  return kind ? mergeChild(job, level, key, value, kind) : borrow(job, value);
}

/** Notes that a source has `value` too, and returns it. */
function borrow<T>(job: Job, value: T): T {
  job.borrowed ??= new Set();
  job.borrowed.add(value);
  return value;
}

/** What `source` is merged into: `found`, or its copy if it is borrowed. */
function copyIfBorrowed(job: Job, found: object, source: object): object {
  if (!job.borrowed?.has(found)) return found;
  // An accessor may lead to any state that a shallow copy would still share.
  const needsDepth = ownKeys(source).some((key) => hasAccessor(found, key));
  const share = (child: unknown) => borrow(job, child);
  return borrow(job, copyDeep(found, needsDepth ? undefined : share));
}

function mergeRecord(job: Job, level: Level, source: Keyed): void {
  const { target } = level;
  const { decide, fillOnly } = job.rules;
  const overwrites = !decide && !fillOnly && isObjectLike(target) &&
    !isMapLike(target);
  for (const key in source) {
    if (!hasOwn(source, key)) continue;
    const value = source[key];
    // Most values are primitives or are new, and need no look at the old one.
    const isPrimitive = value !== undefined && !isObjectLike(value);
    if (overwrites && (isPrimitive || !(key in target))) {
      setOwn(target, key, bring(job, level, key, value));
      continue;
    }
    // Most others are records on both sides, which `mergeKey` is slower to find out.
    const current = overwrites && hasOwn(target, key) && target[key];
    if (isDataRecord(current) && isDataRecord(value)) {
      const merged = mergeChild(job, level, key, value, "record", current);
      if (merged !== current) setOwn(target, key, merged);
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
  const { decide, fillOnly } = job.rules;
  // A function's `prototype` is shared by all that it constructs.
  if (typeof target === "function" && key === "prototype") return;
  const entry = level.found ? readEntry(target, key) : ABSENT;
  const current = entry === ABSENT ? undefined : entry;
  if (decide?.(job, level, key, current, incoming)) return;

  const kind = isObjectLike(current) && containerKind(incoming);
  const isMerged = kind && canMerge(job.rules, kind, current, target, key) &&
    owns(target, key);
  if (fillOnly && current !== undefined && !isMerged) return;
  const value = isMerged
    ? mergeChild(job, level, key, incoming as object, kind, current)
    : bring(job, level, key, incoming);
  if (entry === ABSENT || (value !== undefined && !Object.is(value, current))) {
    setEntry(target, key, value);
  }
}

/** Whether a container of `kind` merges into `current`, which `parent` has at `key`. */
function canMerge(
  rules: MergeRules,
  kind: Kind,
  current: object,
  parent: object,
  key: unknown,
): boolean {
  if (Array.isArray(current)) return kind === "array" && !rules.wholeArrays;
  if (containerKind(current)) return kind !== "array";
  if (kind !== "record") return false;
  const category = classify(current);
  if (category !== "opaque") return category === "instance";
  // The `style` or `dataset` of an element cannot be replaced, only written to.
  return !rules.fillOnly && !isMapLike(parent) && isPlatformObject(parent) &&
    (hasAccessor(parent, key) || isPlatformObject(current));
}

/** Whether the value at `key` is the target's own. An inherited one is shared. */
function owns(target: object, key: unknown): boolean {
  return hasOwn(target, key as PropertyKey) || isMapLike(target) ||
    hasAccessor(target, key);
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
    ? job.rules.copyOnWrite?.(found, source, parent.target, key) ??
      copyIfBorrowed(job, found, source)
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
