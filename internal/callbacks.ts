// How one of the library's own functions knows that it is a callback or a reducer,
// so that `map(list, round)` does not round to the index. There are two ways:
//
// 1. The library's caller tells it, through `callAs`. The function asks once, in
//    its first statement. A wrapper asks with `toldRole`, and calls in that role.
// 2. The call is exactly one that a built-in makes, such as `Array#map`. So a walk
//    over an array needs to tell nobody.
//
// A function whose second argument is required does not ask. One that asks has no
// default parameter values, since its `length` counts.
import type { AnyFunction, Fn } from "../types.ts";
import { hasOwn, isRecord } from "./kinds.ts";

/** A callback heeds only its first argument, and a reducer its first two. */
export type Role = "callback" | "reducer";

// The function that `callAs` is calling and its role, until that function asks.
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
    return args.length === 4 && isElement(args[1], args[2], args[3]);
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

/** Calls `fn`, and tells it its `role`, if there is one. */
export function callAs(
  role: Role | undefined,
  fn: Fn,
  self: unknown,
  args: unknown[],
): unknown {
  if (role === undefined) return fn.apply(self, args);
  calledFunction = fn;
  calledRole = role;
  try {
    return fn.apply(self, args);
  } finally {
    calledFunction = undefined;
  }
}

/** Returns `fn`, made to hear of its `role` at each call. */
export function withRole(role: Role, fn: Fn): Fn {
  // Only a declared function can ask. An arrow function has no `prototype`.
  if (fn.prototype === undefined) return fn;
  return (...args) => callAs(role, fn, undefined, args);
}

function showsCallback(fn: AnyFunction, args: ArrayLike<unknown>): boolean {
  // `mapAsync` adds `{ signal }` to the three arguments of a walk.
  const mayBeWalk = args.length === 3 || "signal" in Object(args[3]);
  // To a function with a third parameter, the last two could be ordinary calls.
  return (mayBeWalk && isElement(args[0], args[1], args[2])) ||
    (fn.length === 2 &&
      ((mayBeWalk && isEntry(args[0], args[1], args[2])) ||
        isMatch(...args as unknown[])));
}

/** Whether `list` is an array or a typed array that holds `value` at `index`. */
function isElement(value: unknown, index: unknown, list: unknown): boolean {
  // A DataView has no `length`, and so no index.
  const elements = list as ArrayLike<unknown>;
  return typeof index === "number" &&
    (Array.isArray(list) || ArrayBuffer.isView(list)) &&
    index >= 0 && index < elements.length && Object.is(elements[index], value);
}

/** Whether `record` is a plain record that holds `value` at `key`. */
function isEntry(value: unknown, key: unknown, record: unknown): boolean {
  return typeof key === "string" && isRecord(record) && hasOwn(record, key) &&
    Object.is(record[key], value);
}

/** Whether `String#replace` could give these: groups, an offset and the text follow. */
function isMatch(match?: unknown, ...others: unknown[]): boolean {
  const at = others.findIndex((other) => typeof other === "number");
  const text = others[at + 1];
  return at >= 0 && typeof match === "string" && typeof text === "string" &&
    text.startsWith(match, others[at] as number);
}
