// How one of the library's own functions knows that it is a callback or a reducer,
// so that `map(list, round)` does not round to the index. There are two ways:
//
// 1. The library's caller tells it, through `withRole`. The function asks once, in
//    its first statement. A wrapper asks with `toldRole`, and calls in that role.
// 2. The call is exactly one that a built-in makes, such as `Array#map`. So a walk
//    over an array needs to tell nobody.
//
// A function whose second argument is required does not ask. One that asks has no
// default parameter values, since its `length` counts.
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
  if (calledFunction !== fn) return args.length > 2 && showsCallback(fn, args);
  calledFunction = undefined;
  return calledRole === "callback";
}

/** Whether the variadic `fn` must ignore all of its `args` but the first two. */
export function isCalledAsReducer(
  fn: AnyFunction,
  args: ArrayLike<unknown>,
): boolean {
  if (calledFunction !== fn) {
    return args.length === 4 && hasIndex(args[3], args[2]) &&
      Object.is((args[3] as unknown[])[args[2] as number], args[1]);
  }
  calledFunction = undefined;
  return calledRole === "reducer";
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

function showsCallback(fn: AnyFunction, args: ArrayLike<unknown>): boolean {
  const key = args[1] as PropertyKey;
  const holder = args[2] as Keyed;
  // To a function with a third parameter, a name or a match could be ordinary arguments.
  const hasKey = hasIndex(holder, key) ||
    (fn.length === 2 && hasName(holder, key));
  // `mapAsync` adds `{ signal }` to the three arguments of a walk.
  const isWalk = hasKey && Object.is(holder[key], args[0]) &&
    (args.length === 3 || "signal" in Object(args[3]));
  return isWalk || (fn.length === 2 && isMatch(...args as unknown[]));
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

/** Whether `String#replace` could give these: groups, an offset and the text follow. */
function isMatch(match?: unknown, ...others: unknown[]): boolean {
  const at = others.findIndex((other) => typeof other === "number");
  const text = others[at + 1];
  return at >= 0 && typeof match === "string" && typeof text === "string" &&
    text.startsWith(match, others[at] as number);
}
