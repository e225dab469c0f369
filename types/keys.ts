// The names that keys get in another case. These follow internal/text/keys.ts.

/**
 * The key `K` in `Case`, which is `"camel"` or `"snake"`, if it is a name.
 * @internal
 */
export type RecasedKey<K, Case> = K extends
  `${infer Sign extends "_" | "$" | "@"}${infer Rest}`
  ? `${Sign}${RecasedKey<Rest, Case>}`
  : K extends string
    ? FirstSort<K> extends Letter
      ? Words<K, K extends Uppercase<K> ? false : true> extends
        [infer First extends string, ...infer Rest]
        ? Joined<Rest, Case, Lowercase<First>>
      : K
    : K
  : K;

/** Adds the remaining words to `Text`. */
type Joined<Rest, Case, Text extends string> = Rest extends
  [infer Word extends string, ...infer Others] ? Joined<
    Others,
    Case,
    Case extends "camel" ? `${Text}${Capitalize<Lowercase<Word>>}`
      : `${Text}_${Lowercase<Word>}`
  >
  : Text;

/** The words of `S`, or none if it is no name. */
type Words<
  S,
  HasSmall,
  Word extends string = "",
  Last = "separator",
  Done extends string[] = [],
> = S extends `${infer Char}${infer Rest}` ? Sort<Char> extends "sign" ? []
  : Sort<Char> extends "separator" ? Word extends "" ? []
    : Words<Rest, HasSmall, "", "separator", [...Done, Word]>
  : [Sort<Char>, StartsWord<Last, Char, Rest, HasSmall>] extends ["upper", true]
    ? Words<Rest, HasSmall, Char, "upper", [...Done, Word]>
  : Words<Rest, HasSmall, `${Word}${Char}`, Sort<Char>, Done>
  : Word extends "" ? []
  : S extends "" ? [...Done, Word]
  : [];

/** Whether the capital `Char` starts a word, after a character of the sort `Last`. */
type StartsWord<Last, Char, Rest, HasSmall> = Last extends "separator" ? false
  : Last extends "digit" ? HasSmall
  : Last extends "upper"
    ? FirstSort<Rest> extends "lower"
      ? IsPlural<Char, Rest> extends true ? false : true
    : false
  : true;

/** Whether `Rest` starts with the plural `s` of an acronym that ends in `Char`. */
type IsPlural<Char, Rest> = Rest extends `s${infer After}`
  ? FirstSort<After> extends "lower" ? false
  : [Char, FirstSort<After>] extends ["A" | "I", "upper"] ? false
  : true
  : false;

/** The sorts of letter. */
type Letter = "upper" | "lower" | "caseless";

/** The sort of the first character of `S`. */
type FirstSort<S> = S extends `${infer Char}${string}` ? Sort<Char> : "none";

/** The sort of one character. A type can tell a sign from a caseless letter only by a list. */
type Sort<Char extends string> = Char extends "_" | "-" | " " ? "separator"
  : Char extends `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` ? "digit"
  : Char extends Uppercase<Char>
    ? Char extends Lowercase<Char>
      ? Signs extends `${string}${Char}${string}` ? "sign" : "caseless"
    : "upper"
  : "lower";

/** The signs of ASCII, and the usual ones beyond it. */
type Signs =
  "!\"#$%&'()*+,./:;<=>?@[\\]^`{|}~\t\n\r\u00a0€£¥°§·×‘’“”…–—（）、。・：";
