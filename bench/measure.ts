// Times rows on any runtime. A busy machine only ever adds time, and adds it in
// bursts, so the contestants take short turns and their low end counts.
import { type Contestant, enter, type Entrant, type Row } from "./row.ts";

const WARM_UP_MS = 6;
const TURN_MS = 0.6;
const QUANTILE = 0.15;

/** The microseconds that each contestant takes for one pass over a row's inputs. */
export interface Timing {
  suite: string;
  name: string;
  times: Partial<Record<Contestant, number>> & { tydash: number };
}

interface Runner extends Entrant {
  passesPerTurn: number;
  samples: number[];
}

/** Takes one turn, and returns the milliseconds that a pass took. */
async function takeTurn({ pass, passesPerTurn }: Runner): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < passesPerTurn; i++) {
    const pending = pass();
    if (pending) await pending;
  }
  return (performance.now() - start) / passesPerTurn;
}

/** Runs a contestant until it is compiled, and fits its turns to `TURN_MS`. */
async function warmUp(runner: Runner): Promise<void> {
  const end = performance.now() + WARM_UP_MS;
  let best = Infinity;
  do {
    best = Math.min(best, await takeTurn(runner));
    const most = runner.passesPerTurn * 4;
    runner.passesPerTurn = Math.min(Math.ceil(TURN_MS / best), most);
  } while (performance.now() < end);
}

function lowEnd(samples: number[]): number {
  return samples.toSorted((a, b) =>
    a - b
  )[Math.floor(samples.length * QUANTILE)];
}

/** Checks and times every row of `suites`, giving each contestant `rounds` turns. */
export async function measure(
  suites: Record<string, Row[]>,
  rounds: number,
): Promise<Timing[]> {
  const heats = [];
  for (const [suite, rows] of Object.entries(suites)) {
    for (const row of rows) {
      const runners = (await enter(row)).map((entrant): Runner => (
        { ...entrant, passesPerTurn: 1, samples: [] }
      ));
      heats.push({ suite, name: row.name, runners });
    }
  }

  // Twice, because a later row can undo the compiled code of a shared helper.
  for (const { runners } of [...heats, ...heats]) {
    for (const runner of runners) await warmUp(runner);
  }
  // A round visits every row, so no burst of noise falls on one row alone.
  for (let round = 0; round < rounds; round++) {
    for (const { runners } of heats) {
      for (let turn = 0; turn < runners.length; turn++) {
        const runner = runners[(round + turn) % runners.length];
        runner.samples.push(await takeTurn(runner));
      }
    }
  }

  return heats.map(({ suite, name, runners }) => {
    const times = runners.map((
      { who, samples },
    ) => [who, lowEnd(samples) * 1e3]);
    return { suite, name, times: Object.fromEntries(times) };
  });
}
