// The walk over two values that equality and matching share. A rule judges one
// level of a pair, and the walk sees to cycles, shared parts and depth:
//
// - A pair is assumed to agree while its children are compared, so a cycle ends
//   where it meets the pair again.
// - Most data is a tree, where remembering every pair would double the cost. So
//   only some are remembered, until one of them comes up again. Then all are.
// - What is too deep for the call stack, or has no order, becomes a deferred
//   task. It counts as agreeing until it has run.
// - Members without an order find their partners by trial. A trial that fails
//   undoes what it assumed, but the differences that it found still hold.
import type { Fn } from "../../types.ts";
import { isObjectLike, isSameValueZero } from "../kinds.ts";
import { MAX_RECURSION, UNCHECKED_LEVELS } from "../limits.ts";
import { type Recursion, unwind } from "../recursion.ts";

/** Data that takes fewer steps than this, and is not deep, needs no table at all. */
const FREE_STEPS = 2048;

/** Each new pair that is remembered allows this many steps without remembering. */
const STEPS_PER_PAIR = 256;

/**
 * What is known of a pair. A `"finished"` one agrees, as an `"assumed"` one is
 * taken to, but a customizer may hear of it again.
 */
type Verdict = "assumed" | "finished" | "differs";

/** Judges one level of a pair, and hands its children to `compare`. */
export type Rule = (state: Comparison, a: unknown, b: unknown) => boolean;

/** What one comparison keeps. */
export interface Comparison {
  rule: Rule;
  customizer: Fn | undefined;
  depth: number;
  /** The steps left before a pair has to be remembered. */
  budget: number;
  /** Whether every pair is remembered from now on, whatever the budget. */
  remembersAll: boolean;
  tasks: Recursion<boolean>[];
  /** Never added later: comparisons of many shapes would each be slower. */
  verdicts: Map<unknown, Map<unknown, Verdict>> | undefined;
  /** The assumptions in order, so that a failed trial can take its own back. */
  undoLog: [a: unknown, b: unknown][];
}

/** Returns a comparison under `rule`, which may `settle` any number of pairs. */
export function createComparison(rule: Rule, customizer?: Fn): Comparison {
  return {
    rule,
    customizer,
    depth: 0,
    budget: FREE_STEPS,
    remembersAll: false,
    tasks: [],
    verdicts: undefined,
    undoLog: [],
  };
}

/** Whether `a` and `b` agree under `rule`. `root` judges the pair itself. */
export function agree(
  rule: Rule,
  root: Rule,
  a: unknown,
  b: unknown,
  customizer?: Fn,
): boolean {
  return settle(createComparison(rule, customizer), root, a, b);
}

/** Judges a pair by `root`, and runs its tasks. What it learns serves later pairs. */
export function settle(
  state: Comparison,
  root: Rule,
  a: unknown,
  b: unknown,
): boolean {
  const mark = state.undoLog.length;
  const agrees = root(state, a, b) &&
    (state.tasks.length === 0 || unwind(runTasks(state, 0)));
  if (!agrees) undoTrial(state, 0, mark);
  return agrees;
}

/** `false` if the pair differs, `true` if it agrees or has been deferred. */
export function compare(state: Comparison, a: unknown, b: unknown): boolean {
  state.budget--;
  if (a === b) return true;
  if (!isObjectLike(a) && !isObjectLike(b)) return isSameValueZero(a, b);
  return enter(state, state.rule, a, b);
}

/** Judges a pair by `rule`, unless there is a verdict on it already. */
export function enter(
  state: Comparison,
  rule: Rule,
  a: unknown,
  b: unknown,
): boolean {
  const verdict = state.verdicts?.get(a)?.get(b);
  const isOverBudget = state.remembersAll || state.budget < 0;
  // A customizer hears of a shared part at each place, while the budget lasts.
  if (verdict !== undefined && (verdict !== "finished" || isOverBudget)) {
    state.remembersAll = true;
    return verdict !== "differs";
  }
  const { customizer, tasks } = state;
  const base = tasks.length;
  state.depth++;
  // Any cycle leads through the levels at which pairs are always remembered.
  const isRemembered = customizer || isOverBudget ||
    state.depth % UNCHECKED_LEVELS === 0;
  if (isRemembered) assume(state, a, b);
  if (verdict === undefined && (customizer || isOverBudget)) {
    state.budget += STEPS_PER_PAIR;
  }
  const agrees = state.depth > MAX_RECURSION
    ? deferTask(state, resume(state, a, b))
    : rule(state, a, b);
  state.depth--;

  if (!agrees) return isRemembered ? refute(state, a, b) : false;
  // A task may lead back to any of the pairs that wait for it.
  if (tasks.length > base) assume(state, a, b);
  else if (customizer) verdictsOn(state, a).set(b, "finished");
  return true;
}

/** Leaves `task` for when the call stack has emptied. */
export function deferTask(state: Comparison, task: Recursion<boolean>): true {
  state.tasks.push(task);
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
  const base = state.tasks.length;
  nextItem: for (const item of wanted) {
    const candidates = candidatesFor(item);
    const mark = state.undoLog.length;
    for (let i = candidates.length - 1; i >= 0; i--) {
      const fits = test(candidates[i], item) &&
        (state.tasks.length === base || (yield runTasks(state, base)));
      if (fits) {
        candidates.splice(i, 1);
        continue nextItem;
      }
      undoTrial(state, base, mark);
    }
    return refute(state, a, b);
  }
  return true;
}

/** The task for a pair that was too deep. */
function* resume(
  state: Comparison,
  a: unknown,
  b: unknown,
): Recursion<boolean> {
  const base = state.tasks.length;
  const agrees = state.rule(state, a, b) && (yield runTasks(state, base));
  return agrees || refute(state, a, b);
}

/** Runs the tasks above the first `base`, until one fails. */
function* runTasks(state: Comparison, base: number): Recursion<boolean> {
  while (state.tasks.length > base) {
    if (!(yield state.tasks.pop()!)) return false;
  }
  return true;
}

function verdictsOn(state: Comparison, a: unknown): Map<unknown, Verdict> {
  state.verdicts ??= new Map();
  let verdicts = state.verdicts.get(a);
  if (!verdicts) {
    verdicts = new Map();
    state.verdicts.set(a, verdicts);
  }
  return verdicts;
}

function assume(state: Comparison, a: unknown, b: unknown): void {
  verdictsOn(state, a).set(b, "assumed");
  state.undoLog.push([a, b]);
}

function refute(state: Comparison, a: unknown, b: unknown): false {
  verdictsOn(state, a).set(b, "differs");
  return false;
}

/** Drops the tasks after the first `base`, and the assumptions after `mark`. */
function undoTrial(state: Comparison, base: number, mark: number): void {
  while (state.tasks.length > base) state.tasks.pop();
  while (state.undoLog.length > mark) {
    const [a, b] = state.undoLog.pop()!;
    const verdicts = verdictsOn(state, a);
    if (verdicts.get(b) !== "differs") verdicts.delete(b);
    // The pair added to the budget, and must not do so again.
    state.remembersAll = true;
  }
}
