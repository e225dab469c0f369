// Runs every example of the JSDoc and of the manual in one isolate, where
// `deno test --doc` would start one for each. `deno task check` type-checks them.
import { assert } from "@std/assert";

const IN_JSDOC = /^ *\* ```ts\r?\n([^]*?)^ *\* ```/gm;
const IN_MARKDOWN = /^```ts\r?\n([^]*?)^```/gm;

for (const folder of ["./", "./fp/", "./compat/", "./docs/"]) {
  const base = new URL(`../${folder}`, import.meta.url);
  for (const { name, isFile } of Deno.readDirSync(base)) {
    const isSource = name.endsWith(".ts");
    if (!isFile || !(isSource || name.endsWith(".md"))) continue;
    const text = Deno.readTextFileSync(new URL(name, base));
    for (const match of text.matchAll(isSource ? IN_JSDOC : IN_MARKDOWN)) {
      const line = text.slice(0, match.index).split("\n").length;
      const place = `${folder}${name}:${line}`;
      const code = isSource ? match[1].replace(/^ *\* ?/gm, "") : match[1];
      Deno.test(`example at ${place}`, async () => {
        assert(/\bassert\w*\(/.test(code), "The example asserts nothing");
        await import(
          `data:text/typescript,${encodeURIComponent(`${code}// ${place}`)}`
        );
      });
    }
  }
}
