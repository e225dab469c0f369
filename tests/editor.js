// What an editor offers and reports. TypeScript reads its own files, which lie outside
// the project, so this has a task with that permission: `deno task test:editor`.
import { assert, assertEquals } from "@std/assert";
import ts from "typescript";

const FILE = `${import.meta.dirname}/edited.ts`;
const CURSOR = "|";
const SETUP = `
import * as _ from "../mod.ts";
import * as fp from "../fp/mod.ts";
interface Book { title: string; genre: "poem" | "play"; shelf?: { row?: number }; tags: { id: 1 }[] }
declare const book: Book, books: Book[];
`;

/** Returns a function that gives the language service for a line of code. */
function createEditor(options) {
  let text = "";
  const readFile = (name) => name === FILE ? text : ts.sys.readFile(name);
  const service = ts.createLanguageService({
    readFile,
    fileExists: (name) => name === FILE || ts.sys.fileExists(name),
    getCompilationSettings: () => ({
      allowImportingTsExtensions: true,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2023,
      types: [],
      ...options,
    }),
    getCurrentDirectory: () => import.meta.dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getScriptVersion: (name) => name === FILE ? text : "",
  });
  return (code) => {
    text = SETUP + code;
    return service;
  };
}

function errorsOf(service) {
  return service.getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "))
    .join("\n");
}

const edit = createEditor({ strict: true });

for (
  const [code, offer] of [
    [`_.set(book, "|", 1)`, "title"],
    [`_.unset(book, "tags[0].|")`, "tags[0].id"],
    [`_.get(book, ["shelf", "|"])`, "row"],
    [`_.omit(book, "title", "|")`, "genre"],
    [`_.pipe(books, fp.sortBy("-|"))`, "-title"],
    [`_.pipe(books, fp.uniqBy("shelf.|"))`, "shelf.row"],
    [`_.filter(books, { title: "", | })`, "genre"],
    [`_.mergeDeep(book, { title: "", shelf: { | } })`, "row"],
  ]
) {
  Deno.test(`an editor completes ${code}`, () => {
    const position = SETUP.length + code.indexOf(CURSOR);
    const { entries } = edit(code.replace(CURSOR, ""))
      .getCompletionsAtPosition(FILE, position, {});
    assert(entries.some(({ name }) => name === offer), `no ${offer}`);
  });
}

for (
  const [code, hint] of [
    [`_.filter(books, { genre: "ode" })`, `"play"`],
    [`_.find(books, "shelf.rwo")`, `"shelf.row"`],
    [`_.sortBy(books, "titel")`, `"title"`],
    [`_.takeWhile(books, { genre: "ode" })`, `"play"`],
    [`_.pickBy({ book }, { genre: "ode" })`, `"play"`],
    [`_.retry(() => 1, { tries: 5 })`, `'tries'`],
  ]
) {
  Deno.test(`the error for ${code} shows ${hint}`, () => {
    const errors = errorsOf(edit(code));
    assert(errors.includes(hint), errors);
  });
}

Deno.test("the paths of a type end at a DOM node", () => {
  const code = `"title" satisfies _.Paths<Book & { node: HTMLElement }>`;
  assertEquals(errorsOf(edit(code)), "");
});

Deno.test("a path through optional keys has its type without strictNullChecks", () => {
  const code = `
    _.get(book.shelf, "row").toFixed();
    _.update(book, "shelf", (shelf) => ({ row: shelf.row }));`;
  assertEquals(errorsOf(createEditor({ strict: false })(code)), "");
});
