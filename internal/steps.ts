// Running the steps of a chain, with neighbouring element-wise steps fused.
import type { List } from "../types.ts";
import type { Fn } from "./errors.ts";
import { collect, type Stage, stream } from "./fusion.ts";
import { isMap, isReference, type Keyed } from "./kinds.ts";
import { elementsOf, isArrayLike, isIterable } from "./lists.ts";
import type { Recipe } from "./recipes.ts";

/** A call that waits for its data. Steps link backward, so chains share them. */
export interface Step {
  run: Fn;
  args: unknown[];
  recipe: Recipe | undefined;
  previous: Step | undefined;
}

function isFusible({ recipe, args }: Step): boolean {
  return recipe !== undefined && (recipe.accepts?.(args) ?? args.length < 2);
}

/** Whether the step's callback may look at its third argument, the whole input. */
function needsWholeInput({ args: [callback] }: Step): boolean {
  return typeof callback === "function" &&
    (callback.length === 0 || callback.length > 2);
}

/** The steps up to `last`, in order, with those that can be fused grouped. */
function toRuns(last: Step | undefined): Step[][] {
  const runs: Step[][] = [];
  let joinsPrevious = false;
  for (let step = last; step; step = step.previous) {
    const fuses = isFusible(step);
    if (joinsPrevious && fuses && !step.recipe!.finish) {
      runs[runs.length - 1].push(step);
    } else runs.push([step]);
    joinsPrevious = fuses && !needsWholeInput(step);
  }
  for (const run of runs) run.reverse();
  return runs.reverse();
}

/** Yields the values of a record or a Map, and makes `stage` pass on their keys. */
function readKeyed(source: unknown, stage: Stage): Iterable<unknown> {
  const { callback } = stage;
  let key: unknown;
  stage.callback = (value) => callback(value, key, source);
  return (function* () {
    for (key of isMap(source) ? source.keys() : Object.keys(source as Keyed)) {
      yield isMap(source) ? source.get(key) : (source as Keyed)[key as string];
    }
  })();
}

/** The stages of a run, and `source` as its first step would read it. */
function prepare(run: Step[], source: unknown): [Stage[], List<unknown>] {
  const stages: Stage[] = [];
  for (const { recipe, args } of run) {
    for (const stage of recipe!.stages(args[0], args)) stages.push(stage);
  }
  stages[0].input = source;
  const isKeyed = run[0].recipe!.readsKeys && !isArrayLike(source) &&
    (isMap(source) || (isReference(source) && !isIterable(source)));
  return [
    stages,
    isKeyed ? readKeyed(source, stages[0]) : source as List<unknown>,
  ];
}

function applyRun(input: unknown, run: Step[]): unknown {
  const last = run[run.length - 1];
  if (run.length === 1) {
    return Reflect.apply(last.run, undefined, [input, ...last.args]);
  }
  const [stages, source] = prepare(run, input),
    results = collect(stages, source);
  return last.recipe!.finish ? last.recipe!.finish(results) : results;
}

/** The result of the steps up to `last`, for `input`. */
export function runSteps(last: Step | undefined, input: unknown): unknown {
  return toRuns(last).reduce(applyRun, input);
}

/** The elements of that result. A fused run at the end is streamed. */
export function iterateSteps(
  last: Step | undefined,
  input: unknown,
): Iterator<unknown> {
  const runs = toRuns(last);
  const streamed = last && isFusible(last) && !last.recipe!.finish &&
    runs.pop();
  const result = runs.reduce(applyRun, input);
  if (!streamed) return elementsOf(result as List<unknown>)[Symbol.iterator]();
  const [stages, source] = prepare(streamed, result);
  return stream(stages, elementsOf(source));
}
