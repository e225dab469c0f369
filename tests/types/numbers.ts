import * as _ from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare const numbers: readonly number[];
declare const prices: Record<string, number>;
declare const maybe: bigint | undefined;

typeOf(_.add(1, "2")).is<number>();
typeOf(_.add(maybe, 2n)).is<bigint>();
typeOf(_.divide(1n, maybe)).is<bigint>();
// @ts-expect-error: the kinds do not mix
_.add(1, 2n);
typeOf(numbers.reduce(_.multiply, 1)).is<number>();

typeOf(_.power(2, 3)).is<number>();
typeOf(_.power([2n], 3n)).is<bigint[]>();
typeOf(_.round(1.5)).is<number>();
typeOf(_.round(15n, -1)).is<bigint>();
typeOf(_.ceil(numbers, 1)).is<number[]>();
typeOf(_.floor([numbers])).is<number[][]>();
// @ts-expect-error: a record is no list
_.floor(prices);
typeOf(_.map(prices, _.round)).is<number[]>();

typeOf(_.clamp(1, 0, 5)).is<number>();
declare const price: { digits: number[]; toJSON(): string };
typeOf(_.clamp(price, price, price)).is<typeof price>();
typeOf(_.clamp(price, 0, 5)).is<typeof price | number>();
typeOf(_.inRange(price, price, price)).is<boolean>();
// @ts-expect-error A Date is converted, and does not come back.
_.clamp(new Date(), new Date());
typeOf(_.clamp(1n, 5n)).is<bigint>();
typeOf(_.clamp(1n, 0, 5)).is<number | bigint>();

typeOf(_.random(1, 5, { floating: true })).is<number>();
// @ts-expect-error: misspelt option
_.random({ flaoting: true });
typeOf(_.map(numbers, _.random)).is<number[]>();
typeOf(_.map(numbers, _.range)).is<number[][]>();
