// The runtimes that the benchmarks run on, besides Deno.
import tools from "../tests/runtimes/package.json" with { type: "json" };

/** What each is called, and the command that runs a file. Bun comes from npm. */
export const RUNTIMES: Record<string, { title: string; command: string[] }> = {
  node: { title: "Node", command: ["node"] },
  bun: {
    title: "Bun",
    command: ["npx", "-y", `bun@${tools.dependencies.bun}`],
  },
};
