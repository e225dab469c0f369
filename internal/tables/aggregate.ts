// Summarising rows in groups, with a record of fields for each.
import type { Fn } from "../../types.ts";
import { valuesOf } from "../collections.ts";
import { argumentError, requireFunction } from "../errors.ts";
import { isRecord } from "../kinds.ts";
import { ownKeys, setOwn } from "../properties.ts";
import { toKeyReader } from "../sorting/criteria.ts";
import { gather, KeyIndex } from "./key_index.ts";

/** A field of the result, and the function that gives its value. */
interface Field {
  name: PropertyKey;
  read: Fn;
}

/** The records that `aggregate` gives. */
export function aggregateRows(
  collection: unknown,
  keys: unknown,
  summaries: unknown,
): object[] {
  const keyFields = toKeyFields(keys);
  const summaryFields = toSummaryFields(summaries);
  requireDistinctNames([...keyFields, ...summaryFields]);

  // With no key, all the rows have the same one.
  const readers = keyFields.length > 0
    ? keyFields.map(({ read }) => read)
    : [() => 0];
  const values = valuesOf(collection);
  const groupKeys: unknown[][] = [];
  const groups = new KeyIndex().add(values, readers, groupKeys);
  const { rows, starts } = gather(values, groups, groupKeys.length);
  return groupKeys.map((parts, group) => {
    const record = {};
    for (let i = 0; i < keyFields.length; i++) {
      setOwn(record, keyFields[i].name, parts[i]);
    }
    const members = rows.slice(starts[group], starts[group + 1]);
    for (const { name, read } of summaryFields) {
      setOwn(record, name, read(members));
    }
    return record;
  });
}

function toKeyFields(keys: unknown): Field[] {
  if (isRecord(keys)) {
    return ownKeys(keys).map((name) => ({
      name,
      read: toKeyReader("aggregate", keys[name]),
    }));
  }
  return Array.from(Array.isArray(keys) ? keys : [keys], (path) => {
    if (typeof path === "string" || typeof path === "number") {
      return { name: String(path), read: toKeyReader("aggregate", path) };
    }
    const rule = "keys must be string paths, or a record that names each key";
    throw argumentError(TypeError, "aggregate", rule, path);
  });
}

function toSummaryFields(summaries: unknown): Field[] {
  if (!isRecord(summaries)) {
    const rule = "summaries must be a record of functions";
    throw argumentError(TypeError, "aggregate", rule, summaries);
  }
  return ownKeys(summaries).map((name) => ({
    name,
    read: requireFunction(
      "aggregate",
      `summaries.${String(name)}`,
      summaries[name],
    ),
  }));
}

function requireDistinctNames(fields: Field[]): void {
  const names = new Set<PropertyKey>();
  for (const { name } of fields) {
    if (names.has(name)) {
      const rule = "a field's name must be used only once";
      throw argumentError(TypeError, "aggregate", rule, name);
    }
    names.add(name);
  }
}
