// Comparing and rewriting nested data, of any depth and with cycles.
import { isRecord, type Keyed } from "./internal/kinds.ts";
import { ownKeys, setOwn } from "./internal/properties.ts";
import { camelCase, snakeCase } from "./strings_casing.ts";
import type { CamelCaseKeys, SnakeCaseKeys } from "./types.ts";

/** A copy of the arrays and records in `root`, with every string key renamed. */
function recase(root: unknown, rename: (key: string) => string): unknown {
  const copies = new Map<object, object>(), names = new Map<unknown, unknown>();
  const copyOf = (value: unknown) => {
    if (!Array.isArray(value) && !isRecord(value)) return value;
    return copies.get(value) ??
      copies.set(value, Array.isArray(value) ? [] : {}).get(value);
  };
  const result = copyOf(root);
  // The loop also visits the entries that `copyOf` adds as it goes.
  for (const [original, copy] of copies) {
    if (Array.isArray(copy)) {
      for (const element of original as unknown[]) copy.push(copyOf(element));
      continue;
    }
    for (const key of ownKeys(original)) {
      if (!names.has(key)) {
        names.set(key, typeof key === "string" && rename(key) || key);
      }
      setOwn(copy, names.get(key), copyOf((original as Keyed)[key]));
    }
  }
  return result;
}

/**
 * Copies arrays and records at every depth, with their keys in camel case.
 *
 * @example
 * ```ts
 * import { toCamelCaseKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toCamelCaseKeys({ user_id: [{ "zip-code": 1 }] }), { userId: [{ zipCode: 1 }] });
 * ```
 */
export function toCamelCaseKeys<T>(value: T): CamelCaseKeys<T> {
  return recase(value, camelCase) as CamelCaseKeys<T>;
}

/**
 * Copies arrays and records at every depth, with their keys in snake case.
 *
 * @example
 * ```ts
 * import { toSnakeCaseKeys } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(toSnakeCaseKeys({ userId: [{ zipCode: 1 }] }), { user_id: [{ zip_code: 1 }] });
 * ```
 */
export function toSnakeCaseKeys<T>(value: T): SnakeCaseKeys<T> {
  return recase(value, snakeCase) as SnakeCaseKeys<T>;
}
