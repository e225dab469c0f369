// Freezing all that a value reaches.
import {
  isBuiltIn,
  isMapLike,
  isObjectLike,
  isSetLike,
  tagOf,
} from "../kinds.ts";
import { classify, isData, isNamespace } from "../values.ts";

/** Freezes the data that `root` reaches through own properties and members. */
export function freezeAll(root: unknown): void {
  const reached = new Set<object>();
  // Any other object may write to itself, as a cache or a logger does.
  const reach = (value: unknown) => {
    if (isData(value)) reached.add(value);
  };
  if (isObjectLike(root) && classify(root) === "instance") reached.add(root);
  else reach(root);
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

/** What only acts as a Map or a Set writes to itself, and a namespace is everyone's. */
function canFreeze(object: object): boolean {
  if (isMapLike(object)) return isBuiltIn(object, Map);
  if (isSetLike(object)) return isBuiltIn(object, Set);
  return !isNamespace(object) && tagOf(object) !== "[object Module]";
}
