// Building and running a chain. es-toolkit and remeda use their lazy pipes.
import * as toolkitFp from "es-toolkit/fp";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { tables } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "filter, map on 12",
  inputs: tables(12, (list, kind) => [list, kind]),
  tydash: (list, { test, id }) =>
    tydash.chain(list).filter(test).map(id).value(),
  lodash: (list, { test, id }) =>
    lodash.chain(list).filter(test).map(id).value(),
  "es-toolkit": (list, { test, id }) =>
    toolkitFp.pipe(list, toolkitFp.filter(test), toolkitFp.map(id)),
  remeda: (list, { test, id }) =>
    remeda.pipe(list, remeda.filter(test), remeda.map(id)),
}, {
  name: "filter, map, uniq on 3,000",
  inputs: tables(3000, (list, kind) => [list, kind]),
  tydash: (list, { test, category }) =>
    tydash.chain(list).filter(test).map(category).uniq().value(),
  lodash: (list, { test, category }) =>
    lodash.chain(list).filter(test).map(category).uniq().value(),
  "es-toolkit": (list, { test, category }) =>
    toolkitFp.pipe(
      list,
      toolkitFp.filter(test),
      toolkitFp.map(category),
      toolkitFp.uniq(),
    ),
  remeda: (list, { test, category }) =>
    remeda.pipe(
      list,
      remeda.filter(test),
      remeda.map(category),
      remeda.unique(),
    ),
}, {
  name: "filter, map, take 20 of 3,000",
  inputs: tables(3000, (list, kind) => [list, kind]),
  tydash: (list, { test, id }) =>
    tydash.chain(list).filter(test).map(id).take(20).value(),
  lodash: (list, { test, id }) =>
    lodash.chain(list).filter(test).map(id).take(20).value(),
  "es-toolkit": (list, { test, id }) =>
    toolkitFp.pipe(
      list,
      toolkitFp.filter(test),
      toolkitFp.map(id),
      toolkitFp.take(20),
    ),
  remeda: (list, { test, id }) =>
    remeda.pipe(list, remeda.filter(test), remeda.map(id), remeda.take(20)),
}, {
  name: "filter, groupBy on 600",
  inputs: tables(600, (list, kind) => [list, kind]),
  tydash: (list, { test, category }) =>
    tydash.chain(list).filter(test).groupBy(category).value(),
  lodash: (list, { test, category }) =>
    lodash.chain(list).filter(test).groupBy(category).value(),
  "es-toolkit": (list, { test, category }) =>
    toolkitFp.pipe(list, toolkitFp.filter(test), toolkitFp.groupBy(category)),
  remeda: (list, { test, category }) =>
    remeda.pipe(list, remeda.filter(test), remeda.groupBy(category)),
}];

await register(import.meta.url, rows);
