import { assert, assertEquals, assertThrows } from "@std/assert";
import { flattenTree, map, range, toTree } from "../mod.ts";
import { fc, property } from "./property.js";
import { deepFreeze } from "./support.js";
import { Code, Place } from "./value_classes.js";

const outline = (nodes) =>
  nodes.map(({ name, children }) =>
    children.length > 0 ? `${name}(${outline(children)})` : name
  ).join(" ");

Deno.test("toTree() matches ids as a join does", () => {
  const rows = [
    { name: "leaf", id: null, up: new Code("a") },
    { name: "top", id: new Code("a"), up: null },
    { name: "draft", id: null, up: new Code("a") },
    { name: "orphan", id: "__proto__", up: "a" },
  ];
  assertEquals(outline(toTree(rows, "id", "up")), "top(leaf draft) orphan");
});

Deno.test("toTree() keeps an entity's class, and fills a field that it only declares", () => {
  const row = Object.freeze(new Place({ id: 1, children: undefined }));
  assertEquals(toTree([row], "id", "up"), [new Place({ id: 1, children: [] })]);
});

Deno.test("toTree() shows the id of the row that it refuses", () => {
  for (
    const [rows, message] of [
      [
        [{ id: new Code("k") }, { id: new Code("k") }],
        'repeat an id, got the id "k"',
      ],
      [[{ id: [1, 2n] }, { id: [1, 2n] }], "repeat an id, got the id 1, 2"],
      [[{ id: 1, up: 2 }, { id: 2, up: 2 }], "its own ancestor, got the id 2"],
      [[{ id: 3, children: 0 }], '"children", got the id 3'],
      [[null], "a row must be an object, got null"],
    ]
  ) assertThrows(() => toTree(rows, "id", "up"), TypeError, message);
  assertThrows(
    () => toTree([], ["org", "id"], "up"),
    TypeError,
    "parentKeys must",
  );
});

Deno.test("toTree() and flattenTree() take 100,000 levels", () => {
  const rows = range(100_000).map((id) => ({ id, up: id - 1 }));
  assertEquals(flattenTree(toTree(rows, "id", "up")).at(-1).id, 99_999);
});

Deno.test("flattenTree() lists a node once, and takes any list of children", () => {
  const shared = { id: 3, children: "text" };
  const root = { id: 1, length: 0, children: new Set() };
  root.children.add({ id: 2, children: new Map([["a", shared], ["b", root]]) })
    .add(null).add(shared).add({ id: 4 });
  assertEquals(map(flattenTree(root), "id"), [1, 2, 3, 4]);
  assertEquals(flattenTree(0, (id) => [[2, 1], [0], [1]][id]), [0, 2, 1]);
});

Deno.test("flattenTree() refuses an endless tree", () => {
  assertThrows(() => flattenTree(0, (n) => [n + 1]), RangeError, "the depth");
});

/** Rows in any order, each of which has an earlier id, or none, as its parent. */
const forest = fc.array(fc.nat(), { maxLength: 40 }).chain((draws) =>
  fc.shuffledSubarray(
    draws.map((draw, id) => ({ id, up: draw % (id + 1) - 1 })),
    { minLength: draws.length },
  )
);

property(
  "toTree() and flattenTree() agree with recursion",
  [forest],
  (rows) => {
    const under = (id) =>
      rows.filter(({ up }) => up === id)
        .map((row) => ({ ...row, children: under(row.id) }));
    const listed = (nodes) =>
      nodes.flatMap((node) => [node, ...listed(node.children)]);
    const roots = toTree(deepFreeze(rows), "id", "up");
    assertEquals(roots, under(-1));
    const nodes = flattenTree(roots);
    assertEquals(nodes.length, rows.length);
    assert(listed(roots).every((node, i) => node === nodes[i]));
  },
);

property("toTree() nests instances as it does plain rows", [forest], (rows) => {
  const nodesOf = (table) =>
    flattenTree(toTree(table, "id", "up"))
      .map((node) => ({ ...node, children: map(node.children, "id") }));
  assertEquals(nodesOf(rows.map((row) => new Place(row))), nodesOf(rows));
});
