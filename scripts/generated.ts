// Writes a generated file, or with `--check` fails if the committed one is stale.

async function format(text: string, extension: string): Promise<string> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "--ext", extension, "-"],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ success, stdout }] = await Promise.all([
    child.output(),
    new Blob([text]).stream().pipeTo(child.stdin),
  ]);
  if (!success) throw new Error("The generated text does not parse");
  return new TextDecoder().decode(stdout);
}

/** Makes `text`, formatted, the contents of `path`. */
export async function emit(path: string, text: string): Promise<void> {
  const formatted = await format(text, path.split(".").at(-1)!);
  if (!Deno.args.includes("--check")) {
    return Deno.writeTextFile(path, formatted);
  }
  if (await Deno.readTextFile(path) === formatted) return;
  console.error(`${path} is stale: run \`deno task generate\`.`);
  Deno.exitCode = 1;
}
