// Every suite, in the order of the report.
import { rows as flowControl } from "./flow_control.js";
import { compatRows, mainSuites } from "./function_rows.js";
import { rows as growth } from "./growth.js";
import { rows as jobs } from "./jobs.js";
import { rows as joins } from "./joins.js";
import { rows as pipelines } from "./pipelines.js";
import { rows as shorthands } from "./shorthands.js";

/** The suites that together hold every function of main that a peer has too. */
export const MAIN_SUITES = Object.keys(mainSuites);

export const SUITES = {
  ...mainSuites,
  compat: compatRows,
  shorthands,
  pipelines,
  "whole jobs": jobs,
  joins,
  "flow control": flowControl,
  growth,
};
