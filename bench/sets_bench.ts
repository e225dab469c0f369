// Removing repeats, and comparing lists as sets.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, parsed, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "uniq 14",
  inputs: columns(14),
  tydash: tydash.uniq,
  lodash: lodash.uniq,
  "es-toolkit": toolkit.uniq,
  remeda: remeda.unique,
}, {
  name: "uniq 3,000",
  inputs: columns(3000),
  tydash: tydash.uniq,
  lodash: lodash.uniq,
  "es-toolkit": toolkit.uniq,
  remeda: remeda.unique,
}, {
  name: "uniqBy 800",
  inputs: tables(800, (list, kind) => [list, kind.amount]),
  tydash: tydash.uniqBy,
  lodash: lodash.uniqBy,
  "es-toolkit": toolkit.uniqBy,
  remeda: remeda.uniqueBy,
}, {
  name: "uniqWith isEqual 90",
  inputs: tables(60, (list) => [list.concat(parsed(list.slice(30)))]),
  tydash: (list) => tydash.uniqWith(list, tydash.isEqual),
  lodash: (list) => lodash.uniqWith(list, lodash.isEqual),
  "es-toolkit": (list) => toolkit.uniqWith(list, toolkit.isEqual),
  remeda: (list) => remeda.uniqueWith(list, remeda.isDeepEqual),
}, {
  name: "difference 700",
  inputs: columns(700, (a, b) => [[...new Set(a)], b]),
  tydash: tydash.difference,
  lodash: lodash.difference,
  "es-toolkit": toolkit.difference,
  remeda: remeda.difference,
}, {
  name: "intersection 700",
  inputs: columns(700, (a, b) => [[...new Set(a)], b]),
  tydash: tydash.intersection,
  lodash: lodash.intersection,
  "es-toolkit": toolkit.intersection,
  remeda: remeda.intersection,
}, {
  name: "union 40",
  inputs: columns(40, (a, b) => [a, b]),
  tydash: tydash.union,
  lodash: lodash.union,
  "es-toolkit": toolkit.union,
  remeda: (a, b) => remeda.unique(remeda.concat(a, b)),
}];

await register(import.meta.url, rows);
