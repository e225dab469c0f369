// Packs the package and installs it, in a folder that is gone when the process is.
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";

const PATIENCE_MS = 600_000;

/** Runs a program, and resolves to its output or rejects with it. */
export async function run(
  cwd: string,
  program: string,
  ...args: string[]
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, {
    args,
    cwd,
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).output();
  const [output, log] = [stdout, stderr].map((bytes) =>
    new TextDecoder().decode(bytes).trim()
  );
  if (success) return output;
  throw new Error(`${[program, ...args].join(" ")}\n${output}\n${log}`);
}

export function makeTemporaryFolder(): string {
  const folder = Deno.makeTempDirSync({ prefix: "tydash-" });
  addEventListener("unload", () => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  return folder;
}

export function npmInstall(cwd: string, ...args: string[]): Promise<string> {
  return run(cwd, "npm", "install", "--no-audit", "--no-fund", ...args);
}

/** Makes a repository of the working tree, so that uncommitted work is tried too. */
export async function copyWorkingTree(target: string): Promise<void> {
  const files = await run(".", "git", "ls-files", "-coz", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) {
    cpSync(file, join(target, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await run(target, "git", "init");
  await run(target, "git", "add", ".");
  await run(target, "git", ...author, "commit", "--no-gpg-sign", "-m", "Copy");
}

/** Packs the package in `folder` into `target`, and gives the tarball's path. */
export async function pack(folder: string, target: string): Promise<string> {
  const log = await run(folder, "npm", "pack", "--pack-destination", target);
  return join(target, log.split("\n").at(-1)!);
}
