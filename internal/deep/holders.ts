// Taking apart, and putting together again, what holds entries and is neither an
// array nor a record: an instance, an Error, a Map, a Set, `Headers` or a query.
import { builtInShell, isLookAlike } from "../cloning.ts";
import {
  isEnumerable,
  isErrorLike,
  isMapLike,
  isSetLike,
  type Keyed,
  tagOf,
} from "../kinds.ts";
import { defineOwn, ownKeys } from "../properties.ts";
import { classify, hasNamedEntries } from "../values.ts";

/** A key and its value. A member of a Set has no key. */
export type Entry = [key: unknown, value: unknown];

/** What an object holds. A subclass of Map may have both sorts of entry. */
export interface Contents {
  members: Entry[];
  properties: Entry[];
  /** Whether the object must be copied, even if no entry changes. */
  needsCopy?: boolean;
}

/** The three steps of copying a holder, as the functions of this file take them. */
export interface Holders {
  takeApart: typeof takeApart;
  emptyHolder: typeof emptyHolder;
  putTogether: typeof putTogether;
}

/** What `object` holds, if it is a holder. */
export function takeApart(object: Keyed): Contents | undefined {
  if (hasNamedEntries(object)) return { members: [...object], properties: [] };
  if (isErrorLike(object)) {
    // Its `message`, `cause` and `errors` are not enumerable.
    const names = Object.getOwnPropertyNames(object);
    const keys = new Set([...names, ...ownKeys(object)]);
    return { members: [], properties: propertiesOf(object, [...keys]) };
  }
  const members = membersOf(object);
  if (!members && classify(object) !== "instance") return undefined;
  const keys = members && isLookAlike(object, emptyHolder(object))
    ? []
    : ownKeys(object);
  return { members: members ?? [], properties: propertiesOf(object, keys) };
}

function membersOf(object: object): Entry[] | undefined {
  if (isMapLike(object)) return [...object];
  if (!isSetLike(object)) return undefined;
  return [...object].map((member) => [undefined, member]);
}

/** The entries of `object` at `keys`. */
export function propertiesOf(object: Keyed, keys: PropertyKey[]): Entry[] {
  return keys.map((key) => [key, object[key]]);
}

/** A bare object of the kind of `holder`, for `putTogether` to fill. */
export function emptyHolder(holder: object): object {
  if (hasNamedEntries(holder)) {
    const name = tagOf(holder).slice(8, -1) as "Headers";
    return new globalThis[name]();
  }
  const shell = builtInShell(holder as Keyed) ?? {};
  // A new Error has a stack of its own.
  Reflect.deleteProperty(shell, "stack");
  return shell;
}

/** Fills `shell` with `contents`, and gives it the class of `holder`. */
export function putTogether(
  shell: object,
  holder: object,
  { members, properties }: Contents,
): void {
  for (const [key, value] of members) {
    if (shell instanceof Map) shell.set(key, value);
    else if (shell instanceof Set) shell.add(value);
    else (shell as Headers).append(key as string, value as string);
  }
  // Another maker's `Headers`, like its Map, can only be copied as the platform's.
  const hasMembers = Symbol.iterator in shell;
  const keepsClass = !hasMembers || !isLookAlike(holder, shell);
  for (const [key, value] of properties) {
    defineOwn(shell, key, value, isEnumerable(holder, key as PropertyKey));
  }
  if (keepsClass) Object.setPrototypeOf(shell, Object.getPrototypeOf(holder));
}
