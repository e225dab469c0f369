// Turning each way to write the arguments of a sort into one request.
import { hasOwn, isObjectLike, isRecord, tagOf } from "../kinds.ts";

/** The options of a sort, before they are checked. */
interface Options {
  orders?: unknown;
  reverse?: unknown;
  collator?: unknown;
}

/** What a sort is asked for. With no key, it sorts the values themselves. */
export interface SortRequest extends Options {
  keys: unknown[];
}

/** Whether `value` is an `Intl.Collator`, of any realm. */
export function isIntlCollator(value: unknown): boolean {
  return isObjectLike(value) && tagOf(value) === "[object Intl.Collator]";
}

/** Reads `(...keys)`, `(...keys, reverse)` or `(...keys, options)`. */
export function sortByRequest(args: readonly unknown[]): SortRequest {
  const last = args[args.length - 1];
  if (typeof last === "boolean" || last === undefined) {
    return toRequest(args.slice(0, -1), { reverse: last });
  }
  return args.length > 1 && isOptions(last)
    ? toRequest(args.slice(0, -1), last)
    : toRequest(args, {});
}

/** Reads `(keys, orders, reverse)`. `reverse`, options or a collator may come second. */
export function orderByRequest(
  keys: unknown,
  second: unknown,
  reverse: unknown,
): SortRequest {
  return toRequest([keys], orderByOptions(second, reverse));
}

function orderByOptions(second: unknown, reverse: unknown): Options {
  if (typeof second === "boolean") return { reverse: second };
  if (Array.isArray(second)) return { orders: second, reverse };
  if (isIntlCollator(second)) return { collator: second, reverse };
  return isRecord(second) ? second : { orders: second, reverse };
}

function isOptions(value: unknown): value is Options {
  return isRecord(value) &&
    Object.keys(value).every((key) =>
      key === "orders" || key === "reverse" || key === "collator"
    );
}

/** The request for `args`, each of which is a key or an array of keys. */
function toRequest(
  args: readonly unknown[],
  { orders, reverse, collator }: Options,
): SortRequest {
  const request: SortRequest = { keys: [], orders, reverse, collator };
  for (let i = 0; i < args.length; i++) {
    const arg = args[i];
    if (Array.isArray(arg)) arg.forEach((key) => addKey(request, key));
    else addKey(request, arg);
  }
  return request;
}

/** A collator among the keys is an option. As a pattern, it would sort nothing. */
function addKey(request: SortRequest, key: unknown): void {
  if (!isObjectLike(key)) request.keys.push(key);
  else if (isIntlCollator(key)) request.collator = key;
  else if (hasOwn(key, "collator") && isOptions(key)) {
    Object.assign(request, key);
  } else request.keys.push(key);
}
