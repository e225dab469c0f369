// Compiles the code that the page sends, and runs it.
import { formatWithOptions, inspect } from "node-inspect-extracted";
import { transform } from "sucrase";
import entries from "../pages/entries.js";
import * as assertions from "./assert.js";
import { FILE_NAME, report } from "./report.js";

const modules = new Map(Object.entries(entries)).set("@std/assert", assertions);

/** The exports of `specifier`, which may use the package's name on npm. */
function load(specifier) {
  const module = modules.get(specifier) ?? modules.get(`@tydash/${specifier}`);
  if (!module) {
    throw new Error(
      `The playground has tydash and @std/assert, but not "${specifier}"`,
    );
  }
  return new Proxy({ ...module, __esModule: true }, {
    get(exports, name) {
      if (typeof name === "symbol" || name in exports) return exports[name];
      throw new Error(`"${specifier}" has no export "${name}" here`);
    },
  });
}

/** Makes a function of TypeScript `code`, in which each line keeps its number. */
function compile(code) {
  const { code: body } = transform(code, {
    transforms: ["typescript", "imports"],
    disableESTransforms: true,
  });
  return globalThis.eval(
    `async (require, exports) => {${body}\n}\n//# sourceURL=${FILE_NAME}`,
  );
}

function reportError(error) {
  const text = error instanceof Error ? String(error) : inspect(error);
  report("error", text, error);
}

for (
  const method of ["debug", "dir", "error", "info", "log", "table", "warn"]
) {
  console[method] = (...args) =>
    report("log", formatWithOptions({ depth: 8, breakLength: 60 }, ...args));
}

addEventListener("error", (event) => {
  event.preventDefault();
  reportError(event.error);
});
addEventListener("unhandledrejection", ({ reason }) => reportError(reason));

addEventListener("message", async ({ data: code }) => {
  postMessage("started");
  try {
    await compile(code)(load, {});
  } catch (error) {
    reportError(error);
  }
  postMessage("finished");
});
