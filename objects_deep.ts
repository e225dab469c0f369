// Comparing and rewriting nested data, of any depth and with cycles.
import { isCalledAsCallback, withRole } from "./internal/callbacks.ts";
import { changesIn, invertChange } from "./internal/deep/changes.ts";
import { listChanges } from "./internal/deep/diff.ts";
import { editDeep } from "./internal/deep/edit.ts";
import { freezeAll } from "./internal/deep/freeze.ts";
import {
  type Contents,
  emptyHolder,
  putTogether,
  takeApart,
} from "./internal/deep/holders.ts";
import { applyChanges } from "./internal/deep/patch.ts";
import { rewriteKeys } from "./internal/deep/rewrite.ts";
import { argumentError } from "./internal/errors.ts";
import { type Keyed, tagOf } from "./internal/kinds.ts";
import { ABSENT } from "./internal/properties.ts";
import { toCallbackInRole } from "./internal/shorthands.ts";
import { createRenamer } from "./internal/text/keys.ts";
import { isHeaders } from "./internal/values.ts";
import type {
  CamelCaseKeys,
  Change,
  ChangeLike,
  DeepCallback,
  DeepOmitted,
  DeepOptional,
  DeepReadonly,
  Fn,
  ListObject,
  Nil,
  Shorthand,
  SnakeCaseKeys,
} from "./types.ts";

export type {
  Change,
  DeepCallback,
  DeepOptional,
  DeepReadonly,
} from "./types.ts";

/**
 * Lists what differs between two values, depth first. It enters records and
 * arrays, by index, and compares any other pair as one value, with `isEqual`. Of
 * two arrays of different lengths, the equal start and end are set aside first, so
 * one insertion or removal is one change.
 *
 * In a record, the keys of `before` come first, then the added ones, then symbols.
 * In an array, removals run from the last index down. A part that occurs at two
 * places differs at both, and a cycle is followed once.
 *
 * @example
 * ```ts
 * import { diff } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(diff({ db: { port: 1 }, tags: [] }, { db: { port: 2 }, tags: ["a"] }), [
 *   { type: "change", path: ["db", "port"], oldValue: 1, value: 2 },
 *   { type: "add", path: ["tags", 0], value: "a" },
 * ]);
 * ```
 *
 * @returns The changes, which `applyDiff` can make. They share their values with
 * the arguments, and there are none exactly when `isEqual` holds.
 * @throws {RangeError} If the paths would have more than 2²⁵ keys in all, or if
 * as many steps through cyclic data lead to no change.
 */
export function diff(before: unknown, after: unknown): Change[] {
  return listChanges(before, after);
}

/**
 * Returns a copy of `value` with the changes made in order. It shares every
 * branch that no change touches. In an array, an addition inserts and a removal
 * closes the gap.
 *
 * @example
 * ```ts
 * import { applyDiff, diff } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const changes = diff({ port: 1 }, { port: 2 });
 * assertEquals(applyDiff({ host: "a", port: 1 }, changes), { host: "a", port: 2 });
 * ```
 *
 * @param value The value to start from. The result keeps its type, which nothing checks.
 * @param changes As `diff` lists them. They may be untrusted. Where a path goes
 * through an array, what is there must equal the `oldValue`, as it is or after a trip
 * through JSON, unless that is `undefined`.
 * @throws {TypeError} If a change is malformed, or does not fit. It gives its position.
 */
export function applyDiff<T>(
  value: T,
  changes: ListObject<ChangeLike> | Nil,
): T {
  return applyChanges(value, changesIn("applyDiff", changes)) as T;
}

/**
 * Returns the changes that undo `changes`: each turned round, the last first.
 *
 * @example
 * ```ts
 * import { applyDiff, diff, invertDiff } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const before = { tags: ["a"] };
 * const after = { tags: ["a", "b"] };
 * assertEquals(applyDiff(after, invertDiff(diff(before, after))), before);
 * ```
 *
 * @param changes As `diff` lists them, each with its `oldValue`. They may be untrusted.
 * @throws {TypeError} If a change is malformed. It gives its position.
 */
export function invertDiff(changes: ListObject<ChangeLike> | Nil): Change[] {
  return Array.from(
    changesIn("invertDiff", changes),
    (change, position) =>
      invertChange({ caller: "invertDiff", position }, change),
  ).reverse();
}

/**
 * Copies arrays and records at every depth, with each string key renamed to what
 * a shorthand reads from its value. Of two equal names the later wins.
 *
 * @example
 * ```ts
 * import { mapKeysDeep } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const upper = (_value: unknown, key: string) => key.toUpperCase();
 * assertEquals(mapKeysDeep({ rows: [{ id: 1 }] }, upper), { ROWS: [{ ID: 1 }] });
 * ```
 */
export function mapKeysDeep(value: unknown, iteratee?: Shorthand): unknown;
/**
 * Copies arrays and records at every depth, with each string key renamed to the
 * callback's result. Of two equal names the later wins.
 */
export function mapKeysDeep(
  value: unknown,
  iteratee: DeepCallback<PropertyKey>,
): unknown;
export function mapKeysDeep(value: unknown, iteratee?: unknown): unknown {
  if (isCalledAsCallback(mapKeysDeep, arguments)) iteratee = undefined;
  return rewriteKeys(
    value,
    toCallbackInRole("mapKeysDeep", iteratee),
  );
}

/**
 * Copies arrays and records at every depth, without the entries that pass
 * `predicate`. **A string or an array of strings names the keys** to leave out, and
 * is no shorthand.
 *
 * It also enters instances, Errors, Maps, Sets, `URLSearchParams` and `Headers`, whose
 * names match in any case. Each is copied with its class, or shared if it loses nothing.
 *
 * @example
 * ```ts
 * import { omitByDeep, isNil } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const login = { user: { id: 1, password: "p" }, note: null };
 * assertEquals(omitByDeep(login, "password"), { user: { id: 1 }, note: null });
 * assertEquals(omitByDeep([{ a: null, b: 0 }], isNil), [{ b: 0 }]);
 * ```
 */
export function omitByDeep<T, const N extends string | readonly string[]>(
  value: T,
  predicate: N,
): DeepOmitted<T, N>;
/**
 * Copies nested data without the entries that pass the callback, at any depth. The
 * keys of its records become optional in the result's type.
 */
export function omitByDeep<T>(
  value: T,
  predicate: string | readonly string[] | DeepCallback<unknown>,
): DeepOptional<T>;
export function omitByDeep(value: unknown, predicate: unknown): unknown {
  const isOmitted = toEntryTest(predicate);
  return editDeep(value, {
    edit: (child, key, parent) =>
      isOmitted(child, key, parent) ? ABSENT : child,
    holders: { takeApart: takeApartToOmit, emptyHolder, putTogether },
  });
}

/** To `omitByDeep`, a function and a `FormData` are leaves. */
function takeApartToOmit(object: Keyed): Contents | undefined {
  return typeof object === "function" || tagOf(object) === "[object FormData]"
    ? undefined
    : takeApart(object);
}

function toEntryTest(predicate: unknown): Fn {
  if (typeof predicate === "function") {
    return withRole("callback", predicate as Fn);
  }
  const keys = new Set(Array.isArray(predicate) ? predicate : [predicate]);
  for (const key of keys) {
    if (typeof key === "string") continue;
    const rule =
      "predicate must be a function, a string or an array of strings";
    throw argumentError(TypeError, "omitByDeep", rule, key);
  }
  // `Headers` give their names in lower case, however they were set.
  const headerNames = new Set([...keys].map((key) => key.toLowerCase()));
  return (_value, key, parent) =>
    keys.has(key) || (headerNames.has(key) && isHeaders(parent));
}

/**
 * Freezes `value` and all that its own data properties, Map values and Set members
 * reach, and returns it. **It mutates.** It freezes arrays, records, Maps and Sets, and
 * an instance only if that is `value` itself: a date, a logger or a React element
 * must stay able to write to itself. Only the type stops writes to a Map or a Set.
 *
 * @example
 * ```ts
 * import { deepFreeze } from "@tydash/tydash";
 * import { assert } from "@std/assert";
 *
 * const settings = deepFreeze({ db: { ports: [1] } });
 * assert(Object.isFrozen(settings.db.ports));
 * ```
 */
export function deepFreeze<T>(value: T): DeepReadonly<T> {
  freezeAll(value);
  return value as DeepReadonly<T>;
}

/**
 * Copies arrays and records at every depth, with their keys in camel case.
 * Only names are renamed, so a UUID, `"v1.10"` and `"age__gte"` stay, and so does a
 * leading `_`, `$` or `@`. A key whose new name is taken keeps its own.
 *
 * @example
 * ```ts
 * import { toCamelCaseKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCamelCaseKeys({ user_id: [{ "zip-code": 1 }] }), { userId: [{ zipCode: 1 }] });
 * assertEquals(toCamelCaseKeys({ _id: 1, s3_bucket: 2 }), { _id: 1, s3Bucket: 2 });
 * ```
 */
export function toCamelCaseKeys<T>(value: T): CamelCaseKeys<T> {
  return rewriteKeys(value, createRenamer("")) as CamelCaseKeys<T>;
}

/**
 * Copies arrays and records at every depth, with their keys in snake case.
 * Only names are renamed, so a UUID, `"v1.10"` and `"age__gte"` stay, and so does a
 * leading `_`, `$` or `@`. A key whose new name is taken keeps its own.
 *
 * @example
 * ```ts
 * import { toSnakeCaseKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toSnakeCaseKeys({ userId: [{ zipCode: 1 }] }), { user_id: [{ zip_code: 1 }] });
 * assertEquals(toSnakeCaseKeys({ sha256: 1, s3Bucket: 2 }), { sha256: 1, s3_bucket: 2 });
 * ```
 */
export function toSnakeCaseKeys<T>(value: T): SnakeCaseKeys<T> {
  return rewriteKeys(value, createRenamer("_")) as SnakeCaseKeys<T>;
}
