// Runs every JSDoc example in one isolate, where `deno test --doc` would start
// one for each. `deno task check` type-checks them.
const EXAMPLE = /^ *\* ```ts\r?\n([^]*?)^ *\* ```/gm;

for (const folder of ["./", "./fp/", "./compat/"]) {
  const base = new URL(`../${folder}`, import.meta.url);
  for (const { name } of Deno.readDirSync(base)) {
    if (!name.endsWith(".ts")) continue;
    const text = Deno.readTextFileSync(new URL(name, base));
    for (const match of text.matchAll(EXAMPLE)) {
      const line = text.slice(0, match.index).split("\n").length;
      const place = `${folder}${name}:${line}`;
      const code = `${match[1].replace(/^ *\* ?/gm, "")}// ${place}`;
      Deno.test(`example at ${place}`, async () => {
        await import(`data:text/typescript,${encodeURIComponent(code)}`);
      });
    }
  }
}
