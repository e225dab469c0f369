// Joins the ES modules into a few CommonJS chunks that the entries share. Opening
// a hundred files takes a runtime far longer than reading their code does.
import { resolve, sep } from "node:path";
import { rollup } from "rollup";
import { ENTRIES } from "./files.mjs";

/**
 * Names the chunk of a module in `folder`. The layers stay apart because Rollup
 * renames one of two functions that share a chunk and a name, and it could be the
 * public one. What compat does not import stays apart too, so that it loads less.
 */
function chunkOf(folder, module, { getModuleInfo }) {
  const users = new Set([module]);
  for (const user of users) {
    for (const importer of getModuleInfo(user).importers) users.add(importer);
  }
  const isUsedBy = (barrel) => users.has(resolve(folder, barrel));
  const prefix = isUsedBy("compat/mod.js") ? "shared" : "main";
  if (module.startsWith(resolve(folder, "internal") + sep)) {
    return `${prefix}_internal`;
  }
  if (isUsedBy("all.js")) return `${prefix}_topics`;
  if (isUsedBy("compat/all.js")) return "compat";
}

/** Writes the entries of `root`/esm to `root`/script, with maps that lead back. */
export async function writeCommonJs(root) {
  const folder = `${root}/esm`;
  const bundle = await rollup({
    input: Object.fromEntries(
      ENTRIES.map((entry) => [entry, `${folder}/${entry}.js`]),
    ),
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  await bundle.write({
    dir: `${root}/script`,
    format: "cjs",
    exports: "named",
    esModule: true,
    // Plain properties, which a test's spy can replace, and not getters.
    externalLiveBindings: false,
    manualChunks: (module, graph) => chunkOf(folder, module, graph),
    chunkFileNames: "chunks/[name].js",
    generatedCode: { preset: "es2015", symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    sourcemap: true,
    sourcemapExcludeSources: true,
  });
  await bundle.close();
}
