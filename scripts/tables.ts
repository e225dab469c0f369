// How each function appears in the chain and in `fp`.
import type { Parameter } from "./signatures.ts";

const names = (text: string) => text.trim().split(/\s+/);

/** The functions that `fp` exports as they are. */
export const PASSED_THROUGH = names(`
  __ after ary attempt attemptAsync batchAsync before bind bindAll bindKey
  chainAsync compareBy cond conforms conjoin constant curry curryRight debounce
  debounceAsync debounceBy dedent defer delay disjoin flip flow flowAsync
  flowRight identity iterated iteratee juxtapose limitAsync matches
  matchesProperty memoize method methodOf negate noop now nthArg once over
  overArgs overEvery overSome partial partialRight pipe pipeAsync properties
  property propertyOf random range rangeRight rateLimitAsync rearg rest retry
  spread stubDict stubFalse stubList stubString stubTrue throttle timeout unary
  uniqueId url wrap`);

// Each list is preceded by the positions, in main, of the arguments that `fp`
// takes. A function that is in no list takes only its data.
const ORDERS: [order: number[], functions: string][] = [
  [
    [1, 0],
    `
  applyDiff applyIfNotNone at chop chopRight chunk chunkBy cloneDeepWith cloneWith
  combinations conformsTo countBy countSubstr countToMap defaultTo defaultToAny defaults
  defaultsDeep drop dropRight dropRightWhile dropWhile duplicates endsWith
  ensureEndsWith ensureStartsWith every filter filterAsync filterMap find
  findIndex findKey findLast findLastIndex findLastKey flatMap flatMapDeep
  flattenDepth forEach forEachAsync forEachRight forIn forInRight forOwn
  forOwnRight fromKeys get groupBy groupToMap has hasAtLeast hasSubstr includes
  indexOf intercalate intersperse invertBy invoke invokeMap isInstanceOf isMatch
  isMonotone join keyBy keyToMap lastIndexOf map mapAsync mapEntries mapKeys mapKeysDeep
  mapValues mapValuesAsync mapValuesDeep mapcat maxBy meanBy minBy mode movingMean nest
  nth numberFormat omit omitBy omitByDeep pad padEnd padStart parseInt partition
  permutations pick pickBy pluck power prune pull pullAll pullAt push
  rank redact regExpJsMatch reject remove renameKeys repeat result sampleSize scale
  separatorCase some sort sortBy sortKeys sortedIndex sortedIndexOf
  sortedLastIndex sortedLastIndexOf sortedUniqBy split splitAt startsWith
  substrLeft substrLeftEnd substrRight substrRightEnd sumBy surround take
  takeRight takeRightWhile takeWhile tap thru times truncate uniqBy uniqWith unset
  unshift unzipWith windowed without`,
  ],
  [
    [0, 1],
    `
  add assign cartesianProduct concat diff difference divide eq gt gte hasSameElements interleave
  intersection isEqual isShallowEqual lt lte merge mergeDeep multiply slope
  subtract union xor zip zipObject zipObjectDeep`,
  ],
  [
    [1, 2, 0],
    `
  aggregate applyCatch applyIf clamp flatMapDepth histogram inRange insertSubstr move orderBy
  percentile reduce reduceRight reductions reductionsRight regExpJsReplace
  regExpReplace replace replaceEnd replaceStart set setIn slice sortedIndexBy
  sortedLastIndexBy swap takeSorted toTree transform update updateIn upsert`,
  ],
  [
    [2, 0, 1],
    `
  assignWith differenceBy differenceWith intersectionBy intersectionWith
  isEqualWith mergeWith unionBy unionWith xorBy xorWith zipWith`,
  ],
  [[2, 1, 0], "isMatchWith pullAllBy pullAllWith"],
  [[1, 2, 3, 0], "fullJoin innerJoin leftJoin pivot splice"],
  [[2, 3, 1, 0], "fill"],
  [[3, 1, 2, 0], "setWith updateWith"],
];

/** The positions, in main, of the arguments of each curried function. */
export const FP_ORDER = new Map(
  ORDERS.flatMap(([order, functions]) =>
    names(functions).map((name) => [name, order] as const)
  ),
);

/** A rule of fp/extra_arguments.ts, and the parameter that it adds after the last. */
export interface ExtraArguments {
  rule: string;
  parameter(last: Parameter): Parameter;
}

const moreLikeLast = ({ type }: Parameter) => ({
  name: "more",
  type: `((${type}) & object)[]`,
  rest: true,
});
const fromIndex = () => ({ name: "fromIndex", type: "number", optional: true });

const EXTRA_ARGUMENTS: [ExtraArguments, string][] = [
  [
    { rule: "moreLists", parameter: moreLikeLast },
    `
  cartesianProduct concat difference differenceBy differenceWith interleave intersection
  intersectionBy intersectionWith union unionBy unionWith xor xorBy xorWith zip`,
  ],
  [{ rule: "moreListsThenIteratee", parameter: moreLikeLast }, "zipWith"],
  [{ rule: "oneMoreAtOnce", parameter: fromIndex }, "indexOf lastIndexOf"],
];

/** The curried functions that take more arguments than their arity. */
export const FP_EXTRA_ARGUMENTS = new Map(
  EXTRA_ARGUMENTS.flatMap(([extra, functions]) =>
    names(functions).map((name) => [name, extra] as const)
  ),
);

/**
 * The types that scripts/fp_types.ts knows by name. It stops if one of them no
 * longer exists, since `fp` would silently lose overloads.
 */
export const TYPE_NAMES = {
  /** Callbacks over a collection `C` or a list `L`, which is their first argument. */
  callbacks: names("Callback EntryTest Guard ListCallback ListGuard Reducer"),
  /** A `Callback` that may also be a key. */
  keysOrCallbacks: names("KeyOrCallback"),
  /** Other types of callbacks. */
  functions: names("AsyncCallback AsyncGuard DeepCallback WideGuard"),
  /** The type of a value to store, which the data decides. */
  stored: names("Fixed Storable"),
  /** Marks an overload with no curried form: it needs its data at once, or serves errors. */
  uncurried: names("CallbackOrShorthand Discriminating EmptyList PathOrders"),
  /** The rest of what it reads or writes. */
  others: names(
    "Awaiting ElementOf Fits List MutableList Nil Offered Placeholder ValueOf WithoutContext",
  ),
  /** How the name of a check starts. Its last argument is what was given. */
  checkPrefix: "Checked",
  /** The same for a type that takes whatever was given, and only guides an editor. */
  hintPrefix: "Hinted",
};
