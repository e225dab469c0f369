// Freezing all that a value reaches.
import {
  isBuiltIn,
  isErrorLike,
  isMapLike,
  isObjectLike,
  isSetLike,
  kindOf,
} from "../kinds.ts";

/** Freezes the data that `root` reaches through own properties and members. */
export function freezeAll(root: unknown): void {
  const reached = new Set<object>();
  const reach = (value: unknown) => {
    if (isObjectLike(value)) reached.add(value);
  };
  reach(root);
  // The loop also visits the objects that `reach` adds as it goes.
  for (const object of reached) {
    if (isMapLike(object) || isSetLike(object)) object.forEach(reach);
    if (!canFreeze(object)) continue;
    Object.freeze(object);
    // In V8 these two together are quicker than `Reflect.ownKeys`.
    const names = Object.getOwnPropertyNames(object);
    const symbols = Object.getOwnPropertySymbols(object);
    for (const key of [...names, ...symbols]) {
      reach(Object.getOwnPropertyDescriptor(object, key)?.value);
    }
  }
}

/** Built-ins, and what only acts as a Map or a Set, write to their own properties. */
function canFreeze(object: object): boolean {
  if (Array.isArray(object)) return true;
  if (isMapLike(object)) return isBuiltIn(object, Map);
  if (isSetLike(object)) return isBuiltIn(object, Set);
  if (isErrorLike(object)) return false;
  const kind = kindOf(object);
  if (kind === "Object") return true;
  // A user's class may have a tag too. Its instances keep their state in keys.
  return kind !== "Module" && !(kind in globalThis) &&
    Object.keys(object).length > 0;
}
