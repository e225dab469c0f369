// How time grows with the input. Each job is a pair of rows: small, then large.
import * as toolkit from "es-toolkit";
import * as toolkitFp from "es-toolkit/fp";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, readings, requests, shipments, tables } from "./data.js";

const isWarm = (celsius) => celsius > 20;
const toFahrenheit = (celsius) => celsius * 1.8 + 32;

function atSizes(sizes, job) {
  return sizes.map((size) => ({
    ...job,
    name: `${job.name}, ${size.toLocaleString("en")}`,
    inputs: () => job.inputs(size),
  }));
}

export const rows = [
  ...atSizes([2000, 20_000], {
    name: "uniq",
    inputs: (size) => columns(size)(),
    tydash: tydash.uniq,
    lodash: lodash.uniq,
    "es-toolkit": toolkit.uniq,
    remeda: remeda.unique,
  }),
  ...atSizes([2000, 20_000], {
    name: "groupBy",
    inputs: (size) => tables(size, (list, kind) => [list, kind.category])(),
    tydash: tydash.groupBy,
    lodash: lodash.groupBy,
    "es-toolkit": toolkit.groupBy,
    remeda: remeda.groupBy,
  }),
  ...atSizes([150, 1500], {
    name: "cloneDeep",
    inputs: (size) => [[shipments(size)]],
    tydash: tydash.cloneDeep,
    lodash: lodash.cloneDeep,
    "es-toolkit": toolkit.cloneDeep,
    remeda: remeda.clone,
  }),
  ...atSizes([30, 300], {
    name: "uniqWith isEqual",
    inputs: (size) => [[requests(size)]],
    tydash: (list) => tydash.uniqWith(list, tydash.isEqual),
    lodash: (list) => lodash.uniqWith(list, lodash.isEqual),
    "es-toolkit": (list) => toolkit.uniqWith(list, toolkit.isEqual),
    remeda: (list) => remeda.uniqueWith(list, remeda.isDeepEqual),
  }),
  ...atSizes([1000, 1_000_000], {
    name: "chain that ends in take(5)",
    inputs: (size) => [[readings(size)]],
    tydash: (list) =>
      tydash.chain(list).filter(isWarm).map(toFahrenheit).take(5).value(),
    lodash: (list) =>
      lodash.chain(list).filter(isWarm).map(toFahrenheit).take(5).value(),
    "es-toolkit": (list) =>
      toolkitFp.pipe(
        list,
        toolkitFp.filter(isWarm),
        toolkitFp.map(toFahrenheit),
        toolkitFp.take(5),
      ),
    remeda: (list) =>
      remeda.pipe(
        list,
        remeda.filter(isWarm),
        remeda.map(toFahrenheit),
        remeda.take(5),
      ),
  }),
];
