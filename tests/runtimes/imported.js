// The job on the package's ES modules. The runner writes properties.js.
import * as main from "tydash";
import compat from "tydash/compat";
import * as fp from "tydash/fp";
import { runJob } from "./job.js";
import properties from "./properties.js";

export async function report() {
  return JSON.stringify(await runJob({ main, fp, compat }, properties));
}
