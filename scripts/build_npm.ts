// Builds the npm release in npm/ with dnt, which comes from JSR.
// deno-lint-ignore no-import-prefix -- so that no other task needs JSR
import { build, emptyDir } from "jsr:@deno/dnt@0.43.2";
import deno from "../deno.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };
import { finishBuild } from "./finish_build.mjs";

const entryPoints = Object.entries(deno.exports).map(([name, path]) => ({
  name,
  path,
}));

// For TypeScript's `node10` resolution, which does not read `exports`.
const subpathTypes = entryPoints.filter(({ name }) => name !== ".").map((
  { name, path },
) => [name.slice(2), [`./script/${path.slice(2, -3)}.d.ts`]]);

// npm accepts provenance only from the repository that the package names.
const repository = Deno.env.get("GITHUB_REPOSITORY");

await emptyDir("./npm");
await build({
  entryPoints,
  outDir: "./npm",
  configFile: false, // The library has only relative imports.
  shims: {},
  // `polyfills: false` throws when CommonJS is emitted.
  polyfills: {
    arrayFindLast: false,
    arrayFromAsync: false,
    errorCause: false,
    objectHasOwn: false,
    promiseWithResolvers: false,
    stringReplaceAll: false,
  },
  test: false,
  typeCheck: "both",
  declaration: "inline",
  scriptModule: "cjs",
  skipSourceOutput: true,
  skipNpmInstall: true,
  compilerOptions: { target: "ES2022", lib: ["ES2023", "DOM"] },
  package: {
    name: npm.name,
    version: deno.version,
    description: npm.description,
    keywords: npm.keywords,
    license: deno.license,
    type: "commonjs",
    sideEffects: false,
    engines: npm.engines,
    typesVersions: { "*": Object.fromEntries(subpathTypes) },
    repository: repository
      ? { type: "git", url: `git+https://github.com/${repository}.git` }
      : undefined,
  },
  async postBuild() {
    finishBuild("npm");
    for (const file of ["LICENSE", "README.md"]) {
      await Deno.copyFile(file, `npm/${file}`);
    }
  },
});
