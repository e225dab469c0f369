// Casing, escaping, padding and shortening text.
import * as toolkit from "es-toolkit";
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { identifiers, sentences } from "./data.ts";
import { register, type Row } from "./row.ts";

const names = () => identifiers(20).map((name) => [name]);
const lines = () => sentences(20).map((line) => [line]);

export const rows: Row[] = [{
  name: "camelCase 20 names",
  inputs: names,
  tydash: tydash.camelCase,
  lodash: lodash.camelCase,
  "es-toolkit": toolkit.camelCase,
  remeda: remeda.toCamelCase,
}, {
  name: "snakeCase 20 names",
  inputs: names,
  tydash: tydash.snakeCase,
  lodash: lodash.snakeCase,
  "es-toolkit": toolkit.snakeCase,
  remeda: remeda.toSnakeCase,
}, {
  name: "startCase 20 names",
  inputs: () => identifiers(20).map((name) => [name.toLowerCase()]),
  tydash: tydash.startCase,
  lodash: lodash.startCase,
  "es-toolkit": toolkit.startCase,
  remeda: remeda.toTitleCase,
}, {
  name: "words 20 lines",
  inputs: lines,
  tydash: tydash.words,
  lodash: lodash.words,
  "es-toolkit": toolkit.words,
}, {
  name: "deburr 20 lines",
  inputs: lines,
  tydash: tydash.deburr,
  lodash: lodash.deburr,
  "es-toolkit": toolkit.deburr,
}, {
  name: "escape 20 lines",
  inputs: lines,
  tydash: tydash.escape,
  lodash: lodash.escape,
  "es-toolkit": toolkit.escape,
}, {
  name: "pad 20 names",
  inputs: () => identifiers(20).map((name) => [name, 32]),
  tydash: tydash.pad,
  lodash: lodash.pad,
  "es-toolkit": toolkit.pad,
}, {
  name: "truncate 20 lines",
  inputs: lines,
  tydash: (line) => tydash.truncate(line, 48),
  lodash: (line) => lodash.truncate(line, { length: 48 }),
  "es-toolkit": (line) => toolkitCompat.truncate(line, { length: 48 }),
  remeda: (line) => remeda.truncate(line, 48),
}];

await register(import.meta.url, rows);
