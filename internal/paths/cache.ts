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

  function offer(path: string, keys: Keys): void {
    if (cache.size < CACHED_PATHS) cache.set(path, keys);
    else if (refusals < MAX_REFUSALS) refusals++;
    else {
      cache.clear();
      refusals = 0;
    }
  }
  return (path) => {
    const cached = cache.get(path);
    if (cached) return cached;
    const keys = parse(path);
    if (path.length <= CACHED_LENGTH) offer(path, keys);
    return keys;
  };
}
