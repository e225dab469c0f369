// Shorthands, and the helpers that build callbacks from them.
import * as toolkitCompat from "es-toolkit/compat";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { parsed, shipments, tables, tracks } from "./data.js";

export const rows = [{
  name: "map by key 1,200",
  inputs: tables(1200, (list, kind) => [list, kind.fields[0]]),
  tydash: tydash.map,
  lodash: lodash.map,
  "es-toolkit": toolkitCompat.map,
  remeda: (list, key) => remeda.map(list, remeda.prop(key)),
}, {
  name: "groupBy path 1,200",
  inputs: tables(1200, (list, kind) => [list, kind.path]),
  tydash: tydash.groupBy,
  lodash: lodash.groupBy,
  "es-toolkit": toolkitCompat.groupBy,
}, {
  name: "filter by pattern 1,200",
  inputs: tables(1200, (list, kind) => [list, kind.pattern]),
  tydash: tydash.filter,
  lodash: lodash.filter,
  "es-toolkit": toolkitCompat.filter,
  remeda: (list, pattern) => remeda.filter(list, remeda.hasSubObject(pattern)),
}, {
  name: "filter by a pattern's array 1,200",
  inputs: () => [
    [parsed(shipments(1200)), { scans: ["Lima"] }],
    [parsed(tracks(1200)), { moods: ["quiet", "river"] }],
  ],
  tydash: tydash.filter,
  lodash: lodash.filter,
  "es-toolkit": toolkitCompat.filter,
}, {
  name: "filter by pair 1,200",
  inputs: tables(
    1200,
    (list, kind) => [list, [kind.path, lodash.get(list[0], kind.path)]],
  ),
  tydash: tydash.filter,
  lodash: lodash.filter,
  "es-toolkit": toolkitCompat.filter,
}, {
  name: "property over 50",
  inputs: tables(50, (list, kind) => [list, kind.path]),
  tydash: (list, path) => list.map(tydash.property(path)),
  lodash: (list, path) => list.map(lodash.property(path)),
  "es-toolkit": (list, path) => list.map(toolkitCompat.property(path)),
}, {
  name: "matches over 50",
  inputs: tables(50, (list, kind) => [list, kind.pattern]),
  tydash: (list, pattern) => list.filter(tydash.matches(pattern)),
  lodash: (list, pattern) => list.filter(lodash.matches(pattern)),
  "es-toolkit": (list, pattern) => list.filter(toolkitCompat.matches(pattern)),
  remeda: (list, pattern) => list.filter(remeda.hasSubObject(pattern)),
}];
