// Running the steps of a chain, with neighbouring element-wise steps fused.
import type { Fn, List } from "../../types.ts";
import { hasOwnEntries } from "../collections.ts";
import { isMapLike, type Keyed } from "../kinds.ts";
import { elementsOf, hasIndexedElements } from "../lists.ts";
import type { Fusable } from "./fusable.ts";
import { collect, type Stage, stream } from "./stages.ts";

/** A function that can be a step, and its fusable if it can be fused. */
export interface Operation {
  run: Fn;
  fusable: Fusable | undefined;
}

/** A call that waits for its data. Steps link backward, so chains share them. */
export interface Step {
  run: Fn;
  argument: unknown;
  /** All the arguments, unless `argument` is the only one. */
  args: unknown[] | undefined;
  /** How it runs element by element, if it can with these arguments. */
  fusable: Fusable | undefined;
  previous: Step | undefined;
  /** The step that starts its run, if it is fused with the one before it. */
  first: Step | undefined;
}

/** Whether a callback may look at its third argument, the whole input. */
function needsWholeInput(callback: unknown): boolean {
  const count = typeof callback === "function" ? callback.length : 1;
  return count === 0 || count > 2;
}

/** The step that follows `previous`, with one `argument` or with `args`. */
export function createStep(
  { run, fusable }: Operation,
  previous: Step | undefined,
  argument: unknown,
  args?: unknown[],
): Step {
  // With more arguments, most functions would take themselves for a callback.
  if (args && args.length > 1 && !fusable?.accepts?.(args)) fusable = undefined;
  const isFused = fusable !== undefined && previous?.fusable !== undefined &&
    previous.fusable.finish === undefined && !needsWholeInput(argument);
  const first = isFused ? previous.first ?? previous : undefined;
  return { run, argument, args, fusable, previous, first };
}

/** Yields the values of a record or a Map, and makes `stage` pass on their keys. */
function readKeyed(source: unknown, stage: Stage): Iterable<unknown> {
  const slot = stage.test ? "test" : "map", callback = stage[slot]!;
  let key: unknown;
  stage[slot] = (value) => callback(value, key, source);
  return (function* () {
    for (
      key of isMapLike(source) ? source.keys() : Object.keys(source as Keyed)
    ) {
      yield isMapLike(source)
        ? source.get(key)
        : (source as Keyed)[key as string];
    }
  })();
}

/** The stages for the steps from `first` to `last`. */
function toStages(first: Step, last: Step): Stage {
  let stage = last.fusable!.build(last.argument, undefined, last.args);
  for (let step = last; step !== first;) {
    step = step.previous!;
    stage = step.fusable!.build(step.argument, stage, step.args);
  }

  return stage;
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

function applyRun(last: Step, input: unknown): unknown {
  const { run, argument, args, first } = last;
  if (first === undefined) {
    return args ? run(input, ...args) : run(input, argument);
  }
  const stage = toStages(first, last), { finish } = last.fusable!;
  const results = collect(stage, elementsFor(first, stage, input));
  return finish ? finish(results) : results;
}

/** The result of the steps up to `last`, for `input`. */
export function runSteps(last: Step | undefined, input: unknown): unknown {
  if (last === undefined) return input;
  const before = (last.first ?? last).previous;
  return applyRun(last, before ? runEarlier(before, input) : input);
}

/** As `runSteps`, with no recursion, since there may be any number of runs. */
function runEarlier(last: Step | undefined, input: unknown): unknown {
  const ends: Step[] = [];
  for (; last; last = (last.first ?? last).previous) ends.push(last);
  return ends.reduceRight((value, end) => applyRun(end, value), input);
}

/** The elements of that result. A fused run at the end is streamed. */
export function iterateSteps(
  last: Step | undefined,
  input: unknown,
): Iterator<unknown> {
  if (!last?.fusable || last.fusable.finish) {
    return elementsOf(runSteps(last, input) as List<unknown>)
      [Symbol.iterator]();
  }
  const first = last.first ?? last, source = runSteps(first.previous, input);
  const stage = toStages(first, last);
  return stream(stage, elementsFor(first, stage, source));
}
