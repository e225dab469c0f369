// Holds every entry of the installed package to the source's exports, which the
// runner writes to exports.json. Run it with source maps enabled and `gc` exposed.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.url);
const expected = require("./exports.json");
const lodash = require("lodash");

const TOPICS = Object.keys(expected)
  .filter((specifier) => /^tydash\/(?!fp|compat)/.test(specifier));

/** Each way to load an entry, and to load its default export. */
const LOADERS = [{
  load: (specifier) => import(specifier),
  loadDefault: async (specifier) => (await import(specifier)).default,
}, {
  load: require,
  loadDefault: require,
}];

async function checkEntries({ load }) {
  for (const [specifier, names] of Object.entries(expected)) {
    const entry = await load(specifier);
    for (const [key, name] of Object.entries(names)) {
      // A bundler renames one of two top-level declarations with the same name.
      assert.equal(entry[key].name ?? null, name, `${key} of ${specifier}`);
    }
    if (typeof entry === "function") continue;
    assert.deepEqual(Object.keys(entry).sort(), Object.keys(names).sort());
  }
}

async function checkTopics({ load }) {
  const main = await load("tydash");
  for (const topic of TOPICS) {
    for (const [key, value] of Object.entries(await load(topic))) {
      assert.equal(value, main[key], `${key} of ${topic}`);
    }
  }
}

async function checkSubpaths({ loadDefault }) {
  const _ = await loadDefault("tydash/compat");
  for (
    const name of lodash.without(lodash.functions(lodash), "_", "template")
  ) {
    assert.equal(await loadDefault(`tydash/compat/${name}`), _[name], name);
    assert.equal(await loadDefault(`tydash/compat/${name}.js`), _[name], name);
  }
  const template = await loadDefault("tydash/compat/template");
  assert.equal(await loadDefault("tydash/compat/template.js"), template);
  assert.equal(template("Hi, <%- name %>")({ name: "A&B" }), "Hi, A&amp;B");
}

/** Two copies would each have a `uniqueId`, mixins, and a chain of their own. */
async function checkOneCopy() {
  for (const specifier of Object.keys(expected)) {
    const required = require(specifier);
    for (const [key, value] of Object.entries(await import(specifier))) {
      // What `require` gives of compat is `_` itself.
      const other = value === required ? required : required[key];
      assert(value === other, `two copies of ${specifier}'s ${key}`);
    }
  }
  const { default: get } = await import("tydash/compat/get");
  assert(get === require("tydash/compat/get"), "two copies of a subpath");
}

async function checkSourceMap({ load }) {
  const { map } = await load("tydash");
  const [stack] = map([1], () => new Error().stack);
  const [, file, line] = stack.match(/([^( ]+dist.esm.+\.js):(\d+)/);
  const lines = readFileSync(file, "utf8").split("\n");
  assert.match(lines[line - 1], /\b(callback|iteratee|fn)\(/);
}

/** In Node, a piece of a string points into all of it, which a cache would keep alive. */
function checkPathCache() {
  const { get } = require("tydash");
  const liveBytes = () => {
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = liveBytes();
  for (let i = 0; i < 100; i++) {
    const body = Buffer.from(
      `a_long_name_${i}[0].another_long_name ${"x".repeat(5e5)}`,
    ).toString();
    get({}, body.slice(0, body.indexOf(" ")));
  }
  assert(liveBytes() - before < 8e6, "the path cache keeps larger strings");
}

checkPathCache();
for (const loader of LOADERS) {
  await checkEntries(loader);
  await checkTopics(loader);
  await checkSubpaths(loader);
  await checkSourceMap(loader);
}
await checkOneCopy();
assert.equal(require("tydash/package.json").name, "tydash");
