// Holds typical imports to their budgets, and prints the peers' sizes beside them.
import { fileURLToPath } from "node:url";
import { bundle, hasChain } from "./bundle.ts";

const TEN =
  "chunk, cloneDeep, debounce, get, groupBy, isEqual, merge, pick, sortBy, uniq";

/** Bytes, minified and gzipped, for each entry and what is imported from it. */
const BUDGETS: Record<string, Record<string, number>> = {
  main: {
    chunk: 480,
    take: 510,
    uniq: 400,
    map: 3700,
    debounce: 900,
    get: 1050,
    groupBy: 3820,
    cloneDeep: 1150,
    isEqual: 2030,
    merge: 1200,
    camelCase: 1200,
    [TEN]: 8200,
    "*": 37590,
  },
  fp: { take: 830 },
  compat: {
    chunk: 1140,
    debounce: 1000,
    get: 1050,
    cloneDeep: 1470,
    [TEN]: 9990,
    "*": 27140,
  },
};

const LABELS: Record<string, string> = { [TEN]: "(typical ten)", "*": "(all)" };

const PEERS = ["lodash-es", "es-toolkit/compat", "es-toolkit", "remeda"];

/** A peer's size, if it has all of `names`. Its functions may do less. */
async function weighPeer(peer: string, names: string): Promise<number | "-"> {
  const exported = await import(peer);
  if (names !== "*" && !names.split(", ").every((name) => name in exported)) {
    return "-";
  }
  const file = fileURLToPath(import.meta.resolve(peer));
  return (await bundle(names, file)).gzipped;
}

function printRow(label: string, cells: (string | number)[]): void {
  const headings = ["tydash", "budget", ...PEERS];
  const padded = cells.map((cell, i) =>
    String(cell).padStart(headings[i].length + 2)
  );
  console.log(label.padEnd(21) + padded.join(""));
}

const problems: string[] = [];
printRow("gzipped bytes", ["tydash", "budget", ...PEERS]);
for (const [entry, budgets] of Object.entries(BUDGETS)) {
  const file = entry === "main" ? "./mod.ts" : `./${entry}/mod.ts`;
  // Only es-toolkit has a curried entry of its own that can be tree-shaken.
  const peers = PEERS.map((peer) =>
    entry === "fp" && peer === "es-toolkit" ? "es-toolkit/fp" : peer
  );
  for (const [names, budget] of Object.entries(budgets)) {
    const label = `${entry} ${LABELS[names] ?? names}`;
    const ours = await bundle(names, file);
    const theirs = await Promise.all(peers.map((p) => weighPeer(p, names)));
    printRow(label, [ours.gzipped, budget, ...theirs]);
    if (ours.gzipped > budget) {
      problems.push(`${label} is ${ours.gzipped - budget} bytes over budget`);
    }
    if (names !== "*" && hasChain(ours)) {
      problems.push(`${label} pulls in the chain`);
    }
  }
}
for (const problem of problems) console.error(problem);
Deno.exit(problems.length > 0 ? 1 : 0);
