// Calling memoized, curried and composed functions, which are built once.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { identifiers, readings, requests } from "./data.ts";
import { register, type Row } from "./row.ts";

const describe = (key) => `entry ${key}`;
const volume = (width, depth, height) => width * depth * height;
const mapWith = (fn) => (list) => list.map((value) => fn(value));
const oneByOne = (curried) => (a, b, c) => curried(a)(b)(c);

export const rows: Row[] = [{
  name: "memoize 40 hits",
  inputs: () => [[identifiers(40)], [requests(40).map(({ serial }) => serial)]],
  tydash: mapWith(tydash.memoize(describe)),
  lodash: mapWith(lodash.memoize(describe)),
  "es-toolkit": mapWith(toolkit.memoize(describe)),
}, {
  name: "curry one by one",
  inputs: () => [[2, 3, 4], [0.5, 1.25, 8]],
  tydash: oneByOne(tydash.curry(volume)),
  lodash: oneByOne(lodash.curry(volume)),
  "es-toolkit": oneByOne(toolkit.curry(volume)),
}, {
  name: "partial 40 calls",
  inputs: () => [[readings(40)]],
  tydash: mapWith(tydash.partial(volume, 2, 3)),
  lodash: mapWith(lodash.partial(volume, 2, 3)),
  "es-toolkit": mapWith(toolkit.partial(volume, 2, 3)),
  remeda: mapWith(remeda.partialBind(volume, 2, 3)),
}, {
  name: "flow 40 calls",
  inputs: () => [[readings(40)]],
  tydash: mapWith(tydash.flow(Math.abs, Math.sqrt, Math.round)),
  lodash: mapWith(lodash.flow(Math.abs, Math.sqrt, Math.round)),
  "es-toolkit": mapWith(toolkit.flow(Math.abs, Math.sqrt, Math.round)),
  remeda: mapWith(remeda.piped(Math.abs, Math.sqrt, Math.round)),
}];

await register(import.meta.url, rows);
