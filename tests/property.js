// Runs property tests: seeded and quick, unless `deno task fuzz` asks for more.
import fc from "fast-check";
import { CAN_READ_ENV } from "./permissions.js";

const env = CAN_READ_ENV ? Deno.env.toObject() : {};
const seed = Number(env.FUZZ_SEED ?? 20240229);
const numRuns = Number(env.FUZZ_RUNS ?? 200);

export { fc };

/** Registers a test that `holds` neither throws nor returns `false`. */
export function property(name, arbitraries, holds) {
  Deno.test(`property: ${name}`, () => {
    fc.assert(fc.property(...arbitraries, holds), { seed, numRuns });
  });
}

/** As `property`, for a check that returns a promise. */
export function asyncProperty(name, arbitraries, holds) {
  Deno.test(`property: ${name}`, async () => {
    await fc.assert(fc.asyncProperty(...arbitraries, holds), { seed, numRuns });
  });
}
