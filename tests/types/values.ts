// What the types make of class instances, value objects and the platform's objects.
// deno-lint-ignore-file no-explicit-any
import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare class Money {
  readonly digits: number[];
  valueOf(): string;
  toJSON(): string;
}
declare class Pool {
  #open: number;
  options: { max: number };
}
declare class Login {
  private loaded: boolean;
  name: string;
  secrets: { token: string; hint: string };
  invitedBy?: Login;
  toJSON(): any;
}
interface Element {
  type: string | (() => null);
  props: unknown;
  key: string | null;
}
interface Page {
  price: Money;
  pool: Pool;
  scan: File | null;
  target: EventTarget;
  icon: Element;
  hooks: { retries: number; save(): void };
  note: { name: string; message: string };
}
interface Cart {
  total: Money;
  extra: any;
  lines: { sku: string }[];
}
declare const page: Page, cart: Cart, money: Money, login: Login, text: string;

// Paths end at them, but not at a record with a method, or one that is like an Error.
typeOf(text as _.Paths<Page>).is<
  keyof Page | `hooks.${"retries" | "save"}` | `note.${"name" | "message"}`
>();
"secrets.token" satisfies _.Paths<Login>;
"extra.any[0].key" satisfies _.Paths<{ extra: any }>;
"[0].tags[1]" satisfies _.Paths<{ tags: string[] }[]>;
typeOf(_.get(page, "scan.name")).is<string | undefined>();
export function write<T, P extends _.Paths<T>>(
  to: T,
  at: P,
  v: _.Get<T, P>,
): T {
  return _.set(to, at, v);
}
export function edit<P extends _.Paths<Cart>>(at: P, value: _.Get<Cart, P>) {
  return [_.get(cart, at), _.set(cart, at, value), fp.set(at, value, cart)];
}

// A patch holds them whole.
declare const patch: _.DeepPartial<Page>;
typeOf(patch.price).is<Money | undefined>();
typeOf(patch.pool).is<Pool | undefined>();
typeOf(patch.note).is<{ name?: string; message?: string } | undefined>();
({ secrets: { hint: "" } }) satisfies _.DeepPartial<Login>;
_.mergeDeep(page, patch) satisfies Page;

// A record merges into an instance, and replaces a value object.
typeOf(_.mergeDeep({ login }, { login: { name: "" } }).login).is<Login>();
typeOf(_.merge(login, { secrets: { hint: "" } })).is<Login>();
typeOf(_.merge(login, { age: 1 }).age).is<number>();
typeOf(_.mergeDeep({ login }, { login: { name: 1 } }).login.name).is<number>();
typeOf(_.mergeDeep({ a: money }, { a: { n: 1 } }).a).is<{ n: number }>();
typeOf(_.mergeDeep({ a: { n: 1 } }, { a: login }).a).is<Login>();
typeOf(_.defaultsDeep({ ids: [text] }, { ids: [1] }).ids).is<string[]>();
typeOf(_.merge({}, page.note)).is<Page["note"]>();
typeOf(_.mergeDeep({ on: false }, { on: true }).on).is<boolean>();

// They are not frozen, nor mapped part by part.
const frozen = _.deepFreeze(page);
typeOf(frozen.price).is<Money>();
typeOf(frozen.icon).is<Element>();
frozen.pool.options.max = 1;
// @ts-expect-error: a record is frozen
frozen.note.name = "";
typeOf(_.mapValuesDeep({ money }, String)).is<{ money: string }>();

// omitByDeep
const user = { id: 1, token: "", 7: true, money };
typeOf(_.omitByDeep(user, ["token", "7"])).is<{ id: number; money: Money }>();
typeOf(_.pipe(user, fp.omitByDeep(["token", "7", "digits"]))).is<
  { id: number; money: Money }
>();
typeOf(_.omitByDeep(user, text as "id" | "token")).is<
  { id?: number; token?: string; 7: boolean; money: Money }
>();
typeOf(_.omitByDeep(user, ["token", text])).is<
  { id?: number; 7?: boolean; money?: Money }
>();
typeOf(_.omitByDeep(new Map([[1, new Set([user])]]), ["token", "7"])).is<
  Map<number, Set<{ id: number; money: Money }>>
>();
typeOf(_.omitByDeep([new URLSearchParams()], "token")).is<URLSearchParams[]>();
typeOf(_.omitByDeep({ login }, "token").login.secrets).is<{ hint: string }>();
typeOf(_.omitByDeep({ login }, "password").login).is<Login>();
typeOf(_.omitByDeep(login, text).name).is<string | undefined>();
typeOf(_.omitByDeep(page, _.isNil).pool).is<Pool | undefined>();
declare const failure: Error & { token: string };
_.omitByDeep({ failure }, "token").failure satisfies Error;
// @ts-expect-error: an Error is entered too
_.omitByDeep({ failure }, "token").failure.token;

// What works in place refuses a readonly array, which fp copies.
declare const fixed: readonly number[];
typeOf(_.pull(new Set(fixed), 1)).is<number[]>();
typeOf(_.push(text, "a")).is<string[]>();
typeOf(fp.pull(1, fixed)).is<number[]>();
typeOf(_.pipe(fixed, fp.remove((n) => n > 1))).is<number[]>();
// @ts-expect-error: readonly
_.pull(fixed, 1);
// @ts-expect-error: readonly
_.remove(fixed, (n) => n > 1);
// @ts-expect-error: readonly
_.sort(fixed);
// @ts-expect-error: readonly
_.splice(fixed, 1);
// @ts-expect-error: readonly
_.chain(fixed).pop();

// A field to add up must be able to hold a number.
declare const rows: {
  id: number;
  code: string;
  price: Money;
  size: { width: number } | null;
  tags: string[];
  either: number | string | null;
  extra: unknown;
}[];
typeOf([_.sumBy(rows, "price"), _.meanBy(rows, "extra")]).is<number[]>();
// @ts-expect-error: a record
_.sumBy(rows, "size");
// @ts-expect-error: an array
_.median(rows, "tags");
// @ts-expect-error: in a pipe too
_.pipe(rows, fp.meanBy("size"));

// The keys of a join must be able to be equal.
_.innerJoin(rows, rows, ["id", "code", "price"], ["either", "extra", "price"]);
// @ts-expect-error: a number and a string
_.innerJoin(rows, rows, "id", "code");
// @ts-expect-error: in one part of a composite key
_.fullJoin(rows, rows, ["id", "price"], ["id", "code"]);
// @ts-expect-error: from a callback
_.leftJoin(rows, rows, (row) => row.id, (row) => row.code);
// @ts-expect-error: under one name
_.innerJoin(rows, [{ id: text }], "id");
// @ts-expect-error: in a pipe too
_.pipe(rows, fp.leftJoin(rows, "id", "code"));
