// Running the calls of a chain. As in lodash, each gets the whole result of the
// one before, unless they lead from an array to a `take`, `head` or `find`. Those
// go to main's engine, which reads no more of the array than it has to.
import * as fusables from "../../internal/chain/fusable.ts";
import { createStep, runSteps, type Step } from "../../internal/chain/steps.ts";
import type { Fn } from "../../types.ts";
import { toInteger } from "../objects_conversions.ts";
import { toCallback } from "./shorthands.ts";

/** A call that waits for its data. Calls link backward, so chains share them. */
export interface Call {
  name: string;
  run: Fn;
  args: unknown[];
  previous: Call | undefined;
}

/** Whether a call can end a fused pass, or `undefined` if it cannot be in one. */
function stopsEarly({ name, args }: Call): boolean | undefined {
  if (args.length > 1) return undefined;
  switch (name) {
    case "find":
    case "first":
    case "head":
    case "take":
      return true;
    case "compact":
    case "drop":
    case "dropWhile":
    case "filter":
    case "map":
    case "reject":
    case "tail":
    case "takeWhile":
      return false;
  }
}

/** The call as a step of main, its argument read by lodash's rules. */
function toStep(previous: Step | undefined, { name, run, args }: Call): Step {
  const [given] = args;
  const argument = name !== "take" && name !== "drop"
    ? toCallback(given)
    : given === undefined
    ? 1
    : toInteger(given);
  const mainName = (name === "first" ? "head" : name) as keyof typeof fusables;
  const operation = { run, fusable: fusables[mainName] };
  return createStep(operation, previous, args.length > 0 ? [argument] : []);
}

function applyCall(input: unknown, { run, args }: Call): unknown {
  return run(input, ...args);
}

/** The result of the calls up to `last`, for `input`. */
export function runCalls(last: Call | undefined, input: unknown): unknown {
  const calls: Call[] = [];
  for (let call = last; call; call = call.previous) calls.push(call);
  calls.reverse();
  // The calls from `start` on have been held back, in case they can be fused.
  let start = 0;
  for (let i = 0; i < calls.length; i++) {
    const stops = Array.isArray(input) ? stopsEarly(calls[i]) : undefined;
    if (stops === undefined) {
      while (start <= i) input = applyCall(input, calls[start++]);
    } else if (stops) {
      input = runSteps(
        calls.slice(start, i + 1).reduce(toStep, undefined),
        input,
      );
      start = i + 1;
    }
  }
  return calls.slice(start).reduce(applyCall, input);
}
