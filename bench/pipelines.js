// Chains, `pipe` and `pipeLazy`. es-toolkit and remeda use their lazy pipes.
import * as toolkitFp from "es-toolkit/fp";
import lodash from "lodash-es";
import lodashFp from "lodash/fp.js";
import * as remeda from "remeda";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { settings, tables, tracks } from "./data.js";

export const rows = [{
  name: "chain: filter, map on 12",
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
  name: "chain: filter, map, uniq on 3,000",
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
  name: "chain: filter, map, take 20 of 3,000",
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
  name: "chain: filter, groupBy on 600",
  inputs: tables(600, (list, kind) => [list, kind]),
  tydash: (list, { test, category }) =>
    tydash.chain(list).filter(test).groupBy(category).value(),
  lodash: (list, { test, category }) =>
    lodash.chain(list).filter(test).groupBy(category).value(),
  "es-toolkit": (list, { test, category }) =>
    toolkitFp.pipe(list, toolkitFp.filter(test), toolkitFp.groupBy(category)),
  remeda: (list, { test, category }) =>
    remeda.pipe(list, remeda.filter(test), remeda.groupBy(category)),
}, {
  name: "pipeLazy: filter, map, take 20 of 3,000",
  inputs: tables(3000, (list, kind) => [list, kind]),
  tydash: (list, { test, id }) =>
    fp.pipeLazy(list, fp.filter(test), fp.map(id), fp.take(20)),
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
