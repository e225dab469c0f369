// Uses the built site in Chromium, as a reader would. Run `deno task docs` first,
// with the same SITE_BASE.
import { existsSync, readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { assert, assertEquals, assertThrows } from "@std/assert";
import * as compat from "../../compat/mod.ts";
import * as fp from "../../fp/mod.ts";
import * as tydash from "../../mod.ts";
import { launchChromium } from "../../scripts/chromium.ts";
import { checkLinks, notePage } from "../../website/.vitepress/links.js";

const BASE = Deno.env.get("SITE_BASE") ?? "/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};
const PHONE = { width: 390, height: 844 };
const MERGE_DEEP = "reference/objects/merge-deep.html";

const files = readdirSync("site", { recursive: true });
const pages = files.filter((file) => file.endsWith(".html"));

/** Serves site/ under the base path alone, as GitHub Pages does. */
async function serveFile({ url }) {
  const path = new URL(url).pathname.replace(/\/$/, "/index.html");
  const file = join("site", path.slice(BASE.length));
  if (!path.startsWith(BASE) || !existsSync(file)) {
    return new Response(null, { status: 404 });
  }
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  return new Response(await Deno.readFile(file), {
    headers: { "content-type": type },
  });
}

/** A test that gets a page at `path`. An error in the page's console fails it. */
function browse(name, path, test) {
  const options = { name, sanitizeOps: false, sanitizeResources: false };
  Deno.test(options, async () => {
    await using server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      serveFile,
    );
    await using browser = await launchChromium();
    const baseURL = `http://127.0.0.1:${server.addr.port}${BASE}`;
    const page = await browser.newPage({ baseURL });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error") errors.push(message.text());
    });
    await page.goto(path, { waitUntil: "networkidle" });
    await test(page);
    assertEquals(errors, []);
  });
}

/** Waits for the playground to show `status`, and gives its reports. */
async function reportsAt(page, status) {
  await page.getByRole("status").filter({ hasText: status }).waitFor();
  const reports = await page.locator(".report").allInnerTexts();
  return reports.map((text) => text.replace(/\s+/g, " "));
}

async function runEdited(page, code, status = "Finished") {
  await page.getByRole("textbox", { name: "Code" }).fill(code);
  await page.getByRole("button", { name: "Run", exact: true }).click();
  return reportsAt(page, status);
}

function pageWidth(page) {
  return page.evaluate(() => document.documentElement.scrollWidth);
}

Deno.test("the site is at most 60 MB", () => {
  const bytes = tydash.sumBy(files, (file) => statSync(`site/${file}`).size);
  assert(bytes <= 60e6, `It has ${bytes} bytes`);
});

Deno.test("each function of main and of fp has a page", () => {
  const titles = pages.filter((file) => file.startsWith("reference/"))
    .map((file) => Deno.readTextFileSync(`site/${file}`))
    .map((html) => html.match(/<title>(\w*)/)[1]);
  const names = Object.keys({ ...tydash, ...fp });
  assertEquals(names.filter((name) => !titles.includes(name)), []);
});

Deno.test("each function of compat has a section", () => {
  const html = pages.filter((file) => file.startsWith("compat/"))
    .map((file) => Deno.readTextFileSync(`site/${file}`)).join("");
  const names = [...Object.keys(tydash.omit(compat, "default")), "template"];
  const isMissing = (name) => !html.includes(`<h2 id="${name.toLowerCase()}"`);
  assertEquals(names.filter(isMissing), []);
});

Deno.test("a link to a missing anchor fails the build", () => {
  notePage("/", "index.md", '<h2 id="there"></h2>');
  notePage("/", "docs/a.md", '<a href="../#there"></a>');
  checkLinks();
  notePage("/", "docs/b.md", '<a href="../#gone"></a>');
  assertThrows(checkLinks, Error, "docs/b.md has a dead link: ../#gone");
});

browse("the index leads to a function's page", "./", async (page) => {
  await page.getByRole("link", { name: "Functions" }).first().click();
  await page.getByRole("link", { name: "chunk", exact: true }).click();
  await page.getByText("chain(list).chunk(size?)").waitFor();
  assert(await page.getByText("chunk(size, list)").isVisible());
  const types = page.getByText("function chunk<");
  assertEquals([await types.count(), await types.isVisible()], [1, false]);
  await page.locator("aside").getByRole("link", { name: "take", exact: true })
    .click();
  await page.getByRole("heading", { level: 1, name: "take" }).waitFor();
});

browse("search puts the function that is meant first", "./", async (page) => {
  await page.getByRole("button", { name: "Search" }).click();
  const meant = {
    "deep clone": "objects/clone-deep",
    "group by": "collections/group-by",
    "escape regexp": "strings/escape-reg-exp",
    "unique": "arrays/uniq",
    "map": "collections/map",
    "pipeLazy": "fp/pipe-lazy",
    "debounce": "timers/debounce",
    "deep merge": "objects/merge-deep",
  };
  for (const [query, path] of Object.entries(meant)) {
    await page.getByRole("searchbox").fill(query);
    await page.locator(`.results > :first-child [href*="/${path}.html"]`)
      .waitFor();
  }
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { level: 1, name: "mergeDeep" }).waitFor();
});

browse("an example runs, as it is and edited", MERGE_DEEP, async (page) => {
  await page.getByRole("button", { name: "Edit and run" }).first().click();
  const [first] = await reportsAt(page, "Finished");
  assert(first.startsWith("✓ {"), first);

  const reports = await runEdited(
    page,
    `import { delay, sum } from "@tydash/tydash";
    import { assertEquals } from "@std/assert";
    const prices: number[] = [1, 2];
    await delay(1);
    console.log(new Map([["sum", sum(prices)]]));
    assertEquals(sum(prices), 4);
    assertEquals(prices, [1, 2]);
    throw new RangeError("too far");`,
  );
  assertEquals(reports, [
    "› Map(1) { 'sum' => 3 } line 5",
    "✗ Assertion failed actual: 3 expected: 4 line 6",
    "✓ [ 1, 2 ] line 7",
    "✗ RangeError: too far line 8",
  ]);
});

browse("the playground names a mistake", "playground.html", async (page) => {
  const mistakes = {
    "const = 1;": "SyntaxError",
    'import { nope } from "tydash"; nope();': 'no export "nope"',
    'import "left-pad";': 'not "left-pad"',
  };
  for (const [code, cause] of Object.entries(mistakes)) {
    const [report] = await runEdited(page, code);
    assert(report.includes(cause), report);
  }
});

browse("an endless loop is stopped", "playground.html", async (page) => {
  const reports = await runEdited(page, "for (;;) console.log(1);", "Stopped");
  assertEquals(reports.slice(-2), [
    "› Only the first 200 results are shown.",
    "✗ The code was still running after 5 seconds.",
  ]);
  assertEquals(await runEdited(page, "console.log(2);"), ["› 2 line 1"]);
});

browse("nothing scrolls sideways on a phone", "./", async (page) => {
  await page.setViewportSize(PHONE);
  // The pages of the reference are alike, so one in forty stands for them.
  const sample = pages.sort().filter((file, index) =>
    !file.startsWith("reference/") || index % 40 === 0
  );
  for (const path of [...sample, MERGE_DEEP]) {
    await page.goto(path);
    await page.locator("details").evaluateAll((all) =>
      all.forEach((details) => details.open = true)
    );
    assertEquals([path, await pageWidth(page)], [path, PHONE.width]);
  }
  await page.goto("playground.html");
  await runEdited(page, `console.log("${"wide".repeat(50)}");`);
  assertEquals(await pageWidth(page), PHONE.width);
});
