import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";
import {
  frozen,
  names,
  type Role,
  stock,
  type User,
  users,
} from "./fixtures.ts";

declare const collator: Intl.Collator;
declare const rank: Record<Role, number>;
const { chain, pipe } = _;

typeOf(_.takeSorted(frozen, 3, "-home.city", (u) => u.id, true)).is<User[]>();
typeOf(_.takeSorted(stock, 3)).is<number[]>();
typeOf(fp.takeSorted(3, ["-id", "name"])(users)).is<User[]>();
typeOf(pipe(users, fp.takeSorted(3, (u) => u.id))).is<User[]>();
// @ts-expect-error: no such key
_.takeSorted(users, 3, "-di");

// Collators
typeOf(_.sortBy(users, "name", collator)).is<User[]>();
typeOf(_.sortBy(names, { collator })).is<string[]>();
typeOf(
  _.orderBy(users, "name", {
    collator: { compare: (a, b) => a.length - b.length },
  }),
).is<User[]>();
typeOf(fp.sortBy(["name", collator])(users)).is<User[]>();
typeOf(pipe(names, fp.sortBy(collator))).is<string[]>();
typeOf(_.sort(names, { collator })).is<string[]>();
typeOf(pipe(names, fp.sort({ collator }))).is<string[]>();
typeOf(users.toSorted(_.compareBy("name", collator))).is<User[]>();
// @ts-expect-error: a locale is no collator
_.sortBy(users, "name", { collator: "de" });
// @ts-expect-error: no such key
_.sortBy(users, ["nmae", collator]);

// Comparators
_.orderBy(users, ["role", "-boss.id"], [(a, b) => rank[a] - rank[b], (a) => {
  typeOf(a).is<number>();
  return 0;
}]);
_.orderBy(users, "role", (a, b) => rank[a] - rank[b]);
chain(users).orderBy("role", [(a, b) => rank[a] - rank[b]]);
_.sortBy(users, (u) => u.name, { orders: [(a, b) => a.length - b.length] });
// @ts-expect-error: a comparator returns a number
_.orderBy(users, "id", [(a: number, b: number) => a < b]);

// Inside generic functions
export function byKeys<T, K extends keyof T>(
  rows: T[],
  key: K,
  any: keyof T,
  keys: K[],
  order: "asc" | "desc",
  text: K & string,
): T[][] {
  return [
    _.sortBy(rows, key),
    _.sortBy(rows, any),
    _.sortBy(rows, keys),
    _.sortBy(rows, ...keys),
    _.sortBy(rows, key, (row) => row[any], true),
    _.sortBy(rows, `-${text}`),
    _.orderBy(rows, [key], ["asc"]),
    _.orderBy(rows, key, order),
    _.orderBy(rows, [any, (row) => row[key]], [order, order]),
    _.takeSorted(rows, 3, key),
    _.sort(rows, { key }),
    _.sortedUniqBy(rows, key),
    rows.slice(_.sortedIndexBy(rows, rows[0], key)),
    rows.toSorted(_.compareBy(key)),
    chain(rows).sortBy(any).orderBy([key], [order]).takeSorted(3, keys).value(),
    pipe(
      rows,
      fp.sortBy(key),
      fp.orderBy([any], [order]),
      fp.takeSorted(3, keys),
    ),
    fp.sortBy(key)(rows),
  ];
}

export function byConstraint<T extends User>(rows: readonly T[]): T[][] {
  // @ts-expect-error: the constraint has no such key
  _.sortBy(rows, "di");
  // @ts-expect-error: nor with a dash
  _.sortBy(rows, ["name", "-di"]);
  return [
    _.sortBy(rows, "id"),
    _.sortBy(rows, "-id"),
    _.sortBy(rows, "-home.city"),
    _.sortBy(rows, "home.city", "-id"),
    _.sortBy(rows, "-home.city", (row) => row.id, collator),
    _.orderBy(rows, ["home.city", "-id"], ["desc"]),
    _.orderBy(rows, ["role"], [(a, b) => rank[a] - rank[b]]),
    _.takeSorted(rows, 3, "-id", "name"),
    rows.toSorted(_.compareBy("-id")),
    chain(rows).sortBy("-id").takeSorted(3, ["name"]).value(),
    pipe(rows, fp.sortBy("-id"), fp.takeSorted(3, ["home.city", "-name"])),
  ];
}

export function ofAnyList<L extends readonly User[]>(rows: L): L[number][] {
  return _.sortBy(rows, "name", (row) => row.id);
}
