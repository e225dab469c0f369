// The members of a chain that are not steps. `Chain` and its steps name each
// other, so they are written to one file, and no import goes in a circle.

/** The declaration of `Chain`, with which chain.gen.ts starts. */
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
