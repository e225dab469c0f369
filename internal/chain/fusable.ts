// How each element-wise function runs as stages of a fused pass. Every export has
// the name of its function, and stands alone so that a bundle can leave it out.
// In the middle of a run a callback gets no collection, so it is told its role.
import type { Fn } from "../../types.ts";
import { toCount, toWhole } from "../arguments.ts";
import { createUnifier, unified, type Unify } from "../equality/keys.ts";
import { addValue, createValueSet } from "../equality/value_set.ts";
import {
  identity,
  pathReader,
  toCallback,
  toCallbackInRole,
} from "../shorthands.ts";
import {
  DROP,
  flattening,
  KEEP,
  limiting,
  mapping,
  type Stage,
  testing,
  WHILE,
} from "./stages.ts";
import type { Fusable } from "./steps.ts";

export const map: Fusable = {
  readsKeys: true,
  build: (args, next) => mapping(toCallbackInRole("map", args[0]), next),
};

export const pluck: Fusable = {
  readsKeys: true,
  build: (args, next) => mapping(pathReader(args[0]), next),
};

export const filter: Fusable = {
  readsKeys: true,
  build: (args, next) =>
    testing(KEEP, toCallbackInRole("filter", args[0]), next),
};

export const reject: Fusable = {
  readsKeys: true,
  build: (args, next) =>
    testing(DROP, toCallbackInRole("reject", args[0]), next),
};

export const filterMap: Fusable = {
  readsKeys: true,
  build: (args, next) =>
    mapping(
      toCallbackInRole("filterMap", args[0]),
      testing(DROP, (value) => value == null, next),
    ),
};

export const flatMap: Fusable = {
  readsKeys: true,
  build: (args, next) =>
    mapping(toCallbackInRole("flatMap", args[0]), flattening(next)),
};

export const compact: Fusable = {
  build: (_args, next) => testing(KEEP, identity, next),
};

export const flatten: Fusable = {
  build: (_args, next) => flattening(next),
};

export const without: Fusable = {
  build(args, next) {
    const unwanted = new Set(args);
    return testing(DROP, (value) => unwanted.has(value), next);
  },
  accepts: () => true,
};

export const uniq: Fusable = {
  build: (_args, next) => keepingFirst(identity, next),
};

export const uniqBy: Fusable = {
  build: (args, next) =>
    keepingFirst(toCallback("uniqBy", args[0]), next, createUnifier()),
};

export const drop: Fusable = {
  build: (args, next) => dropping(toCount(args[0], 1), next),
};

export const tail: Fusable = {
  build: (_args, next) => dropping(1, next),
};

export const dropWhile: Fusable = {
  build(args, next) {
    const predicate = toCallbackInRole("dropWhile", args[0]);
    let isDropping = true;
    const drops: Fn = (value, index, list) => {
      isDropping &&= Boolean(predicate(value, index, list));
      return isDropping;
    };
    return testing(DROP, drops, next);
  },
};

export const take: Fusable = {
  limit: (args) => toCount(args[0], 1),
};

export const takeWhile: Fusable = {
  build: (args, next) =>
    testing(WHILE, toCallbackInRole("takeWhile", args[0]), next),
};

export const head: Fusable = {
  limit: () => 1,
  finish: (results) => results[0],
};

export const find: Fusable = {
  readsKeys: true,
  build: (args) => searching("find", args[0], args[1]),
  finish: (results) => (results[0] as Match | undefined)?.value,
  accepts: searchesForward,
};

export const findIndex: Fusable = {
  build: (args) => searching("findIndex", args[0], args[1]),
  finish: (results) => (results[0] as Match | undefined)?.index ?? -1,
  accepts: searchesForward,
};

export const some: Fusable = {
  readsKeys: true,
  build: (args) =>
    testing(KEEP, toCallbackInRole("some", args[0]), limiting(1)),
  finish: (results) => results.length > 0,
};

export const every: Fusable = {
  readsKeys: true,
  build: (args) =>
    testing(DROP, toCallbackInRole("every", args[0]), limiting(1)),
  finish: (results) => results.length === 0,
};

function dropping(count: number, next: Stage | undefined): Stage {
  return testing(DROP, (_value, index) => (index as number) < count, next);
}

/** Lets through the first element for each key. */
function keepingFirst(
  keyOf: Fn,
  next: Stage | undefined,
  unify?: Unify,
): Stage {
  const seen = createValueSet(0);
  return testing(
    KEEP,
    (value) => addValue(seen, unified(keyOf(value), unify)),
    next,
  );
}

interface Match {
  value: unknown;
  index: number;
}

/** Lets through the first element that passes, as a `Match`. */
function searching(name: string, given: unknown, fromIndex: unknown): Stage {
  const predicate = toCallbackInRole(name, given);
  const from = toWhole(fromIndex, 0);
  let index = -1;
  const toMatch: Fn = (value, key, input) => {
    index++;
    return index >= from && predicate(value, key, input) && { value, index };
  };
  return mapping(toMatch, testing(KEEP, identity, limiting(1)));
}

/** A `fromIndex` that counts from the end needs the length, so it cannot be fused. */
function searchesForward(args: unknown[]): boolean {
  const fromIndex = args[1] ?? 0;
  return args.length === 2 && typeof fromIndex === "number" && fromIndex >= 0;
}
