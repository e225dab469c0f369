// The settings of VitePress's own search. It sends the functions of `miniSearch`
// to the browser as text, so they can use nothing else in this file.

/** The words of `text`, and of each name: `escapeRegExp` has "escape" and "RegExp". */
function tokenize(text) {
  return text.split(/[^\p{L}\p{N}_]+/u).filter(Boolean).flatMap((word) => {
    const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
    const endings = parts.map((_, index) => parts.slice(index).join(""));
    return [...new Set([...parts, ...endings])];
  });
}

/** Gives a common word the one that the library uses for it. */
function processTerm(term) {
  const synonyms = new Map([
    ["copy", "clone"],
    ["dedupe", "uniq"],
    ["distinct", "uniq"],
    ["sleep", "delay"],
    ["unique", "uniq"],
  ]);
  const word = term.toLowerCase();
  return synonyms.get(word) ?? word;
}

/** Ranks functions over guides over compat, and for "map", `map` over `mapValues`. */
function boostDocument(address, term, { title }) {
  if (address.includes("/compat/")) return 0.2;
  if (!address.includes("/reference/")) return 0.6;
  return title === term ? 1.2 : 1;
}

/** Leaves out the code, and makes the page of a function a single result. */
function render(source, env, markdown) {
  const prose = source.replace(/^```\w+\n[^]*?^```$/gm, "");
  const isFunction = env.relativePath.startsWith("reference/");
  const text = isFunction
    ? prose.split(/^## In /m)[0].replace(/^(## |:::).*/gm, "")
    : prose;
  const html = markdown.render(text, env);
  return env.frontmatter?.search === false ? "" : html;
}

export const search = {
  provider: "local",
  options: {
    _render: render,
    miniSearch: {
      options: { tokenize, processTerm },
      searchOptions: {
        combineWith: "AND",
        boost: { title: 10, text: 1, titles: 1 },
        boostDocument,
        fuzzy: (term) => term.length > 4 && 0.2,
        weights: { prefix: 0.1, fuzzy: 0.1 },
      },
    },
  },
};
