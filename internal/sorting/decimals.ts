// Ordering decimal numbers that are given as text, with all of their digits.

/** A decimal number that a double may round. The operators see that double. */
export class DecimalKey {
  readonly #text: string;
  readonly #nearest: number;

  constructor(text: string) {
    this.#text = text;
    this.#nearest = Number(text);
  }

  valueOf(): number {
    return this.#nearest;
  }

  toString(): string {
    return this.#text;
  }
}

/** The number or `DecimalKey` that `text` spells, or else `text`. */
export function toDecimalKey(text: string): unknown {
  const number = Number(text);
  // Most print as their double does, as `NaN` and the infinities do.
  if (`${number}` === text) return number;
  // `Number` also takes blanks and hexadecimals.
  const isDecimal = number === number && /^[\d.e+-]+$/i.test(text);
  return isDecimal ? new DecimalKey(text) : text;
}

/** What `<` and `>` say of two values, as -1, 0 or 1, or `NaN` if they have no order. */
export function compareByOperators(a: unknown, b: unknown): number {
  return a! < b! ? -1 : a! > b! ? 1 : a! <= b! ? 0 : NaN;
}

/** As `compareByOperators`, but a `DecimalKey` counts with all of its digits. */
export function compareExactly(a: unknown, b: unknown): number {
  if (!(a instanceof DecimalKey || b instanceof DecimalKey)) {
    return compareByOperators(a, b);
  }
  const order = compareByOperators(Number(a), Number(b));
  if (order !== 0) return order;
  const [sign, exponent, digits] = partsOf(a);
  const [otherSign, otherExponent, otherDigits] = partsOf(b);
  return compareByOperators(sign, otherSign) ||
    sign * (compareByOperators(exponent, otherExponent) ||
        compareByOperators(digits, otherDigits));
}

/** A number as `sign × 0.digits × 10^exponent`, with no 0 at either end of `digits`. */
function partsOf(
  key: unknown,
): [sign: number, exponent: number, digits: string] {
  const text = `${key === true ? 1 : key}`;
  const [mantissa, exponent = 0] = text.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = /[1-9](\d*[1-9])?/.exec(whole + fraction);
  // Only a zero or an infinity has none.
  if (!digits) return [Math.sign(Number(key)), Infinity, ""];
  return [
    text[0] === "-" ? -1 : 1,
    Number(exponent) + whole.length - digits.index,
    digits[0],
  ];
}
