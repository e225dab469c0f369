import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";
import { type Role, text, type User, users } from "./fixtures.ts";

interface Post {
  author: number;
  role: Role;
  words: number;
  at: Date;
}
declare const posts: ReadonlySet<Post>;
declare const columns: ("role" | "name")[];
declare const column: "role" | "id";
const { chain, pipe } = _;

// Joins
typeOf(_.innerJoin(users, posts, "id", "author")).is<[User, Post][]>();
typeOf(_.leftJoin(users, posts, "role")).is<[User, Post | undefined][]>();
typeOf(_.innerJoin(users, posts, (u) => u.id, (p) => p.author)).is<
  [User, Post][]
>();
typeOf(_.innerJoin(users, posts, (row) => row.role)).is<[User, Post][]>();
typeOf(_.innerJoin(users, posts, ["role", (row) => row.role.length])).is<
  [User, Post][]
>();
typeOf(
  _.innerJoin(users, posts, [["home", "city"], (u) => u.id], [
    "role",
    "author",
  ]),
).is<[User, Post][]>();
typeOf(_.innerJoin(users, posts, text, text)).is<[User, Post][]>();
typeOf(_.innerJoin(users, users, columns)).is<[User, User][]>();
typeOf(_.innerJoin([1], ["1"], String)).is<[number, string][]>();
typeOf(_.fullJoin(users, posts, "role").map(([u, p]) => u ? u.id : p.author))
  .is<number[]>();
// @ts-expect-error: no such key on the left
_.innerJoin(users, posts, "di", "author");
// @ts-expect-error: no such key on the right
_.innerJoin(users, posts, ["role", (u) => u.id], ["rloe", "author"]);
// @ts-expect-error: only the left has it
_.innerJoin(users, posts, "id");
// @ts-expect-error: only the right has it
_.innerJoin(users, posts, ["role", "author"]);
// @ts-expect-error: the callback gets the rows of both sides
_.innerJoin(users, posts, (u: User) => u.id);
// @ts-expect-error: a join needs a key
_.innerJoin(users, posts, []);
// @ts-expect-error: nil is no key
_.innerJoin(users, posts, null);

typeOf(chain(users).leftJoin(posts, (u) => u.id, "author").value()).is<
  [User, Post | undefined][]
>();
typeOf(pipe(users, fp.innerJoin(posts, "role", null))).is<[User, Post][]>();
typeOf(pipe(users, fp.innerJoin(posts, [(u) => u.id], [(p) => p.author]))).is<
  [User, Post][]
>();
typeOf(fp.innerJoin(posts, "id", "author")(users)).is<[User, Post][]>();
typeOf(fp.innerJoin(posts)((u: User) => u.id)("author")(users)).is<
  [User, Post][]
>();
// @ts-expect-error: no such key, once the data comes
fp.innerJoin(posts, "di", "author")(users);

// Summaries
typeOf(_.aggregate(users, "role", { n: _.size })).is<
  { role: Role; n: number }[]
>();
typeOf(
  _.aggregate(users, ["home.city", "boss.id"], {
    ids: (rows) => rows.map((u) => u.id),
  }),
).is<{ "home.city": string; "boss.id": number | undefined; ids: number[] }[]>();
typeOf(
  _.aggregate(posts, { year: (p) => p.at.getFullYear(), by: "author" }, {
    words: (rows) => _.sumBy(rows, "words"),
  }),
).is<{ year: number; by: number; words: number }[]>();
typeOf(_.aggregate(users, { city: ["home", "city"] }, {})).is<
  { city: string }[]
>();
typeOf(_.aggregate(users, [], { n: _.size })).is<{ n: number }[]>();
typeOf(_.aggregate(users, "role", { ids: fp.sumBy("id") })[0].ids).is<number>();
typeOf(_.aggregate(users, columns, { n: _.size })).is<
  { role?: Role; name?: string; n: number }[]
>();
typeOf(_.aggregate(users, column, { n: _.size })).is<
  ({ role: Role; n: number } | { id: number; n: number })[]
>();
typeOf(_.aggregate(users, text, { n: _.size })[0].n).is<number>();
// @ts-expect-error: no such path
_.aggregate(users, { city: "home.ctiy", id: (u) => u.id }, {});
// @ts-expect-error: a callback needs a name
_.aggregate(users, (u: User) => u.id, {});
// @ts-expect-error: a summary is a function
_.aggregate(users, "role", { n: "id" });
// @ts-expect-error: these are not posts
_.aggregate(users, "role", { n: (rows: Post[]) => rows.length });

typeOf(
  chain(users).aggregate({ odd: (u) => u.id % 2 }, { n: (rows) => rows.length })
    .value(),
).is<{ odd: number; n: number }[]>();
typeOf(
  pipe(
    users,
    fp.aggregate({ odd: (u) => u.id % 2 }, { top: (rows) => rows[0] }),
  ),
).is<{ odd: number; top: User }[]>();
typeOf(fp.aggregate("role", { n: _.size })(users)).is<
  { role: Role; n: number }[]
>();
// @ts-expect-error: no such path, once the data comes
fp.aggregate("rloe", { n: _.size })(users);

typeOf(
  _.pivot(users, "role", (u) => u.active, (rows) => rows[0].id).admin?.true,
).is<number | undefined>();
typeOf(_.pivot(users, "name", ["home", "city"], _.size).ada?.Oslo).is<
  number | undefined
>();
typeOf(fp.pivot("role", "name", _.size)(users).guest?.ada).is<
  number | undefined
>();
// @ts-expect-error: no such row key
_.pivot(users, "rloe", "name", _.size);

typeOf(_.keyToMap(posts, "at")).is<Map<Date, Post>>();
typeOf(pipe(users, fp.countToMap((u) => u.active))).is<Map<boolean, number>>();

// Inside generic functions
export function byKeys<T, U, K extends keyof T>(
  left: T[],
  right: U[],
  key: K,
  other: keyof U,
  keys: K[],
) {
  const pairs: [T, U][] = _.innerJoin(left, right, key, other);
  const kept: [T, U | undefined][] = chain(left).leftJoin(right, [key], [other])
    .value();
  const piped: [T, U][] = pipe(left, fp.innerJoin(right, key, other));
  _.innerJoin(left, right, [key, (row) => row[key]], [other, other]);
  _.aggregate(left, { key, value: (row) => row[key] }, {});
  const selves: [T, T][] = _.innerJoin(left, left, keys);
  const counts: (Pick<T, K> & { n: number })[] = _.aggregate(left, key, {
    n: _.size,
  });
  const many: (Pick<T, K> & { top: T })[] = chain(left).aggregate([key], {
    top: (rows) => rows[0],
  }).value();
  const named: { group: T[K]; n: number }[] = _.aggregate(
    left,
    { group: key },
    { n: _.size },
  );
  const sizes: number[] = pipe(left, fp.aggregate(keys, { n: _.size })).map((
    { n },
  ) => n);
  const cell: number | undefined = _.pivot(left, key, key, _.size).a?.b;
  const index: Map<T[K], T> = _.keyToMap(left, key);
  const tally: Map<T[K], number> = pipe(left, fp.countToMap(key));
  return [
    pairs,
    kept,
    piped,
    selves,
    counts,
    many,
    named,
    sizes,
    cell,
    index,
    tally,
  ];
}

export function bySharedKey<T, U, K extends keyof T & keyof U>(
  left: T[],
  right: U[],
  key: K,
): [T, U][] {
  return _.innerJoin(left, right, key);
}

export function byCallbacks<T, G, R>(
  rows: T[],
  keyOf: (row: T) => G,
  summarize: (rows: T[]) => R,
) {
  const pairs: [T, T][] = _.innerJoin(rows, rows, keyOf);
  const records: { key: G; value: R }[] = _.aggregate(rows, { key: keyOf }, {
    value: summarize,
  });
  const cell: R | undefined = _.pivot(rows, keyOf, keyOf, summarize).a?.b;
  return [pairs, records, cell];
}

export function byConstraint<T extends User, U extends Post>(
  left: T[],
  right: U[],
) {
  const pairs: [T, U][] = _.innerJoin(left, right, "id", "author");
  const shared: [T, U][] = _.innerJoin(left, right, "role");
  const deep: [T, U][] = pipe(
    left,
    fp.innerJoin(right, ["home.city", (u) => u.id], ["role", "author"]),
  );
  const roles: { role: Role; ids: number }[] = _.aggregate(left, "role", {
    ids: (rows) => _.sumBy(rows, "id"),
  });
  const cities: { city: unknown; n: number }[] = _.aggregate(left, {
    city: "home.city",
  }, { n: _.size });
  const both: { role: Role; name: string }[] = _.aggregate(left, [
    "role",
    "name",
  ], {});
  const cell: number | undefined = _.pivot(left, "name", "home.city", _.size).a
    ?.b;
  // @ts-expect-error: the constraint has no such key
  _.innerJoin(left, right, "di", "author");
  // @ts-expect-error: nor this one
  _.aggregate(left, "rloe", {});
  return [pairs, shared, deep, roles, cities, both, cell];
}
