// Which functions take more arguments than their arity, and when.
import { isListObject } from "../internal/lists.ts";

/** More lists count only if all are lists, so what `map` adds is dropped. */
export function moreLists(surplus: unknown[]): boolean {
  return surplus.every(isListObject);
}

/** As `moreLists`, but the iteratee of `zipWith` may follow them. */
export function moreListsThenIteratee(surplus: unknown[]): boolean {
  return moreLists(
    typeof surplus.at(-1) === "function" ? surplus.slice(0, -1) : surplus,
  );
}

/** A `fromIndex` counts only in a call that passes everything at once. */
export function oneMoreAtOnce(
  surplus: unknown[],
  isFirstCall: boolean,
): boolean {
  return isFirstCall && surplus.length === 1;
}

/** Every further argument counts. */
export function anyMore(): boolean {
  return true;
}
