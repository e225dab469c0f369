// Stand-in for @std/async/retry. It needs every setting, and has no jitter.
import { delay } from "./delay.ts";

export class RetryError extends Error {
  override name = "RetryError";
}

interface Settings {
  maxAttempts: number;
  minTimeout: number;
  maxTimeout: number;
  multiplier: number;
  jitter: 0;
}

export async function retry<T>(
  fn: () => T | Promise<T>,
  { maxAttempts, minTimeout, maxTimeout, multiplier, jitter }: Settings,
): Promise<T> {
  const isValid = Number.isInteger(maxAttempts) && maxAttempts >= 1 &&
    Number.isFinite(multiplier) && multiplier >= 1 && minTimeout >= 0 &&
    maxTimeout > 0 && maxTimeout >= minTimeout && jitter === 0;
  if (!isValid) throw new RangeError("A setting of retry is out of range");
  for (let failures = 0;; failures++) {
    try {
      return await fn();
    } catch (cause) {
      if (failures + 1 === maxAttempts) {
        throw new RetryError("No attempt is left", { cause });
      }
    }
    await delay(Math.min(minTimeout * multiplier ** failures, maxTimeout));
  }
}
