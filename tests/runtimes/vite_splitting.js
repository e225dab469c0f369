// A page that needs only `debounce` must not load what a lazy route imports.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { build } from "vite";

const LATER = ["cloneDeep", "groupBy", "isEqual", "merge", "omit", "orderBy"];

/** Builds a page with a lazy route, and gives the code that loads first and later. */
async function split(debounceImport, specifier) {
  writeFileSync("route.js", `export { ${LATER} } from "${specifier}";`);
  writeFileSync(
    "page.js",
    `${debounceImport}; globalThis.page = [debounce, () => import("./route.js")];`,
  );
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, minify: false, rollupOptions: { input: "page.js" } },
  });
  // Any chunk but the route's own is one that the page imports.
  return [false, true].map((isLazy) =>
    output.filter((chunk) => chunk.isDynamicEntry === isLazy)
      .map((chunk) => chunk.code).join("\n")
  );
}

const PAGES = {
  tydash: 'import { debounce } from "tydash"',
  "tydash/compat": 'import debounce from "tydash/compat/debounce"',
};
for (const [specifier, debounceImport] of Object.entries(PAGES)) {
  const [first, later] = await split(debounceImport, specifier);
  assert(first.includes("function debounce"), `${specifier}: no debounce`);
  for (const name of LATER) {
    const declaration = new RegExp(`function ${name}\\b`);
    assert(declaration.test(later), `${specifier}: the route lacks ${name}`);
    assert(!declaration.test(first), `${specifier}: the page loads ${name}`);
  }
}
