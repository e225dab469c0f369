// Opens a page in headless Chromium, and waits for what it posts back.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const PATIENCE_MS = 120_000;

/** The browser that CHROME_BIN names, or else the first on PATH. */
export function findChromium(): string {
  const folders = Deno.env.get("PATH")!.split(delimiter);
  const found = Deno.env.get("CHROME_BIN") ||
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(existsSync);
  if (!found) throw new Error("Put Chromium on PATH, or set CHROME_BIN");
  return found;
}

function launch(url: string, profile: string): Deno.ChildProcess {
  return new Deno.Command(findChromium(), {
    args: [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--disable-background-networking",
      "--disable-component-update",
      "--no-first-run",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      `--user-data-dir=${profile}`,
      // Chromium refuses to start as root with its sandbox on.
      ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
      url,
    ],
    stdout: "null",
    stderr: "piped",
  }).spawn();
}

/** Opens `folder`'s index.html, and resolves to the body of its first POST. */
export async function runPage(folder: string): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      if (request.method === "POST") {
        resolve(await request.text());
        return new Response();
      }
      const file = join(folder, new URL(request.url).pathname);
      if (!existsSync(file)) return new Response(null, { status: 404 });
      const type = file.endsWith(".js") ? "text/javascript" : "text/html";
      return new Response(await Deno.readFile(file), {
        headers: { "content-type": `${type}; charset=utf-8` },
      });
    },
  );
  await using browser = launch(
    `http://127.0.0.1:${server.addr.port}/index.html`,
    join(folder, "profile"),
  );
  new Response(browser.stderr).text().then((log) =>
    reject(new Error(`Chromium quit before the page reported:\n${log}`))
  );
  AbortSignal.timeout(PATIENCE_MS).onabort = () =>
    reject(new Error("The page did not report in time"));
  return await promise;
}
