import * as fp from "../../fp/mod.ts";
import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare const names: string[];
declare const count: number;
declare const rows: readonly { id: number; team: string }[];
type Row = typeof rows[number];

typeOf(_.cartesianProduct(names, new Set([1]))).is<[string, number][]>();
typeOf(_.cartesianProduct(names, rows, [true])).is<[string, Row, boolean][]>();
typeOf(_.chain(rows).cartesianProduct(names).value()).is<[Row, string][]>();
typeOf(fp.cartesianProduct(names)(rows)).is<[string, Row][]>();
typeOf(_.combinations(names, 2)).is<string[][]>();
typeOf(_.map([names], _.permutations)).is<string[][][]>();

typeOf(_.pipe(rows, fp.chunkBy("team"), fp.swap(0, 1))).is<Row[][]>();
// @ts-expect-error: no such key
_.chunkBy(rows, "taem");

if (_.hasAtLeast(names, 2)) {
  names satisfies readonly [string, string, ...string[]];
  // @ts-expect-error: only two are known
  names satisfies readonly [string, string, string, ...string[]];
} else typeOf(names).is<string[]>();
if (!_.hasAtLeast(names, count)) typeOf(names).is<string[]>();
if (!_.hasAtLeast(names, 0)) typeOf(names).is<string[]>();

typeOf(_.sortKeys({ b: 1, a: "x" })).is<{ b: number; a: string }>();
typeOf(_.sortKeys(new Map([[1, "a"]]), (a, b) => b - a)).is<
  Map<number, string>
>();

export function inGenericCode<T, K extends string>(
  list: T[],
  record: Record<K, T>,
) {
  const pairs: [T, string][] = _.cartesianProduct(list, names);
  const moved: T[] = _.move(list, 0, 1);
  const sorted: Record<K, T> = _.sortKeys(record);
  const first: T[] = _.hasAtLeast(list, 1) ? [list[0]] : [];
  return [pairs, moved, sorted, first];
}
