// Bundles bench/run.ts with esbuild and runs it on Node, with the same arguments.
import * as esbuild from "esbuild";
import { fileURLToPath } from "node:url";

/** Finds packages in Deno's cache, since the project has no node_modules. */
const denoPackages: esbuild.Plugin = {
  name: "deno-packages",
  setup(build) {
    build.onResolve(
      { filter: /^[a-z][^:]*$/, namespace: "file" },
      ({ path }) => ({
        path: fileURLToPath(import.meta.resolve(path)),
      }),
    );
  },
};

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
  const node = new Deno.Command("node", { args: [outfile, ...Deno.args] });
  Deno.exitCode = (await node.spawn().status).code;
} finally {
  await Deno.remove(outfile);
}
