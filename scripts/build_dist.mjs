// Builds dist/ for `npm pack` and installs from git, with Node alone. `--check`
// also type-checks the library without Deno's or Node's globals.
import fs from "node:fs";
import process from "node:process";
import ts from "typescript";
import { finishBuild } from "./finish_build.mjs";

const { exports } = JSON.parse(fs.readFileSync("deno.json", "utf8"));

/** Declarations are slow to emit, so one set of them serves both formats. */
function write(file, text) {
  if (!file.endsWith(".d.ts")) return ts.sys.writeFile(file, text);
  // TypeScript rewrites `.ts` specifiers in JavaScript, but not here.
  const rewritten = text.replace(
    /((?:from |import\()"\.[^"]*)\.ts"/g,
    '$1.js"',
  );
  ts.sys.writeFile(file, rewritten);
  ts.sys.writeFile(file.replace("dist/esm/", "dist/script/"), rewritten);
}

function compile(module, outDir, noCheck) {
  const { options } = ts.convertCompilerOptionsFromJson({
    module,
    moduleResolution: "bundler",
    target: "ES2022",
    lib: ["ES2023", "DOM"],
    types: [],
    strict: true,
    verbatimModuleSyntax: true, // Spares the emitter from resolving every name.
    declaration: module === "ESNext",
    rewriteRelativeImportExtensions: true,
    skipLibCheck: true,
    noCheck,
    rootDir: ".",
    outDir,
  }, process.cwd());
  const program = ts.createProgram(Object.values(exports), options);
  const errors = [
    ...noCheck
      ? program.getSyntacticDiagnostics()
      : ts.getPreEmitDiagnostics(program),
    ...program.emit(undefined, write).diagnostics,
  ];
  if (errors.length === 0) return;
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));
  process.exit(1);
}

fs.rmSync("dist", { recursive: true, force: true });
compile("ESNext", "dist/esm", !process.argv.includes("--check"));
compile("CommonJS", "dist/script", true);
finishBuild("dist");
