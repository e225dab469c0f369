import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare function label(id: number, loud: boolean): string;
declare function size(text: string): number;
declare function box<T>(value: T): T[];
declare const steps: ((n: number) => number)[];
declare const id: string | number;
declare const task: { title: string; done: boolean } | null;

typeOf(_.pipe(id)).is<string | number>();
typeOf(_.pipe("a", size, box, (list) => list[0] > 1)).is<boolean>();
// deno-fmt-ignore
typeOf(_.pipe(
  1, (n) => `${n}`, size, (n) => `${n}`, size, (n) => `${n}`, size,
  (n) => `${n}`, size, (n) => `${n}`, size, (n) => `${n}`, size, box,
)).is<number[]>();
typeOf(_.pipe(1, ...steps)).is<number>();
typeOf(_.pipe("a", size, ...steps)).is<number>();
typeOf(_.pipe(1, steps)).is<number>();
// @ts-expect-error: size takes a string
_.pipe(1, size);
export const length: number = _.pipe("a", size);
// @ts-expect-error: the result does not bend to what is expected
export const text: string = _.pipe("a", size);

type Sized = (id: number, loud: boolean) => number;
typeOf(_.flow(label, (text) => text.length)).is<Sized>();
typeOf(_.flow([label, size])).is<Sized>();
typeOf(_.flow(box, box)("a" as string)).is<string[][]>();
typeOf(_.flow(steps)(1)).is<number>();
// @ts-expect-error: size gives no string
_.flow(label, size, size);
// @ts-expect-error: nor does it in an array
_.flow([label, size, size]);
typeOf(_.flowRight(size, label)).is<Sized>();
typeOf(_.flowRight(Math.abs, Math.sqrt, size, label)).is<Sized>();
typeOf(_.flowRight([size, label])).is<Sized>();
// @ts-expect-error: size gives no string
_.flowRight(Math.abs, size, size, label);

typeOf(_.applyIf(id, size, _.isString)).is<number>();
typeOf(_.applyIf(task!, (t) => t.title, "done")).is<
  string | NonNullable<typeof task>
>();
// @ts-expect-error: misspelt path
_.applyIf(task!, (t) => t.title, "dnoe");
typeOf(_.applyIfNotNone(task, (t) => t.title)).is<string | null>();
typeOf(_.applyCatch("a" as string, size, [TypeError], null)).is<
  number | null
>();
typeOf(_.attempt(label, 1, true)).is<string | Error>();
// @ts-expect-error: an argument is missing
_.attempt(label, 1);

typeOf(_.juxtapose(Math.abs, label)(1, true)).is<[number, string]>();
// @ts-expect-error: label needs both arguments
_.juxtapose(Math.abs, label)(1);
typeOf(_.over([label, Math.abs])(1, true)).is<[string, number]>();
typeOf(_.over("title", { done: true })(task)).is<unknown[]>();
typeOf([1].filter(_.overEvery((n) => n > 0, (n) => n < 9))).is<number[]>();
typeOf(_.conjoin(size)(["a"])).is<boolean>();
// @ts-expect-error: size takes strings
_.conjoin(size)([1]);
typeOf(_.cond([[_.stubTrue, size]])("a")).is<number | undefined>();
typeOf(_.cond([label, label])(1, true)).is<string | undefined>();
