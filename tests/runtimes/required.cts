// How CommonJS programs in TypeScript load lodash.
import _ = require("tydash/compat");
import size = require("tydash/compat/size");

export const sizes: _.Dictionary<number> = {
  chained: _([1, 2]).size(),
  direct: _.size([1, 2]),
  subpath: size([1, 2]),
};
