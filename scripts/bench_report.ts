// Times every suite on Deno, Node and Bun, then rewrites docs/speed.svg and the
// figures in docs/performance.md. Its arguments go to bench/run.ts.
import { cpus } from "node:os";
import type { Timing } from "../bench/measure.ts";
import { formatRatio, meanSpeedUp, RIVALS, speedUp } from "../bench/ratios.ts";
import { MAIN_SUITES, MOST_USED } from "../bench/suites.js";
import manifest from "../package.json" with { type: "json" };
import { drawChart, type Run } from "./bench_chart.ts";
import { RUNTIMES } from "./bench_runtimes.ts";
import { emit } from "./generated.ts";

const PAGE = "docs/performance.md";
const FIGURES = /(?<=<!-- figures: start -->)[^]*(?=<!-- figures: end -->)/;

/** Below this speed-up over its fastest peer, a row is named on the page. */
const HEAVY_LOSS = 0.5;

function inSuites(...suites: string[]): (timing: Timing) => boolean {
  return ({ suite }) => suites.includes(suite);
}

const isMain = inSuites(...MAIN_SUITES);

/** The function that a row of the table of functions times. */
function functionOf({ name }: Timing): string {
  return name.split(",")[0];
}

/** The rows behind each line of the table of means. */
const GROUPS: Record<string, (timing: Timing) => boolean> = {
  "The most used": (timing) =>
    isMain(timing) && MOST_USED.includes(functionOf(timing)),
  "All of main": isMain,
  "All of compat": inSuites("compat"),
  "Shorthands and pipelines": inSuites("shorthands", "pipelines"),
  "Whole jobs": inSuites("whole jobs"),
};

function codeList(names: Iterable<string>): string {
  return [...new Set(names)].sort().map((name) => `\`${name}\``).join(", ");
}

async function outputOf(command: string, ...args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(command, {
    args,
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout).trim();
}

/** Runs the benchmark task of one runtime. The growth suite compares nothing. */
async function time(runtime: string, task: string): Promise<Run> {
  console.log(`Timing on ${runtime}…`);
  const args = ["task", "--quiet", task, "^(?!growth)", "--json", ...Deno.args];
  return {
    runtime,
    timings: JSON.parse(await outputOf(Deno.execPath(), ...args)),
  };
}

function table(head: string[], rows: string[][]): string {
  const alignment = head.map((_, column) => column === 0 ? "---" : "--:");
  return [head, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

function setting(): string {
  const versions: Record<string, string> = manifest.devDependencies;
  const packages = ["lodash-es", "es-toolkit", "remeda"]
    .map((name) => `${name} ${versions[name]}`);
  const cores = navigator.hardwareConcurrency;
  return `Measured on ${cpus()[0].model.trim()} (${cores} cores, ` +
    `${Deno.build.os} ${Deno.build.arch}), beside ${packages.join(", ")}. ` +
    `The most used are ${codeList(MOST_USED)}.`;
}

function means(runs: Run[]): string {
  const rivals = RIVALS.filter((rival) => rival !== "other");
  const rows = Object.entries(GROUPS).flatMap(([group, isInGroup]) =>
    runs.map(({ runtime, timings }) => {
      const chosen = timings.filter(isInGroup);
      return [
        `${group}, ${runtime}`,
        `${chosen.length}`,
        ...rivals.map((rival) => formatRatio(meanSpeedUp(chosen, rival))),
      ];
    })
  );
  return table(["Geometric mean", "rows", ...rivals], rows);
}

/** The rows that none of the three libraries can do. */
function others(runs: Run[]): string {
  const rows = runs[0].timings.flatMap(({ name, times }, i) =>
    times.other
      ? [[
        name,
        ...runs.map(({ timings }) => formatRatio(speedUp(timings[i], "other"))),
      ]]
      : []
  );
  return table(["Speed-up", ...runs.map(({ runtime }) => runtime)], rows);
}

function heavyLosses({ runtime, timings }: Run): string {
  const lost = timings.filter((timing) =>
    isMain(timing) && speedUp(timing, "fastest peer")! < HEAVY_LOSS
  );
  return `On ${runtime}, the fastest peer takes under half of main's time in ` +
    `${lost.length} rows: ${codeList(lost.map(functionOf))}.`;
}

if (!FIGURES.test(await Deno.readTextFile(PAGE))) {
  throw new Error(`${PAGE} has lost its figures markers`);
}

const runs = [await time(`Deno ${Deno.version.deno}`, "bench:deno")];
for (
  const [name, { title, command: [program, ...args] }] of Object.entries(
    RUNTIMES,
  )
) {
  const version = await outputOf(program, ...args, "--version");
  runs.push(
    await time(`${title} ${version.replace("v", "")}`, `bench:${name}`),
  );
}
const figures = [
  means(runs),
  setting(),
  "![The mean speed-up over each peer, by suite](speed.svg)",
  "### Beside a package or a loop that does one job",
  others(runs),
  "### Where a peer wins",
  heavyLosses(runs[0]),
].join("\n\n");

// The page is read again, in case it was edited during the run.
const page = await Deno.readTextFile(PAGE);
await emit(PAGE, page.replace(FIGURES, () => `\n\n${figures}\n\n`));
await emit("docs/speed.svg", drawChart(runs));
console.log(figures);
