// Data whose parts link back to a parent, or to each other, as a model's objects do.
import { assert, assertEquals } from "@std/assert";
import {
  cloneDeep,
  defaultsDeep,
  differenceWith,
  filter,
  isEqual,
  isEqualWith,
  isMatch,
  isMatchWith,
  matches,
  merge,
  mergeDeep,
  range,
  unionWith,
} from "../mod.ts";
import { buildGraph, graphOf } from "./arbitraries.js";
import { readCounter } from "./checks.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";

const HOLDERS = {
  array: (lines) => lines,
  record: (lines) => ({ ...lines }),
  Set: (lines) => new Set(lines),
  Map: (lines) => new Map(lines.entries()),
};

const LINKS = {
  parent: (order) => ({ order }),
  neighbours: (_order, lines, i) => ({
    next: lines[i + 1],
    back: lines[i - 1],
  }),
  siblings: (order) => ({ siblings: order.lines }),
  "a list of owners": (order) => ({ owners: [order] }),
  "a Set of owners": (order) => ({ owners: new Set([order]) }),
  "an Error's cause": (order) => ({ error: new Error("", { cause: order }) }),
};

/** An order and its lines. The line at `odd` differs from that of other orders. */
function createOrder({ count, holder, link, odd }, counter) {
  const lines = range(count).map((i) =>
    counter.watch({}, "position", i === odd ? -1 : i)
  );
  const order = { lines: HOLDERS[holder](lines) };
  lines.forEach((line, i) => Object.assign(line, LINKS[link](order, lines, i)));
  return { order, lines };
}

/** Each tells whether it finds two orders the same. */
const COMPARISONS = {
  isEqual: (a, b) => isEqual(a.order, b.order),
  isEqualWith: (a, b) => isEqualWith(a.order, b.order, () => {}),
  isMatch: (a, b) => isMatch(a.order, b.order),
  isMatchWith: (a, b) => isMatchWith(a.order, b.order, () => {}),
  matches: (a, b) => matches(b.order)(a.order),
  shorthand: (a, b) => filter([a.order], b.order).length === 1,
  unionWith: (a, b) => unionWith(a.lines, b.lines).length === a.lines.length,
  differenceWith: (a, b) => differenceWith(a.lines, b.lines).length === 0,
};

/** Hashing looks 16 levels ahead, so it may read a line as many times. */
const READS_PER_LINE = 40;

function assertFewReads(plan) {
  for (const [name, compare] of Object.entries(COMPARISONS)) {
    // Each line of a list is followed anew to a difference that its hash cannot see.
    const isFar = plan.link === "neighbours" && plan.odd < plan.count;
    if (isFar && /^(union|difference)/.test(name)) continue;
    const counter = readCounter();
    const a = createOrder({ ...plan, odd: undefined }, counter);
    const b = createOrder(plan, counter);
    const label = `${name} on ${JSON.stringify(plan)}`;
    assertEquals(compare(a, b), !(plan.odd < plan.count), label);
    const most = READS_PER_LINE * 2 * plan.count + 2500;
    assert(counter.reads <= most, `${label}: ${counter.reads} reads`);
  }
}

for (const link of Object.keys(LINKS)) {
  Deno.test(`lines that link to ${link} are read a few times each`, () => {
    for (const holder of Object.keys(HOLDERS)) {
      for (const odd of [undefined, 0, 399]) {
        assertFewReads({ count: 400, holder, link, odd });
      }
    }
  });
}

property("lines that link back are read a few times each", [
  fc.record({
    count: fc.integer({ min: 1, max: 60 }),
    holder: fc.constantFrom(...Object.keys(HOLDERS)),
    link: fc.constantFrom(...Object.keys(LINKS)),
    odd: fc.option(fc.nat(60), { nil: undefined }),
  }),
], assertFewReads);

property("a graph and its copy are compared in a few reads for each node", [
  fc.array(fc.array(fc.nat(), { maxLength: 4 }), {
    minLength: 1,
    maxLength: 300,
    size: "max",
  }),
], (edges) => {
  const counter = readCounter();
  const build = () => {
    const nodes = edges.map((_, i) => counter.watch({}, "id", i));
    edges.forEach((targets, i) => {
      targets.forEach((to, slot) => nodes[i][slot] = nodes[to % nodes.length]);
    });
    return { nodes: { ...nodes } };
  };
  assert(isEqual(build(), build()) && isMatch(build(), build()));
  assert(counter.reads <= 20 * edges.length + 2500, `${counter.reads} reads`);
});

Deno.test("a customizer hears of one difference in cyclic data once", () => {
  for (const compare of [isEqualWith, isMatchWith]) {
    for (const link of ["parent", "neighbours", "siblings"]) {
      const plan = { count: 300, holder: "array", link };
      const a = createOrder(plan, readCounter());
      const b = createOrder({ ...plan, odd: 7 }, readCounter());
      const differences = [];
      const note = (x, y) => {
        if (typeof x !== "number") return undefined;
        if (x !== y) differences.push([x, y]);
        return true;
      };
      assert(compare(a.order, b.order, note));
      assertEquals(differences, [[7, -1]]);
    }
  }
});

property("a customizer hears once of each place on a cycle", [
  graphOf("record"),
], (plan) => {
  const build = () => {
    const nodes = buildGraph(plan);
    nodes.forEach((node, id) => Object.assign(node, { id, root: nodes[0] }));
    return nodes[0];
  };
  for (const compare of [isEqualWith, isMatchWith]) {
    const ids = callsTo((fn) => compare(build(), build(), fn))
      .map(([value]) => value).filter((value) => value >= 0);
    assertEquals(ids, [...new Set(ids)]);
  }
});

Deno.test("a customizer hears of a part of a tree at each place that has it", () => {
  const user = (city) => {
    const address = { city };
    return { billing: address, shipping: address };
  };
  const calls = callsTo((fn) => isEqualWith(user("Oslo"), user("Oslo"), fn));
  assertEquals(calls.filter(([value]) => value === "Oslo").length, 2);
});

Deno.test("rows that share one long list do not each read it", () => {
  const counter = readCounter();
  const build = () => {
    const codes = range(3000).map((n) => counter.watch({}, "n", n));
    return range(300).map(() => ({ codes }));
  };
  assert(isEqual(build(), build()));
  assert(counter.reads < 30_000, `${counter.reads} reads`);
});

// The work of merging is not in its reads. Were it quadratic, this would not end.
Deno.test("a long linked list is merged twice, with or without links to its head", () => {
  const plain = nested(50_000, (next) => ({ next }), { end: true });
  const owned = cloneDeep(plain);
  for (let node = owned; node; node = node.next) node.head = owned;
  for (const list of [plain, owned]) {
    assert(isEqual(mergeDeep(list, list), list));
  }
  const twice = defaultsDeep({}, { a: plain, b: plain });
  assert(isEqual(twice.b, plain) && twice.a.next !== twice.b.next);
});

Deno.test("merge() closes a cycle that is longer than the call stack goes", () => {
  const [source] = buildGraph([["record", [0]]], 250);
  const [target] = buildGraph([["record", [0]]], 170);
  const copy = merge({}, source);
  assert(nested(250, (node) => node.k0, copy) === copy);
  assert(nested(170, (node) => node.k0, merge(target, source)) === target);
});
