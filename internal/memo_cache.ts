// The results of a memoized function, by argument list.
import { isNativePromise } from "./async/promises.ts";
import { type Place, Queue } from "./async/queue.ts";
import type { Role } from "./callbacks.ts";

/** How many results are kept, and for how many ms. */
export interface Retention {
  maxSize: number;
  ttl: number;
  stale: number;
}

/** A node of the tree that has one level for each argument. */
interface Slot {
  parent?: Slot;
  key?: unknown;
  children?: Map<unknown, Slot>;
  entry?: Entry | undefined;
}

/** One result. It counts for as long as its slot holds it. */
export interface Entry {
  slot: Slot;
  value: unknown;
  /** When it was stored or its promise fulfilled, if there is a `ttl`. */
  time?: number;
  /** Its place in the order of those times. */
  dated?: Place<Entry>;
  /** Its place in the order of use, if the size is limited. */
  used?: Place<Entry>;
  /** The refresh that is under way. It has a promise once `fn` has returned. */
  refresh?: { promise?: Promise<unknown> } | undefined;
}

/** The slot under `parent` for `key`, which is made if there is none. */
function childOf(parent: Slot, key: unknown): Slot {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = { parent, key, entry: undefined };
    parent.children.set(key, child);
  }
  return child;
}

function isCurrent(entry: Entry): boolean {
  return entry.slot.entry === entry;
}

/** Starts the keys of a call that has a role. No caller can pass it. */
const IN_ROLE = /* @__PURE__ */ Symbol();

/** The keys for `args`. As a callback, `round(1.26, 1)` is not what it is directly. */
export function keysOfCall(args: unknown[], role: Role | undefined): unknown[] {
  return role === undefined || args.length < 2
    ? args
    : [IN_ROLE, role, ...args];
}

/** A store on which each operation takes constant time on average. */
export class Results {
  /** The slots of single arguments. Reading one neither expires nor uses it. */
  readonly singles: Map<unknown, Slot> = new Map();
  readonly #root: Slot = { children: this.singles };
  readonly #byAge = new Queue<Entry>();
  readonly #byUse = new Queue<Entry>();
  readonly #retention: Retention;
  #size = 0;

  constructor(retention: Retention) {
    this.#retention = retention;
  }

  get size(): number {
    this.#expire();
    return this.#size;
  }

  /** The entry for `keys`, which does not count as a use. */
  find(keys: unknown[]): Entry | undefined {
    this.#expire();
    let slot: Slot | undefined = this.#root;
    for (const key of keys) slot = slot?.children?.get(key);
    return slot?.entry;
  }

  /** The result for `keys`. `produce` makes one that is missing or stale. */
  use(keys: unknown[], produce: () => unknown): unknown {
    const entry = this.find(keys);
    if (!entry) return this.store(keys, produce());
    this.#markUsed(entry);
    if (this.#needsRefresh(entry)) this.#refresh(entry, produce);
    return entry.value;
  }

  /** Stores and returns `value`. */
  store(keys: unknown[], value: unknown): unknown {
    this.#expire();
    let slot = this.#root;
    for (const key of keys) slot = childOf(slot, key);
    this.#markUsed(this.#put(slot, value));
    if (this.#size > this.#retention.maxSize) this.#drop(this.#byUse.peek());
    return value;
  }

  /** Drops the result for `keys`, and tells whether there was one. */
  delete(keys: unknown[]): boolean {
    const entry = this.find(keys);
    if (entry) this.#drop(entry);
    return entry !== undefined;
  }

  /** Makes `value` the entry of `slot`, in the old one's place in the order of use. */
  #put(slot: Slot, value: unknown): Entry {
    const old = slot.entry;
    const entry: Entry = { slot, value };
    slot.entry = entry;
    if (!old) this.#size++;
    if (old?.dated) this.#byAge.remove(old.dated);
    if (old?.used) {
      entry.used = old.used;
      entry.used.value = entry;
    }
    // Another thenable may start its work anew each time that it is asked.
    if (!isNativePromise(value)) this.#date(entry);
    else {
      value.then(
        () => isCurrent(entry) && this.#date(entry),
        () => isCurrent(entry) && this.#drop(entry),
      );
    }
    return entry;
  }

  #date(entry: Entry): void {
    if (this.#retention.ttl === Infinity) return;
    // Expiring first keeps the order even if the clock was set back.
    entry.time = this.#expire();
    entry.dated = this.#byAge.push(entry);
  }

  #markUsed(entry: Entry): void {
    if (this.#retention.maxSize === Infinity) return;
    if (entry.used) this.#byUse.remove(entry.used);
    entry.used = this.#byUse.push(entry);
  }

  #drop(entry: Entry): void {
    if (entry.dated) this.#byAge.remove(entry.dated);
    if (entry.used) this.#byUse.remove(entry.used);
    this.#size--;
    let { slot } = entry;
    slot.entry = undefined;
    while (slot.parent && !slot.entry && !slot.children?.size) {
      slot.parent.children!.delete(slot.key);
      slot = slot.parent;
    }
  }

  /** Retires what is too old or dated in the future, and returns the time. */
  #expire(): number {
    const { ttl, stale } = this.#retention;
    if (ttl === Infinity) return 0;
    const now = Date.now();
    const byAge = this.#byAge;
    while (byAge.size > 0 && now - byAge.peek().time! >= ttl + stale) {
      this.#retire(byAge.peek());
    }
    while (byAge.size > 0 && byAge.peekLast().time! > now) {
      this.#retire(byAge.peekLast());
    }
    return now;
  }

  /** Drops `entry`. A refresh that is under way takes its place. */
  #retire(entry: Entry): void {
    if (entry.refresh?.promise) this.#put(entry.slot, entry.refresh.promise);
    else this.#drop(entry);
  }

  #needsRefresh({ time, refresh }: Entry): boolean {
    const { ttl, stale } = this.#retention;
    return stale > 0 && !refresh && time !== undefined &&
      Date.now() - time >= ttl;
  }

  /** Replaces `entry` if `produce` succeeds. A failure is dropped. */
  #refresh(entry: Entry, produce: () => unknown): void {
    const replace = (value: unknown) => {
      if (isCurrent(entry)) this.#put(entry.slot, value);
    };
    const giveUp = () => {
      entry.refresh = undefined;
    };
    entry.refresh = {};
    try {
      const value = produce();
      if (!isNativePromise(value)) return replace(value);
      entry.refresh.promise = value;
      value.then(() => replace(value), giveUp);
    } catch {
      giveUp();
    }
  }
}
