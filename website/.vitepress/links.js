// Fails the build on a dead link. VitePress's own check leaves out anchors, the
// sidebars and links to anything but a page.

const ORIGIN = "http://site.invalid";

/** The address of each page, and of each anchor in it. */
const places = new Set();
const links = [];

/** Notes the anchors and the links in the `html` of `page`, such as "docs/fp.md". */
export function notePage(base, page, html) {
  const address = new URL(base + page.replace(/\.md$/, ".html"), ORIGIN).href;
  places.add(address);
  for (const [, id] of html.matchAll(/<\w[^<>]* id="([^"]*)"/g)) {
    places.add(new URL(`#${id}`, address).href);
  }
  for (const [, href] of html.matchAll(/<a(?: [^<>]*)? href="([^"]*)"/g)) {
    const target = new URL(href.replace(/#$/, ""), address);
    if (target.pathname.endsWith("/")) target.pathname += "index.html";
    links.push({ page, href, target });
  }
}

export function checkLinks() {
  const dead = links
    .filter(({ target }) =>
      target.origin === ORIGIN && !places.has(target.href)
    )
    .map(({ page, href }) => `${page} has a dead link: ${href}`);
  if (dead.length > 0) throw new Error(dead.join("\n"));
}
