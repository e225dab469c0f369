// The timers and the async functions, as a user's generic functions call them.
import {
  attemptAsync,
  batchAsync,
  chainAsync,
  debounceAsync,
  debounceBy,
  delay,
  filterAsync,
  flowAsync,
  forEachAsync,
  limitAsync,
  mapAsync,
  mapValuesAsync,
  pipeAsync,
  rateLimitAsync,
  retry,
  timeout,
} from "../../mod.ts";

type Load<T, R> = (item: T) => Promise<R>;

export function loadArray<T, R>(items: T[], load: Load<T, R>): Promise<R[]> {
  return mapAsync(items, load, { concurrency: 2 });
}
export function loadIterable<T, R>(
  items: Iterable<T>,
  load: Load<T, R>,
): Promise<R[]> {
  return mapAsync(items, (item) => load(item));
}
export function loadStream<T, R>(
  items: AsyncIterable<T>,
  load: Load<T, R>,
): Promise<R[]> {
  return mapAsync(items, (item) => load(item));
}
export function loadEither<T, R>(
  items: Iterable<T> | AsyncIterable<T>,
  load: Load<T, R>,
): Promise<R[]> {
  return mapAsync(items, (item) => load(item));
}
export function loadRecord<K extends string, T, R>(
  items: Record<K, T>,
  load: Load<T, R>,
): Promise<R[]> {
  return mapAsync(items, (item) => load(item));
}
export function loadDictionary<T, R>(
  items: Record<string, T>,
  load: Load<T, R>,
): Promise<R[]> {
  return mapAsync(items, (item) => load(item));
}
export function loadMap<K, T, R>(
  items: Map<K, T>,
  load: (item: T, key: K) => Promise<R>,
): Promise<R[]> {
  return mapAsync(items, (item, key) => load(item, key));
}
export function loadList<L extends readonly { id: number }[]>(
  items: L,
): Promise<number[]> {
  return mapAsync(items, (item) => item.id);
}
export function loadIds<T extends { id: number }>(
  items: T[],
): Promise<number[]> {
  return mapAsync(items, (item) => item.id);
}
export function pickIds<T extends { id: number }>(
  items: T[],
): Promise<number[]> {
  return mapAsync(items, "id");
}
export function pickKey<T, K extends keyof T>(
  items: T[],
  key: K,
): Promise<T[K][]> {
  return mapAsync(items, key);
}
export function awaitAll<T>(items: Promise<T>[]): Promise<T[]> {
  return mapAsync(items);
}
export function keep<T>(
  items: readonly T[],
  test: Load<T, boolean>,
): Promise<T[]> {
  return filterAsync(items, test);
}
export function keepActive<T extends { active: boolean }>(
  items: T[],
): Promise<T[]>[] {
  return [
    filterAsync(items, "active"),
    filterAsync(items, { active: true }),
    filterAsync(items, ["active", true]),
  ];
}
export function keepGuarded<T, U>(
  items: T[],
  test: (item: unknown) => item is U,
): Promise<U[]> {
  return filterAsync(items, test);
}
export function saveAll<T>(items: Set<T>, save: Load<T, void>): Promise<void> {
  return forEachAsync(items, save);
}

export function loadValues<K extends string, T, R>(
  items: Record<K, T>,
  load: Load<T, R>,
): Promise<Record<K, R>> {
  return mapValuesAsync(items, (item) => load(item));
}
export function loadDictionaryValues<T, R>(
  items: Record<string, T>,
  load: Load<T, R>,
): Promise<Record<string, R>> {
  return mapValuesAsync(items, load);
}
export function loadMapValues<K, T, R>(
  items: Map<K, T>,
  load: Load<T, R>,
): Promise<Map<K, R>> {
  return mapValuesAsync(items, load);
}
export function printValues<O extends object>(
  object: O,
): Promise<{ [K in keyof O]: string }> {
  return mapValuesAsync(object, (value) => String(value));
}
export function awaitValues<O extends object>(
  object: O,
): Promise<{ [K in keyof O]: Awaited<O[K]> }> {
  return mapValuesAsync(object);
}
export function awaitRecord<K extends string, T>(
  object: Record<K, Promise<T>>,
): Promise<Record<K, T>> {
  return mapValuesAsync(object);
}
export function awaitPair<T>(
  item: Promise<T>,
): Promise<{ item: T; count: number }> {
  return mapValuesAsync({ item, count: 1 });
}

export function wrappers<T, R>(load: Load<T, R>): Load<T, R>[] {
  return [
    limitAsync(load, 2),
    rateLimitAsync(load, { limit: 1, interval: 1 }),
    debounceAsync(load),
    retry()(load),
    flowAsync(load, (result) => result),
    (item) => retry(() => timeout(load(item), 5)),
    (item) => delay(load, 5, item),
    (item) => pipeAsync(item, load, (result) => result),
  ];
}
export function drain<T, R>(
  load: Load<T, R>,
  item: T,
): [Promise<R>, Promise<void>] {
  const limited = limitAsync(load, 2);
  return [limited.withSignal(null)(item), limited.idle()];
}
export function byId<R extends { id: number }>(
  loadAll: Load<number[], R[]>,
): Load<number, R | undefined>[] {
  return [
    batchAsync(loadAll, { key: "id" }),
    batchAsync(loadAll, { key: (row) => row.id }),
  ];
}
export function tryLoad<T, R>(item: T, load: Load<T, R>): Promise<R | Error> {
  return attemptAsync(load, item);
}
export function loaders<T, R>(
  loadAll: Load<T[], R[]>,
  loadSome: Load<readonly T[], (R | Error)[]>,
): Load<T, R>[] {
  return [batchAsync(loadAll), batchAsync(loadSome)];
}
export function saver<T, K>(
  save: (item: T) => void,
  keyOf: (item: T) => K,
  key: K,
): boolean {
  return debounceBy(save, keyOf, 5).pending(key);
}
export function saverById<T extends { id: number }>(
  save: (item: T) => void,
  item: T,
): boolean {
  return debounceBy(save, "id", 5).pending(item.id);
}
export function saverByKey<T, K extends keyof T>(
  save: (item: T) => void,
  key: K,
  item: T,
): boolean {
  return debounceBy(save, key, 5).pending(item[key]);
}

export function streamAll<T, R>(
  items: AsyncIterable<T>,
  load: Load<T, R>,
): Promise<R[][]> {
  return chainAsync(items).uniq().tap(load).filter(load).map(load).chunk(2)
    .value();
}
export function streamPages<T, R>(
  items: T[],
  load: Load<T, R[]>,
): Promise<R[]> {
  return chainAsync(items).flatMap(load).value();
}
export function streamIds<T extends { id: number }>(
  items: T[],
): Promise<number[]> {
  return chainAsync(items).filter("id").reject({ id: 1 }).uniqBy("id")
    .takeWhile("id").dropWhile("id").map("id").value();
}
export function streamKey<T, K extends keyof T>(
  items: T[],
  key: K,
): Promise<T[K][]> {
  return chainAsync(items).uniqBy(key).map(key).value();
}
export function streamTruthy<T>(items: (T | undefined)[]): Promise<T[]> {
  return chainAsync(items).compact().value();
}
export function fold<T, A>(
  items: T[],
  add: (sum: A, item: T) => Promise<A>,
  seed: A,
): Promise<A> {
  return chainAsync(items).reduce(add, seed);
}
export function first<T extends { id: number }>(
  items: T[],
  test: Load<T, boolean>,
): Promise<T | undefined>[] {
  return [chainAsync(items).find(test), chainAsync(items).find({ id: 1 })];
}
