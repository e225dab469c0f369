// The settings of the string functions.
import type { Nil } from "./data.ts";

/** The settings of `prune`. */
export interface PruneOptions {
  /** How many code points to keep at most: 0 by default. */
  length?: number | Nil;
  /** What marks the cut: `"..."` by default. */
  omission?: string | Nil;
}

/** The settings of `truncate`. */
export interface TruncateOptions {
  /** The most code points in the result, omission included: 30 by default. */
  length?: number | Nil;
  /** What marks the cut: `"..."` by default. */
  omission?: string | Nil;
  /** Where to cut, if it occurs in what is kept. */
  separator?: string | RegExp | Nil;
}

/** The settings of `seriesPhrase`. */
export interface SeriesOptions {
  /** What goes between the items: `", "` by default. */
  separator?: string | Nil;
  /** What goes before the last item: `" and "` by default. */
  lastSeparator?: string | Nil;
  /** Whether three or more items get a serial comma. */
  serial?: boolean | Nil;
}

/** The settings of `numberFormat`. */
export interface NumberFormatOptions {
  /** How many decimals to show, from 0 to 100: none by default. */
  scale?: number | Nil;
  /** What goes before the decimals: `"."` by default. */
  decimalSeparator?: string | Nil;
  /** What goes between groups of three digits: `","` by default. */
  orderSeparator?: string | Nil;
}

/** The settings of `replace`. Its relatives each take some of them. */
export interface ReplaceOptions {
  /** Whether upper and lower case match each other. */
  ignoreCase?: boolean | Nil;
  /** How many matches to replace. Below 1, the default, means all. */
  count?: number | Nil;
  /** With `false`, a string pattern is the source of a regular expression. */
  escape?: boolean | Nil;
  /** Whether the match must start where the text does. */
  fromStart?: boolean | Nil;
  /** Whether the match must end where the text does. */
  fromEnd?: boolean | Nil;
}

/**
 * What takes the place of a match: text, or a function that is called as by
 * `String.prototype.replace`. Its parameters are typed as the match and its
 * groups, so annotate them to read the offset or the named groups.
 * @internal
 */
export type Replacement =
  | string
  | number
  | bigint
  | boolean
  | Nil
  | ((match: string, ...groups: string[]) => unknown)
  | CallableFunction;
