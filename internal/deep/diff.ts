// Listing what differs between two values.
//
// Each pair of containers is read once, into a list of steps. A walk then follows
// every path through those steps that does not pass a pair twice. A pair that led
// to no change stays blocked, so shared parts and cycles do not make the walk
// exponential. If it was cut short by a pair further up, it is unblocked when that
// one is, as in Johnson's algorithm for the cycles of a graph.
import type { Change } from "../../types.ts";
import { isOpaque } from "../equality/built_ins.ts";
import { createEqualityTest } from "../equality/equal.ts";
import { requireAtMost } from "../errors.ts";
import { isEnumerable, isRecord, type Keyed } from "../kinds.ts";
import { MAX_LIST_LENGTH } from "../limits.ts";
import { symbolsOf } from "../properties.ts";

/** Two arrays, or two records. */
interface Pair {
  before: object;
  after: object;
  /** Where they may differ, once they have been read. */
  steps: Step[] | undefined;
  /** `"active"` while the walk is inside it. */
  status: "free" | "active" | "blocked";
  /** The pairs that could not enter this one. */
  waiting: Pair[] | undefined;
}

/** A change at `key`, or a pair to enter there. */
type Step = Difference | { type: "enter"; key: PropertyKey; pair: Pair };

interface Difference {
  type: Change["type"];
  key: PropertyKey;
  oldValue: unknown;
  value: unknown;
}

/** A pair that the walk is inside. */
interface Frame {
  pair: Pair;
  /** The index of its next step. */
  next: number;
  hasChanges: boolean;
}

/** What one call keeps. */
interface Job {
  pairs: Map<object, Map<object, Pair>>;
  areEqual: (a: unknown, b: unknown) => boolean;
  hasCycle: boolean;
}

/** The changes that turn `before` into `after`. */
export function listChanges(before: unknown, after: unknown): Change[] {
  const areEqual = createEqualityTest();
  const job: Job = { pairs: new Map(), areEqual, hasCycle: false };
  const root = stepAt(job, "", before, after);
  if (!root) return [];
  if (root.type !== "enter") return [toChange(root, [])];

  // Counting first refuses too large a result before it has taken any memory.
  let keyCount = 0;
  walkChanges(job, root.pair, (_difference, path) => {
    keyCount += path.length;
    requireAtMost("diff", "path keys", keyCount, MAX_LIST_LENGTH);
  });
  const changes: Change[] = [];
  walkChanges(job, root.pair, (difference, path) => {
    changes.push(toChange(difference, [...path]));
  });
  return changes;
}

function toChange(difference: Difference, path: PropertyKey[]): Change {
  const { type, oldValue, value } = difference;
  if (type === "add") return { type, path, value };
  if (type === "remove") return { type, path, oldValue };
  return { type, path, oldValue, value };
}

/** Calls `report` for each change below `root`, depth first. It reuses `path`. */
function walkChanges(
  job: Job,
  root: Pair,
  report: (difference: Difference, path: PropertyKey[]) => void,
): void {
  const path: PropertyKey[] = [];
  const frames = [enterPair(job, root)];
  while (frames.length > 0) {
    const frame = frames.at(-1)!;
    const step = frame.pair.steps![frame.next];
    frame.next++;
    if (!step) {
      frames.pop();
      path.pop();
      leavePair(job, frame);
      if (frame.hasChanges && frames.length > 0) {
        frames.at(-1)!.hasChanges = true;
      }
    } else if (step.type !== "enter") {
      path.push(step.key);
      report(step, path);
      path.pop();
      frame.hasChanges = true;
    } else if (step.pair.status === "free") {
      path.push(step.key);
      frames.push(enterPair(job, step.pair));
    } else if (step.pair.status === "active") job.hasCycle = true;
  }
}

function enterPair(job: Job, pair: Pair): Frame {
  const { before, after } = pair;
  pair.status = "active";
  pair.steps ??= Array.isArray(before)
    ? readArrays(job, before, after as unknown[])
    : readRecords(job, before as Keyed, after as Keyed);
  return { pair, next: 0, hasChanges: false };
}

function leavePair(job: Job, { pair, hasChanges }: Frame): void {
  pair.status = "blocked";
  if (!job.hasCycle) {
    // Without cycles, what is blocked is equal, and need not be looked at again.
    pair.steps = pair.steps!.filter((step) =>
      step.type !== "enter" || step.pair.status === "free"
    );
  } else if (!hasChanges) {
    for (const step of pair.steps!) {
      if (step.type !== "enter") continue;
      step.pair.waiting ??= [];
      step.pair.waiting.push(pair);
    }
  }
  if (hasChanges) unblock(pair);
}

function unblock(first: Pair): void {
  const pairs = [first];
  for (const pair of pairs) {
    if (pair.status !== "blocked") continue;
    pair.status = "free";
    for (const other of pair.waiting ?? []) pairs.push(other);
    pair.waiting = undefined;
  }
}

function readArrays(job: Job, before: unknown[], after: unknown[]): Step[] {
  const steps: Step[] = [];
  const common = Math.min(before.length, after.length);
  for (let i = 0; i < common; i++) {
    const step = stepAt(job, i, before[i], after[i]);
    if (step) steps.push(step);
  }
  for (let i = common; i < after.length; i++) steps.push(addition(i, after[i]));
  for (let i = before.length - 1; i >= common; i--) {
    steps.push(removal(i, before[i]));
  }
  return steps;
}

function readRecords(job: Job, before: Keyed, after: Keyed): Step[] {
  const steps: Step[] = [];
  for (const keysOf of [Object.keys, symbolsOf]) {
    for (const key of keysOf(before)) {
      const step = isEnumerable(after, key)
        ? stepAt(job, key, before[key], after[key])
        : removal(key, before[key]);
      if (step) steps.push(step);
    }
    for (const key of keysOf(after)) {
      if (!isEnumerable(before, key)) steps.push(addition(key, after[key]));
    }
  }
  return steps;
}

function addition(key: PropertyKey, value: unknown): Difference {
  return { type: "add", key, oldValue: undefined, value };
}

function removal(key: PropertyKey, oldValue: unknown): Difference {
  return { type: "remove", key, oldValue, value: undefined };
}

/** The step for a key that both sides have, unless its values are plainly equal. */
function stepAt(
  job: Job,
  key: PropertyKey,
  oldValue: unknown,
  value: unknown,
): Step | undefined {
  if (oldValue === value) return undefined;
  if (canEnter(oldValue, value)) {
    const pair = pairOf(job, oldValue as object, value as object);
    return { type: "enter", key, pair };
  }
  if (job.areEqual(oldValue, value)) return undefined;
  return { type: "change", key, oldValue, value };
}

function canEnter(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b);
  }
  return isRecord(a) && isRecord(b) && !isOpaque(a) && !isOpaque(b);
}

function pairOf(job: Job, before: object, after: object): Pair {
  if (!job.pairs.has(before)) job.pairs.set(before, new Map());
  const partners = job.pairs.get(before)!;
  if (!partners.has(after)) {
    partners.set(after, {
      before,
      after,
      steps: undefined,
      status: "free",
      waiting: undefined,
    });
  }
  return partners.get(after)!;
}
