// Calling a function of either library with seeded arguments.
import { describe, describeCall } from "./describe.js";
import { samples } from "./samples.js";

/** Functions, and the kinds of their arguments. Those after a `|` may be left out. */
export const SIGNATURES = {
  "chunk drop dropRight take takeRight nth flattenDepth": "list | index",
  "compact flatten flattenDeep head first initial last tail uniq sortedUniq":
    "list",
  "concat": "| any list any",
  "dropWhile dropRightWhile takeWhile takeRightWhile": "list | iteratee",
  "findIndex findLastIndex": "list | iteratee index",
  "indexOf": "list primitive | count",
  "lastIndexOf": "list number | count",
  "join": "list | piece",
  "slice": "list | index index",
  "difference intersection union xor zip": "| list list list",
  "differenceBy intersectionBy unionBy xorBy": "list list | keyOf",
  "xorBy unionBy differenceBy intersectionBy": "array array array keyOf",
  "differenceWith intersectionWith unionWith xorWith": "list list comparator",
  "uniqBy sortedUniqBy": "list | iteratee",
  "uniqWith": "list | comparator",
  "without": "list | primitive primitive",
  "fill": "mutable primitive | index index",
  "pull": "mutable | primitive primitive",
  "pullAll": "mutable | list",
  "pullAllBy": "mutable list | keyOf",
  "pullAllWith": "mutable array | comparator",
  "pullAt": "mutable | small small",
  "remove": "mutable | iteratee",
  "reverse": "mutable",
  "fromPairs": "pairs",
  "unzip": "arrays",
  "unzipWith": "arrays | fn",
  "zipWith": "list list | fn",
  "zipObject": "| keys list",
  "zipObjectDeep": "| keys array",
  "sortedIndex sortedLastIndex sortedIndexOf sortedLastIndexOf":
    "sorted primitive",
  "sortedIndexBy sortedLastIndexBy": "array primitive | iteratee",
  "sortBy": "collection | sortKeys sortKeys",
  "orderBy": "collection | sortKeys order",
  "countBy groupBy keyBy partition every some filter reject map flatMap flatMapDeep":
    "collection | iteratee",
  "forEach each forEachRight eachRight": "collection | callback",
  "find findLast flatMapDepth": "collection | iteratee index",
  "includes": "collection primitive | index",
  "invokeMap": "collection fn | any",
  "reduce reduceRight": "collection fn | primitive",
  "size keys keysIn values valuesIn toPairs entries toPairsIn entriesIn functions functionsIn":
    "any",
  "findKey findLastKey mapKeys mapValues invertBy": "object | iteratee",
  "forIn forInRight forOwn forOwnRight": "object | callback",
  "invert": "record",
  "transform": "collection | callback array",
  "get result": "object path | primitive",
  "has hasIn": "any path",
  "at pick": "record | paths paths",
  "pickBy omitBy": "object | iteratee",
  "invoke": "object path",
  "set": "record path data",
  "setWith": "record path data | updater",
  "update": "record path updater",
  "updateWith": "record path updater | updater",
  "toPath": "paths",
  "assign assignIn extend defaults merge defaultsDeep":
    "record | record object",
  "assignWith assignInWith extendWith mergeWith": "record record | customizer",
  "create": "object | record",
  "clone cloneDeep": "any",
  "cloneWith cloneDeepWith": "data | customizer",
  "eq isEqual isMatch defaultTo": "any any",
  "isEqualWith isMatchWith": "data data | customizer",
  "gt gte lt lte add subtract multiply divide": "| loose loose",
  "clamp inRange": "loose loose | loose",
  "ceil floor round": "loose | count",
  "max min sum mean": "numbers",
  "maxBy minBy sumBy meanBy": "numbers | iteratee",
  "range rangeRight": "| count count count",
  "times": "count | iteratee",
  "parseInt": "loose | small",
  "toFinite toInteger toLength toNumber toSafeInteger": "loose",
  "castArray toArray toPlainObject toString identity noop": "| any",
  "stubArray stubFalse stubObject stubString stubTrue": "| any",
  "isArguments isArray isArrayBuffer isArrayLike isArrayLikeObject isBoolean isBuffer isDate":
    "any",
  "isElement isEmpty isError isFinite isFunction isInteger isLength isMap isNaN isNative isNil":
    "any",
  "isNull isNumber isObject isObjectLike isPlainObject isRegExp isSafeInteger isSet isString":
    "any",
  "isSymbol isTypedArray isUndefined isWeakMap isWeakSet": "any",
  "camelCase kebabCase snakeCase lowerCase upperCase startCase capitalize deburr":
    "text",
  "lowerFirst upperFirst toLower toUpper escape unescape escapeRegExp": "text",
  "words": "text | pattern",
  "split": "text | pattern count",
  "replace": "text | pattern piece",
  "startsWith endsWith": "text piece | index",
  "pad padStart padEnd": "text | count piece",
  "repeat": "text | count",
  "trim trimStart trimEnd": "text | piece",
  "truncate": "text | options",
  "conformsTo": "object tests",
  "attempt": "fn | any any",
  "tap thru": "any fn",
  // These return functions, which are then called.
  "after before": "count fn",
  "ary spread rest": "fn | count",
  "flip negate once unary memoize": "fn",
  "bind partial partialRight": "fn | any any",
  "curry curryRight": "fn | small",
  "rearg": "fn | small small small",
  "overArgs": "fn | callback callback",
  "wrap": "any fn",
  "flow flowRight": "| fn callback fn",
  "over overEvery overSome": "| callback iteratee",
  "constant propertyOf": "data",
  "matches": "json",
  "iteratee": "| shorthand",
  "conforms": "tests",
  "matchesProperty": "path json",
  "property method": "path",
  "methodOf": "record",
  "nthArg": "| count",
};

/** What calling `name` with arguments of these kinds does. */
export function trial(
  library,
  name,
  signature,
  seed,
  call = (fn, args) => fn(...args),
) {
  const { makers, among, calls } = samples(seed);
  const [needed, optional = []] = signature.split("|").map((part) =>
    part.match(/\w+/g) ?? []
  );
  const kinds = [
    ...needed,
    ...optional.slice(
      0,
      among(...optional.keys(), optional.length, optional.length),
    ),
  ];
  const args = kinds.map((kind) => makers[kind]());
  const given = describe(args);
  const later = [0, 1, 2].map((n) =>
    [makers.data(), makers.path(), makers.small()].slice(0, 3 - n)
  );
  const result = describeCall(() => {
    const result = call(library[name], args);
    if (typeof result !== "function" || args.includes(result)) return result;
    return later.map((args) => describeCall(() => result(...args)));
  });
  return { given, result, args: describe(args), calls: describe(calls) };
}
