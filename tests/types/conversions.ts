import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

interface Size {
  width: number;
}
declare const size: Size;
declare const texts: string[];
declare const tags: string | string[];
declare const stock: Map<string, number>;
declare const count: number | null;

typeOf(_.map(texts, _.parseInt)).is<(number | undefined)[]>();
typeOf(_.map(texts, _.toBoolean)).is<(boolean | undefined)[]>();
typeOf(_.toBoolean("on", ["on"])).is<boolean | undefined>();
// @ts-expect-error: the texts come in a list
_.toBoolean("on", "on");

typeOf(_.toList(size)).is<number[]>();
typeOf(_.toList(stock)).is<number[]>();
typeOf(_.toList(count)).is<number[]>();
typeOf(_.toList(new Date())).is<Date[]>();
typeOf(_.toList("tea", false)).is<string[]>();
_.map(texts, _.toList);

typeOf(_.toDict(size)).is<{ width: number }>();
typeOf(_.toDict(stock)).is<Record<string, number>>();
typeOf(_.toDict(texts)).is<Record<number, string>>();
typeOf(_.toDict(new Headers())).is<Record<string, string>>();

typeOf(_.castArray(tags)).is<string[]>();
typeOf(_.castArray(count)).is<(number | null)[]>();
typeOf(_.castArray(tags as string | readonly string[])).is<readonly string[]>();

typeOf(_.defaultTo(count, 0)).is<number>();
typeOf(_.defaultToAny(count, null, size, "never")).is<number | Size>();
typeOf(_.defaultToAny(count, count)).is<number | undefined>();
