// Random data that the properties of several topics share.
import { fc } from "./property.js";

/** Few enough values that they repeat, with those that `===` gets wrong. */
export const element = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: 0, max: 24 }) },
  fc.constantFrom(NaN, -0, undefined, null, "", "a", "1", true, false, 1n),
);

/** Lists on both sides of the lengths at which the algorithms change. */
export function listOf(item, maxLength = 50) {
  return fc.oneof(
    fc.array(item, { maxLength: 6 }),
    fc.array(item, { maxLength, size: "max" }),
  );
}

/** Whatever may be given as a count or an index. */
export const position = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: -8, max: 8 }) },
  fc.integer({ min: -60, max: 60 }),
  fc.constantFrom(undefined, null, NaN, 1.9, -1.9, -0.5, Infinity, -Infinity),
);

/** Text that is dense in the characters that paths give a meaning to. */
export const pathText = fc.string({
  unit: fc.constantFrom(..."ab01-.[]\\\"'\n😀"),
  maxLength: 12,
});

/** Ordinary records of `value`, under keys that `key` makes. */
export function recordOf(key, value) {
  return fc.array(fc.tuple(key, value), { maxLength: 3 })
    .map(Object.fromEntries);
}

/** Nested arrays and records, alike enough that two often share their shape. */
export function treeOf(leaf, key = fc.constantFrom("a", "b", "c")) {
  const grow = (child) =>
    fc.oneof(leaf, fc.array(child, { maxLength: 3 }), recordOf(key, child));
  return grow(grow(grow(leaf)));
}

/** Values of every kind that `isEqual` looks into, with no cycles. */
export const structure = (() => {
  const bit = fc.constantFrom(0, 1);
  const leaf = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.constantFrom(0, -0, 1, NaN, "a", null, undefined),
    },
    bit.map((n) => new Date(n)),
    bit.map((n) => new RegExp("a", n ? "g" : "")),
    bit.map((n) => Uint8Array.of(n)),
    bit.map((n) => Uint8Array.of(n).buffer),
    bit.map((n) => new URL(`https://example.com/${n}`)),
    bit.map((n) => Object.assign(new Error("failed"), { code: n })),
  );
  const grow = (child) =>
    fc.oneof(
      leaf,
      fc.array(child, { maxLength: 2 }),
      recordOf(fc.constantFrom("a", "b"), child),
      fc.array(child, { maxLength: 2 }).map((members) => new Set(members)),
      fc.array(fc.tuple(child, child), { maxLength: 2 })
        .map((entries) => new Map(entries)),
    );
  return grow(grow(leaf));
})();

/**
 * The plan of a graph. A child of 0 and up is the node at that position, which
 * makes cycles and shared parts, and a negative one is a leaf.
 */
export function graphOf(...kinds) {
  const children = fc.array(fc.integer({ min: -2, max: 7 }), { maxLength: 3 });
  return fc.array(fc.tuple(fc.constantFrom(...kinds), children), {
    minLength: 1,
    maxLength: 5,
  });
}

/** The nodes of `plan`, `laps` times over: each lap leads on into the next. */
export function buildGraph(plan, laps = 1) {
  const empty = { array: Array, record: Object, map: Map, set: Set };
  const { length } = plan;
  const nodes = Array.from(
    { length: length * laps },
    (_, i) => new empty[plan[i % length][0]](),
  );
  nodes.forEach((node, i) => {
    const nextLap = (Math.floor(i / length) + 1) % laps * length;
    plan[i % length][1].forEach((target, slot) => {
      const child = target < 0 ? target : nodes[nextLap + target % length];
      if (node instanceof Set) node.add(child);
      else if (node instanceof Map) node.set(`k${slot}`, child);
      else node[Array.isArray(node) ? slot : `k${slot}`] = child;
    });
  });
  return nodes;
}
