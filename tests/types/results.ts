// Results that promise what is delivered, and no `undefined` that cannot be there.
import * as _ from "../../mod.ts";
import * as fp from "../../fp/mod.ts";
import { typeOf } from "./exact.ts";
import {
  names,
  numbers,
  stock,
  text,
  type User,
  user,
  users,
} from "./fixtures.ts";

type Id = string & { readonly brand: "Id" };
declare const visits: { id: Id; maybe?: Id }[];
declare const byNumber: Record<number, User>;
declare const some: [User, ...User[]];
declare const pair: [number, string];
declare const team: {
  lead: { name: string } | null;
  seats: Record<string, User>;
};
declare class Money {
  private cents: number;
  currency_code: string;
}

// Keys that stand for many
typeOf(_.keyBy(visits, "id")).is<Record<Id, { id: Id; maybe?: Id }>>();
typeOf(_.values(_.countBy(visits, "maybe"))).is<number[]>();
typeOf(_.pickBy(byNumber, (one) => one.active)).is<Record<number, User>>();
typeOf(_.omit(user.scores, names)).is<Record<string, number>>();
typeOf(_.get(stock, text, 0)).is<number>();
typeOf(_.get(team.seats, text)).is<unknown>();

// Paths that may lead nowhere
typeOf(_.pick(team, "lead.name")).is<{ lead?: { name: string } }>();
typeOf(_.pick(team, "seats.ada.id")).is<
  { seats?: Record<string, { id: number }> }
>();

// Tuples
typeOf(_.head(some)).is<User>();
typeOf(_.last(some)).is<User>();
typeOf(_.last(pair)).is<string>();
typeOf(_.head<number>(numbers)).is<number | undefined>();
typeOf(_.head(user.boss && some)).is<User | undefined>();
typeOf(_.chain(pair).head().value()).is<number>();
typeOf(_.pipe(pair, fp.last)).is<string>();
typeOf(_.sample(some)).is<User>();
typeOf(_.minBy(some, (one) => one.id)).is<User>();
typeOf(_.maxBy(some, "boss.id")).is<User | undefined>();
typeOf(_.windowed(numbers, 2)).is<[number, number][]>();
typeOf(_.windowed(numbers, 2, { partialWindows: true })).is<number[][]>();
typeOf(_.fromPairs([["a", 1], ["b", ""]] as const)).is<{ a: 1; b: "" }>();
typeOf(_.fromPairs([["a", 1]])).is<Record<string, number>>();
typeOf(_.invert({ read: "r" } as const)).is<Partial<Record<"r", "read">>>();

// Instances and numbers keep their keys.
typeOf(_.toSnakeCaseKeys({ coverImage: new Blob() })).is<
  { cover_image: Blob }
>();
typeOf(_.toCamelCaseKeys([new Money()])).is<Money[]>();
typeOf(_.toCamelCaseKeys({ "7.5": 1, "-2": 1, on_save() {} })).is<
  { "7.5": number; "-2": number; onSave: () => void }
>();

// One step of `fp` inside another
const byName = _.groupBy(users, "name");
typeOf(_.pipe(byName, fp.mapValues(fp.sumBy((one) => one.id)))[text]).is<
  number
>();
typeOf(_.pipe(byName, fp.map(fp.flow(fp.sortBy("-id"), fp.map("id"))))).is<
  number[][]
>();
typeOf(_.pipe(users, fp.map(fp.pick(["id"])))).is<{ id: number }[]>();
// @ts-expect-error: no such key
_.pipe(users, fp.map(fp.pick(["di"])));
typeOf(_.pipe(users, fp.tap(console.log))).is<User[]>();
typeOf(_.pipe(user.scores, fp.toPairs, fp.fromPairs)).is<
  Record<string, number>
>();

// The chain and `fp` in generic code
export function forms<T extends { id: string }, K extends keyof T>(
  rows: T[],
  key: K,
) {
  _.chain(rows).filter({ id: "a" }).uniqBy(key).map(key)
    .value() satisfies T[K][];
  _.chain(rows).groupBy(key).map((group) => group[0]).value() satisfies T[];
  _.chain(rows[0]).omit(key).value() satisfies Omit<T, K>;
  _.pipe(rows, fp.uniqBy("id"), fp.map(key)) satisfies T[K][];
  _.pipe(rows, fp.map(fp.pick([key]))) satisfies Pick<T, K>[];
  _.pipe(rows[0], fp.set(key, rows[1][key]), fp.get(key)) satisfies T[K];
  fp.map(key)(rows) satisfies T[K][];
  // @ts-expect-error: the constraint has no such key
  _.pipe(rows, fp.map("di"));
}

// Paths and patches
declare const path: _.Paths<
  { at: [number]; on: Date; tags: { id: 1 }[]; by?: { id: 1 } }
>;
typeOf(path).is<
  | "at"
  | "at.0"
  | "at[0]"
  | "on"
  | "tags"
  | `tags.${number}`
  | `tags.${number}.id`
  | `tags[${number}]`
  | `tags[${number}].id`
  | "by"
  | "by.id"
>();
"boss.boss.boss.boss.id" satisfies _.Paths<User>;
// @ts-expect-error: one key too many
"boss.boss.id" satisfies _.Paths<User, 2>;
_.mergeDeep(
  user.home,
  {} as _.DeepPartial<User["home"]>,
) satisfies User["home"];
({ home: { city: "Oslo" } }) satisfies _.DeepPartial<User>;
// @ts-expect-error: an array stays whole
({ home: { at: [1] } }) satisfies _.DeepPartial<User>;

// A call that makes the callback is typed by the collection.
typeOf(_.filter(numbers, _.negate((n) => n > 1))).is<number[]>();
typeOf(_.mapValues(byName, fp.sumBy((one) => one.id))[text]).is<number>();
// @ts-expect-error: no such key
_.map(users, fp.pick(["di"]));

// What only generic code may pass is refused once it is known.
// @ts-expect-error: a number has no keys
_.keys(1);
// @ts-expect-error: nothing can be merged into a number
_.merge(1, {});
