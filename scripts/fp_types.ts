// Turns a function's signatures into the call signatures of its curried variant.
import {
  type Generic,
  mentions,
  oneOf,
  type Parameter,
  printHead,
  resultFor,
  type Signature,
} from "./signatures.ts";

/** A signature with its parameters in `fp`'s order, and which of them is the data. */
interface Curried extends Signature {
  data: string;
  /** What the call that completes it may pass as well. */
  surplus?: Parameter;
  /** A type parameter that only the context, as in `pipe`, can reveal before the data. */
  contextual?: string;
}

/** `signature` with the parameters at `order`, if it can be called with those alone. */
function reorder(signature: Signature, order: number[]): Curried | undefined {
  const { parameters } = signature;
  const chosen = order.map((i) =>
    parameters[i]?.rest ? oneOf(parameters[i]) : parameters[i]
  );
  const others = parameters.filter((_, i) => !order.includes(i));
  if (
    chosen.includes(undefined) || !others.every((p) => p.optional || p.rest)
  ) return undefined;
  const required = chosen.map((parameter) => ({
    name: parameter!.name,
    type:
      parameter!.optional && !/\bNil\b|^Checked|^unknown$/.test(parameter!.type)
        ? `(${parameter!.type}) | Nil`
        : parameter!.type,
  }));
  return { ...signature, parameters: required, data: parameters[0].name };
}

/** The call signatures for `overloads`, whose arguments come in `order`. */
export function fpForms(
  overloads: Signature[],
  order: number[],
  surplus?: (last: Parameter) => Parameter,
): string[] {
  const usable = overloads.flatMap((signature) =>
    reorder(signature, order) ?? []
  )
    .map((form) => ({ ...form, surplus: surplus?.(form.parameters.at(-1)!) }));
  if (usable.length === 0) return [];
  const deferred = usable.map((form) => ({
    ...deferElement(deferChecks(form)),
    contextual: collectionOf(form),
  }));
  const forms = [
    ...placeholderForms(usable.at(-1)!),
    ...deferred.flatMap(groupings),
    ...usable.flatMap(annotatedForms),
  ];
  // A repeat stays in last place, which is all that inference reads of a value.
  return forms.filter((form, i) =>
    forms.indexOf(form) === i ||
    (i === forms.length - 1 && form !== forms[i - 1])
  );
}

/** Every way to spread the parameters over calls, the single call first. */
function groupings(form: Curried): string[] {
  const { parameters } = form;
  return parameters.map((_, i) => parameters.length - i)
    .map((cut) =>
      printCall(form, parameters.slice(0, cut), parameters.slice(cut))
    );
}

/** The type parameters that `parameters` mention, and those that these mention. */
function genericsOf(generics: Generic[], parameters: Parameter[]): Generic[] {
  const direct = generics.filter(({ name }) =>
    parameters.some(({ type }) => mentions(type, name))
  );
  return generics.filter(({ name }) =>
    direct.some(({ text }) => mentions(text, name))
  );
}

/** A type parameter is declared by the first call that mentions it. */
function printCall(
  form: Curried,
  now: Parameter[],
  later: Parameter[],
): string {
  if (later.length === 0) {
    const all = form.surplus ? [...now, form.surplus] : now;
    return `${printHead(withoutGaps(form.generics), all)}: ${
      resultFor(form, now)
    };`;
  }
  const used = genericsOf(form.generics, now);
  const generics = form.generics.filter((generic) => !used.includes(generic));
  const next = groupings({
    ...form,
    generics,
    parameters: later,
    contextual: undefined,
  }).join(" ");
  if (!form.contextual || now.some(({ name }) => name === form.data)) {
    return `${printHead(withoutGaps(used), now)}: { ${next} };`;
  }
  // With no context this form must not apply, so that an annotated one can.
  const [first, ...others] = now;
  const gate = `(${first.type}) & Inferred<${form.contextual}>`;
  const defaulted = used.map((generic) => ({
    ...generic,
    text: / = /.test(generic.text)
      ? generic.text
      : `${generic.text} = ${
        generic.name === form.contextual
          ? "never"
          : generic.text.split(" extends ")[1] ?? "unknown"
      }`,
  }));
  return `${
    printHead(defaulted, [{ ...first, type: gate }, ...others])
  }: { ${next} };`;
}

/** A type parameter with no default cannot follow one that has one. */
function withoutGaps(generics: Generic[]): Generic[] {
  const hasDefault = ({ text }: Generic) => / = /.test(text);
  return [
    ...generics.filter((generic) => !hasDefault(generic)),
    ...generics.filter(hasDefault),
  ];
}

/** `form` with `check` added to the type of its data. */
function checkData(form: Curried, check: string): Curried {
  const parameters = form.parameters.map((parameter) =>
    parameter.name === form.data
      ? { ...parameter, type: `(${parameter.type}) & ${check}` }
      : parameter
  );
  return { ...form, parameters };
}

/** A path or a shorthand is taken as it comes, and checked when the data does. */
function deferChecks(form: Curried): Curried {
  const at = form.parameters.findIndex(({ type }) => /^Checked\w+</.test(type));
  if (at < 0) return form;
  const { name, type } = form.parameters[at];
  const given = type.match(/, (\w+)>$/)![1];
  const parameters = form.parameters.with(at, { name, type: given });
  return checkData({ ...form, parameters }, `Fits<${given}, ${type}>`);
}

/** An element given before its list must not decide the list's type, but fit it. */
function deferElement(form: Curried): Curried {
  const element = form.parameters.find(({ name }) => name === form.data)!.type
    .match(/^List<(\w+)>$/)?.[1];
  const at = form.parameters.findIndex(({ type }) => type === element);
  if (at < 0) return form;
  const generics = [{ name: "Given", text: "const Given" }, ...form.generics];
  const parameters = form.parameters.with(at, {
    ...form.parameters[at],
    type: "Given",
  });
  return checkData(
    { ...form, generics, parameters },
    `Fits<Given, ${element}>`,
  );
}

/** The collection `C` or the list `L` whose values the first parameter is called with. */
function collectionOf(
  { parameters: [first], data }: Curried,
): string | undefined {
  const match = first.type.match(
    /^\(*(?:Callback|ListCallback|Guard|Reducer|EntryTest)<([CL])\b|^\(+\w+: ValueOf<(C)>/,
  );
  return first.name === data ? undefined : match?.[1] ?? match?.[2];
}

/**
 * Outside `pipe`, a callback such as `(x: number) => …` reveals the type of a
 * value but not of its collection, which then has to fit it.
 */
function annotatedForms(form: Curried): string[] {
  const name = collectionOf(form);
  if (!name) return [];
  const [first, ...others] = form.parameters;
  const pattern = new RegExp(`\\b${name}\\b`, "g");
  const standIn = name === "C" ? "ReadonlyMap<Key, Item>" : "Item[]";
  const added = name === "C" ? ["Item", "Key"] : ["Item"];
  const generics = [
    ...added.map((text) => ({ name: text, text })),
    ...form.generics.map((generic) =>
      generic.name === name
        ? generic
        : { ...generic, text: generic.text.replace(pattern, standIn) }
    ),
  ];
  const parameters = [
    { ...first, type: first.type.replace(pattern, standIn) },
    ...others,
  ];
  const check = `Fits<${
    name === "C" ? "ValueOf" : "ElementOf"
  }<${name}>, Item>`;
  return groupings(checkData({ ...form, generics, parameters }, check)).slice(
    1,
  );
}

/** `f(_, b)(a)` and the like. They go first, as `_` would pass for a callback. */
function placeholderForms(form: Curried): string[] {
  const { parameters } = form, forms: string[] = [];
  for (let holes = 2 ** (parameters.length - 1) - 1; holes > 0; holes--) {
    const isOpen = (_: Parameter, i: number) => (holes >> i) % 2 === 1;
    const now = parameters.map((parameter, i) =>
      isOpen(parameter, i) ? { ...parameter, type: "Placeholder" } : parameter
    );
    forms.push(
      printCall(
        { ...form, surplus: undefined },
        now,
        parameters.filter(isOpen),
      ),
    );
  }
  return forms;
}
