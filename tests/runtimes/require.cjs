const assert = require("node:assert");
const main = require("tydash");
const compat = require("tydash/compat");
const fp = require("tydash/fp");
const properties = require("mdn-data/css/properties.json");

// Compilers turn `import _ from` into a read of `default`.
assert.strictEqual(compat.default, compat);

import("./job.js")
  .then(({ runJob }) => runJob({ main, fp, compat }, properties))
  .then((figures) => console.log(JSON.stringify(figures)));
