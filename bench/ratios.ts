// Turns times into speed-ups: a peer's time divided by tydash's.
import type { Timing } from "./measure.ts";
import { type Peer, PEERS } from "./row.ts";

/** The most that a row counts for in a mean, either way, so that no one row decides it. */
export const CAP = 10;

/** A peer by name, or whichever is the fastest on each row. */
export type Rival = Peer | "fastest peer";

export const RIVALS: Rival[] = [...PEERS, "fastest peer"];

export function fastestPeer({ times }: Timing): Peer {
  const time = (peer: Peer) => times[peer] ?? Infinity;
  return PEERS.reduce((best, peer) => time(peer) < time(best) ? peer : best);
}

/** The speed-up on one row, if the rival takes part in it. */
export function speedUp(timing: Timing, rival: Rival): number | undefined {
  const time =
    timing.times[rival === "fastest peer" ? fastestPeer(timing) : rival];
  return time && time / timing.times.tydash;
}

/** The geometric mean of the speed-ups on the rows that the rival takes part in. */
export function meanSpeedUp(
  timings: Timing[],
  rival: Rival,
): number | undefined {
  const logs = timings.flatMap((timing) => speedUp(timing, rival) ?? [])
    .map((ratio) => Math.log(Math.min(Math.max(ratio, 1 / CAP), CAP)));
  if (logs.length === 0) return undefined;
  return Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
}

export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? "–" : `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
}

export function formatTime(microseconds: number): string {
  const [time, unit] = microseconds < 1000
    ? [microseconds, "µs"]
    : [microseconds / 1000, "ms"];
  return `${Number(time.toPrecision(3))} ${unit}`;
}
