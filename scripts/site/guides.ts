// The guides, which are the Markdown files of the root and of docs/. They keep
// their places on the site, so that a relative link means the same as on GitHub.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";

/** An item of a sidebar. */
export interface Link {
  text: string;
  link: string;
}

/** A file for VitePress to read, and its path there. */
export type SiteFile = [path: string, contents: string | Uint8Array];

const HOME = "README.md";
/** The path in a link or an image, without its anchor. */
const TARGET = /(?<=\]\()[^)#\s]+/g;
const IMAGE = /\.(gif|jpe?g|png|svg|webp)$/;

const guides = [".", "docs"].flatMap((folder) =>
  readdirSync(folder, { recursive: folder === "docs", encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name))
).sort();

function pageOf(guide: string): string {
  return guide === HOME ? "index.md" : guide;
}

function linkTo(guide: string): Link {
  const title = Deno.readTextFileSync(guide).match(/^# (.*)/m)?.[1];
  if (!title) throw new Error(`${guide} needs a title, as in "# Recipes"`);
  const text = guide === HOME ? "Introduction" : title.replaceAll("`", "");
  return { text, link: `/${pageOf(guide)}` };
}

/** The guides by their own titles, in the order of the README's table, then the rest. */
export function guideLinks(): Link[] {
  const lastTable = Deno.readTextFileSync(HOME).split(/\n\s*\n/)
    .findLast((block) => block.startsWith("|"))!;
  const listed = lastTable.match(TARGET)!.map((target) => join(target))
    .filter((file) => guides.includes(file));
  return [...new Set([HOME, ...listed, ...guides])].map(linkTo);
}

function sourcePage(file: string): string {
  const code = Deno.readTextFileSync(file);
  const language = extname(file).slice(1) || "text";
  // With a word after its language, a block is not offered to the playground.
  return `---\nsearch: false\n---\n\n# \`${basename(file)}\`

\`\`\`\`${language} source\n${code}\`\`\`\``;
}

/**
 * The page of `guide`, and what it links to: its images, and a page for each
 * source file. A dead link is left for VitePress to report.
 */
function filesFor(guide: string): SiteFile[] {
  const linked: SiteFile[] = [];
  const text = Deno.readTextFileSync(guide).replace(TARGET, (target) => {
    const file = join(dirname(guide), target);
    if (file === HOME) return target.replace(HOME, pageOf(HOME));
    const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!isFile || guides.includes(file)) return target;
    if (IMAGE.test(file)) {
      linked.push([file, readFileSync(file)]);
      return target;
    }
    // VitePress skips what starts with a dot, as .ci/run does.
    const page = `source/${file.replace(/\W/g, "-")}.md`;
    linked.push([page, sourcePage(file)]);
    return `/${page}`;
  });
  return [[pageOf(guide), text], ...linked];
}

/** All that the guides need. The index of functions is the reference's to write. */
export function guideFiles(): SiteFile[] {
  return guides.filter((guide) => guide !== "docs/functions.md")
    .flatMap(filesFor);
}
