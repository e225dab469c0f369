// Knowing when one of the library's own functions is called as a callback.
//
// `map(list, f)` must equal `list.map((x) => f(x))`, so a function ignores the
// key and the collection that it gets as a callback. It can tell in two ways:
//
// 1. The arguments show it: the third holds the first at the second.
// 2. The caller says so, through `announce`. This serves the callers that pass
//    no collection, and the collections that could be an ordinary argument.
//
// No parameter of such a function may have a default value, since a fused chain
// passes the collection only if the function's `length` is 3 or more.
import type { AnyFunction, Fn } from "../types.ts";
import { isObjectLike, type Keyed } from "./kinds.ts";

// The function that a caller is calling right now, until that function asks.
let announcedCallback: unknown;
let announcedReducer: unknown;

/** Whether `fn` must ignore all of its `args` but the first. */
export function isCalledAsCallback(fn: AnyFunction, args: IArguments): boolean {
  if (wasAnnounced(fn)) return true;
  // `args` goes no further than here, so that the engine need not build it.
  if (args.length === 3) return showsCallback(fn, args[0], args[1], args[2]);
  // `mapAsync` adds a signal, and its source may hold the value as a promise.
  return args.length > 3 && isObjectLike(args[2]) &&
    "signal" in Object(args[3]);
}

/**
 * The test for a function that turns one text into another, and so may be given
 * to `String#replace`, which puts its groups between a match and its offset.
 */
export function isCalledAsReplacer(fn: AnyFunction, args: IArguments): boolean {
  return isCalledAsCallback(fn, args) ||
    (args.length > 3 && showsMatch(...args));
}

/** The test where a third argument may be text: `clamp("0", 1, "100")`. */
export function isCalledAsObjectCallback(
  fn: AnyFunction,
  args: IArguments,
): boolean {
  return typeof args[2] === "string"
    ? wasAnnounced(fn)
    : isCalledAsCallback(fn, args);
}

/** The test where it may be anything: `set(a, "partner", b)`, if `b.partner` is `a`. */
export function isCalledAsArrayCallback(
  fn: AnyFunction,
  args: IArguments,
): boolean {
  return Array.isArray(args[2]) && typeof args[1] === "number"
    ? isCalledAsCallback(fn, args)
    : wasAnnounced(fn);
}

/** Whether the variadic `fn` must ignore all of its `args` but the first two. */
export function isCalledAsReducer(fn: AnyFunction, args: IArguments): boolean {
  if (announcedReducer === fn) {
    announcedReducer = undefined;
    return true;
  }
  // A reducer gets its collection fourth, and a customizer its source fifth.
  const { length } = args;
  return (length === 4 || length === 5) &&
    holds(args[length - 1], args[2], args[1]);
}

/** Returns `callback`, made to know that it is one if it is the library's own. */
export function announce(callback: Fn): Fn {
  // Ours are all declared functions. An arrow function has no `prototype`.
  if (callback.prototype === undefined) return callback;
  return (...args) => {
    announcedCallback = callback;
    try {
      return callback(...args);
    } finally {
      announcedCallback = undefined;
    }
  };
}

/** As `announce`, for a fold that passes its `reducer` no collection. */
export function announceReducer(reducer: Fn): Fn {
  if (reducer.prototype === undefined) return reducer;
  return (...args) => {
    announcedReducer = reducer;
    try {
      return reducer(...args);
    } finally {
      announcedReducer = undefined;
    }
  };
}

function wasAnnounced(fn: AnyFunction): boolean {
  if (announcedCallback !== fn) return false;
  announcedCallback = undefined;
  return true;
}

function showsCallback(
  fn: AnyFunction,
  value: unknown,
  key: unknown,
  collection: unknown,
): boolean {
  // In the middle of a fused chain, a wrapper hands on no collection.
  if (collection === undefined) {
    return fn.length === 2 && typeof key === "number";
  }
  return holds(collection, key, value);
}

function showsMatch(match?: unknown, ...others: unknown[]): boolean {
  const at = others.findLastIndex((other) => typeof other === "string");
  return at > 1 && holds(others[at], others[at - 1], match);
}

/** Whether `value` is what a walk over `collection` gives for `key`. */
function holds(collection: unknown, key: unknown, value: unknown): boolean {
  const isIndex = typeof key === "number";
  if (typeof collection === "string") {
    return isIndex && typeof value === "string" &&
      collection.includes(value, key);
  }
  if (!isObjectLike(collection)) return false;
  if (Symbol.iterator in collection && !("length" in collection)) {
    const map = collection as Keyed & Map<unknown, unknown>;
    // A Set or an iterator cannot be asked what it holds at a position.
    return "size" in map && map.get
      ? map.has(key) && Object.is(map.get(key), value)
      : isIndex;
  }
  const hasKey = isIndex
    ? key >= 0 && key < (collection.length as number)
    : typeof key === "string" && key in collection;
  return hasKey && Object.is(collection[key as PropertyKey], value);
}
