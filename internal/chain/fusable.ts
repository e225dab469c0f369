// The steps of a chain that can be fused, each as the stages that it comes to.
import type { Fn } from "../../types.ts";
import { toCount, toWhole } from "../arguments.ts";
import { announce } from "../callbacks.ts";
import { createFirstTest } from "../equality/value_set.ts";
import { identity, pathReader, toCallback } from "../shorthands.ts";
import {
  DROP,
  KEEP,
  limiting,
  mapping,
  opening,
  type Stage,
  testing,
  WHILE,
} from "./stages.ts";

type Next = Stage | undefined;

/** How one function runs element by element. */
export interface Fusable {
  /** Its stages for a step's first and, unless that is all, every argument. */
  build(argument: unknown, next: Next, args: unknown[] | undefined): Stage;
  /** Whether it reads a record or a Map by keys, as collection functions do. */
  readsKeys: boolean;
  /** Whether it can be fused with these arguments, of which there are several. */
  accepts: ((args: unknown[]) => boolean) | undefined;
  /** For a step that ends a run: its result, from what came out of the stages. */
  finish: ((results: unknown[]) => unknown) | undefined;
}

/** In the middle of a run a callback gets no collection, so it is told that it is one. */
function toStepCallback(name: string, given: unknown): Fn {
  return announce(toCallback(name, given));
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
  build: Fusable["build"],
  finish?: Fusable["finish"],
  accepts?: Fusable["accepts"],
): Fusable {
  return { build, readsKeys: false, accepts, finish };
}

/** The recipe of a collection function. */
function onCollection(
  build: Fusable["build"],
  finish?: Fusable["finish"],
  accepts?: Fusable["accepts"],
): Fusable {
  return { build, readsKeys: true, accepts, finish };
}

/** A search from the end needs the length, so it cannot be fused. */
function searchesForward([, from = 0, ...surplus]: unknown[]): boolean {
  return surplus.length === 0 &&
    (from === null || (typeof from === "number" && from >= 0));
}

/** Stages that let through the first match, as `[value, position]`. */
function search(name: string, predicate: unknown, fromIndex: unknown): Stage {
  const accepts = toStepCallback(name, predicate), from = toWhole(fromIndex, 0);
  let position = -1;
  const test: Fn = (value, key, input) =>
    ++position >= from && accepts(value, key, input) && [value, position];
  return mapping(test, testing(KEEP, identity, limiting(1)));
}

/** The recipes, by the name of their function. */
export const FUSABLE: Record<string, Fusable | undefined> =
  /* @__PURE__ */ listFusable();

function listFusable(): Record<string, Fusable> {
  return {
    map: onCollection((given, next) =>
      mapping(toStepCallback("map", given), next)
    ),
    pluck: onCollection((given, next) => mapping(pathReader(given), next)),
    filter: onCollection((given, next) =>
      testing(KEEP, toStepCallback("filter", given), next)
    ),
    reject: onCollection((given, next) =>
      testing(DROP, toStepCallback("reject", given), next)
    ),
    filterMap: onCollection((given, next) =>
      mapping(
        toStepCallback("filterMap", given),
        testing(DROP, (value) => value == null, next),
      )
    ),
    flatMap: onCollection((given, next) =>
      mapping(toStepCallback("flatMap", given), opening(next))
    ),
    compact: onList((_given, next) => testing(KEEP, identity, next)),
    flatten: onList((_given, next) => opening(next)),
    without: onList(
      (given, next, args) => {
        const unwanted = new Set(args ?? [given]);
        return testing(DROP, (value) => unwanted.has(value), next);
      },
      undefined,
      () => true,
    ),
    uniq: onList((_given, next) => distinct(identity, next)),
    uniqBy: onList((given, next) =>
      distinct(toCallback("uniqBy", given), next)
    ),
    drop: onList((given, next) => drop(toCount(given, 1), next)),
    tail: onList((_given, next) => drop(1, next)),
    dropWhile: onList((given, next) => {
      const drops = toStepCallback("dropWhile", given);
      let isDropping: unknown = true;
      return testing(
        DROP,
        (value, index, list) => isDropping &&= drops(value, index, list),
        next,
      );
    }),
    take: onList((given, next) => limiting(toCount(given, 1), next)),
    takeWhile: onList((given, next) =>
      testing(WHILE, toStepCallback("takeWhile", given), next)
    ),
    head: onList(() => limiting(1), (results) => results[0]),
    find: onCollection(
      (given, _next, args) => search("find", given, args?.[1]),
      ([found]) => (found as unknown[] | undefined)?.[0],
      searchesForward,
    ),
    findIndex: onList(
      (given, _next, args) => search("findIndex", given, args?.[1]),
      ([found]) => (found as unknown[] | undefined)?.[1] ?? -1,
      searchesForward,
    ),
    some: onCollection(
      (given) => testing(KEEP, toStepCallback("some", given), limiting(1)),
      (results) => results.length > 0,
    ),
    every: onCollection(
      (given) => testing(DROP, toStepCallback("every", given), limiting(1)),
      (results) => results.length === 0,
    ),
  };
}
