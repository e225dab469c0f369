// Reads and prints signatures as text. Only the parser is used, not the checker.
import ts from "typescript";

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

/** An export's summary and overloads. A constant has no overloads. */
export interface Export {
  file: string;
  summary: string;
  overloads: Signature[];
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
  return parse(file).filter((node) =>
    ts.canHaveModifiers(node) &&
    ts.getModifiers(node)?.some(({ kind }) =>
      kind === ts.SyntaxKind.ExportKeyword
    )
  );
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
        const name = node.declarationList.declarations[0].name.getText();
        found.set(name, { file, summary: summaryOf(node), overloads: [] });
      } else if (ts.isFunctionDeclaration(node)) {
        const known = found.get(node.name!.text);
        if (!known) {
          found.set(node.name!.text, {
            file,
            summary: summaryOf(node),
            overloads: [describe(node)],
          });
        } else if (!node.body) known.overloads.push(describe(node));
      }
    }
  }
  return new Map([...found].sort(([a], [b]) => a < b ? -1 : 1));
}

function summaryOf(node: ts.Node): string {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const text = ts.getTextOfJSDocComment(doc?.comment) ?? "";
  return text.split("\n\n")[0].replaceAll("\n", " ");
}

function describe(node: ts.FunctionDeclaration): Signature {
  return {
    summary: summaryOf(node),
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
