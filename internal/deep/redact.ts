// A copy in which neither `JSON.stringify` nor `console.log` can show a secret. Both
// run an object's own code to print it, and that code may still reach the original.
import type { Fn } from "../../types.ts";
import {
  isErrorLike,
  isObjectLike,
  isRecord,
  type Keyed,
  tagOf,
} from "../kinds.ts";
import { defineOwn } from "../properties.ts";
import { classify } from "../values.ts";
import { editDeep, type Editor } from "./edit.ts";
import type { Contents, Holders } from "./holders.ts";
import { isWebHolder, printedHolders } from "./printed.ts";
import type { Secrets } from "./secrets.ts";

/** The methods by which an object tells `console.log` what to print. */
const INSPECTORS = [
  /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom"),
  /* @__PURE__ */ Symbol.for("Deno.customInspect"),
];

/** What a logger reads of an Error. A getter of a `#private` field throws on a copy. */
const READ_BY_LOGGERS = ["name", "message", "code"];

/** What `redact` gives. `done` holds the copies that are safe as they are. */
export function redactDeep(
  root: unknown,
  secrets: Secrets,
  mask: unknown,
  done = new WeakSet<object>(),
): unknown {
  const standIns = new Map<object, unknown>();
  const redactAgain = (json: unknown) => redactDeep(json, secrets, mask, done);
  const editor: Editor = {
    edit: (value, key) => secrets.has(value, key) ? mask : value,
    substitute(object) {
      if (isPrintedAsItIs(object)) return object;
      // A cycle through `toJSON` ends only if each object is asked once.
      if (!standIns.has(object)) standIns.set(object, standInFor(object));
      return standIns.get(object);
    },
    holders: guarding(printedHolders(mask), redactAgain, done),
    revise(graph) {
      for (const [node, keys] of secrets.findRuns(graph)) {
        graph.replace(node, keys, mask);
      }
    },
  };
  return editDeep(root, editor);
}

/** Whether `object` needs no stand-in, by a test that is quick for plain data. */
function isPrintedAsItIs(object: Keyed): boolean {
  return Array.isArray(object) || typeof object === "function" ||
    (object.toJSON === undefined && !hasInspector(object) &&
      classify(object) !== "opaque");
}

function hasInspector(object: Keyed): boolean {
  return INSPECTORS.some((key) => typeof object[key] === "function");
}

/** What is copied in place of `object`, which may be itself. */
function standInFor(object: Keyed): unknown {
  const category = classify(object);
  const isReplaceable = isRecord(object) || category === "instance" ||
    category === "opaque";
  const json = isReplaceable ? objectFromJson(object) : undefined;
  const shown = json ?? object;
  if (classify(shown) === "opaque") return tagOf(shown);
  if (!isRecord(shown)) return shown;
  // `JSON.stringify` does not ask the result of a `toJSON` again.
  const printers = json ? ["toJSON", ...INSPECTORS] : INSPECTORS;
  return withoutMethods(shown, printers);
}

/** What the `toJSON` of `object` gives, if that is an object. */
function objectFromJson(object: Keyed): Keyed | undefined {
  try {
    const json = (object as { toJSON?(): unknown }).toJSON?.();
    return isObjectLike(json) ? json : undefined;
  } catch {
    // An object that cannot be serialized can still be logged by its fields.
    return undefined;
  }
}

function withoutMethods(record: Keyed, keys: PropertyKey[]): Keyed {
  const methods = keys.filter((key) => typeof record[key] === "function");
  if (methods.length === 0) return record;
  const copy = { ...record };
  for (const key of methods) delete copy[key];
  return copy;
}

/** Returns `holders`, made to copy each holder that prints itself, and to guard each copy. */
function guarding(
  holders: Holders,
  redactAgain: Fn,
  done: WeakSet<object>,
): Holders {
  return {
    ...holders,
    takeApart(object): Contents | undefined {
      const contents = done.has(object) ? undefined : holders.takeApart(object);
      return contents && (object.toJSON !== undefined || hasInspector(object))
        ? { ...contents, needsCopy: true }
        : contents;
    },
    putTogether(shell, holder, contents) {
      holders.putTogether(shell, holder, contents);
      done.add(shell);
      // The platform's own classes print their contents, and nothing else.
      if (!isWebHolder(shell)) {
        guardCopy(shell as Keyed, holder as Keyed, redactAgain);
      }
    },
  };
}

/** Makes `copy` inspected by its fields, and has what its `toJSON` gives redacted in turn. */
function guardCopy(copy: Keyed, original: Keyed, redactAgain: Fn): void {
  const { toJSON } = copy;
  if (typeof toJSON === "function") {
    const guarded = () => redactAgain(callOn(toJSON as Fn, copy, original));
    defineHidden(copy, "toJSON", guarded);
  }
  for (const key of INSPECTORS) {
    if (key in copy) defineHidden(copy, key, undefined);
  }
  for (const key of isErrorLike(original) ? READ_BY_LOGGERS : []) {
    if (canRead(copy, key)) continue;
    const entry = redactAgain({ [key]: original[key] }) as Keyed;
    defineHidden(copy, key, entry[key]);
  }
}

function canRead(object: Keyed, key: string): boolean {
  try {
    Reflect.get(object, key);
    return true;
  } catch {
    return false;
  }
}

/** Calls `method` on the copy or, if it needs `#private` fields, on the original. */
function callOn(method: Fn, copy: object, original: object): unknown {
  try {
    return method.call(copy);
  } catch {
    return method.call(original);
  }
}

function defineHidden(object: object, key: PropertyKey, value: unknown): void {
  defineOwn(object, key, value, false);
}
