// The wrappers of functions.ts, called from inside a user's generic helpers.
import * as t from "../../mod.ts";
import { __ } from "../../mod.ts";

type Fn<A extends unknown[], R> = (...args: A) => R;

export function counting<A extends unknown[], R>(fn: Fn<A, R>) {
  const once: Fn<A, R> = t.once(fn);
  const after: Fn<A, R | undefined> = t.after(2, fn);
  const before: Fn<A, R | undefined> = t.before(fn, 2);
  const negated: Fn<A, boolean> = t.negate(fn);
  const memoized: Fn<A, R> = t.memoize(fn);
  const resolved: Fn<A, R> = t.memoize(fn, (...args) => JSON.stringify(args));
  const bounded: Fn<A, R> = t.memoize(fn, { maxSize: 1 });
  const bound: Fn<A, R> = t.bind(fn, null);
  const same: Fn<A, R> = t.partial(fn);
  const spread: (args: A) => R = t.spread(fn);
  const wrapped: Fn<A, R> = t.wrap(fn, (inner, ...args: A) => inner(...args));
  return [
    once,
    after,
    before,
    negated,
    memoized,
    resolved,
    bounded,
    bound,
    same,
    spread,
    wrapped,
  ];
}

export function whole<F extends (...args: never[]) => unknown>(fn: F): F {
  return t.memoize(fn);
}

export function fixing<A, B, C, R>(
  fn: (a: A, b: B, c: C) => R,
  a: A,
  b: B,
  c: C,
) {
  const results: R[] = [
    t.partial(fn, a)(b, c),
    t.partial(fn, a, b)(c),
    t.partial(fn, a, b, c)(),
    t.partial(fn, __, b)(a, c),
    t.partial(fn, a, __, c)(b),
    t.partialRight(fn, c)(a, b),
    t.partialRight(fn, b, c)(a),
    t.partialRight(fn, b, __)(a, c),
    t.bind(fn, null, a)(b, c),
    t.curry(fn)(a)(b)(c),
    t.curry(fn)(a, b)(c),
    t.curry(fn)(a, b, c),
    t.curry(fn)(__, b)(a)(c),
    t.curryRight(fn)(c)(b)(a),
    t.curryRight(fn)(b, c)(a),
    t.flip(fn)(c, b, a),
    t.ary(fn, 3)(a, b, c),
    t.rearg(fn, 1, 0)(b, a, c),
    t.spread(fn)([a, b, c]),
    t.overArgs(fn, (x: A) => x)(a, b, c),
    t.wrap(a, fn)(b, c),
  ];
  return results;
}

export function leading<X, A extends unknown[], R>(
  fn: (x: X, ...args: A) => R,
  x: X,
) {
  const partial: Fn<A, R> = t.partial(fn, x);
  const bound: Fn<A, R> = t.bind(fn, null, x);
  return [partial, bound];
}

export function lists<T, R>(
  fn: (items: T[]) => R,
  each: (...items: T[]) => R,
  items: T[],
) {
  const results: R[] = [
    t.rest(fn)(...items),
    t.unary(fn)(items),
    t.spread(each)(items),
    t.memoize(fn)(items),
    t.partial(each, items[0])(...items),
  ];
  return results;
}

export function methods<
  T extends { save(id: number): string },
>(store: T) {
  const bound: T = t.bindAll(store, "save");
  const saved: string = t.bindKey(store, "save")(1);
  return [bound, saved];
}

export class Widget {
  constructor() {
    t.bindAll(this, "draw");
    t.bindKey(this, "draw")(1);
    t.bind(this.draw, this)(1);
  }
  draw(_n: number) {}
}
