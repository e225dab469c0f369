// The types of the chain, from the signatures of the functions that are its steps.
import {
  type Export,
  oneOf,
  printHead,
  resultFor,
  type Signature,
} from "./signatures.ts";

/**
 * The members that are not steps. `Chain` and its steps name each other, so they
 * are written to one file, and no import goes in a circle.
 */
export const CHAIN_INTERFACE = `
/**
 * An immutable series of steps that turns an \`In\` into an \`Out\`. Each method
 * is bound to its chain and returns a new one, and nothing runs until the
 * result is asked for.
 */
export interface Chain<out Out, in In = Out> extends ChainMethods {
  /** Runs the steps on the source, as \`value\` does. */
  (): Out;
  /** Runs the steps on \`input\`, in place of the source. */
  (input: In): Out;
  /** Runs the steps on the source, anew at each call. */
  value(): Out;
  /** Returns the same steps around another source. */
  plant(input: In): Chain<Out, In>;
  /** Runs the steps now, and starts a new chain from their result. */
  commit<T>(this: { value(): T }): Chain<T>;
  /** Runs the steps, and returns their result as the function \`toString\` prints it. */
  toString(): string;
  /** Yields the result's elements. Fused steps at the end run as they are read. */
  [Symbol.iterator](): Iterator<ElementOf<Out>>;
}`;

/** Splits the data off a rest parameter that comes first. */
function withNamedData(signature: Signature): Signature[] {
  const { generics, parameters: [first], result } = signature;
  if (!first) {
    return [{ ...signature, parameters: [{ name: "data", type: "unknown" }] }];
  }
  if (!first.rest) return [signature];
  const element = oneOf(first);
  if (element) return [{ ...signature, parameters: [element, first] }];
  const tuple = generics.find(({ name }) => name === first.type);
  if (!tuple) return [];
  const bound = tuple.text.split(" extends ")[1];
  return [{
    ...signature,
    generics: [
      { name: "First", text: `First extends (${bound})[number]` },
      ...generics,
    ],
    parameters: [{ name: "data", type: "First" }, first],
    result: result.replace(
      new RegExp(`\\b${tuple.name}\\b`, "g"),
      "[First, ...$&]",
    ),
  }];
}

/**
 * The data becomes `this`, and the result is wrapped. Each method infers the
 * chain's input `In` for itself: were it a parameter of the interface, the
 * compiler would work out every signature again for each input type.
 */
export function chainMethods(
  [name, { overloads }]: [string, Export],
): string[] {
  const signatures = overloads.flatMap(withNamedData);
  if (signatures.length === 0) {
    throw new Error(`${name} must name its first parameter`);
  }
  return signatures.map((signature) => {
    const { summary, generics, parameters: [data, ...others] } = signature;
    const type = data.optional ? `(${data.type}) | undefined` : data.type;
    const head = printHead([...generics, { name: "In", text: "In = never" }], [{
      name: "this",
      type: `ChainThis<${type}, In>`,
    }, ...others]);
    return `/** ${summary} */\n${name}${head}: Chain<${
      resultFor(signature, [])
    }, In>;`;
  });
}
