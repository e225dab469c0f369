// Bundles as an application's build would, to see what an import costs.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What a bundler makes of some imports. */
export interface Bundle {
  /** The minified code. */
  code: string;
  /** Its size in bytes after gzip. */
  gzipped: number;
  /** The files that put code into it. */
  files: string[];
}

/** Bundles `names` (a list, or `*`) from `specifier`, as seen from `folder`. */
export async function bundle(
  names: string,
  specifier: string,
  folder: string = Deno.cwd(),
): Promise<Bundle> {
  const clause = names === "*" ? names : `{ ${names} }`;
  const { outputFiles: [output], metafile } = await build({
    stdin: {
      contents: `export ${clause} from ${JSON.stringify(specifier)};`,
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    legalComments: "none",
    logLevel: "error",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: output.text,
    gzipped: gzipSync(output.contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}

/** Whether a bundle holds a chain, and with it every function. */
export function hasChain({ files }: Bundle): boolean {
  return files.some((file) => /\bchain\.[jt]s$/.test(file));
}
