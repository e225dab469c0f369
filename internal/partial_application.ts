// Joining arguments that were given earlier, holes and all, to those of a call.
// Every function made here passes on its `this`.
import type { Fn } from "../types.ts";
import { countHoles, fillHoles, isPlaceholder } from "./placeholder.ts";

/** The end of the argument list at which the earlier arguments stand. */
type Side = "left" | "right";

/** Returns a function that calls `fn` with `fixed`, and then its own arguments. */
export function withLeading(fn: Fn, fixed: unknown[]): Fn {
  if (fixed.some(isPlaceholder)) return withHoles(fn, fixed, "left");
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
  if (fixed.some(isPlaceholder)) return withHoles(fn, fixed, "right");
  return function (this: unknown, ...args) {
    return fn.apply(this, concatenate(args, fixed));
  };
}

/** Returns a function that runs `fn` once its calls have given `arity` arguments. */
export function collectArguments(
  fn: Fn,
  arity: number,
  side: Side,
): Fn {
  return arity > 0 && arity <= 3
    ? collectSingly(fn, arity, side, 0)
    : collect(fn, arity, side, []);
}

/** Returns what joins `fixed` to the arguments of a call. A hole left unfilled becomes `undefined`. */
export function createHoleFiller(
  fixed: unknown[],
  side: Side,
): (args: unknown[]) => unknown[] {
  const holes = countHoles(fixed);
  return (args) => {
    while (args.length < holes) args.push(undefined);
    return joinArguments(fixed, args, side);
  };
}

function withHoles(fn: Fn, fixed: unknown[], side: Side): Fn {
  const fill = createHoleFiller(fixed, side);
  return function (this: unknown, ...args) {
    return fn.apply(this, fill(args));
  };
}

/** One step of a curried function, which has been given `held` so far. */
function collect(fn: Fn, arity: number, side: Side, held: unknown[]): Fn {
  return function (this: unknown, ...given) {
    const args = joinArguments(held, given, side);
    const holes = countHoles(args);
    if (args.length - holes < arity) return collect(fn, arity, side, args);
    return holes > 0
      ? withHoles(fn, args, side).call(this)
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
  side: Side,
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
      return collect(fn, arity, side, held).apply(this, given);
    }
    if (arity === 1) return fn.call(this, next);
    if (count === 0) return collectSingly(fn, arity, side, 1, next);
    const goesLast = side === "left";
    if (count === 2) {
      return goesLast ? fn.call(this, a, b, next) : fn.call(this, next, a, b);
    }
    const first = goesLast ? a : next;
    const second = goesLast ? next : a;
    return arity === 2
      ? fn.call(this, first, second)
      : collectSingly(fn, arity, side, 2, first, second);
  };
}

/** Joins the arguments that a call has `given` to those that are `held`. */
function joinArguments(
  held: readonly unknown[],
  given: readonly unknown[],
  side: Side,
): unknown[] {
  return side === "left" ? fillHoles(held, given) : fillHolesRight(held, given);
}

/** Puts the last of `given` in the holes of `held`, and the others before it. */
function fillHolesRight(
  held: readonly unknown[],
  given: readonly unknown[],
): unknown[] {
  const holes = countHoles(held);
  if (holes === 0) return concatenate(given, held);
  const split = Math.max(given.length - holes, 0);
  const filled = fillHoles(held, given.slice(split));
  return concatenate(given.slice(0, split), filled);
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
