// The steps of a chain that can be fused, each as the stages that it comes to.
import { toCount, toWhole } from "./arguments.ts";
import type { Fn } from "./errors.ts";
import { DROP, KEEP, MAP, OPEN, type Stage, TAKE, WHILE } from "./fusion.ts";
import { createFirstTest } from "./membership.ts";
import { itself, pathReader, toCallback } from "./shorthands.ts";

/** How one function runs element by element. */
export interface Recipe {
  /** Its stages, for its first argument after the data and for all of them. */
  stages(argument: unknown, args: unknown[]): Stage[];
  /** Whether it reads a record or a Map by keys, as collection functions do. */
  readsKeys?: boolean;
  /** Whether these arguments can be fused. By default, one at most can. */
  accepts?(args: unknown[]): boolean;
  /** For a step that ends a run: its result, from what came out of the stages. */
  finish?(results: unknown[]): unknown;
}

function stage(kind: number, callback: Fn = itself, limit = 0): Stage {
  return { kind, callback, limit, count: 0, input: undefined };
}

function take(limit: number): Stage {
  return stage(TAKE, itself, limit);
}

function drop(count: number): Stage {
  return stage(DROP, (_value, index) => (index as number) < count);
}

/** A search from the end needs the length, so it cannot be fused. */
function searchesForward([, from = 0, ...surplus]: unknown[]): boolean {
  return surplus.length === 0 &&
    (from === null || (typeof from === "number" && from >= 0));
}

/** Stages that let through the first match, as `[value, position]`. */
function search(name: string, [predicate, fromIndex]: unknown[]): Stage[] {
  const accepts = toCallback(name, predicate), from = toWhole(fromIndex, 0);
  let position = -1;
  return [
    stage(
      MAP,
      (value, key, input) =>
        ++position >= from && accepts(value, key, input) && [value, position],
    ),
    stage(KEEP),
    take(1),
  ];
}

/** The recipes, by the name of their function. */
export const RECIPES: Record<string, Recipe | undefined> = {
  map: {
    readsKeys: true,
    stages: (iteratee) => [stage(MAP, toCallback("map", iteratee))],
  },
  pluck: { readsKeys: true, stages: (path) => [stage(MAP, pathReader(path))] },
  filter: {
    readsKeys: true,
    stages: (predicate) => [stage(KEEP, toCallback("filter", predicate))],
  },
  reject: {
    readsKeys: true,
    stages: (predicate) => [stage(DROP, toCallback("reject", predicate))],
  },
  filterMap: {
    readsKeys: true,
    stages: (
      iteratee,
    ) => [
      stage(MAP, toCallback("filterMap", iteratee)),
      stage(DROP, (value) => value == null),
    ],
  },
  flatMap: {
    readsKeys: true,
    stages: (
      iteratee,
    ) => [stage(MAP, toCallback("flatMap", iteratee)), stage(OPEN)],
  },
  compact: { stages: () => [stage(KEEP)] },
  flatten: { stages: () => [stage(OPEN)] },
  without: {
    accepts: () => true,
    stages(_first, values) {
      const unwanted = new Set(values);
      return [stage(DROP, (value) => unwanted.has(value))];
    },
  },
  uniq: { stages: () => [stage(KEEP, createFirstTest())] },
  uniqBy: {
    stages(iteratee) {
      const keyOf = toCallback("uniqBy", iteratee), isFirst = createFirstTest();
      return [stage(KEEP, (value) => isFirst(keyOf(value)))];
    },
  },
  drop: { stages: (n) => [drop(toCount(n, 1))] },
  tail: { stages: () => [drop(1)] },
  dropWhile: {
    stages(predicate) {
      const drops = toCallback("dropWhile", predicate);
      let isDropping: unknown = true;
      return [
        stage(
          DROP,
          (value, index, list) => isDropping &&= drops(value, index, list),
        ),
      ];
    },
  },
  take: { stages: (n) => [take(toCount(n, 1))] },
  takeWhile: {
    stages: (predicate) => [stage(WHILE, toCallback("takeWhile", predicate))],
  },
  head: { stages: () => [take(1)], finish: (results) => results[0] },
  find: {
    readsKeys: true,
    accepts: searchesForward,
    stages: (_predicate, args) => search("find", args),
    finish: ([found]) => (found as unknown[] | undefined)?.[0],
  },
  findIndex: {
    accepts: searchesForward,
    stages: (_predicate, args) => search("findIndex", args),
    finish: ([found]) => (found as unknown[] | undefined)?.[1] ?? -1,
  },
  some: {
    readsKeys: true,
    stages: (
      predicate,
    ) => [stage(KEEP, toCallback("some", predicate)), take(1)],
    finish: (results) => results.length > 0,
  },
  every: {
    readsKeys: true,
    stages: (
      predicate,
    ) => [stage(DROP, toCallback("every", predicate)), take(1)],
    finish: (results) => results.length === 0,
  },
};
