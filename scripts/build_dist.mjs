// Builds dist/ for `npm pack` and installs from git, with Node alone. It leaves
// for the last step what dnt does: modules and their declarations in esm/.
// `--check` also type-checks the library without Deno's or Node's globals.
import fs from "node:fs";
import process from "node:process";
import ts from "typescript";
import { ENTRIES, write } from "./npm/files.mjs";
import { finishBuild } from "./npm/finish.mjs";

const { options } = ts.convertCompilerOptionsFromJson({
  module: "ESNext",
  moduleResolution: "bundler",
  target: "ES2022",
  lib: ["ES2023", "DOM"],
  types: [],
  strict: true,
  verbatimModuleSyntax: true, // Spares the emitter from resolving every name.
  rewriteRelativeImportExtensions: true,
  declaration: true,
  skipLibCheck: true,
  noCheck: !process.argv.includes("--check"),
  rootDir: ".",
  outDir: "dist/esm",
}, process.cwd());

/** The compiler rewrites the extensions in code, but not in declarations. */
function writeWithJsImports(file, text) {
  write(file, text.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"'));
}

fs.rmSync("dist", { recursive: true, force: true });
const program = ts.createProgram(ENTRIES.map((name) => `${name}.ts`), options);
const errors = [
  ...options.noCheck
    ? program.getSyntacticDiagnostics()
    : ts.getPreEmitDiagnostics(program),
  ...program.emit(undefined, writeWithJsImports).diagnostics,
];
if (errors.length > 0) {
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  process.exit(1);
}
await finishBuild("dist");
