// Builds the npm release in npm/ with dnt, which comes from JSR. dnt checks and
// compiles the source. The manifest and the last step are those of `npm pack`.
// deno-lint-ignore no-import-prefix -- so that no other task needs JSR
import { build, emptyDir } from "jsr:@deno/dnt@0.43.2";
import deno from "../deno.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };
import { finishBuild } from "./npm/finish.mjs";

const { scripts: _scripts, devDependencies: _tools, ...manifest } = npm;

await emptyDir("npm");
await build({
  entryPoints: Object.entries(deno.exports)
    .map(([name, path]) => ({ name, path })),
  outDir: "npm/dist",
  configFile: false, // The library has only relative imports.
  shims: {},
  polyfills: false,
  test: false,
  skipSourceOutput: true,
  scriptModule: false, // The last step makes CommonJS of the ES modules.
  skipNpmInstall: true,
  compilerOptions: {
    target: "ES2022",
    lib: ["ES2023", "DOM"],
    useUnknownInCatchVariables: true,
  },
  package: { name: manifest.name, version: manifest.version },
});
await Deno.remove("npm/dist/package.json");
await Deno.remove("npm/dist/.npmignore");
await finishBuild("npm/dist");

// npm accepts a trusted publisher only from the repository that the package names.
const name = Deno.env.get("GITHUB_REPOSITORY");
const repository = name
  ? { type: "git", url: `git+https://github.com/${name}.git` }
  : undefined;
await Deno.writeTextFile(
  "npm/package.json",
  `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`,
);
for (const file of ["CHANGELOG.md", "LICENSE", "README.md"]) {
  await Deno.copyFile(file, `npm/${file}`);
}
