// Applying changes, which may come from anywhere, to a copy of a value.
import { copyForWriting, copyingOnce } from "../cloning.ts";
import { areEqual } from "../equality/equal.ts";
import { hasOwn, isRecord, type Keyed } from "../kinds.ts";
import { setOwn } from "../properties.ts";
import { type Cursor, readChange, refusal } from "./changes.ts";

/** What one call keeps. */
interface Job extends Cursor {
  /** Copies a container, unless this call made it. Each copy is at one place. */
  copy: (container: object) => object;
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
  const copy = copyingOnce(copyForWriting);
  const job: Job = { caller: "applyDiff", position: 0, copy };
  for (const change of changes) {
    root = applyChange(job, root, change);
    job.position++;
  }
  closeGap(job);
  return root;
}

function applyChange(job: Job, root: unknown, change: unknown): unknown {
  const { type, path } = readChange(job, change);
  const { value } = change as Keyed;
  const isInRun = continuesRun(job, type, path);
  if (!isInRun) closeGap(job);
  job.previous = { type, path };
  if (path.length === 0) return value;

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
  const key = requireKey(job, parent, path.at(-1)!, type === "add");
  // An index may have come to mean another element, which a key cannot.
  if (
    passesArray && type !== "add" &&
    !isExpected(parent[key], (change as Keyed).oldValue)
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
  if (!Array.isArray(container) && !isRecord(container)) {
    throw refusal(job, "lead through records and arrays", container);
  }
  return job.copy(container) as Keyed;
}

/** Returns `key`, which `parent` must have unless it `isNew`. */
function requireKey(
  job: Job,
  parent: object,
  key: PropertyKey,
  isNew: boolean,
): PropertyKey {
  if (Array.isArray(parent)) {
    const last = isNew ? parent.length : parent.length - 1;
    if (typeof key === "number" && key <= last) return key;
    throw refusal(job, "have an index within its array", key);
  }
  if (isNew || hasOwn(parent, key)) return key;
  throw refusal(job, "have a key that its record has", key);
}
