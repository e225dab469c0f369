// Copying all that a value holds, with some entries left out or replaced.
//
// Arrays and records are always copied. Any other holder may have state that a copy
// would lack, so it is shared unless it leads to an edit. With cycles that is known
// only after the walk, and until then a draft stands in for it.
import { isObjectLike, type Keyed } from "../kinds.ts";
import {
  ABSENT,
  addToMapGroup,
  ownKeys,
  setOwn,
  symbolsOf,
} from "../properties.ts";
import { isDataRecord } from "../values.ts";
import {
  type Contents,
  emptyHolder,
  type Entry,
  putTogether,
  takeApart,
} from "./holders.ts";

/** What `editDeep` does to the data. */
export interface Editor {
  /**
   * Is asked about each entry with a string key. It gives `value` to keep and enter
   * it, `ABSENT` to leave the entry out, or what to put in its place, unentered.
   */
  edit(value: unknown, key: string, parent: object): unknown;
  /** Whether a holder is to be shared without a look inside. */
  skips(holder: object): boolean;
}

/** Stands in for the copy of a holder. */
class Draft {
  readonly holder: object;
  contents: Contents;
  /** The holder itself, unless it turns out to need a copy. */
  result: object;

  constructor(holder: object, contents: Contents) {
    this.holder = holder;
    this.contents = contents;
    this.result = holder;
  }
}

/** What one call keeps. Closures would hide it from the engine's optimizer. */
interface Job {
  editor: Editor;
  /** The copy or the draft of each object that has been reached. */
  copies: Map<object, object>;
  drafts: Draft[];
  /** The copies and drafts with an edited entry, once for each such entry. */
  edited: object[];
}

/** An edited copy of `root`, with its cycles and sharing. It goes level by level. */
export function editDeep(root: unknown, editor: Editor): unknown {
  const job: Job = { editor, copies: new Map(), drafts: [], edited: [] };
  const top = reach(job, root);
  // The loop also visits the objects that are reached as it goes.
  for (const [original, copy] of job.copies) {
    if (Array.isArray(copy)) fillArray(job, copy, original as unknown[]);
    else if (copy instanceof Draft) fillDraft(job, copy);
    else fillRecord(job, copy, original as Keyed);
  }
  if (job.drafts.length > 0) finishDrafts(job);
  return resultOf(top);
}

/** The copy or draft of `value`, which is filled later, or `value` if it is a leaf. */
function reach(job: Job, value: unknown): unknown {
  if (!isObjectLike(value)) return value;
  const known = job.copies.get(value);
  if (known) return known;
  const copy = startCopy(job, value);
  if (copy) job.copies.set(value, copy);
  return copy ?? value;
}

function startCopy(job: Job, object: object): object | undefined {
  if (Array.isArray(object)) return [];
  if (isDataRecord(object)) return {};
  const contents = !job.editor.skips(object) && takeApart(object as Keyed);
  if (!contents) return undefined;
  const draft = new Draft(object, contents);
  job.drafts.push(draft);
  return draft;
}

/** What `copy` gets for an entry of `parent`, or `ABSENT`. */
function editEntry(
  job: Job,
  copy: object,
  value: unknown,
  key: unknown,
  parent: object,
): unknown {
  const answer = typeof key === "string"
    ? job.editor.edit(value, key, parent)
    : value;
  if (Object.is(answer, value)) return reach(job, value);
  job.edited.push(copy);
  return answer;
}

function fillArray(job: Job, copy: unknown[], array: unknown[]): void {
  for (const element of array) copy.push(reach(job, element));
}

function fillRecord(job: Job, copy: object, record: Keyed): void {
  for (const key of Object.keys(record)) {
    const child = editEntry(job, copy, record[key], key, record);
    if (child !== ABSENT) setOwn(copy, key, child);
  }
  for (const key of symbolsOf(record)) {
    setOwn(copy, key, reach(job, record[key]));
  }
}

function fillDraft(job: Job, draft: Draft): void {
  draft.contents = mapContents(
    draft.contents,
    (value, key) => editEntry(job, draft, value, key, draft.holder),
  );
}

/** `contents` with the values that `change` gives, but for those that are `ABSENT`. */
function mapContents(
  { members, properties }: Contents,
  change: (value: unknown, key: unknown) => unknown,
): Contents {
  const mapEntries = (entries: Entry[]) =>
    entries
      .map(([key, value]): Entry => [key, change(value, key)])
      .filter(([, value]) => value !== ABSENT);
  return { members: mapEntries(members), properties: mapEntries(properties) };
}

/** Copies the holders that lead to an edit, and puts each result in its draft's places. */
function finishDrafts(job: Job): void {
  const changed = leadingToEdits(job);
  const drafts = job.drafts.filter((draft) => changed.has(draft));
  for (const draft of drafts) draft.result = emptyHolder(draft.holder);
  for (const { result, holder, contents } of drafts) {
    putTogether(result, holder, mapContents(contents, resultOf));
  }
  for (const copy of job.copies.values()) {
    if (copy instanceof Draft) continue;
    for (const [key, child] of entriesOf(copy)) {
      if (child instanceof Draft) setOwn(copy, key, child.result);
    }
  }
}

/** The copies and drafts from which an edited entry can be reached. */
function leadingToEdits({ copies, edited }: Job): Set<unknown> {
  const parents = new Map<unknown, unknown[]>();
  for (const copy of copies.values()) {
    for (const [, child] of entriesOf(copy)) {
      if (isObjectLike(child)) addToMapGroup(parents, child, copy);
    }
  }
  const changed = new Set<unknown>(edited);
  // The loop also visits the parents that it adds as it goes.
  for (const copy of changed) {
    for (const parent of parents.get(copy) ?? []) changed.add(parent);
  }
  return changed;
}

function entriesOf(copy: object): Iterable<Entry> {
  if (Array.isArray(copy)) return copy.entries();
  return copy instanceof Draft
    ? copy.contents.members.concat(copy.contents.properties)
    : ownKeys(copy).map((key) => [key, (copy as Keyed)[key]]);
}

function resultOf(value: unknown): unknown {
  return value instanceof Draft ? value.result : value;
}
