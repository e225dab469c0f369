// Copying values, and combining objects. Sources never change, `__proto__` is a
// key like any other, and cycles and any depth are fine.
import {
  isCalledAsCallback,
  isCalledAsReducer,
  withRole,
} from "./internal/callbacks.ts";
import { copyDeep, copyShallow } from "./internal/cloning.ts";
import { walkAllEntries } from "./internal/collections.ts";
import { optionalFunction } from "./internal/errors.ts";
import { isObjectOrFunction } from "./internal/kinds.ts";
import { decidedBy, mergeAll } from "./internal/merging.ts";
import {
  absentToUndefined,
  readerFor,
  setterFor,
} from "./internal/properties.ts";
import type {
  CloneCustomizer,
  Combined,
  Fits,
  Fn,
  HintedSource,
  MergeCustomizer,
  Nil,
} from "./types.ts";

/**
 * Returns a shallow copy with the same prototype. What cannot be copied by its
 * fields comes back as it is: a function, a Promise, a DOM node, a React element.
 *
 * @example
 * ```ts
 * import { clone } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const user = { tags: ["a"] };
 * const copy = clone(user);
 * assert(copy !== user && copy.tags === user.tags);
 * ```
 */
export function clone<T>(value: T): T {
  return copyShallow(value);
}

/**
 * Returns a copy at every depth, with the cycles and the sharing of the
 * original. It shares what `clone` does. No constructor runs, so an instance with
 * `#private` fields beside public ones gets only the public ones.
 *
 * Properties added to an array are not copied, except those of a RegExp's match.
 * An object that only acts as a Map or a Set, as MobX's do, becomes a plain one.
 *
 * @example
 * ```ts
 * import { cloneDeep } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const user = { tags: ["a"] };
 * const copy = cloneDeep(user);
 * assertEquals(copy, user);
 * assert(copy.tags !== user.tags);
 * ```
 */
export function cloneDeep<T>(value: T): T {
  return copyDeep(value);
}

/**
 * Returns a shallow copy, for which `customizer` is asked for the value and
 * then for each direct child. Unlike lodash, **it is asked for the children
 * too**. It declines with `undefined`.
 *
 * @example
 * ```ts
 * import { cloneWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(cloneWith({ a: 1 }, (v) => typeof v === "number" ? v + 1 : undefined), { a: 2 });
 * ```
 */
export function cloneWith<T>(value: T, customizer?: CloneCustomizer | Nil): T {
  if (isCalledAsCallback(cloneWith, arguments)) customizer = undefined;
  const ask = toCloneCustomizer("cloneWith", customizer);
  const answer = ask?.(value);
  if (answer !== undefined) return answer as T;
  return copyShallow(value, (child, key) => {
    const answer = ask?.(child, key, value);
    return answer === undefined ? child : answer;
  });
}

/**
 * Returns a deep copy, for which `customizer` is asked for each value. Its
 * answer is used as it is, and it declines with `undefined`.
 *
 * @example
 * ```ts
 * import { cloneDeepWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const hide = (_value: unknown, key: unknown) => key === "pin" ? "*" : undefined;
 * assertEquals(cloneDeepWith({ card: { pin: "1234" } }, hide), { card: { pin: "*" } });
 * ```
 */
export function cloneDeepWith<T>(
  value: T,
  customizer?: CloneCustomizer | Nil,
): T {
  if (isCalledAsCallback(cloneDeepWith, arguments)) customizer = undefined;
  const ask = toCloneCustomizer("cloneDeepWith", customizer);
  const answer = ask?.(value);
  if (answer !== undefined) return answer as T;
  return copyDeep(value, ask);
}

/** The object that the `assign` functions write to. Nil gives a new record. */
function toTarget(object: unknown): object {
  return isObjectOrFunction(object) ? object : {};
}

/** Takes the customizer off the end of `args`, if there is one. */
function popCustomizer(args: unknown[]): Fn | undefined {
  if (typeof args.at(-1) !== "function") return undefined;
  return withRole("reducer", args.pop() as Fn);
}

/**
 * Copies the own entries of each source onto `object` and returns it.
 * **It mutates.** Either side may be a Map.
 *
 * @example
 * ```ts
 * import { assign } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assign({ a: 1, b: 1 }, { b: 2 }), { a: 1, b: 2 });
 * ```
 */
export function assign<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
): Combined<T, [U], "assign">;
/**
 * Copies the entries of any number of sources onto `object`, from left to
 * right. **It mutates.**
 */
export function assign<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "assign">;
export function assign(object: unknown, ...sources: unknown[]): unknown {
  if (isCalledAsReducer(assign, arguments)) sources.length = 1;
  const target = toTarget(object);
  const put = setterFor(target);
  for (const source of sources) {
    if (!isObjectOrFunction(source)) continue;
    walkAllEntries(source, (value, key) => put(target, key, value));
  }
  return target;
}

/**
 * Copies the entries of `source` onto `object` and returns it. **It mutates.**
 * `customizer` gives each value, or declines with `undefined`.
 *
 * @example
 * ```ts
 * import { assignWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(assignWith({ n: 1 }, { n: 2 }, (a: number, b: number) => a + b), { n: 3 });
 * ```
 */
export function assignWith<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
  customizer?: MergeCustomizer | Nil,
): Combined<T, [U], "assign">;
/**
 * Copies the entries of any number of sources onto `object`, from left to
 * right. The customizer follows them. **It mutates.**
 */
export function assignWith<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...rest: [...Us, MergeCustomizer]
): Combined<T, Us, "assign">;
/**
 * Copies the entries of any number of sources onto `object`, from left to
 * right, with no customizer. **It mutates.**
 */
export function assignWith<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "assign">;
export function assignWith(object: unknown, ...args: unknown[]): unknown {
  if (isCalledAsReducer(assignWith, arguments)) args.length = 1;
  const customizer = popCustomizer(args);
  const target = toTarget(object);
  const read = readerFor(target);
  const put = setterFor(target);
  for (const source of args) {
    if (!isObjectOrFunction(source)) continue;
    walkAllEntries(source, (value, key) => {
      const answer = customizer?.(
        absentToUndefined(read(target, key)),
        value,
        key,
        target,
        source,
      );
      put(target, key, answer === undefined ? value : answer);
    });
  }
  return target;
}

/**
 * Fills the keys of `object` that are `undefined` from the sources, and returns
 * it. **It mutates.** `null` stays.
 *
 * @example
 * ```ts
 * import { defaults } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaults({ a: 1 }, { a: 9, b: 2 }), { a: 1, b: 2 });
 * ```
 */
export function defaults<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
): Combined<T, [U], "defaults">;
/**
 * Fills what is `undefined` in `object` from any number of sources, from left
 * to right. **It mutates.**
 */
export function defaults<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "defaults">;
export function defaults(object: unknown, ...sources: unknown[]): unknown {
  if (isCalledAsReducer(defaults, arguments)) sources.length = 1;
  const target = toTarget(object);
  const read = readerFor(target);
  const put = setterFor(target);
  for (const source of sources) {
    if (!isObjectOrFunction(source)) continue;
    walkAllEntries(source, (value, key) => {
      const current = absentToUndefined(read(target, key));
      if (current === undefined) put(target, key, value);
    });
  }
  return target;
}

/**
 * Fills what is `undefined` in `object` from `source`, through nested records,
 * Maps and instances, and returns it. **It mutates.** An array that is there is
 * kept whole, unlike in lodash and pydash.
 *
 * @example
 * ```ts
 * import { defaultsDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(defaultsDeep({ db: { port: 1 } }, { db: { port: 9, tls: true } }), { db: { port: 1, tls: true } });
 * ```
 */
export function defaultsDeep<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
): Combined<T, [U], "defaultsDeep">;
/**
 * Fills what is `undefined` in `object` from any number of sources, at every
 * depth. **It mutates.**
 */
export function defaultsDeep<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "defaultsDeep">;
export function defaultsDeep(object: unknown, ...sources: unknown[]): unknown {
  if (isCalledAsReducer(defaultsDeep, arguments)) sources.length = 1;
  return mergeAll(object, sources, { fillOnly: true, wholeArrays: true });
}

/**
 * Merges each source into `object` and returns it. **It mutates.** Arrays merge
 * by index, records and Maps by key, and a record into an instance, which keeps its
 * class. Any other pair replaces, as a record does a Decimal or a React element.
 * `undefined` never overwrites.
 *
 * @example
 * ```ts
 * import { merge } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(merge({ db: { port: 1 } }, { db: { tls: true } }), { db: { port: 1, tls: true } });
 * ```
 */
export function merge<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
): Combined<T, [U], "merge">;
/**
 * Merges any number of sources into `object` at every depth, from left to
 * right. **It mutates.**
 */
export function merge<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "merge">;
export function merge(object: unknown, ...sources: unknown[]): unknown {
  if (isCalledAsReducer(merge, arguments)) sources.length = 1;
  return mergeAll(object, sources, {});
}

/**
 * Merges `source` into `object` at every depth and returns it. **It mutates.**
 * `customizer` is asked at every level. Its answer is stored as it is, and it
 * declines with `undefined`.
 *
 * @example
 * ```ts
 * import { mergeWith } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const append = (a: unknown, b: unknown) => Array.isArray(a) ? a.concat(b) : undefined;
 * assertEquals(mergeWith({ tags: ["a"] }, { tags: ["b"] }, append), { tags: ["a", "b"] });
 * ```
 */
export function mergeWith<T, U>(
  object: T & Fits<T, object | Nil>,
  source: HintedSource<T, U>,
  customizer?: MergeCustomizer | Nil,
): Combined<T, [U], "merge">;
/**
 * Merges any number of sources into `object` at every depth, from left to
 * right. The customizer follows them. **It mutates.**
 */
export function mergeWith<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...rest: [...Us, MergeCustomizer]
): Combined<T, Us, "merge">;
/**
 * Merges any number of sources into `object` at every depth, from left to
 * right, with no customizer. **It mutates.**
 */
export function mergeWith<T extends object | Nil, Us extends unknown[]>(
  object: T,
  ...sources: Us
): Combined<T, Us, "merge">;
export function mergeWith(object: unknown, ...args: unknown[]): unknown {
  if (isCalledAsReducer(mergeWith, arguments)) args.length = 1;
  const customizer = popCustomizer(args);
  return mergeAll(object, args, { decide: decidedBy(customizer) });
}

/**
 * Merges the sources into a new record, as `merge` does, except that an array
 * replaces an array.
 *
 * @example
 * ```ts
 * import { mergeDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(mergeDeep({ db: { ports: [1, 2] } }, { db: { ports: [3] } }), { db: { ports: [3] } });
 * ```
 */
export function mergeDeep<T, U>(
  first: T,
  second: HintedSource<T, U>,
): Combined<Record<never, never>, [T, U], "mergeDeep">;
/**
 * Merges any number of objects at every depth into a new one, from left to
 * right.
 */
export function mergeDeep<T = undefined, Us extends unknown[] = []>(
  first?: T,
  ...others: Us
): Combined<Record<never, never>, [T, ...Us], "mergeDeep">;
export function mergeDeep(...sources: unknown[]): unknown {
  if (isCalledAsReducer(mergeDeep, arguments)) sources.length = 2;
  return mergeAll({}, sources, { wholeArrays: true });
}

function toCloneCustomizer(name: string, given: unknown): Fn | undefined {
  const customizer = optionalFunction(name, "customizer", given);
  return customizer && withRole("callback", customizer);
}
