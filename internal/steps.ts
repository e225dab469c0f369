// Running the steps of a chain, with neighbouring element-wise steps fused.
import type { List } from "../types.ts";
import type { Fn } from "./errors.ts";
import { collect, type Stage, stream } from "./fusion.ts";
import { isMap, type Keyed } from "./kinds.ts";
import { elementsOf, isArrayLike } from "./lists.ts";
import type { Recipe } from "./recipes.ts";
import { isKeyed } from "./walk.ts";

/** A call that waits for its data. Steps link backward, so chains share them. */
export interface Step {
  run: Fn;
  args: unknown[];
  recipe: Recipe | undefined;
  previous: Step | undefined;
}

function isFusible({ recipe, args }: Step): boolean {
  return recipe !== undefined && recipe.accepts(args);
}

/** Whether the step's callback may look at its third argument, the whole input. */
function needsWholeInput({ args }: Step): boolean {
  const count = typeof args[0] === "function" ? args[0].length : 1;
  return count === 0 || count > 2;
}

/** The first of the steps that are fused with `last`, which may be itself. */
function startOfRun(last: Step): Step {
  let first = last;
  if (!isFusible(last)) return first;
  while (
    first.previous && isFusible(first.previous) &&
    !first.previous.recipe!.finish && !needsWholeInput(first)
  ) {
    first = first.previous;
  }
  return first;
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

/** The stages for the steps from `first` to `last`, which will read `source`. */
function toStages(first: Step, last: Step, source: unknown): Stage {
  let stage = last.recipe!.build(last.args, undefined);
  for (let step = last; step !== first;) {
    step = step.previous!;
    stage = step.recipe!.build(step.args, stage);
  }
  stage.input = source;
  return stage;
}

/** `source` as step `first` would read it. */
function elementsFor(
  first: Step,
  stage: Stage,
  source: unknown,
): List<unknown> {
  const hasKeys = first.recipe!.readsKeys && !isArrayLike(source) &&
    (isMap(source) || isKeyed(source));
  return hasKeys ? readKeyed(source, stage) : source as List<unknown>;
}

function applyRun(first: Step, last: Step, input: unknown): unknown {
  if (first === last) {
    return Reflect.apply(last.run, undefined, [input, ...last.args]);
  }
  const stage = toStages(first, last, input), { finish } = last.recipe!;
  const results = collect(stage, elementsFor(first, stage, input));
  return finish ? finish(results) : results;
}

/** The result of the steps up to `last`, for `input`. */
export function runSteps(last: Step | undefined, input: unknown): unknown {
  // The first and last step of each run that has to wait for those before it.
  const later: Step[] = [];
  while (last) {
    const first = startOfRun(last);
    if (first.previous) later.push(last, first);
    else input = applyRun(first, last, input);
    last = first.previous;
  }
  while (later.length > 0) input = applyRun(later.pop()!, later.pop()!, input);
  return input;
}

/** The elements of that result. A fused run at the end is streamed. */
export function iterateSteps(
  last: Step | undefined,
  input: unknown,
): Iterator<unknown> {
  if (!last || !isFusible(last) || last.recipe!.finish) {
    return elementsOf(runSteps(last, input) as List<unknown>)
      [Symbol.iterator]();
  }
  const first = startOfRun(last), source = runSteps(first.previous, input);
  const stage = toStages(first, last, source);
  return stream(stage, elementsOf(elementsFor(first, stage, source)));
}
