// Runs property tests: seeded and quick, unless `deno task fuzz` asks for more.
import fc from "fast-check";

const seed = Number(Deno.env.get("FUZZ_SEED") ?? 20240229);
const numRuns = Number(Deno.env.get("FUZZ_RUNS") ?? 200);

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
