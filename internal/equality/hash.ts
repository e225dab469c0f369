// Structural hashing: values that `isEqual` calls equal get the same number.
import {
  isErrorLike,
  isMapLike,
  isObjectLike,
  isRecord,
  isSetLike,
  isTypedArray,
  type Keyed,
  tagOf,
} from "../kinds.ts";
import { ownKeys } from "../properties.ts";
import { classify, jsonOf } from "../values.ts";
import { contentsOf } from "./built_ins.ts";

/** A fixed depth makes loops of different lengths hash alike, as they must. */
const HASHED_LEVELS = 16;

function mix(a: number, b: number): number {
  const mixed = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b;
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
}

/** Hashes a typed array by its bytes, which needs no table of its elements. */
function hashBytes(array: ArrayBufferView & ArrayLike<unknown>): number {
  // A buffer that was transferred has no length, and cannot be viewed.
  if (array.length === 0) return 1;
  // `-0` is equal to `0`, and `NaN` has many forms.
  const { buffer, byteOffset, byteLength } = tagOf(array).includes("Float")
    ? new Float64Array(array as Float64Array).map((number) => number || 0)
    : array;
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let code = 1;
  for (let i = 0; i < bytes.length; i++) code = mix(code, bytes[i]);
  return code;
}

/** Gives deeply equal values the same number. */
export type Hash = (value: unknown) => number;

/** Returns a hash function. Its numbers compare only with its own. */
export function createHasher(): Hash {
  // Table 0 numbers what is known by identity, and table n the objects at level n.
  const tables: Map<unknown, number>[] = [];

  function hash(value: unknown, level: number): number {
    if (level > HASHED_LEVELS) return 0;
    if (!isObjectLike(value)) level = 0;
    tables[level] ??= new Map();
    const table = tables[level];
    let code = table.get(value);
    if (code === undefined) {
      code = level ? hashObject(value as Keyed, level) : mix(table.size, 1);
      table.set(value, code);
    }
    return code;
  }

  function hashObject(object: Keyed, level: number): number {
    // A sum ignores the order of the entries, and an index is a key like any.
    let sum = 1;
    const add = (value: unknown, key: unknown) => {
      sum = sum + mix(hash(key, level + 1), hash(value, level + 1)) | 0;
    };
    if (isErrorLike(object)) [contentsOf(object), { ...object }].forEach(add);
    else if (isMapLike(object) || isSetLike(object)) object.forEach(add);
    else {
      const contents = Array.isArray(object) ? object : standInFor(object);
      if (contents === undefined) {
        for (const key of ownKeys(object)) add(object[key], key);
      } else if (Array.isArray(contents)) {
        for (let i = 0; i < contents.length; i++) add(contents[i], i);
      } else {
        return isTypedArray(contents) ? hashBytes(contents) : hash(contents, 0);
      }
    }
    return sum;
  }

  return (value) => hash(value, 1);
}

/** What all that are equal to `object` have in common, if its fields do not count. */
function standInFor(object: object): unknown {
  // Even an opaque record is compared by its fields.
  if (isRecord(object)) return undefined;
  const category = classify(object);
  if (category === "builtIn") return contentsOf(object);
  if (category === "value") return jsonOf(object);
  if (category !== "opaque") return undefined;
  // Only its `equals` can tell it from the others of its class.
  return typeof (object as Keyed).equals === "function"
    ? Object.getPrototypeOf(object)
    : object;
}

/** Returns a function that gives the one list for all values with one hash. */
export function createBuckets<T>(hash: Hash): (value: unknown) => T[] {
  const buckets = new Map<number, T[]>();
  return (value) => {
    const code = hash(value);
    if (!buckets.has(code)) buckets.set(code, []);
    return buckets.get(code)!;
  };
}
