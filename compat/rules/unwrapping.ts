// The methods that end an implicit chain, and give their result as it is.

/** Their names, apart from the predicates, which all start with `is`. */
// deno-fmt-ignore
export const UNWRAPPING = [
  "add", "attempt", "camelCase", "capitalize", "ceil", "clamp", "clone",
  "cloneDeep", "cloneDeepWith", "cloneWith", "conformsTo", "deburr",
  "defaultTo", "divide", "each", "eachRight", "endsWith", "eq", "escape",
  "escapeRegExp", "every", "find", "findIndex", "findKey", "findLast",
  "findLastIndex", "findLastKey", "first", "floor", "forEach", "forEachRight",
  "forIn", "forInRight", "forOwn", "forOwnRight", "get", "gt", "gte", "has",
  "hasIn", "head", "identity", "inRange", "includes", "indexOf", "invoke",
  "join", "kebabCase", "last", "lastIndexOf", "lowerCase", "lowerFirst", "lt",
  "lte", "max", "maxBy", "mean", "meanBy", "min", "minBy", "multiply", "noConflict", "noop",
  "now", "nth", "pad", "padEnd", "padStart", "parseInt", "pop", "random",
  "reduce", "reduceRight", "repeat", "replace", "result", "round", "runInContext", "sample",
  "shift", "size", "snakeCase", "some", "sortedIndex", "sortedIndexBy",
  "sortedIndexOf", "sortedLastIndex", "sortedLastIndexBy", "sortedLastIndexOf",
  "startCase", "startsWith", "stubArray", "stubFalse", "stubObject",
  "stubString", "stubTrue", "subtract", "sum", "sumBy", "times", "toFinite",
  "toInteger", "toLength", "toLower", "toNumber", "toSafeInteger", "toString",
  "toUpper", "trim", "trimEnd", "trimStart", "truncate", "unescape",
  "uniqueId", "upperCase", "upperFirst",
] as const;
