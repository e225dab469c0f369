// What the site says of one function, as Markdown made from its JSDoc.
import { NOT_STEPS } from "../../internal/chain/steps.ts";
import { entryOf } from "../entries.ts";
import { leadingDoc } from "../function_index.ts";
import type { Doc } from "../jsdoc.ts";
import type { Export, Overload, Parameter } from "../signatures.ts";
import { isLateInSeries, parameterList } from "./parameters.ts";

function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

function section(title: string, ...parts: (string | undefined)[]): string {
  const body = blocks(...parts);
  return body && `## ${title}\n\n${body}`;
}

function example(code: string): string {
  return `\`\`\`ts\n${code}\`\`\``;
}

function folded(title: string, body: string): string {
  return body && `::: details ${title}\n${body}\n:::`;
}

function types(title: string, { text, overloads }: Export): string {
  const all = overloads.length ? overloads.map(({ text }) => text) : [text];
  return folded(title, example(`${all.join("\n\n")}\n`));
}

function printNames(parameters: Parameter[]): string {
  const names = parameters.map((parameter) => {
    const { name, optional, rest } = parameter;
    if (isLateInSeries(parameter)) return "…";
    return `${rest ? "..." : ""}${name}${optional ? "?" : ""}`;
  });
  return [...new Set(names)].join(", ");
}

/** The overloads, in groups that share a description. */
function formsOf({ overloads }: Export): Overload[][] {
  return [...Map.groupBy(overloads, ({ doc }) => doc.description).values()];
}

function calls(name: string, overloads: Overload[]): string {
  const all = overloads.map(({ parameters }) =>
    `\`${name}(${printNames(parameters)})\``
  );
  return [...new Set(all)].join(", ");
}

/** The ways to call `fn`, each with its description unless the page opens with it. */
function usage(fn: Export): string {
  const opening = leadingDoc(fn).description;
  const forms = formsOf(fn);
  const arity = forms[0]?.[0].parameters.length;
  return blocks(...forms.map((form, index) => {
    const { doc: { description }, parameters } = form[0];
    if (description === opening || !description) return calls(fn.name, form);
    // Such an overload is there for its types, and repeats what the first says.
    const isForCallback = index > 0 && parameters.length === arity &&
      /\b(the callback|guard)\b/.test(description);
    return !isForCallback && `${calls(fn.name, form)}: ${description}`;
  }));
}

function docsOf({ doc, overloads }: Export): Doc[] {
  return overloads.length ? overloads.map(({ doc }) => doc) : [doc];
}

function examples(fn: Export): string {
  const all = new Set(docsOf(fn).flatMap((doc) => doc.examples));
  return blocks(...[...all].map(example));
}

/** The text of each tag named `wanted`, with a leading `{Type}` as code. */
function tagged(fn: Export, wanted: string): string {
  const all = docsOf(fn).flatMap(({ tags }) => tags)
    .filter(([name]) => name === wanted)
    .map(([, text]) => text.replace(/^\{(.*?)\}/, "`$1`:"));
  return blocks(...new Set(all));
}

function chainForm({ name, file, overloads }: Export): string | undefined {
  const isStep = !["chain", "fp"].includes(entryOf(file)) &&
    !NOT_STEPS.includes(name);
  if (!isStep) return undefined;
  const { parameters } = overloads.find((each) => each.parameters.length) ??
    overloads[0];
  const [first] = parameters;
  const data = first && !first.rest ? first.name : "first";
  const others = first?.rest ? parameters : parameters.slice(1);
  return `\`chain(${data}).${name}(${printNames(others)})\``;
}

function fpForm(fn: Export, inFp: Export | undefined): string | undefined {
  if (!inFp || entryOf(fn.file) === "fp") return undefined;
  if (entryOf(inFp.file) !== "fp") {
    return "`@tydash/tydash/fp` exports it as it is.";
  }
  return blocks(
    inFp.doc.description.replace(fn.summary, ""),
    examples(inFp),
    types("Types in fp", inFp),
  );
}

/** Turns `{@link name}` into code. */
function withoutInlineTags(text: string): string {
  return text.replace(/\{@link\w* ([\w.]+)[^}]*\}/g, "`$1`");
}

/** The page of `fn`, of which `inFp` is the export of the same name in `fp`. */
export function functionPage(fn: Export, inFp: Export | undefined): string {
  return withoutInlineTags(blocks(
    `# ${fn.name.replaceAll("_", "\\_")}`,
    leadingDoc(fn).description,
    examples(fn),
    section("Usage", usage(fn)),
    section("Parameters", parameterList(fn.overloads)),
    types("Types", fn),
    section("Returns", tagged(fn, "returns")),
    section("Throws", tagged(fn, "throws")),
    section("In a chain", chainForm(fn)),
    section("In fp", fpForm(fn, inFp)),
  ));
}

/** The short section of a function that compat exports as `name`. */
export function compatSection([name, fn]: [string, Export]): string {
  const title = name.replaceAll("_", "\\_");
  if (name !== fn.name) {
    return section(title, `Another name for \`${fn.name}\`.`);
  }
  // `guard` is how lodash's functions know that `map` is calling them.
  const call = calls(name, formsOf(fn)[0] ?? []).replaceAll(", guard?", "");
  return withoutInlineTags(section(
    title,
    `${call && `${call}: `}${leadingDoc(fn).description}`,
    folded("Example", examples(fn)),
  ));
}
