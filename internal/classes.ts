// Reading an argument that is one class or several.
import { type Fn, requireFunction } from "./errors.ts";
import { isIterableObject } from "./lists.ts";

/** The classes in `given`, which function `name` needs to be functions. */
export function toClasses(
  name: string,
  argument: string,
  given: unknown,
): Fn[] {
  const types = isIterableObject(given) ? [...given] : [given];
  return types.map((type) =>
    requireFunction(name, `each of ${argument}`, type)
  );
}
