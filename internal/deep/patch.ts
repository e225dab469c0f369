// Applying changes, which may come from anywhere, to a copy of a value.
import { copyShallow } from "../cloning.ts";
import { argumentError } from "../errors.ts";
import { hasOwn, isObjectLike, isRecord, type Keyed } from "../kinds.ts";
import { setOwn } from "../properties.ts";

/** What one call keeps. */
interface Job {
  /** The containers that this call made, and so may change. Each is at one place. */
  copies: Set<unknown>;
  /** The index of the change that is being made. */
  position: number;
}

/** `root` with `changes` made in order. Only the containers on their paths are copied. */
export function applyChanges(
  root: unknown,
  changes: Iterable<unknown>,
): unknown {
  const job: Job = { copies: new Set(), position: 0 };
  for (const change of changes) {
    root = applyChange(job, root, change);
    job.position++;
  }
  return root;
}

function applyChange(job: Job, root: unknown, change: unknown): unknown {
  if (!isObjectLike(change)) throw refusal(job, "be an object", change);
  const { type, path, value } = change;
  if (type !== "add" && type !== "change" && type !== "remove") {
    throw refusal(job, 'have the type "add", "change" or "remove"', type);
  }
  if (!Array.isArray(path)) throw refusal(job, "have an array as path", path);
  if (path.length === 0) {
    if (type === "change") return value;
    throw refusal(job, 'have the type "change" for an empty path', type);
  }

  const result = toWritable(job, root);
  let parent = result;
  for (let i = 0; i < path.length - 1; i++) {
    const key = requireKey(job, parent, path[i], false);
    const child = toWritable(job, parent[key]);
    setOwn(parent, key, child);
    parent = child;
  }
  const key = requireKey(job, parent, path.at(-1), type === "add");
  if (Array.isArray(parent) && type !== "change") {
    if (type === "add") parent.splice(key as number, 0, value);
    else parent.splice(key as number, 1);
  } else if (type === "remove") delete parent[key];
  else setOwn(parent, key, value);
  return result;
}

/** `container` if this call made it, or else a copy of it. */
function toWritable(job: Job, container: unknown): Keyed {
  if (job.copies.has(container)) return container as Keyed;
  // A built-in with no class of its own, such as `Math`, has no copy.
  const isContainer = Array.isArray(container) || isRecord(container);
  const copy = isContainer ? copyShallow(container) : container;
  if (Object.is(copy, container)) {
    throw refusal(job, "lead through records and arrays", container);
  }
  job.copies.add(copy);
  return copy as Keyed;
}

/** Returns `key`, which `parent` must have unless it `isNew`. */
function requireKey(
  job: Job,
  parent: object,
  key: unknown,
  isNew: boolean,
): PropertyKey {
  const isIndex = Number.isSafeInteger(key) && (key as number) >= 0;
  if (Array.isArray(parent)) {
    const last = isNew ? parent.length : parent.length - 1;
    if (isIndex && (key as number) <= last) return key as number;
    throw refusal(job, "have an index within its array", key);
  }
  if (!isIndex && typeof key !== "string" && typeof key !== "symbol") {
    throw refusal(job, "have strings, symbols and indexes as keys", key);
  }
  if (isNew || hasOwn(parent, key as PropertyKey)) return key as PropertyKey;
  throw refusal(job, "have a key that its record has", key);
}

function refusal(job: Job, demand: string, value: unknown): Error {
  const rule = `change ${job.position} must ${demand}`;
  return argumentError(TypeError, "applyDiff", rule, value);
}
