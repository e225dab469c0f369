// Bundles bench/run.ts with esbuild and runs it on another runtime.
//
//     bench_bundled.ts node|bun [ARGUMENTS OF run.ts]
import * as esbuild from "esbuild";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { RUNTIMES } from "./bench_runtimes.ts";

const PROJECT = fileURLToPath(new URL("..", import.meta.url));

/** The file of a package that the project imports, or that another package does. */
function locate(specifier: string, importer: string): string {
  return importer.startsWith(PROJECT)
    ? fileURLToPath(import.meta.resolve(specifier))
    : createRequire(importer).resolve(specifier);
}

/** Finds packages in Deno's cache, since the project has no node_modules. */
const denoPackages: esbuild.Plugin = {
  name: "deno-packages",
  setup(build) {
    build.onResolve(
      { filter: /^[a-z@][^:]*$/, namespace: "file" },
      ({ path, importer }) => ({ path: locate(path, importer) }),
    );
  },
};

const [runtime, ...args] = Deno.args;
const outfile = await Deno.makeTempFile({ suffix: ".mjs" });
try {
  await esbuild.build({
    entryPoints: [fileURLToPath(import.meta.resolve("../bench/run.ts"))],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [denoPackages],
    logLevel: "error",
  });
  await esbuild.stop();
  const [command, ...options] = RUNTIMES[runtime].command;
  const child = new Deno.Command(command, {
    args: [...options, outfile, ...args],
  });
  Deno.exitCode = (await child.spawn().status).code;
} finally {
  await Deno.remove(outfile);
}
