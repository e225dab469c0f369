// Draws each suite's mean speed-ups as marks on a log scale, a panel per runtime.
import type { Timing } from "../bench/measure.ts";
import { CAP, meanSpeedUp } from "../bench/ratios.ts";
import { type Peer, PEERS } from "../bench/row.ts";

/** The timings from one runtime, such as "Node 20.20.2". */
export interface Run {
  runtime: string;
  timings: Timing[];
}

// Mid-tones on no background, so that the chart reads on light and dark pages.
const INK = "#767e88";
const MARKS: Record<Peer, { color: string; outline: string }> = {
  lodash: { color: "#2f81f7", outline: "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0" },
  "es-toolkit": { color: "#d9730d", outline: "m0-6l6 6-6 6-6-6z" },
  remeda: { color: "#1fa37a", outline: "m0-6l6 10h-12z" },
  other: { color: "#b562d6", outline: "m-4-4h8v8h-8z" },
};

const TICKS = [0.25, 0.5, 1, 2, 4, CAP];
const LEFT = 110;
const TOP = 100;
const PANEL = 240;
const GAP = 40;
const LINE = 24;

function text(x: number, y: number, words: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;
}

function rule(path: string, opacity: number): string {
  return `<path d="${path}" stroke="${INK}" opacity="${opacity}"/>`;
}

function mark(peer: Peer, x: number, y: number): string {
  const { color, outline } = MARKS[peer];
  return `<path d="M${x} ${y}${outline}" fill="${color}" opacity="0.9"/>`;
}

/** Where a ratio lies in a panel. One beyond the scale lies at its end. */
function offsetOf(ratio: number): number {
  const share = Math.log(ratio / TICKS[0]) / Math.log(CAP / TICKS[0]);
  return Math.round(Math.max(share, 0) * PANEL);
}

function panel(
  { runtime, timings }: Run,
  suites: string[],
  left: number,
): string[] {
  const bottom = TOP + (suites.length - 0.5) * LINE;
  const axis = TICKS.flatMap((tick) => {
    const x = left + offsetOf(tick);
    return [
      rule(`M${x} ${TOP - LINE / 2}V${bottom}`, tick === 1 ? 1 : 0.25),
      text(x, bottom + 18, `${tick}×`, 'text-anchor="middle"'),
    ];
  });
  const lines = suites.flatMap((suite, line) => {
    const y = TOP + line * LINE;
    const rows = timings.filter((timing) => timing.suite === suite);
    const marks = PEERS.flatMap((peer) => {
      const mean = meanSpeedUp(rows, peer);
      return mean ? mark(peer, left + offsetOf(mean), y) : [];
    });
    return [rule(`M${left} ${y}h${PANEL}`, 0.12), ...marks];
  });
  return [
    text(left, TOP - 22, runtime, 'font-weight="bold"'),
    ...axis,
    ...lines,
  ];
}

export function drawChart(runs: Run[]): string {
  const suites = [...new Set(runs[0].timings.map(({ suite }) => suite))];
  const width = LEFT + runs.length * (PANEL + GAP) - GAP / 2;
  const height = TOP + suites.length * LINE + 20;
  const title =
    "tydash's speed-up over each peer: right of 1×, tydash is faster";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" role="img" fill="${INK}" ` +
    'font-family="system-ui, sans-serif" font-size="13">',
    `<title>${title}</title>`,
    text(LEFT, 22, title, 'font-size="15" font-weight="bold"'),
    ...PEERS.flatMap((peer, i) => [
      mark(peer, LEFT + 6 + i * 110, 44),
      text(LEFT + 18 + i * 110, 48, peer),
    ]),
    ...suites.map((suite, line) =>
      text(LEFT - 14, TOP + line * LINE + 4, suite, 'text-anchor="end"')
    ),
    ...runs.flatMap((run, i) => panel(run, suites, LEFT + i * (PANEL + GAP))),
    "</svg>\n",
  ].join("\n");
}
