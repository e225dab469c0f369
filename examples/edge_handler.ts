// An edge function that looks orders up in another service and groups them:
//
//   UPSTREAM_URL=… deno run --allow-net --allow-env=UPSTREAM_URL examples/edge_handler.ts
//
// `GET /?ids=1,2,3` answers `{ "shipped": [...], "open": [...], "unavailable": [...] }`.
// The service gives one order at `orders/1`, and an array of those that it knows
// at `orders?ids=1,2,3`. When it answers 429, every request holds back. When too
// many wait, the next is answered 503 at once.
import {
  batchAsync,
  groupBy,
  limitAsync,
  mapAsync,
  rateLimitAsync,
  retry,
  timeout,
  uniq,
} from "@tydash/tydash";

const MOST_IDS = 100;

interface Order {
  id: string;
  status: string;
}

/** How the handler treats its upstream. */
export interface Settings {
  /** The address of the order service. */
  upstream: string;
  /** The most orders to ask for at once. */
  batchSize?: number;
  /** The most batches that one request may have under way. */
  concurrency?: number;
  /** The most attempts to start in an interval, for all requests together. */
  rate?: { limit: number; interval: number };
  /** The most attempts that may wait for their turn, for all requests together. */
  maxQueued?: number;
  /** The pause before the second attempt, in ms. It doubles for the third. */
  backoff?: number;
  /** How long one attempt may take, in ms. */
  patience?: number;
}

const withStatus = (ids: string[], status: string): Order[] =>
  ids.map((id) => ({ id, status }));

/** A 429, and the ms for which it asks to be left alone, if it says. */
class TooManyRequests extends Error {
  readonly pause: number | undefined;

  constructor({ headers }: Response) {
    super("The upstream answered 429");
    // The header holds either seconds or a date.
    const text = headers.get("retry-after") ?? "";
    const ms = /^\d+$/.test(text)
      ? Number(text) * 1000
      : Date.parse(text) - Date.now();
    this.pause = Number.isNaN(ms) ? undefined : ms;
  }
}

const isQueueFull = (error: unknown) =>
  error instanceof Error && error.name === "QuotaExceededError";

/** Asks once, and gives the orders that exist. It throws if asking again could help. */
async function fetchOrders(
  upstream: URL,
  ids: string[],
  signal: AbortSignal,
): Promise<Order[]> {
  const isSingle = ids.length === 1;
  const path = isSingle ? `orders/${ids[0]}` : `orders?ids=${ids.join()}`;
  const response = await fetch(new URL(path, upstream), { signal });
  if (!response.ok) {
    await response.body?.cancel();
    if (response.status === 429) throw new TooManyRequests(response);
    if (response.status >= 500) {
      throw new Error(`The upstream answered ${response.status}`);
    }
    return response.status === 404 ? [] : withStatus(ids, "unavailable");
  }
  const body = await response.json();
  return isSingle ? [{ ...body, id: ids[0] }] : body;
}

/** Returns a `fetch` handler, as `Deno.serve` and Deno Deploy take. */
export function createHandler({
  upstream,
  batchSize = 1,
  concurrency = 4,
  rate = { limit: 90, interval: 1000 },
  maxQueued = 200,
  backoff = 100,
  patience = 2000,
}: Settings): (request: Request) => Promise<Response> {
  const base = new URL(upstream.endsWith("/") ? upstream : `${upstream}/`);

  // The rate limit is inside `retry`, so that every attempt counts, and outside
  // `timeout`, so that waiting for a turn does not. A Cloudflare Worker cannot
  // share it between requests: there, create a handler for each.
  const attempt = rateLimitAsync(fetchInTime, { ...rate, maxQueued });

  async function fetchInTime(
    ids: string[],
    signal: AbortSignal,
  ): Promise<Order[]> {
    try {
      return await timeout(
        (work) => fetchOrders(base, ids, work.signal),
        patience,
        { signal },
      );
    } catch (error) {
      if (error instanceof TooManyRequests) {
        attempt.pause(error.pause ?? backoff);
      }
      throw error;
    }
  }

  /** An abort frees its places in the queue, and ends its pauses and fetches. */
  function createLoader(signal: AbortSignal): (id: string) => Promise<Order> {
    const ownAttempt = attempt.withSignal(signal);
    async function lookUp(ids: string[]) {
      try {
        return await retry(() => ownAttempt(ids, signal), {
          delay: backoff,
          jitter: backoff,
          shouldRetry: (error) => !isQueueFull(error),
          signal,
        });
      } catch (error) {
        if (isQueueFull(error)) throw error;
        // One batch that cannot be had should not cost the client all the others.
        return withStatus(ids, "unavailable");
      }
    }
    // Like most databases, the service keeps neither the order nor the gaps.
    const load = batchAsync(limitAsync(lookUp, { concurrency, signal }), {
      key: "id",
      maxSize: batchSize,
      signal,
    });
    return async (id) => await load(id) ?? { id, status: "unknown" };
  }

  return async (request) => {
    const ids = uniq(new URL(request.url).searchParams.get("ids")?.split(","));
    if (ids.length > MOST_IDS || !ids.every((id) => /^[\w-]+$/.test(id))) {
      const rule =
        `ids must be up to ${MOST_IDS} order ids, with commas between`;
      return new Response(rule, { status: 400 });
    }
    const answered = new AbortController();
    const signal = AbortSignal.any([request.signal, answered.signal]);
    try {
      const orders = await mapAsync(ids, createLoader(signal), { signal });
      return Response.json(groupBy(orders, "status"));
    } catch (error) {
      if (isQueueFull(error)) {
        const headers = { "retry-after": "1" };
        return new Response("Too busy", { status: 503, headers });
      }
      if (!request.signal.aborted) throw error;
      return new Response("The client has gone", { status: 499 });
    } finally {
      // After a 503, the request's other batches are of no use.
      answered.abort();
    }
  };
}

if (import.meta.main) {
  const upstream = Deno.env.get("UPSTREAM_URL");
  if (!upstream) throw new Error("Set UPSTREAM_URL to the order service");
  Deno.serve(createHandler({ upstream, batchSize: 25 }));
}
