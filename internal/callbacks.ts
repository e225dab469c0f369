// How one of the library's own functions knows that it is a callback or a reducer,
// so that `map(list, round)` does not round to the index. There are two ways:
//
// 1. The library's caller tells it, through `withRole`. The function asks once, in
//    its first statement. A wrapper asks with `toldRole`, and calls in that role.
// 2. The call is exactly one that a built-in makes, such as `Array#map`. So a walk
//    over an array needs to tell nobody.
//
// A function whose second argument is required does not ask. One that asks has no
// default parameter values, since its `length` counts: to a function with a third
// parameter, a name in a record or a match in a text could be ordinary arguments.
import type { AnyFunction, Fn } from "../types.ts";
import { hasOwn, isRecord, type Keyed } from "./kinds.ts";

/** A callback heeds only its first argument, and a reducer its first two. */
export type Role = "callback" | "reducer";

// The function that `withRole` is calling and its role, until that function asks.
let calledFunction: unknown;
let calledRole: Role | undefined;

/** Whether `fn` must ignore all of its `args` but the first. */
export function isCalledAsCallback(
  fn: AnyFunction,
  args: ArrayLike<unknown>,
): boolean {
  if (calledFunction === fn) {
    calledFunction = undefined;
    return calledRole === "callback";
  }
  // Only elements are handed on, so that V8 need not make the `arguments` object.
  const { length } = args;
  if (length < 3) return false;
  if (isVisit(fn, args[0], args[1], args[2])) {
    // `mapAsync` adds `{ signal }` to the three arguments of a walk.
    return length === 3 || "signal" in Object(args[3]);
  }
  // `String#replace` ends with an offset and the text, or with named groups after them.
  const isReplacing = isMatch(args[0], args[length - 2], args[length - 1]) ||
    isMatch(args[0], args[length - 3], args[length - 2]);
  return isReplacing && fn.length === 2;
}

/** Whether the variadic `fn` must ignore all of its `args` but the first two. */
export function isCalledAsReducer(
  fn: AnyFunction,
  args: ArrayLike<unknown>,
): boolean {
  if (calledFunction === fn) {
    calledFunction = undefined;
    return calledRole === "reducer";
  }
  return args.length === 4 && hasIndex(args[3], args[2]) &&
    Object.is((args[3] as unknown[])[args[2] as number], args[1]);
}

/** The role of the call of `fn` that has just begun. A direct call has none. */
export function roleOf(fn: AnyFunction, args: unknown[]): Role | undefined {
  const role = toldRole(fn);
  if (role) return role;
  if (isCalledAsCallback(fn, args)) return "callback";
  return isCalledAsReducer(fn, args) ? "reducer" : undefined;
}

/** The role that the library's caller gave to the call of `fn` that has just begun. */
export function toldRole(fn: AnyFunction): Role | undefined {
  if (calledFunction !== fn) return undefined;
  calledFunction = undefined;
  return calledRole;
}

/** Returns `fn`, made to hear of its `role` at each call, if there is one. */
export function withRole(role: Role | undefined, fn: Fn): Fn {
  // Only a declared function can ask. An arrow function has no `prototype`.
  if (!role || !fn.prototype) return fn;
  return function (this: unknown, ...args) {
    calledFunction = fn;
    calledRole = role;
    try {
      return fn.apply(this, args);
    } finally {
      calledFunction = undefined;
    }
  };
}

/** Whether a walk over `holder` could give `value` and `key` to `fn`. */
function isVisit(
  fn: AnyFunction,
  value: unknown,
  key: unknown,
  holder: unknown,
): boolean {
  const hasKey = hasIndex(holder, key) ||
    (hasName(holder, key) && fn.length === 2);
  return hasKey && Object.is((holder as Keyed)[key as PropertyKey], value);
}

/** Whether `list` is an array or a typed array that reaches to `index`. */
function hasIndex(list: unknown, index: unknown): boolean {
  // A DataView has no `length`, and so no index.
  return typeof index === "number" &&
    (Array.isArray(list) || ArrayBuffer.isView(list)) &&
    index >= 0 && index < (list as unknown[]).length;
}

/** Whether `record` is a plain record with a property `name`. */
function hasName(record: unknown, name: unknown): boolean {
  return typeof name === "string" && isRecord(record) && hasOwn(record, name);
}

/** Whether `text` has `match` at `offset`. */
function isMatch(match: unknown, offset: unknown, text: unknown): boolean {
  return typeof offset === "number" && typeof match === "string" &&
    typeof text === "string" && text.startsWith(match, offset);
}
