// The last step of both npm builds. Each leaves the source in src/ and its
// compiled modules in esm/, and this makes of them what package.json describes:
//
//   esm/      ES modules, with their declarations
//   script/   CommonJS, with its declarations
//   bundler/  what `require` of compat gives in a production build for browsers:
//             CommonJS that hands on a function of esm/, so the rest is left out
import fs from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bundleEntries } from "./chunks.mjs";
import { ENTRIES, filesUnder, reachableFrom, read, write } from "./modules.mjs";

/**
 * Exports the private types of a file of types/, each with the file's name. In
 * a user's declarations TypeScript writes out what it cannot name, and a checked
 * path, written out, is longer than it will emit.
 */
function withPrivateTypes(text, module) {
  const names = text.match(/(?<=^(?:type|interface) )\w+/gm) ?? [];
  const exports = names.map((name) => `${name} as ${basename(module)}_${name}`);
  return text.replace(
    /^export \{\};/m,
    `export type { ${exports.join(", ")} };`,
  );
}

/** Gives both formats the declarations that the entries need, and no others. */
function shareDeclarations(root) {
  const needed = reachableFrom(ENTRIES, `${root}/esm`, ".d.ts");
  for (const file of filesUnder(`${root}/esm`, /\.d\.ts(\.map)?$/)) {
    const [module] = file.split(".d.ts");
    if (!needed.has(module)) {
      fs.rmSync(`${root}/esm/${file}`);
      continue;
    }
    // The examples import the package by its name on JSR.
    let text = read(`${root}/esm/${file}`)
      .replaceAll('"@tydash/tydash', '"tydash');
    if (module.startsWith("types/")) text = withPrivateTypes(text, module);
    write(`${root}/esm/${file}`, text);
    write(`${root}/script/${file}`, text);
  }
}

/** Writes a CommonJS file whose `module.exports` is the default export of `from`. */
function writeDefaultExport(file, from) {
  write(
    file,
    `const value = require("${from}").default;`,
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
  const moved = `./${basename(entry)}.exports.js`;
  const types = read(`${stem}.d.ts`).match(/^export type [{*].*/gm) ?? [];
  for (const extension of [".js", ".d.ts"]) {
    fs.renameSync(stem + extension, `${stem}.exports${extension}`);
  }
  writeDefaultExport(`${stem}.js`, moved);
  writeDefaultExport(`${root}/bundler/${entry}.js`, `../../esm/${entry}.js`);
  // The other values are properties of it. Only the types need exports of their own.
  write(
    `${stem}.d.ts`,
    `import value from "${moved}";`,
    "// @ts-ignore: TypeScript objects to types beside `export =`, but resolves them.",
    "export = value;",
    ...types.map((line) =>
      line.includes(" from ") ? line : line.replace(";", ` from "${moved}";`)
    ),
  );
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

  // Not through `_`, whose functions a program may have replaced.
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
  await bundleEntries(root);
  shareDeclarations(root);
  // Bundlers read `sideEffects` from the nearest package.json, not the root's.
  for (const folder of ["esm", "script", "bundler"]) {
    const type = folder === "esm" ? "module" : "commonjs";
    const manifest = JSON.stringify({ type, sideEffects: false });
    write(`${root}/${folder}/package.json`, manifest);
  }

  const load = (entry) =>
    import(pathToFileURL(resolve(root, `esm/${entry}.js`)).href);
  for (const entry of ENTRIES) {
    if ("default" in await load(entry)) exportDefault(root, entry);
  }
  const { default: _, ...compat } = await load("compat/mod");
  for (const [name, value] of Object.entries(compat)) {
    if (typeof value === "function" && value !== _) writeSubpath(root, name);
  }
}
