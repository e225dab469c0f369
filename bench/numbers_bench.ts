// Totals, extremes, rounding and ranges.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { readings, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

/** tydash compensates for rounding as it adds, so its last digits differ. */
const roughly = (total) => total.toPrecision(10);

export const rows: Row[] = [{
  name: "sum 4,000",
  inputs: () => [[readings(4000)], [readings(4000).map(Math.round)]],
  essence: roughly,
  tydash: tydash.sum,
  lodash: lodash.sum,
  "es-toolkit": toolkit.sum,
  remeda: remeda.sum,
}, {
  name: "meanBy 600",
  inputs: tables(600, (list, kind) => [list, kind.amount]),
  essence: roughly,
  tydash: tydash.meanBy,
  lodash: lodash.meanBy,
  "es-toolkit": toolkit.meanBy,
  remeda: remeda.meanBy,
}, {
  name: "maxBy 600",
  inputs: tables(600, (list, kind) => [list, kind.amount]),
  tydash: tydash.maxBy,
  lodash: lodash.maxBy,
  "es-toolkit": toolkit.maxBy,
  remeda: (list, read) => remeda.firstBy(list, [read, "desc"]),
}, {
  name: "round 20 readings",
  inputs: () => readings(20).map((reading, i) => [reading, i % 4]),
  tydash: tydash.round,
  lodash: lodash.round,
  "es-toolkit": toolkit.round,
  remeda: remeda.round,
}, {
  name: "range 750",
  inputs: () => [[0, 750], [-375, 375]],
  tydash: tydash.range,
  lodash: lodash.range,
  "es-toolkit": toolkit.range,
  remeda: remeda.range,
}];

await register(import.meta.url, rows);
