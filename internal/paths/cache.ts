// Remembering the keys of the paths that were parsed, in bounded memory.
import { CACHED_LENGTH, CACHED_PATHS } from "../limits.ts";

/** After turning this many away, a full cache starts afresh: other paths may be in use. */
const MAX_REFUSALS = 16384;

/**
 * Returns `parse` with a cache of its own. A cache that emptied whenever it was
 * full would never hit in a round of more paths than it holds, and would still pay
 * for storing each. So a full one turns new paths away for a while.
 */
export function withCache<Keys>(
  parse: (path: string) => Keys,
): (path: string) => Keys {
  const cache = new Map<string, Keys>();
  let refusals = 0;

  function hasRoom(): boolean {
    if (cache.size < CACHED_PATHS) return true;
    refusals++;
    if (refusals > MAX_REFUSALS) {
      cache.clear();
      refusals = 0;
    }
    return false;
  }
  return (path) => {
    const cached = cache.get(path);
    if (cached) return cached;
    if (path.length > CACHED_LENGTH || !hasRoom()) return parse(path);
    const copy = detach(path);
    const keys = parse(copy);
    cache.set(copy, keys);
    return keys;
  };
}

/**
 * A copy of `text` that keeps nothing else alive. A string that was cut from a
 * larger one may point into it, and so may its own pieces, but a property name
 * does not. A name is also the very string that a literal is, and so is found soonest.
 */
function detach(text: string): string {
  return Object.keys({ __proto__: null, [text]: true })[0];
}
