// Edits a small package, and sees what the snapshot of its API makes of that.
import { assert, assertEquals } from "@std/assert";
import { CAN_READ_ENV } from "./permissions.js";

const { compareSnapshots, objectionTo, takeSnapshot } = CAN_READ_ENV
  ? await import("../scripts/api_snapshot.ts")
  : {};

const EXPORTS = {
  ".": "./mod.ts",
  "./lists": "./lists.ts",
  "./compat": "./compat/mod.ts",
};

const FIRST = "export function first<T>(list: T[]): T { return list[0]; }";
const TAKE = `export function take(list: string[], options: Options): string[] {
  return list.slice(0, options.count);
}`;
const IMPORT_OPTIONS = 'import type { Options } from "./types.ts";';

const FILES = {
  "mod.ts": 'export * from "./lists.ts"; export { tag } from "./tags.ts";',
  "lists.ts": IMPORT_OPTIONS + FIRST + TAKE,
  "tags.ts": `export type Key = symbol;
    export function tag(key: Key): Key { return key; }`,
  "types.ts": `export type Key = string;
    export interface Options { count: number; key?: Key }`,
  "compat/mod.ts": `import type { Key } from "./types.ts";
    export function has(key: Key): boolean { return key === 0; }`,
  "compat/types.ts": "export type Key = number;",
};

function test(name, fn) {
  Deno.test({ name: `the API snapshot ${name}`, fn, ignore: !CAN_READ_ENV });
}

function snapshotOf(edits = {}, exports = EXPORTS) {
  const files = { ...FILES, ...edits };
  return takeSnapshot(exports, (file) => files[file]);
}

function changesBy(edits, exports) {
  return compareSnapshots(snapshotOf(), snapshotOf(edits, exports));
}

function replacing(file, text, replacement) {
  assert(FILES[file].includes(text));
  return { [file]: FILES[file].replace(text, replacement) };
}

test("of a topic entry only points at main's lines", () => {
  assertEquals(snapshotOf().get("lists"), [
    "export value first = main.first",
    "export value take = main.take",
  ]);
});

test("notices a value that is exported only as a type", () => {
  assertEquals(changesBy(replacing("mod.ts", "export {", "export type {")), {
    removed: ["main: export value tag"],
    added: ["main: export type tag"],
  });
  assertEquals(
    changesBy(replacing("mod.ts", "export *", "export type *")).removed,
    ["main: export value first", "main: export value take"],
  );
});

test("notices a dropped entry", () => {
  const { "./lists": _dropped, ...others } = EXPORTS;
  assertEquals(changesBy({}, others).removed, [
    "lists: export value first = main.first",
    "lists: export value take = main.take",
  ]);
});

test("is not refreshed without a function, unless that is allowed", () => {
  const changes = changesBy(replacing("lists.ts", FIRST, ""));
  assert(changes.removed.includes("main: first<T>(list: T[]): T"));
  assert(objectionTo(changes, []).includes("--allow-breaking"));
  assertEquals(objectionTo(changes, ["--allow-breaking"]), undefined);
  assert(objectionTo(changes, ["--check", "--allow-breaking"]));
});

test("is refreshed with a new function, which fails the check", () => {
  const changes = changesBy(
    replacing("lists.ts", FIRST, FIRST + FIRST.replace("first", "head")),
  );
  assertEquals(changes.removed, []);
  assertEquals(objectionTo(changes, []), undefined);
  assert(objectionTo(changes, ["--check"]));
});

test("notices a type swapped for another entry's of the same name", () => {
  const { added } = changesBy(replacing("compat/mod.ts", "./", "../"));
  assertEquals(added, ["compat: has(key: main.Key): boolean"]);
});

test("notices a type swapped for a neighbour's of the same name", () => {
  const { added } = changesBy(replacing(
    "tags.ts",
    "export type Key = symbol;",
    'import type { Key } from "./types.ts";',
  ));
  assertEquals(added, ["main: tag(key: Key): Key"]);
});

test("is the same after declarations, members and entries change places", () => {
  const moved = snapshotOf({
    "lists.ts": `export * from "./lists_taking.ts"; ${FIRST}`,
    "lists_taking.ts": IMPORT_OPTIONS + TAKE,
    "types.ts": `export interface Options { key?: Key; count: number }
      export type Key = string;`,
  }, Object.fromEntries(Object.entries(EXPORTS).reverse()));
  assertEquals(moved, snapshotOf());
});
