// Applying changes, which may come from anywhere, to a copy of a value.
import { copyForWriting } from "../cloning.ts";
import { areEqual } from "../equality/equal.ts";
import { argumentError } from "../errors.ts";
import { hasOwn, isObjectLike, isRecord, type Keyed } from "../kinds.ts";
import { setOwn } from "../properties.ts";

/** What one call keeps. */
interface Job {
  /** The containers that this call made, and so may change. Each is at one place. */
  copies: Set<unknown>;
  /** The index of the change that is being made. */
  position: number;
  /** The change before it. */
  previous?: { type: string; path: unknown[] };
  /** The end of an array, set aside so that a run of splices need not move it for each. */
  gap?: { array: unknown[]; rest: unknown[] };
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
  closeGap(job);
  return root;
}

function applyChange(job: Job, root: unknown, change: unknown): unknown {
  if (!isObjectLike(change)) throw refusal(job, "be an object", change);
  const { type, path, value } = change;
  if (type !== "add" && type !== "change" && type !== "remove") {
    throw refusal(job, 'have the type "add", "change" or "remove"', type);
  }
  if (!Array.isArray(path)) throw refusal(job, "have an array as path", path);
  const isInRun = continuesRun(job, type, path);
  if (!isInRun) closeGap(job);
  job.previous = { type, path };
  if (path.length === 0) {
    if (type === "change") return value;
    throw refusal(job, 'have the type "change" for an empty path', type);
  }

  const result = toWritable(job, root);
  let parent = result;
  let passesArray = Array.isArray(parent);
  for (let i = 0; i < path.length - 1; i++) {
    const key = requireKey(job, parent, path[i], false);
    const child = toWritable(job, parent[key]);
    setOwn(parent, key, child);
    parent = child;
    passesArray ||= Array.isArray(parent);
  }
  const key = requireKey(job, parent, path.at(-1), type === "add");
  // An index may have come to mean another element, which a key cannot.
  if (
    passesArray && type !== "add" && !isExpected(parent[key], change.oldValue)
  ) {
    const place = path.map(String).join(".");
    throw refusal(job, `find its oldValue at ${place}`, parent[key]);
  }
  if (Array.isArray(parent) && type !== "change") {
    const index = key as number;
    if (isInRun) openGap(job, parent, type === "add" ? index : index + 1);
    if (type === "add") parent.splice(index, 0, value);
    else parent.splice(index, 1);
  } else if (type === "remove") delete parent[key];
  else setOwn(parent, key, value);
  return result;
}

/** Whether a change adds just after the previous addition, or removes just before the previous removal. */
function continuesRun(
  { previous }: Job,
  type: string,
  path: unknown[],
): boolean {
  if (previous?.type !== type || previous.path.length !== path.length) {
    return false;
  }
  const last = previous.path.at(-1);
  if (type === "change" || typeof last !== "number") return false;
  const next = previous.path.with(-1, type === "add" ? last + 1 : last - 1);
  return next.every((key, i) => key === path[i]);
}

function openGap(job: Job, array: unknown[], index: number): void {
  job.gap ??= { array, rest: array.splice(index) };
}

function closeGap(job: Job): void {
  if (!job.gap) return;
  for (const element of job.gap.rest) job.gap.array.push(element);
  job.gap = undefined;
}

/** Whether `found` is the `oldValue`, if there is one. Either may have been stored as JSON. */
function isExpected(found: unknown, oldValue: unknown): boolean {
  return oldValue === undefined || areEqual(found, oldValue) ||
    isStoredAs(found, oldValue) || isStoredAs(oldValue, found);
}

function isStoredAs(value: unknown, stored: unknown): boolean {
  try {
    return areEqual(JSON.parse(JSON.stringify(value)), stored);
  } catch {
    // A value that JSON cannot hold has no stored form.
    return false;
  }
}

/** `container` if this call made it, or else a copy of it. */
function toWritable(job: Job, container: unknown): Keyed {
  if (job.copies.has(container)) return container as Keyed;
  if (!Array.isArray(container) && !isRecord(container)) {
    throw refusal(job, "lead through records and arrays", container);
  }
  const copy = copyForWriting(container);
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
