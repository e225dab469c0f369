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
export interface Chain<out Out, in In = Out> extends ChainMethods {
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

/** A chain asks itself for its state by a call with this as the argument. */
const STATE = /* @__PURE__ */ Symbol();

type Link = (question: typeof STATE) => State;

/** A chain's source and steps. It is also the handler of the chain's Proxy. */
interface State extends ProxyHandler<Link> {
  source: unknown;
  last: Step | undefined;
}

// What every chain stands for. The first builds it, so that importing runs nothing.
let blank: Link | undefined;

/**
 * A chain must be a function, and a Proxy is made twice as fast as a function
 * with a prototype of its own. Only calls are trapped: methods are inherited.
 */
function link(source: unknown, last: Step | undefined): Link {
  const state: State = { get: undefined, apply, source, last };
  return new Proxy(blank ??= createBlank(), state);
}

function apply(
  this: State,
  _target: Link,
  _receiver: unknown,
  args: unknown[],
): unknown {
  if (args[0] === STATE) return this;
  return runSteps(this.last, args.length > 0 ? args[0] : this.source);
}

function valueOf({ source, last }: State): unknown {
  return runSteps(last, source);
}

function createBlank(): Link {
  const methods = Object.create(Function.prototype);
  for (
    const [name, run] of Object.entries(all as unknown as Record<string, Fn>)
  ) {
    if (name === "bind" || name === "chainAsync") continue;
    const recipe = RECIPES[name];
    methods[name] = function (this: Link, ...args: unknown[]) {
      const { source, last } = this(STATE);
      return link(source, { run, args, recipe, previous: last });
    };
  }
  Object.assign(methods, {
    value(this: Link) {
      return valueOf(this(STATE));
    },
    plant(this: Link, input: unknown) {
      return link(input, this(STATE).last);
    },
    commit(this: Link) {
      return link(valueOf(this(STATE)), undefined);
    },
    toString(this: Link) {
      return all.toString(valueOf(this(STATE)));
    },
    [Symbol.iterator](this: Link) {
      const { source, last } = this(STATE);
      return iterateSteps(last, source);
    },
  });
  return Object.freeze(Object.setPrototypeOf((_input: unknown) => {}, methods));
}
