// The curried entry, beside lodash/fp, es-toolkit/fp and remeda's data-last calls.
import * as toolkitFp from "es-toolkit/fp";
import lodashFp from "lodash/fp.js";
import * as remeda from "remeda";
import * as fp from "../fp/mod.ts";
import { settings, tables, tracks } from "./data.ts";
import { register, type Row } from "./row.ts";

export const rows: Row[] = [{
  name: "pipe of three on 36",
  inputs: tables(36, (list, kind) => [list, kind]),
  tydash: (list, { test, id }) =>
    fp.pipe(list, fp.filter(test), fp.map(id), fp.chunk(4)),
  lodash: (list, { test, id }) =>
    lodashFp.flow(lodashFp.filter(test), lodashFp.map(id), lodashFp.chunk(4))(
      list,
    ),
  "es-toolkit": (list, { test, id }) =>
    toolkitFp.pipe(
      list,
      toolkitFp.filter(test),
      toolkitFp.map(id),
      toolkitFp.chunk(4),
    ),
  remeda: (list, { test, id }) =>
    remeda.pipe(list, remeda.filter(test), remeda.map(id), remeda.chunk(4)),
}, {
  name: "pipe of two on 2,000",
  inputs: tables(2000, (list, kind) => [list, kind]),
  tydash: (list, { test, category }) =>
    fp.pipe(list, fp.filter(test), fp.countBy(category)),
  lodash: (list, { test, category }) =>
    lodashFp.flow(lodashFp.filter(test), lodashFp.countBy(category))(list),
  "es-toolkit": (list, { test, category }) =>
    toolkitFp.pipe(list, toolkitFp.filter(test), toolkitFp.countBy(category)),
  remeda: (list, { test, category }) =>
    remeda.pipe(list, remeda.filter(test), remeda.countBy(category)),
}, {
  name: "set on a copy",
  inputs: () => [[settings(1), ["database", "pool", "most"]], [tracks(1)[0], [
    "album",
    "year",
  ]]],
  tydash: (object, keys) => fp.set(keys, 64)(object),
  lodash: (object, keys) => lodashFp.set(keys, 64)(object),
  remeda: (object, keys) => remeda.setPath(keys, 64)(object),
}];

await register(import.meta.url, rows);
