import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";
import {
  type Cat,
  type Dog,
  frozen,
  isCat,
  type Json,
  json,
  names,
  numbers,
  pets,
  prices,
  type Role,
  stock,
  text,
  type User,
  user,
  users,
} from "./fixtures.ts";

// Shorthands and callbacks
typeOf(_.map(frozen, "home.city")).is<string[]>();
typeOf(_.map(users, ["a.b"])).is<1[]>();
typeOf(_.map(users, ["id", 3])).is<boolean[]>();
typeOf(_.map({ user }, { home: { city: "Rome" } })).is<boolean[]>();
typeOf(_.map(stock, (count, item) => item.repeat(count))).is<string[]>();
typeOf(_.map(prices, (price) => price)).is<number[]>();
typeOf(_.map(text, (char) => char)).is<string[]>();
typeOf(_.map(new Set(users), "id")).is<number[]>();
typeOf(_.map(names, _.trim)).is<string[]>();
typeOf(_.map(names, _.parseInt)).is<(number | undefined)[]>();
typeOf(_.map([numbers], _.head)).is<(number | undefined)[]>();
typeOf(_.map(pets, "lives")).is<(number | undefined)[]>();
typeOf(_.filterMap(users, "boss.name")).is<string[]>();
typeOf(_.flatMap(users, (u) => u.active ? u.tags : u.id)).is<
  (string | number)[]
>();
typeOf(_.filter(users, { tags: ["a"] })).is<User[]>();
typeOf(_.filter(users, ["home", { city: "Rome" }])).is<User[]>();
typeOf(_.filter(pets, { kind: "cat" })).is<Cat[]>();
typeOf(_.filter([user, undefined])).is<User[]>();
typeOf(_.filter([1, "a"], (x) => typeof x === "string")).is<string[]>();
typeOf(_.reject(pets, isCat)).is<Dog[]>();
typeOf(_.findLast(pets, isCat)).is<Cat | undefined>();
typeOf(_.takeWhile(users, (u, i, all) => u.id > i + all.length)).is<User[]>();
typeOf(_.reduce(users, (total, u) => total + u.id, 0)).is<number>();
typeOf(_.reduce(numbers, (a, b) => a + b)).is<number | undefined>();
typeOf(_.reduce(numbers, _.add, 0)).is<number>();
export const withId = <T extends { id: number }>(rows: T[]): T[] =>
  _.filter(rows, "id");
export const ids = <T extends { id: number }>(rows: T[]): number[] =>
  _.map(rows, (row) => row.id);
export const sorted = <T extends { id: number }>(rows: T[]): T[] =>
  _.sortBy(rows, "id");
export const distinct = <T extends { id: number }>(rows: T[]): T[] =>
  _.uniqBy(rows, "id");
// @ts-expect-error: no such key
_.map(users, "nmae");
// @ts-expect-error: an id is a number
_.filter(users, ["id", "3"]);
// @ts-expect-error: no such nested key
_.filter(users, { id: 3, home: { ctiy: "Rome" } });
// @ts-expect-error: no such key
_.dropWhile(users, "actve");

// Groups
typeOf(_.groupBy(users, "role")).is<Partial<Record<Role, User[]>>>();
typeOf(_.groupBy(users, "name")).is<Record<string, User[]>>();
typeOf(_.countBy(users, "active")).is<
  Partial<Record<"true" | "false", number>>
>();
typeOf(_.keyBy(users, "id")).is<Record<number, User>>();
typeOf(_.mapValues(_.groupBy(users, "role"), (group) => group.length)).is<
  { admin?: number; guest?: number }
>();
typeOf(_.groupToMap(users, "id")).is<Map<number, User[]>>();
typeOf(_.nest(users, "role", (u) => u.id)).is<
  Record<string, Record<string, User[]>>
>();
typeOf(_.nest(users, ["role", "id"])).is<
  Record<string, Record<string, User[]>>
>();
// @ts-expect-error: no such key
_.nest(users, "rloe");
// @ts-expect-error: no such key, at the second level
_.nest(users, "role", "di");

// Sorting
typeOf(_.sortBy(users, "-home.city", (u) => u.id, true)).is<User[]>();
typeOf(_.sortBy(users, ["role", (u) => u.id], { orders: ["desc"] })).is<
  User[]
>();
typeOf(_.sortBy(numbers)).is<number[]>();
typeOf(_.sortBy(users, text)).is<User[]>();
// @ts-expect-error: no such key
_.sortBy(users, "role", "-di");
// @ts-expect-error: no such key, in an array
_.sortBy(users, ["rloe", (u: User) => u.id]);
typeOf(_.orderBy(users, [(u) => u.id, "name"], ["desc", "asc"])).is<User[]>();
// @ts-expect-error: no such order
_.orderBy(users, "id", ["down"]);
typeOf(users.toSorted(_.compareBy("-id", (u) => u.name))).is<User[]>();
// @ts-expect-error: no such key
users.toSorted(_.compareBy("-di"));
typeOf(_.sort(numbers, (a, b) => a - b)).is<number[]>();
typeOf(_.sort(users, { key: (u) => u.id })).is<User[]>();
typeOf(_.sort(Int8Array.of(1))).is<Int8Array<ArrayBuffer>>();

// Lists
typeOf(_.concat(numbers, [text], null)).is<(number | string)[]>();
typeOf(_.flattenDepth([[[numbers]]], 2)).is<number[][]>();
_.flattenDeep([json]) satisfies Exclude<Json, Json[]>[];
typeOf(_.zip(numbers, names, users)).is<
  [number | undefined, string | undefined, User | undefined][]
>();
typeOf(_.zipWith(numbers, names, (n, name) => name.repeat(n))).is<string[]>();
typeOf(_.zipWith(numbers, numbers, numbers, (a, b) => a + b)).is<number[]>();
typeOf(_.zipObject(["a", "b"], numbers)).is<Record<"a" | "b", number>>();
typeOf(_.fromPairs(stock)).is<Record<string, number>>();
typeOf(_.union(numbers, names)).is<(number | string)[]>();
typeOf(_.differenceBy(users, frozen, "home.city")).is<User[]>();
typeOf(_.unionBy(users, users, users, (u) => u.id)).is<User[]>();
typeOf(_.xorWith(users, users, (a, b) => a.id === b.id)).is<User[]>();
// @ts-expect-error: no such key
_.differenceBy(users, users, "di");
// @ts-expect-error: no such key, after three lists
_.unionBy(users, users, users, "di");
typeOf(_.push(numbers, 1)).is<number[]>();
// @ts-expect-error: the list holds numbers
_.push(numbers, "a");

// Objects
typeOf(_.keys(stock)).is<string[]>();
typeOf(_.toPairs(prices)).is<[string, number][]>();
typeOf(_.mapValues(stock, String)).is<Map<string, string>>();
typeOf(_.mapEntries(prices, ([key, n]) => [key, n > 1])).is<
  Record<string, boolean>
>();
typeOf(_.fromKeys(["a", "b"], () => 0)).is<Record<"a" | "b", number>>();
typeOf(_.renameKeys(user.home, { at: "spot" })).is<
  { city: string; spot: [number, number] }
>();
typeOf(_.pickBy(prices, (price) => price > 1)).is<
  { tea?: number; jam?: number }
>();
typeOf(_.omitBy({ a: 1 as number | null }, _.isNil)).is<{ a?: number }>();
typeOf(_.assign({ a: 1, b: 1 }, { b: "x" })).is<{ a: number; b: string }>();
typeOf(_.merge({ a: { x: 1 } }, { a: { y: "" } }, { b: true })).is<
  { a: { x: number; y: string }; b: boolean }
>();
typeOf(_.mergeDeep({ a: [1] }, { a: ["x"] })).is<{ a: string[] }>();
typeOf(_.defaults(prices, { jam: 1 })).is<{ tea: number; jam: number }>();
_.merge(user, {} as Partial<User>) satisfies User;
_.mergeDeep(user, { home: { city: "Oslo" } }) satisfies User;
typeOf(_.mapValuesDeep({ a: [1], b: { c: 2 } }, String)).is<
  { a: string[]; b: { c: string } }
>();
typeOf(
  _.toCamelCaseKeys({
    user_id: 1,
    "Home-Town": [{ zip_2nd_part: new Date() }],
  }),
).is<{ userId: number; homeTown: { zip2ndPart: Date }[] }>();
typeOf(_.toSnakeCaseKeys({ XMLHttpRequest: 1, line2Text: { _: 1 } })).is<
  { xml_http_request: number; line2_text: { _: number } }
>();
_.toSnakeCaseKeys(json) satisfies Json;

// Guards that take any value
declare const mixed: (string | number | null)[];
typeOf(_.filter(mixed, _.isNumber)).is<number[]>();
typeOf(_.reject(mixed, _.isNil)).is<(string | number)[]>();
typeOf(_.partition(mixed, _.isNumber)).is<[number[], (string | null)[]]>();
typeOf(_.orderBy(users, ["role", "-id"])).is<User[]>();
// @ts-expect-error: no such key, in an array of paths
_.orderBy(users, ["role", "-di"]);

// A shorthand does not help to infer the element, even of a literal list.
typeOf(_.uniqBy([{ id: 1 }], "id")).is<{ id: number }[]>();
typeOf(_.differenceBy([{ id: 1 }], [{ id: 2 }], "id")).is<{ id: number }[]>();
typeOf(_.pullAllBy([{ id: 1 }], [{ id: 2 }], { id: 1 })).is<{ id: number }[]>();
typeOf(_.sortedIndexBy([{ n: 1 }], { n: 3 }, "n")).is<number>();
typeOf(_.sortBy(pets, "kind", "-lives")).is<(Cat | Dog)[]>();
typeOf(_.merge({ a: { x: 1 } }, { a: { x: 2, y: "" } })).is<
  { a: { x: number; y: string } }
>();
