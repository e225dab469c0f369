// Every data function, called from inside a generic one. Each result must fit the
// type that its caller would write. tests/generic_test.js finds any that is missing.
import * as _ from "../../mod.ts";

interface Row {
  id: string;
  n: number;
  tags: string[];
  note?: string;
  home: { city: string };
  label(): string;
}

export function lists<T, U>(xs: T[], us: readonly U[], x: T, u: U): void {
  const same = (a: T, b: T) => a === b;
  _.cartesianProduct(xs, us) satisfies [T, U][];
  _.castArray(x as T | T[]) satisfies T[];
  _.chunk(xs, 2) satisfies T[][];
  _.combinations(xs, 2) satisfies T[][];
  _.compact(xs as (T | null)[]) satisfies NonNullable<T>[];
  _.concat(xs, x) satisfies T[];
  _.concat(xs, us) satisfies (T | U)[];
  _.difference(xs, xs) satisfies T[];
  _.differenceWith(xs, us, (a, b) => Object.is(a, b)) satisfies T[];
  _.drop(xs, 1) satisfies T[];
  _.dropRight(xs, 1) satisfies T[];
  _.fill(xs, x, 0, 1) satisfies T[];
  _.flatten([xs, xs]) satisfies T[];
  _.flatten(xs as (T | T[])[]) satisfies T[];
  _.flattenDeep([[xs]]) satisfies T[];
  _.flattenDepth([[xs]], 2) satisfies T[];
  _.hasAtLeast(xs, 2) satisfies boolean;
  _.head(xs) satisfies T | undefined;
  _.head([x, u] as [T, U]) satisfies T;
  _.includes(xs, x) satisfies boolean;
  _.indexOf(xs, x) satisfies number;
  _.initial(xs) satisfies T[];
  _.intercalate([xs, xs], us) satisfies (T | U)[];
  _.interleave(xs, us) satisfies (T | U)[];
  _.intersection(xs, xs) satisfies T[];
  _.intersectionWith(xs, xs, same) satisfies T[];
  _.intersperse(xs, u) satisfies (T | U)[];
  _.isMonotone(xs, same) satisfies boolean;
  _.last(xs) satisfies T | undefined;
  _.lastIndexOf(xs, x) satisfies number;
  _.max(xs) satisfies T | undefined;
  _.min(xs) satisfies T | undefined;
  _.move(xs, 0, 1) satisfies T[];
  _.nth(xs, 1) satisfies T | undefined;
  _.permutations(xs, 2) satisfies T[][];
  _.pop(xs) satisfies T | undefined;
  _.pull(xs, x) satisfies T[];
  _.pullAll(xs, us) satisfies T[];
  _.pullAllWith(xs, xs, same) satisfies T[];
  _.pullAt(xs, 1) satisfies T[];
  _.push(xs, x) satisfies T[];
  _.reverse(xs) satisfies T[];
  _.sample(xs) satisfies T | undefined;
  _.sampleSize(xs, 2) satisfies T[];
  _.shift(xs) satisfies T | undefined;
  _.shuffle(xs) satisfies T[];
  _.size(xs) satisfies number;
  _.slice(xs, 0, 1) satisfies T[];
  _.sort(xs, (a, b) => Number(same(a, b))) satisfies T[];
  _.sortedIndex(xs, x) satisfies number;
  _.sortedIndexOf(xs, x) satisfies number;
  _.sortedLastIndex(xs, x) satisfies number;
  _.sortedLastIndexOf(xs, x) satisfies number;
  _.sortedUniq(xs) satisfies T[];
  _.splice(xs, 0, 1, x) satisfies T[];
  _.splitAt(xs, 1) satisfies [T[], T[]];
  _.swap(xs, 0, 1) satisfies T[];
  _.tail(xs) satisfies T[];
  _.take(xs, 2) satisfies T[];
  _.takeRight(xs, 2) satisfies T[];
  _.times(2, () => x) satisfies T[];
  _.toList(xs) satisfies T[];
  _.transpose([xs, xs]) satisfies T[][];
  _.union(xs, us) satisfies (T | U)[];
  _.unionWith(xs, xs, same) satisfies T[];
  _.uniq(xs) satisfies T[];
  _.uniqWith(xs, same) satisfies T[];
  _.unshift(xs, x) satisfies T[];
  _.unzip([[x, u]] as [T, U][]) satisfies [T[], U[]];
  _.unzipWith([xs, xs], (a) => a) satisfies T[];
  _.windowed(xs, 2) satisfies [T, T][];
  _.without(xs, x) satisfies T[];
  _.xor(xs, xs) satisfies T[];
  _.xorWith(xs, xs, same) satisfies T[];
  _.zip(xs, us) satisfies [T | undefined, U | undefined][];
  _.zipWith(xs, us, (a, b) => ({ a, b })) satisfies { a: T; b: U }[];
}

export function callbacks<T, R, K extends string>(
  xs: T[],
  make: (x: T) => R,
  name: (x: T) => K,
  count: (x: T) => number,
  test: (x: T) => boolean,
  seed: R,
): void {
  _.countBy(xs, name) satisfies Partial<Record<K, number>>;
  _.filter(xs, test) satisfies T[];
  _.filter(xs as (T | null)[], _.isNotNil) satisfies T[];
  _.filterAsync(xs, test) satisfies Promise<T[]>;
  _.filterMap(xs, make) satisfies NonNullable<R>[];
  _.flatMap(xs, (x) => [make(x)]) satisfies R[];
  _.flatMap(xs, (x) => make(x) as R | R[]) satisfies R[];
  _.flatMapDeep(xs, (x) => [[make(x)]]) satisfies R[];
  _.flatMapDepth(xs, (x) => [[make(x)]], 2) satisfies R[];
  _.forEach(xs, make) satisfies T[];
  _.forEachAsync(xs, make) satisfies Promise<void>;
  _.forEachRight(xs, make) satisfies T[];
  _.groupBy(xs, name) satisfies Partial<Record<K, T[]>>;
  _.groupBy(xs, name) satisfies Record<string, T[]>;
  _.groupToMap(xs, make) satisfies Map<R, T[]>;
  _.keyBy(xs, name) satisfies Partial<Record<K, T>>;
  _.map(xs, make) satisfies R[];
  _.mapAsync(xs, (x) => Promise.resolve(make(x))) satisfies Promise<R[]>;
  _.mapcat(xs, (x) => [make(x)]) satisfies R[];
  _.maxBy(xs, count) satisfies T | undefined;
  _.reduce(xs, (_total, x) => make(x), seed) satisfies R;
  _.reduceRight(xs, (_total, x) => make(x), seed) satisfies R;
  _.reductions(xs, (_total, x) => make(x), seed) satisfies R[];
  _.reductionsRight(xs, (_total, x) => make(x), seed) satisfies R[];
  _.reject(xs as (T | null)[], _.isNil) satisfies T[];
  _.sortBy(xs, make) satisfies T[];
  _.sumBy(xs, count) satisfies number;
  _.transform(xs, (all, x) => all.push(make(x)), [] as R[]) satisfies R[];
  _.values(_.groupBy(xs, name)) satisfies T[][];
  _.mapValues(_.groupBy(xs, name), (group) => group.length) satisfies Record<
    string,
    number
  >;
}

export function keys<T, K extends keyof T>(
  xs: T[],
  x: T,
  key: K,
  keys: K[],
  any: keyof T,
  by: keyof T | ((x: T) => string),
  part: Partial<T>,
): void {
  _.aggregate(xs, key, { n: _.size }) satisfies object[];
  _.chunkBy(xs, key) satisfies T[][];
  _.countBy(xs, key) satisfies Record<string, number>;
  _.countToMap(xs, key) satisfies Map<T[K], number>;
  _.differenceBy(xs, xs, key) satisfies T[];
  _.differenceBy(xs, xs, xs, key) satisfies T[];
  _.dropRightWhile(xs, key) satisfies T[];
  _.dropWhile(xs, part) satisfies T[];
  _.duplicates(xs, key) satisfies T[];
  _.every(xs, part) satisfies boolean;
  _.filter(xs, key) satisfies T[];
  _.filter(xs, [key, x[key]]) satisfies T[];
  _.filter(xs, { [key]: x[key] }) satisfies T[];
  _.filterMap(xs, key) satisfies NonNullable<T[K]>[];
  _.find(xs, part) satisfies T | undefined;
  _.findIndex(xs, part) satisfies number;
  _.findLast(xs, [key, x[key]]) satisfies T | undefined;
  _.findLastIndex(xs, any) satisfies number;
  _.fullJoin(xs, xs, key) satisfies [T | undefined, T | undefined][];
  _.get(x, key) satisfies T[K];
  _.get(x, any) satisfies T[keyof T];
  _.get(x, key, x[key]) satisfies T[K];
  _.get(x as T | undefined, key) satisfies T[K] | undefined;
  _.at(x, key) satisfies T[K][];
  _.at(x, keys) satisfies T[K][];
  _.groupBy(xs, key) satisfies Record<string, T[]>;
  _.groupBy(xs, by) satisfies Record<string, T[]>;
  _.groupToMap(xs, key) satisfies Map<T[K], T[]>;
  _.has(x, key) satisfies boolean;
  _.innerJoin(xs, xs, key, any) satisfies [T, T][];
  _.intersectionBy(xs, xs, key) satisfies T[];
  _.isMatch(x, part) satisfies boolean;
  _.keyBy(xs, any) satisfies Record<string, T>;
  _.keyToMap(xs, key) satisfies Map<T[K], T>;
  _.leftJoin(xs, xs, key) satisfies [T, T | undefined][];
  _.map(xs, key) satisfies T[K][];
  _.map(xs, any) satisfies T[keyof T][];
  _.mapAsync(xs, key) satisfies Promise<T[K][]>;
  _.maxBy(xs, key) satisfies T | undefined;
  _.meanBy(xs, key) satisfies number;
  _.minBy(xs, by) satisfies T | undefined;
  _.nest(xs, key) satisfies Record<string, T[]>;
  _.nest(xs, key, any) satisfies Record<string, Record<string, T[]>>;
  _.omit(x, key) satisfies Omit<T, K>;
  _.omit(x, keys) satisfies Omit<T, K>;
  _.omit(x, ...keys) satisfies Omit<T, K>;
  _.omit(x, [key]) satisfies Omit<T, K>;
  _.orderBy(xs, [key], ["asc"]) satisfies T[];
  _.orderBy(xs, keys, "desc") satisfies T[];
  _.partition(xs, part) satisfies [T[], T[]];
  _.percentile(xs, 50, key) satisfies number;
  _.pick(x, key) satisfies Pick<T, K>;
  _.pick(x, keys) satisfies Pick<T, K>;
  _.pick(x, ...keys) satisfies Pick<T, K>;
  _.pivot(xs, key, any, _.size) satisfies object;
  _.pluck(xs, key) satisfies T[K][];
  _.pullAllBy(xs, xs, key) satisfies T[];
  _.reject(xs, part) satisfies T[];
  _.remove(xs, part) satisfies T[];
  _.result(x, key) satisfies unknown;
  _.set(x, key, x[key]) satisfies T;
  _.setWith(x, key, x[key], () => ({})) satisfies T;
  _.some(xs, key) satisfies boolean;
  _.sortBy(xs, any) satisfies T[];
  _.sortBy(xs, keys) satisfies T[];
  _.sortBy(xs, by) satisfies T[];
  _.sortedIndexBy(xs, x, key) satisfies number;
  _.sortedLastIndexBy(xs, x, key) satisfies number;
  _.sortedUniqBy(xs, key) satisfies T[];
  _.sumBy(xs, key) satisfies number;
  _.takeRightWhile(xs, part) satisfies T[];
  _.takeSorted(xs, 3, key) satisfies T[];
  _.takeWhile(xs, key) satisfies T[];
  _.unionBy(xs, xs, key) satisfies T[];
  _.uniqBy(xs, key) satisfies T[];
  _.uniqBy(xs, by) satisfies T[];
  _.unset(x, key) satisfies unknown;
  _.update(x, key, (value) => value) satisfies T;
  _.updateWith(x, key, (value) => value, () => ({})) satisfies T;
  _.xorBy(xs, xs, key) satisfies T[];
  xs.map(_.property(key)) satisfies T[K][];
  _.propertyOf(x)(key) satisfies T[K];
}

export function constraints<T extends Row>(xs: T[], x: T, path: string): void {
  _.applyIf(x, (row) => row.n, "note") satisfies T | number;
  _.at(x, ["id", "home.city"]) satisfies string[];
  _.conformsTo(x, { n: (n: number) => n > 1 }) satisfies boolean;
  _.filter(xs, { id: "a", home: { city: "Oslo" } }) satisfies T[];
  _.filter(xs, { id: x.id as T["id"] }) satisfies T[];
  _.find(xs, ["home.city", "Oslo"]) satisfies T | undefined;
  _.find(xs, ["id", "a"]) satisfies T | undefined;
  _.flatMap(xs, "tags") satisfies string[];
  _.get(x, "id") satisfies T["id"];
  _.get(x, "home.city") satisfies string;
  _.get(x, ["home", "city"]) satisfies string;
  _.get(x, "note", "") satisfies string;
  _.get(x, path) satisfies unknown;
  _.groupBy(xs, "home.city") satisfies Record<string, T[]>;
  _.invoke(x, "label") satisfies string;
  _.invokeMap(xs, "label") satisfies string[];
  _.map(xs, "id") satisfies string[];
  _.map(xs, "id") satisfies T["id"][];
  _.map(xs, "home.city") satisfies string[];
  _.map(xs, path) satisfies unknown[];
  _.median(xs, "n") satisfies number;
  _.omit(x, "id") satisfies Omit<T, "id">;
  _.omit(x, "id", "n") satisfies Omit<T, "id" | "n">;
  _.omit(x, ["id", "n"]) satisfies Omit<T, "id" | "n">;
  _.omit(x, "home.city") satisfies { id: string };
  _.omit(x, [path]) satisfies Partial<T>;
  _.orderBy(xs, ["n", "home.city"], ["desc", "asc"]) satisfies T[];
  _.pick(x, "id", "n") satisfies Pick<T, "id" | "n">;
  _.pick(x, ["id", "home.city"]) satisfies { home: { city: string } };
  _.pick(x, [path]) satisfies Partial<T>;
  _.result(x, "label") satisfies string;
  _.set(x, "id", "a") satisfies T;
  _.set(x, "home.city", "Oslo") satisfies T;
  _.set(x, "not.declared", 1) satisfies T;
  _.set(x, path, 1) satisfies T;
  _.sortBy(xs, "-n") satisfies T[];
  _.sortBy(xs, ["home.city", (row) => row.n]) satisfies T[];
  _.sumBy(xs, "n") satisfies number;
  _.unionBy(xs, xs, xs, "home.city") satisfies T[];
  _.uniqBy(xs, path) satisfies T[];
  _.update(x, "n", (n) => n + 1) satisfies T;
  _.zscore(xs, "n") satisfies number[];
  ({ ..._.omit(x, "id"), id: 1 }).n satisfies number;
  // @ts-expect-error: the ids are strings
  _.map(xs, "id") satisfies number[];
  // @ts-expect-error: a note may be missing
  _.map(xs, "note") satisfies string[];
  // @ts-expect-error: so may its length
  _.get(x, "note.length") satisfies number;
  // @ts-expect-error: the constraint has no such key
  _.map(xs, "di");
  // @ts-expect-error: nor such a path
  _.get(x, "home.ctiy");
  // @ts-expect-error: nor such a key to pick
  _.pick(x, ["id", "di"]);
  // @ts-expect-error: nor one to match
  _.filter(xs, { di: "a" });
  // @ts-expect-error: an id is a string
  _.filter(xs, { id: 1 });
  // @ts-expect-error: also when it is set
  _.set(x, "id", 1);
  // @ts-expect-error: only the id is there
  _.pick(x, "id") satisfies T;
}

export function refused<T, U, K extends keyof T>(
  xs: T[],
  key: K,
  other: keyof U,
) {
  // @ts-expect-error: nothing vouches for this key
  _.map(xs, "id");
  // @ts-expect-error: it is the key of another type
  _.map(xs, other);
  // @ts-expect-error: the value at a key is not any value
  _.set(xs[0], key, 1);
  // @ts-expect-error: the row may be missing
  _.get(xs.at(0), key) satisfies T[K];
}

export function knownRows<K extends keyof Row>(
  xs: Row[],
  x: Row,
  key: K,
): void {
  _.get(x, key) satisfies Row[K];
  _.map(xs, key) satisfies Row[K][];
  _.filter(xs, [key, x[key]]) satisfies Row[];
  _.groupBy(xs, key) satisfies Record<string, Row[]>;
  _.omit(x, [key]) satisfies Omit<Row, K>;
  _.pick(x, key) satisfies Pick<Row, K>;
  _.set(x, key, x[key]) satisfies Row;
  _.sortBy(xs, key) satisfies Row[];
}

export function wrapped<T>(xs: { id: string; value: T }[], value: T): void {
  _.defaults({ value }, { value, id: "" }) satisfies { id: string; value: T };
  _.filter(xs, { value }) satisfies { value: T }[];
  _.get(xs[0], "value") satisfies T;
  _.get({ first: xs[0] }, "first.value") satisfies T;
  _.map(xs, "value") satisfies T[];
  _.mapValues(_.keyBy(xs, "id"), "value") satisfies Record<string, T>;
  _.merge(xs[0], { value }) satisfies { id: string; value: T };
  _.omit(xs[0], "id") satisfies { value: T };
  _.pick(xs[0], ["value"]) satisfies { value: T };
  _.set(xs[0], "value", value) satisfies { value: T };
  _.sortBy(xs, "value") satisfies { value: T }[];
  _.uniqBy(xs, "value") satisfies { value: T }[];
}

export function records<K extends string, V extends Row>(
  table: Record<K, V>,
  open: Record<string, V>,
  map: Map<K, V>,
  names: K[],
  v: V,
): void {
  _.callables(table) satisfies string[];
  _.every(table, (row) => row.n > 0) satisfies boolean;
  _.filter(table, (row) => row.n > 0) satisfies V[];
  _.find(table, { id: "a" }) satisfies V | undefined;
  _.findKey(table, (row) => row.n > 0) satisfies string | undefined;
  _.findLastKey(table, "note") satisfies string | undefined;
  _.forIn(table, (row, key) => row.id + key.length) satisfies Record<K, V>;
  _.forInRight(table, (row) => row.id) satisfies Record<K, V>;
  _.forOwn(table, (row) => row.id) satisfies Record<K, V>;
  _.forOwnRight(table, (row) => row.id) satisfies Record<K, V>;
  _.fromKeys(names, () => v) satisfies Partial<Record<K, V>>;
  _.fromPairs(names.map((name): [K, V] => [name, v])) satisfies Record<
    string,
    V
  >;
  _.get(table, names[0]) satisfies V;
  _.invert(_.mapValues(table, "id")) satisfies Record<string, string>;
  _.invertBy(table, (row) => row.id) satisfies Record<string, string[]>;
  _.keys(table) satisfies string[];
  _.keys(map) satisfies K[];
  _.map(table, (row) => row.id) satisfies string[];
  _.map(table, "id") satisfies string[];
  _.mapEntries(table, ([key, row]) => [key, row.n]) satisfies Record<
    string,
    number
  >;
  _.mapKeys(table, (row) => row.id) satisfies Record<string, V>;
  _.mapValues(table, (row) => row.id) satisfies Record<K, string>;
  _.mapValues(table, "id") satisfies Record<K, string>;
  _.mapValues(open, (row) => row) satisfies Record<string, V>;
  _.mapValues(map, "n") satisfies Map<K, number>;
  _.mapValuesAsync(table, (row) => row.n) satisfies Promise<Record<K, number>>;
  _.omit(table, names) satisfies Omit<Record<K, V>, K>;
  _.omit(open, names) satisfies Record<string, V>;
  _.omitBy(open, (row) => row.n > 0) satisfies Record<string, V>;
  _.pickBy(table, (row) => row.n > 0) satisfies Partial<Record<K, V>>;
  _.reduce(table, (total, row) => total + row.n, 0) satisfies number;
  _.sortBy(table, (row) => row.n) satisfies V[];
  _.sortKeys(table) satisfies Record<K, V>;
  _.sum(_.mapValues(table, (row) => row.n)) satisfies number;
  _.sumBy(table, "n") satisfies number;
  _.toDict(table) satisfies Record<K, V>;
  _.toPairs(table) satisfies [string, V][];
  _.values(table) satisfies V[];
  _.values(map) satisfies V[];
  _.zipObject(names, [v]) satisfies Partial<Record<K, V>>;
  _.zipObjectDeep(names, [v]) satisfies object;
}

export function objects<T extends object, U extends object>(
  x: T,
  u: U,
  part: Partial<T>,
  patch: _.DeepPartial<T>,
): void {
  _.applyDiff(x, _.diff(x, u)) satisfies T;
  _.assign(x, u) satisfies T & U;
  _.assign({}, x, part) satisfies T;
  _.assign(x, { id: 1 }) satisfies T & { id: number };
  _.assignWith(x, u, () => undefined) satisfies T & U;
  _.clone(x) satisfies T;
  _.cloneDeep(x) satisfies T;
  _.cloneDeepWith(x, () => undefined) satisfies T;
  _.cloneWith(x, () => undefined) satisfies T;
  _.deepFreeze(x) satisfies object;
  _.defaults({}, part, x) satisfies T;
  _.defaultsDeep(part, x) satisfies T;
  _.diff(x, u) satisfies { type: string }[];
  _.filter([x], { any: 1 }) satisfies T[];
  _.flattenObject(x) satisfies Record<string, unknown>;
  _.keys(x) satisfies string[];
  _.mapKeys(x, (_value, key) => key.trim()) satisfies Record<
    string,
    T[keyof T]
  >;
  _.mapKeysDeep(x, (_value, key) => key.trim()) satisfies unknown;
  _.mapValues(x, String) satisfies { [K in keyof T]: string };
  _.mapValuesDeep(x, String) satisfies unknown;
  _.merge(x, patch) satisfies T;
  _.merge({}, x, part as Partial<T> | undefined) satisfies T;
  _.mergeDeep(x, patch) satisfies T;
  _.mergeWith(x, u, () => undefined) satisfies T & U;
  _.omitBy(x, _.isNil) satisfies Partial<T>;
  _.omitByDeep(x, _.isNil) satisfies object;
  _.pickBy(x, (value) => value !== "") satisfies Partial<T>;
  _.pickBy(part, _.isNotNil) satisfies Partial<T>;
  _.renameKeys(x, { a: "b" }) satisfies object;
  _.toCamelCaseKeys(x) satisfies _.CamelCaseKeys<T>;
  _.toPairs(x) satisfies [string, T[keyof T]][];
  _.toSnakeCaseKeys(x) satisfies _.SnakeCaseKeys<T>;
  _.values(x) satisfies T[keyof T][];
}

export function wholeLists<L extends readonly Row[]>(xs: L): void {
  _.filter(xs, (row) => row.n > 0) satisfies L[number][];
  _.head(xs) satisfies Row | undefined;
  _.map(xs, "id") satisfies string[];
  _.map(xs, (row, i) => row.n + i) satisfies number[];
  _.reverse(xs) satisfies Row[];
  _.takeWhile(xs, (row) => row.n > 0) satisfies L[number][];
  _.uniqBy(xs, "id") satisfies Row[];
}

export function paths<T, const P extends _.Path>(
  xs: T[],
  x: T,
  checked: _.CheckedPath<T, P>,
  listed: _.Paths<T>,
): void {
  _.get(x, checked) satisfies _.Get<T, P>;
  _.get(x, listed) satisfies unknown;
  _.sortBy(xs, listed) satisfies T[];
  _.sortBy(xs, [listed]) satisfies T[];
}

export function values<T, R>(x: T, make: (x: T) => R, r: R): void {
  _.applyCatch(x, make, [TypeError]) satisfies T | R;
  _.applyIfNotNone(x, make) satisfies R | _.Nil;
  _.assign(x, r) satisfies T & R;
  _.defaultTo(x, r) satisfies NonNullable<T> | R;
  _.defaultToAny(x, r) satisfies T | R | undefined;
  _.eq(x, r) satisfies boolean;
  _.gt(x, r) satisfies boolean;
  _.gte(x, r) satisfies boolean;
  _.inRange(x, 0, 1) satisfies boolean;
  _.isEqual(x, r) satisfies boolean;
  _.isEqualWith(x, r, () => undefined) satisfies boolean;
  _.isInstanceOf(x, Date) satisfies boolean;
  _.isShallowEqual(x, r) satisfies boolean;
  _.isMatchWith(x, r, () => undefined) satisfies boolean;
  _.keys(x) satisfies string[];
  _.lt(x, r) satisfies boolean;
  _.lte(x, r) satisfies boolean;
  _.merge(x, r) satisfies T & R;
  _.parseInt(x, 10) satisfies number | undefined;
  _.tap(x, make) satisfies T;
  _.thru(x, make) satisfies R;
  _.toBoolean(x) satisfies boolean | undefined;
  _.toInteger(x) satisfies number;
  _.toNumber(x) satisfies number | undefined;
  _.toString(x) satisfies string;
  _.isArray(x) satisfies boolean;
  _.isArrayLike(x) satisfies boolean;
  _.isAssociative(x) satisfies boolean;
  _.isBlank(x) satisfies boolean;
  _.isBoolean(x) satisfies boolean;
  _.isBuiltin(x) satisfies boolean;
  _.isDate(x) satisfies boolean;
  _.isDecreasing(x) satisfies boolean;
  _.isDict(x) satisfies boolean;
  _.isEmpty(x) satisfies boolean;
  _.isError(x) satisfies boolean;
  _.isEven(x) satisfies boolean;
  _.isFinite(x) satisfies boolean;
  _.isFloat(x) satisfies boolean;
  _.isFunction(x) satisfies boolean;
  _.isIncreasing(x) satisfies boolean;
  _.isIndexed(x) satisfies boolean;
  _.isInteger(x) satisfies boolean;
  _.isIterable(x) satisfies boolean;
  _.isJson(x) satisfies boolean;
  _.isList(x) satisfies boolean;
  _.isMap(x) satisfies boolean;
  _.isNan(x) satisfies boolean;
  _.isNegative(x) satisfies boolean;
  _.isNil(x) satisfies boolean;
  _.isNone(x) satisfies boolean;
  _.isNotNil(x) satisfies boolean;
  _.isNull(x) satisfies boolean;
  _.isNumber(x) satisfies boolean;
  _.isObject(x) satisfies boolean;
  _.isOdd(x) satisfies boolean;
  _.isPlainObject(x) satisfies boolean;
  _.isPositive(x) satisfies boolean;
  _.isPrimitive(x) satisfies boolean;
  _.isPromise(x) satisfies boolean;
  _.isRegExp(x) satisfies boolean;
  _.isSet(x) satisfies boolean;
  _.isStrictlyDecreasing(x) satisfies boolean;
  _.isStrictlyIncreasing(x) satisfies boolean;
  _.isString(x) satisfies boolean;
  _.isSymbol(x) satisfies boolean;
  _.isTuple(x) satisfies boolean;
  _.isTypedArray(x) satisfies boolean;
  _.isUndefined(x) satisfies boolean;
  _.isZero(x) satisfies boolean;
}

export function numbers<N extends number>(n: N, ns: N[]): void {
  _.add(n, n) satisfies number;
  _.ceil(n) satisfies number;
  _.clamp(n, 0, 1) satisfies number;
  _.divide(n, n) satisfies number;
  _.floor(n) satisfies number;
  _.mean(ns) satisfies number;
  _.movingMean(ns, n) satisfies number[];
  _.multiply(n, n) satisfies number;
  _.numberFormat(n, 2) satisfies string;
  _.power(n, 2) satisfies number;
  _.round(n) satisfies number;
  _.scale(ns, n) satisfies number[];
  _.slope([n, n], [n, n]) satisfies number;
  _.stdDeviation(ns) satisfies number;
  _.subtract(n, n) satisfies number;
  _.sum(ns) satisfies number;
  _.variance(ns) satisfies number;
}

export function strings<S extends string>(s: S): void {
  _.camelCase(s) satisfies string;
  _.capitalize(s) satisfies string;
  _.chars(s) satisfies string[];
  _.chop(s, 2) satisfies string[];
  _.chopRight(s, 2) satisfies string[];
  _.clean(s) satisfies string;
  _.constantCase(s) satisfies string;
  _.countSubstr(s, s) satisfies number;
  _.deburr(s) satisfies string;
  _.decapitalize(s) satisfies string;
  _.endsWith(s, s) satisfies boolean;
  _.ensureEndsWith(s, s) satisfies string;
  _.ensureStartsWith(s, s) satisfies string;
  _.escape(s) satisfies string;
  _.escapeRegExp(s) satisfies string;
  _.hasSubstr(s, s) satisfies boolean;
  _.humanCase(s) satisfies string;
  _.insertSubstr(s, 1, s) satisfies string;
  _.join([s], s) satisfies string;
  _.kebabCase(s) satisfies string;
  _.lines(s) satisfies string[];
  _.lowerCase(s) satisfies string;
  _.lowerFirst(s) satisfies string;
  _.pad(s, 9) satisfies string;
  _.padEnd(s, 9) satisfies string;
  _.padStart(s, 9) satisfies string;
  _.pascalCase(s) satisfies string;
  _.predecessor(s) satisfies string;
  _.prune(s, 9) satisfies string;
  _.quote(s) satisfies string;
  _.regExpJsMatch(s, "/a/") satisfies unknown[];
  _.regExpJsReplace(s, s, s) satisfies string;
  _.regExpReplace(s, s, s) satisfies string;
  _.repeat(s, 9) satisfies string;
  _.replace(s, s, s) satisfies string;
  _.replaceEnd(s, s, s) satisfies string;
  _.replaceStart(s, s, s) satisfies string;
  _.separatorCase(s, s) satisfies string;
  _.seriesPhrase([s]) satisfies string;
  _.seriesPhraseSerial([s]) satisfies string;
  _.slugify(s) satisfies string;
  _.snakeCase(s) satisfies string;
  _.split(s, s) satisfies string[];
  _.startCase(s) satisfies string;
  _.startsWith(s, s) satisfies boolean;
  _.stripTags(s) satisfies string;
  _.substrLeft(s, s) satisfies string;
  _.substrLeftEnd(s, s) satisfies string;
  _.substrRight(s, s) satisfies string;
  _.substrRightEnd(s, s) satisfies string;
  _.successor(s) satisfies string;
  _.surround(s, s) satisfies string;
  _.swapCase(s) satisfies string;
  _.titleCase(s) satisfies string;
  _.toLower(s) satisfies string;
  _.toPath(s) satisfies PropertyKey[];
  _.toUpper(s) satisfies string;
  _.trim(s) satisfies string;
  _.trimEnd(s) satisfies string;
  _.trimStart(s) satisfies string;
  _.truncate(s, 9) satisfies string;
  _.unescape(s) satisfies string;
  _.unquote(s) satisfies string;
  _.upperCase(s) satisfies string;
  _.upperFirst(s) satisfies string;
  _.words(s) satisfies string[];
}

export function stateAndReports<T, K extends keyof T, R extends Row>(
  x: T,
  xs: readonly T[],
  key: K,
  row: R,
  rows: R[],
  below: (node: T) => T[],
): void {
  _.flattenTree(xs, below) satisfies T[];
  _.flattenTree(x, below) satisfies T[];
  _.flattenTree(xs, key) satisfies T[];
  _.flattenTree(rows) satisfies R[];
  _.flattenTree(_.toTree(xs, key, key)) satisfies T[];
  _.hasSameElements(xs, rows) satisfies boolean;
  _.histogram(rows, 10, "n") satisfies _.Bin<R>[];
  _.histogram(xs, 10, key) satisfies _.Bin<T>[];
  _.invertDiff(_.diff(x, x)) satisfies _.Change[];
  _.isObjectLike(x) && x satisfies T & object;
  _.mode(xs) satisfies T | undefined;
  _.mode(xs, key) satisfies T[K] | undefined;
  _.mode(rows, "id") satisfies string | undefined;
  _.rank(xs, key, { within: key }) satisfies number[];
  _.rank(rows, "-n", { within: "id" }) satisfies number[];
  _.rank(rows, ["-n", (r) => r.id], { within: ["id", "n"] }) satisfies number[];
  _.redact(x, "token") satisfies unknown;
  _.setIn(x, key, x[key]) satisfies T;
  _.setIn(row, "home.city", "Oslo") satisfies R;
  _.toTree(xs, key, key) satisfies _.TreeNode<T>[];
  _.toTree(rows, "id", "note") satisfies _.TreeNode<R>[];
  _.updateIn(x, key, (value) => value) satisfies T;
  _.updateIn(row, "n", (n) => n + 1) satisfies R;
  _.upsert(xs, x, key) satisfies T[];
  _.upsert(rows, row, "id") satisfies R[];
  _.upsert(rows, row, (r) => r.id) satisfies R[];
}
