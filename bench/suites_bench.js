// Hands every row to `deno bench`, as a group with tydash as its baseline.
import { enter } from "./row.ts";
import { SUITES } from "./suites.js";

for (const [suite, rows] of Object.entries(SUITES)) {
  for (const row of rows) {
    const group = `${suite}/${row.name}`;
    for (const { who, pass } of await enter(row)) {
      Deno.bench(
        `${group}: ${who}`,
        { group, baseline: who === "tydash" },
        pass,
      );
    }
  }
}
