// Runs property tests: seeded and quick, unless `deno task fuzz` asks for more.
import fc from "fast-check";
import { CAN_READ_ENV } from "./permissions.js";

const env = CAN_READ_ENV ? Deno.env.toObject() : {};
const seed = Number(env.FUZZ_SEED ?? 20240229);
const numRuns = Number(env.FUZZ_RUNS ?? 200);

/** A failing sort can shrink for minutes. After this many tries, the best so far shows. */
const MAX_SHRINKS = 500;

export { fc };

/** Returns `checked`, which offers no smaller case once `MAX_SHRINKS` were tried. */
function withBoundedShrinking(checked) {
  const shrink = checked.shrink.bind(checked);
  let tries = 0;
  checked.shrink = (value) =>
    shrink(value).takeWhile(() => {
      tries++;
      return tries <= MAX_SHRINKS;
    });
  return checked;
}

/** Registers a test that `holds` neither throws nor returns `false`. */
export function property(name, arbitraries, holds) {
  Deno.test(`property: ${name}`, () => {
    const checked = withBoundedShrinking(fc.property(...arbitraries, holds));
    fc.assert(checked, { seed, numRuns });
  });
}

/** As `property`, for a check that returns a promise. */
export function asyncProperty(name, arbitraries, holds) {
  Deno.test(`property: ${name}`, async () => {
    const checked = fc.asyncProperty(...arbitraries, holds);
    await fc.assert(withBoundedShrinking(checked), { seed, numRuns });
  });
}
