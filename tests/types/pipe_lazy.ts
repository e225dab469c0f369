import * as fp from "../../fp/mod.ts";
import { typeOf } from "./exact.ts";

declare const users: { name: string; age: number }[];

typeOf(fp.pipeLazy).is<typeof fp.pipe>();
typeOf(fp.pipeLazy(
  users,
  fp.filter((user) => user.age >= 18),
  fp.map("name"),
  fp.uniq,
  fp.take(3),
)).is<string[]>();
typeOf(fp.pipeLazy(users, fp.map("age"), fp.find(fp.gt(fp.__, 17))))
  .is<number | undefined>();
// @ts-expect-error: there is no such key
fp.pipeLazy(users, fp.map("nmae"));
