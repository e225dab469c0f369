// Every suite, in the order of the report.
import { rows as arrays } from "./arrays_bench.ts";
import { rows as async } from "./async_bench.ts";
import { rows as chain } from "./chain_bench.ts";
import { rows as collections } from "./collections_bench.ts";
import { rows as comparisons } from "./comparisons_bench.ts";
import { rows as compat } from "./compat_bench.ts";
import { rows as copying } from "./copying_bench.ts";
import { rows as flowControl } from "./flow_control_bench.ts";
import { rows as fp } from "./fp_bench.ts";
import { rows as functions } from "./functions_bench.ts";
import { rows as grouping } from "./grouping_bench.ts";
import { rows as growth } from "./growth_bench.ts";
import { rows as iteratees } from "./iteratees_bench.ts";
import { rows as numbers } from "./numbers_bench.ts";
import { rows as objects } from "./objects_bench.ts";
import { rows as paths } from "./paths_bench.ts";
import { rows as sets } from "./sets_bench.ts";
import { rows as sorting } from "./sorting_bench.ts";
import { rows as strings } from "./strings_bench.ts";
import { rows as timers } from "./timers_bench.ts";
import type { Row } from "./row.ts";

export const SUITES: Record<string, Row[]> = {
  arrays,
  sets,
  sorting,
  collections,
  grouping,
  objects,
  copying,
  paths,
  iteratees,
  comparisons,
  strings,
  numbers,
  functions,
  timers,
  async,
  flow_control: flowControl,
  chain,
  fp,
  compat,
  growth,
};
