/**
 * lodash's `template`. It compiles code, so it is an entry of its own, which
 * nothing else imports.
 *
 * @example
 * ```ts
 * import template from "@tydash/tydash/compat/template";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(template("Hello, <%- name %>")({ name: "<b>" }), "Hello, &lt;b&gt;");
 * ```
 *
 * @module
 */
import { argumentError } from "../internal/errors.ts";
import type { Keyed } from "../internal/kinds.ts";
import { _ } from "./namespace.ts";
import { toString } from "./objects_conversions.ts";
import { isCallbackCall } from "./rules/arguments.ts";
import type {
  TemplateExecutor,
  TemplateOptions,
  TemplateSettings,
} from "./types.ts";

export type { TemplateExecutor, TemplateOptions, TemplateSettings };

const INTERPOLATE = /<%=([^]+?)%>/g;
const DOLLAR_BRACES = /\$\{((?:\\.|[^\\}])*)\}/;
const NEVER = /(?!)()/;
const IDENTIFIER = /^[$_\p{ID_Start}](?:[$\p{ID_Continue}]|\u200c|\u200d)*$/u;

// `with` would let keys of the data stand in for the output and for the function
// that escapes. Such keys are hidden from it.
const DATA_SCOPE = `"__p" in Object(obj) || "__e" in Object(obj)
  ? { __proto__: obj, [Symbol.unscopables]: { __p: true, __e: true } }
  : obj`;

/** The defaults of {@linkcode template}. Change its properties to change them. */
export const templateSettings: TemplateSettings = {
  escape: /<%-([^]+?)%>/g,
  evaluate: /<%([^]+?)%>/g,
  interpolate: INTERPOLATE,
  variable: "",
  imports: { _ },
};

/** The own properties of `given`, with `defaults` for those that are `undefined`. */
function withDefaults(given: unknown, defaults: unknown): Keyed {
  const merged: Keyed = Object.assign(Object.create(null), given);
  for (const [key, value] of Object.entries(defaults ?? {})) {
    if (merged[key] === undefined) merged[key] = value;
  }
  return merged;
}

function requireIdentifier(argument: string, name: unknown): string {
  if (typeof name === "string" && IDENTIFIER.test(name)) return name;
  const rule = `${argument} must be an identifier`;
  throw argumentError(TypeError, "template", rule, name);
}

/** One pattern for all the delimiters, with a group for the code in each. */
function joinDelimiters(settings: TemplateSettings): RegExp {
  const { interpolate } = settings;
  const braces = interpolate === INTERPOLATE ? DOLLAR_BRACES : undefined;
  const patterns = [settings.escape, interpolate, braces, settings.evaluate];
  return RegExp(patterns.map((each) => (each || NEVER).source).join("|"), "g");
}

/** The source of a function that renders `text`. Its output is `__p`, as in lodash. */
function toSource(text: string, settings: TemplateSettings): string {
  const locals = new Set([`var __p = "";`]);
  const statements: string[] = [];
  let position = 0;

  function addTextUpTo(end: number): void {
    if (end === position) return;
    statements.push(`__p += ${JSON.stringify(text.slice(position, end))};`);
  }

  for (const match of text.matchAll(joinDelimiters(settings))) {
    const [whole, escaped, interpolated, inBraces, evaluated] = match;
    addTextUpTo(match.index);
    position = match.index + whole.length;
    if (escaped) {
      locals.add("var __e = _.escape;");
      statements.push(`__p += __e(${escaped}\n);`);
    } else if (evaluated) {
      locals.add(`function print(...values) { __p += values.join(""); }`);
      statements.push(`${evaluated}\n;`);
    } else if (interpolated || inBraces) {
      statements.push(`__p += (${interpolated || inBraces}\n) ?? "";`);
    }
  }
  addTextUpTo(text.length);

  const { variable } = settings;
  const parameter = variable ? requireIdentifier("variable", variable) : "obj";
  const body = variable
    ? statements
    : ["obj ||= {};", `with (${DATA_SCOPE}) {`, ...statements, "}"];
  return [`function (${parameter}) {`, ...locals, ...body, "return __p;", "}"]
    .join("\n");
}

function compile(
  text?: unknown,
  options?: unknown,
  guard?: unknown,
): TemplateExecutor {
  const given = isCallbackCall(text, options, guard) ? undefined : options;
  const settings = withDefaults(given, templateSettings);
  const imports = withDefaults(settings.imports, templateSettings.imports);
  const names = Object.keys(imports);
  for (const name of names) requireIdentifier("each key of imports", name);
  const source = toSource(toString(text), settings);
  // A line break would end the comment.
  const url = toString(settings.sourceURL).replace(/\s/g, " ");
  const comment = url && `//# sourceURL=${url}\n`;
  try {
    const link = new Function(...names, `${comment}return ${source}`);
    return Object.assign(link(...Object.values(imports)), { source });
  } catch (error) {
    if ((error as Error).name !== "EvalError") {
      throw Object.assign(error as Error, { source });
    }
    throw new EvalError(
      "template: this runtime forbids code generation; compile the template at build time, and ship its source",
      { cause: error },
    );
  }
}

/**
 * Compiles text into a function of data. `<%= %>` and `${ }` insert a value,
 * `<%- %>` escapes it for HTML first, and `<% %>` runs statements.
 *
 * The text and the options become code, so they must be trusted. The data never
 * does.
 *
 * @example
 * ```ts
 * import template from "@tydash/tydash/compat/template";
 * import { assertEquals } from "@std/assert";
 *
 * const list = template("<% _.each(names, (name) => { %><li><%- name %><% }) %>");
 * assertEquals(list({ names: ["Ann", "B&B"] }), "<li>Ann<li>B&amp;B");
 * ```
 */
const template: {
  (text?: string, options?: TemplateOptions | number): TemplateExecutor;
  /** The defaults, which are also a named export. */
  readonly templateSettings: TemplateSettings;
} = /* @__PURE__ */ Object.assign(compile, { templateSettings });

export default template;
