// Time. The globals are read at each use, so that fake timers can replace them.

/** What `setTimeout` returns: a number or an object, by runtime. */
export type Timer = ReturnType<typeof setTimeout>;

/** Gives the time in ms, of which only differences have a meaning. */
export type Clock = (isExact?: boolean) => number;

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
export function createClock(): Clock {
  let time = 0;
  // Fake timers may start at 0, and the first reading must differ from this.
  let wall = -1;
  let steady = 0;
  return (isExact) => {
    const wallNow = Date.now();
    // While a fake `Date.now` stands, real time must not count. But a timer that
    // has fired is proof that time has passed, and it asks for an exact reading.
    if (isExact || wallNow !== wall) {
      const steadyNow = performance.now();
      // `Date.now` has no fractions: counting them would make this run fast.
      time += Math.max(wallNow - wall, Math.floor(steadyNow - steady));
      wall = wallNow;
      steady = steadyNow;
    }
    return time;
  };
}
