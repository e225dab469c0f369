import { _, chain, pipe } from "../../mod.ts";
import * as fp from "../../fp/mod.ts";
import { typeOf } from "./exact.ts";
import {
  type Cat,
  frozen,
  input,
  isCat,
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

// Chains
typeOf(chain(frozen).filter({ id: 3 }).map("name").take(2).value()).is<
  string[]
>();
typeOf(_({ user }).map((u) => u.id).sum().value()).is<number>();
typeOf(chain(pets).filter(isCat).head().value()).is<Cat | undefined>();
typeOf(
  chain(users).groupBy("name").mapValues((group) => group.length).toPairs()
    .sortBy("-1").value(),
).is<[string, number][]>();
typeOf(chain(user).pick("id", "home.city").get("home").value()).is<
  { city: string }
>();
typeOf(chain(user).set("id", 2).omit(["tags"]).get("id").value()).is<number>();
typeOf(chain(numbers).concat(names).union([true]).value()).is<
  (number | string | boolean)[]
>();
typeOf(chain(numbers).reduce((all, n) => all + n, "").trim().value()).is<
  string
>();
typeOf(chain(numbers).thru((all) => all.length).tap((n) => n.toFixed()).value())
  .is<number>();
typeOf(chain(users).maxBy("id").value()).is<User | undefined>();
typeOf(chain(numbers).map(String).commit().plant(names).value()).is<string[]>();
typeOf([...chain(users).map("id")]).is<number[]>();
const total = chain<readonly User[]>().map("id").sum();
typeOf(total(users)).is<number>();
typeOf(total.plant(users).value()).is<number>();
typeOf([users].map(total)).is<number[]>();
typeOf(pipe(users, total)).is<number>();
// @ts-expect-error: a late value must fit the first step
total(names);
// @ts-expect-error: users cannot be summed
chain(users).sum();
// @ts-expect-error: no such key
chain(users).sortBy("di");
// @ts-expect-error: an id is a number
chain(user).set("id", "2");
// @ts-expect-error: no such method
chain(users).nope();

// fp inside `pipe`, where callbacks need no annotation
typeOf(pipe(users, fp.filter((u) => u.boss), fp.map((u) => u.id), fp.sum)).is<
  number
>();
typeOf(
  pipe(users, fp.take(2), fp.map("home"), fp.map((home) => home.city), fp.uniq),
).is<string[]>();
typeOf(pipe(users, fp.reduce((sum, u) => sum + u.id, 0))).is<number>();
typeOf(pipe([1, "a"], fp.filter((x) => typeof x === "number"))).is<number[]>();
typeOf(pipe(users, fp.sortBy((u) => u.id), fp.uniqBy((u) => u.name), fp.head))
  .is<User | undefined>();
typeOf(pipe(users, fp.sortBy("-name"), fp.map("id"))).is<number[]>();
typeOf(
  pipe(
    users,
    fp.orderBy(["role", "id"], ["asc", "desc"]),
    fp.takeWhile((u) => u.active),
  ),
).is<User[]>();
typeOf(pipe(users, fp.groupBy("role"))).is<Partial<Record<Role, User[]>>>();
typeOf(pipe(users, fp.sumBy((u) => u.id), fp.round)).is<number>();
typeOf(pipe(prices, fp.mapValues((n) => n > 1))).is<
  { tea: boolean; jam?: boolean }
>();
typeOf(
  pipe(
    user,
    fp.set("id", 2),
    fp.update("name", (name) => name.trim()),
    fp.pick(["id"]),
  ),
).is<{ id: number }>();
typeOf(pipe(text, fp.trim, fp.split(","), fp.map(fp.camelCase), fp.join("-")))
  .is<string>();
typeOf(pipe(numbers, fp.without(1), fp.push(2), fp.chunk(2), fp.flatten)).is<
  number[]
>();
// @ts-expect-error: no such key
pipe(users, fp.map("nmae"));
// @ts-expect-error: no such key, after another step
pipe(users, fp.sortBy("name"), fp.map("home.ctiy"));
// @ts-expect-error: no such key to sort by
pipe(users, fp.sortBy("nmae"));
// @ts-expect-error: an id is a number
pipe(user, fp.set("id", "2"));

// fp on its own
typeOf(fp.map((u) => u.id, users)).is<number[]>();
typeOf(fp.map("name")(users)).is<string[]>();
typeOf(fp.map((n: number) => n * 2)(prices)).is<number[]>();
typeOf(fp.filter((u: User) => u.active)(users)).is<User[]>();
typeOf(fp.filter(isCat)(pets)).is<Cat[]>();
typeOf(fp.mapValues((n: number) => `${n}`)(stock)).is<Map<string, string>>();
typeOf(fp.findIndex((n: number) => n > 1)(numbers)).is<number>();
typeOf(fp.reduce((sum: number, n: number) => sum + n, 0)(numbers)).is<number>();
typeOf(fp.differenceBy("id")(users)(users)).is<User[]>();
typeOf(fp.union(numbers, numbers, numbers)).is<number[]>();
typeOf(fp.set("home.city")("Oslo")(user)).is<User>();
typeOf(fp.merge({ a: 1 })({ b: "" })).is<{ a: number; b: string }>();
typeOf(fp.take(null, users)).is<User[]>();
typeOf(fp.take(_, users)(2)).is<User[]>();
typeOf(fp.slice(_, _, users)(1)(2)).is<User[]>();
typeOf(fp.map(_, users)((u) => u.id)).is<number[]>();
typeOf(numbers.filter(fp.gt(_, 3))).is<number[]>();
typeOf(fp.isString(input) ? input : "").is<string>();
typeOf(fp.repack("a, *b", 1, 2 as number)).is<[number, number[]]>();
// @ts-expect-error: found when the data arrives
fp.get("home.ctiy")(user);
// @ts-expect-error: the callback takes numbers
fp.map((n: number) => n)(names);

// An argument that comes before the data does not narrow the data's type.
declare const mixed: (string | number | null)[];
typeOf(fp.filter(Boolean)(numbers)).is<number[]>();
typeOf(fp.filter(fp.isNotNil)(mixed)).is<(string | number)[]>();
typeOf(fp.sort(null)(names)).is<string[]>();
typeOf(fp.fill(0, 1, null)(numbers)).is<(number | null)[]>();
typeOf(fp.splice(0, 1, ["a"])(names)).is<string[]>();
typeOf(fp.set("tags", ["a"], user)).is<User>();
typeOf(pipe(mixed, fp.without(1), fp.reverse)).is<(string | number | null)[]>();
typeOf(pipe(numbers, fp.sort((a, b) => a - b))).is<number[]>();
typeOf(pipe([numbers], fp.map(fp.head))).is<(number | undefined)[]>();
typeOf(fp.push(1)(numbers)).is<number[]>();
// @ts-expect-error: the list holds numbers
fp.push("a")(numbers);
