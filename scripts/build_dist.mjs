// Builds dist/ for `npm pack` and installs from git, with Node alone. It leaves
// for the last step what dnt does: the source in src/, and its modules in esm/.
// `--check` also type-checks the library without Deno's or Node's globals.
import fs from "node:fs";
import process from "node:process";
import ts from "typescript";
import { finishBuild } from "./npm/finish.mjs";
import {
  ENTRIES,
  reachableFrom,
  read,
  withJsImports,
  write,
} from "./npm/modules.mjs";

function compile(files, noCheck) {
  const { options } = ts.convertCompilerOptionsFromJson({
    module: "ESNext",
    moduleResolution: "bundler",
    target: "ES2022",
    lib: ["ES2023", "DOM"],
    types: [],
    strict: true,
    verbatimModuleSyntax: true, // Spares the emitter from resolving every name.
    declaration: true,
    declarationMap: true,
    sourceMap: true,
    skipLibCheck: true,
    noCheck,
    rootDir: "dist/src",
    outDir: "dist/esm",
  }, process.cwd());
  const program = ts.createProgram(files, options);
  const errors = [
    ...noCheck
      ? program.getSyntacticDiagnostics()
      : ts.getPreEmitDiagnostics(program),
    ...program.emit().diagnostics,
  ];
  if (errors.length === 0) return;
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  process.exit(1);
}

fs.rmSync("dist", { recursive: true, force: true });
for (const module of reachableFrom(ENTRIES, ".", ".ts")) {
  write(`dist/src/${module}.ts`, withJsImports(read(`${module}.ts`)));
}
compile(
  ENTRIES.map((entry) => `dist/src/${entry}.ts`),
  !process.argv.includes("--check"),
);
await finishBuild("dist");
