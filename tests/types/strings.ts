import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare const names: readonly string[];

// Any value is text.
typeOf(_.camelCase(null)).is<string>();
typeOf(_.words(42)).is<string[]>();
typeOf(_.padStart(7, 3, 0)).is<string>();

// A function with settings is still a callback.
typeOf(_.map(names, _.trim)).is<string[]>();
typeOf(_.map(names, _.capitalize)).is<string[]>();
typeOf(_.map(names, _.truncate)).is<string[]>();
typeOf(_.map(names, _.pad)).is<string[]>();
typeOf(_.map(names, _.split)).is<string[][]>();
typeOf(_.map([1, 2], _.numberFormat)).is<string[]>();
typeOf(_.map([names], _.seriesPhrase)).is<string[]>();
typeOf(_.map(names, _.prune)).is<string[]>();
typeOf(_.map(names, _.words)).is<string[][]>();
typeOf(names.map(_.slugify)).is<string[]>();

_.trim("x", "-");
// @ts-expect-error: the characters are never a pattern
_.trim("x", /-/);

_.truncate("x", 9, { separator: / / });
// @ts-expect-error: a misspelled option
_.truncate("x", 9, { seperator: / / });

_.replaceEnd("x", "x", "y", { ignoreCase: true });
// @ts-expect-error: there is only one match at the end
_.replaceEnd("x", "x", "y", { count: 2 });

_.numberFormat(12n);
// @ts-expect-error: a numeric string gives ""
_.numberFormat("12");

// A replacer gets strings, unless it says otherwise.
_.replace("x", /(x)/, (match, group) => {
  typeOf(match).is<string>();
  typeOf(group).is<string>();
});
_.replace("x", "x", (_match: string, offset: number) => offset + 1);
// @ts-expect-error: a RegExp is no replacement
_.replace("x", "x", /y/);
