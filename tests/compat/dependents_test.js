// Runs published packages that were written for lodash, unchanged, on lodash
// and then on compat, and compares what they give. tests/runtimes/dependents.js
// does the same through the packed package and a bundler's alias.
import { createRequire } from "node:module";
import { assert, assertEquals } from "@std/assert";
import compat from "../../compat/mod.ts";
import { CAN_READ } from "../permissions.js";
import { samples } from "./samples.js";

const require = createRequire(import.meta.url);

/** A fresh load of a package, in which each `lodash/name` is the one of `library`. */
function load(name, library) {
  const used = new Set();
  const known = new Set(Object.keys(require.cache));
  for (const [key, fn] of Object.entries(library ?? {})) {
    if (typeof fn !== "function") continue;
    const exports = new Proxy(fn, {
      apply(...call) {
        used.add(key);
        return Reflect.apply(...call);
      },
    });
    require.cache[require.resolve(`lodash/${key}`)] = { exports, loaded: true };
  }
  try {
    const loaded = require(name);
    const files = Object.keys(require.cache).filter((file) => !known.has(file));
    // lodash's own functions are built from files whose names start with `_`.
    assertEquals(
      files.some((file) => /lodash.*[\\/]_\w+\.js$/.test(file)),
      !library,
    );
    return { loaded, used };
  } finally {
    for (const file of Object.keys(require.cache)) {
      if (!known.has(file)) delete require.cache[file];
    }
  }
}

/** Checks that `run` gives the same on both, and returns what of compat it called. */
function compare(name, run) {
  const { loaded, used } = load(name, compat);
  assertEquals(run(loaded), run(load(name).loaded));
  return used;
}

function test(name, fn) {
  Deno.test({ name, fn, ignore: !CAN_READ });
}

test("dagre and graphlib lay out a graph of 150 nodes alike", () => {
  const used = compare("dagre", ({ graphlib, layout }) => {
    const { among } = samples(1);
    const ids = Array.from({ length: 150 }, (_, i) => `n${i}`);
    const graph = new graphlib.Graph({ compound: true, multigraph: true })
      .setGraph({ rankdir: "LR" });
    for (let i = 0; i < 5; i++) graph.setNode(`cluster${i}`, {});
    ids.forEach((id, i) => {
      graph.setNode(id, { width: among(20, 40, 90), height: among(10, 30) });
      if (i % 30 < 6) graph.setParent(id, `cluster${Math.floor(i / 30)}`);
    });
    for (let i = 0; i < 220; i++) {
      const from = i % ids.length;
      const to = among(...ids.slice(Math.max(from - 3, 0), from + 12));
      graph.setEdge(ids[from], to, {
        weight: among(1, 2),
        width: among(0, 15),
        height: 8,
      }, `e${i}`);
    }
    layout(graph);
    assert(graph.graph().width > 1000);
    const { alg, json } = graphlib;
    return [
      json.write(graph),
      alg.components(graph),
      alg.tarjan(graph),
      alg.dijkstra(graph, "n0"),
    ];
  });
  assert(used.size >= 25, `only ${[...used]}`);
});

test("json-schema-merge-allof merges 200 schemas alike", () => {
  const used = compare("json-schema-merge-allof", (mergeAllOf) => {
    const { among } = samples(2);
    const names = ["id", "name", "tags", "owner", "size"];
    const some = (values) => values.filter(() => among(true, false));
    const leaf = () => ({
      type: among("string", ["string", "null"], ["number", "string"]),
      enum: ["a", { b: [1] }, ...some(["c", 2, { d: 3 }])],
      minLength: among(0, 1, 5),
      examples: some(["x", "y", { z: 1 }]),
    });
    const schema = (depth) =>
      depth === 0 ? leaf() : {
        title: among("A", "B"),
        required: some(names),
        additionalProperties: among(true, true, false, leaf()),
        properties: Object.fromEntries(
          some(names).map((name) => [name, schema(depth - 1)]),
        ),
        items: among(leaf(), [leaf(), leaf()]),
        ...among({}, { anyOf: [leaf(), leaf()] }, {
          allOf: [{ required: some(names) }],
        }),
      };
    return Array.from(
      { length: 50 },
      () => mergeAllOf({ allOf: [schema(2), schema(2), schema(2), schema(1)] }),
    );
  });
  assert(used.size >= 14, `only ${[...used]}`);
});
