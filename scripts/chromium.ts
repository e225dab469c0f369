// Playwright would download a browser of its own. The checks use the system's.
import { execFileSync } from "node:child_process";
import { type Browser, chromium } from "playwright-core";

/** Starts the browser that CHROME_BIN names, or else `chromium` from PATH. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: Deno.env.get("CHROME_BIN") ||
      execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    // A page that needs the network should fail its check.
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
