// `_` is known by a mark. Importing it would bring in the whole library.

/** The property that marks the placeholder. */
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
  let next = 0;
  const args = held.map((arg) =>
    next < given.length && isPlaceholder(arg) ? given[next++] : arg
  );
  while (next < given.length) args.push(given[next++]);
  return args;
}

/** Under this key, a curried function names the one that it wraps. */
export const WRAPPED = "tydash.wrapped";
