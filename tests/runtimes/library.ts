// A library that exports inferred types. Its declarations can be emitted only
// if it can name each of them. TypeScript names those that no entry exports
// through `tydash/internal/*`, which package.json offers for types alone.
import * as tydash from "tydash";
import _, { debounce, memoize } from "tydash/compat";
import throttle from "tydash/compat/throttle";
import * as fp from "tydash/fp";

export interface User {
  id: number;
  name: string;
  home: { city: string };
}

declare const users: User[];
const save = (user: User, force: boolean) => Promise.resolve(force && user.id);

export const saveSoon = tydash.debounce(save, 10);
export const saveLast = tydash.debounceAsync(save, 10);
export const saveOnce = tydash.memoize(save);
export const saveCurried = tydash.curry(save);
export const saveLater = tydash.delay(save, 10, users[0], true);
export const cities = tydash.chain<User[]>().map("home.city");
export const stream = tydash.chainAsync(users).map("name");
export const isLondoner = tydash.matches({ home: { city: "London" } });
export const cityOf = tydash.property("home.city");

export const namesOf = fp.map("name");
export const regroup = fp.repack;
export const firstTwo = fp.take(2);
export const byCity = fp.groupBy("home.city");

export const wrapped = _(users).filter({ id: 1 });
export const chained = _.chain(users).keyBy("id");
export const byId = _.keyBy(users, "id");
export const debounced = debounce(save, 10);
export const throttled = throttle(save, 10);
export const memoized = memoize(save);

export function summarize<T extends User>(rows: T[]) {
  return {
    names: tydash.map(rows, "name"),
    home: tydash.get(rows[0], "home"),
    picked: tydash.pick(rows[0], "id"),
    rest: tydash.omit(rows[0], "id"),
    groups: tydash.groupBy(rows, (row) => row.name),
    merged: tydash.merge({}, rows[0], { seen: true }),
    flat: tydash.flatten([rows]),
    compatHome: _.get(rows[0], "home.city"),
    compatNames: _.map(rows, "name"),
    compatChain: _(rows).map("name"),
  };
}
