// Prints tydash's time and speed-ups for each row, on Deno, or bundled on Node or Bun.
//
//     run.ts [PATTERN] [--rounds N] [--json]
//
// PATTERN is a regular expression that picks rows by "suite/name".
import process from "node:process";
import { parseArgs } from "node:util";
import { measure } from "./measure.ts";
import {
  formatRatio,
  formatTime,
  meanSpeedUp,
  RIVALS,
  speedUp,
} from "./ratios.ts";
import type { Row } from "./row.ts";
import { SUITES } from "./suites.js";

function printLine(label: string, cells: string[]): void {
  console.log(
    label.padEnd(52) + cells.map((cell) => cell.padStart(13)).join(""),
  );
}

const { values: options, positionals: [pattern = ""] } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string", default: "15" },
    json: { type: "boolean" },
  },
});
const rounds = Number(options.rounds);
const wanted = RegExp(pattern, "i");
const suites = SUITES as unknown as Record<string, Row[]>;
const chosen = Object.entries(suites).map(([suite, rows]) =>
  [suite, rows.filter(({ name }) => wanted.test(`${suite}/${name}`))] as const
);
if (!(rounds >= 1) || chosen.every(([, rows]) => rows.length === 0)) {
  console.error("Nothing to time: check the pattern and the number of rounds.");
  process.exit(1);
}

const timings = await measure(Object.fromEntries(chosen), rounds);
if (options.json) console.log(JSON.stringify(timings));
else {
  printLine("", ["tydash", ...RIVALS]);
  for (const timing of timings) {
    printLine(`${timing.suite}/${timing.name}`, [
      formatTime(timing.times.tydash),
      ...RIVALS.map((rival) => formatRatio(speedUp(timing, rival))),
    ]);
  }
  const compared = timings.filter(({ suite }) => suite !== "growth");
  printLine("geometric mean, less growth", [
    "",
    ...RIVALS.map((rival) => formatRatio(meanSpeedUp(compared, rival))),
  ]);
}
