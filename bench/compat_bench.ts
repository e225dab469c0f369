// The compat entry, beside lodash and es-toolkit/compat.
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as compat from "../compat/mod.ts";
import { columns, parsed, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

/** A row in which each library's function of one name gets the same arguments. */
function shared(name: string, detail: string, inputs: Row["inputs"]): Row {
  return {
    name: `${name} ${detail}`,
    inputs,
    tydash: compat[name],
    lodash: lodash[name],
    "es-toolkit": toolkitCompat[name],
  };
}

export const rows: Row[] = [
  shared(
    "map",
    "by callback 900",
    tables(900, (list, kind) => [list, kind.amount]),
  ),
  shared(
    "filter",
    "by pattern 900",
    tables(900, (list, kind) => [list, kind.pattern]),
  ),
  shared(
    "groupBy",
    "key 900",
    tables(900, (list, kind) => [list, kind.fields[0]]),
  ),
  shared(
    "sortBy",
    "two keys 300",
    tables(300, (list, kind) => [list, kind.fields.slice(0, 2)]),
  ),
  shared("uniq", "900", columns(900)),
  shared(
    "get",
    "by string",
    tables(1, ([record], kind) => [record, kind.path]),
  ),
  shared(
    "pick",
    "3 fields",
    tables(1, ([record], kind) => [record, kind.fields]),
  ),
  shared("cloneDeep", "30 records", tables(30, (list) => [list])),
  shared("isEqual", "30 records", tables(30, (list) => [list, parsed(list)])),
];

await register(import.meta.url, rows);
