// Cloning and merging.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { settings, shipments, tables, tracks } from "./data.ts";
import { register, type Row } from "./row.ts";

const layers = () => [
  [settings(1), settings(2), { logging: { level: "debug" } }],
  [settings(3), { listen: { tls: { days: 7 } } }, { name: "canary" }],
  [shipments(1)[0], { to: { zone: 9, floor: 2 } }, { insured: true }],
];

export const rows: Row[] = [{
  name: "clone a record",
  inputs: tables(1, ([record]) => [record]),
  tydash: tydash.clone,
  lodash: lodash.clone,
  "es-toolkit": toolkit.clone,
}, {
  name: "cloneDeep settings",
  inputs: () => [[settings(1)], [settings(2).database], [tracks(1)[0]]],
  tydash: tydash.cloneDeep,
  lodash: lodash.cloneDeep,
  "es-toolkit": toolkit.cloneDeep,
  remeda: remeda.clone,
}, {
  name: "cloneDeep 80 records",
  inputs: tables(80, (list) => [list]),
  tydash: tydash.cloneDeep,
  lodash: lodash.cloneDeep,
  "es-toolkit": toolkit.cloneDeep,
  remeda: remeda.clone,
}, {
  name: "merge three layers",
  inputs: layers,
  tydash: (a, b, c) => tydash.merge({}, a, b, c),
  lodash: (a, b, c) => lodash.merge({}, a, b, c),
  "es-toolkit": (a, b, c) =>
    toolkit.merge(toolkit.merge(toolkit.merge({}, a), b), c),
}, {
  name: "mergeDeep three layers",
  inputs: layers,
  tydash: (a, b, c) => tydash.mergeDeep(a, b, c),
  lodash: (a, b, c) => lodash.merge({}, a, b, c),
  "es-toolkit": (a, b, c) => toolkit.toMerged(toolkit.toMerged(a, b), c),
  remeda: (a, b, c) => remeda.mergeDeep(remeda.mergeDeep(a, b), c),
}];

await register(import.meta.url, rows);
