// The holders as a logger sees them: with a URL's query, the objects among a Map's
// keys, and the properties of a function.
import {
  isMapLike,
  isObjectLike,
  isObjectOrFunction,
  type Keyed,
  kindOf,
} from "../kinds.ts";
import { ownKeys } from "../properties.ts";
import { hasNamedEntries, isHeaders } from "../values.ts";
import {
  type Contents,
  emptyHolder,
  type Entry,
  type Holders,
  propertiesOf,
  putTogether,
  takeApart,
} from "./holders.ts";

/** Marks a member whose value is the key of the next one. */
const KEY_OF_NEXT: unique symbol = /* @__PURE__ */ Symbol();

/** The `Holders` of `redact`, which puts `mask` in place of a URL's password and raw traffic. */
export function printedHolders(mask: unknown): Holders {
  return {
    takeApart(object) {
      const contents = takePrintedApart(object);
      return contents && isNodeStream(object)
        ? maskTraffic(contents, mask)
        : contents;
    },
    emptyHolder(holder) {
      if (isUrl(holder)) return new URL(holder.href);
      return typeof holder === "function"
        ? Object.defineProperty(() => {}, "name", { value: holder.name })
        : emptyHolder(holder);
    },
    putTogether(shell, holder, contents) {
      if (isUrl(shell)) return fillUrl(shell, contents.members, mask);
      const members = isHeaders(shell)
        ? contents.members.map(toHeader)
        : joinKeys(contents.members);
      putTogether(shell, holder, { ...contents, members });
    },
  };
}

/** Whether `object` is a `URL`, a `URLSearchParams`, a `Headers` or a `FormData`. */
export function isWebHolder(object: object): boolean {
  return isUrl(object) || hasNamedEntries(object);
}

function isUrl(object: object): object is URL {
  return kindOf(object) === "URL";
}

function takePrintedApart(object: Keyed): Contents | undefined {
  if (typeof object === "function") {
    const properties = propertiesOf(object, ownKeys(object));
    return properties.length > 0 ? { members: [], properties } : undefined;
  }
  const named = isUrl(object) ? object.searchParams : object;
  if (hasNamedEntries(named)) {
    const members = [...named] as Entry[];
    // A subclass may have fields, which only a copy is sure to lack.
    return { members, properties: [], needsCopy: true };
  }
  const contents = takeApart(object);
  return contents && isMapLike(object)
    ? { ...contents, members: contents.members.flatMap(splitKey) }
    : contents;
}

function isNodeStream({ pipe, on }: Keyed): boolean {
  return typeof pipe === "function" && typeof on === "function";
}

/**
 * A failed request leads to streams, which keep what they sent and got as unparsed
 * text. That repeats the headers and the query, under no key that a caller would name.
 */
function maskTraffic(
  { members, properties }: Contents,
  mask: unknown,
): Contents {
  const masked = properties.map(([key, value]): Entry => [
    key,
    isTraffic(String(key), value) ? mask : value,
  ]);
  return { members, properties: masked, needsCopy: true };
}

function isTraffic(key: string, value: unknown): boolean {
  if (key === "path" || key === "Symbol(kPath)") {
    return typeof value === "string" && value.includes("?");
  }
  return (typeof value === "string" || isObjectLike(value)) &&
    /^(_(?!events)|raw(Headers|Trailers)$|outputData$|responseUrl$|Symbol\(kRetryOptions)/
      .test(key);
}

/** Makes a key that is an object a member of its own, so that it is entered too. */
function splitKey([key, value]: Entry): Entry[] {
  return isObjectOrFunction(key)
    ? [[KEY_OF_NEXT, key], [undefined, value]]
    : [[key, value]];
}

/** Undoes `splitKey`. */
function joinKeys(members: Entry[]): Entry[] {
  return members
    .map(([key, value], i): Entry => {
      const previous = members[i - 1];
      return [previous?.[0] === KEY_OF_NEXT ? previous[1] : key, value];
    })
    .filter(([key]) => key !== KEY_OF_NEXT);
}

/** `Headers` refuse a mask such as "•••", so it is given in stars. */
function toHeader([name, value]: Entry): Entry {
  return [name, String(value).replace(/[^\t -\xff]/gu, "*")];
}

function fillUrl(url: URL, members: Entry[], mask: unknown): void {
  if (url.password !== "") url.password = String(mask);
  const query = new URLSearchParams(members as string[][]).toString();
  // Writing a query changes how it is encoded, so one with no secret is left alone.
  if (query !== url.searchParams.toString()) url.search = query;
}
