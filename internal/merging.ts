// Merging one tree of arrays, records and Maps into another.
import type { Fn } from "./errors.ts";
import { isMap, isRecord, isReference, type Keyed } from "./kinds.ts";
import { ABSENT, findInherited, readEntry } from "./properties.ts";
import { ownKeys, setEntry } from "./records.ts";

/** How the merging functions differ. */
export interface MergeRules {
  /** May decide the value of any key. */
  customizer?: Fn;
  /** Only keys that read as `undefined` are written. */
  fillOnly?: boolean;
  /** An array replaces an array, where it would merge into it by index. */
  replaceArrays?: boolean;
  /** Swaps a container of the target that must not change for a copy. */
  adopt?: (container: object) => object;
}

/** A container of the source that is being merged. */
interface Level {
  source: object;
  keys: unknown[];
  next: number;
  /** What the target held here, if it could be merged into. */
  found: unknown;
  target: object;
  /** The level further up that has the same source, in a cycle. */
  repeats: Level | undefined;
}

/** Whether a merge enters `value`: an array, a record or a Map. */
export function isContainer(value: unknown): value is object {
  return typeof value === "object" &&
    (Array.isArray(value) || isRecord(value) || isMap(value));
}

/** What is merely inherited belongs to other objects too, and is not entered. */
function owns(target: object, key: unknown): boolean {
  return isMap(target) || Object.hasOwn(target, key as PropertyKey) ||
    Boolean(findInherited(target, key as PropertyKey)?.get);
}

/** Merges each of `sources` into `target`, or into a new record if it is nil. */
export function mergeAll(
  target: unknown,
  sources: unknown[],
  rules: MergeRules,
): object {
  const found = isReference(target) ? target : {};
  const result = rules.adopt?.(found) ?? found;
  for (const source of sources) {
    if (isReference(source)) mergeInto(found, result, source, rules);
  }
  return result;
}

function mergeInto(
  found: object,
  target: object,
  source: object,
  { customizer, fillOnly, replaceArrays, adopt }: MergeRules,
): void {
  const stack: Level[] = [], open = new Map<object, Level | undefined>();

  function enter(found: unknown, target: object, source: object): void {
    const keys = Array.isArray(source) || isMap(source)
      ? [...source.keys()]
      : ownKeys(source);
    const level = {
      source,
      keys,
      next: 0,
      found,
      target,
      repeats: open.get(source),
    };
    stack.push(level);
    open.set(source, level);
  }

  function mergeKey({ target, source }: Level, key: unknown): void {
    // A function's `prototype` is shared by all that it constructs.
    if (key === "prototype" && typeof target === "function") return;
    const incoming = isMap(source)
      ? source.get(key)
      : (source as Keyed)[key as PropertyKey];
    const entry = readEntry(target, key),
      current = entry === ABSENT ? undefined : entry;
    const answer = customizer?.(current, incoming, key, target, source);
    if (answer !== undefined) return setEntry(target, key, answer);
    const isKept = fillOnly && current !== undefined;
    if (!isContainer(incoming)) {
      const isWritten = incoming === undefined ? entry === ABSENT : !isKept;
      if (isWritten) setEntry(target, key, incoming);
      return;
    }
    const isList = Array.isArray(incoming);
    const canMerge = isContainer(current) &&
      Array.isArray(current) === isList &&
      !(isList && replaceArrays) && owns(target, key);
    if (isKept && !canMerge) return;
    // A source that is being merged further up closes a cycle.
    let above = open.get(incoming);
    while (canMerge && above && above.found !== current) above = above.repeats;
    if (above) {
      if (above.target !== current) setEntry(target, key, above.target);
    } else if (canMerge) enter(current, adopt?.(current) ?? current, incoming);
    else {enter(
        undefined,
        isList ? [] : isMap(incoming) ? new Map() : {},
        incoming,
      );}
  }

  enter(found, target, source);
  while (stack.length > 0) {
    const level = stack[stack.length - 1];
    if (level.next < level.keys.length) {
      mergeKey(level, level.keys[level.next++]);
      continue;
    }
    stack.pop();
    open.set(level.source, level.repeats);
    // A copy is attached once it is whole, in case the source holds the target.
    const parent = stack.at(-1);
    if (parent && level.target !== level.found) {
      setEntry(parent.target, parent.keys[parent.next - 1], level.target);
    }
  }
}
