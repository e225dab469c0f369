// The sizes at which a request is refused, or the work is done another way.

/** The most elements that `range` and `times` make, or that a mere `length` claims. */
export const MAX_LIST_LENGTH = 2 ** 25;

/** The most tuples that `cartesianProduct`, `combinations` and `permutations` make. */
export const MAX_TUPLES = 2 ** 22;

/** The most code points that `repeat` and the `pad` functions make. */
export const MAX_TEXT_LENGTH = 2 ** 28;

/** The most empty array slots that the path writes of one call fill. */
export const MAX_GAP = 2 ** 20;

/** How deep a walk recurses before it puts the rest on a stack of its own. */
export const MAX_RECURSION = 100;

/** Any cycle gets deeper than this, so flattening and comparing look for none above it. */
export const UNCHECKED_LEVELS = 8;

/** Up to this many elements, a scan is quicker than building a Set. */
export const SHORT_LIST = 16;

/** Up to this many elements, a loop copies as quickly as `slice` does. */
export const SHORT_SLICE = 12;

/** Past this many elements, a tenth of a microsecond of preparation pays off. */
export const LONG_LIST = 128;

/** Past this many keys an engine keeps a record in a table, where `for…in` is slow. */
export const SHORT_RECORD = 128;

/** Up to this many indexes are sorted by insertion. */
export const SHORT_RANGE = 12;

/** From this many indexes on, a radix sort is several times the quicker. */
export const LONG_RANGE = 128;

/** The most parsed paths that are cached. */
export const CACHED_PATHS = 512;

/** The length of the longest path that is cached. */
export const CACHED_LENGTH = 256;

/** By how many the pairs of a join may outnumber the rows that it is given. */
export const MAX_EXTRA_PAIRS = 2 ** 22;

/** The most calls that wait in `limitAsync` or `rateLimitAsync`, by default. */
export const MAX_QUEUED_CALLS = 2 ** 20;

/** The most callbacks under way on a source of unknown size, by default. */
export const UNSIZED_CONCURRENCY = 1024;

/** The most bins that `histogram` makes. */
export const MAX_BINS = 2 ** 20;

/** The most levels that `flattenTree` descends, since a callback may never run out. */
export const MAX_TREE_DEPTH = 2 ** 20;
