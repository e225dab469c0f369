// Holds typical imports to their budgets, and prints the peers' sizes beside
// them. `--update` sets every budget anew from today's size.
import { fileURLToPath } from "node:url";
import { bundle, hasChain } from "./bundle.ts";
import committed from "./size_budgets.json" with { type: "json" };

/** Bytes, minified and gzipped, for each entry and what is imported from it. */
const budgets: Record<string, Record<string, number>> = committed;

const GROUPS: Record<string, string> = {
  "(typical ten)":
    "chunk, cloneDeep, debounce, get, groupBy, isEqual, merge, pick, sortBy, uniq",
  "(all)": "*",
};

const PEERS = ["lodash-es", "es-toolkit/compat", "es-toolkit", "remeda"];
const HEADINGS = ["tydash", "budget", ...PEERS];
const LABEL_WIDTH = 32;

/** A tenth more, in whole hundreds, so that no line is written for its bytes. */
function budgetFor(size: number): number {
  return Math.ceil(size * 1.1 / 100) * 100;
}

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
  const padded = cells.map((cell, i) =>
    String(cell).padStart(HEADINGS[i].length + 2)
  );
  console.log(label.padEnd(LABEL_WIDTH) + padded.join(""));
}

const isUpdating = Deno.args.includes("--update");
const problems: string[] = [];
printRow("gzipped bytes", HEADINGS);
for (const [entry, rows] of Object.entries(budgets)) {
  const file = entry === "main" ? "./mod.ts" : `./${entry}/mod.ts`;
  // Only es-toolkit has a curried entry of its own that can be tree-shaken.
  const peers = PEERS.map((peer) =>
    entry === "fp" && peer === "es-toolkit" ? "es-toolkit/fp" : peer
  );
  for (const row of Object.keys(rows)) {
    const label = `${entry} ${row}`;
    const names = GROUPS[row] ?? row;
    const ours = await bundle(names, file);
    const theirs = await Promise.all(peers.map((p) => weighPeer(p, names)));
    if (isUpdating) rows[row] = budgetFor(ours.gzipped);
    printRow(label, [ours.gzipped, rows[row], ...theirs]);
    if (ours.gzipped > rows[row]) {
      problems.push(
        `${label} is ${ours.gzipped - rows[row]} bytes over budget`,
      );
    }
    if (names !== "*" && hasChain(ours)) {
      problems.push(`${label} pulls in the chain`);
    }
  }
}
if (isUpdating) {
  const text = `${JSON.stringify(budgets, null, 2)}\n`;
  Deno.writeTextFileSync("scripts/size_budgets.json", text);
}
for (const problem of problems) console.error(problem);
Deno.exit(problems.length > 0 ? 1 : 0);
