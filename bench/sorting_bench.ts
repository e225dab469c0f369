// Sorting by keys, and searching what is sorted.
import * as toolkit from "es-toolkit";
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "sortBy 24",
  inputs: tables(24, (list, kind) => [list, kind.amount]),
  tydash: tydash.sortBy,
  lodash: lodash.sortBy,
  "es-toolkit": (list, key) => toolkit.sortBy(list, [key]),
  remeda: remeda.sortBy,
}, {
  name: "sortBy 2,000",
  inputs: tables(2000, (list, kind) => [list, kind.amount]),
  tydash: tydash.sortBy,
  lodash: lodash.sortBy,
  "es-toolkit": (list, key) => toolkit.sortBy(list, [key]),
  remeda: remeda.sortBy,
}, {
  name: "orderBy two keys 600",
  inputs: tables(600, (list, kind) => [list, kind.category, kind.amount]),
  tydash: (list, a, b) => tydash.orderBy(list, [a, b], ["asc", "desc"]),
  lodash: (list, a, b) => lodash.orderBy(list, [a, b], ["asc", "desc"]),
  "es-toolkit": (list, a, b) => toolkit.orderBy(list, [a, b], ["asc", "desc"]),
  remeda: (list, a, b) => remeda.sortBy(list, a, [b, "desc"]),
}, {
  name: "sortedIndex in 20,000",
  inputs: columns(20_000, (list, [x]) => [lodash.sortBy(list), x]),
  tydash: tydash.sortedIndex,
  lodash: lodash.sortedIndex,
  "es-toolkit": toolkitCompat.sortedIndex,
  remeda: remeda.sortedIndex,
}];

await register(import.meta.url, rows);
