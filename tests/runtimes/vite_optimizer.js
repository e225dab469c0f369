// Runs dependents.js as Vite's dev server bundles it, under the manual's alias.
// The CommonJS builds of its packages require lodash's subpaths, outside production.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { optimizeDeps, resolveConfig } from "vite";

const config = await resolveConfig({
  configFile: false,
  logLevel: "error",
  resolve: {
    alias: {
      lodash: "tydash/compat",
      "lodash-es": "tydash/compat",
      dependents: resolve("dependents.js"),
    },
    mainFields: ["main"],
  },
  optimizeDeps: { include: ["dependents"], noDiscovery: true },
}, "serve");
const { file } = (await optimizeDeps(config, true)).optimized.dependents;
const code = readFileSync(file, "utf8");
assert(code.includes("tydash/dist/script/subpaths/"), "nothing was required");
assert(!code.includes("node_modules/lodash/"), "lodash is bundled");
await import(pathToFileURL(file));
