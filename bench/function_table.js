// Every function that tydash shares with a peer, and a typical call of it.
//
// An entry is `[names, toArguments, options]`. `toArguments` gets a sample, and
// each library's function of that name gets what it returns. The options are:
//
//   use      makes the job out of the function, where a plain call is not it
//   toolkit  the job for es-toolkit, or `null` to take its compat entry's function
//   remeda   remeda's name for the function, its job, or `null` to sit out
//   lodash   the job for lodash, where it has no function of that name
//   tydash   the job for main, where it differs from lodash's by design
//   essence  what of a result must agree, where some of it is left to chance
//   isSized  `false` if the input has no size, so that there is one row and not two
//   each     `true` to call the function once for each value that is returned
//   isAsync  `true` if the job returns a promise
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { parsed } from "./data.js";

const plus = (a, b) => a + b;
const plusThree = (a, b, c) => a + b + c;
const double = (n) => n * 2;
const isLarge = (n) => n > 20;
const undecided = () => undefined;
const counter = {
  count: 4,
  next(by = 1) {
    return this.count + by;
  },
};

const scalar = (options) => ({ isSized: false, ...options });
const sameId = ({ id }) => (a, b) => id(a) === id(b);
const twoLevels = (tree) =>
  lodash.mapValues(tree, (part) => ({ ...part, tls: { ...part.tls } }));

/** For a function that changes its list: it gets a copy, which is the result. */
const onCopy = (fn) => (list, ...args) => {
  const copy = list.slice();
  fn(copy, ...args);
  return copy;
};

/** For a function that makes a function: what is timed is a call of that one. */
const made = (...args) => scalar({ use: (fn) => fn(...args) });

/** For a function that only visits: the result is the count of its visits. */
const visiting = (fn) => (collection) => {
  let visits = 0;
  fn(collection, () => {
    visits++;
  });
  return visits;
};

/** A burst of calls, whose wait is never over. The result is what got through. */
const burst = (fn) => (values) => {
  const seen = [];
  const limited = fn((value) => seen.push(value), 60_000);
  for (const value of values) limited(value);
  limited.cancel();
  return seen;
};

/** The first three take a timer's time, and the others set the library up. */
export const UNTIMED = [
  "defer",
  "delay",
  "timeout",
  "_",
  "default",
  "mixin",
  "noConflict",
  "runInContext",
];

// deno-fmt-ignore
export const TABLE = [
  // Arrays
  ["chunk", (s) => [s.rows, 5]],
  ["compact", (s) => [s.ids.map((id, i) => i % 4 ? id : null)], { remeda: (list) => remeda.filter(list, remeda.isTruthy) }],
  ["concat difference intersection union xor zip", (s) => [s.ids, s.otherIds]],
  ["take drop splitAt", (s) => [s.rows, s.half]],
  ["takeRight", (s) => [s.rows, s.half], { remeda: "takeLast" }],
  ["dropRight", (s) => [s.rows, s.half], { remeda: "dropLast" }],
  ["takeWhile dropWhile", (s) => [s.rows, (row) => row !== s.middle]],
  ["takeRightWhile", (s) => [s.rows, (row) => row !== s.middle], { remeda: "takeLastWhile" }],
  ["dropRightWhile", (s) => [s.rows, (row) => row !== s.middle], { remeda: "dropLastWhile" }],
  ["head first", (s) => [s.rows], scalar({ remeda: "first" })],
  ["last", (s) => [s.rows], scalar()],
  ["nth hasAtLeast", (s) => [s.rows, 3], scalar()],
  ["initial tail", (s) => [s.rows]],
  ["slice", (s) => [s.rows, 1, s.half]],
  ["windowed", (s) => [s.numbers, 4]],
  ["chunkBy", (s) => [s.rows, s.test]],
  ["indexOf lastIndexOf includes", (s) => [s.ids, s.ids[s.half]]],
  ["findIndex findLastIndex find findLast", (s) => [s.rows, (row) => row === s.middle]],
  ["flatten", (s) => [s.lists], { remeda: "flat" }],
  ["flattenDeep", (s) => [s.lists.map((list) => [list, [list]])], { remeda: (list) => remeda.flat(list, 3) }],
  ["flattenDepth", (s) => [s.lists.map((list) => [list, [list]]), 2], { toolkit: toolkit.flatten, remeda: "flat" }],
  ["reverse", (s) => [s.rows], { use: onCopy, tydash: tydash.reverse, remeda: remeda.reverse }],
  ["fill", (s) => [s.numbers, 0, 1, s.half], { use: onCopy }],
  ["splice", (s) => [s.rows, 3, 2], { use: onCopy, remeda: (list, at, count) => remeda.splice(list, at, count, []) }],
  ["pull", (s) => [s.ids, s.ids[2], s.ids[7]], { use: onCopy, toolkit: onCopy((list, ...ids) => toolkit.pull(list, ids)) }],
  ["pullAll", (s) => [s.ids, s.otherIds], { use: onCopy, toolkit: onCopy(toolkit.pull) }],
  ["pullAllBy", (s) => [s.rows, s.others, s.id], { use: onCopy }],
  ["pullAllWith", (s) => [s.few, s.fewOthers, sameId(s)], { use: onCopy }],
  ["pullAt", (s) => [s.rows, [0, 3, s.half]], { use: onCopy }],
  ["remove", (s) => [s.rows, s.test], { use: onCopy }],
  ["without", (s) => [s.ids, s.ids[2], s.ids[7]]],
  ["uniq", (s) => [s.numbers], { remeda: "unique" }],
  ["uniqBy", (s) => [s.rows, s.amount], { remeda: "uniqueBy" }],
  ["uniqWith", (s) => [s.few, sameId(s)], { remeda: "uniqueWith" }],
  ["differenceBy intersectionBy unionBy xorBy", (s) => [s.rows, s.others, s.id]],
  ["differenceWith intersectionWith unionWith xorWith", (s) => [s.few, s.fewOthers, sameId(s)]],
  ["unzip", (s) => [lodash.zip(s.ids, s.numbers)]],
  ["zipWith", (s) => [s.numbers, s.sorted, plus]],
  ["unzipWith", (s) => [[s.numbers, s.sorted], plus]],
  ["zipObject", (s) => [s.keys, Object.values(s.record)]],
  ["zipObjectDeep", (s) => [s.keys.map((key) => `${key}.total`), Object.values(s.record)]],
  ["fromPairs", (s) => [Object.entries(s.record)], { remeda: "fromEntries" }],
  ["sort", (s) => [s.numbers, (a, b) => a - b], { use: onCopy, remeda: remeda.sort }],
  ["sortedIndex sortedIndexOf sortedLastIndex sortedLastIndexOf", (s) => [s.sorted, s.numbers[0]]],
  ["sortedIndexBy sortedLastIndexBy", (s) => [s.sortedRows, s.middle, s.amount]],
  ["sortedUniq", (s) => [s.sorted]],
  ["sortedUniqBy", (s) => [s.sorted, Math.floor]],
  ["cartesianProduct", (s) => [s.ids, [1, 2, 3]]],
  ["combinations", (s) => [s.keys, 2]],
  ["times", (s) => [s.rows.length, double]],

  // Collections
  ["map", (s) => [s.rows, s.amount]],
  ["filter reject partition", (s) => [s.rows, s.test]],
  ["every", (s) => [s.rows, (row) => s.amount(row) >= 0]],
  ["some", (s) => [s.rows, (row) => s.amount(row) < 0]],
  ["flatMap flatMapDeep", (s) => [s.rows, s.parts]],
  ["flatMapDepth", (s) => [s.rows, s.parts, 2]],
  ["forEach forEachRight each eachRight", (s) => [s.rows], { use: visiting }],
  ["reduce reduceRight", (s) => [s.rows, (total, row) => total + s.amount(row), 0]],
  ["groupBy countBy", (s) => [s.rows, s.category]],
  ["keyBy", (s) => [s.rows, s.id], { remeda: "indexBy" }],
  ["invokeMap", (s) => [s.numbers, "toFixed", 1]],
  ["size", (s) => [s.record]],
  ["sample", (s) => [s.ids], scalar({ remeda: null, essence: (id) => typeof id })],
  ["sampleSize", (s) => [s.rows, 4], { remeda: "sample", essence: (list) => list.length }],
  ["shuffle", (s) => [s.ids], { essence: (list) => list.toSorted() }],
  ["sortBy", (s) => [s.rows, s.amount], { toolkit: (rows, key) => toolkit.sortBy(rows, [key]) }],
  ["orderBy", (s) => [s.rows, [s.category, s.amount], ["asc", "desc"]], { remeda: (rows, [a, b]) => remeda.sortBy(rows, a, [b, "desc"]) }],

  // Objects
  ["keys keysIn values valuesIn entries entriesIn toPairsIn toArray toPlainObject functions functionsIn isEmpty", (s) => [s.record]],
  ["toPairs", (s) => [s.record], { remeda: "entries" }],
  ["fromKeys", (s) => [s.keys, (key) => key.length]],
  ["findKey findLastKey", (s) => [s.record, (n) => n < 0]],
  ["forIn forInRight forOwn forOwnRight", (s) => [s.record], { use: visiting }],
  ["mapValues", (s) => [s.record, double]],
  ["mapKeys", (s) => [s.labels, (label) => label], { remeda: (record) => remeda.mapKeys(record, (_key, label) => label) }],
  ["invert", (s) => [s.labels]],
  ["invertBy", (s) => [s.record, isLarge]],
  ["sortKeys", (s) => [s.record]],
  ["transform", (s) => [s.record], { use: (fn) => (record) => fn(record, (list, n) => list.push(n), []) }],
  ["pick omit", (s) => [s.record, s.keys.slice(2, 5)]],
  ["pickBy omitBy", (s) => [s.record, isLarge]],
  ["assign assignIn extend defaults", (s) => [s.record, s.labels], { use: (fn) => (a, b) => fn({}, a, b) }],
  ["assignWith assignInWith extendWith", (s) => [s.record, s.labels], { use: (fn) => (a, b) => fn({}, a, b, undecided) }],
  ["create", (s) => [counter, s.record]],
  ["clone", (s) => [s.record], { remeda: null }],
  ["cloneWith", (s) => [s.record, undecided]],
  ["cloneDeep", (s) => [s.tree], { remeda: "clone" }],
  ["cloneDeepWith", (s) => [s.tree, undecided]],
  ["deepFreeze", (s) => [s.tree], { use: (fn) => (tree) => fn(twoLevels(tree)) }],
  ["merge defaultsDeep", (s) => [s.tree, s.patch], { use: (fn) => (tree, patch) => fn(twoLevels(tree), patch), remeda: null }],
  ["mergeWith", (s) => [s.tree, s.patch], { use: (fn) => (tree, patch) => fn(twoLevels(tree), patch, undecided) }],
  ["mergeDeep", (s) => [s.tree, s.patch], { toolkit: toolkit.toMerged, lodash: (a, b) => lodash.merge({}, a, b) }],
  ["toCamelCaseKeys", (s) => [s.rows.map((row) => ({ row_id: s.id(row), more_facts: { row_total: 1 } }))]],
  ["toSnakeCaseKeys", (s) => [s.rows.map((row) => ({ rowId: s.id(row), moreFacts: { rowTotal: 1 } }))]],
  ["flattenObject", (s) => [s.tree]],
  ["get has hasIn result", (s) => [s.tree, s.treePath], scalar()],
  ["at", (s) => [s.tree, s.keys.map((key) => `${key}.port`)], { toolkit: null }],
  ["set", (s) => [parsed(s.tree), s.treePath, 30], scalar({ remeda: null })],
  ["setWith", (s) => [parsed(s.tree), s.treePath, 30, undecided], scalar()],
  ["update", (s) => [parsed(s.tree), s.treePath, Math.abs], scalar()],
  ["updateWith", (s) => [parsed(s.tree), s.treePath, Math.abs, undecided], scalar()],
  ["unset", (s) => [s.number], scalar({ use: (fn) => (days) => fn({ tls: { days } }, "tls.days") })],
  ["toPath", (s) => [s.treePath], scalar()],
  ["invoke", (s) => [{ counter }, "counter.next", s.half], scalar()],
  ["toNumber parseInt", (s) => [`${s.half}`], scalar()],
  ["toInteger toFinite toLength toSafeInteger toString", (s) => [s.number], scalar()],
  ["castArray", (s) => [s.number, s.keys], scalar({ each: true })],
  ["defaultTo", (s) => [s.values[2], 1], scalar()],

  // Strings
  ["camelCase", (s) => [s.name], { remeda: "toCamelCase" }],
  ["kebabCase", (s) => [s.name], { remeda: "toKebabCase" }],
  ["snakeCase", (s) => [s.name], { remeda: "toSnakeCase" }],
  ["constantCase lowerCase upperCase words", (s) => [s.name]],
  ["startCase pascalCase capitalize upperFirst", (s) => [s.name.toLowerCase()]],
  ["lowerFirst", (s) => [s.text], { remeda: "uncapitalize" }],
  ["toLower", (s) => [s.text], { remeda: "toLowerCase" }],
  ["toUpper", (s) => [s.text], { remeda: "toUpperCase" }],
  ["deburr", (s) => [s.accented]],
  ["trim trimStart trimEnd", (s) => [parsed(`\t${s.text}  `)]],
  ["dedent", (s) => [parsed(s.keys.map((key) => `    ${key}`).join("\n"))]],
  ["pad padStart padEnd", (s) => [s.name, s.name.length + 6]],
  ["startsWith endsWith", (s) => [s.text, "amber"], scalar()],
  ["repeat", (s) => [s.text, 4], scalar()],
  ["split", (s) => [s.text, " "]],
  ["join", (s) => [s.ids, ", "]],
  ["replace", (s) => [s.text, /\s/g, "_"]],
  ["truncate", (s) => [s.text, { length: 12 }], scalar({ remeda: (text) => remeda.truncate(text, 12) })],
  ["escape escapeRegExp", (s) => [s.markup]],
  ["unescape", (s) => [lodash.escape(s.markup)]],
  ["uniqueId", () => ["cell"], scalar({ essence: (id) => typeof id })],

  // Numbers
  ["sum mean", (s) => [s.numbers], { essence: Math.round }],
  ["sumBy meanBy", (s) => [s.rows, s.amount], { essence: Math.round }],
  ["median max min", (s) => [s.numbers]],
  ["percentile", (s) => [s.numbers, 100]],
  ["maxBy", (s) => [s.rows, s.amount], { remeda: (rows, key) => remeda.firstBy(rows, [key, "desc"]) }],
  ["minBy", (s) => [s.rows, s.amount], { remeda: "firstBy" }],
  ["add subtract multiply divide eq gt gte lt lte", (s) => [s.number, s.half], scalar()],
  ["round ceil floor", (s) => [s.number, 2], scalar()],
  ["clamp", (s) => [s.number, 1, 50], scalar({ remeda: (n, min, max) => remeda.clamp(n, { min, max }) })],
  ["inRange", (s) => [s.number, 1, 50], scalar()],
  ["random", (s) => [1, s.half], scalar({ toolkit: toolkit.randomInt, remeda: "randomInteger", essence: Number.isInteger })],
  ["range rangeRight", (s) => [0, s.rows.length]],

  // Predicates
  ["isEqual", (s) => [s.tree, parsed(s.tree)], { remeda: "isDeepEqual" }],
  ["isEqualWith", (s) => [s.tree, parsed(s.tree), undecided]],
  ["isShallowEqual", (s) => [s.record, parsed(s.record)]],
  ["isMatch", (s) => [s.tree, lodash.mapValues(s.tree, ({ port }) => ({ port }))]],
  ["isMatchWith", (s) => [s.tree, lodash.mapValues(s.tree, ({ port }) => ({ port })), undecided]],
  ["isArray isArrayLike isBoolean isDate isError isFinite isFunction isInteger isMap isNotNil isNull isPlainObject isPrimitive isPromise isRegExp isSet isString isSymbol isTypedArray isUndefined", (s) => s.values, scalar({ each: true })],
  ["isArguments isArrayBuffer isArrayLikeObject isBuffer isElement isLength isNaN isNative isObjectLike isSafeInteger isWeakMap isWeakSet", (s) => s.values, scalar({ each: true })],
  ["isNil", (s) => s.values, scalar({ each: true, remeda: "isNullish" })],
  ["isNumber isObject isIterable", (s) => [s.number, s.rows, null, true], scalar({ each: true })],

  // Functions
  ["after", (s) => [s.number, 1], made(1, plus)],
  ["before", (s) => [s.number, 1], made(2 ** 30, plus)],
  ["once", () => [], made(() => 1)],
  ["ary", (s) => [s.number, 1, 2], made(plus, 2)],
  ["unary", (s) => [s.number, 1], made(double)],
  ["flip negate", (s) => [s.number, 1], made(plus)],
  ["rearg", (s) => [s.half, 1, 2], made(plusThree, [1, 2, 0])],
  ["overArgs", (s) => [s.number, 1], made(plus, [double, double])],
  ["spread", (s) => [[s.number, 1, 2]], made(plusThree)],
  ["rest", (s) => [s.number, 1, 2], made((first, others) => first + others.length)],
  ["partial", (s) => [s.half, 2], { ...made(plusThree, 1), remeda: "partialBind" }],
  ["partialRight", (s) => [s.half, 2], { ...made(plusThree, 1), remeda: "partialLastBind" }],
  ["bind", (s) => [s.half], made(counter.next, counter)],
  ["bindKey", (s) => [s.half], made(counter, "next")],
  ["bindAll", () => [], scalar({ use: (fn) => () => fn({ ...counter }, ["next"]).next() })],
  ["wrap", (s) => [s.number], made(double, (inner, n) => inner(n))],
  ["curry curryRight", (s) => [s.half], scalar({ use: (fn) => { const curried = fn(plusThree); return (n) => curried(n)(2)(3); } })],
  ["memoize", (s) => s.keys, { ...made((key) => key.length), each: true }],
  ["flow flowRight", (s) => [s.number], made(double, Math.floor, double)],
  ["pipe", (s) => [s.number, double, Math.floor, double], scalar()],
  ["over overEvery overSome", (s) => [s.number], made([isLarge, Number.isInteger])],
  ["cond", (s) => [s.number], made([[Number.isInteger, double], [isLarge, Math.floor], [() => true, Math.ceil]])],
  ["tap thru", (s) => [s.number, double], scalar()],
  ["attempt", () => [() => 1], scalar({ toolkit: (fn) => toolkit.attempt(fn)[1] })],
  ["constant", () => [], made(1)],
  ["nthArg", (s) => [1, s.number], made(1)],
  ["identity", (s) => [s.number], scalar({ remeda: null })],
  ["noop stubArray stubFalse stubObject stubString stubTrue", () => [], scalar()],
  ["property", (s) => [s.tree[s.keys[0]]], made("tls.days")],
  ["propertyOf", () => ["counter.count"], made({ counter })],
  ["method", () => [{ counter }], made("counter.next")],
  ["methodOf", () => ["counter.next"], made({ counter })],
  ["matches iteratee", (s) => [s.tree[s.keys[0]]], made({ tls: { enabled: true } })],
  ["matchesProperty", (s) => [s.tree[s.keys[0]]], made("tls.enabled", true)],
  ["conforms", (s) => [s.tree[s.keys[0]]], made({ port: isLarge })],
  ["conformsTo", (s) => [s.tree[s.keys[0]], { port: isLarge }], scalar()],
  ["chain", (s) => [s.rows, s], { use: (fn) => (rows, { test, id }) => fn(rows).filter(test).map(id).value() }],

  // Timers and async
  ["now", () => [], scalar({ essence: (time) => typeof time })],
  ["debounce throttle", (s) => [s.numbers], { use: burst, remeda: null }],
  ["retry", () => [() => Promise.resolve(1)], scalar({ isAsync: true })],
  ["attemptAsync", () => [() => Promise.resolve(1)], scalar({ isAsync: true, toolkit: async (fn) => (await toolkit.attemptAsync(fn))[1] })],
  ["mapAsync filterAsync forEachAsync", (s) => [s.rows, (row) => Promise.resolve(s.test(row))], { isAsync: true }],
  ["mapValuesAsync", (s) => [s.record, (n) => Promise.resolve(n * 2)], { isAsync: true }],
  ["limitAsync", (s) => [s.numbers], { isAsync: true, use: (fn) => (numbers) => { const limited = fn((n) => Promise.resolve(n), 6); return Promise.all(numbers.map((n) => limited(n))); } }],
];
