// The calls that lodash users write compile, and infer what can be inferred.
import _, {
  chain,
  debounce,
  type DebouncedFunc,
  type Dictionary,
  get,
  map,
} from "../../compat/mod.ts";
import type { Loose } from "../../compat/types.ts";
import { typeOf } from "./exact.ts";

interface User {
  id: number;
  name: string;
  active: boolean;
  tags: string[];
  home?: { city: string };
}

declare const users: User[];
declare const frozen: readonly User[];
declare const maybe: User[] | undefined;
declare const user: User;
declare const byId: Record<string, User>;
declare const scores: { math: number; art: number };
declare const mixed: (string | number | null)[];
declare const untyped: Loose;
declare const key: string;

// Collections
typeOf(map(users, (u) => u.id)).is<number[]>();
typeOf(map(frozen, "name")).is<string[]>();
typeOf(map(maybe, "home.city")).is<(string | undefined)[]>();
typeOf(map(byId, (u, id) => id + u.id)).is<string[]>();
typeOf(map(scores, (n) => n + 1)).is<number[]>();
typeOf(map(byId, "id")).is<number[]>();
typeOf(_.map<User, string>(users, (u) => u.name)).is<string[]>();
typeOf(_.map(["1"], _.parseInt)).is<number[]>();
typeOf(_.map([" a"], _.trim)).is<string[]>();
typeOf([" a"].map(_.trim)).is<string[]>();
typeOf(_.filter(users, { active: true })).is<User[]>();
typeOf(_.filter<User>(users, ["active", false])).is<User[]>();
typeOf(_.filter(byId, (u) => u.active)).is<User[]>();
typeOf(_.filter(mixed, _.isString)).is<string[]>();
typeOf(_.reject(mixed, _.isNil)).is<(string | number | null)[]>();
typeOf(_.find(users, "active")).is<User | undefined>();
typeOf(_.reduce(users, (sum, u) => sum + u.id, 0)).is<number>();
typeOf(_.reduce(byId, (all, u) => [...all, u.id], [] as number[])).is<
  number[]
>();
typeOf(_.flatMap(users, (u) => u.tags)).is<string[]>();
typeOf(_.flatMap(users, "tags")).is<string[]>();
typeOf(_.groupBy(users, "name").ann).is<User[]>();
typeOf(_.keyBy(users, (u) => u.id)).is<Dictionary<User>>();
typeOf(_.partition(mixed, _.isString)).is<[string[], (number | null)[]]>();
typeOf(_.sortBy(users, ["name", (u) => -u.id])).is<User[]>();
typeOf(_.sortBy(byId, (u) => u.id, "name")).is<User[]>();
typeOf(_.orderBy(users, [(u) => u.id, key], ["asc", "desc"])).is<User[]>();
typeOf(_.each(byId, (u, id) => u.name + id.length)).is<Record<string, User>>();
typeOf(_.includes(byId, user)).is<boolean>();
typeOf(_.invokeMap(["a"], "toUpperCase")).is<string[]>();
// @ts-expect-error: a user has no `age`
map(users, (u) => u.age);
// @ts-expect-error: the callback takes no user
_.filter(users, (text: string) => text);

// Arrays
typeOf(_.chunk(frozen, 2)).is<User[][]>();
typeOf(_.compact(mixed)).is<(string | number)[]>();
typeOf(_.concat([1], 2, [3])).is<number[]>();
typeOf(_.flatten([[1], [2]])).is<number[]>();
typeOf(_.flattenDeep([1, [2, [3]]])).is<number[]>();
typeOf(_.first(users)).is<User | undefined>();
typeOf(_.uniqBy(users, "id")).is<User[]>();
typeOf(_.differenceBy(users, [{ id: 1 }], "id")).is<User[]>();
typeOf(_.differenceWith(users, [1], (u, id) => u.id === id)).is<User[]>();
typeOf(_.unionBy(users, users, users, (u) => u.id)).is<User[]>();
typeOf(_.unionWith(users, users, (a, b) => a.id === b.id)).is<User[]>();
typeOf(_.xorWith(users, users, _.isEqual)).is<User[]>();
typeOf(_.pull([1, 2], 1)).is<number[]>();
typeOf(_.zip([1], ["a"])).is<[number | undefined, string | undefined][]>();
typeOf(_.zipWith([1], ["a"], (n, text) => text.repeat(n))).is<string[]>();
typeOf(_.fromPairs(users.map((u) => [u.name, u.id]))).is<Dictionary<number>>();
typeOf(_.times(3)).is<number[]>();
typeOf(_.times(3, String)).is<string[]>();
typeOf(_.maxBy(users, "id")).is<User | undefined>();

// Objects and paths
typeOf(get(user, "id")).is<number>();
typeOf(get(user, "tags[0]")).is<string>();
typeOf(get(users, [0, "name"])).is<string>();
typeOf(get(user, "home.city")).is<string | undefined>();
typeOf(get(user, "home.city", key)).is<string>();
typeOf(get(user, key)).is<Loose>();
typeOf(get(user, "not.there")).is<Loose>();
typeOf(_.at(user, "id", "name")).is<(string | number)[]>();
typeOf(_.pick(user, ["id", "name"])).is<Pick<User, "id" | "name">>();
typeOf(_.pick(user, "home.city", key)).is<Partial<User>>();
typeOf(_.omit(user, "id", "tags")).is<Omit<User, "id" | "tags">>();
typeOf(_.omit(user, [key])).is<Partial<User>>();
typeOf(_.omit(byId, key)).is<Record<string, User>>();
typeOf(_.omitBy(user, _.isNil)).is<Partial<User>>();
typeOf(_.pickBy(byId, (u) => u.active)).is<Record<string, User>>();
typeOf(_.mapValues(scores, (n) => `${n}`)).is<{ math: string; art: string }>();
typeOf(_.mapValues(_.groupBy(users, "name"), "length").ann).is<number>();
typeOf(_.values(scores)).is<number[]>();
typeOf(_.entries(byId)).is<[string, User][]>();
typeOf(_.merge({}, user, { extra: 1 }).extra).is<number>();
typeOf(_.assign({ a: 1 }, { b: "b" }).b).is<string>();
typeOf(_.cloneDeep(user)).is<User>();
typeOf(_.set(user, "any.path", 1)).is<User>();
_.mergeWith({}, user, (a, b) => _.isArray(a) ? a.concat(b) : undefined);
_.transform(scores, (result, n, name) => result[name] = n);
_.cloneDeepWith(user, (value) => value.cloneNode?.(true));

// Untyped data stays usable.
typeOf(map(untyped, (row) => `${row.name}`)).is<string[]>();
_.filter(untyped, (row) => row.ok)[0].name;
_.forEach(untyped, (row, name) => row.save(name.length));
_.forOwn(untyped, (row) => row.save());
_.mapValues(untyped, (row) => row.id).x;
_.sortBy(untyped, (row) => row.id)[0].id;
_.values(untyped)[0].id;
_.head(untyped).id;
_.pick(untyped, "a").a;
_.omit(untyped, "a").b;
_.merge({}, untyped).a;
get(untyped, "a.b").c;
_(untyped).map((row) => row.id).value()[0].id;
export const city: string = get(user, key, "");

export function pluck<T, K extends keyof T>(rows: T[], name: K): T[K][] {
  return _.map(_.sortBy(_.uniqBy(rows, name), name), name);
}

export function find<T>(
  rows: Record<string, T>,
  list: T[],
  pattern: Partial<T>,
): T | undefined {
  return _.find(list, pattern) ?? _.values(rows)[0] ??
    _.find(rows, (row) => row);
}

export function narrow(value: string | string[] | (() => string)): string {
  if (_.isFunction(value)) return value();
  if (_.has(user, "home")) value = user.name;
  else value = user.name;
  return _.isArray(value) ? value[0] : value;
}

export function inGenericCode<T extends object, K extends keyof T, V>(
  object: T,
  part: Partial<T>,
  name: K,
  record: Record<string, V>,
  list: V[],
) {
  const texts = _.mapValues(object, String);
  texts satisfies { [P in keyof T]: string };
  // @ts-expect-error: the values are strings, and not `any`
  texts satisfies { [P in keyof T]: number };
  typeOf(_.omit(object, name)).is<Omit<T, K>>();
  typeOf(_.pick(object, name)).is<Pick<T, K>>();
  typeOf(_.pickBy(object, (_value, key) => key.length)).is<Partial<T>>();
  typeOf(_.omitBy(record, _.isNil)).is<Record<string, V>>();
  typeOf(_.get(object, [name])).is<T[K]>();
  typeOf(_.get(object, "a.b", 1)).is<Loose>();
  typeOf(_.map(object, (_value, key) => key.trim())).is<string[]>();
  typeOf(_.flatMapDeep(list, (value) => [[value]])).is<V[]>();
  typeOf(_.flattenDeep([list])).is<V[]>();
  typeOf(_(list).flatMap((value) => [value]).chunk(2).flatten().value()).is<
    V[]
  >();
  typeOf(_.curry((a: V, b: T) => [a, b] as const)(list[0])(object)[0]).is<V>();
  typeOf(_.partial((a: V, _b: T) => a, list[0])(object)).is<V>();
  typeOf(_.flow((a: V) => [a], (all) => all.length)(list[0])).is<number>();
  const wholes: T[] = [
    _.assign({}, object, part),
    _.defaults({}, part, object),
    _.merge(_.cloneDeep(object), part),
    _(object).merge(part).value(),
  ];
  const properties: T[keyof T][] = _.filter(object, (value) => value);
  const property: T[K] = _.get(object, name, object[name]);
  return [wholes, properties, property];
}

// Type arguments mean what they do in @types/lodash.
typeOf(_.merge<User, { a: 1 }>(user, { a: 1 })).is<User & { a: 1 }>();
typeOf(_.set<User>({}, "id", 1)).is<User>();
typeOf(_.flattenDeep<number>([1, [2, [3]]])).is<number[]>();
typeOf(_.values<User>(byId)).is<User[]>();
typeOf(_.pull<number>([1], 1)).is<number[]>();
typeOf(_.zip<number, string>([1], ["a"])[0][1]).is<string | undefined>();
typeOf(_.curry<number, number, number>((a, b) => a + b)(1)(2)).is<number>();
typeOf(_.partial<number, string, string>((n, text) => text + n, 1)("a")).is<
  string
>();

// What the types know of the arguments shows in the result.
typeOf(_.capitalize(key as "a" | "b")).is<"A" | "B">();
typeOf(_.toUpper(key)).is<string>();
typeOf(_.unzip([[key, 1]])).is<[string[], number[]]>();
typeOf(_.max([1, 2])).is<number>();
typeOf(_.sum([1n])).is<bigint>();
typeOf(_.pickBy({ a: 1 })[key]).is<number>();
typeOf(_.merge({}, user, undefined).id).is<number>();
export const total: number = _.reduce([scores], _.merge, scores).art;
typeOf(mixed.filter(_.overSome(_.isString, _.isNumber))).is<
  (string | number)[]
>();
typeOf(_.isEmpty(maybe) ? 0 : maybe.length).is<number>();
export const byName: _.ListIteratee<User> = "name";
export const ids: _.CollectionChain<number> = chain(users).map("id");

// Functions
const save = debounce((u: User) => u.id, 100, { maxWait: 500 });
typeOf(debounce((u: User) => u.id, 100, { leading: true })(user)).is<number>();
typeOf(save).is<DebouncedFunc<(u: User) => number>>();
typeOf(save.flush()).is<number | undefined>();
// @ts-expect-error: it takes a user
save("ann");
save(user);
export const later: _.DebouncedFunc<() => void> = _.throttle(() => {}, 5);
typeOf(_.memoize((n: number) => `${n}`)(1)).is<string>();
typeOf(_.curry((a: number, b: string) => b.repeat(a))(1)("b")).is<string>();
typeOf(_.partial((a: number, b: string) => b.repeat(a), _, "b")(1)).is<
  string
>();
typeOf(_.flow((n: number) => [n], (list) => list.join())(1)).is<string>();
_.flow([_.trim, _.toUpper])("a");
_.memoize.Cache = WeakMap;
clearTimeout(_.delay(save, 1, user));

// Chains
typeOf(_(users).filter("active").map("name").value()).is<string[]>();
typeOf(_(users).map((u) => u.id).sum()).is<number>();
typeOf(_(users).sortBy((u) => u.id).head()).is<User | undefined>();
typeOf(
  _(users).groupBy("name").map((group, name) => name + group.length).join(),
).is<string>();
typeOf(_(byId).mapValues((u) => u.id).toPairs().value()).is<
  [string, number][]
>();
typeOf(_(byId).keys().value()).is<string[]>();
typeOf(_("a b").words().map(_.capitalize).value()).is<string[]>();
typeOf(chain(users).first().get("name").value()).is<string | undefined>();
typeOf(chain(users).flatMap("tags").uniq().size().value()).is<number>();
typeOf(_(users).chain().thru((all) => all.length).isNil().value()).is<
  boolean
>();
typeOf([..._([1])]).is<number[]>();
// @ts-expect-error: `sum` has ended the implicit chain
_([1]).sum().value();
chain([1]).sum().value();
