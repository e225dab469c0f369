// Fixtures that several test files use.

/** An endless 1, 2, 3… that notes how far it was read and whether it was closed. */
export function endless() {
  const source = (function* () {
    try {
      while (source.read < 10_000) yield ++source.read;
      throw new Error("The endless source was read too far");
    } finally {
      source.closed = true;
    }
  })();
  return Object.assign(source, { read: 0, closed: false });
}

/** The arguments of each call that `run` makes to a callback returning `answer`. */
export function callsTo(run, answer = undefined) {
  const calls = [];
  run((...args) => (calls.push(args), answer));
  return calls;
}

/** What `draw` gives while `random` stands in for `Math.random`. */
export function withRandom(random, draw) {
  const original = Math.random;
  Math.random = random;
  try {
    return draw();
  } finally {
    Math.random = original;
  }
}

/** `leaf` inside `depth` applications of `wrap`. */
export function nested(depth, wrap, leaf) {
  for (let i = 0; i < depth; i++) leaf = wrap(leaf);
  return leaf;
}

/** Freezes the arrays and objects in `value`, at every depth. */
export function deepFreeze(value) {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** The functions whose second argument is required, and so are no callbacks. */
export const NEED_TWO_ARGUMENTS = `
  add after aggregate applyCatch applyDiff applyIf applyIfNotNone before bind
  bindKey clamp combinations conformsTo countSubstr debounceBy defaultTo diff
  divide endsWith ensureEndsWith ensureStartsWith eq fill fullJoin get gt gte
  has hasAtLeast hasSubstr inRange includes indexOf innerJoin insertSubstr
  intercalate intersperse invoke invokeMap isEqual isEqualWith isInstanceOf
  isMatch isMatchWith isMonotone isShallowEqual lastIndexOf leftJoin limitAsync
  lt lte mapEntries matchesProperty move movingMean multiply omitByDeep
  percentile pivot pluck power pullAll pullAllBy pullAllWith rateLimitAsync
  regExpJsMatch regExpJsReplace regExpReplace renameKeys replace replaceEnd
  replaceStart result separatorCase set setWith slope sortedIndex sortedIndexBy
  sortedIndexOf sortedLastIndex sortedLastIndexBy sortedLastIndexOf startsWith
  substrLeft substrLeftEnd substrRight substrRightEnd subtract surround swap
  tap thru timeout unset update updateWith windowed wrap
  hasSameElements histogram rank redact setIn toTree updateIn upsert
`.trim().split(/\s+/);
