// Knowing the placeholders, `__` and `_`, and filling the holes that they leave.

/** The property that marks `_`. Importing it would bring in the whole library. */
export const PLACEHOLDER = "tydash.placeholder";

/** The value of `__`. It is registered, so every copy of the library knows it. */
export const HOLE: symbol = /* @__PURE__ */ Symbol.for(PLACEHOLDER);

/** Only a function can carry the mark, so parsed JSON cannot forge it. */
export function isPlaceholder(value: unknown): boolean {
  return typeof value === "function"
    ? (value as { [PLACEHOLDER]?: true })[PLACEHOLDER] === true
    : typeof value === "symbol" && value === HOLE;
}

/** How many of `args` are placeholders. */
export function countHoles(args: readonly unknown[]): number {
  let holes = 0;
  for (const arg of args) {
    if (isPlaceholder(arg)) holes++;
  }
  return holes;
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
