// Reading and writing by path. es-toolkit has these in its compat entry only.
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { settings, shipments, tracks } from "./data.ts";
import { register, type Row } from "./row.ts";

const reads = () => [
  [settings(1), "database.pool.most"],
  [settings(2), "listen.proxy.port"],
  [settings(3), "regions[0]"],
  [shipments(1)[0], "to.city"],
  [{ queue: tracks(3) }, "queue[0].album.year"],
];

export const rows: Row[] = [{
  name: "get by string",
  inputs: reads,
  tydash: tydash.get,
  lodash: lodash.get,
  "es-toolkit": toolkitCompat.get,
}, {
  name: "get by keys",
  inputs: () => reads().map(([object, path]) => [object, lodash.toPath(path)]),
  tydash: tydash.get,
  lodash: lodash.get,
  "es-toolkit": toolkitCompat.get,
  remeda: (object, keys) => remeda.prop(object, ...keys),
}, {
  name: "has by string",
  inputs: reads,
  tydash: tydash.has,
  lodash: lodash.has,
  "es-toolkit": toolkitCompat.has,
}, {
  name: "set in a new object",
  inputs: () => reads().map(([, path]) => [path]),
  tydash: (path) => tydash.set({}, path, true),
  lodash: (path) => lodash.set({}, path, true),
  "es-toolkit": (path) => toolkitCompat.set({}, path, true),
}];

await register(import.meta.url, rows);
