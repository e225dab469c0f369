/**
 * The lazy chain, which has every data function as a method, and `_`. It loads the
 * whole library.
 *
 * @module
 */
import * as all from "./all.ts";
import type { Chain } from "./chain.gen.ts";
import * as fusables from "./internal/chain/fusable.ts";
import * as selectors from "./internal/chain/selectors.ts";
import {
  createStep,
  iterateSteps,
  NOT_STEPS,
  type Operation,
  runSteps,
  type Step,
} from "./internal/chain/steps.ts";
import { PLACEHOLDER } from "./internal/placeholder.ts";
import { defineOwn } from "./internal/properties.ts";
import type { Fn, Placeholder } from "./types.ts";

export type { Chain, ChainMethods } from "./chain.gen.ts";

/**
 * Starts a lazy chain from `value`. Neighbouring element-wise steps, such as
 * `map`, `filter` and `take`, run in one pass that stops as early as it can.
 *
 * Every function is a step except `chain`, `chainAsync`, `bind` and `toString`.
 * Within a pass, a callback can read its third argument only if it declares it,
 * without a default. A sort before `take` or `head` reads a later key only where
 * it may matter.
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
 * placeholder of `curry`, `partial` and `fp`. It bundles the whole library, which
 * the other placeholder, `__`, does not.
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
  const start = (value: unknown) => chain(value);
  Object.defineProperty(start, PLACEHOLDER, { value: true });
  // Assigning `bind` or `toString` would throw if `Function.prototype` is frozen.
  for (const [name, value] of Object.entries({ ...all, chain })) {
    defineOwn(start, name, value);
  }
  return start as typeof _;
}

/**
 * A chain must be a function. Giving each one a prototype takes longer than a
 * short chain takes to run, and a Proxy is made and read in half that time.
 * The target is not shared, so nothing that is done to one chain reaches another.
 */
function link(source: unknown, last: Step | undefined): Fn {
  return new Proxy((_input: unknown) => {}, new State(source, last));
}

/** A chain's source and steps, and the handler of its Proxy. */
class State implements ProxyHandler<Fn> {
  declare get: typeof get;
  declare source: unknown;
  declare last: Step | undefined;

  constructor(source: unknown, last: Step | undefined) {
    // V8 has a quick way to this trap only if it is an own property.
    this.get = get;
    this.source = source;
    this.last = last;
  }

  apply(_target: Fn, _receiver: unknown, args: unknown[]): unknown {
    return runSteps(this.last, args.length > 0 ? args[0] : this.source);
  }

  has(target: Fn, name: PropertyKey): boolean {
    return name in target || this.get(target, name) !== undefined;
  }

  /** Shows the methods to what reads by path, as `invoke(c, "value")` does. */
  getOwnPropertyDescriptor(
    target: Fn,
    name: PropertyKey,
  ): PropertyDescriptor | undefined {
    // A Proxy may not add to the properties of a frozen target.
    const canAdd = Object.isExtensible(target) && !(name in target);
    const value = canAdd ? this.get(target, name) : undefined;
    return value
      ? { value, configurable: true }
      : Reflect.getOwnPropertyDescriptor(target, name);
  }
}

// The first chain that is used lists them, so that importing runs nothing.
let operations: Map<PropertyKey, Operation> | undefined;

function get(this: State, target: Fn, name: PropertyKey): unknown {
  if (name === "value") return () => runSteps(this.last, this.source);
  operations ??= listOperations();
  const operation = operations.get(name);
  if (operation === undefined) return getOther(this, target, name);
  return (...args: unknown[]) =>
    link(this.source, createStep(operation, this.last, args));
}

/** The members that are not steps, and what all functions have. */
function getOther(
  { source, last }: State,
  target: Fn,
  name: PropertyKey,
): unknown {
  switch (name) {
    case "plant":
      return (input: unknown) => link(input, last);
    case "commit":
      return () => link(runSteps(last, source), undefined);
    case "toString":
      return () => all.toString(runSteps(last, source));
    case Symbol.iterator:
      return () => iterateSteps(last, source);
    default:
      return Reflect.get(target, name);
  }
}

function listOperations(): Map<PropertyKey, Operation> {
  const listed = new Map<PropertyKey, Operation>();
  for (const [name, run] of Object.entries(all)) {
    if (NOT_STEPS.includes(name)) continue;
    listed.set(name, {
      run: run as Fn,
      fusable: fusables[name as keyof typeof fusables],
      select: selectors[name as keyof typeof selectors],
    });
  }
  return listed;
}
