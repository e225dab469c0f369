// Letting the event loop turn during a long run of reads.
//
// A source that is always ready keeps its reader in microtasks, where no timer or
// socket gets to abort a signal. So a run that has a signal takes short breaks.
import { createClock, setTimer } from "./clock.ts";
import { createDeferred, type Deferred, ignore } from "./promises.ts";

/** How many reads pass between two looks at the clock. */
const READS_PER_CHECK = 1024;

/** The ms of work between two breaks, each of which costs about 1 ms. */
const WORKING_TIME = 50;

/** The breaks of one run. */
export interface Breaks {
  /** Counts a read, and gives the break to await before it, if one is due. */
  beforeRead(): Promise<void> | undefined;
  /** Ends the break that is under way, if any. */
  end(): void;
}

/** Starts the working time of a run. */
export function createBreaks(): Breaks {
  const now = createClock();
  let reads = 0;
  let nextBreak = now() + WORKING_TIME;
  let current: Deferred<void> | undefined;
  let stopTimer = ignore;

  function end() {
    if (!current) return;
    stopTimer();
    current.resolve();
    current = undefined;
    nextBreak = now() + WORKING_TIME;
  }
  function beforeRead() {
    reads++;
    if (!current && reads % READS_PER_CHECK === 0 && now() >= nextBreak) {
      current = createDeferred();
      stopTimer = setTimer(end, 0);
    }
    return current?.promise;
  }
  return { beforeRead, end };
}
