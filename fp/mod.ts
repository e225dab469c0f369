/**
 * Every data function of tydash, curried, with the callback first and the data
 * last. None of them mutates. `__` holds the place of a later argument, and nil
 * selects a default, except as the seed of a fold. Extra arguments are ignored,
 * but `concat`, `zip`, `interleave` and the set operations take more lists.
 *
 * @example
 * ```ts
 * import { filter, map, pipe, sum } from "@tydash/tydash/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const orders = [{ paid: true, total: 30 }, { paid: false, total: 5 }];
 * assertEquals(pipe(orders, filter("paid"), map((o) => o.total), sum), 30);
 * ```
 *
 * @module
 */
export { _, type Chain, chain } from "../chain.ts";
export type { ChainMethods } from "../chain.gen.ts";
export * from "./functions.gen.ts";
export { pipeLazy } from "./pipe_lazy.ts";
export { repack } from "./repack.ts";
export type * from "../types/public.ts";
