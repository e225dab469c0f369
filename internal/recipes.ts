// The steps of a chain that can be fused, each as the stages that it comes to.
import { toCount, toWhole } from "./arguments.ts";
import type { Fn } from "./errors.ts";
import { DROP, KEEP, MAP, OPEN, type Stage, TAKE, WHILE } from "./fusion.ts";
import { createFirstTest } from "./seen.ts";
import { itself, pathReader, toCallback } from "./shorthands.ts";

type Next = Stage | undefined;

/** How one function runs element by element. */
export interface Recipe {
  /** Its stages for these arguments, leading on to `next`. */
  build(args: unknown[], next: Next): Stage;
  /** Whether it reads a record or a Map by keys, as collection functions do. */
  readsKeys: boolean;
  /** Whether these arguments can be fused. */
  accepts(args: unknown[]): boolean;
  /** For a step that ends a run: its result, from what came out of the stages. */
  finish: ((results: unknown[]) => unknown) | undefined;
}

function stage(kind: number, callback: Fn, next: Next, limit = -1): Stage {
  return { kind, callback, next, limit, count: 0, input: undefined };
}

function take(count: number, next?: Next): Stage {
  return stage(TAKE, itself, next, count);
}

function drop(count: number, next: Next): Stage {
  return stage(DROP, (_value, index) => (index as number) < count, next);
}

function distinct(keyOf: Fn, next: Next): Stage {
  const isFirst = createFirstTest(0);
  return stage(KEEP, (value) => isFirst(keyOf(value)), next);
}

/** With more arguments, the plain function would take itself for a callback. */
function oneAtMost(args: unknown[]): boolean {
  return args.length < 2;
}

/** The recipe of an array function. */
function onList(
  build: Recipe["build"],
  finish?: Recipe["finish"],
  accepts = oneAtMost,
): Recipe {
  return { build, readsKeys: false, accepts, finish };
}

/** The recipe of a collection function. */
function onCollection(
  build: Recipe["build"],
  finish?: Recipe["finish"],
  accepts = oneAtMost,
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
  return stage(MAP, test, stage(KEEP, itself, take(1)));
}

/** The recipes, by the name of their function. */
export const RECIPES: Record<string, Recipe | undefined> =
  /* @__PURE__ */ listRecipes();

function listRecipes(): Record<string, Recipe> {
  return {
    map: onCollection((args, next) =>
      stage(MAP, toCallback("map", args[0]), next)
    ),
    pluck: onCollection((args, next) => stage(MAP, pathReader(args[0]), next)),
    filter: onCollection((args, next) =>
      stage(KEEP, toCallback("filter", args[0]), next)
    ),
    reject: onCollection((args, next) =>
      stage(DROP, toCallback("reject", args[0]), next)
    ),
    filterMap: onCollection((args, next) =>
      stage(
        MAP,
        toCallback("filterMap", args[0]),
        stage(DROP, (value) => value == null, next),
      )
    ),
    flatMap: onCollection((args, next) =>
      stage(MAP, toCallback("flatMap", args[0]), stage(OPEN, itself, next))
    ),
    compact: onList((_args, next) => stage(KEEP, itself, next)),
    flatten: onList((_args, next) => stage(OPEN, itself, next)),
    without: onList(
      (values, next) => {
        const unwanted = new Set(values);
        return stage(DROP, (value) => unwanted.has(value), next);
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
      return stage(
        DROP,
        (value, index, list) => isDropping &&= drops(value, index, list),
        next,
      );
    }),
    take: onList((args, next) => take(toCount(args[0], 1), next)),
    takeWhile: onList((args, next) =>
      stage(WHILE, toCallback("takeWhile", args[0]), next)
    ),
    head: onList(() => take(1), (results) => results[0]),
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
      (args) => stage(KEEP, toCallback("some", args[0]), take(1)),
      (results) => results.length > 0,
    ),
    every: onCollection(
      (args) => stage(DROP, toCallback("every", args[0]), take(1)),
      (results) => results.length === 0,
    ),
  };
}
