// Reading any value as a number, as leniently as lodash does.
import { isObjectOrFunction } from "../../internal/kinds.ts";
import { isSymbolOrBox } from "./tags.ts";

/** `value` as a number. What is none gives `NaN`. */
export function coerceNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (isSymbolOrBox(value)) return NaN;
  if (!isObjectOrFunction(value)) return Number(value);
  const primitive: unknown = typeof value.valueOf === "function"
    ? value.valueOf()
    : value;
  return Number(isObjectOrFunction(primitive) ? "" + primitive : primitive);
}

/** `value` as a finite number. `NaN` is 0. */
export function coerceFinite(value: unknown): number {
  if (!value) return value === 0 ? value : 0;
  const number = coerceNumber(value);
  if (Number.isFinite(number)) return number;
  return Math.sign(number) * Number.MAX_VALUE || 0;
}

/** `value` cut toward zero. `NaN` is 0. */
export function coerceInteger(value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  const number = coerceFinite(value);
  return number === 0 ? number : Math.trunc(number) || 0;
}

/** How many elements to take or drop: 1 by default, and never negative. */
export function coerceCount(value: unknown): number {
  return value === undefined ? 1 : Math.max(coerceInteger(value), 0);
}
