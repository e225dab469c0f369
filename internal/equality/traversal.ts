// The walk over two values that equality and matching share. It survives any
// depth, cycles and shared parts, and costs small data next to nothing.
import type { Fn } from "../../types.ts";
import { isObjectLike, isSameValueZero } from "../kinds.ts";
import { MAX_RECURSION } from "../limits.ts";
import { type Recursion, unwind } from "../recursion.ts";

/**
 * Remembering every pair would double the cost, so each one remembered pays for
 * this many steps. The work then stays within a multiple of the distinct pairs.
 */
const STEPS_PER_PAIR = 256;

/** What a pairing costs at its start, since its trials wait on those below it. */
const STEPS_PER_PAIRING = 16;

/** Judges one level of a pair, and hands its children to `compare`. */
export type Rule = (state: Comparison, a: unknown, b: unknown) => boolean;

type Hash = (value: unknown) => number;

/** What one comparison keeps. */
export interface Comparison {
  rule: Rule;
  customizer: Fn | undefined;
  depth: number;
  /** The steps left before a pair has to be remembered. */
  credit: number;
  /** Work that was put off. Its pairs count as agreeing until it fails. */
  tasks: Recursion<boolean>[];
  /** The pairs that are assumed to agree, or are known not to. */
  verdicts?: Map<unknown, Map<unknown, boolean>>;
  /** The assumptions in order, so that a failed trial can take its own back. */
  trail?: [a: unknown, b: unknown][];
  /** Makes `hash`. Without it, members are paired off by trial alone. */
  hasher: (() => Hash) | undefined;
  hash?: Hash;
}

/** Whether `a` and `b` agree under `rule`. `root` judges the pair itself. */
export function agree(
  rule: Rule,
  root: Rule,
  a: unknown,
  b: unknown,
  customizer?: Fn,
  hasher?: () => Hash,
): boolean {
  const state: Comparison = {
    rule,
    customizer,
    hasher,
    depth: 0,
    credit: STEPS_PER_PAIR,
    tasks: [],
  };
  return root(state, a, b) &&
    (!state.tasks.length || unwind(runTasks(state, 0)));
}

/** `false` if the pair differs, `true` if it agrees or has been put off. */
export function compare(state: Comparison, a: unknown, b: unknown): boolean {
  state.credit--;
  if (a === b) return true;
  if (!isObjectLike(a) && !isObjectLike(b)) return isSameValueZero(a, b);
  if (state.credit < 0) {
    const verdict = verdictsOn(state, a).get(b);
    if (verdict !== undefined) return verdict;
    verdictsOn(state, a).set(b, true);
    (state.trail ??= []).push([a, b]);
    state.credit += STEPS_PER_PAIR;
  }
  if (state.depth > MAX_RECURSION) return deferTask(state, resume(state, a, b));
  state.depth++;
  const agrees = state.rule(state, a, b);
  state.depth--;
  return agrees;
}

/** Leaves `task` for when the call stack has emptied. */
export function deferTask(state: Comparison, task: Recursion<boolean>): true {
  state.tasks.push(task);
  return true;
}

function verdictsOn(state: Comparison, a: unknown): Map<unknown, boolean> {
  const verdicts = state.verdicts ??= new Map();
  return verdicts.get(a) ?? verdicts.set(a, new Map()).get(a);
}

// deno-lint-ignore require-yield
function* resume(
  state: Comparison,
  a: unknown,
  b: unknown,
): Recursion<boolean> {
  return state.rule(state, a, b);
}

function* runTasks(state: Comparison, floor: number): Recursion<boolean> {
  while (state.tasks.length > floor) {
    if (!(yield state.tasks.pop()!)) return false;
  }
  return true;
}

/**
 * Finds a partner for each of `wanted`, as the containers `a` and `b` require.
 * Each takes the last of its candidates that passes `test`, and removes it.
 */
export function* matchUnordered<W, C>(
  state: Comparison,
  a: unknown,
  b: unknown,
  wanted: Iterable<W>,
  candidatesFor: (item: W) => C[],
  test: (candidate: C, item: W) => boolean,
): Recursion<boolean> {
  if (state.verdicts?.get(a)?.get(b) === false) return false;
  state.credit -= STEPS_PER_PAIRING;
  const { tasks } = state, floor = tasks.length, trail = state.trail ??= [];
  for (const item of wanted) {
    const candidates = candidatesFor(item), mark = trail.length;
    let i = candidates.length;
    while (
      i-- > 0 &&
      !(test(candidates[i], item) &&
        (tasks.length === floor || (yield runTasks(state, floor))))
    ) {
      tasks.length = floor;
      // Steps were paid for with what is now taken back, so no more are free.
      if (trail.length > mark) state.credit = -Infinity;
      for (const [x, y] of trail.splice(mark)) {
        if (verdictsOn(state, x).get(y)) verdictsOn(state, x).delete(y);
      }
    }
    if (i < 0) {
      verdictsOn(state, a).set(b, false);
      return false;
    }
    candidates.splice(i, 1);
  }
  return true;
}
