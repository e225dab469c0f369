// Passing elements through several steps one at a time, with no array between.
import type { Fn, List } from "../../types.ts";
import { elementsOf, scan } from "../lists.ts";
import { ABSENT } from "../properties.ts";

/** The test drops the elements that it refuses. */
export const KEEP = 0;
/** The test drops the elements that it accepts. */
export const DROP = 1;
/** The test ends the pass at the first element that it refuses. */
export const WHILE = 2;

/**
 * Up to three operations of a pass, in this order: a test, a mapping, and either
 * a limit or the opening of arrays. So `filter`, `map` and `take` are one stage.
 * It is built anew for each run of a chain, from the last operation to the first.
 */
export interface Stage {
  test: Fn | undefined;
  /** What the test does: `KEEP`, `DROP` or `WHILE`. */
  mode: number;
  map: Fn | undefined;
  /** How many elements may pass, or -1 for any number. */
  limit: number;
  opens: boolean;
  tested: number;
  passed: number;
  next: Stage | undefined;
}

/** A stage that ends the pass once `limit` elements have gone through. */
export function limiting(limit: number, next?: Stage, opens = false): Stage {
  return {
    test: undefined,
    mode: KEEP,
    map: undefined,
    limit,
    opens,
    tested: 0,
    passed: 0,
    next,
  };
}

/** A stage that replaces an array with its elements. */
export function opening(next?: Stage): Stage {
  return limiting(-1, next, true);
}

/** Puts a mapping ahead of `next`. */
export function mapping(map: Fn, next?: Stage): Stage {
  const stage = next && !next.test && !next.map ? next : limiting(-1, next);
  stage.map = map;
  return stage;
}

/** Puts a test ahead of `next`. */
export function testing(mode: number, test: Fn, next?: Stage): Stage {
  const stage = next && !next.test ? next : limiting(-1, next);
  stage.test = test;
  stage.mode = mode;
  return stage;
}

/** An array that a stage has opened, whose elements go on to `stage`. */
interface Opened {
  array: unknown[];
  index: number;
  stage: Stage | undefined;
  outer: Opened | undefined;
}

interface Pass {
  opened: Opened | undefined;
  /** Whether the source must not be read any further. */
  isOver: boolean;
}

function startPass(stage: Stage | undefined): Pass {
  while (stage && stage.limit !== 0) stage = stage.next;
  return { opened: undefined, isOver: stage !== undefined };
}

/** Nothing more can get past this stage, so all that is upstream is dropped. */
function cutOff(pass: Pass): void {
  pass.isOver = true;
  pass.opened = undefined;
}

/**
 * Sends `value` through `stage` and those after it. It may come out `ABSENT`.
 *
 * @param input The third argument of the first callback. The others get none.
 */
function send(
  pass: Pass,
  value: unknown,
  stage: Stage | undefined,
  input?: unknown,
): unknown {
  for (; stage !== undefined; stage = stage.next, input = undefined) {
    const { test, map, mode } = stage;
    if (test !== undefined) {
      if (test(value, stage.tested++, input) ? mode === DROP : mode !== DROP) {
        if (mode === WHILE) cutOff(pass);
        return ABSENT;
      }
      input = undefined;
    }
    if (map !== undefined) value = map(value, stage.passed, input);
    if (++stage.passed === stage.limit) cutOff(pass);
    else if (stage.opens && Array.isArray(value)) {
      if (value.length > 0) {
        pass.opened = {
          array: value,
          index: 0,
          stage: stage.next,
          outer: pass.opened,
        };
      }
      return ABSENT;
    }
  }
  return value;
}

/** Sends on the next element of the array that was opened last. */
function sendOpened(pass: Pass, opened: Opened): unknown {
  const value = opened.array[opened.index++];
  if (opened.index >= opened.array.length) pass.opened = opened.outer;
  return send(pass, value, opened.stage);
}

/** Adds all that comes of the arrays that are open. */
function drain(pass: Pass, results: unknown[]): void {
  while (pass.opened) {
    const value = sendOpened(pass, pass.opened);
    if (value !== ABSENT) results.push(value);
  }
}

/** Adds what came of one element of the source, and tells whether the pass is over. */
function receive(pass: Pass, value: unknown, results: unknown[]): boolean {
  if (value !== ABSENT) results.push(value);
  else if (pass.opened !== undefined) drain(pass, results);
  return pass.isOver;
}

/** Returns all that comes out of the stages. */
export function collect(first: Stage, source: List<unknown>): unknown[] {
  const isArray = Array.isArray(source);
  if (isArray && !first.next && !first.opens) return collectOne(first, source);
  const pass = startPass(first);
  if (pass.isOver) return [];
  return isArray
    ? collectArray(pass, first, source)
    : collectList(pass, first, source);
}

// Most runs are one stage, whose counts can then stay in the loop's variables.
function collectOne(
  { test, mode, map, limit }: Stage,
  source: unknown[],
): unknown[] {
  const results: unknown[] = [], input = test ? undefined : source;
  for (
    let i = 0, count = 0, { length } = source;
    i < length && count !== limit;
    i++
  ) {
    const value = source[i];
    if (!test || (test(value, i, source) ? mode !== DROP : mode === DROP)) {
      results[count] = map ? map(value, count, input) : value;
      count++;
    } else if (mode === WHILE) break;
  }
  return results;
}

// A loop of its own lets the engine inline the stages into it.
function collectArray(pass: Pass, first: Stage, source: unknown[]): unknown[] {
  const results: unknown[] = [];
  for (let i = 0, { length } = source; i < length; i++) {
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
  let left = Array.isArray(source) ? source.length : Infinity;
  for (const element of elementsOf(source)) {
    for (
      let value = send(pass, element, first, source);;
      value = sendOpened(pass, pass.opened)
    ) {
      if (value !== ABSENT) yield value;
      if (pass.opened === undefined) break;
    }
    if (pass.isOver || --left === 0) return;
  }
}
