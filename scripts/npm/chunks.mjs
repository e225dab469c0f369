// Joins the compiler's modules into a few chunks that the entries share. Opening
// a hundred files takes a runtime far longer than reading their code does.
import fs from "node:fs";
import { relative, sep } from "node:path";
import { rollup } from "rollup";
import { ENTRIES, filesUnder, reachableFrom, read } from "./modules.mjs";

/** Works out a constant such as `2 ** 25`, which esbuild keeps even if it is unused. */
function withPowerFolded(line) {
  return line.replace(
    /^((?:export )?const \w+ = )2 \*\* (\d+)(?: - (\d+))?;/,
    (_, start, power, less = 0) => `${start}${2 ** power - less};`,
  );
}

/** Removes the lines of JSDoc, which the declarations have, and maps the rest. */
function trim(code) {
  const kept = [];
  const mappings = [];
  let isInComment = false;
  for (const [number, line] of code.split("\n").entries()) {
    isInComment ||= /^\s*\/\*\*/.test(line);
    if (isInComment) {
      isInComment = !line.includes("*/");
      continue;
    }
    kept.push(withPowerFolded(line));
    const tokens = [...line.matchAll(/\w+|\S/g)];
    mappings.push(tokens.map(({ index }) => [index, 0, number, index]));
  }
  return { code: kept.join("\n"), map: { mappings } };
}

const loader = {
  name: "loader",
  load: (file) => ({ code: read(file), map: read(`${file}.map`) }),
  transform: trim,
};

/**
 * Gives a function that names the chunk of a file in `folder`. The layers stay
 * apart because Rollup renames one of two functions that share a chunk and a
 * name, and it could be the public one. What compat does not import stays apart
 * too, so that it loads less.
 */
function chunkNamer(folder) {
  const [topics, compat, wholeCompat] = ["all", "compat/all", "compat/mod"]
    .map((barrel) => reachableFrom([barrel], folder, ".js"));
  return (file) => {
    const module = relative(folder, file).replaceAll(sep, "/")
      .slice(0, -".js".length);
    const prefix = wholeCompat.has(module) ? "shared" : "main";
    if (module.startsWith("internal/")) return `${prefix}_internal`;
    if (topics.has(module)) return `${prefix}_topics`;
    if (compat.has(module)) return "compat";
  };
}

/**
 * Replaces the modules in `root`/esm with entries and chunks, and writes the
 * same to `root`/script as CommonJS.
 */
export async function bundleEntries(root) {
  const modules = `${root}/esm`;
  const bundle = await rollup({
    input: Object.fromEntries(
      ENTRIES.map((entry) => [entry, `${modules}/${entry}.js`]),
    ),
    plugins: [loader],
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  const shared = {
    manualChunks: chunkNamer(modules),
    chunkFileNames: "chunks/[name].js",
    generatedCode: { preset: "es2015", symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    sourcemap: true,
    sourcemapExcludeSources: true, // They are in src/.
  };
  for (const file of filesUnder(modules, /\.js(\.map)?$/)) {
    fs.rmSync(`${modules}/${file}`);
  }
  await bundle.write({ ...shared, dir: modules, format: "es" });
  await bundle.write({
    ...shared,
    dir: `${root}/script`,
    format: "cjs",
    exports: "named",
    esModule: true,
    // Plain properties, which a test's spy can replace, and not getters.
    externalLiveBindings: false,
  });
  await bundle.close();
}
