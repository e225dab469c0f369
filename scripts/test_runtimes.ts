// Tries the npm package as its users meet it: installed into the application in
// tests/runtimes/, outside the checkout. With no argument it packs the working
// tree and also installs it from git. With `npm` it packs dnt's build instead.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { cpSync, existsSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../deno.json" with { type: "json" };
import { expectedFigures } from "../tests/runtimes/expected.js";
import { bundle, hasChain } from "./bundle.ts";
import { findChromium, runPage } from "./chromium.ts";

const [prebuilt] = Deno.args;
const temporary = Deno.makeTempDirSync({ prefix: "tydash-" });
const source = join(temporary, "source"), app = join(temporary, "app");
const installed = join(app, "node_modules/tydash");
const tool = (name: string) => join(app, "node_modules/.bin", name);
addEventListener("unload", () => {
  rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
});

/** Runs a program, and resolves to its output or rejects with it. */
async function run(cwd: string, program: string, ...args: string[]) {
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
    signal: AbortSignal.timeout(600_000),
  }).output();
  const [output, log] = [stdout, stderr].map((bytes) =>
    new TextDecoder().decode(bytes).trim()
  );
  if (success) return output;
  throw new Error(`${[program, ...args].join(" ")}\n${output}\n${log}`);
}

function npmInstall(cwd: string, ...specifiers: string[]) {
  return run(cwd, "npm", "install", "--no-audit", "--no-fund", ...specifiers);
}

async function check(name: string, body: () => Promise<unknown>) {
  try {
    await body();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${(error as Error).message}`);
    Deno.exitCode = 1;
  }
}

/** Makes a repository of the working tree, so that uncommitted work is tried too. */
async function copySource() {
  const files = await run(".", "git", "ls-files", "-coz", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) {
    cpSync(file, join(source, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await run(source, "git", "init");
  await run(source, "git", "add", ".");
  await run(source, "git", ...author, "commit", "--no-gpg-sign", "-m", "Copy");
}

async function pack(): Promise<string> {
  if (!prebuilt) {
    await copySource();
    await npmInstall(source, "--ignore-scripts");
  }
  const folder = prebuilt ? resolve(prebuilt) : source;
  const log = await run(folder, "npm", "pack", "--pack-destination", temporary);
  return join(temporary, log.split("\n").at(-1)!);
}

const tarball = await pack();
cpSync("tests/runtimes", app, { recursive: true });
cpSync(join(app, "consumer.ts"), join(app, "consumer.cts"));
await npmInstall(app, tarball);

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
await check("ESM tree-shakes as well as the source does", async () => {
  for (const [subpath, file] of Object.entries(config.exports)) {
    const built = await bundle("take", `tydash${subpath.slice(1)}`, app);
    const { gzipped } = await bundle("take", file);
    ok(
      !hasChain(built) && built.gzipped <= gzipped * 1.05,
      `${file}'s take grows from ${gzipped} to ${built.gzipped} bytes`,
    );
  }
});

for (const entry of ["import.js", "require.cjs"]) {
  await checkRuntime("node", entry);
  await checkRuntime(tool("bun"), entry);
}
// Deno has no `__proto__` accessor unless asked, which would hide pollution.
await checkRuntime(Deno.execPath(), "--unstable-unsafe-proto", "import.js");

const worker = await bundle("default", "./worker.js", app);
Deno.writeTextFileSync(join(app, "worker.bundle.js"), worker.code);
await checkRuntime(tool("workerd"), "test", "workerd.capnp");

// The browser loads the modules as they are shipped, with no bundler.
cpSync(join(installed, prebuilt ? "esm" : "dist/esm"), join(app, "esm"), {
  recursive: true,
});
await check(
  `chromium ${await versionOf(findChromium())}`,
  () => compare(runPage(app)),
);

const RESOLUTIONS = {
  node16: "--module node16 consumer.ts consumer.cts required.cts",
  bundler: "--module esnext --moduleResolution bundler consumer.ts",
};
for (const name of ["typescript-5-oldest", "typescript-5", "typescript-7"]) {
  const tsc = `node_modules/${name}/bin/tsc`;
  const version = await versionOf("node", tsc);
  for (const [resolution, options] of Object.entries(RESOLUTIONS)) {
    const args = `--strict --noEmit --target es2022 ${options}`.split(" ");
    await check(
      `tsc ${version}, ${resolution}`,
      () => run(app, "node", tsc, ...args),
    );
  }
}

if (!prebuilt) {
  await check("npm install git+file://…", async () => {
    await run(app, "npm", "uninstall", "--no-audit", "tydash");
    await npmInstall(app, `git+${pathToFileURL(source)}`);
    await compare(run(app, "node", "import.js"));
    await compare(run(app, "node", "require.cjs"));
    const tsc = "node_modules/typescript-7/bin/tsc";
    await run(app, "node", tsc, "--noEmit", ...RESOLUTIONS.node16.split(" "));
  });
}
Deno.exit();
