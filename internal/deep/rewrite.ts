// Copying nested arrays and records with other keys.
import type { Keyed } from "../kinds.ts";
import { setOwn, symbolsOf } from "../properties.ts";
import { isDataRecord } from "../values.ts";

/** Gives the key for an entry in the copy. */
type Rename = (value: unknown, key: string, parent: Keyed) => unknown;

/**
 * A copy of the arrays and records in `root`, with their cycles and sharing.
 * `rename` is asked about each string key, level by level.
 */
export function rewriteKeys(root: unknown, rename: Rename): unknown {
  const copies = new Map<object, object>();

  function copyOf(value: unknown): unknown {
    if (!Array.isArray(value) && !isDataRecord(value)) return value;
    let copy = copies.get(value);
    if (!copy) {
      copy = Array.isArray(value) ? [] : {};
      copies.set(value, copy);
    }
    return copy;
  }

  const result = copyOf(root);
  // The loop also visits the entries that `copyOf` adds as it goes.
  for (const [original, copy] of copies) {
    if (Array.isArray(copy)) {
      for (const element of original as unknown[]) copy.push(copyOf(element));
      continue;
    }
    const record = original as Keyed;
    for (const key of Object.keys(record)) {
      const value = record[key];
      setOwn(copy, rename(value, key, record), copyOf(value));
    }
    for (const key of symbolsOf(record)) setOwn(copy, key, copyOf(record[key]));
  }
  return result;
}
