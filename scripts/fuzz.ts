// Runs the property tests for longer, on a fresh seed. FUZZ_SEED replays a run,
// FUZZ_RUNS sets its length, and arguments name the test files.
const env = {
  FUZZ_SEED: Deno.env.get("FUZZ_SEED") ??
    String(Math.floor(Math.random() * 2 ** 31)),
  FUZZ_RUNS: Deno.env.get("FUZZ_RUNS") ?? "5000",
};
console.log(`FUZZ_SEED=${env.FUZZ_SEED} FUZZ_RUNS=${env.FUZZ_RUNS}`);

const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["task", "test:offline", "--filter", "property: ", ...Deno.args],
  env,
}).spawn().status;
Deno.exit(code);
