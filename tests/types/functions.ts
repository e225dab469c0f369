import * as fp from "../../fp/mod.ts";
import * as t from "../../mod.ts";
import { _, __ } from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare function label(id: number, name: string, loud: boolean): string;
declare function indent(text: string, width?: number): string;
declare function first<T>(list: T[]): T;
declare const numbers: number[];
declare const door: { name: string; knock(times: number, hard: boolean): void };

typeOf(t.once(label)).is<typeof label>();
typeOf(t.once(first)(numbers)).is<number>();
typeOf(t.after(2, indent)("a")).is<string | undefined>();
typeOf(t.flip(label)(true, "a", 1)).is<string>();
// @ts-expect-error: the order is reversed
t.flip(label)(1, "a", true);
typeOf(["a"].map(t.ary(indent, 1))).is<string[]>();
typeOf(t.spread(label)([1, "a", true])).is<string>();
// @ts-expect-error: an argument is missing
t.spread(label)([1, "a"]);
typeOf(t.overArgs(label, (text: string) => text.length)("1", "a", true))
  .is<string>();

typeOf(t.partial(label, 1)).is<(name: string, loud: boolean) => string>();
typeOf(t.partial(label, _, "a")).is<(id: number, loud: boolean) => string>();
typeOf(t.partial(label, __, "a")).is<(id: number, loud: boolean) => string>();
typeOf(t.partial(indent, "a")).is<(width?: number) => string>();
typeOf(t.partial(Math.max, 1, 2)).is<(...values: number[]) => number>();
typeOf(t.partial((f: (n: number) => number) => f(1), (n) => n + 1)()).is<
  number
>();
// @ts-expect-error: the second argument is a string
t.partial(label, _, 2);
// @ts-expect-error: the first argument is required
t.partial(label, undefined);
typeOf(t.partialRight(label, true)).is<(id: number, name: string) => string>();
typeOf(t.partialRight(label, "a", _)).is<
  (id: number, loud: boolean) => string
>();
typeOf(t.partialRight(indent, 2)).is<(text: string) => string>();
// @ts-expect-error: the last argument is a boolean
t.partialRight(label, 1);

typeOf(t.bind(door.knock, door, 2)).is<(hard: boolean) => void>();
typeOf(t.bindKey(door, "knock", _, true)).is<(times: number) => void>();
typeOf(t.bindAll(door, "knock")).is<typeof door>();
// @ts-expect-error: name is no method
t.bindAll(door, "name");

typeOf(t.curry(label)(1)("a")(true)).is<string>();
typeOf(t.curry(label)(1, "a", true)).is<string>();
typeOf(t.curry(label)()(_, "a")(1, true)).is<string>();
// @ts-expect-error: the hole is for a number
t.curry(label)(_, "a")(true);
typeOf(t.curry(indent, 2)("a")(2)).is<string>();
typeOf(t.curry(Math.max, 3)(1)(2)(3)).is<number>();
typeOf(numbers.map(t.curry(Math.pow)(2))).is<number[]>();
typeOf(t.curryRight(label)(true)(1, "a")).is<string>();
typeOf(t.curryRight(label)(true)(1, _)("a")).is<string>();
// @ts-expect-error: the last argument comes first
t.curryRight(label)(1);

typeOf(t.memoize(label).cache.get(1, "a", true)).is<string | undefined>();
typeOf(t.memoize(first, { maxSize: 9 })(numbers)).is<number>();
// @ts-expect-error: the parameters are kept
t.memoize(label, { ttl: 9 })("1", "a", true);
typeOf(t.memoize(label, (id) => id).cache.has(1)).is<boolean>();
typeOf(t.memoize(label, { resolver: (id) => id }).cache.has(1)).is<boolean>();
// @ts-expect-error: the key is the resolver's result
t.memoize(label, (id) => id).cache.has("1");

// @ts-expect-error: there is no fourth parameter
t.partial(label, 1, "a", true, 0);
// @ts-expect-error: there is no third parameter
t.bind(door.knock, door, 1, true, 0);
// @ts-expect-error: name is no method
t.bindKey(door, "name");
// @ts-expect-error: there is no such method
t.bindAll(door, "knock", "ring");
typeOf(t.partial(t.isEqual, __, 1)(2)).is<boolean>();
typeOf(t.partial(label, JSON.parse("1"))("a", true)).is<string>();
typeOf(t.pipe(1, t.curry(label))("a", true)).is<string>();
export const stepwise: (id: number) => (name: string, loud: boolean) => string =
  t.curry(label);
typeOf(t.chain(label).partial(__, "a").value()(1, true)).is<string>();

declare const counted: { (n: number): string; calls: number };
declare const button: {
  onclick: ((this: Date, event: { x: number }) => void) | null;
};
typeOf(t.once(counted)).is<(n: number) => string>();
button.onclick = t.once((event) => typeOf(event.x).is<number>());
typeOf(t.once(() => 1)()).is<number>();
typeOf([label].map(t.once)).is<(typeof label)[]>();

type Shape = { radius: number } | { side: number };
declare function isCircle(shape: Shape): shape is { radius: number };
declare const id: unknown;
declare const shapes: Shape[];
declare const gappy: (number | null | undefined)[];
typeOf(t.filter(gappy, t.negate(t.isNil))).is<number[]>();
typeOf(gappy.filter(t.negate(t.isNil))).is<number[]>();
typeOf(t.chain(gappy).filter(t.negate(t.isNil)).value()).is<number[]>();
typeOf(t.filter(shapes, t.negate(isCircle))).is<{ side: number }[]>();
typeOf(t.filter(numbers, t.negate(t.isInteger))).is<number[]>();
typeOf(numbers.filter(t.negate((n) => n > 1))).is<number[]>();
typeOf(t.pipe(gappy, fp.filter(t.negate(t.isNil)))).is<number[]>();
typeOf(numbers.filter(t.negate(t.isNumber))).is<never[]>();
typeOf(t.negate(t.isNil)(id)).is<boolean>();
typeOf(t.negate(label)).is<
  (id: number, name: string, loud: boolean) => boolean
>();
