// Reshaping records and dictionaries.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { dictionaries, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "pick 3 fields",
  inputs: tables(1, ([record], kind) => [record, kind.fields]),
  tydash: tydash.pick,
  lodash: lodash.pick,
  "es-toolkit": toolkit.pick,
  remeda: remeda.pick,
}, {
  name: "omit 3 fields",
  inputs: tables(1, ([record], kind) => [record, kind.fields]),
  tydash: tydash.omit,
  lodash: lodash.omit,
  "es-toolkit": toolkit.omit,
  remeda: remeda.omit,
}, {
  name: "pickBy 60",
  inputs: dictionaries(60, (byId, kind) => [byId, kind.test]),
  tydash: tydash.pickBy,
  lodash: lodash.pickBy,
  "es-toolkit": toolkit.pickBy,
  remeda: remeda.pickBy,
}, {
  name: "mapValues 60",
  inputs: dictionaries(60, (byId, kind) => [byId, kind.amount]),
  tydash: tydash.mapValues,
  lodash: lodash.mapValues,
  "es-toolkit": toolkit.mapValues,
  remeda: remeda.mapValues,
}, {
  name: "mapKeys of a record",
  inputs: tables(1, ([record]) => [record]),
  tydash: (record) => tydash.mapKeys(record, (_, key) => key.toUpperCase()),
  lodash: (record) => lodash.mapKeys(record, (_, key) => key.toUpperCase()),
  "es-toolkit": (record) =>
    toolkit.mapKeys(record, (_, key) => key.toUpperCase()),
  remeda: (record) => remeda.mapKeys(record, (key) => key.toUpperCase()),
}];

await register(import.meta.url, rows);
