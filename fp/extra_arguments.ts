// Which functions take more arguments than their arity, and when.
import { isListObject } from "../internal/lists.ts";

/** More lists count only if all are lists, so what `map` adds is dropped. */
export function moreLists(extra: unknown[]): boolean {
  return extra.every(isListObject);
}

/** As `moreLists`, but the iteratee of `zipWith` may follow them. */
export function moreListsThenIteratee(extra: unknown[]): boolean {
  return moreLists(
    typeof extra.at(-1) === "function" ? extra.slice(0, -1) : extra,
  );
}

/** A `fromIndex` counts only in a call that passes everything at once. */
export function oneMoreAtOnce(
  extra: unknown[],
  isFirstCall: boolean,
): boolean {
  return isFirstCall && extra.length === 1;
}

/** Every further argument counts. */
export function anyMore(): boolean {
  return true;
}
