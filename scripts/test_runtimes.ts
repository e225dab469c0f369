// Tries the npm package as its users meet it: installed into the application in
// tests/runtimes/, outside the checkout. With no argument it packs the working
// tree and also installs it from git. With `npm` it packs dnt's build instead.
import { deepStrictEqual, doesNotMatch, ok, strictEqual } from "node:assert";
import { cpSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type BuildOptions } from "esbuild";
import config from "../deno.json" with { type: "json" };
import { expectedFigures } from "../tests/runtimes/expected.js";
import { bundle, hasChain } from "./bundle.ts";
import { launchChromium } from "./chromium.ts";
import {
  copyWorkingTree,
  makeTemporaryFolder,
  npmInstall,
  pack,
  run,
} from "./npm/install.ts";

const [prebuilt] = Deno.args;
const temporary = makeTemporaryFolder();
const source = join(temporary, "source");
const app = join(temporary, "app");
const installed = join(app, "node_modules/tydash");
const tool = (name: string) => join(app, "node_modules/.bin", name);

/** The source file of each entry, by the specifier that imports it. */
const ENTRIES = Object.entries(config.exports)
  .map(([subpath, file]) => [`tydash${subpath.slice(1)}`, file]);

async function check(name: string, body: () => Promise<unknown>) {
  try {
    await body();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}

/** For each entry's specifier, each export with its `name` property. */
async function exportsOfSource() {
  const entries = ENTRIES.map(async ([specifier, file]) => {
    const module: Record<string, { name?: string }> = await import(
      `../${file}`
    );
    const names = Object.entries(module).map((
      [key, { name }],
    ) => [key, name ?? null]);
    return [specifier, Object.fromEntries(names)];
  });
  return Object.fromEntries(await Promise.all(entries));
}

if (!prebuilt) {
  await copyWorkingTree(source);
  await npmInstall(source, "--ignore-scripts");
}
const tarball = await pack(prebuilt ? resolve(prebuilt) : source, temporary);
cpSync("tests/runtimes", app, { recursive: true });
for (const name of ["consumer", "library"]) {
  cpSync(join(app, `${name}.ts`), join(app, `${name}.cts`));
}
await npmInstall(app, tarball);
Deno.writeTextFileSync(
  join(app, "exports.json"),
  JSON.stringify(await exportsOfSource()),
);

const properties = Deno.readTextFileSync(
  join(app, "node_modules/mdn-data/css/properties.json"),
);
const expected = expectedFigures(JSON.parse(properties));
Deno.writeTextFileSync(
  join(app, "properties.js"),
  `export default ${properties}`,
);

async function compare(figures: Promise<string>) {
  deepStrictEqual(JSON.parse(await figures), expected);
}

async function versionOf(program: string, ...args: string[]) {
  const text = await run(app, program, ...args, "--version");
  return text.match(/\d+[.-][\d.-]+/)![0];
}

async function checkRuntime(program: string, ...args: string[]) {
  const name = [basename(program), await versionOf(program), ...args].join(" ");
  await check(name, () => compare(run(app, program, ...args)));
}

await check(`the package is version ${config.version}, as on JSR`, async () => {
  const text = await Deno.readTextFile(join(installed, "package.json"));
  strictEqual(JSON.parse(text).version, config.version);
});
await check("publint", () => run(app, tool("publint"), tarball, "--strict"));
await check("attw", () => run(app, tool("attw"), tarball));
await check("every entry and subpath, by import and by require", async () => {
  await run(app, "node", "--enable-source-maps", "--expose-gc", "entries.js");
});
await check("the README and the changelog are the package's", async () => {
  const readme = await Deno.readTextFile(join(installed, "README.md"));
  doesNotMatch(readme, /from "@tydash/);
  const changelog = await Deno.readTextFile(join(installed, "CHANGELOG.md"));
  ok(changelog.includes(`## ${config.version}`));
});

for (const [name, environment] of [["jest", "node"], ["jest-29", "jsdom"]]) {
  const jest = `node_modules/${name}/bin/jest.js`;
  const args = ["--runInBand", "--testRegex=spies.cjs", `--env=${environment}`];
  await check(
    `jest ${await versionOf("node", jest)}, ${environment}`,
    () => run(app, "node", jest, ...args),
  );
}
await check(
  "vite splits the code by route",
  () => run(app, "node", "vite_splitting.js"),
);

// In the source, esbuild also writes constants in place, which saves a few bytes.
await check("ESM tree-shakes as well as the source does", async () => {
  const samples = ["take", "get", "isEqual", "debounce", "camelCase", "sum"];
  const exported = await exportsOfSource();
  for (const [specifier, file] of ENTRIES) {
    for (const name of samples.filter((name) => name in exported[specifier])) {
      const built = await bundle(name, specifier, app);
      const { gzipped } = await bundle(name, file);
      ok(
        !hasChain(built) && built.gzipped <= gzipped * 1.05,
        `${file}'s ${name} grows from ${gzipped} to ${built.gzipped} bytes`,
      );
    }
  }
});
await check("a subpath bundles to what the named import does", async () => {
  for (const name of ["get", "debounce", "chunk"]) {
    const subpath = await bundle(
      `default as ${name}`,
      `tydash/compat/${name}`,
      app,
    );
    const named = await bundle(name, "tydash/compat", app);
    strictEqual(subpath.code.length, named.code.length);
  }
});

/** Bundles dependents.js, and gives its output and the files that went into it. */
async function runDependents(options: BuildOptions) {
  const { metafile } = await build({
    ...options,
    absWorkingDir: app,
    entryPoints: ["dependents.js"],
    outfile: "dependents.bundle.cjs",
    bundle: true,
    metafile: true,
    logLevel: "error",
  });
  return {
    results: JSON.parse(await run(app, "node", "dependents.bundle.cjs")),
    files: Object.keys(metafile.inputs).join("\n"),
  };
}

// Their `main` builds require lodash's subpaths, and their `module` builds import them.
const BUILDS_BY_FOLDER: Record<string, BuildOptions> = {
  esm: { mainFields: ["module", "main"] },
  script: { mainFields: ["main"] },
  bundler: { mainFields: ["main"], conditions: ["production"] },
};
for (const [folder, options] of Object.entries(BUILDS_BY_FOLDER)) {
  await check(
    `yup and i18n-js on an alias to compat, in ${folder}/`,
    async () => {
      const alias = { lodash: "tydash/compat" };
      const onLodash = await runDependents(options);
      const onCompat = await runDependents({ ...options, alias });
      deepStrictEqual(onCompat.results, onLodash.results);
      ok(onLodash.files.includes("node_modules/lodash/"));
      ok(!onCompat.files.includes("node_modules/lodash/"));
      ok(onCompat.files.includes(`tydash/dist/${folder}/subpaths/`));
    },
  );
}

await check("the same in vite's dependency optimizer", async () => {
  const onLodash = await run(app, "node", "dependents.js");
  strictEqual(await run(app, "node", "vite_optimizer.js"), onLodash);
});

for (const entry of ["import.js", "require.cjs"]) {
  await checkRuntime("node", entry);
  await checkRuntime(tool("bun"), entry);
}
// Deno has no `__proto__` accessor unless asked, which would hide pollution.
await checkRuntime(Deno.execPath(), "--unstable-unsafe-proto", "import.js");
await check("deno 2.0.0 loads the source of every entry", async () => {
  const deno = join(app, "node_modules/deno-oldest/bin.cjs");
  const imports = ENTRIES.map(([, file]) => `import "${file}";`).join("");
  await run(".", "node", deno, "eval", "--no-config", imports);
});

const worker = await bundle("default", "./worker.js", app);
Deno.writeTextFileSync(join(app, "worker.bundle.js"), worker.code);
await checkRuntime(tool("workerd"), "test", "workerd.capnp");

// The browser loads the modules as they are shipped, with no bundler.
await check("chromium", async () => {
  await using browser = await launchChromium();
  const page = await browser.newPage();
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: join(app, pathname) });
  });
  await page.goto("http://127.0.0.1/index.html");
  await compare(
    page.evaluate("import('./imported.js').then((m) => m.report())"),
  );
});

const COMPILATIONS = [
  ["typescript-5-oldest", "node10"],
  ["typescript-5-oldest", "node16"],
  ["typescript-5", "node16"],
  ["typescript-5", "bundler"],
  ["typescript-7", "node16"],
  ["typescript-7", "bundler"],
];

function compile(compiler: string, resolution: string) {
  const tsc = `node_modules/${compiler}/bin/tsc`;
  return run(app, "node", tsc, "--project", `tsconfig.${resolution}.json`);
}

for (const [compiler, resolution] of COMPILATIONS) {
  const version = await versionOf("node", `node_modules/${compiler}/bin/tsc`);
  await check(
    `tsc ${version}, ${resolution}`,
    () => compile(compiler, resolution),
  );
}

if (!prebuilt) {
  await check("npm install git+file://…", async () => {
    await run(app, "npm", "uninstall", "--no-audit", "tydash");
    await npmInstall(app, "--allow-git=root", `git+${pathToFileURL(source)}`);
    await compare(run(app, "node", "import.js"));
    await compare(run(app, "node", "require.cjs"));
    await compile("typescript-7", "node16");
  });
}
Deno.exit();
