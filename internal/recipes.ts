// The steps of a chain that can be fused, each as the stages that it comes to.
import { toCount, toWhole } from "./arguments.ts";
import type { Fn } from "./errors.ts";
import {
  DROP,
  KEEP,
  limiting,
  mapping,
  opening,
  type Stage,
  testing,
  WHILE,
} from "./fusion.ts";
import { createFirstTest } from "./seen.ts";
import { itself, pathReader, toCallback } from "./shorthands.ts";

type Next = Stage | undefined;

/** How one function runs element by element. */
export interface Recipe {
  /** Its stages for these arguments, leading on to `next`. */
  build(args: unknown[], next: Next): Stage;
  /** Whether it reads a record or a Map by keys, as collection functions do. */
  readsKeys: boolean;
  /** Whether it can be fused with these arguments, of which there are several. */
  accepts: ((args: unknown[]) => boolean) | undefined;
  /** For a step that ends a run: its result, from what came out of the stages. */
  finish: ((results: unknown[]) => unknown) | undefined;
}

function drop(count: number, next: Next): Stage {
  return testing(DROP, (_value, index) => (index as number) < count, next);
}

function distinct(keyOf: Fn, next: Next): Stage {
  const isFirst = createFirstTest(0);
  return testing(KEEP, (value) => isFirst(keyOf(value)), next);
}

/** The recipe of an array function. */
function onList(
  build: Recipe["build"],
  finish?: Recipe["finish"],
  accepts?: Recipe["accepts"],
): Recipe {
  return { build, readsKeys: false, accepts, finish };
}

/** The recipe of a collection function. */
function onCollection(
  build: Recipe["build"],
  finish?: Recipe["finish"],
  accepts?: Recipe["accepts"],
): Recipe {
  return { build, readsKeys: true, accepts, finish };
}

/** A search from the end needs the length, so it cannot be fused. */
function searchesForward([, from = 0, ...surplus]: unknown[]): boolean {
  return surplus.length === 0 &&
    (from === null || (typeof from === "number" && from >= 0));
}

/** Stages that let through the first match, as `[value, position]`. */
function search(name: string, [predicate, fromIndex]: unknown[]): Stage {
  const accepts = toCallback(name, predicate), from = toWhole(fromIndex, 0);
  let position = -1;
  const test: Fn = (value, key, input) =>
    ++position >= from && accepts(value, key, input) && [value, position];
  return mapping(test, testing(KEEP, itself, limiting(1)));
}

/** The recipes, by the name of their function. */
export const RECIPES: Record<string, Recipe | undefined> =
  /* @__PURE__ */ listRecipes();

function listRecipes(): Record<string, Recipe> {
  return {
    map: onCollection((args, next) =>
      mapping(toCallback("map", args[0]), next)
    ),
    pluck: onCollection((args, next) => mapping(pathReader(args[0]), next)),
    filter: onCollection((args, next) =>
      testing(KEEP, toCallback("filter", args[0]), next)
    ),
    reject: onCollection((args, next) =>
      testing(DROP, toCallback("reject", args[0]), next)
    ),
    filterMap: onCollection((args, next) =>
      mapping(
        toCallback("filterMap", args[0]),
        testing(DROP, (value) => value == null, next),
      )
    ),
    flatMap: onCollection((args, next) =>
      mapping(toCallback("flatMap", args[0]), opening(next))
    ),
    compact: onList((_args, next) => testing(KEEP, itself, next)),
    flatten: onList((_args, next) => opening(next)),
    without: onList(
      (values, next) => {
        const unwanted = new Set(values);
        return testing(DROP, (value) => unwanted.has(value), next);
      },
      undefined,
      () => true,
    ),
    uniq: onList((_args, next) => distinct(itself, next)),
    uniqBy: onList((args, next) =>
      distinct(toCallback("uniqBy", args[0]), next)
    ),
    drop: onList((args, next) => drop(toCount(args[0], 1), next)),
    tail: onList((_args, next) => drop(1, next)),
    dropWhile: onList((args, next) => {
      const drops = toCallback("dropWhile", args[0]);
      let isDropping: unknown = true;
      return testing(
        DROP,
        (value, index, list) => isDropping &&= drops(value, index, list),
        next,
      );
    }),
    take: onList((args, next) => limiting(toCount(args[0], 1), next)),
    takeWhile: onList((args, next) =>
      testing(WHILE, toCallback("takeWhile", args[0]), next)
    ),
    head: onList(() => limiting(1), (results) => results[0]),
    find: onCollection(
      (args) => search("find", args),
      ([found]) => (found as unknown[] | undefined)?.[0],
      searchesForward,
    ),
    findIndex: onList(
      (args) => search("findIndex", args),
      ([found]) => (found as unknown[] | undefined)?.[1] ?? -1,
      searchesForward,
    ),
    some: onCollection(
      (args) => testing(KEEP, toCallback("some", args[0]), limiting(1)),
      (results) => results.length > 0,
    ),
    every: onCollection(
      (args) => testing(DROP, toCallback("every", args[0]), limiting(1)),
      (results) => results.length === 0,
    ),
  };
}
