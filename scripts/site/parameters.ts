// The parameters of a function in plain words, for a reader who leaves its types folded.
import ts from "typescript";
import {
  filesOf,
  type Generic,
  type Overload,
  type Parameter,
  readInterfaces,
} from "../signatures.ts";

/** A parameter in one of the overloads that have it. */
interface Use {
  parameter: Parameter;
  overload: Overload;
}

const interfaces = readInterfaces(filesOf("./types.ts"));

/** What a type admits, by its name. The first match counts. */
const MEANINGS: [name: RegExp, ...meanings: string[]][] = [
  [/Options|^(Pick|Omit|Intl)$/, "an options object"],
  [/^(List|ListObject|Iterable)$/, "an array", "another iterable"],
  [/^AsyncIterable$/, "an async iterable"],
  [/^Collection$/, "a list", "a record", "a Map"],
  [/Shorthand$|^Condition$/, "a function", "a path", "a pattern"],
  [/^(KeyOrCallback|NestKey|SortKeys)$/, "a function", "a path"],
  [/^ListOr/, "a list", "a function in last place"],
  [
    /(Callback|Guard|Reducer|Customizer|Test|Updater|Function|Step)$/,
    "a function",
  ],
  [/Paths$/, "a path", "an array of paths"],
  [/Path$/, "a path"],
  [/^(MethodKey|PropertyKey)$/, "a key"],
  [/^Replacement$/, "a string", "a function"],
  [/^(number|Operand)$/, "a number"],
  [/^(object|Record)$/, "an object"],
  [/^(unknown|Storable)$/, "any value"],
  [/^(Nil|null|undefined)$/],
];

const anyOf = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** The `Bound` of a type parameter that is written as `T extends Bound`. */
function boundOf(generic: string): ts.TypeNode | undefined {
  const code = `type Parsed<${generic}> = never`;
  const [node] = ts.createSourceFile("", code, ts.ScriptTarget.Latest, true)
    .statements;
  return (node as ts.TypeAliasDeclaration).typeParameters![0].constraint;
}

function parseType(text: string): ts.TypeNode {
  return boundOf(`T extends ${text}`)!;
}

/** What `type` admits, or with `isRest` what its elements do. */
function meaningsOf(
  type: ts.TypeNode,
  generics: Generic[],
  isRest = false,
): string[] {
  const within = (part: ts.TypeNode) => meaningsOf(part, generics, isRest);
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(within);
  if (ts.isIntersectionTypeNode(type)) return within(type.types[0]);
  if (ts.isParenthesizedTypeNode(type)) return within(type.type);
  if (ts.isFunctionTypeNode(type)) return ["a function"];
  if (ts.isTupleTypeNode(type)) return isRest ? [] : ["an array"];
  if (ts.isArrayTypeNode(type)) {
    return isRest ? meaningsOf(type.elementType, generics) : ["an array"];
  }
  const [name] = type.getText().match(/\w+/) ?? [""];
  if (name === "readonly") return within((type as ts.TypeOperatorNode).type);
  if (name === "keyof") return ["a key"];
  if (name === "OneOrArray") {
    const [element] = (type as ts.TypeReferenceNode).typeArguments!;
    return [...within(element), "an array of them"];
  }
  const generic = generics.find((each) => each.name === name);
  if (generic) return within(boundOf(generic.text) ?? parseType("unknown"));
  const known = MEANINGS.find(([pattern]) => pattern.test(name));
  if (known) return known.slice(1) as string[];
  const isPlain = /^(string|boolean|bigint|Date|RegExp)$/.test(name);
  return [isPlain ? `a ${name}` : `a value of type \`${name}\``];
}

/** What the parameter `name` takes, over all its uses. */
function kindOf(name: string, uses: Use[]): string {
  const meanings = uses.flatMap(({ parameter: { type, rest }, overload }) =>
    meaningsOf(parseType(type), overload.generics, rest)
  );
  if (!meanings.includes("any value")) return anyOf.format(new Set(meanings));
  // Such a type is loose so that nil and the like may pass. The name says more.
  if (name === "object") return "an object";
  return name.endsWith("text") ? "a string" : "any value";
}

/** The members of the options that the parameter takes, as a nested list. */
function optionsOf(uses: Use[]): string[] {
  const types = uses.map(({ parameter }) => parameter.type).join(" ");
  const items = [...interfaces]
    .filter(([name]) => name.endsWith("Options") && types.includes(name))
    .flatMap(([, members]) => members)
    .map(({ name, summary }) => `  - \`${name}\`: ${summary}`);
  return [...new Set(items)];
}

function item([name, uses]: [string, Use[]]): string {
  const dots = uses.some(({ parameter }) => parameter.rest) ? "..." : "";
  const isOptional = uses.some(({ parameter }) => parameter.optional);
  const label = `\`${dots}${name}\`${isOptional ? " (optional)" : ""}`;
  const note = uses.flatMap(({ overload }) => overload.doc.tags)
    .find(([tag, text]) => tag === "param" && text.startsWith(`${name} `))
    ?.[1].slice(name.length);
  const kind = kindOf(name, uses);
  // A note in the JSDoc says more than the name of a type does.
  const showsKind = kind && !(note && kind.includes("`"));
  const text = `${showsKind ? ` ${kind}.` : ""}${note ?? ""}`;
  return [`- ${label}${text && ":"}${text}`, ...optionsOf(uses)].join("\n");
}

/** Whether a parameter is the third or later of a series: `fn1`, `fn2`, `fn3`. */
export function isLateInSeries({ name }: Parameter): boolean {
  return Number(name.match(/\d+$/)) > 2;
}

/** A Markdown list with an item for each name of a parameter in `overloads`. */
export function parameterList(overloads: Overload[]): string {
  const uses = overloads.flatMap((overload) =>
    overload.parameters.filter((parameter) => !isLateInSeries(parameter))
      .map((parameter) => ({ parameter, overload }))
  );
  return [...Map.groupBy(uses, ({ parameter }) => parameter.name)].map(item)
    .join("\n");
}
