// Running the steps of a chain. Neighbouring element-wise steps form a run, which
// is fused into one pass over its input. Any other step is a run of its own.
import type { Fn, List } from "../../types.ts";
import { hasOwnEntries } from "../collections.ts";
import { isMapLike, type Keyed } from "../kinds.ts";
import { elementsOf, hasIndexedElements } from "../lists.ts";
import { collect, limiting, type Stage, stream } from "./stages.ts";

/** The exports of all.ts that are not steps of a chain. */
export const NOT_STEPS: readonly string[] = [
  "__",
  "bind",
  "chainAsync",
  "toString",
];

/** How a function runs element by element. It has either `build` or `limit`. */
export interface Fusable {
  /** Whether it reads a record or a Map by keys, as collection functions do. */
  readsKeys?: boolean;
  /** Puts its stages, for a step with `args`, ahead of `next`. */
  build?(args: unknown[], next: Stage | undefined): Stage;
  /** For a function that only keeps the first elements: how many. */
  limit?(args: unknown[]): number;
  /** For a function that ends a run: its result, from what the stages let out. */
  finish?(results: unknown[]): unknown;
  /** Whether it can be fused with these `args`, if there are two or more. */
  accepts?(args: unknown[]): boolean;
}

/** Gives the first `count` rows of what a sort gives for `input` and `args`. */
export type Selector = (
  input: unknown,
  args: unknown[],
  count: number,
) => unknown[];

/** A function that can be a step. */
export interface Operation {
  run: Fn;
  fusable?: Fusable;
  select?: Selector;
}

/** A call that waits for its data. Steps link backward, so chains share them. */
export interface Step {
  run: Fn;
  args: unknown[];
  /** How it runs element by element, if it can with these arguments. */
  fusable: Fusable | undefined;
  select: Selector | undefined;
  previous: Step | undefined;
  /** The step that starts its run, if it is fused with the one before it. */
  first: Step | undefined;
}

/** The step that calls `operation` with the result of `previous` and `args`. */
export function createStep(
  { run, fusable, select }: Operation,
  previous: Step | undefined,
  args: unknown[],
): Step {
  // What further arguments mean is for the function itself to say.
  if (args.length > 1 && !fusable?.accepts?.(args)) fusable = undefined;
  if (previous?.select && fusable?.limit) {
    previous = selecting(previous, fusable, args);
  }
  const isFused = fusable !== undefined && previous?.fusable !== undefined &&
    previous.fusable.finish === undefined && !needsWholeInput(args[0]);
  const first = isFused ? previous?.first ?? previous : undefined;
  return { run, args, fusable, select, previous, first };
}

/** A copy of step `sort` that gives only the rows that the next step will keep. */
function selecting(sort: Step, next: Fusable, nextArgs: unknown[]): Step {
  const run: Fn = (input) =>
    sort.select!(input, sort.args, next.limit!(nextArgs));
  return { ...sort, run };
}

/** Whether a callback may look at its third argument, the whole input. */
function needsWholeInput(callback: unknown): boolean {
  if (typeof callback !== "function") return false;
  const { length } = callback;
  return length === 0 || length > 2;
}

/** The result of the steps up to `last`, for `input`. */
export function runSteps(last: Step | undefined, input: unknown): unknown {
  if (last === undefined) return input;
  const before = stepBeforeRun(last);
  return applyRun(last, before ? runEarlier(before, input) : input);
}

/** The elements of that result. A fused run at the end is streamed. */
export function iterateSteps(
  last: Step | undefined,
  input: unknown,
): Iterator<unknown> {
  if (!last?.fusable || last.fusable.finish) {
    const result = runSteps(last, input) as List<unknown>;
    return elementsOf(result)[Symbol.iterator]();
  }
  const first = last.first ?? last;
  const source = runSteps(first.previous, input);
  const stage = toStages(first, last);
  return stream(stage, elementsFor(first, stage, source));
}

/** The step whose result is the input of the run that ends with `last`. */
function stepBeforeRun(last: Step): Step | undefined {
  return (last.first ?? last).previous;
}

/** Runs the steps up to `last` with no recursion, as there may be any number. */
function runEarlier(last: Step, input: unknown): unknown {
  const ends: Step[] = [];
  for (let end: Step | undefined = last; end; end = stepBeforeRun(end)) {
    ends.push(end);
  }
  return ends.reduceRight((value, end) => applyRun(end, value), input);
}

/** The result of the one run that ends with `last`. */
function applyRun(last: Step, input: unknown): unknown {
  const { run, args, first } = last;
  if (first === undefined) return run(input, ...args);
  const stage = toStages(first, last);
  const results = collect(stage, elementsFor(first, stage, input));
  const { finish } = last.fusable!;
  return finish ? finish(results) : results;
}

/** The stages for the steps from `first` to `last`. */
function toStages(first: Step, last: Step): Stage {
  let step = last;
  let stage = putAhead(step, undefined);
  while (step !== first) {
    step = step.previous!;
    stage = putAhead(step, stage);
  }
  return stage;
}

/** Puts the stages of one step ahead of `next`. */
function putAhead({ fusable, args }: Step, next: Stage | undefined): Stage {
  const { build, limit } = fusable!;
  return build ? build(args, next) : limiting(limit!(args), next);
}

/** `source` as step `first` would read it. */
function elementsFor(
  first: Step,
  stage: Stage,
  source: unknown,
): List<unknown> {
  const hasKeys = first.fusable!.readsKeys && !hasIndexedElements(source) &&
    (isMapLike(source) || hasOwnEntries(source));
  return hasKeys ? readKeyed(source, stage) : source as List<unknown>;
}

/** The values of a record or a Map. The callback of `stage` gets their keys. */
function readKeyed(source: unknown, stage: Stage): Iterable<unknown> {
  const slot = stage.test ? "test" : "map";
  const callback = stage[slot]!;
  let key: unknown;
  stage[slot] = (value) => callback(value, key, source);

  function* readValues(): Generator<unknown, void> {
    if (isMapLike(source)) {
      for (key of source.keys()) yield source.get(key);
    } else {
      const record = source as Keyed;
      for (key of Object.keys(record)) yield record[key as string];
    }
  }
  return readValues();
}
