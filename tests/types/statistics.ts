import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

interface Line {
  sku: string;
  cents: bigint;
  box?: { grams: number };
}
interface Scores {
  art: number;
  math?: number;
}
declare const lines: readonly Line[];
declare const scores: Scores;
declare const rows: number[][];
declare const stock: Map<string, number>;

typeOf(_.sum([1, null])).is<number>();
typeOf(_.sum(scores)).is<number>();
typeOf(_.sum(stock)).is<number>();
typeOf(_.sum([1n])).is<bigint | 0>();
// @ts-expect-error: lines are not numbers
_.sum(lines);
typeOf(_.sumBy(lines, "box.grams")).is<number>();
// @ts-expect-error: misspelt path
_.sumBy(lines, "box.gram");
typeOf(_.sumBy(lines, (line) => line.cents)).is<bigint | 0>();
typeOf(_.sumBy(stock, (count, sku) => count * sku.length)).is<number>();

typeOf(_.mean(scores)).is<number>();
// @ts-expect-error: lines are not numbers
_.mean(lines);
typeOf(_.percentile(lines, 95, "cents")).is<number>();
typeOf(_.zscore(lines, (line) => line.sku.length)).is<number[]>();

typeOf(_.max(["a", null])).is<string | undefined>();
typeOf(_.min(rows[0], 0)).is<number>();
typeOf(_.maxBy(lines, "cents")).is<Line | undefined>();
typeOf(_.minBy(lines, (line) => line.sku, null)).is<Line | null>();
export const orNone: Line | undefined = _.maxBy(lines, "cents");
// @ts-expect-error: there may be no lines
export const always: Line = _.maxBy(lines, "cents");

typeOf(_.map(rows, _.sum)).is<number[]>();
typeOf(_.map(rows, _.median)).is<number[]>();
typeOf(_.map(rows, _.max)).is<(number | undefined)[]>();

declare class Decimal {
  valueOf(): string;
  toJSON(): string;
}
declare const prices: (Decimal | null)[];
typeOf([_.sum(prices), _.mean(prices), _.variance(prices)]).is<number[]>();
typeOf(_.sumBy(prices, (price) => price)).is<number>();
typeOf(_.median(prices, (price) => price)).is<number>();
