// The chain's types are written by hand. This fails when they drift from the
// functions' own.
import type { DataMethods } from "../../compat/chain_types.ts";
import _, { chain } from "../../compat/mod.ts";
import type { Loose } from "../../compat/types.ts";
import type { IsExact } from "@std/testing/types";
import { typeOf } from "./exact.ts";

interface User {
  id: number;
  tags: string[];
}

declare const user: User;
declare const users: User[];
declare const byId: Record<string, User>;
declare const mixed: (string | number)[];
declare const grid: number[][];
declare const pairs: [string, number][];
declare const names: string[];
declare const text: string;
declare const count: number;
declare const format: (n: number) => string;

declare function same<A, B>(method: { value(): A }, fn: B): IsExact<A, B>;

/** The methods that follow the data and stand for a function of it. */
type Method = Exclude<
  keyof DataMethods<never, true> & keyof typeof _,
  "mixin" | "noConflict" | "runInContext"
>;

// Each method gives what its function does, and infers its callback's parameters.
export const agreement: Record<Method, true> = {
  after: same(chain(count).after(Math.abs), _.after(count, Math.abs)),
  assign: same(chain(user).assign({ extra: 1 }), _.assign(user, { extra: 1 })),
  assignIn: same(
    chain(user).assignIn({ extra: 1 }),
    _.assignIn(user, { extra: 1 }),
  ),
  assignInWith: same(
    chain(user).assignInWith({ extra: 1 }, (a, b) => a ?? b),
    _.assignInWith(user, { extra: 1 }, (a, b) => a ?? b),
  ),
  assignWith: same(
    chain(user).assignWith({ extra: 1 }, (a, b) => a ?? b),
    _.assignWith(user, { extra: 1 }, (a, b) => a ?? b),
  ),
  at: same(chain(user).at("id"), _.at(user, "id")),
  before: same(chain(count).before(Math.abs), _.before(count, Math.abs)),
  castArray: same(chain(users).castArray(), _.castArray(users)),
  chunk: same(chain(users).chunk(1), _.chunk(users, 1)),
  clone: same(chain(users).clone(), _.clone(users)),
  cloneDeep: same(chain(users).cloneDeep(), _.cloneDeep(users)),
  cloneDeepWith: same(
    chain(user).cloneDeepWith((u) => `${u.id}`),
    _.cloneDeepWith(user, (u) => `${u.id}`),
  ),
  cloneWith: same(
    chain(user).cloneWith((u) => `${u.id}`),
    _.cloneWith(user, (u) => `${u.id}`),
  ),
  compact: same(chain(users).compact(), _.compact(users)),
  concat: same(chain(users).concat(users), _.concat(users, users)),
  countBy: same(
    chain(users).countBy((u) => u.id),
    _.countBy(users, (u) => u.id),
  ),
  create: same(chain(user).create({ extra: 1 }), _.create(user, { extra: 1 })),
  defaultTo: same(chain(users).defaultTo(0), _.defaultTo(users, 0)),
  defaults: same(
    chain(user).defaults({ extra: 1 }),
    _.defaults(user, { extra: 1 }),
  ),
  difference: same(chain(users).difference(users), _.difference(users, users)),
  differenceBy: same(
    chain(users).differenceBy(users, (u) => u.id),
    _.differenceBy(users, users, (u) => u.id),
  ),
  differenceWith: same(
    chain(users).differenceWith(users, (a, b) => a.id === b.id),
    _.differenceWith(users, users, (a, b) => a.id === b.id),
  ),
  drop: same(chain(users).drop(1), _.drop(users, 1)),
  dropRight: same(chain(users).dropRight(1), _.dropRight(users, 1)),
  dropRightWhile: same(
    chain(users).dropRightWhile((u) => u.id),
    _.dropRightWhile(users, (u) => u.id),
  ),
  dropWhile: same(
    chain(users).dropWhile((u) => u.id),
    _.dropWhile(users, (u) => u.id),
  ),
  each: same(chain(users).each((u) => u.id), _.each(users, (u) => u.id)),
  eachRight: same(
    chain(users).eachRight((u) => u.id),
    _.eachRight(users, (u) => u.id),
  ),
  entries: same(chain(byId).entries(), _.entries(byId)),
  entriesIn: same(chain(byId).entriesIn(), _.entriesIn(byId)),
  every: same(chain(users).every((u) => u.id), _.every(users, (u) => u.id)),
  extend: same(chain(user).extend({ extra: 1 }), _.extend(user, { extra: 1 })),
  extendWith: same(
    chain(user).extendWith({ extra: 1 }, (a, b) => a ?? b),
    _.extendWith(user, { extra: 1 }, (a, b) => a ?? b),
  ),
  fill: same(chain(users).fill(0), _.fill(users, 0)),
  filter: same(chain(mixed).filter(_.isString), _.filter(mixed, _.isString)),
  find: same(chain(mixed).find(_.isString), _.find(mixed, _.isString)),
  findIndex: same(
    chain(users).findIndex((u) => u.id),
    _.findIndex(users, (u) => u.id),
  ),
  findKey: same(chain(byId).findKey((u) => u.id), _.findKey(byId, (u) => u.id)),
  findLast: same(
    chain(mixed).findLast(_.isString),
    _.findLast(mixed, _.isString),
  ),
  findLastIndex: same(
    chain(users).findLastIndex((u) => u.id),
    _.findLastIndex(users, (u) => u.id),
  ),
  findLastKey: same(
    chain(byId).findLastKey((u) => u.id),
    _.findLastKey(byId, (u) => u.id),
  ),
  first: same(chain(users).first(), _.first(users)),
  flatMap: same(
    chain(users).flatMap((u) => u.tags),
    _.flatMap(users, (u) => u.tags),
  ),
  flatMapDeep: same(
    chain(users).flatMapDeep((u) => u.tags),
    _.flatMapDeep(users, (u) => u.tags),
  ),
  flatMapDepth: same(
    chain(users).flatMapDepth((u) => u.tags),
    _.flatMapDepth(users, (u) => u.tags),
  ),
  flatten: same(chain(grid).flatten(), _.flatten(grid)),
  flattenDeep: same(chain(grid).flattenDeep(), _.flattenDeep(grid)),
  flattenDepth: same(chain(grid).flattenDepth(), _.flattenDepth(grid)),
  forEach: same(
    chain(users).forEach((u) => u.id),
    _.forEach(users, (u) => u.id),
  ),
  forEachRight: same(
    chain(users).forEachRight((u) => u.id),
    _.forEachRight(users, (u) => u.id),
  ),
  forIn: same(chain(byId).forIn((u) => u.id), _.forIn(byId, (u) => u.id)),
  forInRight: same(
    chain(byId).forInRight((u) => u.id),
    _.forInRight(byId, (u) => u.id),
  ),
  forOwn: same(chain(byId).forOwn((u) => u.id), _.forOwn(byId, (u) => u.id)),
  forOwnRight: same(
    chain(byId).forOwnRight((u) => u.id),
    _.forOwnRight(byId, (u) => u.id),
  ),
  fromPairs: same(chain(pairs).fromPairs(), _.fromPairs(pairs)),
  get: same(chain(user).get("id"), _.get(user, "id")),
  groupBy: same(
    chain(users).groupBy((u) => u.id),
    _.groupBy(users, (u) => u.id),
  ),
  head: same(chain(users).head(), _.head(users)),
  identity: same(chain(users).identity(), _.identity(users)),
  initial: same(chain(users).initial(), _.initial(users)),
  intersection: same(
    chain(users).intersection(users),
    _.intersection(users, users),
  ),
  intersectionBy: same(
    chain(users).intersectionBy(users, (u) => u.id),
    _.intersectionBy(users, users, (u) => u.id),
  ),
  intersectionWith: same(
    chain(users).intersectionWith(users, (a, b) => a.id === b.id),
    _.intersectionWith(users, users, (a, b) => a.id === b.id),
  ),
  invertBy: same(
    chain(byId).invertBy((u) => u.id),
    _.invertBy(byId, (u) => u.id),
  ),
  invokeMap: same(chain(grid).invokeMap("join"), _.invokeMap(grid, "join")),
  isEqualWith: same(
    chain(user).isEqualWith(user, (a, b) => a === b),
    _.isEqualWith(user, user, (a, b) => a === b),
  ),
  isMatchWith: same(
    chain(user).isMatchWith(user, (a, b) => a === b),
    _.isMatchWith(user, user, (a, b) => a === b),
  ),
  keyBy: same(chain(users).keyBy((u) => u.id), _.keyBy(users, (u) => u.id)),
  last: same(chain(users).last(), _.last(users)),
  map: same(chain(users).map((u) => u.id), _.map(users, (u) => u.id)),
  mapKeys: same(chain(byId).mapKeys((u) => u.id), _.mapKeys(byId, (u) => u.id)),
  mapValues: same(
    chain(users).mapValues((u) => u.id),
    _.mapValues(users, (u) => u.id),
  ),
  max: same(chain(users).max(), _.max(users)),
  maxBy: same(chain(users).maxBy((u) => u.id), _.maxBy(users, (u) => u.id)),
  meanBy: same(chain(users).meanBy((u) => u.id), _.meanBy(users, (u) => u.id)),
  memoize: same(chain(format).memoize(), _.memoize(format)),
  merge: same(chain(user).merge({ extra: 1 }), _.merge(user, { extra: 1 })),
  mergeWith: same(
    chain(user).mergeWith({ extra: 1 }, (a, b) => a ?? b),
    _.mergeWith(user, { extra: 1 }, (a, b) => a ?? b),
  ),
  min: same(chain(users).min(), _.min(users)),
  minBy: same(chain(users).minBy((u) => u.id), _.minBy(users, (u) => u.id)),
  nth: same(chain(users).nth(1), _.nth(users, 1)),
  omit: same(chain(user).omit("id"), _.omit(user, "id")),
  omitBy: same(chain(byId).omitBy((u) => u.id), _.omitBy(byId, (u) => u.id)),
  orderBy: same(
    chain(users).orderBy((u) => u.id),
    _.orderBy(users, (u) => u.id),
  ),
  partition: same(
    chain(mixed).partition(_.isString),
    _.partition(mixed, _.isString),
  ),
  pick: same(chain(user).pick("id"), _.pick(user, "id")),
  pickBy: same(chain(byId).pickBy((u) => u.id), _.pickBy(byId, (u) => u.id)),
  pull: same(chain(users).pull(user), _.pull(users, user)),
  pullAll: same(chain(users).pullAll(users), _.pullAll(users, users)),
  pullAllBy: same(
    chain(users).pullAllBy(users, (u) => u.id),
    _.pullAllBy(users, users, (u) => u.id),
  ),
  pullAllWith: same(
    chain(users).pullAllWith(users, (a, b) => a.id === b.id),
    _.pullAllWith(users, users, (a, b) => a.id === b.id),
  ),
  pullAt: same(chain(users).pullAt(1), _.pullAt(users, 1)),
  reduce: same(
    chain(users).reduce((sum, u) => sum + u.id, 0),
    _.reduce(users, (sum, u) => sum + u.id, 0),
  ),
  reduceRight: same(
    chain(users).reduceRight((sum, u) => sum + u.id, 0),
    _.reduceRight(users, (sum, u) => sum + u.id, 0),
  ),
  reject: same(chain(users).reject((u) => u.id), _.reject(users, (u) => u.id)),
  remove: same(chain(users).remove((u) => u.id), _.remove(users, (u) => u.id)),
  replace: same(
    chain(text).replace(/a/, (match) => match.trim()),
    _.replace(text, /a/, (match) => match.trim()),
  ),
  reverse: same(chain(users).reverse(), _.reverse(users)),
  sample: same(chain(users).sample(), _.sample(users)),
  sampleSize: same(chain(users).sampleSize(1), _.sampleSize(users, 1)),
  set: same(chain(user).set("id", 1), _.set(user, "id", 1)),
  setWith: same(
    chain(user).setWith("id", 1, (_old, key) => key.length),
    _.setWith(user, "id", 1, (_old, key) => key.length),
  ),
  shuffle: same(chain(users).shuffle(), _.shuffle(users)),
  slice: same(chain(users).slice(1), _.slice(users, 1)),
  some: same(chain(users).some((u) => u.id), _.some(users, (u) => u.id)),
  sortBy: same(chain(users).sortBy((u) => u.id), _.sortBy(users, (u) => u.id)),
  sortedIndexBy: same(
    chain(users).sortedIndexBy(user, (u) => u.id),
    _.sortedIndexBy(users, user, (u) => u.id),
  ),
  sortedLastIndexBy: same(
    chain(users).sortedLastIndexBy(user, (u) => u.id),
    _.sortedLastIndexBy(users, user, (u) => u.id),
  ),
  sortedUniq: same(chain(users).sortedUniq(), _.sortedUniq(users)),
  sortedUniqBy: same(
    chain(users).sortedUniqBy((u) => u.id),
    _.sortedUniqBy(users, (u) => u.id),
  ),
  sumBy: same(chain(users).sumBy((u) => u.id), _.sumBy(users, (u) => u.id)),
  tail: same(chain(users).tail(), _.tail(users)),
  take: same(chain(users).take(1), _.take(users, 1)),
  takeRight: same(chain(users).takeRight(1), _.takeRight(users, 1)),
  takeRightWhile: same(
    chain(users).takeRightWhile((u) => u.id),
    _.takeRightWhile(users, (u) => u.id),
  ),
  takeWhile: same(
    chain(users).takeWhile((u) => u.id),
    _.takeWhile(users, (u) => u.id),
  ),
  tap: same(
    chain(users).tap((all) => all.length),
    _.tap(users, (all) => all.length),
  ),
  thru: same(
    chain(users).thru((all) => all.length),
    _.thru(users, (all) => all.length),
  ),
  times: same(chain(count).times((i) => `${i}`), _.times(count, (i) => `${i}`)),
  toArray: same(chain(users).toArray(), _.toArray(users)),
  toPairs: same(chain(byId).toPairs(), _.toPairs(byId)),
  toPairsIn: same(chain(byId).toPairsIn(), _.toPairsIn(byId)),
  transform: same(
    chain(users).transform((ids, u) => ids.push(u.id), [1]),
    _.transform(users, (ids, u) => ids.push(u.id), [1]),
  ),
  union: same(chain(users).union(users), _.union(users, users)),
  unionBy: same(
    chain(users).unionBy(users, (u) => u.id),
    _.unionBy(users, users, (u) => u.id),
  ),
  unionWith: same(
    chain(users).unionWith(users, (a, b) => a.id === b.id),
    _.unionWith(users, users, (a, b) => a.id === b.id),
  ),
  uniq: same(chain(users).uniq(), _.uniq(users)),
  uniqBy: same(chain(users).uniqBy((u) => u.id), _.uniqBy(users, (u) => u.id)),
  uniqWith: same(
    chain(users).uniqWith((a, b) => a.id === b.id),
    _.uniqWith(users, (a, b) => a.id === b.id),
  ),
  unzip: same(chain(grid).unzip(), _.unzip(grid)),
  unzipWith: same(
    chain(grid).unzipWith((a, b) => a + b),
    _.unzipWith(grid, (a, b) => a + b),
  ),
  update: same(
    chain(user).update("id", (id) => id + 1),
    _.update(user, "id", (id) => id + 1),
  ),
  updateWith: same(
    chain(user).updateWith("id", (id) => id + 1),
    _.updateWith(user, "id", (id) => id + 1),
  ),
  values: same(chain(users).values(), _.values(users)),
  valuesIn: same(chain(users).valuesIn(), _.valuesIn(users)),
  without: same(chain(users).without(user), _.without(users, user)),
  wrap: same(chain(user).wrap((u) => u.id), _.wrap(user, (u) => u.id)),
  xor: same(chain(users).xor(users), _.xor(users, users)),
  xorBy: same(
    chain(users).xorBy(users, (u) => u.id),
    _.xorBy(users, users, (u) => u.id),
  ),
  xorWith: same(
    chain(users).xorWith(users, (a, b) => a.id === b.id),
    _.xorWith(users, users, (a, b) => a.id === b.id),
  ),
  zip: same(chain(users).zip(users), _.zip(users, users)),
  zipObject: same(chain(names).zipObject(users), _.zipObject(names, users)),
  zipWith: same(
    chain(users).zipWith(users, (a, b) => a.id === b.id),
    _.zipWith(users, users, (a, b) => a.id === b.id),
  ),
};

/** The parameters of the last four overloads of `F`. */
type Overloads<F> = F extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
} ? A | B | C | D
  : never;

type IsCallback<P> = 0 extends 1 & P ? never
  : P extends (...args: Loose[]) => unknown ? true
  : never;

type TakesCallback<Args> = Args extends [unknown?, ...infer Rest]
  ? IsCallback<Rest[number]>
  : never;

type WithCallback = {
  [K in keyof typeof _]: true extends TakesCallback<Overloads<(typeof _)[K]>>
    ? K
    : never;
}[keyof typeof _];

// Any other function with a callback would leave its parameters without a type.
// Those of these get what a later call passes, and not the chain's data.
typeOf({} as Exclude<WithCallback, Method>).is<
  "flow" | "flowRight" | "over" | "overArgs" | "overEvery" | "overSome"
>();
