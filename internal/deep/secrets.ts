// Which entries `redact` masks: by their key, or by the run of keys that ends at them.
import { withRole } from "../callbacks.ts";
import { argumentError } from "../errors.ts";
import { isBuiltIn } from "../kinds.ts";
import type { Fn } from "../../types.ts";
import type { Graph } from "./edit.ts";

/** The `names` of one call, ready to be asked. */
export interface Secrets {
  /** Whether an entry is secret, wherever it is. */
  has(value: unknown, key: string): unknown;
  /** The keys of each object in `graph` at which a name with dots ends. */
  findRuns(graph: Graph): Map<object, Set<unknown>>;
}

/** Reads the `names` argument of `redact`. */
export function toSecrets(names: unknown): Secrets {
  if (typeof names === "function") {
    const test = withRole("callback", names as Fn);
    return {
      // As a method, the caller's function would get this object as its `this`.
      has: (value, key) => test(value, key),
      findRuns: () => new Map(),
    };
  }
  const texts = new Set<string>();
  const patterns: RegExp[] = [];
  for (const name of Array.isArray(names) ? names : [names]) {
    if (typeof name === "string") texts.add(fold(name));
    else if (isBuiltIn(name, RegExp)) patterns.push(new RegExp(name));
    else {
      const rule =
        "names must be a string, a RegExp, an array of those, or a function";
      throw argumentError(TypeError, "redact", rule, name);
    }
  }
  // Unlike `test`, `search` keeps no state in a RegExp with the `g` flag.
  const isNamed = remembering((key) =>
    texts.has(fold(key)) || patterns.some((pattern) => key.search(pattern) >= 0)
  );
  const runs = [...texts].filter((text) => text.includes("."));
  return {
    has: (_value, key) => isNamed(key),
    findRuns: (graph) => findRuns(graph, runs),
  };
}

/** What is left of a name without its case, `-` and `_`. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

/** Returns `fn`, run once for each key, since rows repeat theirs. */
function remembering<R>(fn: (key: string) => R): (key: string) => R {
  const results = new Map<string, R>();
  return (key) => {
    if (!results.has(key)) results.set(key, fn(key));
    return results.get(key)!;
  };
}

/**
 * Follows each run from every object. An object has one copy however it is reached, so
 * this waits for the whole graph, and a secret by one route is masked for all.
 */
function findRuns(graph: Graph, runs: string[]): Map<object, Set<unknown>> {
  const found = new Map<object, Set<unknown>>();
  const foldKey = remembering(fold);
  for (const run of runs) {
    const nodes = new Set(graph.nodes());
    // For each tail of the run, the nodes that the keys before it lead to.
    const reached = new Map([[run, nodes]]);
    for (const rest of tailsOf(run)) {
      // An index uses up no key, so the loop also visits what it adds as it goes.
      for (const node of reached.get(rest) ?? []) {
        for (const [key, child] of graph.entriesOf(node)) {
          const left = typeof key === "string"
            ? afterKey(rest, foldKey(key))
            : rest;
          if (left === ENDED) addTo(found, node, key);
          else if (left !== undefined && nodes.has(child as object)) {
            addTo(reached, left, child);
          }
        }
      }
    }
  }
  return found;
}

/** What `afterKey` gives for the last key of a run. */
const ENDED = null;

/** What is left of `run` after `key`, if it starts with that. A key may have dots too. */
function afterKey(run: string, key: string): string | typeof ENDED | undefined {
  if (run === key) return ENDED;
  return run[key.length] === "." && run.startsWith(key)
    ? run.slice(key.length + 1)
    : undefined;
}

/** `run`, and then what follows each of its dots. */
function tailsOf(run: string): string[] {
  return run.split(".").map((_, i, keys) => keys.slice(i).join("."));
}

function addTo<K, V>(sets: Map<K, Set<V>>, key: K, value: V): void {
  sets.set(key, (sets.get(key) ?? new Set<V>()).add(value));
}
