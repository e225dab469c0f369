import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";
import {
  index,
  input,
  json,
  stock,
  text,
  type User,
  user,
  users,
} from "./fixtures.ts";

// Reading
typeOf(_.get(user, "home.at[1]")).is<number>();
typeOf(_.get(user, "home.at.[1]")).is<number>();
typeOf(_.get(user, ["home", "at", 0])).is<number>();
typeOf(_.get(user, "boss.boss.boss.boss.name")).is<string | undefined>();
typeOf(_.get(user, `tags[${index}]`)).is<string | undefined>();
typeOf(_.get(user, "tags[-1]")).is<string | undefined>();
typeOf(_.get(user, "tags.length")).is<number>();
typeOf(_.get(user, "scores.chess")).is<number | undefined>();
typeOf(_.get(user, "a.b")).is<1>();
typeOf(_.get(user, "boss.a\\.b")).is<1 | undefined>();
typeOf(_.get(user, 'boss["a.b"]')).is<1 | undefined>();
typeOf(_.get(user, "home['city']")).is<string>();
typeOf(_.get(users, 0)).is<User | undefined>();
typeOf(_.get(users, "[0].name", null)).is<string | null>();
typeOf(_.get(new Map([["ada", user]]), "ada.id")).is<number | undefined>();
typeOf(_.get(user.boss, "name")).is<string | undefined>();
typeOf(_.get(user, text)).is<unknown>();
typeOf(_.get(input, "a.b")).is<unknown>();
typeOf(_.get(input as object, "a.b")).is<unknown>();
typeOf(_.get(JSON.parse(text), "a.b")).is<unknown>();
typeOf(_.get(null, "a")).is<undefined>();
_.get(json, "a.b[0].c.d.e.f.g") satisfies typeof json | undefined;
// @ts-expect-error: not assignable to "home.city" | "home.at"
_.get(user, "home.ctiy");
// @ts-expect-error: the same, as a list of keys
_.get(user, ["home", "ctiy"]);
// @ts-expect-error: the same, with a default
_.get(user, "home.ctiy", "");

typeOf(_.at(user, "id", "home.city")).is<[number, string]>();
typeOf(_.at(user, ["id", "name"])).is<[number, string]>();
typeOf(_.at(user, "id")).is<[number]>();
// @ts-expect-error: no such key
_.at(user, "id", "nmae");
// @ts-expect-error: no such key, in a list
_.at(user, ["id", "nmae"]);

typeOf(_.invoke(user, "name.toUpperCase")).is<string>();
// @ts-expect-error: no such method
_.invoke(user, "name.toUpper");
typeOf(_.result({ who: () => user }, "who.id")).is<number>();
typeOf(_.result(user, "boss.id", () => text)).is<number | string>();
// @ts-expect-error: no such key behind the function
_.result({ who: () => user }, "who.di");

// Picking and omitting
typeOf(_.pick(user, "id", "name")).is<{ id: number; name: string }>();
typeOf(_.pick(user, ["id", "home.city"])).is<
  { id: number; home: { city: string } }
>();
typeOf(_.pick(user, [["home", "city"]])).is<{ home: { city: string } }>();
typeOf(_.pick(user, "boss.id")).is<{ boss?: { id: number } }>();
typeOf(_.pick(user, text)).is<Partial<User>>();
typeOf(_.pick(user, [text])).is<Partial<User>>();
typeOf(_.pick(stock, "tea")).is<Map<string, number>>();
// @ts-expect-error: no such key
_.pick(user, ["id", "nmae"]);
typeOf(_.omit(user.home, "at")).is<{ city: string }>();
typeOf(_.omit(user.home, ["at"])).is<{ city: string }>();
typeOf(_.omit(user, "id", "home.at").home).is<{ city: string }>();
typeOf(_.omit(user.scores, "chess")).is<Record<string, number>>();
// @ts-expect-error: no such key
_.omit(user, "id", "home.ta");
export const withoutId = <T extends { id: number }>(row: T) =>
  _.omit(row, "id");
export const idOf = <T extends { id: number }>(row: T) => _.get(row, "id");

// Writing
typeOf(_.set(user, "home.city", "Oslo")).is<User>();
typeOf(_.set(user, "not.declared", 1)).is<User>();
typeOf(_.set(user, "role", "admin")).is<User>();
// @ts-expect-error: no such role
_.set(user, "role", "owner");
typeOf(_.update(user, "id", (id) => id + 1)).is<User>();
typeOf(_.update({}, "hits", (n: number | undefined) => (n ?? 0) + 1)).is<
  Record<never, never>
>();
// @ts-expect-error: an id is a number
_.update(user, "id", String);
typeOf(_.has(user, "not.declared")).is<boolean>();

// The shorthands as functions
typeOf(users.map(_.property("home.city"))).is<string[]>();
typeOf(_.map(users, _.property("home.city"))).is<string[]>();
// @ts-expect-error: found when the object arrives
_.property("home.ctiy")(user);
typeOf(_.propertyOf(user)("id")).is<number>();
typeOf(_.properties("id", "name")(user)).is<[number, string]>();
typeOf(_.iteratee("id")(user)).is<number>();
typeOf(_.method("name.trim")(user)).is<string>();
