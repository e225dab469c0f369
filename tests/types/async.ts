import {
  attemptAsync,
  chainAsync,
  filterAsync,
  forEachAsync,
  limitAsync,
  mapAsync,
} from "../../mod.ts";
import { typeOf } from "./exact.ts";

interface Order {
  id: number;
  buyer: { name: string };
  tags: string[];
}
declare const orders: readonly Order[];
declare const stream: ReadableStream<Order>;
declare const mixed: Promise<string | number>[];
declare function load(id: number): Promise<Order>;

typeOf(mapAsync([1, 2], load, { concurrency: 2 })).is<Promise<Order[]>>();
typeOf(mapAsync(stream, "buyer.name")).is<Promise<string[]>>();
// @ts-expect-error: misspelt path
mapAsync(stream, "buyer.nmae");
typeOf(mapAsync(mixed)).is<Promise<(string | number)[]>>();
typeOf(mapAsync({ a: 1 }, (_value, key) => key)).is<Promise<string[]>>();
typeOf(mapAsync(stream, (_order, index) => index)).is<Promise<number[]>>();
typeOf(mapAsync(orders, (_order, _index, _all, { signal }) => signal)).is<
  Promise<AbortSignal[]>
>();

typeOf(filterAsync(orders, ({ id }) => load(id))).is<Promise<Order[]>>();
typeOf(filterAsync(stream, { id: 1 })).is<Promise<Order[]>>();
typeOf(filterAsync(mixed, (x) => typeof x === "string")).is<
  Promise<string[]>
>();
typeOf(forEachAsync(stream, ({ id }) => load(id))).is<Promise<void>>();

typeOf(limitAsync(load, 2)(1)).is<Promise<Order>>();
// @ts-expect-error: the concurrency is required
limitAsync(load, {});
typeOf(attemptAsync(load, 1)).is<Promise<Order | Error>>();
// @ts-expect-error: an argument has the wrong type
attemptAsync(load, "1");

typeOf(
  chainAsync([1, 2]).map(load, { concurrency: 2 }).flatMap("tags").chunk(2)
    .value(),
).is<Promise<string[][]>>();
typeOf(chainAsync(stream).reject({ id: 1 }).map("buyer.name").value()).is<
  Promise<string[]>
>();
// @ts-expect-error: misspelt path
chainAsync(stream).map("buyer.nmae");
typeOf(chainAsync(mixed).filter((x) => typeof x === "number").value()).is<
  Promise<number[]>
>();
typeOf(chainAsync(["a", null]).compact().flatMap((x) => x).value()).is<
  Promise<string[]>
>();
typeOf(mapAsync(chainAsync(orders).take(2), "id")).is<Promise<number[]>>();
// @ts-expect-error: a promise is not a source
chainAsync(load(1));
