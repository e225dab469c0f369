// The placeholders `_` and `__` are known by a mark, since importing `_` would
// bring in the whole library.

/** The property that marks a placeholder. */
export const PLACEHOLDER = "tydash.placeholder";

/** Only a function can carry the mark, so parsed JSON cannot forge it. */
export function isPlaceholder(value: unknown): boolean {
  return typeof value === "function" &&
    (value as { [PLACEHOLDER]?: true })[PLACEHOLDER] === true;
}

/** Puts `given` in the holes of `held`, from the left, and the rest after it. */
export function fillHoles(
  held: readonly unknown[],
  given: readonly unknown[],
): unknown[] {
  const args = [...held];
  let hole = 0;
  for (const arg of given) {
    while (hole < held.length && !isPlaceholder(held[hole])) hole++;
    args[hole] = arg;
    hole++;
  }
  return args;
}

/** Under this key, a curried function names the one that it wraps. */
export const WRAPPED = "tydash.wrapped";
