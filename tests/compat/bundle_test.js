// Bundles named imports. The WebAssembly build of esbuild needs no subprocess.
import { assert, assertEquals } from "@std/assert";
import * as esbuild from "esbuild-wasm/esm/browser.js";
import { CAN_READ } from "../permissions.js";

const ROOT = new URL("../../", import.meta.url);

/** Serves the project's files, and for each plain name an entry that exports it. */
const files = {
  name: "files",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ path, importer }) => ({
      path: path.endsWith(".ts")
        ? new URL(path, importer.startsWith("file:") ? importer : ROOT).href
        : path,
      namespace: "project",
      // As package.json says.
      sideEffects: false,
    }));
    build.onLoad({ filter: /./ }, ({ path }) => ({
      contents: path.endsWith(".ts")
        ? Deno.readTextFileSync(new URL(path))
        : `export { ${path} } from "./compat/mod.ts";`,
      loader: "ts",
    }));
  },
};

/** The minified bundle of each of `names`, by name. */
async function bundle(names) {
  const wasmModule = await import.source("esbuild-wasm/esbuild.wasm");
  await esbuild.initialize({ wasmModule, worker: false });
  try {
    const { outputFiles } = await esbuild.build({
      entryPoints: names,
      outdir: "out",
      bundle: true,
      format: "esm",
      minify: true,
      write: false,
      plugins: [files],
    });
    return Object.fromEntries(
      outputFiles.map(({ path, text }) => [path.match(/(\w+)\.js$/)[1], text]),
    );
  } finally {
    await esbuild.stop();
  }
}

Deno.test("a named import bundles neither _ nor the other functions", {
  ignore: !CAN_READ,
}, async () => {
  const { default: whole, ...parts } = await bundle([
    "default",
    "chunk",
    "get",
    "debounce",
    "partial",
    "memoize",
  ]);
  assert(whole.includes("zipObjectDeep"));
  assert(!/\b(Function|eval)\(/.test(whole), "_ generates code");
  for (const [name, text] of Object.entries(parts)) {
    assert(!text.includes("zipObjectDeep"), `${name} brings in _`);
    assert(
      text.length < whole.length / 20,
      `${name} takes ${text.length} bytes`,
    );
  }
  const { get } = await import(
    `data:text/javascript,${encodeURIComponent(parts.get)}`
  );
  assertEquals(get({ a: [{ b: 3 }] }, "a[0].b"), 3);
});
