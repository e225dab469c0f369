// The last step of both npm builds, which lay out `esm/` and `script/` alike.
import fs from "node:fs";

/** Makes `require("tydash/compat")` return `_` itself, as `require("lodash")` does. */
function exportUnderscore(stem) {
  fs.appendFileSync(
    `${stem}.js`,
    'module.exports = Object.defineProperty(exports.default, "default", { value: exports.default });\n',
  );
  // The functions are properties of `_`. Only the types need exports of their own.
  const declarations = fs.readFileSync(`${stem}.d.ts`, "utf8");
  const lines = [
    'import _ from "./chain.js";',
    "// @ts-ignore: TypeScript objects to types beside `export =`, but resolves them.",
    "export = _;",
    ...declarations.match(/^export type .*/gm),
  ];
  fs.writeFileSync(`${stem}.d.ts`, `${lines.join("\n")}\n`);
}

/** Turns the compiler's output in `root` into what is shipped. */
export function finishBuild(root) {
  // Bundlers read `sideEffects` from the nearest package.json, not the root's.
  for (const [folder, type] of [["esm", "module"], ["script", "commonjs"]]) {
    fs.writeFileSync(
      `${root}/${folder}/package.json`,
      `${JSON.stringify({ type, sideEffects: false })}\n`,
    );
  }
  exportUnderscore(`${root}/script/compat/mod`);
}
