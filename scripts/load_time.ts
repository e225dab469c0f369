// Times loading each entry in a fresh Node process, beside lodash. Run it with
// `deno task bench:load`, which builds dist/ first.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const RUNS = 21;
const ENTRIES = {
  tydash: "mod",
  "tydash/arrays": "arrays",
  "tydash/fp": "fp/mod",
  "tydash/compat": "compat/mod",
};
const LOADERS = {
  require: {
    folder: "script",
    peer: "lodash",
    load: (file: string) => `require(${JSON.stringify(file)})`,
  },
  import: {
    folder: "node",
    peer: "lodash-es",
    load: (file: string) =>
      `await import(${JSON.stringify(pathToFileURL(file))})`,
  },
};

/** The milliseconds that `statement` takes in a process that has just started. */
function time(statement: string): number {
  const program = `(async () => {
    const start = performance.now();
    ${statement};
    const elapsed = performance.now() - start;
    console.log(String(elapsed));
  })()`;
  return Number(execFileSync("node", ["-e", program], { encoding: "utf8" }));
}

const version = execFileSync("node", ["--version"], { encoding: "utf8" });
console.log(`Node ${version.trim()}, the best of ${RUNS} runs taken in turns`);
for (const [verb, { folder, peer, load }] of Object.entries(LOADERS)) {
  const rows = [
    [peer, createRequire(import.meta.url).resolve(peer)],
    ...Object.entries(ENTRIES)
      .map(([name, stem]) => [name, resolve(`dist/${folder}/${stem}.js`)]),
  ].map(([name, file]) => ({ name, file, best: Infinity }));
  for (let run = 0; run < RUNS; run++) {
    for (const row of rows) row.best = Math.min(row.best, time(load(row.file)));
  }
  for (const { name, best } of rows) {
    const label = `${verb} ${name}`.padEnd(24);
    const ratio = (best / rows[0].best).toFixed(2);
    console.log(`${label}${best.toFixed(1).padStart(6)} ms  ${ratio}x`);
  }
}
