// Copying a container before a write, so that the write cannot reach the original.
import { copyDeep, copyForWriting } from "./cloning.ts";
import { argumentError } from "./errors.ts";
import { hasOwn, isMapLike, isObjectOrFunction, isRecord } from "./kinds.ts";
import {
  defineOwn,
  findInherited,
  hasAccessor,
  ownKeys,
} from "./properties.ts";
import { byName, classify, isPlatformObject } from "./values.ts";

/**
 * Gives the copy of `container` to write to.
 *
 * @param next What comes next: the key of a path, or the source of a merge.
 * @param parent Below the root, the copy that holds the container at `key`.
 */
export type CopyOnWrite = (
  container: object,
  next: unknown,
  parent?: object,
  key?: unknown,
) => object;

/** The `CopyOnWrite` of function `name`, for a path. `copy` makes its shallow copies. */
export function copierFor(name: string, copy = copyForWriting): CopyOnWrite {
  return createCopier(name, listKey, copy);
}

/** The `CopyOnWrite` of function `name`, for the entries of a source. */
export function sourceCopierFor(name: string): CopyOnWrite {
  return createCopier(name, listKeysOf, copyForWriting);
}

function listKey(key: unknown): unknown[] {
  return [key];
}

function listKeysOf(source: unknown): unknown[] {
  if (isMapLike(source)) return [...source.keys()];
  return isObjectOrFunction(source) ? ownKeys(byName(source)) : [];
}

function createCopier(
  name: string,
  keysOf: (next: unknown) => unknown[],
  copy: (container: object) => object,
): CopyOnWrite {
  return (container, next, parent, key) => {
    const isPlain = Array.isArray(container) || isRecord(container) ||
      isMapLike(container);
    const deep = isPlain ? container : detach(name, container, keysOf(next));
    const own = deep === container ? copy(container) : deep;
    // A getter without a setter cannot take the copy, so a field hides it.
    if (parent && isGetterOnly(parent, key)) defineOwn(parent, key, own);
    return own;
  };
}

/**
 * A deep copy of `instance` if one of `keys` names an accessor, which may lead to any
 * state that a shallow copy would share. Otherwise it is `instance` itself.
 */
function detach(name: string, instance: object, keys: unknown[]): object {
  if (isPlatformObject(instance) && classify(instance) === "opaque") {
    const rule = "what it writes to must be possible to copy";
    throw argumentError(TypeError, name, rule, instance);
  }
  return keys.some((key) => hasAccessor(instance, key))
    ? copyDeep(instance)
    : instance;
}

function isGetterOnly(object: object, key: unknown): boolean {
  if (hasOwn(object, key as PropertyKey) || isMapLike(object)) return false;
  const { get, set } = findInherited(object, key as PropertyKey) ?? {};
  return get !== undefined && !set;
}
