// Reading two values side by side, into the pairs of containers that may differ.
import type { Change } from "../../types.ts";
import { createEqualityTest } from "../equality/equal.ts";
import { isEnumerable, type Keyed } from "../kinds.ts";
import { LONG_LIST, MAX_RECURSION } from "../limits.ts";
import { symbolsOf } from "../properties.ts";
import { isDataRecord, isNamespace } from "../values.ts";
import { changesFrom, type Fork, type Step } from "./routes.ts";

type Keys = PropertyKey[];
type Place = (count: number) => number;

interface Pair extends Fork {
  before: Keyed;
  after: Keyed;
  /** The other pairs that `before` is in, by their `after`. Most have none. */
  others?: Map<object, Pair>;
}

/** Past this many pairs, an equal one is forgotten if it is quick to read again. */
const MANY_PAIRS = 1024;

/** The changes that turn `before` into `after`. */
export function listChanges(before: unknown, after: unknown): Change[] {
  const areEqual = createEqualityTest();
  const pairs = new Map<object, Pair>();
  const tooDeep: Pair[] = [];
  let level = 0;
  let reads = 0;

  /** Adds the step for a key that both sides have, unless its values are equal. */
  function compare(steps: Step[], key: PropertyKey, a: unknown, b: unknown) {
    reads++;
    if (a === b) return;
    const canEnter = Array.isArray(a)
      ? Array.isArray(b)
      : isDataRecord(a) && isDataRecord(b) && !isNamespace(a) &&
        !isNamespace(b);
    if (canEnter) {
      const pair = pairOf(a as Keyed, b as Keyed);
      if (pair.steps?.length !== 0) steps.push({ key, pair });
    } else if (!areEqual(a, b)) {
      steps.push({ type: "change", key, oldValue: a, value: b });
    }
  }

  function pairOf(before: Keyed, after: Keyed): Pair {
    const first = pairs.get(before);
    if (first && first.after !== after) first.others ??= new Map();
    const known = first?.after === after ? first : first?.others?.get(after);
    if (known) return Object.assign(known, { isShared: true });
    const pair: Pair = { before, after, steps: undefined };
    const table = first?.others ?? pairs;
    const key = first ? after : before;
    table.set(key, pair);
    const start = reads;
    if (level < MAX_RECURSION) pair.steps = read(pair);
    else tooDeep.push(pair);
    const isTrivial = pair.steps?.length === 0 && reads - start < LONG_LIST;
    if (isTrivial && table.size > MANY_PAIRS) table.delete(key);
    return pair;
  }

  function read({ before, after }: Pair): Step[] {
    const steps: Step[] = [];
    level++;
    if (Array.isArray(before) && Array.isArray(after)) {
      readArrays(steps, before, after);
    } else {
      readKeys(steps, before, after, Object.keys(before), Object.keys(after));
      readKeys(steps, before, after, symbolsOf(before), symbolsOf(after));
    }
    level--;
    return steps;
  }

  function readArrays(steps: Step[], a: unknown[], b: unknown[]): void {
    const most = a.length === b.length ? 0 : Math.min(a.length, b.length);
    const start = countEqual(a, b, most, (i) => i);
    const tail = countEqual(a, b, most - start, (i) => -1 - i);
    const end = Math.min(a.length, b.length) - tail;
    for (let i = start; i < end; i++) compare(steps, i, a[i], b[i]);
    for (let key = end; key < b.length - tail; key++) {
      steps.push({ type: "add", key, value: b[key] });
    }
    for (let key = a.length - tail - 1; key >= end; key--) {
      steps.push({ type: "remove", key, oldValue: a[key] });
    }
  }

  function countEqual(a: unknown[], b: unknown[], most: number, at: Place) {
    // A test that has failed may remember every pair, which a long list cannot afford.
    const test = most > LONG_LIST ? createEqualityTest() : areEqual;
    let count = 0;
    while (count < most && test(a.at(at(count)), b.at(at(count)))) count++;
    return count;
  }

  function readKeys(steps: Step[], a: Keyed, b: Keyed, old: Keys, now: Keys) {
    // Keys in the same order, the usual case, need no look-up.
    let inOrder = 0;
    for (const key of old) {
      if (key === now[inOrder]) inOrder++;
      else if (!isEnumerable(b, key)) {
        steps.push({ type: "remove", key, oldValue: a[key] });
        continue;
      }
      compare(steps, key, a[key], b[key]);
    }
    for (const key of now.slice(inOrder)) {
      if (isEnumerable(a, key)) continue;
      steps.push({ type: "add", key, value: b[key] });
    }
  }

  const steps: Step[] = [];
  compare(steps, "", before, after);
  // The loop also visits the pairs that `read` adds as it goes.
  for (const pair of tooDeep) pair.steps = read(pair);
  return changesFrom({ steps });
}
