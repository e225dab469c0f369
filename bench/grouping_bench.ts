// Sorting records into groups.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "groupBy 30",
  inputs: tables(30, (list, kind) => [list, kind.category]),
  tydash: tydash.groupBy,
  lodash: lodash.groupBy,
  "es-toolkit": toolkit.groupBy,
  remeda: remeda.groupBy,
}, {
  name: "groupBy 3,000",
  inputs: tables(3000, (list, kind) => [list, kind.category]),
  tydash: tydash.groupBy,
  lodash: lodash.groupBy,
  "es-toolkit": toolkit.groupBy,
  remeda: remeda.groupBy,
}, {
  name: "keyBy 250",
  inputs: tables(250, (list, kind) => [list, kind.id]),
  tydash: tydash.keyBy,
  lodash: lodash.keyBy,
  "es-toolkit": toolkit.keyBy,
  remeda: remeda.indexBy,
}, {
  name: "countBy 1,500",
  inputs: tables(1500, (list, kind) => [list, kind.category]),
  tydash: tydash.countBy,
  lodash: lodash.countBy,
  "es-toolkit": toolkit.countBy,
  remeda: remeda.countBy,
}, {
  name: "partition 700",
  inputs: tables(700, (list, kind) => [list, kind.test]),
  tydash: tydash.partition,
  lodash: lodash.partition,
  "es-toolkit": toolkit.partition,
  remeda: remeda.partition,
}];

await register(import.meta.url, rows);
