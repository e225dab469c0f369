// The last step of both npm builds. Each leaves compiled modules and their
// declarations in esm/, and this makes of them what package.json describes:
//
//   esm/      a module for each source file, since bundlers split code by module
//   script/   CommonJS chunks, and the only full declarations
//   node/     what `import` gives in Node: script/ again, so that there is one copy
//   bundler/  what `require` of compat gives in a production build for browsers:
//             CommonJS that hands on a function of esm/, so the rest is left out
import fs from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { writeCommonJs } from "./chunks.mjs";
import { ENTRIES, filesUnder, read, specifierIn, write } from "./files.mjs";

const FORMATS = {
  esm: "module",
  node: "module",
  script: "commonjs",
  bundler: "commonjs",
};

/**
 * The declarations have the JSDoc. No tool's option will do: tsc would remove
 * `@__PURE__` with it, and esbuild renames functions.
 */
function removeJsDoc(folder) {
  for (const file of filesUnder(folder, ".js")) {
    const path = `${folder}/${file}`;
    write(path, read(path).replace(/^ *\/\*\*[^]*?\*\/\r?\n?/gm, ""));
  }
}

/**
 * Exports the private types of a file of types/, each with the file's name. In
 * a user's declarations TypeScript writes out what it cannot name, and a checked
 * path, written out, is longer than it will emit.
 */
function withPrivateTypes(text, file) {
  const names = text.match(/(?<=^(?:type|interface) )\w+/gm) ?? [];
  const prefix = basename(file, ".d.ts");
  const exports = names.map((name) => `${name} as ${prefix}_${name}`);
  return text.replace(
    /^export \{\};/m,
    `export type { ${exports.join(", ")} };`,
  );
}

/** Moves the declarations that the entries need to script/, and drops the rest. */
function moveDeclarations(root) {
  const needed = ts.createProgram(
    ENTRIES.map((entry) => resolve(root, `esm/${entry}.d.ts`)),
    { noLib: true, types: [] },
  );
  for (const file of filesUnder(`${root}/esm`, ".d.ts")) {
    const path = resolve(root, "esm", file);
    // The examples import the package by its name on JSR.
    let text = read(path).replaceAll('"@tydash/tydash', '"tydash');
    if (file.startsWith("types/")) text = withPrivateTypes(text, file);
    if (needed.getSourceFile(path)) write(`${root}/script/${file}`, text);
    fs.rmSync(path);
  }
}

/** Writes a CommonJS file whose `module.exports` is the default export of `from`. */
function writeDefaultExport(file, from) {
  write(
    file,
    `const value = require(${from}).default;`,
    "// Compilers turn `import _ from` into a read of `default`.",
    'module.exports = Object.defineProperty(value, "default", { value });',
  );
}

/**
 * Makes `require` of an entry return its default export, as `require("lodash")`
 * returns `_`. The entry's own exports move to `ENTRY.exports.js`.
 */
function exportDefault(root, entry) {
  const stem = `${root}/script/${entry}`;
  const moved = `"./${basename(entry)}.exports.js"`;
  const types = read(`${stem}.d.ts`).match(/^export type [{*].*/gm) ?? [];
  for (const extension of [".js", ".d.ts"]) {
    fs.renameSync(stem + extension, `${stem}.exports${extension}`);
  }
  writeDefaultExport(`${stem}.js`, moved);
  writeDefaultExport(`${root}/bundler/${entry}.js`, specifierIn("esm", entry));
  // The other values are properties of it. Only the types need exports of their own.
  const lines = types.map((line) =>
    line.includes(" from ") ? line : line.replace(";", ` from ${moved};`)
  );
  const ignore =
    "// @ts-ignore: TypeScript objects to types beside `export =`, but resolves them.";
  write(
    `${stem}.d.ts`,
    `import value from ${moved};`,
    ...["export = value;", ...lines].flatMap((line) => [ignore, line]),
  );
}

/** Gives `import` the code and the types that `require` gets. */
function writeWrappers(root, entry, { default: value, ...named }) {
  const from = specifierIn("script", entry, value ? ".exports.js" : ".js");
  const rest = value
    ? [`export { default } from ${specifierIn("script", entry)};`]
    : [];
  // At run time, `export *` would pass on `__esModule` too.
  const names = Object.keys(named).join(", ");
  write(
    `${root}/node/${entry}.js`,
    `export { ${names} } from ${from};`,
    ...rest,
  );
  write(`${root}/esm/${entry}.d.ts`, `export * from ${from};`, ...rest);
}

/** Writes `tydash/compat/NAME`, which stands for `lodash/NAME`. */
function writeSubpath(root, name) {
  const esm = `${root}/esm/subpaths/${name}`;
  const reexport = `export { ${name} as default } from "../compat/mod.js";`;
  write(`${esm}.js`, reexport);
  write(`${esm}.d.ts`, reexport);
  write(
    `${root}/bundler/subpaths/${name}.js`,
    `module.exports = require("../../esm/subpaths/${name}.js").default;`,
  );

  // Not through `_`, whose functions a program may have replaced. Node imports
  // this file too, and takes `module.exports` for its default export.
  const from = '"../compat/mod.exports.js"';
  const script = `${root}/script/subpaths/${name}`;
  write(`${script}.js`, `module.exports = require(${from}).${name};`);
  write(
    `${script}.d.ts`,
    `import { ${name} } from ${from};`,
    `export = ${name};`,
  );
}

/** Turns the compiler's output in `root` into what is shipped. */
export async function finishBuild(root) {
  // Bundlers read `sideEffects` from the nearest package.json, not the root's.
  for (const [folder, type] of Object.entries(FORMATS)) {
    const manifest = JSON.stringify({ type, sideEffects: false });
    write(`${root}/${folder}/package.json`, manifest);
  }
  removeJsDoc(`${root}/esm`);
  await writeCommonJs(root);
  moveDeclarations(root);

  const load = (entry) =>
    import(pathToFileURL(resolve(root, `esm/${entry}.js`)).href);
  for (const entry of ENTRIES) {
    const exports = await load(entry);
    if (exports.default) exportDefault(root, entry);
    writeWrappers(root, entry, exports);
  }
  const { default: _, ...compat } = await load("compat/mod");
  for (const [name, value] of Object.entries(compat)) {
    if (typeof value === "function" && value !== _) writeSubpath(root, name);
  }
}
