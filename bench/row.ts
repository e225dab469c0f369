// What a benchmark row is, and the check that its contestants agree.
import { deepStrictEqual } from "node:assert";

/** What tydash is timed against. A row with an `other` says in its name what that is. */
export const PEERS = ["lodash", "es-toolkit", "remeda", "other"] as const;

export type Peer = typeof PEERS[number];
export type Contestant = "tydash" | Peer;
export type Job = (...args: never[]) => unknown;

/**
 * One job, as each library would do it. A peer that cannot do it is left out.
 * A job leaves its arguments intact, since every contestant gets the same ones.
 */
export interface Row extends Partial<Record<Peer, Job>> {
  name: string;
  /** Builds the arguments of each call. Several shapes keep a call site honest. */
  inputs: () => unknown[][];
  tydash: Job;
  /** Whether the jobs return promises, which the clock then waits for. */
  isAsync?: boolean;
  /** Reduces a result to what must agree, where some of it is left to chance. */
  essence?: (result: never) => unknown;
}

/** A contestant that is ready to be timed. */
export interface Entrant {
  who: Contestant;
  /** Makes one call for each input. */
  pass: () => void | Promise<void>;
}

/** Holds the last result, so that the compiler cannot drop the work. */
export const sink: unknown[] = [undefined];

/** Builds a row's inputs, and rejects unless every contestant gives the same answers. */
export async function enter(row: Row): Promise<Entrant[]> {
  const inputs = row.inputs() as never[][];
  const { essence = (result) => result } = row;
  async function answersOf(job: Job) {
    const answers = [];
    for (const args of inputs) {
      answers.push(essence(await job(...args) as never));
    }
    // A clone forgives the peers whose records have no prototype.
    return structuredClone(answers);
  }

  const expected = await answersOf(row.tydash);
  const peers = PEERS.filter((peer) => row[peer]);
  for (const peer of peers) {
    const message = `${row.name}: tydash and ${peer} disagree`;
    deepStrictEqual(await answersOf(row[peer]!), expected, message);
  }
  return (["tydash", ...peers] as const).map((who) => {
    const job = row[who]!;
    const pass = row.isAsync
      ? async () => {
        for (const args of inputs) sink[0] = await job(...args);
      }
      : () => {
        for (let i = 0; i < inputs.length; i++) sink[0] = job(...inputs[i]);
      };
    return { who, pass };
  });
}
