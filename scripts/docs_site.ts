// Writes website/pages/, which VitePress then builds into site/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import config from "../deno.json" with { type: "json" };
import { guideFiles, guideLinks } from "./site/guides.ts";
import { referenceFiles, sidebars } from "./site/reference.ts";

const FOLDER = "website/pages";

/** A module that gives the playground each entry, by its specifier. */
function entriesModule(): string {
  const entries = Object.entries(config.exports);
  const imports = entries.map(([, file], index) =>
    `import * as entry${index} from "../../${file}";`
  );
  const properties = entries.map(([subpath], index) =>
    `"${join(config.name, subpath)}": entry${index}`
  );
  return `${imports.join("\n")}\nexport default { ${properties} };`;
}

const files = new Map([
  ...guideFiles(),
  ...referenceFiles(),
  ["playground.md", Deno.readTextFileSync("website/playground/page.md")],
  ["entries.js", entriesModule()],
  ["sidebars.json", JSON.stringify(sidebars(guideLinks()))],
]);

rmSync(FOLDER, { recursive: true, force: true });
for (const [path, contents] of files) {
  mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
  writeFileSync(join(FOLDER, path), contents);
}
