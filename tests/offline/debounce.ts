// Stand-in for @std/async/debounce. It has no `signal`.
export function debounce<A extends unknown[]>(
  fn: (...args: A) => void,
  wait: number,
) {
  if (!Number.isInteger(wait) || wait < 0) {
    throw new RangeError(`wait must be a whole number of ms, got ${wait}`);
  }
  let waiting: { args: A; timer: ReturnType<typeof setTimeout> } | undefined;

  function clear(): void {
    clearTimeout(waiting?.timer);
    waiting = undefined;
  }
  function flush(): void {
    const args = waiting?.args;
    clear();
    if (args) fn.apply(debounced, args);
  }
  function debounced(...args: A): void {
    clear();
    waiting = { args, timer: setTimeout(flush, wait) };
  }
  Object.defineProperty(debounced, "pending", { get: () => !!waiting });
  return Object.assign(debounced, { clear, flush });
}
