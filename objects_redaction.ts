// Making data safe to log.
import { redactDeep } from "./internal/deep/redact.ts";
import { toSecrets } from "./internal/deep/secrets.ts";

/**
 * Returns a copy to log, with `mask` as the value of each secret entry, at any depth.
 *
 * It enters records, arrays, instances, Errors, Maps, Sets, `Headers`, `FormData`,
 * `URLSearchParams` and a `URL`'s query. It always masks a `URL`'s password, and the
 * raw traffic that a stream of Node keeps. An object whose `toJSON()` gives an object
 * is replaced by that, but an Error stays an Error. One that hides its state becomes
 * its tag, such as `"[object Request]"`. **Text is not searched**, so name the key of
 * a serialized body, or of a URL that is a string.
 *
 * @example
 * ```ts
 * import { redact } from "@tydash/tydash";
 * import { assertEquals } from "@std/assert";
 *
 * const order = { API_KEY: "k", number: 7, card: { number: "4242" } };
 * assertEquals(redact(order, ["apiKey", "card.number"]), {
 *   API_KEY: "[redacted]",
 *   number: 7,
 *   card: { number: "[redacted]" },
 * });
 * ```
 *
 * @param names Strings, RegExps of a key, or a callback. A string matches a whole key,
 * whatever its case, `-` and `_`. One with dots also matches a run of keys, at any
 * depth and passing over array indexes.
 * @param mask `"[redacted]"` by default.
 * @throws {TypeError} If `names` is anything else.
 */
export function redact(
  value: unknown,
  names:
    | string
    | RegExp
    | readonly (string | RegExp)[]
    | ((value: unknown, key: string) => unknown),
  mask?: unknown,
): unknown {
  const secrets = toSecrets(names);
  return redactDeep(value, secrets, mask === undefined ? "[redacted]" : mask);
}
