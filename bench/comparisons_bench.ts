// Deep equality and partial matches.
import * as toolkit from "es-toolkit";
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, parsed, settings, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "isEqual settings",
  inputs: () => [
    [settings(1), settings(1)],
    [settings(2).listen, settings(2).listen],
    [settings(3), { ...settings(3), regions: [] }],
  ],
  tydash: tydash.isEqual,
  lodash: lodash.isEqual,
  "es-toolkit": toolkit.isEqual,
  remeda: remeda.isDeepEqual,
}, {
  name: "isEqual 150 records",
  inputs: tables(150, (list) => [list, parsed(list)]),
  tydash: tydash.isEqual,
  lodash: lodash.isEqual,
  "es-toolkit": toolkit.isEqual,
  remeda: remeda.isDeepEqual,
}, {
  name: "isEqual 2,000 values",
  inputs: columns(2000, (list) => [list, parsed(list)]),
  tydash: tydash.isEqual,
  lodash: lodash.isEqual,
  "es-toolkit": toolkit.isEqual,
  remeda: remeda.isDeepEqual,
}, {
  name: "isMatch a nested pattern",
  inputs: tables(
    1,
    (
      [record],
      kind,
    ) => [record, parsed(lodash.pick(record, kind.path, kind.fields[0]))],
  ),
  tydash: tydash.isMatch,
  lodash: lodash.isMatch,
  "es-toolkit": toolkitCompat.isMatch,
}];

await register(import.meta.url, rows);
