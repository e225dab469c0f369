// Turns the table of functions into rows: a suite for each entry, and one for compat.
import * as toolkit from "es-toolkit";
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as arrays from "../arrays.ts";
import * as async from "../async.ts";
import * as collections from "../collections.ts";
import * as compat from "../compat/mod.ts";
import * as functions from "../functions.ts";
import { chain } from "../mod.ts";
import * as numbers from "../numbers.ts";
import * as objects from "../objects.ts";
import * as predicates from "../predicates.ts";
import * as strings from "../strings.ts";
import * as timers from "../timers.ts";
import { samplesOf, SIZES } from "./samples.js";
import { TABLE } from "./function_table.js";

const ENTRIES = {
  arrays,
  collections,
  objects,
  strings,
  numbers,
  predicates,
  functions,
  timers,
  async,
  chain: { chain },
};

/** Whether lodash, es-toolkit or remeda has a function called `name`. */
export function isShared(name) {
  return [lodash, toolkit, toolkitCompat, remeda].some((peer) =>
    Object.hasOwn(peer, name)
  );
}

/** The job that a library's function comes to, if the library has it. */
function jobOf(library, name, { use = (fn) => fn }) {
  return Object.hasOwn(library, name) ? use(library[name]) : undefined;
}

function toolkitJob(name, options) {
  const own = options.toolkit === null
    ? undefined
    : jobOf(toolkit, name, options);
  return options.toolkit ?? own ?? jobOf(toolkitCompat, name, options);
}

function remedaJob(name, options) {
  const { remeda: given = name } = options;
  return typeof given === "string" ? jobOf(remeda, given, options) : given;
}

/** The rows of the functions that `library` has, with the jobs that `toJobs` gives. */
function rowsOf(library, toJobs) {
  return TABLE.flatMap(([names, toArguments, options = {}]) => {
    const { isSized = true, each, essence, isAsync } = options;
    const sizes = isSized ? Object.keys(SIZES) : ["small"];
    const toCalls = (sample) =>
      each
        ? toArguments(sample).map((value) => [value])
        : [toArguments(sample)];
    return names.split(" ")
      .filter((name) => Object.hasOwn(library, name))
      .flatMap((name) =>
        sizes.map((size) => ({
          name: isSized ? `${name}, ${size}` : name,
          inputs: () => samplesOf(size).flatMap(toCalls),
          essence,
          isAsync,
          ...toJobs(name, options),
        }))
      );
  });
}

/** Main's functions, by entry. */
export const mainSuites = Object.fromEntries(
  Object.entries(ENTRIES).map(([suite, entry]) => [
    suite,
    rowsOf(entry, (name, options) => ({
      tydash: options.tydash ?? jobOf(entry, name, options),
      lodash: options.lodash ?? jobOf(lodash, name, options),
      "es-toolkit": toolkitJob(name, options),
      remeda: remedaJob(name, options),
    })),
  ]),
);

/** compat's functions, beside lodash's and es-toolkit/compat's. */
export const compatRows = rowsOf(compat, (name, options) => ({
  tydash: jobOf(compat, name, options),
  lodash: jobOf(lodash, name, options),
  "es-toolkit": jobOf(toolkitCompat, name, options),
}));
