// Runs every example of the JSDoc and of the manual in one isolate, where
// `deno test --doc` would start one for each. `deno task check` type-checks them.
import { assert } from "@std/assert";
import manifest from "../package.json" with { type: "json" };
import { CAN_READ } from "./permissions.js";
import { filesIn, filesUnder, readText, sourceFiles } from "./project_files.js";

const IN_JSDOC = /^ *\* ```ts\r?\n([^]*?)^ *\* ```/gm;
const IN_MARKDOWN = /^```ts\r?\n([^]*?)^```/gm;

/** A first example reads as an application does: `console.log(x); // its value`. */
function withLogsAsserted(code) {
  return code.replace(
    /^console\.log\((.*)\); \/\/ (.*)$/gm,
    '(await import("@std/assert")).assertEquals($1, $2);',
  );
}

/** The README is shipped to npm, and so imports the package by its name there. */
function withJsrImports(code) {
  return code.replaceAll('from "tydash', 'from "@tydash/tydash');
}

/** An example runs from a `data:` URL, where package.json does not apply. */
function withNpmImports(code) {
  return code.replace(/(?<= from ")[^"]+/g, (name) => {
    const version = manifest.devDependencies[name];
    return version ? `npm:${name}@${version}` : name;
  });
}

function examplesIn(file) {
  const text = readText(file);
  const isSource = file.endsWith(".ts");
  return [...text.matchAll(isSource ? IN_JSDOC : IN_MARKDOWN)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split("\n").length}`,
    code: withLogsAsserted(
      isSource ? match[1].replace(/^ *\* ?/gm, "") : withJsrImports(match[1]),
    ),
  }));
}

if (CAN_READ) {
  const pages = [...filesIn("", ".md"), ...filesUnder("docs/", ".md")];
  const examples = [...sourceFiles(), ...pages].flatMap(examplesIn);
  for (const { place, code } of examples) {
    Deno.test(`example at ${place}`, async () => {
      assert(/\bassert\w*\(/.test(code), "The example asserts nothing");
      const source = `${withNpmImports(code)}// ${place}`;
      await import(`data:text/typescript,${encodeURIComponent(source)}`);
    });
  }
} else {
  Deno.test.ignore("the examples of the JSDoc and of the manual", () => {});
}
