// The objects that stand for chains, and their methods.
import type { Fn } from "../../types.ts";
import { type Call, runCalls } from "./calls.ts";
import { findLazyMethod } from "./lazy.ts";
import { CHAINED } from "./tags.ts";

/** What a chain knows. */
interface State {
  source: unknown;
  last: Call | undefined;
  /** Whether every method returns a chain. */
  isExplicit: boolean;
  /** What `next` has yet to give. */
  iterator?: Iterator<unknown>;
}

/** An implicit or an explicit chain. */
export interface Chained {
  [CHAINED]: State;
}

/** Whether `value` is a chain, of any `_`. */
export function isChained(value: unknown): value is Chained {
  return (value as Chained | undefined)?.[CHAINED] !== undefined;
}

/** A chain with the methods of `prototype`. */
export function createChained(
  prototype: object,
  source: unknown,
  last: Call | undefined,
  isExplicit: boolean,
): Chained {
  const chained = Object.create(prototype);
  chained[CHAINED] = { source, last, isExplicit };
  return chained;
}

/** Runs a chain. */
export function runChained(chained: Chained): unknown {
  const { source, last } = chained[CHAINED];
  return runCalls(last, source);
}

/**
 * The method that adds a call of `run` to a chain.
 *
 * @param unwraps Whether it ends an implicit chain.
 * @param name The name of lodash's own function, which may be lazy.
 */
export function createMethod(
  prototype: object,
  run: Fn,
  unwraps: boolean,
  name?: string,
): Fn {
  return function (this: Chained, ...args) {
    const { source, last: previous, isExplicit } = this[CHAINED];
    const lazy = name === undefined
      ? undefined
      : findLazyMethod(name, args, previous?.lazy !== undefined, isExplicit);
    const call = { run, args, lazy, previous };
    return unwraps && !isExplicit
      ? runCalls(call, source)
      : createChained(prototype, source, call, isExplicit);
  };
}

/** The methods of arrays that a chain has. Anything else is taken for an empty one. */
export function listArrayMethods(): [string, Fn][] {
  const names = ["pop", "push", "shift", "sort", "splice", "unshift"] as const;
  return names.map((name) => {
    const keepsArray = name === "push" || name === "sort" || name === "unshift";
    return [name, (value, ...args) => {
      const array = Array.isArray(value) ? value : [];
      const result = Reflect.apply(Array.prototype[name], array, args);
      return keepsArray ? value : result;
    }];
  });
}
