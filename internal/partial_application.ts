// Joining arguments that were given earlier, holes and all, to those of a call.
// Every function made here passes on its `this`.
import type { Fn } from "../types.ts";
import { fillHoles, isPlaceholder } from "./placeholder.ts";

/** Joins the arguments of a call to those that are `held`. */
type Join = (held: readonly unknown[], given: readonly unknown[]) => unknown[];

/** Returns a function that calls `fn` with `fixed`, and then its own arguments. */
export function withLeading(fn: Fn, fixed: unknown[]): Fn {
  if (fixed.some(isPlaceholder)) return withHoles(fn, fixed, fillHoles);
  // The engine makes no array for a rest parameter that is only spread last, so
  // the usual counts of fixed arguments are written out.
  const [first, second] = fixed;
  switch (fixed.length) {
    case 0:
      return function (this: unknown, ...args) {
        return fn.apply(this, args);
      };
    case 1:
      return function (this: unknown, ...args) {
        return fn.call(this, first, ...args);
      };
    case 2:
      return function (this: unknown, ...args) {
        return fn.call(this, first, second, ...args);
      };
    default:
      return function (this: unknown, ...args) {
        return fn.apply(this, concatenate(fixed, args));
      };
  }
}

/** Returns a function that calls `fn` with its own arguments, and then `fixed`. */
export function withTrailing(fn: Fn, fixed: unknown[]): Fn {
  if (fixed.some(isPlaceholder)) return withHoles(fn, fixed, fillHolesRight);
  return function (this: unknown, ...args) {
    return fn.apply(this, concatenate(args, fixed));
  };
}

/** Returns a function that runs `fn` once its calls have given `arity` arguments. */
export function collectArguments(
  fn: Fn,
  arity: number,
  from: "left" | "right",
): Fn {
  const join = from === "left" ? fillHoles : fillHolesRight;
  return arity > 0 && arity <= 3
    ? collectSingly(fn, arity, join, 0)
    : collect(fn, arity, join, []);
}

/** Returns `join` for `fixed`. A hole that a call leaves unfilled becomes `undefined`. */
export function createHoleFiller(
  fixed: unknown[],
  join: Join,
): (args: unknown[]) => unknown[] {
  const holes = countHoles(fixed);
  return (args) => {
    while (args.length < holes) args.push(undefined);
    return join(fixed, args);
  };
}

function withHoles(fn: Fn, fixed: unknown[], join: Join): Fn {
  const fill = createHoleFiller(fixed, join);
  return function (this: unknown, ...args) {
    return fn.apply(this, fill(args));
  };
}

/** One step of a curried function, which has been given `held` so far. */
function collect(fn: Fn, arity: number, join: Join, held: unknown[]): Fn {
  return function (this: unknown, ...given) {
    const args = join(held, given);
    const holes = countHoles(args);
    if (args.length - holes < arity) return collect(fn, arity, join, args);
    return holes > 0
      ? withHoles(fn, args, join).call(this)
      : fn.apply(this, args);
  };
}

/**
 * A faster `collect` for up to three arguments, of which `count` have come. While
 * they come one to a call, `a` and `b` hold them in order, and no array is needed.
 */
function collectSingly(
  fn: Fn,
  arity: number,
  join: Join,
  count: number,
  a?: unknown,
  b?: unknown,
): Fn {
  return function (this: unknown, ...given) {
    const next = given[0];
    if (given.length !== 1 || isPlaceholder(next)) {
      if (count === 0 && given.length >= arity && !given.some(isPlaceholder)) {
        return fn.apply(this, given);
      }
      const held = [a, b].slice(0, count);
      return collect(fn, arity, join, held).apply(this, given);
    }
    if (arity === 1) return fn.call(this, next);
    if (count === 0) return collectSingly(fn, arity, join, 1, next);
    const goesLast = join === fillHoles;
    if (count === 2) {
      return goesLast ? fn.call(this, a, b, next) : fn.call(this, next, a, b);
    }
    const first = goesLast ? a : next;
    const second = goesLast ? next : a;
    return arity === 2
      ? fn.call(this, first, second)
      : collectSingly(fn, arity, join, 2, first, second);
  };
}

/** Puts the last of `given` in the holes of `held`, and the others before it. */
export function fillHolesRight(
  held: readonly unknown[],
  given: readonly unknown[],
): unknown[] {
  const holes = countHoles(held);
  if (holes === 0) return concatenate(given, held);
  const split = Math.max(given.length - holes, 0);
  const filled = fillHoles(held, given.slice(split));
  return concatenate(given.slice(0, split), filled);
}

function countHoles(args: readonly unknown[]): number {
  let holes = 0;
  for (const arg of args) {
    if (isPlaceholder(arg)) holes++;
  }
  return holes;
}

/** For lists this short, `concat` and spreading take twice the time. */
export function concatenate(
  a: readonly unknown[],
  b: readonly unknown[],
): unknown[] {
  const all = new Array(a.length + b.length);
  for (let i = 0; i < a.length; i++) all[i] = a[i];
  for (let i = 0; i < b.length; i++) all[a.length + i] = b[i];
  return all;
}
