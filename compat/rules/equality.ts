// lodash's rules for equality and matching, on the walk that main compares with.
import {
  compare,
  type Comparison,
  createComparison,
  deferTask,
  matchUnordered,
  settle,
} from "../../internal/equality/traversal.ts";
import {
  isObjectLike,
  isSameValueZero,
  isTypedArray,
  type Keyed,
} from "../../internal/kinds.ts";
import { symbolsOf } from "../../internal/properties.ts";
import type { Fn } from "../../types.ts";
import { ownNames } from "./keys.ts";
import { copyElements } from "./lists.ts";
import {
  ARGUMENTS,
  CHAINED,
  hasLength,
  lodashTag,
  MAP,
  ORDINARY,
  SET,
} from "./tags.ts";
import { listEntries } from "./walk.ts";

/**
 * - `ordered`: equality.
 * - `unordered`: equality inside a Set or a Map, where lodash ignores the order
 *   of arrays too.
 * - `partial`: matching, where the second value may have more, in any order.
 */
type Mode = "ordered" | "unordered" | "partial";

/** What one comparison keeps. A verdict holds in its own mode alone. */
export interface LodashComparison extends Comparison {
  mode: Mode;
  /** For an ordered one, the comparison that serves all its Sets and Maps. */
  inner?: LodashComparison;
  /** For that comparison, the ordered one. */
  outer?: LodashComparison;
}

function createInMode(mode: Mode, customizer?: Fn): LodashComparison {
  const state = createComparison(judge, customizer) as LodashComparison;
  state.mode = mode;
  return state;
}

/** Whether `a` and `b` are deeply equal. `customizer` may decide any pair of children. */
export function lodashEqual(a: unknown, b: unknown, customizer?: Fn): boolean {
  if (a === b) return true;
  if (!isObjectLike(a) && !isObjectLike(b)) return isSameValueZero(a, b);
  return settle(createInMode("ordered", customizer), compare, a, b);
}

/** A comparison for all the keys of one pattern, which may share their parts. */
export function createMatch(customizer?: Fn): LodashComparison {
  return createInMode("partial", customizer);
}

/** Whether `value` holds all that `wanted` does, as a property of a pattern. */
export function covers(
  value: unknown,
  wanted: unknown,
  match?: LodashComparison,
): boolean {
  return value === wanted ||
    settle(match ?? createMatch(), compare, wanted, value);
}

/** The result of a chain, and any other value as it is. */
function unwrap(value: unknown): unknown {
  return isObjectLike(value) && value[CHAINED] ? value.valueOf() : value;
}

function classOf(value: unknown): string {
  const tag = lodashTag(value);
  return tag === ARGUMENTS ? ORDINARY : tag;
}

function judge(comparison: Comparison, a: unknown, b: unknown): boolean {
  const state = comparison as LodashComparison;
  if (state.mode === "partial") return judgeByClass(state, a, b);
  // Objects that point at each other come up again swapped, and lodash stops there.
  const hearsInOrder = state.customizer && state.mode === "ordered";
  if (hearsInOrder && state.verdicts?.get(b)?.get(a) === "assumed") return true;
  // A member may link back to a pair that is being compared in order.
  if (state.outer?.verdicts?.get(a)?.get(b) === "assumed") return true;
  return judgeByClass(state, unwrap(a), unwrap(b));
}

function judgeByClass(
  state: LodashComparison,
  left: unknown,
  right: unknown,
): boolean {
  if (Array.isArray(left)) {
    return Array.isArray(right) && equalElements(state, left, right);
  }
  const tag = classOf(left);
  if (tag !== classOf(right)) return false;
  const a = left as Keyed;
  const b = right as Keyed;
  switch (tag) {
    case ORDINARY:
      return equalProperties(state, a, b);
    case MAP:
    case SET:
      return equalMembers(state, a, b, tag);
    case "[object Boolean]":
    case "[object Date]":
    case "[object Number]":
    case "[object String]":
    case "[object Symbol]":
      return isSameValueZero(a.valueOf(), b.valueOf());
    case "[object RegExp]":
      return `${a}` === `${b}`;
    case "[object Error]":
      return a.name === b.name && a.message === b.message;
    case "[object ArrayBuffer]":
      return equalBytes(state, a, b);
    case "[object DataView]":
      return a.byteOffset === b.byteOffset && a.byteLength === b.byteLength &&
        equalBytes(state, a.buffer, b.buffer);
  }
  return isTypedArray(a) ? equalElements(state, a, b as never) : a === b;
}

function equalBytes(state: Comparison, a: unknown, b: unknown): boolean {
  const left = new Uint8Array(a as ArrayBuffer);
  const right = new Uint8Array(b as ArrayBuffer);
  state.budget -= left.length;
  return left.length === right.length &&
    left.every((byte, i) => byte === right[i]);
}

/** The customizer's answer for one key. In a match, the pattern comes second. */
function ask(
  state: LodashComparison,
  a: object,
  b: object,
  key: PropertyKey,
): unknown {
  const { customizer, mode } = state;
  const [first, second] = (mode === "partial" ? [b, a] : [a, b]) as Keyed[];
  return customizer!(first[key], second[key], key, first, second, state);
}

function equalAt(
  state: LodashComparison,
  a: object,
  b: object,
  key: PropertyKey,
): boolean {
  const answer = state.customizer && ask(state, a, b, key);
  if (answer === undefined) {
    return compare(state, (a as Keyed)[key], (b as Keyed)[key]);
  }
  state.budget--;
  return Boolean(answer);
}

function equalElements(
  state: LodashComparison,
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
): boolean {
  if (state.mode !== "ordered") {
    return equalBags(state, a, b, copyElements(a), copyElements(b), compare);
  }
  const { length } = a;
  if (length !== b.length) return false;
  for (let i = 0; i < length; i++) {
    const agrees = state.customizer
      ? equalAt(state, a, b, i)
      : compare(state, a[i], b[i]);
    if (!agrees) return false;
  }
  return true;
}

/** Gives each of `wanted`, which `a` holds, the first free match that `b` offers. */
function equalBags(
  state: LodashComparison,
  a: object,
  b: object,
  wanted: unknown[],
  offered: unknown[],
  test: typeof compare,
): boolean {
  state.budget -= offered.length;
  const extra = offered.length - wanted.length;
  if (state.mode === "partial" ? extra < 0 : extra !== 0) return false;
  let undecided = wanted;
  if (state.customizer) {
    // lodash asks about the two elements at each index, before it seeks a match.
    const [first, second] = hasLength(a) ? [a, b] : [wanted, offered];
    const answers = wanted.map((_, i) => ask(state, first, second, i));
    if (answers.some((answer) => !answer && answer !== undefined)) return false;
    undecided = wanted.filter((_, i) => !answers[i]);
  }
  const free = offered.slice().reverse();
  const fits = (candidate: unknown, item: unknown) =>
    test(state, item, candidate);
  return deferTask(
    state,
    matchUnordered(state, a, b, undecided, () => free, fits),
  );
}

function equalMembers(
  state: LodashComparison,
  a: object,
  b: object,
  tag: string,
): boolean {
  if (state.mode === "ordered") {
    state.inner ??= createInMode("unordered", state.customizer);
    const { inner } = state;
    inner.outer = state;
    // What the members cost counts here too, so that a shared Set is remembered.
    state.budget -= (a as Set<unknown>).size || 0;
    return settle(inner, () => equalMembers(inner, a, b, tag), a, b);
  }
  const wanted = listEntries(a);
  const offered = listEntries(b);
  // Where any match is as good as another, lining up the keys saves the search.
  if (state.mode === "unordered" && !state.customizer) lineUp(offered, wanted);
  // Entries are made anew each time, so they must not be remembered as pairs.
  if (tag === MAP) return equalBags(state, a, b, wanted, offered, judge);
  const toValue = (entry: unknown[]) => entry[1];
  return equalBags(
    state,
    a,
    b,
    wanted.map(toValue),
    offered.map(toValue),
    compare,
  );
}

/** Puts `entries` in the order that their keys have in `model`, and the rest last. */
function lineUp(entries: unknown[][], model: unknown[][]): void {
  const places = new Map(model.map(([key], place) => [key, place]));
  const placeOf = ([key]: unknown[]) => places.get(key) ?? model.length;
  entries.sort((a, b) => placeOf(a) - placeOf(b));
}

function listComparedKeys(object: object): PropertyKey[] {
  const names: PropertyKey[] = ownNames(object);
  const symbols = symbolsOf(object);
  return symbols.length > 0 ? names.concat(symbols) : names;
}

function equalProperties(state: LodashComparison, a: Keyed, b: Keyed): boolean {
  const keys = listComparedKeys(a);
  if (state.mode === "partial") {
    return keys.every((key) => key in b) &&
      keys.every((key) => equalAt(state, a, b, key));
  }
  const others = listComparedKeys(b);
  if (keys.length !== others.length) return false;
  for (let i = 0; i < keys.length; i++) {
    // Keys in the same order, the usual case, need no look-up.
    if (keys[i] !== others[i] && !Object.hasOwn(b, keys[i])) return false;
  }
  for (let i = 0; i < keys.length; i++) {
    if (!equalAt(state, a, b, keys[i])) return false;
  }
  return a.constructor === b.constructor || keys.includes("constructor") ||
    !("constructor" in a && "constructor" in b) ||
    (isRootClass(a.constructor) && isRootClass(b.constructor));
}

/** Whether `type` is the `Object` of some realm, which is an instance of itself. */
function isRootClass(type: unknown): boolean {
  return typeof type === "function" && isObjectLike(type.prototype) &&
    type instanceof type;
}
