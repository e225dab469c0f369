// lodash's rules for equality and matching, on the walk that main compares with.
import {
  agree,
  compare,
  type Comparison,
  deferTask,
  matchUnordered,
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
import { ARGUMENTS, CHAINED, lodashTag, MAP, ORDINARY } from "./tags.ts";
import { listEntries } from "./walk.ts";

type Members = Map<unknown, unknown> | Set<unknown>;

/** Whether `a` and `b` are deeply equal. `customizer` may decide any pair of children. */
export function lodashEqual(a: unknown, b: unknown, customizer?: Fn): boolean {
  return agree(inOrder, compare, a, b, customizer);
}

/** Whether `value` holds all that `wanted` does, as a property of a pattern. */
export function covers(
  value: unknown,
  wanted: unknown,
  customizer?: Fn,
): boolean {
  return value === wanted ||
    ((isObjectLike(wanted) || isObjectLike(value) || wanted !== wanted) &&
      agree(inPart, compare, wanted, value, customizer));
}

function inOrder(state: Comparison, a: unknown, b: unknown): boolean {
  return judge(state, unwrapped(a), unwrapped(b));
}

/** The rule inside a Set or a Map, where lodash ignores the order of arrays too. */
function inAnyOrder(state: Comparison, a: unknown, b: unknown): boolean {
  return inOrder(state, a, b);
}

/** The rule for matching: `b` may have more than `a`, in any order. */
function inPart(state: Comparison, a: unknown, b: unknown): boolean {
  return judge(state, a, b);
}

function unwrapped(value: unknown): unknown {
  return isObjectLike(value) && value[CHAINED] ? value.valueOf() : value;
}

function classOf(value: unknown): string {
  const kind = lodashTag(value);
  return kind === ARGUMENTS ? ORDINARY : kind;
}

function judge(state: Comparison, left: unknown, right: unknown): boolean {
  if (Array.isArray(left)) {
    return Array.isArray(right) && equalElements(state, left, right);
  }
  const kind = classOf(left), a = left as Keyed, b = right as Keyed;
  if (kind !== classOf(right)) return false;
  switch (kind) {
    case ORDINARY:
      return equalProperties(state, a, b);
    case "[object Map]":
    case "[object Set]":
      return state.rule === inOrder
        ? agree(inAnyOrder, judge, a, b, state.customizer)
        : equalMembers(state, left as Members, right as Members);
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
      return equalBytes(a, b);
    case "[object DataView]":
      return a.byteOffset === b.byteOffset && a.byteLength === b.byteLength &&
        equalBytes(a.buffer, b.buffer);
  }
  return isTypedArray(a) ? equalElements(state, a, b as never) : a === b;
}

function equalBytes(a: unknown, b: unknown): boolean {
  const left = new Uint8Array(a as ArrayBuffer);
  const right = new Uint8Array(b as ArrayBuffer);
  return left.length === right.length &&
    left.every((byte, i) => byte === right[i]);
}

/** The customizer's answer for one key. In a match, the pattern comes second. */
function ask(
  state: Comparison,
  a: object,
  b: object,
  key: PropertyKey,
): unknown {
  const { customizer } = state;
  if (state.rule === inPart) [a, b] = [b, a];
  return customizer!((a as Keyed)[key], (b as Keyed)[key], key, a, b, state);
}

function equalAt(
  state: Comparison,
  a: object,
  b: object,
  key: PropertyKey,
): boolean {
  const answer = state.customizer && ask(state, a, b, key);
  return answer === undefined
    ? compare(state, (a as Keyed)[key], (b as Keyed)[key])
    : Boolean(answer);
}

function equalElements(
  state: Comparison,
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
): boolean {
  if (state.rule !== inOrder) {
    return equalBags(state, a, b, Array.from(a), Array.from(b), compare);
  }
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (
      !(state.customizer ? equalAt(state, a, b, i) : compare(state, a[i], b[i]))
    ) return false;
  }
  return true;
}

/** Gives each of `wanted`, which `a` holds, the first free match that `b` offers. */
function equalBags(
  state: Comparison,
  a: object,
  b: object,
  wanted: unknown[],
  offered: unknown[],
  test: typeof compare,
): boolean {
  if (
    state.rule === inPart
      ? wanted.length > offered.length
      : wanted.length !== offered.length
  ) return false;
  if (state.customizer) {
    // lodash asks about the two elements at each index, before it pairs any off.
    const answers = wanted.map((_, i) => ask(state, wanted, offered, i));
    if (answers.some((answer) => !answer && answer !== undefined)) return false;
    wanted = wanted.filter((_, i) => !answers[i]);
  }
  const free = offered.slice().reverse();
  return deferTask(
    state,
    matchUnordered(
      state,
      a,
      b,
      wanted,
      () => free,
      (other, item) => test(state, item, other),
    ),
  );
}

function equalMembers(state: Comparison, a: Members, b: Members): boolean {
  const wanted = listEntries(a);
  let offered = listEntries(b);
  // Where any match is as good as another, lining up the keys saves the search.
  if (state.rule !== inPart && !state.customizer) {
    const places = new Map(wanted.map(([key], place) => [key, place]));
    const placeOf = ([key]: unknown[]) => places.get(key) ?? wanted.length;
    offered = offered.sort((x, y) => placeOf(x) - placeOf(y));
  }
  // Entries are made anew each time, so they must not be remembered as pairs.
  if (lodashTag(a) === MAP) {
    return equalBags(state, a, b, wanted, offered, judge);
  }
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

function keysOf(object: object): PropertyKey[] {
  const names: PropertyKey[] = ownNames(object), symbols = symbolsOf(object);
  return symbols.length > 0 ? names.concat(symbols) : names;
}

function equalProperties(state: Comparison, a: Keyed, b: Keyed): boolean {
  const keys = keysOf(a);
  if (state.rule === inPart) {
    return keys.every((key) => key in b) &&
      keys.every((key) => equalAt(state, a, b, key));
  }
  const others = keysOf(b);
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
