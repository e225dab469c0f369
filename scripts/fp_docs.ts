// The JSDoc of an `fp` function: its order of arguments, and main's example with
// the calls rearranged.
import ts from "typescript";
import { entryOf, mutates, titleOf } from "./entries.ts";
import { FP_EXAMPLES } from "./fp_examples.ts";
import { type Export, mentions } from "./signatures.ts";

const PACKAGE = "@tydash/tydash";

/** The room on a line of a comment. */
const WIDTH = 77;

/** A function of `fp`, and what it is made from. */
export interface FpFunction {
  name: string;
  /** The positions, in main, of its arguments. */
  order: number[];
  main: Export;
  /** Its entry in fp/variants.ts, if it differs by more than the order. */
  variant: Export | undefined;
}

/** The whole JSDoc comment of `fn`. */
export function fpDoc(fn: FpFunction): string {
  const { name, order, main, variant } = fn;
  const { summary } = variant ?? main;
  if (mutates(summary)) {
    throw new Error(`${name} mutates, so it needs a copy in fp/variants.ts`);
  }
  const call = `\`${name}(${parameterNames(fn).join(", ")})\``;
  const example = writtenExample(name) ?? derivedExample(fn);
  const lines = [
    ...wrap(`${call}${order.length > 1 ? ", curried" : ""}. ${summary}`),
    "",
    ...example ? ["@example", "```ts", ...example, "```", ""] : [],
    `@see {@link base.${name} | ${name}} in the main entry.`,
    `@category ${titleOf(entryOf(main.file))}`,
  ];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"]
    .join("\n");
}

/** Breaks `text` into lines that fit a comment. */
function wrap(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S+`, "g"))!;
}

/** The names of the parameters, from the first overload that `fp` can call. */
function parameterNames({ order, main, variant }: FpFunction): string[] {
  const { overloads } = variant?.overloads.length ? variant : main;
  const { parameters } = overloads.find(({ parameters }) =>
    order.every((position) => position < parameters.length) &&
    parameters.every(({ optional, rest }, i) =>
      order.includes(i) || optional || rest
    )
  )!;
  // `fp` takes one argument where main has a rest parameter.
  return order.map((position) => parameters[position])
    .map(({ name, rest }) => rest ? name.replace(/(?<=x)es$|s$/, "") : name);
}

function writtenExample(name: string): string[] | undefined {
  if (!Object.hasOwn(FP_EXAMPLES, name)) return undefined;
  const [call, result] = FP_EXAMPLES[name];
  const line = `assertEquals(${call}, ${result});`;
  return [
    `import { ${name} } from "${PACKAGE}/fp";`,
    `import { assertEquals } from "@std/assert";`,
    "",
    ...line.length <= WIDTH
      ? [line]
      : ["assertEquals(", `  ${call},`, `  ${result},`, ");"],
  ];
}

/**
 * Main's example, rewritten for `fp`. That is sound if the function differs only
 * by its order, and each call that remains passes exactly the arguments of `fp`.
 * An assertion that makes any other use of the function is left out.
 */
function derivedExample(fn: FpFunction): string[] | undefined {
  const { name, main, variant } = fn;
  if (variant) return undefined;
  const source = ts.createSourceFile(
    "example.ts",
    main.doc.examples[0] ?? "",
    ts.ScriptTarget.Latest,
    true,
  );
  let body = "";
  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement)) continue;
    const text = rearranged(statement, fn);
    if (text !== undefined) body += text;
    else if (!statement.getText().startsWith("assert")) return undefined;
  }
  if (!mentions(body, name) || !/\bassert/.test(body)) return undefined;
  if (hasUnusedVariable(source, body)) return undefined;
  const imports = source.statements.filter(ts.isImportDeclaration)
    .flatMap((declaration) => importFor(declaration, name, body));
  return [
    `import { ${name} } from "${PACKAGE}/fp";`,
    ...imports,
    "",
    ...body.trim().split("\n"),
  ];
}

/** The text of `node` with each call in `fp`'s order, unless a use has no such form. */
function rearranged(node: ts.Node, fn: FpFunction): string | undefined {
  const { name, order } = fn;
  if (ts.isIdentifier(node) && node.text === name && !isKey(node)) {
    // As a callback, a function of one argument is the same in both entries.
    const isSame = order.length === 1 && isArgument(node);
    return isSame ? node.getFullText() : undefined;
  }
  if (ts.isCallExpression(node) && node.expression.getText() === name) {
    const args = node.arguments.map((arg) => rearranged(arg, fn)?.trim());
    const isPlain = !node.typeArguments &&
      !node.arguments.some(ts.isSpreadElement);
    if (!isPlain || args.length !== order.length || args.includes(undefined)) {
      return undefined;
    }
    const given = order.map((position) => args[position]);
    return `${node.expression.getFullText()}(${given.join(", ")})`;
  }
  if (node.getChildCount() === 0) return node.getFullText();
  const parts = node.getChildren().map((child) => rearranged(child, fn));
  return parts.includes(undefined) ? undefined : parts.join("");
}

function isKey(node: ts.Identifier): boolean {
  const { parent } = node;
  return (ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent)) && parent.name === node;
}

function isArgument(node: ts.Identifier): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression !== node;
}

/** Whether `source` declares a variable that only a dropped assertion read. */
function hasUnusedVariable(source: ts.SourceFile, body: string): boolean {
  const words = body.split(/\W+/);
  return source.statements.filter(ts.isVariableStatement)
    .map(({ declarationList }) => declarationList.declarations[0].name)
    .filter(ts.isIdentifier)
    .some(({ text }) => words.indexOf(text) === words.lastIndexOf(text));
}

/** The import, less `name` and whatever `body` does not use. */
function importFor(
  declaration: ts.ImportDeclaration,
  name: string,
  body: string,
): string[] {
  const bindings = declaration.importClause!.namedBindings as ts.NamedImports;
  const used = bindings.elements
    .filter((each) => each.name.text !== name && mentions(body, each.name.text))
    .map((each) => each.getText());
  const from = declaration.moduleSpecifier.getText();
  return used.length > 0 ? [`import { ${used.join(", ")} } from ${from};`] : [];
}
