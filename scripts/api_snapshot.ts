// Describes a package's public API as text, one fact to a line, and compares
// two such descriptions. No line depends on where a declaration stands in its
// folder, so moving code changes nothing, and a lost line is a possible break.
import { posix } from "node:path";
import ts from "typescript";

/** The lines of each entry, by the entry's name: `main`, `arrays`, `fp`… */
export type Snapshot = Map<string, string[]>;

/** The lines that only one of two snapshots has, each with its entry's name. */
export interface Changes {
  removed: string[];
  added: string[];
}

interface Entry {
  name: string;
  file: string;
}

/** A declaration that an export is, or mentions at any distance. */
interface Definition {
  /** The first entry of the nearest folder that has one. Its lines go there. */
  origin: string;
  /** Its own name, and a number if its origin has several of that name. */
  name: string;
}

function createProgram(
  files: string[],
  read: (file: string) => string | undefined,
): ts.Program {
  return ts.createProgram(files, {
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    noEmit: true,
    noLib: true, // So any name that resolves is one of ours.
    types: [],
  }, {
    readFile: read,
    fileExists: (file) => read(file) !== undefined,
    getSourceFile: (file, options) =>
      ts.createSourceFile(file, read(file)!, options, true),
    getCanonicalFileName: (file) => file,
    getCurrentDirectory: () => "",
    getDefaultLibFileName: () => "",
    getNewLine: () => "\n",
    useCaseSensitiveFileNames: () => true,
    writeFile() {},
  });
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** What callers see of `symbol`: not the body under a function's overloads. */
function visibleDeclarations(symbol: ts.Symbol): ts.Declaration[] {
  const declarations = symbol.declarations!;
  const isOverloaded = declarations.filter(ts.isFunctionDeclaration).length > 1;
  return declarations.filter((node) =>
    !(isOverloaded && ts.isFunctionDeclaration(node) && node.body)
  );
}

/** Members by name. Overloads keep their order, which decides what a call gets. */
function sortMembers(members: readonly ts.Node[]): ts.Node[] {
  const nameOf = (node: ts.Node) =>
    (node as ts.NamedDeclaration).name?.getText() ?? "";
  return members.toSorted((a, b) => compareText(nameOf(a), nameOf(b)));
}

/** Prints `symbol` under `name`, and what it mentions as `rename` says. */
function describe(
  symbol: ts.Symbol,
  name: string,
  rename: (node: ts.Identifier) => string | undefined,
): string[] {
  const printer = ts.createPrinter({ removeComments: true }, {
    substituteNode(_hint, node) {
      if (ts.isTypeLiteralNode(node)) {
        const members = sortMembers(node.members) as ts.TypeElement[];
        return ts.factory.createTypeLiteralNode(members);
      }
      const text = ts.isIdentifier(node) && rename(node);
      return text ? ts.factory.createIdentifier(text) : node;
    },
  });

  /** One line, the same however the source wraps it. */
  function print(node: ts.Node): string {
    return printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/\s+/g, " ")
      .replace(/([[(<]) |,? (?=[\])])/g, "$1")
      .replace(/^export |;$/g, "");
  }

  function generics(node: ts.DeclarationWithTypeParameterChildren): string {
    const { typeParameters } = node;
    return typeParameters ? `<${typeParameters.map(print).join(", ")}>` : "";
  }

  function printMembers(members: readonly ts.Node[]): string[] {
    return sortMembers(members).map((member) => `${name} { ${print(member)} }`);
  }

  return visibleDeclarations(symbol).flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) {
      const parameters = node.parameters.map(print).join(", ");
      return `${name}${generics(node)}(${parameters}): ${print(node.type!)}`;
    }
    if (ts.isVariableDeclaration(node)) {
      // Without an annotation, the type is that of the value.
      if (!node.type) return `${name} = ${print(node.initializer!)}`;
      return ts.isTypeLiteralNode(node.type)
        ? printMembers(node.type.members)
        : `${name}: ${print(node.type)}`;
    }
    if (ts.isInterfaceDeclaration(node)) {
      const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
      return [
        `interface ${name}${generics(node)}`,
        ...bases.map((base) => `${name} extends ${print(base)}`),
        ...printMembers(node.members),
      ];
    }
    if (ts.isTypeAliasDeclaration(node)) {
      return `type ${name}${generics(node)} = ${print(node.type)}`;
    }
    if (ts.isModuleDeclaration(node)) {
      return printMembers((node.body as ts.ModuleBlock).statements);
    }
    throw new Error(`Cannot describe ${name}, a ${ts.SyntaxKind[node.kind]}`);
  });
}

function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  const isAlias = symbol.flags & ts.SymbolFlags.Alias;
  return isAlias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The top-level declaration that `node` names, if it names one. */
function mentionedBy(
  checker: ts.TypeChecker,
  node: ts.Identifier,
): ts.Symbol | undefined {
  const named = checker.getSymbolAtLocation(node);
  const symbol = named && resolveAlias(checker, named);
  const [declaration] = symbol?.declarations ?? [];
  if (!declaration || ts.isSourceFile(declaration)) return undefined;
  const statement = ts.isVariableDeclaration(declaration)
    ? declaration.parent.parent
    : declaration;
  return ts.isSourceFile(statement.parent) ? symbol : undefined;
}

function originOf(symbol: ts.Symbol, entries: Entry[]): string {
  let folder = symbol.declarations![0].getSourceFile().fileName;
  while (true) {
    folder = posix.dirname(folder);
    const entry = entries.find(({ file }) => posix.dirname(file) === folder);
    if (entry || folder === ".") return (entry ?? entries[0]).name;
  }
}

/** Names `exported` and all that they mention, in the order of their lines. */
function define(
  checker: ts.TypeChecker,
  exported: ts.Symbol[],
  entries: Entry[],
): Map<ts.Symbol, Definition> {
  const reached = new Set(exported);
  const found = [];
  // The set grows as this loop describes its members.
  for (const symbol of reached) {
    const text = describe(symbol, "", (node) => {
      const mentioned = mentionedBy(checker, node);
      if (mentioned) reached.add(mentioned);
      return undefined;
    }).join("\n");
    found.push({ symbol, text, name: declaredName(symbol) });
  }
  found.sort((a, b) =>
    compareText(a.name, b.name) || compareText(a.text, b.text)
  );

  const definitions = new Map<ts.Symbol, Definition>();
  const counts = new Map<string, number>();
  for (const { symbol, name } of found) {
    const origin = originOf(symbol, entries);
    const count = (counts.get(`${origin}.${name}`) ?? 0) + 1;
    counts.set(`${origin}.${name}`, count);
    definitions.set(symbol, {
      origin,
      name: count > 1 ? `${name}#${count}` : name,
    });
  }
  return definitions;
}

/** A default export's symbol is called `default`, whatever its declaration is. */
function declaredName(symbol: ts.Symbol): string {
  return ts.getNameOfDeclaration(symbol.declarations![0])?.getText() ??
    symbol.name;
}

function exportsOf(program: ts.Program, file: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const values = checker.getTypeOfSymbol(module);
  return checker.getExportsOfModule(module).map((symbol) => ({
    name: symbol.name,
    symbol: resolveAlias(checker, symbol),
    isValue: checker.getPropertyOfType(values, symbol.name) !== undefined,
  })).sort((a, b) => compareText(a.name, b.name));
}

/** Describes the entries of deno.json's `exports`, whose files `read` gives. */
export function takeSnapshot(
  exports: Record<string, string>,
  read: (file: string) => string | undefined,
): Snapshot {
  const entries = Object.entries(exports)
    .sort(([a], [b]) => compareText(a, b))
    .map(([subpath, file]) => ({
      name: subpath.slice("./".length).replaceAll("/", "-") || "main",
      file: posix.normalize(file),
    }));
  const program = createProgram(entries.map(({ file }) => file), read);
  const checker = program.getTypeChecker();
  const exported = new Map(
    entries.map(({ name, file }) => [name, exportsOf(program, file)]),
  );
  const symbols = [...exported.values()].flat().map(({ symbol }) => symbol);
  const definitions = define(checker, symbols, entries);

  /** What `symbol` is called in the lines of `entry`. */
  function nameIn(entry: string, symbol: ts.Symbol): string {
    const { origin, name } = definitions.get(symbol)!;
    return origin === entry ? name : `${origin}.${name}`;
  }

  const snapshot: Snapshot = new Map();
  for (const [entry, list] of exported) {
    const lines = list.map(({ name, symbol, isValue }) => {
      const target = nameIn(entry, symbol);
      const pointer = target === name ? "" : ` = ${target}`;
      return `export ${isValue ? "value" : "type"} ${name}${pointer}`;
    });
    snapshot.set(entry, lines);
  }
  for (const [symbol, { origin, name }] of definitions) {
    const lines = describe(symbol, name, (node) => {
      const mentioned = mentionedBy(checker, node);
      return mentioned && nameIn(origin, mentioned);
    });
    snapshot.get(origin)!.push(...lines);
  }
  return snapshot;
}

/** What `after` has lost and gained. A dropped entry loses every line. */
export function compareSnapshots(before: Snapshot, after: Snapshot): Changes {
  const [had, has] = [before, after].map((snapshot) =>
    new Set(
      [...snapshot].flatMap(([entry, lines]) =>
        lines.map((line) => `${entry}: ${line}`)
      ),
    )
  );
  return { removed: [...had.difference(has)], added: [...has.difference(had)] };
}

/** Why the committed snapshot may not stand or be replaced, if there is a reason. */
export function objectionTo(
  { removed, added }: Changes,
  flags: readonly string[],
): string | undefined {
  if (removed.length > 0 && !flags.includes("--allow-breaking")) {
    return "A removed line may break a program. If none does, run `deno task api --allow-breaking`.";
  }
  if (removed.length + added.length > 0 && flags.includes("--check")) {
    return "The API differs from api/. If that is meant, run `deno task api`.";
  }
}
