// What is promised of the source's text and of its imports.
import { assert, assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import * as tydash from "../mod.ts";
import { CAN_READ, CAN_READ_ENV } from "./permissions.js";
import { readText, sourceFiles } from "./project_files.js";

const CAN_PARSE = CAN_READ && CAN_READ_ENV;
const ts = CAN_PARSE ? (await import("typescript")).default : undefined;

const TOPICS = Object.values(config.exports)
  .map((path) => path.slice("./".length))
  .filter((file) => !file.includes("/") && file !== "mod.ts");

/** The syntax tree of each source file, by its path. */
const trees = new Map(
  (CAN_PARSE ? sourceFiles() : []).map((file) => [
    file,
    ts.createSourceFile(file, readText(file), ts.ScriptTarget.Latest, true),
  ]),
);

function test(name, fn) {
  Deno.test({ name, fn, ignore: !CAN_PARSE });
}

/** The nodes at any depth of `root` that pass `isWanted`. */
function nodesOf(root, isWanted) {
  const found = [];
  function visit(node) {
    if (isWanted(node)) found.push(node);
    ts.forEachChild(node, visit);
  }
  visit(root);
  return found;
}

/** The files that `file` imports from, types included. */
function importsOf(file) {
  return ts.preProcessFile(trees.get(file).text).importedFiles.map((
    { fileName },
  ) => new URL(fileName, `file:///${file}`).pathname.slice(1));
}

const imports = new Map(
  [...trees.keys()].map((file) => [file, importsOf(file)]),
);

/** The files that `file` imports from, at any distance. */
function dependenciesOf(file) {
  const reached = new Set(imports.get(file));
  for (const next of reached) {
    for (const imported of imports.get(next)) reached.add(imported);
  }
  return reached;
}

/** A file may import from its own layer and from those above it here. */
const LAYERS = [
  /^types(\/|\.ts$)/,
  /^internal\//,
  /^(?!all\.|chain\.|mod\.|types\.)\w+\.ts$/,
  /^all\.ts$/,
  /^chain\.(gen\.)?ts$/,
  /^(mod\.ts$|fp\/|compat\/)/,
];

function mayImport(file, imported) {
  const layerOf = (path) => LAYERS.findIndex((layer) => layer.test(path));
  const folderOf = (path) => path.split("/")[0];
  if (layerOf(imported) === LAYERS.length - 1) {
    return folderOf(file) === folderOf(imported);
  }
  return layerOf(imported) <= layerOf(file);
}

test("no import goes in a circle", () => {
  const files = [...trees.keys()];
  assertEquals(files.filter((file) => dependenciesOf(file).has(file)), []);
});

test("imports go one way", () => {
  const wrong = [...imports].flatMap(([file, targets]) =>
    targets.filter((imported) => !mayImport(file, imported))
      .map((imported) => `${file} imports ${imported}`)
  );
  assertEquals(wrong, []);
});

test("a topic entry loads neither all.ts nor the chain", () => {
  const loadingAll = TOPICS.filter((file) => {
    const loaded = dependenciesOf(file);
    return loaded.has("all.ts") || loaded.has("chain.ts");
  });
  assertEquals(loadingAll, ["chain.ts"]);
});

Deno.test("each export of main is in exactly one topic entry", async () => {
  const topics = await Promise.all(TOPICS.map((file) => import(`../${file}`)));
  const exported = topics.flatMap((topic) => Object.entries(topic));
  assertEquals(exported.map(([name]) => name).sort(), Object.keys(tydash));
  for (const [name, value] of exported) assert(value === tydash[name], name);
});

test("every export has JSDoc with an example that uses it", () => {
  const topicText = [...trees].filter(([file]) => !file.includes("/"))
    .map(([, tree]) => tree.text).join("\n");
  const lacking = Object.keys(tydash).filter((name) => {
    const at = topicText.search(
      new RegExp(`^export (async function|function\\*?|const) ${name}\\b`, "m"),
    );
    const doc = topicText.slice(topicText.lastIndexOf("/**", at), at);
    const isAttached = doc.indexOf("*/\n") === doc.length - "*/\n".length;
    const example = new RegExp(
      `@example[^]*\`\`\`ts[^]*\\b${name}\\b[^]*assert`,
    );
    return !isAttached || !example.test(doc);
  });
  assertEquals(lacking, []);
});

// `parseInt` and `escape` are globals too, so a forgotten import would compile.
test("no source file takes a global for the export of the same name", () => {
  const names = ["escape", "isFinite", "isNaN", "parseInt", "unescape"];
  const program = ts.createProgram([...trees.keys()], {
    noLib: true,
    noResolve: true,
    types: [],
  }, {
    ...ts.createCompilerHost({}),
    getSourceFile: (file) => trees.get(file),
  });
  const checker = program.getTypeChecker();
  // A member's name, or one that is imported or exported, is no use of a variable.
  const isUse = (node) =>
    ts.isShorthandPropertyAssignment(node.parent) ||
    ![node.parent.name, node.parent.propertyName, node.parent.right]
      .includes(node) ||
    ts.isBinaryExpression(node.parent);
  const isGlobal = (node) =>
    ts.isIdentifier(node) && names.includes(node.text) && isUse(node) &&
    !checker.resolveName(node.text, node, ts.SymbolFlags.All, true);
  const bare = [...trees].flatMap(([file, tree]) =>
    nodesOf(tree, isGlobal).map(({ text }) => `${file}: ${text}`)
  );
  assertEquals(bare, []);
});

// Safari before 16.4 would refuse to parse the whole file.
test("no regular expression literal has a look-behind", () => {
  const found = [...trees].flatMap(([file, tree]) =>
    nodesOf(tree, ts.isRegularExpressionLiteral)
      .filter(({ text }) => /\(\?<[=!]/.test(text))
      .map(({ text }) => `${file}: ${text}`)
  );
  assertEquals(found, []);
});

test("the map in CONTRIBUTING.md names every file of internal/", () => {
  // Each row gives a folder and its files: | `internal/paths/` | `parse`, `read` |
  const rows = readText("CONTRIBUTING.md").split("\n");
  const unnamed = [...trees.keys()].filter((file) => {
    const [, folder, name] = file.match(/^(internal\/(?:.+\/)?)(\w+)\.ts$/) ??
      [];
    return folder &&
      !rows.some((row) =>
        row.includes(`\`${folder}\``) && row.includes(`\`${name}\``)
      );
  });
  assertEquals(unnamed, []);
});
