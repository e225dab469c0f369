// The site. scripts/docs_site.ts writes its pages and its sidebars.
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import sidebar from "../pages/sidebars.json" with { type: "json" };
import { checkLinks, notePage } from "./links.js";
import { literalCode, runnableExamples } from "./markdown.js";
import { search } from "./search.js";

const base = process.env.SITE_BASE ?? "/";
const repository = process.env.GITHUB_REPOSITORY;

export default defineConfig({
  title: "tydash",
  description: "Typed utilities, deep paths, lazy chains and fp",
  base,
  srcDir: "pages",
  outDir: "../site",
  // Otherwise each page would hold a copy of every sidebar.
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    // The guides are written for GitHub, which has these anchors and no `{.class}`.
    anchor: { slugify: slug },
    attrs: { disable: true },
    config: (markdown) => markdown.use(literalCode).use(runnableExamples),
  },
  themeConfig: {
    nav: [
      { text: "Guides", link: "/" },
      { text: "Functions", link: "/docs/functions" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar,
    search,
    socialLinks: repository
      ? [{ icon: "github", link: `https://github.com/${repository}` }]
      : undefined,
  },
  // The playground prints the names of functions and classes.
  vite: {
    esbuild: { keepNames: true },
    build: { target: "es2022", chunkSizeWarningLimit: 1000 },
  },
  transformHtml: (html, _file, { page }) => notePage(base, page, html),
  buildEnd: checkLinks,
});
