// Running the calls of a chain. Each gets the whole result of the one before,
// unless they belong to a lazy pass over an array.
import type { Fn } from "../../types.ts";
import {
  createPass,
  isWorthRunning,
  type LazyMethod,
  runPass,
} from "./lazy.ts";

/** A call that waits for its data. Calls link backward, so chains share them. */
export interface Call {
  run: Fn;
  args: unknown[];
  /** What it does in a lazy pass, if it can be in one. */
  lazy: LazyMethod | undefined;
  previous: Call | undefined;
}

function applyCall(input: unknown, { run, args }: Call): unknown {
  return args.length === 1 ? run(input, args[0]) : run(input, ...args);
}

/** The result of the calls up to `last`, for `source`. */
export function runCalls(last: Call | undefined, source: unknown): unknown {
  const calls: Call[] = [];
  for (let call = last; call; call = call.previous) calls.push(call);
  calls.reverse();
  if (!Array.isArray(source)) return calls.reduce(applyCall, source);
  let value: unknown = source;
  let next = 0;
  while (next < calls.length) {
    const first = next;
    const pass = Array.isArray(value) ? createPass(value) : undefined;
    while (pass && next < calls.length) {
      const { lazy, args } = calls[next];
      if (!lazy?.(pass, args)) break;
      next++;
    }
    if (pass && isWorthRunning(pass)) {
      value = runPass(pass);
      continue;
    }
    next = Math.max(next, first + 1);
    for (let i = first; i < next; i++) value = applyCall(value, calls[i]);
  }
  return value;
}
