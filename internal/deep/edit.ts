// Copying all that a value holds, with some entries left out or replaced.
//
// Arrays and records are always copied. Any other holder may have state that a copy
// would lack, so it is shared unless it leads to an edit. With cycles that is known
// only after the walk, and until then a draft stands in for it.
import { isObjectLike, isObjectOrFunction, type Keyed } from "../kinds.ts";
import {
  ABSENT,
  addToMapGroup,
  ownKeys,
  setOwn,
  symbolsOf,
} from "../properties.ts";
import { isDataRecord } from "../values.ts";
import type { Contents, Entry, Holders } from "./holders.ts";

/** What `editDeep` does to the data. */
export interface Editor {
  /**
   * Is asked about each entry with a string key. It gives `value` to keep and enter
   * it, `ABSENT` to leave the entry out, or what to put in its place, unentered.
   */
  edit(value: unknown, key: string, parent: object): unknown;
  /** How to copy what is neither an array nor a record. What it declines is shared. */
  holders: Holders;
  /** Gives what to copy in place of an object, or the object itself. */
  substitute?(object: Keyed): unknown;
  /** Makes the edits that depend on the routes to an object, once all are known. */
  revise?(graph: Graph): void;
}

/** The copies of one walk, before they are finished. */
export interface Graph {
  nodes(): Iterable<object>;
  /** The entries of a node, whose values are nodes or leaves. */
  entriesOf(node: object): Iterable<Entry>;
  /** Puts `value` in the entries of `node` that have one of `keys`. */
  replace(node: object, keys: Set<unknown>, value: unknown): void;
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
  editor.revise?.(graphOf(job));
  if (job.drafts.length > 0) finishDrafts(job);
  return resultOf(top);
}

/** What the copy `parent` gets for `value`, which no edit has touched. */
function reach(job: Job, value: unknown, parent?: object): unknown {
  if (!isObjectOrFunction(value)) return value;
  const standIn = job.editor.substitute?.(value) ?? value;
  if (standIn !== value && parent) job.edited.push(parent);
  return isObjectOrFunction(standIn) ? copyOnce(job, standIn) : standIn;
}

/** The copy or draft of `value`, which is filled later, or `value` if it is a leaf. */
function copyOnce(job: Job, value: object): object {
  const known = job.copies.get(value);
  if (known) return known;
  const copy = startCopy(job, value);
  if (copy) job.copies.set(value, copy);
  return copy ?? value;
}

function startCopy(job: Job, object: object): object | undefined {
  if (Array.isArray(object)) return [];
  if (isDataRecord(object)) return {};
  const contents = job.editor.holders.takeApart(object as Keyed);
  if (!contents) return undefined;
  const draft = new Draft(object, contents);
  job.drafts.push(draft);
  if (contents.needsCopy) job.edited.push(draft);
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
  if (Object.is(answer, value)) return reach(job, value, copy);
  job.edited.push(copy);
  return answer;
}

function fillArray(job: Job, copy: unknown[], array: unknown[]): void {
  for (const element of array) copy.push(reach(job, element, copy));
}

function fillRecord(job: Job, copy: object, record: Keyed): void {
  for (const key of Object.keys(record)) {
    const child = editEntry(job, copy, record[key], key, record);
    if (child !== ABSENT) setOwn(copy, key, child);
  }
  for (const key of symbolsOf(record)) {
    setOwn(copy, key, reach(job, record[key], copy));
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

function graphOf(job: Job): Graph {
  return {
    nodes: () => job.copies.values(),
    entriesOf,
    replace(node, keys, value) {
      job.edited.push(node);
      if (node instanceof Draft) {
        const change = (old: unknown, key: unknown) =>
          keys.has(key) ? value : old;
        node.contents = mapContents(node.contents, change);
      } else for (const key of keys) setOwn(node, key, value);
    },
  };
}

/** Copies the holders that lead to an edit, and puts each result in its draft's places. */
function finishDrafts(job: Job): void {
  const { emptyHolder, putTogether } = job.editor.holders;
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
