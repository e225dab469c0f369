import {
  attemptAsync,
  batchAsync,
  chainAsync,
  delay,
  filterAsync,
  flowAsync,
  forEachAsync,
  isNil,
  isString,
  limitAsync,
  mapAsync,
  mapValuesAsync,
  memoize,
  pipeAsync,
  rateLimitAsync,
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
declare const signal: AbortSignal;
declare function perform<T>(task: () => Promise<T>): Promise<T>;
declare function performNow<T>(task: () => T): T;
declare function find(id: number): Promise<Order>;
declare function find(ids: number[]): Promise<Order[]>;
typeOf(limitAsync((n = 1) => n, 2).queued).is<number>();
typeOf(
  limitAsync(function (this: Order) {
    return this.id;
  }, 2).withSignal(signal).call(orders[0]),
).is<Promise<number>>();
typeOf(limitAsync(perform, 2).withSignal(signal)(() => load(1))).is<
  Promise<Order>
>();
typeOf(limitAsync(find, 2).withSignal(null)([1])).is<Promise<Order[]>>();
typeOf(limitAsync(performNow, 2)(() => orders[0])).is<Promise<Order>>();
typeOf(limitAsync(memoize(load), 2).idle()).is<Promise<void>>();
// @ts-expect-error: the members of fn are not handed on
limitAsync(memoize(load), 2).cache;
// @ts-expect-error: nor are those of its promise
limitAsync(<T>(value: T) => delay(() => value), 2)(1).cancel;
// @ts-expect-error: a count cannot be set
limitAsync(load, 2).running = 0;
// @ts-expect-error: fn must be a function
limitAsync("load", 2);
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

type Event = { type: "click"; x: number } | { type: "key"; code: string };
declare const events: AsyncIterable<Event>;
declare const gappy: (number | null)[];
typeOf(filterAsync(events, { type: "key" })).is<
  Promise<{ type: "key"; code: string }[]>
>();
typeOf(filterAsync(mixed, isString)).is<Promise<string[]>>();
typeOf(chainAsync(events).filter({ type: "click" }).map("x").value()).is<
  Promise<number[]>
>();
typeOf(chainAsync(events).reject({ type: "click" }).map("code").value()).is<
  Promise<string[]>
>();
typeOf(chainAsync(events).find({ type: "click" })).is<
  Promise<{ type: "click"; x: number } | undefined>
>();
typeOf(chainAsync(gappy).reject(isNil).value()).is<Promise<number[]>>();

typeOf(
  chainAsync(orders)
    .filter((_order, _index, { signal }) => signal.aborted)
    .reject((_order, _index, { signal }) => signal.aborted)
    .flatMap((_order, _index, { signal }) => [signal])
    .map((_signal, _index, { signal }) => signal, {
      ordered: false,
    })
    .value(),
).is<Promise<AbortSignal[]>>();
declare function loadWith(
  id: number,
  index: number,
  context: { signal: AbortSignal },
): Order;
chainAsync([1]).forEach(loadWith);
// @ts-expect-error: `tap` passes no signal
chainAsync([1]).tap(loadWith);
// @ts-expect-error: `tap` takes no shorthand
chainAsync(orders).tap("id");
typeOf(chainAsync([1, 2]).reduce((a, b) => a + b)).is<
  Promise<number | undefined>
>();
typeOf(chainAsync(orders).reduce((sum, { id }) => Promise.resolve(sum + id), 0))
  .is<Promise<number>>();
typeOf(
  chainAsync(orders).reduce(
    (tags: string[], order) => [...tags, ...order.tags],
    [],
  ),
).is<Promise<string[]>>();

typeOf(rateLimitAsync(load, { limit: 1, interval: 9 })(1)).is<Promise<Order>>();
// @ts-expect-error: the limit is required
rateLimitAsync(load, { interval: 9 });

declare class HttpError extends Error {
  status: number;
}
interface Note {
  name: string;
  message: string;
}
declare function loadAll<R>(): (ids: readonly number[]) => Promise<R[]>;
typeOf(batchAsync(loadAll<Order | Error>())(1)).is<Promise<Order>>();
typeOf(batchAsync(loadAll<Order | null | HttpError>())(1)).is<
  Promise<Order | null>
>();
typeOf(batchAsync(loadAll<Order | Error | null>(), { key: "buyer.name" })(1))
  .is<Promise<Order | undefined>>();
typeOf(batchAsync(loadAll<Order>(), { key: ({ id, tags }) => [id, tags] })(1))
  .is<Promise<Order | undefined>>();
// @ts-expect-error: misspelt path
batchAsync(loadAll<Order>(), { key: "buyer.nmae" });
declare function loadMap(ids: number[]): Promise<Map<number, Order | Error>>;
typeOf(batchAsync(loadMap)(1)).is<Promise<Order | undefined>>();
// @ts-expect-error: a Map has its own keys
batchAsync(loadMap, { key: "id" });
typeOf(batchAsync(loadAll<Note>())(1)).is<Promise<Note>>();
typeOf(batchAsync(loadAll<Note | Error>())(1)).is<Promise<Note>>();
typeOf(batchAsync(loadAll<Note | HttpError>())(1)).is<Promise<Note>>();
typeOf(batchAsync(loadAll<unknown>())(1)).is<Promise<unknown>>();
typeOf(batchAsync((ids: number[]) => ids.map(load))(1)).is<Promise<Order>>();
typeOf(
  batchAsync((ids: number[]) => ids.map((id) => attemptAsync(load, id)))(1),
).is<Promise<Order>>();
typeOf(batchAsync<number, string>((ids) => ids.map(String))(1)).is<
  Promise<string>
>();
typeOf(batchAsync(async (_ids: number[]) => {})(1)).is<Promise<void>>();
// @ts-expect-error: the results must be an array
batchAsync((ids: number[]) => Promise.resolve(new Set(ids)));
// @ts-expect-error: also those of a function that is not async
batchAsync((ids: number[]) => new Set(ids));

typeOf(mapValuesAsync({ order: load(1), page: 1 })).is<
  Promise<{ order: Order; page: number }>
>();
typeOf(mapValuesAsync({ first: load(1) }, "buyer.name")).is<
  Promise<{ first: string }>
>();
typeOf(mapValuesAsync(new Map([["first", 1]]), load)).is<
  Promise<Map<string, Order>>
>();

typeOf(pipeAsync(1, load, (order) => order.tags)).is<Promise<string[]>>();
typeOf(pipeAsync(load(1), [({ id }: Order) => load(id)])).is<Promise<Order>>();
// @ts-expect-error: a step does not fit the one before
pipeAsync(1, load, load);
typeOf(flowAsync(load, (order) => order.id, load)(1)).is<Promise<Order>>();
typeOf(flowAsync([load, (order: Order) => order.id])(1)).is<Promise<number>>();
// @ts-expect-error: the same in an array
flowAsync([load, load]);

// A stream as `lib: ["dom"]` declares it without "dom.asynciterable".
interface BareStream<T> {
  getReader(options: { mode: "byob" }): ReadableStreamBYOBReader;
  getReader(): ReadableStreamDefaultReader<T>;
  getReader(
    options?: { mode?: "byob" },
  ): ReadableStreamDefaultReader<T> | ReadableStreamBYOBReader;
}
declare const body: BareStream<Order> | null;
typeOf(mapAsync(body, ({ id }, index) => id + index)).is<Promise<number[]>>();
typeOf(chainAsync(body).value()).is<Promise<Order[]>>();
typeOf(chainAsync([1]).flatMap(() => body!).value()).is<Promise<Order[]>>();
