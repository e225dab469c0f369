// Turns a function's signatures into the call signatures of its curried variant.
//
// A call that waits only for the data has two sets of forms. Inside `pipe`, or as
// another function's callback, the context tells what the data will be: those
// forms are main's own, so callbacks are inferred and a wrong path is refused
// where it stands. With no context, the arguments are taken as they come, and
// checked when the data arrives.
import {
  type Generic,
  mentions,
  oneOf,
  type Parameter,
  printHead,
  resultFor,
  type Signature,
} from "./signatures.ts";
import { TYPE_NAMES } from "./tables.ts";

/** A signature with its parameters in `fp`'s order, and which of them is the data. */
interface Curried extends Signature {
  data: string;
  /** By name, the checks of the parameters that wait for the data. */
  checks?: Record<string, string>;
  /** What the call that completes it may pass as well. */
  extra?: Parameter;
}

const anyOf = (names: string[]) => `(?:${names.join("|")})`;

const CHECK = new RegExp(
  `^${
    anyOf([TYPE_NAMES.checkPrefix, TYPE_NAMES.hintPrefix])
  }\\w+<[^]*,\\s+(\\w+)\\s*>$`,
);
const STORED = new RegExp(`^${anyOf(TYPE_NAMES.stored)}<`);
const KEY_OR_CALLBACK = new RegExp(`^${anyOf(TYPE_NAMES.keysOrCallbacks)}<`);
const CALLBACK = new RegExp(
  `^\\(*${anyOf(TYPE_NAMES.callbacks)}<([CL])\\b|^\\(+\\w+: ValueOf<(C)>`,
);
const FUNCTION = new RegExp(
  `^\\(*${
    anyOf([...TYPE_NAMES.callbacks, ...TYPE_NAMES.functions])
  }<|^\\(+\\s*\\w+: `,
);

/** Throws unless each type that these rules know by name is among `existing`. */
export function requireKnownTypes(existing: string[]): void {
  const { checkPrefix, hintPrefix, ...groups } = TYPE_NAMES;
  const prefixed = [`${checkPrefix}Path`, `${hintPrefix}Path`];
  for (const name of [...Object.values(groups).flat(), ...prefixed]) {
    if (!existing.includes(name)) {
      throw new Error(`TYPE_NAMES lists ${name}, which does not exist`);
    }
  }
}

/** The call signatures for `overloads`, whose arguments come in `order`. */
export function fpForms(
  overloads: Signature[],
  order: number[],
  extra?: (last: Parameter) => Parameter,
): string[] {
  const usable = overloads.filter(isCurriable).map(takingReadonly)
    .flatMap((signature) => reorder(signature, order) ?? [])
    .map((form) => ({ ...form, extra: extra?.(form.parameters.at(-1)!) }));
  if (usable.length === 0) return [];
  const forms = [
    ...placeholderForms(usable.at(-1)!),
    ...usable.map((form) => printCall(fixElement(form), order.length)),
  ];
  for (let count = order.length - 1; count > 0; count--) {
    forms.push(...partialForms(usable, count));
  }
  // A call that is refused gets the result of the first form. If that fits any
  // context, the mistake is reported where it stands, and not by `pipe`.
  const [fitting] = forms.filter((form) => mentions(form, "Awaiting"));
  if (fitting) forms.unshift(fitting);
  // A repeat stays in last place, which is all that inference reads of a value.
  return forms.filter((form, i) =>
    forms.indexOf(form) === i ||
    (i === forms.length - 1 && form !== forms[i - 1])
  );
}

function isCurriable({ parameters }: Signature): boolean {
  return !parameters.some(({ type }) =>
    TYPE_NAMES.uncurried.some((name) => mentions(type, name))
  );
}

/** `fp` copies the list that main changes, so that it may be readonly. */
function takingReadonly(signature: Signature): Signature {
  const widen = (type: string) => type.replace(/\bMutableList</, "List<");
  return {
    ...signature,
    generics: signature.generics.map((generic) => ({
      ...generic,
      text: widen(generic.text),
    })),
    parameters: signature.parameters.map((parameter) => ({
      ...parameter,
      type: widen(parameter.type),
    })),
  };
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
  return {
    ...signature,
    parameters: chosen.map((parameter) => required(parameter!)),
    data: parameters[0].name,
  };
}

/** An optional parameter must be given in `fp`, where nil selects its default. */
function required(parameter: Parameter): Parameter {
  const { name, optional } = parameter;
  // Callbacks are tried first in `fp`, so one must not take a key.
  const type = parameter.type.replace(KEY_OR_CALLBACK, "Callback<");
  const takesNil = mentions(type, "Nil") || CHECK.test(type) ||
    type === "unknown";
  return { name, type: optional && !takesNil ? `(${type}) | Nil` : type };
}

/** The forms of a call that is given the first `count` arguments. */
function partialForms(usable: Curried[], count: number): string[] {
  const plain = usable.filter((form) => !collectionOf(form));
  const deferred = [
    ...plain.map((form) => deferValue(deferChecks(form))),
    ...usable.flatMap((form) => annotated(form) ?? []),
  ];
  const isDataNext = usable[0].parameters.slice(count)
    .every(({ name }) => name === usable[0].data);
  if (!isDataNext || !usable.some(dependsOnData)) {
    return deferred.map((form) => printCall(form, count));
  }
  // A step that is the argument is typed once, by the first form that is tried.
  const takesFunction = (form: Curried) =>
    FUNCTION.test(form.parameters[0].type);
  return [
    ...deferred.map(printWithoutContext),
    ...usable.filter(takesFunction).map(printInContext),
    ...usable.filter((form) => !takesFunction(form)).map(printInContext),
  ];
}

function dataOf(form: Curried): Parameter {
  return form.parameters.find(({ name }) => name === form.data)!;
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

/** Whether the type of an argument before the data follows from the data's. */
function dependsOnData(form: Curried): boolean {
  const earlier = genericsOf(form.generics, form.parameters.slice(0, -1));
  return genericsOf(form.generics, [dataOf(form)])
    .some((generic) => earlier.includes(generic));
}

/** A call with the first `count` arguments, and the calls that may follow it. */
function printCall(form: Curried, count: number): string {
  const now = form.parameters.slice(0, count);
  const later = form.parameters.slice(count);
  if (later.length > 0) {
    const { generics, next } = split(form, now, later);
    return `${printHead(withoutGaps(generics), now)}: ${next};`;
  }
  const all = form.extra ? [...now, form.extra] : now;
  const head = printHead(withoutGaps(form.generics), all);
  return `${head}: ${resultFor(form, now)};`;
}

/**
 * The type parameters of a call, which are those that `now` mentions, and the
 * type of the function that takes `later` in any grouping.
 */
function split(
  form: Curried,
  now: Parameter[],
  later: Parameter[],
): { generics: Generic[]; next: string } {
  const generics = genericsOf(form.generics, now);
  const rest = {
    ...form,
    generics: form.generics.filter((generic) => !generics.includes(generic)),
    parameters: later,
  };
  const calls = later.map((_, i) => printCall(rest, later.length - i));
  return { generics, next: `{ ${calls.join(" ")} }` };
}

/** The call before the data, where nothing tells what the data will be. */
function printWithoutContext(form: Curried): string {
  const now = form.parameters.slice(0, -1);
  const { generics, next } = split(form, now, [dataOf(form)]);
  const head = printHead(
    [...withoutGaps(generics), { name: "Context", text: "Context = unknown" }],
    [
      { name: "this", type: "WithoutContext<Context>" },
      ...now.map((each) => offering(form, each)),
    ],
  );
  return `${head}: Awaiting<Context, ${next}>;`;
}

/**
 * An unfinished path fits no form, and an editor then completes it from the first.
 * So that one, though it refuses a context, offers what the context would allow.
 */
function offering(form: Curried, parameter: Parameter): Parameter {
  const check = form.checks?.[parameter.name];
  const [, element, whole] =
    dataOf(form).type.match(/^\(*(?:List<(\w+)>|(\w+)(?!\w|<))/) ?? [];
  const generic = element ?? whole;
  if (!check || !generic) return parameter;
  const allowed = check.replace(
    new RegExp(`\\b${generic}\\b`, "g"),
    element ? "ElementOf<Context>" : "Context",
  );
  const type = `${parameter.type} | Offered<Context, ${allowed}>`;
  return { ...parameter, type };
}

/** The call before the data, whose type only the context may decide. */
function printInContext(form: Curried): string {
  const own = genericsOf(form.generics, [dataOf(form)]);
  const isDecidedByData = (parameter: Parameter) => {
    const used = genericsOf(form.generics, [parameter]);
    return used.length > 0 && used.every((generic) => own.includes(generic));
  };
  const parameters = form.parameters.map((parameter) =>
    parameter.name !== form.data && isDecidedByData(parameter) &&
      !CALLBACK.test(parameter.type)
      ? { ...parameter, type: `NoInfer<${parameter.type}>` }
      : parameter
  );
  return printCall({ ...form, parameters }, parameters.length - 1);
}

/** A type parameter with no default cannot follow one that has one. */
function withoutGaps(generics: Generic[]): Generic[] {
  const hasDefault = ({ text }: Generic) => / = /.test(text);
  return [
    ...generics.filter((generic) => !hasDefault(generic)),
    ...generics.filter(hasDefault),
  ];
}

/** `form` with `type` as the type of the parameter `name`. */
function withType(form: Curried, name: string, type: string): Curried {
  const parameters = form.parameters.map((parameter) =>
    parameter.name === name ? { ...parameter, type } : parameter
  );
  return { ...form, parameters };
}

/** `form`, whose data is refused unless `given` fits `allowed`. */
function checkData(form: Curried, given: string, allowed: string): Curried {
  const type = `(${dataOf(form).type}) & Fits<${given}, ${allowed}>`;
  return withType(form, form.data, type);
}

/** A path or a shorthand is taken as it comes, and checked when the data does. */
function deferChecks(form: Curried): Curried {
  return form.parameters.reduce((deferred, { name, type }) => {
    const given = type.match(CHECK)?.[1];
    if (!given) return deferred;
    const checks = { ...deferred.checks, [name]: type };
    const taken = withType({ ...deferred, checks }, name, given);
    return type.startsWith(TYPE_NAMES.hintPrefix)
      ? taken
      : checkData(taken, given, type);
  }, form);
}

/** The parameter that is one element of the list that is the data. */
function elementOf(form: Curried): Parameter | undefined {
  const element = dataOf(form).type.match(/^List<(\w+)>$/)?.[1];
  return form.parameters.find(({ type }) => type === element);
}

/** An element must not decide the type of its list, but fit it. */
function fixElement(form: Curried): Curried {
  const element = elementOf(form);
  return element
    ? withType(form, element.name, `NoInfer<${element.type}>`)
    : form;
}

/** An element, or a value to store, is checked when the data arrives. */
function deferValue(form: Curried): Curried {
  const value = elementOf(form) ??
    form.parameters.find(({ type }) => STORED.test(type));
  if (!value) return form;
  const generics = [{ name: "Given", text: "const Given" }, ...form.generics];
  const deferred = withType({ ...form, generics }, value.name, "Given");
  return checkData(deferred, "Given", value.type);
}

/** The collection `C` or the list `L` whose values the first parameter is called with. */
function collectionOf(
  { parameters: [first], data }: Curried,
): string | undefined {
  const match = first.type.match(CALLBACK);
  return first.name === data ? undefined : match?.[1] ?? match?.[2];
}

/**
 * With no context, a callback such as `(x: number) => …` reveals the type of a
 * value but not of its collection, which then has to fit it.
 */
function annotated(form: Curried): Curried | undefined {
  const name = collectionOf(form);
  if (!name) return undefined;
  const [first] = form.parameters;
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
  const type = first.type.replace(pattern, standIn);
  const values = name === "C" ? "ValueOf<C>" : "ElementOf<L>";
  const standing = withType({ ...form, generics }, first.name, type);
  return checkData(standing, values, "Item");
}

/** `f(_, b)(a)` and the like. They go first, as `_` would pass for a callback. */
function placeholderForms(form: Curried): string[] {
  const { parameters } = form;
  const forms: string[] = [];
  for (let holes = 2 ** (parameters.length - 1) - 1; holes > 0; holes--) {
    const isOpen = (_: Parameter, i: number) => (holes >> i) % 2 === 1;
    const now = parameters.map((parameter, i) =>
      isOpen(parameter, i) ? { ...parameter, type: "Placeholder" } : parameter
    );
    const open = parameters.filter(isOpen);
    const { generics, next } = split({ ...form, extra: undefined }, now, open);
    forms.push(`${printHead(withoutGaps(generics), now)}: ${next};`);
  }
  return forms;
}
