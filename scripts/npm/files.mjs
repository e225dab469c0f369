// The package's entries, and reading and writing the files of a build.
import fs from "node:fs";
import { dirname, posix, sep } from "node:path";

/** The path of each entry of deno.json, without its extension: `fp/mod`. */
export const ENTRIES = Object.values(JSON.parse(read("deno.json")).exports)
  .map((file) => file.slice("./".length, -".ts".length));

export function read(file) {
  return fs.readFileSync(file, "utf8");
}

/** Writes `lines` to `file`, and makes its folder if there is none. */
export function write(file, ...lines) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, `${lines.join("\n").trimEnd()}\n`);
}

/** The paths within `folder` of the files at any depth that end in `extension`. */
export function filesUnder(folder, extension) {
  return fs.readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => file.endsWith(extension));
}

/** The quoted specifier by which `entry`, in any folder, imports its like in `folder`. */
export function specifierIn(folder, entry, extension = ".js") {
  const root = posix.relative(entry, ".");
  return `"${root}/${folder}/${entry}${extension}"`;
}
