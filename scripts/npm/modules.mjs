// The package's entries, and following the imports of a module's text.
import fs from "node:fs";
import { dirname, posix, sep } from "node:path";

const RELATIVE_IMPORT = /((?:from |import\()"\.[^"]*)\.[jt]s"/g;

/** The path of each entry of deno.json, without its extension: `fp/mod`. */
export const ENTRIES = Object.values(
  JSON.parse(fs.readFileSync("deno.json", "utf8")).exports,
).map((file) => file.slice("./".length, -".ts".length));

export function read(file) {
  return fs.readFileSync(file, "utf8");
}

/** Writes `lines` to `file`, and makes its folder if there is none. */
export function write(file, ...lines) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, `${lines.join("\n").trimEnd()}\n`);
}

/** `entries` and all that they import, read from the files in `folder` that end in `extension`. */
export function reachableFrom(entries, folder, extension) {
  const reached = new Set(entries);
  for (const module of reached) {
    const text = read(`${folder}/${module}${extension}`);
    for (const [, start] of text.matchAll(RELATIVE_IMPORT)) {
      reached.add(posix.join(module, "..", start.split('"')[1]));
    }
  }
  return reached;
}

/** `text`, importing `.js` files where it imported `.ts` files. */
export function withJsImports(text) {
  return text.replace(RELATIVE_IMPORT, '$1.js"');
}

/** The paths within `folder` of the files at any depth that match `pattern`. */
export function filesUnder(folder, pattern) {
  return fs.readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => pattern.test(file));
}
