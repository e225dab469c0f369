// Visiting lists with callbacks. es-toolkit leaves most of this to the built-ins.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "map 16",
  inputs: tables(16, (list, kind) => [list, kind.amount]),
  tydash: tydash.map,
  lodash: lodash.map,
  "es-toolkit": (list, read) => list.map(read),
  remeda: remeda.map,
}, {
  name: "map 3,000",
  inputs: tables(3000, (list, kind) => [list, kind.amount]),
  tydash: tydash.map,
  lodash: lodash.map,
  "es-toolkit": (list, read) => list.map(read),
  remeda: remeda.map,
}, {
  name: "filter 3,000",
  inputs: tables(3000, (list, kind) => [list, kind.test]),
  tydash: tydash.filter,
  lodash: lodash.filter,
  "es-toolkit": (list, test) => list.filter(test),
  remeda: remeda.filter,
}, {
  name: "find the last of 400",
  inputs: tables(400, (list, { id }) => {
    const wanted = id(list.at(-1));
    return [list, (record) => id(record) === wanted];
  }),
  tydash: tydash.find,
  lodash: lodash.find,
  "es-toolkit": (list, test) => list.find(test),
  remeda: remeda.find,
}, {
  name: "reduce 900",
  inputs: tables(
    900,
    (list, { amount }) => [list, (total, record) => total + amount(record), 0],
  ),
  tydash: tydash.reduce,
  lodash: lodash.reduce,
  "es-toolkit": (list, add, start) => list.reduce(add, start),
  remeda: remeda.reduce,
}, {
  name: "flatMap 400",
  inputs: tables(400, (list, kind) => [list, kind.parts]),
  tydash: tydash.flatMap,
  lodash: lodash.flatMap,
  "es-toolkit": toolkit.flatMap,
  remeda: remeda.flatMap,
}, {
  name: "shuffle 300",
  inputs: columns(300),
  essence: (list) => list.toSorted(),
  tydash: tydash.shuffle,
  lodash: lodash.shuffle,
  "es-toolkit": toolkit.shuffle,
  remeda: remeda.shuffle,
}];

await register(import.meta.url, rows);
