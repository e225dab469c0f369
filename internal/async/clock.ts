// Time. The globals are read at each use, so that fake timers can replace them.

/** What `setTimeout` returns: a number or an object, by runtime. */
export type Timer = ReturnType<typeof setTimeout>;

/** `setTimeout` fires at once if it is given more than this. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Calls `wake` after `wait` ms, however many, and returns what prevents that.
 * An infinite wait needs no timer, and does not keep a process alive.
 */
export function setTimer(wake: () => void, wait: number): () => void {
  let timer: Timer | undefined;
  function arm(left: number) {
    timer = left > LONGEST_TIMER
      ? setTimeout(() => arm(left - LONGEST_TIMER), LONGEST_TIMER)
      : setTimeout(wake, left);
  }
  if (wait < Infinity) arm(wait);
  return () => clearTimeout(timer);
}

/**
 * Returns a clock that never goes back. `Date.now` may be set back, and fake
 * timers may leave `performance.now` standing, so it takes the larger step.
 */
export function createClock(): () => number {
  let time = 0;
  let wall = Date.now();
  let steady = performance.now();
  return () => {
    const wallNow = Date.now();
    const steadyNow = performance.now();
    // `Date.now` has no fractions: counting them would make this run fast.
    time += Math.max(wallNow - wall, Math.floor(steadyNow - steady));
    wall = wallNow;
    steady = steadyNow;
    return time;
  };
}
