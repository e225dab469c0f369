// What awaiting a list costs when the work itself is instant. lodash and remeda
// have nothing for it, so p-map takes part.
import pMap from "p-map";
import * as toolkit from "es-toolkit";
import * as tydash from "../mod.ts";
import { tables } from "./data.ts";
import { register, type Row } from "./row.ts";

const jobs = (length, options) =>
  tables(
    length,
    (list, { amount }) => [list, (record) =>
      Promise.resolve(amount(record)), options],
  );

export const rows: Row[] = [{
  name: "mapAsync 400, no limit",
  inputs: jobs(400),
  isAsync: true,
  tydash: tydash.mapAsync,
  "es-toolkit": toolkit.mapAsync,
  "p-map": pMap,
}, {
  name: "mapAsync 400, 6 at a time",
  inputs: jobs(400, { concurrency: 6 }),
  isAsync: true,
  tydash: tydash.mapAsync,
  "es-toolkit": toolkit.mapAsync,
  "p-map": pMap,
}, {
  name: "filterAsync 400, 6 at a time",
  inputs: tables(
    400,
    (
      list,
      { test },
    ) => [list, (record) => Promise.resolve(test(record)), { concurrency: 6 }],
  ),
  isAsync: true,
  tydash: tydash.filterAsync,
  "es-toolkit": toolkit.filterAsync,
}];

await register(import.meta.url, rows);
