// Passing elements through several steps one at a time, with no array between.
import type { Fn, List } from "../../types.ts";
import { elementsOf, scan } from "../lists.ts";
import { ABSENT } from "../properties.ts";

/** Only the elements that the test accepts go on. */
export const KEEP = 0;
/** Only the elements that the test refuses go on. */
export const DROP = 1;
/** The pass ends at the first element that the test refuses. */
export const WHILE = 2;

/** What a stage does with the answer of its test. */
export type Mode = typeof KEEP | typeof DROP | typeof WHILE;

/** No count of elements ever equals this. */
const NO_LIMIT = -1;

function refuseRead(): never {
  throw new TypeError(
    "chain: in the middle of a fused run there is no collection to read; " +
      "declare the callback's third parameter, without a default, to get one",
  );
}

/** The third argument of each callback of a pass but the first. */
const NO_COLLECTION: unknown = /* @__PURE__ */ new Proxy([], {
  get: refuseRead,
  set: refuseRead,
  has: refuseRead,
  ownKeys: refuseRead,
  getOwnPropertyDescriptor: refuseRead,
});

/**
 * Up to three operations of a pass, in this order: a test, a mapping, and either
 * a limit or flattening. So `filter`, `map` and `take` make one stage.
 *
 * Stages are built anew for each run, from the last operation to the first. An
 * operation joins the stage that follows it, if its place there is still free.
 */
export interface Stage {
  test: Fn | undefined;
  mode: Mode;
  map: Fn | undefined;
  /** How many elements may pass. */
  limit: number;
  /** Whether an array is replaced with its elements. */
  flattens: boolean;
  /** How many elements have been tested, which is the test's next index. */
  tested: number;
  /** How many elements have passed, which is the mapping's next index. */
  passed: number;
  next: Stage | undefined;
}

/** A stage that lets everything through to `next`. */
function emptyStage(next: Stage | undefined): Stage {
  return {
    test: undefined,
    mode: KEEP,
    map: undefined,
    limit: NO_LIMIT,
    flattens: false,
    tested: 0,
    passed: 0,
    next,
  };
}

/** Puts a limit ahead of `next`: the pass ends once that many have gone by. */
export function limiting(limit: number, next?: Stage): Stage {
  const stage = emptyStage(next);
  stage.limit = limit;
  return stage;
}

/** Puts one level of flattening ahead of `next`. */
export function flattening(next?: Stage): Stage {
  const stage = emptyStage(next);
  stage.flattens = true;
  return stage;
}

/** Puts a mapping ahead of `next`. */
export function mapping(map: Fn, next?: Stage): Stage {
  const stage = next && !next.test && !next.map ? next : emptyStage(next);
  stage.map = map;
  return stage;
}

/** Puts a test ahead of `next`. */
export function testing(mode: Mode, test: Fn, next?: Stage): Stage {
  const stage = next && !next.test ? next : emptyStage(next);
  stage.test = test;
  stage.mode = mode;
  return stage;
}

/** Whether an element goes on, given what its test answered. */
function passes(answer: unknown, mode: Mode): boolean {
  return answer ? mode !== DROP : mode === DROP;
}

/** An array that is being flattened, whose elements go on to `stage`. */
interface Nested {
  array: unknown[];
  index: number;
  stage: Stage | undefined;
  /** The array to go on with after this one. */
  outer: Nested | undefined;
}

/** The state of one pass over a source. */
interface Pass {
  /** The innermost array that still has elements to send. */
  nested: Nested | undefined;
  /** Whether the source must not be read any further. */
  isOver: boolean;
}

/** A pass with a limit of 0 anywhere is over before it has read anything. */
function startPass(first: Stage): Pass {
  let stage: Stage | undefined = first;
  while (stage && stage.limit !== 0) stage = stage.next;
  return { nested: undefined, isOver: stage !== undefined };
}

/** Nothing more can get past this stage, so all that is upstream is dropped. */
function endPass(pass: Pass): void {
  pass.isOver = true;
  pass.nested = undefined;
}

/**
 * Sends `value` through `stage` and those after it. It may come out `ABSENT`.
 *
 * @param input The third argument of the first callback.
 */
function send(
  pass: Pass,
  value: unknown,
  stage: Stage | undefined,
  input: unknown,
): unknown {
  while (stage !== undefined) {
    const { test, mode, map, next } = stage;
    if (test !== undefined) {
      const answer = test(value, stage.tested, input);
      stage.tested++;
      if (!passes(answer, mode)) {
        if (mode === WHILE) endPass(pass);
        return ABSENT;
      }
      input = NO_COLLECTION;
    }
    if (map !== undefined) value = map(value, stage.passed, input);
    stage.passed++;
    if (stage.passed === stage.limit) endPass(pass);
    if (stage.flattens && Array.isArray(value)) {
      if (value.length > 0) {
        const outer = pass.nested;
        pass.nested = { array: value, index: 0, stage: next, outer };
      }
      return ABSENT;
    }
    input = NO_COLLECTION;
    stage = next;
  }
  return value;
}

/** Sends on the next element of the innermost array. */
function sendNested(pass: Pass, nested: Nested): unknown {
  const value = nested.array[nested.index];
  nested.index++;
  if (nested.index >= nested.array.length) pass.nested = nested.outer;
  return send(pass, value, nested.stage, NO_COLLECTION);
}

/** Adds all that comes of the arrays that are being flattened. */
function drain(pass: Pass, results: unknown[]): void {
  while (pass.nested) {
    const value = sendNested(pass, pass.nested);
    if (value !== ABSENT) results.push(value);
  }
}

/** Adds what came of one element of the source, and tells whether the pass is over. */
function receive(pass: Pass, value: unknown, results: unknown[]): boolean {
  if (value !== ABSENT) results.push(value);
  else if (pass.nested !== undefined) drain(pass, results);
  return pass.isOver;
}

/** Returns all that comes out of the stages. */
export function collect(first: Stage, source: List<unknown>): unknown[] {
  const isArray = Array.isArray(source);
  if (isArray && !first.next && !first.flattens) {
    return collectOneStage(first, source);
  }
  const pass = startPass(first);
  if (pass.isOver) return [];
  return isArray
    ? collectArray(pass, first, source)
    : collectList(pass, first, source);
}

// Most runs are one stage, whose counts can then stay in the loop's variables.
function collectOneStage(
  { test, mode, map, limit }: Stage,
  source: unknown[],
): unknown[] {
  const results: unknown[] = [];
  const input = test ? NO_COLLECTION : source;
  const { length } = source;
  let passed = 0;
  for (let i = 0; i < length && passed !== limit; i++) {
    const value = source[i];
    if (!test || passes(test(value, i, source), mode)) {
      results[passed] = map ? map(value, passed, input) : value;
      passed++;
    } else if (mode === WHILE) break;
  }
  return results;
}

// A loop of its own lets the engine inline the stages into it.
function collectArray(pass: Pass, first: Stage, source: unknown[]): unknown[] {
  const results: unknown[] = [];
  const { length } = source;
  for (let i = 0; i < length; i++) {
    if (receive(pass, send(pass, source[i], first, source), results)) break;
  }
  return results;
}

function collectList(
  pass: Pass,
  first: Stage,
  source: List<unknown>,
): unknown[] {
  const results: unknown[] = [];
  scan(
    source,
    (element) => receive(pass, send(pass, element, first, source), results),
  );
  return results;
}

/** Yields what comes out of the stages, doing no work ahead of the reader. */
export function* stream(
  first: Stage,
  source: List<unknown>,
): Generator<unknown, void> {
  const pass = startPass(first);
  if (pass.isOver) return;
  // As in every walk, an array's length is fixed at the start.
  let unread = Array.isArray(source) ? source.length : Infinity;
  for (const element of elementsOf(source)) {
    const value = send(pass, element, first, source);
    if (value !== ABSENT) yield value;
    while (pass.nested) {
      const inner = sendNested(pass, pass.nested);
      if (inner !== ABSENT) yield inner;
    }
    unread--;
    if (pass.isOver || unread === 0) return;
  }
}
