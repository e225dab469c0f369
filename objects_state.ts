// Changing one place in state that must not be mutated.
import { copierFor } from "./internal/copy_on_write.ts";
import { requireFunction } from "./internal/errors.ts";
import { isObjectOrFunction } from "./internal/kinds.ts";
import { keysIn } from "./internal/paths/parse.ts";
import { readKeys } from "./internal/paths/read.ts";
import { createWriter, setPath } from "./internal/paths/write.ts";
import { absentToUndefined } from "./internal/properties.ts";
import type { CheckedPath, Fn, Path, Storable, Updater } from "./types.ts";

/**
 * Returns a copy of `value` with `next` at `path`, which shares every other branch.
 * If `next` is there already (`Object.is`), it returns `value` itself.
 *
 * @example
 * ```ts
 * import { setIn } from "@tydash/tydash";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const form = { user: { name: "Ana" }, lines: [{ count: 1 }] };
 * const changed = setIn(form, "lines.0.count", 2);
 * assertEquals(changed.lines, [{ count: 2 }]);
 * assert(changed.user === form.user);
 * assert(setIn(form, "user.name", "Ana") === form);
 * ```
 *
 * @param path Unlike in `set`, a literal one must exist in the type of `value`. A
 * missing step becomes an array before `.0` or an index in brackets, or else a record.
 * @throws {RangeError} If an index is before the start of its array, or 2²⁰ past the end.
 * @throws {TypeError} If the place cannot be written to, as an array's `length`.
 */
export function setIn<T, const P extends Path>(
  value: T,
  path: CheckedPath<T, P>,
  next: Storable<T, P>,
): T {
  return changeIn("setIn", value, path, () => next);
}

/**
 * Returns a copy of `value` with what `updater` makes of the value at `path`, which
 * shares every other branch. If the updater returns what is there, it returns `value`
 * itself. Paths are as in `setIn`.
 *
 * @example
 * ```ts
 * import { updateIn } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const cart = { totals: { items: 1 } };
 * assertEquals(updateIn(cart, "totals.items", (n) => n + 1), { totals: { items: 2 } });
 * ```
 */
export function updateIn<T, const P extends Path>(
  value: T,
  path: CheckedPath<T, P>,
  updater: Updater<T, P>,
): T {
  const change = requireFunction("updateIn", "updater", updater);
  return changeIn("updateIn", value, path, change);
}

function changeIn<T>(name: string, root: T, path: unknown, change: Fn): T {
  const keys = keysIn(root, path);
  if (!isObjectOrFunction(root) || keys.length === 0) return root;
  const current = readKeys(root, keys);
  const next = change(absentToUndefined(current));
  if (Object.is(next, current)) return root;
  const writer = createWriter(name, undefined, copierFor(name));
  writer.startsArrayAtZero = true;
  return setPath(writer, root, keys, next);
}
