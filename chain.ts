// The lazy chain and `_`. Every function in all.ts is a step of the chain.
import * as all from "./all.ts";
import type { ChainMethods } from "./chain.gen.ts";
import type { Fn } from "./internal/errors.ts";
import { PLACEHOLDER } from "./internal/placeholder.ts";
import { RECIPES } from "./internal/recipes.ts";
import { iterateSteps, runSteps, type Step } from "./internal/steps.ts";
import type { ElementOf, Placeholder } from "./types.ts";

/**
 * An immutable series of steps that turns an `In` into an `Out`. Each method
 * returns a new chain, and nothing runs until the result is asked for.
 */
export interface Chain<out Out, in In = Out> extends ChainMethods<In> {
  /** Runs the steps on the source, as `value` does. */
  (): Out;
  /** Runs the steps on `input`, in place of the source. */
  (input: In): Out;
  /** Runs the steps on the source, anew at each call. */
  value(): Out;
  /** Returns the same steps around another source. */
  plant(input: In): Chain<Out, In>;
  /** Runs the steps now, and starts a new chain from their result. */
  commit<T>(this: { value(): T }): Chain<T>;
  /** Runs the steps, and returns their result as `toString` spells it. */
  toString(): string;
  /** Yields the result's elements. Fused steps at the end run as they are read. */
  [Symbol.iterator](): Iterator<ElementOf<Out>>;
}

const SOURCE = /* @__PURE__ */ Symbol("source");
const LAST_STEP = /* @__PURE__ */ Symbol("last step");

interface Link {
  [SOURCE]: unknown;
  [LAST_STEP]: Step | undefined;
}

// Built by the first chain, so that importing runs nothing.
let prototype: object | undefined;

/**
 * Starts a lazy chain from `value`. Neighbouring element-wise steps, such as
 * `map`, `filter` and `take`, run in one pass that stops as early as it can.
 *
 * @example
 * ```ts
 * import { chain } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const firstOdd = chain([1, 2, 3, 4, 5]).filter((n) => n % 2 === 1).take(2);
 * assertEquals(firstOdd.value(), [1, 3]);
 * ```
 */
export function chain<T>(value: T): Chain<T>;
/**
 * Starts a chain with no source, which is a reusable function of a `T`.
 *
 * @example
 * ```ts
 * import { chain } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const total = chain<{ price: number }[]>().map("price").sum();
 * assertEquals(total([{ price: 2 }, { price: 3 }]), 5);
 * ```
 */
export function chain<T>(): Chain<T>;
export function chain(value?: unknown): unknown {
  return link(value, undefined);
}

/**
 * Starts a chain when it is called, carries every function, and is the
 * placeholder of `curry`, `partial` and `fp`. It bundles the whole library.
 *
 * @example
 * ```ts
 * import { _ } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(_([1, 2, 3]).sum().value(), 6);
 * assertEquals(_.partial(_.subtract, _, 1)(10), 9);
 * ```
 */
export const _:
  & typeof chain
  & typeof all
  & { chain: typeof chain }
  & Placeholder = /* @__PURE__ */ createUnderscore();

function createUnderscore(): typeof _ {
  const start = ((value: unknown) => chain(value)) as typeof chain;
  const marked = Object.defineProperty(start, PLACEHOLDER, { value: true });
  return Object.assign(marked as typeof chain & Placeholder, all, { chain });
}

function link(source: unknown, last: Step | undefined): Link {
  function run(input?: unknown): unknown {
    return runSteps(last, arguments.length > 0 ? input : source);
  }
  const linked: Link = Object.setPrototypeOf(
    run,
    prototype ??= buildPrototype(),
  );
  linked[SOURCE] = source;
  linked[LAST_STEP] = last;
  return linked;
}

function buildPrototype(): object {
  const steps = Object.entries(all as unknown as Record<string, Fn>)
    .filter(([name]) => name !== "bind" && name !== "chainAsync")
    .map(([name, run]) => {
      const recipe = RECIPES[name];
      return [name, function (this: Link, ...args: unknown[]) {
        return link(this[SOURCE], {
          run,
          args,
          recipe,
          previous: this[LAST_STEP],
        });
      }];
    });
  const value = (of: Link) => runSteps(of[LAST_STEP], of[SOURCE]);
  return Object.setPrototypeOf({
    ...Object.fromEntries(steps),
    value(this: Link) {
      return value(this);
    },
    plant(this: Link, input: unknown) {
      return link(input, this[LAST_STEP]);
    },
    commit(this: Link) {
      return link(value(this), undefined);
    },
    toString(this: Link) {
      return all.toString(value(this));
    },
    [Symbol.iterator](this: Link) {
      return iterateSteps(this[LAST_STEP], this[SOURCE]);
    },
  }, Function.prototype);
}
