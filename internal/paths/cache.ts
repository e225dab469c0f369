// Remembering the keys of the paths that were parsed, in bounded memory.
import { CACHED_LENGTH, CACHED_PATHS } from "../limits.ts";

/** The keys of each path. */
export interface PathCache<Keys> extends Map<string, Keys> {
  /** How many paths it has turned away since it became full. */
  refusals?: number;
}

/** After this many, it starts afresh, in case other paths are now in use. */
const MAX_REFUSALS = 16384;

/**
 * Stores `keys` if there is room. A cache that emptied whenever it was full would
 * never hit in a round of more paths than it holds, and would still pay for
 * storing each.
 */
export function offerToCache<Keys>(
  cache: PathCache<Keys>,
  path: string,
  keys: Keys,
): void {
  if (path.length > CACHED_LENGTH) return;
  if (cache.size < CACHED_PATHS) {
    cache.set(path, keys);
    return;
  }
  cache.refusals = ((cache.refusals ?? 0) + 1) % MAX_REFUSALS;
  if (cache.refusals === 0) cache.clear();
}
