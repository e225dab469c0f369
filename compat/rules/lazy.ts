// lodash's shortcut fusion. Neighbouring calls on an array narrow a window of it
// and stack up callbacks, which then see only the elements that are needed. Such
// a callback gets the value alone, which a default parameter can tell.
import { toPosition } from "../../internal/arguments.ts";
import type { Fn } from "../../types.ts";
import { coerceCount, coerceInteger } from "./numbers.ts";
import { lodashInvoke } from "./path_reading.ts";
import { lodashCallback } from "./shorthands.ts";

/** What is known of a lazy pass so far. */
export interface Pass {
  array: unknown[];
  /** The window is from `start` up to, not including, `end`. */
  start: number;
  end: number;
  isBackward: boolean;
  steps: { callback: Fn; effect: "map" | "filter" | "while" }[];
  /** Whether some step may drop elements, so that the window is final. */
  isFiltered: boolean;
  /** How many elements may come out, once the window is final. */
  limit: number;
  /** Gives the result from the elements that came out. No call can follow. */
  finish: ((results: unknown[]) => unknown) | undefined;
}

/** Adds a call to `pass`, or returns `false` and leaves the pass as it was. */
export type LazyMethod = (pass: Pass, args: unknown[]) => boolean;

type Effect = Pass["steps"][number]["effect"];

/** A pass that gives all of `array`. */
export function createPass(array: unknown[]): Pass {
  return {
    array,
    start: 0,
    end: array.length,
    isBackward: false,
    steps: [],
    isFiltered: false,
    limit: Infinity,
    finish: undefined,
  };
}

/** Whether the pass may skip elements. If not, its calls run one by one. */
export function isWorthRunning(pass: Pass): boolean {
  const { length } = pass.array;
  return pass.isBackward || pass.end - pass.start < length ||
    pass.limit < length;
}

/** The result of the pass. */
export function runPass(pass: Pass): unknown {
  const { array, start, end, isBackward, steps, limit, finish } = pass;
  const results: unknown[] = [];
  elements: for (let i = 0; i < end - start && results.length < limit; i++) {
    let value = array[isBackward ? end - 1 - i : start + i];
    for (const { callback, effect } of steps) {
      const result = callback(value);
      if (effect === "map") value = result;
      else if (result) continue;
      else if (effect === "filter") continue elements;
      else break elements;
    }
    results.push(value);
  }
  return finish ? finish(results) : results;
}

function addStep(pass: Pass, effect: Effect, callback: Fn): boolean {
  if (pass.finish) return false;
  if (effect !== "map") {
    if (pass.limit < Infinity) return false;
    pass.isFiltered = true;
  }
  pass.steps.push({ callback, effect });
  return true;
}

/** Narrows the pass to the elements from `from` up to `to`, as `slice` would. */
function narrow(pass: Pass, from: number, to = Infinity): boolean {
  if (pass.finish) return false;
  if (pass.isFiltered) {
    if (from !== 0 || to < 0) return false;
    pass.limit = Math.min(pass.limit, to);
    return true;
  }
  const length = pass.end - pass.start;
  const skipped = toPosition(from, length);
  const kept = Math.max(toPosition(to, length) - skipped, 0);
  pass.start = pass.isBackward
    ? pass.end - skipped - kept
    : pass.start + skipped;
  pass.end = pass.start + kept;
  return true;
}

function turnAround(pass: Pass): boolean {
  if (pass.isFiltered || pass.finish) return false;
  pass.isBackward = !pass.isBackward;
  return true;
}

function finishWith(pass: Pass, finish: Pass["finish"]): true {
  pass.finish = finish;
  return true;
}

function takeFirst(pass: Pass): boolean {
  return narrow(pass, 0, 1) && finishWith(pass, (results) => results[0]);
}

function addTest(pass: Pass, [predicate]: unknown[]): boolean {
  return addStep(pass, "filter", lodashCallback(predicate));
}

function addWhile(pass: Pass, [predicate]: unknown[]): boolean {
  return addStep(pass, "while", lodashCallback(predicate));
}

/** The methods that begin or continue a pass, if their callback has one parameter. */
const STEPS: Record<string, LazyMethod> = {
  filter: addTest,
  map: (pass, [iteratee]) => addStep(pass, "map", lodashCallback(iteratee)),
  reject(pass, [predicate]) {
    const accepts = lodashCallback(predicate);
    return addStep(pass, "filter", (value) => !accepts(value));
  },
  takeRightWhile: (pass, args) =>
    turnAround(pass) && addWhile(pass, args) &&
    finishWith(pass, (results) => results.reverse()),
  takeWhile: addWhile,
};

/** The other methods that begin or continue a pass. */
const PARTS: Record<string, LazyMethod> = {
  compact: (pass) => addStep(pass, "filter", Boolean),
  drop: (pass, [n]) => narrow(pass, coerceCount(n)),
  dropRight: (pass, [n]) => narrow(pass, 0, -coerceCount(n) || Infinity),
  initial: (pass) => narrow(pass, 0, -1),
  invokeMap: (pass, [path, ...args]) =>
    typeof path !== "function" &&
    addStep(pass, "map", (value) => lodashInvoke(value, path, args)),
  slice: (pass, [start, end]) =>
    narrow(
      pass,
      coerceInteger(start),
      end === undefined ? end : coerceInteger(end),
    ),
  tail: (pass) => narrow(pass, 1),
  take: (pass, [n]) => narrow(pass, 0, coerceCount(n)),
  takeRight: (pass, [n]) => narrow(pass, -coerceCount(n) || Infinity),
  toArray: (pass) => narrow(pass, 0),
};

/** The methods that can only end the pass of an implicit chain. */
const ENDS: Record<string, LazyMethod> = {
  find: (pass, args) => addTest(pass, args) && takeFirst(pass),
  findLast: (pass, args) =>
    turnAround(pass) && addTest(pass, args) && takeFirst(pass),
  first: takeFirst,
  head: takeFirst,
  last: (pass) => turnAround(pass) && takeFirst(pass),
};

/** A callback with more parameters wants its index and the whole array. */
function passesValueAlone(args: unknown[]): boolean {
  return args.length < 2 &&
    (typeof args[0] !== "function" || args[0].length === 1);
}

/**
 * Tells what a call of method `name` does in a pass, if it can be in one.
 *
 * @param followsLazy Whether the call before it can.
 */
export function findLazyMethod(
  name: string,
  args: unknown[],
  followsLazy: boolean,
  isExplicit: boolean,
): LazyMethod | undefined {
  // On the source itself, `reverse` mutates.
  if (name === "reverse") return followsLazy ? turnAround : undefined;
  if (Object.hasOwn(PARTS, name)) return PARTS[name];
  if (!passesValueAlone(args)) return undefined;
  if (Object.hasOwn(STEPS, name)) return STEPS[name];
  const canEnd = followsLazy && !isExplicit && Object.hasOwn(ENDS, name);
  return canEnd ? ENDS[name] : undefined;
}
