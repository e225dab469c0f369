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
 * Gives the copy of `container` in which `keys` may be written. Below the root,
 * `parent` is the copy that holds the container, at `key`.
 */
export type CopyOnWrite = (
  container: object,
  keys: readonly unknown[],
  parent?: object,
  key?: unknown,
) => object;

/**
 * The `CopyOnWrite` of function `name`. It throws for what no copy can stand for.
 *
 * @param copy Makes the shallow copies.
 */
export function copierFor(name: string, copy = copyForWriting): CopyOnWrite {
  return (container, keys, parent, key) => {
    // Most containers are records, which have neither hidden state nor a class.
    const own = isRecord(container)
      ? copy(container)
      : copyInstance(name, container, keys) ?? copy(container);
    // A getter without a setter cannot take the copy, so a field hides it.
    if (parent && isGetterOnly(parent, key)) defineOwn(parent, key, own);
    return own;
  };
}

/** As `copierFor`, for a function that writes the entries of a source. */
export function sourceCopierFor(
  name: string,
): (
  container: object,
  source: unknown,
  parent?: object,
  key?: unknown,
) => object {
  const copy = copierFor(name);
  return (container, source, parent, key) => {
    const isPlain = isRecord(container) || Array.isArray(container);
    return copy(container, isPlain ? [] : keysOf(source), parent, key);
  };
}

function keysOf(source: unknown): unknown[] {
  if (isMapLike(source)) return [...source.keys()];
  return isObjectOrFunction(source) ? ownKeys(byName(source)) : [];
}

/** A deep copy, if one of `keys` names an accessor, which may lead to any shared state. */
function copyInstance(
  name: string,
  instance: object,
  keys: readonly unknown[],
): object | undefined {
  if (Array.isArray(instance) || isMapLike(instance)) return undefined;
  if (isPlatformObject(instance) && classify(instance) === "opaque") {
    const rule = "what it writes to must be possible to copy";
    throw argumentError(TypeError, name, rule, instance);
  }
  if (!keys.some((key) => hasAccessor(instance, key))) return undefined;
  const copy = copyDeep(instance);
  return copy === instance ? undefined : copy;
}

function isGetterOnly(object: object, key: unknown): boolean {
  if (hasOwn(object, key as PropertyKey) || isMapLike(object)) return false;
  const { get, set } = findInherited(object, key as PropertyKey) ?? {};
  return get !== undefined && !set;
}
