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
  limit: number;
  /** How many elements have reached it. */
  count: number;
  /** The callback's third argument, which only the first stage has. */
  input: unknown;
}

/** An array that a stage has opened, whose elements go on to stage `at`. */
interface Opened {
  array: unknown[];
  next: number;
  at: number;
}

interface Pass {
  stages: Stage[];
  opened: Opened[];
  /** Whether the source must not be read any further. */
  isOver: boolean;
}

function startPass(stages: Stage[]): Pass {
  const isOver = stages.some(({ kind, limit }) => kind === TAKE && limit === 0);
  return { stages, opened: [], isOver };
}

/** Nothing more can get past this stage, so all that is upstream is dropped. */
function cutOff(pass: Pass): void {
  pass.isOver = true;
  pass.opened = [];
}

/** Sends `value` through the stages from `at` on. It may come out `ABSENT`. */
function send(pass: Pass, value: unknown, at: number): unknown {
  const { stages } = pass;
  for (; at < stages.length; at++) {
    const stage = stages[at], { kind, callback } = stage, index = stage.count++;
    if (kind === MAP) value = callback(value, index, stage.input);
    else if (kind === KEEP) {
      if (!callback(value, index, stage.input)) return ABSENT;
    } else if (kind === DROP) {
      if (callback(value, index, stage.input)) return ABSENT;
    } else if (kind === TAKE) {
      if (stage.count === stage.limit) cutOff(pass);
    } else if (kind === WHILE) {
      if (callback(value, index, stage.input)) continue;
      cutOff(pass);
      return ABSENT;
    } else if (Array.isArray(value)) {
      if (value.length > 0) {
        pass.opened.push({ array: value, next: 0, at: at + 1 });
      }
      return ABSENT;
    }
  }
  return value;
}

/** Sends on the next element of the array that was opened last. */
function sendOpened(pass: Pass): unknown {
  const top = pass.opened[pass.opened.length - 1],
    value = top.array[top.next++];
  if (top.next >= top.array.length) pass.opened.pop();
  return send(pass, value, top.at);
}

/** Returns all that comes out of the stages. */
export function collect(stages: Stage[], source: List<unknown>): unknown[] {
  const pass = startPass(stages), results: unknown[] = [];
  if (pass.isOver) return results;
  scan(source, (element) => {
    for (let value = send(pass, element, 0);; value = sendOpened(pass)) {
      if (value !== ABSENT) results.push(value);
      if (pass.opened.length === 0) return pass.isOver;
    }
  });
  return results;
}

/** Yields what comes out of the stages, doing no work ahead of the reader. */
export function* stream(
  stages: Stage[],
  source: Iterable<unknown>,
): Generator<unknown, void> {
  const pass = startPass(stages);
  if (pass.isOver) return;
  for (const element of source) {
    for (let value = send(pass, element, 0);; value = sendOpened(pass)) {
      if (value !== ABSENT) yield value;
      if (pass.opened.length === 0) break;
    }
    if (pass.isOver) return;
  }
}
