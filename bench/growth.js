// How time grows with the input. Each job is a pair of rows: small, then large.
import * as toolkit from "es-toolkit";
import * as toolkitFp from "es-toolkit/fp";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { columns, readings, requests, shipments, tables } from "./data.js";

const isWarm = (celsius) => celsius > 20;
const toFahrenheit = (celsius) => celsius * 1.8 + 32;

function atSizes(sizes, job) {
  return sizes.map((size) => ({
    ...job,
    name: `${job.name}, ${size.toLocaleString("en")}`,
    inputs: () => job.inputs(size),
  }));
}

const byMillis = (a, b) => a.millis - b.millis;

/** A table of categories, each with up to four below it. */
function categories(size) {
  return Array.from({ length: size }, (_, id) => ({
    id,
    parentId: id === 0 ? null : (id - 1) >> 2,
  }));
}

/** Two lists of requests, which differ in every tenth. */
function versions(size) {
  const before = requests(size);
  const after = before.map((row, i) => i % 10 ? row : { ...row, millis: -1 });
  return [before, after];
}

// No peer has these, so each is timed beside what its users would write.
const BY_HAND = [{
  name: "setIn",
  inputs: (size) => [[{ log: requests(size) }]],
  tydash: (state) => tydash.setIn(state, "log.7.millis", -1),
  other: ({ log }) => ({ log: log.with(7, { ...log[7], millis: -1 }) }),
}, {
  name: "updateIn",
  inputs: (size) => [[{ log: requests(size) }]],
  tydash: (state) => tydash.updateIn(state, "log.7.millis", (n) => n + 1),
  other: ({ log }) => ({
    log: log.with(7, { ...log[7], millis: log[7].millis + 1 }),
  }),
}, {
  name: "upsert",
  inputs: (size) => [[categories(size), { id: size - 1, parentId: null }]],
  tydash: (list, item) => tydash.upsert(list, item, "id"),
  other: (list, item) =>
    list.with(list.findIndex(({ id }) => id === item.id), item),
}, {
  name: "invertDiff",
  inputs: (size) => [[tydash.diff(...versions(size))]],
  tydash: tydash.invertDiff,
  other: (changes) =>
    changes.map(({ type, path, oldValue, value }) => ({
      type,
      path,
      oldValue: value,
      value: oldValue,
    })).reverse(),
}, {
  name: "hasSameElements",
  inputs: (size) => [[requests(size), requests(size).toSorted(byMillis)]],
  tydash: tydash.hasSameElements,
  other: (a, b) =>
    lodash.isEqual(lodash.sortBy(a, "serial"), lodash.sortBy(b, "serial")),
}, {
  name: "redact",
  inputs: (size) => [[shipments(size)]],
  tydash: (list) => tydash.redact(list, ["code", "to.city"], "*"),
  other: (list) =>
    lodash.cloneDeepWith(
      list,
      (_value, key) => key === "code" || key === "city" ? "*" : undefined,
    ),
}, {
  name: "toTree",
  inputs: (size) => [[categories(size)]],
  tydash: (list) => tydash.toTree(list, "id", "parentId"),
  other(list) {
    const nodes = new Map(
      list.map((row) => [row.id, { ...row, children: [] }]),
    );
    const roots = [];
    for (const node of nodes.values()) {
      (nodes.get(node.parentId)?.children ?? roots).push(node);
    }
    return roots;
  },
}, {
  name: "flattenTree",
  inputs: (size) => [[tydash.toTree(categories(size), "id", "parentId")]],
  tydash: tydash.flattenTree,
  other: function flatten(nodes) {
    return nodes.flatMap((node) => [node, ...flatten(node.children)]);
  },
}, {
  name: "rank",
  inputs: (size) => [[requests(size)]],
  tydash: (list) => tydash.rank(list, "millis"),
  other(list) {
    const sorted = list.toSorted(byMillis);
    return list.map((row) => lodash.sortedIndexBy(sorted, row, "millis") + 1);
  },
}, {
  name: "histogram",
  inputs: (size) => [[requests(size)]],
  tydash: (list) => tydash.histogram(list, 100, "millis"),
  other: (list) =>
    Object.entries(lodash.groupBy(list, ({ millis }) => millis - millis % 100))
      .map(([start, values]) => ({ start: +start, end: +start + 100, values })),
}, {
  name: "mode",
  inputs: (size) => [[requests(size)]],
  tydash: (list) => tydash.mode(list, "status"),
  other: (list) =>
    +lodash.maxBy(Object.entries(lodash.countBy(list, "status")), 1)[0],
}];

export const rows = [
  ...BY_HAND.flatMap((job) =>
    atSizes([1000, 10_000], { ...job, name: `${job.name}, against by hand` })
  ),
  ...atSizes([2000, 20_000], {
    name: "uniq",
    inputs: (size) => columns(size)(),
    tydash: tydash.uniq,
    lodash: lodash.uniq,
    "es-toolkit": toolkit.uniq,
    remeda: remeda.unique,
  }),
  ...atSizes([2000, 20_000], {
    name: "groupBy",
    inputs: (size) => tables(size, (list, kind) => [list, kind.category])(),
    tydash: tydash.groupBy,
    lodash: lodash.groupBy,
    "es-toolkit": toolkit.groupBy,
    remeda: remeda.groupBy,
  }),
  ...atSizes([150, 1500], {
    name: "cloneDeep",
    inputs: (size) => [[shipments(size)]],
    tydash: tydash.cloneDeep,
    lodash: lodash.cloneDeep,
    "es-toolkit": toolkit.cloneDeep,
    remeda: remeda.clone,
  }),
  ...atSizes([30, 300], {
    name: "uniqWith isEqual",
    inputs: (size) => [[requests(size)]],
    tydash: (list) => tydash.uniqWith(list, tydash.isEqual),
    lodash: (list) => lodash.uniqWith(list, lodash.isEqual),
    "es-toolkit": (list) => toolkit.uniqWith(list, toolkit.isEqual),
    remeda: (list) => remeda.uniqueWith(list, remeda.isDeepEqual),
  }),
  ...atSizes([1000, 1_000_000], {
    name: "chain that ends in take(5)",
    inputs: (size) => [[readings(size)]],
    tydash: (list) =>
      tydash.chain(list).filter(isWarm).map(toFahrenheit).take(5).value(),
    lodash: (list) =>
      lodash.chain(list).filter(isWarm).map(toFahrenheit).take(5).value(),
    "es-toolkit": (list) =>
      toolkitFp.pipe(
        list,
        toolkitFp.filter(isWarm),
        toolkitFp.map(toFahrenheit),
        toolkitFp.take(5),
      ),
    remeda: (list) =>
      remeda.pipe(
        list,
        remeda.filter(isWarm),
        remeda.map(toFahrenheit),
        remeda.take(5),
      ),
  }),
];
