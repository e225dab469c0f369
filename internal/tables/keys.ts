// Reading the arguments that name a key of one or more parts.
import type { Fn } from "../../types.ts";
import { argumentError } from "../errors.ts";
import { toKeyReader } from "../sorting/criteria.ts";

/** The functions that read the parts of `keys`, an argument of function `name`. */
export function toPartReaders(
  name: string,
  argument: string,
  keys: unknown,
): Fn[] {
  const parts = Array.isArray(keys) ? [...keys] : [keys];
  if (keys == null || parts.length === 0) {
    const rule = `${argument} must hold at least one key`;
    throw argumentError(TypeError, name, rule, keys);
  }
  return parts.map((part) => toKeyReader(name, part));
}

/** The `toPartReaders` of two arguments, whose keys are matched part by part. */
export function toPairedReaders(
  name: string,
  [firstArgument, secondArgument]: [string, string],
  firstKeys: unknown,
  secondKeys: unknown,
): [Fn[], Fn[]] {
  const first = toPartReaders(name, firstArgument, firstKeys);
  const count = Array.isArray(secondKeys) ? secondKeys.length : 1;
  if (count !== first.length) {
    const rule =
      `${secondArgument} must hold as many keys as ${firstArgument} (${first.length})`;
    throw argumentError(TypeError, name, rule, count);
  }
  return [first, toPartReaders(name, secondArgument, secondKeys)];
}
