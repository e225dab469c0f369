// Rounding the decimal digits that a number shows, not its binary value.
import { toWhole } from "./arguments.ts";

/** `Math.round`, `Math.ceil` or `Math.floor`. */
export type Rounder = (x: number) => number;

/** Rounds `x` to `precision` decimal places, which may be negative. */
export function roundTo(
  x: number | bigint,
  precision: unknown,
  rounder: Rounder,
): number | bigint {
  const places = Math.min(Math.max(toWhole(precision, 0), -292), 292);
  if (typeof x === "bigint") {
    return places < 0
      ? dropDigits(x, -places, rounder) * 10n ** BigInt(-places)
      : x;
  }
  if (places === 0 || !Number.isFinite(x)) return rounder(x);

  // Scaling is far quicker than printing. Its error cannot sway a modest result
  // that is clear of every whole and half.
  const unit = 10 ** places;
  const scaled = x * unit;
  const halves = scaled * 2;
  const isClear = Math.abs(scaled) < 1e9 &&
    Math.abs(halves - Math.round(halves)) > 2e-6;
  if (isClear && places > 0 && places < 16) return rounder(scaled) / unit;

  const [whole, fraction = "", exponent] = x.toExponential()
    .split(/(?:\.(\d+))?e/);
  const extraDigits = fraction.length - Number(exponent) - places;
  if (extraDigits <= 0) return x;
  const kept = dropDigits(BigInt(whole + fraction), extraDigits, rounder);
  // A zero keeps the sign of `x`.
  return Number(`${kept}e${-places}`) || x * 0;
}

function dropDigits(digits: bigint, count: number, rounder: Rounder): bigint {
  const unit = 10n ** BigInt(count);
  const twice = digits % unit * 2n;
  const side = (mark: bigint) => Math.sign(Number(twice - mark));
  // The dropped part rounds as 0, ±¼, ±½ or ±¾ does, and those are exact.
  const quarters = side(-unit) + side(0n) + side(unit);
  return digits / unit + BigInt(rounder(quarters / 4));
}
