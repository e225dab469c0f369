// The results of a memoized function, by argument list.
import type { MemoCache } from "../types.ts";
import { isNativePromise } from "./async/promises.ts";
import type { Role } from "./callbacks.ts";

/** A node of the tree that has one level for each argument. */
export interface Slot {
  parent?: Slot;
  key?: unknown;
  children?: Map<unknown, Slot>;
  value?: unknown;
  /** Its place in the order of storing, if it holds a value. */
  stored?: Link;
  /** Its place in the order of use, if the size is limited. */
  used?: Link;
}

/** A place in a ring of slots. The ring is known by its one link with no slot. */
interface Link {
  previous: Link;
  next: Link;
  slot?: Slot;
  time?: number;
}

/** The slot under `parent` for `key`, which is made if there is none. */
function childOf(parent: Slot, key: unknown): Slot {
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = { parent, key };
    parent.children.set(key, child);
  }
  return child;
}

function createRing(): Link {
  const ring = {} as Link;
  ring.previous = ring;
  ring.next = ring;
  return ring;
}

function append(ring: Link, slot: Slot, time?: number): Link {
  const { previous } = ring;
  const link = { previous, next: ring, slot, time };
  previous.next = link;
  ring.previous = link;
  return link;
}

function unlink({ previous, next }: Link): void {
  previous.next = next;
  next.previous = previous;
}

/** Starts the keys of a call that has a role. No caller can pass it. */
const IN_ROLE = /* @__PURE__ */ Symbol();

/** The keys for `args`. As a callback, `round(1.26, 1)` is not what it is directly. */
export function keysOfCall(args: unknown[], role: Role | undefined): unknown[] {
  return role === undefined || args.length < 2
    ? args
    : [IN_ROLE, role, ...args];
}

/** What a memoized function needs of its results. */
export interface Results {
  /** The slots of single arguments. Reading one neither expires nor uses it. */
  singles: Map<unknown, Slot>;
  /** The slot that holds a value for `keys`, which counts as a use. */
  use(keys: unknown[]): Slot | undefined;
  /** Stores and returns `value`. */
  store(keys: unknown[], value: unknown): unknown;
  /** The public view. */
  cache: MemoCache<unknown[], unknown>;
}

/** Makes an empty store, on which each operation takes constant time on average. */
export function createResults(maxSize: number, ttl: number): Results {
  const singles = new Map<unknown, Slot>();
  const root: Slot = { children: singles };
  const byAge = createRing();
  const byUse = createRing();
  let size = 0;

  function drop(slot: Slot | undefined): boolean {
    if (!slot?.stored) return false;
    unlink(slot.stored);
    if (slot.used) unlink(slot.used);
    slot.stored = undefined;
    slot.used = undefined;
    slot.value = undefined;
    size--;
    while (slot.parent && !slot.stored && !slot.children?.size) {
      slot.parent.children!.delete(slot.key);
      slot = slot.parent;
    }
    return true;
  }

  // Dropping at both ends keeps the ring sorted even if the clock is set back.
  function expire(): number | undefined {
    if (ttl === Infinity) return;
    const now = Date.now();
    while (size > 0 && now - byAge.next.time! >= ttl) drop(byAge.next.slot);
    while (size > 0 && byAge.previous.time! > now) drop(byAge.previous.slot);
    return now;
  }

  function find(keys: unknown[]): Slot | undefined {
    expire();
    let slot: Slot | undefined = root;
    for (const key of keys) slot = slot?.children?.get(key);
    return slot?.stored && slot;
  }

  function markUsed(slot: Slot | undefined): Slot | undefined {
    if (slot && maxSize < Infinity) {
      if (slot.used) unlink(slot.used);
      slot.used = append(byUse, slot);
    }
    return slot;
  }

  function store(keys: unknown[], value: unknown): unknown {
    const now = expire();
    let slot = root;
    for (const key of keys) slot = childOf(slot, key);
    if (slot.stored) unlink(slot.stored);
    else size++;
    const stored = append(byAge, slot, now);
    slot.stored = stored;
    slot.value = value;
    markUsed(slot);
    if (size > maxSize) drop(byUse.next.slot);
    // Another thenable may start its work anew each time that it is asked.
    if (isNativePromise(value)) {
      value.catch(() => {
        if (slot.stored === stored) drop(slot);
      });
    }
    return value;
  }

  const cache: Results["cache"] = {
    get size() {
      expire();
      return size;
    },
    get: (...keys) => find(keys)?.value,
    has: (...keys) => find(keys) !== undefined,
    set(...entry) {
      store(entry.slice(0, -1), entry.at(-1));
      return cache;
    },
    delete: (...keys) => drop(find(keys)),
    clear() {
      while (size > 0) drop(byAge.next.slot);
    },
  };
  return { singles, use: (keys) => markUsed(find(keys)), store, cache };
}
