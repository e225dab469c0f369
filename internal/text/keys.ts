// Giving the keys of records another case, without harming ids or losing entries.
import { hasOwn } from "../kinds.ts";
import { joinAscii, splitAscii } from "./ascii_words.ts";
import { splitWords } from "./words.ts";

/** Leading signs, and then a name: letters and digits, with single separators. */
const NAME = /^([_$@]*)(\p{L}(?:[\p{L}\p{M}\p{N}]|[_ -][\p{L}\p{N}])*)$/u;

/** The usual name, of ASCII letters. Without hyphens, it is no UUID. */
const PLAIN_NAME = /^[a-z]+(?:[_ ][a-z]+)*$/i;

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * Makes the callback for one walk, which must finish each record before the next.
 * It joins a key's words by `separator`, or in camel case if that is empty.
 */
export function createRenamer(
  separator: string,
): (value: unknown, key: string, record: object) => string {
  // The rows of a list repeat their keys.
  const names = new Map<string, string>();
  const lastGivenIn = new Map<string, object>();
  return (_value, key, record) => {
    let name = names.get(key);
    if (name === undefined) {
      name = recase(key, separator);
      names.set(key, name);
    }
    if (name === key) return key;
    if (hasOwn(record, name) || lastGivenIn.get(name) === record) return key;
    lastGivenIn.set(name, record);
    return name;
  };
}

function recase(key: string, separator: string): string {
  // Such a name has the usual words, which the scan finds much sooner.
  if (PLAIN_NAME.test(key)) return joinAscii(key, separator)!;
  const match = NAME.exec(key);
  if (!match || UUID.test(match[2])) return key;
  const [, signs, name] = match;
  return signs + joinWords(name, separator);
}

/** As in `splitWords`, except that a digit cuts no word: `i18n`, `E2E`, `s3·Bucket`. */
function joinWords(name: string, separator: string): string {
  const cutAtCapitals = /\p{Ll}/u.test(name)
    ? name.replace(/\p{N}(?=[\p{Lu}\p{Lt}])/gu, "$& ")
    : name;
  const words = cutAtCapitals
    .replace(
      /\p{L}[\p{L}\p{M}]*/gu,
      (run) => (splitAscii(run) ?? splitWords(run)).join(" "),
    )
    .replace(/[_-]/g, " ")
    .toLowerCase();
  return separator
    ? words.replaceAll(" ", separator)
    : words.replace(/ (.)/gu, (_, first) => first.toUpperCase());
}
