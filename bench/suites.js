// Every suite, in the order of the report.
import { rows as flowControl } from "./flow_control.js";
import { compatRows, mainSuites } from "./function_rows.js";
import { rows as growth } from "./growth.js";
import { rows as jobs } from "./jobs.js";
import { rows as joins } from "./joins.js";
import { rows as pipelines } from "./pipelines.js";
import { rows as shorthands } from "./shorthands.js";
import { rows as specialists } from "./specialists.js";

/** The suites that together hold every function of main that a peer has too. */
export const MAIN_SUITES = Object.keys(mainSuites);

/** The functions that programs call most, which the report gives first. */
// deno-fmt-ignore
export const MOST_USED = [
  "camelCase", "chunk", "cloneDeep", "difference", "filter", "get", "groupBy",
  "isEmpty", "isEqual", "keyBy", "map", "mapValues", "merge", "omit", "orderBy",
  "pick", "pickBy", "set", "sortBy", "sumBy", "uniq", "uniqBy",
];

export const SUITES = {
  ...mainSuites,
  compat: compatRows,
  shorthands,
  pipelines,
  "whole jobs": jobs,
  specialists,
  joins,
  "flow control": flowControl,
  growth,
};
