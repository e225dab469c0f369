// Reading two values side by side, into the pairs of containers that may differ.
import type { Change } from "../../types.ts";
import { createEqualityTest } from "../equality/equal.ts";
import { hasOwn, isEnumerable, type Keyed, tagOf } from "../kinds.ts";
import { LONG_LIST, MAX_RECURSION } from "../limits.ts";
import { symbolsOf } from "../properties.ts";
import { isDataRecord, isNamespace } from "../values.ts";
import { changesFrom, type Fork, type Step } from "./routes.ts";

type Place = (count: number) => number;

interface Pair extends Fork {
  before: Keyed;
  after: Keyed;
  /** The other pairs that `before` is in, by their `after`. Most have none. */
  others?: Map<object, Pair>;
}

/** What one call keeps. Closures would hide it from the engine's optimizer. */
interface Job {
  areEqual: (a: unknown, b: unknown) => boolean;
  /** The first pair that each container of `before` is in. */
  pairs: Map<object, Pair>;
  tooDeep: Pair[];
  level: number;
  /** How many keys and elements have been read. */
  reads: number;
}

/** Past this many pairs, an equal one is forgotten if it is quick to read again. */
const MANY_PAIRS = 1024;

/** The changes that turn `before` into `after`. */
export function listChanges(before: unknown, after: unknown): Change[] {
  const job: Job = {
    areEqual: createEqualityTest(),
    pairs: new Map(),
    tooDeep: [],
    level: 0,
    reads: 0,
  };
  const steps: Step[] = [];
  compare(job, steps, "", before, after);
  // The loop also visits the pairs that `read` adds as it goes.
  for (const pair of job.tooDeep) pair.steps = read(job, pair);
  return changesFrom({ steps });
}

/** Adds the step for a key that both sides have, unless its values are equal. */
function compare(
  job: Job,
  steps: Step[],
  key: PropertyKey,
  a: unknown,
  b: unknown,
): void {
  job.reads++;
  if (a === b) return;
  const canEnter = Array.isArray(a)
    ? Array.isArray(b)
    : isReadByKey(a) && isReadByKey(b);
  if (canEnter) {
    const pair = pairOf(job, a as Keyed, b as Keyed);
    if (pair.steps?.length !== 0) steps.push({ key, pair });
  } else if (!job.areEqual(a, b)) {
    steps.push({ type: "change", key, oldValue: a, value: b });
  }
}

/** A record with no tag is soon known to be no namespace. */
function isReadByKey(value: unknown): boolean {
  return isDataRecord(value) &&
    (tagOf(value) === "[object Object]" || !isNamespace(value));
}

function pairOf(job: Job, before: Keyed, after: Keyed): Pair {
  const first = job.pairs.get(before);
  if (first && first.after !== after) first.others ??= new Map();
  const known = first?.after === after ? first : first?.others?.get(after);
  if (known) return Object.assign(known, { isShared: true });
  const pair: Pair = { before, after, steps: undefined };
  const table = first?.others ?? job.pairs;
  const key = first ? after : before;
  table.set(key, pair);
  const start = job.reads;
  if (job.level < MAX_RECURSION) pair.steps = read(job, pair);
  else job.tooDeep.push(pair);
  const isTrivial = pair.steps?.length === 0 && job.reads - start < LONG_LIST;
  if (isTrivial && table.size > MANY_PAIRS) table.delete(key);
  return pair;
}

/** Where two arrays, or two records, may differ. */
function read(job: Job, { before, after }: Pair): Step[] {
  const steps: Step[] = [];
  job.level++;
  if (Array.isArray(before) && Array.isArray(after)) {
    readArrays(job, steps, before, after);
  } else {
    readNames(job, steps, before, after);
    for (const key of symbolsOf(before)) {
      readOldKey(job, steps, before, after, key);
    }
    for (const key of symbolsOf(after)) readNewKey(steps, before, after, key);
  }
  job.level--;
  return steps;
}

function readArrays(job: Job, steps: Step[], a: unknown[], b: unknown[]): void {
  const most = a.length === b.length ? 0 : Math.min(a.length, b.length);
  const start = countEqual(job, a, b, most, (i) => i);
  const tail = countEqual(job, a, b, most - start, (i) => -1 - i);
  const end = Math.min(a.length, b.length) - tail;
  for (let i = start; i < end; i++) compare(job, steps, i, a[i], b[i]);
  for (let key = end; key < b.length - tail; key++) {
    steps.push({ type: "add", key, value: b[key] });
  }
  for (let key = a.length - tail - 1; key >= end; key--) {
    steps.push({ type: "remove", key, oldValue: a[key] });
  }
}

function countEqual(
  job: Job,
  a: unknown[],
  b: unknown[],
  most: number,
  at: Place,
): number {
  // A test that has failed may remember every pair, which a long list cannot afford.
  const test = most > LONG_LIST ? createEqualityTest() : job.areEqual;
  let count = 0;
  while (count < most && test(a.at(at(count)), b.at(at(count)))) count++;
  return count;
}

function readNames(job: Job, steps: Step[], a: Keyed, b: Keyed): void {
  const names = Object.keys(b);
  // Keys in the same order, the usual case, need no look-up.
  let inOrder = 0;
  for (const key in a) {
    if (!hasOwn(a, key)) continue;
    if (key === names[inOrder]) {
      inOrder++;
      compare(job, steps, key, a[key], b[key]);
    } else readOldKey(job, steps, a, b, key);
  }
  for (let i = inOrder; i < names.length; i++) {
    readNewKey(steps, a, b, names[i]);
  }
}

/** Adds the step for a key that `a` has. */
function readOldKey(
  job: Job,
  steps: Step[],
  a: Keyed,
  b: Keyed,
  key: PropertyKey,
): void {
  if (isEnumerable(b, key)) compare(job, steps, key, a[key], b[key]);
  else steps.push({ type: "remove", key, oldValue: a[key] });
}

/** Adds the step for a key that `b` has, unless `a` has it too. */
function readNewKey(steps: Step[], a: Keyed, b: Keyed, key: PropertyKey): void {
  if (!isEnumerable(a, key)) steps.push({ type: "add", key, value: b[key] });
}
