// The reference: a page for each function of main and fp and for each topic, and
// one for each topic of compat.
import { basename } from "node:path";
import { entryOf, titleOf } from "../entries.ts";
import { functionIndex, functionList } from "../function_index.ts";
import { type Export, readEntry } from "../signatures.ts";
import { compatSection, functionPage } from "./function_page.ts";
import type { Link, SiteFile } from "./guides.ts";

/** A page of lists would be found by every search, beside the function's own. */
const UNSEARCHED = "---\nsearch: false\n---\n\n";

const main = readEntry("mod.ts");
const fp = readEntry("fp/mod.ts");
const fpOnly = [...fp.values()].filter(({ name }) => !main.has(name));
const topics = new Map([
  ...[...Map.groupBy(main.values(), ({ file }) => entryOf(file))].sort(),
  ["fp", fpOnly],
]);
const compatTopics = new Map([
  ...Map.groupBy(
    new Map([
      ...readEntry("compat/mod.ts"),
      ...readEntry("compat/template.ts"),
    ]),
    ([, { file }]) => entryOf(basename(file)).replace("namespace", "chain"),
  ),
].sort());

function topicLink(topic: string): Link {
  const text = topic === "fp" ? "Only in fp" : titleOf(topic);
  return { text, link: `/reference/${topic}.md` };
}

function compatLink(topic: string): Link {
  return { text: titleOf(topic), link: `/compat/${topic}.md` };
}

/** In lower case, so that `flatMap` and a `flatmap` differ on any file system. */
function pathOf({ name, file }: Export): string {
  const slug = name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return `/reference/${entryOf(file)}/${slug}.md`;
}

function topicFiles([topic, functions]: [string, Export[]]): SiteFile[] {
  const { text, link } = topicLink(topic);
  return [
    [link, `${UNSEARCHED}# ${text}\n\n${functionList(functions, pathOf)}`],
    ...functions.map((fn): SiteFile => [
      pathOf(fn),
      functionPage(fn, fp.get(fn.name)),
    ]),
  ];
}

function compatFile([topic, exports]: [string, [string, Export][]]): SiteFile {
  const { text, link } = compatLink(topic);
  const sections = exports.map(compatSection).join("\n\n");
  return [
    link,
    `# compat: ${text}\n\nThese have lodash's names and results.\n\n${sections}`,
  ];
}

/** The pages of the reference. */
export function referenceFiles(): SiteFile[] {
  return [
    ["docs/functions.md", UNSEARCHED + functionIndex(pathOf)],
    ...[...topics].flatMap(topicFiles),
    ...[...compatTopics].map(compatFile),
  ];
}

/**
 * The sidebar of each folder. It names the functions of the topic being read
 * only, since each page holds a copy, and all names would triple the site.
 */
export function sidebars(guides: Link[]): Record<string, object[]> {
  function sidebar(openTopic?: string): object[] {
    const items = [...topics].map(([topic, functions]) => ({
      ...topicLink(topic),
      items: topic === openTopic
        ? functions.map((fn) => ({ text: fn.name, link: pathOf(fn) }))
        : undefined,
    }));
    const compat = [...compatTopics.keys()].map(compatLink);
    return [
      { text: "Guides", collapsed: openTopic !== undefined, items: guides },
      { text: "Reference", items },
      { text: "lodash compat", collapsed: true, items: compat },
    ];
  }
  return Object.fromEntries([
    ["/", sidebar()],
    ["/compat/", sidebar("compat")],
    ...[...topics.keys()].map((each) => [`/reference/${each}`, sidebar(each)]),
  ]);
}
