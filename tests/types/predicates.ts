import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare const input: unknown;
declare const id: string | number;
declare const names: string | readonly string[];
declare const table: Map<string, number> | Set<string>;
declare const point: { x: number } | string;
declare const lazy: string | ((n: number) => string);
declare const gappy: (string | null | undefined)[];
declare const numbers: number[];

if (_.isNumber(input)) typeOf(input).is<number | bigint>();
if (_.isNumber(id)) typeOf(id).is<number>();
else typeOf(id).is<string>();
if (_.isArray(names)) typeOf(names).is<readonly string[]>();
else typeOf(names).is<string>();
if (_.isMap(table)) typeOf(table).is<Map<string, number>>();
else typeOf(table).is<Set<string>>();
if (_.isFunction(lazy)) typeOf(lazy(1)).is<string>();
else typeOf(lazy).is<string>();
typeOf(gappy.filter(_.isNotNil)).is<string[]>();

// A test of more than the type rules nothing out where it fails.
if (_.isInteger(id)) typeOf(id + 1).is<number>();
else typeOf(id).is<string | number>();
if (_.isBlank(id)) typeOf(id.length).is<number>();
else typeOf(id).is<string | number>();
if (_.isTuple(names)) typeOf(names.length).is<number>();
else typeOf(names).is<string | readonly string[]>();
if (_.isPlainObject(point)) typeOf(point.x).is<number>();
else typeOf(point).is<{ x: number } | string>();
if (_.isFinite(id) && !_.isInteger(id)) typeOf(id.toFixed()).is<string>();
typeOf(_.partition(numbers, _.isEven)).is<[number[], number[]]>();
typeOf(_.reject(numbers, _.isInteger)).is<number[]>();

if (_.isPlainObject(input)) typeOf(input.anything).is<unknown>();
if (_.isIterable(input)) {
  // @ts-expect-error: it may be a plain object
  [...input];
}
if (_.isInstanceOf(input, [Date, URL])) typeOf(input).is<Date | URL>();
if (_.isInstanceOf(input, BigInt)) typeOf(input).is<bigint>();
// @ts-expect-error: a name is no class
_.isInstanceOf(input, "Date");

declare const pending: number | Promise<number>;
if (_.isPromise(pending)) typeOf(pending).is<Promise<number>>();
else typeOf(pending).is<number>();
if (_.isPrimitive(point)) typeOf(point).is<string>();
else typeOf(point).is<{ x: number }>();

declare const event: { type: "click"; x: number } | { type: "key"; id: string };
if (_.isMatch(event, { type: "click" })) typeOf(event.x).is<number>();
else typeOf(event.id).is<string>();
// A click elsewhere fails this too, so it rules nothing out.
if (!_.isMatch(event, { type: "click", x: 1 })) {
  typeOf(event.type).is<"click" | "key">();
}
