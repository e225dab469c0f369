// Passing elements through several steps one at a time, with no array between.
import type { List } from "../types.ts";
import type { Fn } from "./errors.ts";
import { scan } from "./lists.ts";
import { ABSENT } from "./properties.ts";

/** Replaces the element with the callback's result. */
export const MAP = 0;
/** Drops the element unless the callback accepts it. */
export const KEEP = 1;
/** Drops the element if the callback accepts it. */
export const DROP = 2;
/** Ends the pass at the first element that the callback refuses. */
export const WHILE = 3;
/** Ends the pass once `limit` elements have gone through. */
export const TAKE = 4;
/** Replaces an array with its elements. */
export const OPEN = 5;

/** One operation of a pass. It is built anew for each run of a chain. */
export interface Stage {
  kind: number;
  callback: Fn;
  next: Stage | undefined;
  /** How many elements may pass, or -1 for any number. */
  limit: number;
  /** How many elements have reached it. */
  count: number;
  /** The callback's third argument, which only the first stage has. */
  input: unknown;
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

/** Sends `value` through `stage` and those after it. It may come out `ABSENT`. */
function send(pass: Pass, value: unknown, stage: Stage | undefined): unknown {
  for (; stage !== undefined; stage = stage.next) {
    const { kind, callback } = stage, index = stage.count++;
    if (kind === MAP) value = callback(value, index, stage.input);
    else if (kind === KEEP) {
      if (!callback(value, index, stage.input)) return ABSENT;
    } else if (kind === TAKE) {
      if (stage.count === stage.limit) cutOff(pass);
    } else if (kind === DROP) {
      if (callback(value, index, stage.input)) return ABSENT;
    } else if (kind === WHILE) {
      if (callback(value, index, stage.input)) continue;
      cutOff(pass);
      return ABSENT;
    } else if (Array.isArray(value)) {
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

/** Sends one element of the source through, and tells whether the pass is over. */
function feed(
  pass: Pass,
  element: unknown,
  first: Stage,
  results: unknown[],
): boolean {
  const value = send(pass, element, first);
  if (value !== ABSENT) results.push(value);
  else if (pass.opened !== undefined) drain(pass, results);
  return pass.isOver;
}

/** Returns all that comes out of the stages. */
export function collect(first: Stage, source: List<unknown>): unknown[] {
  const pass = startPass(first);
  if (pass.isOver) return [];
  if (Array.isArray(source)) return collectArray(pass, first, source);
  const results: unknown[] = [];
  scan(source, (element) => feed(pass, element, first, results));
  return results;
}

// A loop of its own lets the engine inline the stages into it.
function collectArray(pass: Pass, first: Stage, source: unknown[]): unknown[] {
  const results: unknown[] = [];
  for (let i = 0, { length } = source; i < length; i++) {
    if (feed(pass, source[i], first, results)) break;
  }
  return results;
}

/** Yields what comes out of the stages, doing no work ahead of the reader. */
export function* stream(
  first: Stage,
  source: Iterable<unknown>,
): Generator<unknown, void> {
  const pass = startPass(first);
  if (pass.isOver) return;
  // As in every walk, an array's length is fixed at the start.
  let left = Array.isArray(source) ? source.length : Infinity;
  for (const element of source) {
    for (
      let value = send(pass, element, first);;
      value = sendOpened(pass, pass.opened)
    ) {
      if (value !== ABSENT) yield value;
      if (pass.opened === undefined) break;
    }
    if (pass.isOver || --left === 0) return;
  }
}
