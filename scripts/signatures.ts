// Reads and prints signatures as text. Only the parser is used, not the checker.
import { posix } from "node:path";
import ts from "typescript";
import { type Doc, docOf } from "./jsdoc.ts";

export interface Generic {
  name: string;
  text: string;
}

export interface Parameter {
  name: string;
  type: string;
  optional?: boolean;
  rest?: boolean;
}

export interface Signature {
  summary: string;
  generics: Generic[];
  parameters: Parameter[];
  result: string;
}

/** A signature as its file has it. */
export interface Overload extends Signature {
  doc: Doc;
  text: string;
}

/** An export, described by its first declaration. A constant has no overloads. */
export interface Export {
  name: string;
  file: string;
  summary: string;
  doc: Doc;
  text: string;
  overloads: Overload[];
}

/** A property of an interface. */
export interface Member {
  name: string;
  summary: string;
}

function parse(file: string): readonly ts.Statement[] {
  const text = Deno.readTextFileSync(file);
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
    .statements;
}

/** The files that `barrel`, which is in the project's root, exports all of. */
export function reexportedBy(barrel: string): string[] {
  return parse(barrel)
    .filter(ts.isExportDeclaration)
    .filter((line) => line.exportClause === undefined)
    .map((line) => (line.moduleSpecifier as ts.StringLiteral).text);
}

/** `entry`, and the files behind it at any depth. */
export function filesOf(entry: string): string[] {
  return [entry, ...reexportedBy(entry).flatMap(filesOf)];
}

function exportsOf(file: string): ts.Statement[] {
  const statements = parse(file);
  const byDefault = statements.find(ts.isExportAssignment)?.expression
    .getText();
  return statements.filter((node) => {
    const isDefault = ts.isVariableStatement(node) &&
      node.declarationList.declarations[0].name.getText() === byDefault;
    const modifiers = ts.canHaveModifiers(node) ? ts.getModifiers(node) : [];
    return isDefault ||
      modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
  });
}

/** The names of the types that `files` export. */
export function readTypeNames(files: string[]): string[] {
  return files.flatMap(exportsOf)
    .filter((node) =>
      ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)
    )
    .map((node) => node.name.text);
}

/** What callers see of each function and constant that `files` export, by name. */
export function readExports(files: string[]): Map<string, Export> {
  const found = new Map<string, Export>();
  for (const file of files) {
    for (const node of exportsOf(file)) {
      if (ts.isVariableStatement(node)) {
        const [{ name: identifier, type }] = node.declarationList.declarations;
        const name = identifier.getText();
        const text = `const ${name}: ${type?.getText()};`;
        const doc = docOf(node);
        const { summary } = doc;
        found.set(name, { name, file, summary, doc, text, overloads: [] });
      } else if (ts.isFunctionDeclaration(node)) {
        const name = node.name!.text;
        const overload = describe(node);
        const { summary, doc, text } = overload;
        const known = found.get(name);
        if (!known) {
          const overloads = [overload];
          found.set(name, { name, file, summary, doc, text, overloads });
        } else if (!node.body) known.overloads.push(overload);
      }
    }
  }
  return sortedByName([...found]);
}

/**
 * What callers see of `entry`, with all that it exports from other files. An
 * alias is a key that differs from its export's `name`.
 */
export function readEntry(entry: string): Map<string, Export> {
  const found = [...readExports([entry])];
  for (const line of parse(entry).filter(ts.isExportDeclaration)) {
    const { isTypeOnly, moduleSpecifier, exportClause } = line;
    if (isTypeOnly || !moduleSpecifier) continue;
    const { text } = moduleSpecifier as ts.StringLiteral;
    const offered = readEntry(posix.join(posix.dirname(entry), text));
    if (!exportClause) found.push(...offered);
    else if (ts.isNamedExports(exportClause)) {
      for (const { name, propertyName = name } of exportClause.elements) {
        const value = offered.get(propertyName.text);
        if (value) found.push([name.text, value]);
      }
    }
  }
  return sortedByName(found);
}

function sortedByName(exports: [string, Export][]): Map<string, Export> {
  return new Map(exports.sort(([a], [b]) => a < b ? -1 : 1));
}

/** The members of each interface that `files` export, inherited ones last. */
export function readInterfaces(files: string[]): Map<string, Member[]> {
  const nodes = files.flatMap(exportsOf).filter(ts.isInterfaceDeclaration);
  function membersOf(node: ts.InterfaceDeclaration): Member[] {
    const heritage = node.heritageClauses?.[0].getText() ?? "";
    const bases = nodes.filter(({ name }) => mentions(heritage, name.text));
    const own = node.members.filter((member) => member.name).map((member) => ({
      name: member.name!.getText(),
      summary: docOf(member).summary,
    }));
    return [...own, ...bases.flatMap(membersOf)];
  }
  return new Map(nodes.map((node) => [node.name.text, membersOf(node)]));
}

function describe(node: ts.FunctionDeclaration): Overload {
  const doc = docOf(node);
  const head = node.getText().slice(0, node.type!.end - node.getStart());
  return {
    summary: doc.summary,
    doc,
    text: `${head.replace(/^export (async )?function\*?/, "function")};`,
    generics: (node.typeParameters ?? []).map((generic) => ({
      name: generic.name.text,
      text: generic.getText(),
    })),
    parameters: node.parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: parameter.type!.getText(),
      optional: Boolean(parameter.questionToken),
      rest: Boolean(parameter.dotDotDotToken),
    })),
    result: node.type!.getText(),
  };
}

/** Whether `text` has `name` as a whole word. */
export function mentions(text: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(text);
}

/** One argument of a rest parameter, if its type is written as `T[]`. */
export function oneOf({ name, type }: Parameter): Parameter | undefined {
  return type.endsWith("[]")
    ? { name, type: type.replace(/^readonly /, "").slice(0, -2) }
    : undefined;
}

/** The result of `signature` for a call that is given only `parameters`. */
export function resultFor(
  { result }: Signature,
  parameters: Parameter[],
): string {
  const guarded = result.match(/^(\w+) is\b/)?.[1];
  return !guarded || parameters.some(({ name }) => name === guarded)
    ? result
    : "boolean";
}

/** Prints `<T>(a: A, b?: B)`. */
export function printHead(
  generics: Generic[],
  parameters: Parameter[],
): string {
  const list = parameters.map(({ name, type, optional, rest }) =>
    `${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${type}`
  );
  const angles = generics.map(({ text }) => text).join(", ");
  return `${angles && `<${angles}>`}(${list.join(", ")})`;
}
