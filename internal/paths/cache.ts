// Remembering the keys of the paths that were parsed, in bounded memory.
import { CACHED_LENGTH, CACHED_PATHS } from "../limits.ts";

/** How many paths have been turned away since a cache last started afresh. */
let refusals = 0;

/** After this many, a full one starts afresh, in case other paths are now in use. */
const MAX_REFUSALS = 16384;

/**
 * Stores `keys` if there is room. A cache that emptied whenever it was full would
 * never hit in a round of more paths than it holds, and would still pay for
 * storing each.
 */
export function offerToCache<Keys>(
  cache: Map<string, Keys>,
  path: string,
  keys: Keys,
): void {
  if (path.length > CACHED_LENGTH) return;
  if (cache.size < CACHED_PATHS) cache.set(path, keys);
  else if (refusals < MAX_REFUSALS) refusals++;
  else {
    cache.clear();
    refusals = 0;
  }
}
