// The project's files as text, for the tests that read them.
const ROOT = new URL("../", import.meta.url);

/** The text of the file at `path` from the project's root. */
export function readText(path) {
  return Deno.readTextFileSync(new URL(path, ROOT));
}

/** The paths of the files in `folder` that end in `extension`. */
export function filesIn(folder, extension) {
  return [...Deno.readDirSync(new URL(folder, ROOT))]
    .filter(({ name, isFile }) => isFile && name.endsWith(extension))
    .map(({ name }) => folder + name)
    .sort();
}

/** The paths of the files at any depth of `folder` that end in `extension`. */
export function filesUnder(folder, extension) {
  const deeper = [...Deno.readDirSync(new URL(folder, ROOT))]
    .filter(({ isDirectory }) => isDirectory)
    .flatMap(({ name }) => filesUnder(`${folder}${name}/`, extension));
  return [...filesIn(folder, extension), ...deeper];
}

/** The paths of the library's own source files. */
export function sourceFiles() {
  const folders = ["compat/", "fp/", "internal/", "types/"];
  return [
    ...filesIn("", ".ts"),
    ...folders.flatMap((folder) => filesUnder(folder, ".ts")),
  ];
}
