// Times every suite on Deno and on Node, then rewrites docs/speed.svg and the
// figures in docs/performance.md. Its arguments go to bench/run.ts.
import { cpus } from "node:os";
import type { Timing } from "../bench/measure.ts";
import {
  fastestPeer,
  formatRatio,
  formatTime,
  meanSpeedUp,
  RIVALS,
  speedUp,
} from "../bench/ratios.ts";
import { PEERS } from "../bench/row.ts";
import manifest from "../package.json" with { type: "json" };
import { drawChart, type Run } from "./bench_chart.ts";
import { emit } from "./generated.ts";

const PAGE = "docs/performance.md";
const FIGURES = /(?<=<!-- figures: start -->)[^]*(?=<!-- figures: end -->)/;

/** A speed-up between this and its inverse is within the noise, and is a tie. */
const TIE = 0.95;

async function outputOf(command: string, ...args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(command, {
    args,
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout).trim();
}

/** Runs a task, and sets the growth suite apart from the rows that are compared. */
async function time(runtime: string, task: string) {
  console.log(`Timing on ${runtime}…`);
  const args = ["task", "--quiet", task, "--json", ...Deno.args];
  const all: Timing[] = JSON.parse(await outputOf(Deno.execPath(), ...args));
  return {
    runtime,
    timings: all.filter(({ suite }) => suite !== "growth"),
    growth: all.filter(({ suite }) => suite === "growth"),
  };
}

function table(head: string[], rows: string[][]): string {
  const alignment = head.map((_, column) => column === 0 ? "---" : "--:");
  return [head, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function labelOf({ suite, name }: Timing): string {
  return `${suite}: ${name}`;
}

function lead(timing: Timing): number {
  return speedUp(timing, "fastest peer")!;
}

function setting(): string {
  const versions: Record<string, string> = manifest.devDependencies;
  const packages = PEERS.map((peer) => peer === "lodash" ? "lodash-es" : peer)
    .map((name) => `${name} ${versions[name]}`);
  const cores = navigator.hardwareConcurrency;
  return `Measured on ${cpus()[0].model.trim()} (${cores} cores, ` +
    `${Deno.build.os} ${Deno.build.arch}), beside ${packages.join(", ")}.`;
}

function means(runs: Run[]): string {
  return table(
    ["Geometric mean", ...RIVALS, "wins, ties, losses"],
    runs.map(({ runtime, timings }) => {
      const wins = timings.filter((row) => lead(row) > 1 / TIE).length;
      const losses = timings.filter((row) => lead(row) < TIE).length;
      return [
        runtime,
        ...RIVALS.map((rival) => formatRatio(meanSpeedUp(timings, rival))),
        `${wins}, ${timings.length - wins - losses}, ${losses}`,
      ];
    }),
  );
}

/** The rows that are lost on any runtime, the worst first. */
function losses(runs: Run[]): string {
  const worst = (row: Timing[]) => Math.min(...row.map(lead));
  const rows = runs[0].timings.map((_, i) => runs.map((run) => run.timings[i]))
    .filter((row) => worst(row) < TIE)
    .sort((a, b) => worst(a) - worst(b));
  if (rows.length === 0) return "On no row.";
  const cell = (timing: Timing) =>
    `${fastestPeer(timing)} ${formatRatio(lead(timing))}`;
  return table(
    ["Speed-up over the fastest peer", ...runs.map(({ runtime }) => runtime)],
    rows.map((row) => [labelOf(row[0]), ...row.map(cell)]),
  );
}

function growth(runs: { runtime: string; growth: Timing[] }[]): string {
  const rows = [];
  for (let i = 0; i < runs[0].growth.length; i += 2) {
    const [from, to] = runs[0].growth.slice(i).map(({ name }) => name);
    const cells = runs.map(({ growth }) => {
      const [small, large] = growth.slice(i).map(({ times }) => times.tydash);
      return `${formatTime(small)} → ${formatTime(large)} (${
        formatRatio(large / small)
      })`;
    });
    rows.push([`${from} → ${to.split(", ").at(-1)}`, ...cells]);
  }
  return table(["tydash's time", ...runs.map(({ runtime }) => runtime)], rows);
}

function everyRow(runtime: string, timings: Timing[]): string {
  const rows = timings.map((timing) => [
    labelOf(timing),
    formatTime(timing.times.tydash),
    ...PEERS.map((peer) => formatRatio(speedUp(timing, peer))),
  ]);
  return `<details><summary>${runtime}</summary>\n\n` +
    `${table(["Row", "tydash", ...PEERS], rows)}\n\n</details>`;
}

const page = await Deno.readTextFile(PAGE);
if (!FIGURES.test(page)) {
  throw new Error(`${PAGE} has lost its figures markers`);
}

const nodeVersion = await outputOf("node", "--print", "process.versions.node");
const runs = [
  await time(`Deno ${Deno.version.deno}`, "bench:deno"),
  await time(`Node ${nodeVersion}`, "bench:node"),
];
const figures = [
  setting(),
  means(runs),
  "![The mean speed-up over each peer, by suite](speed.svg)",
  "### Where a peer wins",
  losses(runs),
  "### Growth",
  growth(runs),
  "### Every row",
  ...runs.map((run) => everyRow(run.runtime, [...run.timings, ...run.growth])),
].join("\n\n");

// The page is read again, in case it was edited during the run.
const current = await Deno.readTextFile(PAGE);
await emit(PAGE, current.replace(FIGURES, () => `\n\n${figures}\n\n`));
await emit("docs/speed.svg", drawChart(runs));
console.log(means(runs));
