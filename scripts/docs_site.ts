// Builds the HTML reference in site/, with a part for each entry. `deno doc`
// reads a copy of the source, in which each export has its file's category.
import { basename, dirname, join, posix } from "node:path";
import ts from "typescript";
import { entryOf, titleOf } from "./entries.ts";
import { makeTemporaryFolder, run } from "./npm/install.ts";
import { filesUnder, reachableFrom, read, write } from "./npm/modules.mjs";
import { filesOf, readExports } from "./signatures.ts";

interface Part {
  module: string;
  /** What follows the package's name in an import. It is the part's folder too. */
  subpath: string;
  /** What programs call its default export. */
  defaultName?: string;
}

// `deno doc` replaces a part's folder, so the outer ones come first.
const PARTS: Part[] = [
  { module: "mod", subpath: "" },
  { module: "fp/mod", subpath: "/fp" },
  { module: "compat/mod", subpath: "/compat", defaultName: "_" },
  {
    module: "compat/template",
    subpath: "/compat/template",
    defaultName: "template",
  },
];

/** Of a declaration, or of one in a namespace. */
const END_OF_JSDOC = /\*\/(?=\n(\/\/.*\n)*( *export|const|declare|function) )/g;

const mainExports = readExports([...filesOf("./all.ts"), "./chain.ts"]);

/** "Arrays (sets)" for a value of arrays_sets.ts. fp's follow main's. */
function categoryOf(name: string, module: string): string {
  const file = module.startsWith("fp/")
    ? mainExports.get(name)?.file ?? "functions_composition"
    : module;
  const [entry, job] = basename(file, ".ts").split("_");
  return job ? `${titleOf(entry)} (${job})` : titleOf(entry);
}

function valueNameOf(node: ts.Statement): string | undefined {
  if (ts.isFunctionDeclaration(node)) return node.name!.text;
  if (!ts.isVariableStatement(node)) return undefined;
  return node.declarationList.declarations[0].name.getText();
}

/** How much a form of an fp function shows of its arguments. */
function fullnessOf({ parameters }: ts.CallSignatureDeclaration): number {
  const types = parameters.map(({ type }) => type!.getText());
  return types.includes("Placeholder") ? 0 : types.length;
}

/**
 * The text of `node`. A curried constant is written as overloads, the fullest
 * first, since a list of symbols shows one overload but the whole of a type.
 */
function textOf(node: ts.Statement): string {
  const text = node.getFullText();
  if (!ts.isVariableStatement(node)) return text;
  const [{ name, type }] = node.declarationList.declarations;
  if (!type || !ts.isTypeLiteralNode(type)) return text;
  const forms = [...type.members];
  if (!forms.every(ts.isCallSignatureDeclaration)) return text;
  const overloads = forms.sort((a, b) => fullnessOf(b) - fullnessOf(a))
    .map((form) => `export function ${name.getText()}${form.getText()}\n`);
  return text.slice(0, node.getLeadingTriviaWidth()) + overloads.join("");
}

/** The text of `module` with categories, and with no body under a function's overloads. */
function annotate(module: string): string {
  const { statements } = ts.createSourceFile(
    `${module}.ts`,
    read(`${module}.ts`),
    ts.ScriptTarget.Latest,
    true,
  );
  return statements.map((node, index) => {
    const name = valueNameOf(node);
    const isImplementation = ts.isFunctionDeclaration(node) && node.body &&
      index > 0 && valueNameOf(statements[index - 1]) === name;
    if (isImplementation) return "";
    const category = name ? categoryOf(name, module) : "Types";
    return textOf(node)
      .replace(/\{@link base\.(\w+)[^}]*\}/, "[$1](../../~/$1.html)")
      .replace(/^ \* @category .*\n/m, "")
      .replace(END_OF_JSDOC, `\n * @category ${category}\n */`);
  }).join("");
}

function entryLinks(page: string, current: Part): string {
  const items = PARTS.map(({ subpath }) => {
    const href = posix.relative(dirname(page), `site${subpath}/index.html`);
    const weight = subpath === current.subpath ? "bold" : "normal";
    return `<li><a href="${href}" style="font-weight: ${weight}">tydash${subpath}</a></li>`;
  });
  return `<ul style="flex: none; border-bottom: 1px solid #8884">${
    items.join("")
  }</ul>`;
}

/** How to import `name` from `part`, and from the topic entry that has it. */
function usageBox(name: string, part: Part, values: object): string {
  const keyword = name in values ? "import" : "import type";
  const clause = name === "default" ? part.defaultName : `{ ${name} }`;
  const file = part.subpath === "" && mainExports.get(name)?.file;
  const subpaths = file ? ["", `/${entryOf(file)}`] : [part.subpath];
  const code = subpaths
    .map((subpath) =>
      `${keyword} ${clause} from\n  "@tydash/tydash${subpath}";`
    )
    .join("\n// or\n");
  return `<div class="usageContent"><h3>Usage</h3><div class="markdown"><pre class="highlight"><code class="language-ts">${code}</code></pre></div></div>`;
}

function finishPage(page: string, part: Part, values: object): void {
  const isSymbolPage = basename(dirname(page)) === "~";
  const [name] = basename(page).split(".");
  const usage = isSymbolPage ? usageBox(name, part, values) : "";
  const html = read(page)
    .replace(/<a\s+class="sourceButton"[^]*?<\/a>/g, "") // It links to the copy.
    .replace("</head>", "<style>.ddoc > div { min-width: 0 }</style>$&")
    .replace('<div id="categoryPanel">', `$&${entryLinks(page, part)}`)
    .replace(/<div class="toc">\s*<div>/, `$&${usage}`);
  write(page, html);
}

async function buildPart(part: Part, copy: string): Promise<void> {
  // `deno doc` lists categories only for a single declaration file.
  const entry = `${part.module}.d.ts`;
  write(join(copy, entry), annotate(part.module));
  const folder = `site${part.subpath}`;
  await run(
    copy,
    Deno.execPath(),
    "doc",
    "--html",
    `--name=tydash${part.subpath}`,
    `--output=${join(Deno.cwd(), folder)}`,
    entry,
  );
  const values = await import(`../${part.module}.ts`);
  for (const page of filesUnder(folder, /\.html$/)) {
    finishPage(`${folder}/${page}`, part, values);
  }
}

const copy = makeTemporaryFolder();
const entries = PARTS.map(({ module }) => module);
for (const module of reachableFrom(entries, ".", ".ts")) {
  write(join(copy, `${module}.ts`), annotate(module));
}
for (const part of PARTS) await buildPart(part, copy);
console.log("Open site/index.html");
