// The deep functions on real JSON, each beside a package that does only that job.
// Unless a row says so, the package looks for no cycles. tydash always does.
import createMerge from "@fastify/deepmerge";
import dlv from "dlv";
import { circularDeepEqual, deepEqual } from "fast-equals";
import { createNewSortInstance } from "fast-sort";
import { klona } from "klona";
import atRules from "mdn-data/css/at-rules.json" with { type: "json" };
import properties from "mdn-data/css/properties.json" with { type: "json" };
import microdiff from "microdiff";
import createClone from "rfdc";
import * as tydash from "../mod.ts";
import { parsed, settings } from "./data.js";

/** A large file, a smaller and deeper one, and a service's settings. */
const documents = () => parsed([properties, atRules, settings(1)]);

const singly = () => documents().map((document) => [document]);
const besideCopies = () =>
  documents().map((document) => [document, parsed(document)]);

/** A copy of `document` in which every tenth record of the top level has a new key. */
function edited(document) {
  const copy = parsed(document);
  Object.values(copy).forEach((part, i) => {
    if (i % 10 === 1) part.note = { isReviewed: true };
  });
  return copy;
}

const besideEdits = () =>
  documents().map((document) => [document, edited(document)]);

const listOfProperties = () =>
  parsed(Object.entries(properties).map(([name, rest]) => ({ name, ...rest })));

const PATHS = ["color.status", "margin.groups.0", "gap.draft.url", "top"];

function pathsInto(toPath) {
  const document = parsed(properties);
  return PATHS.map((path) => [document, toPath(path)]);
}

const statusOf = (property) => property.status;
const nameOf = (property) => property.name;

// Its quickest comparer, for keys that are never missing.
const fastSort = createNewSortInstance({
  comparer: (a, b) => a < b ? -1 : Number(a > b),
});

export const rows = [{
  name: "isEqual, beside fast-equals",
  inputs: besideCopies,
  tydash: tydash.isEqual,
  other: deepEqual,
}, {
  name: "isEqual, beside fast-equals for cycles",
  inputs: besideCopies,
  tydash: tydash.isEqual,
  other: circularDeepEqual,
}, {
  name: "cloneDeep, beside klona",
  inputs: singly,
  tydash: tydash.cloneDeep,
  other: klona,
}, {
  name: "cloneDeep, beside rfdc for cycles",
  inputs: singly,
  tydash: tydash.cloneDeep,
  other: createClone({ circles: true }),
}, {
  name: "mergeDeep, beside @fastify/deepmerge",
  inputs: besideEdits,
  tydash: tydash.mergeDeep,
  // As in `mergeDeep`, an array replaces the one before it.
  other: createMerge({
    mergeArray: ({ clone }) => (_old, list) => clone(list),
  }),
}, {
  name: "diff, beside microdiff",
  inputs: besideEdits,
  essence: (changes) => changes.map(({ path }) => path),
  tydash: tydash.diff,
  other: microdiff,
}, {
  name: "orderBy two keys, beside fast-sort",
  inputs: () => [[listOfProperties()]],
  tydash: (list) => tydash.orderBy(list, [statusOf, nameOf], ["asc", "desc"]),
  other: (list) => fastSort(list).by([{ asc: statusOf }, { desc: nameOf }]),
}, {
  name: "get by a string, beside dlv",
  inputs: () => pathsInto((path) => path),
  tydash: tydash.get,
  other: dlv,
}, {
  name: "get by an array, beside dlv",
  inputs: () => pathsInto((path) => path.split(".")),
  tydash: tydash.get,
  other: dlv,
}];
