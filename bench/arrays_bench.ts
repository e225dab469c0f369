// Slicing, flattening and zipping lists.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "chunk 3,000 by 64",
  inputs: columns(3000, (list) => [list, 64]),
  tydash: tydash.chunk,
  lodash: lodash.chunk,
  "es-toolkit": toolkit.chunk,
  remeda: remeda.chunk,
}, {
  name: "compact 600",
  inputs: columns(600, (list) => [list.map((x, i) => i % 5 ? x : null)]),
  tydash: tydash.compact,
  lodash: lodash.compact,
  "es-toolkit": toolkit.compact,
  remeda: (list) => remeda.filter(list, remeda.isTruthy),
}, {
  name: "flatten 300 lists",
  inputs: tables(300, (list, kind) => [list.map(kind.parts)]),
  tydash: tydash.flatten,
  lodash: lodash.flatten,
  "es-toolkit": toolkit.flatten,
  remeda: remeda.flat,
}, {
  name: "flattenDeep 120 trees",
  inputs: columns(120, (list) => [list.map((x) => [x, [x, [x]], []])]),
  tydash: tydash.flattenDeep,
  lodash: lodash.flattenDeep,
  "es-toolkit": toolkit.flattenDeep,
  remeda: (list) => remeda.flat(list, 4),
}, {
  name: "drop 4 of 30",
  inputs: columns(30, (list) => [list, 4]),
  tydash: tydash.drop,
  lodash: lodash.drop,
  "es-toolkit": toolkit.drop,
  remeda: remeda.drop,
}, {
  name: "zip 400",
  inputs: columns(400, (a, b) => [a, b]),
  tydash: tydash.zip,
  lodash: lodash.zip,
  "es-toolkit": toolkit.zip,
  remeda: remeda.zip,
}];

await register(import.meta.url, rows);
